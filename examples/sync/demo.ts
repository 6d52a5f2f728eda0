import { mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { range } from "ruby-collections";
import { startFakeApi } from "./fake-api.js";
import { run } from "./run.js";

const PRODUCTS = 200_000;

const monday = range(1, PRODUCTS).map((n) => `P${n},"Part ${n}, boxed",${n % 900}`);
const tuesday = monday.drop(300).append("P1,Part 1,free", "P2,Part 2,150", "Q1,New part,99", "Q1,New part,98");

const folder = await mkdtemp(join(tmpdir(), "sync-"));
const api = await startFakeApi(PRODUCTS);
try {
  for (const rows of [monday, tuesday]) {
    const catalogue = join(folder, "catalogue.csv");
    await writeFile(catalogue, `sku,name,cents\n${rows.join("\n")}\n`);
    const status = await run(catalogue, join(folder, "shop.db"), api.url);
    // The second catalogue has bad rows on purpose.
    if (status === 0 || status === 2) continue;
    process.exitCode = status;
    break;
  }
} finally {
  api.close();
  await rm(folder, { recursive: true });
}
