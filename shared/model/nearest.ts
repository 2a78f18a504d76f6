/** The candidate that `name` is most likely a slip for, if any is close. */
export function nearest(name: string, candidates: Iterable<string>): string | undefined {
  const wanted = name.toLowerCase();
  let best: string | undefined;
  let limit = Math.min(3, Math.floor(wanted.length / 3));
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - wanted.length) > limit) continue;
    const edits = distance(wanted, candidate.toLowerCase(), limit);
    if (edits > limit) continue;
    best = candidate;
    limit = edits - 1;
  }
  return best;
}

/** Levenshtein distance, given up as soon as it must exceed `limit`. */
function distance(a: string, b: string, limit: number): number {
  let above = Array.from({ length: b.length + 1 }, (_, index) => index);
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    let least = i;
    for (let j = 1; j <= b.length; j++) {
      const replace = (above[j - 1] ?? 0) + (a[i - 1] === b[j - 1] ? 0 : 1);
      const cell = Math.min(replace, (above[j] ?? 0) + 1, (row[j - 1] ?? 0) + 1);
      least = Math.min(least, cell);
      row.push(cell);
    }
    if (least > limit) return least;
    above = row;
  }
  return above[b.length] ?? 0;
}

/** ` Did you mean "css"?`, or nothing. */
export function suggestion(name: string, candidates: Iterable<string>, lead = ""): string {
  const known = [...candidates];
  const near = nearest(name, known) ?? known.find((candidate) => isAlike(name.toLowerCase(), candidate.toLowerCase()));
  return near === undefined ? "" : ` Did you mean "${lead}${near}"?`;
}

/** Edit distance misses swapped letters in a short word, and a word that is cut short or drawn out. */
function isAlike(a: string, b: string): boolean {
  const letters = (word: string): string => [...word].sort().join("");
  return letters(a) === letters(b) || (a.length > 2 && (a.startsWith(b) || b.startsWith(a)));
}
