/** A copy of a set with some members put in or taken out. */
export function withMembers<T>(set: Iterable<T> | undefined, members: Iterable<T>, present: boolean): Set<T> {
  const result = new Set(set);
  for (const member of members) {
    if (present) result.add(member);
    else result.delete(member);
  }
  return result;
}
