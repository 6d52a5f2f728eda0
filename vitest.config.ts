import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const source = (path: string) => fileURLToPath(new URL(path, import.meta.url));

export default defineConfig({
  resolve: {
    // Tests that need the build start a process, or load it from dist by path.
    alias: [
      { find: /^ruby-collections$/, replacement: source("src/index.ts") },
      { find: /^@ruby-collections\/([\w-]+)\/(.*)$/, replacement: source("packages/$1/src/$2.ts") },
      { find: /^@ruby-collections\/([\w-]+)$/, replacement: source("packages/$1/src/index.ts") },
    ],
  },
  test: {
    include: ["{packages/*/src,tests,docs,examples}/**/*.test.{ts,js}"],
    maxWorkers: "100%",
    testTimeout: 180_000,
    hookTimeout: 180_000,
  },
});
