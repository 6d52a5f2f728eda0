// Lists each store into an array, in our code, that the engine has given up on specialising. Such a store is several
// times slower for the rest of the process. It reads V8's log of inline caches.
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { loadPolyfill } from "./libraries.js";
import { CONTENDERS, runOtherCallers } from "./programs/contenders.js";

if (process.argv[2]) await exercise(process.argv.slice(2));
else {
  // The polyfill's methods make native results through the code that the functions use, so the last is the hardest mix.
  for (const sides of [["classes"], ["polyfill"], ["classes", "polyfill"]]) {
    const found = genericStores(logOf(sides));
    console.log(
      `\n## Generic stores, with the functions and the ${sides.join(" and the ")}\n\n${found.join("\n") || "None."}`,
    );
  }
}

async function exercise(sides) {
  // First, as an application does. Changing a prototype later makes the engine drop what it has learnt.
  if (sides.includes("polyfill")) await loadPolyfill();
  const { default: functions } = await import("./suites/functions.js");
  const { inputs } = await import("./data.js");
  const works = Object.values(await functions.contenders.ours());
  for (const side of sides) await runOtherCallers(CONTENDERS[side]);
  for (const kind of functions.kinds) {
    for (const size of [8, 1000]) {
      const data = inputs(kind, size);
      for (const run of works.map((prepare) => prepare(data))) for (let i = 0; i < 30; i++) run?.();
    }
  }
}

function logOf(sides) {
  const folder = mkdtempSync(join(tmpdir(), "ruby-collections-"));
  const flags = ["--log-ic", "--log-code", "--no-logfile-per-isolate", `--logfile=${join(folder, "v8.log")}`];
  try {
    execFileSync(process.execPath, [...flags, fileURLToPath(import.meta.url), ...sides]);
    return readFileSync(join(folder, "v8.log"), "utf8")
      .split("\n")
      .map((line) => line.split(","));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

function genericStores(events) {
  const found = new Set();
  const code = [];
  for (const [event, ...fields] of events) {
    if (event === "code-creation") code.push({ start: Number(fields[3]), size: Number(fields[4]), name: fields[5] });
    if (event === "code-move") {
      const moved = code.findLast(({ start }) => start === Number(fields[0]));
      if (moved) code.push({ ...moved, start: Number(fields[1]) });
    }
    const [address, , line, , , state, , key, , reason] = fields;
    // A store under a name is into a plain object, which has as many layouts as its callers give it.
    if (event !== "KeyedStoreIC" || state !== "N" || !/^\d+$/.test(key)) continue;
    const { name = "" } = code.findLast(({ start, size }) => start <= address && address < start + size) ?? {};
    const [, caller, file] = /^(.*) file:.*\/(dist\/[^:]*)/.exec(name) ?? [];
    if (file && !name.includes("node_modules"))
      found.add(`- ${caller || "a closure"}, at ${file}:${line}${reason ? ` (${reason})` : ""}`);
  }
  return [...found];
}
