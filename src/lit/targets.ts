// The triple and the data layout with which a command reads a module, where they are not the module's own.
import { defaultLayout, findPlatform } from "../llvm/targets/platforms.js";
import type { LlvmVersion } from "../llvm/version.js";
import { findLastText, latin1Of } from "../source/bytes.js";
import type { GivenTarget } from "../syntax/parse-state.js";
import type { Reader } from "./readers.js";
import { valuesOf, type Command } from "./script.js";

/** From this version on, `opt` gives a module without a layout that of its triple. */
const optInfersLayoutSince = 18;

function usualLayoutOf(triple: string, version: LlvmVersion): string | undefined {
  const platform = findPlatform(triple);
  return platform && defaultLayout(platform, version);
}

/** What the module's last such line says. */
function directiveOf(text: Uint8Array, name: string): string | undefined {
  for (let at = findLastText(text, name); at > 0; at = findLastText(text, name, at - 1)) {
    if (!/^[^;]*\btarget\s+$/.test(latin1Of(text, Math.max(0, at - 80), at).replace(/[^]*\n/, ""))) continue;
    return /^\s*=\s*"([^"]*)"/.exec(latin1Of(text, at + name.length, at + 1024))?.[1];
  }
  return undefined;
}

const optionsByCommand = new WeakMap<Command, readonly (string | undefined)[]>();

/** A value that lit's own configuration fills in is not known. */
function optionsOf(command: Command): readonly (string | undefined)[] {
  const known = (name: string): string | undefined => valuesOf(command, name).findLast((value) => !value.includes("%"));
  if (!optionsByCommand.has(command)) optionsByCommand.set(command, ["data-layout", "mtriple", "march"].map(known));
  return optionsByCommand.get(command)!;
}

/** Each once, for the commands that need the module to be valid. There is at least one. */
export function targetsOf(readers: readonly Reader[], text: Uint8Array, version: LlvmVersion): GivenTarget[] {
  const [ownTriple, ownLayout] = ["triple", "datalayout"].map((name) => directiveOf(text, name));
  const targetOf = ({ command }: Reader): GivenTarget => {
    const [givenLayout, triple, architecture] = optionsOf(command);
    const isLlc = command.tool === "llc";
    const infers = isLlc || (command.tool === "opt" && !ownLayout && version >= optInfersLayoutSince);
    const machine = triple ?? (isLlc ? architecture : undefined) ?? ownTriple;
    // The module's own layout for its own triple may be that of another ABI.
    const keepsOwn = ownLayout && machine === ownTriple;
    return {
      triple,
      dataLayout: givenLayout ?? (infers && machine && !keepsOwn ? usualLayoutOf(machine, version) : undefined),
    };
  };
  const tools = readers.filter(({ isLlvmTool }) => isLlvmTool);
  const passing = tools.filter(({ command, isLenient }) => !command.mustFail && !isLenient);
  const targets = (passing.length > 0 ? passing : tools).map(targetOf);
  return targets.length === 0 ? [{}] : [...new Map(targets.map((one) => [JSON.stringify(one), one])).values()];
}
