// Makes each edited property say in every mode what its token should: where it is written, else by a new declaration.
import type { Edit } from "../../../model/edit.ts";
import { editsOf } from "../../../model/edit.ts";
import { isAlias } from "../../../model/expression.ts";
import { addToGroup, groupBy } from "../../../model/group-by.ts";
import type { Token } from "../../../model/token.ts";
import { pageAt } from "../../../read/formats/css/axes.ts";
import { combinationsOf } from "../../../read/formats/css/definitions.ts";
import { sheetOriginOf } from "../../../read/formats/css/model.ts";
import type { Written } from "../../../read/formats/css/written.ts";
import { appliesOn } from "../../../read/sheet/cascade.ts";
import { parseComponents, print } from "../../../read/sheet/components.ts";
import { hasLightDark } from "../../../read/sheet/computed.ts";
import { keyOf, merged, type Page, PREFERRED_SCHEME } from "../../../read/sheet/page.ts";
import { chainOf } from "../../../read/sheet/sheet.ts";
import type { FileDeclaration } from "../../../read/sheet/sheets.ts";
import { axesOf, leafAt, type Selection } from "../../../resolve/by-mode.ts";
import { refuse } from "../refusal.ts";
import type { SheetEdit } from "./edit.ts";
import { type AxisHome, type ModeHome, rulesOn } from "./modes.ts";
import { commentFor, spanOf } from "./names.ts";
import { leastChange, spelledLike, spellSlot } from "./spelling.ts";
import { lineBreakOf, marginAt, type Span } from "./splices.ts";

/** One way to be in one combination of modes. */
interface Cell {
  /** The modes that are not the default. */
  readonly chosen: readonly { readonly home: AxisHome; readonly mode: ModeHome }[];
  readonly page: Page;
  readonly wanted: Token | undefined;
  readonly written: Written | undefined;
}

/** Tells apart the places that values are written in: a declaration, or one half or fallback of it. */
const siteOf = (written: Written | undefined): string =>
  written ? JSON.stringify([written.declaration.file.path, written.value.map(({ start }) => start), written.text]) : "";

export class ValueWriter {
  private readonly edit: SheetEdit;
  private readonly homes: readonly AxisHome[];
  /** The values that the edits bring. */
  private readonly fresh: ReadonlySet<Token["value"]>;
  private readonly pages = new Map<string, ReadonlyMap<string, Written>>();
  /** The declarations for each rule that the sheets lack, by its heads from the outermost in. */
  private readonly newRules = new Map<string, string[]>();
  private readonly read: (page: Page) => ReadonlyMap<string, Written>;

  constructor(edit: SheetEdit, homes: readonly AxisHome[]) {
    const { edits } = edit.job;
    this.edit = edit;
    this.homes = homes;
    this.fresh = new Set([
      ...editsOf(edits, "set").map(({ value }) => value),
      ...editsOf(edits, "add").map(({ definition }) => definition.value),
    ]);
    this.read = edit.model.properties.readerOf(new Set(edit.model.identities.keys()));
  }

  write(): void {
    const { job, valueEdits } = this.edit;
    const causes = new Map<string, readonly Edit[]>(valueEdits);
    // A new mode starts with all the values of its collection, and a new default brings its own to the root.
    for (const change of [...editsOf(job.edits, "addMode"), ...editsOf(job.edits, "removeMode")]) {
      const modes = this.homes.find(({ layout }) => layout.was === change.collection)?.layout.modes ?? [];
      for (const id of new Set(modes.flatMap(({ wants }) => [...wants.keys()])))
        if (!causes.has(id)) causes.set(id, [change]);
    }
    const oldIds = new Map(Array.from(this.edit.oldNames.keys(), (id) => [job.newId(id), id]));
    for (const [id, edits] of causes) {
      const token = job.wanted.tokens.get(id)?.token;
      if (token && !this.isPart(token))
        job.attempt(edits, () => this.writeToken(token, this.edit.oldNames.get(oldIds.get(id) ?? "")));
    }
    job.attempt([], () => this.writeNewRules());
  }

  private isPart(token: Token): boolean {
    return token.notes.private === true && sheetOriginOf(token) !== undefined;
  }

