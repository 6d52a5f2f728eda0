import { asWorks, inCollections, loadEsToolkit, loadLodash, loadOurs, loadPolyfill, loadRemeda } from "../libraries.js";
import { programData } from "../programs/data.js";

// `at` is 2 wherever it stands. It comes from the data so that the engine cannot work the call out in advance.
const ours = ({ digStrict, range }) => ({
  valuesAt: ({ words, at }) => words.valuesAt(0, at, -1),
  fetchValues: ({ words, at }) => words.fetchValues(0, at, -1),
  digStrict: ({ config, at }) => digStrict(config, "shop", "orders", at, "region"),
  "slice by a range": ({ words, at }) => words.rbSlice(range(at, at + 2)),
  "walk a short range": ({ at }) => {
    let total = 0;
    range(at, at + 3).each((n) => (total += n));
    return total;
  },
});

const peer = ({ at: pick, get, slice, range }) => ({
  valuesAt: ({ words, at }) => pick(words, [0, at, words.length - 1]),
  fetchValues: ({ words, at }) => pick(words, [0, at, words.length - 1]),
  digStrict: ({ config, at }) => get(config, ["shop", "orders", at, "region"]),
  "slice by a range": ({ words, at }) => slice(words, at, at + 3),
  "walk a short range": ({ at }) => {
    let total = 0;
    range(at, at + 4).forEach((n) => (total += n));
    return total;
  },
});

const slice = (array, start, end) => array.slice(start, end);

export default {
  title: "Short calls",
  sizes: [100],
  inputs(_kind, size) {
    const data = programData(size);
    return { ...data, at: 2, config: { shop: { orders: data.orders } } };
  },
  rounds: 5,
  ours: ["classes", "polyfill"],
  contenders: {
    lodash: async () => asWorks(peer(await loadLodash())),
    async "es-toolkit"() {
      const { get } = await import("es-toolkit/compat");
      return asWorks(peer({ ...(await loadEsToolkit()), get, slice }));
    },
    async remeda() {
      const { map, prop, range } = await loadRemeda();
      return asWorks({
        ...peer({ at: (array, indices) => map(indices, (i) => array[i]), slice, range }),
        digStrict: ({ config, at }) => prop(config, "shop", "orders", at, "region"),
      });
    },
    async classes() {
      const library = await loadOurs();
      return asWorks(ours(library), inCollections(library.RubyArray, library.RubyHash));
    },
    polyfill: async () => asWorks(ours(await loadPolyfill())),
  },
};
