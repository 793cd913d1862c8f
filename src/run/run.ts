// The library's `run`, once its arguments are known to be right.
import { toBytes } from "../source/bytes.js";
import type { ProgramFile } from "./checked-file.js";
import { LimitReached } from "./endings.js";
import { exactDecoder, hostFunction } from "./host.js";
import type { Streams } from "./library/interface.js";
import { defaultLimits } from "./outcomes.js";
import type { ProgramOptions, RunResult } from "./public.js";
import { openSession } from "./session.js";

/** The longest string that every engine can hold is not much longer. */
const mostOutput = 2 ** 28;

/** The caller's streams, and in their place strings. */
class CallerStreams implements Streams {
  private readonly texts = { stdout: "", stderr: "" };
  private readonly decoders = { stdout: exactDecoder(), stderr: exactDecoder() };
  private collected = 0;
  private input: NonNullable<ProgramOptions["stdin"]>;

  constructor(
    private readonly options: ProgramOptions,
    private readonly mostCollected: number,
  ) {
    this.input = options.stdin ?? "";
  }

  read(): Uint8Array {
    const { input } = this;
    if (typeof input === "function") return toBytes(input() ?? "");
    this.input = "";
    return toBytes(input);
  }

  write(stream: "stdout" | "stderr", bytes: Uint8Array): void {
    const listener = this.options[stream];
    if (listener) return listener(bytes);
    if ((this.collected += bytes.length) > this.mostCollected) throw new LimitReached("memory");
    this.texts[stream] += this.decoders[stream].decode(bytes, { stream: true });
  }

  textOf(stream: "stdout" | "stderr"): string {
    return this.texts[stream] + this.decoders[stream].decode();
  }
}

export function runFiles(files: readonly ProgramFile[], options: ProgramOptions): RunResult {
  const { args = [], functions = {}, maxSteps, trace } = options;
  const maxMemory = (options.maxMemory ?? defaultLimits.megabytes) * 2 ** 20;
  const streams = new CallerStreams(options, Math.min(maxMemory, mostOutput));
  const session = openSession(files, {
    args: [files[0]!.path, ...args],
    functions: new Map(Object.entries(functions).map(([name, body]) => [name, hostFunction(body)])),
    streams,
    maxSteps,
    maxMemory,
    trace: trace && { level: trace, write: (line) => streams.write("stderr", toBytes(`${line}\n`)) },
  });
  let result = session.advance();
  while (!result) result = session.advance();
  return { ...result, stdout: streams.textOf("stdout"), stderr: streams.textOf("stderr") };
}
