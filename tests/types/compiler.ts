// Checks a user's file against the build, as the compiler and as an editor would.
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import ts from "typescript";

export const COMPILERS = ["typescript", "typescript-5.4"];

const FILE = fileURLToPath(new URL("user.ts", import.meta.url));
const SETTINGS = {
  strict: true,
  noUncheckedIndexedAccess: true,
  skipLibCheck: true,
  types: [],
  module: ts.ModuleKind.NodeNext,
  target: ts.ScriptTarget.ES2022,
};

// Parsing the libraries takes longer than any one check.
const parsed = new Map();

/** Returns the errors as they are printed, the line of each, and the cost. */
export function check(compiler, text, options = {}) {
  const tool = createRequire(import.meta.url)(compiler);
  const settings = { ...SETTINGS, ...options };
  const host = tool.createCompilerHost(settings);
  const { readFile, getSourceFile } = host;
  host.readFile = (name) => (name === FILE ? text : readFile(name));
  host.getSourceFile = (name, ...rest) => {
    const key = `${compiler} ${name}`;
    if (name === FILE || !parsed.has(key)) parsed.set(key, getSourceFile(name, ...rest));
    return parsed.get(key);
  };
  const program = tool.createProgram([FILE], settings, host);
  const diagnostics = tool.getPreEmitDiagnostics(program);
  return {
    errors: diagnostics.map(({ messageText }) => tool.flattenDiagnosticMessageText(messageText, "\n")),
    lines: diagnostics.map(({ file, start }) => file?.text.split("\n")[file.getLineAndCharacterOfPosition(start).line]),
    instantiations: program.getInstantiationCount(),
  };
}

let open = { text: "", version: 0 };

const service = ts.createLanguageService({
  fileExists: ts.sys.fileExists,
  readFile: ts.sys.readFile,
  getCurrentDirectory: ts.sys.getCurrentDirectory,
  getCompilationSettings: () => SETTINGS,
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
