// How to read the helper types that exist for the compiler's sake. Any other alias is spelt out from its declaration.

const same = ([type]) => type;
const nothing = () => "never";
const isReceiver = (type) => type === "this";

/** Each takes the type's arguments as text, and the class whose page it is on. `undefined` keeps the helper's name. */
export const READINGS = {
  // These refuse a Promise.
  Answer: () => "unknown",
  Key: same,

  // These steer inference, or let a lookup take nil or an equal value of another class.
  NoInfer: same,
  InOverride: ([, , exact]) => exact,
  Nil: nothing,
  Equal: same,
  Sought: same,
  EqualField: same,
  NotAList: same,
  Widen: same,
  Instance: same,
  Opened: same,
  Stored: same,
  Marked: same,
  FieldsOf: same,
  AsMap: same,
  Dug: same,
  IfReceiverKnown: ([, result]) => result,
  LooseBlock: ([parameters, result]) => `(${parameters.slice(1, -1)}) => ${result}`,
  Test: ([element]) => `(element: ${element}) => unknown`,
  Pattern: ([element]) => `Pattern<${element}>`,
  Several: ([element]) => `FieldOf<${element}>[]`,
  Spliced: ([, result]) => `Flat<${result}, 1>`,

  // These are more exact for a literal size, or a list that cannot be empty. The manual shows the general case.
  Tuple: ([element]) => listOf(element),
  Run: ([, element]) => `RubyArray<${element}>`,
  IfEmpty: () => "undefined",
  Unmarked: ([element, guarded]) => `Exclude<${element}, ${guarded}>`,

  // These look into the receiver.
  Element: ([type], owner) => (isReceiver(type) ? owner.element : `${type}[number]`),
  ValueOf: ([type]) => (isReceiver(type) ? "V" : undefined),
  Column: ([, index], owner) => `${owner.element}[${index.slice(1, -1)}]`,
  InnerArray: (_, owner) => owner.element,
  Copy: ([, key, value]) => `RubyHash<${key}, ${value}>`,
  Row: ([, items]) => items,
  RowOf: ([, items]) => items,
  Ends: ([, element]) => `[${element} | undefined, ${element} | undefined]`,
  Sum: ([, addend]) => `Total<${addend}>`,
  Start: ([addend]) => `Total<${addend}>`,
  Entries: () => "ReadonlyMap<K, V> | Record<string, V>",
  Replacement: () => "ReadonlyMap<K, V> | Record<string, V>",
  SetOf: ([, element]) => `RubySet<${element}>`,
  Finished: (_, owner) => (/^(Enumerator|Lazy)$/.test(owner.name) ? "Result" : "this"),

  // The second argument is the result of the waiting call, which a reader learns from the form with a block.
  Enumerator: ([element]) => `Enumerator<${element}>`,
  Iteration: ([element]) => `IterableIterator<${element}>`,

  // To a caller, all of these are the keys of a hash, or the fields of a record.
  Storable: ([hash, key]) => `ValueOf<${hash}, ${key}>`,
  SoughtValue: ([hash]) => `ValueOf<${hash}>`,
  StoredKey: ([hash]) => `KeyOf<${hash}>`,
  LookupKey: ([hash]) => `KeyOf<${hash}>`,
  FindableKey: ([hash]) => `KeyOf<${hash}>`,
  FieldName: ([record]) => `keyof ${record}`,
  Field: ([record, key]) => `${record}[${key}]`,
  Writable: ([record, key]) => `${record}[${key}]`,
  Maybe: ([record, key]) => `${record}[${key}]`,
};

/** Short enough to spell out, but clearer by name. */
export const NAMED = ["Attribute", "MemberOf"];

/** The conditions on a receiver that its class decides. */
export const CONDITIONS = {
  IsRuby: () => true,
  IsLazy: (owner) => owner.name === "Lazy",
};

/** Puts brackets round a type that would otherwise bind more loosely than what is written next to it. */
export function grouped(type, looser = /\||&|=>|^(readonly|keyof|infer) | extends /) {
  let outer = type;
  for (let before; before !== outer;)
    [before, outer] = [outer, outer.replace(/\([^()]*\)|\[[^[\]]*]|<[^<>]*(?<!=)>|{[^{}]*}/g, "")];
  return looser.test(outer) ? `(${type})` : type;
}

export const listOf = (element) => `${grouped(element)}[]`;
