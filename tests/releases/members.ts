// Finds everything in some declarations that can be called or read.
//
// A member is `{ title, path, forms, property }`. `path` is the code that reaches it, `forms` are the declarations of its
// overloads, and `property` is its declaration if it has none. A method also has an `owner`, which is its class or interface.
import ts from "typescript";
import { isOurs, namespaceOf } from "./declared.js";

const { Class, Interface, Value } = ts.SymbolFlags;

export const typeParametersOf = (symbol) =>
  symbol.declarations.find((node) => node.typeParameters)?.typeParameters ?? [];

function formsOf({ checker }, symbol, kind = ts.SignatureKind.Call) {
  const type = checker.getNonNullableType(checker.getTypeOfSymbol(symbol));
  return checker.getSignaturesOfType(type, kind).flatMap(({ declaration }) => declaration ?? []);
}

/** `keep` chooses among the declarations of the members. */
function membersOf(declared, owner, type, keep) {
  const isHidden = (node) => ts.getCombinedModifierFlags(node) & ts.ModifierFlags.NonPublicAccessibilityModifier;
  return declared.checker.getPropertiesOfType(type).flatMap((symbol) => {
    const declaration = symbol.declarations?.find(keep);
    if (!declaration?.name || isHidden(declaration)) return [];
    const key = declaration.name.getText();
    // Not a field that exists only as a type, nor one under a symbol of ours.
    if (!/^(\w+|\[Symbol\.\w+\])$/.test(key)) return [];
    const forms = formsOf(declared, symbol).filter(keep);
    const title = `${owner.title}${owner.isStatic ? "." : "#"}${key}`;
    const path = key.startsWith("[") ? `self${key}` : `self.${key}`;
    return { title, key, path, owner, forms, property: forms.length === 0 && declaration };
  });
}

/** The name of the class of ours that a class descends from. */
function familyOf(type) {
  const parent = type.getBaseTypes()?.find(({ symbol }) => symbol?.flags & Class && isOurs(symbol.declarations[0]));
  return parent ? familyOf(parent.target ?? parent) : type.symbol.name;
}

/** The functions, classes and interfaces that the entries export. A class has its inherited and native methods too. */
export function exportedMembers(declared) {
  const { checker, exported } = declared;
  const seen = new Set();
  const classes = exported.filter(({ symbol }) => symbol.flags & Class);
  const instanceOf = (symbol) => checker.getDeclaredTypeOfSymbol(symbol);
  const ofClasses = new Set(
    classes
      .flatMap(({ symbol }) => instanceOf(symbol).getProperties())
      .flatMap(({ declarations }) => declarations ?? []),
  );
  return exported.flatMap(({ entry, name, symbol }) => {
    if (seen.has(symbol)) return [];
    seen.add(symbol);
    const path = `${namespaceOf(entry)}.${name}`;
    const owner = { title: name, symbol, type: path };
    if (symbol.flags & Class) {
      owner.family = familyOf(instanceOf(symbol));
      const statics = { title: name, symbol, type: `typeof ${path}`, base: path, isStatic: true };
      const forms = formsOf(declared, symbol, ts.SignatureKind.Construct);
      return [
        { title: `new ${name}`, path: `new ${path}`, owner: { ...owner, isBeingMade: true }, forms },
        ...membersOf(declared, { ...owner, base: path }, instanceOf(symbol), () => true),
        ...membersOf(declared, statics, checker.getTypeOfSymbol(symbol), () => true),
      ];
    }
    if (symbol.flags & Interface)
      return membersOf(declared, owner, instanceOf(symbol), (node) => isOurs(node) && !ofClasses.has(node));
    return symbol.flags & Value ? { title: `${name} in ${entry}`, path, forms: formsOf(declared, symbol) } : [];
  });
}

/** The members of the global types that the package adds to: those that it adds, or else the standard ones. */
export function globalMembers(declared, whose: "ours" | "standard") {
  const { checker } = declared;
  return [...declared.extended].flatMap((symbol) => {
    const title = symbol.name.replace(/Constructor$/, "");
    const isStatic = title !== symbol.name;
    const value = checker.resolveName(title, undefined, Value, false);
    const owner = { title, symbol: isStatic ? value : symbol, type: symbol.name, base: value && title, isStatic };
    owner.family = title.replace("Readonly", "");
    const keep = (node) => isOurs(node) === (whose === "ours");
    return membersOf(declared, owner, checker.getDeclaredTypeOfSymbol(symbol), keep);
  });
}
