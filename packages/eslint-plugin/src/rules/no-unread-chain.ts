import { EACH_AND_KIN, fateOf } from "../places.js";
import { type Call, type Fix, isCallback, methodOf, type Node, typedRule, words, write } from "../rule.js";
import type { Types } from "../types.js";

/** These pass their block each element, as `each` does. */
const LIKE_EACH = words("map collect tapEach");

export const noUnreadChain = typedRule(
  "Disallow a Lazy or an AsyncEnumerator that nothing reads",
  {
    unread: "This never runs: `{{name}}` only describes a step. End the chain with `each`, `toA` or the like.",
    write: "Use `{{code}}`.",
  },
  (context, types) => ({
    CallExpression(call) {
      const method = methodOf(call);
      const outer = call.parent.type === "ChainExpression" ? call.parent : call;
      const statement = outer.parent.type === "AwaitExpression" ? outer.parent : outer;
      if (!method || fateOf(statement) !== "dropped" || statement.parent.type === "UnaryExpression") return;
      // With a block, `each` and its kin have read the Lazy that they return.
      if (!types.has(call, "force") || !types.has(call, "lazy") || !types.ourCallee(call) || hasRun(types, call))
        return;
      const { name } = method.name;
      const isWaitedFor = statement !== outer || types.isOurs(call);
      const isSure = LIKE_EACH.has(name) && isWaitedFor && call.arguments.length > 0;
      const fix: Fix | undefined = isSure ? (fixer) => fixer.replaceText(method.name, "each") : undefined;
      context.report({ node: method.name, messageId: "unread", data: { name }, suggest: write("each", fix) });
    },
  }),
);

function hasRun(types: Types, call: Call): boolean {
  const { name } = methodOf(call)!.name;
  const last: Node | undefined = call.arguments.at(-1);
  const hasBlock =
    !!last && (isCallback(last) || !types.isKnown(types.of(last)) || types.of(last).getCallSignatures().length > 0);
  return name === "rewind" || (hasBlock && EACH_AND_KIN.has(name));
}
