import { defineFunction, perRun, type LibraryFunction } from "../library/interface.js";
import { advance, pointerVariable, storeInteger } from "./access.js";
import type { FunctionTable } from "./table.js";

/** In the order of their bits in glibc's table, which its headers read without a call. */
const classes = {
  isupper: /[A-Z]/,
  islower: /[a-z]/,
  isalpha: /[A-Za-z]/,
  isdigit: /\d/,
  isxdigit: /[\dA-Fa-f]/,
  isspace: /[\t-\r ]/,
  isprint: /[ -~]/,
  isgraph: /[!-~]/,
  isblank: /[\t ]/,
  iscntrl: /[^ -~]/,
  ispunct: /[!-/:-@[-`{-~]/,
  isalnum: /[\dA-Za-z]/,
};

/** The bits are numbered as on a big-endian machine. */
function maskOf(position: number, littleEndian: boolean): number {
  return 1 << (littleEndian ? position ^ 8 : position);
}

function isIn(members: RegExp, code: number): boolean {
  return code >= 0 && code < 128 && members.test(String.fromCharCode(code));
}

export function isCSpace(code: number): boolean {
  return code === 32 || (code >= 9 && code <= 13);
}

export function toLower(code: number): number {
  return code >= 65 && code <= 90 ? code + 32 : code;
}

function toUpper(code: number): number {
  return code >= 97 && code <= 122 ? code - 32 : code;
}

/** Gives the address of a pointer to entry 0 of a table that runs from -128 to 255. */
function defineTable(bits: number, entryOf: (code: number, littleEndian: boolean) => number): LibraryFunction {
  const [size, name] = [bits / 8, "a table of `ctype.h`"];
  const variableOf = perRun((runtime) => {
    const origin = advance(runtime, runtime.createObject(name, 384 * size), 128 * size);
    for (let code = -128; code < 256; code++) {
      storeInteger(runtime, advance(runtime, origin, code * size), bits, entryOf(code, runtime.target.littleEndian));
    }
    return pointerVariable(runtime, `the pointer to ${name}`, origin);
  });
  return defineFunction("pointer", [], ({ runtime }) => variableOf(runtime));
}

function classesOf(code: number, littleEndian: boolean): number {
  return Object.values(classes).reduce(
    (masks, members, position) => (isIn(members, code) ? masks | maskOf(position, littleEndian) : masks),
    0,
  );
}

/** glibc takes a negative `char` for its byte, except for the -1 of `EOF`. */
const asByte = (code: number): number => (code >= -128 && code < -1 ? code & 0xff : code);

export const ctypeFunctions: FunctionTable = {
  ...Object.fromEntries(
    Object.entries(classes).map(([name, members], position) => [
      name,
      defineFunction("int", ["int"], ({ runtime }, code) =>
        isIn(members, code) ? maskOf(position, runtime.target.littleEndian) : 0,
      ),
    ]),
  ),
  isascii: defineFunction("int", ["int"], (_, code) => Number(code >>> 7 === 0)),
  toascii: defineFunction("int", ["int"], (_, code) => code & 0x7f),
  "tolower __tolower": defineFunction("int", ["int"], (_, code) => toLower(asByte(code))),
  "toupper __toupper": defineFunction("int", ["int"], (_, code) => toUpper(asByte(code))),
  __ctype_b_loc: defineTable(16, classesOf),
  __ctype_tolower_loc: defineTable(32, (code) => toLower(asByte(code))),
  __ctype_toupper_loc: defineTable(32, (code) => toUpper(asByte(code))),
};
