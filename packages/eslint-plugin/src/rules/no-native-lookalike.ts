import { fateOf, isNilCheck } from "../places.js";
import { type Call, type Context, type Fix, methodOf, type Node, typedRule, write } from "../rule.js";
import type { Types } from "../types.js";
import { changesInUpdate } from "./changes-in-update.js";
import { around, type Edits, editsForNil, expectsNil, knowsMinusOne, NO_EDITS, usesOf } from "./index-uses.js";

interface Lookalike {
  messageId: string;
  ruby: string;
  /** What must change besides the name. It is nil where no rewrite is surely right. */
  edits: Edits | undefined;
}

export const noNativeLookalike = typedRule(
  "Disallow a native method where Ruby's method of that name was meant, or one that changes where a copy was meant",
  {
    sort: "The native `{{name}}` orders elements as text, so 10 comes before 9. Ruby's `sort` orders them by value.",
    join: 'The native `join` puts "," between the elements. Ruby\'s puts nothing.',
    index: "The native `{{name}}` returns -1 when nothing is found. Ruby's returns nil.",
    slice: "This `slice` is always empty: its second argument is an end. In Ruby that is a length.",
    concat: "The native `concat` returns a new array, which is not used here. Ruby's changes the receiver.",
    identity: "The native `{{name}}` compares by identity, so it never finds a new object. Ruby compares by value.",
    delete: "The native `delete` returns true or false. Ruby's returns the value, or nil.",
    change:
      "`{{name}}` changes the value in place, so the old data changes too. Return a copy from the block of `updateIn`.",
    write: "Use `{{code}}`.",
  },
  (context, types) => ({
    CallExpression(call) {
      for (const { call: node, name } of changesInUpdate(context, types, call))
        context.report({ node, messageId: "change", data: { name } });
      const method = methodOf(call);
      const found = method && lookalike(context, types, call, method.name.name, method.receiver);
      if (!found || !types.isWatched(method.receiver)) return;
      if (!(found.messageId === "delete" ? types.isMap(method.receiver) : types.isArray(method.receiver))) return;
      const { messageId, ruby, edits } = found;
      const fix: Fix | undefined = edits && ((fixer) => [fixer.replaceText(method.name, ruby), ...edits(fixer)]);
      context.report({ node: method.name, messageId, data: { name: method.name.name }, suggest: write(ruby, fix) });
    },
  }),
);

function lookalike(context: Context, types: Types, call: Call, name: string, receiver: Node): Lookalike | undefined {
  const args = call.arguments;
  const fate = fateOf(call);
  const provided = (isSure: boolean): Edits | undefined => (isSure ? NO_EDITS : undefined);
  if ((name === "sort" || name === "toSorted") && args.length === 0) {
    const element = types.elementOf(receiver);
    if (!element || types.fits(types.checker.getNonNullableType(element), types.checker.getStringType())) return;
    const ruby = name === "sort" && fate === "dropped" ? "sortBang" : "rbSort";
    return { messageId: "sort", ruby, edits: provided(name === "toSorted" || fate !== "unknown") };
  }
  if (name === "join" && args.length === 0) return { messageId: "join", ruby: "rbJoin", edits: NO_EDITS };
  if (name === "slice" && isEmptySpan(args)) {
    // Ruby's slice may be nil, which the code that follows was not written for.
    const edits = fate === "dropped" || isNilCheck(call) ? NO_EDITS : around(call, "", "!");
    return { messageId: "slice", ruby: "rbSlice", edits };
  }
  if (name === "concat" && fate === "dropped") {
    const edits = provided(types.has(receiver, "push") && args.every((arg) => types.isArray(arg)));
    return { messageId: "concat", ruby: "rbConcat", edits };
  }
  if (args.length !== 1) return undefined;
  if (name === "delete") {
    // After `?.`, the result can really be undefined. `||` and `&&` may be meant for the boolean.
    if (call.parent.type === "ChainExpression" || !usesOf(context, call).some(isSurelyNilCheck)) return undefined;
    const isSure = call.parent.type === "LogicalExpression" && types.has(receiver, "rbDelete");
    return { messageId: "delete", ruby: "rbDelete", edits: provided(isSure) };
  }
  const seeksNewObject = /^(Array|Object)Expression$/.test(args[0].type);
  if (name === "includes" && seeksNewObject) return { messageId: "identity", ruby: "include", edits: NO_EDITS };
  if (name !== "findIndex" && name !== "indexOf") return undefined;

  const uses = usesOf(context, call);
  // After `?.`, the result can really be undefined.
  const isOptional = call.parent.type === "ChainExpression";
  const wantsIndex = types
    .of(args[0])
    .getCallSignatures()
    .some(({ parameters }) => parameters.length > 1);
  const edits = isOptional || wantsIndex ? undefined : editsForNil(context, call, uses);
  if (seeksNewObject) return { messageId: "identity", ruby: "rbFindIndex", edits };
  if (!uses.some(knowsMinusOne) && uses.some(expectsNil)) return { messageId: "index", ruby: "rbFindIndex", edits };
}

function isEmptySpan(args: Node[]): boolean {
  const [start, end] = args.map((arg) => (arg.type === "Literal" && typeof arg.value === "number" ? arg.value : NaN));
  return end > 0 && end <= start;
}

function isSurelyNilCheck(use: Node): boolean {
  return isNilCheck(use) && (use.parent!.type !== "LogicalExpression" || use.parent!.operator === "??");
}
