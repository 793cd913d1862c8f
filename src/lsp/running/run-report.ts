// What the user is shown of a run.
import { MessageType } from "vscode-languageserver";
import { count } from "../../ir/wording.js";
import { printable } from "../../report/printable.js";
import type { Outcome } from "../../run/outcomes.js";
import type { Session } from "../session.js";
import { mostOutput, type Output, type Ran } from "./run-job.js";

const shownLines = 20;
const shownCharacters = 2000;

const endings: Readonly<Record<Exclude<Outcome, "exited">, string>> = {
  rejected: "did not run, because the file has errors",
  fault: "went wrong",
  limit: "was stopped at a limit",
  unsupported: "needs something that irsem cannot run",
  interrupted: "was stopped",
  aborted: "aborted",
};

/** An editor in a terminal would obey the escape sequences that a program prints. */
function harmless(text: string): string {
  return text.replace(/\r\n/g, "\n").replace(/[^\n\t]+/g, (part) => printable(part));
}

/** Passes output on to the client's log as it comes, in whole lines, and keeps it for the summary. */
export class RunReport {
  private output = "";
  private logged = 0;

  constructor(
    private readonly session: Session,
    private readonly uri: string,
  ) {}

  add(pieces: readonly Output[]): void {
    const { session, uri } = this;
    this.output += pieces.map(({ text }) => text).join("");
    if (session.client.wantsOutputStreamed)
      pieces.forEach((piece) => session.notify("irsem/output", { uri, ...piece }));
    else this.logUpTo(this.output.lastIndexOf("\n") + 1);
  }

  /** Tells the user how the run ended and what it printed last, and gives that text. */
  conclude({ outcome, exitCode, diagnostics, isOutputCut }: Ran): string {
    const ending = outcome === "exited" ? `exited with code ${exitCode}` : endings[outcome];
    const [first] = outcome === "exited" || outcome === "interrupted" ? [] : diagnostics;
    const cause = first ? `: ${first.message} (line ${first.span.start.line})` : "";
    const cut = isOutputCut ? `; its output past ${count(mostOutput, "byte")} is left out` : "";
    const headline = `\`@main\` ${ending}${cause}${cut}`;
    const whole = this.output.replace(/\r?\n$/, "");
    const tail = whole.slice(-shownCharacters).split("\n").slice(-shownLines).join("\n");
    const printed = tail === whole ? "It printed:" : "Its output ends with:";
    const summary = whole === "" ? headline : `${headline}. ${printed}\n${harmless(tail)}`;
    if (this.session.client.wantsOutputStreamed) return summary;
    this.logUpTo(this.output.length);
    this.session.notify("window/logMessage", { type: MessageType.Info, message: headline });
    const isCalm = outcome === "exited" || outcome === "interrupted";
    this.session.show(isCalm ? MessageType.Info : MessageType.Warning, summary);
    return summary;
  }

  private logUpTo(end: number): void {
    if (end <= this.logged) return;
    const message = harmless(this.output.slice(this.logged, end)).replace(/\n$/, "");
    this.logged = end;
    this.session.notify("window/logMessage", { type: MessageType.Log, message });
  }
}
