// Plants wrong results where a deliberate difference applies, and requires the comparison to notice each one.
import { expect, test } from "vitest";
import { rubySource } from "./answers.js";
import { block } from "./blocks.js";
import { disagreements, totals } from "./compare.js";
import type { Difference } from "./differences.js";
import type { Call } from "./forms.js";
import { record } from "./observe.js";
import { SURFACES } from "./surfaces.js";
import { literal } from "./terms.js";

export const ALWAYS = block(1, "true", () => true);

export function corner(name: string, receiver, ...given): Call {
  const [rubyClass, method] = name.split("#");
  const args = given.map(literal);
  return { rubyClass, method, receiver: literal(receiver), block: args.at(-1)?.block ? args.pop() : undefined, args };
}

const FAULTS = {
  "a TypeError": () => {
    throw new TypeError("planted");
  },
  "a failed comparison": () => {
    throw Object.assign(new Error("comparison of Symbol with Proc failed"), { name: "ArgumentError" });
  },
  "another result": (run) => {
    try {
      run();
    } catch {
      // The planted result takes the place of an error too.
    }
    return "planted";
  },
  "one more call to the block": (run) => {
    record("planted");
    return run();
  },
};

export function testPlantedFaults(differences: Difference[], corners: Call[]) {
  test("every difference that rewrites an outcome has a corner, where we give that outcome", () => {
    const before = new Map(totals.excused);
    expect(disagreements(corners, differences)).toEqual([]);
    const unreached = differences.filter(
      ({ name, instead }) => instead && totals.excused.get(name) === before.get(name),
    );
    expect(unreached.map(({ name }) => name)).toEqual([]);
  });

  test.for(Object.entries(FAULTS))("%s, planted in each corner, is noticed", ([, fault]) => {
    const [method] = SURFACES;
    const faulty = { ...method, call: (call, receiver) => fault(() => method.call(call, receiver)) };
    expect(disagreements(corners, differences, [faulty]).map(({ ruby }) => ruby)).toEqual(corners.map(rubySource));
  });
}
