import type { TSESTree } from "@typescript-eslint/utils";
import { firstStatement, reach } from "../importing.js";
import { type Fix, methodOf, type Node, operandText, typedRule, words, write } from "../rule.js";
import type { Types } from "../types.js";

// Each of these returns a new collection every time.
const BUILDERS =
  words(`of from new record split lines chars scan range dup deepDup take drop takeWhile dropWhile map collect
  flatMap select filter reject grep grepV filterMap compact uniq flatten rbSort sort sortBy rbReverse reverse rotate zip plus union
  difference intersection valuesAt fetchValues rbKeys rbValues keys values tally groupBy partition minmax merge except invert
  transformKeys transformValues`);

export const noCollectionOperator = typedRule(
  "Disallow comparing collections and comparable objects with JavaScript's operators",
  {
    identity:
      "`{{operator}}` compares by identity, and one side is a new collection. Ruby's `==` compares the contents.",
    order: "`{{operator}}` compares these as text, and never calls `compareTo`. In Ruby it would use `<=>`.",
    write: "Write `{{code}}`.",
  },
  (context, types) => ({
    BinaryExpression(node) {
      const { operator, left, right } = node;
      const report = (messageId: string, code: string, imports = ""): void => {
        const fix: Fix = (fixer) => [
          ...(imports ? [fixer.insertTextBefore(firstStatement(context), imports)] : []),
          fixer.replaceText(node, code),
        ];
        context.report({ node, messageId, data: { operator }, suggest: write(code, fix) });
      };
      const [a, b] = [left, right].map((side) => context.sourceCode.getText(side));
      if (/^[=!]==?$/.test(operator) && comparesIdentity(types, left, right)) {
        const not = operator.startsWith("!") ? "!" : "";
        if (types.has(left, "equals") && !types.mayBeNil(left))
          return report("identity", `${not}${operandText(context, left)}.equals(${b})`);
        const { local, imports } = reach(context, node, "equal");
        report("identity", `${not}${local}(${a}, ${b})`, imports);
      } else if (/^[<>]=?$/.test(operator) && comparesAsText(types, left, right)) {
        if (returnsNumber(types, left, "compareTo"))
          return report("order", `${operandText(context, left)}.compareTo(${b}) ${operator} 0`);
        const { local, imports } = reach(context, node, "compare");
        // `compare` gives undefined for values with no order, and NaN then makes every operator false.
        report("order", `(${local}(${a}, ${b}) ?? NaN) ${operator} 0`, imports);
      }
    },
  }),
);

function comparesIdentity(types: Types, left: Node, right: Node): boolean {
  const sides = [left, right];
  const isCollection = (side: Node): boolean =>
    types.isOurs(side) || types.isArray(side) || types.isMap(side) || side.type === "ObjectExpression";
  if (!sides.every(isCollection)) return false;
  return sides.some(
    (side) => isBuiltByUs(types, side) || (isWrittenOut(types, side) && sides.some((each) => types.isWatched(each))),
  );
}

function isWrittenOut(types: Types, node: Node): boolean {
  return (
    node.type === "ArrayExpression" ||
    node.type === "ObjectExpression" ||
    (node.type === "NewExpression" && (types.isOurs(node) || types.isMap(node)))
  );
}

function isBuiltByUs(types: Types, node: Node): boolean {
  if (node.type === "ChainExpression" || node.type === "TSNonNullExpression")
    return isBuiltByUs(types, node.expression);
  return (
    node.type === "CallExpression" && BUILDERS.has(types.ourCallee(node)?.name ?? "") && !isNativeInPlace(types, node)
  );
}

/** The native `reverse` returns its receiver. */
function isNativeInPlace(types: Types, call: TSESTree.CallExpression): boolean {
  const method = methodOf(call);
  return !!method && method.name.name === "reverse" && types.isArray(method.receiver);
}

function comparesAsText(types: Types, left: Node, right: Node): boolean {
  const sides = [left, right];
  if (sides.every((side) => types.isArray(side))) return sides.some((side) => types.isWatched(side));
  // With a `valueOf` of its own, an object can be compared as a number.
  return sides.every((side) => types.has(side, "compareTo") && !returnsNumber(types, side, "valueOf"));
}

function returnsNumber(types: Types, node: Node, name: string): boolean {
  const method = types.of(node).getProperty(name);
  const signature = method && types.checker.getTypeOfSymbol(method).getCallSignatures()[0];
  return !!signature && types.fits(signature.getReturnType(), types.checker.getNumberType());
}
