const SHAPE = /^[_$]{0,2}\p{L}[\p{L}_-]*(?:(?<=\p{L})\d[\p{L}_-]*)?$/u;
const WORD = /\p{Lu}+(?!\p{Ll})|\p{Lu}?\p{Ll}+/gu;

/**
 * Tells whether a key is spelt like a name that a programmer chose, such as `max_conn`, `S3_BUCKET` or `content-type`. Any
 * other stored key may be someone's address, id or token, and must stay out of errors.
 */
export function isFieldName(key: string): boolean {
  if (!SHAPE.test(key) || /[b-df-hj-np-tv-xz]{8}/i.test(key)) return false;
  // Random letters fall into one long word, or into many short ones.
  const words = key.match(WORD) ?? [];
  return words.every(({ length }) => length <= 15) && (words.length <= 3 || words.join("").length >= 3 * words.length);
}
