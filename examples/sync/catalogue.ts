import { createReadStream } from "node:fs";
import { pipeline } from "node:stream";
import { type Options, parse } from "csv-parse";
import { RubyArray } from "ruby-collections";
import { AsyncEnumerator } from "ruby-collections/async";
import { z } from "zod";

const COLUMNS = RubyArray.of("sku", "name", "cents");

const Parsed = z.object({ record: z.array(z.string()), info: z.object({ lines: z.number() }) });

const Text = (column: string) =>
  z
    .string()
    .min(1, `the ${column} is empty`)
    .regex(/^[^\ufffd]*$/, `the ${column} is not UTF-8; save the file as UTF-8`)
    .regex(/^[^\r\n]*$/, `the ${column} runs over several lines; look for a quote that is not closed`);

const Listing = z.object({
  // A sku that is pasted may bring characters that cannot be seen.
  sku: Text("sku").regex(/^[^"\p{C}]*$/u, "the sku has a quote or a hidden character in it"),
  name: Text("name"),
  cents: z
    .string()
    .regex(/^\d{1,12}$/, "cents must be a whole number")
    .transform(Number),
});

/** Gives the fields and the line number of each row that is not blank. */
function readRows(path: string, options: Options) {
  const lenient = {
    bom: true,
    ltrim: true,
    relaxQuotes: true,
    relaxColumnCount: true,
    skipRecordsWithEmptyValues: true,
  };
  const parser = parse({ ...lenient, recordDelimiter: ["\r\n", "\n", "\r"], info: true, ...options });
  // Unlike `pipe`, this passes the file's errors on to the parser, and closes the file when the parser is closed.
  pipeline(createReadStream(path), parser, () => {});
  return AsyncEnumerator.from<unknown>(parser)
    .map((row) => Parsed.parse(row))
    .map(({ record, info }) => ({ fields: RubyArray.from(record, (field) => field.trim()), line: info.lines }));
}

/** The delimiter is the one that finds every column in the first row. */
async function readHeader(path: string) {
  let line = 1;
  for (const delimiter of [",", ";", "\t"]) {
    const header = await readRows(path, { delimiter, to: 1 }).first();
    if (!header) throw new Error("the catalogue has no rows, so nothing was removed");
    const names = header.fields.map((field) => field.toLowerCase());
    if (COLUMNS.all((column) => names.count(column) === 1)) return { delimiter, names };
    line = header.line;
  }
  throw new Error(
    `line ${line}: the header must be first, with no title above it, and name sku, name and cents once each`,
  );
}

/** Gives each row with its listing, or else with its problem. */
export async function readCatalogue(path: string) {
  const { delimiter, names } = await readHeader(path);
  return readRows(path, { delimiter })
    .drop(1)
    .map(({ fields, line }) => {
      const row = names.zip(fields).toH();
      const isTooLong = fields.drop(names.size).any((field) => field !== "");
      const fits = !isTooLong && COLUMNS.all((column) => row.get(column) !== undefined);
      const { data, error } = Listing.safeParse(row.toObject());
      const problem = fits ? error?.issues[0]?.message : `a row must have ${names.size} fields`;
      // A stray quote makes one field of several rows.
      const swallowed = fields.grep(/[\r\n]/).flatMap((field) => field.split(/[\r\n,;\t"]/));
      return { line, sku: row.get("sku"), listing: fits ? data : undefined, problem, isTooLong, swallowed };
    });
}
