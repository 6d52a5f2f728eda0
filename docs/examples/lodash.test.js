import { runInThisContext } from "node:vm";
import _ from "lodash";
import { expect, test } from "vitest";
import { compileAndImport, rowsUnder } from "./tables.js";

const rows = rowsUnder("lodash.md", "The functions");
const NAMES = `const numbers = [3, 1, 10], config = { db: { port: 1 }, on: true };
  const users = [{ name: "Ada", team: "x", age: 36 }, { name: "Bo", team: "y", age: 7 }, { name: "Cy", team: "x", age: 20 }];`;

/** For the rows in bold, in order: lodash's result, and ours. */
const DIFFERENT = [
  [[1], [0, 1]],
  [[[1], [1]], [[1]]],
  [
    [
      [1, 2],
      [undefined, 3],
    ],
    [[1, 2]],
  ],
  [-1, undefined],
  [0.6000000000000001, 0.6],
  [
    [1, 2],
    [1, 2, 3],
  ],
  [{ x: [3, 2] }, { x: [3] }],
  [false, true],
  [true, false],
];

const { results } = await compileAndImport(
  "lodash",
  `import { deepDup, dig, equal, isBlank, range, RubyArray } from "ruby-collections";
  import * as A from "ruby-collections/array";
  import * as H from "ruby-collections/hash";
  ${NAMES} export const results: unknown[] = [${rows.map(([, ours]) => ours)}];`,
);

test.for(rows)("%s", (row) => {
  const theirs = runInThisContext(`(_) => { ${NAMES} return ${row[0]}; }`)(_);
  const different = DIFFERENT[rows.filter(([, , note]) => note.startsWith("**")).indexOf(row)];
  expect([theirs, results[rows.indexOf(row)]]).toEqual(different ?? [theirs, theirs]);
  expect(theirs).toBeDefined();
});
