import { inCollections, loadEsToolkit, loadLodash, loadOurs, loadPolyfill, loadRemeda } from "../libraries.js";
import { loadBareLoops } from "./bare.js";
import { programData } from "./data.js";

const OTHER_CALLERS = 4;

/** Each import with a new query is a separate copy of the module, whose blocks are new functions to the engine. */
const copyOf = (file, copy) => import(`./${file}.js?copy=${copy}`);

const peer = (name, load) => async (copy) => ({
  programs: (await copyOf("peers", copy))[name](await load()),
  convert: (data) => data,
});

async function ours(library, List, Hash, copy) {
  return { programs: (await copyOf("ours", copy)).programs(library), convert: inCollections(List, Hash) };
}

/** Each makes one copy of the programs, with the function that gives them their data. */
export const CONTENDERS = {
  lodash: peer("lodash", loadLodash),
  "es-toolkit": peer("esToolkit", loadEsToolkit),
  Remeda: peer("remeda", loadRemeda),
  "bare loops": (copy) => ours(loadBareLoops(), Array, Map, copy),
  classes: (copy, build) => loadOurs(build).then((library) => ours(library, library.RubyArray, library.RubyHash, copy)),
  polyfill: (copy, build) => loadPolyfill(build).then((library) => ours(library, Array, Map, copy)),
};

/**
 * Runs other copies of the programs, on data of other shapes. In an application a library's function has many callers,
 * and the engine can then no longer fit it to one of them.
 */
export async function runOtherCallers(contender) {
  for (let copy = 1; copy <= OTHER_CALLERS; copy++) {
    const { programs, convert } = await contender(copy);
    for (const [size, times] of [
      [8, 300],
      [300, 40],
      [3000, 2],
    ]) {
      const data = convert(programData(size, copy));
      for (const program of Object.values(programs)) for (let i = 0; i < times; i++) program(data);
    }
  }
}
