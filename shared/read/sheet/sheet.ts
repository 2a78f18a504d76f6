// The custom properties of a style sheet, with the rules around them and their places in the text.
// css-tree's parser of blocks takes a nested rule without `&` for a broken declaration, so blocks are found in its tokens.
import { string, url } from "css-tree/utils";
import { type Problem, tooDeep } from "../syntax/syntax.ts";
import {
  type Component,
  functionName,
  isBlank,
  parseComponents,
  print,
  splitAtCommas,
  trimmed,
  unescaped,
  withoutBlanks,
} from "./components.ts";

/** A style rule, or an at-rule with a block. */
export interface Rule {
  /** The name of an at-rule in lower case, without its `@`. */
  readonly at?: string;
  /** The selectors, or what follows the name of an at-rule. */
  readonly prelude: string;
  readonly parent?: Rule;
  /** The names of the cascade layers that it is in, from the outermost in. */
  readonly layer: readonly string[];
  readonly start: number;
  /** Where its `{` is. */
  readonly open: number;
  readonly end: number;
}

export interface Comment {
  readonly text: string;
  readonly start: number;
  readonly end: number;
}

/** A custom property, the `initial-value` of an `@property`, or `color-scheme`, which decides `light-dark()`. */
export interface Declaration {
  readonly name: string;
  readonly value: readonly Component[];
  readonly important: boolean;
  readonly rule: Rule;
  readonly start: number;
  readonly valueStart: number;
  readonly valueEnd: number;
  /** After its semicolon, if it has one. */
  readonly end: number;
  /** The `syntax` of its `@property`, where it is an initial value. */
  readonly syntax?: string;
}

export interface Import {
  readonly path: string;
  /** The layer and the conditions that it puts around the other sheet. */
  readonly within?: Rule;
  readonly start: number;
}

export interface Sheet {
  readonly declarations: readonly Declaration[];
  readonly imports: readonly Import[];
  /** Each mention of a cascade layer. The first decides its rank. */
  readonly layers: readonly { readonly path: readonly string[]; readonly start: number }[];
  readonly comments: readonly Comment[];
  readonly problems: readonly Problem[];
}

export const COLOR_SCHEME = "color-scheme";

export const isCustom = ({ name }: { readonly name: string }): boolean => name.startsWith("--");

/** A rule and those around it, from the outermost in. */
export const chainOf = (rule: Rule | undefined): Rule[] => (rule ? [...chainOf(rule.parent), rule] : []);

export const headOf = ({ at, prelude }: Rule): string => (at === undefined ? prelude : `@${at} ${prelude}`.trim());

/** `within` is what an `@import` puts around the sheet. */
export function parseSheet(text: string, within?: Rule): Sheet {
  const { components, unclosed, tooDeepAt } = parseComponents(text);
  const reader = new SheetReader();
  if (tooDeepAt !== undefined) reader.problems.push(...tooDeep(tooDeepAt).problems);
  else if (unclosed) {
    const what = unclosed.kind === "comment" ? "comment" : `"${unclosed.text}"`;
    reader.complain("error", `This ${what} is never closed, so it takes in the rest of the sheet. Close it.`, unclosed);
  }
  const conflict = /^<{7} [\s\S]*?^>{7} /m.exec(text.includes("\n>>>>>>> ") ? text : "")?.index;
  if (conflict !== undefined)
    reader.complain("error", "This file holds a merge conflict. Resolve it.", { start: conflict });
  reader.readBlock(components, within);
  const { declarations, imports, layers, comments, problems } = reader;
  return { declarations, imports, layers, comments, problems };
}

const isBlock = (component: Component | undefined): boolean => component?.text === "{";

/** The name and what follows the colon, if the statement starts as a declaration does. */
function asDeclaration(statement: readonly Component[]): { name: string; colon: number } | undefined {
  const [first] = statement;
  const colon = statement.findIndex((component, index) => index > 0 && !isBlank(component));
  if (first?.kind !== "word" || statement[colon]?.text !== ":") return undefined;
  const name = unescaped(first.text);
  return { name: isCustom({ name }) ? name : name.toLowerCase(), colon };
}

function pathOf(target: Component | undefined): string | undefined {
  if (target?.kind === "url") return url.decode(target.text);
  const quoted = target && functionName(target) === "url" ? withoutBlanks(target.children)[0] : target;
  return quoted?.kind === "string" ? string.decode(quoted.text) : undefined;
}

class SheetReader {
  readonly declarations: Declaration[] = [];
  readonly imports: Import[] = [];
  readonly layers: { path: readonly string[]; start: number }[] = [];
  readonly comments: Comment[] = [];
  readonly problems: Problem[] = [];

  complain(severity: Problem["severity"], message: string, { start }: Pick<Component, "start">): void {
    this.problems.push({ severity, code: "syntax", message, offset: start });
  }

