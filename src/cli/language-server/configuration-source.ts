// Finds the `.irsemrc` of a document, and sees when it changes.
import { statSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import type { ConfigurationSource, EditedFile, FileConfiguration } from "../../lsp/host.js";
import { Pool, type StartWorker } from "../../lsp/work/pool.js";
import type { ConfigChoice } from "../config/resolver.js";
import { readConfiguration, type ConfigurationJob, type Place, type ReadConfiguration } from "./read-configuration.js";

const loadingLimit = { ms: 30_000, failure: "its plugins did not load in 30 seconds" };
const mostLoaders = 4;

/** Undefined for what names no path on this machine. */
function pathOf(uri: string): string | undefined {
  try {
    return fileURLToPath(uri);
  } catch {
    return undefined;
  }
}

function placeOf({ uri, folders: folderUris }: EditedFile): Place {
  const folders = folderUris.flatMap((folder) => pathOf(folder) ?? []);
  // Under another scheme, such as `git:`, a path means a file only if it is in the workspace.
  const isFile = /^file:/i.test(uri);
  const named = uri.endsWith("/") ? undefined : pathOf(uri.replace(/^[^:]*:(?=\/)/, "file:"));
  const around = folders.find((folder) => named?.startsWith(join(folder, "/")));
  const workspace = around ?? folders[0] ?? process.cwd();
  if (named !== undefined && (isFile || around !== undefined)) return { path: named, workspace, isNamed: true };
  return { path: join(workspace, "untitled.ll"), workspace, isNamed: false };
}

function stampOf(path: string): string {
  try {
    const stats = statSync(path, { throwIfNoEntry: false });
    return stats ? `${stats.ino} ${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}` : "";
  } catch {
    return "";
  }
}

class DiskSource implements ConfigurationSource {
  private stamps = new Map<string, string>();

  constructor(
    private readonly choice: ConfigChoice,
    private readonly place: Place,
    private readonly loaders: Pool,
  ) {}

  isOutdated(): boolean {
    return [...this.stamps].some(([path, stamp]) => stampOf(path) !== stamp);
  }

  /** A plugin may never finish loading, so the server's own thread loads none. */
  read(): FileConfiguration | Promise<FileConfiguration> {
    const { choice, place } = this;
    // Taken before the files are read, so that a change in between is seen the next time.
    const before = new Map([...this.stamps.keys()].map((path) => [path, stampOf(path)]));
    const adopt = (read: ReadConfiguration): FileConfiguration => {
      for (const path of read.dependencies) if (!before.has(path)) before.set(path, stampOf(path));
      this.stamps = new Map(read.dependencies.map((path) => [path, before.get(path)!]));
      return read;
    };
    const withoutPlugins = readConfiguration({ ...choice, allowPlugins: false }, place);
    const plain = adopt(withoutPlugins);
    if (!choice.allowPlugins || plain.faults.length === 0) return plain;
    const job: ConfigurationJob = { task: "configuration", choice, place };
    return this.loaders.run<ReadConfiguration>(job, { limit: loadingLimit }).then(
      (read) => adopt(read ?? withoutPlugins),
      ({ message }: Error) => ({ ...plain, faults: [{ message }] }),
    );
  }
}

export function configurationSources(
  choice: ConfigChoice,
  startWorker: StartWorker,
): (file: EditedFile) => ConfigurationSource {
  const loaders = new Pool(startWorker, mostLoaders);
  return (file) =>
    new DiskSource({ ...choice, allowPlugins: file.allowsPlugins || choice.allowPlugins }, placeOf(file), loaders);
}
