// `list ?? []` is a union with `never[]`, on which TypeScript joins the overloads of the two sides in its own way.
import { expect, test } from "vitest";
import { compileFiles, COMPILERS } from "./compiler.js";

// A type guard is left out. It narrows on a union only if no side declares the method again, which the manual says.
const ARGUMENTS = [
  ...[
    "",
    "0",
    "0, 1",
    "row",
    "[row]",
    "0, row",
    '","',
    "(each) => each.n",
    "(each) => [each]",
    "(each, i) => each.n > i",
  ],
  ...["(a, b) => a.n - b.n", "(a, b) => (a.n > b.n ? a : b)"],
  ...["(sum, each) => sum + each.n, 0", "(each) => each.n, null", "Boolean"],
];
const METHODS = Object.getOwnPropertyNames(Array.prototype).filter((name) => !/^(constructor|length)$/.test(name));
const USES = [
  ...METHODS.flatMap((name) => ARGUMENTS.map((args) => `LIST.${name}(${args})`)),
  ...["LIST[0]", "[...LIST]", "Array.from(LIST)", "new Set(LIST)", "LIST.map((each) => each).filter((each) => each.n)"],
];

// `Sub` has a member, or an empty array would pass for one, and there would be no union.
const PRELUDE = `import type { RubyArray } from "ruby-collections";
  interface Row { n: number }
  declare class Sub<T> extends Array<T> { inspect(): string }
  declare const row: Row, bare: Sub<Row> | undefined, ours: RubyArray<Row> | undefined, flag: boolean;
  type Element<R> = R extends string ? R : R extends Iterable<infer T> ? [T] : R;
  type Flat<R> = [Exclude<Element<R>, unknown[]>, Extract<Element<R>, unknown[]>[0]];
  type Same<A, B> = [Flat<A>, Flat<B>, 0 extends 1 & A ? 1 : 0] extends [Flat<B>, Flat<A>, 0 extends 1 & B ? 1 : 0] ? true : false;`.replaceAll(
  "\n",
  " ",
);

const UNIONS = ["(X ?? [])", "(flag ? [] : X!)", "(X ?? [row])"];

test.for(
  COMPILERS.flatMap((compiler) => ["", 'import "ruby-collections/polyfill";'].map((extra) => [compiler, extra])),
)(
  "what compiles on a union with a subclass of Array gives the same elements with a RubyArray, on %s %s",
  ([compiler, extra]) => {
    const uses = UNIONS.flatMap((union) => USES.map((use) => use.replace("LIST", union)));
    const lines = uses.flatMap((use, i) => [
      `const bare${i} = ${use.replace("X", "bare")};`,
      `const ours${i} = ${use.replace("X", "ours")}; true satisfies Same<typeof bare${i}, typeof ours${i}>;`,
    ]);
    const text = [extra + PRELUDE, ...lines].join("\n");
    const failed = new Set(compileFiles(compiler, { "user.ts": text }, { target: "ES2023" }).lineNumbers);
    const usable = uses.map((use, i) => ({ use, line: 2 * i + 2 })).filter(({ line }) => !failed.has(line));
    expect(usable.length).toBeGreaterThan(250);
    expect(usable.filter(({ line }) => failed.has(line + 1)).map(({ use }) => use)).toEqual([]);
  },
);
