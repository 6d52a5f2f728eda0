import ts from "typescript";

/** A file's `export type *` statements, and the symbols that they pass on. */
export function passedOnBy(source: ts.SourceFile, checker: ts.TypeChecker) {
  const stars = source.statements
    .filter(ts.isExportDeclaration)
    .filter((each) => each.isTypeOnly && !each.exportClause);
  const symbols = stars.flatMap((star) =>
    checker.getExportsOfModule(checker.getSymbolAtLocation(star.moduleSpecifier)),
  );
  return { stars, symbols: new Set(symbols) };
}
