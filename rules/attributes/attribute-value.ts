import { makeFix } from "../../src/engine/finding.js";
import { replace } from "../../src/source/edits.js";
import type { AttributeOwner, AttributeSet } from "../shared/attribute-survey.js";
import { lastAttribute } from "../../src/analysis/calls/call-attributes.js";
import { defineRule, type Context } from "../../src/engine/rule.js";
import { hasAttribute } from "../../src/ir/attributes.js";
import { count, quoteType } from "../../src/ir/wording.js";
import { attributeTable, oldAlignmentLimit } from "../../src/llvm/attributes.js";
import { isPowerOfTwo } from "../../src/llvm/powers-of-two.js";
import { callChecks, callForms } from "../../src/llvm/versions/calls.js";
import {
  check32Bits,
  checkAlignment,
  checkAllocationSize,
  checkDeadBytes,
  checkDereferenceable,
  checkInitializes,
  checkRange,
  checkVscaleRange,
  numbersOf,
} from "./helpers/argument-numbers.js";
import {
  checkAllocationKind,
  checkAllocationWords,
  checkCaptures,
  checkDenormalModes,
  checkFloatClasses,
  checkMemory,
  checkUnwindTable,
  type ArgumentCheck,
} from "./helpers/argument-words.js";
import { reportForOwner, surveyed } from "./helpers/attribute-checks.js";

/** The first check holds wherever the attribute is written, the second only where it takes effect. */
const checks = new Map<string, readonly [written: ArgumentCheck, effective?: ArgumentCheck]>([
  ["align", [checkAlignment]],
  ["alignstack", [checkAlignment]],
  ["allockind", [checkAllocationWords, checkAllocationKind]],
  ["allocsize", [checkAllocationSize]],
  ["captures", [checkCaptures]],
  ["dead_on_return", [checkDeadBytes]],
  ["denormal_fpenv", [checkDenormalModes]],
  ["dereferenceable", [checkDereferenceable]],
  ["dereferenceable_or_null", [checkDereferenceable]],
  ["initializes", [checkInitializes]],
  ["memory", [checkMemory]],
  ["nofpclass", [checkFloatClasses]],
  ["range", [checkRange]],
  ["uwtable", [checkUnwindTable]],
  ["vscale_range", [check32Bits, checkVscaleRange]],
]);

function checkSet({ attributes, place, verified }: AttributeSet, context: Context): void {
  const { version, has, report } = context;
  for (const attribute of attributes) {
    const { name, isString, args } = attribute;
    const check = isString ? undefined : checks.get(name);
    if (!check || !attributeTable(version).has(name)) continue;
    const [written, effective] = check;
    let fault = written(attribute, context);
    if (!fault && effective && verified && place === "function" && attribute === lastAttribute(attributes, name)) {
      fault = effective(attribute, context);
    }
    if (name === "uwtable" && args.length > 0 && !has(callForms.unwindTableKind)) {
      fault = {
        span: args[0]!,
        message: "`uwtable` takes no kind in this version",
        acceptedBy: callForms.unwindTableKind,
        fix: fault ? undefined : makeFix("hint-loss", "write `uwtable`", [replace(attribute, name)]),
      };
    }
    if (fault) report(fault);
  }
  if (!verified || !has(callChecks.argumentAlignment) || has(callForms.overAlignedArgument)) return;
  const span = lastAttribute(attributes, "align")?.args[0];
  if (!span || !isPowerOfTwo(span.integer!) || span.integer! <= oldAlignmentLimit || !hasAttribute(attributes, "byval"))
    return;
  const message = `a \`byval\` argument cannot be aligned to more than ${oldAlignmentLimit} bytes`;
  report({ span, message, acceptedBy: callForms.overAlignedArgument });
}

/** As the second number of `allocsize`, it stands for none. */
const noCount = 2n ** 32n - 1n;

function checkAllocationParameters(owner: AttributeOwner, context: Context): void {
  const attribute = lastAttribute(owner.attributes, "allocsize");
  if (!attribute || checkAllocationSize(attribute, context)) return;
  const { parameters } = owner.type;
  for (const index of numbersOf(attribute).filter((number, at) => at === 0 || number !== noCount)) {
    const type = parameters[Number(index)];
    if (type?.kind === "integer" || type?.kind === "unknown") continue;
    return reportForOwner(attribute, owner, context, {
      message: type
        ? `\`allocsize\` names parameter ${index}, which is ${quoteType(type)} and not an integer`
        : `\`allocsize\` names parameter ${index} of a function with ${count(parameters.length, "parameter")}`,
      help: "parameters are counted from 0",
    });
  }
}

export const attributeValue = defineRule({
  id: "attribute-value",
  summary: "the words and numbers in an attribute's parentheses are ones that it takes",
  region: surveyed({ set: checkSet, owner: checkAllocationParameters }),
});
