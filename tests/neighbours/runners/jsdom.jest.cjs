/** @jest-environment jsdom */
const { createReadStream } = require("node:fs");
const { TextDecoder } = require("node:util");
const { AsyncEnumerator } = require("ruby-collections/async");

test("lines reads text, and names the global that bytes need", async () => {
  expect([...(await AsyncEnumerator.lines(["a\nb"]).toA())]).toEqual(["a\n", "b"]);
  await expect(AsyncEnumerator.lines(Buffer.from("a")).toA()).rejects.toThrow(/the global TextDecoder/);
  globalThis.TextDecoder = TextDecoder;
  expect(await AsyncEnumerator.lines(createReadStream(__filename)).first()).toContain("jsdom");
  expect(await AsyncEnumerator.lines(Buffer.alloc(1, "a").buffer).first()).toBe("a");
});

test("a signal is heard in a loop that never waits", async () => {
  const endless = AsyncEnumerator.produce(1, async (n) => n + 1, { signal: AbortSignal.timeout(30) });
  await expect(endless.count()).rejects.toMatchObject({ name: "TimeoutError" });
});
