// Variables, collections and modes.
import { pace } from "../../../plugin/pace.ts";
import { NotTried } from "../../probe.ts";
import { AS_WRITTEN, compare, readBack } from "../read-back.ts";
import { RED } from "../samples.ts";
import { aliasTo, type SandboxProbe, type Scratch } from "../scratch.ts";

/** The words by which Tessera knows that a file lacks a feature. */
const UNAVAILABLE = /not (currently )?(available|supported)|failed validation/i;

const DESCRIPTION = `Don't <b> "a" & &amp;`;

const DESCRIBED: Readonly<Record<string, (scratch: Scratch) => { description: string }>> = {
  variable: (scratch) => scratch.variable("FLOAT"),
  style: (scratch) => scratch.own(figma.createPaintStyle()),
  component: (scratch) => scratch.component(),
};

/** Those of the names that Figma takes for a variable. */
async function takenNames(scratch: Scratch, names: readonly string[]): Promise<string[]> {
  const { collection } = scratch;
  const taken: string[] = [];
  for (const name of names) {
    const refusal = await scratch.refusal(() => figma.variables.createVariable(name, collection, "FLOAT"));
    if (refusal === undefined) taken.push(name);
  }
  return taken;
}

function keepsScopes(variable: Variable, words: string): string {
  const scopes = words.split(/\s+/).sort();
  variable.scopes = scopes as VariableScope[];
  return compare(scopes, [...variable.scopes].sort());
}

