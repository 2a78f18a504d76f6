import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["test/**/*.test.ts"],
    globalSetup: ["test/browser/obtain-chromium.ts"],
    // Tests start processes, browsers and QuickJS. The limits catch a hang, never slowness.
    testTimeout: 300_000,
    hookTimeout: 300_000,
  },
});
