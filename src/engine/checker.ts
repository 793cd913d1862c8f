import type { ModuleSummary } from "../analysis/link/summary.js";
import type { LlvmVersion } from "../llvm/version.js";
import { decode, type Decoded } from "../source/encoding.js";
import { recognizeForeign } from "../source/foreign.js";
import { LimitError } from "../source/limits.js";
import { LineIndex } from "../source/positions.js";
import { analyze } from "./traversal/analyze.js";
import type { Severity } from "./diagnostic.js";
import { mergeFindings, type Finding } from "./finding.js";
import { finishFixes } from "./fix/offers.js";
import { analyzeFragment } from "./fragment/analyze-fragment.js";
import { withFragmentOffered } from "./fragment/offer.js";
import { isProgramRule } from "./link/program-rule.js";
import { SummaryCollector } from "./link/summary-collector.js";
import { Listeners } from "./traversal/listeners.js";
import { noteOtherVersions } from "./versions/other-versions.js";
import {
  crashFinding,
  encodingFinding,
  foreignFinding,
  makeFinding,
  passLogFinding,
  skippedPluginsFinding,
  templateFinding,
} from "./own-findings.js";
import { OwnRule } from "./own-rules.js";
import { isAddedRule, type AddedRule, type RuleSet } from "./settings/rule-set.js";
import type { Rule } from "./rule.js";
import { mergeSettings, type FileSettings, type RuleLevel } from "./settings/settings.js";
import { assertWithinSizeLimit } from "./size-limit.js";
import { applySuppressions } from "./suppress/suppressions.js";
import { versionFor, versionsFor } from "./versions/version-choice.js";
import { findInEach } from "./versions/version-range.js";

/** The step from bytes to findings. */
export type Analyzer = typeof analyze;

/** A file's findings in byte offsets, with the decoded text that they refer to. */
export interface Inspection extends Decoded {
  readonly findings: Finding[];
  /** From a checker that links, unless the file could not be read as IR. */
  readonly summary?: ModuleSummary | undefined;
}

/** Applies one set of settings to any number of files. */
export class Checker {
  private readonly levels: ReadonlyMap<string, RuleLevel>;
  private readonly listeners: Listeners;
  /** Those of plugins that are on, with their options. */
  private readonly addedRules: readonly AddedRule[];
  private readonly collector: SummaryCollector | undefined;

  constructor(
    readonly ruleSet: RuleSet,
    readonly settings: FileSettings,
    readonly analyzer: Analyzer = settings.fragment ? analyzeFragment : analyze,
  ) {
    // Plugins run on the public model, and a comment may be meant for a finding that only the whole module gets.
    const needsModule = (rule: Rule): boolean => isAddedRule(rule) || rule.id === OwnRule.unusedSuppression;
    const isIdle = (rule: Rule): boolean =>
      isProgramRule(rule) ? !settings.link : settings.fragment === true && needsModule(rule);
    const levelOf = (rule: Rule): RuleLevel => (isIdle(rule) ? "off" : (settings.rules?.[rule.id] ?? rule.level));
    this.levels = new Map(ruleSet.rules.map((rule) => [rule.id, levelOf(rule)]));
    this.collector = settings.link && !settings.fragment ? new SummaryCollector() : undefined;
    const rules = ruleSet.rules.filter(({ id, harmlessRule = id }) => this.isOn(id) || this.isOn(harmlessRule));
    this.addedRules = rules
      .filter(isAddedRule)
      .map((rule) => ({ ...rule, options: { ...rule.options, ...settings.ruleOptions?.[rule.id] } }));
    this.listeners = new Listeners(this.collector ? [...rules, this.collector.hooks] : rules);
  }

  /** The version by which a text is read where only one can be. */
  versionOf(text: Uint8Array): LlvmVersion {
    return versionFor(this.settings.llvmVersion, text);
  }

  readonly isOn = (rule: string): boolean => this.levels.get(rule) !== "off";

  readonly severityOf = (rule: string): Severity => (this.levels.get(rule) === "warn" ? "warning" : "error");

  /**
   * @param linkFindings what `link` has found for this very text
   * @throws LimitError
   */
  inspect(bytes: Uint8Array, linkFindings: readonly Finding[] = []): Inspection {
    assertWithinSizeLimit(bytes.length);
    const decoded = decode(bytes);
    const foreign = recognizeForeign(decoded.text);
    if (foreign) return { findings: this.select(decoded.text, [foreignFinding(foreign)]), ...decoded };
    const own = this.analyzeForReport(decoded.text);
    const obstacle = this.addedRules.length > 0 ? this.firstRejection(own) : undefined;
    const findings = linkFindings.length > 0 ? mergeFindings([...own, ...linkFindings]) : own;
    if (decoded.encoding) findings.unshift(encodingFinding(decoded.encoding));
    const selected = this.selectWithSkipsNamed(decoded.text, findings, obstacle);
    const summary = this.collector?.take();
    // Whoever has lowered either rule wants to see the findings one by one.
    const namesKindOfFile = ["syntax", OwnRule.notIr].every((rule) => this.levels.get(rule) === "error");
    const standIn =
      namesKindOfFile &&
      (passLogFinding(decoded.text, selected, this.settings.fragment === true) ??
        templateFinding(decoded.text, selected));
    if (standIn) return { findings: this.select(decoded.text, [standIn]), ...decoded };
    return { findings: selected, summary, ...decoded };
  }

