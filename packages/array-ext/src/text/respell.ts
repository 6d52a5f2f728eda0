// The `u` flag makes a RegExp read whole characters. It also forbids some loose syntax, which is put strictly here.

const IN_PATTERN =
  // An escape, a whole class, a count such as `{2,}`, or a bracket that stands alone.
  /\\(?:[pPu]\{[^}]*\}|u[\da-fA-F]{4}|x[\da-fA-F]{2}|c[a-zA-Z]|k<[^>]*>|0[0-7]{1,2}|[^])|\[(?:\\[^]|[^\]\\])*\]|\{\d+,?\d*\}|[\]{}]/gu;

/** In a class, a dash beside `\w` or its like cannot make a range. */
const LOOSE_DASH = /(\\[dsw])-|-(?=\\[dsw])|\\[^]/gi;

export function respelt(source: string): string {
  return source.replace(IN_PATTERN, (token) =>
    token[0] === "[" ? `[${respeltClass(token.slice(1, -1))}]` : strictly(token),
  );
}

function respeltClass(members: string): string {
  const escaped = members.replace(LOOSE_DASH, (found, before = "") =>
    before || found === "-" ? `${before}\\-` : found,
  );
  return escaped.replace(IN_PATTERN, (token) => (token[0] === "\\" ? strictly(token) : token));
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
