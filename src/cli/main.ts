import { didYouMean } from "../source/suggest.js";
import { versionAdviceFor } from "./arguments.js";
import { createParser, inform, informationOptions, type Command } from "./command.js";
import { cfg } from "./commands/cfg.js";
import { check } from "./commands/check.js";
import { explain } from "./commands/explain.js";
import { lsp } from "./commands/lsp.js";
import { rules } from "./commands/rules.js";
import { run } from "./commands/run.js";
import { settings } from "./commands/settings.js";
import { web } from "./commands/web.js";
import { CommandError, ExitCode, reasonOf } from "./failure.js";
import { spellWorkingFolder } from "./files/names.js";
import { Terminal } from "./output.js";

const commands = new Map<string, Command>(Object.entries({ check, run, cfg, rules, explain, settings, lsp, web }));

async function dispatch([name, ...args]: readonly string[], terminal: Terminal): Promise<number> {
  if (name === "help") return dispatch([...args.slice(0, 1), "--help"], terminal);
  const command = commands.get(name ?? "");
  if (command) return command.run(args, terminal);

  const parser = createParser([]).usage("irsem <command>\n\nA static validator and linter for textual LLVM IR");
  for (const { usage, summary } of commands.values()) parser.command(usage, summary);
  parser.options(informationOptions).epilogue("`irsem <command> --help` lists the options of a command.");
  if (name === undefined) {
    await terminal.err.write([await parser.getHelp(), "\n"]);
    return ExitCode.failed;
  }
  if (await inform(parser, { help: name === "--help" || name === "-h", version: name === "--version" }, terminal)) {
    return ExitCode.passed;
  }
  if (name.startsWith("-")) {
    const advice = versionAdviceFor(name) ?? didYouMean(name.replace(/^-+/, "--"), ["--help", "--version"]);
    if (advice) throw new CommandError(`there is no option \`${name}\``, advice);
    const meant = args.find((argument) => commands.has(argument));
    const others = [name, ...args.filter((argument) => argument !== meant)];
    throw new CommandError("the command comes first", `try \`irsem ${meant ?? "check"} ${others.join(" ")}\``);
  }
  const help =
    (name === "config" ? "`irsem settings FILE` shows a file's settings" : didYouMean(name, commands.keys())) ??
    `to check a file or folder, run \`irsem check ${name}\``;
  throw new CommandError(`there is no command \`${name}\``, help);
}

/** Runs one command line, and returns its exit code. */
export async function main(args: readonly string[]): Promise<number> {
  const terminal = new Terminal();
  try {
    spellWorkingFolder();
    const code = await dispatch(args, terminal);
    await terminal.flush();
    return code;
  } catch (error) {
    const help = "this is a fault in irsem; please report it";
    // Standard output may fail as well, which must not hide the first cause.
    await terminal.flush().catch(() => undefined);
    // If even this cannot be written, the exit code is all that is left.
    await terminal
      .complain(error instanceof CommandError ? error : new CommandError(reasonOf(error), help))
      .catch(() => undefined);
    return ExitCode.failed;
  }
}
