// Which draft the page shows, its settings, and keeping it stored.
import type { ChangeDesc, EditorState } from "@codemirror/state";
import { defaultVersion, llvmVersions, type VersionChoice } from "../../llvm/version.js";
import { Drafts, type Draft } from "../documents/drafts.js";
import { examples } from "../documents/examples.js";
import { fileName, isSameProgram, type Program } from "../documents/program.js";
import type { Editor } from "./editor/editor.js";
import { recall, remember, storageArea } from "./storage.js";
import { byId, element, fill } from "./widgets/dom.js";
import { dismiss, notify } from "./widgets/notices.js";

const savePauseMs = 400;

/** An example as it came, or an empty text: there is nothing to lose. */
export function isDisposable({ isCopy, program }: Draft): boolean {
  return isCopy && (program.text === "" || examples.some((example) => isSameProgram(example.program, program)));
}

function keepsNothing(changes: ChangeDesc): boolean {
  let kept = 0;
  changes.iterGaps((_before, _after, length) => (kept += length));
  return kept === 0;
}

export class Workspace {
  readonly drafts = new Drafts(storageArea("localStorage"));
  private readonly version = byId<HTMLSelectElement>("version");
  private readonly fragment = byId<HTMLInputElement>("fragment");
  private readonly stdin = byId<HTMLTextAreaElement>("stdin");
  /** By draft, so that its undo history is still there when the user comes back to it. */
  private readonly states = new Map<string, EditorState>();
  private draft: Draft;
  private name = "";
  private timer: number | undefined;
  private hasWarned = false;

  /** @param onChange is told when another text is shown, or the same under other settings */
  constructor(
    private readonly editor: Editor,
    private readonly onChange: (program: Program) => void,
  ) {
    // A reload keeps the tab's own draft, and a new tab takes the latest.
    const ids = [recall("sessionStorage", "current"), this.drafts.list()[0]?.id];
    const earlier = ids.reduce<Draft | undefined>((found, id) => found ?? this.drafts.open(id ?? ""), undefined);
    this.draft = earlier ?? this.drafts.add(examples[0]!.program, true);

    editor.onUpdate(({ docChanged, changes }) => {
      if (!docChanged) return;
      // What is pasted over all of an example is not that example any more.
      if (isDisposable(this.draft) && keepsNothing(changes)) this.setName(fileName(""));
      this.saveSoon();
    });
    this.stdin.addEventListener("input", () => this.saveSoon());
    for (const control of [this.version, this.fragment]) {
      control.addEventListener("change", () => {
        this.saveSoon();
        this.onChange(this.program);
      });
    }
    document.addEventListener("visibilitychange", () => this.save());
    // A text that does not fit moves copies out and back. Two tabs that tried at each other's writes would never stop.
    addEventListener("storage", () => this.drafts.isStored(this.draft) && this.keepStored());
    addEventListener("pagehide", () => this.save());
    addEventListener("beforeunload", (event) => {
      this.save();
      if (this.drafts.holdsUnstoredWork) event.preventDefault();
    });
  }

  get program(): Program {
    const { value } = this.version;
    const llvmVersion = value === "" ? undefined : ((Number(value) || value) as VersionChoice);
    return {
      name: this.name,
      text: this.editor.text,
      llvmVersion,
      fragment: this.fragment.checked,
      stdin: this.stdin.value,
    };
  }

  /** With all edits so far. */
  get current(): Draft {
    this.save();
    return this.draft;
  }

  start(): void {
    this.show(this.draft);
  }

  /** Shows a program as a draft of its own. The text before it stays among the drafts. */
  open(program: Program, isCopy: boolean, remarks: readonly string[] = []): void {
    const before = this.current;
    this.switchTo(this.drafts.add(program, isCopy));
    const isKept = before.id !== this.draft.id && !isDisposable(before);
    if (!isKept && remarks.length === 0) return;
    const text = [
      `Opened \`${program.name}\`.`,
      ...remarks,
      ...(isKept ? ["Your earlier text is kept under Recent."] : []),
    ];
    const action = isKept ? { label: `Back to ${before.program.name}`, act: () => this.returnTo(before) } : undefined;
    notify("file", { tone: "info", text: text.join(" "), action });
  }

  /** Goes back to a draft, even if another tab has removed it. */
  returnTo({ id, program, isCopy }: Draft): void {
    this.save();
    this.switchTo(this.drafts.open(id) ?? this.drafts.add(program, isCopy));
  }

  remove({ id }: Draft): void {
    this.drafts.remove(id);
    this.keepStored();
  }

  /** What this tab shows stays stored when another tab edits or removes it, and is stored once there is room. */
  private keepStored(): void {
    // A save that is due does the same.
    if (this.timer !== undefined || isDisposable(this.draft)) return;
    this.draft = this.drafts.keep(this.draft);
    this.tellWhetherStored();
  }

  private switchTo(draft: Draft): void {
    const left = this.draft;
    if (!isDisposable(left)) this.states.set(left.id, this.editor.view.state);
    dismiss("file", "link", "edit", "fix");
    this.show(draft);
  }

  private show(draft: Draft): void {
    const { name, text, llvmVersion, fragment, stdin } = (this.draft = draft).program;
    const choices = new Set([...llvmVersions.toReversed(), ...(llvmVersion ? [llvmVersion] : [])]);
    const usual = element("option", { value: "" }, `${defaultVersion} (default)`);
    fill(this.version, usual, ...[...choices].map((choice) => element("option", {}, `${choice}`)));
    this.version.value = `${llvmVersion ?? ""}`;
    this.fragment.checked = fragment;
    this.stdin.value = stdin;
    this.setName(name);
    this.editor.load(text, this.states.get(draft.id));
    this.tellWhetherStored();
    this.onChange(draft.program);
  }

  private setName(name: string): void {
    fill(byId("name"), (this.name = name));
  }

  private saveSoon(): void {
    // Not put off by further edits, so that steady typing is saved too.
    this.timer ??= window.setTimeout(() => this.save(), savePauseMs);
  }

  private save(): void {
    if (this.timer === undefined) return;
    clearTimeout(this.timer);
    this.timer = undefined;
    this.draft = this.drafts.save(this.draft, this.program);
    this.tellWhetherStored();
  }

  private tellWhetherStored(): void {
    const { draft } = this;
    remember("sessionStorage", "current", draft.id);
    const isStored = this.drafts.isStored(draft);
    fill(byId("saving"), isStored ? "Saved in this browser" : "Not saved").className = isStored ? "" : "warning";
    const isAtRisk = !isStored && !isDisposable(draft);
    if (isAtRisk === this.hasWarned) return;
    this.hasWarned = isAtRisk;
    if (!isAtRisk) return dismiss("storage");
    const cause = storageArea("localStorage")
      ? "The browser's storage has no room for this text"
      : "This browser does not let the page store anything";
    notify("storage", {
      tone: "warning",
      text: `${cause}, so a reload would lose your work. Download the text to keep it.`,
    });
  }
}
