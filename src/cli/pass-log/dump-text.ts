// Tells the lines of one dump from whatever else follows its header: machine code, remarks, a crash trace.
// It goes by the layout that LLVM prints.
import { fromLatin1 } from "../../source/bytes.js";

/** How much of a module a dump shows, from the least to the most. */
export const Scope = { blocks: 0, functions: 1, module: 2 } as const;

export type Scope = (typeof Scope)[keyof typeof Scope];

/** Gathers the lines after one header. Each keeps its place and its columns. */
export interface DumpText {
  readonly scope: Scope;
  readonly lines: string[];
  /** Whether other text has followed its last line. */
  readonly isInterrupted?: boolean;
  /** Returns false for the first line that is not a part of the dump. */
  take(line: string): boolean;
  /** For a dump that no header follows. Drops what is unfinished, and says whether there was any. */
  dropUnfinished(): boolean;
}

export const label = /^(?:"[^"]*"|[-\w$.]+|<badref>):(?:\s+;|$)/;
const moduleStart = /^; ModuleID = /;
const functionPart = /^(?:define |declare |;|$)/;
const modulePart =
  /^(?:define |declare |;|$|source_filename |target |module asm|attributes #|uselistorder|[%@$!^](?:"[^"]*"|[-\w$.\\]*) = )/;
/** The header of a function, even if its first word is wrong. */
const bodyStart = /^define |^[a-z][^@]*@.*\{$/;
/** So many lines of other text end a module for certain. */
const longestInterruption = 100;
const terminator =
  /^\s+(?:(?:%\S+ = )?(?:br|ret|unreachable|resume|indirectbr|catchret|cleanupret|catchswitch) ?|to label |\])/;

export function textOf(lines: readonly string[]): Uint8Array {
  return fromLatin1(lines.map((line) => `${line}\n`).join(""));
}

export function functionDefinedBy(line: string): string | undefined {
  return line.startsWith("define ") ? /@(?:"[^"]*"|[-\w$.]+)/.exec(line)?.[0] : undefined;
}

function isBlockLine(line: string): boolean {
  return line === "" || line.startsWith("  ") || label.test(line);
}

/** A module, or some functions. */
class Entities implements DumpText {
  readonly lines: string[] = [];
  /** The index of the `define` whose body has not been closed. */
  private open: number | undefined = undefined;
  private readonly names = new Set<string>();
  /** The lines from the first that no module has. They are a fault of the module if more of its functions follow. */
  private readonly doubtful: string[] = [];

  constructor(readonly scope: Scope) {}

  get isInterrupted(): boolean {
    return this.doubtful.length > 0;
  }

  take(line: string): boolean {
    if (this.open === undefined) {
      if (this.startsOver(line)) return false;
      const isModule = this.scope === Scope.module;
      if (bodyStart.test(line)) {
        this.lines.push(...this.doubtful.splice(0));
        this.open = this.lines.length;
      } else if (this.isInterrupted || !(isModule ? modulePart : functionPart).test(line)) {
        return isModule && this.doubtful.push(line) < longestInterruption;
      }
    } else if (line.startsWith("}")) this.open = undefined;
    this.lines.push(line);
    return true;
  }

  /** Whether this is the start of the tool's own output, which has been sent to the same file. */
  private startsOver(line: string): boolean {
    if (moduleStart.test(line)) return this.lines.length > 0;
    const name = functionDefinedBy(line);
    const isRepeat = name !== undefined && this.names.size === this.names.add(name).size;
    return isRepeat && (this.scope === Scope.functions || this.isInterrupted);
  }

  dropUnfinished(): boolean {
    if (this.open !== undefined) this.lines.length = this.open;
    return this.open !== undefined;
  }
}

/** The preheader, the blocks and the exits of a loop. */
class Loop implements DumpText {
  readonly scope = Scope.blocks;
  readonly lines: string[] = [];
  private exits: number | undefined = undefined;
  private readonly labels = new Set<string>();
  private isRepeat = false;

  take(line: string): boolean {
    if (!isBlockLine(line) && !/^; (?:Preheader:|Loop:|Exit blocks)/.test(line)) return false;
    if (line === "; Exit blocks") this.exits = this.lines.length;
    // An exit is printed once for each edge to it.
    if (label.test(line)) this.isRepeat = this.exits !== undefined && this.labels.size === this.labels.add(line).size;
    this.lines.push(this.isRepeat ? "" : line);
    return true;
  }

  dropUnfinished(): boolean {
    const { lines, exits } = this;
    if (exits !== undefined && (this.isRepeat || terminator.test(lines.findLast(Boolean)!))) return false;
    // A loop that never ends has no exits.
    if (exits === undefined && terminator.test(lines.at(-1)!)) return false;
    lines.length = exits ?? 0;
    return true;
  }
}

/** The blocks of a function as `-print-changed=diff` and `cdiff` show them, with the removed lines. */
class Diff implements DumpText {
  readonly scope = Scope.blocks;
  readonly lines: string[] = [];

  take(line: string): boolean {
    // eslint-disable-next-line no-control-regex -- the colours of `cdiff`
    const [, colour = "", sign, code = ""] = /^(\x1b\[\d+m)?([-+ ]|$)(.*?)(?:\x1b\[0m)?$/.exec(line) ?? [];
    if (sign === undefined || !isBlockLine(code)) return false;
    this.lines.push(sign === "-" || code === "" ? "" : " ".repeat(colour.length + 1) + code);
    return true;
  }

  dropUnfinished(): boolean {
    if (terminator.test(this.lines.findLast(Boolean) ?? " ret")) return false;
    this.lines.length = 0;
    return true;
  }
}

/** @param line the first after the header that is not empty */
export function dumpTextStarting(line: string): DumpText {
  if (/^; (?:Preheader|Loop):/.test(line)) return new Loop();
  if (moduleStart.test(line) || /^(?:source_filename|target) /.test(line)) return new Entities(Scope.module);
  return functionPart.test(line) || bodyStart.test(line) ? new Entities(Scope.functions) : new Diff();
}
