// Made by `npm run intrinsics` from LLVM's definitions of its intrinsics (Apache-2.0 WITH LLVM-exception). Do not edit.
import aarch64 from "./aarch64.generated.js";
import amdgcn from "./amdgcn.generated.js";
import arm from "./arm.generated.js";
import avr from "./avr.generated.js";
import bpf from "./bpf.generated.js";
import dx from "./dx.generated.js";
import hexagon from "./hexagon.generated.js";
import loongarch from "./loongarch.generated.js";
import mips from "./mips.generated.js";
import nvvm from "./nvvm.generated.js";
import ppc from "./ppc.generated.js";
import r600 from "./r600.generated.js";
import riscv from "./riscv.generated.js";
import s390 from "./s390.generated.js";
import spv from "./spv.generated.js";
import ve from "./ve.generated.js";
import wasm from "./wasm.generated.js";
import x86 from "./x86.generated.js";
import xcore from "./xcore.generated.js";

const tables: Readonly<Record<string, string>> = { aarch64, amdgcn, arm, avr, bpf, dx, hexagon, loongarch, mips, nvvm, ppc, r600, riscv, s390, spv, ve, wasm, x86, xcore };

export function encodedTableOf(target: string): string {
  return tables[target]!;
}