  /** What the rules that are on find in decoded text, before comments have their say. @throws LimitError */
  analyze(text: Uint8Array): Finding[] {
    return this.findAll(text, versionsFor(this.settings.llvmVersion, text)).filter(({ rule }) => this.isOn(rule));
  }

  /** A rule and its `harmlessRule` run together, so this has the findings of both if one is on. */
  private findAll(text: Uint8Array, versions: readonly LlvmVersion[]): Finding[] {
    const find = (version: LlvmVersion): Finding[] => finishFixes(text, this.analyzer(text, version, this.listeners));
    return this.guarded(text, () => {
      const findings = versions.length > 1 ? findInEach(versions, find) : find(versions[0]!);
      return this.addedRules.length > 0 ? this.withAddedRules(text, versions.at(-1)!, findings) : findings;
    });
  }

  /**
   * A checker whose errors are exactly LLVM's, to judge fixes by: no setting lets a fix break a file, and no plugin
   * keeps one from mending it.
   */
  forFixes(): Checker {
    const lowered = this.addedRules.map(({ id }) => [id, "warn"] as const);
    const raised = this.ruleSet.errorRules.map(({ id }) => [id, "error"] as const);
    const settings = mergeSettings([
      this.settings,
      { rules: Object.fromEntries([...lowered, ...raised]), link: false },
    ]);
    return new Checker(this.ruleSet, settings, this.analyzer);
  }

  /** The first finding for which LLVM rejects the file, whatever level it has here. */
  private firstRejection(findings: readonly Finding[]): Finding | undefined {
    const errors = new Set(this.ruleSet.errorRules.map(({ id }) => id));
    return findings.find(({ rule }) => errors.has(rule));
  }

  /** A file whose errors are all hidden would otherwise pass, although the rules of plugins have not seen it. */
  private selectWithSkipsNamed(
    text: Uint8Array,
    findings: readonly Finding[],
    obstacle: Finding | undefined,
  ): Finding[] {
    if (!obstacle) return this.select(text, findings);
    const others = findings.filter(({ rule }) => rule !== OwnRule.notChecked);
    const selected = this.select(text, others);
    const probes = this.addedRules.map(({ id }) => makeFinding({ rule: id, message: "" }));
    const isWanted = this.select(text, probes).some((finding) => probes.includes(finding));
    if (!isWanted || selected.some(({ rule }) => this.severityOf(rule) === "error")) return selected;
    return this.select(text, [
      obstacle.rule === OwnRule.notChecked ? obstacle : skippedPluginsFinding(obstacle),
      ...others,
    ]);
  }

  private withAddedRules(text: Uint8Array, version: LlvmVersion, findings: Finding[]): Finding[] {
    if (this.firstRejection(findings)) return findings;
    return mergeFindings([...findings, ...this.ruleSet.runAdded(this.addedRules, text, version)]);
  }

  /** With notes on the versions that would accept the file, unless the versions that it needs have been named. */
  private analyzeForReport(text: Uint8Array): Finding[] {
    const versions = versionsFor(this.settings.llvmVersion, text);
    const found = this.findAll(text, versions);
    const { fragment, singlePass } = this.settings;
    return this.guarded(text, () => {
      const findings = fragment ? found : withFragmentOffered(text, versions.at(-1)!, found);
      if (versions.length > 1 || singlePass) return findings;
      return noteOtherVersions(this.ruleSet, text, versions[0]!, findings, fragment ? analyzeFragment : analyze);
    });
  }

  private guarded(text: Uint8Array, find: () => Finding[]): Finding[] {
    assertWithinSizeLimit(text.length);
    try {
      return find();
    } catch (error) {
      if (!(error instanceof LimitError)) return [crashFinding(error)];
      const { line, column } = new LineIndex(text).position(error.offset);
      throw new LimitError(`${error.message} at line ${line}, column ${column}`, error.offset);
    }
  }

  /** The findings to report. */
  select(text: Uint8Array, findings: readonly Finding[]): Finding[] {
    return applySuppressions(text, findings, this.ruleSet, this.isOn);
  }
}
