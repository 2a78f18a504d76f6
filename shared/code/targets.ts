import { css } from "./css/css.ts";
import { scss } from "./scss/scss.ts";
import { tailwind } from "./tailwind/tailwind.ts";
import type { Target } from "./target.ts";
import { ts } from "./ts/ts.ts";

export const TARGETS: readonly Target[] = [css, scss, ts, tailwind];

export const DEFAULT_PLATFORMS: readonly string[] = ["css", "swiftui", "kotlin"];
