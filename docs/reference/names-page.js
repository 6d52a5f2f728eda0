import * as arrayFunctions from "../../dist/array-ext/index.js";
import * as hashFunctions from "../../dist/hash-ext/index.js";
import { functionName, LEFT_OUT, RUBY_NAMES } from "../../scripts/ruby-names.js";

/** Ruby's class, ours, and the functions that serve it. */
const CLASSES = [
  ["Array", "core!RubyArray", "array-ext", arrayFunctions],
  ["Hash", "core!RubyHash", "hash-ext", hashFunctions],
  ["Enumerable", "core!Enumerable", "array-ext", arrayFunctions],
  ["Set", "core!RubySet"],
  ["Range", "range!RubyRange"],
  ["Enumerator", "core!Enumerator"],
  ["Enumerator::Lazy", "core!Lazy"],
  ["Enumerator::ArithmeticSequence", "range!ArithmeticSequence"],
];

const code = (text) => `\`${text.replace("|", "\\|")}\``;

function section([rubyClass, ours, module, functions]) {
  const own = (entries) =>
    entries
      .filter(([ruby]) => ruby.split(/[#.]/)[0] === rubyClass)
      .map(([ruby, value]) => [ruby.slice(rubyClass.length), value]);
  const rows = own([...RUBY_NAMES]).map(([ruby, name]) => {
    const asFunction = functions?.[functionName(name)]
      ? `{@link ${module}!${functionName(name)} ${functionName(name)}}`
      : "";
    return [ruby.replace("#", ""), `{@link ${ours}${ruby[0]}${name} ${name}}`, asFunction];
  });
  const leftOut = own(Object.entries(LEFT_OUT)).map(([ruby, reason]) => [ruby.slice(1), `left out: ${reason}`, ""]);
  const lines = [...rows, ...leftOut]
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([ruby, ...rest]) => [code(ruby), ...rest]);
  const table = [["Ruby", "Method", "Function"], ["---", "---", "---"], ...lines].map(
    (cells) => `| ${cells.slice(0, functions ? 3 : 2).join(" | ")} |`,
  );
  return `## ${rubyClass}\n\n${table.join("\n")}`;
}

/** The Ruby → TypeScript table, from the doc comments. */
export function namesPage() {
  const head =
    "---\ntitle: Ruby → TypeScript\nunsearchable: true\n---\n\n# Ruby → TypeScript\n\nA name that is not listed under its class is under Enumerable. ActiveSupport's names are listed with Ruby's.";
  return `${[head, ...CLASSES.map(section)].join("\n\n")}\n`;
}
