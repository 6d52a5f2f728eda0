import { runInThisContext } from "node:vm";
import _ from "lodash";
import { expect, test } from "vitest";
import { rowsUnder } from "./sections.js";
import { compileAndImport } from "./tables.js";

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

const { calls, data } = await compileAndImport(
  "lodash",
  `import { deepDup, dig, equal, isBlank, range, times } from "ruby-collections";
  import * as A from "ruby-collections/array";
  import * as H from "ruby-collections/hash";
  ${NAMES} type Data = { numbers: typeof numbers; config: typeof config; users: typeof users };
  export const data = { numbers, config, users };
  export const calls = ({ numbers, config, users }: Data): (() => unknown)[] => [${rows.map(([, ours]) => `() => ${ours}`)}];`,
);

const theirs = (code, given) => runInThisContext(`(_, { numbers, config, users }) => ${code}`)(_, given);

test.for(rows)("%s", (row) => {
  const expected = theirs(row[0], data);
  const different = DIFFERENT[rows.filter(([, , note]) => note.startsWith("**")).indexOf(row)];
  expect([expected, calls(data)[rows.indexOf(row)]()]).toEqual(different ?? [expected, expected]);
  expect(expected).toBeDefined();
});

const GAPPY = [
  { numbers: [3, undefined, 1], config: { db: undefined, on: undefined }, users: [...data.users, {}] },
  { numbers: [undefined, 1], config: { db: "text" }, users: [{ name: undefined }, ...data.users] },
];

function agrees(call, expected) {
  try {
    return _.isEqual(call(), expected);
  } catch {
    return false;
  }
}

test("the functions that differ on missing values are just those that the guide lists", () => {
  const differing = rows.filter(
    ([code, , note], i) =>
      /numbers|config|users/.test(code) &&
      !note.startsWith("**") &&
      GAPPY.some((given) => !agrees(() => calls(given)[i](), theirs(code, given))),
  );
  const namesIn = (texts) => new Set(texts.flatMap((text) => text.match(/_\.(?!cloneDeep)\w+/g)));
  const listed = rowsUnder("lodash.md", "Missing values").map(([names]) => names);
  expect(namesIn(differing.map(([code]) => code))).toEqual(namesIn(listed));
});