  /** The definition that counts in some modes, behind any private tokens that stand for them. */
  private wantedAt(id: string, when: Selection, axes: Set<number>): Token | undefined {
    const { tokens, defaults } = this.edit.job.wanted;
    const { definitions } = tokens.get(id) ?? {};
    for (const axis of axesOf(definitions)) axes.add(axis);
    const token = leafAt(
      definitions,
      defaults.map((mode, axis) => when[axis] ?? mode),
    )?.token;
    const target = token?.value && isAlias(token.value) ? tokens.get(token.value.target)?.token : undefined;
    return target && this.isPart(target) ? this.wantedAt(target.id, when, axes) : token;
  }

  private cellsOf(id: string, oldName: string | undefined): Cell[] {
    const { model } = this.edit;
    const own = model.axesOf.get(oldName ?? "") ?? [];
    const axes = new Set<number>();
    this.wantedAt(id, [], axes);
    const homes = this.homes.filter(
      ({ index, axis, layout }) =>
        axes.has(index) || own.includes(axis ?? -1) || layout.modes.some(({ wants }) => wants.has(id)),
    );
    const cells = combinationsOf(new Map(homes.map(({ index, modes }) => [index, modes.length]))).flatMap((when) => {
      const picks = homes.map((home) => ({ home, mode: home.modes[when[home.index] ?? 0] as ModeHome }));
      const chosen = picks.filter(({ home }) => when[home.index] !== home.defaultMode);
      const wanted = this.wantedAt(id, when, axes);
      return this.pagesFor(picks).map((page) => ({
        chosen,
        page,
        wanted,
        written: this.writtenOn(page).get(oldName ?? ""),
      }));
    });
    return cells.sort((a, b) => a.chosen.length - b.chosen.length);
  }

  /** The page on which some modes are read, and one for each other way in which one of them is reached. */
  private pagesFor(picks: Cell["chosen"]): Page[] {
    const { base, axes } = this.edit.model;
    const found = picks.filter(({ home }) => home.axis !== undefined);
    const around = pageAt({ base, axes: axes.filter((_, axis) => !found.some(({ home }) => home.axis === axis)) }, []);
    const ways = found.map(({ home, mode }) => {
      const { modes = [], defaultMode = 0 } = axes[home.axis ?? -1] ?? {};
      const usual = modes[defaultMode]?.page ?? merged([]);
      const ofRoot = merged([{ marks: new Set([...usual.marks].filter((mark) => mark.startsWith("@"))) }]);
      const own = mode.found ? [mode.found.page, ...mode.found.ways] : [usual];
      return mode === home.modes[home.defaultMode]
        ? [...own, ...(ofRoot.marks.size > 0 && mode.found?.page !== usual ? [] : [ofRoot])]
        : own;
    });
    const firsts = ways.map(([first = {}]) => first);
    const pages = [
      merged([around, ...firsts]),
      ...ways.flatMap((own, at) => own.slice(1).map((way) => merged([around, ...firsts.with(at, way)]))),
    ];
    return [...new Map(pages.map((page) => [`${keyOf(page)} ${page.scheme}`, page])).values()];
  }

  private writtenOn(page: Page): ReadonlyMap<string, Written> {
    const key = `${keyOf(page)} ${page.scheme}`;
    const written = this.pages.get(key) ?? this.read(page);
    this.pages.set(key, written);
    return written;
  }

  private textOf(token: Token): string {
    const old = this.fresh.has(token.value) ? undefined : sheetOriginOf(token)?.definition.written;
    if (old) return print(old.value, this.edit.rename);
    return spellSlot(token.value ?? refuse("it has no value"), this.edit.nameOf);
  }

