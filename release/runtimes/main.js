import * as library from "../../dist/index.js";
import "../../dist/polyfill/index.js";
import { smoke } from "./smoke.js";

console.log(
  JSON.stringify({
    runtime: process.versions.bun ? "Bun" : `Node ${parseInt(process.versions.node)}`,
    ...smoke(library),
  }),
);
