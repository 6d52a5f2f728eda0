// `npm test` compares with the WebAssembly build, which is 4.0.0. These are the answers in which that version is wrong.
import { outcomeOf, rubyArguments } from "./answers.js";
import type { Difference } from "./differences.js";
import { RUBY_VERSION } from "./ruby.js";

const BUGS_OF_4_0_0: Difference[] = [
  {
    name: "4.0.0 does not compensate an array's sum that starts from a Float",
    instead: (call) =>
      call.rubyClass === "Array" && call.method === "sum" && /^\(?-?\d+(\.\d|e-)/.test(call.args[0]?.rb)
        ? outcomeOf(
            call,
            `Enumerable.instance_method(:sum).bind_call(r, ${rubyArguments(call)}) ${call.block?.rb ?? ""}`,
          )
        : undefined,
  },
  {
    name: "this build of 4.0.0 works out the minimum first in a range's minmax",
    instead(call, ruby) {
      if (call.rubyClass !== "Range" || call.method !== "minmax" || call.block || !ruby.result?.error) return;
      const greatest = outcomeOf(call, "r.max");
      return greatest.result?.error ? greatest : undefined;
    },
  },
];

/** On any later version, nothing is excused. */
export const OLD_BUGS = RUBY_VERSION === "4.0.0" ? BUGS_OF_4_0_0 : [];