  private writeToken(token: Token, oldName: string | undefined): void {
    const name = this.edit.nameOf(token.id);
    if (!oldName && this.edit.model.properties.byName.has(name) && !this.isFreed(name))
      refuse(`the sheets already have ${name}`);
    const cells = this.cellsOf(token.id, oldName);
    const isNew = ({ chosen }: Cell): boolean => chosen.some(({ mode }) => !mode.found);
    const usual = cells[0]?.wanted;
    // A new mode restates the default, but not where its rule, which comes last, would undo what another axis says.
    const isRestated = (cell: Cell): boolean =>
      isNew(cell) &&
      cells.every(({ chosen, wanted }) => wanted === usual || chosen.some(({ home }) => home === cell.chosen[0]?.home));

    for (const [first, ...others] of groupBy(cells, ({ written }) => [siteOf(written)]).values()) {
      if (!first) continue;
      const { written } = first;
      // The simplest cell that reads a site decides what it says. The others get declarations of their own.
      const owner = written && !isNew(first) ? first.wanted : undefined;
      const own = (owner ? others : [first, ...others]).filter((cell) => {
        if (!cell.wanted || cell.chosen.length > 1) return false;
        return cell.chosen.length === 0
          ? !owner && cell === first
          : isRestated(cell) || cell.wanted !== (owner ?? usual);
      });
      if (written && owner && this.splitByScheme(written, owner, own)) continue;
      if (written && owner) this.replace(written, owner);
      const covered: FileDeclaration["rule"][] = [];
      for (const cell of own) {
        const comment = !oldName && cell === cells.find(({ wanted }) => wanted) ? commentFor(token, name) : "";
        const text = this.textOf(cell.wanted as Token);
        this.declare(name, written ? spelledLike(text, written.text) : text, comment, cell, covered);
      }
    }
  }

  private isFreed(name: string): boolean {
    const { renamed, oldNames, job } = this.edit;
    return renamed.has(name) || editsOf(job.edits, "remove").some(({ token }) => oldNames.get(token) === name);
  }

  private replace(written: Written, wanted: Token): void {
    const { declaration, value } = written;
    const text = this.textOf(wanted);
    const isOwn = !this.fresh.has(wanted.value) && sheetOriginOf(wanted)?.definition.written.text === written.text;
    // Another way into the mode may have a value of its own, which only an edit takes away.
    const isOtherWay = !this.fresh.has(wanted.value) && !this.edit.job.edits.some(({ kind }) => kind === "removeMode");
    if (isOwn || isOtherWay) return;
    const least = leastChange(value, text, this.edit.rename);
    const whole: Span = {
      start: value[0]?.start ?? declaration.valueStart,
      end: value.at(-1)?.end ?? declaration.valueEnd,
    };
    const replaced = parseComponents(declaration.file.text.slice(whole.start, whole.end));
    const isOnePiece =
      !replaced.unclosed &&
      !hasLightDark(replaced.components) &&
      !replaced.components.some(({ text: sign }) => sign === ")");
    if (!least && !isOnePiece)
      refuse("its declaration holds the values of several modes, and more than one part of it changes");
    this.edit.splices.replace(declaration.file, least?.span ?? whole, least?.text ?? spelledLike(text, written.text));
  }

  /** In a sheet that has no rule for the other scheme, a colour that both shared becomes `light-dark()`. */
  private splitByScheme({ declaration, text: old }: Written, owner: Token, cells: readonly Cell[]): boolean {
    const [first] = cells;
    const { scheme } = first?.chosen[0]?.mode.found?.page ?? {};
    const isColor = this.edit.job.wanted.tokens.get(owner.id)?.type === "color";
    if (!first?.wanted || !scheme || !isColor || hasLightDark(declaration.value)) return false;
    if (cells.some((cell) => cell.chosen[0]?.mode !== first.chosen[0]?.mode || this.rulesFor(cell).length > 0))
      return false;
    const halves = [owner, first.wanted].map((token) =>
      this.fresh.has(token.value) ? spelledLike(this.textOf(token), old) : this.textOf(token),
    );
    const span = { start: declaration.valueStart, end: declaration.valueEnd };
    this.edit.splices.replace(
      declaration.file,
      span,
      `light-dark(${(scheme === "dark" ? halves : halves.reverse()).join(", ")})`,
    );
    return true;
  }

  /** The rules that are a cell's own: those of its mode, or those of the root that hold in the most modes. */
  private rulesFor({ chosen: [pick], page, wanted }: Cell): (readonly FileDeclaration[])[] {
    const { model } = this.edit;
    if (pick && !pick.mode.found) return [];
    const rules = rulesOn(this.edit, page);
    const usual = pageAt(model, []);
    if (pick) return rules.filter(([first]) => first && !appliesOn(first.rule, usual));
    const varies = (axis: number): boolean =>
      this.homes.some(
        (home) => home.axis === axis && home.layout.modes.some(({ wants }) => wants.has(wanted?.id ?? "")),
      );
    const others = model.axes.flatMap(({ modes }, axis) =>
      varies(axis) ? [] : modes.map((_, mode) => pageAt(model, Object.assign([], { [axis]: mode }))),
    );
    return rules.filter(([first]) => first && others.every((other) => appliesOn(first.rule, other)));
  }

