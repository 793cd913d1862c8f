import { inRange, type LlvmVersion } from "./version.js";
import { globalFeatures } from "./versions/globals.js";

/** The architectures whose object format is COFF on Windows. */
const windowsArchitecture = /^(i[3-9]86|x86_64h?|amd64|aarch64(_32)?|arm64(e|ec|_32)?|(arm|thumb)(v\w+)?|unknown|)$/;

export function isAmdgpu(triple: string): boolean {
  return /^(amdgcn|r600)(-|$)/.test(triple);
}

export function hasCoffObjects(triple: string, version: LlvmVersion): boolean {
  const [architecture = "", vendor = "", system = "", ...rest] = triple.split("-");
  const format = /(x?coff|elf|goff|macho|wasm|spirv)$/.exec(rest.join("-"));
  if (format) return format[1] === "coff";
  const isMips = architecture === "mipsel" && inRange(version, globalFeatures.mipsIsCoff);
  if (!isMips && !windowsArchitecture.test(architecture)) return false;
  if (inRange(version, globalFeatures.normalizedTriple)) {
    return system !== "elf" && [vendor, system].some((part) => /^(windows|win32|mingw|cygwin|uefi)/.test(part));
  }
  return /^(windows|win32)/.test(system) || (system.startsWith("uefi") && inRange(version, globalFeatures.uefiIsCoff));
}