  readBlock(components: readonly Component[], rule: Rule | undefined): void {
    const descriptors: Declaration[] = [];
    let statement: Component[] = [];
    const finish = (semicolon?: Component): void => {
      const declaration = this.readStatement(trimmed(statement), semicolon, rule);
      if (declaration && rule?.at === "property") descriptors.push(declaration);
      else if (declaration && (isCustom(declaration) || declaration.name === COLOR_SCHEME))
        this.declarations.push(declaration);
      statement = [];
    };
    for (const component of components) {
      const { kind, text, start, end } = component;
      if (kind === "comment") this.comments.push({ text: text.slice(2, -2), start, end });
      if (text === ";") finish(component);
      else if (isBlock(component) && !asDeclaration(statement)?.name.startsWith("--")) {
        this.readRule(trimmed(statement), component, rule);
        statement = [];
      } else if (statement.length > 0 || !isBlank(component)) statement.push(component);
    }
    finish();
    const initial = descriptors.find(({ name }) => name === "initial-value");
    const syntax = descriptors.find(({ name }) => name === "syntax")?.value[0]?.text;
    if (initial && rule && isCustom({ name: rule.prelude }))
      this.declarations.push({ ...initial, name: unescaped(rule.prelude), syntax: string.decode(syntax ?? '"*"') });
  }

  private readRule(head: readonly Component[], block: Component, parent: Rule | undefined): void {
    const [first = block] = head;
    const at = first.kind === "at" ? first.text.slice(1).toLowerCase() : undefined;
    const prelude = print(at === undefined ? head : trimmed(head.slice(1)));
    const place = { start: first.start, open: block.start, end: block.end };
    const layer = at === "layer" ? this.noteLayer(prelude, first, parent) : (parent?.layer ?? []);
    if (!at?.endsWith("keyframes")) this.readBlock(block.children, { at, prelude, parent, layer, ...place });
  }

  /** A layer without a name is named for its place. */
  private noteLayer(name: string, { start }: Component, parent: Rule | undefined): string[] {
    const path = [...(parent?.layer ?? []), ...(name ? name.split(".") : [` ${start}`])];
    this.layers.push({ path, start });
    return path;
  }

  private readStatement(
    statement: readonly Component[],
    semicolon: Component | undefined,
    rule: Rule | undefined,
  ): Declaration | undefined {
    const [first, ...rest] = statement;
    if (!first) return undefined;
    const keyword = first.text.toLowerCase();
    if (keyword === "@import") this.readImport(first, withoutBlanks(rest), rule);
    if (keyword === "@layer") for (const name of splitAtCommas(rest)) this.noteLayer(print(name), first, rule);
    if (first.kind === "at") return undefined;

    const head = asDeclaration(statement);
    const after = head ? statement.slice(head.colon + 1) : statement;
    const swallowed = after.find((word, index) => word.text.startsWith("--") && after[index + 1]?.text === ":");
    if (swallowed) {
      const cause = head ? "the declaration before it has no semicolon" : "what stands before it is not CSS";
      this.complain("warning", `A browser does not see ${swallowed.text}, because ${cause}.`, swallowed);
    }
    if (!head) {
      // Tailwind clears a namespace with `--color-*: initial`.
      if (first.text.startsWith("--") && rest[0]?.text !== "*")
        this.complain("warning", `${first.text} has no colon after it, so a browser ignores it.`, first);
      return undefined;
    }
    const fault = rule
      ? after.some(({ kind }) => kind === "bad") && "has a quote or a url( that is not closed"
      : "is in no rule";
    if (fault && isCustom(head)) this.complain("warning", `${head.name} ${fault}, so a browser ignores it.`, first);
    if (fault || !rule) return undefined;

    const bang = after.findLastIndex(({ text }) => text === "!");
    const important = bang >= 0 && print(trimmed(after.slice(bang + 1))).toLowerCase() === "important";
    const value = trimmed(important ? after.slice(0, bang) : after);
    const colonEnd = statement[head.colon]?.end ?? first.end;
    const [valueStart, valueEnd] = [value[0]?.start ?? colonEnd, value.at(-1)?.end ?? colonEnd];
    const end = (semicolon ?? statement.at(-1) ?? first).end;
    return { name: head.name, value, important, rule, start: first.start, valueStart, valueEnd, end };
  }

  private readImport(
    keyword: Component,
    [target, ...conditions]: readonly Component[],
    parent: Rule | undefined,
  ): void {
    const path = pathOf(target);
    if (path === undefined) return;
    const { start } = keyword;
    let within = parent;
    const wrap = (at: string, prelude: string, layer = within?.layer ?? []): void => {
      within = { at, prelude, parent: within, layer, start, open: start, end: start };
    };
    const media: string[] = [];
    for (const condition of conditions) {
      const name = functionName(condition) ?? condition.text.toLowerCase();
      const inside = print(trimmed(condition.children));
      if (name === "layer") wrap(name, inside, this.noteLayer(inside, keyword, within));
      else if (name === "supports") wrap(name, `(${inside})`);
      else media.push(print([condition]));
    }
    if (media.length > 0) wrap("media", media.join(" "));
    this.imports.push({ path, within, start });
  }
}
