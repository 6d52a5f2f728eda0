// `npm run record-release -- COMMIT` builds a commit in a temporary folder, and records what it offers.
import { execFileSync, execSync } from "node:child_process";
import { mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { describeBuild } from "./build.js";

const git = (...args) => execFileSync("git", args, { encoding: "utf8" }).trim();

if (process.argv.length !== 3) {
  console.error("usage: npm run record-release -- COMMIT");
  process.exit(2);
}
const commit = git("rev-parse", "--verify", `${process.argv[2]}^{commit}`).slice(0, 7);
const RECORDED = new URL("recorded/", import.meta.url);
const earlier = readdirSync(RECORDED);
const name =
  earlier.find((file) => file.endsWith(`-${commit}.json`)) ??
  `${String(earlier.length + 1).padStart(3, "0")}-${commit}.json`;
const folder = mkdtempSync(join(tmpdir(), "release-"));
try {
  git("clone", "--quiet", "--no-checkout", ".", folder);
  git("-C", folder, "checkout", "--quiet", commit);
  execSync("npm run -s prepare", { cwd: folder, stdio: "inherit" });
  writeFileSync(new URL(name, RECORDED), `${JSON.stringify(describeBuild(folder), null, 1)}\n`);
  console.log(`Recorded ${commit}. Commit tests/releases/recorded/${name}.`);
} finally {
  rmSync(folder, { recursive: true });
}
