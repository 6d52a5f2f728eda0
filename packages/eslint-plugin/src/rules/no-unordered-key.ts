import type ts from "typescript";
import { firstStatement, reach } from "../importing.js";
import { trackResults } from "../results.js";
import {
  type Call,
  type Context,
  type Fix,
  isCallback,
  methodOf,
  type Node,
  typedRule,
  words,
  write,
} from "../rule.js";
import type { Types } from "../types.js";

const BY_KEY = words("sortBy sortByBang minBy maxBy minmaxBy");
const BY_ELEMENT = words("sort rbSort sortBang min max minmax");
const WRAPPERS = words("desc collate nilFirst nilLast");

type Fault = "nil" | "object";

export const noUnorderedKey = typedRule(
  "Disallow a sort key that may be nil, or that has no order",
  {
    nil: "This key may be nil, and comparing nil throws. Say where it goes, with `nilFirst` or `nilLast`.",
    object: "This key has no order, so comparing two throws. Use one of its fields, or an array of them.",
    elements:
      "These elements have no order, so comparing two throws. Use `sortBy`, `minBy` or `maxBy` with one of their fields.",
    write: "Use `{{code}}`.",
  },
  (context, types) => {
    const { ReturnStatement, resultsOf } = trackResults(context);

    function report(node: Node, fault: Fault | undefined, canWrap: boolean): void {
      if (!fault) return;
      const suggest = fault === "nil" && canWrap ? write("nilLast", withNilLast(context, node)) : [];
      context.report({ node, messageId: fault, suggest });
    }

    /** @param canWrap Whether every key comes from this expression, since all must be wrapped alike. */
    function check(key: Node, canWrap: boolean, isPlaced = false): void {
      if (key.type === "TSAsExpression" && key.expression.type === "ArrayExpression")
        return check(key.expression, canWrap);
      if (key.type === "ArrayExpression") {
        for (const part of key.elements) if (part && part.type !== "SpreadElement") check(part, canWrap);
        return;
      }
      const wrapper = key.type === "CallExpression" ? (types.ourCallee(key)?.name ?? "") : "";
      const fault = faultOf(types, types.exactly(key), isPlaced);
      if (key.type !== "CallExpression" || !WRAPPERS.has(wrapper))
        return report(key, fault, canWrap && types.mayBeNil(key));
      // `desc` and `collate` leave nil bare, so it is placed outside them. Their own types say nil of any generic key.
      const [inner] = key.arguments;
      if (fault && inner && mayHoldNil(types, inner)) report(key, fault, canWrap);
      if (inner) check(inner, canWrap, true);
    }

    return {
      ReturnStatement,
      "CallExpression:exit"(call) {
        const block = call.arguments.at(-1);
        const name = types.ourCallee(call)?.name ?? "";
        if (BY_ELEMENT.has(name) && comparesUnordered(types, call))
          context.report({ node: call, messageId: "elements" });
        if (!block || !BY_KEY.has(name)) return;
        if (isCallback(block)) {
          const keys = resultsOf(block);
          for (const key of keys) check(key, keys.length === 1 && !block.returnType && !block.async);
        } else {
          // Which overload applies, or what a generic function returns here, is not known.
          const [only, ...others] = types.of(block).getCallSignatures();
          if (only && others.length === 0) report(block, faultOf(types, only.getReturnType(), false), false);
        }
      },
    };
  },
);

/** Tells whether a call that has no block compares elements that have no order. */
function comparesUnordered(types: Types, call: Call): boolean {
  const mayBeBlock = (node: Node): boolean =>
    !types.isKnown(types.of(node)) || types.choices(types.of(node)).some((each) => each.getCallSignatures().length > 0);
  if (call.arguments.some(mayBeBlock)) return false;
  const receiver = methodOf(call)?.receiver;
  const [first] = call.arguments;
  const element = (receiver && types.elementOf(receiver)) ?? (first && types.elementOf(first));
  return !!element && faultOf(types, element, true) === "object";
}

function mayHoldNil(types: Types, node: Node): boolean {
  if (node.type === "CallExpression" && node.arguments[0] && /^(desc|collate)$/.test(types.ourCallee(node)?.name ?? ""))
    return mayHoldNil(types, node.arguments[0]);
  return faultOf(types, types.exactly(node), false) === "nil";
}

function faultOf(types: Types, key: ts.Type, isPlaced: boolean, depth = 0): Fault | undefined {
  const { checker } = types;
  const type = checker.getAwaitedType(key) ?? key;
  // In generic code, the caller decides what the key is.
  if (depth > 3 || !types.isKnown(type)) return undefined;
  for (const choice of types.choices(type)) {
    if (types.resolved(choice) !== choice) continue;
    const isNil = types.fits(choice, checker.getUndefinedType()) || types.fits(choice, checker.getNullType());
    const element = choice.getProperty("flatMap") && choice.getNumberIndexType();
    const fault = isNil
      ? !isPlaced && "nil"
      : element
        ? faultOf(types, element, false, depth + 1)
        : lacksOrder(types, choice) && "object";
    if (fault) return fault;
  }
  return undefined;
}

/** Only where the type shows it. Another library's class may have an order that its type leaves out. */
function lacksOrder(types: Types, type: ts.Type): boolean {
  const { symbol } = type;
  if (!symbol || type.isIntersection() || type.getProperties().length === 0) return false;
  const isPrimitive = [types.checker.getStringType(), types.checker.getNumberType()].some((each) =>
    types.fits(type, each),
  );
  // Dates, and Temporal's values.
  const isOrdered = ["compareTo", "getTime", "since", "negated"].some((member) => type.getProperty(member));
  if (isPrimitive || isOrdered || types.isDefined(type)) return false;
  const isTheUsers = symbol.declarations?.every((each) => !each.getSourceFile().isDeclarationFile);
  return (
    isTheUsers ||
    /^(Readonly|Ruby)?(Map|Set|Hash)$|^(RubyRange|ReverseRange|Interval|RangeSet|ArithmeticSequence|Enumerator|Lazy|RegExp|URL|__type|__object)$/.test(
      symbol.name,
    )
  );
}

function withNilLast(context: Context, key: Node): Fix {
  const { local, imports } = reach(context, key, "nilLast");
  return (fixer) => [
    ...(imports ? [fixer.insertTextBefore(firstStatement(context), imports)] : []),
    fixer.insertTextBefore(key, `${local}(`),
    fixer.insertTextAfter(key, ")"),
  ];
}
