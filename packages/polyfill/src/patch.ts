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

/** Even a method that looks native counts, since core-js makes its own look so. */
function isForeign({ owner, name }: Patch): boolean {
  const existing: unknown = Object.getOwnPropertyDescriptor(owner.prototype, name)?.value;
  return typeof existing !== "function" || !(INSTALLED in existing);
}

/** Kept on a method: how many imports and calls of `install` want it, under each of its labels. */
const WANTED = Symbol.for("ruby-collections.wanted");

type Wanted = Record<string, number>;

function wantedAt({ owner, name }: Patch): Wanted | undefined {
  return Object.getOwnPropertyDescriptor(owner.prototype, name)?.value?.[WANTED];
}

function add(target: object, key: PropertyKey, value: unknown, enumerable = false): boolean {
  return (
    !Object.hasOwn(target, key) &&
    Reflect.defineProperty(target, key, { value, enumerable, writable: true, configurable: true })
  );
}

/** The one place where a native prototype gains a method. Returns the patches that were left out. */
export function apply(patches: Patch[]): Patch[] {
  const skipped = patches.filter((patch) => {
    const isAdded = addMethod(patch);
    const wanted = wantedAt(patch);
    if (wanted) wanted[labelOf(patch)] = isAdded ? 1 : wanted[labelOf(patch)] + 1;
    return !isAdded;
  });
  warnAbout(skipped);
  return skipped;
}

function addMethod({ owner: { prototype }, name, method }: Patch): boolean {
  if (!add(prototype, name, method)) return false;
  Reflect.defineProperty(method, INSTALLED, { value: true });
  add(method, WANTED, {});
  // Hermes lacks the symbol, and the prototype would gain a property named "undefined".
  if (!Symbol.unscopables) return true;
  // So that inside `with (array)`, a variable called `first` is still found.
  add(prototype, Symbol.unscopables, Object.create(null));
  add(prototype[Symbol.unscopables as never], name, true, true);
  return true;
}

/** Gives the way to take back a patch that was just applied. The method goes when nobody else wants it. */
export function undoingOf(patch: Patch): () => void {
  const { prototype } = patch.owner;
  const wanted = wantedAt(patch);
  return () => {
    if (!wanted || --wanted[labelOf(patch)] !== 0) return;
    if (wantedAt(patch) === wanted) Reflect.deleteProperty(prototype, patch.name);
    const unscopables: object | undefined = prototype[Symbol.unscopables as never];
    if (!unscopables) return;
    Reflect.deleteProperty(unscopables, patch.name);
    if (Reflect.ownKeys(unscopables).length === 0) Reflect.deleteProperty(prototype, Symbol.unscopables);
  };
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
