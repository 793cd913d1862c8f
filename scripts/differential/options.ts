import { availableParallelism } from "node:os";
import yargs from "yargs";
import { defaultVersion, llvmVersions } from "../../src/llvm/version.js";
import { SetupError } from "./processes.js";
import type { FaultClass } from "./tally.js";

export interface Options {
  readonly inputs: readonly string[];
  readonly version: number;
  readonly oracle: string | undefined;
  /** How many mutants to make; 0 without `--mutate`. */
  readonly mutants: number;
  readonly seed: number;
  readonly stress: number;
  readonly testdata: boolean;
  readonly keep: string | undefined;
  readonly examples: number;
  readonly jobs: number;
  readonly timeout: number;
  /** In percent. */
  readonly limits: Readonly<Record<FaultClass, number>>;
}

interface AmountOption {
  readonly type: "number";
  readonly describe: string;
  readonly default: number;
  readonly requiresArg: true;
  readonly coerce: (value: number) => number;
}

function amount(describe: string, preset: number, least = 0, isWhole = true): AmountOption {
  const coerce = (value: number): number => {
    if (value >= least && (!isWhole || Number.isInteger(value))) return value;
    throw new SetupError(`${describe}: expected a ${isWhole ? "whole " : ""}number of at least ${least}`);
  };
  return { type: "number", describe, default: preset, requiresArg: true, coerce };
}

export function parseOptions(args: readonly string[]): Options {
  const parsed = yargs(args)
    .scriptName("npm run differential --")
    .usage("$0 [files and folders]\n\nCompares the built irsem with an installed llvm-as.")
    .parserConfiguration({ "parse-positional-numbers": false, "duplicate-arguments-array": false })
    .options({
      "llvm-version": { type: "number", choices: llvmVersions, default: defaultVersion, describe: "runs llvm-as-N" },
      oracle: { type: "string", requiresArg: true, describe: "a command that judges many files, in place of llvm-as" },
      mutate: { type: "boolean", describe: "compare on one-slip mutants of the valid files" },
      count: amount("how many mutants", 1000, 1),
      seed: amount("the seed of mutants and of llvm-stress", 1),
      stress: amount("how many modules to take from llvm-stress", 0),
      testdata: { type: "boolean", default: false, describe: "take the modules of testdata/ too" },
      keep: { type: "string", requiresArg: true, describe: "a folder for the disagreeing files" },
      examples: amount("files to name for each kind", 2),
      jobs: amount("llvm-as processes at a time", availableParallelism(), 1),
      timeout: amount("seconds after which a run counts as hanging", 30, 1),
      "max-false": amount("allowed percentage of false errors", 0, 0, false),
      "max-missed": amount("allowed percentage of missed errors", 0, 0, false),
      "max-misplaced": amount("allowed percentage of misplaced errors", 100, 0, false),
    })
    .version(false)
    .strictOptions()
    .fail((message, error) => {
      throw new SetupError(message ?? error.message);
    })
    .parseSync();
  const { _: inputs, oracle, seed, stress, testdata, keep, examples, jobs, timeout } = parsed;
  if (inputs.length === 0 && stress === 0 && !testdata) {
    throw new SetupError("name a folder of .ll files, or pass --stress or --testdata");
  }
  return {
    ...{ oracle, seed, stress, testdata, keep, examples, jobs, timeout },
    inputs: inputs.map(String),
    version: parsed.llvmVersion,
    mutants: parsed.mutate ? parsed.count : 0,
    limits: {
      "false error": parsed.maxFalse,
      missed: parsed.maxMissed,
      misplaced: parsed.maxMisplaced,
      crash: 0,
      hang: 0,
    },
  };
}
