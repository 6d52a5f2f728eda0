// Runs one program, and posts its output as text.
import { inspect } from "ruby-collections";
import { Temporal } from "temporal-polyfill";
import { timersDone } from "./timers.js";
import { ENTRIES } from "../generated/playground-entries.js";

const MOST_CHARACTERS = 4000;
let source = "";

self.Temporal ??= Temporal;

function post(kind, text) {
  const shown = text.length > MOST_CHARACTERS ? `${text.slice(0, MOST_CHARACTERS)}…` : text;
  self.postMessage({ kind, source, text: shown });
}

const show = (value) =>
  ArrayBuffer.isView(value) ? `${value.constructor.name} [${value.join?.(", ")}]` : inspect(value);

const report = {
  at: (statement) => (source = statement),
  value: (value) => post("value", `=> ${show(value)}`),
  variable: (name, value) => post("variable", `${name} = ${show(value)}`),
  error: (error) => post("error", error instanceof Error ? `${error.name}: ${error.message}` : `threw ${show(error)}`),
};

for (const level of ["log", "info", "warn", "error", "debug", "dir"])
  console[level] = (...values) =>
    post("log", values.map((each) => (typeof each === "string" ? each : show(each))).join(" "));

console.table = (rows) => {
  const entries = rows instanceof Map ? [...rows] : Object.entries(Object(rows));
  post(
    "log",
    entries.map(([key, row]) => `${typeof key === "string" ? key : show(key)}: ${show(row)}`).join("\n") || show(rows),
  );
};

self.onunhandledrejection = (event) => (event.preventDefault(), report.error(event.reason));
self.addEventListener("error", (event) => (event.preventDefault(), report.error(event.error)));

function load(name) {
  if (!Object.hasOwn(ENTRIES, name)) throw new Error(`the playground has only ruby-collections, and no "${name}"`);
  return ENTRIES[name]();
}

self.onmessage = async ({ data }) => {
  try {
    importScripts(URL.createObjectURL(new Blob([data], { type: "text/javascript" })));
  } catch (error) {
    return post("invalid", error.message.replace(/^Failed to execute .*?: /, ""));
  }
  await self.program(load, {}, report).catch(report.error);
  source = "";
  await timersDone();
  post("end", "");
};
