import { start } from "node:repl";
import { inspect } from "node:util";
import * as library from "ruby-collections";
import * as arrayFunctions from "ruby-collections/array";
import * as hashFunctions from "ruby-collections/hash";
import "ruby-collections/polyfill";
import "ruby-collections/polyfill/active-support";
import "ruby-collections/polyfill/statistics";
import "ruby-collections/polyfill/number";
import "ruby-collections/polyfill/object";
import "ruby-collections/polyfill/set";

Object.assign(globalThis, library, { A: arrayFunctions, H: hashFunctions, unpack: arrayFunctions.unpack });

console.log("The classes, range and every polyfill are loaded. A and H hold the array and hash functions.");
console.log('Try: range("a", "e").eachSlice(2).toA()');

function writer(value) {
  if (value instanceof Error) return `${value.name}: ${value.message}`;
  return `=> ${value instanceof Uint8Array ? inspect(value) : library.inspect(value)}`;
}

// In the main context, so that array literals get the patched prototype.
start({ prompt: ">> ", useGlobal: true, writer });
