import yargs, { type Argv, type InferredOptionTypes, type Options } from "yargs";
import { packageVersion } from "../generated/manifest.js";
import { listOf } from "../ir/wording.js";
import { didYouMean } from "../source/suggest.js";
import { normalizeArguments, type OptionTable } from "./arguments.js";
import { CommandError } from "./failure.js";
import { colorChoices, type ColorChoice, type Terminal } from "./output.js";

declare module "yargs" {
  // The published types lag behind yargs.
  interface Argv<T> {
    usageConfiguration(configuration: { "hide-types": boolean }): Argv<T>;
  }
}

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

export function wholeNumber(flag: string, text: string | undefined, least: number): number | undefined {
  if (text === undefined) return undefined;
  if (/^\d+$/.test(text) && Number(text) >= least) return Number(text);
  throw new CommandError(`\`${flag}\` takes a whole number from ${least} up, not \`${text}\``);
}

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
function validate(values: Record<string, unknown>, table: OptionTable, listAdvice: string): void {
  const aliases = Object.values(table).flatMap(({ alias }) => alias ?? []);
  for (const [name, given] of Object.entries(values)) {
    if (["_", "$0", "--", ...aliases].includes(name)) continue;
    if (!Object.hasOwn(table, name)) {
      const help = didYouMean(name, Object.keys(table), "--") ?? listAdvice;
      throw new CommandError(`there is no option ${flagOf(name)}`, help);
    }
    const { array, choices, type } = table[name]!;
    // The last of a repeated option wins, so that a script's defaults can be overridden.
    const last = Array.isArray(given) && !array ? (given.at(-1) as unknown) : given;
    const value = (values[name] = name === "color" && last === false ? "never" : last);
    const isNegatable = type === "boolean" || name === "config" || name === "baseline";
    if ([value].flat().includes("") || (!isNegatable && [value].flat().includes(false))) {
      throw new CommandError(`${flagOf(name)} needs a value`);
    }
    if (choices && !choices.includes(value as string)) {
      const help = didYouMean(String(value), choices.map(String)) ?? `the choices are ${choices.join(", ")}`;
      throw new CommandError(`\`${String(value)}\` is not a choice for ${flagOf(name)}`, help);
    }
  }
}

/** yargs shows choices and defaults only together with the types, which say nothing useful. */
function withChoicesDescribed(option: Options): Options {
  const usual = option.defaultDescription ?? (option.default as string | undefined);
  const choices = option.choices ? `: ${listOf(option.choices.map(String), "or")}` : "";
  return { ...option, describe: `${option.describe}${choices}${usual === undefined ? "" : ` (default: ${usual})`}` };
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
      const listAdvice = `\`irsem ${usage.split(" ", 1)[0]} --help\` lists the options`;
      const described = Object.entries<Options>(table).map(([name, option]) => [name, withChoicesDescribed(option)]);
      const parser = createParser(normalizeArguments(args, table, listAdvice))
        .usage(`irsem ${usage}\n\n${summary}`)
        .parserConfiguration({
          "camel-case-expansion": false,
          "dot-notation": false,
          "greedy-arrays": false,
          "parse-positional-numbers": false,
        })
        .options(Object.fromEntries(described) as OptionTable)
        .example(examples as [string, string][])
        .middleware((values) => validate(values, table, listAdvice), true)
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
