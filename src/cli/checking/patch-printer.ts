import { relative } from "node:path";
import { patchHeader, patchHunks } from "../../report/patch.js";
import { printable } from "../../report/printable.js";
import { toBytes } from "../../source/bytes.js";
import { realPathOf, withForwardSlashes } from "../files/files.js";
import { patchFolderOf } from "../files/repository.js";
import type { Output } from "../output.js";
import type { Change } from "./task.js";

/** Gathers the patch of `--diff`. Its paths may hold neither `..` nor a link, so they depend on all the files in it. */
export class PatchPrinter {
  private readonly files: { readonly realPath: string; readonly hunks: readonly string[] }[] = [];

  add(path: string, { original, output }: Change): void {
    this.files.push({ realPath: realPathOf(path), hunks: [...patchHunks(toBytes(original), toBytes(output))] });
  }

  /** Returns a notice if the patch is to be applied elsewhere than in the working folder. */
  async print(out: Output): Promise<string | undefined> {
    const folder = patchFolderOf(this.files.map(({ realPath }) => realPath));
    for (const { realPath, hunks } of this.files) {
      const header = patchHeader(withForwardSlashes(relative(folder, realPath)));
      const lines = [...header, ...hunks].map((line) => Buffer.from(line, "latin1"));
      if (out.isTerminal) await out.write(lines.map((line) => drawLine(line.toString(), out)));
      else await out.writeNow(Buffer.concat(lines));
    }
    const way = relative(".", folder);
    return way ? `the patch changes files outside this folder, so apply it in \`${way}\`` : undefined;
  }
}

function drawLine(line: string, { palette }: Output): string {
  const shown = line
    .replace(/\r?\n$/, "")
    .split("\t")
    .map(printable)
    .join("\t");
  return `${shown.startsWith("-") ? palette.error(shown) : shown.startsWith("+") ? palette.success(shown) : shown}\n`;
}
