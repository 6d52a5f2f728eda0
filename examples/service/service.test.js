import { afterAll, expect, test } from "vitest";
import { launch, runFromReadme } from "../launch.js";

const service = launch("service");
afterAll(service.interrupt);
const origin = await service.printed("stdout", /http:\S+/);

async function ask(path, body) {
  const sent = body && { method: "POST", headers: { "content-type": "application/json" }, body };
  const response = await fetch(origin + path, sent);
  const text = await response.text();
  expect(text).not.toContain("example.com");
  return [response.status, response.headers.get("content-type").includes("json") ? JSON.parse(text) : text];
}

test.for([
  ["/customers", ["Ada", "Bo", "Émile", "Zoe"]],
  ["/customers?sort=spent&order=desc", ["Émile", "Zoe", "Ada", "Bo"]],
  ["/customers?sort=city", ["Émile", "Zoe", "Ada", "Bo"]],
  ["/customers?sort=city&order=desc", ["Zoe", "Ada", "Émile", "Bo"]],
  ["/customers?city=Oslo&size=1&page=2", ["Zoe"]],
  ["/customers?page=9", []],
  ["/orders?status=paid&sort=total", ["Zoe", "Zoe", "Ada", "Émile"]],
])("%s lists %j", async ([path, names]) => {
  const [status, { rows }] = await ask(path);
  expect([status, rows.map((row) => row.name ?? row.customer)]).toEqual([200, names]);
});

test("a page says how many there are, and a customer with no orders has spent nothing", async () => {
  const rows = [{ id: 3, name: "Bo", city: null, spent: 0 }];
  expect(await ask("/customers?sort=spent&size=1")).toEqual([200, { rows, page: 1, pages: 4, total: 4 }]);
});

test.for([
  ["/customers?sort=email"],
  ["/customers?sort=__proto__"],
  ["/customers?page=0"],
  ["/customers/one"],
  ["/orders", '{ "customerId": 1, "total": -1 }'],
  ["/orders", "{"],
])("%s %s is a 400", async ([path, body]) => {
  expect((await ask(path, body))[0]).toBe(400);
});

test("a miss is a 404 that shows no one's data, and stores nothing", async () => {
  expect(await ask("/customers/11")).toEqual([404, { error: "no such customer" }]);
  expect(await ask("/orders", '{ "customerId": 11, "total": 1 }')).toEqual([404, { error: "no such customer" }]);
  expect((await ask("/orders"))[1].total).toBe(5);
});

test("a new order shows up under its customer", async () => {
  expect((await ask("/orders", '{ "customerId": 3, "total": 9 }'))[0]).toBe(201);
  const orders = [{ id: 6, status: "open", total: 9 }];
  expect(await ask("/customers/3")).toEqual([200, { id: 3, name: "Bo", city: null, orders, counts: { open: 1 } }]);
});

test("Ctrl-C ends it cleanly", async () => {
  service.interrupt();
  expect(await service.ended).toMatchObject({ status: 0, stderr: "" });
});

test("so does the message that stands for Ctrl-C on Windows", async () => {
  const other = launch("service");
  await other.printed("stdout", /http:/);
  other.interruptByMessage();
  expect(await other.ended).toMatchObject({ status: 0, stderr: "" });
});

test("the README's command starts it", async () => {
  const { printed, stop, ended } = runFromReadme("service", 0);
  const response = await fetch(`${await printed("stdout", /http:\S+/)}/customers/1`).finally(stop);
  expect(response.status).toBe(200);
  await ended;
});
