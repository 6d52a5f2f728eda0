// Runs every call that changes an array or a Map on a Mongoose document, and compares what is saved.
import mongoose from "mongoose";
import { deleteIf, sliceBang, uniqBang } from "ruby-collections/array";
import { expect, test } from "vitest";
import { watchableCalls } from "../robustness/in-place.js";

const { Mixed } = mongoose.Schema.Types;

export const schema = new mongoose.Schema({
  array: [Mixed],
  map: { type: Map, of: Mixed },
  parts: [new mongoose.Schema({ name: String }, { _id: false })],
  links: [{ type: String, get: (path) => `/files/${path}`, set: (path) => `${path}.png` }],
});

const asStored = (value) => JSON.parse(JSON.stringify(value));

/** @param saved Stores some fields, loads them as a document, has it changed, saves it, and gives what is then stored. */
export function testDocuments(
  saved: (fields: object, change: (document) => unknown) => Promise<Record<string, unknown>>,
) {
  test.for([
    ["array", (list) => list],
    ["map", Object.fromEntries],
  ])("Mongoose saves what a plain %s would hold", async ([kind, fieldOf]) => {
    const calls = watchableCalls(kind).filter(
      ({ after }) => kind === "array" || after.every(([key]) => typeof key === "string"),
    );
    for (const { label, plain, run, after } of calls) {
      const stored = await saved({ [kind]: fieldOf([...plain()]) }, (document) => run(document[kind]));
      expect(asStored(stored[kind] ?? fieldOf([])), label).toEqual(asStored(fieldOf(after)));
    }
  });

  test("Mongoose saves changes to subdocuments that have moved", async () => {
    const { parts } = await saved({ parts: [..."abc"].map((name) => ({ name })) }, (document) => {
      sliceBang(document.parts, 0, 1);
      document.parts[1].name = "z";
    });
    expect(asStored(parts)).toEqual([{ name: "b" }, { name: "z" }]);
  });

  test("the elements that stay do not pass through a getter or a setter", async () => {
    const { links } = await saved({ links: [..."abcbdd"] }, (document) => {
      deleteIf(document.links, (link) => link === "/files/b");
      uniqBang(document.links);
    });
    expect(asStored(links)).toEqual([..."acd"]);
  });
}
