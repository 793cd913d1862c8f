import type { Diagnostic } from "../../../engine/diagnostic.js";
import { toRange } from "../../../lsp/positions.js";
import { printable } from "../../../report/printable.js";
import type { Outcome } from "../../../run/outcomes.js";
import type { Range } from "../../../source/range.js";
import type { Editor } from "../editor/editor.js";
import type { Revision } from "../editor/revision.js";
import { uri, type Output, type Server } from "../server.js";
import { byId, element, fill, icon, sentence, setVerdict, type Tone } from "../widgets/dom.js";
import { card } from "./card.js";

interface Ran {
  readonly outcome: Outcome;
  readonly exitCode: number;
  readonly diagnostics: readonly Diagnostic[];
}

const endings: Readonly<Record<Exclude<Outcome, "exited">, readonly [Tone, string, string?]>> = {
  rejected: ["error", "It did not run.", "Mend the errors first."],
  fault: ["warning", "The program went wrong."],
  limit: ["warning", "The program reached a limit."],
  unsupported: ["warning", "The program needs something that irsem cannot run."],
  interrupted: ["info", "Stopped."],
  aborted: ["warning", "The program aborted."],
};

/** Laying out more would stall the page. */
const mostCharacters = 100_000;
const mostFaults = 20;

export class RunPane {
  private readonly output = byId("output");
  private readonly status = byId("outcome");
  /** Stands for the run that is under way. */
  private current: object | undefined;
  private room = mostCharacters;
  private hasResult = false;
  private frame = 0;

  constructor(
    private readonly editor: Editor,
    private readonly server: Server,
  ) {
    byId("start").addEventListener("click", () => this.toggle());
    editor.onUpdate(({ docChanged }) => {
      if (!docChanged || !this.hasResult) return;
      setVerdict(this.status, "info", "The text has changed since this run.");
      byId("faults").classList.add("stale");
    });
    this.clear();
  }

  /** Forgets the last run. The server stops one that is under way when it gets another text. */
  clear(): void {
    this.setCurrent(undefined);
    [this.room, this.hasResult] = [mostCharacters, false];
    fill(this.output);
    fill(byId("faults")).classList.remove("stale");
    byId("output-cut").hidden = true;
    setVerdict(this.status, "info", "", "Runs `@main`, and checks every step.");
  }

  toggle(): void {
    if (this.current) this.command("irsem.stop").catch(() => undefined);
    else void this.run();
  }

  write({ stream, text }: Output): void {
    if (!this.current) return;
    if (text.length > this.room) {
      fill(byId("output-cut"), `(only the first ${mostCharacters.toLocaleString("en")} characters)`).hidden = false;
    }
    if (this.room <= 0) return;
    const shown = text
      .slice(0, this.room)
      .replace(/\r\n/g, "\n")
      .replace(/[^\n\t]+/g, printable);
    this.room -= text.length;
    this.output.append(element("span", { class: stream }, shown));
    this.scrollSoon();
  }

  /** Once a frame, since asking for the height lays all of the output out. */
  private scrollSoon(): void {
    cancelAnimationFrame(this.frame);
    this.frame = requestAnimationFrame(() => (this.output.scrollTop = this.output.scrollHeight));
  }

  private command<Answer>(command: string, ...rest: object[]): Promise<Answer> {
    return this.server.request<Answer>("workspace/executeCommand", { command, arguments: [uri, ...rest] });
  }

  private setCurrent(run: object | undefined): void {
    this.current = run;
    fill(byId("start"), icon(run ? "stop" : "run"), run ? "Stop" : "Run");
  }

  private async run(): Promise<void> {
    const [run, { revision }] = [{}, this.editor];
    this.clear();
    this.setCurrent(run);
    setVerdict(this.status, "info", "Running…");
    try {
      const ran = await this.command<Ran>("irsem.run", { stdin: byId<HTMLTextAreaElement>("stdin").value });
      if (this.current === run) this.conclude(ran, revision);
    } catch (error) {
      if (this.current === run) setVerdict(this.status, "error", "The run failed.", sentence((error as Error).message));
    }
    if (this.current === run) this.setCurrent(undefined);
  }

  private conclude({ outcome, exitCode, diagnostics }: Ran, revision: Revision): void {
    const [tone, headline, rest] =
      outcome === "exited"
        ? ["passed" as const, `Exited with code ${exitCode}.`, "No fault was found."]
        : endings[outcome];
    setVerdict(this.status, tone, headline, revision === this.editor.revision ? rest : "The text was changed.");
    this.hasResult = true;
    this.drawFaults(diagnostics.slice(0, mostFaults), 0, revision);
  }

  private drawFaults(faults: readonly Diagnostic[], chosen: number, revision: Revision): void {
    const reveal = (span: Range, focus: boolean): void => this.editor.reveal(revision.locate(toRange(span)), { focus });
    const choose = (index: number): void => {
      reveal(faults[index]!.span, false);
      this.drawFaults(faults, index, revision);
      byId("faults").querySelector<HTMLElement>("[aria-expanded=true]")!.focus();
    };
    const cards = faults.map((fault, index) =>
      card(fault, index === chosen, { choose: () => choose(index), goTo: (span) => reveal(span, true) }),
    );
    fill(byId("faults"), cards.length > 0 && element("ol", { class: "findings" }, ...cards));
  }
}
