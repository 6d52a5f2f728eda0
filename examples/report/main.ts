import { readFile } from "node:fs/promises";
import { parseArgs } from "node:util";
import { toPlain } from "ruby-collections";
import { z } from "zod";
import { Data } from "./data.js";
import { buildReport } from "./report.js";

try {
  const { values, positionals } = parseArgs({ options: { json: { type: "boolean" } }, allowPositionals: true });
  // A TextDecoder drops a byte-order mark.
  const text = new TextDecoder().decode(
    await readFile(positionals.fetch(0, () => new URL("sample.json", import.meta.url))),
  );
  const report = toPlain(buildReport(Data.parse(JSON.parse(text))));
  if (values.json) console.log(JSON.stringify(report));
  else
    for (const [title, table] of Object.entries(report)) {
      console.log(`\n${title}`);
      console.table(table);
    }
} catch (error) {
  if (!(error instanceof Error)) throw error;
  console.error(`No report: ${error instanceof z.ZodError ? z.prettifyError(error) : error.message}`);
  process.exitCode = 1;
}
