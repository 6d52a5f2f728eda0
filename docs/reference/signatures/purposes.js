// What each way of calling a method is for. The build fails if a method has several, and one has no sentence here.
import { isGuarded, namesOf } from "./forms.js";

/** For the methods that match, a sentence for each list of parameters. A function's first parameter is left out. */
const PURPOSES = [
  [
    /^(digStrict|findAt)$/,
    { path: "Throws if the path breaks off.", "path block": "Returns the block's result if the path breaks off." },
  ],
  [
    /^fetch$/,
    {
      "index|key": "Throws if there is no such element.",
      "(index|key) block": "Returns the block's result if there is no such element.",
      "(index|key) fallback": "Returns `fallback` if there is no such element.",
    },
  ],
  [
    /^fetchValues$/,
    {
      "selectors|keys": "Throws at the first one that is missing.",
      "(selectors|keys) block": "Uses the block's result for each one that is missing.",
    },
  ],
  [
    /^(rbSlice|slice|sliceBang|slice!)$/,
    {
      index: "For the one element at an index.",
      "start length": "For `length` elements, beginning at `start`.",
      range: "For the elements whose indices are in a range.",
      "start end": "The native method: from `start` up to, but not including, `end`.",
    },
  ],
  [
    /^store$/,
    {
      "index value": "Sets one element.",
      "range value": "Replaces the elements in a range.",
      "start length value": "Replaces `length` elements, beginning at `start`.",
    },
  ],
  [
    /^(first|last|pop|shift|rbPop|rbShift|min|max|minBy|maxBy|sample)$/,
    {
      "|block|options": "Returns one element.",
      "count( block| options)?": "Returns a list of up to `count` elements.",
    },
  ],
  [
    /^inGroups(Of)?$/,
    {
      "size|count": "Pads short groups with `undefined`.",
      "(size|count) block": "Also passes each group to the block.",
      "(size|count) fill": "Pads short groups with `fill`, or not at all if that is `false`.",
      "(size|count) fill block": "Pads with `fill`, and passes each group to the block.",
    },
  ],
  [/^indexWith$/, { block: "The block gives each element's value.", value: "Every element gets the same value." }],
  [
    /^inOrderOf$/,
    { "block series options": "Orders by the block's result.", "key series options": "Orders by a field." },
  ],
  [/^(pick|pluck)$/, { key: "Reads one field.", keys: "Reads two or more fields, as a list." }],
  [
    /^permutation$/,
    {
      block: "Passes the block each ordering of all the elements.",
      "size block": "Passes the block each ordering of `size` elements.",
    },
  ],
  [
    /^(zip|product)$/,
    {
      "others|sources": "Returns the rows.",
      "(others|sources) block": "Passes each row to the block, and keeps none.",
    },
  ],
  [
    /^(delete|rbDelete)$/,
    {
      "value|key": "Returns `undefined` if there is nothing to delete.",
      "(value|key) block": "Returns the block's result if there is nothing to delete.",
    },
  ],
  [
    /^(inject|reduce)$/,
    {
      block: "Starts from the first element.",
      operator: "Adds or multiplies the elements.",
      "initial block|block initial": "Starts from `initial`.",
      "initial operator": "Adds or multiplies, starting from `initial`.",
    },
  ],
  [
    /^sum$/,
    {
      "": "Adds numbers. It adds bigints too, and then returns a bigint.",
      block: "Adds the block's results.",
      initial: "Starts from `initial`, so it can also join strings or arrays.",
      "initial block": "Adds the block's results to `initial`.",
    },
  ],
  [/^(mean|median|percentile)$/, { "": "For elements that are numbers.", block: "Uses the block's results." }],
  [/^tally$/, { "": "Returns new counts.", into: "Adds to the counts that are already in `into`." }],
  [
    /^count$/,
    { "": "Counts every element.", valueOrBlock: "Counts the elements that equal a value, or that pass a block." },
  ],
  [
    /^toH$/,
    { "": "For elements that are already `[key, value]` pairs.", block: "The block makes each `[key, value]` pair." },
  ],
  [
    /^toSet$/,
    {
      "": "Makes a native Set.",
      block: "Makes a native Set of the block's results.",
      type: "Makes a set of the given class.",
      "type block": "Makes a set of the given class, from the block's results.",
    },
  ],
  [
    /^eachSlice$/,
    {
      "size block options": "Passes each group to the block.",
      "size options block": "The same, with the options first.",
    },
  ],
  [/^cycle$/, { block: "Repeats for ever.", "times block": "Repeats `times` times." }],
  [
    /^(find|detect|rfind)$/,
    {
      block: "Returns `undefined` if no element passes.",
      "ifNone block": "Returns the result of `ifNone` if no element passes.",
    },
  ],
  [/^lines$/, { "(text )?options": "Splits at line endings.", "(text )?separator options": "Splits at `separator`." }],
  [/^repeat$/, { times: "Repeats the elements.", separator: "Joins the elements into a string." }],
  [
    /^grepV?$/,
    { pattern: "Returns the elements themselves.", "pattern block": "Returns the block's result for each of them." },
  ],
  [
    /^(merge|mergeBang|update|deepMerge|deepMergeBang)$/,
    {
      "others?": "Where both have a key, the later value wins.",
      "(other )?others? block|args": "Where both have a key, the block gives the value.",
    },
  ],
  [
    /^flatten$/,
    { "": "Lists each key, followed by its value.", level: "Also flattens arrays among them, to the given depth." },
  ],
  [
    /^transformKeys(Bang)?$/,
    {
      block: "The block gives each new key.",
      renames: "`renames` maps old keys to new ones. Other keys stay.",
      "renames block": "`renames` maps old keys to new ones, and the block renames the others.",
    },
  ],
  [/^withIndex$/, { block: "Counts from 0.", "offset block": "Counts from `offset`." }],
  [
    /^step$/,
    {
      block: "Passes the block every element.",
      "step block": "Passes the block the elements that are `step` apart.",
      step: "Returns a sequence of numbers. On a range of anything else, it returns an Enumerator.",
    },
  ],
  [
    /^each(Entry)?$/,
    { "block( options)?": "Passes each element to the block.", "": "Without a block, returns the sequence itself." },
  ],
  [
    /^produce$/,
    {
      "initial block": "Starts with `initial`.",
      "initial options block": "Also says what `size` should answer.",
      block: "Starts with the block's result for `undefined`.",
    },
  ],
  [
    /^from$/,
    {
      entries: "From a Map, or from `[key, value]` pairs.",
      object: "From the fields of an object.",
      pairs: "From arrays that TypeScript does not know to be pairs.",
      "elements|source": "Holds the given elements.",
      "elements block|source callback thisArg": "Holds the block's result for each element.",
    },
  ],
  [
    /^new$/,
    {
      source: "Copies an array, or makes an empty one.",
      size: "Holds `size` times `undefined`.",
      "size valueOrBlock": "Holds `size` times the value, or the block's result for each index.",
      "": "Makes a hash with no default.",
      defaultOrBlock: "Makes a hash with a default value, or with a block for missing keys.",
    },
  ],
  [
    /^new /,
    {
      arrayLength: "As `new Array`: makes an array with that many holes.",
      items: "As `new Array`: holds the arguments.",
      message: "Makes the error.",
      "message options": "Makes the error, with a `cause`.",
    },
  ],
];

