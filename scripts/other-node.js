// Finds a given major version of Node. As a program, it runs a script on the newest: node scripts/other-node.js 24 FILE...
import { existsSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { spawnSync } from "cross-spawn";

const CACHE = fileURLToPath(new URL("../node_modules/.cache/", import.meta.url));

// conda-forge builds Node from its source. npm's `node` is a third party's copy, so it is the second choice.
const SOURCES = [
  {
    program: process.platform === "win32" ? "node.exe" : "bin/node",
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
    program: `node_modules/node/bin/${process.platform === "win32" ? "node.exe" : "node"}`,
    command: "npm",
    args: (folder, major) => ["install", "--silent", "--prefix", folder, `node@${major}`],
  },
];

/** Gives the builds that have a global, and installs each when it is asked for. */
function* buildsOf(major, global) {
  const test = `process.exit(process.version.startsWith("v${major}.") && globalThis.${global} ? 0 : 1)`;
  const suits = (path) => spawnSync(path, ["--eval", test]).status === 0;
  if (suits(process.execPath)) yield process.execPath;
  for (const { program, command, args } of SOURCES) {
    const folder = join(CACHE, `node-${major}-${command}`);
    const path = join(folder, program);
    if (!existsSync(path)) spawnSync(command, args(folder, major), { stdio: ["ignore", "ignore", "inherit"] });
    if (suits(path)) yield path;
  }
}

function orRefuse(path, major) {
  if (path) return path;
  throw new Error(`Node ${major} could not be installed, with micromamba or with npm.`);
}

/** Returns the path of the first build that has the given global. */
export function findNode(major, global = "process") {
  const [first] = buildsOf(major, global);
  return orRefuse(first, major);
}

function findNewestNode(major) {
  const minorOf = (path) => Number(spawnSync(path, ["--version"], { encoding: "utf8" }).stdout.split(".")[1]);
  return orRefuse([...buildsOf(major, "process")].sort((a, b) => minorOf(b) - minorOf(a))[0], major);
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const [major, ...args] = process.argv.slice(2);
  process.exit(spawnSync(findNewestNode(major), args, { stdio: "inherit" }).status ?? 1);
}
