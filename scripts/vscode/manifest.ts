import { packageVersion } from "../../src/generated/manifest.js";

/** The extension's package.json. */
export const manifest = {
  name: "irsem",
  displayName: "irsem",
  description: "Findings, fixes, navigation and renaming for textual LLVM IR",
  version: packageVersion,
  publisher: "irsem",
  license: "MIT",
  // The server runs on VS Code's own Node, which is 22 from this version on.
  engines: { vscode: "^1.101.0" },
  categories: ["Programming Languages", "Linters"],
  type: "module",
  main: "./extension.cjs",
  activationEvents: ["onLanguage:llvm"],
  capabilities: {
    untrustedWorkspaces: {
      supported: "limited",
      description: "The plugins that an .irsemrc names run only in a trusted workspace.",
    },
  },
  contributes: {
    languages: [
      { id: "llvm", aliases: ["LLVM IR"], extensions: [".ll"], configuration: "./language-configuration.json" },
      { id: "jsonc", filenames: [".irsemrc"] },
    ],
    jsonValidation: [{ fileMatch: ".irsemrc", url: "./irsemrc.schema.json" }],
    // All colours come from the server, whatever the theme says.
    configurationDefaults: { "[llvm]": { "editor.semanticHighlighting.enabled": true } },
    semanticTokenScopes: [{ language: "llvm", scopes: { modifier: ["storage.modifier"] } }],
  },
};

const brackets = ["{}", "[]", "()"].map((pair) => [...pair]);

export const languageConfiguration = {
  comments: { lineComment: ";" },
  brackets,
  autoClosingPairs: [...brackets, ['"', '"']],
  wordPattern: "[%@!#$]?[-\\w$.]+",
};
