/** A convention as written: `cc 10` has the text `cc` and an argument. */
interface WrittenConvention {
  readonly text: string;
  readonly argument: number | undefined;
}

/** The number behind each keyword. Numbers never change, though a keyword may go. */
export const conventionNumbers = {
  ccc: 0,
  fastcc: 8,
  coldcc: 9,
  ghccc: 10,
  webkit_jscc: 12,
  anyregcc: 13,
  preserve_mostcc: 14,
  preserve_allcc: 15,
  swiftcc: 16,
  cxx_fast_tlscc: 17,
  tailcc: 18,
  cfguard_checkcc: 19,
  swifttailcc: 20,
  preserve_nonecc: 21,
  x86_stdcallcc: 64,
  x86_fastcallcc: 65,
  arm_apcscc: 66,
  arm_aapcscc: 67,
  arm_aapcs_vfpcc: 68,
  msp430_intrcc: 69,
  x86_thiscallcc: 70,
  ptx_kernel: 71,
  ptx_device: 72,
  spir_func: 75,
  spir_kernel: 76,
  intel_ocl_bicc: 77,
  x86_64_sysvcc: 78,
  win64cc: 79,
  x86_vectorcallcc: 80,
  hhvmcc: 81,
  hhvm_ccc: 82,
  x86_intrcc: 83,
  avr_intrcc: 84,
  avr_signalcc: 85,
  amdgpu_vs: 87,
  amdgpu_gs: 88,
  amdgpu_ps: 89,
  amdgpu_cs: 90,
  amdgpu_kernel: 91,
  x86_regcallcc: 92,
  amdgpu_hs: 93,
  amdgpu_ls: 95,
  amdgpu_es: 96,
  aarch64_vector_pcs: 97,
  aarch64_sve_vector_pcs: 98,
  amdgpu_gfx: 100,
  aarch64_sme_preservemost_from_x0: 102,
  aarch64_sme_preservemost_from_x2: 103,
  amdgpu_cs_chain: 104,
  amdgpu_cs_chain_preserve: 105,
  m68k_rtdcc: 106,
  graalcc: 107,
  riscv_vector_cc: 110,
  aarch64_sme_preservemost_from_x1: 111,
  amdgpu_gfx_whole_wave: 124,
  cheriot_compartmentcallcc: 125,
  cheriot_compartmentcalleecc: 126,
  cheriot_librarycallcc: 127,
} as const;

export type ConventionKeyword = keyof typeof conventionNumbers;

/** The lengths that `riscv_vls_cc(N)` takes. Each is a convention of its own, numbered in this order. */
export const riscvVectorLengths: readonly number[] = Array.from({ length: 12 }, (_, index) => 32 << index);

const firstRiscvVls = 112;
const defaultRiscvVectorLength = 128;

/** LLVM keeps only the low ten bits of `cc N`. */
const conventionCount = 1024;

/** What LLVM compares: `fastcc` and `cc 8` are both 8, and no convention at all is 0, as is `ccc`. */
export function conventionNumber(convention: WrittenConvention | undefined): number {
  if (convention === undefined) return conventionNumbers.ccc;
  const { text, argument } = convention;
  if (text === "cc") return argument! % conventionCount;
  if (text !== "riscv_vls_cc") return conventionNumbers[text as ConventionKeyword];
  return firstRiscvVls + Math.max(0, riscvVectorLengths.indexOf(argument ?? defaultRiscvVectorLength));
}

/** How to write a convention: by its keyword if it has one. */
export function formatConvention(number: number): string {
  const length = riscvVectorLengths[number - firstRiscvVls];
  if (length !== undefined) return `riscv_vls_cc(${length})`;
  return Object.entries(conventionNumbers).find(([, known]) => known === number)?.[0] ?? `cc ${number}`;
}
