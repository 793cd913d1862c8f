import { writeFileSync } from "node:fs";
import { paletteOf, type Palette } from "../report/palette.js";
import { printable } from "../report/printable.js";
import { toBytes } from "../source/bytes.js";
import { cannot, CommandError, reasonOf } from "./failure.js";
import { isConnection } from "./files/files.js";
import { prepareToWrite, writeSafely } from "./files/write.js";

export const colorChoices = ["auto", "always", "never"] as const;

export type ColorChoice = (typeof colorChoices)[number];

export function wantsColor(choice: ColorChoice, isTerminal: boolean, env: NodeJS.ProcessEnv): boolean {
  if (choice !== "auto") return choice === "always";
  if (env.FORCE_COLOR) return env.FORCE_COLOR !== "0" && env.FORCE_COLOR !== "false";
  return isTerminal && !env.NO_COLOR && env.TERM !== "dumb";
}

function isReaderGone(error: unknown): boolean {
  const { code } = error as NodeJS.ErrnoException;
  return code === "EPIPE" || code === "ECONNRESET";
}

const batchLength = 2 ** 16;

/** Where text goes. Pieces are gathered into batches, and a batch waits for the reader to take the last. */
export abstract class Output {
  abstract readonly color: boolean;
  abstract readonly isTerminal: boolean;
  /** Whether the reader has gone, as `head` does. What is written after that is dropped. */
  closed = false;
  private batch = "";

  get palette(): Palette {
    return paletteOf(this.color);
  }

  async write(pieces: Iterable<string>): Promise<void> {
    for (const piece of pieces) {
      if (this.closed) return;
      this.batch += piece;
      if (this.batch.length >= batchLength) await this.flush();
    }
    if (this.isTerminal) await this.flush();
  }

  async writeNow(data: string | Uint8Array): Promise<void> {
    await this.flush();
    if (!this.closed) await this.send(data);
  }

  async flush(): Promise<void> {
    const { batch } = this;
    this.batch = "";
    if (batch !== "" && !this.closed) await this.send(batch);
  }

  protected abstract send(data: string | Uint8Array): Promise<void> | void;
}

export class StreamOutput extends Output {
  readonly isTerminal: boolean;
  readonly color: boolean;
  /** Node's stream for anything else, such as a file, takes a write that falls short for a whole one. */
  private usesStream: boolean | undefined = undefined;

  constructor(
    private readonly stream: NodeJS.WriteStream & { readonly fd: number },
    choice: ColorChoice,
  ) {
    super();
    this.isTerminal = stream.isTTY === true;
    this.color = wantsColor(choice, this.isTerminal, process.env);
    // A failed write is dealt with in its callback.
    stream.on("error", () => undefined);
  }

  protected async send(data: string | Uint8Array): Promise<void> {
    const { stream } = this;
    try {
      this.usesStream ??= this.isTerminal || isConnection(stream.fd);
      if (!this.usesStream) return writeFileSync(stream.fd, data);
      await new Promise<void>((resolve, reject) => stream.write(data, (error) => (error ? reject(error) : resolve())));
    } catch (error) {
      this.closed = true;
      if (!isReaderGone(error)) throw new CommandError(`cannot write the output: ${reasonOf(error)}`);
    }
  }
}

/** Holds a report until it is complete, so that a run which fails leaves the file as it was. */
export class FileOutput extends Output {
  readonly isTerminal = false;
  readonly color = false;
  private readonly chunks: Uint8Array[] = [];

  /** @throws CommandError if the file could not be written */
  constructor(private readonly path: string) {
    super();
    try {
      prepareToWrite(path);
    } catch (error) {
      throw new CommandError(cannot("write", path, error));
    }
  }

  async save(): Promise<void> {
    await this.flush();
    await writeSafely(this.path, this.chunks).catch((error: unknown) => {
      throw new CommandError(cannot("write", this.path, error));
    });
  }

  protected send(data: string | Uint8Array): void {
    this.chunks.push(toBytes(data));
  }
}

/** Standard output and standard error. */
export class Terminal {
  color: ColorChoice = "auto";
  private streams: { out?: Output; err?: Output } = {};

  get out(): Output {
    return (this.streams.out ??= new StreamOutput(process.stdout, this.color));
  }

  get err(): Output {
    return (this.streams.err ??= new StreamOutput(process.stderr, this.color));
  }

  async flush(): Promise<void> {
    await this.streams.out?.flush();
    await this.streams.err?.flush();
  }

  async note(text: string): Promise<void> {
    await this.streams.out?.flush();
    await this.err.writeNow(`${this.err.palette.strong("note")}: ${printable(text)}\n`);
  }

  async complain(error: CommandError): Promise<void> {
    await this.streams.out?.flush();
    await this.err.writeNow(error.draw(this.err.palette));
  }
}
