// The entry `irsem/ir`: a model of LLVM IR to read, build and change. docs/ir.md is its manual.
import "./print/as-text.js";

export { parse, ParseError, type ParseOptions } from "./parse/parse.js";
export { print } from "./print/print.js";

export { Module, type AssemblyTarget, type ModuleOptions } from "./structure/module.js";
export { Block } from "./structure/block.js";
export type { Func, FunctionOptions, Parameter } from "./structure/function.js";
export type { Alias, Comdat, Global, GlobalOptions, Linkage, Variable, VariableOptions } from "./structure/globals.js";
export type { Local, Use, User, Value } from "./values/value.js";

export { types } from "./types/make.js";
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
} from "./types/type.js";

export { constant } from "./constants/make.js";
export { InlineAsm, MetadataArgument } from "./values/call-operands.js";
export type {
  AggregateConstant,
  BlockAddress,
  Constant,
  ConstantExpression,
  SignedPointer,
  WrapperConstant,
} from "./constants/compounds.js";
export type { FloatConstant, IntegerConstant, KeywordConstant, StringConstant } from "./constants/scalars.js";

export { attribute } from "./types/make-attributes.js";
export { type Attribute } from "./types/attributes.js";
export { metadata } from "./metadata/make.js";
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
} from "./metadata/nodes.js";

export type { Instruction, Operation, Terminator } from "./instructions/index.js";
export type { Flag, InstructionOptions } from "./instructions/instruction.js";
export { ExtractElement, ExtractValue, InsertElement, InsertValue, ShuffleVector } from "./instructions/aggregates.js";
export { Binary, Cast, FCmp, ICmp, Select, Unary } from "./instructions/arithmetic.js";
export type { BinaryOpcode, CastOpcode, FloatPredicate, IntegerPredicate } from "./instructions/arithmetic.js";
export { Call, CallBr, Invoke, type CallOptions, type OperandBundle } from "./instructions/calls.js";
export { Br, IndirectBr, Jump, Ret, Unreachable } from "./instructions/control.js";
export { Phi, Switch, type ValueAndBlock } from "./instructions/choices.js";
export { CatchRet, CatchSwitch, CleanupRet, FuncletPad, LandingPad, Resume } from "./instructions/exceptions.js";
export { Alloca, AtomicRmw, CmpXchg, Fence, Load, Store, VaArg } from "./instructions/memory.js";
export { GetElementPtr } from "./instructions/addressing.js";
export type { AtomicOperation, Ordering } from "./instructions/memory.js";

export type { Caller } from "./core/origin.js";
export type { ReadOnly } from "./core/read-only.js";
export type { Subject } from "./print/subject.js";

export { Builder, type BuilderOptions } from "./build/builder.js";
export type { Operand } from "./constants/numbers.js";
export { declareIntrinsic } from "./build/intrinsics.js";
export { DebugInfo } from "./build/debug-info.js";
export { type DebugFile, type DebugInfoOptions, type DebugScope, type DebugType } from "./build/debug-arguments.js";

export { walk } from "./read/walk.js";
export { type ReadOnlyVisitor, type Visitor } from "./read/visitor.js";
export { dominatorsOf, type Dominators } from "./read/dominators.js";
export { loopsOf, type Loop, type Loops } from "./read/loops.js";
export { layoutOf, type Layout } from "./layout/layout.js";
