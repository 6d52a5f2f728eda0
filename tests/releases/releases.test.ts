// Holds today's build to what each release declared. CONTRIBUTING.md says how to add a release.
import { readdirSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { describe, expect, test } from "vitest";
import { SKIP_SLOWEST, THOROUGH } from "../settings.js";
import { COMPILERS, NEWEST } from "../types/compiler.js";
import { describeBuild } from "./build.js";
import { CORRECTIONS } from "./corrections.js";
import { Declared } from "./declared.js";
import { compare } from "./failures.js";
import { exportedMembers, globalMembers } from "./members.js";
import { usesOf, usesOfNames } from "./uses.js";

const RECORDED = new URL("recorded/", import.meta.url);
// A record's name starts with its place in the order of releases.
const RELEASES = new Map(
  readdirSync(RECORDED)
    .sort()
    .map((file) => [file.split(/[-.]/)[1], JSON.parse(readFileSync(new URL(file, RECORDED), "utf8"))]),
);
const LATEST = [...RELEASES.keys()].at(-1);
const TODAY = describeBuild(fileURLToPath(new URL("../../", import.meta.url)));
const today = new Declared(TODAY);

const allEntries = (build) => Object.keys(build.entries);
const withoutPolyfill = (build) => allEntries(build).filter((entry) => !entry.includes("/polyfill"));

const textOf = (declared, { forms, property }) => declared.spelling(property ? [property] : forms);
const TEXTS_TODAY = new Map(
  [...exportedMembers(today), ...globalMembers(today, "ours")].map((member) => [member.title, textOf(today, member)]),
);

/** A class that only inherits a method, then and now, would repeat the checks on its parent. */
function distinct(declared, members) {
  const key = (member) =>
    [member.owner?.family ?? member.title, textOf(declared, member), TEXTS_TODAY.get(member.title)].join();
  const isParent = ({ owner }) => Number(owner?.title === owner?.family);
  return [...new Map(members.toSorted((a, b) => isParent(a) - isParent(b)).map((each) => [key(each), each])).values()];
}

/** The quick check passes over a member that is declared today in the same words, helper types included, or that another release has covered. */
function changeFinder() {
  const seen = new Set([...TEXTS_TODAY].map(String));
  return (declared, member) => seen.size < seen.add(`${[member.title, textOf(declared, member)]}`).size;
}

const corrected = new Set();

function expectNoBreak({ broken, called, uncalled }) {
  const correctionOf = ({ use }) => CORRECTIONS.find(({ uses }) => uses.test(use));
  for (const each of broken) corrected.add(correctionOf(each));
  const report = broken
    .filter((each) => !correctionOf(each))
    .map(({ use, code, error }) => `${use}\n${code}\n${error}`);
  expect(report).toEqual([]);
  // A use that never compiled shows nothing, so few forms may have only those.
  expect(uncalled.size).toBeLessThanOrEqual(3 + called.size / 20);
}

describe.for(COMPILERS.filter((compiler) => compiler !== "TypeScript 5.4"))("on %s", (compiler) => {
  const isWanted = THOROUGH && compiler === NEWEST ? () => true : changeFinder();

  // TypeScript 6 is several times slower, so it checks only the latest release.
  const names = compiler === NEWEST && !SKIP_SLOWEST ? [...RELEASES.keys()] : [LATEST];
  test.for(names)("what compiled against %s still does", (name) => {
    const release = RELEASES.get(name);
    const declared = new Declared(release);
    const usesAmong = (members) =>
      distinct(declared, members)
        .filter((member) => isWanted(declared, member))
        .flatMap((member) => usesOf(declared, member));
    const check = (entries, uses) =>
      expectNoBreak(compare(compiler, { build: release, entries }, { build: TODAY, entries }, declared, uses));

    const ofClasses = usesAmong(exportedMembers(declared));
    const ofPolyfill = usesAmong(globalMembers(declared, "ours"));
    const overrides = ofClasses.filter(({ title }) => title.endsWith("all forms"));
    check(withoutPolyfill(release), ofClasses);
    check(allEntries(release), [...usesOfNames(declared), ...ofPolyfill, ...overrides]);
  });

  test("the standard types that we add to accept all that they accept without us", () => {
    const uses = globalMembers(today, "standard").flatMap((member) => usesOf(today, member));
    const after = { build: TODAY, entries: allEntries(TODAY) };
    expectNoBreak(compare(compiler, { build: TODAY, entries: [] }, after, today, uses));
  });
});

test("the quick check notices an edit to a helper type", () => {
  const edited = JSON.parse(JSON.stringify(TODAY).replace("an async function cannot", "an async block cannot"));
  const declared = new Declared(edited);
  const isChanged = changeFinder();
  const titles = exportedMembers(declared).flatMap((member) => (isChanged(declared, member) ? member.title : []));
  expect([titles.includes("RubyArray#select"), titles.includes("RubyArray#take")]).toEqual([true, false]);
});

test.skipIf(SKIP_SLOWEST).for(CORRECTIONS.filter(({ thorough }) => THOROUGH || !thorough))(
  "the correction of $uses is still needed",
  (correction) => {
    expect(corrected).toContain(correction);
  },
);

test("each function has the name and the length that it was released with", () => {
  // The first releases disagree on some, and this one decides those.
  const released = Object.assign(
    {},
    ...[...RELEASES.values(), RELEASES.get("4950eb3")].map(({ functions }) => functions),
  );
  expect(Object.keys(released).length).toBeGreaterThan(1000);
  const changed = Object.keys(released).filter((path) => TODAY.functions[path] !== released[path]);
  expect(changed.map((path) => `${path} is ${TODAY.functions[path]}, and was ${released[path]}`)).toEqual([]);
});
