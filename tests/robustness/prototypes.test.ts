// Data never reaches a prototype, and a prototype never passes for data.
import * as A from "@ruby-collections/array-ext";
import * as H from "@ruby-collections/hash-ext";
import { KeyError } from "ruby-collections";
import { expect, test } from "vitest";

const INHERITED = Object.getOwnPropertyNames(Object.prototype);

test.for(INHERITED)("the inherited name %s does not pass for data", (name) => {
  expect(() => H.fetch({}, name)).toThrow(KeyError);
  expect([
    H.get({}, name),
    H.dig({}, name),
    H.hasKey({}, name),
    H.delete({}, name),
    H.slice({}, name),
    H.transformKeys({ [name]: 1 }, {}),
  ]).toEqual([undefined, undefined, false, undefined, {}, { [name]: 1 }]);
  expect(A.tally([name]).get(name)).toBe(1);
});

test.for([...INHERITED, "prototype"])("the key %s becomes an own key, and changes no prototype", (name) => {
  const before = Object.getOwnPropertyDescriptors(Object.prototype);
  const payload = { polluted: true };
  const given = () => ({ [name]: payload });
  const stored = {};
  H.store(stored, name, payload);
  const results = [
    stored,
    H.transformKeys({ a: payload }, () => name),
    H.transformKeysBang({ a: payload }, { a: name }),
    H.toH({ a: 1 }, () => [name, payload]),
    H.toObject(new Map([[name, payload]])),
    H.merge({}, given()),
    H.mergeBang({}, new Map([[name, payload]])),
    H.replace({}, given()),
    H.dup(given()),
    H.compact(given()),
    H.select(given(), () => true),
    H.slice(given(), name),
    H.except(given(), "a"),
    H.sliceBang(given(), "a"),
    H.transformValues(given(), (value) => value),
    H.transformValuesBang(given(), (value) => value),
  ];
  for (const result of results) {
    expect(Object.getPrototypeOf(result)).toBe(Object.prototype);
    expect(Object.getOwnPropertyDescriptor(result, name).value).toBe(payload);
  }
  expect(Object.keys(H.invert({ a: name }))).toEqual([name]);
  expect(() => A.store([], name, payload)).toThrow(TypeError);
  expect(Object.getOwnPropertyDescriptors(Object.prototype)).toEqual(before);
});
