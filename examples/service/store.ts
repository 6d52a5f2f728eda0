import { RubyArray } from "ruby-collections";

export const STATUSES = ["open", "paid"] as const;

export interface Customer {
  id: number;
  name: string;
  city: string | null;
  email: string;
}

export interface Order {
  id: number;
  customerId: number;
  status: (typeof STATUSES)[number];
  total: number;
}

export function sampleStore() {
  const customers = RubyArray.of<Customer>(
    { id: 1, name: "Zoe", city: "Oslo", email: "zoe@example.com" },
    { id: 2, name: "Émile", city: "Lyon", email: "emile@example.com" },
    { id: 3, name: "Bo", city: null, email: "bo@example.com" },
    { id: 4, name: "Ada", city: "Oslo", email: "ada@example.com" },
  );
  const orders = RubyArray.of<Order>(
    { id: 1, customerId: 1, status: "paid", total: 30 },
    { id: 2, customerId: 2, status: "paid", total: 70 },
    { id: 3, customerId: 1, status: "open", total: 15 },
    { id: 4, customerId: 4, status: "paid", total: 45 },
    { id: 5, customerId: 1, status: "paid", total: 20 },
  );
  return { customers: customers.indexBy((customer) => customer.id), orders };
}

export type Store = ReturnType<typeof sampleStore>;
