// Reads the arguments before yargs does, where yargs would guess or misread them.
import { lstatSync } from "node:fs";
import type { Options } from "yargs";
import { didYouMean } from "../source/suggest.js";
import { CommandError } from "./failure.js";
import { statOf } from "./files/files.js";

export type OptionTable = Readonly<Record<string, Options>>;

export function versionAdviceFor(argument: string): string | undefined {
  return /^-v$/i.test(argument) ? "irsem's version is shown by `--version`" : undefined;
}

/** `-qfjson` gives `--quiet` and `--format=json`. */
function spelledOut(argument: string, table: OptionTable, listAdvice: string): string[] {
  const word = argument.slice(1).split("=", 1)[0]!;
  if (Object.hasOwn(table, word.replace(/^no-/, ""))) {
    throw new CommandError(`there is no option \`-${word}\``, `did you mean \`--${word}\`?`);
  }
  const flags: string[] = [];
  for (let at = 1; at < argument.length; at++) {
    const name = Object.keys(table).find((candidate) => table[candidate]!.alias === argument[at]);
    if (name === undefined) {
      const help = versionAdviceFor(argument) ?? didYouMean(word, Object.keys(table), "--") ?? listAdvice;
      throw new CommandError(`there is no option \`-${word}\``, help);
    }
    const rest = argument.slice(at + 1);
    if (rest !== "" && (table[name]!.type !== "boolean" || rest.startsWith("="))) {
      return [...flags, `--${name}=${rest.replace(/^=/, "")}`];
    }
    flags.push(`--${name}`);
  }
  return flags;
}

/** yargs takes every value but `true` for false. */
function refuseValueOfSwitch(flag: string, table: OptionTable): void {
  const [, negation, word = "", value] = /^--(no-)?([^=]*)=(.*)$/s.exec(flag) ?? [];
  const name = Object.keys(table).find((candidate) => candidate === word || table[candidate]!.alias === word);
  if (name === undefined || table[name]!.type !== "boolean") return;
  if (!negation && (value === "true" || value === "false")) return;
  throw new CommandError(
    `\`--${negation ?? ""}${name}\` is a switch, and does not understand \`${value}\``,
    `write \`--${name}\` or \`--no-${name}\``,
  );
}

/** pre-commit appends the names of files with no `--` before them. */
function namesModule(argument: string): boolean {
  return argument.endsWith(".ll") && statOf(argument, lstatSync) !== undefined;
}

/** A shell's `*` gives the names of files, and whoever named them must not get to choose options. */
function refuseIfFile(argument: string): void {
  if (!statOf(argument, lstatSync)) return;
  throw new CommandError(
    `\`${argument}\` looks like an option, and is also the name of a file`,
    "if you mean the file, put `--` before the paths or write `./*` for `*`; if you mean the option, rename the file",
  );
}

/**
 * The same command line with long options only, and with the modules that look like options behind `--`.
 * @param listAdvice the help for an option that resembles none
 * @throws CommandError
 */
export function normalizeArguments(args: readonly string[], table: OptionTable, listAdvice: string): string[] {
  const end = args.includes("--") ? args.indexOf("--") : args.length;
  const operands = args.slice(end + 1);
  const normalized: string[] = [];
  for (const argument of args.slice(0, end)) {
    if (!/^-\D/.test(argument) && !(argument.startsWith("-") && namesModule(argument))) normalized.push(argument);
    else if (namesModule(argument)) operands.push(argument);
    else {
      refuseIfFile(argument);
      const flags = argument.startsWith("--") ? [argument] : spelledOut(argument, table, listAdvice);
      for (const flag of flags) refuseValueOfSwitch(flag, table);
      normalized.push(...flags);
    }
  }
  return operands.length > 0 ? [...normalized, "--", ...operands] : normalized;
}
