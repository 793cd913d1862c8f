// The findings: their list, their marks in the editor, and the page of the chosen one's rule.
import { setDiagnostics, type Diagnostic as Squiggle } from "@codemirror/lint";
import { EditorView, keymap } from "@codemirror/view";
import type { Diagnostic as Published } from "vscode-languageserver";
import type { Diagnostic } from "../../../engine/diagnostic.js";
import type { Excess } from "../../../lsp/checking/diagnostics.js";
import { fixTitle } from "../../../lsp/checking/fix-title.js";
import { toRange } from "../../../lsp/positions.js";
import type { Range } from "../../../source/range.js";
import { verdictOn } from "../../verdict.js";
import type { Editor } from "../editor/editor.js";
import { markLayer } from "../editor/marks.js";
import type { Revision, Stretch } from "../editor/revision.js";
import { findingOf, type Server } from "../server.js";
import { button, byId, element, fill, scrollWithin, sentence, setVerdict, withCode } from "../widgets/dom.js";
import { card, offeredFix } from "./card.js";
import { Fixes } from "./fixes.js";
import { Manual } from "./manual.js";

/** So many are listed at first, and so many more at each request. */
const pageSize = 50;

const relatedPlaces = markLayer("related");

export class FindingsPane {
  findings: readonly Diagnostic[] = [];
  /** The text that the findings are about. */
  revision: Revision;
  private readonly list = byId("finding-list");
  private readonly manual = new Manual();
  private readonly fixes: Fixes;
  private chosen = 0;
  private listed = pageSize;
  /** Whether the text has yet to get its first findings. */
  private isFresh = true;
  /** Set if there are more findings than the server has sent. */
  private cut: Excess | undefined;

  constructor(
    private readonly editor: Editor,
    private readonly server: Server,
  ) {
    this.revision = editor.revision;
    this.fixes = new Fixes(editor, server);
    const keys = keymap.of([
      { key: "F8", run: () => this.step(1), shift: () => this.step(-1) },
      { key: "Mod-.", run: () => this.fix(this.findings[this.chosen]) },
    ]);
    editor.extend(relatedPlaces.extension, keys);
    editor.onUpdate(({ docChanged, transactions }) => {
      if (docChanged) this.list.ariaBusy = "true";
      // A choice in the list also moves the cursor, and must not be overruled by another finding at that place.
      else if (transactions.some((each) => each.isUserEvent("select"))) queueMicrotask(() => this.followCursor());
    });
    byId("fix-all").addEventListener("click", () => void this.fixes.applyAll());
  }

  /** For a text that has not been checked, or could not be. */
  clear(failure?: string): void {
    [this.chosen, this.listed, this.cut, this.isFresh] = [0, pageSize, undefined, true];
    this.take([]);
    this.list.ariaBusy = `${failure === undefined}`;
    if (failure === undefined) setVerdict(byId("verdict"), "info", "Checking…");
    else setVerdict(byId("verdict"), "error", "Not checked.", sentence(failure));
  }

  show(published: readonly Published[]): void {
    const remarks = published.filter((each) => !findingOf(each));
    const failure = remarks.find(({ severity }) => severity === 1);
    if (failure) return this.clear(String(failure.message));
    this.cut = remarks.find(({ data }) => data)?.data as Excess | undefined;
    this.take(published.flatMap((each) => findingOf(each) ?? []));
    this.list.ariaBusy = "false";
    if (this.isFresh && this.findings[0]) this.editor.scrollIfUntouched(this.locate(this.findings[0].span));
    this.isFresh = false;
    const { tone, headline, rest } = verdictOn(this.findings, { ...this.server.settings, text: this.editor.text });
    setVerdict(byId("verdict"), tone, this.cut ? `At least ${headline}` : headline, rest);
    byId("tally").className = tone;
  }

