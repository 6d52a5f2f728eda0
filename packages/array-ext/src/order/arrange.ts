/** Returns the elements in the stable order of their keys. */
export function arrange<T, K>(elements: T[], keys: K[], compare: (a: K, b: K) => number): T[] {
  // Positions are sorted, since the native sort would move `undefined` last without asking.
  // It passes the later of two first; swapping them makes a failure name them in the array's order.
  return Array.from(keys.keys())
    .sort((later, earlier) => -compare(keys[earlier], keys[later]))
    .map((position) => elements[position]);
}
