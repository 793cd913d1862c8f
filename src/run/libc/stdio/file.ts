import { fromLatin1 } from "../../../source/bytes.js";
import type { Runtime } from "../../library/interface.js";
import { setErrno } from "../errno.js";

export const endOfFile = -1;

/** What `scanf` reads from. */
export interface ByteSource {
  /** The next byte, which stays unread, or `endOfFile`. */
  peek(): number;
  take(): number;
}

const mostPutBack = 2 ** 20;

/** One of the three standard streams. Output is not held back, so `fflush` has nothing to do. */
export class StandardFile implements ByteSource {
  isOpen = true;
  hasEnded = false;
  hasFailed = false;
  private buffer: Uint8Array = new Uint8Array(0);
  private position = 0;
  private readonly putBack: number[] = [];

  constructor(
    private readonly runtime: Runtime,
    readonly name: "stdin" | "stdout" | "stderr",
    readonly descriptor: number,
  ) {}

  /** @param data a string has one character for each byte */
  write(data: string | Uint8Array): boolean {
    if (!this.isOpen || this.name === "stdin") return this.fail();
    if (data.length > 0) this.runtime.streams.write(this.name, typeof data === "string" ? fromLatin1(data) : data);
    return true;
  }

  peek(): number {
    if (this.putBack.length > 0) return this.putBack.at(-1)!;
    return this.position < this.buffer.length || this.refill() ? this.buffer[this.position]! : endOfFile;
  }

  take(): number {
    const byte = this.peek();
    if (this.putBack.pop() === undefined && byte !== endOfFile) this.position++;
    return byte;
  }

  /** Up to `longest` bytes, and none after the byte `last`. */
  takeText(longest: number, last?: number): string {
    let text = "";
    for (
      let byte;
      text.length < longest && (byte === undefined || byte !== last) && (byte = this.take()) !== endOfFile;
    ) {
      text += String.fromCharCode(byte);
    }
    return text;
  }

  /** How many bytes can be taken without waiting for more input. */
  get waiting(): number {
    return this.putBack.length + this.buffer.length - this.position;
  }

  /** False once too many bytes wait, as C allows. */
  unread(byte: number): boolean {
    if (this.putBack.length >= mostPutBack) return false;
    this.putBack.push(byte);
    this.hasEnded = false;
    return true;
  }

  private refill(): boolean {
    if (!this.isOpen || this.name !== "stdin") return this.fail();
    if (this.hasEnded) return false;
    [this.buffer, this.position] = [this.runtime.streams.read(), 0];
    this.hasEnded = this.buffer.length === 0;
    return !this.hasEnded;
  }

  private fail(): false {
    this.hasFailed = true;
    setErrno(this.runtime, "EBADF");
    return false;
  }
}