  private declare(name: string, value: string, comment: string, cell: Cell, covered: FileDeclaration["rule"][]): void {
    const [pick] = cell.chosen;
    const ofNewAxis = this.homes.find(
      ({ layout, modes }) =>
        !layout.before && modes.length > 1 && layout.modes.some(({ wants }) => wants.has(cell.wanted?.id ?? "")),
    );
    const candidates = ofNewAxis && !pick ? [] : this.rulesFor(cell).flat();
    if (pick && candidates.some(({ rule }) => covered.includes(rule))) return;
    const neighbour = candidates.reduce<FileDeclaration | undefined>(
      (best, each) =>
        !best || likeness(each.name, name) >= likeness(best.name, name) + (each.rule === best.rule ? 0 : 1)
          ? each
          : best,
      undefined,
    );
    if (neighbour) {
      if (pick) covered.push(neighbour.rule);
      this.insertAfter(neighbour, name, value, comment);
      return;
    }
    const isByScheme = pick?.mode.found?.ways.every(({ media }) => media.has(PREFERRED_SCHEME));
    const ofRoot = ofNewAxis ? `:root, ${ofNewAxis.modes[ofNewAxis.defaultMode]?.selector}` : ":root";
    const heads = isByScheme ? `@media (${PREFERRED_SCHEME}: dark)\n:root` : (pick?.mode.selector ?? ofRoot);
    const line = `${name}: ${value};${comment && ` ${comment}`}`;
    if (!this.newRules.get(heads)?.includes(line)) addToGroup(this.newRules, heads, line);
    this.edit.job.files.touch(this.lastDeclaration().file.path);
  }

  private insertAfter(neighbour: FileDeclaration, name: string, value: string, comment: string): void {
    const { file, start, end, valueStart } = neighbour;
    const { splices } = this.edit;
    const margin = marginAt(file, start);
    const colon = /:\s?$/.exec(file.text.slice(start, valueStart))?.[0] ?? ": ";
    const isClosed = file.text.charAt(end - 1) === ";";
    const lead = margin ?? (colon === ":" ? "" : " ");
    const after = spanOf(this.edit, neighbour).end;
    const isRemoved = this.isFreed(neighbour.name) && !this.edit.renamed.has(neighbour.name);
    if (!isClosed && !isRemoved) splices.insert(file, end, ";");
    const text = value.startsWith("#")
      ? spelledLike(value, /: ?(#\d*[a-f][\da-f]{2,5})\b/i.exec(file.text)?.[1] ?? value)
      : value;
    splices.insert(
      file,
      after,
      `${lead}${name}${colon}${text};${comment && ` ${comment}${margin ? "" : lineBreakOf(file)}`}`,
    );
  }

  /** The last declaration that counts, in a file that is there in every mode if there is one. */
  private lastDeclaration(): FileDeclaration {
    const { model } = this.edit;
    const counting = model.sheets.cascade.declarations.filter((each) => model.winners.has(each));
    const usual = pageAt(model, []);
    const isThere = ({ rule }: FileDeclaration): boolean =>
      chainOf(rule).every((each) => each.end > each.start || appliesOn(each, usual));
    return counting.findLast(isThere) ?? (counting.at(-1) as FileDeclaration);
  }

  private writeNewRules(): void {
    if (this.newRules.size === 0) return;
    const { file, start } = this.lastDeclaration();
    const lineBreak = lineBreakOf(file);
    const indent = /\n([ \t]+)\S/.exec(file.text.slice(0, start + 1))?.[1] ?? "  ";
    const rules = Array.from(this.newRules, ([heads, lines]) =>
      heads
        .split("\n")
        .reduceRight((inside, head) => [`${head} {`, ...inside.map((line) => indent + line), "}"], lines)
        .join(lineBreak),
    );
    this.edit.splices.insert(
      file,
      file.text.trimEnd().length,
      rules.map((rule) => lineBreak + lineBreak + rule).join(""),
    );
  }
}

/** How many words two names start with alike. */
function likeness(a: string, b: string): number {
  const [ours, theirs] = [a.split("-"), b.split("-")];
  const at = ours.findIndex((word, index) => word !== theirs[index]);
  return at < 0 ? ours.length : at;
}
