import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";

const folder = mkdtempSync(join(tmpdir(), "explore-"));
afterAll(() => rmSync(folder, { recursive: true }));

const explore = (...args) => spawnSync(process.execPath, ["examples/explore.js", ...args], { encoding: "utf8" });

function saved(content) {
  writeFileSync(join(folder, "data.json"), content);
  return join(folder, "data.json");
}

test("by default it shows a success, a failure with its path, and slices", () => {
  const { stdout, status } = explore();
  expect(status).toBe(0);
  expect(stdout).toContain('=> "ruby"');
  expect(stdout).toContain('KeyError: key not found: "keywodrs" (at keywodrs). Did you mean "keywords"?');
  expect(stdout).toContain('=> ["keywords", "description", "version"]');
});

test.for(["utf8", "utf16le"])("it reads %s with a byte-order mark, and digits as an index or a key", (encoding) => {
  const file = saved(Buffer.from('\ufeff{"a": [{"0": "é"}]}', encoding));
  expect(explore(file, "a", "-1", "0").stdout).toContain('digStrict(data, "a", -1, "0")\n    => "é"');
});

test("a path that fails says where, and sets the exit status", () => {
  const { stdout, status } = explore(saved('{"db": {"host": 1}}'), "db", "hots");
  expect(stdout).toContain('(at db.hots). Did you mean "host"?');
  expect(status).toBe(1);
});

test.for([undefined, "{\n oops\n}", "", "7"])("a missing or malformed file (%j) gets one line", (content) => {
  const { stdout, stderr, status } = explore(content === undefined ? join(folder, "none.json") : saved(content));
  expect([stdout, status]).toEqual(["", 1]);
  expect(stderr).toMatch(/^Cannot read .* as JSON: .+\n$/);
});
