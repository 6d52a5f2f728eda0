// The `u` flag makes a RegExp read whole characters. It also forbids some loose syntax, which is put strictly here.

/** An escape that the flag allows, and that is longer than one character. */
const LONG_ESCAPE = String.raw`\\(?:[pPu]\{[^}]*\}|u[\da-fA-F]{4}|x[\da-fA-F]{2}|c[a-zA-Z]|k<[^>]*>)`;

/** A long escape, an octal one, any other, a whole class, a count such as `{2,}`, or a bracket that stands alone. */
const TOKEN = new RegExp(
  String.raw`${LONG_ESCAPE}|\\0[0-7]{1,2}|\\[^]|\[(?:\\[^]|[^\]\\])*\]|\{\d+,?\d*\}|[\]{}]`,
  "gu",
);

/** In a class, a dash beside `\w` or its like cannot make a range. */
const IN_CLASS = new RegExp(
  String.raw`${LONG_ESCAPE}|\\0[0-7]{1,2}|\\[^]|(?<=[^\\]\\[dsw]|^\\[dsw])-|-(?=\\[dsw])`,
  "giu",
);

export function respelt(source: string): string {
  return source.replace(TOKEN, (token) =>
    token[0] === "[" ? `[${token.slice(1, -1).replace(IN_CLASS, strictly)}]` : strictly(token),
  );
}

function strictly(token: string): string {
  const text = token.replace(/^\\/, "");
  if (/^0\d/.test(text)) return byNumber(parseInt(text, 8));
  const isLiteral = [...text].length === 1 && !/[\dbBdDsSwWfnrtv]/.test(text);
  return isLiteral ? byNumber(text.codePointAt(0)!) : token;
}

function byNumber(codePoint: number): string {
  return `\\u{${codePoint.toString(16)}}`;
}
