import type ts from "typescript";
import { trackResults } from "../results.js";
import {
  type Call,
  type Callback,
  type Context,
  type Fix,
  isCallback,
  methodOf,
  type Node,
  operandText,
  typedRule,
  words,
} from "../rule.js";
import type { Types } from "../types.js";

const PREDICATES =
  words(`select filter findAll reject partition find detect rfind findIndex rbFindIndex index rindex count
  all any none one many takeWhile dropWhile deleteIf keepIf selectBang filterBang rejectBang extractBang chunkWhile
  sliceWhen sliceBefore sliceAfter`);
const NATIVE_PREDICATES = words("filter find findIndex");
const RUNNERS = words("withIndex eachWithIndex each");

export const noFalsyPredicate = typedRule(
  'Disallow a predicate that can return 0 or "", which are true in Ruby',
  {
    falsy: "This predicate can return {{value}}, which is true in Ruby and false here.",
    ruby: "Count only nil and false as false, as Ruby does.",
    javascript: "Keep JavaScript's meaning, and say so with `Boolean`.",
  },
  (context, types) => {
    const { ReturnStatement, resultsOf } = trackResults(context);
    return {
      ReturnStatement,
      "CallExpression:exit"(call) {
        const predicate = predicateOf(types, call);
        // A class, such as Number, is a pattern.
        if (!predicate || types.of(predicate).getConstructSignatures().length > 0 || types.has(predicate, "asIntN"))
          return;
        const signatures = types.of(predicate).getCallSignatures();
        const results = signatures.flatMap((each) => types.choices(types.resolved(each.getReturnType())));
        const value = results.map((result) => falsyValueOf(types, result)).find(Boolean);
        if (!value) return;
        const rewriting = (wrap: Wrap): Fix =>
          isCallback(predicate)
            ? rewriteResults(context, types, predicate, resultsOf(predicate), wrap)
            : rewriteReference(context, predicate, signatures[0], wrap);
        const suggest = [
          { messageId: "ruby", fix: rewriting((operand, _, type) => asRubyTests(types, operand, type)) },
          { messageId: "javascript", fix: rewriting((_, text) => `Boolean(${text})`) },
        ];
        context.report({ node: predicate, messageId: "falsy", data: { value }, suggest });
      },
    };
  },
);

function takesPredicate(types: Types, call: Call): boolean {
  const method = methodOf(call);
  if (method && NATIVE_PREDICATES.has(method.name.name) && types.isArray(method.receiver))
    return types.isWatched(method.receiver);
  return PREDICATES.has(types.ourCallee(call)?.name ?? "");
}

function predicateOf(types: Types, call: Call): Node | undefined {
  const method = methodOf(call);
  // As in `select().withIndex(…)`.
  const waiting =
    method && RUNNERS.has(method.name.name) && method.receiver.type === "CallExpression" && method.receiver;
  const asks = waiting
    ? waiting.arguments.length === 0 && takesPredicate(types, waiting)
    : call.arguments.length > 0 && takesPredicate(types, call);
  return asks ? call.arguments.findLast((arg) => types.of(arg).getCallSignatures().length > 0) : undefined;
}

function falsyValueOf(types: Types, result: ts.Type): string | undefined {
  const { checker } = types;
  if (!types.isKnown(result)) return undefined;
  // A branded number or string is an intersection, which no literal fits.
  const holds = (base: ts.Type, falsy: ts.Type): boolean =>
    types.fits(result, base) && (result.isIntersection() || types.fits(falsy, result));
  if (holds(checker.getNumberType(), checker.getNumberLiteralType(0))) return "0";
  if (holds(checker.getStringType(), checker.getStringLiteralType(""))) return '""';
  return types.fits(checker.getBigIntType(), result) && types.fits(result, checker.getBigIntType()) ? "0n" : undefined;
}

/** Is given an expression twice, ready to stand beside an operator and as it was written, and then its type. */
type Wrap = (operand: string, text: string, type: ts.Type) => string;

/** The compiler refuses a test that cannot fail, so each is made only where the type allows. */
function asRubyTests(types: Types, operand: string, type: ts.Type): string {
  const { checker } = types;
  if (!types.fits(checker.getFalseType(), type)) return `${operand} != null`;
  const mayBeNil = [checker.getUndefinedType(), checker.getNullType()].some((nil) => types.fits(nil, type));
  return mayBeNil ? `(${operand} ?? false) !== false` : `${operand} !== false`;
}

function rewriteResults(context: Context, types: Types, predicate: Callback, returned: Node[], wrap: Wrap): Fix {
  const { returnType } = predicate;
  const { checker } = types;
  const isPlain = (type: ts.Type): boolean =>
    types.isKnown(type) &&
    [checker.getBooleanType(), checker.getUndefinedType(), checker.getNullType()].some((each) =>
      types.fits(type, each),
    );
  const results = returned.filter((each) => !isPlain(types.of(each)));
  return (fixer) => [
    ...(returnType ? [fixer.remove(returnType)] : []),
    ...results.map((result) =>
      fixer.replaceText(
        result,
        wrap(operandText(context, result), context.sourceCode.getText(result), types.of(result)),
      ),
    ),
  ];
}

/** Makes no change where the wrapper could call the function otherwise than the method does. */
function rewriteReference(context: Context, predicate: Node, signature: ts.Signature, wrap: Wrap): Fix {
  const text = context.sourceCode.getText(predicate);
  if (signature.parameters.length > 1 || !/^[\w$.]+$/.test(text) || /^value\b/.test(text)) return () => null;
  const name = signature.parameters.length === 1 ? "value" : "";
  const call = `${text}(${name})`;
  return (fixer) => fixer.replaceText(predicate, `(${name}) => ${wrap(call, call, signature.getReturnType())}`);
}
