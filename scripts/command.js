// On Windows, npm is a batch file, which Node's own spawn refuses.
import { spawnSync } from "cross-spawn";

/** Runs a command, and returns what it printed. If it fails, the error has its `stderr`. */
export function run(command, args, stdio = "pipe") {
  const { status, stdout, stderr, error } = spawnSync(command, args, { encoding: "utf8", stdio });
  if (status === 0) return stdout?.trim();
  throw Object.assign(new Error(`${command} ${args.join(" ")} failed\n${stderr ?? ""}`, { cause: error }), { stderr });
}
