import type { TSESLint, TSESTree } from "@typescript-eslint/utils";
import { type Context, methodOf, type Node, operandText, typedRule, words, write } from "../rule.js";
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
      const report = (messageId: string, code: string, imported?: string): void =>
        context.report({
          node,
          messageId,
          data: { operator },
          suggest: [
            write(code, (fixer) => [...importing(context, fixer, node, imported), fixer.replaceText(node, code)]),
          ],
        });
      const [a, b] = [left, right].map((side) => context.sourceCode.getText(side));
      if (/^[=!]==?$/.test(operator) && comparesIdentity(types, left, right)) {
        const not = operator.startsWith("!") ? "!" : "";
        if (types.has(left, "equals") && !types.mayBeNil(left))
          report("identity", `${not}${operandText(context, left)}.equals(${b})`);
        else report("identity", `${not}equal(${a}, ${b})`, "equal");
      } else if (/^[<>]=?$/.test(operator) && comparesAsText(types, left, right)) {
        // `compare` gives undefined for values with no order, and NaN then makes every operator false.
        if (returnsNumber(types, left, "compareTo"))
          report("order", `${operandText(context, left)}.compareTo(${b}) ${operator} 0`);
        else report("order", `(compare(${a}, ${b}) ?? NaN) ${operator} 0`, "compare");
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

/** Adds an import of one of our functions, unless its name is in scope already. */
function importing(
  context: Context,
  fixer: TSESLint.RuleFixer,
  node: Node,
  name: string | undefined,
): TSESLint.RuleFix[] {
  if (!name) return [];
  for (let scope: TSESLint.Scope.Scope | null = context.sourceCode.getScope(node); scope; scope = scope.upper)
    if (scope.set.has(name)) return [];
  const { body } = context.sourceCode.ast;
  const scoped = body.some(
    (each) => each.type === "ImportDeclaration" && each.source.value === "@ruby-collections/core",
  );
  const first = body.find((each) => !("directive" in each && each.directive))!;
  return [
    fixer.insertTextBefore(
      first,
      `import { ${name} } from "${scoped ? "@ruby-collections/core" : "ruby-collections"}";\n`,
    ),
  ];
}
