// Apart from the smoke suite, which must also run where there are no web streams.
import { AsyncEnumerator } from "../../dist/async/index.js";

const stream = new Blob(["\ufeffé\r\nbb\nccc"]).stream();
const lengths = AsyncEnumerator.lines(stream, { chomp: true }).map(async (line) => line.length, { concurrency: 2 });
const stalled = AsyncEnumerator.from(new ReadableStream(), { signal: AbortSignal.abort("enough") });

const spinning = AsyncEnumerator.produce(1, async (n) => n + 1, { signal: AbortSignal.timeout(30) });

export const outcome = [
  [...(await lengths.toA())],
  await stalled.toA().catch((reason) => reason),
  await spinning.count().catch((error) => error.name),
];

console.log(JSON.stringify(outcome));
