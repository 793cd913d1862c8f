// One finding, as the list of findings and a run show it.
import type { Diagnostic, RelatedLocation, SuggestedFix } from "../../../engine/diagnostic.js";
import { fixTitle } from "../../../lsp/checking/fix-title.js";
import { describeOrigin, describeRelated } from "../../../report/origin-text.js";
import { printable } from "../../../report/printable.js";
import type { Range } from "../../../source/range.js";
import { advisedSetting, type AdvisedSetting } from "../../advised-setting.js";
import { button, byId, capitalized, element, icon, withCode, type Child } from "../widgets/dom.js";

export interface CardActions {
  choose(): void;
  goTo(span: Range): void;
  fix?(): void;
}

const mostPlaces = 50;

/** Undefined if there is no fix that can be applied by itself. */
export function offeredFix({ fix }: Diagnostic): SuggestedFix | undefined {
  return fix?.edits.length ? fix : undefined;
}

/** Works the control above the editor, as the user would. */
function settingButton(setting: AdvisedSetting): HTMLElement {
  const isFragment = "fragment" in setting;
  const apply = (): void => {
    const control = byId<HTMLInputElement>(isFragment ? "fragment" : "version");
    Object.assign(control, isFragment ? { checked: true } : { value: setting.llvmVersion });
    control.dispatchEvent(new Event("change"));
  };
  const label = isFragment ? "Check as a fragment" : `Check with LLVM ${setting.llvmVersion}`;
  return button({ class: "outlined" }, apply, label);
}

function detailOf(finding: Diagnostic, actions: CardActions): HTMLElement {
  const { span, label, related, remedy, notes, help } = finding;
  const row = (term: Child, ...text: Child[]): Child[] => [element("dt", {}, term), element("dd", {}, ...text)];
  const place = (at: RelatedLocation): Child[] =>
    row(
      button({ class: "link" }, () => actions.goTo(at.span), `Line ${at.span.start.line}`),
      ...withCode(describeRelated(at)),
    );
  const source = describeOrigin({ ...finding, function: undefined });
  const fix = actions.fix && offeredFix(finding);
  const setting = advisedSetting(finding);
  return element(
    "dl",
    { class: "detail" },
    ...[{ span, message: label ?? "found here" }, ...related.slice(0, mostPlaces), ...(remedy ? [remedy] : [])].flatMap(
      place,
    ),
    ...source.flatMap((line, index) => row(index === 0 && "Source", ...withCode(line))),
    ...notes.flatMap((note) => row("Note", ...withCode(note))),
    ...(help === undefined ? [] : row("Help", ...withCode(help))),
    ...(setting ? row("Setting", settingButton(setting)) : []),
    ...(fix
      ? row(
          "Fix",
          button({ class: "outlined" }, () => actions.fix!(), element("span", {}, ...withCode(fixTitle(fix)))),
        )
      : []),
  );
}

export function card(finding: Diagnostic, isOpen: boolean, actions: CardActions): HTMLElement {
  const { severity, message, rule, span } = finding;
  const where = `line ${span.start.line}${finding.function ? `, in ${printable(finding.function)}` : ""}`;
  const facts = [capitalized(severity), rule, where, ...(offeredFix(finding) ? ["has a fix"] : [])];
  const text = element(
    "span",
    {},
    element("span", { class: "message" }, ...withCode(message)),
    element("small", {}, facts.join(" · ")),
  );
  return element(
    "li",
    { class: `finding ${severity}` },
    button({ class: "summary", "aria-expanded": `${isOpen}` }, actions.choose, icon(severity), text),
    isOpen && detailOf(finding, actions),
  );
}
