import EXAMPLES from "../generated/playground-examples.json";
import { newDraft, savedDrafts, saveDraft, withStorage } from "./drafts.js";
import { createEditor } from "./editor.js";
import { fromHash, showAddress, toHash } from "./link.js";
import { ask, start } from "./workers.js";

const MOST_LINES = 500;
const LINK_WARNING = "This code came from a link. Read it, then press Run.";

const [examples, stopButton, status, output] = ["examples", "stop", "status", "output"].map((id) =>
  document.getElementById(id),
);
const editor = createEditor(document.getElementById("editor"), { onEdit: remember, onRun: run });

/** The run under way. It has no worker until its code is compiled. */
let current;

/** Each draft stays in the list of examples, so that choosing or changing another loses nothing. */
const drafts = new Map();
const linked = Object.assign(new Option("From the link"), { hidden: true });

function addDraft(draft) {
  const option = examples.appendChild(new Option(drafts.size > 0 ? `Your code ${drafts.size + 1}` : "Your code"));
  drafts.set(option, draft);
  return option;
}

function remember() {
  if (!drafts.has(examples.selectedOptions[0])) addDraft(newDraft()).selected = true;
  const draft = Object.assign(drafts.get(examples.selectedOptions[0]), { code: editor.read() });
  saveDraft(draft);
  showAddress(toHash(draft.code));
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

function showChoice() {
  const [option] = examples.selectedOptions;
  if (option === linked) return showUnrun(linked.code, LINK_WARNING);
  if (drafts.has(option)) return showUnrun(drafts.get(option).code, "Your code is back.");
  editor.load(EXAMPLES[option.value]);
  showAddress(location.pathname);
  run();
}

function showUnrun(code, message) {
  editor.load(code);
  showAddress(toHash(code));
  output.replaceChildren();
  stop(message);
}

/** Code from a link is someone else's, so it waits to be asked. */
function showLink() {
  const code = fromHash(location.hash) ?? "";
  const [own] = [...drafts].find(([, draft]) => draft.code === code) ?? [];
  if (own) own.selected = true;
  else Object.assign(linked, { code, hidden: false, selected: true });
  showUnrun(code, code ? LINK_WARNING : "This link holds no code that can be read.");
}

async function share() {
  const link = new URL(toHash(editor.read()), location.href).href;
  showAddress(link);
  try {
    await navigator.clipboard.writeText(link);
    status.textContent = "The link is copied.";
  } catch {
    status.textContent = "The link is in the address bar.";
  }
}

// The manual keeps its reader's choice under this name.
document.documentElement.dataset.theme = withStorage((storage) => storage.getItem("tsd-theme")) ?? "os";
examples.append(...Object.keys(EXAMPLES).map((name) => new Option(name)), linked);
savedDrafts().forEach(addDraft);
examples.value = Object.keys(EXAMPLES)[0];
examples.onchange = showChoice;
stopButton.onclick = () => stop("Stopped.");
document.getElementById("run").onclick = run;
document.getElementById("share").onclick = share;
window.onhashchange = showLink;
if (location.hash) showLink();
else showChoice();
