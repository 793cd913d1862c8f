// `getelementptr`. It never faults, even with `inbounds`: the access through its result is what is checked.
import type { GetElementPtr } from "../../model/index.js";
import { memberIndex } from "../../model/instructions/addressing.js";
import { memberOf } from "../../model/types/queries.js";
import type { Memory } from "../memory/memory.js";
import type { StructShape, Target } from "../shapes.js";
import { toInteger, type Integer } from "../values.js";
import { strict, type Operation } from "./operation.js";

/** The distance that a `getelementptr` adds is `fixed`, plus each index times its stride. */
export interface Displacement {
  readonly fixed: number;
  /** 0 for the index of a member. */
  readonly strides: readonly number[];
}

export function displacementOf({ sourceType, indices }: GetElementPtr, target: Target): Displacement {
  let fixed = 0;
  let type = sourceType;
  const strides = indices.map((index, position) => {
    if (position > 0 && type.kind === "struct") {
      fixed += (target.shapeOf(type) as StructShape).offsets[memberIndex(index)]!;
      type = type.members[memberIndex(index)]!;
      return 0;
    }
    if (position > 0) type = memberOf(type, 0)!;
    return target.shapeOf(type).stride;
  });
  return { fixed, strides };
}

export function addressOperation({ addresses, target }: Memory, instruction: GetElementPtr): Operation {
  const { fixed, strides } = displacementOf(instruction, target);
  return strict(([base, ...indices]) => {
    const distance = strides.reduce(
      (sum, stride, at) => sum + BigInt(stride) * BigInt(indices[at] as Integer),
      BigInt(fixed),
    );
    return addresses.advance(base!, toInteger(distance, target.pointerBits));
  });
}
