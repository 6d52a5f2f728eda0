/* global location */
import { expect, test } from "vitest";
import { toHash } from "../../docs/playground/link.js";
import { eventually, inBothBrowsers } from "./both.js";

inBothBrowsers((newTab) => {
  async function playground() {
    const page = await newTab();
    await page.open(`playground/index.html${toHash("0")}`);
    const status = async () => (await page.texts("#status"))[0];
    async function run(code, until = /^(Done|Cannot)/) {
      await page.evaluate((hash) => void (location.hash = hash), toHash(code));
      await eventually(status).toContain("came from a link");
      await page.click("#run");
      await eventually(status).toMatch(until);
    }
    return { page, status, run };
  }

  test("values are written as JavaScript", async () => {
    const { page, run } = await playground();
    await run(`import { range, RubyArray, RubyHash } from "ruby-collections";
      console.log(null, undefined, { a: 1 }, 10n);
      null;
      RubyArray.of({ a: ["x", -0] }, range(1, 2), /a/, new Error("e"));
      RubyHash.from({ a: { b: undefined } });
      console.error("bad");
      console.table([{ id: 1, name: "a" }, {}], ["id"]);`);
    expect(await page.texts("#output samp")).toEqual([
      "null undefined { a: 1 } 10n",
      "=> null",
      '=> [{ a: ["x", -0] }, 1..2, /a/, Error: e]',
      '=> new Map([["a", { b: undefined }]])',
      "bad",
    ]);
    expect(await page.texts("#output .failure samp")).toEqual(["bad"]);
    expect(await page.texts("#output :is(th, td)")).toEqual(["(index)", "id", "0", "1", "1", ""]);
  });

  test("an error has the line that made it, or none", async () => {
    const { page, status, run } = await playground();
    await run(`import { RubyArray } from "ruby-collections";
      interface Gone {
      }
      const rows = RubyArray.of(1); // A comment.
      rows.each((n) => {
        rows.fetch(n);
      });
      async function later() {
        await 0;
        setTimeout(() => {
          throw new Error("late");
        });
      }
      void later();
      throw "text";`);
    expect(await page.texts("#output .error code")).toEqual(["6: rows.fetch(n);", "", '11: throw new Error("late");']);
    await run('const n: number = "a";\nfunction f() {\n  await n;\n}');
    expect(await status()).toMatch(/^Cannot run: line 3: 'await'/);
  });

  test("a call with no await can be stopped, and an error after long output is in view", async () => {
    const { page, status, run } = await playground();
    await run("async function main() { for (;;) await new Blob(['a']).text(); }\nmain();", /Running/);
    await eventually(() => page.texts("#output samp")).toEqual(["=> Promise {}"]);
    await new Promise((resolve) => setTimeout(resolve, 300));
    expect(await status()).toBe("Running…");
    await page.click("#stop");
    expect(await status()).toBe("Stopped.");
    await run("for (let i = 0; i < 100; i++) console.log(i);\nthrow new Error();");
    expect(await (await page.$("#output .error")).isIntersectingViewport()).toBe(true);
  });
});
