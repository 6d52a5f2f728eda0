import { downto, range, RubyArray } from "ruby-collections";
import type { RubyRange } from "ruby-collections";
import { p } from "./output.js";

const meetings = RubyArray.of(range(9, 10), range(13, 15), range(10, 11), range(14, 17), range(19, 20));
const busy = meetings
  .sortBy((meeting) => meeting.first())
  .eachWithObject(RubyArray.of<RubyRange<number>>(), (meeting, merged) => {
    const earlier = merged.last();
    if (earlier?.overlap(meeting)) merged.store(-1, range(earlier.first(), Math.max(earlier.last(), meeting.last())));
    else merged.append(meeting);
  });
p(busy);
p(busy.eachCons(2).map(([before, after]) => range(before.last(), after.first())));
p(downto(18, 8).find((hour) => busy.none((meeting) => meeting.cover(hour)) && hour < 15));
