import { load, loadTokens, resolverOf } from "../library.ts";

export const px = (value: number) => ({ value, unit: "px" });
export const rem = (value: number) => ({ value, unit: "rem" });
export const ms = (value: number) => ({ value, unit: "ms" });
export const percent = (value: number) => ({ value, unit: "%" });
export const srgb = (r: number, g: number, b: number, alpha = 1) => ({
  colorSpace: "srgb",
  components: [r, g, b],
  alpha,
});

export const [RED, BLUE, INK] = [srgb(1, 0, 0), srgb(0, 0, 1), srgb(0.2, 0.4, 0.6)];

/** The tokens that a value under test may refer to. */
export const NEIGHBOURS = {
  ink: { $type: "color", $value: "#336699" },
  pad: { $type: "dimension", $value: "6px" },
  two: { $type: "number", $value: 2 },
  half: { $type: "dimension", $value: "50%" },
  fast: { $type: "duration", $value: "100ms" },
  even: { $type: "cubicBezier", $value: [0, 0, 1, 1] },
  face: { $type: "fontFamily", $value: "Work Sans" },
  word: { $type: "text", $value: "icons" },
  lift: { $type: "shadow", $value: "0 1px 2px red" },
  heading: { $type: "typography", $value: { fontFamily: "Lora", fontSize: 20 } },
};

function outcome(result: ReturnType<typeof load>) {
  const own = result.diagnostics.filter(({ token }) => token === "it");
  return {
    printed: result.tokens().it,
    value: result.value("it"),
    type: result.resolution.tokens.get("it")?.type,
    codes: own.map(({ code }) => code),
    message: own[0]?.message,
  };
}

/** What becomes of one token, named `it`, in a file that claims no standard. */
export const readOne = ($type: string | undefined, $value: unknown) =>
  outcome(loadTokens({ ...NEIGHBOURS, it: { $type, $value } }));

/** The same in a file that claims DTCG 2025.10. */
export const readBySpec = ($type: string | undefined, $value: unknown) =>
  outcome(load({ "a.resolver.json": resolverOf({ ...NEIGHBOURS, it: { $type, $value } }) }));

export const layer = (color: unknown, x: number, y: number, blur = 0, spread = 0) => ({
  color,
  offsetX: px(x),
  offsetY: px(y),
  blur: px(blur),
  spread: px(spread),
});
