import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { launch, runFromReadme } from "../launch.js";

const folder = mkdtempSync(join(tmpdir(), "report-"));
afterAll(() => rmSync(folder, { recursive: true }));

function reportOn(data) {
  const path = join(folder, "data.json");
  writeFileSync(path, typeof data === "string" ? data : JSON.stringify(data));
  return runFromReadme("report", 1, { FILE: path }).ended;
}

const cells = (rows) =>
  rows.map((row) =>
    Object.values(row)
      .join(" ")
      .replaceAll(/2024-02-01T|:00\.000Z/g, ""),
  );

test("the sample's figures", async () => {
  const { days, months, percentiles, best, pivot, rooms } = JSON.parse((await launch("report", "--json").ended).stdout);
  expect(cells(days)).toEqual([
    "2024-01-30 400 400",
    "2024-01-31 2100 2500",
    "2024-02-01 0 2500",
    "2024-02-02 1300 3800",
    "2024-02-03 0 3800",
    "2024-02-04 200 4000",
  ]);
  expect(cells(months)).toEqual(["2024-01 2500 2500", "2024-02 1500 4000"]);
  expect(percentiles).toEqual({ p50: 650, p90: 1050, p99: expect.closeTo(1185) });
  expect(best).toEqual({ North: ["cake", "tea"], South: ["cake", "tea"] });
  expect(pivot).toEqual({ North: { "2024-01": 1600, "2024-02": 1300 }, South: { "2024-01": 900, "2024-02": 200 } });
  expect(cells(rooms)).toEqual(["Hall 09:00 12:00", "Hall 15:00 16:00", "Attic 13:00 15:30"]);
});

test("it prints tables by default", async () => {
  expect(await runFromReadme("report", 0).ended).toEqual({
    status: 0,
    stderr: "",
    stdout: expect.stringMatching(/North +│ 1600 +│ 1300/),
  });
});

test("a month with no sales has its row and its column, whatever a region is called", async () => {
  const sale = (at) => ({ at: `${at}T23:00:00Z`, region: "__proto__", product: "tea", cents: 1 });
  const { stdout } = await reportOn({ sales: [sale("2024-03-01"), sale("2024-01-31")], bookings: [] });
  expect(JSON.parse(stdout).days).toHaveLength(31);
  expect(stdout).toContain('"pivot":{"__proto__":{"2024-01":1,"2024-02":0,"2024-03":1}}');
});

test("no data gives an empty report", async () => {
  const percentiles = { p50: null, p90: null, p99: null };
  const { stdout } = await reportOn('\ufeff{ "sales": [], "bookings": [] }');
  expect(JSON.parse(stdout)).toEqual({ days: [], months: [], percentiles, best: {}, pivot: {}, rooms: [] });
});

test.for([
  ["{", /JSON/],
  [{ sales: [{ at: "2024-02-30T00:00:00Z", region: "a", product: "b", cents: 1 }], bookings: [] }, /sales\[0\]\.at/],
  [
    { sales: [], bookings: [{ room: "a", from: "2024-01-02T00:00:00Z", to: "2024-01-01T00:00:00Z" }] },
    /must end after/,
  ],
])("bad input says where: %j", async ([data, problem]) => {
  expect(await reportOn(data)).toEqual({ status: 1, stdout: "", stderr: expect.stringMatching(problem) });
});
