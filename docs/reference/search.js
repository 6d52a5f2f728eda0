import { IndexEvent } from "typedoc";
import { descriptionOf } from "./comments.js";

function rubyNamesOf(member) {
  return [...descriptionOf(member).matchAll(/`[A-Z][\w:]*[#.]([^`]+)`/g)].map(([, name]) => name);
}

/** Lets a search find a member by its name in Ruby. */
export function indexRubyNames(app) {
  app.renderer.on(IndexEvent.PREPARE_INDEX, ({ searchResults, searchFields, searchFieldWeights }) => {
    searchFieldWeights.ruby = 20;
    // The index trims punctuation from the ends of a word, and would lose the `!` of `slice!`.
    searchResults.forEach(
      (member, i) =>
        (searchFields[i].ruby = rubyNamesOf(member)
          .map((name) => `_${name}_`)
          .join(" ")),
    );
  });
}
