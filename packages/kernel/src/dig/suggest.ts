import { KeyError } from "../errors.js";
import { isObject } from "../values/kinds.js";
import { isFieldName } from "./field-name.js";
import { formatKey } from "./format.js";

// A miss is often routine, as when a server answers 404. So only a hash whose keys may be typed by hand is searched, and
// the search gives up after this many steps.
const MOST_KEYS = 2000;
const MOST_STEPS = 50_000;

/** The keys of an object cannot be counted without listing them all, so one that had too many is not asked again. */
const tooLarge = /* @__PURE__ */ new WeakSet<object>();

export function hintFor(nearest: string | undefined): string {
  return nearest ? `. Did you mean ${formatKey(nearest)}?` : "";
}

/** Builds `fetch`'s error. A near key shows when the error is printed, while the message stays Ruby's own. */
export function keyError(message: string, receiver: object, key: unknown): KeyError {
  const error = new KeyError(message, { key, receiver });
  const nearest = nearestKey(receiver, key);
  if (nearest) error.stack = error.stack?.replace(message, () => message + hintFor(nearest));
  return nearest ? Object.assign(error, { suggestion: nearest }) : error;
}

/** Returns the field's name that is nearest to a misspelt one, if any is near. */
export function nearestKey(receiver: object, key: unknown): string | undefined {
  if (typeof key !== "string" || key.length > 64) return undefined;
  const wanted = key.toLowerCase();
  let steps = 0;

  /** Tells whether so many insertions, deletions, substitutions and swaps turn `wanted`, from `i` on, into `text`, from `j`. */
  const isWithin = (edits: number, text: string, i: number, j: number): boolean => {
    if (++steps > MOST_STEPS || Math.abs(wanted.length - i - (text.length - j)) > edits) return false;
    for (; wanted[i] === text[j]; i++, j++, steps++) if (i >= wanted.length) return true;
    return (
      edits-- > 0 &&
      (isWithin(edits, text, i + 1, j + 1) ||
        isWithin(edits, text, i + 1, j) ||
        isWithin(edits, text, i, j + 1) ||
        (wanted[i] === text[j + 1] && wanted[i + 1] === text[j] && isWithin(edits, text, i + 2, j + 2)))
    );
  };

  // One edit is allowed for every three characters, so a key such as "b" does not suggest "a".
  const most = key.length / 3;
  const names = candidates(receiver).filter(
    (name): name is string => typeof name === "string" && name.length <= key.length + most,
  );
  const lowered = names.map((name) => name.toLowerCase());
  for (let edits = 0; edits <= most && steps < MOST_STEPS; edits++) {
    const index = lowered.findIndex((name, i) => isWithin(edits, name, 0, 0) && isFieldName(names[i]));
    if (index >= 0) return names[index];
  }
  return undefined;
}

function candidates(receiver: object): unknown[] {
  if (ArrayBuffer.isView(receiver) || tooLarge.has(receiver)) return [];
  const { has, keys } = receiver as Partial<Map<unknown, unknown>>;
  const listed: unknown = typeof has === "function" && typeof keys === "function" && keys.call(receiver);
  if (isObject(listed) && Symbol.iterator in listed) {
    const names: unknown[] = [];
    for (const name of listed as Iterable<unknown>) if (names.push(name) > MOST_KEYS) return [];
    return names;
  }
  const fields = Object.keys(receiver);
  return fields.length > MOST_KEYS && tooLarge.add(receiver) ? [] : fields;
}
