import { isMap } from "../values/kinds.js";
import { isByIdentity, type Keyed, setByIdentity, STORED_KEYS } from "./stored-keys.js";

/** Runs a change that clears and refills Maps or Sets. If it throws, as a key's `hashCode` may, they are put back. */
export function allOrNothing(collections: Keyed[], refill: () => void): void {
  const undoings = collections.map(snapshotOf);
  try {
    refill();
  } catch (error) {
    for (const undo of undoings) undo();
    throw error;
  }
}

/** Ruby's `Hash#rehash` and `Set#reset`. */
export function rehash(collection: Keyed): void {
  const keys = collection[STORED_KEYS]?.();
  if (keys) keys.rehash();
  else allOrNothing([collection], refiller(collection));
}

function snapshotOf(collection: Keyed): () => void {
  const byIdentity = isByIdentity(collection);
  const restoreEntries = collection[STORED_KEYS]?.()?.snapshot() ?? refiller(collection);
  return () => {
    setByIdentity(collection, byIdentity);
    restoreEntries();
  };
}

/** Returns a function that stores today's entries again through the collection's own methods, which a proxy needs. */
function refiller(collection: Keyed): () => void {
  const entries = Array.from<[unknown, unknown]>(collection.entries());
  return () => {
    collection.clear();
    for (const [key, value] of entries) {
      if (isMap(collection)) collection.set(key, value);
      else collection.add(key);
    }
  };
}
