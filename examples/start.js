// Usage: node examples/start.js NAME [ARGUMENTS...]. Runs one of the applications from its TypeScript source.
import { register } from "tsx/esm/api";

const NAMES = ["service", "sync", "report"];
const [name] = process.argv.splice(2, 1);

if (NAMES.includes(name)) {
  // npm moves to the root, and paths on the command line are meant from where it was called.
  process.chdir(process.env.INIT_CWD ?? ".");
  register({ tsconfig: false });
  await import(`./${name}/main.ts`);
} else {
  console.error(`Usage: npm run example -- ${NAMES.join("|")}`);
  process.exitCode = 1;
}
