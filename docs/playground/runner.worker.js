// Runs one program, and posts its output as text.
import { inspect } from "ruby-collections";
import { Temporal } from "temporal-polyfill";
import { createConsole } from "./console.js";
import { watchTimers } from "./timers.js";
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

Object.assign(
  console,
  createConsole((text) => post("log", text), show),
);

/** Runs some work, and puts what it prints or throws under the given statement. */
function under(statement, work) {
  const waiting = source;
  source = statement;
  try {
    work();
  } catch (error) {
    report.error(error);
  }
  source = waiting;
}

const timersDone = watchTimers((callback) => {
  const statement = source;
  return (...args) => under(statement, () => callback(...args));
});

// Nothing says which statement these came from.
self.onunhandledrejection = (event) => (event.preventDefault(), under("", () => report.error(event.reason)));
self.addEventListener("error", (event) => (event.preventDefault(), under("", () => report.error(event.error))));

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
