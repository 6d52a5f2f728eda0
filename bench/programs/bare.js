// Our methods as bare loops on plain arrays: no checks, no limits, no keys by value, and no Enumerators. It is the most
// that a library with these methods could hope for.

const ascending = (a, b) => (a < b ? -1 : a > b ? 1 : 0);
const byParts = (a, b) => ascending(a[0], b[0]) || ascending(a[1], b[1]);

const ARRAY = {
  select(block) {
    if (!block) return { withIndex: (test) => this.filter(test) };
    const kept = [];
    for (let i = 0; i < this.length; i++) if (block(this[i])) kept.push(this[i]);
    return kept;
  },
  partition(block) {
    const [passed, failed] = [[], []];
    for (let i = 0; i < this.length; i++) (block(this[i]) ? passed : failed).push(this[i]);
    return [passed, failed];
  },
  count(block) {
    let count = 0;
    for (let i = 0; i < this.length; i++) if (block(this[i])) count++;
    return count;
  },
  sum(block) {
    let total = 0;
    for (let i = 0; i < this.length; i++) total += block ? block(this[i]) : this[i];
    return total;
  },
  collectConcat(block) {
    const all = [];
    for (let i = 0; i < this.length; i++) for (const each of block(this[i])) all.push(each);
    return all;
  },
  maxBy(first, second) {
    if (second) return this.sortBy((element) => -second(element)).slice(0, first);
    let leader, most;
    for (let i = 0; i < this.length; i++) {
      const key = first(this[i]);
      if (i === 0 || key > most) [leader, most] = [this[i], key];
    }
    return leader;
  },
  max() {
    let most = this[0];
    for (let i = 1; i < this.length; i++) if (this[i] > most) most = this[i];
    return most;
  },
  min() {
    let least = this[0];
    for (let i = 1; i < this.length; i++) if (this[i] < least) least = this[i];
    return least;
  },
  sortBy(block) {
    const keyed = this.map((element) => ({ key: block(element), element }));
    const compare = Array.isArray(keyed[0]?.key) ? byParts : ascending;
    return keyed.sort((a, b) => compare(a.key, b.key)).map(({ element }) => element);
  },
  rbSort() {
    return this.toSorted(ascending);
  },
  tally() {
    const counts = new Map();
    for (let i = 0; i < this.length; i++) counts.set(this[i], (counts.get(this[i]) ?? 0) + 1);
    return counts;
  },
  groupBy(block) {
    const groups = new Map();
    for (let i = 0; i < this.length; i++) {
      const key = block(this[i]);
      const group = groups.get(key);
      if (group) group.push(this[i]);
      else groups.set(key, [this[i]]);
    }
    return groups;
  },
  toH(block) {
    const hash = new Map();
    for (let i = 0; i < this.length; i++) {
      const pair = block(this[i]);
      hash.set(pair[0], pair[1]);
    }
    return hash;
  },
  uniq(block) {
    if (!block) return [...new Set(this)];
    const seen = new Set();
    return this.filter((element) => seen.size < seen.add(block(element)).size);
  },
  difference(other) {
    const unwanted = new Set(other);
    return this.filter((element) => !unwanted.has(element));
  },
  first(count) {
    return this.slice(0, count);
  },
  take(count) {
    return this.slice(0, count);
  },
  zip(other) {
    return this.map((element, i) => [element, other[i]]);
  },
  eachWithIndex() {
    return this.map((element, i) => [element, i]);
  },
  eachSlice(size) {
    const slices = [];
    for (let i = 0; i < this.length; i += size) slices.push(this.slice(i, i + size));
    return slices;
  },
  eachCons(size) {
    const windows = [];
    for (let i = 0; i + size <= this.length; i++) windows.push(this.slice(i, i + size));
    return windows;
  },
  chunkWhile(block) {
    const runs = [];
    for (let i = 0; i < this.length; i++) {
      if (i > 0 && block(this[i - 1], this[i])) runs[runs.length - 1].push(this[i]);
      else runs.push([this[i]]);
    }
    return runs;
  },
  product(other) {
    const rows = [];
    for (const a of this) for (const b of other) rows.push([a, b]);
    return rows;
  },
  combination() {
    const rows = [];
    for (let i = 0; i < this.length; i++) for (let j = i + 1; j < this.length; j++) rows.push([this[i], this[j]]);
    return rows;
  },
  rbJoin(separator) {
    return this.join(separator);
  },
  lazy() {
    const firstOf = (test, block, count) => {
      const found = [];
      for (let i = 0; i < this.length && found.length < count; i++) if (test(this[i])) found.push(block(this[i]));
      return found;
    };
    return { select: (test) => ({ map: (block) => ({ first: (count) => firstOf(test, block, count) }) }) };
  },
};

const MAP = {
  fetch: Map.prototype.get,
  rbValues() {
    return [...this.values()];
  },
  maxBy(count, block) {
    return [...this].maxBy(count, block);
  },
  sortBy(block) {
    return [...this].sortBy(block);
  },
  select(block) {
    const kept = new Map();
    for (const entry of this) if (block(entry)) kept.set(entry[0], entry[1]);
    return kept;
  },
  transformValues(block) {
    const hash = new Map();
    for (const [key, value] of this) hash.set(key, block(value));
    return hash;
  },
};

const H = {
  keys: Object.keys,
  merge: (hash, other) => ({ ...hash, ...other }),
  slice(hash, ...keys) {
    const result = {};
    for (const key of keys) result[key] = hash[key];
    return result;
  },
  select(hash, block) {
    const result = {};
    for (const key in hash) if (block([key, hash[key]])) result[key] = hash[key];
    return result;
  },
  transformValues(hash, block) {
    const result = {};
    for (const key in hash) result[key] = block(hash[key]);
    return result;
  },
  transformKeys(hash, block) {
    const result = {};
    for (const key in hash) result[block(key)] = hash[key];
    return result;
  },
};

function range(first, last) {
  const numbers = [];
  for (let n = first; n <= last; n++) numbers.push(n);
  return numbers;
}

export function loadBareLoops() {
  for (const [{ prototype }, methods] of [
    [Array, ARRAY],
    [Map, MAP],
  ]) {
    for (const [name, value] of Object.entries(methods)) Object.defineProperty(prototype, name, { value });
  }
  return { H, range };
}
