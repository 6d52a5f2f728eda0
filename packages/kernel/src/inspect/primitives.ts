const ESCAPES = '"\\\n\t\r\f\v\b\x07\x1b#';
const LETTERS = '"\\ntrfvbae#';

function escape(character: string): string {
  const letter = LETTERS[ESCAPES.indexOf(character)];
  const hex = character.codePointAt(0)!.toString(16).toUpperCase();
  return letter ? `\\${letter}` : hex.length > 4 ? `\\u{${hex}}` : `\\u${hex.padStart(4, "0")}`;
}

function quote(text: string): string {
  return `"${text.replace(/["\\\p{Cc}\p{Cn}\p{Cs}\p{Zl}\p{Zp}]|#(?=[{$@])/gu, escape)}"`;
}

function inspectNumber(value: number): string {
  if (Object.is(value, -0)) return "-0.0";
  if (Number.isInteger(value)) return `${Number.isSafeInteger(value) ? value : BigInt(value)}`;
  if (!(Math.abs(value) < 1e-4)) return `${value}`;
  const [digits, exponent] = value.toExponential().split("e-");
  return `${digits.includes(".") ? digits : `${digits}.0`}e-${exponent.padStart(2, "0")}`;
}

export function inspectPrimitive(value: unknown): string {
  if (typeof value === "string") return quote(value);
  if (typeof value === "number") return inspectNumber(value);
  if (typeof value !== "symbol") return `${value ?? "nil"}`;
  const name = value.description ?? "";
  return `:${/^[a-z_]\w*[?!]?$/i.test(name) ? name : quote(name)}`;
}

export function ellipsize(text: string, length: number): string {
  const characters = [...text.slice(0, 2 * length + 1)];
  return characters.length > length ? `${characters.slice(0, length - 3).join("")}...` : text;
}
