import type { TSESTree } from "@typescript-eslint/utils";
import type ts from "typescript";
import {
  type Call,
  type Callback,
  type Context,
  type Fix,
  isCallback,
  methodOf,
  nameOf,
  type Node,
  readsOf,
  typedRule,
  words,
  write,
} from "../rule.js";
import type { Types } from "../types.js";

const NATIVE_VISITORS = words("map flatMap filter find findIndex findLast findLastIndex forEach some every reduce");

const ONE_ENTRY = words(`all any none one many count find detect rfind findAll select filter reject partition takeWhile
  dropWhile findIndex rbFindIndex index rindex map collect mapBang collectBang flatMap collectConcat filterMap groupBy chunk
  sliceBefore sliceAfter sortBy sortByBang minBy maxBy minmaxBy sum uniq toH toSet each eachPair eachEntry reverseEach cycle
  indexBy indexWith inOrderOf grep grepV deleteIf keepIf selectBang filterBang rejectBang classify mean median percentile
  tallyBy extractBang`);
const ENTRY_THEN_MORE = words("eachWithIndex eachWithObject withIndex withObject");
const MEMO_THEN_ENTRY = words("inject reduce");

export const noSplitEntry = typedRule(
  "Disallow two parameters where a callback gets one pair",
  {
    index: "`{{second}}` is the index here. Ruby would spread the pair over `{{first}}` and `{{second}}`.",
    entry: "This callback gets the pair as one argument. Ruby would spread it over `{{first}}` and `{{second}}`.",
    swapped: "The native `forEach` passes the value first, and then the key. Ruby's `each` passes the key first.",
    write: "Write `{{code}}`.",
  },
  (context, types) => ({
    CallExpression(call) {
      const callback = call.arguments.findLast(isCallback);
      const slip = callback && callback.params.length > 1 && slipIn(context, types, call, callback);
      if (!slip) return;
      const pair = callback.params.slice(slip.at, slip.at + 2);
      if (pair.length < 2 || pair.some(({ type }) => type === "RestElement" || type === "AssignmentPattern")) return;
      const [first, second] = pair.map((parameter) => withoutType(context, parameter));
      const code = slip.messageId === "swapped" ? `${second}, ${first}` : `[${first}, ${second}]`;
      const fix: Fix = (fixer) => fixer.replaceTextRange([pair[0].range[0], pair[1].range[1]], code);
      const shiftsOthers = slip.messageId === "index" && callback.params.length > slip.at + 2;
      context.report({
        loc: { start: pair[0].loc.start, end: pair[1].loc.end },
        messageId: slip.messageId,
        data: { first, second },
        suggest: write(code, shiftsOthers ? undefined : fix),
      });
    },
  }),
);

/** Says what is wrong, and at which parameter the pair starts. */
function slipIn(
  context: Context,
  types: Types,
  call: Call,
  callback: Callback,
): { messageId: string; at: number } | undefined {
  const method = methodOf(call);
  const ours = types.ourCallee(call);
  const name = ours?.name ?? method?.name.name ?? "";
  const at = MEMO_THEN_ENTRY.has(name) ? 1 : 0;
  if (method && NATIVE_VISITORS.has(name) && types.isArray(method.receiver)) {
    const element = types.isWatched(method.receiver) && types.elementOf(method.receiver);
    const wrong =
      element &&
      isPair(element) &&
      callback.params.length > at + 1 &&
      !namesElement(context, method.receiver, callback.params[at], element) &&
      !wantsIndex(context, types, callback, at, element);
    return wrong ? { messageId: "index", at } : undefined;
  }
  if (method && name === "forEach" && types.isMap(method.receiver) && types.isWatched(method.receiver))
    return /^(k,v|key,val(ue)?)$/.test(`${callback.params.map(nameOf)}`) ? { messageId: "swapped", at } : undefined;
  const expected = ONE_ENTRY.has(name) ? 1 : ENTRY_THEN_MORE.has(name) || at === 1 ? 2 : NaN;
  if (!ours || callback.params.length !== expected + 1 || isStatic(types, method?.receiver)) return undefined;
  const source =
    method && types.has(method.receiver, "eachSlice") && types.has(method.receiver, "lazy")
      ? method.receiver
      : call.arguments[0];
  return ours.file.includes("hash-ext") || holdsPairs(types, source) ? { messageId: "entry", at } : undefined;
}

/** `RubyHash.groupBy` passes an index, as `Map.groupBy` does. */
function isStatic(types: Types, receiver: Node | undefined): boolean {
  return !!receiver && types.of(receiver).getConstructSignatures().length > 0;
}

function holdsPairs(types: Types, source: Node): boolean {
  const element = types.elementOf(source);
  return types.isMap(source) || (!!element && isPair(element));
}

function isPair(type: ts.Type): boolean {
  return !!type.getProperty("1") && !!type.getProperty("length");
}

/** A `point` of `points`, or of type `Point`, is the whole tuple. */
function namesElement(context: Context, receiver: Node, parameter: Node, element: ts.Type): boolean {
  const name = nameOf(parameter).toLowerCase();
  const plural = /\w+(?=\(\)$|$)/.exec(context.sourceCode.getText(receiver))?.[0].toLowerCase() ?? "";
  const isOneOf = name.length > 1 && [`${name}s`, `${name}es`].some((each) => plural.endsWith(each));
  return isOneOf || name === element.aliasSymbol?.name.toLowerCase();
}

/** Tells `(pair, i) => …`, which is good JavaScript, from `(key, value) => …`, by the names and by what the body does. */
function wantsIndex(context: Context, types: Types, callback: Callback, at: number, element: ts.Type): boolean {
  const [first, second] = callback.params.slice(at);
  if (first.type !== "Identifier" || first.typeAnnotation || /pair|entry|tuple|row/i.test(first.name)) return true;
  if (/^_*([ij]|ix|idx|pos|position|rank|.*index)?$/i.test(nameOf(second))) return true;
  const part = types.checker.getApparentType(types.checker.getTypeOfSymbol(element.getProperty("0")!));
  return readsOf(context, callback, first.name).some((use) => {
    const parent = use.parent!;
    if (parent.type === "MemberExpression" && parent.object === use)
      return (
        parent.computed ||
        (!!element.getProperty(nameOf(parent.property)) && !part.getProperty(nameOf(parent.property)))
      );
    if (parent.type === "VariableDeclarator") return parent.id.type === "ArrayPattern";
    const expected = parent.type === "CallExpression" && types.expectedOf(use);
    return (
      parent.type === "SpreadElement" ||
      parent.type === "ForOfStatement" ||
      (!!expected && !!expected.getProperty("flatMap"))
    );
  });
}

function withoutType(context: Context, parameter: TSESTree.Parameter): string {
  const end =
    "typeAnnotation" in parameter && parameter.typeAnnotation ? parameter.typeAnnotation.range[0] : parameter.range[1];
  return context.sourceCode.text.slice(parameter.range[0], end);
}
