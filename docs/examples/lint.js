import { Linter } from "eslint";
import typescript from "typescript-eslint";
import ruby from "../../dist/eslint-plugin/index.js";

/** Runs our recommended rules on some files of a TypeScript program, and returns each report with its file. */
export function lint(program, files, settings = {}) {
  const linter = new Linter({ cwd: "/" });
  const languageOptions = { parser: typescript.parser, parserOptions: { programs: [program], tsconfigRootDir: "/" } };
  const config = { ...ruby.configs.recommended, languageOptions, settings: { "ruby-collections": settings } };
  return files.flatMap((file) =>
    linter
      .verify(program.getSourceFile(file).text, config, file)
      .map(({ ruleId, message }) => ({ file, rule: ruleId?.replace("ruby-collections/", "") ?? message })),
  );
}
