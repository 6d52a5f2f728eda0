const { equalityTesters } = require("ruby-collections/testing");
const cases = require("./cases.cjs");

expect.addEqualityTesters(equalityTesters);
cases({ test, expect }, require("ruby-collections"));

test("an array that Node makes has the polyfill only when it was preloaded", () => {
  require("ruby-collections/polyfill");
  const names = require("node:fs").readdirSync(__dirname);
  expect(["tally" in [], "tally" in names]).toEqual([true, process.execArgv.includes("-r")]);
});
