// `npm run dev`: the tests that work on the source. The comparison with CRuby is there for its reach, with few cases of each method.
import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";
import all, { onSource } from "../vitest.config.js";

const units = all.test.projects.filter(({ test }) => test.name.startsWith("unit"));
const methods = onSource("methods", ["tests/cruby/methods.test.ts"], { env: { RUNS: "3" } });

export default defineConfig({
  root: fileURLToPath(new URL("..", import.meta.url)),
  test: { ...all.test, projects: [methods, ...units], reporters: "dot", bail: 1 },
});
