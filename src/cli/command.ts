import yargs, { type Argv, type InferredOptionTypes, type Options } from "yargs";
import { builtInRules } from "../../rules/index.js";
import { levelFault, ruleIdFault, versionFault } from "../engine/setting-faults.js";
import type { RuleLevel } from "../engine/settings.js";
import { packageVersion } from "../generated/manifest.js";
import { latestVersion, llvmVersions, type LlvmVersion } from "../llvm/version.js";
import { didYouMean } from "../source/suggest.js";
import type { ConfigChoice } from "./config/resolver.js";
import { CommandError, refuseIf } from "./failure.js";
import { colorChoices, type ColorChoice, type Terminal } from "./output.js";

declare module "yargs" {
  // The published types lag behind yargs.
  interface Argv<T> {
    usageConfiguration(configuration: { "hide-types": boolean }): Argv<T>;
  }
}

type OptionTable = Readonly<Record<string, Options>>;

export interface Command {
  /** The name and the operands. */
  readonly usage: string;
  readonly summary: string;
  /** Returns the exit code. @throws CommandError */
  run(args: readonly string[], terminal: Terminal): Promise<number>;
}

interface CommandDefinition<Table extends OptionTable> extends Pick<Command, "usage" | "summary"> {
  readonly options: Table;
  readonly examples?: readonly (readonly [command: string, purpose: string])[];
  run(options: InferredOptionTypes<Table>, operands: string[], terminal: Terminal): Promise<number>;
}

export const valued = { type: "string", requiresArg: true } as const;

export function createParser(args: readonly string[]): Argv {
  return yargs(args)
    .scriptName("irsem")
    .locale("en")
    .help(false)
    .version(false)
    .usageConfiguration({ "hide-types": true })
    .wrap(Math.min(110, process.stdout.columns ?? 110));
}

export const informationOptions = {
  help: { type: "boolean", alias: "h", describe: "Show this help" },
  version: { type: "boolean", describe: "Show irsem's version" },
} as const;

/** Prints the help or the version if one was asked for, and says whether it did. */
export async function inform(parser: Argv, asked: Record<string, unknown>, terminal: Terminal): Promise<boolean> {
  if (!asked.help && !asked.version) return false;
  await terminal.out.write([asked.help ? await parser.getHelp() : packageVersion, "\n"]);
  return true;
}

function flagOf(name: string): string {
  return `\`${name.length > 1 ? "--" : "-"}${name}\``;
}

/** yargs' own checks would name neither the flag's dashes nor a near miss. */
function validate(values: Record<string, unknown>, table: OptionTable, commandName: string): void {
  const aliases = Object.values(table).flatMap(({ alias }) => alias ?? []);
  for (const [name, given] of Object.entries(values)) {
    if (["_", "$0", "--", ...aliases].includes(name)) continue;
    if (!Object.hasOwn(table, name)) {
      const help = didYouMean(name, Object.keys(table), "--") ?? `\`irsem ${commandName} --help\` lists the options`;
      throw new CommandError(`there is no option ${flagOf(name)}`, help);
    }
    const { array, choices, type } = table[name]!;
    // The last of a repeated option wins, so that a script's defaults can be overridden.
    const last = Array.isArray(given) && !array ? (given.at(-1) as unknown) : given;
    const value = (values[name] = name === "color" && last === false ? "never" : last);
    const isNegatable = type === "boolean" || name === "config";
    if (value === "" || (!isNegatable && [value].flat().includes(false))) {
      throw new CommandError(`${flagOf(name)} needs a value`);
    }
    if (choices && !choices.includes(value as string)) {
      const help = didYouMean(String(value), choices.map(String)) ?? `the choices are ${choices.join(", ")}`;
      throw new CommandError(`\`${String(value)}\` is not a choice for ${flagOf(name)}`, help);
    }
  }
}

/** Each command has a parser of its own: yargs' subcommands lay out their help on every run, which slows the start. */
export function defineCommand<const Table extends OptionTable>(definition: CommandDefinition<Table>): Command {
  const { usage, summary, examples = [] } = definition;
  const color = { ...valued, choices: colorChoices, describe: "When to use colour", default: "auto" };
  const table = { ...definition.options, color, ...informationOptions };
  return {
    usage,
    summary,
    async run(args, terminal) {
      const parser = createParser(args)
        .usage(`irsem ${usage}\n\n${summary}`)
        .parserConfiguration({
          "camel-case-expansion": false,
          "dot-notation": false,
          "greedy-arrays": false,
          "parse-positional-numbers": false,
        })
        .options(table as OptionTable)
        .example(examples as [string, string][])
        .middleware((values) => validate(values, table, usage.split(" ", 1)[0]!), true)
        .fail((message, error) => {
          const lacking = /following: (.*)/.exec(message)?.[1];
          throw error instanceof CommandError
            ? error
            : new CommandError(lacking ? `${flagOf(lacking)} needs a value` : message);
        });
      const values = parser.parseSync() as Record<string, unknown> & { _: (string | number)[] };
      terminal.color = values.color as ColorChoice;
      if (await inform(parser, values, terminal)) return 0;
      return definition.run(values as InferredOptionTypes<Table>, values._.map(String), terminal);
    },
  };
}

export const settingOptions = {
  "llvm-version": {
    ...valued,
    describe: `Give the verdict of this LLVM, ${llvmVersions[0]} to ${latestVersion}`,
    defaultDescription: String(latestVersion),
  },
  rule: { ...valued, array: true, describe: "Set a rule's level, as id=off, id=warn or id=error; may be repeated" },
  config: { ...valued, describe: "Use this file in place of the nearest .irsemrc; --no-config uses none" },
} as const;

function parseRule(text: string): [string, RuleLevel] {
  const [, id, level] = /^(.*?)=(.*)$/s.exec(text) ?? [];
  if (id === undefined)
    throw new CommandError(`\`--rule ${text}\` lacks a level`, `write \`--rule ${text}=off\`, \`=warn\` or \`=error\``);
  refuseIf(ruleIdFault(id, builtInRules) ?? levelFault(level));
  return [id, level as RuleLevel];
}

export function configChoiceOf(options: InferredOptionTypes<typeof settingOptions>): ConfigChoice {
  const version = options["llvm-version"];
  const llvmVersion = version !== undefined && /^\d+$/.test(version) ? Number(version) : version;
  if (llvmVersion !== undefined) refuseIf(versionFault(llvmVersion));
  const rules = Object.fromEntries((options.rule ?? []).flatMap((list) => list.split(",")).map(parseRule));
  return { config: options.config, flags: { llvmVersion: llvmVersion as LlvmVersion | undefined, rules } };
}
