import type { TSESTree } from "@typescript-eslint/utils";
import { methodOf, type Node, typedRule } from "../rule.js";

export const noNumberKey = typedRule(
  "Disallow a number as the key of an object that becomes a RubyHash",
  {
    number: 'An object turns the key {{key}} into the string "{{key}}". In Ruby it stays a number.',
    pairs: "Pass pairs, which keep their keys.",
    quote: "Keep the string, and say so with quotes.",
  },
  (context, types) => ({
    CallExpression(call) {
      const [object] = call.arguments;
      if (object?.type !== "ObjectExpression" || methodOf(call)?.name.name !== "from") return;
      const numbers = object.properties.flatMap((each) =>
        each.type === "Property" && isNumber(each.key) ? [each.key] : [],
      );
      if (numbers.length === 0 || !types.isOurs(call) || !types.isMap(call)) return;
      const text = (node: Node): string => context.sourceCode.getText(node);
      const pairs = object.properties
        .filter(isPlain)
        .map(
          ({ key, computed, value }) =>
            `[${key.type === "Identifier" && !computed ? `"${key.name}"` : text(key)}, ${text(value)}]`,
        );
      const toPairs = pairs.length === object.properties.length ? `[${pairs.join(", ")}]` : undefined;
      context.report({
        node: numbers[0],
        messageId: "number",
        data: { key: `${numbers[0].value}` },
        suggest: [
          { messageId: "pairs", fix: (fixer) => (toPairs ? fixer.replaceText(object, toPairs) : null) },
          { messageId: "quote", fix: (fixer) => numbers.map((key) => fixer.replaceText(key, `"${key.value}"`)) },
        ],
      });
    },
  }),
);

function isNumber(node: Node): node is TSESTree.NumberLiteral {
  return node.type === "Literal" && typeof node.value === "number";
}

function isPlain(
  member: TSESTree.ObjectLiteralElement,
): member is Exclude<TSESTree.ObjectLiteralElement, TSESTree.SpreadElement> {
  return member.type === "Property" && member.kind === "init" && !member.method;
}
