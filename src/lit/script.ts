// Reads the `RUN` lines of a lit test as commands. Nothing is ever run.
import { containsText, findText, latin1Of } from "../source/bytes.js";
import { LimitError, maxLitCommand } from "../source/limits.js";
import { startOfBlanks } from "../source/own-lines.js";
import { endOfLine } from "../syntax/lex/characters.js";
import { Definitions } from "./definitions.js";

export interface Command {
  /** Without its folder, a leading `%` and a version, so that `%llvm-as-19` is `llvm-as`. */
  readonly tool: string;
  /** Its other words, without the names of the files that it writes. */
  readonly words: readonly string[];
  /** Whether it stands under `not`. */
  readonly mustFail: boolean;
  /** Whether it reads the output of the command before it. */
  readonly isPiped: boolean;
  /** Whether it hands on its complaints and nothing else. */
  readonly pipesOnlyErrors: boolean;
}

export interface Script {
  readonly commands: readonly Command[];
  /** Whether the test as a whole is marked as failing, on some target at least. */
  readonly hasXfail: boolean;
}

interface Directive {
  readonly keyword: string;
  readonly start: number;
  readonly text: string;
}

const keywords = ["RUN:", "DEFINE:", "REDEFINE:", "XFAIL:", "END."];

/** Only at the start of a comment: the same word in a string or in prose is no directive. */
function startsComment(text: Uint8Array, offset: number): boolean {
  let start = startOfBlanks(text, offset);
  while (start > 0 && ";#/".includes(String.fromCharCode(text[start - 1]!))) start = startOfBlanks(text, start - 1);
  return start === 0 || "\r\n".includes(String.fromCharCode(text[start - 1]!));
}

function directivesOf(text: Uint8Array): Directive[] {
  const directives: Directive[] = [];
  for (const keyword of keywords) {
    for (let start = findText(text, keyword); start >= 0; start = findText(text, keyword, start + 1)) {
      if (!startsComment(text, start)) continue;
      const end = Math.min(endOfLine(text, start), start + 2 * maxLitCommand);
      directives.push({ keyword, start, text: latin1Of(text, start + keyword.length, end).trim() });
    }
  }
  return directives.sort((left, right) => left.start - right.start);
}

/** An operator, a redirection, or a word. The braces of lit's `%if` part commands as `;` does. */
const token = /\|\||&&|%\{(?![\w:/-]+\})|%\}|[|;()<]|[\d&]?>>?(?:&\d)?|(?:"[^"]*"|'[^']*'|(?!%\})[^\s|&;()<>"'])+/g;
const separator = /^(?:\|\||&&|%\{|%\}|[|;()])$/;
const beforeOutputFile = /^(?:-o|[\d&]?>>?)$/;
/** lit's other spellings of `%s`, with forward slashes or with links resolved. */
const otherSpelling = /^%(?:\/s|\{\/?s:real\})$/;
const prefix = /^(?:not|!|--crash|env|\w+=.*)$/;

function commandOf(all: readonly string[], isPiped: boolean): Command[] {
  const words = all
    .filter((word, index) => !/^[\d&]?>/.test(word) && !beforeOutputFile.test(all[index - 1] ?? "") && word !== "-o")
    .map((word) => word.replace(/["']/g, "").replace(otherSpelling, "%s"));
  const start = words.findIndex((word) => !prefix.test(word));
  if (start < 0) return [];
  const negations = words.slice(0, start).filter((word) => word === "not" || word === "!");
  const name = words[start]!.slice(words[start]!.lastIndexOf("/") + 1);
  const tool = name.replace(/^%\{?|(?:-\d+)?(?:\.exe)?\}?$/g, "");
  const pipesOnlyErrors = all.includes("2>&1") && all.some((word) => /^--?disable-output$/.test(word));
  return [{ tool, words: words.slice(start + 1), mustFail: negations.length % 2 === 1, isPiped, pipesOnlyErrors }];
}

function* commandsOf(line: string): Iterable<Command> {
  let words: string[] = [];
  let isPiped = false;
  for (const word of [...(line.match(token) ?? []), ";"]) {
    if (separator.test(word)) {
      yield* commandOf(words, isPiped);
      [words, isPiped] = [[], word === "|"];
    } else {
      words.push(word);
    }
  }
}

/** The values of an option, be it written `-name=value` or `--name value`. */
export function valuesOf({ words }: Command, name: string): string[] {
  return words.flatMap((word, index) => {
    const option = /^--?(.*)/s.exec(word)?.[1];
    if (option === name) return words[index + 1] ?? [];
    return option?.startsWith(`${name}=`) ? option.slice(name.length + 1) : [];
  });
}

function withinLimit(line: string, offset: number): string {
  if (line.length <= maxLitCommand) return line;
  throw new LimitError(`a command of the lit test is longer than ${maxLitCommand / 2 ** 20} MiB`, offset);
}

/** Undefined for a file with no `RUN` line. @throws LimitError */
export function readScript(text: Uint8Array): Script | undefined {
  if (!containsText(text, "RUN:")) return undefined;
  const commands: Command[] = [];
  const definitions = new Definitions();
  let hasXfail = false;
  let continued = "";
  for (const { keyword, start, text: rest } of directivesOf(text)) {
    if (keyword === "END." && rest === "") break;
    if (keyword === "XFAIL:" || keyword === "END.") {
      hasXfail ||= keyword === "XFAIL:";
    } else if (rest.endsWith("\\")) {
      continued = withinLimit(`${continued}${rest.slice(0, -1)} `, start);
    } else {
      const line = withinLimit(continued + rest, start);
      continued = "";
      const definition = keyword === "RUN:" ? undefined : /^(%\{[\w:-]+\})\s*=(.*)/s.exec(line);
      if (definition) definitions.define(definition[1]!, definition[2]!.trim());
      if (keyword !== "RUN:") continue;
      for (const command of commandsOf(withinLimit(definitions.substitute(line, start), start))) commands.push(command);
    }
  }
  return commands.length > 0 ? { commands, hasXfail } : undefined;
}
