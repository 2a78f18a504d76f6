import type { Target } from "./target.ts";

export const TARGETS: readonly Target[] = [];

export const DEFAULT_PLATFORMS: readonly string[] = ["css", "swiftui", "kotlin"];
