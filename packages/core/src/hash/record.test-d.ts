import { dig, type RubyArray, RubyHash, type RubyRecord } from "ruby-collections";
import { expectTypeOf } from "vitest";

interface Config {
  name: string;
  port: number;
  db: { host: string; pool?: number };
  token?: string | null;
}
declare const plain: Config;
declare const maybe: "name" | null;
const config = RubyHash.record(plain);

expectTypeOf(config).toEqualTypeOf<RubyRecord<Config>>();
export const literal: RubyRecord<Config> = RubyHash.record({ name: "a", port: 1, db: { host: "h" } });
// @ts-expect-error a Map has no fields
RubyHash.record(new Map([["a", 1]]));

// Reading
expectTypeOf(config.fetch("db").host).toEqualTypeOf<string>();
expectTypeOf(config.fetch("token")).toEqualTypeOf<string | null>();
expectTypeOf(config.fetch("token", 0)).toExtend<string | null | number>();
expectTypeOf(config.fetch("token", (key) => key.length)).toEqualTypeOf<string | null | number>();
expectTypeOf(config.get("port")).toEqualTypeOf<number>();
expectTypeOf(config.get("token")).toEqualTypeOf<string | null | undefined>();
expectTypeOf(config.get(maybe)).toEqualTypeOf<string | undefined>();
expectTypeOf(config.fetchValues("port", "name")[0]).toEqualTypeOf<number>();
expectTypeOf(config.valuesAt("token", "name")[1]).toEqualTypeOf<string>();
expectTypeOf(config.dig("db", "pool")).toEqualTypeOf<number | undefined>();
expectTypeOf(config.digStrict("db", "pool")).toEqualTypeOf<number>();
expectTypeOf(config.findAt("token")).toEqualTypeOf<string>();
expectTypeOf(dig({ config }, "config", "db", "host")).toEqualTypeOf<string>();
expectTypeOf(RubyHash.record({ 1: "a" }).fetch("1")).toEqualTypeOf<string>();
expectTypeOf(RubyHash.record<Record<string, number>>({}).get("a")).toEqualTypeOf<number | undefined>();

// Making another
expectTypeOf(config.slice("port").toObject()).toEqualTypeOf<{ port: number }>();
expectTypeOf(config.except("db", "token").toObject()).toEqualTypeOf<{ name: string; port: number }>();
expectTypeOf(config.merge({ port: "80" }).fetch("port")).toEqualTypeOf<string>();
expectTypeOf(config.merge(RubyHash.record({ on: true })).fetch("on")).toEqualTypeOf<boolean>();
expectTypeOf(config.merge({ port: 1 }, () => [1]).fetch("port")).toEqualTypeOf<number | number[]>();
expectTypeOf(config.deepMerge({ db: { user: "u" } }).fetch("db").user).toEqualTypeOf<string>();
expectTypeOf(config.reverseMerge({ port: "80", retries: 3 }).fetchValues("port", "retries")).toExtend<
  [number, number]
>();
expectTypeOf(config.compact().fetch("token")).toEqualTypeOf<string>();
expectTypeOf(config.compact().get("port")).toEqualTypeOf<number>();
expectTypeOf(config.dup().toObject()).toEqualTypeOf<Config>();
export const overridden: RubyRecord<Config> = config.merge({ port: 1 });
// @ts-expect-error it has been left out
config.except("port").fetch("port");

// Writing
expectTypeOf(config.set("port", 1).mergeBang({ name: "b" }).freeze()).toEqualTypeOf<RubyRecord<Config>>();
expectTypeOf(config.modify("port", (port) => port + 1)).toEqualTypeOf<number>();
expectTypeOf(config.rbDelete("token")).toEqualTypeOf<string | null | undefined>();
RubyHash.record<{ a?: number }>({})
  .deleteIf(([, n]) => n > 1)
  .clear();
// @ts-expect-error another field's type
config.set("port", "80");
// @ts-expect-error the same
config.store("name", 1);
// @ts-expect-error the key may be either
config.set("port" as "port" | "name", 1);
// @ts-expect-error another field's type
config.mergeBang({ port: "80" });
// @ts-expect-error a required field
config.delete("port");
// @ts-expect-error the same
config.exceptBang("port");
// @ts-expect-error the same
config.deleteIf(() => true);
// @ts-expect-error the same, by way of a method that returns the record
config.rehash().each(String).shift();
// @ts-expect-error every field's type
config.transformValuesBang(() => 1);
// @ts-expect-error `get` would return it for a missing field
config.default = 1;

// The rest is RubyHash's.
export const readable: ReadonlyMap<string, unknown> = config;
// @ts-expect-error a Map can be changed at will
export const writable: Map<string, unknown> = config;
expectTypeOf(config.rbKeys()).toEqualTypeOf<RubyArray<keyof Config>>();
expectTypeOf(RubyHash.record({ a: 1 }).transformValues(String)).toEqualTypeOf<RubyHash<"a", string>>();
expectTypeOf(RubyHash.record({ a: 1, b: 2 }).sum(([, n]) => n)).toEqualTypeOf<number>();
expectTypeOf(RubyHash.from(config).size).toEqualTypeOf<number>();

// An alias keeps each field's type too.
expectTypeOf(RubyHash.record({ port: 80 }).withDefaults({ host: "h" }).fetch("host")).toEqualTypeOf<string>();
expectTypeOf(RubyHash.record({ port: 80, host: "h" }).update({ port: 1 }).fetch("port")).toEqualTypeOf<number>();
