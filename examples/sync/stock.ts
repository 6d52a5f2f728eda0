import pRetry, { AbortError } from "p-retry";
import pThrottle from "p-throttle";
import { range } from "ruby-collections";
import { AsyncEnumerator } from "ruby-collections/async";
import { z } from "zod";

const Page = z.object({
  pages: z.number().int(),
  items: z.array(z.object({ sku: z.string(), stock: z.number().int() })),
});

/** Reads every page of the API, and returns the stock of each product. */
export async function loadStock(api: string, signal: AbortSignal) {
  const request = pThrottle({ limit: 10, interval: 100 })(async (page: number) => {
    const response = await fetch(`${api}/stock?page=${page}`, { signal });
    const body = await response.text();
    if (response.ok) return Page.parse(JSON.parse(body));
    const problem = `the API answered ${response.status} for page ${page}`;
    // Only a server's error may go away by itself.
    throw response.status >= 500 ? new Error(problem) : new AbortError(problem);
  });
  const load = (page: number) => pRetry(() => request(page), { retries: 4, minTimeout: 20, signal });

  const first = await load(1);
  const others = AsyncEnumerator.from(range(2, first.pages), { signal }).map(load, { concurrency: 4 });
  return AsyncEnumerator.from([first])
    .chain(others)
    .flatMap((page) => page.items)
    .toH(({ sku, stock }) => [sku, stock]);
}
