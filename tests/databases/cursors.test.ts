// The table of sources and endings, on real cursors. The server says what has been left open.
import { MongoClient } from "mongodb";
import mongoose from "mongoose";
import pg from "pg";
import QueryStream from "pg-query-stream";
import { AsyncEnumerator } from "ruby-collections/async";
import { afterAll, beforeAll, expect, onTestFinished, test, vi } from "vitest";
import { FEW, rowsOf } from "../sources/rows.js";
import { table } from "../sources/table.js";
import { startMongo, startPostgres } from "./servers.js";

let mongo, postgres;
let rigs = 0;

beforeAll(async () => {
  mongo = await startMongo();
  postgres = await startPostgres();
});
afterAll(() => Promise.all([mongo?.stop(), postgres?.stop()]));

/** A tailable cursor on a capped collection waits at the end. Dropping the collection makes it fail. */
function mongoKind(connect) {
  return async (isQuiet) => {
    const name = `rows${rigs++}`;
    const collection = await mongo.admin.db().createCollection(name, { capped: true, size: 1e5 });
    await collection.insertMany(rowsOf(isQuiet).map((text) => ({ text })));
    const { client, find } = await connect(name);
    onTestFinished(() => client.close());
    let connections = 0;
    client.on("connectionCheckedOut", () => connections++).on("connectionCheckedIn", () => connections--);
    const cursors = [{ $currentOp: { idleCursors: true } }, { $match: { ns: `test.${name}` } }];
    return {
      open: () => find({ batchSize: 10, ...(isQuiet && { tailable: true, awaitData: true }) }, {}),
      openSlowly: () => find({ batchSize: 2 }, { $where: "sleep(150) || true" }),
      leftovers: async () => [
        ...(await mongo.admin.db("admin").aggregate(cursors).toArray()),
        ...Array(connections).fill("a connection"),
      ],
      fail: () => collection.drop(),
    };
  };
}

const MONGO = {
  Mongoose: mongoKind(async (name) => {
    const connection = await mongoose.createConnection(mongo.url, { autoCreate: false }).asPromise();
    const Row = connection.model("Row", new mongoose.Schema({ text: String }), name);
    return { client: connection.getClient(), find: (options, filter) => Row.find(filter).cursor(options) };
  }),

  "MongoDB's driver": mongoKind(async (name) => {
    const client = await MongoClient.connect(mongo.url);
    return { client, find: (options, filter) => client.db().collection(name).find(filter, options) };
  }),
};

test.for(Object.keys(MONGO))("%s leaves no cursor after an abort that comes before its first answer", async (kind) => {
  const rig = await MONGO[kind](false);
  const rows = AsyncEnumerator.from(rig.openSlowly(), { signal: AbortSignal.timeout(100) });
  await expect(rows.toA()).rejects.toThrow("timeout");
  await vi.waitFor(async () => expect(await rig.leftovers()).toEqual([]), 10_000);
});

test("a second pass over a cursor of MongoDB's driver is refused, unless it is rewound", async () => {
  const cursor = (await MONGO["MongoDB's driver"](false)).open();
  const rows = AsyncEnumerator.from(cursor);
  expect(await rows.count()).toBe(100);
  await expect(rows.count()).rejects.toThrow("only once");
  cursor.rewind();
  expect(await rows.count()).toBe(100);
});

table({
  ...MONGO,

  // A quiet query waits for a lock, and PostgreSQL closes a cursor only between its reads. Until then its
  // connection is taken, so there must be one for each.
  async "pg-query-stream"(isQuiet) {
    const lock = rigs++;
    const application_name = `rows${lock}`;
    const pool = new pg.Pool({ ...postgres.settings, max: isQuiet ? 3 : 2, application_name }).on("error", () => {});
    const ask = async (columns, condition = "true") => {
      const sql = `select ${columns} from pg_stat_activity where application_name = $1 and ${condition}`;
      return (await postgres.admin.query(sql, [application_name])).rows;
    };
    const wake = () => postgres.admin.query("select pg_advisory_unlock($1)", [lock]);
    if (isQuiet) await postgres.admin.query("select pg_advisory_lock($1)", [lock]);
    onTestFinished(async () => (await wake(), void pool.end()));
    const sql = `select text from unnest($1::text[]) as text
      where text <> 'wait' or pg_advisory_xact_lock_shared(${lock}) is null`;
    return {
      async open() {
        const client = await pool.connect();
        const values = [[...rowsOf(isQuiet), "wait"]];
        const stream = client.query(new QueryStream(sql, values, { batchSize: FEW.length }));
        return stream.on("close", () => client.release());
      },
      leftovers: async () => [
        ...(await ask("state", "state <> 'idle'")),
        ...Array(pool.totalCount - pool.idleCount + pool.waitingCount).fill("a connection"),
      ],
      fail: () => ask("pg_cancel_backend(pid)", "state = 'active'"),
      wake,
    };
  },
});
