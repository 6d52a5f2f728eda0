import { Descending, INNER_KEY, type Maker, order } from "@ruby-collections/kernel/internal";
import { borrowScratch, returnScratch } from "../scratch.js";
import { simpleType } from "../simple-type.js";
import { distributionSort, type SimpleKeys } from "./distribution-sort.js";
import { type Compare, mergeSort, SHORT } from "./merge-sort.js";

// JavaScript puts these before U+E000, and Ruby after.
const SURROGATE = /[\ud800-\udfff]/;

/**
 * Returns the elements in the stable order of their keys. It sorts their positions itself: the native sort pays for
 * a call out of the engine on every comparison, and moves `undefined` last without asking.
 */
export function arrange<T, K>(make: Maker, elements: T[], keys: K[], compare: Compare<K>): T[] {
  const { length } = keys;
  const columns =
    compare === order && (length > SHORT || typeof keys[0] === "number") ? simpleColumns(keys) : undefined;
  const positions = borrowScratch(3 * length);
  for (let i = 0; i < length; i++) positions[i] = i;
  if (columns) sortByColumns(columns, 0, positions, 0, length);
  else mergeSort(keys, positions, 0, length, compare);
  const result = make.list<T>(length);
  for (let i = 0; i < length; i++) result[i] = elements[positions[i]];
  returnScratch(positions);
  return result;
}

interface Column {
  keys: SimpleKeys;
  descending: boolean;
}

/** Sorts by one column, and then each run of ties by the columns after it. */
function sortByColumns(columns: Column[], index: number, positions: Int32Array, start: number, end: number): void {
  const { keys: column, descending } = columns[index];
  // Reversed before and after, so that ties keep their order.
  if (descending) positions.subarray(start, end).reverse();
  distributionSort(column, positions, start, end);
  if (descending) positions.subarray(start, end).reverse();
  if (index + 1 === columns.length) return;
  for (let next = start + 1; next <= end; next++) {
    if (next < end && column[positions[next]] === column[positions[start]]) continue;
    if (next - start > 1) sortByColumns(columns, index + 1, positions, start, next);
    start = next;
  }
}

/** Splits the keys into columns that JavaScript's own `>` can order, if they allow it. Only arrays give several. */
function simpleColumns(keys: unknown[]): Column[] | undefined {
  const first = keys[0];
  if (!Array.isArray(first)) {
    const column = simpleColumn(keys);
    return column && [column];
  }
  const width = first.length;
  if (width === 0 || width > 8 || !keys.every((key) => Array.isArray(key) && key.length === width)) return undefined;
  const columns: Column[] = [];
  for (let index = 0; index < width; index++) {
    const column = simpleColumn((keys as unknown[][]).map((key) => key[index]));
    if (!column) return undefined;
    columns.push(column);
  }
  return columns;
}

function simpleColumn(keys: unknown[]): Column | undefined {
  const descending = keys[0] instanceof Descending && keys.every((key) => key instanceof Descending);
  if (descending) keys = (keys as Descending[]).map((key) => key[INNER_KEY]);
  if (typeof keys[0] === "object" && keys.every((key) => key?.constructor === Date)) keys = keys.map(Number);
  if (keys.every((key) => typeof key === "boolean")) keys = keys.map(Number);
  const type = simpleType(keys);
  const simple = type === "number" || (type === "string" && !keys.some((key) => SURROGATE.test(key as string)));
  return simple ? { keys: keys as SimpleKeys, descending } : undefined;
}
