export const mean = (rows) => Math.exp(rows.reduce((total, { ratio }) => total + Math.log(ratio), 0) / rows.length);
export const distinct = (rows, field) => [...new Set(rows.map((row) => row[field]))];
export const where = (rows, fields) =>
  rows.filter((row) => Object.keys(fields).every((name) => row[name] === fields[name]));

export function table(head, rows) {
  return [head, head.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n");
}

/** For each of our measurements, the time of the fastest peer on the same case, divided by our own. */
export function ratios(rows, ours) {
  const peers = rows.filter(({ contender }) => !ours.includes(contender)).sort((a, b) => a.time - b.time);
  return rows
    .filter(({ contender }) => ours.includes(contender))
    .map(({ contender, work, kind, size, time }) => {
      const [fastest] = where(peers, { work, kind, size });
      if (process.env.DETAIL)
        console.log(work, kind, size, contender, time.toFixed(0), fastest.contender, fastest.time.toFixed(0), "ns");
      return { contender, work, size, ratio: fastest.time / time };
    });
}

/** One row for each work. Each of our sides has a column for its geometric mean, and then one for each size. */
export function report(scores, apart = []) {
  const sizes = distinct(scores, "size");
  const columns = distinct(scores, "contender").flatMap((contender) => [
    { contender },
    ...(sizes.length > 1 ? sizes.map((size) => ({ contender, size })) : []),
  ]);
  const line = (name, rows) => [name, ...columns.map((column) => mean(where(rows, column)).toFixed(2))];
  const counted = scores.filter(({ work }) => !apart.includes(work));
  return table(
    ["work", ...columns.map(({ contender, size }) => size?.toLocaleString("en") ?? contender)],
    [
      ...distinct(scores, "work").map((work) => line(work, where(scores, { work }))),
      line("**geometric mean**", counted),
    ],
  );
}
