import { zValidator } from "@hono/zod-validator";
import { Hono } from "hono";
import { HTTPException } from "hono/http-exception";
import { KeyError, toPlain } from "ruby-collections";
import { except, slice } from "ruby-collections/hash";
import { z } from "zod";
import { pageOf, Paging } from "./listing.js";
import { type Customer, type Order, STATUSES, type Store } from "./store.js";

const Id = z.object({ id: z.coerce.number().int() });
const CustomerQuery = Paging.extend({
  city: z.string().optional(),
  sort: z.enum(["name", "city", "spent"]).default("name"),
});
const OrderQuery = Paging.extend({
  status: z.enum(STATUSES).optional(),
  sort: z.enum(["id", "total", "customer"]).default("id"),
});
const NewOrder = z.strictObject({ customerId: z.number().int(), total: z.number().positive() });

const publicPart = (customer: Customer) => slice(customer, "id", "name", "city");

export function createApp({ customers, orders }: Store) {
  const app = new Hono();

  app.get("/customers", zValidator("query", CustomerQuery), (c) => {
    const query = c.req.valid("query");
    const spent = orders
      .select((order) => order.status === "paid")
      .groupBy((order) => order.customerId)
      .transformValues((paid) => paid.sum((order) => order.total));
    const rows = customers
      .rbValues()
      .select((customer) => query.city === undefined || customer.city === query.city)
      .map((customer) => ({ ...publicPart(customer), spent: spent.fetch(customer.id, 0) }));
    return c.json(toPlain(pageOf(rows, query)));
  });

  app.get("/customers/:id", zValidator("param", Id), (c) => {
    const customer = customers.fetch(c.req.valid("param").id);
    const own = orders.select((order) => order.customerId === customer.id);
    return c.json(
      toPlain({
        ...publicPart(customer),
        orders: own.map((order) => except(order, "customerId")),
        counts: own.tallyBy((order) => order.status),
      }),
    );
  });

  app.get("/orders", zValidator("query", OrderQuery), (c) => {
    const query = c.req.valid("query");
    const rows = orders
      .select((order) => query.status === undefined || order.status === query.status)
      .map((order) => ({ ...order, customer: customers.fetch(order.customerId).name }));
    return c.json(toPlain(pageOf(rows, query)));
  });

  app.post("/orders", zValidator("json", NewOrder), (c) => {
    const { customerId, total } = c.req.valid("json");
    const id = (orders.pluck("id").max() ?? 0) + 1;
    const order: Order = { id, customerId: customers.fetch(customerId).id, status: "open", total };
    orders.push(order);
    return c.json(order, 201);
  });

  app.onError((error, c) => {
    if (error instanceof HTTPException) return error.getResponse();
    // A miss in any other collection is a bug of ours, and not the caller's mistake.
    if (error instanceof KeyError && error.receiver === customers) return c.json({ error: "no such customer" }, 404);
    console.error(error);
    return c.json({ error: "internal error" }, 500);
  });

  return app;
}
