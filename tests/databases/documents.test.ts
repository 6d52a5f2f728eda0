import mongoose from "mongoose";
import { afterAll, beforeAll } from "vitest";
import { schema, testDocuments } from "../neighbours/documents.js";
import { startMongo } from "./servers.js";

let mongo, connection, Model;

beforeAll(async () => {
  mongo = await startMongo();
  connection = await mongoose.createConnection(mongo.url).asPromise();
  Model = connection.model("Model", schema);
});
afterAll(async () => (await connection?.close(), mongo?.stop()));

testDocuments(async (fields, change) => {
  const { insertedId: _id } = await Model.collection.insertOne({ ...fields, __v: 0 });
  const document = await Model.findById(_id);
  change(document);
  await document.save();
  return Model.collection.findOne({ _id });
});
