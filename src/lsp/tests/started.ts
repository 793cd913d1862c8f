// A running server with a project of its own, for the tests that speak the protocol.
import { pathToFileURL } from "node:url";
import { onTestFinished } from "vitest";
import type { CodeAction, InitializeParams, PublishDiagnosticsParams } from "vscode-languageserver";
import { irsemPath, Project } from "../../testing/project.js";
import { Editor } from "./editor.js";

interface Started {
  readonly project: Project;
  readonly editor: Editor;
  readonly uriOf: (name: string) => string;
  readonly uri: string;
}

export async function start(
  files: Record<string, string> = {},
  params: Partial<InitializeParams> = {},
  args = [irsemPath, "lsp", "--stdio"],
): Promise<Started> {
  const project = new Project(files);
  const editor = new Editor(args, project.root);
  onTestFinished(() => void editor.server.kill());
  await editor.initialize({ rootUri: pathToFileURL(project.root).href, ...params });
  const uriOf = (name: string): string => pathToFileURL(project.path(name)).href;
  return { project, editor, uriOf, uri: uriOf("src/a.ll") };
}

export function codes({ diagnostics }: PublishDiagnosticsParams): string[] {
  return diagnostics.map(({ severity, code }) => `${severity} ${code}`);
}

export function actionsAt(editor: Editor, uri: string, line: number, only?: string[]): Promise<CodeAction[]> {
  const position = { line, character: 0 };
  return editor.ask("codeAction", uri, {
    range: { start: position, end: position },
    context: { diagnostics: [], only },
  });
}
