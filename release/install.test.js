import { statSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, expect, test } from "vitest";
import { expectToRun } from "./consumer.js";
import { ROOT, run, sandbox } from "./sandbox.js";

const box = sandbox();
afterAll(box.remove);

async function expectToInstall(...source) {
  const project = box.emptyProject();
  await run(project, ["npm", "install", ...source]);
  await expectToRun(project, "ruby-collections");
}

test("the root's tarball is under 1 MB, installs, and works under import and require", async () => {
  const output = await run(ROOT, ["npm", "pack", "--silent", "--pack-destination", box.path]);
  const tarball = join(box.path, output.split("\n").at(-1));
  expect(statSync(tarball).size).toBeLessThan(1_000_000);
  await expectToInstall(tarball);
});

test("a git URL installs, and works under import and require", async () => {
  await expectToInstall(
    "--allow-git=all",
    `git+${pathToFileURL(ROOT).href}`.replace(/\/$/, "") + `#${await run(ROOT, ["git", "rev-parse", "HEAD"])}`,
  );
});
