// What the search can find: each class, method and function, and each section of a guide.
import { ReflectionKind } from "typedoc";
import { rowsUnder } from "../../examples/sections.js";
import { descriptionOf } from "../comments.js";
import { entryOf } from "../imports.js";
import { keywordsOf } from "./keywords.js";

const FIRST_OWNERS = ["RubyArray", "RubyHash", "RubySet", "RubyRange", "Enumerable"];

/** Pairs of lodash's name and ours, from the guide's table. */
const LODASH = rowsUnder("lodash.md", "The functions").map(([theirs, ours]) => [
  /^_\.(\w+)/.exec(theirs)[1],
  /(?:^H\.toObject\()?(?:\b[AH]\.)?(\w+)\(/.exec(ours)[1],
]);

function rubyNamesOf(member) {
  const sentence = /(?:Ruby|ActiveSupport)'s\s+(`[A-Z][^]*?`)\.(\s|$)/.exec(descriptionOf(member))?.[1] ?? "";
  return [...sentence.matchAll(/`[A-Z][\w:]*[#.]([^`]+)`/g)].map(([, name]) => name);
}

/** Classes, the main classes' methods, functions, other methods, and then types. */
function rankOf(member) {
  if (member.kindOf(ReflectionKind.Class)) return 0;
  if (FIRST_OWNERS.includes(member.parent.name)) return 1 + FIRST_OWNERS.indexOf(member.parent.name);
  return member.parent.kindOf(ReflectionKind.Class) ? 11 : member.kindOf(ReflectionKind.Function) ? 10 : 12;
}

export function memberRows(members, router) {
  return members
    .filter((member) => !member.kindOf(ReflectionKind.Document | ReflectionKind.Module | ReflectionKind.Constructor))
    .sort((a, b) => rankOf(a) - rankOf(b))
    .map((member) => {
      const name = member.name.replaceAll('"', "");
      const isExport = member.parent.kindOf(ReflectionKind.Module);
      const plainName = name.replace(/^rb(.)/, (_, first) => first.toLowerCase());
      return {
        name,
        ...(isExport ? { entry: entryOf(member) } : { owner: member.parent.name }),
        url: router.getFullUrl(member),
        isType: rankOf(member) === 12,
        ruby: rubyNamesOf(member),
        lodash: LODASH.filter(([, ours]) => ours === name).map(([theirs]) => theirs),
        keywords: keywordsOf(plainName),
        text: descriptionOf(member).replaceAll("`", "").replace(/\s+/g, " "),
      };
    });
}

const ENTITIES = { lt: "<", gt: ">", amp: "&", quot: '"', "#39": "'" };

const textIn = (html) =>
  html
    .replace(/<pre\b[^]*?<\/pre>|<a class="run"[^]*?<\/a>/g, " ")
    .replace(/<\/(td|th|p|li)>/g, " ")
    .replace(/<[^>]*>/g, "")
    .replace(/&(lt|gt|amp|quot|#39);/g, (_, name) => ENTITIES[name])
    .replace(/\s+/g, " ")
    .trim();

/** Cuts a guide's page at its headings. */
export function sectionRows({ url, contents }) {
  const body = contents.slice(contents.indexOf('class="col-content"'), contents.indexOf('<div class="col-sidebar"'));
  const sections = [...body.matchAll(/<h([1-3]) id="([^"]*)"[^>]*>([^]*?)<\/h\1>([^]*?)(?=<h[1-3] id=|$)/g)];
  const title = textIn(sections[0][3]);
  return sections
    .map(([, level, id, heading, text]) => ({
      name: textIn(heading),
      ...(level !== "1" && { guide: title }),
      url: level === "1" ? url : `${url}#${id}`,
      isSection: true,
      keywords: keywordsOf(level === "1" ? title : `${title}: ${textIn(heading)}`),
      // A section that is only an example is found by its code.
      text: textIn(text) || textIn(text.replace(/<\/?pre\b[^>]*>|<br\/?>|<button[^]*?<\/button>/g, " ")),
    }))
    .filter(({ text }) => text);
}
