// Variables that are bound to layers and styles.
import { AS_WRITTEN, compare, readBack } from "../read-back.ts";
import { BLUE, BLUR, COLUMNS, GRADIENT, RED, SHADOW, solid } from "../samples.ts";
import { aliasTo, INTER, type SandboxProbe } from "../scratch.ts";

const boundFields = ({ boundVariables }: SceneNode | TextStyle): string[] => Object.keys(boundVariables ?? {}).sort();

const CORNERS = ["bottomLeftRadius", "bottomRightRadius", "topLeftRadius", "topRightRadius"];

export const BINDINGS: readonly SandboxProbe[] = [
  {
    rule: "BND-1",
    tries: "Binds a row's sizes, gap, padding and visibility, and a text layer's characters",
    expected: AS_WRITTEN,
    async see(scratch) {
      const number = scratch.variable("FLOAT", 48);
      const row = scratch.frame("HORIZONTAL");
      row.resize(100, 100);
      const numbers = { width: 48, height: 48, maxWidth: 48, itemSpacing: 48, paddingLeft: 48 };
      for (const field of Object.keys(numbers)) row.setBoundVariable(field as VariableBindableNodeField, number);
      row.setBoundVariable("visible", scratch.variable("BOOLEAN", false));
      const text = await scratch.text();
      text.setBoundVariable("characters", scratch.variable("STRING", "Bound"));
      return compare({ row: { ...numbers, visible: false }, text: { characters: "Bound" } }, { row, text });
    },
  },
  {
    rule: "BND-1",
    tries: "Unbinds a gap with null",
    expected: { gap: 12, bound: [] },
    see(scratch) {
      const row = scratch.frame("HORIZONTAL");
      row.setBoundVariable("itemSpacing", scratch.variable("FLOAT", 12));
      row.setBoundVariable("itemSpacing", null);
      return { gap: row.itemSpacing, bound: boundFields(row) };
    },
  },
  {
    rule: "BND-2",
    tries: "Binds a size to a text layer, which lists its bindings, and a family, style name and size to a text style",
    expected: AS_WRITTEN,
    async see(scratch) {
      const variables = {
        fontFamily: scratch.variable("STRING", INTER.family),
        fontStyle: scratch.variable("STRING", INTER.style),
        fontSize: scratch.variable("FLOAT", 32),
      };
      const [layer, style] = [await scratch.text(), await scratch.textStyle()];
      layer.setBoundVariable("fontSize", variables.fontSize);
      const aliases: Record<string, VariableAlias> = {};
      for (const [field, variable] of Object.entries(variables)) {
        style.setBoundVariable(field as VariableBindableTextField, variable);
        aliases[field] = aliasTo(variable);
      }
      const written = {
        layer: { fontSize: 32, boundVariables: { fontSize: [aliases.fontSize] } },
        style: { fontSize: 32, boundVariables: aliases },
      };
      return compare(written, { layer, style });
    },
  },
  {
    rule: "BND-3",
    tries: "Binds a string to a width, and a number to a style name",
    expected: { width: "refused", "style name": "refused" },
    async see(scratch) {
      const [string, number] = [scratch.variable("STRING", "8"), scratch.variable("FLOAT", 400)];
      const [frame, style] = [scratch.frame(), await scratch.textStyle()];
      return {
        width: await scratch.attempt(() => frame.setBoundVariable("width", string)),
        "style name": await scratch.attempt(() => style.setBoundVariable("fontStyle", number)),
      };
    },
  },
  {
    rule: "BND-4",
    tries: "Binds a rectangle's radius, and another's stroke weight",
    expected: {
      radius: CORNERS,
      weight: ["strokeBottomWeight", "strokeLeftWeight", "strokeRightWeight", "strokeTopWeight"],
    },
    see(scratch) {
      const variable = scratch.variable("FLOAT", 4);
      const bind = (field: string): string[] => {
        const rectangle = scratch.rectangle();
        rectangle.setBoundVariable(field as VariableBindableNodeField, variable);
        return boundFields(rectangle);
      };
      return { radius: bind("cornerRadius"), weight: bind("strokeWeight") };
    },
  },
  {
    rule: "BND-5",
    tries: "Binds the number 40 to a layer's opacity",
    expected: 0.4,
    see(scratch) {
      const frame = scratch.frame();
      frame.setBoundVariable("opacity", scratch.variable("FLOAT", 40));
      return frame.opacity;
    },
  },
  {
    rule: "BND-6",
    tries: "Binds the number 1.5 to a line height and a letter spacing that were percentages",
    expected: ["1.5 PIXELS", "1.5 PIXELS"],
    async see(scratch) {
      const variable = scratch.variable("FLOAT", 1.5);
      const style = await scratch.textStyle();
      return (["lineHeight", "letterSpacing"] as const).map((field) => {
        style[field] = { unit: "PERCENT", value: 120 };
        style.setBoundVariable(field, variable);
        const { value, unit } = style[field] as LetterSpacing;
        return `${value} ${unit}`;
      });
    },
  },
  {
    rule: "BND-7",
    tries: "Assigns literals over a bound gap, and over a text style's bound size and family",
    expected: { "layer keeps": [], "style keeps": [] },
    async see(scratch) {
      const [number, family] = [scratch.variable("FLOAT", 12), scratch.variable("STRING", INTER.family)];
      const [row, style] = [scratch.frame("HORIZONTAL"), await scratch.textStyle()];
      row.setBoundVariable("itemSpacing", number);
      style.setBoundVariable("fontSize", number);
      style.setBoundVariable("fontFamily", family);
      row.itemSpacing = 20;
      Object.assign(style, { fontName: INTER, fontSize: 20 });
      return { "layer keeps": boundFields(row), "style keeps": boundFields(style) };
    },
  },
  {
    rule: "BND-10",
    tries: "Assigns a solid paint and a gradient stop with their bindings in them",
    expected: AS_WRITTEN,
    see(scratch) {
      const boundVariables = { color: aliasTo(scratch.variable("COLOR", RED)) };
      const [first, last] = GRADIENT.gradientStops;
      const paints = [
        { ...solid(RED), boundVariables },
        { ...GRADIENT, gradientStops: [{ ...first, boundVariables }, last] },
      ];
      return readBack(scratch.own(figma.createPaintStyle()), { paints });
    },
  },
  {
    rule: "BND-11",
    tries: "Binds red at 40% to an opaque fill, and then changes the variable to blue at 80%",
    expected: { bound: 0.4, changed: { blue: 1, opacity: 0.8 } },
    see(scratch) {
      const variable = scratch.variable("COLOR", { ...RED, a: 0.4 });
      const frame = scratch.frame();
      frame.fills = [{ ...solid(RED), boundVariables: { color: aliasTo(variable) } }];
      const fill = (): SolidPaint => (frame.fills as SolidPaint[])[0] as SolidPaint;
      const bound = fill().opacity;
      scratch.write(variable, { ...BLUE, a: 0.8 });
      return { bound, changed: { blue: fill().color.b, opacity: fill().opacity } };
    },
  },
  {
    rule: "BND-12",
    tries: "Assigns a shadow with five bindings in it, one with a bound colour and a spread, and a bound blur",
    expected: AS_WRITTEN,
    see(scratch) {
      const color = aliasTo(scratch.variable("COLOR", SHADOW.color));
      const four = aliasTo(scratch.variable("FLOAT", 4));
      const boundVariables = { color, radius: four, spread: four, offsetX: four, offsetY: four };
      const effects = [
        { ...SHADOW, radius: 4, spread: 4, offset: { x: 4, y: 4 }, boundVariables },
        { ...SHADOW, boundVariables: { color } },
        { ...BLUR, boundVariables: { radius: four } },
      ];
      return readBack(scratch.own(figma.createEffectStyle()), { effects });
    },
  },
  {
    rule: "TXT-3",
    tries: "Binds a size and a fill to two letters of a text, and reads what the layer lists as bound",
    expected: ["fontSize", "textRangeFills"],
    async see(scratch) {
      const text = await scratch.text();
      text.setRangeBoundVariable(0, 2, "fontSize", scratch.variable("FLOAT", 20));
      text.setRangeFills(0, 2, [{ ...solid(RED), boundVariables: { color: aliasTo(scratch.variable("COLOR", RED)) } }]);
      return boundFields(text);
    },
  },
  {
    rule: "STY-12",
    tries: "Assigns columns with a bound count, gutter and offset in them",
    expected: AS_WRITTEN,
    see(scratch) {
      const eight = aliasTo(scratch.variable("FLOAT", 8));
      const boundVariables = { count: eight, gutterSize: eight, offset: eight };
      const layoutGrids = [{ ...COLUMNS, count: 8, gutterSize: 8, boundVariables }];
      return readBack(scratch.own(figma.createGridStyle()), { layoutGrids });
    },
  },
];
