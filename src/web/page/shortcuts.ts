// The keys that work wherever the focus is.
import { runScopeHandlers } from "@codemirror/view";
import type { Editor } from "./editor/editor.js";
import { byId } from "./widgets/dom.js";

export function attachShortcuts(editor: Editor, toggleRun: () => void): void {
  const withCtrl: Partial<Record<string, () => void>> = {
    enter: toggleRun,
    o: () => byId("open").click(),
    s: () => byId("download").click(),
  };
  addEventListener("keydown", (event) => {
    const hasCtrl = (event.ctrlKey || event.metaKey) && !event.altKey && !event.shiftKey;
    const act = hasCtrl ? withCtrl[event.key.toLowerCase()] : undefined;
    if (!act) return;
    event.preventDefault();
    if (!event.repeat) act();
  });
  // The editor binds the keys for findings, but choosing one in the list takes the focus from it.
  addEventListener("keydown", (event) => {
    const isForFindings = event.key === "F8" || event.key === ".";
    if (!isForFindings || event.defaultPrevented || byId<HTMLDialogElement>("about").open) return;
    if (runScopeHandlers(editor.view, event, "editor")) event.preventDefault();
  });
}
