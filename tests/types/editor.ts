// What an editor shows for a user's file, against the build.
import { fileURLToPath } from "node:url";
import ts from "typescript";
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
