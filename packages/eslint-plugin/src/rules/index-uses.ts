// How an index from `indexOf` or `findIndex` is used, and what must change there once it can be nil.
import type { TSESLint } from "@typescript-eslint/utils";
import { fateOf, isComparison, isNilCheck, isTest } from "../places.js";
import { type Call, type Context, type Node, readsOf } from "../rule.js";

export type Edits = (fixer: TSESLint.RuleFixer) => TSESLint.RuleFix[];

export const NO_EDITS: Edits = () => [];

/** The call itself, or each read of the constant that holds its result. */
export function usesOf(context: Context, call: Call): Node[] {
  const { parent } = call;
  const isHeld = parent.type === "VariableDeclarator" && parent.parent.kind === "const";
  return isHeld &&
    parent.id.type === "Identifier" &&
    !parent.id.typeAnnotation &&
    parent.parent.parent.type !== "ExportNamedDeclaration"
    ? readsOf(context, parent, parent.id.name)
    : [call];
}

export const knowsMinusOne = (use: Node): boolean => isComparison(use.parent!) && !isNilCheck(use);
export const expectsNil = (use: Node): boolean => isTest(use) || isNilCheck(use);

export function editsForNil(context: Context, call: Call, uses: Node[]): Edits | undefined {
  if (uses.some(knowsMinusOne)) return uses.some(expectsNil) ? undefined : around(call, "(", " ?? -1)");
  const edits = uses.map((use) =>
    uses.some((test) => guards(test, use)) && !expectsNil(use) ? NO_EDITS : editsAt(context, use),
  );
  return edits.includes(undefined) ? undefined : (fixer) => edits.flatMap((each) => each!(fixer));
}

function editsAt(context: Context, use: Node): Edits | undefined {
  const parent = use.parent!;
  // An index of 0 is true in Ruby.
  if (isTest(use)) return around(use, "(", " != null)");
  if (!isNilCheck(use)) return fateOf(use) === "dropped" ? NO_EDITS : undefined;
  if (parent.type === "MemberExpression" || (parent.type === "LogicalExpression" && parent.operator === "??"))
    return NO_EDITS;
  if (parent.type !== "BinaryExpression" && parent.type !== "LogicalExpression") return undefined;
  const operator = context.sourceCode.getTokenAfter(parent.left, ({ value }) => value === parent.operator)!;
  // Our nil is `undefined`, which `=== null` would miss.
  if (parent.type === "BinaryExpression") {
    const missesNil = [parent.left, parent.right].some(({ type }) => type === "Literal");
    return missesNil ? (fixer) => [fixer.replaceText(operator, parent.operator.slice(0, 2))] : NO_EDITS;
  }
  const isMixed = [parent.parent, parent.right].some(({ type }) => type === "LogicalExpression");
  return parent.operator === "||" && !isMixed ? (fixer) => [fixer.replaceText(operator, "??")] : undefined;
}

/** Tells whether a use lies in the branch that a test of the index leads to. */
function guards(test: Node, { range }: Node): boolean {
  const parent = test.parent!;
  if (parent.type !== "IfStatement" && parent.type !== "ConditionalExpression") return false;
  return parent.test === test && parent.consequent.range[0] <= range[0] && range[1] <= parent.consequent.range[1];
}

export function around(node: Node, before: string, after: string): Edits {
  return (fixer) => [...(before ? [fixer.insertTextBefore(node, before)] : []), fixer.insertTextAfter(node, after)];
}
