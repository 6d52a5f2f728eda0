import EXAMPLES from "../generated/playground-examples.json";
import { createEditor } from "./editor.js";
import { fromHash, toHash } from "./link.js";
import { ask, start } from "./workers.js";

const MOST_LINES = 500;

const [examples, stopButton, status, output] = ["examples", "stop", "status", "output"].map((id) =>
  document.getElementById(id),
);
const editor = createEditor(document.getElementById("editor"), { onEdit: remember, onRun: run });

/** The run under way. It has no worker until its code is compiled. */
let current;

/** What was last typed. It stays in the list of examples, so that choosing another loses nothing. */
const own = Object.assign(new Option("Your code"), { hidden: true, code: "" });

function keepOwn() {
  Object.assign(own, { hidden: false, selected: true, code: editor.read() });
}

function remember() {
  keepOwn();
  history.replaceState(null, "", toHash(editor.read()));
}

function stop(message) {
  current?.worker?.terminate();
  current = undefined;
  stopButton.disabled = true;
  status.textContent = message;
}

/** The worker lives on until the next run, in case more output comes. */
function finish() {
  const errors = output.querySelectorAll(".error").length;
  stopButton.disabled = true;
  status.textContent = errors > 0 ? `Done. It threw ${errors === 1 ? "an error" : `${errors} errors`}.` : "Done.";
}

/** The engine refused the program, and names no line of the code as it was typed. The compiler does. */
async function explain(reason) {
  const [code, mine] = [editor.read(), current];
  const errors = await ask("errors", code);
  const error = errors.findLast(({ message }) => /redeclare|Duplicate/.test(message)) ?? errors[0];
  const line = error && code.slice(0, error.from).split("\n").length;
  if (current === mine) stop(`Cannot run: ${error ? `line ${line}: ${error.message}` : reason}`);
}

function print({ kind, source, text }) {
  if (kind === "end") return finish();
  if (kind === "invalid") return explain(text);
  const item = output.appendChild(document.createElement("li"));
  item.className = kind;
  item.appendChild(document.createElement("code")).textContent = source;
  item.appendChild(document.createElement("samp")).textContent = text;
  if (output.childElementCount >= MOST_LINES) stop(`Stopped after ${MOST_LINES} lines of output.`);
}

async function run() {
  stop("Running…");
  output.replaceChildren();
  stopButton.disabled = false;
  const mine = (current = {});
  try {
    const program = await ask("instrument", editor.read());
    if (current === mine) mine.worker = start(program, (message) => current === mine && print(message));
  } catch (error) {
    if (current === mine) stop(`Cannot run: ${error.message}`);
  }
}

function showExample(name) {
  if (name === own.value) return showOwn();
  examples.value = name;
  editor.load(EXAMPLES[name]);
  history.replaceState(null, "", location.pathname);
  run();
}

function showOwn() {
  editor.load(own.code);
  remember();
  output.replaceChildren();
  stop("Your code is back.");
}

/** Code from a link is someone else's, so it waits to be asked. */
function showLink() {
  const code = fromHash(location.hash);
  editor.load(code ?? "");
  keepOwn();
  output.replaceChildren();
  stop(code ? "This code came from a link. Read it, then press Run." : "This link holds no code that can be read.");
}

async function share() {
  remember();
  try {
    await navigator.clipboard.writeText(location.href);
    status.textContent = "The link is copied.";
  } catch {
    status.textContent = "The link is in the address bar.";
  }
}

// The manual keeps its reader's choice under this name.
document.documentElement.dataset.theme = localStorage.getItem("tsd-theme") ?? "os";
examples.append(...Object.keys(EXAMPLES).map((name) => new Option(name)), own);
examples.onchange = () => showExample(examples.value);
stopButton.onclick = () => stop("Stopped.");
document.getElementById("run").onclick = run;
document.getElementById("share").onclick = share;
window.onhashchange = showLink;
if (location.hash) showLink();
else showExample(Object.keys(EXAMPLES)[0]);
