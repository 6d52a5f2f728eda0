import { deepDup } from "ruby-collections";
import { deepMerge, deepTransformKeys, deepTransformValues, reverseMerge } from "ruby-collections/hash";
import { p, puts } from "./output.js";

const defaults = { db: { host: "localhost", pool_size: 5 }, log_tags: ["app"] };
const local = { db: { pool_size: 20, user: "ada" }, debug: true };
const settings = deepMerge(defaults, local);
puts(`${settings.db.pool_size + 1}`);
p(deepTransformKeys(settings, (key) => key.replace(/_(.)/g, (_, letter: string) => letter.toUpperCase())));
const copy = deepDup(settings);
copy.log_tags.push("web");
p(settings.log_tags);
p(reverseMerge(deepTransformValues(settings.db, String), { port: "5432" }));
