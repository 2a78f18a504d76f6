import { css } from "./css/css.ts";
import type { Target } from "./target.ts";

export const TARGETS: readonly Target[] = [css];

export const DEFAULT_PLATFORMS: readonly string[] = ["css", "swiftui", "kotlin"];
