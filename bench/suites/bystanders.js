import { mapWork } from "./hashes.js";
import { arrayWork } from "./inherited.js";

const work = () => ({ ...arrayWork(Array), ...mapWork(Map) });

export default {
  title: "Plain arrays and Maps with every entry loaded, against a bare process",
  warmUp: 50,
  sizes: [1000],
  contenders: {
    native: work,
    async ours() {
      for (const entry of ["index", "polyfill/index", "polyfill/number", "polyfill/object"])
        await import(`../../dist/${entry}.js`);
      return work();
    },
  },
};
