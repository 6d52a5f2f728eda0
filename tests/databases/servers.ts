// Starts real database servers on loopback, each with a folder of its own that goes when it stops.
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { chmodSync, mkdtempSync, rmSync } from "node:fs";
import { createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { MongoClient } from "mongodb";
import pg from "pg";
import { vi } from "vitest";

const HOST = "127.0.0.1";

/** PostgreSQL refuses to run as root. */
const USER = process.getuid?.() === 0 ? { uid: 65534, gid: 65534 } : {};

/** The programs are looked for in the folder that `DATABASES` names, or else on `PATH`. */
function program(name: string): string {
  const path = join(process.env.DATABASES ?? "", name);
  if (spawnSync(path, ["--version"]).status === 0) return path;
  throw new Error(`${name} cannot be run. Put it on PATH, or set DATABASES to the folder that holds it.`);
}

async function freePort(): Promise<number> {
  const server = createServer().listen(0, HOST);
  await once(server, "listening");
  const { port } = server.address() as { port: number };
  await once(server.close(), "close");
  return port;
}

async function start<Client>(launch: (folder: string, port: number) => string[], connect: (port: number) => Client) {
  const folder = mkdtempSync(join(tmpdir(), "database-"));
  chmodSync(folder, 0o777);
  const port = await freePort();
  const [name, ...args] = launch(join(folder, "data"), port);
  const server = spawn(program(name), args, { ...USER, cwd: folder, stdio: "ignore" });
  const exited = once(server, "exit");
  async function stop() {
    server.kill("SIGINT");
    await exited;
    rmSync(folder, { recursive: true });
  }
  try {
    return { admin: await vi.waitFor(() => connect(port), { timeout: 60_000, interval: 100 }), port, stop };
  } catch (error) {
    await stop();
    throw error;
  }
}

export async function startMongo() {
  const urlFor = (port) => `mongodb://${HOST}:${port}/test`;
  const { admin, port, stop } = await start(
    (_, port) => ["mongod", "--dbpath", ".", "--bind_ip", HOST, "--port", `${port}`, "--nounixsocket"],
    (port) => MongoClient.connect(urlFor(port), { serverSelectionTimeoutMS: 500 }),
  );
  return { admin, url: urlFor(port), stop: () => admin.close().then(stop) };
}

export async function startPostgres() {
  const settingsFor = (port) => ({ host: HOST, port, user: "postgres" });
  const { admin, port, stop } = await start(
    (data, port) => {
      const args = ["-D", data, "-U", "postgres", "-A", "trust", "--no-sync", "--no-locale"];
      const { status, stderr } = spawnSync(program("initdb"), args, { ...USER, cwd: tmpdir() });
      if (status !== 0) throw new Error(`initdb failed: ${stderr}`);
      return ["postgres", "-D", data, "-h", HOST, "-p", `${port}`, "-k", ""];
    },
    async (port) => {
      const client = new pg.Client(settingsFor(port));
      await client.connect();
      return client;
    },
  );
  return { admin, settings: settingsFor(port), stop: () => admin.end().then(stop) };
}
