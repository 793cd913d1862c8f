import { count } from "../../../ir/wording.js";
import { toRange } from "../../../lsp/positions.js";
import { printable } from "../../../report/printable.js";
import { graphMethod, type GraphAnswer, type GraphParams } from "../../graph-request.js";
import type { Editor } from "../editor/editor.js";
import { positionAt, type Revision } from "../editor/revision.js";
import type { Server } from "../server.js";
import { byId, element, fill, scrollWithin } from "../widgets/dom.js";
import { drawingShape } from "./drawing.js";
import type { FindingsPane } from "./findings.js";

/** A drawing shrinks to fit the pane's width, but only so far that it can still be read. */
const smallestFit = 0.7;
const largestFit = 1.1;
const zoomStep = 1.25;
const pauseMs = 60;

export class GraphPane {
  private readonly frame = byId("drawing");
  private readonly dominators = byId<HTMLInputElement>("dominators");
  private shown: { readonly answer: GraphAnswer; readonly revision: Revision; readonly key: string } | undefined;
  private zoom = 1;
  private timer: number | undefined;
  /** One request at a time, so that moves of the cursor do not pile up behind a slow layout. */
  private asked: Promise<void> = Promise.resolve();

  constructor(
    private readonly editor: Editor,
    private readonly server: Server,
    private readonly findings: FindingsPane,
  ) {
    editor.onUpdate(({ selectionSet, docChanged }) => selectionSet && !docChanged && this.refresh());
    this.dominators.addEventListener("change", () => this.refresh());
    byId("zoom-in").addEventListener("click", () => this.scale(zoomStep));
    byId("zoom-out").addEventListener("click", () => this.scale(1 / zoomStep));
    this.frame.addEventListener("click", ({ target }) => this.goTo(target));
    this.frame.addEventListener("keydown", (event) => {
      if (event.key !== "Enter") return;
      event.preventDefault();
      this.goTo(event.target);
    });
    new ResizeObserver(() => this.scale(1)).observe(this.frame);
  }

  clear(): void {
    this.zoom = 1;
    this.show(undefined, "");
  }

  /** Draws the graph soon, if it is in view. */
  refresh(): void {
    clearTimeout(this.timer);
    if (byId("graph").hidden) return;
    const timer = (this.timer = window.setTimeout(() => {
      this.asked = this.asked.then(() => (timer === this.timer ? this.ask() : undefined));
    }, pauseMs));
  }

  private async ask(): Promise<void> {
    const { revision, cursor } = this.editor;
    // The findings of the new text will call for another drawing.
    if (this.findings.revision !== revision) return;
    const marks = this.findings.findings
      .toSorted((left, right) => left.span.start.line - right.span.start.line)
      .map(({ span, rule, severity }) => ({ range: toRange(span), rule, severity }));
    const position = positionAt(revision.doc, cursor);
    try {
      const { fragment } = this.server.settings;
      const params = { position, marks, dominators: this.dominators.checked, fragment } satisfies Partial<GraphParams>;
      const answer = await this.server.ask<GraphAnswer>(graphMethod, params);
      if (revision === this.editor.revision) this.show(answer, "There is no function to draw.");
    } catch (error) {
      this.show(undefined, `The graph cannot be drawn: ${(error as Error).message}.`);
    }
  }

  private get blocks(): Element[] {
    return [...this.frame.querySelectorAll(".block")];
  }

  private show(answer: GraphAnswer | undefined, otherwise: string): void {
    const key = JSON.stringify(answer?.drawing);
    if (key !== this.shown?.key) fill(this.frame, answer && drawingShape(answer.drawing));
    this.shown = answer && { answer, revision: this.editor.revision, key };
    const note = answer && noteOn(answer);
    fill(byId("graph-note"), note).hidden = !note;
    this.dominators.disabled = answer?.isExcerpt ?? false;
    if (!answer) return void fill(byId("graph-title"), otherwise);
    fill(byId("graph-title"), element("code", {}, printable(answer.title)), ` ${count(answer.blockCount, "block")}`);
    this.scale(1);
    this.blocks.forEach((block, index) => {
      block.ariaCurrent = `${index === answer.current}`;
      if (index === Math.max(0, answer.current)) scrollWithin(this.frame, block);
    });
  }

  private scale(factor: number): void {
    const picture = this.frame.querySelector("svg");
    if (!picture || !this.shown) return;
    const { width, height } = this.shown.answer.drawing;
    this.zoom = Math.min(3, Math.max(0.1, this.zoom * factor));
    const scale = this.zoom * Math.min(largestFit, Math.max(smallestFit, (this.frame.offsetWidth - 16) / width));
    picture.setAttribute("width", `${width * scale}`);
    picture.setAttribute("height", `${height * scale}`);
  }

  private goTo(target: EventTarget | null): void {
    const place = this.shown?.answer.places[this.blocks.findIndex((block) => block.contains(target as Node))];
    if (place) this.editor.reveal(this.shown!.revision.locate({ start: place, end: place }), { focus: true });
  }
}

function noteOn({ isPartial, drawing }: GraphAnswer): string | undefined {
  if (isPartial)
    return `This function is too large to draw whole. These are the ${drawing.blocks.length} blocks around the cursor, with ${count(drawing.edges.length, "edge")} between them.`;
  return drawing.edges.some(({ highlighted }) => highlighted)
    ? "The thick arrows are a path that skips a definition."
    : undefined;
}
