import { serve } from "@hono/node-server";
import { createApp } from "./app.js";
import { sampleStore } from "./store.js";

const port = Number(process.env["PORT"] ?? 0);
const server = serve({ fetch: createApp(sampleStore()).fetch, hostname: "127.0.0.1", port }, (address) =>
  console.log(`Listening on http://127.0.0.1:${address.port}`),
);

process.on("SIGINT", () => server.close());
