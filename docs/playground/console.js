// A console that behaves as a browser's does, and gives its lines to the page.
const MOST_ROWS = 1000;

const FORMATS = { c: () => "", d: parseInt, i: parseInt, f: parseFloat };

function rowsOf(table) {
  if (table instanceof Map) return [...table];
  if (!(Symbol.iterator in table)) return Object.entries(table);
  const rows = [];
  // The source may be endless.
  for (const row of table) if (rows.push([rows.length, row]) === MOST_ROWS) break;
  return rows;
}

const isObject = (value) => typeof value === "object" && value !== null;

export function createConsole(print, show) {
  const [counts, starts] = [new Map(), new Map()];
  let depth = 0;

  const plain = (value) => (typeof value === "string" ? value : show(value));
  const write = (text, kind = "log") => print(kind, text.replace(/^/gm, "  ".repeat(depth)));

  function format(values) {
    const [first, ...rest] = values;
    if (typeof first !== "string" || rest.length === 0) return values.map(plain).join(" ");
    const filled = first.replace(/%([%scdifoO])/g, (whole, kind) =>
      kind === "%" ? "%" : rest.length === 0 ? whole : (FORMATS[kind] ?? plain)(rest.shift()),
    );
    return [filled, ...rest.map(plain)].join(" ");
  }

  const log = (...values) => write(format(values));

  function group(...label) {
    write(format(label) || "console.group");
    depth++;
  }

  function timeLog(label = "default", ...values) {
    if (!starts.has(label)) return write(`Timer '${label}' does not exist`);
    write([`${label}: ${(performance.now() - starts.get(label)).toFixed(1)} ms`, ...values.map(plain)].join(" "));
  }

  return {
    ...Object.fromEntries(["log", "info", "debug", "dirxml", "trace"].map((level) => [level, log])),
    warn: (...values) => write(format(values), "log warning"),
    error: (...values) => write(format(values), "log failure"),
    dir: (value) => write(show(value)),
    assert: (holds, ...values) =>
      void (holds || write(`Assertion failed: ${format(values) || "console.assert"}`, "log failure")),
    count: (label = "default") => write(`${label}: ${counts.set(label, (counts.get(label) ?? 0) + 1).get(label)}`),
    countReset: (label = "default") => void counts.delete(label),
    group,
    groupCollapsed: group,
    groupEnd: () => void (depth = Math.max(depth - 1, 0)),
    time: (label = "default") => void starts.set(label, performance.now()),
    timeLog,
    timeEnd: (label = "default") => void (timeLog(label), starts.delete(label)),
    table(table, columns) {
      const rows = isObject(table) ? rowsOf(table) : [];
      if (rows.length === 0) return log(table);
      const fieldsOf = (row) =>
        new Map(isObject(row) ? rowsOf(row).map(([key, cell]) => [plain(key), cell]) : [["Value", row]]);
      const records = rows.map(([, row]) => fieldsOf(row));
      const names = columns?.map(String) ?? [...new Set(records.flatMap((record) => [...record.keys()]))];
      const cellsOf = (record) => names.map((name) => (record.has(name) ? show(record.get(name)) : ""));
      print("log", "", [["(index)", ...names], ...rows.map(([key], i) => [plain(key), ...cellsOf(records[i])])]);
    },
  };
}
