import { defaultKeymap, history, historyKeymap, isolateHistory } from "@codemirror/commands";
import { bracketMatching, syntaxHighlighting } from "@codemirror/language";
import { lintGutter } from "@codemirror/lint";
import { search, searchKeymap } from "@codemirror/search";
import { EditorState, type Extension } from "@codemirror/state";
import {
  drawSelection,
  EditorView,
  highlightActiveLine,
  highlightActiveLineGutter,
  highlightSpecialChars,
  keymap,
  lineNumbers,
  placeholder,
  type ViewUpdate,
} from "@codemirror/view";
import { classHighlighter } from "@lezer/highlight";
import type { TextEdit } from "vscode-languageserver";
import { lineEndOf } from "../../documents/file-text.js";
import { mostBytes, tooLarge } from "../../documents/program.js";
import { byId } from "../widgets/dom.js";
import { notify } from "../widgets/notices.js";
import { llvmLanguage } from "./language.js";
import { Revision, stretchOf, type Stretch } from "./revision.js";

const sizeLimit = EditorState.transactionFilter.of((transaction) => {
  if (transaction.newDoc.length <= Math.max(mostBytes, transaction.startState.doc.length)) return transaction;
  notify("edit", { tone: "error", text: tooLarge("Nothing was inserted: with it, the text").message });
  return [];
});

/** Left to itself, Chromium would carry the replaced text's colour over in an inline style, which the policy forbids. */
function typeOverSelection({ inputType, data, cancelable }: InputEvent, view: EditorView): boolean {
  if (inputType !== "insertText" || !data || !cancelable || view.state.selection.main.empty) return false;
  view.dispatch(view.state.replaceSelection(data), { userEvent: "input.type", scrollIntoView: true });
  return true;
}

const basics: Extension = [
  llvmLanguage,
  syntaxHighlighting(classHighlighter),
  lintGutter(),
  lineNumbers(),
  highlightActiveLine(),
  highlightActiveLineGutter(),
  highlightSpecialChars({ addSpecialChars: /[\u00a0\u202a-\u202e\u2066-\u2069]/ }),
  drawSelection(),
  bracketMatching(),
  history(),
  search({ top: true }),
  placeholder("Paste LLVM IR here, or drop a file."),
  sizeLimit,
  // Tab is not bound, so that it moves the focus as it does everywhere else. Ctrl-Enter runs the program.
  keymap.of([...defaultKeymap.filter(({ key }) => key !== "Mod-Enter"), ...historyKeymap, ...searchKeymap]),
  EditorView.editorAttributes.of({ id: "code" }),
  EditorView.contentAttributes.of({ "aria-label": "LLVM IR" }),
  EditorView.domEventHandlers({ beforeinput: typeOverSelection }),
  // The page opens a dropped file as a text of its own, where the editor would insert it.
  EditorView.domEventHandlers({ drop: ({ dataTransfer }) => Boolean(dataTransfer?.files.length) }),
];

export class Editor {
  readonly view: EditorView;
  revision: Revision;
  lineEnd = "\n";
  private readonly extensions: Extension[] = [];
  private readonly listeners: ((update: ViewUpdate) => void)[] = [];

  constructor() {
    // In a shadow root CodeMirror adopts its style sheets. Elsewhere it would add a <style>, which the policy forbids.
    const root = byId("editor").attachShadow({ mode: "open" });
    root.append(document.querySelector("style")!.cloneNode(true));
    this.view = new EditorView({ parent: root, root });
    this.revision = new Revision(this.view.state.doc);
    const follow = EditorView.updateListener.of((update) => {
      if (update.docChanged) this.revision = this.revision.followedBy(update.changes.desc, update.state.doc);
      for (const listener of this.listeners) listener(update);
    });
    this.extend(basics, follow);
  }

  /** For the texts that are loaded from now on. */
  extend(...extensions: Extension[]): void {
    this.extensions.push(...extensions);
  }

  onUpdate(listener: (update: ViewUpdate) => void): void {
    this.listeners.push(listener);
  }

  get text(): string {
    return this.view.state.doc.sliceString(0, undefined, this.lineEnd);
  }

  get cursor(): number {
    return this.view.state.selection.main.head;
  }

  /** @param earlier a state that the text has had in this editor, whose undo history goes on if it still fits */
  load(text: string, earlier?: EditorState): void {
    this.lineEnd = lineEndOf(text);
    const fits = earlier?.doc.sliceString(0, undefined, this.lineEnd) === text;
    this.view.setState(fits ? earlier : EditorState.create({ doc: text, extensions: this.extensions }));
    this.revision = new Revision(this.view.state.doc);
    this.view.dispatch({ effects: EditorView.scrollIntoView(this.cursor, { y: "center" }) });
  }

  /** Puts the cursor at the start of a stretch, and scrolls there. */
  reveal({ from }: Stretch, { focus }: { readonly focus: boolean }): void {
    const { view } = this;
    const { top, bottom } = view.lineBlockAt(from);
    const { scrollTop, clientHeight } = view.scrollDOM;
    const isInSight = top >= scrollTop && bottom + 2 * view.defaultLineHeight <= scrollTop + clientHeight;
    const effects = EditorView.scrollIntoView(from, { y: isInSight ? "nearest" : "center", xMargin: 80 });
    view.dispatch({ selection: { anchor: from }, effects });
    if (focus) view.focus();
  }

  /** Shows a stretch's line, unless the user has moved or scrolled in the text. */
  scrollIfUntouched({ from }: Stretch): void {
    const { view } = this;
    if (this.cursor > 0 || view.scrollDOM.scrollTop > 0) return;
    const yMargin = Math.min(view.scrollDOM.clientHeight / 4, 100);
    view.dispatch({ effects: EditorView.scrollIntoView(view.state.doc.lineAt(from).from, { yMargin }) });
  }

  /** As one step of the undo history. */
  apply(edits: readonly TextEdit[]): void {
    const { doc } = this.view.state;
    const changes = edits.map(({ range, newText }) => ({ ...stretchOf(doc, range), insert: newText }));
    this.view.dispatch({ changes, annotations: isolateHistory.of("full") });
  }
}
