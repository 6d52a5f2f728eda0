// An exact name comes first. MiniSearch ranks the rest, and it works on a page that was opened as a file.
import MiniSearch from "minisearch";
import { stemmer } from "stemmer";

const MOST_RESULTS = 12;
const MOST_GUESSES = 4;
const EXCERPT = 160;
const FILLERS = new Set("a an and are as at but by do from how i if in into is it of on or the to with".split(" "));
const VAGUE = new Set("array element get n object two value".split(" ").map(stemmer));

/** Words that mean one thing here. Each counts as the first of its group. */
const SYNONYMS = new Map(
  [
    "element item entry",
    "array list",
    "property field attribute prop",
    "remove delete strip",
    "nil null undefined",
  ].flatMap((group) => {
    const stems = group.split(" ").map(stemmer);
    return stems.map((stem) => [stem, stems[0]]);
  }),
);

const wordsIn = (text) => text.replace(/([a-z])([A-Z])/g, "$1 $2").split(/[^\p{L}\d]+/u);
const meaningOf = (stem) => SYNONYMS.get(stem) ?? stem;
const termOf = (word) => (!word || FILLERS.has(word.toLowerCase()) ? undefined : meaningOf(stemmer(word)));
const squeezed = (name) => name.replace(/[_ ]/g, "").toLowerCase();

/** Reads `Array#sort`, `array.sort()`, `_.chunk`, `lodash.chunk` or any words. */
function parse(query) {
  const [, owner = "", name] = /^(?:\w+::)?(?:(\w+)(?:\.prototype)?[#.](?=.))?(.*)/.exec(query);
  return {
    owner: owner.toLowerCase().replace("lodash", "_"),
    name: name.replace(/(?<=[\w!?])\(.*/, "").replace(/^\.(?=\w)/, ""),
  };
}

const isOwnedBy = (row, owner) => !owner || [owner, `ruby${owner}`].includes(row.owner?.toLowerCase());

/** How well a row's name matches, where 0 is best, or -1. */
function nameMatch(row, { owner, name }) {
  if (row.isSection) return -1;
  const isLodash = row.lodash.some((each) => squeezed(each) === squeezed(name));
  if (owner === "_") return isLodash ? 0 : -1;
  if (!isOwnedBy(row, owner)) return -1;
  const ours = squeezed(row.name);
  const isSame = !row.isType && (ours === squeezed(name) || ours === `ruby${squeezed(name)}`);
  return [row.ruby.includes(name), row.name === name, isSame, isLodash].indexOf(true);
}

const nameOf = (row) => (row.isSection ? row.url : row.name);
const firstOfEach = (rows, keyOf) => [...Map.groupBy(rows, keyOf).values()].map(([first]) => first);

/** Methods that several classes share come once. */
const distinct = (rows) => firstOfEach(rows, (row) => `${row.name} ${row.entry} ${row.text}`);

/** Gives plain and marked pieces in turn. A section is cut around the first word that was searched for. */
export function excerptOf(text, query, isSection) {
  const wanted = new Set(wordsIn(query).map(termOf).filter(Boolean));
  const hits = [...text.matchAll(/[\p{L}\d]+/gu)].filter(([word]) => wanted.has(termOf(word)));
  const start = isSection && hits[0]?.index > EXCERPT / 2 ? text.lastIndexOf(" ", hits[0].index - 30) + 1 : 0;
  const end = Math.min(text.length, start + EXCERPT);
  const cuts = hits
    .filter((hit) => hit.index + hit[0].length <= end)
    .flatMap((hit) => [hit.index, hit.index + hit[0].length]);
  const pieces = [start, ...cuts].map((from, i) => text.slice(from, cuts[i] ?? end));
  if (start > 0) pieces[0] = `…${pieces[0]}`;
  if (end < text.length) pieces[pieces.length - 1] += "…";
  return pieces;
}

/** Helper types, in-place forms and the contributors' pages are seldom what a few words mean. */
const weightOf = ({ isType, name, guide }) =>
  isType || /^(Architecture|Contributing)$/.test(guide) ? 0.2 : /Bang$|!$/.test(name) ? 0.6 : 1;

export function createSearch(rows) {
  const indexed = distinct(rows);
  const index = new MiniSearch({
    fields: ["name", "keywords", "guide", "text"],
    tokenize: wordsIn,
    processTerm: termOf,
  });
  index.addAll(indexed.map((row, id) => ({ ...row, id })));

  function byName(wanted) {
    const found = rows.map((row) => [row, nameMatch(row, wanted)]).filter(([, rank]) => rank >= 0);
    return distinct(found.sort((a, b) => a[1] - b[1]).map(([row]) => row));
  }

  /** The shortest names come first, since they have the least left to type. */
  function byStart({ owner, name }) {
    const start = squeezed(name);
    const starts = (row) => [row.name, ...row.ruby].some((each) => squeezed(each).startsWith(start));
    const found = rows.filter((row) => start && !row.isSection && !row.isType && isOwnedBy(row, owner) && starts(row));
    return distinct(found.sort((a, b) => a.name.length - b.name.length));
  }

  function byWords(words) {
    const hits = index.search(words, {
      boost: { name: 3, keywords: 4 },
      boostDocument: (id) => weightOf(indexed[id]),
      boostTerm: (term) => (VAGUE.has(term) ? 0.3 : 1),
      prefix: (term, i, terms) => i === terms.length - 1 && term.length > 1,
      fuzzy: (term) => term.length > 4 && 1,
    });
    // A name takes the place of its best hit, and is shown on the class that most people use.
    const groups = Map.groupBy(hits, ({ id }) => nameOf(indexed[id]));
    return [...groups.values()].map((group) => indexed[Math.min(...group.map(({ id }) => id))]);
  }

  return (query) => {
    const wanted = parse(query);
    // In `hash fetch`, the first word may be a class.
    const readings = [wanted, parse(query.replace(" ", ".")), { ...wanted, owner: "" }];
    const firstFound = (find) => readings.map(find).find((found) => found.length > 0) ?? [];
    const named = firstFound(byName);
    // The words that are not vague may be a name, as in `last n items`.
    const telling = wordsIn(query).filter((word) => termOf(word) && !VAGUE.has(termOf(word)));
    const likely = [...byName({ owner: "", name: telling.join(" ") }), ...firstFound(byStart)];
    const guessed = firstOfEach(likely, nameOf).slice(0, MOST_GUESSES);
    // Each exact name comes before any is repeated. Among the other results, a name comes only once.
    const others = firstOfEach([...named, ...guessed, ...byWords(wanted.name)], nameOf);
    return [...new Set([...firstOfEach(named, nameOf), ...named.slice(0, 3), ...others])].slice(0, MOST_RESULTS);
  };
}
