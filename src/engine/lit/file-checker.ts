import { decode, encode } from "../../source/encoding.js";
import { LimitError, maxLitTargets } from "../../source/limits.js";
import type { GivenTarget } from "../../syntax/parse-state.js";
import { Checker, type Inspection } from "../checker.js";
import { mergeFindings, type Finding } from "../finding.js";
import { Fixer, type Mending } from "../fix/fixer.js";
import { makeFinding } from "../own-findings.js";
import { OwnRule } from "../own-rules.js";
import { rulesOfGroup, withGroupsExpanded } from "../rule-groups.js";
import { mergeSettings } from "../settings.js";
import { assertWithinSizeLimit } from "../size-limit.js";
import { readDirectives } from "../suppress/directives.js";
import { readLitTest, type LitTest, type TestModule } from "./lit-test.js";
import { inPart } from "./parts.js";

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
function isFixableAsWhole(test: LitTest | undefined): boolean {
  if (!test) return true;
  const [module] = test.modules;
  return test.headerEnd === undefined && !module!.isMeantToFail && !module!.targets.some(movesAddressSpaces);
}

/** Checks and mends whole files, each of which is one module or a lit test. */
export class FileChecker {
  /** By whether they apply unsafe fixes. */
  private readonly fixers = new Map<boolean, Fixer>();
  private readonly byTarget = new Map<string, FileChecker>();

  constructor(readonly checker: Checker) {}

  /**
   * @param linkFindings what `link` has found for this very text. A lit test is a part of no program.
   * @throws LimitError
   */
  inspect(bytes: Buffer, linkFindings?: readonly Finding[]): Inspection {
    if (!this.checker.settings.lit) return this.withLitOffered(this.checker.inspect(bytes, linkFindings));
    assertWithinSizeLimit(bytes.length);
    const decoded = decode(bytes);
    const test = readLitTest(decoded.text, this.checker.versionOf(decoded.text));
    if (!test) return this.reviewed(this.checker.inspect(bytes, linkFindings));
    if (test.headerEnd === undefined) return { ...decoded, findings: this.findingsIn(bytes, test.modules[0]!) };
    if (test.modules.length === 0)
      return {
        ...decoded,
        findings: this.checker.select(decoded.text, [noPartIsIr]).filter(({ rule }) => rule === OwnRule.notChecked),
      };
    const parts = this.forParts(decoded.text.subarray(0, test.headerEnd));
    const findings = test.modules.flatMap((module) =>
      inPart(decoded.text, module, (part) => parts.findingsIn(part, module)),
    );
    return { ...decoded, findings };
  }

  /** Leaves alone what is meant to fail, with or without the setting `lit`. @throws LimitError */
  mend(bytes: Buffer, unsafe: boolean): Mending {
    assertWithinSizeLimit(bytes.length);
    const { text, encoding } = decode(bytes);
    const test = readLitTest(text, this.checker.versionOf(text));
    if (!test || isFixableAsWhole(test)) return this.fixer(unsafe).mend(bytes);
    const before = this.inspect(bytes);
    const unchanged = { output: bytes, fixed: 0, before, after: before };
    if (!this.checker.settings.lit || encoding?.lossless === false) return unchanged;

    const parts = this.forParts(text.subarray(0, test.headerEnd ?? 0));
    const pieces: Buffer[] = [];
    let [fixed, copied] = [0, 0];
    for (const { start, end, targets } of test.modules.filter(({ isMeantToFail }) => !isMeantToFail)) {
      const mending = parts.forTarget(targets[0]!).fixer(unsafe).mend(text.subarray(start, end));
      pieces.push(text.subarray(copied, start), mending.output);
      fixed += mending.fixed;
      copied = end;
    }
    if (fixed === 0) return unchanged;
    const mended = Buffer.concat([...pieces, text.subarray(copied)]);
    const output = encoding ? encode(mended, encoding) : mended;
    return { output, fixed, before, after: this.inspect(output) };
  }

  /** All findings for the first target, and the errors for the others. */
  private findingsIn(bytes: Buffer, { isRejected, losesDebugInfo, isMeantToFail, targets }: TestModule): Finding[] {
    if (isRejected) return [];
    const [first, ...others] = targets.map((target) => this.forTarget(target));
    const inspection = first!.checker.inspect(bytes);
    const findings = isMeantToFail ? inspection.findings.map(withoutFix) : first!.reviewed(inspection).findings;
    const isError = ({ rule }: Finding): boolean => this.checker.severityOf(rule) === "error";
    const more = others.flatMap(({ checker }) => checker.inspect(bytes).findings.filter(isError).map(withoutFix));
    const all = more.length > 0 ? mergeFindings([...findings, ...more]) : findings;
    if (!losesDebugInfo) return all;
    const excused = new Set(rulesOfGroup("debug-info", this.checker.ruleSet));
    return all.filter((finding) => isError(finding) && !excused.has(finding.rule));
  }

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
  private forParts(header: Buffer): FileChecker {
    const { ruleSet, settings, analyzer } = this.checker;
    const names = readDirectives(header, ruleSet)
      .directives.filter(({ scope }) => scope === "file")
      .flatMap(({ rule }) => rule ?? [...ruleSet.ids].filter((id) => id !== OwnRule.internal));
    if (names.length === 0) return this;
    const rules = Object.fromEntries(names.map((name) => [name, "off" as const]));
    const merged = mergeSettings([settings, withGroupsExpanded({ rules }, ruleSet)]);
    return new FileChecker(new Checker(ruleSet, merged, analyzer));
  }

  private forTarget(target: GivenTarget): FileChecker {
    if (target.triple === undefined && target.dataLayout === undefined) return this;
    const key = JSON.stringify(target);
    if (!this.byTarget.has(key)) {
      const { ruleSet, settings, analyzer } = this.checker;
      const checker = new Checker(ruleSet, settings, (text, version, rules) => analyzer(text, version, rules, target));
      if (this.byTarget.size >= maxLitTargets) this.byTarget.clear();
      this.byTarget.set(key, new FileChecker(checker));
    }
    return this.byTarget.get(key)!;
  }

  private fixer(unsafe: boolean): Fixer {
    if (!this.fixers.has(unsafe)) this.fixers.set(unsafe, new Fixer(this.checker, unsafe));
    return this.fixers.get(unsafe)!;
  }
}
