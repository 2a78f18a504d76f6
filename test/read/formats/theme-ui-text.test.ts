import { expect, test } from "vitest";
import { exportTokens } from "../../../shared/workflow/export.ts";
import { load } from "../../library.ts";
import { TestDocument } from "../../workflow/document.ts";
import { add, patch, rename, set } from "../../write/patch/patching.ts";
import { px } from "../figma/documents.ts";

const heading = { fontFamily: "heading", fontSize: 2, fontWeight: "bold", lineHeight: "tight" };
const theme = {
  textStyles: {
    heading,
    caps: {
      fontFamily: "Inter",
      fontSize: 11,
      fontWeight: "bold",
      textTransform: "uppercase",
      letterSpacing: "wide.x",
    },
    page: { title: { variant: "textStyles.heading", fontSize: "3rem" } },
  },
  fonts: { heading: "Inter" },
  fontSizes: [12, 14, 20],
  fontWeights: { bold: { __default: 600 } },
  lineHeights: { tight: 1.25 },
  letterSpacings: { wide: { x: "0.1em" } },
};

test("a text style looks its fields up in the scales, and builds on its variant", () => {
  const read = load({ "theme.json": theme });
  expect(read.codes).toEqual([]);
  const font = { fontFamily: "Inter", fontWeight: 600, lineHeight: 1.25 };
  expect(read.value("textStyles.heading")).toEqual({ ...font, fontSize: px(20) });
  expect(read.value("textStyles.page.title")).toEqual({ ...font, fontSize: { value: 3, unit: "rem" } });
  expect(read.value("textStyles.caps")).toMatchObject({
    fontSize: px(11),
    textCase: "uppercase",
    letterSpacing: { value: 0.1, unit: "em" },
  });
});

test("the scales may lie in another file, and what a typography cannot hold is said", () => {
  const textStyles = { lead: { fontSize: [1, 2], color: "muted" }, plain: { color: "muted" } };
  const read = load({ "a.json": { textStyles }, "b.json": { fontSizes: [12, 14, 20] } });
  expect(read.value("textStyles.lead").fontSize).toEqual(px(14));
  expect(read.diagnostics.map(({ code, token }) => `${code} ${token}`)).toEqual([
    "not-a-token textStyles.plain",
    "unsupported-key textStyles.lead",
    "unused-key textStyles.lead",
  ]);
});

const linked = {
  fontFamily: "{fonts.heading}",
  fontWeight: "{fontWeights.bold.$root}",
  lineHeight: "{lineHeights.tight}",
};

test.each([
  [{ fontSize: "{fontSizes.0}" }, { fontSize: 0 }],
  [{ fontSize: "18px" }, { fontSize: "18px" }],
  [{ fontSize: "2px" }, { fontSize: "2px" }],
  [{ fontSize: "{fontSizes.2}", lineHeight: "24px" }, { lineHeight: "24px" }],
])("export writes %j as %j", (fields, written) => {
  const { json } = patch({ "theme.json": theme }, set("textStyles.heading", { ...linked, ...fields }));
  expect(json["theme.json"]).toEqual({
    ...theme,
    textStyles: { ...theme.textStyles, heading: { ...heading, ...written } },
  });
});

test("a new field that would also reach the style's variants is left out", () => {
  const value = { ...linked, fontSize: "{fontSizes.2}", textCase: "uppercase" };
  const { texts, leftOut } = patch({ "theme.json": theme }, set("textStyles.heading", value));
  expect([texts, leftOut.length]).toEqual([{}, 1]);
});

test("export keeps the other breakpoints, adds a style, and follows renames", () => {
  const { json, leftOut } = patch(
    { "theme.json": { ...theme, textStyles: { ...theme.textStyles, lead: { fontSize: [0, 2] } } } },
    set("textStyles.lead", { fontSize: "{fontSizes.1}" }),
    add("textStyles.note", "typography", { fontSize: "{fontSizes.0}", fontWeight: 300, textCase: "uppercase" }),
    rename("lineHeights.tight", "lineHeights.snug"),
    rename("textStyles.heading", "textStyles.head"),
  );
  expect(leftOut).toEqual([]);
  expect(json["theme.json"].textStyles).toMatchObject({
    lead: { fontSize: [1, 2] },
    note: { fontSize: 0, fontWeight: 300, textTransform: "uppercase" },
    head: { lineHeight: "snug" },
    page: { title: { variant: "textStyles.head" } },
  });
});

test("they are text styles in Figma, and an edit there changes one field", async () => {
  const document = new TestDocument();
  await document.import(theme);
  expect(exportTokens(await document.open()).changes).toEqual([]);
  const styles = await document.figma.getLocalTextStylesAsync();
  const caps = styles.find(({ name }) => name === "textStyles/caps");
  await document.figma.loadFontAsync(caps.fontName);
  caps.fontSize = 13;
  const [file] = exportTokens(await document.open()).files;
  expect(JSON.parse(new TextDecoder().decode(file.bytes)).textStyles.caps).toEqual({
    ...theme.textStyles.caps,
    fontSize: 13,
  });
});
