// Sizes and auto layout.
import { AS_WRITTEN, readBack } from "../read-back.ts";
import type { SandboxProbe } from "../scratch.ts";

const sizingOf = (frame: FrameNode): string[] => [frame.layoutSizingHorizontal, frame.layoutSizingVertical];

export const LAYOUT: readonly SandboxProbe[] = [
  {
    rule: "NOD-1",
    tries: "Lets a rectangle fill a column, and a frame without auto layout",
    expected: { column: AS_WRITTEN, frame: "refused" },
    see: async (scratch) => ({
      column: readBack(scratch.rectangle(scratch.frame("VERTICAL")), { layoutSizingHorizontal: "FILL" }),
      frame: await scratch.set(scratch.rectangle(scratch.frame()), { layoutSizingHorizontal: "FILL" }),
    }),
  },
  {
    rule: "NOD-1",
    tries: "Lets a text layer and a rectangle hug in a row, and a text layer outside one by `textAutoResize`",
    expected: { text: AS_WRITTEN, rectangle: "refused", outside: AS_WRITTEN },
    async see(scratch) {
      const row = scratch.frame("HORIZONTAL");
      return {
        text: readBack(await scratch.text(row), { layoutSizingHorizontal: "HUG" }),
        rectangle: await scratch.set(scratch.rectangle(row), { layoutSizingHorizontal: "HUG" }),
        outside: readBack(await scratch.text(), { textAutoResize: "HEIGHT" }),
      };
    },
  },
  {
    rule: "NOD-2",
    tries: "Makes a frame a row, lets it hug both ways, and resizes it",
    expected: { row: ["HUG", "FIXED"], resized: ["FIXED", "FIXED"] },
    see(scratch) {
      const frame = scratch.frame("HORIZONTAL");
      const row = sizingOf(frame);
      scratch.rectangle(frame);
      frame.layoutSizingVertical = "HUG";
      frame.resize(200, 50);
      return { row, resized: sizingOf(frame) };
    },
  },
  {
    rule: "NOD-2",
    tries: "Resizes a frame whose width is bound",
    expected: { width: 200, bound: false },
    see(scratch) {
      const frame = scratch.frame();
      frame.setBoundVariable("width", scratch.variable("FLOAT", 48));
      frame.resize(200, 50);
      return { width: frame.width, bound: frame.boundVariables?.width !== undefined };
    },
  },
  {
    rule: "NOD-3",
    tries: "Resizes a rectangle to 0.01, and a line to the heights 0 and 10",
    expected: { rectangle: "taken", "flat line": "taken", "high line": "refused" },
    async see(scratch) {
      const [rectangle, line] = [scratch.rectangle(), scratch.own(figma.createLine())];
      return {
        rectangle: await scratch.attempt(() => rectangle.resize(0.01, 0.01)),
        "flat line": await scratch.attempt(() => line.resize(50, 0)),
        "high line": await scratch.attempt(() => line.resize(50, 10)),
      };
    },
  },
  {
    rule: "NOD-3",
    tries: "Moves a row's child to x 30, and aligns the row by STRETCH",
    expected: { x: 0, stretch: "refused" },
    async see(scratch) {
      const row = scratch.frame("HORIZONTAL");
      const { x } = Object.assign(scratch.rectangle(row), { x: 30 });
      return { x, stretch: await scratch.set(row, { counterAxisAlignItems: "STRETCH" }) };
    },
  },
  {
    rule: "NOD-4",
    tries: "Gives a row limits, wrapping, a baseline and an absolute child, and lets a column wrap",
    expected: { row: AS_WRITTEN, child: AS_WRITTEN, column: AS_WRITTEN },
    see(scratch) {
      const row = scratch.frame("HORIZONTAL");
      const limits = { minWidth: 10, maxHeight: 500 };
      const layout = { layoutWrap: "WRAP", counterAxisSpacing: 4, counterAxisAlignItems: "BASELINE" };
      return {
        row: readBack(row, { ...limits, ...layout }),
        child: readBack(scratch.rectangle(row), { layoutPositioning: "ABSOLUTE", x: 30 }),
        column: readBack(scratch.frame("VERTICAL"), { layoutWrap: "WRAP" }),
      };
    },
  },
  {
    rule: "NOD-4",
    tries: "Sets a limit, wrapping and an absolute child without auto layout, a limit of 0, and a column's baseline",
    expected: { limit: "refused", wrap: "refused", absolute: "refused", zero: "refused", baseline: "refused" },
    async see(scratch) {
      const [frame, column] = [scratch.frame(), scratch.frame("VERTICAL")];
      return {
        limit: await scratch.set(frame, { minWidth: 10 }),
        wrap: await scratch.set(frame, { layoutWrap: "WRAP" }),
        absolute: await scratch.set(scratch.rectangle(frame), { layoutPositioning: "ABSOLUTE" }),
        zero: await scratch.set(column, { minWidth: 0 }),
        baseline: await scratch.set(column, { counterAxisAlignItems: "BASELINE" }),
      };
    },
  },
  {
    rule: "NOD-5",
    tries: "Makes a grid of three columns whose rows come as needed, and then asks for no columns",
    expected: { grid: AS_WRITTEN, "no columns": "refused" },
    async see(scratch) {
      const grid = scratch.frame("GRID");
      const flow = { gridItemsPositioning: "ROW_AUTO_FLOW", gridAutoTracks: "ROWS" };
      return {
        grid: readBack(grid, { ...flow, gridColumnCount: 3, gridColumnGap: 8, gridRowGap: 4 }),
        "no columns": await scratch.set(grid, { gridColumnCount: 0 }),
      };
    },
  },
  {
    rule: "NOD-5",
    tries: "Lets a grid hug, and makes a slot a grid",
    expected: { hug: "refused", slot: "refused" },
    see: async (scratch) => ({
      hug: await scratch.set(scratch.frame("GRID"), { layoutSizingHorizontal: "HUG" }),
      slot: await scratch.set(scratch.component().createSlot(), { layoutMode: "GRID" }),
    }),
  },
  {
    rule: "NOD-11",
    tries: "Takes a grid with two children in one row from three columns to two, and then to one",
    expected: { two: "taken", one: "refused", children: 2 },
    or: [{ two: "taken", one: "taken", children: 2 }],
    async see(scratch) {
      const grid = Object.assign(scratch.frame("GRID"), { gridRowCount: 1, gridColumnCount: 3 });
      scratch.rectangle(grid);
      scratch.rectangle(grid);
      const two = await scratch.set(grid, { gridColumnCount: 2 });
      return { two, one: await scratch.set(grid, { gridColumnCount: 1 }), children: grid.children.length };
    },
  },
];
