// Writes a declared type as the caller of a known class meets it.
import ts from "typescript";
import { CONDITIONS, grouped, listOf, NAMED, READINGS } from "./readings.js";

const LONGEST_SPELT_OUT = 70;

const flat = (text) => text.replace(/\s+/g, " ");

/**
 * @param scope `checker`; the `owner`, which has a `name` and an `element` type; `bound`, the text of each type
 * parameter; and `kept`, which collects the declarations of the aliases whose names stay.
 */
export function show(node, scope) {
  const inner = (child) => show(child, scope);
  if (ts.isParenthesizedTypeNode(node)) return inner(node.type);
  if (ts.isTypeReferenceNode(node)) return showReference(node, scope);
  if (ts.isArrayTypeNode(node)) return listOf(inner(node.elementType));
  if (ts.isUnionTypeNode(node)) return union(node.types.map(inner));
  if (ts.isIntersectionTypeNode(node)) return node.types.map((each) => grouped(inner(each), /\||=>/)).join(" & ");
  if (ts.isTupleTypeNode(node)) return `[${node.elements.map(inner).join(", ")}]`;
  if (ts.isFunctionTypeNode(node)) {
    const parameters = node.parameters.filter(({ name }) => name.getText() !== "this");
    return `(${parameters.map(inner).join(", ")}) => ${inner(node.type)}`;
  }
  // A type that has a simpler form for generic code is read in its exact one.
  if (ts.isIndexedAccessTypeNode(node) && /^(Knowledge|FormFor)</.test(node.indexType.getText()))
    return inner(node.objectType.members[0].type);
  if (ts.isConditionalTypeNode(node) && node.extendsType.getText().includes("infer Probe"))
    return inner(node.trueType.falseType);
  if (ts.isConditionalTypeNode(node) && /^(this|IsRuby)$/.test(inner(node.checkType))) {
    const holds = CONDITIONS[node.extendsType.getText()];
    if (holds) return inner(holds(scope.owner) ? node.trueType : node.falseType);
  }
  return withChildren(node, inner);
}

function union(members) {
  const left = [...new Set(members)].filter((type) => type !== "never");
  return left.length > 1 ? left.map((type) => grouped(type, /=>/)).join(" | ") : (left[0] ?? "never");
}

/** Keeps a node's own text, and rewrites the types inside it. */
function withChildren(node, rewrite) {
  const { text } = node.getSourceFile();
  let [result, from] = ["", node.getStart()];
  node.forEachChild((child) => {
    result += text.slice(from, child.getStart()) + rewrite(child);
    from = child.end;
  });
  return flat(result + text.slice(from, node.end)).replace(/; }$/, " }");
}

function showReference(node, scope) {
  const nameNode = node.typeName.right ?? node.typeName;
  const name = nameNode.text;
  if (!node.typeArguments && scope.bound.has(name)) return scope.bound.get(name);
  if (name in CONDITIONS) return name;

  const args = (node.typeArguments ?? []).map((each) => show(each, scope));
  const alias = aliasOf(nameNode, scope.checker);
  const read = READINGS[name]?.(args, scope.owner) ?? (alias && spellOut(alias, args, scope));
  if (read) return read;
  if (alias) scope.kept.set(name, alias);
  return args.length > 0 ? `${name}<${args.join(", ")}>` : name;
}

function aliasOf(nameNode, checker) {
  const symbol = checker.getSymbolAtLocation(nameNode);
  const target = symbol?.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  const declaration = target?.declarations?.[0];
  const isOurs = declaration && !declaration.getSourceFile().isDeclarationFile;
  return isOurs && (ts.isTypeAliasDeclaration(declaration) || ts.isInterfaceDeclaration(declaration)) && declaration;
}

/** Replaces an alias by what it stands for, if the receiver decides that, or if it is short and plain. */
function spellOut(alias, args, scope) {
  const { name, type, typeParameters = [] } = alias;
  if (!type || NAMED.includes(name.text) || scope.open?.includes(alias)) return undefined;
  const hasPage = ts.getJSDocTags(alias).some(({ tagName }) => tagName.text === "example");
  if (hasPage && !(ts.isConditionalTypeNode(type) && type.extendsType.getText() in CONDITIONS)) return undefined;

  const inside = { ...scope, bound: new Map(), open: [...(scope.open ?? []), alias] };
  typeParameters.forEach((each, i) => inside.bound.set(each.name.text, args[i] ?? show(each.default, inside)));
  const text = show(type, inside);
  const isPlain = !/ extends |{|typeof /.test(text) && text.length - args.join("").length <= LONGEST_SPELT_OUT;
  return isPlain ? text : undefined;
}