export const VARIABLES: readonly SandboxProbe[] = [
  {
    rule: "VAR-1, VAR-2",
    tries: "Names variables a, a again, a/b, a.b, a{b, a}b and (é 1)_-%",
    expected: { taken: ["a", "a/b", "(é 1)_-%"] },
    see: async (scratch) => ({ taken: await takenNames(scratch, ["a", "a", "a/b", "a.b", "a{b", "a}b", "(é 1)_-%"]) }),
  },
  {
    rule: "VAR-3",
    tries: "Names variables a/_root, a/$root and a//b",
    expected: { taken: ["a/_root"] },
    see: async (scratch) => ({ taken: await takenNames(scratch, ["a/_root", "a/$root", "a//b"]) }),
  },
  {
    rule: "VAR-1, VAR-3",
    tries: "Gives a mode a name of 40 characters and a collection one of 255, and removes the last mode",
    expected: { mode: 40, collection: 255, removal: "refused" },
    async see(scratch) {
      const { collection } = scratch;
      collection.renameMode(collection.defaultModeId, "m".repeat(40));
      collection.name = "c".repeat(255);
      const lengths = { mode: collection.modes[0]?.name.length, collection: collection.name.length };
      return { ...lengths, removal: await scratch.attempt(() => collection.removeMode(collection.defaultModeId)) };
    },
  },
  {
    rule: "VAR-4, VAR-5",
    tries: "Adds modes until the plan's cap, and reads the cap from the refusal",
    expected: { modes: 1, named: 1 },
    or: [10, 20, 40].map((cap) => ({ modes: cap, named: cap })),
    async see(scratch) {
      const { collection } = scratch;
      const refusal = await scratch.refusal(() => {
        for (let count = 2; count <= 50; count++) collection.addMode(`Mode ${count}`);
      });
      return { modes: collection.modes.length, named: /limit(?:ed to| of) (\d+)/i.exec(refusal ?? "")?.[1] ?? "none" };
    },
  },
  {
    rule: "VAR-6",
    tries: "Reads the modes of a new collection",
    expected: { names: ["Mode 1"], "first is default": true },
    see: ({ collection: { modes, defaultModeId } }) => ({
      names: modes.map(({ name }) => name),
      "first is default": modes[0]?.modeId === defaultModeId,
    }),
  },
  {
    rule: "VAR-6",
    tries: "Adds a mode beside one that holds 7, and removes the first",
    expected: { copied: 7, "second is default": true },
    async see(scratch) {
      const { collection } = scratch;
      const variable = scratch.variable("FLOAT", 7);
      const second = await scratch.secondMode();
      const copied = variable.valuesByMode[second];
      collection.removeMode(collection.defaultModeId);
      return { copied, "second is default": collection.defaultModeId === second };
    },
  },
  {
    rule: "VAR-7",
    tries: "Reads a new colour, number, boolean and string, and the settings of a new variable",
    expected: { values: [[1, 1, 1, 1], 0, false, "String value"], scopes: ["ALL_SCOPES"], text: "", hidden: false },
    see(scratch) {
      const color = scratch.variable("COLOR");
      const { r, g, b, a } = scratch.read(color) as RGBA;
      const others = (["FLOAT", "BOOLEAN", "STRING"] as const).map((type) => scratch.read(scratch.variable(type)));
      const { scopes, description: text, hiddenFromPublishing: hidden } = color;
      return { values: [[r, g, b, a], ...others], scopes, text, hidden };
    },
  },
  {
    rule: "VAR-8",
    tries: "Gives a number variable an alias to a number, an alias to a string, and text",
    expected: { number: AS_WRITTEN, string: "refused", text: "refused" },
    async see(scratch) {
      const [number, string] = [aliasTo(scratch.variable("FLOAT")), aliasTo(scratch.variable("STRING"))];
      const variable = scratch.variable("FLOAT", number);
      return {
        number: compare(number, scratch.read(variable)),
        string: await scratch.attempt(() => scratch.write(variable, string)),
        text: await scratch.attempt(() => scratch.write(variable, "8")),
      };
    },
  },
  {
    rule: "VAR-9",
    tries: "Closes a cycle of two aliases in a variable that holds 7",
    expected: { write: "taken", value: 7 },
    or: [{ write: "refused", value: 7 }],
    async see(scratch) {
      const first = scratch.variable("FLOAT", 7);
      const second = scratch.variable("FLOAT", aliasTo(first));
      return { write: await scratch.attempt(() => scratch.write(first, aliasTo(second))), value: scratch.read(first) };
    },
  },
  {
    rule: "VAR-10",
    tries: "Writes 0.4 as a number and as a channel, and 160% as a line height",
    expected: { number: "0.4000000059604645", channel: "0.4000000059604645", percent: "160.0000023841858" },
    async see(scratch) {
      const { r } = scratch.read(scratch.variable("COLOR", { ...RED, r: 0.4 })) as RGB;
      const style = Object.assign(await scratch.textStyle(), { lineHeight: { unit: "PERCENT", value: 160 } });
      const number = scratch.read(scratch.variable("FLOAT", 0.4));
      return { number: String(number), channel: String(r), percent: String(style.lineHeight.value) };
    },
  },
  {
    rule: "VAR-11",
    tries: "Writes Infinity, and a channel of 1.1",
    expected: { infinity: "refused", channel: "refused" },
    async see(scratch) {
      const [number, color] = [scratch.variable("FLOAT"), scratch.variable("COLOR")];
      return {
        infinity: await scratch.attempt(() => scratch.write(number, Infinity)),
        channel: await scratch.attempt(() => scratch.write(color, { ...RED, r: 1.1 })),
      };
    },
  },
  {
    rule: "VAR-12",
    tries: "Binds an alias of 4 or 8 to a radius, and switches the parent frame to the mode with 8",
    expected: { before: 4, after: 8, resolved: 8, "mode known": true },
    async see(scratch) {
      const target = scratch.variable("FLOAT", 4);
      const alias = scratch.variable("FLOAT", aliasTo(target));
      const second = await scratch.secondMode();
      target.setValueForMode(second, 8);
      const frame = scratch.frame();
      const layer = scratch.rectangle(frame);
      layer.setBoundVariable("topLeftRadius", alias);
      const before = layer.topLeftRadius;
      frame.setExplicitVariableModeForCollection(scratch.collection, second);
      const known = layer.resolvedVariableModes[scratch.collection.id] === second;
      return {
        before,
        after: layer.topLeftRadius,
        resolved: alias.resolveForConsumer(layer).value,
        "mode known": known,
      };
    },
  },
  {
    rule: "VAR-12",
    tries:
      "Resolves a variable that holds 4 for a frame, a text layer, an ellipse, a line, a component and an instance",
    expected: [4, 4, 4, 4, 4, 4],
    async see(scratch) {
      const variable = scratch.variable("FLOAT", 4);
      const component = scratch.component();
      const shapes = [scratch.own(figma.createEllipse()), scratch.own(figma.createLine())];
      const layers = [
        scratch.frame(),
        await scratch.text(),
        ...shapes,
        component,
        scratch.own(component.createInstance()),
      ];
      return layers.map((layer) => variable.resolveForConsumer(layer).value);
    },
  },
  {
    rule: "VAR-13",
    tries: "Gives a colour and a number every narrow scope of its type, and a colour the scope GAP",
    expected: { colour: AS_WRITTEN, number: AS_WRITTEN, gap: "refused" },
    see: async (scratch) => ({
      colour: keepsScopes(scratch.variable("COLOR"), "FRAME_FILL SHAPE_FILL TEXT_FILL STROKE_COLOR EFFECT_COLOR"),
      number: keepsScopes(
        scratch.variable("FLOAT"),
        `CORNER_RADIUS WIDTH_HEIGHT GAP STROKE_FLOAT EFFECT_FLOAT OPACITY COLOR_OPACITY
        FONT_WEIGHT FONT_SIZE LINE_HEIGHT LETTER_SPACING PARAGRAPH_SPACING PARAGRAPH_INDENT`,
      ),
      gap: await scratch.set(scratch.variable("COLOR"), { scopes: ["GAP"] }),
    }),
  },
  {
    rule: "VAR-14",
    tries: "Gives a string its three scopes, a number TEXT_CONTENT, and a boolean no scopes",
    expected: { string: AS_WRITTEN, number: AS_WRITTEN, boolean: "refused" },
    or: [{ string: AS_WRITTEN, number: AS_WRITTEN, boolean: "taken" }],
    see: async (scratch) => ({
      string: keepsScopes(scratch.variable("STRING"), "TEXT_CONTENT FONT_FAMILY FONT_STYLE"),
      number: keepsScopes(scratch.variable("FLOAT"), "TEXT_CONTENT"),
      boolean: await scratch.set(scratch.variable("BOOLEAN"), { scopes: [] }),
    }),
  },
  {
    rule: "VAR-15",
    tries: "Gives a colour no scopes, ALL_FILLS with strokes, and each broad scope with one that it covers",
    expected: { none: AS_WRITTEN, strokes: AS_WRITTEN, ALL_SCOPES: "refused", ALL_FILLS: "refused" },
    async see(scratch) {
      const color = scratch.variable("COLOR");
      return {
        none: readBack(color, { scopes: [] }),
        strokes: keepsScopes(color, "ALL_FILLS STROKE_COLOR"),
        ALL_SCOPES: await scratch.set(color, { scopes: ["ALL_SCOPES", "TEXT_FILL"] }),
        ALL_FILLS: await scratch.set(color, { scopes: ["ALL_FILLS", "TEXT_FILL"] }),
      };
    },
  },
  {
    rule: "VAR-16",
    tries: "Sets code syntax for three platforms and removes Android's, and hides a variable and its collection",
    expected: { syntax: ["WEB var(--a)", "iOS var(--a)"], variable: AS_WRITTEN, collection: AS_WRITTEN },
    see(scratch) {
      const variable = scratch.variable("FLOAT");
      for (const platform of ["WEB", "ANDROID", "iOS"] as const) variable.setVariableCodeSyntax(platform, "var(--a)");
      variable.removeVariableCodeSyntax("ANDROID");
      const hidden = { hiddenFromPublishing: true };
      const syntax = Object.entries(variable.codeSyntax).map((entry) => entry.join(" "));
      return {
        syntax: syntax.sort(),
        variable: readBack(variable, hidden),
        collection: readBack(scratch.collection, hidden),
      };
    },
  },
  {
    rule: "VAR-18",
    tries: "Deletes a variable that another aliases, and looks for it in its collection and by its id",
    expected: { "in collection": false, "by id": "found" },
    or: [{ "in collection": false, "by id": "not found" }],
    async see(scratch) {
      const target = scratch.variable("FLOAT", 7);
      const { id } = target;
      scratch.variable("FLOAT", aliasTo(target));
      target.remove();
      const found = await figma.variables.getVariableByIdAsync(id);
      return { "in collection": scratch.collection.variableIds.includes(id), "by id": found ? "found" : "not found" };
    },
  },
  {
    rule: "VAR-19",
    tries: "Extends a collection that holds 4, and overrides that with 8",
    expected: { extension: AS_WRITTEN, parent: 4 },
    async see(scratch) {
      const { collection } = scratch;
      const variable = scratch.variable("FLOAT", 4);
      let extension: ExtendedVariableCollection | undefined;
      const refusal = await scratch.refusal(() => {
        extension = scratch.own(collection.extend("Extension"));
      });
      if (!extension) throw /enterprise/i.test(refusal ?? "") ? new NotTried("needs Enterprise") : new Error(refusal);
      const modeId = extension.modes[0]?.modeId ?? "";
      variable.setValueForMode(modeId, 8);
      const written = {
        isExtension: true,
        parentVariableCollectionId: collection.id,
        modes: [{ parentModeId: collection.defaultModeId }],
        variableIds: [variable.id],
        variableOverrides: { [variable.id]: { [modeId]: 8 } },
      };
      return { extension: compare(written, extension), parent: scratch.read(variable) };
    },
  },
  {
    rule: "VAR-20, VAR-21",
    tries: "Makes a TIMING and an EASING variable, and gives the first a scope and an alias to a number",
    expected: { values: AS_WRITTEN, scope: "refused", alias: "refused" },
    or: ["not available in this file"],
    async see(scratch) {
      const number = scratch.variable("FLOAT");
      const refusal = await scratch.refusal(() => [scratch.variable("TIMING"), scratch.variable("EASING")]);
      if (refusal !== undefined)
        return UNAVAILABLE.test(refusal) ? "not available in this file" : "refused in other words";
      const curve = {
        type: "CUSTOM_CUBIC_BEZIER",
        easingFunctionCubicBezier: { x1: 0.2, y1: 0, x2: 0, y2: 1.2 },
      } as const;
      const [timing, easing] = [scratch.variable("TIMING", 0.12), scratch.variable("EASING", curve)];
      return {
        values: compare([0.12, curve], [scratch.read(timing), scratch.read(easing)]),
        scope: await scratch.set(timing, { scopes: ["ALL_SCOPES"] }),
        alias: await scratch.attempt(() => scratch.write(timing, aliasTo(number))),
      };
    },
  },
  {
    rule: "VAR-22, VAR-23",
    tries: "Composes a colour of an alias to red at 80% and the opacity 50, and resolves it",
    expected: { shape: "colour and opacity", alpha: 0.4 },
    or: [{ shape: "expression", alpha: 0.4 }, "not available in this file"],
    async see(scratch) {
      const value = { color: aliasTo(scratch.variable("COLOR", { ...RED, a: 0.8 })), opacity: 50 };
      const variable = scratch.variable("COLOR");
      const refusal = await scratch.refusal(() => scratch.write(variable, value));
      if (refusal !== undefined)
        return UNAVAILABLE.test(refusal) ? "not available in this file" : "refused in other words";
      const read = scratch.read(variable);
      const shapes = { "colour and opacity": value, expression: { expressionFunction: "COMPOSE_COLOR" } };
      const [shape = read] = Object.entries(shapes).find(([, each]) => compare(each, read) === AS_WRITTEN) ?? [];
      return { shape, alpha: (variable.resolveForConsumer(scratch.frame()).value as RGBA).a };
    },
  },
  ...Object.entries(DESCRIBED).map(
    ([kind, make]): SandboxProbe => ({
      rule: "VAR-24",
      tries: `Gives a ${kind} the description ${DESCRIPTION}`,
      expected: "Don&#39;t &lt;b&gt; &quot;a&quot; &amp; &amp;amp;",
      or: [DESCRIPTION],
      see(scratch) {
        const described = make(scratch);
        described.description = DESCRIPTION;
        return described.description;
      },
    }),
  ),
  {
    rule: "VAR-1",
    tries: "Fills a collection with 5,000 variables",
    expected: 5000,
    patience: 180,
    async see(scratch) {
      const { collection } = scratch;
      for (let count = 0; count < 5000; count++) {
        figma.variables.createVariable(`v${count}`, collection, "FLOAT");
        await pace();
      }
      return collection.variableIds.length;
    },
  },
];
