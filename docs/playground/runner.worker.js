// Runs one program, and posts its output as text.
import { inspect } from "ruby-collections";
import { Temporal } from "temporal-polyfill";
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
  value: (value, prefix = "=> ") => post("value", prefix + show(value)),
  error: (error) => post("error", error instanceof Error ? `${error.name}: ${error.message}` : `threw ${show(error)}`),
};

for (const level of ["log", "info", "warn", "error"])
  console[level] = (...values) =>
    post("log", values.map((each) => (typeof each === "string" ? each : show(each))).join(" "));

function load(name) {
  if (!Object.hasOwn(ENTRIES, name)) throw new Error(`the playground has only ruby-collections, and no "${name}"`);
  return ENTRIES[name]();
}

self.onmessage = async ({ data }) => {
  try {
    importScripts(URL.createObjectURL(new Blob([data], { type: "text/javascript" })));
    await self.program(load, {}, report);
  } catch (error) {
    report.error(error);
  }
  post("end", "");
};
