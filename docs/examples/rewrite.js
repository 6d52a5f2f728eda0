import { readFileSync } from "node:fs";
import ts from "typescript";

const CLAIM = /^\s*\/\/ (=>|throws) (.*)/;

const parse = (code) => ts.createSourceFile("example.ts", code, ts.ScriptTarget.Latest);

/** Turns `call; // => value` and `call; // throws Name: message` into assertions. */
function withAssertions(code, file) {
  let result = code;
  for (const statement of file.statements.filter(ts.isExpressionStatement).reverse()) {
    const [comment, kind, claim] = CLAIM.exec(code.slice(statement.end)) ?? [];
    if (!comment) continue;
    const call = statement.expression.getText(file);
    const assertion = kind === "=>" ? `$same(${call}, ${claim});` : `$throws(() => ${call}, ${JSON.stringify(claim)});`;
    result = result.slice(0, statement.getStart(file)) + assertion + result.slice(statement.end + comment.length);
  }
  if (/\/\/ (=>|throws) /.test(result))
    throw new Error(`This example claims a result that nothing would check:\n${code}`);
  return result;
}

/** Imports the names an example uses without declaring, each from the first module that has it. */
function missingImports(file, modules) {
  const [used, declared] = [new Set(), new Set()];
  const visit = (node) => {
    if (ts.isIdentifier(node)) used.add(node.text);
    if (
      ts.isImportSpecifier(node) ||
      ts.isVariableDeclaration(node) ||
      ts.isClassDeclaration(node) ||
      ts.isBindingElement(node)
    )
      declared.add(node.name.text);
    node.forEachChild(visit);
  };
  visit(file);
  return [...used].flatMap((name) => {
    const module = !declared.has(name) && name !== "delete" && modules.find(({ names }) => names.includes(name));
    return module ? `import { ${name} } from "${module.path}";` : [];
  });
}

/** The entry of the root package that holds each of the others. */
const ENTRIES = { "array-ext": "/array", "hash-ext": "/hash", polyfill: "/polyfill", async: "/async" };
const entryOf = (name) => `ruby-collections${ENTRIES[name] ?? ""}`;

const exportsOf = Object.fromEntries(
  ["kernel", "array-ext", "hash-ext", "core", "range", "async"].map((name) => {
    const types = readFileSync(new URL(`../../dist/${name}/index.d.cts`, import.meta.url), "utf8");
    const lists = [...types.matchAll(/^export (?:type )?\{(.*)\}/gm)];
    const names = lists.flatMap(([, list]) => list.split(",").map((item) => item.trim().split(" ").at(-1)));
    return [name, { path: name === "kernel" ? "../dist/kernel/index.js" : entryOf(name), names }];
  }),
);

/** Gives an example the imports that it leaves out. They are the root package's, but for the kernel's deprecated helpers. */
export function standingAlone({ place = "", home, code }) {
  // A README is a first impression, and must bring its own imports.
  const scope = /README/.test(place)
    ? []
    : [ENTRIES[home] && exportsOf[home], exportsOf.core, exportsOf.range, home === "kernel" && exportsOf.kernel].filter(
        Boolean,
      );
  const imports = missingImports(parse(code), scope);
  const body = code.replace(/"@ruby-collections\/([\w-]+)/g, (_, name) => `"${entryOf(name)}`);
  return `${imports.length > 0 ? `${imports.join("\n")}\n\n` : ""}${body.trim()}\n`;
}

/** Makes an example into a module that checks its claims. */
export function toModule(example) {
  const code = standingAlone(example);
  const checks =
    "declare const $same: (a: unknown, b: unknown) => void, $throws: (call: () => unknown, text: string) => void;";
  return [checks, "export {};", withAssertions(code, parse(code))].join("\n");
}
