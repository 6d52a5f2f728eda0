import { checkSize } from "@ruby-collections/kernel/internal";

/** A buffer of bytes that grows. */
export class Output {
  bytes = new Uint8Array(64);
  length = 0;

  /** Cuts the output, or pads it with zeros. */
  resize(length: number): void {
    if (checkSize(length) > this.bytes.length) {
      const grown = new Uint8Array(Math.max(length, this.bytes.length * 2));
      grown.set(this.bytes);
      this.bytes = grown;
    }
    if (length < this.length) this.bytes.fill(0, length, this.length);
    this.length = length;
  }

  write(bytes: ArrayLike<number>): void {
    const start = this.length;
    this.resize(start + bytes.length);
    this.bytes.set(bytes, start);
  }

  ascii(text: string): void {
    const start = this.length;
    this.resize(start + text.length);
    for (let i = 0; i < text.length; i++) this.bytes[start + i] = text.charCodeAt(i);
  }
}
