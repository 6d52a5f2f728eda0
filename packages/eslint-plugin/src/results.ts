import type { Callback, Context, Node } from "./rule.js";

interface Results {
  /** A listener, for the rule to hand to ESLint. */
  ReturnStatement(statement: Extract<Node, { type: "ReturnStatement" }>): void;
  /** The expressions that a callback returns. All are known once ESLint has left it. */
  resultsOf(callback: Callback): Node[];
}

export function trackResults(context: Context): Results {
  const returned = new Map<Node, Node[]>();
  return {
    ReturnStatement(statement) {
      const owner = context.sourceCode.getScope(statement).variableScope.block;
      if (statement.argument) returned.set(owner, [...(returned.get(owner) ?? []), statement.argument]);
    },
    resultsOf: (callback) =>
      callback.body.type === "BlockStatement" ? (returned.get(callback) ?? []) : [callback.body],
  };
}
