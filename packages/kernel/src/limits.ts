const MAX_SIZE = 67_108_864;
const MAX_DEPTH = 1000;

/**
 * Refuses to build more than 2²⁶ elements, and otherwise returns the size.
 *
 * @example
 * checkSize(1e9); // throws RangeError: size 1000000000 exceeds the limit of 67108864 elements
 */
export function checkSize(size: number): number {
  if (size > MAX_SIZE) throw sizeError(size);
  return size;
}

function sizeError(size: number): RangeError {
  return new RangeError(`size ${size} exceeds the limit of ${MAX_SIZE} elements`);
}

/** Refuses to follow nesting deeper than 1,000. */
export function checkDepth(depth: number): void {
  if (depth > MAX_DEPTH) throw new RangeError(`nesting exceeds the limit of ${MAX_DEPTH} levels`);
}
