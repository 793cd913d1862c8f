// What the module flags of certain names must hold.
import type { VersionRange } from "../../../src/llvm/version.js";
import { metadataChecks } from "../../../src/llvm/versions/metadata.js";
import { integerWidthOf, stripCasts } from "./operands.js";
import { integer, integerSlot, nested, type Slot } from "./shapes.js";

const functionOrNull: Slot = {
  expected: "a function or `null`",
  accepts(operand) {
    if (operand.kind !== "value") return operand.kind === "null";
    const value = stripCasts(operand.value);
    return value.kind === "global" && (value.target?.kind ?? "function") === "function";
  },
};

const callGraphEdge = nested({
  name: "an edge of the call graph",
  form: "!{ptr @CALLER, ptr @CALLEE, i64 COUNT}",
  required: [
    functionOrNull,
    functionOrNull,
    { expected: "an integer", accepts: (operand) => integerWidthOf(operand) > 0 },
  ],
});

const truth = integerSlot("0 or 1", (value) => value <= 1n);

export const signedConstructors = "ptrauth-init-fini";
export const discriminatedConstructors = "ptrauth-init-fini-address-discrimination";

export const pointerAuthenticationKeys = ["aarch64-elf-pauthabi-platform", "aarch64-elf-pauthabi-version"];

export const outOfBoundsModes = ["amdgpu.buffer.oob.mode", "amdgpu.tbuffer.oob.mode"];

type FlagValue = readonly [slot: Slot, checkedBy?: VersionRange];

function each(keys: readonly string[], ...value: FlagValue): [string, FlagValue][] {
  return keys.map((key) => [key, value]);
}

export const valuesByKey: ReadonlyMap<string, FlagValue> = new Map([
  ...each(["wchar_size", "SemanticInterposition"], integer),
  ...each(["CG Profile"], nested({ name: "a call graph profile", form: "!{!EDGE, ...}", rest: callGraphEdge })),
  ...each(pointerAuthenticationKeys, integer, metadataChecks.targetFlags),
  ...each([signedConstructors, discriminatedConstructors], truth, metadataChecks.targetFlags),
  ...each(
    outOfBoundsModes,
    integerSlot("0, 1 or 2", (mode) => mode <= 2n),
    metadataChecks.targetFlags,
  ),
]);
