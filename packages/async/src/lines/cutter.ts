import { cutLines } from "@ruby-collections/array-ext/internal";
import { checkSize } from "@ruby-collections/kernel/internal";

/** Cuts text that comes in pieces into the lines that the function `lines` would give for the whole. */
export class Cutter {
  #unfinished = "";
  /** The end of `#unfinished`, where a separator may have begun. Searching all of it again would take quadratic time. */
  #seam = "";
  /** A paragraph is given as soon as it ends, though more of the blank lines after it may be on their way. */
  #afterParagraph = false;

  constructor(
    readonly separator: string | null,
    readonly chomp: boolean,
  ) {}

  /** Gives the lines that this piece completes. */
  cut(piece: string): string[] {
    const { separator } = this;
    const text = this.#afterParagraph ? (this.#takeRest() + piece).replace(/^(?:\r?\n)+/, "") : piece;
    const lines: string[] = [];
    const fresh = this.#seam + text;
    const endsLine = separator === "" ? /\n\r?\n/.test(fresh) : separator !== null && fresh.includes(separator);
    if (endsLine) {
      const whole = this.#takeRest() + text;
      this.#keep(whole.slice(cutLines(whole, separator!, this.chomp, (line) => lines.push(line))));
      checkSize(lines[0]?.length);
    } else this.#keep(text);
    this.#afterParagraph = separator === "" && (endsLine || this.#afterParagraph) && this.#isAtLineStart();
    return lines;
  }

  /** Gives the last line, if it has no ending. */
  finish(): string[] {
    return this.#unfinished === "" ? [] : [this.#unfinished];
  }

  #keep(text: string): void {
    checkSize((this.#unfinished += text).length);
    this.#seam = (this.#seam + text).slice(-(this.separator?.length || 2));
  }

  #takeRest(): string {
    const rest = this.#unfinished;
    this.#unfinished = this.#seam = "";
    return rest;
  }

  #isAtLineStart(): boolean {
    return this.#unfinished === "" || this.#unfinished === "\r";
  }
}
