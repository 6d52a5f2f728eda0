// Loaded on demand, so that each contender's process holds its own library alone.

export async function loadOurs() {
  const [root, A, H] = await Promise.all(
    ["index", "array-ext/index", "hash-ext/index"].map((entry) => import(`../dist/${entry}.js`)),
  );
  return { ...root, A, H };
}

export async function loadPolyfill() {
  await import("../dist/polyfill/index.js");
  return loadOurs();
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
