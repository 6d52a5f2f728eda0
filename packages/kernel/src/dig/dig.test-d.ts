import { dig, digStrict, findAt, RubyArray, RubyHash } from "ruby-collections";
import { expectTypeOf } from "vitest";

interface Config {
  name: string;
  note: string | null;
  db: { host: string; port?: number }[];
  cache?: { size: number };
  point: [number, string];
  env: Record<string, { url: string }>;
  users: Map<number, { email: string }>;
  shape: { kind: "circle"; radius: number } | { kind: "square"; side: number };
  extra: unknown;
}
declare const config: Config;

// Fields
expectTypeOf(dig(config, "name")).toEqualTypeOf<string>();
expectTypeOf(dig(config, "note")).toEqualTypeOf<string | null>();
expectTypeOf(digStrict(config, "note")).toEqualTypeOf<string | null>();
expectTypeOf(findAt(config, "note")).toEqualTypeOf<string>();

// Steps that may be missing
expectTypeOf(dig(config, "db", 0, "host")).toEqualTypeOf<string | undefined>();
expectTypeOf(digStrict(config, "db", -1, "host")).toEqualTypeOf<string>();
expectTypeOf(digStrict(config, "db", 0, "port")).toEqualTypeOf<number>();
expectTypeOf(dig(config, "cache", "size")).toEqualTypeOf<number | undefined>();
expectTypeOf(digStrict(config, "cache", "size")).toEqualTypeOf<number>();

// Tuples, records, Maps and unions
expectTypeOf(dig(config, "point", 1)).toEqualTypeOf<string>();
expectTypeOf(dig(config, "point", -2)).toEqualTypeOf<number>();
expectTypeOf(dig(config, "env", "staging", "url")).toEqualTypeOf<string | undefined>();
expectTypeOf(digStrict(config, "users", 7, "email")).toEqualTypeOf<string>();
expectTypeOf(dig(config, "shape", "radius")).toEqualTypeOf<number | undefined>();
expectTypeOf(dig(config, "shape", "kind")).toEqualTypeOf<"circle" | "square">();
expectTypeOf(digStrict(new Map<[number, number], string>(), [0, 1])).toEqualTypeOf<string>();

// What cannot be known
declare const keys: string[];
expectTypeOf(dig(config, "extra", "anything", 0)).toEqualTypeOf<unknown>();
expectTypeOf(dig(config as unknown, "a", 1)).toEqualTypeOf<unknown>();
expectTypeOf(digStrict(JSON.parse(""), "a", 1)).toEqualTypeOf<unknown>();
expectTypeOf(dig(config, ...keys)).toEqualTypeOf<unknown>();
expectTypeOf(digStrict(config, ...keys)).toEqualTypeOf<unknown>();
expectTypeOf(dig(config, keys[0], "x")).toEqualTypeOf<unknown>();
expectTypeOf(findAt(config as unknown, "a")).toEqualTypeOf<NonNullable<unknown>>();

// Blocks
expectTypeOf(digStrict(config, "db", 0, "host", (_key, path) => path.length)).toEqualTypeOf<string | number>();
expectTypeOf(findAt(config, "note", () => 0)).toEqualTypeOf<string | number>();

expectTypeOf(digStrict(config as unknown, "a", (_key, path) => path.length)).toEqualTypeOf<unknown>();

// Recursive types
type Tree = { kids: Tree[]; id: number };
declare const tree: Tree;
expectTypeOf(
  digStrict(tree, "kids", 0, "kids", 0, "kids", 0, "kids", 0, "kids", 0, "kids", 0, "id"),
).toEqualTypeOf<number>();
type Json = string | number | null | Json[] | { [key: string]: Json };
expectTypeOf(findAt(null as Json, "a", 0, "b")).toEqualTypeOf<NonNullable<Json>>();

// Methods
expectTypeOf(RubyArray.of(config).dig(0, "name")).toEqualTypeOf<string | undefined>();
expectTypeOf(RubyHash.from({ main: config }).digStrict("main", "db", 0, "host")).toEqualTypeOf<string>();

// @ts-expect-error a misspelt key
digStrict(config, "db", 0, "hots");
// @ts-expect-error a misspelt key before a block
digStrict(config, "nmae", () => 0);
// @ts-expect-error a name where an index is due
dig(config, "db", "host");
// @ts-expect-error past the end of a tuple
dig(config, "point", 2);
// @ts-expect-error into a primitive
dig(config, "name", "length");
// @ts-expect-error the wrong kind of key for a Map
dig(config, "users", "7");
// @ts-expect-error a number for a Map of strings
dig(new Map<string, number>(), 7);
// @ts-expect-error a misspelt key in a method
RubyArray.of(config).findAt(0, "nmae");

// Anything with `has` and `get`, and typed arrays
interface Lookup {
  has(key: string): boolean;
  get(key: string): { id: number } | null;
}
declare const request: { query: Lookup; body: Uint8Array };
expectTypeOf(dig(request, "query", "page", "id")).toEqualTypeOf<number | undefined>();
expectTypeOf(digStrict(request, "body", -1)).toEqualTypeOf<number>();
