/** Why an edit cannot be written. The message ends a sentence that starts "… is left out, because". */
export class Refusal extends Error {}

export function refuse(reason: string): never {
  throw new Refusal(reason);
}
