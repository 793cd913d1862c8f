import { emptySummary } from "../analysis/link/empty-summary.js";
import { concatBytes } from "../source/bytes.js";
import { decode, encode, type Decoded } from "../source/encoding.js";
import { LimitError, maxLitTargets } from "../source/limits.js";
import type { GivenTarget } from "../syntax/parse-state.js";
import { Checker, type Analyzer, type Inspection } from "../engine/checker.js";
import type { Finding } from "../engine/finding.js";
import { Fixer, type Mending } from "../engine/fix/fixer.js";
import { makeFinding } from "../engine/own-findings.js";
import { OwnRule } from "../engine/own-rules.js";
import { rulesOfGroup, withGroupsExpanded } from "../engine/settings/rule-groups.js";
import { mergeSettings } from "../engine/settings/settings.js";
import { assertWithinSizeLimit } from "../engine/size-limit.js";
import { readDirectives } from "../engine/suppress/directives.js";
import { findForEach } from "./each-target.js";
import { readLitTest, type LitTest, type TestModule } from "./lit-test.js";
import { inPart } from "./parts.js";

type Mended = Pick<Mending, "output" | "fixed">;

function withoutFix(finding: Finding): Finding {
  return { ...finding, fix: undefined };
}

function offerFor({ headerEnd, modules }: LitTest): string | undefined {
  if (headerEnd !== undefined) return "this is a `split-file` test; `--lit` checks each of its parts by itself";
  const { isRejected, losesDebugInfo, targets } = modules[0]!;
  if (isRejected) return "this test expects LLVM to reject it; with `--lit` it passes";
  if (losesDebugInfo) return "this test expects LLVM to drop its debug info; with `--lit` faults in that pass";
  return targets.some(movesAddressSpaces)
    ? "this test is read with another data layout, which `--lit` follows"
    : undefined;
}

function movesAddressSpaces({ dataLayout = "" }: GivenTarget): boolean {
  return /(?:^|-)[AGP][1-9]/.test(dataLayout);
}

const noPartIsIr = makeFinding({
  rule: OwnRule.notChecked,
  message: "no part of this `split-file` test is known to be IR, so nothing in it was checked",
  help: "give each part that holds IR a name that ends in `.ll`",
});

/** Taken as one module, a `split-file` test has faults that its parts do not have. */
function isFixableAsWhole(test: LitTest): boolean {
  const [module] = test.modules;
  return test.headerEnd === undefined && !module!.isMeantToFail && !module!.targets.some(movesAddressSpaces);
}

/** Checks and mends whole files, each of which is one module or a lit test. */
export class FileChecker {
  /** By whether they apply unsafe fixes. */
  private readonly fixers = new Map<boolean, Fixer>();
  private readonly byTargets = new Map<string, FileChecker>();

  constructor(readonly checker: Checker) {}

  /**
   * @param linkFindings what `link` has found for this very text. A lit test is a part of no program.
   * @throws LimitError
   */
  inspect(bytes: Uint8Array, linkFindings?: readonly Finding[]): Inspection {
    if (!this.checker.settings.lit) return this.withLitOffered(this.checker.inspect(bytes, linkFindings));
    assertWithinSizeLimit(bytes.length);
    const decoded = decode(bytes);
    const test = readLitTest(decoded.text, this.checker.versionOf(decoded.text));
    if (!test) return this.reviewed(this.checker.inspect(bytes, linkFindings));
    return { ...decoded, findings: this.findingsInTest(bytes, decoded, test), summary: emptySummary };
  }

  /** Leaves alone whatever a lit test expects to fail, whether or not the `lit` setting is on. @throws LimitError */
  mend(bytes: Uint8Array, unsafe: boolean): Mending {
    assertWithinSizeLimit(bytes.length);
    const decoded = decode(bytes);
    const test = readLitTest(decoded.text, this.checker.versionOf(decoded.text));
    const { lit } = this.checker.settings;
    if (!test || (!lit && isFixableAsWhole(test))) return this.fixer(unsafe).mend(bytes);
    const before = this.inspect(bytes);
    const mended = lit && decoded.encoding?.lossless !== false && this.mendTest(bytes, decoded, test, unsafe);
    if (!mended || mended.fixed === 0) return { output: bytes, fixed: 0, before, after: before };
    return { output: mended.output, fixed: mended.fixed, before, after: this.inspect(mended.output) };
  }

  private findingsInTest(bytes: Uint8Array, { text }: Decoded, { headerEnd, modules }: LitTest): Finding[] {
    if (headerEnd === undefined) return this.findingsIn(bytes, modules[0]!);
    if (modules.length === 0) {
      return this.checker.select(text, [noPartIsIr]).filter(({ rule }) => rule === OwnRule.notChecked);
    }
    const parts = this.forParts(text.subarray(0, headerEnd));
    return modules.flatMap((module) => inPart(text, module, (part) => parts.findingsIn(part, module)));
  }

