/** Which of Figma's own facts about a token go into the files. Each is written unless it is `false`. */
export interface WriteOptions {
  readonly ids?: boolean;
  readonly scopes?: boolean;
  readonly codeSyntax?: boolean;
}
