import { resolverOf } from "../../library.ts";

const token = ($type: string, $value: unknown, more = {}) => ({ $type, $value, ...more });
const composition = (name: string, rest: object) => ({ $type: "composition", name, ...rest });

export const HOSTILE_TEXT = `</template></script></style> {{ boom() }} "it's" \\ &lt; \${x}\n  two`;

const chip = composition("Chip", {
  props: {
    tone: ["plain", "strong"],
    edge: ["plain", "strong"],
    state: ["default", "hover", "focus", "active", "disabled", "loading"],
  },
  structure: {
    class: "chip",
    element: "button",
    children: [
      { tag: "TEXT", class: "label", text: "Go" },
      { tag: "INSTANCE", class: "mark", component: "Dot" },
    ],
  },
  styles: {
    chip: { direction: "row", padding: "{gap} * 2", fill: "{secret}", width: 200 },
    label: { typography: "{body}", fontWeight: 700, widthType: "fill" },
    mark: { visible: false, fill: "#0000ff" },
  },
  adapters: [
    { when: { tone: "strong" }, styles: { chip: { direction: "column", stroke: "{ink}" }, mark: { visible: true } } },
    { when: { edge: "strong" }, styles: { chip: { strokeBottomWidth: 3 }, label: { typography: "{body}" } } },
    { when: { state: "default" }, styles: { chip: { opacity: 0.9 } } },
    { when: { state: "hover" }, styles: { chip: { borderRadius: 1 } } },
    { when: { state: "focus" }, styles: { chip: { borderRadius: 2 } } },
    { when: { state: "active" }, styles: { chip: { opacity: 0.3 } } },
    { when: { state: "disabled" }, styles: { chip: { opacity: 0.4 } } },
    { when: { state: "loading" }, styles: { chip: { opacity: 0.5 }, label: { characters: "Wait" } } },
  ],
});

const panel = composition("Panel", {
  props: { tone: ["plain", "loud"], state: ["default", "hover", "disabled"] },
  componentProperties: { mark: { type: "INSTANCE_SWAP", default: "Dot" } },
  structure: {
    class: "panel",
    children: [
      { tag: "TEXT", class: "title", element: "h2", text: "Title" },
      { tag: "INSTANCE", class: "mark", swap: "mark" },
      { tag: "INSTANCE", class: "action", component: "Chip", props: { state: "disabled", tone: "strong" } },
      { tag: "SLOT", class: "body" },
    ],
  },
  styles: { title: { fill: "{ink}" } },
  adapters: [
    { when: { tone: "loud" }, styles: { title: { fill: "#ff0000" } } },
    { when: { state: ["hover", "disabled"] }, styles: { panel: { gap: 5 } } },
  ],
});

const awkward = composition("2 </script> transition", {
  $description: HOSTILE_TEXT,
  props: { class: ["a'b", '"{{x}}"', "constructor"], "2 x": ["a b", "a-b"] },
  componentProperties: {
    default: { type: "TEXT", default: HOSTILE_TEXT },
    key: { type: "BOOLEAN", default: true },
    "🎨": { type: "TEXT", default: "" },
  },
  structure: {
    class: '1"} body {',
    element: "script",
    children: [
      { tag: "TEXT", class: "__proto__", text: HOSTILE_TEXT, visible: "key" },
      { tag: "TEXT", class: "proto", text: "default" },
    ],
  },
  styles: { proto: { fontFamily: ["v-bind(boom)", "</style>"] } },
  adapters: [
    { when: { class: '"{{x}}"' }, styles: { '1"} body {': { opacity: 0.5 } } },
    { when: { "2 x": "a b" }, styles: { '1"} body {': { padding: 1 } } },
    { when: { "2 x": "a-b" }, styles: { '1"} body {': { padding: 2 } } },
  ],
});

export const KIT = resolverOf(
  {
    ink: token("color", "#102030"),
    gap: token("spacing", "4px"),
    secret: token("color", "#ffffff", { $private: true }),
    body: token("typography", { fontFamily: "Inter", fontSize: "14px", fontWeight: 400, lineHeight: 1.5 }),
    dot: composition("Dot", { structure: { class: "dot" }, styles: { dot: { direction: "row", fill: "#00ff00" } } }),
    chip,
    panel,
    awkward,
    user: composition("Transition", {
      structure: { children: [{ tag: "INSTANCE", component: "{awkward}", props: { default: HOSTILE_TEXT } }] },
    }),
  },
  {
    theme: { light: {}, dark: { secret: token("color", "#000000", { $private: true }) } },
    density: { roomy: {}, compact: { gap: token("spacing", "1px") } },
  },
);
