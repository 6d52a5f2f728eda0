export const KINDS = ["integers", "floats", "strings", "records"];

export function generator(seed) {
  return () => (seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0) / 2 ** 32;
}

// Integers are scattered, so that none of the contenders can treat them as small array indices.
const scatter = (n) => Math.imul(n + 1, 2654435761) >>> 3;

const ELEMENT = {
  integers: scatter,
  floats: (n) => scatter(n) / 1024 + 0.0625 / 1024,
  strings: (n) => `key-${scatter(n).toString(36)}`,
  records: (n) => ({ id: scatter(n), name: `user${n % 97}` }),
};

/** A number for each element, for blocks to work with. */
const SCORE = {
  integers: (n) => n,
  floats: (x) => x,
  strings: (text) => text.charCodeAt(text.length - 1) + text.length,
  records: (record) => record.id,
};

/** Numbers are grouped under numbers, and the rest under strings. */
const GROUP = {
  integers: (n) => n % 16,
  floats: (x) => Math.floor(x) % 16,
  strings: (text) => text[text.length - 1],
  records: (record) => record.name,
};

/** The inputs for one kind and size. About a third of the elements are repeats, and the two lists half overlap. */
export function inputs(kind, size) {
  const random = generator(size);
  // Through JSON, so the data has the shape that data from outside has: packed arrays and flat strings.
  const list = (offset) =>
    JSON.parse(JSON.stringify(Array.from({ length: size }, () => ELEMENT[kind](offset + Math.floor(random() * size)))));
  const [a, b] = [list(0), list(size >> 1)];
  const score = SCORE[kind];
  return {
    a,
    b,
    size,
    byValue: kind === "records",
    score,
    sortKey: kind === "strings" ? (text) => text : score,
    group: GROUP[kind],
    test: (element) => Math.floor(score(element)) % 2 === 0,
    nested: Array.from({ length: Math.ceil(size / 5) }, (_, i) => [a[i * 5], a.slice(i * 5 + 1, i * 5 + 5)]),
    indices: Array.from({ length: Math.min(size, 100) }, () => Math.floor(random() * size)),
    config: { app: { rows: a.map((value) => ({ value })) } },
    path: ["app", "rows", size >> 1, "value"],
    points: Array.from({ length: size }, (_, i) => [i % 317, Math.floor(i / 317)]),
  };
}

/** Rows, and two trees of settings with about `size` values each, half of them under the same keys. */
export function documents(size) {
  const tree = (values, leaf) => {
    if (values <= 4) return leaf;
    const width = Math.min(8, Math.ceil(values / 4));
    return Object.fromEntries(Array.from({ length: width }, (_, i) => [`part_${i}`, tree(values / width, leaf)]));
  };
  return JSON.parse(
    JSON.stringify({
      rows: Array.from({ length: size }, (_, i) => ({ id: i, name: ELEMENT.strings(i) })),
      settings: tree(size, { host: "a", port: 1, tags: ["x", "y"] }),
      changes: tree(size, { port: 2, user: "b" }),
    }),
  );
}
