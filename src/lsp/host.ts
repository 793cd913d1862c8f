// What the server needs from the place where it runs. src/cli/language-server gives it Node's threads and files.
import type { FileSettings } from "../engine/settings/settings.js";
import type { Range } from "../source/range.js";
import type { StartWorker } from "./work/pool.js";

export interface ConfigurationFault {
  readonly message: string;
  readonly help?: string | undefined;
  readonly place?: { readonly path: string; readonly uri: string; readonly span: Range };
}

/** What the configuration says about one file. */
export interface FileConfiguration {
  /** Those of the command line alone, if there are faults. It names plugins only if they are allowed. */
  readonly settings: FileSettings;
  readonly isIgnored: boolean;
  readonly faults: readonly ConfigurationFault[];
}

/** A document as the editor has it. */
export interface EditedFile {
  readonly uri: string;
  /** The URIs of the workspace's folders. */
  readonly folders: readonly string[];
  /** Whether the client lets the plugins run that a configuration names. */
  readonly allowsPlugins: boolean;
}

export interface ConfigurationSource {
  /** It takes its time only where it has to load plugins, and never fails. */
  read(): FileConfiguration | Promise<FileConfiguration>;
  /** Whether reading again may give another answer. It is asked often. */
  isOutdated(): boolean;
}

export interface Host {
  /** Starts a thread that hands its orders to `work`. */
  readonly startWorker: StartWorker;
  /** Without it, the client's settings are the only ones. */
  readonly configurationOf?: (file: EditedFile) => ConfigurationSource;
  /** Calls `onGone` once the process has ended. */
  readonly watchClient?: (processId: number, onGone: () => void) => void;
  readonly exit?: (code: number) => void;
}
