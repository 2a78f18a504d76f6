interface Visit<T> {
  readonly node: T;
  readonly order: number;
  /** The earliest node still on the stack that this one leads back to. */
  reach: number;
  onStack: boolean;
  readonly edges: readonly T[];
  nextEdge: number;
}

/**
 * The strongly connected components of a graph, each after all that it leads to. This is Tarjan's algorithm with a
 * stack of its own, since a chain of aliases may be longer than the call stack is deep.
 */
export function componentsOf<T>(nodes: Iterable<T>, edgesOf: (node: T) => readonly T[]): T[][] {
  const visits = new Map<T, Visit<T>>();
  const [trail, stack, components]: [Visit<T>[], Visit<T>[], T[][]] = [[], [], []];
  const enter = (node: T): void => {
    const visit = { node, order: visits.size, reach: visits.size, onStack: true, edges: edgesOf(node), nextEdge: 0 };
    visits.set(node, visit);
    trail.push(visit);
    stack.push(visit);
  };

  for (const root of nodes) {
    if (!visits.has(root)) enter(root);
    for (let visit = trail.at(-1); visit; visit = trail.at(-1)) {
      const target = visit.edges[visit.nextEdge++];
      if (target !== undefined) {
        const seen = visits.get(target);
        if (!seen) enter(target);
        else if (seen.onStack) visit.reach = Math.min(visit.reach, seen.order);
        continue;
      }
      trail.pop();
      const parent = trail.at(-1);
      if (parent) parent.reach = Math.min(parent.reach, visit.reach);
      if (visit.reach !== visit.order) continue;
      const members = stack.splice(stack.lastIndexOf(visit));
      for (const member of members) member.onStack = false;
      components.push(members.map(({ node }) => node));
    }
  }
  return components;
}
