/** Nine significant digits tell any two 32-bit floats apart. */
const MOST_DIGITS = 9;

/** The shortest decimal that Figma would store as the same 32-bit float: 1.149999976158142 gives 1.15. */
export function shortestFloat32(value: number): number {
  const stored = Math.fround(value);
  if (!Number.isFinite(stored)) return value;
  for (let digits = 1; digits < MOST_DIGITS; digits++) {
    const candidate = Number(stored.toPrecision(digits));
    if (Math.fround(candidate) === stored) return candidate;
  }
  return Number(stored.toPrecision(MOST_DIGITS));
}
