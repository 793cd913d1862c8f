import type { GetElementPtr } from "./addressing.js";
import type { ExtractElement, ExtractValue, InsertElement, InsertValue, ShuffleVector } from "./aggregates.js";
import type { Binary, Cast, FCmp, ICmp, Select, Unary } from "./arithmetic.js";
import type { Call, CallBr, Invoke } from "./calls.js";
import type { Phi, Switch } from "./choices.js";
import type { Br, IndirectBr, Jump, Ret, Unreachable } from "./control.js";
import type { CatchRet, CatchSwitch, CleanupRet, FuncletPad, LandingPad, Resume } from "./exceptions.js";
import type { Alloca, AtomicRmw, CmpXchg, Fence, Load, Store, VaArg } from "./memory.js";

/** The instructions that are, or in some version were, also constant expressions. */
export type Operation =
  | (Binary | Unary | Cast | ICmp | FCmp | Select | GetElementPtr)
  | (ExtractValue | InsertValue | ExtractElement | InsertElement | ShuffleVector);

/** https://llvm.org/docs/LangRef.html#terminator-instructions */
export type Terminator =
  Ret | Jump | Br | Switch | IndirectBr | Unreachable | Invoke | CallBr | Resume | CatchSwitch | CatchRet | CleanupRet;

/** https://llvm.org/docs/LangRef.html#instruction-reference */
export type Instruction =
  | (Operation | Terminator | Phi | Call | LandingPad | FuncletPad)
  | (Alloca | Load | Store | AtomicRmw | CmpXchg | Fence | VaArg);
