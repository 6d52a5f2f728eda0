// Apart from the smoke suite, which must also run where there are no web streams.
import { AsyncEnumerator } from "../../dist/async/index.js";

const stream = new Blob(["\ufeffé\r\nbb\nccc"]).stream();
const lengths = AsyncEnumerator.lines(stream, { chomp: true }).map(async (line) => line.length, { concurrency: 2 });
const stalled = AsyncEnumerator.from(new ReadableStream(), { signal: AbortSignal.abort("enough") });

export const outcome = [[...(await lengths.toA())], await stalled.toA().catch((reason) => reason)];

console.log(JSON.stringify(outcome));
