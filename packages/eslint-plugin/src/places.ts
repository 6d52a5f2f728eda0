// What the code around an expression does with its value.
import type { TSESLint } from "@typescript-eslint/utils";
import { type Context, methodOf, type Node, words } from "./rule.js";

/** These call a block for its effect. */
export const EACH_AND_KIN = words(`each eachEntry eachPair eachKey eachValue eachIndex eachWithIndex eachWithObject
  withObject eachSlice eachCons eachZipped reverseEach cycle times upto downto step`);

/** "unknown" is for a function's result, when nothing here shows who calls the function. */
export function fateOf(node: Node): "dropped" | "used" | "unknown" {
  const parent = node.parent!;
  switch (parent.type) {
    case "ExpressionStatement":
      return "dropped";
    case "UnaryExpression":
      return parent.operator === "void" ? "dropped" : "used";
    case "ChainExpression":
      return fateOf(parent);
    case "SequenceExpression":
      return parent.expressions.at(-1) === node ? fateOf(parent) : "dropped";
    case "LogicalExpression":
      return parent.right === node ? fateOf(parent) : "used";
    case "ConditionalExpression":
      return parent.test === node ? "used" : fateOf(parent);
    case "ArrowFunctionExpression":
      return fateOfResult(parent);
    case "ReturnStatement": {
      let owner: Node = parent;
      while (owner.parent && !/Function(Expression|Declaration)$/.test(owner.type)) owner = owner.parent;
      return fateOfResult(owner) === "dropped" ? "dropped" : "used";
    }
    default:
      return "used";
  }
}

const MAPPERS = words("map collect flatMap collectConcat filterMap transformValues groupBy sortBy");

function fateOfResult({ parent }: Node): ReturnType<typeof fateOf> {
  if (parent?.type !== "CallExpression") return "unknown";
  const name = parent.callee.type === "Identifier" ? parent.callee.name : (methodOf(parent)?.name.name ?? "");
  return name === "forEach" || EACH_AND_KIN.has(name) ? "dropped" : MAPPERS.has(name) ? "used" : "unknown";
}

/** Tells whether only the truth of a value matters. */
export function isTest(use: Node): boolean {
  const parent = use.parent!;
  if (parent.type === "LogicalExpression")
    return parent.operator !== "??" && (isTest(parent) || (parent.left === use && fateOf(parent) === "dropped"));
  return parent.type === "UnaryExpression"
    ? parent.operator === "!"
    : "test" in parent && parent.test === use && parent.type !== "SwitchCase";
}

export function isComparison(node: Node): boolean {
  return node.type === "BinaryExpression" && /^([<>]=?|[=!]==?)$/.test(node.operator);
}

/** Tells whether the code expects that a value may be nil. */
export function isNilCheck(use: Node): boolean {
  const parent = use.parent!;
  if (parent.type === "LogicalExpression") return parent.left === use;
  if (parent.type === "MemberExpression") return parent.object === use && parent.optional;
  return parent.type === "BinaryExpression" && isComparison(parent) && [parent.left, parent.right].some(isNil);
}

function isNil(node: Node): boolean {
  return node.type === "Identifier" ? node.name === "undefined" : node.type === "Literal" && node.raw === "null";
}

export function variableFor(context: Context, node: Node, name: string): TSESLint.Scope.Variable | undefined {
  for (let scope: TSESLint.Scope.Scope | null = context.sourceCode.getScope(node); scope; scope = scope.upper)
    if (scope.set.has(name)) return scope.set.get(name);
}
