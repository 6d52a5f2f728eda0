import js from "@eslint/js";
import { defineConfig, globalIgnores } from "eslint/config";
import { createNodeResolver, importX } from "eslint-plugin-import-x";
import globals from "globals";
import typescript from "typescript-eslint";

/** What each package may import. The order is the one ARCHITECTURE.md draws. */
const LAYERS = {
  kernel: [],
  "array-ext": ["kernel"],
  "hash-ext": ["kernel"],
  core: ["kernel", "array-ext", "hash-ext"],
  range: ["kernel", "core"],
  async: ["kernel", "array-ext", "core"],
  polyfill: ["kernel", "array-ext", "hash-ext", "core", "range"],
};

const TESTS = ["**/*.test.ts", "**/*.test-d.ts"];

function layer([name, allowed]) {
  const entries = allowed.map((other) => `@ruby-collections/${other}(/internal|/shared-types)?$`);
  const message = `${name} may import only its own files${allowed.length > 0 ? ` and the entries of ${allowed.join(", ")}` : ""}.`;
  return {
    files: [`packages/${name}/src/**/*.ts`],
    ignores: TESTS,
    rules: {
      "no-restricted-syntax": [
        "error",
        { selector: "StaticBlock", message: "React Native's preset cannot build this." },
      ],
      "no-restricted-imports": [
        "error",
        {
          patterns: [
            { regex: `^(?!${["\\.", ...entries].join("|")})`, message },
            { regex: "/(src|dist)/", message },
          ],
        },
      ],
    },
  };
}

export default defineConfig(
  globalIgnores(["**/dist", "docs/site", "docs/generated", ".examples-*", ".declarations", "**/.users"]),
  js.configs.recommended,
  typescript.configs.recommended,
  {
    languageOptions: { globals: globals.node },
    rules: {
      "no-eval": "error",
      "no-new-func": "error",
      "@typescript-eslint/no-unused-vars": ["error", { ignoreUsingDeclarations: true, varsIgnorePattern: "^_Unused$" }],
      // `RubyArray.new` is a static method, named as in Ruby.
      "@typescript-eslint/no-misused-new": "off",
      // Mixins are declared as an interface beside the class, often with no members of its own.
      "@typescript-eslint/no-unsafe-declaration-merging": "off",
      "@typescript-eslint/no-empty-object-type": ["error", { allowInterfaces: "with-single-extends" }],
    },
  },
  { files: ["docs/playground/*.js"], languageOptions: { globals: { ...globals.browser, ...globals.worker } } },
  {
    files: ["**/*.cjs"],
    languageOptions: { globals: globals.jest },
    rules: { "@typescript-eslint/no-require-imports": "off" },
  },
  // Each family has an interface that is ready for its next method.
  {
    files: ["packages/core/src/enumerable/*.ts"],
    rules: {
      "@typescript-eslint/no-empty-object-type": ["error", { allowInterfaces: "always" }],
      "@typescript-eslint/no-unused-vars": ["error", { varsIgnorePattern: "^T$" }],
    },
  },
  // A rest parameter for the options that a method refuses would show in its type.
  { files: ["packages/async/src/*.ts"], rules: { "prefer-rest-params": "off" } },
  // The applications show that a user needs none of these.
  {
    files: ["examples/**/*.ts"],
    rules: {
      "@typescript-eslint/consistent-type-assertions": ["error", { assertionStyle: "never" }],
      "@typescript-eslint/no-non-null-assertion": "error",
    },
  },
  { files: TESTS, rules: { "no-sparse-arrays": "off" } },
  Object.entries(LAYERS).map(layer),
  {
    files: ["packages/*/src/**/*.ts"],
    ignores: TESTS,
    plugins: { "import-x": importX },
    settings: {
      "import-x/extensions": [".ts"],
      "import-x/resolver-next": [createNodeResolver({ extensionAlias: { ".js": [".ts"] } })],
    },
    rules: {
      // Imports of types alone are not counted, since nothing is left of them at run time.
      "import-x/no-cycle": ["error", { ignoreExternal: true }],
      "@typescript-eslint/no-import-type-side-effects": "error",
    },
  },
  {
    files: ["packages/eslint-plugin/src/**/*.ts"],
    ignores: TESTS,
    rules: {
      "@typescript-eslint/no-restricted-imports": [
        "error",
        {
          patterns: [
            { regex: "^(?!\\.|node:)", allowTypeImports: true, message: "The plugin has no dependencies at run time." },
          ],
        },
      ],
    },
  },
);
