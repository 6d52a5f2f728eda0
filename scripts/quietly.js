// Usage: node scripts/quietly.js COMMAND... Shows what the command printed only if it fails.
import { spawnSync } from "node:child_process";

const { status, stdout, stderr } = spawnSync(process.argv.slice(2).join(" "), { shell: true, encoding: "utf8" });
if (status !== 0) console.error(stdout + stderr);
process.exitCode = status ?? 1;
