import type { TSESLint, TSESTree } from "@typescript-eslint/utils";
import { DOCS_URL } from "./ownership.js";
import { Types } from "./types.js";

export type Context = Readonly<TSESLint.RuleContext<string, []>>;
export type Node = TSESTree.Node;
export type Call = TSESTree.CallExpression;
export type Callback = TSESTree.ArrowFunctionExpression | TSESTree.FunctionExpression;
export type Fix = TSESLint.ReportFixFunction;

/** Makes a rule that uses types, and whose reports come with suggestions. */
export function typedRule(
  description: string,
  messages: Record<string, string>,
  listen: (context: Context, types: Types) => TSESLint.RuleListener,
): TSESLint.RuleModule<string, []> {
  return {
    meta: { type: "problem", docs: { description, url: DOCS_URL }, hasSuggestions: true, schema: [], messages },
    create: (context) => (typesAreTurnedOff(context) ? {} : listen(context, new Types(context))),
  };
}

/** As `disableTypeChecked` does. Where types were merely forgotten, the rule says so. */
function typesAreTurnedOff({ languageOptions, sourceCode }: Context): boolean {
  const { project, projectService } = languageOptions.parserOptions ?? {};
  return !sourceCode.parserServices?.program && (project === false || projectService === false);
}

/** A suggestion, for a rule that has a message called `write`. Where no rewrite is surely right, there is none. */
export function write(code: string, fix: Fix | undefined): TSESLint.SuggestionReportDescriptor<string>[] {
  return fix ? [{ messageId: "write", data: { code }, fix }] : [];
}

export function isCallback(node: Node | undefined): node is Callback {
  return node?.type === "ArrowFunctionExpression" || node?.type === "FunctionExpression";
}

/** An identifier's name. Any other node has an empty one. */
export function nameOf(node: Node): string {
  return node.type === "Identifier" ? node.name : "";
}

/** The two halves of `receiver.name(…)`. */
export function methodOf({ callee }: Call): { receiver: Node; name: TSESTree.Identifier } | undefined {
  if (callee.type === "MemberExpression" && !callee.computed && callee.property.type === "Identifier")
    return { receiver: callee.object, name: callee.property };
}

/** Every place where a variable that a node declares is read. */
export function readsOf(context: Context, declaration: Node, name: string): Node[] {
  const variable = context.sourceCode.getDeclaredVariables(declaration).find((each) => each.name === name);
  return variable?.references.filter((reference) => reference.isRead()).map(({ identifier }) => identifier) ?? [];
}

/** The text of an expression, in parentheses if an operator or a dot beside it would bind more tightly. */
export function operandText(context: Context, node: Node): string {
  const text = context.sourceCode.getText(node);
  return /^(Identifier|Literal|(This|Member|Call|Array|TSNonNull)Expression|TemplateLiteral)$/.test(node.type) ||
    (node.type === "NewExpression" && text.endsWith(")"))
    ? text
    : `(${text})`;
}

export function words(text: string): Set<string> {
  return new Set(text.trim().split(/\s+/));
}
