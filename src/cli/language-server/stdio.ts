// The server's connection on standard input and output, and the end of its process.
import { PassThrough } from "node:stream";
import {
  createMessageConnection,
  ErrorCodes,
  StreamMessageReader,
  StreamMessageWriter,
  type Message,
  type MessageConnection,
  type ResponseMessage,
} from "vscode-languageserver/node";

const clientPollMs = 1000;
/** How long the last messages may take, once the server is to end. */
const farewellMs = 2000;

/** Keeps standard output for the protocol. Whatever else prints gets standard error. */
function takeStandardOutput(): NodeJS.WritableStream {
  const { stdout, stderr } = process;
  stdout.on("error", ({ code, message }: NodeJS.ErrnoException) => {
    // Nobody reads any more, so the client has gone.
    if (code === "EPIPE" || code === "ECONNRESET") process.exit(1);
    stderr.write(`error: cannot write the output: ${message}\n`, () => process.exit(2));
  });
  Object.defineProperty(process, "stdout", { value: stderr });
  return stdout;
}

/** The end of the input counts as an `exit`, which waits its turn behind the messages that came before. */
function takeStandardInput(): NodeJS.ReadableStream {
  const input = new PassThrough();
  const exit = JSON.stringify({ jsonrpc: "2.0", method: "exit" });
  const end = (): void => {
    input.write(`Content-Length: ${exit.length}\r\n\r\n${exit}`);
    // Half a message swallows it.
    setTimeout(() => process.exit(1), farewellMs);
  };
  process.stdin.once("end", end).once("error", end).pipe(input, { end: false });
  return input;
}

class Writer extends StreamMessageWriter {
  lastWrite: Promise<unknown> = Promise.resolve();

  override write(message: Message): Promise<void> {
    const written = super.write(message);
    this.lastWrite = written.catch(() => undefined);
    return written;
  }
}

export function connectStandardStreams(): { connection: MessageConnection; exit: (code: number) => void } {
  const reader = new StreamMessageReader(takeStandardInput());
  const writer = new Writer(takeStandardOutput());
  reader.onError(({ message }) => {
    const error = { code: ErrorCodes.ParseError, message: `cannot read a message: ${message}` };
    const response: ResponseMessage = { jsonrpc: "2.0", id: null, error };
    writer.write(response).catch(() => undefined);
  });
  const exit = (code: number): void => {
    setImmediate(() => void writer.lastWrite.then(() => process.exit(code)));
    setTimeout(() => process.exit(code), farewellMs / 2);
  };
  return { connection: createMessageConnection(reader, writer), exit };
}

export function watchClient(processId: number, onGone: () => void): void {
  setInterval(() => {
    try {
      process.kill(processId, 0);
    } catch (error) {
      // Another user's process refuses the signal, and is alive.
      if ((error as NodeJS.ErrnoException).code === "ESRCH") onGone();
    }
  }, clientPollMs);
}
