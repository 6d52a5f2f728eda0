import { execFileSync } from "node:child_process";

/** Runs a module in a fresh process, where `ruby-collections` is the build, and returns the JSON it prints. */
export function runNode(source: string, flags: string[] = []) {
  const cwd = new URL(".", import.meta.url);
  return JSON.parse(
    execFileSync(process.execPath, [...flags, "--input-type=module", "--eval", source], {
      cwd: new URL("..", cwd),
      encoding: "utf8",
      stdio: "pipe",
    }),
  );
}
