// Reduces the many spellings of a triple to the names under which the tables know a target.

/** The first pattern that matches the triple's first part counts. These are the back ends of a usual build of LLVM. */
const architectureSpellings = {
  x86_64: /^(x86_64h?|amd64)$/,
  i386: /^i[3-9]86$/,
  aarch64: /^(aarch64|arm64|arm64e|arm64ec)$/,
  aarch64_be: /^aarch64_be$/,
  arm64_32: /^(arm64|aarch64)_32$/,
  armeb: /^(arm|thumb)(eb(v[\w.]+)?|v[\w.]+eb)$/,
  arm: /^(arm|thumb)(v[\w.]+)?$/,
  riscv32: /^riscv32$/,
  riscv64: /^riscv64$/,
  loongarch32: /^loongarch32$/,
  loongarch64: /^loongarch64$/,
  powerpc: /^(powerpc|ppc|ppc32)$/,
  powerpcle: /^(powerpc|ppc|ppc32)le$/,
  powerpc64: /^(powerpc|ppc)64$/,
  powerpc64le: /^(powerpc|ppc)64le$/,
  mips: /^mips(eb|isa32r6)?$/,
  mipsel: /^mips(isa32r6)?el$/,
  mips64: /^mips(64|64eb|isa64r6)$/,
  mips64el: /^mips(64|isa64r6)el$/,
  sparc: /^sparc$/,
  sparcv9: /^sparc(v9|64)$/,
  s390x: /^(s390x|systemz)$/,
  wasm32: /^wasm32$/,
  wasm64: /^wasm64$/,
  nvptx: /^nvptx$/,
  nvptx64: /^nvptx64$/,
  amdgcn: /^amdgcn$/,
  r600: /^r600$/,
  spirv32: /^spirv32(v1\.\d)?$/,
  spirv64: /^spirv64(v1\.\d)?$/,
  bpfel: /^bpf(_le|el)?$/,
  bpfeb: /^bpf(_be|eb)$/,
  avr: /^avr$/,
  msp430: /^msp430$/,
  hexagon: /^hexagon$/,
  lanai: /^lanai$/,
  m68k: /^m68k$/,
  ve: /^ve$/,
  xcore: /^xcore$/,
  xtensa: /^xtensa$/,
} as const;

export type Architecture = keyof typeof architectureSpellings;

export const architectures = Object.keys(architectureSpellings) as Architecture[];

/** The systems that change a layout or a C type. The first pattern that matches the rest of the triple counts. */
const systemSpellings = {
  unusual: /-(elfiamcu|nacl|lv2|amd-amdhsa$(?<=^spirv.*)|\w*purecap|cheriot)/,
  ilp32: /-\w*(x32|abin32|ilp32)(-|$)/,
  cygwin: /-(cygwin|cygnus|msys)/,
  mingw: /-(mingw|windows-gnu)/,
  windows: /-(windows|win32|uefi)/,
  apple: /-(darwin|macos|ios|tvos|watchos|xros|visionos|driverkit|bridgeos|macho)/,
  android: /-android/,
  aix: /-aix/,
  zos: /-zos/,
  eabi: /-\w*eabi/,
  emscripten: /-emscripten/,
  other: /^/,
} as const;

export type System = keyof typeof systemSpellings;

function firstMatch<Key extends string>(spellings: Record<Key, RegExp>, text: string): Key | undefined {
  return (Object.keys(spellings) as Key[]).find((key) => spellings[key].test(text));
}

export function architectureOf(triple: string): Architecture | undefined {
  return firstMatch(architectureSpellings, triple.split("-", 1)[0]!);
}

export function systemOf(triple: string): System {
  return firstMatch(systemSpellings, triple)!;
}

/** Architectures that differ from another only in byte order or width, and have its intrinsics and conventions. */
const sharedBackEnds: Partial<Record<Architecture, Architecture>> = {
  aarch64_be: "aarch64",
  arm64_32: "aarch64",
  armeb: "arm",
  riscv32: "riscv64",
  loongarch32: "loongarch64",
  powerpcle: "powerpc",
  powerpc64le: "powerpc64",
  mipsel: "mips",
  mips64: "mips",
  mips64el: "mips",
  wasm64: "wasm32",
  nvptx: "nvptx64",
  spirv32: "spirv64",
  bpfeb: "bpfel",
};

export function backEndOf(architecture: Architecture): Architecture {
  return sharedBackEnds[architecture] ?? architecture;
}
