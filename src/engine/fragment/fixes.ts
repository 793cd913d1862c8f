// A fix has seen only the fragment, so it may change nothing that the rest of the module could depend on.
import type { Body } from "../../ir/functions.js";
import { equalBytes } from "../../source/bytes.js";
import type { Edit } from "../../source/edits.js";
import { spanning, type Span } from "../../source/span.js";
import { ownerAt } from "../../syntax/faults/damage.js";
import type { FragmentLayout } from "../../syntax/fragment/layout.js";
import type { Finding, OfferedFix } from "../finding.js";
import { heldBack } from "../fix/offers.js";

function isWithin(outer: Span, { start, end }: Span): boolean {
  return outer.start <= start && end <= outer.end;
}

export class FragmentFixes {
  constructor(
    private readonly source: Uint8Array,
    private readonly layout: FragmentLayout,
  ) {}

  /** For findings in a body. */
  withinBody(findings: readonly Finding[], body: Body): Finding[] {
    if (!body.isPartial) return this.confined(findings, () => spanning(body.function, body));
    const instructions = body.blocks.flatMap((block) => block.instructions);
    return this.confined(findings, ({ start }) => {
      const instruction = ownerAt(instructions, start);
      // Code that is not shown may use the result's name, and any new name.
      return instruction && { start: instruction.opcodeStart, end: instruction.end, isOneInstruction: true };
    });
  }

  /** Holds back each fix that edits more than the room around its finding. */
  confined(
    findings: readonly Finding[],
    roomAround: (span: Span) => (Span & { readonly isOneInstruction?: true }) | undefined,
  ): Finding[] {
    const verdicts = new Map<OfferedFix, boolean>();
    const fits = ({ span, fix }: Finding): boolean => {
      const room = roomAround(span);
      const isPlain = (edit: Edit): boolean =>
        !room!.isOneInstruction || (!/[\r\n]/.test(edit.text) && (edit.text !== "" || !isWithin(edit, room!)));
      return fix!.edits.every((edit) => room && isWithin(room, edit) && isPlain(edit) && this.isAsWritten(edit));
    };
    return findings.map((finding) => {
      const { fix } = finding;
      if (!fix) return finding;
      if (!verdicts.has(fix)) verdicts.set(fix, fits(finding));
      return verdicts.get(fix) ? finding : heldBack(finding, "it depends on more than the fragment shows");
    });
  }

  /** Whether an edit neither replaces nor copies text that was changed for the parser's sake. */
  private isAsWritten({ start, end, text }: Edit): boolean {
    const { source, layout } = this;
    if (layout.text === source) return true;
    return (
      layout.names.restoreIn(text) === text && equalBytes(source.subarray(start, end), layout.text.subarray(start, end))
    );
  }
}
