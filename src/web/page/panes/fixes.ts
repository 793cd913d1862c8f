// A fix is asked of the server again before it is applied, since only then is it known to do no harm.
import { undo } from "@codemirror/commands";
import type { CodeAction, Range, TextEdit } from "vscode-languageserver";
import type { Diagnostic } from "../../../engine/diagnostic.js";
import { startOfFile, toRange } from "../../../lsp/positions.js";
import type { Editor } from "../editor/editor.js";
import { positionAt, stretchOf, type Stretch } from "../editor/revision.js";
import { editsOf, findingOf, type Server } from "../server.js";
import { notify } from "../widgets/notices.js";

export class Fixes {
  constructor(
    private readonly editor: Editor,
    private readonly server: Server,
  ) {}

  /** @param place where the finding is now. The text may have changed since it was found. */
  applyOne({ rule, fix }: Diagnostic, place: Stretch): Promise<void> {
    const { doc } = this.editor.view.state;
    const isInPlace = ({ from, to }: Stretch): boolean => from === place.from && to === place.to;
    const isSame = (found: Diagnostic | undefined): boolean =>
      found?.rule === rule &&
      isInPlace(stretchOf(doc, toRange(found.span))) &&
      found.fix?.description === fix!.description &&
      found.fix.safe === fix!.safe;
    const editsIn = (actions: CodeAction[]): TextEdit[] => {
      const found = actions.flatMap(({ diagnostics = [] }) => diagnostics.map(findingOf)).find(isSame);
      return found?.fix?.edits.map(({ span, text }) => ({ range: toRange(span), newText: text })) ?? [];
    };
    const range = { start: positionAt(doc, place.from), end: positionAt(doc, place.from) };
    return this.apply("quickfix", range, editsIn, `Applied the fix: ${fix!.description}.`);
  }

  applyAll(): Promise<void> {
    return this.apply("source.fixAll", startOfFile, ([action]) => editsOf(action?.edit), "Applied all safe fixes.");
  }

  private async apply(
    kind: string,
    range: Range,
    editsIn: (actions: CodeAction[]) => TextEdit[],
    done: string,
  ): Promise<void> {
    try {
      const params = { range, context: { diagnostics: [], only: [kind] } };
      const actions = await this.server.ask<CodeAction[]>("textDocument/codeAction", params);
      if (!actions) throw new Error("the text changed meanwhile");
      const edits = editsIn(actions);
      if (edits.length === 0) throw new Error("the change would add an error, or is no longer needed");
      this.editor.apply(edits);
      notify("fix", { tone: "info", text: done, action: { label: "Undo", act: () => undo(this.editor.view) } });
    } catch (error) {
      notify("fix", { tone: "warning", text: `Nothing was fixed: ${(error as Error).message}.` });
    }
  }
}
