// Whether a test expects LLVM to find fault with one of its modules.
import { findText, latin1Of } from "../source/bytes.js";
import type { Reader } from "./readers.js";
import { valuesOf, type Command } from "./script.js";

/** These fail on valid IR as a part of their job: with the program's exit code, or for a difference. */
const failsByDesign = /^(?:lli(?:[_+].*)?|llvm-diff)$/;
/** LLVM drops debug info that is not valid with a warning, for which a test of it has to look. */
const droppedDebugInfo = /ignoring (?:invalid debug info|debug info with an invalid version)/;

export class Expectations {
  /** FileCheck fails on empty input, so a verifier that hands it nothing but complaints has to have some. */
  private readonly complaining = new Set<Command>();
  /** Those whose output `grep` searches for the warning on debug info. */
  private readonly searched = new Set<Command>();
  /** What starts a check line for some FileCheck of the test. */
  private readonly prefixes = new Set<string>();

  constructor(commands: readonly Command[]) {
    for (const [index, command] of commands.entries()) {
      const { tool, words, mustFail, isPiped } = command;
      const source = isPiped ? commands[index - 1] : undefined;
      if (mustFail) continue;
      if (source && /^[ef]?grep$/.test(tool) && droppedDebugInfo.test(words.join(" "))) this.searched.add(source);
      if (tool !== "FileCheck") continue;
      if (source?.pipesOnlyErrors && !words.some((word) => word.endsWith("allow-empty"))) this.complaining.add(source);
      const named = ["check-prefix", "check-prefixes"].flatMap((option) => valuesOf(command, option));
      for (const prefix of named.length > 0 ? named.join().split(",") : ["CHECK"]) this.prefixes.add(prefix);
    }
  }

  /**
   * `not llc` may be about the back end, and `sed ... | not llvm-as` about what `sed` has changed. So they count only
   * if no other command needs the module to be valid.
   */
  isRejected(readers: readonly Reader[]): boolean {
    const tools = readers.filter(({ isLlvmTool }) => isLlvmTool);
    const refuses = ({ command }: Reader): boolean => command.mustFail && !failsByDesign.test(command.tool);
    const failing = tools.filter(refuses);
    const verifiers = failing.filter(({ onlyVerifies }) => onlyVerifies);
    const needValid = tools.filter((reader) => !reader.isLenient && !refuses(reader));
    if (verifiers.some(({ isVerbatim }) => isVerbatim)) return true;
    if (verifiers.length > 0) return !needValid.some(({ isVerbatim }) => isVerbatim);
    return failing.length > 0 && needValid.length === 0;
  }

  /** Whether LLVM is to read the module, and to throw its debug info away. */
  losesDebugInfo(readers: readonly Reader[], text: Uint8Array): boolean {
    const isWatched = ({ command, onlyVerifies }: Reader): boolean =>
      this.searched.has(command) || (onlyVerifies && this.complaining.has(command));
    return readers.some(isWatched) || (readers.length > 0 && this.checksForWarning(text));
  }

  private checksForWarning(text: Uint8Array): boolean {
    const word = "ignoring ";
    for (let at = findText(text, word); at >= 0; at = findText(text, word, at + 1)) {
      if (!droppedDebugInfo.test(latin1Of(text, at, at + 60))) continue;
      const before = latin1Of(text, Math.max(0, at - 200), at);
      const label = /(?<![\w-])([\w-]+)(?:\{LITERAL\})?:/.exec(before.slice(before.lastIndexOf("\n") + 1))?.[1];
      if (label && this.prefixes.has(label.replace(/-(?:NEXT|SAME|DAG|LABEL|COUNT-\d+)$/, ""))) return true;
    }
    return false;
  }
}
