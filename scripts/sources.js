import { fileURLToPath } from "node:url";

const source = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));

/** Where the source of each entry is, for tools that run it with no build. */
export const SOURCES = [
  { find: /^ruby-collections$/, replacement: source("src/index.ts") },
  { find: /^ruby-collections\/(array|hash)$/, replacement: source("packages/$1-ext/src/index.ts") },
  { find: /^ruby-collections\/testing$/, replacement: source("packages/core/src/testing.ts") },
  { find: /^@?ruby-collections\/([\w-]+)\/(.*)$/, replacement: source("packages/$1/src/$2.ts") },
  { find: /^@?ruby-collections\/([\w-]+)$/, replacement: source("packages/$1/src/index.ts") },
];

/** Where the build of each entry is. */
export const BUILDS = SOURCES.map(({ find, replacement }) => ({
  find,
  replacement: replacement.replace(/(?:packages[/\\]([^/\\]+[/\\]))?src[/\\]([^/\\]+)\.ts$/, "dist/$1$2.js"),
}));
