import { once } from "node:events";
import { copyFileSync, existsSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { basename } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import type { CodeAction, PublishDiagnosticsParams, TextDocumentEdit, WorkspaceEdit } from "vscode-languageserver";
import { serverFiles } from "../../../scripts/build/lsp-bundle.js";
import { projectRoot } from "../../testing/examples.js";
import { latePhi, latePhiFixed, manyErrors, validModule } from "../../testing/modules.js";
import { irsemPath, Project } from "../../testing/project.js";
import { applyEdits, positionOf } from "./cursor.js";
import { Editor, literalActions, modernCapabilities } from "./editor.js";
import { sample } from "./sample.js";
import { actionsAt, codes, start } from "./started.js";

/** In one step, so that the server never sees half a file. */
function save(path: string, text: string): void {
  writeFileSync(`${path}.new`, text);
  renameSync(`${path}.new`, path);
}

function applied(text: string, edit: WorkspaceEdit | undefined): string {
  const [change] = (edit?.documentChanges ?? []) as TextDocumentEdit[];
  return applyEdits(text, (change?.edits ?? Object.values(edit!.changes!)[0]) as never);
}

const redefined = 'define void @f() {\r\n  %"🙂" = add i8 1, 1 %"🙂" = add i8 2, 2\r\n  ret void\r\n}\r\n';

test("publishes findings on opening, after edits and on closing, for a file that is not on disk", async () => {
  const { editor, uri } = await start({}, { capabilities: modernCapabilities });
  const [finding] = (await editor.open(uri, redefined)).diagnostics;
  const range = (start: number, end: number) => ({
    start: { line: 1, character: start },
    end: { line: 1, character: end },
  });
  expect(finding).toMatchObject({ code: "redefinition", source: "irsem", severity: 1, range: range(22, 27) });
  expect(finding!.relatedInformation![0]!.location).toEqual({ uri, range: range(2, 7) });

  editor.edit(uri, "x", range(24, 26));
  editor.edit(uri, "y", range(24, 25));
  expect(await editor.nextDiagnostics(uri)).toEqual({ uri, version: 3, diagnostics: [] });
  editor.edit(uri, latePhi);
  expect((await editor.nextDiagnostics(uri)).diagnostics[0]!.message).toMatch(/\nhelp: /);
  void editor.connection.sendNotification("textDocument/didClose", { textDocument: { uri } });
  expect(codes(await editor.nextDiagnostics(uri))).toEqual([]);
  expect(await editor.ask("hover", uri, { position: { line: 0, character: 0 } })).toBeNull();
});

test("puts related places into the message for a client that shows none", async () => {
  const { editor, uri } = await start();
  expect((await editor.open(uri, redefined)).diagnostics[0]!.message).toMatch(/\nline 2: /);
});

test.each([
  ["LF", (text: string) => text, literalActions],
  ["CRLF", (text: string) => text.replaceAll("\n", "\r\n"), modernCapabilities],
])("offers a fix, a suppression and fix-all, with %s", async (_, form, capabilities) => {
  const { editor, uri } = await start({}, { capabilities });
  const twice = (text: string) => form(`; 🙂\n${text}${text.replace("@next", "@other")}`.trimEnd());
  const text = twice(latePhi);
  await editor.open(uri, text);
  const [fix, suppress, fixAll, ...others] = await actionsAt(editor, uri, 6);
  expect([fix!.isPreferred, suppress!.title, others]).toEqual([
    capabilities === modernCapabilities || undefined,
    "Suppress `phi-first` on this line",
    [],
  ]);
  expect(applied(text, fix!.edit)).toBe(text.replace(form(latePhi), form(latePhiFixed)));
  const resolved = await editor.connection.sendRequest<CodeAction>("codeAction/resolve", fixAll);
  expect(applied(text, resolved.edit)).toBe(twice(latePhiFixed));
  const onSave = await actionsAt(editor, uri, 0, ["source.fixAll"]);
  expect(onSave.map(({ edit }) => applied(text, edit))).toEqual([twice(latePhiFixed)]);
  expect(await actionsAt(editor, uri, 0, ["quickfix"])).toEqual([]);

  editor.edit(uri, applied(text, suppress!.edit));
  expect((await editor.nextDiagnostics(uri)).diagnostics.map(({ range }) => range.start.line)).toEqual([14]);
});

test("offers actions for the text as it is, before the pause is over", async () => {
  const { editor, uri } = await start();
  await editor.open(uri, validModule);
  editor.edit(uri, latePhi);
  expect(applied(latePhi, (await actionsAt(editor, uri, 5))[0]!.edit)).toBe(latePhiFixed);
});

test("adds the versions that would accept the file to an error", async () => {
  const { editor, uri } = await start({ ".irsemrc": '{ "llvmVersion": 14 }' });
  const namesVersions = ({ diagnostics }: PublishDiagnosticsParams) =>
    /accepts? this file/.test(diagnostics[0]!.message);
  const text = "define i8 @peek(i32* %word) {\n  %byte = load i8, i8* %word\n  ret i8 %byte\n}";
  const first = await editor.open(uri, text);
  expect(namesVersions(first) || namesVersions(await editor.nextDiagnostics(uri))).toBe(true);
});

test("does not write a suppression into a string", async () => {
  const { editor, uri } = await start();
  expect(codes(await editor.open(uri, '@s = constant [1 x i8] c"a\nb"\n'))).toEqual(["1 string-length"]);
  expect((await actionsAt(editor, uri, 0)).filter(({ title }) => title.startsWith("Suppress"))).toEqual([]);
});

test("counts a byte-order mark as a column, and removes it", async () => {
  const { editor, uri } = await start();
  const text = "\uFEFF@p = global ptr @q\n";
  const { diagnostics } = await editor.open(uri, text);
  expect(diagnostics.find(({ code }) => code === "undefined-name")!.range.start).toEqual(positionOf(text, "@q"));
  expect(applied(text, (await actionsAt(editor, uri, 0))[0]!.edit)).toBe(text.slice(1));
});

test("follows the configuration as it comes, changes, breaks and goes", async () => {
  const { project, editor, uri, uriOf } = await start({}, { capabilities: modernCapabilities });
  const after = async (name: string, text: string | undefined) => {
    if (text === undefined) rmSync(project.path(name));
    else save(project.path(name), text);
    void editor.connection.sendNotification("workspace/didChangeWatchedFiles", { changes: [] });
    return editor.nextDiagnostics(uri);
  };
  expect(codes(await editor.open(uri, latePhi))).toEqual(["1 phi-first"]);
  writeFileSync(project.path("base.json"), '{ "rules": { "phi-first": "off" } }');
  expect(codes(await after(".irsemrc", '{ "extends": "./base.json" }'))).toEqual([]);
  expect(codes(await after("base.json", '{ "rules": { "phi-first": "warn" } }'))).toEqual(["2 phi-first"]);

  const broken = await after(".irsemrc", '{\n  "rules": { "phi-frist": "off" } }');
  expect(codes(broken)).toEqual(["1 configuration", "2 phi-first"]);
  expect(broken.diagnostics[0]!.message).toMatch(/\.irsemrc:2:14: .*phi-frist.*\nhelp: .*phi-first/);
  expect(broken.diagnostics[0]!.relatedInformation![0]!.location.uri).toBe(uriOf(".irsemrc"));
  expect(codes(await editor.open(uriOf("b.ll"), latePhi))).toEqual(["1 configuration", "1 phi-first"]);
  expect(editor.messages).toEqual([expect.stringContaining("phi-frist")]);

  expect(codes(await after(".irsemrc", '{ "ignore": ["src/**"] }'))).toEqual([]);
  expect(codes(await after(".irsemrc", undefined))).toEqual(["1 phi-first"]);
});

test("sees a change of the configuration that the client does not tell of", async () => {
  const { project, editor, uri } = await start({ ".irsemrc": "{}" });
  await editor.open(uri, latePhi);
  save(project.path(".irsemrc"), '{ "rules": { "phi-first": "off" } }');
  expect(codes(await editor.nextDiagnostics(uri))).toEqual([]);
});

test("hides what the baseline knows, and follows it as it is written and damaged", async () => {
  const { project, editor, uri } = await start({ ".irsemrc": '{ "baseline": "known" }', known: '{"irsemBaseline":1}' });
  expect(codes(await editor.open(uri, latePhi))).toEqual(["1 phi-first"]);
  project.run(["check", "--stdin-filename", fileURLToPath(uri), "--write-baseline", "known"], { input: latePhi });
  expect(codes(await editor.nextDiagnostics(uri))).toEqual([]);
  save(project.path("known"), "<<<<<<< HEAD");
  expect(codes(await editor.nextDiagnostics(uri))).toEqual(["1 configuration"]);
});

test("a buffer without a file has the workspace's configuration, under the command's flags", async () => {
  const files = { ".irsemrc": '{ "ignore": ["*.ll"], "rules": { "phi-first": "warn" } }' };
  const { editor } = await start(files, {}, [irsemPath, "lsp", "--llvm-version", "14"]);
  const found = codes(await editor.open("untitled:Untitled-1", `${latePhi}declare void @g(ptr)\n`));
  expect(found).toEqual(["2 phi-first", expect.stringMatching(/^1 /)]);
});

const withPlugin = {
  ".irsemrc": '{ "plugins": ["./house.mjs"] }',
  "house.mjs": `import { writeFileSync } from "node:fs";
    writeFileSync(new URL("ran", import.meta.url), "");
    console.log("");
    process.stdout.write("\\n");
    const fixFor = (fn) => ({ description: "spoil it", safe: true, edits: [{ before: fn, text: "? " }] });
    const rule = { id: "no-functions", summary: "there are none", function: (fn, { report }) => report({ at: fn, message: "no", fix: fixFor(fn) }) };
    export default { name: "house", rules: [rule] };`,
};

test.each([
  ["nobody allows it", {}, [], ["1 configuration"]],
  ["the client does not allow it", { allowPlugins: "false" }, [], ["1 configuration"]],
  ["the client allows it", { allowPlugins: true }, [], ["2 house/no-functions"]],
  ["the command allows it", {}, ["--allow-plugins"], ["2 house/no-functions"]],
])("a plugin runs or not as it should when %s", async (_, initializationOptions, flags, expected) => {
  const { project, editor, uri } = await start(withPlugin, { initializationOptions }, [irsemPath, "lsp", ...flags]);
  expect(codes(await editor.open(uri, validModule))).toEqual(expected);
  expect(existsSync(project.path("ran"))).toBe(expected[0] !== "1 configuration");
});

test.each([0, 2 ** 18])("a fix that would do harm is not offered, with %i more bytes in the file", async (padding) => {
  const { editor, uri } = await start(withPlugin, { initializationOptions: { allowPlugins: true } });
  await editor.open(uri, validModule + " ".repeat(padding));
  const titles = (await actionsAt(editor, uri, 0)).map(({ title }) => title);
  expect(titles).toEqual(["Suppress `house/no-functions` on this line"]);
});

test("answers every request that it announces", async () => {
  const { editor, uri } = await start({}, { capabilities: modernCapabilities });
  await editor.open(uri, sample);
  const range = { start: { line: 0, character: 0 }, end: { line: 99, character: 0 } };
  const params = {
    position: positionOf(sample, "value, 1"),
    range,
    context: { includeDeclaration: true },
    newName: "x",
  };
  const lengthOf = async (method: string) => (await editor.ask<unknown[]>(method, uri, params)).length;
  const lists = ["definition", "references", "documentHighlight", "documentSymbol", "foldingRange", "inlayHint"];
  expect(await Promise.all(lists.map(lengthOf))).toEqual([1, 4, 4, 13, 7, 4]);
  expect(await editor.ask("prepareRename", uri, params)).toMatchObject({ placeholder: "value" });
  expect(await editor.ask("rename", uri, params)).toMatchObject({
    documentChanges: [{ textDocument: { uri, version: 1 } }],
  });
  expect(await editor.ask("hover", uri, params)).toMatchObject({ contents: { kind: "markdown" } });
  expect(await editor.ask("completion", uri, params)).toHaveProperty("items.0.label", "%value");
  expect(await editor.ask("semanticTokens/range", uri, params)).toEqual(await editor.ask("semanticTokens/full", uri));
  await expect(editor.ask("rename", uri, { ...params, newName: "flag" })).rejects.toThrow("`%flag` is already defined");
});

test("says that a file is past a limit, or has too many findings, and goes on", async () => {
  const { editor, uri } = await start();
  const { diagnostics } = await editor.open(uri, `@g = global ${"{".repeat(2000)}`);
  expect(diagnostics[0]!.message).toMatch(/^cannot check this file: brackets are nested/);
  expect(await editor.ask("documentSymbol", uri)).toBeNull();
  editor.edit(uri, manyErrors(1200));
  const many = (await editor.nextDiagnostics(uri)).diagnostics;
  expect([many.length, many[0]!.message]).toEqual([1001, expect.stringContaining("only 1000 of 1200")]);
});

test("writes nothing but the protocol, and ends with 0 after a shutdown", async () => {
  const editor = new Editor([irsemPath, "lsp", `--clientProcessId=${process.pid}`]);
  const chunks: Buffer[] = [];
  editor.server.stdout.on("data", (chunk: Buffer) => chunks.push(chunk));
  await editor.initialize();
  await editor.open("untitled:a", latePhi);
  expect(await editor.quit()).toBe(0);
  const [before, ...parts] = Buffer.concat(chunks)
    .toString("latin1")
    .split(/Content-Length: (\d+)\r\n\r\n/);
  expect([before, parts.length]).toEqual(["", 6]);
  for (let index = 0; index < parts.length; index += 2) expect(parts[index + 1]).toHaveLength(Number(parts[index]));
});

test("ends when its client goes away", async () => {
  const { editor } = await start();
  editor.server.stdin.end();
  expect(await once(editor.server, "exit")).toEqual([1, null]);
});

test("its bundle runs by itself, far from any node_modules", async () => {
  const elsewhere = new Project();
  for (const path of serverFiles) copyFileSync(projectRoot + path, elsewhere.path(basename(path)));
  const { editor, uri } = await start({ ".irsemrc": '{ "ignore": ["{x,y}/*.ll"] }' }, {}, [elsewhere.path("lsp.cjs")]);
  expect(codes(await editor.open(uri, `${latePhi}declare i8 @llvm.x86.rdtsc(\n`))).toEqual(["1 phi-first", "1 syntax"]);
});

test("the command takes no files", () => {
  expect(new Project().run("lsp a.ll")).toMatchObject({
    code: 2,
    out: "",
    err: expect.stringContaining("takes no files"),
  });
});

test("a file from a newer clang is judged by its version, which is said once", async () => {
  const { editor, uri, uriOf } = await start();
  const text = 'declare void @f() noipa\n!llvm.ident = !{!0}\n!0 = !{!"clang version 23.1.0"}\n';
  for (const each of [uri, uriOf("b.ll")]) expect(codes(await editor.open(each, text))).toEqual([]);
  expect(editor.messages).toEqual(["irsem: judged as LLVM 23, because `!llvm.ident` names clang 23"]);
  expect(JSON.stringify(await editor.ask("hover", uri, { position: { line: 0, character: 20 } }))).toContain("`noipa`");
});
