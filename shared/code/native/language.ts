import type { NativeName } from "../../names/native.ts";
import type { Axis } from "../../names/native-axes.ts";
import type { Form } from "./forms.ts";
import type { Syntax } from "./writer.ts";

/** What a native target tells the code that both share. */
export interface Language extends Syntax {
  /** For messages. */
  readonly label: string;
  readonly extension: string;
  /** A token has a constant for each of these that names it. */
  readonly names: readonly { readonly byId: ReadonlyMap<string, NativeName>; readonly prefers?: readonly Form[] }[];
  readonly axes: readonly Axis[];
  /** How a constant in the container `from` names another. */
  readonly refer: (to: NativeName, from: string) => string;
}
