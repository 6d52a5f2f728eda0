// The sidebar: the guides in the groups of the README's table, and then the reference.
import { readFileSync } from "node:fs";
import { ReflectionKind } from "typedoc";

const FIRST_CLASSES = ["RubyArray", "RubyHash", "RubyRecord", "RubySet", "RubyRange", "RangeSet", "AsyncEnumerator"];
const CALLABLE = ReflectionKind.Function | ReflectionKind.Variable;

const capitalised = (text) => text[0].toUpperCase() + text.slice(1);

function guideGroups() {
  const table = readFileSync(new URL("../../README.md", import.meta.url), "utf8").split("## Manual")[1];
  return [...table.matchAll(/^\| (\w[^|]*?) +\| (\[.*)/gm)].map(([, purpose, links]) => ({
    title: capitalised(purpose),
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
  const functions = (text, module) => ({
    ...link(project.getChildByName([module]), text),
    children: all(CALLABLE, RegExp(module)),
  });
  return [
    ...guideGroups().map(({ title, guides }) =>
      folder(
        title,
        guides.map(({ text, path }) => link(pageAt(path), text)),
      ),
    ),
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
