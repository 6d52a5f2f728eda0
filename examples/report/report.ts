import "ruby-collections/polyfill";
import "ruby-collections/polyfill/statistics";
import { type DateDuration, desc, interval, range, RangeSet } from "ruby-collections";
import type { Booking, Data, Sale } from "./data.js";

const dayOf = (date: Date) => date.toISOString().slice(0, 10);
const monthOf = (date: Date) => date.toISOString().slice(0, 7);
const totalOf = (sales: Sale[]) => sales.sum((sale) => sale.cents);

interface Period {
  period: string;
  total: number;
  running: number;
}

/** Totals every period from the first sale to the last, with or without sales. */
function timeline(sales: Sale[], periodOf: (date: Date) => string, step: DateDuration): Period[] {
  const totals = sales.groupBy((sale) => periodOf(sale.at)).transformValues(totalOf);
  const [first, last] = totals.rbKeys().minmax();
  if (first === undefined || last === undefined) return [];
  let running = 0;
  return range(new Date(first), new Date(last), { zone: "utc" })
    .step(step)
    .map(periodOf)
    .map((period) => {
      const total = totals.fetch(period, 0);
      return { period, total, running: (running += total) };
    });
}

function bestProducts(sales: Sale[], count: number) {
  return sales
    .groupBy((sale) => sale.product)
    .transformValues(totalOf)
    .minBy(count, ([product, total]) => [desc(total), product])
    .map(([product]) => product);
}

const busyTimes = (bookings: Booking[]) => RangeSet.from(bookings.map(({ from, to }) => interval(from, to)));

export function buildReport({ sales, bookings }: Data) {
  const months = timeline(sales, monthOf, { months: 1 });
  const byRegion = sales.groupBy((sale) => sale.region);
  const cells = sales.groupBy((sale) => [sale.region, monthOf(sale.at)]).transformValues(totalOf);
  return {
    days: timeline(sales, dayOf, { days: 1 }),
    months,
    percentiles: [50, 90, 99].toH((p) => [`p${p}`, sales.percentile(p, (sale) => sale.cents) ?? null]),
    best: byRegion.transformValues((own) => bestProducts(own, 2)),
    pivot: byRegion.toH(([region]) => [region, months.toH(({ period }) => [period, cells.fetch([region, period], 0)])]),
    rooms: bookings
      .groupBy((booking) => booking.room)
      .flatMap(([room, own]) => busyTimes(own).map(({ begin, end }) => ({ room, from: begin, to: end }))),
  };
}
