// What a lit test holds, and what its commands expect LLVM to make of that.
import type { Span } from "../../source/span.js";
import { endOfLine } from "../../syntax/lex/characters.js";
import { readScript, type Command } from "./script.js";

/** A module of a test: the whole file, or one part of a `split-file` test. */
export interface TestModule extends Span {
  /** Whether the test expects LLVM to reject it. */
  readonly isRejected: boolean;
  /** Whether the test expects anything to fail on it, which a fix could prevent. */
  readonly isMeantToFail: boolean;
}

export interface LitTest {
  /** Where the first part's separator starts; undefined for a test that is not split. */
  readonly headerEnd: number | undefined;
  readonly modules: readonly TestModule[];
}

interface Part extends Span {
  readonly name: string;
}

/** The tools that read textual IR and fail if it is not valid. */
const llvmTool =
  /^(?:llvm-(?:as|link|extract|diff|reduce|split)|verify-uselistorder|bugpoint|(?:opt|llc|lli|clang)(?:[_+].*)?)$/;
/** These hand the text on, changed or not. */
const filter = /^(?:cat|sed|grep|awk|tr|head|tail)$/;
/** These read the test as text, so their failing says nothing about the IR in it. */
const textTool = /^(?:FileCheck|[ef]?grep|diff|cmp|ls|test)$/;
/** Options that leave the verdict of `llvm-as` and `opt` as it is. */
const neutralOption = /^--?(?:S|f|o=.*|disable-output|verify|(?:p|passes)=verify)?$/;
const lenientOption = /^--?(?:disable-verify|disable-llvm-verifier|allow-incomplete-ir)/;
/** LLVM drops debug info that is not valid with a warning, for which a test of it has to look. */
const droppedDebugInfo = /ignoring (?:invalid debug info|debug info with an invalid version)/;

const wholeFile = "%s";

/** A separator of `split-file` is `//` or any one character, then `--- ` and the name of the part. */
function partsOf(text: Buffer): { parts: Part[]; headerEnd: number | undefined } {
  const separators: (Span & { name: string })[] = [];
  for (let at = text.indexOf("--- "); at >= 0; at = text.indexOf("--- ", at + 1)) {
    const opening = /(?:^|\n)(\/\/|[^\n])$/.exec(
      (at <= 2 ? "" : " ") + text.toString("latin1", Math.max(0, at - 3), at),
    );
    if (!opening) continue;
    const end = text.indexOf("\n", at) + 1 || text.length;
    const name = text.toString("latin1", at + "--- ".length, endOfLine(text, at)).trim();
    separators.push({ start: at - opening[1]!.length, end, name });
  }
  const parts = separators.map(({ name, end }, index) => {
    return { name, start: end, end: separators[index + 1]?.start ?? text.length };
  });
  return { parts, headerEnd: separators[0]?.start };
}

/** The part that a word such as `%t/a.ll` names. `%S` and `%p` are the folder of the test, which holds no parts. */
function partNamedBy(word: string, names: ReadonlyMap<string, unknown>): string | undefined {
  if (/^%[Sp]/.test(word)) return undefined;
  const segments = word.split("/").slice(-8);
  return segments.map((_, index) => segments.slice(index).join("/")).find((name) => names.has(name));
}

/** The commands that read each of the named files, directly or through a filter. */
function readersOf(commands: readonly Command[], names: readonly string[]): Map<string, Command[]> {
  const readers = new Map(names.map((name): [string, Command[]] => [name, []]));
  let piped: readonly string[] = [];
  for (const command of commands) {
    const named = command.words.flatMap((word) => partNamedBy(word, readers) ?? []);
    const read: string[] = [...new Set([...(command.isPiped ? piped : []), ...named])];
    if (!textTool.test(command.tool)) for (const name of read) readers.get(name)!.push(command);
    piped = filter.test(command.tool) ? read : [];
  }
  return readers;
}

function onlyVerifies({ tool, words }: Command): boolean {
  return (
    (tool === "llvm-as" || tool === "opt") && words.every((word) => !word.startsWith("-") || neutralOption.test(word))
  );
}

function isLenient({ words }: Command): boolean {
  return words.some((word) => lenientOption.test(word));
}

/** FileCheck fails on empty input, so a verifier that hands it nothing but complaints has to have some. */
function verifiersThatComplain(commands: readonly Command[]): Set<Command> {
  const needsInput = (next: Command | undefined): boolean =>
    next?.tool === "FileCheck" &&
    next.isPiped &&
    !next.mustFail &&
    !next.words.some((word) => word.endsWith("allow-empty"));
  return new Set(
    commands.filter((one, index) => one.pipesOnlyErrors && onlyVerifies(one) && needsInput(commands[index + 1])),
  );
}

/** `not llc` may be about the back end, so it counts only if no other command needs the module to be valid. */
function expectsRejection(readers: readonly Command[]): boolean {
  const tools = readers.filter(({ tool }) => llvmTool.test(tool));
  const failing = tools.filter(({ mustFail }) => mustFail);
  const needsValid = tools.some((command) => !command.mustFail && !isLenient(command));
  return failing.some(onlyVerifies) || (failing.length > 0 && !needsValid);
}

function looksForDroppedDebugInfo(text: Buffer): boolean {
  const word = "ignoring ";
  for (let at = text.indexOf(word); at >= 0; at = text.indexOf(word, at + 1)) {
    const before = text.toString("latin1", Math.max(0, at - 200), at);
    const check = /(\w+):[^\n]*$/.exec(before.slice(before.lastIndexOf("\n") + 1))?.[1];
    if (check && check !== "NOT" && droppedDebugInfo.test(text.toString("latin1", at, at + 60))) return true;
  }
  return false;
}

/** Undefined for a file that is no lit test. */
export function readLitTest(text: Buffer): LitTest | undefined {
  const script = readScript(text);
  if (!script) return undefined;
  const { commands, hasXfail } = script;
  const isSplit = commands.some(({ tool, words }) => tool === "split-file" && words.includes(wholeFile));
  const split = isSplit ? partsOf(text) : undefined;
  const parts = split?.parts.length ? split.parts : [{ name: wholeFile, start: 0, end: text.length }];
  const readers = readersOf(
    commands,
    parts.map(({ name }) => name),
  );
  const complaining = verifiersThatComplain(commands);
  const modules = parts.flatMap(({ name, start, end }) => {
    const own = readers.get(name)!;
    const isReadAsIr = own.some(
      ({ tool }) => tool === "llvm-as" || (!name.includes(".") && /^(?:opt|llc|lli)$/.test(tool)),
    );
    if (name !== wholeFile && !name.endsWith(".ll") && !isReadAsIr) return [];
    const isRejected =
      expectsRejection(own) ||
      own.some((command) => complaining.has(command)) ||
      (own.length > 0 && looksForDroppedDebugInfo(text.subarray(start, end)));
    const isMeantToFail = isRejected || hasXfail || own.some((command) => command.mustFail || isLenient(command));
    return { start, end, isRejected, isMeantToFail };
  });
  return { headerEnd: split?.headerEnd, modules };
}
