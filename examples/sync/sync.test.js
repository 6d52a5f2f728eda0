import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { launch, runFromReadme } from "../launch.js";
import { openDatabase } from "./database.js";
import { startFakeApi } from "./fake-api.js";

const HEADER = "sku,name,cents\n";
const rowsUpTo = (count) => HEADER + Array.from({ length: count }, (_, i) => `P${i + 1},Part,5\n`).join("");

async function setUp(...apiSettings) {
  const folder = mkdtempSync(join(tmpdir(), "sync-"));
  const api = await startFakeApi(...apiSettings);
  onTestFinished(() => (api.close(), rmSync(folder, { recursive: true })));
  const [csv, path] = [join(folder, "in.csv"), join(folder, "shop.db")];
  return {
    api,
    start(text) {
      if (text === undefined) rmSync(csv, { force: true });
      else writeFileSync(csv, text);
      return launch("sync", csv, path, api.url);
    },
    startFromReadme(text) {
      writeFileSync(csv, text);
      return runFromReadme("sync", 1, { CSV: csv, DATABASE: path, API_URL: api.url });
    },
    async stored() {
      const database = await openDatabase(path);
      return (await database.products().finally(database.close)).map((row) => Object.values(row).join("|")).sort();
    },
  };
}

test("the demo syncs 200,000 rows, and then only what differs", async () => {
  const { status, stdout, stderr } = await runFromReadme("sync", 0).ended;
  expect(stdout.match(/^[^>\n].*/gm)).toEqual([
    "200000 read: 200000 added, 0 changed, 0 removed, 0 failed",
    "line 199702: cents must be a whole number",
    "line 199705: the sku is on an earlier line too",
    "199704 read: 1 added, 1 changed, 298 removed, 2 failed",
  ]);
  expect([status, stderr]).toEqual([0, expect.stringContaining("200000 rows read")]);
});

test("a bad row is reported and keeps its product, and a catalogue that cannot be read changes nothing", async () => {
  const { start, stored } = await setUp(3);
  expect((await start(rowsUpTo(3)).ended).status).toBe(0);
  expect(await start(`\ufeff${HEADER}P1,"Nut, é",7\n\nP2,Part\nP9,New,1`.replaceAll("\n", "\r\n")).ended).toEqual({
    status: 2,
    stdout: "line 4: a row must have 3 fields\n3 read: 1 added, 1 changed, 1 removed, 1 failed\n",
    stderr: "",
  });
  const products = ["P1|Nut, é|7|1", "P2|Part|5|2", "P9|New|1|0"];
  expect(await stored()).toEqual(products);

  for (const [text, reason] of [
    [undefined, "ENOENT"],
    ["", "has no rows"],
    ["id;name\n1;a\n", "the header must be"],
    [`\nSpring catalogue\n${HEADER}P1,Nut,1`, "line 2: the header must be first, with no title"],
    ["sku,name,cents,SKU\nP1,Nut,1,P2", "line 1: .* once each"],
    [`${HEADER}P1,"open`, "Quote Not Closed"],
  ])
    expect(await start(text).ended).toEqual({
      status: 1,
      stdout: "",
      stderr: expect.stringMatching(`^The sync.*${reason}.*\n$`),
    });
  expect(await stored()).toEqual(products);
});

const SAVED_AS = {
  "a CRLF header over LF rows": "sku,name,cents\r\nP1,Part,5\nP2,Part,5\rP3,Part,5\r\n",
  "spaces around a sku": `${HEADER} P1 ,Part,5\n\u00a0P2\u00a0,Part,5\nP3, "Part", 5\n`,
  "semicolons, capitals and another order": " Cents ;NAME;Sku\n5;Part;P1\n5;Part;P2\n;;\n5;Part;P3;;\n",
  "tabs, and one column more": 'sku\tnote, long\tname\tcents\nP1\t\tPart\t5\nP2\t"a\nb"\tPart\t5\nP3\ta;b\tPart\t5',
  "UTF-16": Buffer.from(`\ufeff${rowsUpTo(3).replaceAll(",", "\t").replaceAll("\n", "\r\n")}`, "utf16le"),
};

test("it reads a catalogue however it was saved", async () => {
  const { start, startFromReadme, stored } = await setUp(3);
  expect((await startFromReadme(rowsUpTo(3)).ended).stdout).toContain("3 added");
  for (const [way, text] of Object.entries(SAVED_AS))
    expect((await start(text).ended).stdout, way).toBe("3 read: 0 added, 0 changed, 0 removed, 0 failed\n");
  await start(`${HEADER}P1,Part,5\nP2,12" nail,5\n`).ended;
  expect(await stored()).toEqual(["P1|Part|5|1", 'P2|12" nail|5|2']);
});

test("no row that it did not understand causes a removal", async () => {
  const { start, stored } = await setUp(3);
  await start(rowsUpTo(3)).ended;
  const before = await stored();
  for (const rows of [
    "P2;Part;5\nP3,Part,5",
    ",Part,5\nP3,Part,5",
    "P\u200b2,Part,5\nP3,Part,5",
    "P2,Part,5P3,Part,5",
    'P2,"Part,5\nP3,Part",5',
  ]) {
    expect((await start(`${HEADER}P1,Part,5\n${rows}`).ended).stdout).toMatch(/^line \d: [^]* 0 removed, 1 failed/);
    expect(await stored()).toEqual(before);
  }
  await start('sku,name,cents,note\nP1,Part,5,"open\nP2,Part,5,\nP3,Part,5,6"').ended;
  expect(await stored()).toEqual(before);
});

test("it retries a page, keeps to its rate, and gives up on a page that always fails", async () => {
  const { api, start, stored } = await setUp(120_000, (page, attempt) => page === 60 || (page === 2 && attempt < 3));
  const { status, stderr } = await start(rowsUpTo(1)).ended;
  expect([status, stderr]).toEqual([1, "The sync did not finish: the API answered 503 for page 60\n"]);
  expect([api.attempts.get(2), api.attempts.get(60), await stored()]).toEqual([3, 5, []]);
  // At 10 in each 100 ms, 60 requests need at least five such waits, less the time that the first takes to arrive.
  expect(api.arrivals[59] - api.arrivals[0]).toBeGreaterThan(400);
});

test("on Ctrl-C it saves every row that it has read and removes nothing, and the next run finishes", async () => {
  const { start, stored } = await setUp(10);
  await start(`${HEADER}OLD,Part,1`).ended;
  const job = start(rowsUpTo(100_000));
  await job.printed("stderr", /20000 rows read/);
  job.interrupt();
  const { status, stdout } = await job.ended;
  const read = parseInt(stdout);
  expect([status, stdout]).toEqual([130, `${read} read: ${read} added, 0 changed, 0 removed, 0 failed\n`]);
  expect(read).toBeLessThan(100_000);
  expect(await stored()).toHaveLength(read + 1);
  const rest = `100000 read: ${100_000 - read} added, 0 changed, 1 removed, 0 failed\n`;
  expect(await start(rowsUpTo(100_000)).ended).toMatchObject({ status: 0, stdout: rest });
});

test("on Ctrl-C while it waits for the API, it leaves with nothing written", async () => {
  const { api, start, stored } = await setUp(2_000_000);
  const job = start(rowsUpTo(1));
  await expect.poll(() => api.arrivals.length, { timeout: 60_000 }).toBeGreaterThan(5);
  job.interrupt();
  const stderr = "The sync did not finish: stopped before anything was written\n";
  expect([await job.ended, await stored()]).toEqual([{ status: 130, stdout: "", stderr }, []]);
});
