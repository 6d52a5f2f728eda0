import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { runServer } from "verdaccio";
import { run } from "./sandbox.js";

/** Starts Verdaccio on loopback, and returns the environment in which npm and pnpm talk to it alone. */
export async function startRegistry(folder) {
  const local = { access: "$all", publish: "$all" };
  const server = await runServer({
    self_path: folder,
    storage: join(folder, "storage"),
    auth: { htpasswd: { file: join(folder, "htpasswd") } },
    // Tools are read through it from the usual registry. Our own names never leave it.
    uplinks: { usual: { url: await run(folder, ["npm", "config", "get", "registry"]) } },
    packages: { "@ruby-collections/*": local, "ruby-collections": local, "**": { access: "$all", proxy: "usual" } },
    log: { type: "stdout", level: "fatal" },
  });
  // Lets a test cut a publish off.
  const refused = new Set();
  const [serve] = server.listeners("request");
  server.removeAllListeners("request").on("request", (request, response) => {
    if (request.method === "PUT" && refused.has(decodeURIComponent(request.url.slice(1))))
      response.writeHead(403).end();
    else serve(request, response);
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));

  const address = `//127.0.0.1:${server.address().port}/`;
  const userconfig = join(folder, "npmrc");
  writeFileSync(
    userconfig,
    `registry=http:${address}\n${address}:_authToken=anyone\naudit=false\nfund=false\nupdate-notifier=false\n`,
  );
  return {
    url: `http:${address}`,
    env: { npm_config_userconfig: userconfig, npm_config_registry: `http:${address}` },
    refused,
    stop() {
      server.closeAllConnections();
      server.close();
    },
  };
}
