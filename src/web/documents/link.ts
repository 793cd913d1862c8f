// A program in the `#` part of an address, which a browser sends to no server: JSON, compressed with zlib, in base64url.
import { fromLatin1, latin1Of } from "../../source/bytes.js";
import { withUniformLineEnds } from "./file-text.js";
import { mostBytes, readProgram, Refusal, tooLarge, type Program } from "./program.js";

const prefix = "#ir=";

/** Firefox opens no address of more than 1 MiB. */
const longestLink = 1_000_000;

/** JSON takes two characters for a quote, a backslash or a line end. */
const mostJsonBytes = 2 * mostBytes;

/** Deflate shrinks data a thousandfold at most, so a piece of this size never inflates to much. */
const pieceBytes = 4096;

export function isProgramLink(hash: string): boolean {
  return hash.startsWith(prefix);
}

/** @throws Refusal */
export async function encodeLink({ name, text, llvmVersion, fragment, stdin }: Program): Promise<string> {
  const json = new Blob([JSON.stringify({ name, text, llvmVersion, fragment, stdin })]);
  const packed = await new Response(json.stream().pipeThrough(new CompressionStream("deflate"))).arrayBuffer();
  const base64 = btoa(latin1Of(new Uint8Array(packed)));
  if (base64.length > longestLink || json.size > mostJsonBytes) {
    throw new Refusal("This text is too long for a link. Download it, and send the file.");
  }
  return prefix + base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

async function inflate(packed: Uint8Array): Promise<string> {
  let offset = 0;
  const pieces = new ReadableStream({
    pull(controller): void {
      if (offset >= packed.length) controller.close();
      else controller.enqueue(packed.subarray(offset, (offset += pieceBytes)));
    },
  });
  const reader = pieces.pipeThrough<Uint8Array>(new DecompressionStream("deflate")).getReader();
  const decoder = new TextDecoder("utf-8", { fatal: true });
  let [text, size] = ["", 0];
  for (let piece = await reader.read(); !piece.done; piece = await reader.read()) {
    if ((size += piece.value.length) > mostJsonBytes) {
      await reader.cancel();
      throw tooLarge("The text in this link");
    }
    text += decoder.decode(piece.value, { stream: true });
  }
  return text;
}

/** @throws Refusal */
export async function decodeLink(hash: string): Promise<Program> {
  let program: Program | undefined;
  try {
    const base64 = hash.slice(prefix.length).replaceAll("-", "+").replaceAll("_", "/");
    program = readProgram(JSON.parse(await inflate(fromLatin1(atob(base64)))));
  } catch (error) {
    if (error instanceof Refusal) throw error;
  }
  if (!program) throw new Refusal("This link is damaged. It may have been cut short when it was copied or sent.");
  if (program.text.length + program.stdin.length > mostBytes) throw tooLarge("The text in this link");
  return { ...program, text: withUniformLineEnds(program.text).text };
}
