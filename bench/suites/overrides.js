import { KINDS } from "../data.js";

function arrayWork(type) {
  const on = (work) => (given) => {
    const [list, other] = [type.from(given.a), type.from(given.b)];
    return work(list, given, other);
  };
  return {
    map: on(
      (list, { score }) =>
        () =>
          list.map(score),
    ),
    filter: on(
      (list, { test }) =>
        () =>
          list.filter(test),
    ),
    slice: on((list) => () => list.slice(100, 900)),
    concat: on((list, _, other) => () => list.concat(other)),
    reduce: on(
      (list, { score }) =>
        () =>
          list.reduce((total, element) => total + score(element), 0),
    ),
    forEach: on((list, { test }) => () => {
      let count = 0;
      list.forEach((element) => void (test(element) && count++));
      return count;
    }),
    find: on(
      (list, { score }) =>
        () =>
          list.find((element) => score(element) < 0),
    ),
    some: on(
      (list, { score }) =>
        () =>
          list.some((element) => score(element) < 0),
    ),
    indexOf: on((list, _, other) => {
      const absent = other.find((element) => !list.includes(element));
      return () => list.indexOf(absent);
    }),
    push:
      ({ a }) =>
      () => {
        const list = new type();
        for (let i = 0; i < a.length; i++) list.push(a[i]);
        return list;
      },
    splice: on((list) => () => list.splice(500, 0, list.splice(500, 1)[0])),
    "for…of": on((list, { test }) => () => {
      let count = 0;
      for (const element of list) if (test(element)) count++;
      return count;
    }),
    from:
      ({ a }) =>
      () =>
        type.from(a),
    spread: on((list) => () => [...list]),
    shift: on((list) => () => list.push(list.shift())),
  };
}

export default {
  title: "Native methods on a RubyArray, against a plain array",
  kinds: KINDS,
  sizes: [1000],
  // The engine gives these two no way in; they are shown, and left out of the mean.
  apart: ["spread", "shift"],
  contenders: {
    native: () => arrayWork(Array),
    ours: async () => arrayWork((await import("../../dist/index.js")).RubyArray),
  },
};
