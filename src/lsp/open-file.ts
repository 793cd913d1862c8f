import { join } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { DiagnosticSeverity, type Diagnostic as Published, type TextEdit } from "vscode-languageserver";
import type { TextDocument } from "vscode-languageserver-textdocument";
import type { Diagnostic } from "../engine/diagnostic.js";
import { remarkOnVersion } from "../engine/versions/version-choice.js";
import { fromUtf8 } from "../source/bytes.js";
import type { CheckThread } from "./checking/check-thread.js";
import { LiveConfiguration, type ConfigurationFault, type ConfigurationReader } from "./checking/configuration.js";
import { configurationNotice, limited, notice, toPublished } from "./checking/diagnostics.js";
import type { Answers } from "./checking/jobs.js";
import { pathOf, type Client } from "./client.js";
import { Snapshot } from "./snapshot.js";

/** How long typing has to pause before a check starts. */
export const debounceMs = 150;

/** A review takes several more checks. Findings wait this long for its notes, and are otherwise published twice. */
const reviewGraceMs = 10;

/** The review of a larger file would hold up the check of the next edit, so it waits until a fix is asked for. */
const largestReviewedUnasked = 2 ** 18;

/** What all open files share. */
export interface Session {
  readonly client: Client;
  readonly thread: CheckThread;
  readonly readConfiguration: ConfigurationReader;
  publish(document: TextDocument, diagnostics: Published[]): void;
  /** Is told of the faults of a configuration each time that it is read. */
  warn(faults: readonly ConfigurationFault[]): void;
  /** Is told of a file's note on its version each time that the file is checked. */
  inform(note: string): void;
}

/** What has been worked out for one text under one configuration. Each part is made when it is first needed. */
interface State {
  readonly outdated: AbortController;
  timer?: NodeJS.Timeout;
  snapshot?: Snapshot;
  findings?: Promise<readonly Diagnostic[] | undefined>;
  reviewed?: Promise<readonly Diagnostic[] | undefined>;
  fixAll?: Promise<TextEdit[] | undefined>;
}

/** A document of the editor's, which it keeps checked. */
export class OpenFile {
  private readonly configuration: LiveConfiguration;
  private state: State = { outdated: new AbortController() };

  constructor(
    private readonly session: Session,
    readonly document: TextDocument,
  ) {
    const path = pathOf(document.uri);
    const { allowsPlugins } = session.client;
    const workspace = session.client.workspaceOf(path);
    // A buffer that was never saved counts as a file at the top of the workspace, which nothing ignores.
    this.configuration = new LiveConfiguration(() => {
      const read = session.readConfiguration({
        path: path ?? join(workspace, "untitled.ll"),
        workspace,
        allowsPlugins,
      });
      session.warn(read.faults);
      return path === undefined ? { ...read, isIgnored: false } : read;
    });
    void this.findings();
  }

  /** @throws LimitError */
  get snapshot(): Snapshot {
    const { llvmVersion } = this.configuration.current.settings;
    return (this.state.snapshot ??= new Snapshot(this.document.getText(), llvmVersion));
  }

  edited(): void {
    this.forget();
    this.configuration.refresh();
    this.state.timer = setTimeout(() => void this.findings(), debounceMs);
  }

  followConfiguration(): void {
    if (!this.configuration.refresh()) return;
    this.forget();
    void this.findings();
  }

  /** Drops what is known of the text, and the work on it that is under way. */
  forget(): void {
    clearTimeout(this.state.timer);
    this.state.outdated.abort();
    this.state = { outdated: new AbortController() };
  }

  /** Checks and publishes at once, unless that has been done. Undefined if the text changes meanwhile. */
  findings(): Promise<readonly Diagnostic[] | undefined> {
    return (this.state.findings ??= this.check(this.state.outdated.signal));
  }

  /** The same findings with the notes on other versions, and without the fixes that would do harm. */
  reviewedFindings(): Promise<readonly Diagnostic[] | undefined> {
    return (this.state.reviewed ??= this.run("check", false));
  }

  fixAll(): Promise<TextEdit[] | undefined> {
    return (this.state.fixAll ??= this.run("fixAll", false));
  }

  private run<Task extends keyof Answers>(task: Task, singlePass: boolean): Promise<Answers[Task] | undefined> {
    const settings = { ...this.configuration.current.settings, singlePass };
    return this.session.thread.run(task, { text: this.document.getText(), settings }, this.state.outdated.signal);
  }

  private async check(outdated: AbortSignal): Promise<readonly Diagnostic[] | undefined> {
    const { session, document } = this;
    const { faults, isIgnored, settings } = this.configuration.current;
    const notices = faults.map(configurationNotice);
    let shown: Published[] | undefined;
    const publish = (findings: readonly Diagnostic[] | undefined): void => {
      if (!findings || outdated.aborted) return;
      const own = limited(findings, (it) => toPublished(it, document.uri, session.client.takesRelatedPlaces));
      const all = [...notices, ...own];
      if (!isDeepStrictEqual(all, shown)) session.publish(document, (shown = all));
    };
    try {
      const findings = isIgnored ? [] : await this.run("check", true);
      if (!findings || outdated.aborted) return undefined;
      const { note } = isIgnored ? {} : remarkOnVersion(settings.llvmVersion, fromUtf8(document.getText()));
      if (note !== undefined) session.inform(note);
      const mayGainNotes = findings.some(({ severity, fix }) => severity === "error" || fix);
      if (!mayGainNotes || document.getText().length > largestReviewedUnasked) {
        publish(findings);
        return findings;
      }
      const impatience = setTimeout(() => publish(findings), reviewGraceMs);
      const reviewed = await this.reviewedFindings().finally(() => clearTimeout(impatience));
      publish(reviewed);
      return reviewed;
    } catch (error) {
      notices.push(notice(`cannot check this file: ${(error as Error).message}`, DiagnosticSeverity.Error));
      publish([]);
      return [];
    }
  }
}
