// Which versions judge a file: those that were chosen, or else the one that the file names, or else the default.
import {
  chosenVersions,
  defaultVersion,
  llvmVersions,
  newestVersion,
  type LlvmVersion,
  type VersionChoice,
} from "../../llvm/version.js";
import { clangVersionAbove } from "../../syntax/producer-version.js";
import type { CheckResult } from "../diagnostic.js";

function versionOfClang(clang: number): LlvmVersion {
  return llvmVersions.find((version) => version === clang) ?? newestVersion;
}

/** In rising order. A file from an older clang is judged by the default, which reads what that clang writes. */
export function versionsFor(choice: VersionChoice | undefined, text: Uint8Array): LlvmVersion[] {
  if (choice !== undefined) return chosenVersions(choice);
  return [versionOfClang(clangVersionAbove(defaultVersion, text) ?? defaultVersion)];
}

/** The one by which a file is read where only one can be. */
export function versionFor(choice: VersionChoice | undefined, text: Uint8Array): LlvmVersion {
  return versionsFor(choice, text).at(-1)!;
}

/** What a result says about the version. It is nothing for a file that holds no surprise. */
export function remarkOnVersion(
  choice: VersionChoice | undefined,
  text: Uint8Array,
): Pick<CheckResult, "llvmVersion" | "note"> {
  const clang = clangVersionAbove(choice === undefined ? defaultVersion : newestVersion, text);
  if (clang === undefined) return {};
  const named = `\`!llvm.ident\` names clang ${clang}`;
  const tooNew = `${named}, which is newer than any LLVM that this irsem knows`;
  if (choice !== undefined) return { note: tooNew };
  const llvmVersion = versionOfClang(clang);
  const note =
    clang > newestVersion
      ? `judged as LLVM ${llvmVersion}, so errors may be false: ${tooNew}`
      : `judged as LLVM ${llvmVersion}, because ${named}`;
  return { llvmVersion, note };
}
