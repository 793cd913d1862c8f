import { defineCommand, valued } from "../command.js";
import { CommandError } from "../failure.js";
import { serve } from "../language-server/serve.js";
import { configChoiceOf, settingOptions } from "../setting-options.js";

export const lsp = defineCommand({
  usage: "lsp",
  summary: "Run the language server for an editor, on standard input and output",
  options: {
    stdio: { type: "boolean", describe: "Use standard input and output, which is the default and the only way" },
    // Some clients add this. vscode-languageserver reads it, and ends the server when that process has gone.
    clientProcessId: { ...valued, hidden: true },
    ...settingOptions,
  },
  run(options, operands) {
    if (operands.length > 0) throw new CommandError("`irsem lsp` takes no files", "the editor opens them");
    serve(configChoiceOf(options));
    // The server ends the process.
    return new Promise<never>(() => undefined);
  },
});
