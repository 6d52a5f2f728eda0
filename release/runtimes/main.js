import * as testing from "../../dist/core/testing.js";
import * as library from "../../dist/index.js";
import "../../dist/polyfill/access.js";
import "../../dist/polyfill/active-support.js";
import "../../dist/polyfill/index.js";
import "../../dist/polyfill/set.js";
import { entryChecks, smoke } from "./smoke.js";

export const outcome = smoke(library, entryChecks(testing, library));

if (globalThis.process?.versions) {
  // On Bun and Deno, `process.env` looks like any plain object.
  library.deepFreeze({ env: process.env });
  process.env.STILL_OPEN = "yes";
  const runtime = process.versions.bun ? "Bun" : globalThis.Deno ? "Deno" : `Node ${parseInt(process.versions.node)}`;
  console.log(JSON.stringify({ runtime, ...outcome }));
}
