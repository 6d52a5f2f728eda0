import { once } from "node:events";
import { createServer } from "node:http";
import { setTimeout } from "node:timers/promises";
import { range, RubyHash } from "ruby-collections";

const PAGE_SIZE = 2000;

/** A stand-in for the stock API. It is slow, and by default it fails the first request for every seventh page. */
export async function startFakeApi(
  products: number,
  fails = (page: number, attempt: number) => page % 7 === 1 && attempt === 1,
) {
  const attempts = RubyHash.new<number, number>(0);
  const arrivals: number[] = [];

  const server = createServer((request, response) => {
    const page = Number(new URL(request.url ?? "", "http://127.0.0.1").searchParams.get("page"));
    const attempt = attempts.modify(page, (n) => n + 1);
    arrivals.push(performance.now());
    const numbers = range((page - 1) * PAGE_SIZE + 1, page * PAGE_SIZE).clamp(1, products);
    const items = numbers.map((n) => ({ sku: `P${n}`, stock: n % 50 }));
    void setTimeout(10).then(() => {
      if (fails(page, attempt)) response.writeHead(503).end();
      else response.end(JSON.stringify({ pages: Math.ceil(products / PAGE_SIZE), items }));
    });
  });

  await once(server.listen(0, "127.0.0.1"), "listening");
  const address = server.address();
  if (typeof address !== "object" || address === null) throw new Error("the server has no port");
  return { url: `http://127.0.0.1:${address.port}`, attempts, arrivals, close: () => server.close() };
}
