import { spawnSync } from "node:child_process";
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import { processError } from "@vitest/utils/error";
import * as library from "ruby-collections";
import { equalityTesters } from "@ruby-collections/core/testing";
import { describe, expect, test } from "vitest";

const require = createRequire(import.meta.url);

describe("vitest", () => {
  expect.addEqualityTesters(equalityTesters);
  require("./cases.cjs")({ test, expect, reportOf: (error) => processError(error).diff }, library);
});

test.for([[[]], [["-r", "ruby-collections/polyfill"]]])("Jest passes the same cases, with the flags %j", ([flags]) => {
  const cwd = fileURLToPath(new URL(".", import.meta.url));
  const config = JSON.stringify({ rootDir: cwd, testMatch: ["**/*.jest.cjs"], transform: {} });
  const jest = [require.resolve("jest/bin/jest"), "--runInBand", "--no-watchman", "--config", config];
  const { status, stderr } = spawnSync(process.execPath, [...flags, ...jest], {
    cwd,
    encoding: "utf8",
    timeout: 90_000,
  });
  expect(stderr).toMatch(/Tests: +10 passed, 10 total/);
  expect(status).toBe(0);
});
