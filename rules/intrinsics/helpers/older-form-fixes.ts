import type { Fix } from "../../../src/engine/finding.js";
import type { Context } from "../../../src/engine/rule.js";
import { findAttribute } from "../../../src/ir/attributes.js";
import { formatType } from "../../../src/ir/format-type.js";
import type { FunctionValue } from "../../../src/ir/globals.js";
import { intrinsicName, namedCallee, type CallInstruction } from "../../../src/ir/instructions.js";
import type { Module } from "../../../src/ir/module.js";
import { typedSpan } from "../../../src/ir/values.js";
import { insert, removeQualifier, removeStatement, replace, type Edit } from "../../../src/source/edits.js";
import { removeItems } from "../../../src/source/list-edits.js";
import type { Span } from "../../../src/source/span.js";
import { growingFix, type GrowingFix } from "../../shared/growing-fix.js";
import { ExpansionSite, replaceCall, type Expansion } from "./expansion-sites.js";
import { olderForm, type OlderForm, type Respelling } from "./older-forms.js";

function describe(form: OlderForm): Pick<Fix, "kind" | "description"> {
  if ("expansion" in form) return { kind: form.expansion.kind, description: form.expansion.description };
  // An older intrinsic that takes fewer arguments, as `llvm.dbg.value` does, tells the debugger less.
  if (!form.added)
    return { kind: form.dropsArguments ? "hint-loss" : "respelling", description: `call \`@${form.name}\` instead` };
  return {
    kind: "respelling",
    description: `add the ${form.added.value === "alignment" ? "alignment" : "size"} to each call`,
  };
}

/** Edits a list of parameters or arguments. */
function relist(items: readonly Span[], { type, added }: Respelling, addedText: string, { source }: Module): Edit[] {
  if (added) return [insert(items[added.index]!.start, `i${added.bits} ${addedText}, `)];
  return type.variadic ? [] : removeItems(source, items, (index) => index >= type.parameters.length);
}

function declarationEdits(fn: FunctionValue, form: OlderForm, module: Module): Edit[] {
  if ("expansion" in form && form.expansion.declaration) return [replace(fn, form.expansion.declaration)];
  if ("expansion" in form || (module.findGlobal(form.name) ?? fn) !== fn) return [removeStatement(module.source, fn)];
  const renaming = form.name === fn.name.text ? [] : [replace(fn.nameSpan, `@${form.name}`)];
  return [...renaming, ...relist(fn.parameters, form, "immarg", module)];
}

function respell({ call, statedType }: CallInstruction, form: Respelling, module: Module): Edit[] {
  const { added, name, type } = form;
  const edits: Edit[] = [];
  if (statedType!.type === call.functionType && type !== call.functionType) {
    edits.push(replace(statedType!, formatType(type)));
  }
  if (name !== intrinsicName(call)) edits.push(replace(call.callee, `@${name}`));
  let value = added?.value ?? 0;
  if (value === "alignment") {
    const align = findAttribute(call.argumentAttributes[added!.index - 1]!, "align");
    if (align) edits.push(removeQualifier(module.source, align));
    value = align?.args[0]!.number ?? 1;
  }
  return [...edits, ...relist(call.args.map(typedSpan), form, `${value}`, module)];
}

function canExpand({ opcode, call }: CallInstruction, { takesInvoke }: Expansion): boolean {
  return !call.convention && (opcode === "call" || (opcode === "invoke" && takesInvoke === true));
}

function expand(instruction: CallInstruction, { write }: Expansion, module: Module, fix: GrowingFix): void {
  const site = new ExpansionSite(instruction, module, fix);
  const last = write(site);
  fix.edits.push(replaceCall(site, last));
}

/** The one fix for a declaration and all its calls. */
function fixOfDeclaration(fn: FunctionValue, form: OlderForm, context: Context): GrowingFix {
  const { kind, description } = describe(form);
  const fix = growingFix(context, `@${fn.name.text}`, kind, description);
  if (fix.edits.length === 0) fix.edits.push(...declarationEdits(fn, form, context.module));
  return fix;
}

/** Brings a declaration to its older form. The fix is whole once each call has been through `olderCallFix`. */
export function olderDeclarationFix(fn: FunctionValue, context: Context): Fix | undefined {
  const form = fn.bodySpan ? undefined : olderForm(context.module, fn.name.text, fn.valueType);
  return form && fixOfDeclaration(fn, form, context);
}

/** Adds a call to the fix of its declaration, or mends it alone if it has none. */
export function olderCallFix(instruction: CallInstruction, context: Context): Fix | undefined {
  const { module } = context;
  const { call } = instruction;
  const fn = namedCallee(call);
  const form = fn?.bodySpan ? undefined : olderForm(module, intrinsicName(call)!, fn?.valueType ?? call.functionType);
  if (!form) return undefined;
  const fix: GrowingFix = fn ? fixOfDeclaration(fn, form, context) : { ...describe(form), edits: [] };
  const { parameters } = call.functionType;
  const isSound = (!fn || fn.valueType === call.functionType) && call.args.length >= parameters.length;
  if (isSound && !("expansion" in form)) fix.edits.push(...respell(instruction, form, module));
  else if (isSound && "expansion" in form && canExpand(instruction, form.expansion))
    expand(instruction, form.expansion, module, fix);
  else fix.obstacle = "one of the calls is not an ordinary call of the declared type";
  return fix.edits.length > 0 ? fix : undefined;
}
