// Checks a user's file against the build.
import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { SKIP_SLOWEST, THOROUGH } from "../settings.js";

const FOLDERS = {
  "TypeScript 7": "../../scripts/typescript-7/node_modules/typescript",
  "TypeScript 6": "../../node_modules/typescript",
  "TypeScript 5.4": "../node_modules/typescript-5.4",
};

export const NEWEST = "TypeScript 7";
const OLDER = SKIP_SLOWEST ? ["TypeScript 5.4"] : ["TypeScript 6", "TypeScript 5.4"];
export const COMPILERS = THOROUGH ? [NEWEST, ...OLDER] : [NEWEST];

export const SETTINGS = {
  strict: true,
  noUncheckedIndexedAccess: true,
  skipLibCheck: true,
  types: [],
  module: "NodeNext",
  target: "ES2022",
};

// The older compilers run on Node. With every core busy, these save a fifth of their time.
const ENGINE = ["--no-turbo-inlining", "--single-threaded-gc", "--min-semi-space-size=64"];

const USERS = fileURLToPath(new URL(".users/", import.meta.url));

/** Compiles a project. Returns the errors as they are printed, the file and line of each, and the cost. */
export function compile(compiler, config, ...flags) {
  const tsc = fileURLToPath(new URL(`${FOLDERS[compiler]}/bin/tsc`, import.meta.url));
  // With several checkers, each would count the same instantiations again.
  const threads = compiler === NEWEST ? ["--checkers", "1"] : [];
  const args = [
    ...ENGINE,
    tsc,
    "--project",
    config,
    "--pretty",
    "false",
    "--extendedDiagnostics",
    ...threads,
    ...flags,
  ];
  const cwd = dirname(config);
  const { stdout, stderr } = spawnSync(process.execPath, args, { cwd, encoding: "utf8", maxBuffer: Infinity });
  const [report, figures] = stdout.split(/^Files:/m);
  if (!figures) throw new Error(`${compiler} did not finish:\n${stdout}${stderr}`);
  const found = [...report.matchAll(/^(?:(.*)\((\d+),\d+\): )?error TS\d+: (.*(?:\n .*)*)/gm)];
  const files = new Set(found.map(([, file]) => file).filter(Boolean));
  const texts = new Map([...files].map((file) => [file, readFileSync(resolve(cwd, file), "utf8").split("\n")]));
  return {
    errors: found.map((match) => match[3]),
    files: found.map(([, file]) => file && resolve(cwd, file)),
    lineNumbers: found.map(([, , line]) => Number(line)),
    lines: found.map(([, file, line]) => texts.get(file)?.[line - 1]),
    instantiations: Number(/Instantiations:\s*(\d+)/.exec(figures)[1]),
  };
}

/** The same for some files, given as texts by their paths. */
export function compileFiles(compiler, files, options = {}) {
  mkdirSync(USERS, { recursive: true });
  const folder = mkdtempSync(USERS);
  const config = JSON.stringify({ compilerOptions: { ...SETTINGS, noEmit: true, ...options } });
  try {
    for (const [path, text] of Object.entries({ ...files, "tsconfig.json": config })) {
      mkdirSync(dirname(join(folder, path)), { recursive: true });
      writeFileSync(join(folder, path), text);
    }
    return compile(compiler, join(folder, "tsconfig.json"));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** The same for the text of one file. */
export const check = (compiler, text, options = {}) => compileFiles(compiler, { "user.ts": text }, options);
