import { run } from "./run.js";

const [catalogue, database, api] = process.argv.slice(2);
if (catalogue && database && api) {
  process.exitCode = await run(catalogue, database, api);
} else if (catalogue === undefined) {
  await import("./demo.js");
} else {
  console.error("Usage: npm run example -- sync [CSV DATABASE API_URL]");
  process.exitCode = 1;
}
