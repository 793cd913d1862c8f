import { Byte } from "../../source/byte.js";
import { fromUtf8, latin1Of } from "../../source/bytes.js";
import { LimitError, maxTextBytes } from "../../source/limits.js";

/** Windows PowerShell's `2>` writes UTF-16. */
async function* inUtf8(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  let decoder: InstanceType<typeof TextDecoder> | null | undefined;
  for await (const chunk of chunks) {
    if (decoder === undefined) decoder = chunk[0] === 0xff && chunk[1] === 0xfe ? new TextDecoder("utf-16le") : null;
    yield decoder ? fromUtf8(decoder.decode(chunk, { stream: true })) : chunk;
  }
}

/**
 * Calls `take` with each line, one character per byte. Returns what follows the last line's end.
 * @throws LimitError
 */
export async function readLines(chunks: AsyncIterable<Uint8Array>, take: (line: string) => void): Promise<string> {
  let open = "";
  for await (const chunk of inUtf8(chunks)) {
    if (open.length + chunk.length > maxTextBytes) throw new LimitError("one of its lines holds 512 MiB or more", 0);
    let start = 0;
    for (let end; (end = chunk.indexOf(Byte.LineFeed, start)) >= 0; start = end + 1) {
      const line = open + latin1Of(chunk, start, end);
      open = "";
      if (line.includes("\r")) line.replace(/\r$/, "").split("\r").forEach(take);
      else take(line);
    }
    open += latin1Of(chunk, start);
  }
  return open;
}
