import { distinct, mean, where } from "./report.js";

const COLOURS = ["#c8283c", "#2f7bbf", "#3d9150"];
const TICKS = [0.25, 0.5, 1, 2, 4, 8];
const [LEFT, DOUBLING, TOP, ROW] = [160, 90, 52, 32];

const xOf = (ratio) => LEFT + Math.log2(Math.min(Math.max(ratio, TICKS[0]), TICKS.at(-1)) / TICKS[0]) * DOUBLING;
const text = (x, y, words, anchor) =>
  `<text x="${x.toFixed(1)}" y="${y}" text-anchor="${anchor}" fill="#222">${words}</text>`;

/** Draws each work's ratio as a bar from 1, on a scale of doublings, with one bar for each peer. */
export function chart(scores) {
  const sides = distinct(scores, "peer");
  const works = distinct(scores, "work").sort(
    (a, b) => mean(where(scores, { work: b })) - mean(where(scores, { work: a })),
  );
  const [width, height] = [xOf(TICKS.at(-1)) + 30, TOP + works.length * ROW + 10];
  const grid = TICKS.flatMap((tick) => [
    `<path d="M${xOf(tick)} ${TOP - 4}V${height - 8}" stroke="${tick === 1 ? "#222" : "#ddd"}"/>`,
    text(xOf(tick), TOP - 10, `${tick}×`, "middle"),
  ]);
  const legend = sides.flatMap((side, i) => [
    `<rect x="${LEFT + i * 90}" y="9" width="12" height="12" fill="${COLOURS[i]}"/>`,
    text(LEFT + i * 90 + 17, 20, side, "start"),
  ]);
  const bars = works.flatMap((work, row) => [
    text(LEFT - 10, TOP + row * ROW + 19, work, "end"),
    ...sides.map((peer, i) => {
      const end = xOf(mean(where(scores, { work, peer }))).toFixed(1);
      return `<path d="M${xOf(1)} ${TOP + row * ROW + 6 + i * 9}H${end}" stroke="${COLOURS[i]}" stroke-width="8"/>`;
    }),
  ]);
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" font-family="sans-serif" font-size="13">`,
    `<rect width="${width}" height="${height}" rx="6" fill="#fff"/>`,
    ...legend,
    text(width - 14, 20, "right of 1× is faster", "end"),
    ...grid,
    ...bars,
    "</svg>\n",
  ].join("\n");
}
