import { pathToFileURL } from "node:url";
import { createClient } from "@libsql/client";
import { RubyArray } from "ruby-collections";
import { z } from "zod";

const Product = z.object({ sku: z.string(), name: z.string(), cents: z.number(), stock: z.number() });
export type Product = z.infer<typeof Product>;

export async function openDatabase(path: string) {
  const client = createClient({ url: pathToFileURL(path).href });
  await client.execute("create table if not exists products (sku text primary key, name text, cents int, stock int)");

  // Each batch is one statement, and so one transaction.
  const run = (sql: string, batch: unknown[]) => client.execute({ sql, args: [JSON.stringify(batch)] });
  return {
    async products() {
      const { rows } = await client.execute("select * from products");
      return RubyArray.from(rows, (row) => Product.parse(row));
    },
    save: (batch: Product[]) =>
      run(
        "replace into products select value->>'sku', value->>'name', value->>'cents', value->>'stock' from json_each(?)",
        batch,
      ),
    remove: (skus: string[]) => run("delete from products where sku in (select value from json_each(?))", skus),
    close: () => client.close(),
  };
}

export type Database = Awaited<ReturnType<typeof openDatabase>>;
