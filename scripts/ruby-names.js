import { readdirSync, readFileSync } from "node:fs";

const DOCUMENTED_MEMBER =
  /\/\*\*((?:(?!\*\/)[^])*)\*\/\s*(?:export |function |declare |readonly |override |static |get )*"?([\w!]+)/g;

/** Where Ruby looks next for a method that a class does not define. */
export const PARENTS = {
  Array: "Enumerable",
  Hash: "Enumerable",
  Range: "Enumerable",
  Set: "Enumerable",
  Enumerator: "Enumerable",
  "Enumerator::Lazy": "Enumerator",
  "Enumerator::ArithmeticSequence": "Enumerator",
};

/** Public in CRuby and absent here, each with its reason. */
export const LEFT_OUT = {
  "Array#deconstruct": "destructuring does it",
  "Array#to_ary": "it is an Array already",
  "Hash#deconstruct_keys": "`toObject` and destructuring do it",
  "Hash#to_hash": "it is a Map already",
  "Enumerator#feed": "a generator's `next(value)` does it",
  "Enumerator#next_values": "a yield carries one value",
  "Enumerator#peek_values": "a yield carries one value",
  "Enumerator::Lazy#enum_for": "it needs reflection",
  "Enumerator::Lazy#to_enum": "it needs reflection",
};

/** Maps Ruby's names to ours, by reading "Ruby's `Array#fetch_values`" in the doc comment above each member. */
function readNames() {
  const names = new Map();
  for (const name of ["core", "range"]) {
    const folder = new URL(`../packages/${name}/src/`, import.meta.url);
    for (const file of readdirSync(folder, { recursive: true })
      .filter((path) => /^[^.]+\.ts$/.test(path))
      .sort()) {
      for (const [, comment, member] of readFileSync(new URL(file, folder), "utf8").matchAll(DOCUMENTED_MEMBER)) {
        const sentence = /(?:Ruby|ActiveSupport)'s\s[\s*]*(`[A-Z][^]*?`)\.\s/.exec(comment)?.[1] ?? "";
        for (const [, ruby] of sentence.matchAll(/`([A-Z][\w:]*[#.][^`]+)`/g)) names.set(ruby, member);
      }
    }
  }
  return names;
}

export const RUBY_NAMES = readNames();

/** Returns our name for a Ruby method, following Ruby's inheritance. */
export function ourName(rubyClass, method) {
  return rubyClass && (RUBY_NAMES.get(`${rubyClass}#${method}`) ?? ourName(PARENTS[rubyClass], method));
}

/** A function has no native to collide with, so it drops the method's `rb`. */
export function functionName(method) {
  return method.replace(/^rb(.)/, (_, first) => first.toLowerCase());
}
