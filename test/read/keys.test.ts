// Keys beside a value, and inside one, that change what it means.
import { describe, expect, test } from "vitest";
import { cssNames } from "../../shared/names/css.ts";
import { kotlinNames } from "../../shared/names/kotlin.ts";
import { swiftNames } from "../../shared/names/swift.ts";
import { exportTokens } from "../../shared/workflow/export.ts";
import { load, loadTokens } from "../library.ts";
import { TestDocument } from "../workflow/document.ts";
import { patch, set } from "../write/patch/patching.ts";

const measure = (value: number, unit: string) => ({ value, unit });

async function editsAfterImport(tokens: object) {
  const document = new TestDocument();
  await document.import(tokens);
  const { changes, diagnostics } = exportTokens(await document.open());
  return [...changes, ...diagnostics];
}

describe("a unit in a key of its own", () => {
  test.each([
    [{ $type: "duration", $value: "0.3", unit: "s" }, measure(0.3, "s")],
    [{ $type: "dimension", $value: "1.5", unit: "rem" }, measure(1.5, "rem")],
    [{ $type: "number", $value: 40, unit: "pixel" }, measure(40, "px")],
    [{ $type: "number", $value: 120, unit: "percent" }, measure(120, "%")],
    [{ type: "number", value: 2, unit: "Seconds" }, measure(2, "s")],
    [{ value: -0.02, $unit: "em" }, measure(-0.02, "em")],
    [{ value: 8, units: "dp" }, measure(8, "px")],
    [{ $type: "dimension", $value: "2rem", unit: "rem" }, measure(2, "rem")],
    [{ $type: "dimension", $value: "1 + 0.5", unit: "rem" }, measure(1.5, "rem")],
    [{ $type: "dimension", $value: [1, 2], unit: "rem" }, [measure(1, "rem"), measure(2, "rem")]],
    [{ $type: "dimension", $value: { value: 2, unit: "PIXELS" } }, measure(2, "px")],
    [{ $type: "duration", $value: { value: 2, units: "s" } }, measure(2, "s")],
    [{ $type: "opacity", $value: 1, unit: "percent" }, 0.01],
    [{ $type: "number", $value: 3, unit: "" }, 3],
    [{ $type: "fontWeight", $value: 700, unit: null }, 700],
  ])("%j", (token, value) => {
    const read = loadTokens({ a: token });
    expect([read.value("a"), read.codes]).toEqual([value, []]);
    expect(read.resolution.tokens.get("a").token.notes.unknownKeys).toBeUndefined();
  });

  test("a reference takes the unit only where its target has none", () => {
    const read = loadTokens({
      step: { $type: "number", $value: 2 },
      gap: { $type: "number", $value: 3, unit: "rem" },
      fromStep: { $value: "{step}", unit: "rem" },
      fromGap: { $type: "number", $value: "{gap}", unit: "rem" },
      twice: { $value: "{gap} * {step}", unit: "rem" },
    });
    expect(["fromStep", "fromGap", "twice"].map((id) => read.value(id))).toEqual(
      [2, 3, 6].map((n) => measure(n, "rem")),
    );
    expect([read.resolution.tokens.get("fromGap").token.value.type, read.codes]).toEqual(["reference", []]);
  });

  test("a value in another unit keeps it, with a warning", () => {
    const read = loadTokens({ a: { $value: "16px", unit: "rem" }, b: { $value: "{a}", unit: "em" } });
    expect([read.value("a"), read.value("b")]).toEqual([measure(16, "px"), measure(16, "px")]);
    expect(read.codes).toEqual(["unsupported-key", "unsupported-key"]);
  });

  test("a unit does not excuse a number that is none", () => {
    expect(loadTokens({ fontSize: { $type: "number", $value: "NaN", unit: "px" } }).codes).toEqual(["invalid-value"]);
  });

  test("a group's unit reaches the measures in it that have none", () => {
    const read = loadTokens({
      text: { $unit: "rem", body: { size: { $value: 1.25 }, weight: { $value: 700 }, rule: { $value: "1px" } } },
    });
    const values = ["size", "weight", "rule"].map((name) => read.value(`text.body.${name}`));
    expect([values, read.codes]).toEqual([[measure(1.25, "rem"), 700, measure(1, "px")], []]);
  });

  test("it holds for each mode of the token, in YAML too", () => {
    const read = load({ "t.yaml": "fade:\n  $value: 0.3\n  unit: s\n  $extensions: { mode: { calm: 0.6 } }\n" });
    expect(read.value("fade", { theme: "calm" })).toEqual(measure(0.6, "s"));
  });

  test("a word that is no unit, and a unit beside a composite, stay unknown keys", () => {
    const { resolution } = loadTokens({
      a: { $value: 4, unit: "steps" },
      b: { $value: { color: "#000", y: 1 }, unit: "rem" },
    });
    for (const { token } of resolution.tokens.values()) expect([...token.notes.unknownKeys.keys()]).toEqual(["unit"]);
  });

  const tokens = {
    fade: { $type: "duration", $value: "0.3", unit: "s" },
    gap: { $type: "dimension", $value: 1.5, unit: "rem" },
    size: { $type: "number", $value: 40, unit: "pixel" },
    space: { $unit: "rem", $type: "dimension", s: { $value: 1 }, m: { $value: 2 } },
  };

  test.each([
    ["fade", "0.5s", { fade: { $value: "0.5", unit: "s" } }],
    ["fade", "200ms", { fade: { $value: "200", unit: "ms" } }],
    ["gap", "20px", { gap: { $value: 20, unit: "px" } }],
    ["gap", "{size}", { gap: { $value: "{size}", unit: "px" } }],
    ["size", "44px", { size: { $value: 44, unit: "pixel" } }],
    ["space.s", "3rem", { space: { s: { $value: 3 } } }],
    ["space.s", "3px", { space: { $unit: "rem", s: { $value: "3px" } } }],
  ])("export writes %s as %s in that form", (id, value, written) => {
    expect(patch({ "t.json": tokens }, set(id, value)).json["t.json"]).toMatchObject(written);
  });

  test("an import makes no edit", async () => expect(await editsAfterImport(tokens)).toEqual([]));
});

