import { ellipsize } from "../inspect/primitives.js";
import { className } from "../values/kinds.js";

/** A small cousin of `inspect`, which would double the size of a bundle that only digs. */
export function formatKey(key: unknown, nested?: unknown): string {
  const text =
    typeof key === "string"
      ? JSON.stringify(key.slice(0, 130))
      : Array.isArray(key) && !nested
        ? `[${key
            .slice(0, 30)
            .map((part) => formatKey(part, true))
            .join(", ")}]`
        : Object(key) === key
          ? `#<${className(key)}>`
          : String(key ?? "nil");
  return ellipsize(text, 65);
}

/** Writes a path as it would be typed: `a.b[0]["odd key"]`. A long one keeps its end, where the failure is. */
export function formatPath(path: readonly unknown[]): string {
  const steps = path.map((key) =>
    typeof key === "string" && /^[a-z_$][\w$]{0,64}$/i.test(key) ? `.${key}` : `[${formatKey(key)}]`,
  );
  const text = steps.join("").replace(/^\./, "");
  return text.length > 200 ? `...${text.slice(-197)}` : text;
}
