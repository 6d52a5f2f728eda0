import { KINDS } from "../data.js";

function mapWork(type) {
  const fill = (keys) => {
    const map = new type();
    for (let i = 0; i < keys.length; i++) map.set(keys[i], i);
    return map;
  };
  return {
    set: ({ a, byValue }) => !byValue && (() => fill(a).size),
    get: ({ a, b, byValue }) => {
      const map = fill(a);
      const lookUp = () => {
        let total = 0;
        for (let i = 0; i < b.length; i++) total += map.get(b[i]) ?? 0;
        return total;
      };
      return !byValue && lookUp;
    },
  };
}

export default {
  title: "RubyHash against Map, primitive keys",
  kinds: KINDS,
  sizes: [1000, 100_000],
  contenders: {
    native: () => mapWork(Map),
    ours: async () => mapWork((await import("../../dist/index.js")).RubyHash),
  },
};
