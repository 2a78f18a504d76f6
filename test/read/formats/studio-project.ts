// Short ways to write a Tokens Studio project.
export const number = (value: number | string) => ({ value, type: "number" });
export const numbers = (values: Record<string, number | string>) =>
  Object.fromEntries(Object.entries(values).map(([name, value]) => [name, number(value)]));

/** A set whose name starts with `~` is a source. */
export const theme = (group: string | undefined, name: string, ...sets: string[]) => ({
  name,
  group,
  selectedTokenSets: Object.fromEntries(
    sets.map((set) => [set.replace("~", ""), /^~/.test(set) ? "source" : "enabled"]),
  ),
});

export const project = (sets: Record<string, object>, $themes: object[], tokenSetOrder = Object.keys(sets)) => ({
  ...sets,
  $themes,
  $metadata: { tokenSetOrder },
});

export const asFolder = (file: object) =>
  Object.fromEntries(Object.entries(file).map(([name, content]) => [`${name}.json`, content]));
