// VS Code is not at hand in tests, so the extension runs against stand-ins for it and for its client library.
import { expect, test, vi } from "vitest";
import { activate } from "./extension.js";

const { workspace, starts } = vi.hoisted(() => ({
  starts: [] as unknown[],
  workspace: { isTrusted: false, onDidGrantWorkspaceTrust: vi.fn() },
}));

vi.mock("vscode", () => ({ workspace }));
vi.mock("vscode-languageclient/node", () => ({
  TransportKind: { stdio: 0 },
  LanguageClient: function (_id, _name, { module }, { initializationOptions }) {
    const start = () => starts.push({ module, ...initializationOptions() });
    return { start, restart: start };
  },
}));

test("plugins are allowed only once the workspace is trusted", async () => {
  await activate({ asAbsolutePath: (name: string) => `/extension/${name}`, subscriptions: [] } as never);
  workspace.isTrusted = true;
  workspace.onDidGrantWorkspaceTrust.mock.calls[0]![0]();
  expect(starts).toEqual([false, true].map((allowPlugins) => ({ module: "/extension/lsp.cjs", allowPlugins })));
});
