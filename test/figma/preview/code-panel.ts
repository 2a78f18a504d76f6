import type { RunningPlugin } from "../sandbox/running-plugin.ts";
import type { Simulator } from "../simulator.ts";
import type { CodeState } from "./wire.ts";

/** Dev Mode's Code panel: it asks a plugin about the selected layer, in the chosen language. */
export class CodePanel {
  readonly #simulator: Simulator;
  readonly #plugin: RunningPlugin;
  readonly #show: (code: CodeState) => void;
  #language: string;
  #lastQuestion = 0;

  constructor(simulator: Simulator, plugin: RunningPlugin, show: (code: CodeState) => void) {
    this.#simulator = simulator;
    this.#plugin = plugin;
    this.#show = show;
    this.#language = plugin.languages[0]?.value ?? "";
  }

  choose(language: string): void {
    this.#language = language;
    void this.refresh();
  }

  async refresh(): Promise<void> {
    const question = ++this.#lastQuestion;
    const [node, another] = this.#simulator.figma.currentPage.selection;
    const panel = { languages: this.#plugin.languages, language: this.#language, sections: [] };
    if (!node || another) return this.#show({ ...panel, status: "Select one layer to see its code." });
    const layer = node.name;
    this.#show({ ...panel, layer, status: "Generating…" });
    const answer = await this.#plugin.generate(node.id, this.#language).then(
      (sections) => ({ sections }),
      ({ message }: Error) => ({ status: message }),
    );
    // The user may have gone on to another layer or language meanwhile.
    if (question === this.#lastQuestion) this.#show({ ...panel, layer, ...answer });
  }
}
