import { collate, desc, nilLast, type RubyArray } from "ruby-collections";
import { z } from "zod";

/** The part of a query that every list has. */
export const Paging = z.object({
  order: z.enum(["asc", "desc"]).default("asc"),
  page: z.coerce.number().int().min(1).max(1_000_000).default(1),
  size: z.coerce.number().int().min(1).max(100).default(20),
});

type Cell = string | number | null;

/** Sorts by the column that the request names, and cuts out its page. Empty cells come last in either order. */
export function pageOf<Column extends string, Row extends Record<Column, Cell> & { id: number }>(
  rows: RubyArray<Row>,
  { sort, order, page, size }: z.infer<typeof Paging> & { sort: Column },
) {
  const sorted = rows.sortBy((row) => {
    const cell: Cell = row[sort];
    const key = typeof cell === "string" ? collate(cell) : cell;
    return [nilLast(order === "desc" ? desc(key) : key), row.id];
  });
  return {
    rows: sorted.drop((page - 1) * size).take(size),
    page,
    pages: Math.ceil(rows.size / size),
    total: rows.size,
  };
}
