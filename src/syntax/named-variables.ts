import type { FunctionValue, GlobalValue } from "../ir/globals.js";
import { Byte } from "../source/byte.js";
import { Token } from "./lex/vocabulary.js";
import type { ParseState } from "./parse-state.js";

/** See `Module.findUsersOfVariables`. It reads the name after each `@` of the bodies, and nothing else. */
export function findUsersOfVariables(
  { source, tokens, lexer }: ParseState,
  globals: readonly GlobalValue[],
): Map<GlobalValue, FunctionValue[]> {
  const users = new Map<GlobalValue, FunctionValue[]>();
  let at = 0;
  for (const global of globals) {
    if (global.kind !== "function" || !global.bodySpan || at < 0) continue;
    const { start, end } = global.bodySpan;
    if (at < start) at = source.indexOf(Byte.At, start);
    for (; at >= 0 && at < end; at = source.indexOf(Byte.At, at + 1)) {
      tokens.length = 0;
      lexer.reader.read(at);
      const named = tokens.kind(0) === Token.Global ? tokens.name(0).global : undefined;
      if (named?.kind !== "variable") continue;
      const known = users.get(named);
      if (!known) users.set(named, [global]);
      else if (known.at(-1) !== global) known.push(global);
    }
  }
  return users;
}
