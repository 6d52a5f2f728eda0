const mean = (ratios) => Math.exp(ratios.reduce((total, ratio) => total + Math.log(ratio), 0) / ratios.length);
const shown = (ratio) => (Number.isNaN(ratio) ? "" : ratio.toFixed(2));
const distinct = (rows, field) => [...new Set(rows.map((row) => row[field]))];

export function table(head, rows) {
  return [head, head.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n");
}

/** For each of our measurements, the time of the fastest peer on the same case, divided by ours. */
function ratios(rows, peer) {
  return rows
    .filter(({ contender }) => contender === "ours")
    .map(({ work, kind, size, time }) => {
      const rivals = rows.filter(
        (row) =>
          row.work === work &&
          row.kind === kind &&
          row.size === size &&
          (peer ? row.contender === peer : row.contender !== "ours"),
      );
      const [fastest] = rivals.sort((a, b) => a.time - b.time);
      if (process.env.DETAIL)
        console.log(
          work,
          kind,
          size,
          `ours ${time.toFixed(0)} ns,`,
          fastest.contender,
          `${fastest.time.toFixed(0)} ns`,
        );
      return { work: peer ? `against ${peer}` : work, kind, size, ratio: fastest.time / time };
    });
}

/** One row for each work: geometric means overall, by size and by kind, and overall again in the mixed run. */
export function report(suite, freshRows, mixedRows) {
  const peers = suite.everyPeer ? distinct(freshRows, "contender").filter((name) => name !== "ours") : [undefined];
  const [fresh, mixed] = [freshRows, mixedRows].map((rows) => peers.flatMap((peer) => ratios(rows, peer)));
  const splits = ["size", "kind"].flatMap((field) =>
    distinct(fresh, field).length > 1 ? distinct(fresh, field).map((value) => [field, value]) : [],
  );
  const line = (name, works) => {
    const of = (rows, [field, value] = []) =>
      mean(
        works
          .map((work) =>
            mean(rows.filter((row) => row.work === work && row[field] === value).map(({ ratio }) => ratio)),
          )
          .filter(Boolean),
      );
    return [name, ...[of(fresh), of(mixed), ...splits.map((split) => of(fresh, split))].map(shown)];
  };

  const works = distinct(fresh, "work");
  const counted = works.filter((work) => !suite.apart?.includes(work));
  const total = counted.length > 1 && !suite.everyPeer ? [line("**geometric mean**", counted)] : [];
  const lines = (names) => names.map((work) => line(work, [work]));
  return table(
    ["work", "one kind", "all kinds", ...splits.map(([, value]) => value.toLocaleString("en"))],
    [...lines(counted), ...total, ...lines(suite.apart?.filter((work) => works.includes(work)) ?? [])],
  );
}
