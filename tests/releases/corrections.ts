/**
 * The uses that a release compiled and today's build refuses, because the released type was false. Each pattern is matched
 * against `member, form, types: what the line shows`, as a failure prints it.
 */
export const CORRECTIONS = [
  {
    uses: /\b(reject|partition)\b.*, form 1, on type parameters: result$/,
    reason:
      "A blank string fails `isPresent` and is still a string, so what a guard rejects is not always `Exclude<T, U>`.",
  },
  {
    uses: /^(min|max)imum in .*, on type parameters: result$/,
    reason: "A key may name a method, which is then called. The result is not the method itself.",
  },
  {
    uses: /^(RubyHash|Map)#(mergeBang|update|replace), .*: call$/,
    reason: "They took a `Partial` record, which could store `undefined` in a hash whose values exclude it.",
  },
  {
    uses: /^(\w+#store|store in ruby-collections\/array), form [23], on (pairs|type parameters): /,
    reason: "An array stored in a range of indices is spliced in, so it cannot be given as one element.",
  },
  {
    uses: /^merge in .*, form 1, on (pairs|type parameters): (call|result)$/,
    reason:
      "The other hashes could be any objects: an array among them throws, and their values were left out of the result.",
  },
  {
    uses: /^replace in .*, form 1, .*: result$/,
    reason: "A record that is replaced by a Map's entries may lose fields.",
  },
  {
    uses: /^Promise\.all(Settled)?, form 1, .*: (call|through call.*|into Parameters)$/,
    reason:
      "The type that stood for a RubyArray also matched objects that cannot be iterated. A RubyArray still passes.",
  },
  {
    uses: /#cycle, .*: result of call$/,
    reason:
      "Through `call`, one release had the form that returns an Enumerator, and another the one that returns nil.",
  },
  {
    uses: /^(\w+#(sum|inGroups|inGroupsOf)|RubyHash\.new), form 1: override$/,
    reason: "An override of this form alone passed for the whole method, though it could not answer the other forms.",
    thorough: true,
  },
];
