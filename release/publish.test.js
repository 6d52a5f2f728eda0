import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { expectToCompile, expectToRun, USES } from "./consumer.js";
import { startRegistry } from "./registry.js";
import { ROOT, run, sandbox } from "./sandbox.js";

const box = sandbox();
const clone = join(box.path, "clone");
const tool = (name) => join(ROOT, "release/node_modules/.bin", name);
const compilers = [];
let registry;

const published = async () =>
  Object.fromEntries(
    await Promise.all(
      Object.keys(USES).map(async (name) => [
        name,
        (await (await fetch(registry.url + name)).json())["dist-tags"].latest,
      ]),
    ),
  );

const WORKFLOW = {
  GITHUB_SERVER_URL: "https://git.example",
  GITHUB_REPOSITORY: "owner/name",
  SITE_URL: "https://site.example/",
};

async function release(env = { GITHUB_REPOSITORY: "" }) {
  // The guard against ever publishing anywhere else.
  for (const client of [["npm"], ["npm", "run", "-s", "pnpm", "--"]])
    expect(await run(clone, [...client, "config", "get", "registry"], registry.env)).toBe(registry.url);
  await run(clone, ["npm", "run", "release"], { ...registry.env, ...env });
}

beforeAll(async () => {
  registry = await startRegistry(box.path);
  await run(box.path, ["git", "clone", "--quiet", ROOT, clone]);
  await run(clone, ["npm", "run", "setup:packages"]);
  await release();
  for (const version of ["5.4", "latest"]) {
    const project = box.emptyProject();
    await run(project, ["npm", "install", `typescript@${version}`]);
    compilers.push(join(project, "node_modules/.bin/tsc"));
  }
});

afterAll(() => {
  registry?.stop();
  box.remove();
});

describe.for(Object.keys(USES))("%s, installed alone", (name) => {
  let project;
  beforeAll(async () => {
    project = box.emptyProject();
    await run(project, ["npm", "install", name], registry.env);
  });

  test("works from ESM and CommonJS", () => expectToRun(project, name));

  test("compiles on TypeScript 5.4 and the newest, under nodenext and bundler", async () => {
    for (const tsc of compilers) await expectToCompile(project, name, tsc);
  });

  test("holds only its build with source maps, a README and the licence", () => {
    const files = readdirSync(join(project, "node_modules", name), { recursive: true }).filter((file) =>
      /\.|LICENSE/.test(file),
    );
    expect(files.filter((file) => !/^dist\/.*\.(c?js|c?js\.map|d\.c?ts)$/.test(file)).sort()).toEqual([
      "LICENSE",
      "README.md",
      "package.json",
    ]);
    for (const file of files.filter((each) => /\.c?js$/.test(each))) expect(files).toContain(`${file}.map`);
  });

  test("is clean under publint and attw", async () => {
    const tarball = join(project, await run(project, ["npm", "pack", "--silent", name], registry.env));
    expect(await run(project, [tool("publint"), "run", tarball, "--strict"])).toContain("All good!");
    expect(await run(project, [tool("attw"), tarball, "--no-definitely-typed"])).toContain("No problems found");
  });
});

test.for([
  ["ruby-collections", "docs/guides/porting.md", ["ruby-collections"]],
  [
    "@ruby-collections/core",
    "packages/eslint-plugin/README.md",
    ["@ruby-collections/core", "@ruby-collections/eslint-plugin"],
  ],
])("with %s, the configuration in %s makes real ESLint report a trap", async ([library, page, ours]) => {
  const project = box.emptyProject();
  await run(project, ["npm", "install", ...ours], registry.env);
  expect(readdirSync(join(project, "node_modules")).filter((name) => /eslint|typescript/.test(name))).toEqual([]);
  await run(project, ["npm", "install", "--save-dev", "typescript"]);
  const steps = /^npm install --save-dev .*/m.exec(readFileSync(join(ROOT, page), "utf8"))[0].split(" ");
  await run(
    project,
    steps.filter((word) => !ours.includes(word)),
  );
  expect(await run(project, ["npx", "tsc", "--version"])).not.toMatch(/Version [56]\./);
  const files = {
    "eslint.config.mjs": /```mjs\n([^]*?)```/.exec(readFileSync(join(ROOT, page), "utf8"))[1],
    "tsconfig.json": JSON.stringify({ compilerOptions: { strict: true, module: "nodenext" } }),
    "main.mts": `import { RubyArray } from "${library}";\nRubyArray.of(0).reject((n) => n).join();\n[1].join();`,
  };
  for (const [name, text] of Object.entries(files)) writeFileSync(join(project, name), text);
  const failure = await run(project, ["npx", "eslint", "--format", "json", "main.mts"]).catch((error) => error.cause);
  expect(JSON.parse(failure.stdout)[0].messages.map(({ line, ruleId }) => [line, ruleId])).toEqual([
    [2, "ruby-collections/no-falsy-predicate"],
    [2, "ruby-collections/no-native-lookalike"],
  ]);
});

test("a changeset releases only the packages it names", async () => {
  const before = await published();
  writeFileSync(
    join(clone, ".changeset/trial.md"),
    '---\n"@ruby-collections/range": patch\n"ruby-collections": patch\n---\n\nA trial.\n',
  );
  await release(WORKFLOW);
  const after = await published();
  expect(Object.keys(after).filter((name) => after[name] !== before[name])).toEqual([
    "@ruby-collections/range",
    "ruby-collections",
  ]);
});

test("a package has the addresses of the workflow that released it, and none otherwise", async () => {
  const addressesOf = async (name) => {
    const { versions, "dist-tags": tags } = await (await fetch(registry.url + name)).json();
    return [versions[tags.latest].repository, versions[tags.latest].homepage];
  };
  const url = "git+https://git.example/owner/name.git";
  expect(await addressesOf("ruby-collections")).toEqual([{ type: "git", url }, WORKFLOW.SITE_URL]);
  expect(await addressesOf("@ruby-collections/range")).toEqual([
    { type: "git", url, directory: "packages/range" },
    WORKFLOW.SITE_URL,
  ]);
  expect(await addressesOf("@ruby-collections/kernel")).toEqual([undefined, undefined]);
  expect(readFileSync(join(clone, "package.json"), "utf8")).not.toContain("git.example");
});

test("the published package has no install script", async () => {
  const { versions } = await (await fetch(`${registry.url}ruby-collections`)).json();
  expect(Object.values(versions).filter(({ scripts }) => scripts?.prepare)).toEqual([]);
});

test("every pending changeset names the root package, which contains the others", () => {
  const pending = readdirSync(join(ROOT, ".changeset")).filter((file) => file.endsWith(".md"));
  expect(
    pending.filter(
      (file) => !/^["']?ruby-collections["']?:/m.test(readFileSync(join(ROOT, ".changeset", file), "utf8")),
    ),
  ).toEqual([]);
});
