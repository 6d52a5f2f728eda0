// These keep old programs compiling when a function gains an overload.

/**
 * `call`, `apply`, `bind` and `Parameters` see only the last overload, so that must take all the `Forms` that were ever
 * last. Declare it as `name<Args extends unknown[] = never>(...args: LastForms<Args, Forms>)`.
 *
 * It also takes what `Parameters` gave, so that a wrapper can pass that on. For any other call it has the wrong number of
 * parameters, and TypeScript then reports the overload before it.
 */
export type LastForms<Args extends unknown[], Forms extends unknown[]> = [Args] extends [never]
  ? []
  : unknown[] extends Args
    ? Forms
    : [Args, Required<Forms>] extends [Forms, Args]
      ? Args
      : Args["length"] extends Forms["length"]
        ? []
        : Forms;

/**
 * `Loose` while TypeScript checks a subclass's override of an overloaded method, and otherwise `Exact`. `Erased` is a type
 * parameter that defaults to `never`, and that no call infers. The check puts `any` in its place.
 */
export type InOverride<Erased, Loose, Exact> = 0 extends 1 & Erased ? Loose : Exact;
