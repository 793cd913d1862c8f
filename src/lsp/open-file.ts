import {
  DiagnosticSeverity,
  LSPErrorCodes,
  ResponseError,
  type Diagnostic as Published,
  type TextEdit,
} from "vscode-languageserver";
import type { TextDocument } from "vscode-languageserver-textdocument";
import type { Diagnostic } from "../engine/diagnostic.js";
import { mergeSettings } from "../engine/settings/settings.js";
import type { Checked } from "./checking/check-job.js";
import { LiveConfiguration } from "./checking/configuration.js";
import { configurationNotice, limited, notice } from "./checking/diagnostics.js";
import { isHistory } from "./client/schemes.js";
import type { ConfigurationFault } from "./host.js";
import { Answerer, type ArgumentsOf, type Feature, type Query, type QueryAnswer, type ResultOf } from "./queries.js";
import type { Session } from "./session.js";
import type { Snapshot } from "./snapshot.js";
import { longestSmallText } from "./work/checkers.js";
import type { Job, Subject } from "./work/jobs.js";
import { Pool } from "./work/pool.js";

/** A review takes several more checks. Findings wait this long for its notes, and are otherwise published twice. */
const reviewGraceMs = 10;

/** The review of a larger file would hold up the check of the next edit, so it waits until a fix is asked for. */
const largestReviewedUnasked = 2 ** 18;

type Findings = readonly Diagnostic[];

/** What has been worked out for one text under one configuration. Each part is made when it is first needed. */
interface State {
  readonly outdated: AbortController;
  timer?: ReturnType<typeof setTimeout>;
  findings?: Promise<Findings | undefined>;
  reviewed?: Promise<Findings | undefined>;
  fixAll?: Promise<TextEdit[] | undefined>;
  checked?: { readonly findings: Findings; readonly failure?: Published };
  ran?: { readonly faults: Findings; readonly summary: Published } | undefined;
  /** As JSON. */
  published?: string;
}

/** A document of the editor's, which it keeps checked. */
export class OpenFile {
  /** An old version of a file gets no findings and no edits. */
  readonly isReadOnly: boolean;
  private readonly configuration: LiveConfiguration;
  private readonly answerer = new Answerer();
  /** Answers in place of `answerer` while the text is large. */
  private readonly ownWorker: Pool;
  private state: State = { outdated: new AbortController() };
  private isClosed = false;

  constructor(
    private readonly session: Session,
    readonly document: TextDocument,
  ) {
    const { uri } = document;
    const { folders, allowsPlugins } = session.client;
    this.isReadOnly = isHistory(uri);
    this.ownWorker = new Pool(session.host.startWorker, 1);
    const source = session.host.configurationOf?.({ uri, folders, allowsPlugins });
    this.configuration = new LiveConfiguration(source, () => this.reconfigured());
    if (!this.configuration.pending) this.reconfigured();
  }

  /** Fires when the text or its configuration changes, or the file is closed. */
  get outdated(): AbortSignal {
    return this.state.outdated.signal;
  }

  /** Settles once the configuration has been read. */
  get configured(): Promise<void> {
    return this.configuration.pending ?? Promise.resolve();
  }

  get subject(): Subject {
    const settings = mergeSettings([this.configuration.current.settings, this.session.clientSettings.settings]);
    return { text: this.document.getText(), settings };
  }

  /** Made on the calling thread, whatever the size of the text. @throws LimitError */
  get snapshot(): Snapshot {
    const { text, settings } = this.subject;
    return this.answerer.snapshotOf(text, settings.llvmVersion);
  }

  private get faults(): ConfigurationFault[] {
    return this.isReadOnly ? [] : [...this.configuration.current.faults, ...this.session.clientSettings.faults];
  }

  /** @throws ResponseError if the feature refuses, or the text changes before a worker has answered */
  async ask<Name extends Feature>(feature: Name, ...args: ArgumentsOf<Name>): Promise<ResultOf<Name> | undefined> {
    const { subject, outdated } = this;
    const { version } = this.document;
    const query = { feature, args } as Query;
    const answer =
      subject.text.length <= longestSmallText
        ? this.answerer.answer(subject.text, subject.settings.llvmVersion, query)
        : await this.ownWorker.run<QueryAnswer>({ ...subject, task: "query", query } satisfies Job, {
            signal: outdated,
          });
    if (!answer || version !== this.document.version) {
      throw new ResponseError(LSPErrorCodes.ContentModified, "the text has changed");
    }
    if (answer.refusal !== undefined) throw new ResponseError(LSPErrorCodes.RequestFailed, answer.refusal);
    return answer.result as ResultOf<Name> | undefined;
  }

