// The open files, and the notifications that change them.
import type {
  DidChangeTextDocumentParams,
  DidCloseTextDocumentParams,
  DidOpenTextDocumentParams,
} from "vscode-languageserver";
import { TextDocument } from "vscode-languageserver-textdocument";
import { isRecord } from "../engine/settings/setting-faults.js";
import { readClientSettings } from "./client/settings.js";
import { OpenFile } from "./open-file.js";
import type { Session } from "./session.js";

/** Not every editor tells of changes to files. */
const configurationPollMs = 500;

export class Workspace {
  readonly files = new Map<string, OpenFile>();
  private readonly poll: ReturnType<typeof setInterval> | undefined;

  constructor(private readonly session: Session) {
    this.poll = session.host.configurationOf && setInterval(() => this.followConfigurations(), configurationPollMs);
  }

  opened({ textDocument: { uri, languageId, version, text } }: DidOpenTextDocumentParams): void {
    this.files.get(uri)?.close();
    this.files.set(uri, new OpenFile(this.session, TextDocument.create(uri, languageId, version, text)));
  }

  changed({ textDocument: { uri, version }, contentChanges }: DidChangeTextDocumentParams): void {
    const file = this.files.get(uri);
    if (!file) return;
    TextDocument.update(file.document, contentChanges, version);
    file.edited();
  }

  closed({ textDocument: { uri } }: DidCloseTextDocumentParams): void {
    const file = this.files.get(uri);
    if (!file) return;
    file.close();
    this.files.delete(uri);
    this.session.publish(file.document, []);
  }

  /** Clients also send this for the settings of others, which leave ours as they are. */
  settingsChanged({ settings }: { readonly settings?: unknown }): void {
    if (!isRecord(settings) || !isRecord(settings.irsem)) return;
    this.session.clientSettings = readClientSettings(settings.irsem);
    for (const file of this.files.values()) file.reconfigured();
  }

  followConfigurations(): void {
    for (const file of this.files.values()) file.followConfiguration();
  }

  close(): void {
    clearInterval(this.poll);
    this.session.close();
    for (const file of this.files.values()) file.close();
    this.files.clear();
  }
}
