import { isFieldName } from "./dig/field-name.js";
import { ArgumentError } from "./errors.js";
import { brief } from "./inspect/inspect.js";
import { toS } from "./inspect/to-s.js";
import { type Hash, storageOf } from "./storage.js";

/** Makes a plain object of a hash's entries, with each key written as Ruby's `to_s` would write it. */
export function objectOf(hash: Hash, valueFor: (value: unknown) => unknown): object {
  const object = {};
  const fields = storageOf(object);
  storageOf(hash).walk(hash, (key, value) => {
    const name = toS(key);
    if (fields.has(object, name)) {
      const shown = isFieldName(name) || /^\d{0,3}$/.test(name) ? brief(name) : "the same text";
      throw new ArgumentError(`two keys would both become ${shown} in an object`);
    }
    fields.writeCopied(object, name, valueFor(value));
  });
  return object;
}
