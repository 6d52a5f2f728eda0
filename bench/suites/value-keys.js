import { asWorks, loadLodash, loadOurs } from "../libraries.js";
import { programData } from "../programs/data.js";

class Money {
  constructor(amount) {
    this.cents = Math.round(amount) * 100;
  }
}

const MOVES = [
  [1, 0],
  [0, 1],
  [-1, 0],
  [0, -1],
];

/** Tells how many points a walk reaches. */
function walk(numbers, visited, point) {
  let [x, y] = [0, 0];
  for (const n of numbers) visited.add(point((x += MOVES[n % 4][0]), (y += MOVES[n % 4][1])));
  return visited.size;
}

export default {
  title: "Programs with keys by value, against lodash with keys made by hand",
  sizes: [8, 300, 10_000],
  inputs: (_kind, size) => programData(size),
  contenders: {
    async lodash() {
      const _ = await loadLodash();
      return asWorks({
        "count pairs": ({ orders }) =>
          _.countBy(orders, (order) => `${order.region},${order.quantity}`)[
            `${orders[0].region},${orders[0].quantity}`
          ],
        "points visited": ({ numbers }) => walk(numbers, new Set(), (x, y) => `${x},${y}`),
        "distinct prices": ({ orders }) =>
          _.sortBy(
            _.uniqBy(
              orders.map((order) => new Money(order.total)),
              "cents",
            ),
            "cents",
          ),
      });
    },
    async ours() {
      const { A, defineValue, RubySet } = await loadOurs();
      defineValue(Money, { key: (money) => money.cents, compare: (a, b) => a.cents - b.cents });
      return asWorks({
        "count pairs": ({ orders }) =>
          A.tally(orders.map((order) => [order.region, order.quantity])).get([orders[0].region, orders[0].quantity]),
        "points visited": ({ numbers }) => walk(numbers, new RubySet(), (x, y) => [x, y]),
        "distinct prices": ({ orders }) => A.sort(A.uniq(orders.map((order) => new Money(order.total)))),
      });
    },
  },
};
