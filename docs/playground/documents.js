// The list of examples and drafts. Each has an editor state, and so an undo history, of its own.
import EXAMPLES from "../generated/playground-examples.json";
import { deleteDraft, savedDrafts, saveDraft } from "./drafts.js";
import { fromHash, setAddress, showAddress, toHash } from "./link.js";

const [list, deleteButton, warning] = ["examples", "delete", "warning"].map((id) => document.getElementById(id));

/** @param onOpen Is told whether an `example`, a `link` or a `draft` was opened. */
export function manageDocuments(editor, onOpen) {
  const documents = new Map();
  let open;
  let drafts = 0;

  function add(kind, title, code, saved) {
    const entry = { kind, code, saved, option: list.appendChild(new Option(title)) };
    documents.set(entry.option, entry);
    return entry;
  }

  const addDraft = (code, saved) => add("draft", ++drafts > 1 ? `Your code ${drafts}` : "Your code", code, saved);
  const find = (test) => [...documents.values()].findLast(test);

  function select(entry) {
    open = entry;
    entry.option.selected = true;
    deleteButton.hidden = entry.kind !== "draft";
    warning.hidden = !entry.isUnsaved;
    // The address can lag behind the typing, so a reload goes by this place.
    const place = { kind: entry.kind, title: entry.option.text, key: entry.isUnsaved ? undefined : entry.saved?.key };
    setAddress(place, entry.kind === "example" ? location.pathname : toHash(entry.code));
  }

  function show(entry) {
    if (open?.kind === "draft") open.state = editor.state();
    editor.load(entry.state ?? entry.code);
    select(entry);
    onOpen(entry.kind);
  }

  function remember() {
    const [before, code] = [open, editor.read()];
    // An empty editor is a step on the way to something else, and is not worth the text that it would replace.
    const saved = code.trim() ? saveDraft(before.saved, code) : before.saved;
    const isCopy = before.kind !== "draft" || (before.saved && saved && saved.key !== before.saved.key);
    const entry = isCopy ? addDraft() : before;
    if (isCopy) before.state = undefined;
    const isUnsaved = !saved && code.trim() !== "";
    const hasMoved = isCopy || isUnsaved !== Boolean(entry.isUnsaved) || (saved && !entry.saved);
    Object.assign(entry, { code, saved: saved ?? entry.saved, isUnsaved });
    if (hasMoved) select(entry);
    else showAddress(toHash(code));
  }

  /** Opens what the address stands for, after a reload, Back, or a pasted link. */
  function restore() {
    const { kind, title, key } = history.state ?? {};
    const code = fromHash(location.hash) ?? "";
    const known =
      (key && find(({ saved }) => saved?.key === key)) ||
      find((entry) => (location.hash ? entry.kind !== "example" && entry.code === code : entry.option.text === title));
    if (known) show(known);
    else if (kind === "draft" && code) show(Object.assign(addDraft(code), { isUnsaved: true }));
    else if (location.hash) show(add("link", "From the link", code));
    else show(first);
  }

  function remove() {
    if (!confirm(`Delete "${open.option.text}" for good?`)) return;
    if (open.saved) deleteDraft(open.saved);
    documents.delete(open.option);
    open.option.remove();
    show(first);
  }

  const [first] = Object.entries(EXAMPLES).map(([title, code]) => add("example", title, code));
  for (const saved of savedDrafts()) addDraft(saved.code, saved);
  list.onchange = () => show(documents.get(list.selectedOptions[0]));
  deleteButton.onclick = remove;
  window.onpopstate = restore;
  return { remember, restore };
}
