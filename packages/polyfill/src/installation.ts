import { apply, labelOf, type Patch, undoingOf } from "./patch.js";

/**
 * What `install` did, and the way back.
 *
 * @example
 * import { install, type Installation } from "ruby-collections/polyfill/install";
 * const patches: Installation = install({ only: ["Array#fetch"] });
 * patches.uninstall();
 */
export interface Installation extends Disposed {
  /** The methods added, named as `"Array#fetch"`. */
  readonly installed: readonly string[];
  /** The methods left out because their names were taken. */
  readonly skipped: readonly string[];
  /** Removes the methods. One stays while an import or another `install` wants it, or if something else has replaced it. */
  uninstall(): void;
}

// Spelt this way, the types also compile where the `lib` setting has no `Symbol.dispose`.
type DisposeKey = SymbolConstructor extends { readonly dispose: infer Key extends symbol } ? Key : never;
type Disposed = Record<DisposeKey, () => void>;

/** Applies patches, and keeps what it takes to undo them. */
export function applyUndoably(patches: Patch[]): Installation {
  const skipped = apply(patches);
  const undoings = patches.map(undoingOf);
  const uninstall = (): void => undoings.splice(0).forEach((undo) => undo());
  return {
    installed: patches.filter((patch) => !skipped.includes(patch)).map(labelOf),
    skipped: skipped.map(labelOf),
    uninstall,
    [Symbol.dispose ?? Symbol.for("Symbol.dispose")]: uninstall,
  } as Installation;
}
