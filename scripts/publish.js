// Publishes each version that the registry lacks. pnpm packs, to resolve `workspace:`, and npm publishes, since trusted
// publishing is npm's own.
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { addresses } from "./addresses.js";
import { PACKAGES } from "./rollup.shared.js";

const npm = (args, stdio = "pipe") => execFileSync("npm", args, { encoding: "utf8", stdio });

function isPublished({ name, version }) {
  try {
    return npm(["view", `${name}@${version}`, "version"]).trim() === version;
  } catch (error) {
    if (error.stderr.includes("E404")) return false;
    throw error;
  }
}

const scratch = mkdtempSync(join(tmpdir(), "ruby-collections-"));
const tarball = join(scratch, "package.tgz");

for (const directory of [...PACKAGES.map((name) => `packages/${name}`), "."]) {
  const path = join(directory, "package.json");
  const original = readFileSync(path, "utf8");
  const manifest = JSON.parse(original);
  if (isPublished(manifest)) continue;
  try {
    // Only the tarball gets the addresses, so that a fork publishes its own.
    // `prepare` is for an install from git. In a tarball, it would only make npm warn of an install script.
    const scripts = { ...manifest.scripts, prepare: undefined };
    writeFileSync(path, JSON.stringify({ ...manifest, scripts, ...addresses(process.env, directory) }, null, 2));
    npm(["run", "-s", "pnpm", "--", "--dir", directory, "--config.ignore-scripts=true", "pack", "--out", tarball]);
  } finally {
    writeFileSync(path, original);
  }
  npm(["publish", tarball, "--access", "public"], "inherit");
}
rmSync(scratch, { recursive: true });
