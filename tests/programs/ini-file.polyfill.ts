import { KeyError } from "ruby-collections";
import { exactly } from "ruby-collections/array";
import "ruby-collections/polyfill";
import { p, puts } from "./output.js";

const lines = ["[db]", "host=local", "port=5432", "", "; cache", "[cache]", "ttl=60"];
const wanted = lines.reject((line) => line === "").grepV(/^;/);
const config = wanted
  .sliceBefore(/^\[/)
  .toH((section) => [section.fetch(0).slice(1, -1), section.drop(1).toH((line) => exactly(line.split("="), 2))]);
p(config);
p(config.fetch("db").fetchValues("port", "host"));
p(config.dig("cache", "size"));
try {
  config.fetch("db").fetch("user");
} catch (error) {
  if (error instanceof KeyError) puts(error.message);
}
