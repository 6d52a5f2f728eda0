// examples.test.js runs the TypeScript on this page, and checks which lint rule catches each trap.
import { expect, test } from "vitest";
import { rerun } from "../../tests/cruby/ruby.js";
import { sectionsOf } from "./sections.js";

test.for(sectionsOf("porting.md"))("$name ends with Ruby's answer", ({ part, text, ruby, theirs, ours }) => {
  expect(ruby.map(rerun)).toEqual(ruby);
  expect(ours.slice(-theirs.length)).toEqual(theirs);
  if (part !== "Traps") return;
  expect(ours[0]).not.toBe(theirs[0]);
  expect(text).toMatch(/^(Caught by|No rule)/m);
});
