import type { CheckView, SourceLine } from "../engine/checking.ts";
import { engine } from "./connections.ts";
import { figmaFile } from "./figma-file.ts";
import { options } from "./options.ts";
import { Query } from "./query.ts";

export const checked = new Query<CheckView>("Tessera could not check the tokens.");

export function followCheck(): void {
  const { remBase } = options.state;
  checked.follow([figmaFile.state.view?.version, remBase], () => engine.check(remBase));
}

export function sourceAt(file: string, line: number, column: number): Query<SourceLine[]> {
  const query = new Query<SourceLine[]>("Tessera could not show this line.");
  query.follow([], () => engine.linesAround(file, line, column));
  return query;
}
