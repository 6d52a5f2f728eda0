import { pack, unpack } from "@ruby-collections/array-ext";
import fc from "fast-check";
import { expect, test } from "vitest";
import { SEED } from "../settings.js";
import { DIRECTIVE, noiseOf, testPacking } from "./packing.js";
import { oneOf } from "./terms.js";

// An alignment is new in 4.1, and is compared there.
testPacking(
  DIRECTIVE,
  noiseOf("CsnaZxX@Uwy%_!<>*129# \n\t\0\x01\x7fé").filter((noise) => !/[x@]!/.test(noise)),
);

test.for([
  ["C*", fc.nat(255)],
  ["s>*", fc.integer({ min: -32768, max: 32767 })],
  ["N*", fc.nat(2 ** 32 - 1)],
  ["l<*", fc.integer()],
  ["q>*", fc.bigInt({ min: -(2n ** 63n), max: 2n ** 63n - 1n })],
  ["J*", fc.bigInt({ min: 0n, max: 2n ** 64n - 1n })],
  ["G*", fc.double()],
  ["e*", fc.float()],
  ["U*", fc.nat(0x7fffffff)],
  ["w*", oneOf(fc.maxSafeNat(), fc.bigInt({ min: 2n ** 53n, max: 2n ** 200n }))],
])("%s round-trips numbers", ([template, number]) => {
  fc.assert(
    fc.property(fc.array(number), (values) => void expect(unpack(pack(values, template), template)).toEqual(values)),
    { seed: SEED },
  );
});

test.for(["a*", "m", "m0", "m9", "u", "u63", "M", "M5"])("%s round-trips text and bytes", (template) => {
  const binary = fc.uint8Array({ maxLength: 200 }).map((bytes) => Uint8Array.of(0xff, ...bytes));
  const data = oneOf(fc.string({ unit: "grapheme", maxLength: 200, size: "medium" }), binary);
  fc.assert(
    fc.property(data, (value) => void expect(unpack(pack([value], template), template)).toEqual([value])),
    { seed: SEED },
  );
});
