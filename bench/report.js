const mean = (ratios) => Math.exp(ratios.reduce((total, ratio) => total + Math.log(ratio), 0) / ratios.length);
const shown = (ratio) => (Number.isNaN(ratio) ? "" : ratio.toFixed(2));
const distinct = (rows, field) => [...new Set(rows.map((row) => row[field]))];

export function table(head, rows) {
  return [head, head.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n");
}

const isPeer = (contender) => contender !== "ours" && contender !== "bare";

/** For each of one side's measurements, the time of the fastest peer on the same case, divided by its own. */
function ratios(rows, side, peer) {
  return rows
    .filter(({ contender }) => contender === side)
    .map(({ work, kind, size, time }) => {
      const rivals = rows.filter(
        (row) =>
          row.work === work &&
          row.kind === kind &&
          row.size === size &&
          (peer ? row.contender === peer : isPeer(row.contender)),
      );
      const [fastest] = rivals.sort((a, b) => a.time - b.time);
      if (process.env.DETAIL)
        console.log(
          work,
          kind,
          size,
          `${side} ${time.toFixed(0)} ns,`,
          fastest.contender,
          `${fastest.time.toFixed(0)} ns`,
        );
      return { work: peer ? `against ${peer}` : work, kind, size, ratio: fastest.time / time };
    });
}

const meanOf = (rows, work, [field, value] = []) =>
  mean(rows.filter((row) => row.work === work && row[field] === value).map(({ ratio }) => ratio));

/** One row for each work: geometric means overall, by size and by kind, and overall again in the mixed run. */
export function report(suite, freshRows, mixedRows) {
  const peers = suite.everyPeer ? distinct(freshRows, "contender").filter(isPeer) : [undefined];
  const [[fresh, mixed], bare] = ["ours", "bare"].map((side) =>
    [freshRows, mixedRows].map((rows) => peers.flatMap((peer) => ratios(rows, side, peer))),
  );
  const splits = ["size", "kind"].flatMap((field) =>
    distinct(fresh, field).length > 1 ? distinct(fresh, field).map((value) => [field, value]) : [],
  );
  const line = (name, works) => {
    const of = (rows, split) => mean(works.map((work) => meanOf(rows, work, split)).filter(Boolean));
    return [name, ...[of(fresh), of(mixed), ...splits.map((split) => of(fresh, split))].map(shown)];
  };

  const works = distinct(fresh, "work");
  const counted = works.filter((work) => !suite.apart?.includes(work));
  const total = counted.length > 1 && !suite.everyPeer ? [line("**geometric mean**", counted)] : [];
  const lines = (names) => names.map((work) => line(work, [work]));
  const ours = table(
    ["work", "one kind", "all kinds", ...splits.map(([, value]) => value.toLocaleString("en"))],
    [...lines(counted), ...total, ...lines(suite.apart?.filter((work) => works.includes(work)) ?? [])],
  );
  return bare[0].length > 0 ? `${ours}\n\n### Bare loops\n\n${bareTable(counted, [fresh, mixed], bare)}` : ours;
}

/** The same ratios for the bare loops. In the last row, each work counts the better of its bare loop and ours. */
function bareTable(works, ours, bare) {
  const rows = distinct(bare[0], "work").map((work) => [work, ...bare.map((run) => shown(meanOf(run, work)))]);
  const bound = ours.map((run, i) =>
    mean(works.map((work) => Math.max(meanOf(run, work), meanOf(bare[i], work) || 0))),
  );
  if (works.length > 1) rows.push([`**best mean of all ${works.length}**`, ...bound.map(shown)]);
  return table(["work", "one kind", "all kinds"], rows);
}
