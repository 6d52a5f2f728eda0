import { expect, test } from "vitest";
import { runNode } from "../node.js";

test("ten million elements pass through a 100 MB heap", () => {
  const program = `import { AsyncEnumerator } from "ruby-collections/async";
    const count = await new AsyncEnumerator(async function* () { for (let id = 0; id < 1e7; id++) yield { id }; })
      .map(async (row) => ({ row }), { concurrency: 8 })
      .eachSlice(500)
      .sum((slice) => slice.length);
    console.log(count);`;
  expect(runNode(program, ["--max-old-space-size=100"])).toBe(1e7);
});

test.for([1, 8])("a million inner sources pass through a 50 MB heap, %i at a time", (concurrency) => {
  const program = `import { AsyncEnumerator } from "ruby-collections/async";
    async function* upTo(count) { for (let id = 0; id < count; id++) yield id; }
    console.log(await AsyncEnumerator.from(upTo(1e6)).flatMap(() => upTo(1), { concurrency: ${concurrency} }).count());`;
  expect(runNode(program, ["--max-old-space-size=50"])).toBe(1e6);
});
