/** A token of IR. Mutants are made without irsem's own lexer, so that its faults cannot shape the test. */
export interface Word {
  readonly text: string;
  readonly start: number;
  readonly end: number;
  /** The text of the token before. */
  readonly previous: string;
  /** Whether `=` follows. */
  readonly isDefinition: boolean;
}

const token = /;[^\n]*|[%@!$c]?"[^"]*"|[%@!$#^]?[-+\w$.]+:?|\S/g;

/** The tokens of a module, without its comments. */
export function wordsOf(source: string): Word[] {
  const matches = [...source.matchAll(token)].filter(([text]) => !text.startsWith(";"));
  return matches.map(({ 0: text, index }, position) => ({
    text,
    start: index,
    end: index + text.length,
    previous: matches[position - 1]?.[0] ?? "",
    isDefinition: matches[position + 1]?.[0] === "=",
  }));
}
