import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import { describe, expect, test } from "vitest";
import { check, compile, COMPILERS, NEWEST } from "./compiler.js";

describe.for(COMPILERS)("on %s", (compiler) => {
  // Global types cannot be unloaded, so the same files are checked in two programs.
  test.for(["tsconfig.json", "tsconfig.polyfill.json"])(
    "the .test-d.ts files compile against the build, under %s",
    (config) => {
      const { errors, lines, instantiations } = compile(compiler, fileURLToPath(new URL(config, import.meta.url)));
      expect(errors.map((error, i) => `${lines[i]}\n${error}`)).toEqual([]);
      // A type that starts to recurse shows here long before it hangs an editor.
      console.log(`${compiler}, ${config}: ${instantiations} instantiations`);
      expect(instantiations).toBeLessThan(2_800_000);
    },
  );
});

const BUDGETS = { "TypeScript 7": 17_600, "TypeScript 6": 17_600, "TypeScript 5.4": 19_800 };

const TEN_LINES = `import { range, RubyArray, RubyHash } from "ruby-collections";
  const words = RubyArray.of("a", "bb", "a");
  const counts = words.zip([1, 2]).map(([word]) => word).tally();
  export const top = counts.sortBy(([, n]) => -n).first(2);
  export const groups = range(1, 9).groupBy((n) => n % 3).transformValues((group) => group.sum());
  export const gaps: number[] = RubyArray.of(1, 4, 9).eachCons(2).map((pair) => pair.sum());
  const ages = RubyHash.from({ ada: 36 }).merge({ bo: 7 });
  export const adults = ages.select(([, age]) => age > 17).rbKeys().map((name) => name.length);
  export const even = range(1, null).lazy().select((n) => n % 2 === 0).first(3);
  export const age: number = ages.fetch("ada") + words.map().withIndex((word, i) => word.length + i).sum();`;

test.for(COMPILERS)("a ten-line file stays cheap to check, on %s", (compiler) => {
  const { errors, instantiations } = check(compiler, TEN_LINES);
  console.log(`${compiler}: ${instantiations} instantiations`);
  expect(errors).toEqual([]);
  expect(instantiations).toBeLessThan(BUDGETS[compiler]);
});

const TEN_LINES_ON_A_RECORD = `import { RubyHash } from "ruby-collections";
  const config = RubyHash.record({ name: "app", port: 80, db: { host: "h", pool: 5 }, tags: ["a"], ${Array.from({ length: 16 }, (_, i) => `field${i}: ${[i, `"${i}"`, true][i % 3]}`)} });
  export const address: string = config.fetch("db").host + config.get("port");
  export const [name, port] = config.fetchValues("name", "port");
  export const pool: number = config.digStrict("db", "pool") + config.modify("port", (n) => n + 1);
  const local = config.merge({ port: 3000, debug: true }).except("tags");
  export const debug: boolean = local.slice("debug", "port").fetch("debug");
  export const user: string = config.deepMerge({ db: { user: "u" } }).fetch("db").user;
  export const names = config.select(([, value]) => value !== true).rbKeys().map((key) => key.length);
  export const plain = config.reverseMerge({ retries: 3 }).compact().toObject();`;

test.for(COMPILERS)("so does one on a record of 20 fields, on %s", (compiler) => {
  const { errors, instantiations } = check(compiler, TEN_LINES_ON_A_RECORD);
  console.log(`${compiler}, on a record: ${instantiations} instantiations`);
  expect(errors).toEqual([]);
  expect(instantiations).toBeLessThan(2 * BUDGETS[compiler]);
});

test.for([
  ['RubyArray.of("a").sum()', /give an initial value/],
  ['sum(["a"])', /give an initial value/],
  ["RubyArray.of(1).deleteIf(async () => false)", /an async function cannot be a predicate/],
])("%s gets one short error that names the cause", ([call, cause]) => {
  const imports =
    'import { RubyArray, RubyHash } from "ruby-collections"; import { sum } from "ruby-collections/array";';
  const { errors } = check(NEWEST, `${imports} ${call}`);
  expect(errors).toEqual([expect.stringMatching(cause)]);
  expect(errors[0].split("\n").length).toBeLessThanOrEqual(4);
});

