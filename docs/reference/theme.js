import { DefaultTheme, DefaultThemeRenderContext, JSX, ReflectionKind } from "typedoc";
import { accessible } from "./access.js";
import { descriptionOf } from "./comments.js";
import { entryOf, importLine, titleOf } from "./imports.js";
import { navigationOf } from "./navigation.js";
import { callsOf } from "./signatures/index.js";
import { renderCalls } from "./signatures/render.js";

const h = JSX.createElement;
const LETTERS_ON_A_PHONE = 42;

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
    const cells = [...table.matchAll(/<t[dh]>(.*?)<\/t[dh]>/g)].map(([, html]) =>
      html.replace(/<[^>]*>/g, "").replace(/&#?\w+;/g, "_"),
    );
    const longestWordIn = (column) =>
      Math.max(
        ...cells
          .filter((_, i) => i % labels.length === column)
          .flatMap((text) => text.split(" ").map(({ length }) => length)),
      );
    // Each column takes about three letters more for its edges.
    const isCrowded = labels.reduce((width, _, column) => width + longestWordIn(column) + 3, 0) > LETTERS_ON_A_PHONE;
    if (!(hasSentences && labels.length > 2) && !(isCrowded && table.includes("<code>"))) return table;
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
        (owner.groups ?? []).map(({ title, children }) => [h("h2", null, title), h("dl", null, children.map(row))]),
      );

    this.moduleReflection = this.index;

    // A reader knows what they import from, and not the package that it is built in.
    const { breadcrumbs } = this;
    this.breadcrumbs = (member) =>
      member.parent?.kindOf(ReflectionKind.Module)
        ? h("ul", { class: "tsd-breadcrumb" }, [
            h("li", null, h("a", { href: this.urlTo(member.parent) }, entryOf(member))),
            h("li", null, member.name),
          ])
        : breadcrumbs(member);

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
    let html = super.render(page).replace(/<span class="tsd-signature-symbol">([^<]*)<\/span>/g, "$1");
    if (page.model.kindOf(ReflectionKind.Module))
      html = html.replace(/(?<=<h1>)Module [^<]*|(?<=<title>)[^|]*(?= \|)/g, titleOf(page.model));
    return accessible(withLabelledCells(html));
  }

  buildNavigation(project) {
    return navigationOf(project, this.application.options.getValue("projectDocuments"), this.router);
  }
}
