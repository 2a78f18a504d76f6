/** Figma would refuse this too. The message is Figma's where that is known, and ends with the rule's id. */
export function refuse(rule: string, message: string): never {
  throw new Error(`${message} (${rule})`);
}

/** Figma may well accept this, but the simulator cannot say what it would do. */
export class NotModelled extends Error {
  constructor(what: string) {
    super(`the simulator does not model ${what}`);
  }
}

export function notModelled(what: string): never {
  throw new NotModelled(what);
}
