// The root package holds a copy of every package's build, with their imports of each other turned into relative paths.
// All of its entries then share one copy of each class.
import { cpSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { PACKAGES, parse } from "./rollup.shared.js";

const IMPORT = /(?<=(?:from |import |require\(|import\()['"])@ruby-collections\/[\w/-]+(?=['"]\)?[;.])/g;

function makeImportsRelative(folder, toRoot) {
  for (const file of readdirSync(folder).filter((name) => /\.(c?js|d\.cts)$/.test(name))) {
    const extension = file.endsWith(".js") ? "js" : "cjs";
    const relative = (id) => `${toRoot}/${parse(id).name}/${parse(id).entry}.${extension}`;
    writeFileSync(`${folder}/${file}`, readFileSync(`${folder}/${file}`, "utf8").replace(IMPORT, relative));
  }
}

makeImportsRelative("dist", ".");
for (const name of PACKAGES) {
  cpSync(`packages/${name}/dist`, `dist/${name}`, { recursive: true });
  makeImportsRelative(`dist/${name}`, "..");
}
