// The menus of examples and of earlier texts.
import { count } from "../../ir/wording.js";
import type { Draft } from "../documents/drafts.js";
import { examples } from "../documents/examples.js";
import { newProgram } from "../documents/program.js";
import { button, byId, icon } from "./widgets/dom.js";
import { attachMenu, type Choice } from "./widgets/menu.js";
import { notify } from "./widgets/notices.js";
import type { Tabs } from "./widgets/tabs.js";
import { isDisposable, type Workspace } from "./workspace.js";

function describe({ program, usedAt }: Draft): string {
  const time = new Date(usedAt).toLocaleString(undefined, { dateStyle: "medium", timeStyle: "short" });
  const lines = count(program.text.trimEnd().split("\n").length, "line");
  // Pasted texts all have one name, so their first function helps to tell them apart.
  const firstFunction = /^define [^@\n]{0,200}(@[-\w$.]+)/m.exec(program.text)?.slice(1) ?? [];
  return [time, lines, ...firstFunction].join(" · ");
}

function recentChoices(workspace: Workspace): Choice[] {
  const { drafts, current } = workspace;
  const remove = (draft: Draft): void => {
    workspace.remove(draft);
    byId("recent-menu").hidePopover();
    const action = { label: "Undo", act: () => drafts.add(draft.program, draft.isCopy) };
    notify("file", { tone: "info", text: `Removed \`${draft.program.name}\` from this browser.`, action });
  };
  const kept = drafts.list().filter((draft) => !isDisposable(draft));
  return [
    { title: "New text", detail: "Start with an empty editor", choose: () => workspace.open(newProgram("", ""), true) },
    ...kept.map((draft) => ({
      title: draft.program.name,
      detail: describe(draft),
      isCurrent: draft.id === current.id,
      choose: () => workspace.returnTo(draft),
      aside:
        draft.id !== current.id &&
        button(
          { class: "square", "aria-label": `Remove ${draft.program.name}`, title: "Remove" },
          () => remove(draft),
          icon("close"),
        ),
    })),
  ];
}

export function attachMenus(workspace: Workspace, tabs: Tabs): void {
  attachMenu("recent", () => recentChoices(workspace));
  attachMenu("examples", () =>
    examples.map(({ title, program, tab }) => ({
      title,
      detail: program.name,
      choose(): void {
        workspace.open(program, true);
        tabs.show(tab);
      },
    })),
  );
}
