import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["tests/{package,released,unit}/**/*.test.{ts,tsx,js,mjs}"],
    testTimeout: 120_000,
  },
});
