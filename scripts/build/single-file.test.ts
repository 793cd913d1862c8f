import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { createMessageConnection } from "vscode-languageserver/node";
import { latePhi, latePhiFixed, validModule } from "../../src/testing/modules.js";
import { Project } from "../../src/testing/project.js";
import { bundleSingleFile } from "./single-file.js";

const folder = mkdtempSync(join(tmpdir(), "irsem é #"));
const file = join(folder, "renamed.mjs");
await bundleSingleFile(file);
afterAll(() => rmSync(folder, { recursive: true }));

const files = {
  "good.ll": validModule,
  "bad.ll": latePhi,
  "syntax.ll": "define void @f() {\n  ret ret\n}\n",
  "target.ll":
    "declare void @llvm.x86.sse2.pause(i32)\ndefine void @f() {\ncall void @llvm.x86.sse2.pause(i32 0)\nret void\n}",
  "crash.ll": "define i32 @main(i32 %n) {\n  %z = sub i32 %n, 1\n  %q = sdiv i32 1, %z\n  ret i32 %q\n}\n",
  ".gitignore": "built\n",
  ".irsemrc": '// A comment.\n{ "ignore": ["{x,y}.ll"] }',
  "plugins.json": '{ "plugins": ["./own.mjs"] }',
  "own.mjs": `export default { name: "own", rules: [{ id: "rule", summary: "s",
    function: (at, { report, ir }) => report({ at, message: ir.print(at.type) }) }] };`,
};

test.each([
  ["check *.ll", 1],
  ["check --jobs 2 --format sarif .", 1],
  ["check --format gitlab bad.ll", 1],
  ["check --diff bad.ll", 1],
  ["check --config plugins.json --allow-plugins good.ll", 0],
  ["run crash.ll", 123],
  ["explain dominance", 0],
  ["check --help", 0],
  ["check missing.ll", 2],
])("the single file does what the package does: %s", (args, code) => {
  const project = new Project(files);
  const run = project.spawn(file, args);
  expect(run).toEqual(project.run(args));
  expect(run.code).toBe(code);
});

test("it fixes a file, and leaves nothing beside itself", () => {
  const project = new Project(files);
  expect(project.spawn(file, "check --fix bad.ll").code).toBe(0);
  expect(project.read("bad.ll")).toBe(latePhiFixed);
  expect(readdirSync(folder)).toEqual(["renamed.mjs"]);
});

test("it tells where a plugin failed, though the plugin lies beside it", () => {
  const failing = 'export default { name: "own", rules: [{ id: "rule", summary: "s", module: (at) => at.no() }] };';
  const project = new Project({ ...files, "own.mjs": failing, "irsem.mjs": readFileSync(file, "utf8") });
  const run = project.spawn(project.path("irsem.mjs"), "check --config plugins.json --allow-plugins good.ll");
  expect(run.out).toMatch(/it failed in .*own\.mjs:1:/);
});

test("it serves an editor", async () => {
  const server = spawn(process.execPath, [file, "lsp"], { cwd: folder });
  const connection = createMessageConnection(server.stdout, server.stdin);
  const published = new Promise((resolve) => connection.onNotification("textDocument/publishDiagnostics", resolve));
  connection.listen();
  await connection.sendRequest("initialize", { capabilities: {} });
  await connection.sendNotification("initialized", {});
  const textDocument = { uri: "untitled:a", languageId: "llvm", version: 1, text: latePhi };
  await connection.sendNotification("textDocument/didOpen", { textDocument });
  expect(await published).toMatchObject({ diagnostics: [{ code: "phi-first" }] });
  await connection.sendRequest("shutdown");
  void connection.sendNotification("exit");
  expect(await once(server, "exit")).toEqual([0, null]);
});

test("it carries the licences of what it holds", () => {
  expect(readFileSync(file, "utf8")).toMatch(/\n\/\/ irsem\n[^]*\n\/\/ fast-glob\n[^]*\n\/\/ yargs\n/);
});
