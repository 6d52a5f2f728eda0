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
  /** Removes what this call added. A method that something else has replaced since is left alone. */
  uninstall(): void;
}

// Spelt this way, the types also compile where the `lib` setting has no `Symbol.dispose`.
type DisposeKey = SymbolConstructor extends { readonly dispose: infer Key extends symbol } ? Key : never;
type Disposed = Record<DisposeKey, () => void>;

export interface Patch {
  owner: { name: string; prototype: object };
  name: string;
  method: object;
}

declare const console: { warn(message: string): void };

/** Marks a method as ours, in whichever copy of the package. Core sets it on the methods that work on a native. */
export const PORTABLE = Symbol.for("ruby-collections.portable");

const warned = new Set<string>();

export function labelOf({ owner, name }: Patch): string {
  return `${owner.name}#${name}`;
}

/** Defines a property unless the name is taken, and records how to take it back. */
function add(target: object, key: PropertyKey, value: unknown, undo: (() => void)[], enumerable = false): boolean {
  if (
    Object.hasOwn(target, key) ||
    !Reflect.defineProperty(target, key, { value, enumerable, writable: true, configurable: true })
  )
    return false;
  undo.push(() => {
    if (Object.getOwnPropertyDescriptor(target, key)?.value === value) Reflect.deleteProperty(target, key);
  });
  return true;
}

function isForeign(existing: unknown): boolean {
  return (
    typeof existing !== "function" ||
    !(PORTABLE in existing || /\[native code\]/.test(Function.prototype.toString.call(existing)))
  );
}

/** The one place where a native prototype is changed. */
export function apply(patches: Patch[]): Installation {
  const installed: string[] = [];
  const skipped: string[] = [];
  const clashes: string[] = [];
  const undo: (() => void)[] = [];

  for (const patch of patches) {
    const { prototype } = patch.owner;
    const label = labelOf(patch);
    if (add(prototype, patch.name, patch.method, undo)) {
      installed.push(label);
      // So that inside `with (array)`, a variable called `first` is still found.
      add(prototype, Symbol.unscopables, Object.create(null), undo);
      add(prototype[Symbol.unscopables as never], patch.name, true, undo, true);
    } else {
      skipped.push(label);
      if (isForeign(Object.getOwnPropertyDescriptor(prototype, patch.name)?.value) && !warned.has(label))
        clashes.push(label);
    }
  }

  for (const label of clashes) warned.add(label);
  if (clashes.length > 0)
    console.warn(`ruby-collections: already defined by other code, and left as it is: ${clashes.join(", ")}`);

  const uninstall = (): void => {
    while (undo.length > 0) undo.pop()!();
  };
  return { installed, skipped, uninstall, [Symbol.dispose ?? Symbol.for("Symbol.dispose")]: uninstall } as Installation;
}

/** Installs methods that are written in this package. */
export function applyOwn(owner: Patch["owner"], methods: Record<string, object>): void {
  apply(
    Object.entries(methods).map(([name, method]) => ({
      owner,
      name,
      method: Object.defineProperty(method, PORTABLE, { value: true }),
    })),
  );
}
