import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { expectToCompile, expectToRun, USES } from "./consumer.js";
import { startRegistry } from "./registry.js";
import { ROOT, run, sandbox } from "./sandbox.js";

const box = sandbox();
const [clone, colleague, origin] = ["my clone", "colleague", "origin.git"].map((name) => join(box.path, name));
const NAMES = Object.keys(USES);
const tool = (name) => join(ROOT, "release/node_modules/.bin", name);
const compilers = [];
let registry, first, second;

const published = async () =>
  Object.fromEntries(
    await Promise.all(
      Object.keys(USES).map(async (name) => [
        name,
        (await (await fetch(registry.url + name)).json())["dist-tags"].latest,
      ]),
    ),
  );

const INTERNALS = /\b(toAAs|checkSyncBlock|className)\b/g;

const WORKFLOW = {
  GITHUB_SERVER_URL: "https://git.example",
  GITHUB_REPOSITORY: "owner/name",
  SITE_URL: "https://site.example/",
};

const AUTHOR = ["AUTHOR", "COMMITTER"].flatMap((role) => [
  [`GIT_${role}_NAME`, "Test"],
  [`GIT_${role}_EMAIL`, "test@example.com"],
]);
const git = (folder, ...args) => run(folder, ["git", ...args], Object.fromEntries(AUTHOR));
const allAt = (version) => Object.fromEntries(NAMES.map((name) => [name, version]));

/** Someone else commits to main. */
async function pushToMain(change) {
  await git(colleague, "pull", "--quiet");
  await change();
  await git(colleague, "add", "--all");
  await git(colleague, "commit", "--message", "A change");
  await git(colleague, "push", "--quiet");
}

async function release(env = { GITHUB_REPOSITORY: "" }) {
  // The guard against ever publishing anywhere else.
  for (const client of [["npm"], ["npm", "run", "-s", "pnpm", "--"]])
    expect(await run(clone, [...client, "config", "get", "registry"], registry.env)).toBe(registry.url);
  await run(clone, ["npm", "run", "release"], { ...registry.env, ...Object.fromEntries(AUTHOR), ...env });
}

beforeAll(async () => {
  registry = await startRegistry(box.path);
  await git(box.path, "init", "--bare", "--initial-branch=main", origin);
  // The checkout under test may be a shallow one.
  await git(origin, "config", "receive.shallowUpdate", "true");
  await git(ROOT, "push", origin, "HEAD:refs/heads/main");
  await git(box.path, "clone", origin, colleague);
  await git(box.path, "clone", "--config", "core.autocrlf=true", origin, clone);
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

test("a checkout with core.autocrlf, in a folder with a space, releases every package at one version", async () => {
  expect(await git(clone, "ls-files", "--eol")).not.toContain("w/crlf");
  first = (await published())["ruby-collections"];
  expect([await published(), await git(origin, "tag")]).toEqual([allAt(first), `v${first}`]);
});

describe.concurrent.for(NAMES)("%s, installed alone", (name) => {
  let project;
  beforeAll(async () => {
    project = box.emptyProject();
    await run(project, ["npm", "install", name], registry.env);
  });

  test("works from ESM and CommonJS", () => expectToRun(project, name));

  test("compiles on TypeScript 5.4 and the newest, under nodenext and bundler", async () => {
    for (const tsc of compilers) await expectToCompile(project, name, tsc);
  });

  test("holds only its build, a README and the licence", () => {
    const files = readdirSync(join(project, "node_modules", name), { recursive: true }).filter((file) =>
      /\.|LICENSE/.test(file),
    );
    expect(files.filter((file) => !/^dist\/.*\.(c?js|d\.c?ts)$/.test(file)).sort()).toEqual([
      "LICENSE",
      "README.md",
      "package.json",
    ]);
  });

  test("is clean under publint and attw", async () => {
    const tarball = join(project, await run(project, ["npm", "pack", "--silent", name], registry.env));
    expect(await run(project, [tool("publint"), "run", tarball, "--strict"])).toContain("All good!");
    expect(await run(project, [tool("attw"), tarball, "--no-definitely-typed"])).toContain("No problems found");
  });
});

test.concurrent.for([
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

test("if main moves during a release, nothing is recorded or published", async () => {
  await pushToMain(async () => {
    // The packages of this build cannot work with those of the first.
    for (const file of (await git(colleague, "grep", "-lE", INTERNALS.source, "packages")).split("\n"))
      writeFileSync(join(colleague, file), readFileSync(join(colleague, file), "utf8").replace(INTERNALS, "$&Renamed"));
    const changeset = '---\n"@ruby-collections/range": minor\n"ruby-collections": minor\n---\n\nA trial.\n';
    writeFileSync(join(colleague, ".changeset/trial.md"), changeset);
  });
  await git(clone, "pull", "--quiet");
  await pushToMain(() => writeFileSync(join(colleague, "moved.txt"), ""));
  await expect(release(WORKFLOW)).rejects.toThrow("nothing was published");
  expect([await published(), await git(origin, "tag")]).toEqual([allAt(first), `v${first}`]);
  expect(await git(clone, "status", "--porcelain")).toBe("");
});

test("a release that was cut off is finished from its own commit, though main has moved on", async () => {
  await git(clone, "pull", "--quiet", "--ff-only");
  registry.refused.add("@ruby-collections/range");
  await expect(release(WORKFLOW)).rejects.toThrow("403");
  registry.refused.clear();
  second = (await git(origin, "tag", "--points-at", "main")).slice(1);
  expect(await published()).toMatchObject({ "@ruby-collections/core": second, "@ruby-collections/range": first });

  await pushToMain(() => writeFileSync(join(colleague, "packages/range/README.md"), "Later."));
  await git(clone, "pull", "--quiet");
  await release(WORKFLOW);
  expect([await published(), await git(clone, "branch", "--show-current")]).toEqual([allAt(second), "main"]);
  const project = box.emptyProject();
  await run(project, ["npm", "install", "@ruby-collections/range"], registry.env);
  expect(readFileSync(join(project, "node_modules/@ruby-collections/range/README.md"), "utf8")).toContain("RangeSet");
});

const { packageManager } = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));
const INSTALL = {
  npm: ["npm", "install"],
  pnpm: ["npx", "--yes", packageManager, "add", "--store-dir", join(box.path, "store")],
};

describe.for(Object.keys(INSTALL))("under %s", (client) => {
  test.concurrent.for(NAMES)(
    "%s works at the older version, alone and beside the newer of the others",
    async (name) => {
      const project = box.emptyProject();
      const others = NAMES.filter((other) => other !== name).map((other) => `${other}@${second}`);
      for (const packages of [[`${name}@${first}`], others]) {
        await run(project, [...INSTALL[client], "--save-exact", ...packages], registry.env);
        await expectToRun(project, name);
        await expectToCompile(project, name, compilers.at(-1));
      }
    },
  );
});

test("a package has the addresses of the workflow that released it, and none otherwise", async () => {
  const addressesOf = async (name, version = second) => {
    const { versions } = await (await fetch(registry.url + name)).json();
    return [versions[version].repository, versions[version].homepage];
  };
  const url = "git+https://git.example/owner/name.git";
  expect(await addressesOf("ruby-collections")).toEqual([{ type: "git", url }, WORKFLOW.SITE_URL]);
  expect(await addressesOf("@ruby-collections/range")).toEqual([
    { type: "git", url, directory: "packages/range" },
    WORKFLOW.SITE_URL,
  ]);
  expect(await addressesOf("@ruby-collections/kernel", first)).toEqual([undefined, undefined]);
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
