import { ArgumentError } from "@ruby-collections/kernel";
import { brief } from "@ruby-collections/kernel/internal";

interface NativeDecoder {
  readonly encoding: string;
  decode(bytes?: Uint8Array, options?: { stream: boolean }): string;
}

declare const TextDecoder:
  (new (label: string, options: { fatal: true; ignoreBOM: true }) => NativeDecoder) | undefined;

/** The text as far as it is valid. `invalid` is set if there was more. */
export interface Decoded {
  text: string;
  invalid?: { cause?: unknown };
}

/** Plain text in UTF-16 is also valid UTF-8, with a NUL beside each character. */
const LOOKS_LIKE_UTF_16 = /^(?:[^\0]\0){2}|^(?:\0[^\0]){2}/;
const SWAPPED_MARK = "\ufffe";
/** No more than this is searched for a bad byte. */
const PIECE = 65_536;
const MORE_TO_COME = { stream: true };

/** Refuses an encoding that is not known, where that can be told. */
export function checkEncoding(encoding: string | undefined): void {
  if (typeof TextDecoder !== "undefined") nativeDecoder(encoding);
}

function nativeDecoder(encoding = "utf-8"): NativeDecoder {
  if (typeof TextDecoder === "undefined")
    throw new TypeError("lines needs the global TextDecoder to read bytes; supply one, or give it strings");
  try {
    // Node's name for UTF-16 has no dash.
    return new TextDecoder(encoding.replace(/^utf16/i, "utf-16"), { fatal: true, ignoreBOM: true });
  } catch (cause) {
    throw new ArgumentError(`the encoding option is not one that TextDecoder knows: ${brief(encoding)}`, { cause });
  }
}

/** Decodes bytes up to the first that is wrong, so that the outcome is the same wherever the chunks are cut. */
export class Decoder {
  readonly #leader: NativeDecoder;
  /** A decoder that fails gives nothing, and forgets where it was. This one is a piece behind, to go over it again. */
  readonly #follower: NativeDecoder;
  readonly #suspectsNuls: boolean;
  /** The first four characters, which can give away a wrong encoding. */
  #head = "";

  constructor(encoding: string | undefined, expectsNuls: boolean) {
    this.#leader = nativeDecoder(encoding);
    this.#follower = nativeDecoder(encoding);
    this.#suspectsNuls = encoding === undefined && !expectsNuls;
  }

  get encoding(): string {
    return this.#leader.encoding;
  }

  decode(bytes: Uint8Array): Decoded {
    let text = "";
    for (let start = 0; start < bytes.length; start += PIECE) {
      const piece = bytes.subarray(start, start + PIECE);
      try {
        text += this.#leader.decode(piece, MORE_TO_COME);
      } catch (cause) {
        return this.#sniffed({ text: text + this.#validStart(piece), invalid: { cause } });
      }
      this.#follower.decode(piece, MORE_TO_COME);
    }
    return this.#sniffed({ text });
  }

  finish(): Decoded {
    try {
      return { text: this.#leader.decode() };
    } catch (cause) {
      return { text: "", invalid: { cause } };
    }
  }

  #validStart(piece: Uint8Array): string {
    let text = "";
    try {
      for (let i = 0; i < piece.length; i++) text += this.#follower.decode(piece.subarray(i, i + 1), MORE_TO_COME);
    } catch {
      // The leader has the error already.
    }
    return text;
  }

  #sniffed(decoded: Decoded): Decoded {
    const seen = this.#head.length;
    this.#head += decoded.text.slice(0, 4 - seen);
    if (this.#head[0] === SWAPPED_MARK) return { text: "", invalid: {} };
    const isSuspect = this.#suspectsNuls && LOOKS_LIKE_UTF_16.test(this.#head);
    return isSuspect ? { text: this.#head.slice(seen, 3), invalid: {} } : decoded;
  }
}
