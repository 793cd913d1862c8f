// What crosses between the server and its worker, as plain data.
import type { TextEdit } from "vscode-languageserver";
import type { Diagnostic } from "../../engine/diagnostic.js";
import type { FileSettings } from "../../engine/settings/settings.js";

export interface Job {
  readonly text: string;
  /** It names plugins only if they are allowed. */
  readonly settings: FileSettings;
}

export interface Answers {
  readonly check: readonly Diagnostic[];
  /** The edits that apply every safe fix. */
  readonly fixAll: TextEdit[];
}

export interface Request extends Job {
  readonly task: keyof Answers;
}

export type Reply = { readonly answer: Answers[keyof Answers] } | { readonly failure: string };
