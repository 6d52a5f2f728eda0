// Reads a build's declarations, and prints parts of them as a user of the package could have written them.
import { createHash } from "node:crypto";
import { posix } from "node:path";
import ts from "typescript";
import { passedOnBy } from "../api/passed-on.ts";

const ROOT = "/build/";
const OPTIONS = { module: ts.ModuleKind.NodeNext, target: ts.ScriptTarget.ESNext, lib: ["lib.esnext.d.ts"], types: [] };

const libraries = new Map();

function programOf({ entries, declarations }) {
  const host = ts.createCompilerHost(OPTIONS);
  const textOf = (path) => declarations[posix.relative(ROOT, path)]?.join("\n");
  const parseLibrary = (path, version) =>
    libraries.get(path) ?? libraries.set(path, host.getSourceFile(path, version)).get(path);
  return ts.createProgram(
    Object.values(entries).map((file) => ROOT + file),
    OPTIONS,
    {
      ...host,
      fileExists: (path) => textOf(path) !== undefined,
      directoryExists: () => true,
      getSourceFile: (path, version) =>
        path.startsWith(ROOT) ? ts.createSourceFile(path, textOf(path), version, true) : parseLibrary(path, version),
    },
  );
}

/** Whether a declaration is the package's, and not the standard library's. */
export const isOurs = (node) => node.getSourceFile().fileName.startsWith(ROOT);

/** The name under which a generated program imports an entry. */
export const namespaceOf = (entry) => entry.replace(/\W/g, "_");

/** The name by which a node refers to a type or a value, if it does. */
function referenceIn(node) {
  if (ts.isTypeReferenceNode(node)) return node.typeName;
  if (ts.isTypeQueryNode(node)) return node.exprName;
  if (ts.isImportTypeNode(node)) return node.qualifier;
  if (ts.isExpressionWithTypeArguments(node) || ts.isComputedPropertyName(node)) return node.expression;
  const declares =
    ts.isTypeParameterDeclaration(node) || ts.isVariableDeclaration(node) || ts.isSourceFile(node.parent);
  return declares ? node.name : undefined;
}

export class Declared {
  /** Each is `{ entry, name, symbol }`. */
  exported = [];
  /** The global interfaces that the package adds to, such as Array. */
  extended = new Set<ts.Symbol>();
  /** Copies of the private types that `print` has met, each on one line. */
  helpers = [];
  checker: ts.TypeChecker;
  #names = new Map();
  #helpers = new Map();

