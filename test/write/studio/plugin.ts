// What the plugin Tokens Studio 2.11 makes of a folder, by the rules in its source. It uses none of Tessera's code.
import { converter, parse } from "culori";

const words = (text: string) => new Set(text.split(/\s+/));

const TYPES = words(`other color borderRadius sizing spacing text typography opacity borderWidth boxShadow fontFamilies
  fontWeights lineHeights fontSizes letterSpacing paragraphSpacing paragraphIndent textDecoration textCase composition
  dimension border asset boolean number`);

const sides = (lead: string) => ["", "Top", "Right", "Bottom", "Left"].map((side) => lead + side).join(" ");

const COMPOSITION_KEYS = words(`sizing width height minWidth maxWidth minHeight maxHeight spacing itemSpacing
  counterAxisSpacing verticalPadding horizontalPadding paddingTop paddingRight paddingBottom paddingLeft fill
  backgroundBlur ${sides("border")} ${sides("borderWidth")} borderColor borderRadius borderRadiusTopLeft
  borderRadiusTopRight borderRadiusBottomRight borderRadiusBottomLeft boxShadow opacity fontFamilies fontWeights fontSizes
  lineHeights typography letterSpacing paragraphSpacing textCase textDecoration dimension asset visibility verticalTrim
  text number rotation x y`);

/** A name in braces, or after a dollar. */
const REFERENCE = /\{([^{}]*)\}|\$([^\s,]+\w)/g;

const isObject = (value: unknown) => typeof value === "object" && value !== null && !Array.isArray(value);

const tokensIn = (node: object, path: string[] = []) =>
  "$value" in node
    ? [[path.join("."), node]]
    : Object.entries(node).flatMap(([name, child]) => tokensIn(child, [...path, name]));

/** What the plugin would pass over or stumble on in one token. */
function faultsOf({ $type, $value }): string[] {
  const fields = isObject($value) ? Object.entries($value) : [];
  return [
    TYPES.has($type) ? [] : `the type ${$type}`,
    $type === "boolean" && typeof $value !== "string" ? "a boolean that is not text" : [],
    /(^|":)null\b/.test(JSON.stringify($value)) ? "null" : [],
    $type === "typography"
      ? fields.filter(([, field]) => typeof field === "number").map(([key]) => `a number as ${key}`)
      : [],
    $type === "composition"
      ? fields.filter(([key]) => !COMPOSITION_KEYS.has(key)).map(([key]) => `the key ${key}`)
      : [],
  ].flat();
}

const { floor, ceil, round, trunc, abs, sqrt, pow, min, max } = Math;
const roundTo = (value: number, digits: number) => Number(value.toFixed(digits));
const FUNCTIONS = { floor, ceil, round, trunc, abs, sqrt, pow, min, max, roundTo };

/** Whether a formula with a unit is one that CSS's `calc()` takes. Its steps are reduced to L for a length and N for a number. */
function isCalc(text: string, unit: string) {
  let shape = text.replace(/-?[\d.]+([a-z%]*)/g, (_, own) => (own === "" ? "N" : own === unit ? "L" : "?"));
  const steps = [
    /(?<![a-z-])\(([LN])\)/,
    /(?<![*/] )([LN]) [*/] N/,
    /(?<![*/] )N \* (L)/,
    /(?<![*/+-] )([LN]) [+-] \1(?! [*/])/,
  ];
  for (;;) {
    const step = steps.find((each) => each.test(shape));
    if (!step) return shape === "L";
    shape = shape.replace(step, "$1");
  }
}

/** Text that cannot be computed stays as it is. A result without a unit has three decimals. */
function computed(text: string) {
  const unit = /(?<=\d)(px|rem|em|%)/.exec(text)?.[0] ?? "";
  const bare = text.replaceAll(unit, "");
  const isMath = /^[\d\s.,()*/+-]+$/.test(bare.replace(/[a-z]+(?=\()/gi, (name) => (name in FUNCTIONS ? "" : name)));
  if (!isMath || (unit && !isCalc(text, unit))) return text;
  try {
    const result = new Function(...Object.keys(FUNCTIONS), `return ${bare}`)(...Object.values(FUNCTIONS));
    return unit ? `${result}${unit}` : String(roundTo(result, 3));
  } catch {
    return text;
  }
}

/** `rgba()` also takes a hex colour and an alpha. */
export function channelsOf(text: string) {
  const [, hex, alpha] = /^rgba\((#\w+), ([\d.]+)\)$/.exec(text) ?? [];
  const color = converter("rgb")(parse(hex ?? text));
  return color && [color.r, color.g, color.b, alpha ? Number(alpha) : (color.alpha ?? 1)];
}

export function openInStudio(texts: Record<string, string>) {
  const json = (name: string) => JSON.parse(texts[`${name}.json`] ?? "");
  const themes = json("$themes");
  const sets = new Map<string, ReturnType<typeof tokensIn>>(
    json("$metadata").tokenSetOrder.map((name) => [name, tokensIn(json(name))]),
  );

  /**
   * The tokens while some themes are active. A set counts if one of them lists it, whether as a source or enabled. The
   * later set in `tokenSetOrder` wins, and where both values are objects it replaces only the fields that it has.
   */
  function activate(active) {
    const merged = new Map();
    for (const [set, tokens] of sets) {
      if (!active.some(({ selectedTokenSets }) => /^(source|enabled)$/.test(selectedTokenSets[set]))) continue;
      for (const [name, token] of tokens) {
        const under = merged.get(name)?.$value;
        const merges = isObject(under) && isObject(token.$value);
        merged.set(name, merges ? { ...token, $value: { ...under, ...token.$value } } : token);
      }
    }
    const dangling = new Set<string>();
    const modifierOf = (name: string) => merged.get(name)?.$extensions?.["studio.tokens"]?.modify;
    /** The tokens whose colour a modifier changes, which is not computed here. */
    const modified = new Set<string>();

    function resolved(value, chain: string[]) {
      if (Array.isArray(value)) return value.map((item) => resolved(item, chain));
      if (isObject(value))
        return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, resolved(item, chain)]));
      if (typeof value !== "string") return value;
      let text = value;
      for (const [whole, braced, dollared] of value.matchAll(REFERENCE)) {
        const name = braced ?? dollared ?? "";
        if (!merged.has(name) || chain.includes(name)) {
          dangling.add(`${chain.at(-1)} → ${name}`);
          continue;
        }
        const found = tokenValue(name, chain);
        if (typeof found !== "string" && typeof found !== "number") return found;
        text = text.replace(whole, () => String(found));
      }
      return computed(text);
    }
    function tokenValue(name: string, chain: string[]) {
      const modifier = modifierOf(name);
      if (modifier) for (const user of [...chain, name]) modified.add(user);
      resolved(modifier, [...chain, name]);
      return resolved(merged.get(name).$value, [...chain, name]);
    }
    const values = new Map(Array.from(merged.keys(), (name) => [name, tokenValue(name, [])]));
    return { values, modified, dangling: [...dangling] };
  }

  return {
    themes,
    activate,
    faults: [...sets.values()]
      .flat()
      .flatMap(([name, token]) => faultsOf(token).map((fault) => `${name} has ${fault}`)),
    /** The references that a theme does not resolve by itself. */
    dangling: () => themes.flatMap((theme) => activate([theme]).dangling.map((link) => `${theme.id}: ${link}`)),
  };
}
