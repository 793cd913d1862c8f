import { decode, encode } from "../../source/encoding.js";
import { LimitError } from "../../source/limits.js";
import { LineIndex } from "../../source/positions.js";
import type { Span } from "../../source/span.js";
import { Checker, type Inspection } from "../checker.js";
import type { Finding } from "../finding.js";
import { Fixer, type Mending } from "../fix/fixer.js";
import { OwnRule } from "../own-rules.js";
import { withGroupsExpanded } from "../rule-groups.js";
import { mergeSettings } from "../settings.js";
import { assertWithinSizeLimit } from "../size-limit.js";
import { readDirectives } from "../suppress/directives.js";
import { readLitTest, type LitTest, type TestModule } from "./lit-test.js";

function shifted(finding: Finding, distance: number): Finding {
  const shift = <Place extends Span>(span: Place): Place => ({
    ...span,
    start: span.start + distance,
    end: span.end + distance,
  });
  const { span, related, fix, group, remedy } = finding;
  return {
    ...finding,
    span: shift(span),
    related: related.map((place) => ({ ...place, span: shift(place.span) })),
    fix: fix && { ...fix, edits: fix.edits.map(shift) },
    remedy: remedy && { ...remedy, span: shift(remedy.span) },
    // Findings in different parts never share a cause.
    group: group === undefined ? undefined : `${distance} ${group}`,
  };
}

function withoutFix(finding: Finding): Finding {
  return { ...finding, fix: undefined };
}

function offerFor({ headerEnd, modules }: LitTest): string | undefined {
  if (headerEnd !== undefined) return "this is a `split-file` test; `--lit` checks each of its parts by itself";
  return modules[0]!.isRejected ? "this test expects LLVM to reject it; with `--lit` it passes" : undefined;
}

/** Taken as one module, a `split-file` test has faults that its parts do not have. */
function isFixableAsWhole(test: LitTest | undefined): boolean {
  return !test || (test.headerEnd === undefined && !test.modules[0]!.isMeantToFail);
}

/** Checks and mends whole files, each of which is one module or a lit test. */
export class FileChecker {
  /** By whether they apply unsafe fixes. */
  private readonly fixers = new Map<boolean, Fixer>();

  constructor(readonly checker: Checker) {}

  /**
   * @param linkFindings what `link` has found for this very text. A lit test is a part of no program.
   * @throws LimitError
   */
  inspect(bytes: Buffer, linkFindings?: readonly Finding[]): Inspection {
    if (!this.checker.settings.lit) return this.withLitOffered(this.checker.inspect(bytes, linkFindings));
    assertWithinSizeLimit(bytes.length);
    const decoded = decode(bytes);
    const test = readLitTest(decoded.text);
    if (!test) return this.reviewed(this.checker.inspect(bytes, linkFindings));
    if (test.headerEnd === undefined) return { ...decoded, findings: this.findingsIn(bytes, test.modules[0]!) };
    const parts = this.forParts(decoded.text.subarray(0, test.headerEnd));
    const findings = test.modules.flatMap((module) =>
      inPart(decoded.text, module, (part) => parts.findingsIn(part, module)).map((one) => shifted(one, module.start)),
    );
    return { ...decoded, findings };
  }

  /** Leaves alone what is meant to fail, with or without the setting `lit`. @throws LimitError */
  mend(bytes: Buffer, unsafe: boolean): Mending {
    assertWithinSizeLimit(bytes.length);
    const { text, encoding } = decode(bytes);
    const test = readLitTest(text);
    if (!test || isFixableAsWhole(test)) return this.fixer(unsafe).mend(bytes);
    const before = this.inspect(bytes);
    const unchanged = { output: bytes, fixed: 0, before, after: before };
    if (!this.checker.settings.lit || encoding?.lossless === false) return unchanged;

    const fixer = this.forParts(text.subarray(0, test.headerEnd ?? 0)).fixer(unsafe);
    const pieces: Buffer[] = [];
    let [fixed, copied] = [0, 0];
    for (const { start, end } of test.modules.filter(({ isMeantToFail }) => !isMeantToFail)) {
      const mending = fixer.mend(text.subarray(start, end));
      pieces.push(text.subarray(copied, start), mending.output);
      fixed += mending.fixed;
      copied = end;
    }
    if (fixed === 0) return unchanged;
    const mended = Buffer.concat([...pieces, text.subarray(copied)]);
    const output = encoding ? encode(mended, encoding) : mended;
    return { output, fixed, before, after: this.inspect(output) };
  }

  private findingsIn(bytes: Buffer, { isRejected, isMeantToFail }: TestModule): Finding[] {
    if (isRejected) return [];
    const inspection = this.checker.inspect(bytes);
    return isMeantToFail ? inspection.findings.map(withoutFix) : this.reviewed(inspection).findings;
  }

  /** Offers only the fixes that `mend` would keep. */
  private reviewed(inspection: Inspection): Inspection {
    return this.fixer(false).review(inspection);
  }

  /** Only a file with findings is searched for `RUN` lines, so that a clean one costs nothing more. */
  private withLitOffered(inspection: Inspection): Inspection {
    const test = inspection.findings.length > 0 ? readLitTest(inspection.text) : undefined;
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

  private fixer(unsafe: boolean): Fixer {
    if (!this.fixers.has(unsafe)) this.fixers.set(unsafe, new Fixer(this.checker, unsafe));
    return this.fixers.get(unsafe)!;
  }
}

/** Runs an action on one part. A limit that the part passes is reported with the line that it has in the file. */
function inPart(text: Buffer, { start, end }: Span, action: (part: Buffer) => Finding[]): Finding[] {
  try {
    return action(text.subarray(start, end));
  } catch (error) {
    if (!(error instanceof LimitError)) throw error;
    const offset = start + error.offset;
    throw new LimitError(
      error.message.replace(/(?<= at line )\d+/, String(new LineIndex(text).lineOf(offset))),
      offset,
    );
  }
}
