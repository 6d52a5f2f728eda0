import { type Database, openDatabase } from "./database.js";
import { sync } from "./sync.js";

const interrupted = new AbortController();
process.on("SIGINT", () => interrupted.abort(new Error("stopped before anything was written")));

function onProgress(rows: number) {
  if (rows % 20_000 === 0) console.error(`${rows} rows read`);
}

/** Runs one sync, prints how it went, and returns the exit status. */
export async function run(catalogue: string, path: string, api: string): Promise<number> {
  const stop = interrupted.signal;
  let database: Database | undefined;
  try {
    database = await openDatabase(path);
    const result = await sync({ catalogue, api, database, stop, onProgress });
    const { read, added, changed, removed, failures, unclear } = result;
    for (const failure of failures) console.log(failure);
    if (unclear) console.log(`Nothing was removed, since line ${unclear} might be any product.`);
    console.log(`${read} read: ${added} added, ${changed} changed, ${removed} removed, ${failures.length} failed`);
    return stop.aborted ? 130 : failures.length > 0 ? 2 : 0;
  } catch (error) {
    console.error(`The sync did not finish: ${error instanceof Error ? error.message : String(error)}`);
    return stop.aborted ? 130 : 1;
  } finally {
    database?.close();
  }
}
