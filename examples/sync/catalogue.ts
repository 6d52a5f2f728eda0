import { createReadStream } from "node:fs";
import { pipeline } from "node:stream";
import { parse } from "csv-parse";
import { AsyncEnumerator } from "ruby-collections/async";
import { z } from "zod";

const COLUMNS = ["sku", "name", "cents"];

const Parsed = z.object({ record: z.array(z.string()), info: z.object({ lines: z.number() }) });

export const Listing = z
  .tuple(
    [
      z.string().min(1, "the sku is empty"),
      z.string().min(1, "the name is empty"),
      z.string().regex(/^\d{1,12}$/, "cents must be a whole number"),
    ],
    "a row must have 3 fields",
  )
  .transform(([sku, name, cents]) => ({ sku, name, cents: Number(cents) }));

/** Gives each row's fields and line number, after checking the header. */
export function readCatalogue(path: string) {
  const parser = parse({ bom: true, info: true, relaxColumnCount: true, skipEmptyLines: true });
  // Unlike `pipe`, this passes the file's errors on to the parser, and closes the file when the parser is closed.
  pipeline(createReadStream(path), parser, () => {});
  return AsyncEnumerator.from<unknown>(parser)
    .map((row) => Parsed.parse(row))
    .map(({ record, info }) => ({ fields: record, line: info.lines }))
    .withIndex(({ fields }, index) => {
      if (index === 0 && fields.join() !== COLUMNS.join()) throw new Error(`the header must be ${COLUMNS.join()}`);
    })
    .drop(1);
}
