import { KINDS } from "../data.js";

/** `pair` makes the element that stands for a point. */
function setWork(type, pair) {
  const fill = (elements) => {
    const set = new type();
    for (let i = 0; i < elements.length; i++) set.add(elements[i]);
    return set;
  };
  const count = (set, elements) => {
    let found = 0;
    for (let i = 0; i < elements.length; i++) if (set.has(elements[i])) found++;
    return found;
  };
  const visit = (points) => {
    const set = new type();
    let found = 0;
    for (let i = 0; i < points.length; i++) set.add(pair(points[i][0], points[i][1]));
    for (let i = 0; i < points.length; i++) if (set.has(pair(points[i][0], points[i][1]))) found++;
    return found;
  };
  return {
    add: ({ a, byValue }) => !byValue && (() => fill(a).size),
    has: ({ a, b, byValue }) => !byValue && count.bind(undefined, fill(a), b),
    "add and has, of pairs": ({ points, byValue }) => byValue && (() => visit(points)),
  };
}

export default {
  title: "RubySet against Set, which holds pairs as joined strings",
  kinds: KINDS,
  sizes: [1000, 100_000],
  apart: ["add and has, of pairs"],
  contenders: {
    native: () => setWork(Set, (x, y) => `${x},${y}`),
    ours: async () => setWork((await import("../../dist/index.js")).RubySet, (x, y) => [x, y]),
  },
};
