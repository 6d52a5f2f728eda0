import { asWorks, inCollections, loadEsToolkit, loadLodash, loadOurs, loadPolyfill, loadRemeda } from "../libraries.js";
import { programData } from "../programs/data.js";
import { programs } from "../programs/ours.js";
import { esToolkit, lodash, remeda } from "../programs/peers.js";

export default {
  title: "Whole programs, against the fastest of lodash, es-toolkit and Remeda",
  sizes: [8, 300, 10_000],
  inputs: (_kind, size) => programData(size),
  rounds: 3,
  ours: ["classes", "polyfill"],
  chart: "programs.svg",
  contenders: {
    lodash: async () => asWorks(lodash(await loadLodash())),
    "es-toolkit": async () => asWorks(esToolkit(await loadEsToolkit())),
    remeda: async () => asWorks(remeda(await loadRemeda())),
    async classes() {
      const library = await loadOurs();
      return asWorks(programs(library), inCollections(library.RubyArray, library.RubyHash));
    },
    polyfill: async () => asWorks(programs(await loadPolyfill()), inCollections(Array, Map)),
  },
};