  private take(findings: readonly Diagnostic[]): void {
    this.findings = findings;
    this.revision = this.editor.revision;
    this.chosen = this.indexAtCursor() ?? Math.max(0, Math.min(this.chosen, findings.length - 1));
    const { view } = this.editor;
    view.dispatch(
      setDiagnostics(
        view.state,
        findings.map((finding) => this.squiggle(finding)),
      ),
    );
    const canFix = findings.some(({ fix }) => fix?.safe);
    if (!canFix && document.activeElement === byId("fix-all")) byId("findings-tab").focus();
    byId("fix-all").hidden = !canFix;
    fill(byId("tally"), `${findings.length}${this.cut ? "+" : ""}`).hidden = findings.length === 0;
    this.draw();
  }

  private locate(span: Range): Stretch {
    return this.revision.locate(toRange(span));
  }

  private squiggle(finding: Diagnostic): Squiggle {
    const { severity, message, rule, span } = finding;
    const fix = offeredFix(finding);
    const actions = fix ? [{ name: fixTitle(fix).replaceAll("`", ""), apply: () => this.fix(finding) }] : [];
    const renderMessage = (): Node => element("span", {}, ...withCode(message));
    return { ...this.locate(span), severity, message, source: rule, actions, renderMessage };
  }

  private fix(finding: Diagnostic | undefined): boolean {
    if (finding && offeredFix(finding)) void this.fixes.applyOne(finding, this.locate(finding.span));
    return true;
  }

  /** Of those on the cursor's line, the one under the cursor, or else the chosen one, or else the first. */
  private indexAtCursor(): number | undefined {
    const { cursor, view } = this.editor;
    const line = view.state.doc.lineAt(cursor);
    const candidates = [this.chosen, ...this.findings.keys()]
      .filter((index) => index < this.findings.length)
      .map((index) => ({ index, ...this.locate(this.findings[index]!.span) }))
      .filter(({ from }) => from >= line.from && from <= line.to);
    return (candidates.find(({ from, to }) => from <= cursor && cursor <= to) ?? candidates[0])?.index;
  }

  private followCursor(): void {
    const index = this.indexAtCursor();
    if (index === undefined || index === this.chosen) return;
    this.chosen = index;
    this.draw();
  }

  private step(direction: 1 | -1): boolean {
    const { length } = this.findings;
    if (length === 0) return true;
    const isAtChosen = this.locate(this.findings[this.chosen]!.span).from === this.editor.cursor;
    this.choose(isAtChosen ? (this.chosen + direction + length) % length : this.chosen);
    return true;
  }

  private choose(index: number): void {
    this.chosen = index;
    this.editor.reveal(this.locate(this.findings[index]!.span), { focus: false });
    const { severity, message } = this.findings[index]!;
    if (this.editor.view.hasFocus)
      this.editor.view.dispatch({ effects: EditorView.announce.of(`${severity}: ${message}`) });
    this.draw();
  }

  private listMore(): void {
    const firstNew = this.listed;
    this.listed += pageSize;
    this.draw();
    this.list.querySelectorAll<HTMLElement>(".summary")[firstNew]?.focus();
  }

  private draw(): void {
    const { findings, list, chosen } = this;
    this.listed = Math.max(this.listed, chosen + 1);
    const cards = findings.slice(0, this.listed).map((finding, index) =>
      card(finding, index === chosen, {
        choose: () => this.choose(index),
        goTo: (span) => this.editor.reveal(this.locate(span), { focus: true }),
        fix: () => this.fix(finding),
      }),
    );
    const hadFocus = list.contains(document.activeElement);
    const unlisted = findings.length - cards.length;
    fill(
      list,
      this.cut !== undefined &&
        element(
          "p",
          {},
          ...withCode(
            `Only ${findings.length} of ${this.cut.total} findings are shown. \`irsem check\` lists them all.`,
          ),
        ),
      element("ol", { class: "findings" }, ...cards),
      unlisted > 0 && button({ class: "outlined" }, () => this.listMore(), `Show ${Math.min(pageSize, unlisted)} more`),
    );
    const open = cards[chosen];
    if (hadFocus) (open?.querySelector("button") ?? byId("findings-tab")).focus({ preventScroll: true });
    if (open) scrollWithin(list, open);
    this.manual.show(findings[chosen]?.rule);
    relatedPlaces.set(this.editor.view, findings[chosen]?.related.map(({ span }) => this.locate(span)) ?? []);
  }
}
