// What a test lets the product leave out. It comes from the input, and never from what the product reports.

/** Tokens by id, or by a narrow pattern with the number of tokens that it stands for. */
export type Exception = { readonly reason: string } & (
  | { readonly ids: readonly string[] }
  | { readonly pattern: RegExp; readonly count: number }
);

const covers = (exception: Exception, id: string) =>
  "ids" in exception ? exception.ids.includes(id) : exception.pattern.test(id);

export const isListed = (exceptions: readonly Exception[], id: string) =>
  exceptions.some((exception) => covers(exception, id));

/** A line for each token that is left out and not listed, and for each entry that excuses more or fewer than it says. */
export function against(exceptions: readonly Exception[], leftOut: Iterable<string>): string[] {
  const ids = [...new Set(leftOut)];
  const unlisted = ids.filter((id) => !isListed(exceptions, id)).map((id) => `${id} is left out, and is not listed`);
  const stale = exceptions.flatMap((exception) => {
    const found = ids.filter((id) => covers(exception, id));
    if ("ids" in exception) {
      const idle = exception.ids.filter((id) => !found.includes(id));
      if (exception.ids.length === 0) return `"${exception.reason}" lists nothing`;
      return idle.map((id) => `${id} is listed, and is not left out`);
    }
    const isExact = found.length > 0 && found.length === exception.count;
    return isExact ? [] : `${exception.pattern} excuses ${found.length}, and is listed for ${exception.count}`;
  });
  return [...unlisted, ...stale];
}
