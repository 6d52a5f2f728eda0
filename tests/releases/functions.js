// Prints the `name` and `length` of every function and method in a build, as JSON.
import { createRequire } from "node:module";
import { join } from "node:path";

const [dist, entries] = process.argv.slice(2);
const NATIVES = [Array, Map, Set, Object, Number, BigInt, String];
const standard = new Set(NATIVES.flatMap((type) => [type, ...methodsOf(type), ...methodsOf(type.prototype)].flat()));
const found = {};

/** Lists `[name, method]`, inherited ones too. A symbol is left out unless it is one of the language's. */
function methodsOf(object) {
  if (object === null || object === Function.prototype) return [];
  const isPublic = (key) => (typeof key === "string" ? key !== "constructor" : key.description?.startsWith("Symbol."));
  const own = Reflect.ownKeys(object)
    .filter(isPublic)
    .map((key) => [key.description ?? key, Object.getOwnPropertyDescriptor(object, key).value])
    .filter(([, value]) => typeof value === "function");
  const parent = Object.getPrototypeOf(object);
  return [...(parent === Object.prototype ? [] : methodsOf(parent)), ...own];
}

function note(path, method) {
  if (!standard.has(method)) found[path] = `${method.name}/${method.length}`;
}

function noteMethods(prefix, object) {
  for (const [name, method] of new Map(methodsOf(object))) note(prefix + name, method);
}

for (const [entry, types] of Object.entries(JSON.parse(entries))) {
  const exported = createRequire(import.meta.url)(join(dist, types.replace(".d.cts", ".cjs")));
  for (const [name, value] of Object.entries(exported).filter(([, value]) => typeof value === "function")) {
    note(`${entry}: ${name}`, value);
    if (!`${value}`.startsWith("class")) continue;
    noteMethods(`${entry}: ${name}.`, value);
    noteMethods(`${entry}: ${name}#`, value.prototype);
  }
}
for (const type of NATIVES) noteMethods(`${type.name}#`, type.prototype);

console.log(JSON.stringify(found));
