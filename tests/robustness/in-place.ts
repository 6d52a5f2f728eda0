// Finds the functions and methods that change their receiver, by running them all.
import { equal, range, RubyArray, RubyHash, RubySet } from "ruby-collections";
import * as A from "ruby-collections/array";
import * as H from "ruby-collections/hash";
import POLYFILL_NAMES from "../api/polyfill-names.json";
import { block } from "./calls.js";

/** Each is made afresh for a call, since a block counts its calls. */
const ARGUMENTS = [
  () => [],
  () => [0],
  () => [2],
  () => [-2],
  () => ["b"],
  () => ["z", "y"],
  () => ["a", "z"],
  () => [1, 2],
  () => [1, "z"],
  () => [7, "z"],
  () => [1, 3, ["z"]],
  () => [1, 1, ["x", "y", "z"]],
  () => ["z", 3, 4],
  () => [range(1, 2)],
  () => [range(0, 2), ["z"]],
  () => [[]],
  () => [["z", "a"]],
  () => [new Map([["z", "y"]])],
  () => [new Map([["a", "y"]])],
  () => [new Set(["z", "a"])],
  () => [{ random: () => 0.3 }],
  () => [block((each) => `${each}`.includes("b"))],
  () => [block((each) => `${each}`.toUpperCase())],
  () => ["a", block((each) => `${each}!`)],
];

/** Between them, they give every such method something to do. */
const DATA = {
  array: [
    ["c", "b", "a", "b", "d"],
    ["a", null, " ", ["b"]],
  ],
  map: [
    [
      ["c", "1"],
      ["b", "2"],
      ["a", "3"],
    ],
    [
      ["a", null],
      ["b", " "],
    ],
  ],
  set: [
    ["c", "b", "a"],
    ["a", null, new Set(["b"])],
  ],
};

const NATIVES = { array: (data) => [...data], map: (data) => new Map(data), set: (data) => new Set(data) };
const CLASSES = { array: RubyArray, map: RubyHash, set: RubySet };
const FUNCTIONS = { array: A, map: H, set: {} };

export const contentsOf = (collection) => [...collection];

function methodsOf(kind) {
  const { prototype } = CLASSES[kind];
  const names = new Set();
  for (
    let owner = prototype;
    Object.hasOwn(owner, "constructor") && !`${owner.constructor}`.includes("[native code]");
    owner = Object.getPrototypeOf(owner)
  )
    for (const [name, { value }] of Object.entries(Object.getOwnPropertyDescriptors(owner)))
      if (typeof value === "function" && name !== "constructor") names.add(name);
  return [...names];
}

/**
 * Lists the calls that change an "array", a "map" or a "set". Each has `run`, which makes it on any receiver, `plain`,
 * which makes a native receiver, and the contents `after` it.
 */
export function changingCalls(kind) {
  const callees = [
    ...Object.entries(FUNCTIONS[kind]).map(([name, call]) => ({ name, isMethod: false, call })),
    ...methodsOf(kind).map((name) => ({
      name,
      isMethod: true,
      call: (receiver, ...args) => CLASSES[kind].prototype[name].apply(receiver, args),
    })),
  ];
  return callees.flatMap(({ name, isMethod, call }) =>
    DATA[kind].flatMap((data) =>
      ARGUMENTS.flatMap((args) => {
        const plain = () => NATIVES[kind](data);
        const run = (receiver) => call(receiver, ...args());
        const receiver = isMethod ? CLASSES[kind].from(plain()) : plain();
        // A shuffle is repeatable only with its own `random`.
        if (name === "shuffleBang" && !args()[0]?.random) return [];
        try {
          run(receiver);
        } catch {
          return [];
        }
        const after = contentsOf(receiver);
        const isSensible = after.flat(2).every((part) => typeof part === "string" || !part || plain().has?.(part));
        if (!isSensible || equal(after, contentsOf(plain()))) return [];
        return [{ name, isMethod, label: `${name}(${args()}) on ${data}`, plain, run, after }];
      }),
    ),
  );
}

/** The same on native collections, so it leaves out the methods that the polyfill does not add. */
export function watchableCalls(kind) {
  const patched = Object.values(POLYFILL_NAMES).flatMap((entry) => entry[NATIVES[kind]([]).constructor.name] ?? []);
  return changingCalls(kind)
    .filter(({ name, isMethod }) => !isMethod || patched.includes(name))
    .map((call) => {
      const receiver = call.plain();
      call.run(receiver);
      return { ...call, after: contentsOf(receiver) };
    })
    .filter(({ plain, after }) => !equal(after, contentsOf(plain())));
}
