import { DefaultTheme, DefaultThemeRenderContext, JSX, ReflectionKind } from "typedoc";
import { descriptionOf } from "./comments.js";
import { importLine } from "./imports.js";
import { navigationOf } from "./navigation.js";
import { callsOf } from "./signatures/index.js";
import { renderCalls } from "./signatures/render.js";

const h = JSX.createElement;

/** The first sentence of a member's comment. */
function summaryOf(member) {
  const text = descriptionOf(member);
  return text.replace(/\s+/g, " ").match(/^(`[^`]*`|[^`])*?\.(?= |$)/)?.[0] ?? text;
}

/** Gives each cell of a wide table its column's heading, so that a phone can show the row as a card. */
function withLabelledCells(html) {
  return html.replace(/<table>[^]*?<\/table>/g, (table) => {
    const labels = [...table.matchAll(/<th>(.*?)<\/th>/g)].map(([, label]) => label.replace(/<[^>]*>/g, ""));
    const hasSentences = /<td>(?:(?!<\/td>).){70}/.test(table.replace(/<\/?a\b[^>]*>/g, ""));
    // In four columns or more, a phone would have to break names in the middle.
    const isCrowded = labels.length > 3 && table.includes("<td><code>");
    if (labels.length < 3 || !(hasSentences || isCrowded)) return table;
    let cell = 0;
    const labelled = table.replaceAll("<td>", () => `<td data-label="${labels[cell++ % labels.length]}">`);
    return labelled.replace("<table>", '<table class="cards">');
  });
}

class Context extends DefaultThemeRenderContext {
  constructor(...args) {
    super(...args);
    const { commentSummary, memberDeclaration, memberSignatures, reflectionPreview } = this;

    const row = (member) => [
      h("dt", null, h("a", { href: this.urlTo(member) }, member.name)),
      h(
        "dd",
        null,
        h(JSX.Raw, {
          html: this.markdown(
            summaryOf(member) || (member.name === "constructor" ? "Makes an instance, with `new`." : ""),
          ),
        }),
      ),
    ];
    this.index = (owner) =>
      h(
        "section",
        { class: "families" },
        (owner.groups ?? []).map(({ title, children }) => [h("h3", null, title), h("dl", null, children.map(row))]),
      );

    this.commentSummary = (member) => [
      member.kindOf(ReflectionKind.Class) && h("p", { class: "import" }, h("code", null, importLine(member))),
      commentSummary(member),
    ];

    // An interface's source would show its methods as they are declared.
    this.reflectionPreview = (type) => (type.children?.some(callsOf) ? undefined : reflectionPreview(type));

    const asCalls = (usual) => (member) =>
      callsOf(member) ? renderCalls(this, member, callsOf(member)) : usual(member);
    this.memberSignatures = asCalls(memberSignatures);
    this.memberDeclaration = asCalls(memberDeclaration);
  }
}

export class Theme extends DefaultTheme {
  ContextClass = Context;

  /** Punctuation needs no element of its own, and a class's page has thousands of marks. */
  render(page) {
    return withLabelledCells(super.render(page).replace(/<span class="tsd-signature-symbol">([^<]*)<\/span>/g, "$1"));
  }

  buildNavigation(project) {
    return navigationOf(project, this.application.options.getValue("projectDocuments"), this.router);
  }
}
