// Paints, effects, grids and images.
import { AS_WRITTEN, readBack } from "../read-back.ts";
import { BLUE, BLUR, COLUMNS, GRADIENT, RED, SHADOW, solid } from "../samples.ts";
import type { SandboxProbe } from "../scratch.ts";

const GLASS = {
  type: "GLASS",
  visible: true,
  radius: 4,
  depth: 20,
  refraction: 0.8,
  dispersion: 0.5,
  lightIntensity: 0.8,
  lightAngle: -45,
};

/** Black PNG files that are one pixel high, by their width. */
const PNG = {
  4096: "iVBORw0KGgoAAAANSUhEUgAAEAAAAAABAQAAAAB2WlbRAAAADklEQVR42mNgGAUjGgAAAgEAAdzMQn4AAAAASUVORK5CYII=",
  4097: "iVBORw0KGgoAAAANSUhEUgAAEAEAAAABAQAAAACZmD3vAAAADklEQVR42mNgGAUjGwAAAgIAAXj995MAAAAASUVORK5CYII=",
};

export const STYLES: readonly SandboxProbe[] = [
  {
    rule: "STY-6",
    tries: "Gives two styles one name, and looks whether a style's list of paints is frozen",
    expected: { names: ["a/b", "a/b"], frozen: true },
    see(scratch) {
      const named = () => Object.assign(scratch.own(figma.createPaintStyle()), { name: "a/b", paints: [solid(RED)] });
      const [first, second] = [named(), named()];
      return { names: [first.name, second.name], frozen: Object.isFrozen(first.paints) };
    },
  },
  {
    rule: "STY-7",
    tries: "Writes a solid paint with an opacity, and one whose colour has an alpha",
    expected: { opacity: AS_WRITTEN, alpha: "refused" },
    async see(scratch) {
      const style = scratch.own(figma.createPaintStyle());
      return {
        opacity: readBack(style, { paints: [{ ...solid(RED), opacity: 0.4 }] }),
        alpha: await scratch.set(style, { paints: [{ type: "SOLID", color: { ...RED, a: 0.4 } }] }),
      };
    },
  },
  {
    rule: "STY-7",
    tries: "Writes a solid paint and a linear, a radial and an angular gradient into one style",
    expected: AS_WRITTEN,
    see(scratch) {
      const gradients = ["LINEAR", "RADIAL", "ANGULAR"].map((kind) => ({ ...GRADIENT, type: `GRADIENT_${kind}` }));
      return readBack(scratch.own(figma.createPaintStyle()), { paints: [solid(BLUE), ...gradients] });
    },
  },
  {
    rule: "STY-9",
    tries: "Writes both shadows and both blurs, and then an inner shadow with `showShadowBehindNode`",
    expected: { effects: AS_WRITTEN, "inner shadow": "refused" },
    async see(scratch) {
      const style = scratch.own(figma.createEffectStyle());
      const inner = { ...SHADOW, type: "INNER_SHADOW" };
      const effects = [{ ...SHADOW, showShadowBehindNode: false }, inner, BLUR, { ...BLUR, type: "BACKGROUND_BLUR" }];
      return {
        effects: readBack(style, { effects }),
        "inner shadow": await scratch.set(style, { effects: [{ ...inner, showShadowBehindNode: false }] }),
      };
    },
  },
  {
    rule: "STY-10",
    tries: "Gives a shadow with a spread to a rectangle, a filled frame that clips, and a text layer",
    expected: { rectangle: AS_WRITTEN, frame: AS_WRITTEN, text: "refused" },
    or: [{ rectangle: AS_WRITTEN, frame: AS_WRITTEN, text: "taken" }],
    see: async (scratch) => ({
      rectangle: readBack(scratch.rectangle(), { effects: [SHADOW] }),
      frame: readBack(scratch.frame(), { effects: [SHADOW] }),
      text: await scratch.set(await scratch.text(), { effects: [SHADOW] }),
    }),
  },
  {
    rule: "STY-11",
    tries: "Writes one glass effect, and then two",
    expected: { one: AS_WRITTEN, two: "refused" },
    async see(scratch) {
      const style = scratch.own(figma.createEffectStyle());
      return { one: readBack(style, { effects: [GLASS] }), two: await scratch.set(style, { effects: [GLASS, GLASS] }) };
    },
  },
  {
    rule: "STY-12",
    tries: "Writes a grid of each alignment with exactly its sizes, a square grid, and an automatic count",
    expected: AS_WRITTEN,
    see(scratch) {
      const rows = { pattern: "ROWS", count: 4, gutterSize: 8, sectionSize: 40 };
      const layoutGrids = [
        COLUMNS,
        { ...rows, alignment: "CENTER" },
        { ...rows, alignment: "MIN", offset: 8, count: Infinity },
        { ...rows, alignment: "MAX", offset: 8 },
        { pattern: "GRID", sectionSize: 8 },
      ];
      return readBack(scratch.own(figma.createGridStyle()), { layoutGrids });
    },
  },
  {
    rule: "STY-13",
    tries: "Writes stretched columns with a size too many, and with one too few",
    expected: { surplus: "refused", lacking: "refused" },
    or: [{ surplus: "taken", lacking: "refused" }],
    async see(scratch) {
      const style = scratch.own(figma.createGridStyle());
      const { gutterSize: _, ...lacking } = COLUMNS;
      return {
        surplus: await scratch.set(style, { layoutGrids: [{ ...COLUMNS, sectionSize: 40 }] }),
        lacking: await scratch.set(style, { layoutGrids: [lacking] }),
      };
    },
  },
  {
    rule: "STY-14",
    tries: "Reads the file's colour profile",
    expected: "SRGB",
    or: ["DISPLAY_P3", "LEGACY"],
    see: () => figma.root.documentColorProfile,
  },
  {
    rule: "IMG-1",
    tries: "Paints with an image that is 4,096 pixels wide, and makes one of 4,097",
    expected: { "4,096": AS_WRITTEN, "4,097": "refused" },
    async see(scratch) {
      const image = (width: keyof typeof PNG): Image => figma.createImage(figma.base64Decode(PNG[width]));
      const paints = [{ type: "IMAGE", scaleMode: "FILL", imageHash: image(4096).hash }];
      return {
        "4,096": readBack(scratch.own(figma.createPaintStyle()), { paints }),
        "4,097": await scratch.attempt(() => image(4097)),
      };
    },
  },
];
