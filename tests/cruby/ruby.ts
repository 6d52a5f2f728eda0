import { readFileSync } from "node:fs";
import { createRequire } from "node:module";

const require = createRequire(import.meta.url);

// The `dist/node` build aborts on Node 20.
const { DefaultRubyVM } = require("@ruby/wasm-wasi/dist/browser");

export async function startRuby(path: string) {
  const wasm = await WebAssembly.compile(readFileSync(new URL(`../node_modules/${path}`, import.meta.url)));
  return (await DefaultRubyVM(wasm)).vm;
}

const vm = await startRuby("@ruby/4.0-wasm-wasi/dist/ruby+stdlib.wasm");
vm.eval("$VERBOSE = nil");
vm.eval(readFileSync(new URL("support.rb", import.meta.url), "utf8"));
// This build can crash when it collects inside a Fiber, as `zip` and `next` use. So it collects between batches.
vm.eval("GC.disable");

/** Evaluates Ruby expressions in CRuby 4.0, and returns their values by way of JSON. */
export function ruby(expressions: string[]) {
  const results = [];
  for (let i = 0; i < expressions.length; i += 200) {
    const program = `JSON.generate([${expressions.slice(i, i + 200).join(",\n")}], max_nesting: false)`;
    results.push(...JSON.parse(vm.eval(program).toString()));
    vm.eval("collect_if_due");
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
