// Each is matched against `call: error`. "Generic code", in docs/guides/types.md, has the same cases for users.

/** These make no sense on the data that the wrappers are given. The functions of the same names are called. */
export const NOT_CALLED = [
  /^R\.defineValue:/,
  /^list\.(transpose|pack|abbrev):/,
  /^hash\.(modify|inOrderOf):/,
  /^(record|span)\.(pluck|pick|minimum|maximum|inOrderOf|sole):/,
  // A record refuses these by design, since they could remove or retype a required field.
  /^record\.(rbDelete|shift|slice!|deleteIf|keepIf|assertValidKeys|\w+Bang):/,
];

export const CANNOT_COMPILE = [
  // A `T` may narrow any field of its constraint, so only a `Partial<T>` may be written into it.
  /^(H\.\w*([mM]ergeBang|update)\(row,|record\.\w*([mM]ergeBang|update)\() ?(table|\{|\()/,
  // For the same reason, a constant may not be one of a generic record's values.
  /^record\.(hasValue|key|rassoc|sum|grepV?)\(/,
  // The constraint must say that the values have an order.
  /^R\.(range|interval|upto|downto)\(row/,
];

/** These compile, and their result is wider than it is on the constraint. */
export const WIDER = [
  // A `T` may have more fields than its constraint, so any one value of it is only a `T[keyof T]`, as in lodash.
  /ValueOf<(Partial<)?T>|ValueOf<T, (KeyOf<T>|"tag")>|EntryOf<T>|Fresh<\[(T|Partial<T>)|^H\.\w+\(map, partial|^H\.deepMerge\(row, map/,
  // Which fields stay depends on `T`, so all are optional.
  /^(H|record)\.compact\(|^\w\.deepCompact\(row|^(H\.\w+\(row|record\.\w+\()\): Type '(RubyRecord<)?Sliced/,
  // These depend on what `T` holds at every depth, or on whether it is an array.
  /deepTransform|^record\.deepDup|assoc\(.*Extract<|flatten(Bang)?\(.*amount|^A\.chain\(text/,
];
