// Renames and removes properties, and writes the comments that hold their descriptions and paths.
import { diagnose } from "../../../model/diagnostic.ts";
import { type Edit, editsOf } from "../../../model/edit.ts";
import { groupBy } from "../../../model/group-by.ts";
import { idOf, type Token, withoutRoot } from "../../../model/token.ts";
import { pathOfName, pathTag } from "../../../read/formats/css/notes.ts";
import { type Component, componentsOf, unescaped } from "../../../read/sheet/components.ts";
import type { FileDeclaration } from "../../../read/sheet/sheets.ts";
import type { SourceFile } from "../../../read/source-file.ts";
import { refuse } from "../refusal.ts";
import type { SheetEdit } from "./edit.ts";
import { marginAt, type Span } from "./splices.ts";

/** What a comment has to say of a token whose property has this name. It is empty if nothing. */
export function commentFor({ path, notes }: Pick<Token, "path" | "notes">, name: string): string {
  const own = withoutRoot(path);
  const parts = [notes.description, idOf(pathOfName(name)) === idOf(own) ? undefined : pathTag(own)];
  const text = parts.filter(Boolean).join(" ").replace(/\s+/g, " ").replaceAll("*/", "* /");
  return text && `/* ${text} */`;
}

interface Mention {
  readonly file: SourceFile;
  readonly word: Component;
}

const wordsIn = (components: readonly Component[]): Component[] =>
  components.flatMap((each) => (each.kind === "word" && each.text.startsWith("--") ? each : wordsIn(each.children)));

/** A declaration with the comment that is about it. */
export function spanOf(edit: SheetEdit, declaration: FileDeclaration): Span {
  const remark = edit.remarkOn(declaration) ?? declaration;
  return { start: Math.min(declaration.start, remark.start), end: Math.max(declaration.end, remark.end) };
}

export function writeNames(edit: SheetEdit): void {
  const { job, model, splices, oldNames } = edit;
  const changes = job.edits.filter((each) => "token" in each);
  if (changes.length === 0) return;
  // Ordinary declarations use the properties too.
  const mentions = groupBy(
    [...model.sheets.files.keys()].flatMap((file) =>
      wordsIn(componentsOf(file.text)).map((word): Mention => ({ file, word })),
    ),
    ({ word }) => [unescaped(word.text)],
  );
  const leaving = new Set([
    ...edit.renamed.keys(),
    ...editsOf(job.edits, "remove").map(({ token }) => oldNames.get(token)),
  ]);

  function remove(id: string, name: string): void {
    const declarations = model.properties.byName.get(name) ?? [];
    for (const declaration of declarations) {
      if (declaration.syntax) splices.removeRule(declaration.file, declaration.rule);
      else splices.remove(declaration.file, spanOf(edit, declaration));
    }
    const isInToken = ({ file, word }: Mention): boolean =>
      model.sheets.cascade.declarations.some(
        (each) =>
          each.file === file &&
          (each.syntax ? each.rule : each).start <= word.start &&
          word.end <= each.end &&
          (each.name === name || model.identities.has(each.name)),
      );
    const use = mentions.get(name)?.find((mention) => !isInToken(mention));
    const message = `${id} is removed, but a rule still uses var(${name}). Give it another value.`;
    if (use)
      job.remarks.set(message, {
        ...diagnose("warning", "deleted-but-used", message, undefined, id),
        file: use.file.path,
        ...use.file.positionAt(use.word.start),
      });
  }

  function comment(id: string, name: string): void {
    const token = job.wanted.tokens.get(job.newId(id))?.token;
    const counting = edit.countingFor(name);
    const remarked = counting.filter((declaration) => edit.remarkOn(declaration));
    const text = token ? commentFor(token, edit.renamed.get(name) ?? name) : "";
    const said = model.identities.get(name);
    if (!said || text === commentFor(said, name)) return;
    for (const declaration of remarked.length > 0 ? remarked : counting.slice(0, 1)) {
      const { file, start, end } = declaration;
      const remark = edit.remarkOn(declaration);
      if (remark && text)
        splices.replace(
          file,
          remark,
          remark.start < start ? text.replace("/*", remark.text.startsWith("*") ? "/**" : "/*") : text,
        );
      else if (remark) splices.remove(file, remark);
      else if (text)
        splices.insert(
          file,
          end,
          ` ${text}${marginAt(file, start) && /^\s*[\r\n}]/.test(file.text.slice(end, end + 80)) ? "" : "\n"}`,
        );
    }
  }

  function write(change: Edit & { token: string }): void {
    const name = oldNames.get(change.token) ?? refuse("it only holds the values of another token for one mode");
    const next = edit.renamed.get(name);
    if (change.kind === "annotate" && Object.keys(change.notes).some((key) => key !== "description"))
      refuse("a style sheet has a place only for a description");
    if (change.kind === "rename" && next) {
      if (mentions.has(next) && !leaving.has(next)) refuse(`the sheets already have ${next}`);
      for (const { file, word } of mentions.get(name) ?? []) splices.replace(file, word, next);
    }
    (change.kind === "remove" ? remove : comment)(change.token, name);
  }

  for (const change of changes) {
    // A private token goes with the property whose values it holds.
    if (change.kind !== "remove" || oldNames.has(change.token)) job.attempt([change], () => write(change));
  }
}
