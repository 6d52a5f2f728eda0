// Puts other libraries through their paces and prints what they did. The argument says when to load the polyfills.
import { inspect } from "node:util";

const when = process.argv[2];

async function patch() {
  for (const entry of ["index", "number", "object", "set", "active-support", "statistics"])
    await import(`../../dist/polyfill/${entry}.js`);
}

if (when === "before") await patch();
await import("core-js/stable/index.js");
const { default: _ } = await import("lodash");
const R = await import("ramda");
const { computed, reactive } = await import("vue");
const { enableMapSet, produce } = await import("immer");
const { default: express } = await import("express");
if (when === "after") await patch();

const rows = [
  { id: 2, tags: ["b", ["c"]] },
  { id: 1, tags: [] },
  { id: 2, tags: ["b", ["c"]] },
];
const map = new Map([
  ["a", 1],
  ["b", 2],
]);

function attempt(call) {
  try {
    return inspect(call(), { depth: 5 });
  } catch (error) {
    return error.name;
  }
}

/** Calls every function of a library on arrays and plain objects. Those that are random or keep time are left out. */
function sweep(library, forms) {
  const names = Object.keys(library).filter(
    (name) =>
      typeof library[name] === "function" &&
      !/^(now|random|sample|shuffle|uniqueId|defer|delay|debounce|throttle|noConflict|runInContext|mixin|until|unfold|times|repeat|range|template)/.test(
        name,
      ),
  );
  return Object.fromEntries(names.map((name) => [name, forms.map((form) => attempt(() => library[name](...form())))]));
}

const list = () => structuredClone(rows);
const id = (row) => row?.id;

const state = reactive({ list: [3, 1], map: new Map(map) });
const total = computed(() => state.list.reduce((a, b) => a + b) + state.map.size);
const totals = [total.value, state.list.push(5), state.map.set("c", 3).size, total.value];

enableMapSet();
const drafted = produce({ rows, map }, (draft) => {
  draft.rows[0].tags.splice(0, 1);
  draft.map.delete("a");
});

const app = express().set("query parser", "extended").use(express.json());
app.post("/rows/:id", (request, response) => response.json([request.params, request.query, request.body]));
const server = await new Promise((resolve) => {
  const listening = app.listen(0, "127.0.0.1", () => resolve(listening));
});
const reply = await fetch(
  `http://127.0.0.1:${server.address().port}/rows/7?first=1&list[]=a&list[]=b&dig=x&a[valuesAt]=y`,
  {
    method: "POST",
    headers: { "content-type": "application/json", connection: "close" },
    body: JSON.stringify({ dig: 1, rows }),
  },
);
const body = await reply.json();
server.close();

console.log(
  JSON.stringify({
    patched: [[].fetch, map.fetch, (1).times, {}.dig].every(Boolean),
    lodash: sweep(_, [
      () => [list()],
      () => [list(), id],
      () => [list(), 2],
      () => [list(), list()],
      () => [list()[0], "tags"],
      () => [new Map(map)],
    ]),
    ramda: sweep(R, [
      () => [list()],
      () => [id, list()],
      () => [2, list()],
      () => [list(), list()],
      () => ["tags", list()[0]],
    ]),
    ramdaOnMaps: [
      R.equals(map, new Map(map)),
      R.isEmpty(map),
      R.type(map),
      attempt(() => [R.filter, R.reject, R.partition].map((split) => split((n) => n > 1, map))),
    ],
    ramdaMapOverMap: attempt(() => R.map(String, map)),
    totals,
    drafted: attempt(() => drafted),
    coreJs: attempt(() => [
      Object.groupBy(rows, id),
      Map.groupBy(rows, id),
      new Set([1]).union(new Set([2])),
      rows.values().map(id).toArray(),
      rows.toSorted((a, b) => a.id - b.id),
    ]),
    natives: [JSON.stringify(rows), inspect([rows, map], { depth: 5 }), attempt(() => structuredClone([rows, map]))],
    request: body.slice(0, 1).concat(body[2]),
    query: body[1],
  }),
);
