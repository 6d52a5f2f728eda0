import { defineConfig } from "vitest/config";
import { BaseSequencer } from "vitest/node";
import { BUILDS, SOURCES } from "./scripts/sources.js";

/** The last of these is the slowest. */
const SLOWEST = [
  /tests\/(cruby\/methods|types\/|releases\/|robustness\/sweep|programs\/|generics\/)|examples\/(examples|sync)/,
  /tests\/(types\/types|generics\/wrappers|neighbours\/typed)/,
  /tests\/releases\/releases/,
];

/** A fresh clone has no past timings. If a slow file started last, the other cores would wait for it. */
class SlowestFirst extends BaseSequencer {
  override async sort(files) {
    const rank = ({ moduleId }) => SLOWEST.findLastIndex((pattern) => pattern.test(moduleId));
    return (await super.sort(files)).sort((a, b) => rank(b) - rank(a));
  }
}

/** A project that tests the build. Node then loads it directly, which is quicker to start and to run than the source. */
function project(name: string, paths: string[], options = {}) {
  const include = paths.map((path) => (path.includes(".test.") ? path : `${path}/**/*.test.{ts,js}`));
  const server = { deps: { external: [/\/dist\//] } };
  return { extends: true, resolve: { alias: BUILDS }, test: { name, include, server, ...options } } as const;
}

export function onSource(...args: Parameters<typeof project>) {
  return { ...project(...args), resolve: { alias: SOURCES } };
}

/** Lets a project's files share a process, which then loads its dependencies only once. */
const SHARED = { isolate: false };

export default defineConfig({
  test: {
    projects: [
      // These two need no build. A test that patches the natives belongs in the second.
      onSource("unit", ["packages/!(eslint-plugin|polyfill)/src", "tests/models/!(sets).test.ts"], {
        ...SHARED,
        setupFiles: "tests/fresh-modules.ts",
      }),
      onSource("unit-patching", ["packages/polyfill/src", "tests/models/sets.test.ts"]),
      project("cruby", ["tests/cruby"]),
      project(
        "types",
        ["tests/types", "tests/api", "tests/releases", "packages/eslint-plugin/src", "tests/suggestions.test.ts"],
        SHARED,
      ),
      project("manual", ["docs", "examples"], SHARED),
      project("integration", [
        "tests/robustness",
        "tests/sources",
        "tests/neighbours/*.test.ts",
        "tests/neighbours/typed",
        "tests/!(suggestions).test.ts",
      ]),
      // `npm test` leaves this out. Where it repeats a test, tests/settings.ts says what it does more of.
      project(
        "thorough",
        [
          "tests/large",
          "tests/databases",
          "tests/generics",
          "tests/programs",
          "tests/neighbours/runners",
          "tests/neighbours/typed",
          "tests/cruby",
          "tests/models",
          "tests/types",
          "tests/releases",
          "tests/robustness/sweep.test.ts",
          "packages/core/src/array/fast.test.ts",
          "docs/examples/examples.test.js",
          "examples/checks.test.js",
        ],
        {
          env: { THOROUGH: "1" },
        },
      ),
    ],
    maxWorkers: "100%",
    // Every core is busy with a worker, so background threads only add work. Most of CRuby is never called.
    execArgv: ["--single-threaded-gc", "--min-semi-space-size=32", "--wasm-lazy-compilation"],
    sequence: { sequencer: SlowestFirst },
    testTimeout: 180_000,
    hookTimeout: 180_000,
  },
});
