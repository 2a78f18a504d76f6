export interface Failure {
  /** One sentence for the user. */
  readonly message: string;
  /** For a bug report. */
  readonly details: string;
}

export function failureOf(message: string, error: unknown): Failure {
  if (!(error instanceof Error)) return { message, details: String(error) };
  // The frames of a minified bundle tell nobody anything.
  return { message, details: error.name === "Error" ? error.message : `${error.name}: ${error.message}` };
}
