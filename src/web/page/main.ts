// Puts the page together.
import { redo, redoDepth, undo, undoDepth } from "@codemirror/commands";
import { Editor } from "./editor/editor.js";
import { languageFeatures } from "./editor/features.js";
import { positionAt } from "./editor/revision.js";
import { attachFiles } from "./files.js";
import { attachMenus } from "./menus.js";
import { FindingsPane } from "./panes/findings.js";
import { GraphPane } from "./panes/graph.js";
import { RunPane } from "./panes/run.js";
import { Server } from "./server.js";
import { attachShortcuts } from "./shortcuts.js";
import { byId, fill } from "./widgets/dom.js";
import { dismiss, dismissInformation, notify } from "./widgets/notices.js";
import { Tabs } from "./widgets/tabs.js";
import { attachTheme } from "./widgets/theme.js";
import { Workspace } from "./workspace.js";

attachTheme();
const editor = new Editor();
const server: Server = new Server(editor, {
  diagnostics(published) {
    dismiss("worker");
    findings.show(published);
    graph.refresh();
  },
  output: (output) => run.write(output),
  failure(reason) {
    findings.clear("the checker has stopped");
    const action = { label: "Start it again", act: () => server.open() };
    notify("worker", { tone: "error", text: `The checker has stopped: ${reason}. Your text is unharmed.`, action });
  },
});
editor.extend(languageFeatures(editor, server));
const findings = new FindingsPane(editor, server);
const run = new RunPane(editor, server);
const graph = new GraphPane(editor, server, findings);
const tabs = new Tabs(() => graph.refresh());
const workspace = new Workspace(editor, (program) => {
  server.open(program);
  for (const pane of [findings, run, graph]) pane.clear();
});

editor.onUpdate(({ state, docChanged }) => {
  if (docChanged) dismiss("file", "link", "edit", "fix");
  const { line, character } = positionAt(state.doc, editor.cursor);
  fill(byId("position"), `Line ${line + 1}, column ${character + 1}${editor.lineEnd === "\n" ? "" : " · CRLF"}`);
  byId("undo").ariaDisabled = `${undoDepth(state) === 0}`;
  byId("redo").ariaDisabled = `${redoDepth(state) === 0}`;
});
byId("undo").addEventListener("click", () => undo(editor.view));
byId("redo").addEventListener("click", () => redo(editor.view));
byId("help").addEventListener("click", () => byId<HTMLDialogElement>("about").showModal());

// On a phone, notices lie over the results.
document.querySelector(".results")!.addEventListener("click", dismissInformation);
attachShortcuts(editor, () => {
  dismissInformation();
  tabs.show("run");
  run.toggle();
});

workspace.start();
attachFiles(workspace);
attachMenus(workspace, tabs);
