// Finds a given major version of Node. As a program, it runs a script on one: node scripts/other-node.js 24 FILE...
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const CACHE = fileURLToPath(new URL("../node_modules/.cache/", import.meta.url));

// conda-forge builds Node from its source. npm's `node` is a third party's copy, so it is the second choice.
const SOURCES = [
  {
    program: "bin/node",
    command: "micromamba",
    args: (folder, major) => [
      "create",
      "-qy",
      "-p",
      folder,
      "--override-channels",
      "-c",
      "conda-forge",
      `nodejs=${major}`,
    ],
  },
  {
    program: "node_modules/.bin/node",
    command: "npm",
    args: (folder, major) => ["install", "--silent", "--prefix", folder, `node@${major}`],
  },
];

/** Returns the path of a build that has the given global, and installs it first if need be. */
export function findNode(major, global = "process") {
  const test = `process.exit(process.version.startsWith("v${major}.") && globalThis.${global} ? 0 : 1)`;
  const suits = (path) => spawnSync(path, ["--eval", test]).status === 0;
  if (suits(process.execPath)) return process.execPath;
  for (const { program, command, args } of SOURCES) {
    const folder = join(CACHE, `node-${major}-${command}`);
    const path = join(folder, program);
    if (!existsSync(path)) spawnSync(command, args(folder, major), { stdio: ["ignore", "ignore", "inherit"] });
    if (suits(path)) return path;
  }
  throw new Error(`Node ${major} could not be installed, with micromamba or with npm.`);
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const [major, ...args] = process.argv.slice(2);
  process.exit(spawnSync(findNode(major), args, { stdio: "inherit" }).status ?? 1);
}
