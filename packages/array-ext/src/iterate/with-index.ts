import { checkSyncBlock, growable, type Maker, put, trim } from "@ruby-collections/kernel/internal";

// `map.with_index` and `select.with_index` on an array. They are common enough to earn loops that call the block
// directly, which takes about two thirds of the time of counting in a wrapper.

type IndexedBlock<T> = (element: T, index: number) => unknown;

export function mapWithIndexAs<T>(make: Maker, array: T[], block: IndexedBlock<T>, offset: number): unknown[] {
  const result = make.list(array.length);
  let i = 0;
  for (; i < array.length; i++) put(result, i, block(array[i], offset + i));
  return trim(result, i);
}

export function selectWithIndexAs<T>(make: Maker, array: T[], block: IndexedBlock<T>, offset: number): T[] {
  checkSyncBlock(block);
  const kept = growable<T>(make, array.length);
  let count = 0;
  for (let i = 0; i < array.length; i++) {
    const element = array[i];
    if (block(element, offset + i)) put(kept, count++, element);
  }
  return trim(kept, count);
}
