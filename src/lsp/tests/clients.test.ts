// What the server sends depends on what the client has declared, and on the kind of document.
import { expect, test } from "vitest";
import type { CompletionList, Hover, SymbolInformation, TextEdit } from "vscode-languageserver";
import { latePhi, latePhiFixed } from "../../testing/modules.js";
import { toPlainText } from "../hover/markdown.js";
import { applyEdits, positionOf } from "./cursor.js";
import { Editor } from "./editor.js";
import { sample } from "./sample.js";
import { actionsAt, codes, start } from "./started.js";
import { irsemPath } from "../../testing/project.js";

test("a client that declares nothing is sent nothing that needs declaring", async () => {
  const editor = new Editor([irsemPath, "lsp"]);
  const { capabilities } = await editor.initialize({ capabilities: {} });
  expect(capabilities).toMatchObject({ codeActionProvider: true, renameProvider: true, positionEncoding: "utf-16" });
  const [uri, broken] = ["untitled:a", "untitled:b"];
  await editor.open(uri, sample);
  const { contents } = await editor.ask<Hover>("hover", uri, { position: positionOf(sample, "load i64") });
  expect(contents).toEqual({ kind: "plaintext", value: expect.stringContaining("Language Reference: https://") });
  for (const part of ["load i64", "%pair, ptr %pair"]) {
    const { items } = await editor.ask<CompletionList>("completion", uri, { position: positionOf(sample, part) });
    expect(items.length).toBeGreaterThan(5);
    expect(items.filter(({ kind, documentation }) => kind! > 18 || typeof documentation === "object")).toEqual([]);
  }
  const symbols = await editor.ask<SymbolInformation[]>("documentSymbol", uri);
  expect(symbols.map(({ kind, location }) => kind <= 18 && location.uri)).toEqual(Array(16).fill(uri));
  const [finding] = (await editor.open(broken, latePhi)).diagnostics;
  expect(Object.keys(finding!)).toEqual(["range", "severity", "code", "source", "message"]);
  expect(await actionsAt(editor, broken, 5)).toEqual([]);
  await editor.quit();
});

test("plain text keeps what only looks like Markdown in code", () => {
  const code = '@"[a](https://b)" = global i8 0';
  expect(toPlainText(`\`\`\`llvm\n${code}\n\`\`\`\n\n\`${code}\``)).toBe(`${code}\n\n\`${code}\``);
});

test("a client without code action literals gets fixes as commands, which an edit outdates", async () => {
  const { editor, uri } = await start({}, { capabilities: { workspace: { applyEdit: true } } });
  const edits: TextEdit[] = [];
  editor.connection.onRequest("workspace/applyEdit", ({ edit }) => ({ applied: edits.push(...edit.changes[uri]) > 0 }));
  await editor.open(uri, latePhi);
  const [{ command, arguments: args }] = await actionsAt(editor, uri, 5);
  await editor.execute(command, ...args);
  expect(applyEdits(latePhi, edits)).toBe(latePhiFixed);
  editor.edit(uri, latePhiFixed);
  await expect(editor.execute(command, ...args)).rejects.toThrow("has changed");
});

test("a client chooses the version and fragments, at the start and later", async () => {
  const { editor, uri } = await start(
    { ".irsemrc": '{ "llvmVersion": 22 }' },
    { initializationOptions: { llvmVersion: 17 } },
  );
  const choose = async (irsem: object) => {
    void editor.connection.sendNotification("workspace/didChangeConfiguration", { settings: { irsem } });
    return codes(await editor.nextDiagnostics(uri));
  };
  // A file this long is published once for each setting.
  const text = `define i8 @f() {\n  %x = or disjoint i8 1, 2\n  ret i8 %x\n}\n@p = global ptr @q${" ".repeat(2 ** 18)}\n`;
  expect(codes(await editor.open(uri, text))).toEqual(["1 unsupported-keyword", "1 undefined-name"]);
  expect(await choose({})).toEqual(["1 undefined-name"]);
  expect(await choose({ fragment: true })).toEqual([]);
  expect(await choose({ llvmVersion: 3 })).toEqual(["1 configuration", "1 undefined-name"]);
});

test("every buffer without a name has the workspace's configuration", async () => {
  const { editor } = await start({ ".irsemrc": '{ "rules": { "phi-first": "warn" } }' });
  for (const uri of ["untitled:Untitled-1", "file://", "file:///", "scp://elsewhere/a.ll", "inmemory://model/1"]) {
    expect(codes(await editor.open(uri, latePhi)), uri).toEqual(["2 phi-first"]);
  }
});

test("an old version of a file can be read, and gets no findings and no edits", async () => {
  const { editor, uri } = await start();
  const old = `${uri.replace("file://", "git:")}?%7B%22ref%22%3A%22~%22%7D`;
  const params = { position: positionOf(latePhi, "@next"), newName: "other" };
  expect(codes(await editor.open(old, latePhi))).toEqual([]);
  expect(await actionsAt(editor, old, 5)).toEqual([]);
  expect(await editor.ask("definition", old, params)).toHaveLength(1);
  await expect(editor.ask("rename", old, params)).rejects.toThrow("old version");
});
