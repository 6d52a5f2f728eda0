import type { TSESLint } from "@typescript-eslint/utils";
import { isOurPackage } from "./ownership.js";
import { variableFor } from "./places.js";
import type { Context, Node } from "./rule.js";

/** The name under which a function of ours can be called at a node, and the import that this takes, if any. */
export function reach(context: Context, node: Node, name: string, local = name): { local: string; imports?: string } {
  const variable = variableFor(context, node, local);
  if (variable)
    return isImportOf(variable, name)
      ? { local }
      : reach(context, node, name, `rb${local[0].toUpperCase()}${local.slice(1)}`);
  const scoped = context.sourceCode.ast.body.some(
    (each) => each.type === "ImportDeclaration" && each.source.value === "@ruby-collections/core",
  );
  const binding = local === name ? name : `${name} as ${local}`;
  return {
    local,
    imports: `import { ${binding} } from "${scoped ? "@ruby-collections/core" : "ruby-collections"}";\n`,
  };
}

function isImportOf({ defs }: TSESLint.Scope.Variable, name: string): boolean {
  const specifier = defs[0]?.node;
  if (specifier?.type !== "ImportSpecifier" || specifier.parent.type !== "ImportDeclaration") return false;
  const { imported, importKind, parent } = specifier;
  const isValue = importKind !== "type" && parent.importKind !== "type";
  return isValue && imported.type === "Identifier" && imported.name === name && isOurPackage(parent.source.value);
}

export function firstStatement(context: Context): Node {
  return context.sourceCode.ast.body.find((each) => !("directive" in each && each.directive))!;
}
