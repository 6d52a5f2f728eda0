// Runs one program, and posts its output.
import { Temporal } from "temporal-polyfill";
import { createConsole } from "./console.js";
import { lineFinder } from "./lines.js";
import { show } from "./show.js";
import { watchWork } from "./work.js";
import { ENTRIES } from "../generated/playground-entries.js";

const MOST_CHARACTERS = 4000;
let statement = "";
let lineOf = () => "";

self.Temporal ??= Temporal;
// The library's own frames come first.
Error.stackTraceLimit = 100;

function post(kind, source, text, rows) {
  const shown = text.length > MOST_CHARACTERS ? `${text.slice(0, MOST_CHARACTERS)}…` : text;
  self.postMessage({ kind, source, text: shown, rows });
}

const work = watchWork();

const report = {
  at: (text) => (statement = text),
  start: work.waitFor,
  value: (value) => post("value", statement, `=> ${show(value)}`),
  variable: (name, value) => post("variable", statement, `${name} = ${show(value)}`),
  error: (error) =>
    post("error", lineOf(error), error instanceof Error ? `${error.name}: ${error.message}` : `threw ${show(error)}`),
};

Object.assign(
  console,
  createConsole((kind, text, rows) => post(kind, lineOf(new Error()), text, rows), show),
);

self.onunhandledrejection = (event) => (event.preventDefault(), report.error(event.reason));
self.addEventListener("error", (event) => (event.preventDefault(), report.error(event.error)));

function load(name) {
  if (!Object.hasOwn(ENTRIES, name)) throw new Error(`the playground has only ruby-collections, and no "${name}"`);
  return ENTRIES[name]();
}

self.onmessage = async ({ data: program }) => {
  const url = URL.createObjectURL(new Blob([program.script], { type: "text/javascript" }));
  lineOf = lineFinder(url, program);
  try {
    importScripts(url);
  } catch (error) {
    return post("invalid", "", error.message.replace(/^Failed to execute .*?: /, ""));
  }
  await self.program(load, {}, report).catch(report.error);
  await work.done();
  post("end", "", "");
};
