import { run } from "./run.js";

const [catalogue, database, api] = process.argv.slice(2);
if (catalogue && database && api) {
  process.exitCode = await run(catalogue, database, api);
} else {
  console.error("Usage: main.ts CSV DATABASE API_URL");
  process.exitCode = 1;
}
