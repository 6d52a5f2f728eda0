export interface Patch {
  owner: { name: string; prototype: object };
  name: string;
  method: object;
}

declare const console: { warn(message: string): void };

/** Set on a method as it is installed, so that another copy of the package does not warn of a clash with it. */
const INSTALLED = Symbol.for("ruby-collections.portable");

const warned = new Set<string>();

export function labelOf({ owner, name }: Patch): string {
  return `${owner.name}#${name}`;
}

/** Hears of each property that is defined, so that it can be taken back. */
type Listener = (target: object, key: PropertyKey, value: unknown) => void;

/** Even a method that looks native counts, since core-js makes its own look so. */
function isForeign({ owner, name }: Patch): boolean {
  const existing: unknown = Object.getOwnPropertyDescriptor(owner.prototype, name)?.value;
  return typeof existing !== "function" || !(INSTALLED in existing);
}

/** The one place where a native prototype is changed. Returns the patches that were left out. */
export function apply(patches: Patch[], listener?: Listener): Patch[] {
  function add(target: object, key: PropertyKey, value: unknown, enumerable = false): boolean {
    const added =
      !Object.hasOwn(target, key) &&
      Reflect.defineProperty(target, key, { value, enumerable, writable: true, configurable: true });
    if (added) listener?.(target, key, value);
    return added;
  }

  const skipped = patches.filter(({ owner: { prototype }, name, method }) => {
    if (!add(prototype, name, method)) return true;
    Reflect.defineProperty(method, INSTALLED, { value: true });
    // Hermes lacks the symbol, and the prototype would gain a property named "undefined".
    if (!Symbol.unscopables) return false;
    // So that inside `with (array)`, a variable called `first` is still found.
    add(prototype, Symbol.unscopables, Object.create(null));
    add(prototype[Symbol.unscopables as never], name, true, true);
    return false;
  });
  warnAbout(skipped);
  return skipped;
}

/** Says once why patches were left out. */
function warnAbout(skipped: Patch[]): void {
  const isNew = (label: string): boolean => !warned.has(label) && !!warned.add(label);
  const isTaken = ({ owner, name }: Patch): boolean => Object.hasOwn(owner.prototype, name);
  if (!skipped.every(isTaken) && isNew("frozen"))
    console.warn("ruby-collections: the polyfill was not installed, because the built-in prototypes are frozen");
  const clashes = skipped.filter(isTaken).filter(isForeign).map(labelOf).filter(isNew);
  if (clashes.length > 0)
    console.warn(`ruby-collections: already defined by other code, and left as it is: ${clashes.join(", ")}`);
}

/** Installs methods that are written in this package. */
export function applyOwn(owner: Patch["owner"], methods: Record<string, object>): void {
  apply(Object.entries(methods).map(([name, method]) => ({ owner, name, method })));
}

/** The named methods of one of our classes. They are the very ones it uses: each looks at its receiver to decide whether to return natives. */
export function patchesFor(
  owner: Patch["owner"],
  { prototype }: { prototype: object },
  names: readonly string[],
): Patch[] {
  return names.map((name) => ({ owner, name, method: prototype[name as never] }));
}
