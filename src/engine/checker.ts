import { chosenVersions, latestVersion, type LlvmVersion } from "../llvm/version.js";
import { decode, type Decoded } from "../source/encoding.js";
import { recognizeForeign } from "../source/foreign.js";
import { LimitError } from "../source/limits.js";
import { LineIndex } from "../source/positions.js";
import { analyze } from "./analyze.js";
import type { Severity } from "./diagnostic.js";
import type { Finding } from "./finding.js";
import { Listeners } from "./listeners.js";
import { noteOtherVersions } from "./other-versions.js";
import { crashFinding, encodingFinding, foreignFinding } from "./own-findings.js";
import type { RuleSet } from "./rule-set.js";
import type { RuleLevel, Settings } from "./settings.js";
import { assertWithinSizeLimit } from "./size-limit.js";
import { applySuppressions } from "./suppress/suppressions.js";
import { findInEach } from "./version-range.js";

/** The step from bytes to findings. */
export type Analyzer = typeof analyze;

/** A file's findings in byte offsets, with the decoded text that they refer to. */
export interface Inspection extends Decoded {
  readonly findings: Finding[];
}

/** Applies one set of settings to any number of files. */
export class Checker {
  /** In rising order. A file has to suit each of them. */
  readonly versions: readonly LlvmVersion[];
  /** The one by which a file is read where only one can be. */
  readonly version: LlvmVersion;
  private readonly levels: ReadonlyMap<string, RuleLevel>;
  private readonly listeners: Listeners;

  constructor(
    readonly ruleSet: RuleSet,
    readonly settings: Settings,
    readonly analyzer: Analyzer = analyze,
  ) {
    this.versions = chosenVersions(settings.llvmVersion ?? latestVersion);
    this.version = this.versions.at(-1)!;
    this.levels = new Map(ruleSet.rules.map(({ id, level }) => [id, settings.rules?.[id] ?? level]));
    this.listeners = new Listeners(ruleSet.rules.filter(({ id }) => this.isOn(id)));
  }

  readonly isOn = (rule: string): boolean => this.levels.get(rule) !== "off";

  readonly severityOf = (rule: string): Severity => (this.levels.get(rule) === "warn" ? "warning" : "error");

  /** @throws LimitError */
  inspect(bytes: Buffer): Inspection {
    assertWithinSizeLimit(bytes.length);
    const decoded = decode(bytes);
    const foreign = recognizeForeign(decoded.text);
    if (foreign) return { findings: this.select(decoded.text, [foreignFinding(foreign)]), ...decoded };
    const findings = this.analyze(decoded.text);
    if (decoded.encoding) findings.unshift(encodingFinding(decoded.encoding));
    return { findings: this.select(decoded.text, findings), ...decoded };
  }

  /** What the rules find in decoded text, before levels and comments have their say. @throws LimitError */
  analyze(text: Buffer): Finding[] {
    assertWithinSizeLimit(text.length);
    try {
      const find = (version: LlvmVersion): Finding[] => this.analyzer(text, version, this.listeners);
      if (this.versions.length > 1) return findInEach(this.versions, find);
      return noteOtherVersions(this.ruleSet, text, this.version, find(this.version));
    } catch (error) {
      if (!(error instanceof LimitError)) return [crashFinding(error)];
      const { line, column } = new LineIndex(text).position(error.offset);
      throw new LimitError(`${error.message} at line ${line}, column ${column}`, error.offset);
    }
  }

  /** The findings to report. */
  select(text: Buffer, findings: readonly Finding[]): Finding[] {
    const enabled = findings.filter(({ rule }) => this.isOn(rule));
    return applySuppressions(text, enabled, this.ruleSet, this.isOn);
  }
}
