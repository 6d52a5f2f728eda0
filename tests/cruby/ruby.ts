import { readFileSync } from "node:fs";
import { startNative, startWasm } from "./interpreters.js";

/** A test file asks for 4.1 by setting this before its imports run. */
const IS_4_1 = process.env.RUBY_LINE === "4.1";

/** The path of a native `ruby`, to use in place of the WebAssembly build. */
export const NATIVE_RUBY = IS_4_1 ? process.env.CRUBY_4_1 : process.env.CRUBY;

const WASM = `@ruby/${IS_4_1 ? "head" : "4.0"}-wasm-wasi/dist/ruby+stdlib.wasm`;

const evaluate = NATIVE_RUBY ? startNative(NATIVE_RUBY) : await startWasm(WASM);
evaluate("$VERBOSE = nil");
evaluate(readFileSync(new URL("support.rb", import.meta.url), "utf8"));
// The WebAssembly build can crash when it collects inside a Fiber, as `zip` and `next` use. So it collects between batches.
if (!NATIVE_RUBY) evaluate("GC.disable");

export const RUBY_VERSION = evaluate("RUBY_VERSION");

/** Evaluates Ruby expressions in CRuby, and returns their values by way of JSON. */
export function ruby(expressions: string[]) {
  const results = [];
  for (let i = 0; i < expressions.length; i += 200) {
    const program = `JSON.generate([${expressions.slice(i, i + 200).join(",\n")}], max_nesting: false)`;
    results.push(...JSON.parse(evaluate(program)));
    evaluate("collect_if_due");
  }
  return results;
}

/** Writes text as a Ruby literal. */
export const rubyString = (text: string) => JSON.stringify(text).replaceAll("#", "\\#");

/** Runs a line such as `[1].first # => 1`, and writes it again with what CRuby gives. It throws if that does not parse. */
export function rerun(line: string): string {
  const [code] = line.split(/ # (?:=>|raises) /);
  const [claim] = ruby([`begin; "=> #{eval(${rubyString(code)}).inspect}"; rescue => e; "raises #{e.class}"; end`]);
  return `${code} # ${claim}`;
}
