import { anObject, describe } from "../core/demands.js";
import { bagOf } from "../core/options.js";
import type { InstructionOptions } from "../instructions/instruction.js";

/** The name of a result, or options that may include it. */
export type Named<Options = InstructionOptions> = string | Options;

export function optionsOf<Options extends InstructionOptions>(named: Named<Options> | undefined): Options | undefined {
  if (named === undefined || typeof named === "string")
    return named === undefined ? named : ({ name: named } as Options);
  if (named === null || anObject.fits(named)) return bagOf(named) as Options;
  throw new TypeError(`the last argument is the name of the result or an object of options, not ${describe(named)}`);
}
