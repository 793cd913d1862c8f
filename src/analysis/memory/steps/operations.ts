// The operations that touch no memory, as instructions and as constant expressions.
import type { Operation } from "../../../ir/instructions.js";
import { instructionOf } from "../../values/definitions.js";
import { asCondition, decide } from "../domain/comparisons.js";
import type { Fact } from "../domain/facts.js";
import { Join } from "../domain/merging.js";
import { anyValue } from "../domain/objects.js";
import type { Machine } from "../walk/machine.js";
import { offsetPointer } from "./addresses.js";
import { extractMember, insertMember } from "./aggregates.js";
import { arithmetic } from "./arithmetic.js";
import { convert } from "./casts.js";
import { compareFloats, compareValues, negateFloat } from "./comparing.js";

function select(machine: Machine, { operands }: Operation): Fact | undefined {
  const { state } = machine;
  if (operands[0]!.type.kind !== "integer") return undefined;
  const condition = asCondition(machine.factOf(operands[0]!));
  const outcome = decide(condition, state.conditions) ?? condition.expected;
  if (outcome !== undefined) return machine.factOf(operands[outcome ? 1 : 2]!);
  const [one, other] = [machine.factOf(operands[1]!), machine.factOf(operands[2]!)];
  const result = new Join(state, state).mergeValues(one, other);
  // Like a branch, the condition may rule out an option of an earlier choice.
  const choosesAgain = result.kind === "choice" && (one.kind === "choice" || other.kind === "choice");
  return choosesAgain ? { ...result, time: -Infinity } : result;
}

function resultOf(machine: Machine, operation: Operation): Fact | undefined {
  switch (operation.opcode) {
    case "getelementptr":
      return offsetPointer(machine, operation);
    case "icmp":
      return compareValues(machine, operation);
    case "fcmp":
      return compareFloats(machine, operation);
    case "fneg":
      return negateFloat(machine, operation);
    case "select":
      return select(machine, operation);
    case "extractvalue":
      return extractMember(machine, operation);
    case "insertvalue":
      return insertMember(machine, operation);
    default:
      return operation.operands.length === 1 ? convert(machine, operation) : arithmetic(machine, operation);
  }
}

/** A result that is not known. The analysis then loses sight of the operands too. */
export function unknownResult(machine: Machine, operation: Operation): Fact {
  for (const operand of operation.operands) if (operand.kind === "local") machine.state.expose(machine.factOf(operand));
  return anyValue(operation.type, instructionOf(operation));
}

/** A count may share its word with flags. */
const fieldOpcodes: ReadonlySet<string> = new Set(["and", "lshr", "ashr", "trunc", "zext"]);

export function evaluate(machine: Machine, operation: Operation): Fact {
  const result =
    (operation.type.kind !== "unknown" && resultOf(machine, operation)) || unknownResult(machine, operation);
  if (result.kind === "number" && result.variable && fieldOpcodes.has(operation.opcode)) {
    const word = machine.factOf(operation.operands[0]!);
    if (word.kind === "number") result.variable.home ??= word.variable?.home;
  }
  return result;
}
