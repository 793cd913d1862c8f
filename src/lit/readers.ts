// Which commands of a test read which of its files, and in what way.
import type { Command } from "./script.js";

/** The name under which the commands know the test itself. */
export const wholeFile = "%s";

/** The tools that read textual IR and fail if it is not valid. */
const llvmTool =
  /^(?:llvm-(?:as|link|extract|diff|reduce|split)|verify-uselistorder|bugpoint|(?:opt|llc|lli|clang)(?:[_+].*)?)$/;
/** These hand the text on, changed or not. */
const filter = /^(?:cat|sed|grep|awk|tr|head|tail)$/;
/** These read the test as text, so their failing says nothing about the IR in it. */
const textTool = /^(?:FileCheck|[ef]?grep|diff|cmp|ls|test)$/;
/** Options that take no value, and leave the verdict of `llvm-as` and `opt` as it is. */
const neutralOption = /^--?(?:S|f|o=.*|disable-output|verify|(?:p|passes)=verify)?$/;
const lenientOption = /^--?(?:disable-verify|disable-llvm-verifier|allow-incomplete-ir)/;

/** A command that reads a file. */
export interface Reader {
  readonly command: Command;
  readonly isLlvmTool: boolean;
  /** Whether it takes the file for IR, and not for another language or a list. */
  readonly takesIr: boolean;
  /** Whether it does nothing but verify. */
  readonly onlyVerifies: boolean;
  /** Whether it takes IR that is not valid. */
  readonly isLenient: boolean;
  /** Whether it gets the text as it stands, and not a copy that a filter has changed. */
  readonly isVerbatim: boolean;
}

type Names = Pick<ReadonlySet<string>, "has">;

/** The part that a word such as `%t/a.ll` names. `%S` and `%p` are the folder of the test, which holds no parts. */
function partNamedBy(word: string, names: Names): string | undefined {
  if (/^%\{?\/?[Sp]/.test(word)) return undefined;
  const segments = word.split("/").slice(-8);
  return segments.map((_, index) => segments.slice(index).join("/")).find((name) => names.has(name));
}

/** The files that some command names, for whatever purpose. */
export function namedAmong(commands: readonly Command[], names: readonly string[]): Set<string> {
  const known = new Set(names);
  return new Set(commands.flatMap(({ words }) => words.flatMap((word) => partNamedBy(word, known) ?? [])));
}

/** Which options take a value is not known. So a file after an option is an input only if the command has no other. */
function inputsOf({ words, isPiped }: Command, names: Names): Set<string> {
  const mayTakeValue = (word = ""): boolean => /^-[^=]+$/.test(word) && !neutralOption.test(word);
  const isFile = (word: string): boolean =>
    !word.startsWith("-") && (word.startsWith("%") || partNamedBy(word, names) !== undefined);
  const certain = words.filter((word, index) => isFile(word) && !mayTakeValue(words[index - 1]));
  const files = words.filter(isFile);
  const hasInput = certain.length > 0 || isPiped || files.some((word) => /^%s$|\.(?:ll|bc)$/.test(word));
  return new Set((hasInput ? certain : files.slice(-1)).flatMap((word) => partNamedBy(word, names) ?? []));
}

function speaksIr({ tool, words }: Command): boolean {
  const language = /(?:^| )-x[ =]?(\S+)/.exec(words.join(" "))?.[1];
  return llvmTool.test(tool) && (tool.startsWith("clang") ? language === "ir" : language !== "mir");
}

/** The readers of each of the named files, be it directly or through a filter. */
export function readersOf(commands: readonly Command[], names: readonly string[]): Map<string, Reader[]> {
  const readers = new Map(names.map((name): [string, Reader[]] => [name, []]));
  /** What the command before hands on, and whether it is still as it stands. */
  let pipe = { files: new Set<string>(), isVerbatim: true };
  for (const command of commands) {
    const { tool, words, isPiped } = command;
    const piped = isPiped ? pipe.files : new Set<string>();
    const named = new Set(words.flatMap((word) => partNamedBy(word, readers) ?? []));
    if (filter.test(tool)) {
      const operands = words.filter((word) => word !== "<").length;
      const isVerbatim = tool === "cat" && (isPiped ? pipe.isVerbatim && operands === 0 : operands === 1);
      for (const name of named) piped.add(name);
      pipe = { files: piped, isVerbatim };
      continue;
    }
    if (!textTool.test(tool)) {
      const [inputs, isIr] = [inputsOf(command, readers), speaksIr(command)];
      const traits = {
        command,
        isLlvmTool: llvmTool.test(tool),
        onlyVerifies:
          /^(?:llvm-as|opt)$/.test(tool) && words.every((word) => !word.startsWith("-") || neutralOption.test(word)),
        isLenient: words.some((word) => lenientOption.test(word)),
      };
      for (const name of new Set([...piped, ...named])) {
        const takesIr = isIr && !name.endsWith(".mir") && (piped.has(name) || inputs.has(name));
        readers.get(name)!.push({ ...traits, takesIr, isVerbatim: named.has(name) || pipe.isVerbatim });
      }
    }
    pipe = { files: new Set(), isVerbatim: true };
  }
  return readers;
}
