// The path and the description of each property, from its name and the comments beside it.
import { groupBy } from "../../../model/group-by.ts";
import { groupsOf, idOf, type Notes, ROOT_SEGMENT } from "../../../model/token.ts";
import type { Comment, Declaration, Sheet } from "../../sheet/sheet.ts";
import type { FileDeclaration, Sheets } from "../../sheet/sheets.ts";

/** A comment with `@token color/text-muted` gives a path that the hyphens of the name would not. */
const PATH_TAG = /\s*@token +(\S.*?)\s*$/;

export const pathOfName = (name: string): string[] => name.slice(2).split("-").filter(Boolean);

export const pathTag = (path: readonly string[]): string => `@token ${path.join("/")}`;

/** The comment that is about one declaration. */
export interface Remark extends Comment {
  readonly description?: string;
  readonly path?: readonly string[];
}

const NOT_PROSE =
  /^(--[\w-]+\s*:|(stylelint|prettier|biome|csslint|postcss|purgecss|rtl|autoprefixer)\b|[#!]|[-=*~]{3}|@(?!token))/;

function asRemark(comment: Comment): Remark | undefined {
  const text = comment.text
    .replace(/^\s*\*+(?=\s)|^\*/gm, "")
    .replace(/\s+/g, " ")
    .trim();
  if (text === "" || NOT_PROSE.test(text)) return undefined;
  const path = PATH_TAG.exec(text)?.[1]?.split("/").filter(Boolean);
  return { ...comment, description: text.replace(PATH_TAG, "") || undefined, path: path?.length ? path : undefined };
}

/** A comment is about the declaration on its line, or the one right below it unless it heads a run of them. */
export function remarksIn({ declarations, comments }: Sheet, text: string): Map<number, Remark> {
  const remarks = new Map<number, Remark>();
  const byStart = new Map(comments.map((comment) => [comment.start, comment]));
  const byEnd = new Map(comments.map((comment) => [comment.end, comment]));
  const spaceBefore = (offset: number): string => /\s*$/.exec(text.slice(Math.max(0, offset - 80), offset))?.[0] ?? "";
  const breaksIn = (space: string): number => space.split("\n").length - 1;

  function above({ start, rule }: Declaration, next: Declaration | undefined, end: number): Comment | undefined {
    const space = spaceBefore(start);
    const comment = breaksIn(space) === 1 ? byEnd.get(start - space.length) : undefined;
    const lead = comment ? spaceBefore(comment.start) : "";
    if (!comment || breaksIn(lead) === 0) return undefined;
    const opens = breaksIn(lead) > 1 || comment.start - lead.length === rule.open + 1;
    const isRun = next !== undefined && /^[ \t]*(\/\*[^\n]*\*\/)?[ \t]*\r?\n[ \t]*$/.test(text.slice(end, next.start));
    return opens && isRun && !comment.text.startsWith("*") ? undefined : comment;
  }

  for (const [index, declaration] of comments.length > 0 ? declarations.entries() : []) {
    const { end } = declaration;
    const beside = byStart.get(end + (/^[ \t]*/.exec(text.slice(end, end + 80))?.[0].length ?? 0));
    const isLast = beside && /^[ \t]*(\r?\n|\}|$)/.test(text.slice(beside.end, beside.end + 80));
    const comment = isLast ? beside : above(declaration, declarations[index + 1], end);
    const remark = comment && asRemark(comment);
    if (remark) remarks.set(index, remark);
  }
  return remarks;
}

export interface Identity {
  readonly id: string;
  readonly path: readonly string[];
  readonly notes: Notes;
}

/** `declarations` has those of each property that count. */
export function identify(
  declarations: ReadonlyMap<string, readonly FileDeclaration[]>,
  { files }: Sheets,
): Map<string, Identity> {
  const remarks = new Map(Array.from(files, ([file, sheet]) => [file, remarksIn(sheet, file.text)]));
  const named = Array.from(declarations, ([name, own]) => {
    const said = own.flatMap(({ file, index }) => remarks.get(file)?.get(index) ?? []);
    const path = said.find((remark) => remark.path)?.path ?? pathOfName(name);
    return { name, path, description: said.find((remark) => remark.description)?.description };
  });
  // Names that differ only in their hyphens, as `--a-b` and `--a--b` do, cannot both be split at them.
  for (const twins of groupBy(named, ({ path }) => [idOf(path)]).values()) {
    const plain = twins.find(({ name, path }) => name === `--${path.join("-")}` && path.length > 0);
    for (const twin of twins)
      if (twin !== plain && (twins.length > 1 || twin.path.length === 0)) twin.path = [twin.name];
  }
  const groups = groupsOf(named.map(({ path }) => path));
  return new Map(
    named.map(({ name, path: own, description }) => {
      const path = groups.has(idOf(own)) ? [...own, ROOT_SEGMENT] : own;
      const isGenerated =
        /^--[a-z\d]+(-[a-z\d]+)*$/.test(name) &&
        name === `--${own.join("-").toLowerCase().replaceAll(" ", "-")}` &&
        !/\p{Ll}\p{Lu}/u.test(own.join());
      const codeSyntax = isGenerated || !/^[\p{L}\p{N}_-]+$/u.test(name) ? undefined : { web: `var(${name})` };
      return [
        name,
        { id: idOf(path), path, notes: { ...(description && { description }), ...(codeSyntax && { codeSyntax }) } },
      ];
    }),
  );
}
