import { CommandError } from "../failure.js";
import { inputAt, type Input } from "../files/discover.js";
import { identityOfStream, realPathOf, standardInput, statOf } from "../files/files.js";

/**
 * Compares files by identity, since a link, another spelling or a redirection can all lead to an input.
 * @param otherPaths more files that the report must not replace
 */
export function refuseToOverwrite(
  output: string | undefined,
  inputs: readonly Input[],
  otherPaths: readonly string[],
): void {
  const nameOf = ({ path }: Input): string => (path === standardInput ? "the file on standard input" : `\`${path}\``);
  const sameAs = (identity: string | undefined, files: readonly Input[]): Input | undefined =>
    identity === undefined ? undefined : files.find((file) => file.identity === identity);

  const redirected = sameAs(identityOfStream(1), inputs);
  if (redirected) {
    const help = "a shell's `>` empties a file before irsem can read it, so redirect to another file";
    throw new CommandError(`standard output goes to ${nameOf(redirected)}, which is also to be checked`, help);
  }
  if (output === undefined) return;
  const others = otherPaths.filter((path) => statOf(path)).map((path) => inputAt(path));
  const victim = statOf(output) && sameAs(inputAt(output).identity, [...inputs, ...others]);
  if (victim || [output, realPathOf(output)].some((path) => path.endsWith(".ll"))) {
    const help = "`--output` names the report, not a file to read";
    throw new CommandError(`the report would overwrite ${victim ? nameOf(victim) : `\`${output}\``}`, help);
  }
}
