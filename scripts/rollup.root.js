import { bundle, PACKAGES, script } from "./rollup.shared.js";

// The root package holds a build of every package, with their imports of each other turned into relative paths.
// All of its entries then share one copy of each class.
export default [
  ...bundle(".", "dist", "."),
  ...PACKAGES.flatMap((name) => bundle(`packages/${name}`, `dist/${name}`, "..")),
  ...script("packages/polyfill", "dist/polyfill"),
];
