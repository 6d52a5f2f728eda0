import ts from "typescript";

const CLAIM = /^\s*\/\/ (=>|throws) (.*)/;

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

/** Makes an example into a module in a folder beside `dist`. */
export function toModule(code, modules) {
  const file = ts.createSourceFile("example.ts", code, ts.ScriptTarget.Latest);
  const head = [
    "declare const $same: (a: unknown, b: unknown) => void, $throws: (call: () => unknown, text: string) => void;",
    "export {};",
  ];
  const body = withAssertions(code, file).replace(
    /"@ruby-collections\/([\w-]+)(?:\/(\w+))?"/g,
    (_, name, entry = "index") => `"../dist/${name}/${entry}.js"`,
  );
  return [...head, ...missingImports(file, modules), body].join("\n");
}
