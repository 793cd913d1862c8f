// Rewrites all typed pointers of a module as `ptr`, and with them the names of intrinsics that spell a pointee.
import {
  mangledName,
  resolveCallee,
  resolveFunction,
  type Resolution,
} from "../../../src/analysis/intrinsics/resolve.js";
import type { Fix } from "../../../src/engine/finding.js";
import { formatType } from "../../../src/ir/format-type.js";
import { allBodies, type Module, type Region } from "../../../src/ir/module.js";
import type { Name } from "../../../src/ir/names.js";
import type { FunctionType, TypeMention } from "../../../src/ir/types.js";
import { outermostEdits, removeStatement, type Edit } from "../../../src/source/edits.js";
import { sliceText, type Span } from "../../../src/source/span.js";

const nameByte = /[-\w$.]/;

/** A suffix such as `.p0i8` or `.v4p1f32`. The name of a struct may hold dots, and ends in `s`. */
const typedSuffix = /(\.(?:(?:nx)?v\d+)?p\d+)(?:[a-z][^.]*?s_.*?s(?=\.|$)|s_.*?s(?=\.|$)|[a-z][^.]*)/g;

/** Bounds the search for suffixes. LLVM reads a longer name as it is, too. */
const longestName = 512;

function asPtr(source: Uint8Array, { start, end, type }: TypeMention): Edit {
  // A symbolic address space keeps its spelling. Reading only the end keeps nested mentions cheap.
  const tail = sliceText(source, { start: Math.max(start, end - 256), end });
  const space = /addrspace\s*\([^()]*\)(?=\s*\*$)/.exec(tail)?.[0] ?? formatType(type).slice("ptr ".length);
  const gap = (at: number): string => (nameByte.test(sliceText(source, { start: at, end: at + 1 })) ? " " : "");
  return { start, end, text: `${start > 0 ? gap(start - 1) : ""}ptr${space ? ` ${space}` : ""}${gap(end)}` };
}

function opaqueName({ text }: Name, resolution: Resolution | undefined): string {
  // A name that is no intrinsic's is a symbol like any other.
  if (!resolution || resolution.status === "unknown" || text.length > longestName) return text;
  const plain = text.replace(typedSuffix, "$1");
  const name = plain === text || resolution.upgrade ? plain : (mangledName(resolution) ?? plain);
  return /^[-\w$.]+$/.test(name) ? name : text;
}

/** Several typed names may have one opaque name, which is then declared once. */
function renameDeclarations(module: Module, edits: Edit[]): Map<Name, string> {
  const names = new Map<Name, string>();
  const declared = new Map<string, FunctionType>();
  for (const global of module.globals) {
    if (global.kind !== "function" || !global.name.isReserved || global.bodySpan) continue;
    const name = opaqueName(global.name, resolveFunction(module, global));
    const namesake = module.findGlobal(name)?.valueType ?? declared.get(name);
    if (name === global.name.text || (namesake && namesake !== global.valueType)) continue;
    names.set(global.name, name);
    declared.set(name, global.valueType);
    edits.push(namesake ? removeStatement(module.source, global) : renaming(global.nameSpan, name));
  }
  return names;
}

function renaming({ start, end }: Span, name: string): Edit {
  return { start, end, text: `@${name}` };
}

/**
 * Undefined while the file has syntax errors or forms from before LLVM 14, whose fixes need the pointees. It parses
 * every body again.
 */
export function useOpaquePointers(module: Module): Fix | undefined {
  const edits: Edit[] = [];
  const rewrites = ({ syntaxFaults, oldForms, typeMentions }: Region): boolean => {
    for (const mention of typeMentions) if (mention.writtenPointee) edits.push(asPtr(module.source, mention));
    return syntaxFaults.length === 0 && oldForms.every(({ kind }) => kind === "debug-info");
  };
  if (!rewrites(module)) return undefined;
  const names = renameDeclarations(module, edits);
  for (const body of allBodies(module)) {
    if (!rewrites(body)) return undefined;
    for (const { call } of body.blocks.flatMap(({ instructions }) => instructions)) {
      if (call?.callee.kind !== "global" || !call.callee.name.isReserved) continue;
      const { name, target } = call.callee;
      const renamed = target ? names.get(name) : opaqueName(name, resolveCallee(module, call));
      if (renamed !== undefined && renamed !== name.text) edits.push(renaming(call.callee, renamed));
    }
  }
  return { description: "write every pointer type as `ptr`", kind: "respelling", edits: outermostEdits(edits) };
}
