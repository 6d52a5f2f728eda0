import { manageDocuments } from "./documents.js";
import { ifAllowed } from "./drafts.js";
import { createEditor } from "./editor.js";
import { showAddress, toHash } from "./link.js";
import { ask, start } from "./workers.js";

const MOST_LINES = 500;

/** The compiler's codes for what an engine also refuses: a name declared twice, and a word out of its place. */
const FATAL = [2451, 2300, 1308, 1103, 1104, 1105, 1107, 1155, 1163];

const [stopButton, status, output] = ["stop", "status", "output"].map((id) => document.getElementById(id));
const editor = createEditor(document.getElementById("editor"), { onEdit: () => documents.remember(), onRun: run });
const documents = manageDocuments(editor, opened);

/** The run under way. It has no worker until its code is compiled. */
let current;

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
  const error = errors.findLast((each) => FATAL.includes(each.code));
  const line = error && code.slice(0, error.from).split("\n").length;
  if (current === mine) stop(`Cannot run: ${error ? `line ${line}: ${error.message}` : reason}`);
}

function tableOf([names, ...rows]) {
  const table = document.createElement("table");
  const cell = (tag) => (textContent) => Object.assign(document.createElement(tag), { textContent });
  table.insertRow().append(...names.map(cell("th")));
  for (const row of rows) table.insertRow().append(...row.map(cell("td")));
  return table;
}

function print({ kind, source, text, rows }) {
  if (kind === "end") return finish();
  if (kind === "invalid") return explain(text);
  const item = output.appendChild(document.createElement("li"));
  item.className = kind;
  item.appendChild(document.createElement("code")).textContent = source;
  if (rows) item.append(tableOf(rows));
  else item.appendChild(document.createElement("samp")).textContent = text;
  if (item === output.querySelector(".error")) item.scrollIntoView({ block: "nearest" });
  // Output after the end shows that something is still at work.
  stopButton.disabled = false;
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

/** Code from a link is someone else's, so it waits to be asked. */
function opened(kind) {
  if (kind === "example") return run();
  output.replaceChildren();
  if (kind === "draft") stop("Your code is back.");
  else
    stop(
      editor.read()
        ? "This code came from a link. Read it, then press Run."
        : "This link holds no code that can be read.",
    );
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
document.documentElement.dataset.theme = ifAllowed(() => localStorage.getItem("tsd-theme")) ?? "os";
stopButton.onclick = () => stop("Stopped.");
document.getElementById("run").onclick = run;
document.getElementById("share").onclick = share;
documents.restore();
