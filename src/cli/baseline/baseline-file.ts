import { basename, dirname, join, relative, resolve } from "node:path";
import {
  BaselineError,
  parseBaseline,
  printBaseline,
  type Baseline,
  type Entry,
} from "../../engine/baseline/format.js";
import { assertWithinSizeLimit } from "../../engine/size-limit.js";
import { fromUtf8, utf8Of } from "../../source/bytes.js";
import { decode } from "../../source/encoding.js";
import { cannot, CommandError } from "../failure.js";
import { Anchor } from "../files/anchor.js";
import { readFile, realPathOf, statOf, withForwardSlashes } from "../files/files.js";
import { updateSafely } from "../files/update.js";

/** What stands for standard input that has no name. */
export const unnamedInput = "<stdin>";

/** A baseline on the disk. */
export class BaselineFile {
  readonly baseline: Baseline;
  private readonly anchor: Anchor;

  /**
   * @param mayBeNew whether it is to be written, and so may be missing or empty
   * @throws CommandError
   */
  constructor(
    readonly path: string,
    private readonly mayBeNew = false,
  ) {
    this.anchor = new Anchor(dirname(realPathOf(path)));
    this.baseline = this.parse(this.read());
  }

  /** The name that a file has in the baseline, which is the same from every working folder and on every system. */
  nameOf(path: string): string {
    if (path === unnamedInput) return path;
    const file = resolve(path);
    const name =
      this.anchor.pathTo(file, false) ??
      withForwardSlashes(relative(this.anchor.folder, join(realPathOf(dirname(file)), basename(file))));
    // macOS may list a name with its accents apart from their letters.
    return name.normalize("NFC");
  }

  /** The absolute path of the file that has a name in the baseline. */
  pathOf(name: string): string {
    return resolve(this.anchor.folder, name);
  }

  entriesOf(path: string): readonly Entry[] {
    return this.baseline.get(this.nameOf(path)) ?? [];
  }

  /** Changes the baseline as it is now, which another run may have written since it was read. @throws CommandError */
  async update(change: (files: Map<string, readonly Entry[]>) => void): Promise<void> {
    try {
      await updateSafely(this.path, () => {
        const files = new Map(this.parse(this.read()));
        change(files);
        return fromUtf8(printBaseline(files));
      });
    } catch (error) {
      throw error instanceof CommandError ? error : new CommandError(cannot("write", this.path, error));
    }
  }

  private read(): Uint8Array {
    const { path } = this;
    const stats = statOf(path);
    if (!stats && this.mayBeNew) return new Uint8Array();
    if (!stats) {
      throw new CommandError(`there is no baseline \`${path}\``, `make it with \`--write-baseline ${path}\``);
    }
    if (!stats.isFile()) throw new CommandError(`the baseline \`${path}\` is not a file`);
    try {
      assertWithinSizeLimit(stats.size);
      return readFile(path);
    } catch (error) {
      throw new CommandError(cannot("read", path, error));
    }
  }

  private parse(bytes: Uint8Array): Baseline {
    if (bytes.length === 0 && this.mayBeNew) return new Map();
    try {
      return parseBaseline(utf8Of(decode(bytes).text));
    } catch (error) {
      if (!(error instanceof BaselineError)) throw new CommandError(cannot("read", this.path, error));
      const problem = this.mayBeNew
        ? "is left as it is, since it cannot be read as a baseline"
        : "is no usable baseline";
      throw new CommandError(`\`${this.path}\` ${problem}: line ${error.line}: ${error.message}`, error.help);
    }
  }
}
