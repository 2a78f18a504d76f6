interface Named {
  readonly name: string;
}

/** The name of a duplicate: the original's, with the first number from 2 that no sibling has. */
export function copyName({ name }: Named, siblings: readonly Named[]): string {
  const taken = new Set(siblings.map((sibling) => sibling.name));
  let number = 2;
  while (taken.has(`${name} ${number}`)) number++;
  return `${name} ${number}`;
}
