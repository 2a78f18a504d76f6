import type { FunctionComponent } from "preact";
import { CodeTab } from "./tabs/code/code-tab.tsx";
import { ExportTab } from "./tabs/export/export-tab.tsx";
import { ImportTab } from "./tabs/import/import-tab.tsx";

export interface Tab {
  /** Also the command in manifest.json that opens it. */
  readonly name: string;
  readonly label: string;
  readonly View: FunctionComponent;
}

export const TABS: readonly [Tab, ...Tab[]] = [
  { name: "import", label: "Import", View: ImportTab },
  { name: "export", label: "Export", View: ExportTab },
  { name: "code", label: "Code", View: CodeTab },
];
