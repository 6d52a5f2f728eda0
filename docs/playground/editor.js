import { autocompletion } from "@codemirror/autocomplete";
import { javascript } from "@codemirror/lang-javascript";
import { HighlightStyle, syntaxHighlighting } from "@codemirror/language";
import { linter } from "@codemirror/lint";
import { EditorState } from "@codemirror/state";
import { EditorView, hoverTooltip, keymap } from "@codemirror/view";
import { tags } from "@lezer/highlight";
import { basicSetup } from "codemirror";
import { ask } from "./workers.js";

const colours = HighlightStyle.define([
  { tag: tags.keyword, color: "var(--keyword)" },
  { tag: [tags.string, tags.regexp], color: "var(--string)" },
  { tag: [tags.number, tags.bool, tags.null, tags.typeName], color: "var(--number)" },
  { tag: tags.comment, color: "var(--faint)" },
]);

async function complete(context) {
  const typed = context.matchBefore(/[\w$."']/)?.text;
  if (!context.explicit && !typed) return null;
  // A key may hold any character, so in a string all that follows the quote is replaced.
  const string = context.tokenBefore(["String"]);
  const from = string ? string.from + 1 : context.matchBefore(/[\w$]*/).from;
  if (!string && /\d/.test(context.state.sliceDoc(from, from + 1))) return null;
  // The compiler then offers nothing after a closing quote.
  const trigger = /[."']/.test(typed) && !(string && typed === ".") ? typed : undefined;
  const options = await ask("completions", `${context.state.doc}`, context.pos, trigger).catch(() => []);
  return { from, options, validFor: string ? /^[^"']*$/ : /^[\w$]*$/ };
}

async function hover({ state }, position) {
  const info = await ask("hover", `${state.doc}`, position).catch(() => undefined);
  if (!info) return null;
  const dom = Object.assign(document.createElement("div"), { className: "hover", textContent: info.text });
  return { pos: info.from, end: info.to, create: () => ({ dom }) };
}

export function createEditor(parent, { onEdit, onRun }) {
  const extensions = [
    keymap.of([{ key: "Mod-Enter", run: () => (onRun(), true) }]),
    basicSetup,
    javascript({ typescript: true }),
    syntaxHighlighting(colours),
    autocompletion({ override: [complete] }),
    hoverTooltip(hover),
    linter(({ state }) => ask("errors", `${state.doc}`).catch(() => []), { delay: 300 }),
    EditorView.lineWrapping,
    EditorView.contentAttributes.of({ "aria-label": "TypeScript code", tabindex: "0" }),
    EditorView.updateListener.of(({ docChanged }) => docChanged && onEdit()),
  ];
  const view = new EditorView({ parent });
  return {
    read: () => `${view.state.doc}`,
    state: () => view.state,
    /** Text starts a new undo history, and a state goes on with its own. */
    load: (doc) => view.setState(typeof doc === "string" ? EditorState.create({ doc, extensions }) : doc),
  };
}
