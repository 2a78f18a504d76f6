import { render } from "@create-figma-plugin/ui";
import type { JSX } from "preact";
import { useErrorBoundary } from "preact/hooks";
import { answerCodePanel } from "./code-panel.ts";
import { DropTarget } from "./components/drop-target.tsx";
import { FailureNotice } from "./components/notice.tsx";
import { Busy, Page } from "./components/page.tsx";
import { ResizeGrip } from "./components/resize-grip.tsx";
import { TabBar } from "./components/tab-bar.tsx";
import { takeTextCommands } from "./editor/text-commands.ts";
import { openConnections } from "./state/connections.ts";
import { failureOf } from "./state/failure.ts";
import { takeFiles } from "./state/gathering.ts";
import { launch } from "./state/launch.ts";
import { openTab, resizeWindow, session } from "./state/session.ts";
import { useStore } from "./state/store.ts";
import { TABS, type Tab } from "./tabs.ts";
import "./styles/window.css";
import "./styles/controls.css";
import "./styles/import.css";
import "./styles/output.css";
import "./styles/roles.css";
import "./styles/drawing.css";
import "./styles/tokens.css";
import "./styles/layers.css";
import "./styles/editing.css";
import "./styles/check.css";

function Panel({ View }: Pick<Tab, "View">): JSX.Element {
  const [error, retry] = useErrorBoundary();
  if (!error) return <View />;
  return (
    <Page>
      <FailureNotice failure={failureOf("Tessera could not show this tab.", error)} onRetry={retry} />
    </Page>
  );
}

function importDropped(files: readonly File[], folders?: readonly string[]): void {
  openTab("import");
  takeFiles(files, folders);
}

function App(): JSX.Element {
  const { tab, inDevMode } = useStore(session);
  if (tab === undefined) return <Busy label="Starting…" />;
  const { name, View } = TABS.find((each) => each.name === tab) ?? TABS[0];
  return (
    <main class="window">
      <h1 class="unseen">Tessera</h1>
      <TabBar tabs={TABS} current={name} onOpen={openTab} />
      <div class="panel" id="panel" role="tabpanel" aria-labelledby={`tab-${name}`}>
        <Panel key={name} View={View} />
      </div>
      <DropTarget onDrop={importDropped} />
      {/* In Dev Mode the window is a panel whose size is Figma's. */}
      {!inDevMode && <ResizeGrip onResize={resizeWindow} />}
    </main>
  );
}

export function start(script: string): void {
  openConnections(script);
  answerCodePanel();
  takeTextCommands();
  void launch();
  render(App)(document.getElementById("root") ?? document.body, {});
}
