/** What keeps bad input from exhausting the machine. The plugin and the command refuse the same things. */
export const LIMITS = {
  /** Bytes of input, after unzipping. */
  bytes: 128 * 1024 * 1024,
  files: 10_000,
  /** Definitions, after `$extends`, `$ref` and YAML anchors are expanded. */
  definitions: 1_000_000,
  nesting: 100,
  /** Characters in one formula. */
  expression: 10_000,
  /** Operators in one formula. Each is a level of recursion for whatever walks it. */
  operators: 500,
  /** Characters in one string, after its references are replaced. */
  text: 1_000_000,
  /** Layers, stops or items in a value that another one takes in. */
  items: 10_000,
} as const;
