import { type Call, type Context, type Fix, methodOf, type Node, readsOf, typedRule, write } from "../rule.js";
import type { Types } from "../types.js";

interface Lookalike {
  messageId: string;
  ruby: string;
  /** Where the result is tested for truth, which an index of 0 would fail. */
  tests?: Node[];
}

export const noNativeLookalike = typedRule(
  "Disallow a native array method where Ruby's method of that name was meant",
  {
    sort: "The native `{{name}}` orders elements as text, so 10 comes before 9. Ruby's `sort` orders them by value.",
    join: 'The native `join` puts "," between the elements. Ruby\'s puts nothing.',
    index: "The native `{{name}}` returns -1 when nothing is found. Ruby's returns nil.",
    slice: "This `slice` is always empty: its second argument is an end. In Ruby that is a length.",
    concat: "The native `concat` returns a new array, which is not used here. Ruby's changes the receiver.",
    identity: "The native `{{name}}` compares by identity, so it never finds a new object. Ruby compares by value.",
    write: "Use `{{code}}`.",
  },
  (context, types) => ({
    CallExpression(call) {
      const method = methodOf(call);
      const found = method && lookalike(context, types, call, method.name.name, method.receiver);
      if (!found || !types.isArray(method.receiver) || !types.isWatched(method.receiver)) return;
      const fix: Fix = (fixer) => [
        fixer.replaceText(method.name, found.ruby),
        ...(found.tests ?? []).flatMap((test) => [
          fixer.insertTextBefore(test, "("),
          fixer.insertTextAfter(test, " != null)"),
        ]),
      ];
      const { messageId, ruby } = found;
      context.report({ node: method.name, messageId, data: { name: method.name.name }, suggest: [write(ruby, fix)] });
    },
  }),
);

function lookalike(context: Context, types: Types, call: Call, name: string, receiver: Node): Lookalike | undefined {
  const args = call.arguments;
  const result = call.parent.type === "ChainExpression" ? call.parent : call;
  const discarded = result.parent.type === "ExpressionStatement";
  if ((name === "sort" || name === "toSorted") && args.length === 0) {
    const element = types.elementOf(receiver);
    if (element && !types.fits(types.checker.getNonNullableType(element), types.checker.getStringType()))
      return { messageId: "sort", ruby: discarded && name === "sort" ? "sortBang" : "rbSort" };
  }
  if (name === "join" && args.length === 0) return { messageId: "join", ruby: "rbJoin" };
  if (name === "slice" && isEmptySpan(args)) return { messageId: "slice", ruby: "rbSlice" };
  if (name === "concat" && discarded) return { messageId: "concat", ruby: "rbConcat" };
  if (args.length !== 1) return undefined;
  if ((name === "includes" || name === "indexOf") && /^(Array|Object)Expression$/.test(args[0].type))
    return { messageId: "identity", ruby: name === "includes" ? "include" : "rbFindIndex" };
  // After `?.`, the result can really be undefined.
  if ((name === "findIndex" || name === "indexOf") && result === call) return indexAsNil(context, call);
}

function isEmptySpan(args: Node[]): boolean {
  const [start, end] = args.map((arg) => (arg.type === "Literal" && typeof arg.value === "number" ? arg.value : NaN));
  return end > 0 && end <= start;
}

/** Looks at how an index is used, directly or through the constant that holds it. */
function indexAsNil(context: Context, call: Call): Lookalike | undefined {
  const { parent } = call;
  const held =
    parent.type === "VariableDeclarator" &&
    parent.parent.kind === "const" &&
    parent.id.type === "Identifier" &&
    parent.id.name;
  const uses = held ? readsOf(context, parent, held) : [call];
  // Code that compares the index with a number knows about -1.
  if (uses.some((use) => isComparison(use.parent!) && !isNilCheck(use))) return undefined;
  const tests = uses.filter(isTest);
  return tests.length > 0 || uses.some(isNilCheck) ? { messageId: "index", ruby: "rbFindIndex", tests } : undefined;
}

function isComparison(node: Node): boolean {
  return node.type === "BinaryExpression" && /^([<>]=?|[=!]==?)$/.test(node.operator);
}

function isNilCheck(use: Node): boolean {
  const parent = use.parent!;
  if (parent.type === "LogicalExpression") return parent.left === use && parent.operator !== "&&";
  if (parent.type === "MemberExpression") return parent.object === use && parent.optional;
  return parent.type === "BinaryExpression" && isComparison(parent) && [parent.left, parent.right].some(isNil);
}

function isNil(node: Node): boolean {
  return node.type === "Identifier" ? node.name === "undefined" : node.type === "Literal" && node.raw === "null";
}

function isTest(use: Node): boolean {
  const parent = use.parent!;
  if (parent.type === "LogicalExpression") return parent.left === use && parent.operator === "&&";
  return parent.type === "UnaryExpression"
    ? parent.operator === "!"
    : "test" in parent && parent.test === use && parent.type !== "SwitchCase";
}
