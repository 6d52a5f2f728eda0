import { expect, test, vi } from "vitest";
import { Owner } from "./reading/owner.js";
import { END } from "./reading/reader.js";
import { feedingAhead, readerFor, withStage } from "./route.js";

const emptyRoute = () => ({ open: vi.fn(() => ({ next: () => END })), stages: [] });

test("no more than 128 stages call each other", () => {
  let route = emptyRoute();
  const lengths = Array.from({ length: 300 }, () => (route = withStage(route, (visit) => ({ visit }))).stages.length);
  expect(Math.max(...lengths)).toBe(128);
});

const OPENERS = {
  readerFor,
  feedingAhead: (owner, route) => feedingAhead(route, (inner, open) => open(inner)).open(owner),
};

test.for(Object.keys(OPENERS))("128 readers deep, %s waits for the stack to empty", (name) => {
  const opensAtOnce = (depth) => {
    const route = emptyRoute();
    OPENERS[name](Object.assign(new Owner(), { depth }), route);
    return route.open.mock.calls.length > 0;
  };
  expect([opensAtOnce(127), opensAtOnce(128)]).toEqual([true, false]);
});
