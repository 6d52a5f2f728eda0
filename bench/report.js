export const mean = (rows) => Math.exp(rows.reduce((total, { ratio }) => total + Math.log(ratio), 0) / rows.length);
export const distinct = (rows, field) => [...new Set(rows.map((row) => row[field]))];
export const where = (rows, fields) =>
  rows.filter((row) => Object.keys(fields).every((name) => row[name] === fields[name]));

export const lowMedian = (times) => times.toSorted((a, b) => a - b)[(times.length - 1) >> 1];

export function table(head, rows) {
  return [head, head.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n");
}

/** For each of our measurements and each peer that has the same case, the peer's time divided by our own. */
export function ratios(rows, ours) {
  const peers = rows.filter(({ contender }) => !ours.includes(contender));
  return rows
    .filter(({ contender }) => ours.includes(contender))
    .flatMap(({ contender, work, kind, size, time }) =>
      where(peers, { work, kind, size })
        .filter((peer) => !peer.contender.endsWith(" before") || peer.contender.startsWith(contender))
        .map((peer) => ({
          contender,
          peer: peer.contender,
          work,
          size,
          ratio: peer.time / time,
        })),
    );
}

/** A table for each of our sides, with a column for each peer. It has a row for each work, and then the means. */
export function report(scores, apart = []) {
  const peers = distinct(scores, "peer");
  const cell = (rows) => (rows.length > 0 ? mean(rows).toFixed(2) : "");
  const line = (name, rows) => [name, ...peers.map((peer) => cell(where(rows, { peer })))];
  const tables = distinct(scores, "contender").map((contender) => {
    const ours = where(scores, { contender });
    const counted = ours.filter(({ work }) => !apart.includes(work));
    const sizes = distinct(ours, "size");
    return table(
      [contender, ...peers],
      [
        ...distinct(ours, "work").map((work) => line(work, where(ours, { work }))),
        ...(sizes.length > 1 ? sizes : []).map((size) => line(`**size ${size}**`, where(counted, { size }))),
        line("**all**", counted),
      ],
    );
  });
  return tables.join("\n\n");
}

/** A table of the times themselves, with a column for each contender. */
export function times(rows) {
  const contenders = distinct(rows, "contender");
  const line = (work) => [
    work,
    ...contenders.map((contender) => where(rows, { work, contender })[0]?.time.toFixed(0) ?? ""),
  ];
  return table(["call", ...contenders], distinct(rows, "work").map(line));
}
