// Where a pointer comes from, as far as the instructions alone show it.
import { definingInstruction, type Value } from "../../../ir/values.js";
import { derivesPointer, operationOf } from "../../values/definitions.js";

/** How many values a search looks at. */
const mostValues = 64;

/** The pointer that offsets and casts start from. */
export function baseOf(pointer: Value): Value {
  let base = pointer;
  for (let steps = 0; steps < mostValues; steps++) {
    const operation = operationOf(base);
    if (!operation || !derivesPointer(operation)) break;
    base = operation.operands[0]!;
  }
  return base;
}

const passingOpcodes: ReadonlySet<string> = new Set([
  "phi",
  "select",
  "freeze",
  "insertvalue",
  "extractvalue",
  "ptrtoint",
  "inttoptr",
]);

function inputsOf(value: Value): readonly Value[] | undefined {
  const instruction = definingInstruction(value);
  return instruction && passingOpcodes.has(instruction.opcode) ? instruction.operands : undefined;
}

/** Whether a value may be, or hold, a pointer whose base passes a test. Memory is not looked into. */
export function mayComeFrom(value: Value, test: (base: Value) => boolean): boolean {
  const first = baseOf(value);
  const inputs = inputsOf(first);
  if (!inputs) return test(first);
  const lists = new Set([inputs]);
  let seen = 0;
  for (const list of lists) {
    for (const input of list) {
      if (input.type.kind === "label") continue;
      const base = baseOf(input);
      const earlier = inputsOf(base);
      if (++seen > mostValues || (!earlier && test(base))) return true;
      if (earlier) lists.add(earlier);
    }
  }
  return false;
}
