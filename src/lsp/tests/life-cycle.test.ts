import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { expect, onTestFinished, test } from "vitest";
import { CancellationTokenSource, ErrorCodes, LSPErrorCodes } from "vscode-languageserver";
import { latePhi } from "../../testing/modules.js";
import { irsemPath } from "../../testing/project.js";
import { start } from "./started.js";

const initialize = { method: "initialize", params: { capabilities: {} } };
const shutdown = { method: "shutdown" };
const exit = { method: "exit", id: undefined };
const textDocument = { uri: "untitled:a", version: 1, text: latePhi };
const open = { method: "textDocument/didOpen", id: undefined, params: { textDocument } };
const hover = { method: "textDocument/hover", params: { textDocument, position: { line: 0, character: 12 } } };

/** Sends everything at once, and ends the input. Gives each request's error code or result, and the exit code. */
function converse(...messages: (object | string)[]) {
  const bodies = messages.map((it, id) =>
    typeof it === "string" ? it : JSON.stringify({ jsonrpc: "2.0", id, ...it }),
  );
  const input = bodies.map((body) => `Content-Length: ${body.length}\r\n\r\n${body}`).join("");
  const { stdout, status } = spawnSync(process.execPath, [irsemPath, "lsp"], { input, encoding: "utf8" });
  const replies = stdout
    .split(/Content-Length: \d+\r\n\r\n/)
    .slice(1)
    .map((body) => JSON.parse(body))
    .filter(({ method }) => !method)
    .sort((left, right) => left.id - right.id);
  return { answers: replies.map(({ error, result }) => error?.code ?? (result && "result")), status };
}

test("before `initialize` and after `shutdown`, requests are refused and notifications are dropped", () => {
  const { ServerNotInitialized, InvalidRequest } = ErrorCodes;
  expect(converse(hover, open, shutdown, initialize, hover, initialize, shutdown, hover, shutdown, exit)).toEqual({
    answers: [
      ServerNotInitialized,
      ServerNotInitialized,
      "result",
      null,
      InvalidRequest,
      null,
      InvalidRequest,
      InvalidRequest,
    ],
    status: 0,
  });
});

test.each([
  ["`exit` alone", [exit], 1],
  ["`exit` without `shutdown`", [initialize, exit], 1],
  ["the end of the input after `shutdown`", [initialize, shutdown], 0],
])("the exit code after %s", (_, messages, status) => expect(converse(...messages).status).toBe(status));

test("a bad message gets its error, and the server goes on", () => {
  const noPosition = { ...hover, params: { textDocument } };
  const badOpen = { ...open, params: {} };
  const { answers } = converse(
    "{",
    initialize,
    open,
    badOpen,
    { method: "$/odd" },
    { method: hover.method },
    noPosition,
    hover,
  );
  const { ParseError, MethodNotFound, InvalidParams } = ErrorCodes;
  expect(answers).toEqual([ParseError, "result", MethodNotFound, InvalidParams, InvalidParams, "result"]);
});

test("a request that is under way can be cancelled", async () => {
  const { editor, uri } = await start();
  await editor.open(uri, "define i32 @main() {\n  br label %again\nagain:\n  br label %again\n}\n");
  const source = new CancellationTokenSource();
  const params = { command: "irsem.run", arguments: [uri] };
  const running = editor.connection.sendRequest("workspace/executeCommand", params, source.token);
  expect(await editor.ask("codeLens", uri)).toMatchObject([{ command: { title: "Stop" } }]);
  source.cancel();
  await expect(running).rejects.toMatchObject({ code: LSPErrorCodes.RequestCancelled });
});

test("ends when the client's process has died", async () => {
  const client = spawn(process.execPath, ["-e", "setInterval(() => {}, 1000)"]);
  onTestFinished(() => void client.kill());
  const { editor } = await start({}, { processId: client.pid });
  client.kill();
  expect(await once(editor.server, "exit")).toEqual([1, null]);
});
