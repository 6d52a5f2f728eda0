import { lines } from "@ruby-collections/array-ext";
import { ArgumentError } from "@ruby-collections/kernel";
import { brief, checkSize, className, type Stage } from "@ruby-collections/kernel/internal";

interface Decoder {
  readonly encoding: string;
  decode(bytes?: unknown, options?: { stream: boolean }): string;
}

declare const TextDecoder: new (label: string, options: { fatal: true; ignoreBOM: true }) => Decoder;

export function decoderFor(encoding = "utf-8"): Decoder {
  try {
    // Node's name for UTF-16 has no dash.
    return new TextDecoder(encoding.replace(/^utf16/i, "utf-16"), { fatal: true, ignoreBOM: true });
  } catch (cause) {
    throw new ArgumentError(`the encoding option is not one that TextDecoder knows: ${brief(encoding)}`, { cause });
  }
}

/** Plain text in UTF-16 is also valid UTF-8, with a NUL beside each character. */
const LOOKS_LIKE_UTF_16 = /^(?:[^\0]\0){2}|^(?:\0[^\0]){2}/;
const SWAPPED_MARK = "\ufffe";

/** Turns chunks of bytes or text into lists of whole lines. */
export function linesStage(chomp: boolean, encoding: string | undefined): Stage<unknown, string[]> {
  return (emit) => {
    const decoder = decoderFor(encoding);
    let unfinished = "";
    let started = false;

    function refuse(cause?: unknown): never {
      const advice = 'give the right one as the encoding option, such as "utf-16le" or "windows-1252"';
      throw new ArgumentError(`the bytes are not text in ${decoder.encoding}; ${advice}`, { cause });
    }

    function decode(bytes?: unknown): string {
      try {
        return decoder.decode(bytes, { stream: bytes !== undefined });
      } catch (cause) {
        return refuse(cause);
      }
    }

    function textOf(chunk: unknown): string {
      if (typeof chunk === "string") return chunk;
      if (ArrayBuffer.isView(chunk) || chunk instanceof ArrayBuffer) return decode(chunk);
      throw new TypeError(`lines reads chunks of bytes or text, not ${className(chunk)}`);
    }

    function emitLines(text: string): boolean | void {
      if (!started) {
        if (text[0] === SWAPPED_MARK || (encoding === undefined && LOOKS_LIKE_UTF_16.test(text))) refuse();
        text = text.replace(/^\ufeff/, "");
        started = true;
      }
      return emit(lines(text, { chomp }));
    }

    return {
      visit(chunk) {
        const text = textOf(chunk);
        checkSize(unfinished.length + (text.indexOf("\n") + 1 || text.length));
        const end = text.lastIndexOf("\n") + 1;
        if (end === 0) return void (unfinished += text);
        const whole = unfinished + text.slice(0, end);
        unfinished = text.slice(end);
        return emitLines(whole);
      },
      end: () => emitLines(unfinished + decode()),
    };
  };
}
