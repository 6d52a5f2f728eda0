import "ruby-collections/polyfill";
import { p, puts } from "./output.js";

const employee = (name: string, team: string, pay: number) => ({ name, team, pay });
const staff = [
  employee("Ann", "ops", 50),
  employee("Bo", "dev", 70),
  employee("Cy", "dev", 64),
  employee("Di", "ops", 58),
  employee("Ed", "hr", 41),
];
staff
  .groupBy((e) => e.team)
  .sortBy(([team]) => team)
  .each(([team, members]) => {
    const names = members
      .sortBy((e) => -e.pay)
      .map((e) => e.name)
      .rbJoin(", ");
    puts(`${team}: ${members.sum((e) => e.pay)} (${names})`);
  });
const [high, low] = staff.partition((e) => e.pay >= 58);
p([high.map((e) => e.name), low.length]);
p(staff.minmaxBy((e) => e.pay).map((e) => e?.name));
p(staff.eachSlice(2).map((pair) => pair.sum((e) => e.pay)));
