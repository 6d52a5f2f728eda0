import { defineConfig } from "vitest/config";
import { BaseSequencer } from "vitest/node";
import { SOURCES } from "../sources.js";

/** A mutant's run ends at its first failure, so the quick tests in `packages` go before those in `tests`. */
class ByPath extends BaseSequencer {
  override async sort(files) {
    return files.toSorted((a, b) => a.moduleId.localeCompare(b.moduleId));
  }
}

// Each mutant runs the tests that reach it, so those that start CRuby or another process would take days.
export default defineConfig({
  resolve: { alias: SOURCES },
  test: {
    include: [
      "packages/{kernel,array-ext,hash-ext,async}/src/**/*.test.ts",
      "tests/models/*.test.ts",
      "tests/robustness/{deep,json,keys,lookups,messages,native-bases,other-objects,promises,prototypes,sources,steps}.test.ts",
      "tests/neighbours/collections.test.ts",
    ],
    // Stryker runs tests in a thread, which cannot change its time zone.
    exclude: ["tests/models/date-durations.test.ts"],
    sequence: { sequencer: ByPath },
    env: { RUNS: "10" },
    // These are slow, or fail once another file has loaded the polyfill into the shared process.
    testNamePattern: /^(?!.*(million|shared many times|prints, clones|bypasses the overrides))/,
    isolate: false,
    testTimeout: 60_000,
  },
});
