// One `irsem run`. Standard output is the program's, so all of irsem's own goes to standard error or to a file.
import { Checker } from "../../engine/checker.js";
import type { CheckResult } from "../../engine/diagnostic.js";
import type { RuleSet } from "../../engine/settings/rule-set.js";
import { rulesWith } from "../../plugins/load.js";
import type { FormatName } from "../../report/format-names.js";
import { reporters } from "../../report/formats.js";
import { printable } from "../../report/printable.js";
import { Summary } from "../../report/reporter.js";
import type { ProgramFile } from "../../run/checked-file.js";
import { openSession, type Session, type SessionOptions, type SessionResult } from "../../run/session.js";
import type { TraceLevel } from "../../run/trace.js";
import { SettingsResolver, type ConfigChoice } from "../config/resolver.js";
import { cannot, CommandError } from "../failure.js";
import { inputAt } from "../files/discover.js";
import { readInput, standardInput } from "../files/files.js";
import { repositoryPath, repositoryRoot } from "../files/repository.js";
import { FileOutput, type Output, type Terminal } from "../output.js";
import { refuseToOverwrite } from "../checking/overwrite-guard.js";
import { BrokenPipe, ProcessStreams } from "./streams.js";

export interface ProgramOptions extends Pick<SessionOptions, "args" | "maxSteps" | "maxMemory"> {
  readonly config: ConfigChoice;
  readonly format: FormatName;
  readonly sourceFirst: boolean;
  readonly output: string | undefined;
  readonly trace: TraceLevel | undefined;
}

/** As a shell gives it for SIGPIPE. */
const brokenPipeCode = 141;

async function readFile(path: string, resolver: SettingsResolver): Promise<ProgramFile> {
  const settings = resolver.settingsFor(path);
  const checker = new Checker(rulesWith(settings.plugins), { ...settings, link: false });
  try {
    const bytes = await readInput(path);
    return { path: path === standardInput ? "<stdin>" : path, bytes, checker };
  } catch (error) {
    throw new CommandError(cannot("read", path, error));
  }
}

/** Short enough for output and Ctrl-C to seem immediate. */
const sliceMilliseconds = 50;

function runSlice(session: Session): SessionResult | undefined {
  const end = performance.now() + sliceMilliseconds;
  let result = session.advance();
  while (!result && performance.now() < end) result = session.advance();
  return result;
}

/** Between its slices, the run lets Node notice a Ctrl-C. One during a wait for input ends the process as usual. */
async function execute(files: readonly ProgramFile[], options: ProgramOptions): Promise<SessionResult> {
  let isInterrupted = false;
  const interrupt = (): void => void (isInterrupted = true);
  const streams = new ProcessStreams((read) => {
    const wasListening = process.listeners("SIGINT").includes(interrupt);
    process.off("SIGINT", interrupt);
    try {
      return read();
    } finally {
      if (wasListening) process.on("SIGINT", interrupt);
    }
  });
  const write = (line: string): void => streams.write("stderr", Buffer.from(`${printable(line)}\n`));
  const trace = options.trace && { level: options.trace, write };
  const session = openSession(files, { ...options, args: [files[0]!.path, ...options.args], streams, trace });
  try {
    let result = runSlice(session);
    if (!result) process.on("SIGINT", interrupt);
    while (!result) {
      streams.flush();
      await new Promise(setImmediate);
      result = isInterrupted ? session.interrupt() : runSlice(session);
    }
    return result;
  } finally {
    process.off("SIGINT", interrupt);
    streams.flush();
  }
}

async function report(
  results: readonly CheckResult[],
  { format, sourceFirst }: Pick<ProgramOptions, "format" | "sourceFirst">,
  output: Output,
  rules: RuleSet,
): Promise<void> {
  const listRules = (): ReturnType<RuleSet["list"]> => rules.list();
  const reporter = reporters[format]({
    color: output.color,
    unfold: false,
    listRules,
    repositoryPath,
    repositoryRoot: repositoryRoot(),
    sourceFirst,
    notify: () => undefined,
  });
  const summary = new Summary();
  for (const result of results) {
    summary.add(result);
    await output.write(reporter.file(result));
  }
  await output.write(reporter.end(summary));
}

/** Returns the exit code. */
export async function runProgram(
  paths: readonly string[],
  terminal: Terminal,
  options: ProgramOptions,
): Promise<number> {
  const resolver = new SettingsResolver(options.config);
  const files: ProgramFile[] = [];
  for (const path of paths) files.push(await readFile(path, resolver));
  resolver.refuseUnknownRules();
  refuseToOverwrite(
    options.output,
    paths.map((path) => inputAt(path)),
    [...resolver.configFiles],
  );
  const file = options.output === undefined ? undefined : new FileOutput(options.output);

  let result: SessionResult;
  try {
    result = await execute(files, options);
  } catch (error) {
    if (error instanceof BrokenPipe) return brokenPipeCode;
    throw error;
  }
  const rules = resolver.knownRules();
  if (file) {
    await report(result.files, options, file, rules);
    await file.save();
  }
  const shown = file ? "text" : options.format;
  if (shown !== "text" || result.files.some(({ diagnostics }) => diagnostics.length > 0)) {
    await report(result.files, { ...options, format: shown }, terminal.err, rules);
  } else {
    const summary = new Summary();
    for (const checked of result.files) summary.add(checked);
    for (const note of summary.notes) await terminal.note(note);
  }
  return result.exitCode;
}
