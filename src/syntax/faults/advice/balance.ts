import { startsEntity, startsStatement, Token } from "../../lex/vocabulary.js";
import type { Slip } from "./slip.js";

const [openers, closers] = ["([{<", ")]}>"];
/** A longer statement gets no advice, so that a long line with many slips is not read again for each. */
const mostTokens = 400;

/** A missing bracket makes the parser fail somewhere else, at a token that is right in itself. */
export function adviseOnBalance(slip: Slip): string | undefined {
  const open: string[] = [];
  let last = slip.stopsShort ? -1 : 0;
  while (last - slip.first < mostTokens && !slip.endsLine(last) && slip.kind(last + 1) !== Token.LocalDef) last++;
  if (last - slip.first >= mostTokens) return undefined;
  const opensBody = (slip.opening === "define" || slip.expects("define")) && slip.text(last) === "{";
  for (let offset = slip.first; offset <= last - Number(opensBody); offset++) {
    const mark = slip.text(offset);
    if (mark.length !== 1) continue;
    if (openers.includes(mark)) open.push(mark);
    if (!closers.includes(mark)) continue;
    const opener = openers[closers.indexOf(mark)]!;
    if (!open.includes(opener)) return `a \`${mark}\` here has no \`${opener}\` before it`;
    if (open.at(-1) !== opener) return unclosed(open.at(-1)!);
    open.pop();
  }
  const next = slip.kind(last + 1);
  const isOver = opensBody || startsStatement[next] === 1 || startsEntity[next] === 1;
  return open.length > 0 && isOver ? unclosed(open.at(-1)!) : undefined;
}

function unclosed(opener: string): string {
  return `a \`${opener}\` here has no \`${closers[openers.indexOf(opener)]}\` after it`;
}
