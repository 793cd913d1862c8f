export const integerBinaryOpcodes = [
  "add",
  "sub",
  "mul",
  "udiv",
  "sdiv",
  "urem",
  "srem",
  "shl",
  "lshr",
  "ashr",
  "and",
  "or",
  "xor",
] as const;

export const floatBinaryOpcodes = ["fadd", "fsub", "fmul", "fdiv", "frem"] as const;

export const binaryOpcodes = [...integerBinaryOpcodes, ...floatBinaryOpcodes] as const;

export const castOpcodes = [
  "trunc",
  "zext",
  "sext",
  "fptrunc",
  "fpext",
  "fptoui",
  "fptosi",
  "uitofp",
  "sitofp",
  "ptrtoint",
  "ptrtoaddr",
  "inttoptr",
  "bitcast",
  "addrspacecast",
] as const;

export const callOpcodes = ["call", "invoke", "callbr"] as const;

export const terminatorOpcodes = [
  "ret",
  "br",
  "switch",
  "indirectbr",
  "invoke",
  "callbr",
  "resume",
  "catchswitch",
  "catchret",
  "cleanupret",
  "unreachable",
] as const;

/** Instructions that open an exception handling block. */
export const padOpcodes = ["landingpad", "catchpad", "cleanuppad", "catchswitch"] as const;

export const opcodes = [
  ...binaryOpcodes,
  ...castOpcodes,
  ...terminatorOpcodes,
  "call",
  "fneg",
  "freeze",
  "icmp",
  "fcmp",
  "select",
  "phi",
  "alloca",
  "load",
  "store",
  "fence",
  "cmpxchg",
  "atomicrmw",
  "getelementptr",
  "extractelement",
  "insertelement",
  "shufflevector",
  "extractvalue",
  "insertvalue",
  "va_arg",
  "landingpad",
  "catchpad",
  "cleanuppad",
] as const;

/** `unknown` stands in for a statement with a syntax error. */
export type Opcode = (typeof opcodes)[number] | "unknown";

const terminators: ReadonlySet<Opcode> = new Set(terminatorOpcodes);
const pads: ReadonlySet<Opcode> = new Set(padOpcodes);

export function isTerminator(opcode: Opcode): boolean {
  return terminators.has(opcode);
}

export function isPad(opcode: Opcode): boolean {
  return pads.has(opcode);
}