  private findingsIn(bytes: Uint8Array, { isRejected, losesDebugInfo, isMeantToFail, targets }: TestModule): Finding[] {
    if (isRejected) return [];
    const files = this.forTargets(targets);
    const inspection = files.checker.inspect(bytes);
    const findings = isMeantToFail ? inspection.findings.map(withoutFix) : files.reviewed(inspection).findings;
    if (!losesDebugInfo) return findings;
    const excused = new Set(rulesOfGroup("debug-info", this.checker.ruleSet));
    return findings.filter((finding) => this.isError(finding) && !excused.has(finding.rule));
  }

  private mendTest(bytes: Uint8Array, { text, encoding }: Decoded, test: LitTest, unsafe: boolean): Mended {
    if (test.headerEnd === undefined) return this.mendModule(bytes, test.modules[0]!, unsafe);
    const parts = this.forParts(text.subarray(0, test.headerEnd));
    const pieces: Uint8Array[] = [];
    let [fixed, copied] = [0, 0];
    for (const module of test.modules) {
      const mended = parts.mendModule(text.subarray(module.start, module.end), module, unsafe);
      pieces.push(text.subarray(copied, module.start), mended.output);
      fixed += mended.fixed;
      copied = module.end;
    }
    const whole = concatBytes([...pieces, text.subarray(copied)]);
    return { output: encoding ? encode(whole, encoding) : whole, fixed };
  }

  private mendModule(bytes: Uint8Array, { isMeantToFail, targets }: TestModule, unsafe: boolean): Mended {
    return isMeantToFail ? { output: bytes, fixed: 0 } : this.forTargets(targets).fixer(unsafe).mend(bytes);
  }

  private readonly isError = ({ rule }: Finding): boolean => this.checker.severityOf(rule) === "error";

  /** Offers only the fixes that `mend` would keep. */
  private reviewed(inspection: Inspection): Inspection {
    return this.fixer(false).review(inspection);
  }

  /** Only a file with findings is searched for `RUN` lines, so that a clean one costs nothing more. */
  private withLitOffered(inspection: Inspection): Inspection {
    let test: LitTest | undefined;
    try {
      if (inspection.findings.length > 0) test = readLitTest(inspection.text, this.checker.versionOf(inspection.text));
    } catch (error) {
      if (!(error instanceof LimitError)) throw error;
      return { ...inspection, findings: inspection.findings.map(withoutFix) };
    }
    if (!test || isFixableAsWhole(test)) return this.reviewed(inspection);
    const findings = inspection.findings.map(withoutFix);
    const offer = offerFor(test);
    const first = findings.findIndex(({ rule }) => this.checker.severityOf(rule) === "error");
    if (offer && first >= 0) findings[first] = { ...findings[first]!, notes: [...findings[first]!.notes, offer] };
    return { ...inspection, findings };
  }

  /** An `irsem-disable-file` comment above the first part holds for all parts. */
  private forParts(header: Uint8Array): FileChecker {
    const { ruleSet, settings, analyzer } = this.checker;
    const names = readDirectives(header, ruleSet)
      .directives.filter(({ scope }) => scope === "file")
      .flatMap(({ rule }) => rule ?? [...ruleSet.ids].filter((id) => id !== OwnRule.internal));
    if (names.length === 0) return this;
    const rules = Object.fromEntries(names.map((name) => [name, "off" as const]));
    const merged = mergeSettings([settings, withGroupsExpanded({ rules }, ruleSet)]);
    return new FileChecker(new Checker(ruleSet, merged, analyzer));
  }

  private forTargets(targets: readonly GivenTarget[]): FileChecker {
    const key = JSON.stringify(targets);
    if (key === "[{}]") return this;
    if (!this.byTargets.has(key)) {
      const { ruleSet, settings, analyzer } = this.checker;
      const analyzeEach: Analyzer = (text, version, rules) =>
        findForEach(targets, (target) => analyzer(text, version, rules, target), this.isError);
      if (this.byTargets.size >= maxLitTargets) this.byTargets.clear();
      this.byTargets.set(key, new FileChecker(new Checker(ruleSet, settings, analyzeEach)));
    }
    return this.byTargets.get(key)!;
  }

  private fixer(unsafe: boolean): Fixer {
    if (!this.fixers.has(unsafe)) this.fixers.set(unsafe, new Fixer(this.checker, unsafe));
    return this.fixers.get(unsafe)!;
  }
}
