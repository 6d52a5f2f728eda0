/**
 * ESLint rules that catch the traps of porting Ruby. Also at `ruby-collections/eslint`.
 *
 * @module eslint-plugin
 */
import { VERSION } from "./ownership.js";
import { noAsyncEach } from "./rules/no-async-each.js";
import { noCollectionOperator } from "./rules/no-collection-operator.js";
import { noEqualsWithoutHashCode } from "./rules/no-equals-without-hash-code.js";
import { noFalsyPredicate } from "./rules/no-falsy-predicate.js";
import { noNativeLookalike } from "./rules/no-native-lookalike.js";
import { noNumberKey } from "./rules/no-number-key.js";
import { noSplitEntry } from "./rules/no-split-entry.js";
import { noUnorderedKey } from "./rules/no-unordered-key.js";
import { noUnreadChain } from "./rules/no-unread-chain.js";

// Spelt out here, so that the types compile where ESLint is not installed.
interface Plugin {
  meta: { name: string; version: string; namespace: string };
  rules: Record<
    string,
    { meta: { schema: []; messages: Record<string, string> }; create(context: unknown): Record<string, never> }
  >;
}

interface Config {
  name: string;
  files: string[];
  plugins: Record<string, Plugin>;
  rules: Record<string, "error">;
}

export const meta: Plugin["meta"] = {
  name: "@ruby-collections/eslint-plugin",
  version: VERSION,
  namespace: "ruby-collections",
};

export const rules = {
  "no-async-each": noAsyncEach,
  "no-collection-operator": noCollectionOperator,
  "no-equals-without-hash-code": noEqualsWithoutHashCode,
  "no-falsy-predicate": noFalsyPredicate,
  "no-native-lookalike": noNativeLookalike,
  "no-number-key": noNumberKey,
  "no-split-entry": noSplitEntry,
  "no-unordered-key": noUnorderedKey,
  "no-unread-chain": noUnreadChain,
} as unknown as Plugin["rules"];

/** `recommended` turns every rule on for TypeScript files. They need typescript-eslint's type information. */
export const configs: { recommended: Config } = {
  recommended: {
    name: "ruby-collections/recommended",
    files: ["**/*.{ts,tsx,mts,cts}"],
    plugins: {},
    rules: Object.fromEntries(Object.keys(rules).map((name) => [`ruby-collections/${name}`, "error"])),
  },
};

const plugin: Plugin & { configs: typeof configs } = { meta, rules, configs };

// The same object, since ESLint refuses two plugins under one name.
configs.recommended.plugins["ruby-collections"] = plugin;

export default plugin;
