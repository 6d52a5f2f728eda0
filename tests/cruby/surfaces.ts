// The ways a user can reach one method. Each must give Ruby's answer.
import * as arrayFunctions from "@ruby-collections/array-ext";
import * as hashFunctions from "@ruby-collections/hash-ext";
import { RubyArray, RubyHash, RubySet } from "ruby-collections";
import { functionName, ourName } from "../../scripts/ruby-names.js";
import type { Call } from "./forms.js";

const HAS_STATE = /^(default|compare_by_identity|rehash)/;

const argumentsOf = (call: Call, classes: boolean) =>
  [...call.args, ...(call.block && !call.next ? [call.block] : [])].map(({ js }) => js(classes));
const nameOf = (call: Call) => functionName(ourName(call.rubyClass, call.method));
const functionFor = (call: Call) =>
  (call.rubyClass === "Hash" && hashFunctions[nameOf(call)]) || arrayFunctions[nameOf(call)];

function asMethod(classes: boolean) {
  return (call: Call, receiver) => {
    const name = ourName(call.rubyClass, call.method);
    const args = argumentsOf(call, classes);
    if (/\w=$/.test(call.method)) return (receiver[name] = args[0]);
    const member = receiver[name];
    const result = typeof member === "function" && name !== "defaultProc" ? member.apply(receiver, args) : member;
    return call.next ? call.next.js(result, call.block?.js(classes)) : result;
  };
}

const asFunction = (call: Call, receiver) => functionFor(call)(receiver, ...argumentsOf(call, false));

/** A native Map keeps identity keys and has no default, so only calls that need neither can be compared on one. */
function suitsNativeMap(call: Call, expected) {
  if (call.rubyClass !== "Hash") return true;
  const keys = [...(expected.receiver.hash ?? []), ...(expected.result?.hash ?? [])].map(([key]) => key);
  const given = [call.receiver, ...call.args].map(({ js }) => js(false));
  keys.push(...given.flatMap((item) => (item instanceof Map ? [...item.keys()] : [])));
  if (call.method === "invert") keys.push(...given[0].values());
  if (call.method === "clear" || call.args.some(({ classesOnly }) => classesOnly))
    return call.method === "clear" && !/freeze$/.test(call.receiver.rb) && !call.receiver.classesOnly && keys;
  const nilKey = keys.some((key) => key == null);
  return !call.receiver.classesOnly &&
    !HAS_STATE.test(call.method) &&
    !nilKey &&
    keys.every((key) => typeof key !== "object")
    ? keys
    : false;
}

function suitsFunction(call: Call, expected) {
  // Where a method makes an Enumerator, only some functions have an iterator to give.
  const streams =
    /^(each_(slice|cons|index)|reverse_each|cycle|chain|slice_|chunk_|\w*combination|\w*permutation)/.test(
      call.method,
    ) || call.block;
  const enumerates = expected.result?.lazy !== undefined;
  const same = call.method === "to_a" && call.rubyClass === "Array";
  const property = call.rubyClass === "Array" && /^(size|length)$/.test(call.method);
  return (
    !call.next &&
    (streams || !enumerates) &&
    !same &&
    !property &&
    call.method !== "lazy" &&
    suitsNativeMap(call, expected)
  );
}

const isCollection = (call: Call) => call.rubyClass === "Array" || call.rubyClass === "Hash";

export const SURFACES = [
  { name: "method", classes: true, applies: () => true, call: asMethod(true) },
  {
    name: "function",
    classes: false,
    applies: (call, expected) =>
      (isCollection(call) || call.rubyClass === "Enumerable") && suitsFunction(call, expected),
    call: asFunction,
  },
  {
    name: "function on a plain object",
    classes: false,
    applies(call, expected) {
      const keys = call.rubyClass === "Hash" && nameOf(call) in hashFunctions && suitsFunction(call, expected);
      // An object has only strings for keys, puts those that look like integers first, and is not equal to a Map.
      const comparable =
        !/^(==|eql\?)$/.test(call.method) && !(expected.result?.error && /^(to_h|transform_keys)/.test(call.method));
      return keys && comparable && keys.every((key) => typeof key === "string" && !/^\d+$/.test(key));
    },
    convert: (map) => (Object.isFrozen(map) ? Object.freeze(Object.fromEntries(map)) : Object.fromEntries(map)),
    call: asFunction,
  },
  {
    name: "polyfill",
    classes: false,
    patched: true,
    applies(call, expected) {
      const name = ourName(call.rubyClass, call.method);
      const prototype = { Array: Array.prototype, Hash: Map.prototype }[call.rubyClass];
      // A method that JavaScript has itself is compared where Ruby's call is valid there too.
      const needsBlock = call.rubyClass === "Array" && /^(map|filter|find|flatMap)$/.test(name);
      const isThere = prototype && Object.hasOwn(prototype, name) && !(needsBlock && (!call.block || call.next));
      return isThere && suitsNativeMap(call, expected);
    },
    call: asMethod(false),
  },
  {
    name: "polyfill on a Set",
    classes: false,
    applies(call) {
      if (call.rubyClass !== "Set") return false;
      const name = ourName(call.rubyClass, call.method);
      const added = Set.prototype[Symbol.unscopables]?.[name];
      const given = [call.receiver, ...call.args];
      // What it is given to hold, a native Set holds by identity.
      const byValue = call.args
        .flatMap(({ js }) => js(false))
        .some((item) => item == null || Array.isArray(item) || item instanceof Map);
      return added && !byValue && !given.some(({ classesOnly }) => classesOnly);
    },
    call: asMethod(false),
  },
];

/** Finds a collection of the wrong kind in a result. On our classes, only a pair may be a plain array. */
export function strayCollection(value, classes: boolean, open = []) {
  if (value instanceof RubySet && !classes) return value;
  if (!(Array.isArray(value) || value instanceof Map) || open.includes(value)) return undefined;
  const ours = value instanceof RubyArray || value instanceof RubyHash;
  if (ours !== classes && !(classes && value.length === 2)) return value;
  return [...value].map((item) => strayCollection(item, classes, [...open, value])).find(Boolean);
}
