import { spawn } from "node:child_process";
import { once } from "node:events";

/** Starts a script as its README's command does. `ended` settles only when the process has left by itself. */
export function launch(script, ...args) {
  const child = spawn(process.execPath, ["--import", "tsx", script, ...args], { cwd: new URL(".", import.meta.url) });
  const output = { stdout: "", stderr: "" };
  for (const name of ["stdout", "stderr"]) child[name].setEncoding("utf8").on("data", (text) => (output[name] += text));
  const ended = once(child, "close").then(([status]) => ({ status, ...output }));

  async function printed(name, pattern) {
    const failed = ended.then(({ stderr }) =>
      Promise.reject(new Error(`It ended before printing ${pattern}: ${stderr}`)),
    );
    failed.catch(() => {});
    while (!pattern.test(output[name])) await Promise.race([once(child[name], "data"), failed]);
    return pattern.exec(output[name])[0];
  }

  return { ended, printed, interrupt: () => child.kill("SIGINT") };
}
