import { ArgumentError } from "@ruby-collections/kernel";
import { className, isObject, type Stage } from "@ruby-collections/kernel/internal";
import { failing, type Reader } from "../reading/reader.js";
import { isPromised, isUnderWay } from "../sources/kinds.js";
import { Cutter } from "./cutter.js";
import { type Decoded, Decoder } from "./decoder.js";

/** `instanceof` would miss one from another realm, as under Jest. */
const isArrayBuffer = (value: unknown): value is ArrayBuffer =>
  isObject(value) && (value as ArrayBuffer)[Symbol.toStringTag] === "ArrayBuffer";

/** A whole text, or whole bytes, are one chunk. `null` is the body of a response that has none. */
export function chunksOf(source: unknown): unknown {
  if (isPromised(source)) return isUnderWay(source) ? source.then(chunksOf) : source;
  if (source === null) return [];
  return typeof source === "string" || ArrayBuffer.isView(source) || isArrayBuffer(source) ? [source] : source;
}

function bytesOf(chunk: unknown): Uint8Array {
  if (ArrayBuffer.isView(chunk)) return new Uint8Array(chunk.buffer, chunk.byteOffset, chunk.byteLength);
  if (isArrayBuffer(chunk)) return new Uint8Array(chunk);
  throw new TypeError(`lines reads chunks of bytes or text, not ${className(chunk)}`);
}

/** Turns each chunk of bytes or text into a reader of the lines that it completes. */
export function linesStage(
  separator: string | null,
  chomp: boolean,
  encoding?: string,
): Stage<unknown, Reader<string>> {
  return (emit) => {
    const cutter = new Cutter(separator, chomp);
    let decoder: Decoder | undefined;
    let isAtStart = true;
    let count = 0;

    function emitLines({ text, invalid }: Decoded): boolean {
      const lines = cutter.cut(isAtStart ? text.replace(/^\ufeff/, "") : text);
      isAtStart &&= text === "";
      count += lines.length;
      emit(lines.values());
      if (!invalid) return false;
      const advice = 'give the right one as the encoding option, such as "utf-16le" or "windows-1252"';
      const message = `the bytes are not text in ${decoder!.encoding} (line ${count + 1}); ${advice}`;
      emit(failing(new ArgumentError(message, invalid)));
      return true;
    }

    return {
      visit(chunk) {
        if (typeof chunk === "string") return emitLines({ text: chunk });
        const bytes = bytesOf(chunk);
        return emitLines((decoder ??= new Decoder(encoding, !!separator?.includes("\0"))).decode(bytes));
      },
      end: () => (decoder && emitLines(decoder.finish())) || emit(cutter.finish().values()),
    };
  };
}
