import { asWorks, baselineOf, loadEsToolkit, loadLodash, loadOurs, loadPolyfill, loadRemeda } from "../libraries.js";

const ELEMENTS = [(n) => `word ${n}`, (n) => n, (n) => n / 3, (n) => ({ n })];

/** Each caller's objects have a field of their own, and so a shape of their own. */
function dataFor(caller) {
  const shaped = (fields) => ({ [`own${caller}`]: caller, ...fields });
  const orderOf = (n) => shaped({ id: n, buyer: shaped({ address: shaped({ street: "", city: `city ${n}` }) }) });
  const listOf = (make) => Array.from({ length: 20 }, (_, n) => make(n));
  const field = caller % 2 === 0 ? "name" : "role";
  const user = shaped({ id: 7, name: "Ada", role: "admin", city: "Oslo" });
  return { at: 2, field, user, orders: listOf(orderOf), words: listOf(ELEMENTS[caller % ELEMENTS.length]) };
}

const inCollections = (List, Hash) => (data) => ({
  ...data,
  orders: List.from(data.orders),
  words: List.from(data.words),
  userHash: new Hash(Object.entries(data.user)),
});

/** Five other copies of the calls run first, since in an application the engine cannot fit a library to one caller. */
async function afterOtherCallers(name, libraries, convert = (data) => data) {
  const callsOf = async (caller) => (await import(`../calls/calls.js?copy=${caller}`))[name](...libraries);
  for (let caller = 1; caller <= 5; caller++) {
    const data = convert(dataFor(caller));
    for (const call of Object.values(await callsOf(caller))) for (let i = 0; i < 3000; i++) call(data);
  }
  return asWorks(await callsOf(0), convert);
}

const OURS = {
  functions: async (build) => afterOtherCallers("functions", [await loadOurs(build)]),
  async classes(build) {
    const library = await loadOurs(build);
    return afterOtherCallers("methods", [library], inCollections(library.RubyArray, library.RubyHash));
  },
  polyfill: async (build) => afterOtherCallers("methods", [await loadPolyfill(build)], inCollections(Array, Map)),
};

export default {
  title: "Short calls",
  sizes: [20],
  inputs: () => dataFor(0),
  passes: 5,
  rounds: 15,
  warmUp: 40,
  ours: Object.keys(OURS),
  limit: "by hand",
  showsTimes: true,
  contenders: baselineOf(OURS) ?? {
    lodash: async () => afterOtherCallers("lodash", [await loadLodash()]),
    "es-toolkit": async () =>
      afterOtherCallers("esToolkit", [await loadEsToolkit(), await import("es-toolkit/compat")]),
    Remeda: async () => afterOtherCallers("remeda", [await loadRemeda()]),
    "by hand": () => afterOtherCallers("byHand", []),
    ...OURS,
  },
};
