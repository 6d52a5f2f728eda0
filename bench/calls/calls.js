// The calls that the library is known for, in each library's own idiom. `at` is 2. It comes from the data so that the engine
// cannot work a call out in advance.

const total = (numbers) => {
  let sum = 0;
  for (const n of numbers) sum += n;
  return sum;
};

const counting = ({ times, upto, downto, range }) => ({
  "times(8).map": ({ at }) => times(at + 6).map((n) => n * 2),
  "upto, with map": ({ at }) => upto(at, at + 7).map((n) => n * 2),
  "downto, with map": ({ at }) => downto(at + 7, at).map((n) => n * 2),
  "for…of over a short range": ({ at }) => total(range(at, at + 3)),
});

export const methods = (library) => ({
  dig: ({ orders, at }) => orders.dig(at, "buyer", "address", "city"),
  digStrict: ({ orders, at }) => orders.digStrict(at, "buyer", "address", "city"),
  findAt: ({ orders, at }) => orders.findAt(at, "buyer", "address", "city"),
  valuesAt: ({ words, at }) => words.valuesAt(0, at, -1),
  fetchValues: ({ words, at }) => words.fetchValues(0, at, -1),
  "a hash's fetch": ({ userHash, field }) => userHash.fetch(field),
  "a hash's fetchValues": ({ userHash, field }) => userHash.fetchValues("id", field, "city"),
  "a hash's valuesAt": ({ userHash, field }) => userHash.valuesAt("id", field, "city"),
  "a hash's slice": ({ userHash, field }) => userHash.slice("id", field),
  "a slice by a range": ({ words, at }) => words.rbSlice(library.range(at, at + 2)),
  ...counting(library),
});

export const functions = ({ A, H, dig, digStrict, findAt, range, ...library }) => ({
  dig: ({ orders, at }) => dig(orders, at, "buyer", "address", "city"),
  digStrict: ({ orders, at }) => digStrict(orders, at, "buyer", "address", "city"),
  findAt: ({ orders, at }) => findAt(orders, at, "buyer", "address", "city"),
  valuesAt: ({ words, at }) => A.valuesAt(words, 0, at, -1),
  fetchValues: ({ words, at }) => A.fetchValues(words, 0, at, -1),
  "a hash's fetch": ({ user, field }) => H.fetch(user, field),
  "a hash's fetchValues": ({ user, field }) => H.fetchValues(user, "id", field, "city"),
  "a hash's valuesAt": ({ user, field }) => H.valuesAt(user, "id", field, "city"),
  "a hash's slice": ({ user, field }) => H.slice(user, "id", field),
  "a slice by a range": ({ words, at }) => A.slice(words, range(at, at + 2)),
  ...counting({ ...library, range }),
});

const same = (names, call) => Object.fromEntries(names.map((name) => [name, call]));
const DIGS = ["dig", "digStrict", "findAt"];
const PICKS = ["valuesAt", "fetchValues"];
const HASH_PICKS = ["a hash's fetchValues", "a hash's valuesAt"];

const peer = ({ get, at: pick, pick: slice, range, times }) => ({
  ...same(DIGS, ({ orders, at }) => get(orders, [at, "buyer", "address", "city"])),
  ...same(PICKS, ({ words, at }) => pick(words, [0, at, words.length - 1])),
  "a hash's slice": ({ user, field }) => slice(user, ["id", field]),
  "times(8).map": ({ at }) => times(at + 6, (n) => n * 2),
  "upto, with map": ({ at }) => range(at, at + 8).map((n) => n * 2),
  "for…of over a short range": ({ at }) => total(range(at, at + 4)),
});

const withPaths = (library) => ({
  ...peer(library),
  ...same(HASH_PICKS, ({ user, field }) => library.atPaths(user, ["id", field, "city"])),
  "a hash's fetch": ({ user, field }) => library.get(user, field),
  "a slice by a range": ({ words, at }) => library.slice(words, at, at + 3),
  "downto, with map": ({ at }) => library.range(at + 7, at - 1, -1).map((n) => n * 2),
});

export const lodash = (_) => withPaths({ ..._, atPaths: _.at });

export const esToolkit = ({ at, pick, range }, { get, slice, times, at: atPaths }) =>
  withPaths({ at, pick, range, get, slice, times, atPaths });

export const remeda = ({ map, pick, prop, range, times }) => ({
  ...peer({ at: (array, indices) => map(indices, (i) => array[i]), pick, range, times }),
  ...same(DIGS, ({ orders, at }) => prop(orders, at, "buyer", "address", "city")),
  "a hash's fetch": ({ user, field }) => prop(user, field),
});

function doubled(first, step) {
  const list = [];
  for (let i = 0; i < 8; i++) list.push((first + i * step) * 2);
  return list;
}

export const byHand = () => ({
  ...same(DIGS, ({ orders, at }) => orders[at]?.buyer?.address?.city),
  ...same(PICKS, ({ words, at }) => [words[0], words[at], words[words.length - 1]]),
  ...same(HASH_PICKS, ({ user, field }) => [user.id, user[field], user.city]),
  "a hash's fetch": ({ user, field }) => user[field],
  "a hash's slice": ({ user, field }) => ({ id: user.id, [field]: user[field] }),
  "a slice by a range": ({ words, at }) => words.slice(at, at + 3),
  "times(8).map": ({ at }) => doubled(at - 2, 1),
  "upto, with map": ({ at }) => doubled(at, 1),
  "downto, with map": ({ at }) => doubled(at + 7, -1),
  "for…of over a short range": ({ at }) => {
    let sum = 0;
    for (let n = at; n <= at + 3; n++) sum += n;
    return sum;
  },
});
