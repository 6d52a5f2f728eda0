// pnpm packs, to resolve `workspace:`, and npm publishes, since trusted publishing is npm's own.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { addresses } from "./addresses.js";
import { run } from "./command.js";
import { PACKAGES } from "./rollup.shared.js";

/** Each comes after those that it depends on, so whatever is on the registry can be installed. */
const DIRECTORIES = [...PACKAGES.map((name) => `packages/${name}`), "."];

export const manifestIn = (directory) => JSON.parse(readFileSync(join(directory, "package.json"), "utf8"));

function isPublished(name, version) {
  try {
    return run("npm", ["view", `${name}@${version}`, "version"]) === version;
  } catch (error) {
    if (error.stderr?.includes("E404")) return false;
    throw error;
  }
}

/** The root goes last, so a version is whole once the registry has it. */
export const isWhole = (version) => isPublished(manifestIn(".").name, version);

function pack(directory, tarball) {
  const path = join(directory, "package.json");
  const original = readFileSync(path, "utf8");
  const manifest = JSON.parse(original);
  try {
    // Only the tarball gets the addresses, so that a fork publishes its own.
    // `prepare` is for an install from git. In a tarball, it would only make npm warn of an install script.
    const scripts = { ...manifest.scripts, prepare: undefined };
    writeFileSync(path, JSON.stringify({ ...manifest, scripts, ...addresses(process.env, directory) }, null, 2));
    run("npm", [
      "run",
      "-s",
      "pnpm",
      "--",
      "--dir",
      directory,
      "--config.ignore-scripts=true",
      "pack",
      "--out",
      tarball,
    ]);
  } finally {
    writeFileSync(path, original);
  }
}

/** Publishes each package of the build that the registry lacks. */
export function publish() {
  const scratch = mkdtempSync(join(tmpdir(), "ruby-collections-"));
  const tarball = join(scratch, "package.tgz");
  try {
    for (const directory of DIRECTORIES) {
      const { name, version } = manifestIn(directory);
      if (isPublished(name, version)) continue;
      pack(directory, tarball);
      run("npm", ["publish", tarball, "--access", "public"], "inherit");
    }
  } finally {
    rmSync(scratch, { recursive: true });
  }
}
