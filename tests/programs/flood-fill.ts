import { range, RubyArray, RubyHash } from "ruby-collections";
import { p } from "./output.js";

const grid = RubyArray.of("aab.", "a.bb", "..b.", "cc.a").map((row) => [...row]);
const seen = new RubyHash<[number, number], boolean>();
const regions = RubyArray.of<[string, number]>();
range(0, 3)
  .toA()
  .product(range(0, 3).toA())
  .each(([y, x]) => {
    if (seen.get([y, x]) || grid.digStrict(y, x) === ".") return;
    const queue: [number, number][] = [[y, x]];
    seen.store([y, x], true);
    let size = 0;
    for (let cell; (cell = queue.shift());) {
      const [cy, cx] = cell;
      size += 1;
      RubyArray.of<[number, number]>([cy + 1, cx], [cy - 1, cx], [cy, cx + 1], [cy, cx - 1]).each(([ny, nx]) => {
        if (ny < 0 || nx < 0 || seen.get([ny, nx]) || grid.dig(ny, nx) !== grid.dig(y, x)) return;
        seen.store([ny, nx], true);
        queue.push([ny, nx]);
      });
    }
    regions.append([grid.digStrict(y, x), size]);
  });
p(regions.sortBy(([letter, size]) => [-size, letter]));
