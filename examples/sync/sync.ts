import { equal, RubySet } from "ruby-collections";
import { AsyncEnumerator } from "ruby-collections/async";
import { Listing, readCatalogue } from "./catalogue.js";
import type { Database } from "./database.js";
import { loadStock } from "./stock.js";

const BATCH = 1000;

interface Job {
  catalogue: string;
  api: string;
  database: Database;
  stop: AbortSignal;
  onProgress: (rows: number) => void;
}

export async function sync({ catalogue, api, database, stop, onProgress }: Job) {
  const counts = { read: 0, added: 0, changed: 0, removed: 0 };
  const failures: string[] = [];
  const seen = new RubySet<string | undefined>();

  const stock = await loadStock(api, stop);
  const stored = (await database.products()).indexBy((product) => product.sku);

  await readCatalogue(catalogue)
    // Not `{ signal }`, which would drop the batch that is being filled.
    .takeUntil(stop)
    .tapEach(() => onProgress(++counts.read))
    .filterMap(({ fields, line }) => {
      // A bad row counts as seen too, so that its product is not removed.
      const isFirst = seen.tryAdd(fields[0]) !== undefined;
      const { data, error } = Listing.safeParse(fields);
      if (data && isFirst) return { ...data, stock: stock.fetch(data.sku, 0) };
      failures.push(`line ${line}: ${error?.issues[0]?.message ?? "the sku is on an earlier line too"}`);
      return undefined;
    })
    .reject((product) => equal(product, stored.get(product.sku)))
    .eachSlice(BATCH)
    .each(async (batch) => {
      await database.save(batch);
      const changed = batch.count((product) => stored.has(product.sku));
      counts.changed += changed;
      counts.added += batch.size - changed;
    });

  if (counts.read === 0 && !stop.aborted) throw new Error("the catalogue has no rows, so nothing was removed");

  await AsyncEnumerator.from(stored.keys())
    .takeUntil(stop)
    .reject((sku) => seen.has(sku))
    .eachSlice(BATCH)
    .each(async (skus) => {
      await database.remove(skus);
      counts.removed += skus.size;
    });

  return { ...counts, failures };
}
