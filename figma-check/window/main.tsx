// The check's window: it runs its own probes, gathers the sandbox's rows, and shows them all.
import { type JSX, render } from "preact";
import { copy } from "../../ui/files/hand-over.ts";
import type { Message } from "../messages.ts";
import { type Row, rowOf, runProbe } from "../probe.ts";
import { COPYING, WINDOW_PROBES } from "./probes.ts";
import { reportOf, summaryOf } from "./report.ts";
import { Table } from "./table.tsx";

const rows: Row[] = [];
/** How many rows there will be, as far as is known. */
let total = WINDOW_PROBES.length;
let refusal: string | undefined;
let copying: Row = { ...rowOf(COPYING, "waits for Copy"), verdict: "not tried" };
/** The report as it was when Copy was last pressed. */
let report: string | undefined;

const waiting = (): number => total - rows.length;

function copyReport(): void {
  // The text holds the row of its own copying, so it is written as if that had worked.
  const reportAfter = (seen: string): string => {
    copying = rowOf(COPYING, seen);
    return reportOf([...rows, copying], waiting());
  };
  report = reportAfter("copied");
  if (!copy(report)) report = reportAfter("not copied");
  draw();
  document.querySelector("textarea")?.select();
}

function Results(): JSX.Element {
  const all = [...rows, copying];
  return (
    <>
      <header>
        <p role="status">{summaryOf(all, waiting())}</p>
        <button type="button" onClick={copyReport}>
          Copy
        </button>
        {report !== undefined && (
          <label>
            {copying.verdict === "holds" ? "Copied. If pasting gives nothing, copy" : "Not copied. Copy"} this text by
            hand:
            <textarea readOnly rows={5} value={report} />
          </label>
        )}
      </header>
      <main>
        <Table rows={all} />
      </main>
    </>
  );
}

function draw(): void {
  const refused = <p role="alert">{refusal} The check has changed nothing. Run it in a new, empty design file.</p>;
  render(refusal === undefined ? <Results /> : refused, document.body);
}

function receive(message: Message): void {
  if (message.type === "echo") parent.postMessage({ pluginMessage: message }, "*");
  else if (message.type === "refused") refusal = message.reason;
  else if (message.type === "started") total += message.count;
  else rows.push(message.row);
  draw();
}

const firstMessage = new Promise<string>((resolve) => {
  window.addEventListener("message", ({ data }: MessageEvent<{ pluginMessage?: Message } | null>) => {
    if (!data?.pluginMessage) return;
    resolve(data.pluginMessage.type);
    receive(data.pluginMessage);
  });
});

// The theme's class comes with `load` (UI-8), so the probes wait until every handler of that has run.
window.addEventListener("load", () =>
  setTimeout(async () => {
    for (const probe of WINDOW_PROBES) {
      rows.push(await runProbe(probe, { firstMessage }));
      draw();
    }
  }),
);
draw();