describe("_ and @ as a group's own value", () => {
  const tokens = {
    color: {
      body: { _: { value: "#112233" }, muted: { value: "#667788" } },
      link: { "@": { value: "#0044cc" }, hover: { value: "{color.link.@}" } },
    },
    button: { _: { fill: { value: "#ffffff" } } },
    spacing: { _: { value: "8px", type: "spacing" } },
  };

  test("code names them after the group", () => {
    const { resolution } = loadTokens(tokens);
    const names = (found) => ["color.body._", "color.link.@", "spacing._"].map((id) => found.get(id).qualified);
    expect(cssNames(resolution).names.join(" ")).toBe(
      "--color-body --color-body-muted --color-link --color-link-hover --button-fill --spacing",
    );
    expect(names(swiftNames(resolution))).toEqual(["Color.colorBody", "Color.colorLink", "Spacing.spacing"]);
    expect(names(kotlinNames(resolution))).toEqual(["DSColors.ColorBody", "DSColors.ColorLink", "DSSpacing.Spacing"]);
  });

  test("a token that has the name by itself keeps it", () => {
    const { resolution } = loadTokens({ ink: { soft: { _: { value: "#111111" } } }, "ink-soft": { value: "#222222" } });
    expect(cssNames(resolution).names).toEqual(["--ink-soft-2", "--ink-soft"]);
  });

  test("a reference to the group takes that value", () => {
    const read = loadTokens({ ...tokens, text: { value: "{color.body}" } });
    expect([read.value("text"), read.codes]).toEqual([read.value("color.body._"), ["group-reference"]]);
  });

  test("Figma keeps the sign", async () => {
    const document = new TestDocument();
    await document.import(tokens);
    expect(document.now.variable("color/body/_").codeSyntax.WEB).toBe("var(--color-body)");
  });
});

