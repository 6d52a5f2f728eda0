// The sidebar: the guides in the groups of the README's table, and then the reference.
import { readFileSync } from "node:fs";
import { ReflectionKind } from "typedoc";

const FIRST_CLASSES = ["RubyArray", "RubyHash", "RubyRecord", "RubySet", "RubyRange", "RangeSet", "AsyncEnumerator"];
const CALLABLE = ReflectionKind.Function | ReflectionKind.Variable;

/** The other groups are headings, with their guides in view. */
const FOLDED = ["Applications", "The project"];

function guideGroups() {
  const table = readFileSync(new URL("../../README.md", import.meta.url), "utf8").split("## Manual")[1];
  return [...table.matchAll(/^\| (\w[^|]*?) +\| (\[.*)/gm)].map(([, subject, links]) => ({
    title: subject,
    guides: [...links.matchAll(/\[(.*?)]\((.*?)\)/g)].map(([, text, path]) => ({ text, path })),
  }));
}

/** @param paths The files of `project.documents`, in the same order. */
export function navigationOf(project, paths, router) {
  const link = (page, text = page.name) => ({ text, path: router.getFullUrl(page), kind: page.kind });
  const folder = (text, children) => ({ text, children });
  const pageAt = (path) => project.documents[paths.findIndex((each) => each.endsWith(`/${path}`))];
  const all = (kind, module = /./) =>
    project
      .getReflectionsByKind(kind)
      .filter(({ parent }) => parent.kindOf(ReflectionKind.Module) && module.test(parent.name))
      .sort((a, b) => a.name.localeCompare(b.name))
      .map((page) => link(page));
  const isError = ({ text }) => /Error$|^StopIteration$/.test(text);
  const isFirst = ({ text }) => FIRST_CLASSES.includes(text);
  const [classes, types] = [all(ReflectionKind.Class), all(ReflectionKind.Interface | ReflectionKind.TypeAlias)];
  const functions = (text, module) =>
    folder(text, [link(project.getChildByName([module]), "Overview"), ...all(CALLABLE, RegExp(module))]);
  return [
    ...guideGroups().flatMap(({ title, guides }) => {
      const links = guides.map(({ text, path }) => link(pageAt(path), text));
      return FOLDED.includes(title) ? folder(title, links) : [{ text: title }, ...links];
    }),
    link(pageAt("reference.md")),
    ...FIRST_CLASSES.map((name) => [...classes, ...types].find(({ text }) => text === name)),
    functions("Array functions", "array-ext"),
    functions("Hash functions", "hash-ext"),
    folder("Other functions", all(CALLABLE, /^(?!array-ext|hash-ext)/)),
    folder(
      "Other classes",
      classes.filter((page) => !isFirst(page) && !isError(page)),
    ),
    folder("Errors", classes.filter(isError)),
    folder(
      "Helper types",
      types.filter((page) => !isFirst(page)),
    ),
    link(pageAt("names.md")),
  ];
}
