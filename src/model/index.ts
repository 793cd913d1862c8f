// The entry `irsem/ir`: a model of LLVM IR to read, build and change. docs/ir.md is its manual.
export { parse, ParseError, type ParseOptions } from "./parse/parse.js";
export { print } from "./print/print.js";

export { Module, type AssemblyTarget, type ModuleOptions } from "./module.js";
export { Block } from "./values/block.js";
export type { Func, FunctionOptions, Parameter } from "./values/function.js";
export type { Alias, Comdat, Global, GlobalOptions, Linkage, Variable, VariableOptions } from "./values/globals.js";
export type { Local, Use, User, Value } from "./values/value.js";

export { types } from "./types.js";
export type {
  ArrayType,
  ByteType,
  FloatType,
  FunctionType,
  IntegerType,
  LiteralStruct,
  NamedStruct,
  PointerType,
  SimpleType,
  StructType,
  TargetType,
  Type,
  VectorType,
} from "./types.js";

export { constant, InlineAsm, MetadataArgument } from "./values/constants.js";
export type {
  AggregateConstant,
  BlockAddress,
  Constant,
  ConstantExpression,
  FloatConstant,
  IntegerConstant,
  KeywordConstant,
  SignedPointer,
  StringConstant,
  WrapperConstant,
} from "./values/constants.js";

export { attribute, type Attribute } from "./attributes.js";
export { metadata } from "./metadata.js";
export type {
  Attachment,
  DebugArguments,
  DebugExpression,
  DebugField,
  DebugNode,
  DebugRecord,
  DebugWords,
  Metadata,
  MetadataNode,
  MetadataString,
  MetadataTuple,
  ValueMetadata,
} from "./metadata.js";

export type { Instruction, Operation, Terminator } from "./instructions/index.js";
export type { Flag, InstructionOptions } from "./instructions/instruction.js";
export { ExtractElement, ExtractValue, InsertElement, InsertValue, ShuffleVector } from "./instructions/aggregates.js";
export { Binary, Cast, FCmp, ICmp, Select, Unary } from "./instructions/arithmetic.js";
export type { BinaryOpcode, CastOpcode, FloatPredicate, IntegerPredicate } from "./instructions/arithmetic.js";
export { Call, CallBr, Invoke, type CallOptions, type OperandBundle } from "./instructions/calls.js";
export { Br, IndirectBr, Jump, Phi, Ret, Switch, Unreachable, type ValueAndBlock } from "./instructions/control.js";
export { CatchRet, CatchSwitch, CleanupRet, FuncletPad, LandingPad, Resume } from "./instructions/exceptions.js";
export { Alloca, AtomicRmw, CmpXchg, Fence, GetElementPtr, Load, Store, VaArg } from "./instructions/memory.js";
export type { AtomicOperation, Ordering } from "./instructions/memory.js";

export type { Caller } from "./core/origin.js";
export type { ReadOnly } from "./core/read-only.js";
export type { Subject } from "./subject.js";

export { Builder, type BuilderOptions } from "./build/builder.js";
export type { Operand } from "./build/operands.js";
export { declareIntrinsic } from "./build/intrinsics.js";
export {
  DebugInfo,
  type DebugFile,
  type DebugInfoOptions,
  type DebugScope,
  type DebugType,
} from "./build/debug-info.js";

export { walk, type ReadOnlyVisitor, type Visitor } from "./read/walk.js";
export { dominatorsOf, type Dominators } from "./read/dominators.js";
export { loopsOf, type Loop, type Loops } from "./read/loops.js";
export { layoutOf, type Layout } from "./read/layout.js";
