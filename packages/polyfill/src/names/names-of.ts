/**
 * Ties the names that an entry installs to the interface that declares them: it compiles only if the two agree.
 *
 * The global types cannot simply `Pick` from a list. That would turn each method into a property, which a subclass is
 * not allowed to override with a method.
 */
export function namesOf<Methods>() {
  return <const Names extends readonly (keyof Methods & string)[]>(
    names: Names &
      ([keyof Methods] extends [Names[number]] ? unknown : { missing: Exclude<keyof Methods, Names[number]> }),
  ): readonly string[] => names;
}