const takesBlock = (form) => /block|callback/i.test(namesOf(form));

/** The purposes that many methods have in common. */
function commonPurpose(form, forms) {
  if (isGuarded(form)) return "With a type guard, narrows the type of the result.";
  if (takesBlock(form) || !forms.some(takesBlock)) return undefined;
  const [, kind] = /^(AsyncEnumerator|Enumerator|Lazy|IterableIterator)</.exec(form.result) ?? [];
  const noun = {
    AsyncEnumerator: "an AsyncEnumerator",
    Enumerator: "an Enumerator",
    Lazy: "a Lazy",
    IterableIterator: "an iterator",
  }[kind];
  const count = /\bcount$/.test(namesOf(form)) ? "With a count but no" : "Without a";
  return noun && `${count} block, returns ${noun} of the values that a block would get.`;
}

function ownPurpose(form, isFunction) {
  const names = namesOf({ parameters: form.parameters.slice(isFunction ? 1 : 0) });
  const [, sentences = {}] = PURPOSES.find(([methods]) => methods.test(form.name)) ?? [];
  return Object.entries(sentences).find(([pattern]) => RegExp(`^(${pattern})$`).test(names))?.[1];
}

/**
 * Sorts forms into the `usual` one, which the member's own comment describes, and `others`, each with a `purpose`.
 * There is no usual one where a method has several main forms.
 */
export function withPurposes(forms, isFunction) {
  const described = forms.map((form) => ({ ...form, purpose: commonPurpose(form, forms) }));
  const main = described.filter(({ purpose }) => !purpose);
  const common = described.filter(({ purpose }) => purpose);
  if (main.length === 1) return { usual: main[0], others: common };
  return { others: [...main.map((form) => ({ ...form, purpose: ownPurpose(form, isFunction) })), ...common] };
}
