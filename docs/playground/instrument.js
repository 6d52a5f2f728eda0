import ts from "typescript";
import { HEADER } from "./lines.js";

const namesIn = (name) =>
  ts.isIdentifier(name) ? [name.text] : name.elements.flatMap((element) => (element.name ? namesIn(element.name) : []));

const isConsoleCall = (node) => ts.isCallExpression(node) && /^console\.\w+$/.test(node.expression.getText());

/** `main()` and `void main()` both start work that the run must wait for. */
const started = (node) =>
  ts.isVoidExpression(node)
    ? `void $report.start(${node.getText().slice("void".length)})`
    : `$report.start((${node.getText()}))`;

/** It adds no line, so that a stack trace leads back to the code as it was typed. */
function reporting(statement, file) {
  const text = statement.getText(file);
  const line = file.getLineAndCharacterOfPosition(statement.getStart(file)).line + 1;
  const at = `$report.at(${JSON.stringify(`${line}: ${text.replace(/\s+/g, " ").slice(0, 200)}`)});`;
  if (ts.isVariableStatement(statement) && !(ts.getCombinedModifierFlags(statement) & ts.ModifierFlags.Ambient)) {
    const names = statement.declarationList.declarations.flatMap(({ name }) => namesIn(name));
    return `${at} ${text}; ${names.map((name) => `$report.variable("${name}", ${name});`).join("")}`;
  }
  // What comes after needs a declaration, so only the other statements can fail and go on.
  if (ts.isDeclarationStatement(statement) || ts.isVariableStatement(statement)) return `${at} ${text}`;
  const hasValue = ts.isExpressionStatement(statement) && !isConsoleCall(statement.expression);
  const body = hasValue
    ? `$report.value(${started(statement.expression)});${text.slice(statement.expression.getWidth())}`
    : text;
  return `${at} try { ${body} } catch ($error) { $report.error($error); }`;
}

/** Makes JavaScript that defines `program`, which tells `$report` the outcome of each statement. */
export function instrument(code) {
  const compilerOptions = { module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.ES2022 };
  const [mistake] = ts.transpileModule(code, { compilerOptions, reportDiagnostics: true }).diagnostics;
  if (mistake) {
    const { line } = mistake.file.getLineAndCharacterOfPosition(mistake.start);
    throw new Error(`line ${line + 1}: ${ts.flattenDiagnosticMessageText(mistake.messageText, "\n")}`);
  }
  const file = ts.createSourceFile("main.ts", code, ts.ScriptTarget.Latest, true);
  const pieces = file.statements.map((each) => code.slice(each.pos, each.getStart(file)) + reporting(each, file));
  const { outputText, sourceMapText } = ts.transpileModule(`${pieces.join("")}\nexport {};`, {
    compilerOptions: { ...compilerOptions, sourceMap: true },
  });
  const script = [...HEADER, outputText.replace(/\/\/# sourceMappingURL=.*$/, ""), "};"].join("\n");
  return { code, script, map: sourceMapText };
}
