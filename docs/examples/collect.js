import { readdirSync, readFileSync } from "node:fs";

const root = new URL("../../", import.meta.url);
const filesIn = (folder, pattern) =>
  readdirSync(new URL(folder, root), { recursive: true })
    .filter((name) => pattern.test(name))
    .map((name) => folder + name.replaceAll("\\", "/"));
const PACKAGES = readdirSync(new URL("packages/", root));

function matches(path, pattern, clean) {
  const text = readFileSync(new URL(path, root), "utf8").replaceAll("\r\n", "\n");
  return [...text.matchAll(pattern)].map((match) => ({
    place: `${path}:${text.slice(0, match.index).split("\n").length}`,
    home: /^packages\/([\w-]+)/.exec(path)?.[1],
    code: clean(match[1]),
  }));
}

/** Every `@example` in the source, and every TypeScript block in the Markdown. */
export function collectExamples() {
  const sources = PACKAGES.flatMap((name) => filesIn(`packages/${name}/src/`, /^[^.]+\.ts$/));
  const pages = [
    "README.md",
    "CONTRIBUTING.md",
    "docs/playground/examples.md",
    ...PACKAGES.map((name) => `packages/${name}/README.md`),
    ...filesIn("docs/guides/", /\.md$/),
  ];
  // A fence with a second word, such as `typescript recipe`, is not a program by itself.
  return [
    ...sources.flatMap((path) => matches(path, /@example\n([^]*?)\*\//g, (code) => code.replace(/^ *\* ?/gm, ""))),
    ...pages.flatMap((path) => matches(path, /^```(?:ts|js|typescript|javascript)\n([^]*?)^```/gm, (code) => code)),
  ];
}
