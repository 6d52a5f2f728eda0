import { DefaultTheme, DefaultThemeRenderContext, JSX, ReflectionKind } from "typedoc";
import { descriptionOf } from "./comments.js";
import { callsOf } from "./signatures/index.js";
import { renderCalls } from "./signatures/render.js";

const h = JSX.createElement;
const FIRST_CLASSES = ["RubyArray", "RubyHash", "RubyRecord", "RubySet", "RubyRange"];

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
    if (labels.length < 3 || !hasSentences) return table;
    let cell = 0;
    const labelled = table.replaceAll("<td>", () => `<td data-label="${labels[cell++ % labels.length]}">`);
    return labelled.replace("<table>", '<table class="cards">');
  });
}

class Context extends DefaultThemeRenderContext {
  constructor(...args) {
    super(...args);
    const { memberDeclaration, memberSignatures, reflectionPreview } = this;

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

  /** The guides, then the classes, then the functions. The packages that they come from matter less. */
  buildNavigation(project) {
    const link = (page, text = page.name) => ({ text, path: this.router.getFullUrl(page), kind: page.kind });
    const folder = (text, children) => ({ text, children });
    const all = (kind, module = /./) =>
      project
        .getReflectionsByKind(kind)
        .filter(({ parent }) => parent.kindOf(ReflectionKind.Module) && module.test(parent.name))
        .sort((a, b) => a.name.localeCompare(b.name))
        .map((page) => link(page));
    const isError = ({ text }) => /Error$|^StopIteration$/.test(text);
    const isRecord = ({ text }) => text === "RubyRecord";
    const rank = ({ text }) => (FIRST_CLASSES.includes(text) ? FIRST_CLASSES.indexOf(text) : FIRST_CLASSES.length);
    const callable = ReflectionKind.Function | ReflectionKind.Variable;
    const functions = (text, module) => ({
      ...link(project.getChildByName([module]), text),
      children: all(callable, RegExp(module)),
    });
    return [
      ...project.documents.map((page) =>
        link(
          page,
          page.name.replace(/^[A-Z]+$/, (name) => name[0] + name.slice(1).toLowerCase()),
        ),
      ),
      ...[...all(ReflectionKind.Class), ...all(ReflectionKind.Interface).filter(isRecord)]
        .filter((page) => !isError(page))
        .sort((a, b) => rank(a) - rank(b)),
      folder("Errors", all(ReflectionKind.Class).filter(isError)),
      functions("Array functions", "array-ext"),
      functions("Hash functions", "hash-ext"),
      folder("Other functions", all(callable, /^(?!array-ext|hash-ext)/)),
      folder(
        "Helper types",
        all(ReflectionKind.Interface | ReflectionKind.TypeAlias).filter((page) => !isRecord(page)),
      ),
    ];
  }
}
