import { JSX, ReflectionKind } from "typedoc";
import { commentOf } from "../comments.js";
import { importLine } from "../imports.js";
import { pageOfType } from "./index.js";

const h = JSX.createElement;

/** Shows the ways to call a member, with its description, and then its example. */
export function renderCalls(context, member, { usual, others, notes }) {
  const prose = (text) => h(JSX.Raw, { html: context.markdown(text) });
  const linked = (text) =>
    text.split(/\b([A-Z][a-z]\w+)\b/).map((part, i) => {
      const page = i % 2 === 1 && pageOfType(member.project, part);
      return page && page !== member.parent ? h("a", { href: context.urlTo(page) }, part) : part;
    });
  const signature = ({ name, text }) =>
    h("div", { class: "call" }, h("b", null, name), linked(text.slice(name.length)));
  const described = member.signatures?.find(({ comment }) => comment && comment === commentOf(member)) ?? member;
  return h(
    "div",
    { class: "calls tsd-typography" },
    member.kindOf(ReflectionKind.Function) && h("p", { class: "import" }, h("code", null, importLine(member))),
    usual && signature(usual),
    context.commentSummary(described),
    others.map((form) => h("div", { class: "other-call" }, signature(form), prose(form.purpose ?? ""))),
    notes.map(({ name, text }) => h("div", { class: "type-note" }, prose(`\`${name}\`: ${text}`))),
    context.commentTags(described),
  );
}
