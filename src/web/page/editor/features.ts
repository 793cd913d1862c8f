// Hover, completion, definitions and renaming in the editor. The language server gives every answer.
import { autocompletion, type CompletionContext, type CompletionResult } from "@codemirror/autocomplete";
import { Prec, type Extension } from "@codemirror/state";
import {
  activateHover,
  closeHoverTooltips,
  EditorView,
  hasHoverTooltips,
  hoverTooltip,
  keymap,
  showDialog,
  type Tooltip,
} from "@codemirror/view";
import type {
  CompletionList,
  DocumentHighlight,
  Hover,
  Location,
  MarkupContent,
  Range,
  TextEdit,
  WorkspaceEdit,
} from "vscode-languageserver";
import { editsOf, type Server } from "../server.js";
import { element, sentence } from "../widgets/dom.js";
import { renderMarkdown } from "../widgets/markdown.js";
import { notify } from "../widgets/notices.js";
import type { Editor } from "./editor.js";
import { markLayer } from "./marks.js";
import { positionAt, stretchOf } from "./revision.js";

const occurrences = markLayer("occurrence");
const occurrenceDelayMs = 250;
const mostOccurrences = 1000;

class Features {
  private timer: number | undefined;

  constructor(
    private readonly editor: Editor,
    private readonly server: Server,
  ) {}

  private askAt<Answer>(method: string, offset: number, more: object = {}): Promise<Answer | undefined> {
    const position = positionAt(this.editor.view.state.doc, offset);
    return this.server.ask<Answer>(`textDocument/${method}`, { position, ...more });
  }

  private stretchOf(range: Range): ReturnType<typeof stretchOf> {
    return stretchOf(this.editor.view.state.doc, range);
  }

  async hover(offset: number): Promise<Tooltip | null> {
    const answer = await this.askAt<Hover>("hover", offset);
    if (!answer) return null;
    const { from, to } = answer.range ? this.stretchOf(answer.range) : { from: offset, to: offset };
    const dom = element("div", { class: "prose" }, ...renderMarkdown((answer.contents as MarkupContent).value));
    return { pos: from, end: to, create: () => ({ dom }) };
  }

  async complete(context: CompletionContext): Promise<CompletionResult | null> {
    // After a whole word such as `ret`, Enter has to start a line, so a list opens by itself only for names.
    if (!context.explicit && !context.matchBefore(/[%@!#$][-\w$.]*/)) return null;
    const items = (await this.askAt<CompletionList>("completion", context.pos))?.items ?? [];
    if (items.length === 0) return null;
    const { from, to } = this.stretchOf((items[0]!.textEdit as TextEdit).range);
    const typed = context.state.sliceDoc(from, to);
    if (!context.explicit && items.some(({ label }) => label === typed)) return null;
    const options = items.map(({ label, detail, textEdit }) => ({ label, detail, apply: textEdit?.newText }));
    return { from, to, options, filter: false };
  }

  async goToDefinition(offset: number): Promise<void> {
    const [first] = (await this.askAt<Location[]>("definition", offset)) ?? [];
    if (first) this.editor.reveal(this.stretchOf(first.range), { focus: true });
  }

  async rename(): Promise<void> {
    const { editor } = this;
    const { revision, cursor } = editor;
    const found = await this.askAt<{ placeholder: string }>("prepareRename", cursor);
    if (!found) return;
    const input = { name: "name", value: found.placeholder };
    const form = await showDialog(editor.view, {
      label: "New name",
      input,
      submitLabel: "Rename",
      focus: true,
      top: true,
    }).result;
    // The dialog leaves the focus nowhere.
    editor.view.focus();
    if (!form || editor.revision !== revision) return;
    editor.apply(
      editsOf(await this.askAt<WorkspaceEdit>("rename", cursor, { newName: new FormData(form).get("name") })),
    );
  }

  markOccurrencesSoon(): void {
    clearTimeout(this.timer);
    this.timer = window.setTimeout(async () => {
      const found = (await this.askAt<DocumentHighlight[]>("documentHighlight", this.editor.cursor)) ?? [];
      occurrences.set(
        this.editor.view,
        found.slice(0, mostOccurrences).map(({ range }) => this.stretchOf(range)),
      );
    }, occurrenceDelayMs);
  }
}

function explainCursor(view: EditorView): boolean {
  const { head } = view.state.selection.main;
  activateHover(view, head, 1, { until: ({ docChanged, selection }) => docChanged || selection !== undefined });
  return true;
}

function closeHovers(view: EditorView): boolean {
  if (!hasHoverTooltips(view.state)) return false;
  view.dispatch({ effects: closeHoverTooltips });
  return true;
}

/** Tells the editor that a key or a click was taken, while the answer is still to come. */
function handled(work: Promise<void>): boolean {
  work.catch((error: Error) => notify("edit", { tone: "warning", text: sentence(error.message) }));
  return true;
}

export function languageFeatures(editor: Editor, server: Server): Extension {
  const features = new Features(editor, server);
  editor.onUpdate(({ selectionSet, docChanged }) => {
    if (selectionSet || docChanged) features.markOccurrencesSoon();
  });
  return [
    occurrences.extension,
    hoverTooltip((_, offset) => features.hover(offset), { hideOnChange: true }),
    autocompletion({ override: [(context) => features.complete(context)], icons: false }),
    Prec.high(
      keymap.of([
        { key: "F12", run: () => handled(features.goToDefinition(editor.cursor)) },
        { key: "F2", run: () => handled(features.rename()) },
        { key: "Mod-i", run: explainCursor },
        { key: "Escape", run: closeHovers },
      ]),
    ),
    EditorView.domEventHandlers({
      mousedown(event, view) {
        const offset = (event.ctrlKey || event.metaKey) && event.button === 0 ? view.posAtCoords(event) : null;
        return offset !== null && handled(features.goToDefinition(offset));
      },
    }),
  ];
}
