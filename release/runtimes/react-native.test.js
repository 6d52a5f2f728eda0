// Builds the smoke suite as a React Native app is built, and runs the bundle on Hermes.
import { cpSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { findNode } from "../../scripts/other-node.js";
import { ROOT, run, sandbox } from "../sandbox.js";
import { EXPECTED } from "./async-basics.js";
import { PASSED } from "./smoke.js";

const box = sandbox();
const project = box.emptyProject();
afterAll(box.remove);

const FILES = {
  "babel.config.js": 'module.exports = { presets: ["module:@react-native/babel-preset"] };',
  "metro.config.js": `module.exports = {
    cacheStores: [],
    maxWorkers: 1,
    resolver: { useWatchman: false },
    transformer: { babelTransformerPath: require.resolve("@react-native/metro-babel-transformer") },
  };`,
  // React Native supplies these two, and this build of Hermes does not.
  "globals.js": `globalThis.structuredClone = (map) => new Map(map);
    globalThis.TextEncoder = class {
      encode = (text) => Uint8Array.from(unescape(encodeURIComponent(text)), (byte) => byte.charCodeAt(0));
    };`,
  "index.js": `import "./globals.js";
    import { outcome } from "./release/runtimes/main.js";
    import { AsyncEnumerator } from "./dist/async/index.js";
    import { asyncBasics } from "./release/runtimes/async-basics.js";
    const lacks = ["species", "asyncIterator"].filter((name) => !(name in Symbol));
    asyncBasics(AsyncEnumerator).catch(String).then((async) => print(JSON.stringify({ ...outcome, async, lacks })));`,
};

const tool = (name) => join(project, "node_modules/.bin", name);

beforeAll(async () => {
  const metro = ["metro", "@react-native/babel-preset", "@react-native/metro-babel-transformer", "@babel/runtime@7"];
  await run(project, ["npm", "install", "hermes-engine-cli@0.12", "@babel/core@7", ...metro]);
  for (const folder of ["dist", "release/runtimes"])
    cpSync(join(ROOT, folder), join(project, folder), { recursive: true });
  for (const [name, text] of Object.entries(FILES)) writeFileSync(join(project, name), text);
  await run(project, [findNode(24), tool("metro"), "build", "index.js", "--out", "bundle.js", "--platform", "ios"]);
});

test("the smoke suite passes on Hermes, which lacks two of the symbols", async () => {
  const folder = { linux: "linux64-bin", darwin: "osx-bin", win32: "win64-bin" }[process.platform];
  const hermes = join(project, "node_modules/hermes-engine-cli", folder, "hermes");
  expect(JSON.parse(await run(project, [hermes, "-w", "bundle.js"]))).toEqual({
    ...PASSED,
    async: EXPECTED,
    lacks: ["species", "asyncIterator"],
  });
});