describe("an opacity beside the colour of a composite", () => {
  const base = { ink: { $value: "#445566" }, veil: { $value: "#44556680" }, low: { $type: "opacity", $value: "30%" } };
  const shadow = (fields: object) => ({ $type: "shadow", $value: { x: 0, y: "1px", blur: "2px", ...fields } });

  test.each([
    [{ color: "#445566", opacity: 0.3 }, 0.3],
    [{ color: "{ink}", opacity: "{low}" }, 0.3],
    [{ color: "#445566", shadowOpacity: "{low}" }, 0.3],
    [{ color: "{ink}", Opacity: "30%" }, 0.3],
    [{ color: "rgb(68 85 102 / 0.5)", opacity: 0.5 }, 0.25],
    [{ color: "{veil}", opacity: 0.5 }, 0.251],
    [{ color: "{veil}", opacity: 1 }, 0.502],
    [{ color: "{veil}", colorAlpha: 0.1 }, 0.1],
  ])("%j has the alpha %d", (fields, alpha) => {
    const read = loadTokens({ ...base, a: shadow(fields) });
    const { color } = read.value("a");
    expect(color.components.map((channel) => Math.round(channel * 255))).toEqual([0x44, 0x55, 0x66]);
    expect(color.alpha).toBeCloseTo(alpha, 3);
    expect(read.codes).toEqual([]);
  });

  test("a border and a gradient's stop have one too", () => {
    const read = loadTokens({
      edge: { $type: "border", $value: { color: "#000", width: "1px", opacity: 0.2 } },
      sky: { $type: "gradient", $value: [{ color: "#000", position: 0, stopOpacity: 0.4 }] },
    });
    expect([read.value("edge").color.alpha, read.value("sky")[0].color.alpha]).toEqual([0.2, 0.4]);
  });

  const tokens = {
    ...base,
    a: shadow({ color: "{ink}", opacity: "{low}" }),
    b: shadow({ color: "#000", opacity: "0.5" }),
  };

  test.each([
    ["b", { color: "rgb(0 0 0 / 0.2)" }, { color: "#000", opacity: "0.2" }],
    ["b", { color: "#000", opacity: 0.5, blur: "9px" }, { color: "#000", opacity: "0.5", blur: "9px" }],
    ["a", { color: "{veil}", opacity: "{low}" }, { color: "{veil}", opacity: "{low}" }],
    ["a", { color: "{ink}" }, { color: "{ink}", opacity: 1 }],
  ])("export writes %s as %j in two keys", (id, fields, written) => {
    const { json } = patch({ "t.json": tokens }, set(id, shadow(fields).$value));
    expect(json["t.json"][id].$value).toEqual(shadow(written).$value);
  });

  test("an import makes no edit", async () => expect(await editsAfterImport(tokens)).toEqual([]));
});

describe("a key that is not applied", () => {
  test.each([
    ["shadow", { color: "#000", y: "1px" }],
    ["typography", { fontSize: "12px" }],
    ["border", { color: "#000", width: "1px" }],
    ["transition", { duration: "1s" }],
    ["dimension", { value: 1, unit: "px" }],
    ["duration", { value: 1, unit: "s" }],
    ["color", { hex: "#000000" }],
    ["color", { color: "#000000", opacity: 0.5 }],
    ["cubicBezier", { x1: 0, y1: 0, x2: 1, y2: 1 }],
    ["strokeStyle", { style: "solid" }],
    ["image", { url: "a.png" }],
  ])("inside a %s %j gets one warning for all its tokens", ($type, value) => {
    const token = { $type, $value: { ...value, boost: 2, description: "A note", mask: "none" } };
    const message = expect.stringMatching(/^a has the field "boost".* The same goes for b\.$/);
    expect(loadTokens({ a: token, b: token }).diagnostics).toMatchObject([{ code: "unused-key", message }]);
  });

  test("modify gets one warning, and each token that depends on one is named", () => {
    const modify = [{ type: "darken", amount: 0.1 }];
    const { diagnostics } = loadTokens({
      ink: { $value: "#445566" },
      deep: { $value: "{ink}", modify },
      deeper: { $value: "{ink}", modify },
      text: { $value: "{deep}" },
      edge: { $type: "border", $value: "1px solid {text}" },
    });
    expect(diagnostics.map(({ severity, token }) => `${severity} ${token}`).join()).toBe(
      "warning deep,info deeper,info text,info edge",
    );
    expect(diagnostics.at(-1).message).toContain('the "modify" of deep');
  });
});

describe("a dimension that is no length", () => {
  const of = (value: string) => ({ value, type: "dimension" });
  const tokens = { head: { fontWeight: of("600"), turn: of("90deg") } };

  test("an import makes no edit", async () => expect(await editsAfterImport(tokens)).toEqual([]));

  test("export writes its value under the file's own type", () => {
    const { json } = patch({ "t.json": tokens }, set("head.fontWeight", 700));
    expect(json["t.json"].head.fontWeight).toEqual(of("700"));
  });
});
