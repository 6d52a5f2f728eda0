import { execFile } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";

export const ROOT = fileURLToPath(new URL("..", import.meta.url));

// Without what the npm script that started us has set, so that each command runs as it would for a user.
const inherited = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^(npm_|INIT_CWD|NODE_PATH|VITEST)/.test(name)),
);

/** Runs a command, and returns what it printed. */
export async function run(cwd, [command, ...args], env = {}) {
  try {
    return (
      await promisify(execFile)(command, args, { cwd, env: { ...inherited, ...env }, maxBuffer: 1e8 })
    ).stdout.trim();
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout}`, { cause: error });
  }
}

/** A folder outside the checkout. */
export function sandbox() {
  const path = mkdtempSync(join(tmpdir(), "ruby-collections-"));
  return {
    path,
    remove: () => rmSync(path, { recursive: true, force: true }),
    emptyProject() {
      const project = mkdtempSync(join(path, "project-"));
      writeFileSync(join(project, "package.json"), "{}");
      return project;
    },
  };
}
