// The traps that the porting guide lists in tables.
import { linesOf, rowsUnder, textUnder } from "./sections.js";

const HEADINGS = ["Native methods with Ruby's names", "Numbers and strings"];

/** The code that declares the values which the rows use. */
export const TRAP_VALUES = linesOf(textUnder("porting.md", HEADINGS[0]), "ts").join("\n");

export const TABLED_TRAPS = HEADINGS.flatMap((heading) => rowsUnder("porting.md", heading)).map(
  ([ruby, trap, , right, reported], i) => ({
    place: `docs/guides/porting.md: row ${i + 1}`,
    ruby,
    trap,
    right,
    isReported: reported === "yes",
  }),
);