  constructor(build) {
    const program = programOf(build);
    const checker = (this.checker = program.getTypeChecker());
    for (const [entry, file] of Object.entries(build.entries)) {
      const module = checker.getSymbolAtLocation(program.getSourceFile(ROOT + file));
      // A function or a class that is passed on only as a type cannot be called from this entry.
      const { symbols } = passedOnBy(program.getSourceFile(ROOT + file), checker);
      const isOffered = (symbol) => !symbols.has(symbol) || !(this.#target(symbol).flags & ts.SymbolFlags.Value);
      for (const symbol of module ? checker.getExportsOfModule(module).filter(isOffered) : [])
        this.exported.push({ entry, name: symbol.name, symbol: this.#target(symbol) });
    }
    for (const { entry, name, symbol } of this.exported)
      if (!this.#names.has(symbol)) this.#names.set(symbol, `${namespaceOf(entry)}.${name}`);
    for (const { statements } of program.getSourceFiles().filter(isOurs))
      for (const { body } of statements.filter(({ flags }) => flags & ts.NodeFlags.GlobalAugmentation))
        for (const { name } of body.statements) this.extended.add(checker.getSymbolAtLocation(name));
  }

  /** What a node refers to, through any imports. */
  symbolOf(node) {
    const name = referenceIn(node);
    const symbol = name && this.checker.getSymbolAtLocation(name);
    return symbol && this.#target(symbol);
  }

  /**
   * Prints a node on one line. A public name is left to be imported, and a private one is copied into `helpers`.
   * `given` has the text for some type parameters, by their symbols, and for the type `this`.
   */
  print(node, given = new Map()) {
    if (ts.isThisTypeNode(node)) return given.get("this") ?? "this";
    const source = node.getSourceFile().text;
    const symbol = this.symbolOf(node);
    // The first releases had hints, which were there for the text of an error. No value matches one.
    if (ts.isTypeReferenceNode(node) && symbol?.name.endsWith("Hint")) return "never";
    // No release has let a user name this, and an override takes the element itself in its place.
    if (ts.isTypeReferenceNode(node) && node.typeArguments && symbol?.name === "Plain") return "never";
    // What a user writes in place of our check for async blocks.
    if (ts.isTypeReferenceNode(node) && node.typeArguments && /^(Answer|Key)$/.test(symbol?.name))
      return this.print(node.typeArguments[0], given);
    if (ts.isTypeReferenceNode(node) && /^(Sync|Key)Block$/.test(symbol?.name)) {
      const [element, result] = node.typeArguments.map((each) => this.print(each, given));
      return `((element: ${element}) => ${result})`;
    }
    const name = symbol && (given.get(symbol) ?? this.#nameOf(symbol));
    const reference = name && referenceIn(node);
    // The `import("…").` before a name goes.
    let position = reference && ts.isImportTypeNode(node) ? reference.getStart() : node.getStart();
    let text = node.isTypeOf ? "typeof " : "";
    ts.forEachChild(node, (child) => {
      if (child.getStart() < position) return;
      text += source.slice(position, child.getStart()) + (child === reference ? name : this.print(child, given));
      position = child.end;
    });
    return (text + source.slice(position, node.end)).replace(/\/\*[^]*?\*\/|\/\/ .*/g, "").replace(/\s*\n\s*/g, " ");
  }

  /** The text of some declarations, and a digest of every helper type that they lead to. */
  spelling(nodes) {
    const reached = new Set(nodes);
    for (const node of reached) for (const helper of this.#helpersIn(node)) reached.add(helper);
    // The bundler's numbers depend on what else a build holds.
    const texts = [...reached].map((node) => node.getText().replace(/(?<=\w)\$\d+\b/g, ""));
    return texts.slice(0, nodes.length).join("\n") + createHash("sha1").update(texts.join()).digest("hex");
  }

  /** A class or an interface with methods is no helper: its members are checked by themselves. */
  #helpersIn(node) {
    if (this.#helpers.has(node)) return this.#helpers.get(node);
    const isHelper = (each) =>
      isOurs(each) &&
      (ts.isTypeAliasDeclaration(each) ||
        (ts.isInterfaceDeclaration(each) && !each.members.some(ts.isMethodSignature)));
    const found = [];
    const visit = (child) => {
      const symbol = (ts.isTypeReferenceNode(child) || ts.isImportTypeNode(child)) && this.symbolOf(child);
      if (symbol && symbol.declarations?.every(isHelper)) found.push(...symbol.declarations);
      ts.forEachChild(child, visit);
    };
    visit(node);
    return this.#helpers.set(node, found).get(node);
  }

  #target(symbol) {
    return symbol.flags & ts.SymbolFlags.Alias ? this.checker.getAliasedSymbol(symbol) : symbol;
  }

  #nameOf(symbol) {
    if (this.#names.has(symbol)) return this.#names.get(symbol);
    const statements = (symbol.declarations ?? [])
      .map((node) => (ts.isVariableDeclaration(node) ? node.parent.parent : node))
      .filter((node) => isOurs(node) && node.parent && ts.isSourceFile(node.parent));
    if (statements.length === 0) return undefined;
    this.#names.set(symbol, `${symbol.name}_${this.#names.size}`);
    for (const statement of statements) this.helpers.push(`export ${this.print(statement).replace(/^export /, "")}`);
    return this.#names.get(symbol);
  }
}
