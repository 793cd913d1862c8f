import { llvmVersions, newestVersion, type LlvmVersion } from "../../llvm/version.js";
export function assertVersion(version: LlvmVersion): void {
  if (llvmVersions.includes(version)) return;
  const known = `a whole number from ${llvmVersions[0]} to ${newestVersion}`;
  throw new TypeError(`the LLVM version of a module is ${known}, not \`${JSON.stringify(version)}\``);
}
