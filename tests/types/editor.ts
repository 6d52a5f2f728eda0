// What an editor shows for a user's file, against the build.
import { fileURLToPath } from "node:url";
import { Linter } from "eslint";
import plugin from "@ruby-collections/eslint-plugin";
import ts from "typescript";
import tseslint from "typescript-eslint";
import { SETTINGS } from "./compiler.js";

const FILE = fileURLToPath(new URL("user.ts", import.meta.url));

let open = { text: "", version: 0 };

const service = ts.createLanguageService({
  fileExists: ts.sys.fileExists,
  readFile: ts.sys.readFile,
  getCurrentDirectory: ts.sys.getCurrentDirectory,
  getCompilationSettings: () => ts.convertCompilerOptionsFromJson(SETTINGS, ".").options,
  getScriptFileNames: () => [FILE],
  getScriptVersion: (name) => (name === FILE ? `${open.version}` : "0"),
  getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(name === FILE ? open.text : ts.sys.readFile(name)),
  getDefaultLibFileName: ts.getDefaultLibFilePath,
});

/** What an editor offers at the `^`. */
export function completions(text) {
  open = { text: text.replace("^", ""), version: open.version + 1 };
  const { entries } = service.getCompletionsAtPosition(FILE, text.indexOf("^"), {});
  return entries.map(({ name }) => name).sort();
}

/** The errors that an editor shows. */
export function errorsInEditor(text) {
  open = { text, version: open.version + 1 };
  return service
    .getSemanticDiagnostics(FILE)
    .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, "\n"));
}

/** The signature that an editor shows for the name before the `^`. */
export function hover(text) {
  open = { text: text.replace("^", ""), version: open.version + 1 };
  return ts.displayPartsToString(service.getQuickInfoAtPosition(FILE, text.indexOf("^") - 1).displayParts);
}

/** The comments that an editor shows for the members of a value: by name. Each has the `holder` that declares it. */
export function commentsOf(imports, value) {
  open = { text: `${imports}\n${value};`, version: open.version + 1 };
  const program = service.getProgram();
  const checker = program.getTypeChecker();
  const type = checker.getTypeAtLocation(program.getSourceFile(FILE).statements.at(-1).expression);
  const commentOf = (member) => {
    const { declarations = [] } = member.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(member) : member;
    const { comment, tags = [] } = declarations.flatMap((each) => each.jsDoc ?? [])[0] ?? {};
    return {
      text: ts.getTextOfJSDocComment(comment)?.replaceAll("\n", " ") ?? "",
      example: ts.getTextOfJSDocComment(tags.find(({ tagName }) => tagName.text === "example")?.comment) ?? "",
      isOurs: declarations.length > 0 && !program.isSourceFileDefaultLibrary(declarations[0].getSourceFile()),
      holder: declarations[0]?.parent.name?.text,
    };
  };
  return Object.fromEntries(type.getProperties().map((member) => [member.name, commentOf(member)]));
}

/** The lines for which a lint rule offers a rewrite. */
export function linesWithSuggestions(rule, text) {
  open = { text, version: open.version + 1 };
  const config = {
    files: ["**/*.ts"],
    plugins: { ruby: plugin },
    rules: { [`ruby/${rule}`]: "error" },
    languageOptions: { parser: tseslint.parser, parserOptions: { programs: [service.getProgram()] } },
  };
  const reports = new Linter().verify(text, config, FILE);
  return reports.filter(({ suggestions }) => suggestions?.length).map(({ line }) => text.split("\n")[line - 1]);
}
