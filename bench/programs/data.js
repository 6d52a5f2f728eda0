import { generator } from "../data.js";

const REGIONS = ["north", "south", "east", "west", "central"];
const TAGS = ["gift", "bulk", "rush", "fragile", "export", "repeat", "promo", "trade"];

/**
 * What the programs work on. It goes through JSON, to have the layout that data from outside has.
 *
 * @param shape Any but 0 gives the records a field of their own, and an odd one swaps whole numbers and fractions.
 */
export function programData(size, shape = 0) {
  const random = generator(size + shape);
  const extra = shape ? { [`field${shape}`]: shape } : {};
  const swapped = shape % 2 === 1;
  const below = (limit) => Math.floor(random() * limit);
  const list = (make, length = size) => Array.from({ length }, (_, i) => make(i));
  const vocabulary = list(() => list(() => "etaoinshrdlu"[below(12)], 3 + below(6)).join(""), Math.ceil(size / 4) + 2);
  const customers = list((i) => ({ ...extra, id: 5000 + i * 37, name: `customer ${i}` }), Math.ceil(size / 5));
  const order = (i) => ({
    ...extra,
    id: i + 1,
    customerId: customers[below(customers.length)].id,
    region: REGIONS[below(REGIONS.length)],
    paid: random() < 0.7,
    total: below(50_000) / 100 + 0.005,
    quantity: 1 + below(9),
    tags: list(() => TAGS[below(TAGS.length)], below(4)),
  });
  return JSON.parse(
    JSON.stringify({
      size,
      customers,
      orders: list(order),
      // A few words are common and most are rare, as in a text.
      words: list(() => vocabulary[Math.floor(random() ** 2 * vocabulary.length)]),
      numbers: list(() => below(size * 2) + (swapped ? 0.5 : 0)),
      others: list(() => below(size * 2)),
      readings: list(() => (swapped ? below(100) : random() * 100)),
      stock: Object.fromEntries(list((i) => [`item_${shape}_${i}`, below(20)])),
    }),
  );
}
