import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["**/*.test.ts"],
    exclude: ["**/node_modules/**", "dist/**"],
    maxWorkers: "100%",
    setupFiles: ["scripts/seed.support.ts"],
    // Generous, because no test asserts a time: this only ends one that hangs.
    testTimeout: 180_000,
    hookTimeout: 180_000,
  },
});
