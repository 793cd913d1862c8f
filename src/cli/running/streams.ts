// The process's standard streams as a program's. The interpreter does not wait for events, so they block.
import { readSync, writeSync } from "node:fs";
import type { Streams } from "../../run/library/interface.js";
import { CommandError, reasonOf } from "../failure.js";

const bufferSize = 2 ** 16;
const retryMilliseconds = 5;

/** Nothing reads the output any more, as after `| head`. */
export class BrokenPipe extends Error {}

/** Another process may have made a shared pipe or terminal non-blocking. */
function retrying(transfer: () => number): number {
  for (;;) {
    try {
      return transfer();
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== "EAGAIN") throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, retryMilliseconds);
    }
  }
}

/** Both outputs pass through one buffer, so that they keep their order. */
export class ProcessStreams implements Streams {
  private readonly buffer = new Uint8Array(bufferSize);
  private length = 0;
  private descriptor = 1;

  /** @param whileWaiting wraps a read that may wait for a person */
  constructor(private readonly whileWaiting: (read: () => number) => number) {}

  read(): Uint8Array {
    this.flush();
    const bytes = new Uint8Array(bufferSize);
    try {
      return bytes.subarray(
        0,
        this.whileWaiting(() => retrying(() => readSync(0, bytes))),
      );
    } catch {
      // To a C program, input that is closed or cannot be read has ended.
      return new Uint8Array(0);
    }
  }

  write(stream: "stdout" | "stderr", bytes: Uint8Array): void {
    const descriptor = stream === "stdout" ? 1 : 2;
    if (descriptor !== this.descriptor || this.length + bytes.length > bufferSize) this.flush();
    this.descriptor = descriptor;
    if (bytes.length > bufferSize) return this.send(bytes);
    this.buffer.set(bytes, this.length);
    this.length += bytes.length;
  }

  flush(): void {
    const pending = this.buffer.subarray(0, this.length);
    this.length = 0;
    this.send(pending);
  }

  private send(bytes: Uint8Array): void {
    try {
      for (let sent = 0; sent < bytes.length;) sent += retrying(() => writeSync(this.descriptor, bytes, sent));
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code === "EPIPE") throw new BrokenPipe();
      throw new CommandError(`cannot write the output: ${reasonOf(error)}`);
    }
  }
}
