// Runs a text's `@main`, on a worker.
import type { Checker } from "../../engine/checker.js";
import { diagnose } from "../../engine/diagnose.js";
import type { Diagnostic } from "../../engine/diagnostic.js";
import { ParseError } from "../../model/index.js";
import { exactDecoder } from "../../run/host.js";
import type { Streams } from "../../run/library/interface.js";
import { defaultLimits, type Outcome } from "../../run/outcomes.js";
import { openSession, type Session } from "../../run/session.js";
import { fromUtf8 } from "../../source/bytes.js";
import { inEditorColumns } from "../checking/check-job.js";

export interface ProgramInput {
  readonly stdin?: string | undefined;
  readonly args?: readonly string[] | undefined;
}

export interface Output {
  readonly stream: "stdout" | "stderr";
  readonly text: string;
}

export interface Ran {
  readonly outcome: Outcome;
  readonly exitCode: number;
  /** What the run has found, and a check has not. */
  readonly diagnostics: readonly Diagnostic[];
  readonly isOutputCut: boolean;
}

interface Watcher {
  readonly isStopped: () => boolean;
  readonly onOutput: (output: Output[]) => void;
}

/** In bytes. A loop that prints would otherwise flood the editor. */
export const mostOutput = 2 ** 20;

/** Short enough for output and a stop to seem immediate. */
const sliceMs = 50;

class GatheredStreams implements Streams {
  written = 0;
  private readonly decoders = { stdout: exactDecoder(), stderr: exactDecoder() };
  private readonly gathered: { stream: Output["stream"]; text: string }[] = [];

  constructor(private input: string) {}

  read(): Uint8Array {
    const bytes = fromUtf8(this.input);
    this.input = "";
    return bytes;
  }

  write(stream: Output["stream"], bytes: Uint8Array): void {
    const room = mostOutput - this.written;
    this.written += bytes.length;
    if (room <= 0) return;
    const text = this.decoders[stream].decode(bytes.subarray(0, room), { stream: true });
    const last = this.gathered.at(-1);
    if (last?.stream === stream) last.text += text;
    else this.gathered.push({ stream, text });
  }

  flushTo({ onOutput }: Watcher): void {
    if (this.gathered.length > 0) onOutput(this.gathered.splice(0));
  }
}

function keyOf({ rule, span, message, notes }: Diagnostic): string {
  return JSON.stringify([rule, span, message, notes]);
}

/** A fragment may pass its check, and still not be a module. */
function openWhole(...[files, options]: Parameters<typeof openSession>): Session {
  try {
    return openSession(files, options);
  } catch (error) {
    if (!(error instanceof ParseError && files[0]!.checker.settings.fragment)) throw error;
    throw new Error("it is only a fragment, and a run needs a whole module", { cause: error });
  }
}

export async function runText(checker: Checker, text: string, input: ProgramInput, watcher: Watcher): Promise<Ran> {
  const [path, bytes] = ["main.ll", fromUtf8(text)];
  const streams = new GatheredStreams(input.stdin ?? "");
  const session = openWhole([{ path, bytes, checker }], {
    args: [path, ...(input.args ?? [])],
    streams,
    maxSteps: undefined,
    maxMemory: defaultLimits.megabytes * 2 ** 20,
    trace: undefined,
  });
  let result = session.advance();
  while (!result) {
    streams.flushTo(watcher);
    await new Promise((resolve) => setTimeout(resolve));
    if (watcher.isStopped()) result = session.interrupt();
    for (const end = performance.now() + sliceMs; !result && performance.now() < end;) result = session.advance();
  }
  streams.flushTo(watcher);
  const { outcome, exitCode } = result;
  const found = result.files[0]!.diagnostics;
  const known = new Set(found.length > 0 ? diagnose(checker.inspect(bytes), checker.severityOf).map(keyOf) : []);
  const added = found.filter((diagnostic) => !known.has(keyOf(diagnostic)));
  return { outcome, exitCode, diagnostics: inEditorColumns(text, added), isOutputCut: streams.written > mostOutput };
}
