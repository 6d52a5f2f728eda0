// The table, on the sources that Node has.
import { spawn } from "node:child_process";
import { EventEmitter, on, once } from "node:events";
import fs from "node:fs";
import http from "node:http";
import net from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { PassThrough } from "node:stream";
import { onTestFinished } from "vitest";
import { Gate } from "./gate.js";
import { rowsOf } from "./rows.js";
import { table } from "./table.js";

const textOf = (isQuiet) => rowsOf(isQuiet).join("");
const stillOpen = (streams) => streams.filter((stream) => !stream.closed).map((stream) => stream.constructor.name);
const noting = (list, made) => (list.push(made), made);

/** Listens on loopback, and keeps the server's end of each connection. */
async function listening(server) {
  const sockets = [];
  server.on("connection", (socket) => sockets.push(socket.on("error", () => {})));
  onTestFinished(() => (server.close(), sockets.forEach((socket) => socket.destroy())));
  await once(server.listen(0, "127.0.0.1"), "listening");
  return { sockets, address: { host: "127.0.0.1", port: server.address().port } };
}

table({
  "a file"(isQuiet) {
    const folder = fs.mkdtempSync(join(tmpdir(), "sources-"));
    onTestFinished(() => fs.rmSync(folder, { recursive: true }));
    const path = join(folder, "rows");
    fs.writeFileSync(path, textOf(isQuiet));
    const [gate, streams] = [new Gate(), []];
    // At its end a quiet file waits, as a named pipe does.
    const read = (fd, buffer, offset, length, position, done) =>
      fs.read(fd, buffer, offset, length, position, (error, count) => {
        if (isQuiet && count === 0) gate.passed.then(() => done(null, 0), done);
        else done(error, count, buffer);
      });
    return {
      open: () => noting(streams, fs.createReadStream(path, { highWaterMark: 64, fs: { ...fs, read } })),
      leftovers: () => stillOpen(streams),
      fail: gate.fail,
      wake: gate.open,
    };
  },

  "a child's output"(isQuiet) {
    const children = [];
    onTestFinished(() => children.forEach((child) => child.kill()));
    const script = `process.stdout.write(process.argv[1]); ${isQuiet ? "process.stdin.resume()" : ""}`;
    const start = () => spawn(process.execPath, ["-e", script, textOf(isQuiet)], { stdio: ["pipe", "pipe", "ignore"] });
    return {
      open: () => noting(children, start()).stdout,
      leftovers: () => stillOpen(children.map((child) => child.stdout)),
      fail: () => children.forEach((child) => child.stdout.destroy(new Error("lost"))),
    };
  },

  async "a socket"(isQuiet) {
    const server = net.createServer((socket) => socket.resume()[isQuiet ? "write" : "end"](textOf(isQuiet)));
    const { sockets, address } = await listening(server);
    const clients = [];
    return {
      open: () => noting(clients, net.connect(address)),
      leftovers: () => stillOpen([...clients, ...sockets]),
      fail: () => sockets.forEach((socket) => socket.resetAndDestroy()),
    };
  },

  async "HTTP through a pool of two"(isQuiet) {
    const server = http.createServer((_, response) => response[isQuiet ? "write" : "end"](textOf(isQuiet)));
    const { sockets, address } = await listening(server);
    const agent = new http.Agent({ maxSockets: 2 });
    return {
      open: () => new Promise((resolve, reject) => http.get({ ...address, agent }, resolve).on("error", reject)),
      leftovers: () => [...Object.keys(agent.sockets), ...Object.keys(agent.requests), ...stillOpen(sockets)],
      fail: () => sockets.forEach((socket) => socket.destroy()),
    };
  },

  async "a web stream"(isQuiet) {
    const responses = [];
    const server = http.createServer((_, response) => {
      noting(responses, response)[isQuiet ? "write" : "end"](textOf(isQuiet));
    });
    const { sockets, address } = await listening(server);
    const bodies = [];
    return {
      open: async () => noting(bodies, (await fetch(`http://${address.host}:${address.port}`)).body),
      leftovers: () => [...bodies.filter((body) => body.locked), ...stillOpen(responses)],
      fail: () => sockets.forEach((socket) => socket.destroy()),
    };
  },

  "events.on"(isQuiet) {
    const emitters = [];
    return {
      open() {
        const emitter = noting(emitters, new EventEmitter());
        const events = on(emitter, "row", { close: ["end"] });
        for (const row of rowsOf(isQuiet)) emitter.emit("row", row);
        if (!isQuiet) emitter.emit("end");
        return events;
      },
      leftovers: () => emitters.flatMap((emitter) => emitter.eventNames()),
      fail: () => emitters.forEach((emitter) => emitter.emit("error", new Error("lost"))),
    };
  },

  readline(isQuiet) {
    const readers = [];
    return {
      open() {
        const input = new PassThrough();
        input[isQuiet ? "write" : "end"](textOf(isQuiet));
        return noting(readers, createInterface({ input }));
      },
      leftovers: () => readers.flatMap((reader) => reader.listeners("line")),
      fail: () => readers.forEach((reader) => reader.input.destroy(new Error("lost"))),
    };
  },

  "a generator"(isQuiet) {
    const [gate, running] = [new Gate(), new Set()];
    async function* rows() {
      const self = {};
      running.add(self);
      try {
        yield* rowsOf(isQuiet);
        if (isQuiet) await gate.passed;
      } finally {
        running.delete(self);
      }
    }
    return { open: rows, leftovers: () => [...running], fail: gate.fail, wake: gate.open, isGenerator: true };
  },
});
