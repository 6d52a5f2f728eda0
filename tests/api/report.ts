import { fileURLToPath } from "node:url";
import ts from "typescript";
import { passedOnBy } from "./passed-on.js";

const statementOf = (node) => ts.findAncestor(node, ({ parent }) => parent && ts.isSourceFile(parent));

const withoutComments = (text) => text.replace(/^ *\/\*\*[^]*?\*\/\n/gm, "");

/** The bundler tells two things of one name apart as `name` and `name$1`. */
const withoutAliases = (text) => text.replace(/(?<=\w)\$\d+\b/g, "");

/**
 * Describes a built package: the names that each entry exports, one to a line, and then the declarations that those
 * names and the global types are made of, in alphabetical order. What only an `internal` entry reaches is left out.
 * With `isWhole`, it follows them into the other packages too.
 */
export function reportOn(folder: URL, manifest, isWhole = false) {
  const path = (file) => fileURLToPath(new URL(file, folder));
  const entries = Object.entries(manifest.exports)
    .filter(([name, { require }]) => require && !["./internal", "./shared-types"].includes(name))
    .map(([name, { require }]) => [name, path(require.types)]);
  const program = ts.createProgram(
    entries.map(([, file]) => file),
    { module: ts.ModuleKind.NodeNext, noLib: true, types: [] },
  );
  const checker = program.getTypeChecker();
  // The root's build holds the other packages in folders, and each of those has a report of its own.
  const isOwn = ({ fileName }) => isWhole || fileName.replace(/[^/]*$/, "") === path("dist/").replaceAll("\\", "/");
  const statements = new Set();

  function include(symbol) {
    const target = symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
    for (const statement of (target.declarations ?? []).map(statementOf)) if (statement) add(statement);
  }
  function add(statement) {
    if (statements.has(statement) || !isOwn(statement.getSourceFile())) return;
    statements.add(statement);
    (function follow(node) {
      const symbol = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
      if (symbol) include(symbol);
      ts.forEachChild(node, follow);
    })(statement);
  }

  const lists = entries.map(([name, file]) => {
    const source = program.getSourceFile(file);
    const module = checker.getSymbolAtLocation(source);
    const exported = module ? checker.getExportsOfModule(module) : [];
    exported.forEach(include);
    source.statements.filter(({ flags }) => flags & ts.NodeFlags.GlobalAugmentation).forEach(add);
    // What is passed on is listed where it comes from.
    const { stars, symbols } = passedOnBy(source, checker);
    const names = exported.filter((symbol) => !symbols.has(symbol)).map((symbol) => symbol.name);
    return [`// entry ${name}`, ...stars.map((star) => star.getText()), ...names.sort()].join("\n");
  });
  const nameOf = (statement) => withoutAliases((statement.declarationList?.declarations[0] ?? statement).name.text);
  const declarations = [...statements]
    .sort((a, b) => nameOf(a).localeCompare(nameOf(b), "en"))
    .map((statement) => withoutAliases(withoutComments(statement.getText())))
    // A deprecated export is a constant with the type of the function behind it, which is printed too.
    .filter((text) => !/^declare const (\w+): typeof \1;$/.test(text));
  return { declarations, text: `${[...lists, ["// declarations", ...declarations].join("\n")].join("\n\n")}\n` };
}
