// Ways in and out: files, and links.
import { textOfFile } from "../documents/file-text.js";
import { decodeLink, encodeLink, isProgramLink } from "../documents/link.js";
import { mostBytes, newProgram, Refusal, tooLarge } from "../documents/program.js";
import { byId, element } from "./widgets/dom.js";
import { notify } from "./widgets/notices.js";
import type { Workspace } from "./workspace.js";

/** Chat and mail programs tend to cut a longer one. */
const longestHandyLink = 4000;

async function openFiles(workspace: Workspace, [file, ...others]: readonly File[]): Promise<void> {
  if (!file) return;
  const name = `\`${file.name.replaceAll("`", "'")}\``;
  try {
    if (file.size > mostBytes) throw tooLarge(name);
    const { text, changes } = textOfFile(name, new Uint8Array(await file.arrayBuffer()));
    const { llvmVersion } = workspace.program;
    const remarks = [...changes, ...(others.length > 0 ? ["The page takes one file at a time."] : [])];
    workspace.open({ ...newProgram(file.name, text), llvmVersion }, true, remarks);
  } catch (error) {
    const text =
      error instanceof Refusal ? error.message : `${name} cannot be read. It may be a folder, or have been moved.`;
    notify("file", { tone: "error", text });
  }
}

function attachDrop(workspace: Workspace): void {
  const curtain = byId("drop");
  let timer: number | undefined;
  addEventListener("dragover", (event) => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    curtain.hidden = false;
    // This event repeats while a drag lasts. `dragleave` would also come at the border of each element.
    clearTimeout(timer);
    timer = window.setTimeout(() => (curtain.hidden = true), 600);
  });
  addEventListener("drop", (event) => {
    curtain.hidden = true;
    if (!event.dataTransfer?.files.length) return;
    event.preventDefault();
    void openFiles(workspace, [...event.dataTransfer.files]);
  });
}

function download({ program: { name, text } }: Workspace): void {
  // Of a text type, some browsers would add `.txt` to the name.
  const href = URL.createObjectURL(new Blob([text], { type: "application/octet-stream" }));
  element("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

function addressOfPage(): string {
  return location.href.replace(/#.*/s, "");
}

async function copyLink({ program }: Workspace): Promise<void> {
  let link: string;
  try {
    link = addressOfPage() + (await encodeLink(program));
  } catch (error) {
    return notify("link", { tone: "error", text: (error as Error).message });
  }
  const remarks = [
    ...(location.protocol === "file:"
      ? [
          "It names this page's place on your disk. Others can put the part from `#` on after the address of their own copy.",
        ]
      : []),
    ...(link.length > longestHandyLink
      ? [`It has ${link.length.toLocaleString("en")} characters, which some chat and mail programs cut short.`]
      : []),
  ];
  try {
    await navigator.clipboard.writeText(link);
    notify("link", { tone: "info", text: ["Copied a link that holds the whole text.", ...remarks].join(" ") });
  } catch {
    const extra = element("input", { type: "text", readonly: "", value: link, "aria-label": "The link" });
    notify("link", {
      tone: "info",
      text: ["Copy this link, which holds the whole text.", ...remarks].join(" "),
      extra,
    });
    extra.focus();
    extra.select();
  }
}

async function followLink(workspace: Workspace): Promise<void> {
  const { hash } = location;
  if (!isProgramLink(hash)) return;
  try {
    const program = await decodeLink(hash);
    if (hash !== location.hash) return;
    workspace.open(program, false);
    // Otherwise a reload would open the link again, in place of the edits since.
    if (workspace.drafts.isStored(workspace.current)) history.replaceState(null, "", addressOfPage());
  } catch (error) {
    notify("link", { tone: "error", text: (error as Error).message });
  }
}

export function attachFiles(workspace: Workspace): void {
  const picker = byId<HTMLInputElement>("file");
  byId("open").addEventListener("click", () => picker.click());
  picker.addEventListener("change", () => {
    void openFiles(workspace, [...picker.files!]);
    // So that choosing the same file again, once its compiler has rewritten it, is a change too.
    picker.value = "";
  });
  attachDrop(workspace);
  byId("download").addEventListener("click", () => download(workspace));
  byId("share").addEventListener("click", () => void copyLink(workspace));
  addEventListener("hashchange", () => void followLink(workspace));
  void followLink(workspace);
}
