// Cuts a log into its dumps, and holds no more than one of them.
import { readSpeltBytes } from "../../source/bytes.js";
import { dumpHeaderOf, isFunctionDivider, type DumpHeader } from "../../source/dump-headers.js";
import { LimitError, maxTextBytes } from "../../source/limits.js";
import { dumpTextStarting, functionDefinedBy, Scope, type DumpText } from "./dump-text.js";

export interface Heading extends DumpHeader {
  readonly line: number;
  readonly text: string;
}

export interface Dump {
  readonly heading: Heading;
  readonly scope: Scope;
  /** The number that the first of `lines` has in the log. */
  readonly firstLine: number;
  readonly lines: readonly string[];
  /** Whether no header follows it, so that its end may be missing. */
  readonly isLast: boolean;
}

const crashReport = /PLEASE submit a bug report|^Stack dump:/;

export class DumpReader {
  headings = 0;
  machineDumps = 0;
  /** The lines of the headers whose dumps break off. */
  readonly brokenOff: number[] = [];
  private lineNumber = 0;
  private heading: Heading | undefined = undefined;
  private text: DumpText | undefined = undefined;
  private firstLine = 0;
  private size = 0;
  private isReading = false;

  constructor(private readonly onDump: (dump: Dump) => void) {}

  /** @throws LimitError */
  readonly take = (line: string): void => {
    this.lineNumber++;
    const header = dumpHeaderOf(line);
    if (header) this.begin(header, line);
    else if (this.isReading) this.add(line);
  };

  /** @param rest what follows the last line's end. LLVM ends every line, so this one has been cut. */
  end(rest: string): void {
    // A tool that stores the log may have dropped only the last line's end.
    if (/^(?:\}|(?:attributes #|!)\S+ = .*[})])$/.test(rest)) this.take(rest);
    this.finish(true);
  }

  private begin(header: DumpHeader, line: string): void {
    this.finish(false);
    this.headings++;
    if (!isFunctionDivider(header)) {
      const pass = readSpeltBytes(header.pass) ?? header.pass;
      this.heading = header.moment && { ...header, pass, line: this.lineNumber, text: line };
    }
    this.isReading = this.heading !== undefined;
    const rest = line.slice(header.end);
    // The old pass manager does not end the header's line before the functions of a call graph.
    if (this.isReading && /^(?:define|declare) /.test(rest)) this.add(rest);
  }

  private add(line: string): void {
    if (!this.text) {
      if (line === "") return;
      if (/^.?# Machine code/.test(line)) this.machineDumps++;
      [this.text, this.firstLine, this.size] = [dumpTextStarting(line), this.lineNumber, 0];
    }
    if ((this.size += line.length + 1) > maxTextBytes) {
      throw new LimitError(`the dump at line ${this.heading!.line} holds 512 MiB or more`, 0);
    }
    // Broken IR can crash the printer itself, in the middle of a line.
    if (crashReport.test(line) && !line.includes('"')) this.finish(true);
    else if (!this.text.take(line)) this.finish(true);
  }

  private finish(isAtEnd: boolean): void {
    const { text, heading, firstLine } = this;
    const isLast = isAtEnd || text?.isInterrupted === true;
    [this.text, this.isReading] = [undefined, false];
    if (!text || !heading) return;
    if (isLast && text.dropUnfinished()) this.brokenOff.push(heading.line);
    if (text.lines.some((line) => line !== "" && !line.startsWith(";"))) {
      this.onDump({ heading, scope: text.scope, firstLine, lines: text.lines, isLast });
    }
  }
}

function nameOf(name: string): string {
  return /^[-a-zA-Z$._][-\w$.]*$/.test(name) ? `@${name}` : `@"${name}"`;
}

/** The functions that a dump shows. Only a header says whose blocks they are, and not every header does. */
export function functionsOf({ scope, lines, heading: { unit = "" } }: Dump): string[] {
  if (scope !== Scope.blocks) return lines.flatMap((line) => functionDefinedBy(line) ?? []);
  // Older releases name a loop by its first block alone, and the diff of a call graph also shows functions outside it.
  const pattern = lines[0]!.startsWith(";") ? / in function (.+)$/ : /^(?:loop .* in function )?([^\s()[\]]+)$/;
  const name = pattern.exec(unit)?.[1];
  return name === undefined ? [] : [nameOf(name)];
}
