import { KeyError, RubyArray } from "ruby-collections";
import { p, puts } from "./output.js";

const lines = RubyArray.of("[db]", "host=local", "port=5432", "", "; cache", "[cache]", "ttl=60");
const wanted = lines.reject((line) => line === "").grepV(/^;/);
const config = wanted
  .sliceBefore(/^\[/)
  .toH((section) => [
    section.fetch(0).slice(1, -1),
    section.drop(1).toH((line) => RubyArray.split(line, "=").exactly(2)),
  ]);
p(config);
p(config.fetch("db").fetchValues("port", "host"));
p(config.dig("cache", "size"));
try {
  config.fetch("db").fetch("user");
} catch (error) {
  if (error instanceof KeyError) puts(error.message);
}
