import { existsSync, readFileSync } from "node:fs";
import { Converter, ReflectionGroup, ReflectionKind } from "typedoc";
import { descriptionOf } from "./comments.js";

/**
 * The families, in the order they are shown: a title, the source files that declare its members, and the names
 * that belong to it wherever they are declared.
 */
const FAMILIES = [
  [
    "Creating",
    null,
    /^(constructor|new|of|from|split|lines|chars|scan|produce|range|interval|upto|downto|reversible)$/,
  ],
  [
    "Looking up",
    /\/access(\/|\.)|digging|\/dig\/|fetch\.ts/,
    /^(get|getOrInsert\w*|default\w*|begin|end|exclude(End|Begin)|descending|zone|first|last|at|slice|exactly|rangeAt|span)$/,
  ],
  [
    "Asking and finding",
    /search|subsets|relations/,
    /^(size|length|isEmpty|nitems|index|has|include|member|cover|overlap|clamp|bsearch|count|find|is\w+(Of|From))$/,
  ],
  [
    "Iterating",
    /iterat|stepping|\/each\.ts/,
    /^(each|eachIndex|next|peek|rewind|reverseEach|step|\[iterator\]|eager|force|lazy)$/,
  ],
  ["Filtering and mapping", /filtering|select\.ts|mapping|transform|native-names|lazy\.ts/, /^(filter|map|flatMap)$/],
  ["Taking and listing", /taking|listing|convert\.ts/, /^(toA|toSet)$/],
  ["Grouping", /group(ing|\/)/, /^tallyBy$/],
  ["Adding up", /fold|statistics/, /^(sum|reduce)$/],
  ["Ordering", /order|rearranging/, /^(min|max|minmax|reverse)$/],
  ["Combining", /combin|\/sets\/|merge\.ts/, /^(concat|union|intersection|difference|symmetricDifference|gaps)$/],
  ["Reshaping and packing", /reshaping|\/pack\//, /^flat$/],
  [
    "Changing in place",
    /adding|removing|edit|freezing/,
    /^(add|set|splice|delete|clear|modify|reset|rehash|compares?ByIdentity)$/,
  ],
  ["ActiveSupport"],
  ["Comparing and printing", /equality|inspect|define-value/, /^(equals|hashCode|inspect|toString|toJSON)$/],
];
const TITLES = ["Classes", "Members", ...FAMILIES.map(([title]) => title), "Other members", "Helper types"];

function familyOf(member, file) {
  if (member.kindOf(ReflectionKind.Class)) return "Classes";
  if (member.kindOf(ReflectionKind.Interface | ReflectionKind.TypeAlias)) return "Helper types";
  if (member.parent.kindOf(ReflectionKind.Interface)) return "Members";
  if (member.flags.isStatic) return "Creating";
  if (/active-support|blank|deep-dup/.test(file)) return "ActiveSupport";
  const family =
    FAMILIES.find(([, , names]) => names?.test(member.name)) ?? FAMILIES.find(([, files]) => files?.test(file));
  return family?.[0] ?? "Other members";
}

/** The types that a package exports only so that a user's declaration file can name them. */
function helperTypesOf(name) {
  const files = [`${name}/src/helper-types.ts`, "kernel/src/shared-types.ts"]
    .map((path) => new URL(`../../packages/${path}`, import.meta.url))
    .filter(existsSync);
  return files.flatMap((file) => readFileSync(file, "utf8").match(/(?<=[{,]\s+)[A-Z]\w*/g));
}

const isUnexplained = (member) => member.inheritedFrom && !descriptionOf(member);

/** Returns a function that groups the members of each class and module by family, once the project is converted. */
export function trackFamilies(app) {
  const files = new Map();
  app.converter.on(Converter.EVENT_CREATE_DECLARATION, (context, member) => {
    const path = context.getSymbolFromReflection(member)?.declarations?.[0]?.getSourceFile().fileName ?? "";
    files.set(member, path.slice(path.lastIndexOf("/src/")));
  });
  return (project) => {
    for (const module of project.children.filter((each) => each.kindOf(ReflectionKind.Module))) {
      const helpers = helperTypesOf(module.name);
      for (const type of (module.children ?? []).filter(({ name }) => helpers.includes(name)))
        project.removeReflection(type);
    }
    // An interface's page lists only what it adds. The rest is on the pages of the classes.
    for (const type of project.getReflectionsByKind(ReflectionKind.Interface)) {
      const isBorrowed = (member) =>
        files.get(member) !== files.get(type) ||
        isUnexplained(member) ||
        /^RubyHash\./.test(member.inheritedFrom?.name);
      for (const member of (type.children ?? []).filter(isBorrowed)) project.removeReflection(member);
    }
    for (const owner of project.getReflectionsByKind(ReflectionKind.ClassOrInterface | ReflectionKind.Module)) {
      const groups = TITLES.map((title) => new ReflectionGroup(title, owner));
      for (const member of owner.children ?? [])
        groups[TITLES.indexOf(familyOf(member, files.get(member) ?? ""))].children.push(member);
      owner.groups = groups.filter(({ children }) => children.length > 0);
    }
  };
}
