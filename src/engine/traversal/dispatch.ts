import type { Module } from "../../ir/module.js";
import type { Body } from "../../ir/functions.js";
import { inRange, versionsIn, type VersionRange } from "../../llvm/version.js";
import type { Span } from "../../source/span.js";
import type { Finding, RelatedSpan } from "../finding.js";
import { fixOfGuess } from "../fix/guesses.js";
import { OwnRule } from "../own-rules.js";
import type { Context, Hook, Report, Rule, Screen, ScreenedHook } from "../rule.js";
import { versionNote } from "../versions/version-note.js";

type Reporter = Pick<Rule, "id" | "harmlessRule">;

export interface Listener<Subject> {
  readonly rule: Reporter;
  readonly hook: Hook<Subject>;
  /** Set on the first of the listeners that share it. */
  readonly screen: Screen<Subject> | undefined;
  /** How many listeners after this one share its screen. */
  readonly sharers: number;
}

export type HooksOf<Subject> = (rule: Rule) => readonly (Hook<Subject> | undefined)[];

/** The listeners of one keyed hook, gathered once for each key that occurs. */
export class ListenersByKey<Subject> {
  private readonly known = new Map<string, readonly Listener<Subject>[]>();
  private lastKey: string | undefined = undefined;
  private lastListeners: readonly Listener<Subject>[] = [];

  constructor(
    private readonly rules: readonly Rule[],
    private readonly hooksFor: (key: string) => HooksOf<Subject>,
  ) {}

  get(key: string): readonly Listener<Subject>[] {
    if (key === this.lastKey) return this.lastListeners;
    let listeners = this.known.get(key);
    if (listeners === undefined) {
      listeners = listenersOf(this.rules, this.hooksFor(key));
      this.known.set(key, listeners);
    }
    this.lastKey = key;
    return (this.lastListeners = listeners);
  }
}

export function listenersOf<Subject>(rules: readonly Rule[], hooksOf: HooksOf<Subject>): Listener<Subject>[] {
  const byScreen = new Map<Screen<Subject> | undefined, [Rule, Hook<Subject>][]>();
  for (const rule of rules) {
    for (const given of hooksOf(rule)) {
      if (!given) continue;
      const { screen, hook = given } = given as Partial<ScreenedHook<Subject>>;
      if (!byScreen.get(screen)?.push([rule, hook])) byScreen.set(screen, [[rule, hook]]);
    }
  }
  const listeners: Listener<Subject>[] = [];
  for (const [screen, group] of byScreen) {
    group.forEach(([rule, hook], index) => {
      listeners.push({ rule, hook, screen: index === 0 ? screen : undefined, sharers: group.length - index - 1 });
    });
  }
  return listeners;
}

function copySpan({ start, end }: Span): Span {
  return { start, end };
}

function copyPlace({ span, message }: RelatedSpan): RelatedSpan {
  return { span: copySpan(span), message };
}

/** Calls hooks on behalf of their rules, and collects what they report. */
export class Dispatcher implements Context {
  readonly findings: Finding[] = [];
  readonly runState: unknown[] = [];
  readonly types;
  readonly version;
  readonly has;
  readonly report;
  body: Body | undefined = undefined;
  private rule: Reporter = { id: "" };

  constructor(readonly module: Module) {
    this.types = module.types;
    this.version = module.version;
    // V8 makes a function that is assigned straight to a field in its old generation, where it keeps the module alive.
    const has = (range: VersionRange): boolean => inRange(this.version, range);
    const report = (report: Report): void => this.addFinding(report);
    this.has = has;
    this.report = report;
  }

  private addFinding(report: Report): void {
    const { acceptedBy, notes = [], related = [], repetition } = report;
    const harmlessRule = report.isHarmless ? this.rule.harmlessRule : undefined;
    // Spans are copied because rules pass parts of the model, which a finding must not keep alive.
    this.findings.push({
      rule: harmlessRule ?? this.rule.id,
      foundBy: harmlessRule && this.rule.id,
      span: copySpan(report.span),
      message: report.message,
      label: report.label,
      related: related.map(copyPlace),
      notes: acceptedBy && !this.has(acceptedBy) ? [...notes, versionNote(versionsIn(acceptedBy), "this")] : notes,
      help: report.help,
      fix: report.fix ?? fixOfGuess(this.module.source, report),
      cause: report.cause,
      otherSites: report.otherSites?.map(copySpan),
      group: report.group,
      remedy: report.remedy && copyPlace(report.remedy),
      repetition: repetition && { key: repetition.key, call: copySpan(repetition.call) },
    });
  }

  /** @param place where to report a hook that throws */
  emit<Subject>(listeners: readonly Listener<Subject>[], subject: Subject, place: Span): void {
    for (let index = 0; index < listeners.length; index++) {
      const { rule, hook, screen, sharers } = listeners[index]!;
      this.rule = rule;
      try {
        if (screen === undefined || screen(subject, this)) hook(subject, this);
        else index += sharers;
      } catch (error) {
        this.reportFailure(rule.id, error, place);
      }
    }
  }

  private reportFailure(rule: string, error: unknown, place: Span): void {
    this.rule = { id: OwnRule.internal };
    this.report({
      span: place,
      message: `the rule \`${rule}\` failed: ${error instanceof Error ? error.message : String(error)}`,
      help: `this is a fault in irsem, not in your file; \`--rule ${rule}=off\` gets past it`,
      cause: rule,
    });
  }
}
