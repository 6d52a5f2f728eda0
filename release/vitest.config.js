import { defineConfig } from "vitest/config";

// These install packages and start other runtimes, so they are kept out of `npm test`.
export default defineConfig({
  test: { include: ["**/*.test.js"], testTimeout: 900_000, hookTimeout: 900_000, fileParallelism: false },
});
