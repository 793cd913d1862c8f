// Made by `npm run intrinsics` from LLVM's definitions of its intrinsics (Apache-2.0 WITH LLVM-exception). Do not edit.
export const targetNames: readonly string[] = ["aarch64","amdgcn","arm","avr","bpf","dx","hexagon","loongarch","mips","nvvm","ppc","r600","riscv","s390","spv","ve","wasm","x86","xcore"];

/** The version of each column. */
export const tabledVersions: readonly number[] = [14,15,16,17,18,19,20,21,22,23];
