// What a lit test holds, and what its commands expect LLVM to make of that.
import type { LlvmVersion } from "../llvm/version.js";
import { findText, latin1Of } from "../source/bytes.js";
import { LimitError, maxLitTargets } from "../source/limits.js";
import type { Span } from "../source/span.js";
import { endOfLine } from "../syntax/lex/characters.js";
import type { GivenTarget } from "../syntax/parse-state.js";
import { Expectations } from "./expectations.js";
import { namedAmong, readersOf, wholeFile, type Reader } from "./readers.js";
import { readScript } from "./script.js";
import { targetsOf } from "./targets.js";

/** A module of a test: the whole file, or one part of a `split-file` test. */
export interface TestModule extends Span {
  /** Whether the test expects LLVM to reject it. */
  readonly isRejected: boolean;
  /** Whether the test expects LLVM to read it, and to throw its debug info away. */
  readonly losesDebugInfo: boolean;
  /** Whether the test expects anything to fail on it, which a fix could prevent. */
  readonly isMeantToFail: boolean;
  /** It has to suit each of them. There is at least one. */
  readonly targets: readonly GivenTarget[];
}

export interface LitTest {
  /** Where the first part's separator starts; undefined for a test that is not split. */
  readonly headerEnd: number | undefined;
  readonly modules: readonly TestModule[];
}

interface Part extends Span {
  readonly name: string;
}

/** A line that only IR has. */
const lineOfIr = /^(?:(?:define|declare) [^@\n]{1,200}@|target (?:triple|datalayout) |@\S{1,200} = )/m;
const sniffedBytes = 2 ** 16;

/** A separator of `split-file` is `//` or any one character, then `--- ` and the name of the part. */
function splitIntoParts(text: Uint8Array): { parts: Part[]; headerEnd: number | undefined } {
  const separators: (Span & { name: string })[] = [];
  for (let at = findText(text, "--- "); at >= 0; at = findText(text, "--- ", at + 1)) {
    const opening = /(?:^|\n)(\/\/|[^\n])$/.exec((at <= 2 ? "" : " ") + latin1Of(text, Math.max(0, at - 3), at));
    if (!opening) continue;
    const end = findText(text, "\n", at) + 1 || text.length;
    const name = latin1Of(text, at + "--- ".length, endOfLine(text, at)).trim();
    separators.push({ start: at - opening[1]!.length, end, name });
  }
  const parts = separators.map(({ name, end }, index) => {
    return { name, start: end, end: separators[index + 1]?.start ?? text.length };
  });
  return { parts, headerEnd: separators[0]?.start };
}

/**
 * A tool of the project's own is not known, so what it reads is judged by its looks. So is a part that no command names,
 * which a glob or a loop may reach. MIR may start with IR.
 */
function isIr(name: string, text: Uint8Array, readers: readonly Reader[], isNamed: boolean): boolean {
  if (name === wholeFile || name.endsWith(".ll") || readers.some(({ takesIr }) => takesIr)) return true;
  const head = latin1Of(text, 0, sniffedBytes);
  return (readers.length > 0 || !isNamed) && lineOfIr.test(head) && !/^--- \|/m.test(head);
}

/** Undefined for a file that is no lit test. @throws LimitError */
export function readLitTest(text: Uint8Array, version: LlvmVersion): LitTest | undefined {
  const script = readScript(text);
  if (!script) return undefined;
  const { commands, hasXfail } = script;
  const isSplit = commands.some(({ tool, words }) => tool === "split-file" && words.includes(wholeFile));
  const split = isSplit ? splitIntoParts(text) : undefined;
  const parts = split?.parts.length ? split.parts : [{ name: wholeFile, start: 0, end: text.length }];
  const names = parts.map(({ name }) => name);
  const [readersByName, named] = [readersOf(commands, names), namedAmong(commands, names)];
  const expectations = new Expectations(commands);
  const modules = parts.flatMap(({ name, start, end }): TestModule | [] => {
    const [own, readers] = [text.subarray(start, end), readersByName.get(name) ?? []];
    // Of many parts with one name, each would otherwise go through all readers again.
    readersByName.delete(name);
    if (!isIr(name, own, readers, named.has(name))) return [];
    const isRejected = expectations.isRejected(readers);
    const losesDebugInfo = expectations.losesDebugInfo(readers, own);
    const mayFail = readers.some(({ command, isLenient }) => command.mustFail || isLenient);
    const targets = targetsOf(readers, own, version);
    if (targets.length > maxLitTargets) {
      throw new LimitError(`the lit test reads a module for more than ${maxLitTargets} targets`, start);
    }
    const isMeantToFail = isRejected || losesDebugInfo || hasXfail || mayFail;
    return { start, end, isRejected, losesDebugInfo, isMeantToFail, targets };
  });
  return { headerEnd: split?.headerEnd, modules };
}
