import { readFileSync } from "node:fs";
import { join } from "node:path";
import { printable } from "../../report/printable.js";
import { latin1Of } from "../../source/bytes.js";
import { defineCommand } from "../command.js";
import { cannot, CommandError, ExitCode } from "../failure.js";
import { readInput, statOf } from "../files/files.js";
import { prepareToWrite, writeSafely } from "../files/write.js";

const pageName = "irsem.html";

function readPage(): Uint8Array {
  try {
    return readFileSync(new URL(pageName, import.meta.url));
  } catch {
    const help = "the page comes with the package `irsem`, and as a file of its own with each release";
    throw new CommandError(`this copy of irsem has no \`${pageName}\``, help);
  }
}

/** An empty file holds nothing to lose, and a device or a pipe is written through. */
async function mayReplace(path: string): Promise<boolean> {
  const stat = statOf(path);
  if (!stat?.isFile() || Number(stat.size) === 0) return true;
  return /^<!doctype html>[^]*<meta name="generator" content="irsem /.test(latin1Of(await readInput(path), 0, 256));
}

export const web = defineCommand({
  usage: "web [file]",
  summary: "Write a web page that checks and runs IR in a browser, with nothing to install",
  options: { force: { type: "boolean", describe: "Replace the file even if it is not an irsem page" } },
  examples: [
    ["irsem web", `Write ${pageName}`],
    ["irsem web site/index.html", "Write it for a static host"],
  ],
  async run({ force }, [given = pageName, ...others], terminal) {
    if (others.length > 0) throw new CommandError("`irsem web` takes one file, which it writes");
    const page = readPage();
    if (given === "-") {
      await terminal.out.writeNow(page);
      return ExitCode.passed;
    }
    const path = statOf(given)?.isDirectory() || /[/\\]$/.test(given) ? join(given, pageName) : given;
    if (!force && path.endsWith(".ll")) {
      const help = "run `irsem web` alone, open the page in a browser, and drop the file on it";
      throw new CommandError(`\`${path}\` names IR, but this argument is where the page is written`, help);
    }
    try {
      if (!force && !(await mayReplace(path))) {
        throw new CommandError(
          `\`${path}\` exists, and is not an irsem page`,
          "choose another name, or replace it with `--force`",
        );
      }
      prepareToWrite(path);
      await writeSafely(path, [page]);
    } catch (error) {
      throw error instanceof CommandError ? error : new CommandError(cannot("write", path, error));
    }
    await terminal.out.write([`wrote ${printable(path)}; open it in a browser\n`]);
    return ExitCode.passed;
  },
});
