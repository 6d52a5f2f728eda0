// What the comments in a hover must say.
import { describe, expect, test } from "vitest";
import { changingCalls } from "../robustness/in-place.js";
import { commentsOf } from "./editor.js";

const IMPORTS = `import { RubyArray, RubyHash, RubySet } from "ruby-collections";
  import * as A from "ruby-collections/array";
  import * as H from "ruby-collections/hash";`;

/** Where the name of the copying method is not that of the other without its `Bang`. */
const COPIES = {
  deleteIf: ["reject"],
  keepIf: ["select"],
  update: ["merge"],
  rbConcat: ["concat"],
  subtract: ["difference"],
  merge: ["union"],
  collectBang: ["collect", "map"],
  mapBang: ["map"],
  filterBang: ["select"],
};

describe.for([
  ["A", "array", false],
  ["H", "map", false],
  ["RubyArray.of(1)", "array", true],
  ["RubyHash.from({ a: 1 })", "map", true],
  ["RubyHash.record({ a: 1 })", "map", true],
  ["RubySet.of(1)", "set", true],
])("on %s", ([value, kind, areMethods]) => {
  const comments = commentsOf(IMPORTS, value);
  const changing = new Set(changingCalls(kind).flatMap(({ name, isMethod }) => (isMethod === areMethods ? name : [])));
  // A record only restates some of a hash's methods, to refuse them.
  const described = [...changing].filter((name) => comments[name]?.isOurs && comments[name].text);

  test("a call that changes its receiver says so in its first sentence", () => {
    expect(described.length).toBeGreaterThan(12);
    expect(described.filter((name) => !/^((?!\. ).)*\bin place\b/.test(comments[name].text))).toEqual([]);
  });

  test("and it names the method that copies, if there is one", () => {
    const copiesOf = (name) => {
      const bare = name.replace(/Bang$|!$/, "");
      const candidates = [`rb${bare[0].toUpperCase()}${bare.slice(1)}`, bare, ...(COPIES[name] ?? [])];
      return candidates.filter((each) => comments[each]?.isOurs && !changing.has(each));
    };
    const namesOne = (name) => copiesOf(name).some((copy) => comments[name].text.includes(`\`${copy}\``));
    expect(described.filter((name) => copiesOf(name).length > 0 && !namesOne(name))).toEqual([]);
  });
});
