import type { FunctionComponent } from "preact";
import { CheckTab } from "./tabs/check/check-tab.tsx";
import { CodeTab } from "./tabs/code/code-tab.tsx";
import { ExportTab } from "./tabs/export/export-tab.tsx";
import { ImportTab } from "./tabs/import/import-tab.tsx";
import { TokensTab } from "./tabs/tokens/tokens-tab.tsx";

export interface Tab {
  /** Also the command in manifest.json that opens it. */
  readonly name: string;
  readonly label: string;
  readonly View: FunctionComponent;
}

export const TABS: readonly [Tab, ...Tab[]] = [
  { name: "import", label: "Import", View: ImportTab },
  { name: "tokens", label: "Tokens", View: TokensTab },
  { name: "export", label: "Export", View: ExportTab },
  { name: "code", label: "Code", View: CodeTab },
  { name: "check", label: "Check", View: CheckTab },
];
