// Faults of a model that its text does not show for what they are. The printer notes them for `check`.
import { mayBeRounded } from "../core/rounded.js";
import { spellInteger } from "./spelling.js";

export interface Slip {
  readonly rule: "constant-type" | "literal-overflow";
  /** Whether the text is right all the same, so that a warning is enough. */
  readonly isHarmless?: boolean;
  /** The printed text at fault. */
  readonly text: string;
  readonly message: string;
  readonly help: string;
}

export type NoteSlip = (slip: Slip) => void;

export function mistypedConstant(text: string, type: string, placeType: string, isHarmless: boolean): Slip {
  return {
    rule: "constant-type",
    isHarmless,
    text,
    message: `a constant of the type \`${type}\` stands where \`${placeType}\` belongs`,
    help: `make the constant with the type \`${placeType}\`, or give a plain number, which takes the type of its place`,
  };
}

/** Notes a number that is past 2 ** 53, and nothing else. */
export function noteIfRounded(note: NoteSlip, number: unknown): void {
  if (!mayBeRounded(number)) return;
  const text = spellInteger(number);
  note({
    rule: "literal-overflow",
    text,
    message: `\`${text}\` was given as a number, which JavaScript may have rounded since it is past 2 ** 53`,
    help: "give a bigint, such as `2n ** 63n - 1n`",
  });
}
