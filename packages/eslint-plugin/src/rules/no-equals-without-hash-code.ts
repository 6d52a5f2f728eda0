import type { TSESTree } from "@typescript-eslint/utils";
import type ts from "typescript";
import { type Call, nameOf, typedRule, words } from "../rule.js";
import type { Types } from "../types.js";

// The first type argument of what each returns is the type that it has hashed.
const HASHERS = words("uniq uniqBang union difference intersection toSet tally tallyBy groupBy indexBy indexWith toH");
const MAKERS = words("of from new");

export const noEqualsWithoutHashCode = typedRule(
  "Disallow using as a key a class that has `equals` and no `hashCode`",
  { identity: "`{{name}}` has `equals` and no `hashCode`, so it is compared by identity here. Give it both." },
  (context, types) => ({
    "CallExpression, NewExpression"(node: Call | TSESTree.NewExpression) {
      const key = hashedBy(types, node);
      const lacking = key && types.choices(types.resolved(key)).find((each) => lacksHashCode(types, each));
      if (lacking) context.report({ node, messageId: "identity", data: { name: lacking.symbol.name } });
    },
  }),
);

function hashedBy(types: Types, node: Call | TSESTree.NewExpression): ts.Type | undefined {
  const name = node.type === "NewExpression" ? "new" : (types.ourCallee(node)?.name ?? "");
  const hashes = HASHERS.has(name) || (MAKERS.has(name) && types.isOurs(node) && types.has(node, "has"));
  const { parent } = node;
  if (!hashes || (parent.type === "MemberExpression" && /compareByIdentity/.test(nameOf(parent.property)))) return;
  const block = name.startsWith("uniq") && node.arguments.flatMap((arg) => types.of(arg).getCallSignatures())[0];
  return block ? block.getReturnType() : (types.of(node) as ts.TypeReference).typeArguments?.[0];
}

/** Another library's class, or one given to `defineValue`, may get its hash code in ways that its type does not show. */
function lacksHashCode(types: Types, type: ts.Type): boolean {
  const declaration = type.symbol?.valueDeclaration;
  if (!declaration || declaration.getSourceFile().isDeclarationFile) return false;
  if (!type.getProperty("equals") || type.getProperty("hashCode") || type.symbol.name.startsWith("__")) return false;
  return !types.isDefined(type);
}
