import { equal, RubySet } from "ruby-collections";
import { AsyncEnumerator } from "ruby-collections/async";
import { readCatalogue } from "./catalogue.js";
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
  const listed = new RubySet<string>();
  const kept = new RubySet<string | undefined>();
  let unclear: number | undefined;

  const stock = await loadStock(api, stop);
  const stored = (await database.products()).indexBy((product) => product.sku);

  const rows = await readCatalogue(catalogue);
  await rows
    // Not `{ signal }`, which would drop the batch that is being filled.
    .takeUntil(stop)
    .tapEach(() => onProgress(++counts.read))
    .filterMap(({ line, sku, listing, problem, isTooLong, swallowed }) => {
      kept.merge(swallowed.map((word) => word.trim()));
      if (listing && listed.tryAdd(listing.sku)) return { ...listing, stock: stock.fetch(listing.sku, 0) };
      failures.push(`line ${line}: ${problem ?? "the sku is on an earlier line too"}`);
      // A bad row keeps its product. If we cannot tell which that is, it might be any of them.
      kept.add(sku);
      if (!listing && (isTooLong || sku === undefined || !stored.has(sku))) unclear ??= line;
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

  await AsyncEnumerator.from(unclear ? [] : stored.keys())
    .takeUntil(stop)
    .reject((sku) => listed.has(sku) || kept.has(sku))
    .eachSlice(BATCH)
    .each(async (skus) => {
      await database.remove(skus);
      counts.removed += skus.size;
    });

  return { ...counts, failures, unclear };
}
