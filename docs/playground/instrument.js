import ts from "typescript";

const namesIn = (name) =>
  ts.isIdentifier(name) ? [name.text] : name.elements.flatMap((element) => (element.name ? namesIn(element.name) : []));

const isConsoleCall = (node) => ts.isCallExpression(node) && /^console\.\w+$/.test(node.expression.getText());

function reporting(statement, file) {
  const text = statement.getText(file);
  const line = file.getLineAndCharacterOfPosition(statement.getStart(file)).line + 1;
  const at = `$report.at(${JSON.stringify(`${line}: ${text.replace(/\s+/g, " ").slice(0, 200)}`)});`;
  if (ts.isVariableStatement(statement) && !(ts.getCombinedModifierFlags(statement) & ts.ModifierFlags.Ambient)) {
    const names = statement.declarationList.declarations.flatMap(({ name }) => namesIn(name));
    return `${at} ${text};\n${names.map((name) => `$report.variable("${name}", ${name});`).join("")}`;
  }
  // What comes after needs a declaration, so only the other statements can fail and go on.
  if (ts.isDeclarationStatement(statement) || ts.isVariableStatement(statement)) return `${at} ${text}`;
  const hasValue = ts.isExpressionStatement(statement) && !isConsoleCall(statement.expression);
  const body = hasValue ? `$report.value((${statement.expression.getText(file)}));` : text;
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
  const source = `${file.statements.map((statement) => reporting(statement, file)).join("\n")}\nexport {};`;
  return `self.program = async (require, exports, $report) => {\n"use strict";\n${ts.transpileModule(source, { compilerOptions }).outputText}\n};`;
}
