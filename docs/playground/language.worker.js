// The TypeScript compiler, with the package's own types.
import { createSystem, createVirtualTypeScriptEnvironment } from "@typescript/vfs";
import ts from "typescript";
import types from "../generated/playground-types.json";
import { instrument } from "./instrument.js";

const FILE = "/main.ts";
const files = new Map([...Object.entries(types.files), [FILE, " "]]);
const environment = createVirtualTypeScriptEnvironment(createSystem(files), [FILE], ts, {
  strict: true,
  target: ts.ScriptTarget.ES2022,
  lib: types.libs,
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  moduleDetection: ts.ModuleDetectionKind.Force,
  skipLibCheck: true,
  types: [],
});

function serviceFor(code) {
  // An empty file would count as a missing one.
  const text = `${code}\n`;
  if (environment.getSourceFile(FILE).text !== text) environment.updateFile(FILE, text);
  return environment.languageService;
}

const spanOf = ({ start, length }) => ({ from: start, to: start + length });

const FUNCTIONS = {
  instrument,
  errors(code) {
    const service = serviceFor(code);
    return [...service.getSyntacticDiagnostics(FILE), ...service.getSemanticDiagnostics(FILE)].map((error) => ({
      from: Math.min(error.start, code.length),
      to: Math.min(error.start + error.length, code.length),
      severity: "error",
      code: error.code,
      message: ts.flattenDiagnosticMessageText(error.messageText, "\n"),
    }));
  },
  completions(code, position, triggerCharacter) {
    const found = serviceFor(code).getCompletionsAtPosition(FILE, position, { triggerCharacter });
    const entries = found?.entries.filter(({ name }) => !name.startsWith("~")) ?? [];
    return entries.map(({ name, kind }) => ({ label: name, type: kind }));
  },
  hover(code, position) {
    const info = serviceFor(code).getQuickInfoAtPosition(FILE, position);
    const parts = [info?.displayParts, info?.documentation].map(ts.displayPartsToString).filter(Boolean);
    return info && { ...spanOf(info.textSpan), text: parts.join("\n\n") };
  },
};

self.onmessage = ({ data: [name, args], ports: [port] }) => {
  try {
    port.postMessage({ result: FUNCTIONS[name](...args) });
  } catch (error) {
    port.postMessage({ error: error.message });
  }
};