  edited(): void {
    this.forget();
    this.state.timer = setTimeout(() => void this.findings(), this.session.client.debounceMs);
    this.followConfiguration();
  }

  followConfiguration(): void {
    this.configuration.refresh();
  }

  reconfigured(): void {
    if (this.isClosed) return;
    this.session.warn(this.faults);
    this.forget();
    void this.findings();
  }

  close(): void {
    this.isClosed = true;
    this.forget();
    this.state.outdated.abort();
    this.ownWorker.close();
  }

  /** Checks and publishes at once, unless that has been done. Undefined if the text changes meanwhile. */
  findings(): Promise<Findings | undefined> {
    const { pending } = this.configuration;
    return pending ? pending.then(() => this.findings()) : (this.state.findings ??= this.check(this.state));
  }

  /** The same findings with the notes on other versions, and without the fixes that would do harm. */
  reviewedFindings(): Promise<Findings | undefined> {
    return (this.state.reviewed ??= this.work<Checked>("check", false).then((checked) => checked?.findings));
  }

  fixAll(): Promise<TextEdit[] | undefined> {
    return (this.state.fixAll ??= this.work("fixAll", false));
  }

  /** Shows what a run of the present text has found, until the text changes. */
  showRun(ran: State["ran"]): void {
    this.state.ran = ran;
    this.publish(this.state);
  }

  /** Drops what is known of the text, and the work on it that is under way. */
  private forget(): void {
    clearTimeout(this.state.timer);
    this.state.outdated.abort();
    this.state = { outdated: new AbortController() };
  }

  private async work<Answer>(task: "check" | "fixAll", singlePass: boolean): Promise<Answer | undefined> {
    const { subject, outdated } = this;
    const job = { ...subject, task, settings: { ...subject.settings, singlePass } };
    const answer = await this.session.checkers.run<Answer>(job, outdated);
    return outdated.aborted ? undefined : answer;
  }

  private publish(state: State): void {
    const { checked, ran } = state;
    if (!checked || state.outdated.signal.aborted) return;
    const { client } = this.session;
    const faults = ran?.faults ?? [];
    const isSaidByRun = ({ rule, span }: Diagnostic): boolean =>
      faults.some((fault) => fault.rule === rule && fault.span.start.line === span.start.line);
    const findings = [...faults, ...checked.findings.filter((finding) => !isSaidByRun(finding))];
    const all = [
      ...this.faults.map((fault) => configurationNotice(fault, client)),
      ...(checked.failure ? [checked.failure] : []),
      ...limited(findings, this.document.uri, client),
      ...(ran ? [ran.summary] : []),
    ];
    const json = JSON.stringify(all);
    if (json !== state.published) this.session.publish(this.document, all);
    state.published = json;
  }

  private async check(state: State): Promise<Findings | undefined> {
    const show = (findings: Findings | undefined, failure?: Published): Findings | undefined => {
      if (findings) state.checked = { findings, failure };
      this.publish(state);
      return findings;
    };
    if (this.isReadOnly || this.configuration.current.isIgnored) return show([]);
    try {
      const { findings, note } = (await this.work<Checked>("check", true)) ?? {};
      if (!findings || state !== this.state) return undefined;
      if (note !== undefined) this.session.inform(note);
      const mayGainNotes = findings.some(({ severity, fix }) => severity === "error" || fix);
      if (!mayGainNotes || this.document.getText().length > largestReviewedUnasked) return show(findings);
      const impatience = setTimeout(() => show(findings), reviewGraceMs);
      return show(await this.reviewedFindings().finally(() => clearTimeout(impatience)));
    } catch (error) {
      return show([], notice(`cannot check this file: ${(error as Error).message}`, DiagnosticSeverity.Error));
    }
  }
}
