import { css } from "./css/css.ts";
import { kotlin } from "./kotlin/kotlin.ts";
import { scss } from "./scss/scss.ts";
import { swiftui } from "./swiftui/swiftui.ts";
import { tailwind } from "./tailwind/tailwind.ts";
import type { Target } from "./target.ts";
import { ts } from "./ts/ts.ts";
import { vue } from "./vue/vue.ts";

export const TARGETS: readonly Target[] = [css, swiftui, kotlin, vue, scss, ts, tailwind];

export const DEFAULT_PLATFORMS: readonly string[] = ["css", "swiftui", "kotlin"];
