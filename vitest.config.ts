import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";
import { BaseSequencer } from "vitest/node";

const source = (path: string) => fileURLToPath(new URL(path, import.meta.url));

const SLOWEST = /tests\/(cruby\/methods|types\/|robustness\/sweep|programs\/)|examples\/examples/;

/** A fresh clone has no past timings. If a slow file started last, the other cores would wait for it. */
class SlowestFirst extends BaseSequencer {
  override async sort(files) {
    const isSlow = ({ moduleId }) => Number(SLOWEST.test(moduleId));
    return (await super.sort(files)).sort((a, b) => isSlow(b) - isSlow(a));
  }
}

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
    // Every core is busy with a worker, so background threads only add work. Most of CRuby is never called.
    execArgv: ["--single-threaded-gc", "--min-semi-space-size=32", "--wasm-lazy-compilation"],
    sequence: { sequencer: SlowestFirst },
    testTimeout: 180_000,
    hookTimeout: 180_000,
  },
});
