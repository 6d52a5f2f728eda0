import { BareRange } from "../bare/range.js";

const work = (range) => ({
  each:
    ({ a, test }) =>
    () => {
      let count = 0;
      range(0, a.length - 1).each((i) => {
        if (test(a[i])) count++;
      });
      return count;
    },
});

export default {
  title: "Range each against a for loop",
  sizes: [1000, 100_000],
  contenders: {
    native: () => ({
      each:
        ({ a, test }) =>
        () => {
          let count = 0;
          for (let i = 0; i <= a.length - 1; i++) if (test(a[i])) count++;
          return count;
        },
    }),
    ours: async () => work((await import("../../dist/index.js")).range),
    bare: () => work((begin, end) => new BareRange(begin, end)),
  },
};
