// Made by `npm run intrinsics` from LLVM's Intrinsics.td (Apache-2.0 WITH LLVM-exception). Do not edit.
export const targetNames: readonly string[] = ["aarch64","amdgcn","arm","bpf","dx","hexagon","loongarch","mips","nvvm","ppc","r600","riscv","s390","spv","ve","wasm","x86","xcore"];
