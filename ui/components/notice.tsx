import { Button, IconCheck16, IconInfo16, IconWarning16 } from "@create-figma-plugin/ui";
import type { ComponentChildren, JSX } from "preact";
import type { Severity } from "../../shared/model/diagnostic.ts";
import type { Failure } from "../state/failure.ts";
import { CopyButton } from "./controls.tsx";

type Tone = Severity | "success";

const ICONS = { error: IconWarning16, warning: IconWarning16, info: IconInfo16, success: IconCheck16 };

export function ToneIcon({ tone }: { readonly tone: Tone }): JSX.Element {
  const Icon = ICONS[tone];
  return (
    <span class={`tone-icon ${tone}`} role="img" aria-label={tone}>
      <Icon />
    </span>
  );
}

export function Notice({ tone, children }: { tone: Tone; children: ComponentChildren }): JSX.Element {
  return (
    <div class={`notice ${tone}`} role={tone === "error" ? "alert" : "status"}>
      <ToneIcon tone={tone} />
      <div class="stack">{children}</div>
    </div>
  );
}

export function FailureNotice({ failure, onRetry }: { failure: Failure; onRetry?: () => void }): JSX.Element {
  return (
    <Notice tone="error">
      <p>{failure.message}</p>
      <pre class="details">{failure.details}</pre>
      <div class="buttons">
        {onRetry && (
          <Button secondary onClick={onRetry}>
            Try again
          </Button>
        )}
        <CopyButton label="Copy details" text={() => `${failure.message}\n${failure.details}`} />
      </div>
    </Notice>
  );
}
