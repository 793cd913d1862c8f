// A fix is asked of the server again before it is applied, since only then is it known to do no harm.
import { undo } from "@codemirror/commands";
import type { CodeAction, Range } from "vscode-languageserver";
import type { Diagnostic } from "../../../engine/diagnostic.js";
import { fixTitle } from "../../../lsp/checking/fix-title.js";
import { startOfFile, toRange } from "../../../lsp/positions.js";
import type { Editor } from "../editor/editor.js";
import { editsOf, type Server } from "../server.js";
import { notify } from "../widgets/notices.js";

export class Fixes {
  constructor(
    private readonly editor: Editor,
    private readonly server: Server,
  ) {}

  applyOne({ rule, span, fix }: Diagnostic): Promise<void> {
    const range = toRange(span);
    const title = fixTitle(fix!);
    const isItsFix = (action: CodeAction): boolean =>
      action.title === title &&
      (action.diagnostics ?? []).some(
        (each) => each.code === rule && JSON.stringify(each.range) === JSON.stringify(range),
      );
    return this.apply("quickfix", range, isItsFix, `Applied the fix: ${fix!.description}.`);
  }

  applyAll(): Promise<void> {
    return this.apply("source.fixAll", startOfFile, () => true, "Applied all safe fixes.");
  }

  private async apply(
    kind: string,
    range: Range,
    isWanted: (action: CodeAction) => boolean,
    done: string,
  ): Promise<void> {
    try {
      const params = { range, context: { diagnostics: [], only: [kind] } };
      const actions = await this.server.ask<CodeAction[]>("textDocument/codeAction", params);
      if (!actions) throw new Error("the text changed meanwhile");
      const edits = editsOf(actions.find(isWanted)?.edit);
      if (edits.length === 0) throw new Error("the change would add an error, or has been made already");
      this.editor.apply(edits);
      notify("fix", { tone: "info", text: done, action: { label: "Undo", act: () => undo(this.editor.view) } });
    } catch (error) {
      notify("fix", { tone: "warning", text: `Nothing was fixed: ${(error as Error).message}.` });
    }
  }
}
