// VS Code is not at hand in tests, so the extension runs against stand-ins for it and for its client library.
import { expect, test, vi } from "vitest";
import { activate } from "./extension.js";

const { workspace, starts, client } = vi.hoisted(() => ({
  starts: [] as unknown[],
  client: { outputChannel: { show: vi.fn() } },
  workspace: { isTrusted: false, onDidGrantWorkspaceTrust: vi.fn() },
}));

vi.mock("vscode", () => ({ workspace }));
vi.mock("vscode-languageclient/node", () => ({
  TransportKind: { stdio: 0 },
  LanguageClient: function (_id, _name, { module }, { initializationOptions, middleware }) {
    const start = () => starts.push({ module, ...initializationOptions() });
    return Object.assign(client, { start, restart: start, middleware });
  },
}));

test("plugins are allowed only once the workspace is trusted", async () => {
  await activate({ asAbsolutePath: (name: string) => `/extension/${name}`, subscriptions: [] } as never);
  workspace.isTrusted = true;
  workspace.onDidGrantWorkspaceTrust.mock.calls[0]![0]();
  expect(starts).toEqual([false, true].map((allowPlugins) => ({ module: "/extension/lsp.cjs", allowPlugins })));
});

test("a run brings up the output, and reaches the server", async () => {
  await activate({ asAbsolutePath: (name: string) => name, subscriptions: [] } as never);
  const next = vi.fn();
  for (const command of ["irsem.stop", "irsem.run"]) client.middleware.executeCommand(command, ["a"], next);
  expect(client.outputChannel.show).toHaveBeenCalledTimes(1);
  expect(next).toHaveBeenLastCalledWith("irsem.run", ["a"]);
});
