import { autocompletion } from "@codemirror/autocomplete";
import { javascript } from "@codemirror/lang-javascript";
import { HighlightStyle, syntaxHighlighting } from "@codemirror/language";
import { linter } from "@codemirror/lint";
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
  const word = context.matchBefore(/[\w$]*/);
  if (!context.explicit && !context.matchBefore(/[\w$."']/)) return null;
  const options = await ask("completions", `${context.state.doc}`, context.pos);
  return { from: word.from, options, validFor: /^[\w$]*$/ };
}

async function hover({ state }, position) {
  const info = await ask("hover", `${state.doc}`, position);
  if (!info) return null;
  const dom = Object.assign(document.createElement("div"), { className: "hover", textContent: info.text });
  return { pos: info.from, end: info.to, create: () => ({ dom }) };
}

export function createEditor(parent, { onEdit, onRun }) {
  const view = new EditorView({
    parent,
    extensions: [
      keymap.of([{ key: "Mod-Enter", run: () => (onRun(), true) }]),
      basicSetup,
      javascript({ typescript: true }),
      syntaxHighlighting(colours),
      autocompletion({ override: [complete] }),
      hoverTooltip(hover),
      linter(({ state }) => ask("errors", `${state.doc}`), { delay: 300 }),
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({ "aria-label": "TypeScript code" }),
      EditorView.updateListener.of(({ docChanged, transactions }) => {
        if (docChanged && !transactions.some((each) => each.isUserEvent("load"))) onEdit();
      }),
    ],
  });
  return {
    read: () => `${view.state.doc}`,
    load: (insert) => view.dispatch({ changes: { from: 0, to: view.state.doc.length, insert }, userEvent: "load" }),
  };
}
