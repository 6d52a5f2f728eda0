import { range, RubyArray } from "ruby-collections";
import { p } from "./output.js";

const log = RubyArray.of("GET /a 200 12", "GET /b 404 3", "POST /a 200 40", "GET /a 500 9", "oops");
const hits = log.filterMap((line) => {
  const [verb, path, status, time] = line.split(" ");
  return time !== undefined && { verb, path, status: Number(status), time: Number(time) };
});
p(hits.map((hit) => Math.floor(hit.status / 100)).tally());
p(hits.groupBy((hit) => hit.path).transformValues((group) => group.map((hit) => hit.time).max()));
p(hits.count((hit) => range(400, 599).cover(hit.status)));
p(hits.chunk((hit) => hit.verb).map(([verb, run]) => [verb, run.size]));
p(hits.maxBy(2, (hit) => hit.time).map((hit) => hit.time));
