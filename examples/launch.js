import { once } from "node:events";
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { spawn, spawnSync } from "cross-spawn";

const WINDOWS = process.platform === "win32";
const here = (path) => new URL(path, import.meta.url);

/** `ended` settles only when the process has left by itself. */
function watch(child) {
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

  return { ended, printed };
}

/** Starts an application without npm around it, so that a test can interrupt it and read its own exit status. */
export function launch(...args) {
  const node = ["--import", here("ctrl-c.js").href, fileURLToPath(here("start.js"))];
  const child = spawn(process.execPath, [...node, ...args], { stdio: ["ignore", "pipe", "pipe", "ipc"] });
  const interruptByMessage = () => child.connected && child.send("SIGINT");
  return { ...watch(child), interruptByMessage, interrupt: WINDOWS ? interruptByMessage : () => child.kill("SIGINT") };
}

/** Runs a command of an application's README, word for word, with `values` in place of its words in capitals. */
export function runFromReadme(name, index, values = {}) {
  const command = readFileSync(here(`${name}/README.md`), "utf8").match(/^npm run .*/gm)[index];
  const [npm, ...words] = command.split(" ").map((word) => values[word] ?? word);
  // This skips `preexample`, which would build again under the tests that are running.
  const env = { ...process.env, npm_config_ignore_scripts: "true", npm_config_update_notifier: "false" };
  const child = spawn(npm, words, { cwd: fileURLToPath(here("..")), env, detached: !WINDOWS });
  const stop = () =>
    WINDOWS ? spawnSync("taskkill", ["/pid", child.pid, "/t", "/f"]) : process.kill(-child.pid, "SIGINT");
  return { ...watch(child), stop };
}
