/** Names the type of the elements, if all are strings, or all are numbers other than NaN. */
export function simpleType(array: readonly unknown[]): "number" | "string" | undefined {
  const numeric = typeof array[0] === "number";
  for (let i = 0; i < array.length; i++) {
    const element = array[i];
    if (numeric ? typeof element !== "number" || element !== element : typeof element !== "string") return undefined;
  }
  return numeric ? "number" : "string";
}
