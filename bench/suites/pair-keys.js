/** Stores a value at every point, and reads each back with a fresh, equal key. */
function work(empty, set, get) {
  return {
    "set and get":
      ({ points }) =>
      () => {
        let map = empty();
        let total = 0;
        for (let i = 0; i < points.length; i++) map = set(map, points[i][0], points[i][1], i);
        for (let i = 0; i < points.length; i++) total += get(map, points[i][0], points[i][1]);
        return total;
      },
  };
}

export default {
  title: "RubyHash with [x, y] keys, against a Map keyed by joined strings",
  rounds: 5,
  sizes: [1000, 10_000, 100_000],
  contenders: {
    "joined strings": () =>
      work(
        () => new Map(),
        (map, x, y, value) => map.set(`${x},${y}`, value),
        (map, x, y) => map.get(`${x},${y}`),
      ),
    async ours() {
      const { RubyHash } = await import("../../dist/index.js");
      return work(
        () => new RubyHash(),
        (map, x, y, value) => map.set([x, y], value),
        (map, x, y) => map.get([x, y]),
      );
    },
  },
};