test.for(
  COMPILERS.flatMap((compiler) =>
    [
      "users.sum((user) => user.name)",
      "users.lazy().sum((user) => user.name)",
      "sum(users, (user) => user.name)",
      "users.mean((user) => user.name)",
    ].map((call) => [compiler, call]),
  ),
)("on %s, %s gets a short error that says what was expected", ([compiler, call]) => {
  const setUp = `import type { RubyArray } from "ruby-collections"; import { sum } from "ruby-collections/array";
    declare const users: RubyArray<{ name: string }>;`;
  const { errors } = check(compiler, `${setUp} ${call}`);
  expect(errors).toEqual([
    expect.stringMatching(/^[^]{0,100}Type 'string' is not assignable to type 'number[^]{0,20}$/),
  ]);
});

test("the recommended lint rules fit typescript-eslint's and ESLint's configs", () => {
  const text = `import ruby from "ruby-collections/eslint";
    import tseslint from "typescript-eslint";
    import { defineConfig } from "eslint/config";
    export const configs = [tseslint.config(ruby.configs.recommended), defineConfig(ruby.configs.recommended)];
    export const byHand = [tseslint.config({ plugins: { ruby } }), defineConfig({ plugins: { ruby } })];`;
  expect(check(NEWEST, text).errors).toEqual([]);
});

test("under the polyfill, MobX's arrays are still arrays", () => {
  const text =
    'import "ruby-collections/polyfill"; import { observable } from "mobx"; export const list: number[] = observable([1]);';
  expect(check(NEWEST, text, { target: "ESNext" }).errors).toEqual([]);
});

test.for(COMPILERS)("every entry compiles for ES2020 without skipLibCheck, on %s", (compiler) => {
  const entries = Object.keys(createRequire(import.meta.url)("../../package.json").exports).filter(
    (entry) => !entry.endsWith(".json"),
  );
  const text = entries.map((entry) => `import "ruby-collections${entry.slice(1)}";`).join("\n");
  expect(check(compiler, text, { target: "ES2020", skipLibCheck: false }).errors).toEqual([]);
});

test("/polyfill/access declares only what it adds", () => {
  const { errors } = check(
    NEWEST,
    'import "ruby-collections/polyfill/access"; export const n: number = [1].fetch(0); [1].tally();',
  );
  expect(errors).toEqual([expect.stringMatching(/'tally' does not exist/)]);
});

// The traps and the ways round them that docs/guides/other-libraries.md gives.
test.for([
  ['import { observable } from "mobx"; const map = observable.map<string, number>();', "map", "new Map(map)"],
  [
    'import { Collection } from "@discordjs/collection"; const map = new Collection<string, number>();',
    "map",
    "new Map(map)",
  ],
  [
    "declare const x: number[] | { first: Map<string, number> };",
    '"first" in x ? x.first : new Map()',
    "Array.isArray(x) ? new Map() : x.first",
  ],
])("the polyfill's types break %s", ([setUp, trap, wayRound]) => {
  const fails = (polyfill, value) =>
    check(NEWEST, `${polyfill} ${setUp} export const plain: Map<string, number> = ${value};`, {
      target: "ES2024",
    }).errors.length > 0;
  const polyfill = 'import "ruby-collections/polyfill";';
  expect([fails("", trap), fails(polyfill, trap), fails(polyfill, wayRound)]).toEqual([false, true, false]);
});

test("other people's values are accepted in sort, min and range", () => {
  const text = `import { defineValue, range, RubyArray } from "ruby-collections";
    import { Temporal } from "temporal-polyfill";
    import { Decimal } from "decimal.js";
    import { ObjectId } from "bson";
    defineValue(Decimal, { key: (n) => n.toString(), compare: (a, b) => a.cmp(b), succ: (n) => n.add(1) });
    defineValue(ObjectId, { key: (id) => id.toHexString() });
    const day = Temporal.PlainDate.from("2024-01-01");
    export const days: Temporal.PlainDate[] = range(day, day).step({ months: 1 }).toA().rbSort();
    export const weeks: Temporal.PlainDate[] = range(day, null).step(Temporal.Duration.from("P1W")).first(2);
    export const least: Decimal | undefined = range(new Decimal(1), new Decimal(2)).toA().min();
    export const id: ObjectId | undefined = RubyArray.of(new ObjectId()).maxBy((each) => each);
    // @ts-expect-error: only Temporal's values take a Duration
    range(1, 2).step({ months: 1 });`;
  expect(check(NEWEST, text).errors).toEqual([]);
});

test.for(COMPILERS.filter((compiler) => compiler !== "TypeScript 5.4"))(
  "our iterators and RubyArray have what the user's lib gives the natives, on %s",
  (compiler) => {
    const text = `import { range, RubyArray } from "ruby-collections";
    export const lengths: number[] = RubyArray.of("a").each()[Symbol.iterator]().map((word) => word.length).toArray();
    export const count: number = (await RubyArray.fromAsync([1])).tally().fetch(1);
    using numbers = range(1, 3)[Symbol.iterator]();
    export const first: number[] = [...numbers.take(1), ...range(1, 2)];`;
    expect(check(compiler, text, { target: "ESNext" }).errors).toEqual([]);
  },
);
