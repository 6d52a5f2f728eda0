// Loaded on demand, so that each contender's process holds its own library alone.

import { pathToFileURL } from "node:url";

const THIS_BUILD = new URL("../", import.meta.url);

export async function loadOurs(build = THIS_BUILD) {
  const [root, A, H] = await Promise.all(
    ["index", "array-ext/index", "hash-ext/index"].map((entry) => import(new URL(`dist/${entry}.js`, build))),
  );
  return { ...root, A, H };
}

export async function loadPolyfill(build = THIS_BUILD) {
  await import(new URL("dist/polyfill/index.js", build));
  return loadOurs(build);
}

/** If `BASELINE` names another built checkout, gives our contenders on both builds, to race in place of the peers. */
export function baselineOf(ours) {
  if (!process.env.BASELINE) return undefined;
  const build = pathToFileURL(`${process.env.BASELINE}/`);
  const both = ([name, load]) => [
    [name, load],
    [`${name} before`, () => load(build)],
  ];
  return Object.fromEntries(Object.entries(ours).flatMap(both));
}

export const loadLodash = async () => (await import("lodash")).default;
export const loadEsToolkit = () => import("es-toolkit");
export const loadRemeda = () => import("remeda");

/** Turns functions of the data into works, which the data is bound to before the clock starts. */
export function asWorks(programs, convert = (data) => data) {
  const toWork = (program) => (data) => program.bind(undefined, convert(data));
  return Object.fromEntries(Object.entries(programs).map(([name, program]) => [name, toWork(program)]));
}

/** Gives the data to a user of the classes, or of the polyfill, in the collections that they would keep it in. */
export function inCollections(List, Hash) {
  return (data) => ({
    ...Object.fromEntries(
      Object.entries(data).map(([name, value]) => [
        name,
        Array.isArray(value) && List !== Array ? List.from(value) : value,
      ]),
    ),
    stockHash: new Hash(Object.entries(data.stock)),
  });
}
