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
    async ours() {
      const { range } = await import("../../dist/index.js");
      return {
        each:
          ({ a, test }) =>
          () => {
            let count = 0;
            range(0, a.length - 1).each((i) => {
              if (test(a[i])) count++;
            });
            return count;
          },
      };
    },
  },
};
