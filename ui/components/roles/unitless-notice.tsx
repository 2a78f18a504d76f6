import type { JSX } from "preact";
import type { NumberCounts } from "../../../shared/workflow/roles.ts";
import { openRoles } from "../../state/roles.ts";
import { counted } from "../../wording.ts";
import { Notice } from "../notice.tsx";

/** Leads to the proposals, and once all are answered, back to the answers. */
export function UnitlessNotice({ open, answered }: NumberCounts): JSX.Element | null {
  if (open + answered === 0) return null;
  const link = (
    <button type="button" class="link" onClick={openRoles}>
      Review roles
    </button>
  );
  if (open === 0) {
    return (
      <p class="block muted reminder">
        {counted(answered, "number")} {answered === 1 ? "has" : "have"} an accepted role. {link}
      </p>
    );
  }
  return (
    <Notice tone="warning">
      <p>
        {counted(open, "number")} {open === 1 ? "has" : "have"} no unit, because Figma does not say what{" "}
        {open === 1 ? "it is" : "they are"} for. {link}
      </p>
    </Notice>
  );
}
