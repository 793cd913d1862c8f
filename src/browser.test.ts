// The built library, bundled as a user would for a browser, and run where nothing of Node exists.
import { readFileSync } from "node:fs";
import { runInNewContext } from "node:vm";
import { buildSync } from "esbuild";
import fastGlob from "fast-glob";
import { expect, test } from "vitest";
import * as irsem from "./index.js";
import * as ir from "./model/index.js";
import { projectRoot } from "./testing/examples.js";
import { latePhi } from "./testing/modules.js";

const { outputFiles, warnings } = buildSync({
  stdin: { contents: 'export * as irsem from "irsem"; export * as ir from "irsem/ir";', resolveDir: projectRoot },
  bundle: true,
  platform: "browser",
  format: "iife",
  globalName: "library",
  write: false,
  logLevel: "silent",
});
// One class of bytes for both sides, as in a page.
const globals = { TextEncoder, TextDecoder, URL, Uint8Array, ArrayBuffer };
const browser = runInNewContext(`${outputFiles[0].text}; library`, globals);
const node = { irsem, ir };

function expectSame(action) {
  const plain = (library) =>
    JSON.stringify(action(library), function (key, value) {
      return this[key] instanceof Uint8Array ? Buffer.from(this[key]).toString("hex") : value;
    });
  expect(plain(browser)).toBe(plain(node));
}

test("the library bundles without a warning or a polyfill", () => {
  expect(warnings).toEqual([]);
  expect(outputFiles[0].text).not.toMatch(/["']node:\w+["']\)/);
});

test("a browser finds and fixes what Node does", () => {
  const paths = fastGlob.sync("{testdata,rules}/**/*.ll", { cwd: projectRoot, absolute: true }).sort();
  expect(paths.length).toBeGreaterThan(100);
  for (const path of paths.filter((_, index) => index % 5 === 0)) {
    expectSame(({ irsem }) => irsem.fix(new Uint8Array(readFileSync(path)), { unsafe: true }));
  }
});

test.each([
  ["Latin-1", Buffer.from(`@"\x80\xe9" = global i8 0\n${latePhi}`, "latin1")],
  ["UTF-16", Buffer.from(`\ufeff; é 😀\n${latePhi}`, "utf16le").swap16()],
])("a browser reads %s", (_, bytes) => {
  expectSame(({ irsem }) => [irsem.check(new Uint8Array(bytes)), irsem.fix(new Uint8Array(bytes))]);
});

test.each(["text", "compact", "json", "sarif", "github", "gitlab"])("a browser writes the %s report", (format) => {
  expectSame(({ irsem }) => irsem.format(irsem.check(`; é\n${latePhi}`, { path: "/a b/é.ll" }), { format }));
});

test("a browser parses, prints and runs a program, and takes a plugin", () => {
  const source = `@"é" = constant [4 x i8] c"\\C3\\A9!\\00"
declare i32 @puts(ptr)
define i32 @main() {
  call i32 @puts(ptr @"é")
  ret i32 3
}`;
  expect(browser.irsem.run(source)).toMatchObject({ exitCode: 3, stdout: "é!\n" });
  expectSame(({ ir }) => ir.print(ir.parse(source)));
  const global = (at, { report, textOf }) => report({ at, message: textOf(at) });
  const plugins = [{ name: "house", rules: [{ id: "echo", summary: "Echoes.", global }] }];
  expect(browser.irsem.check(source, { plugins }).diagnostics.map(({ rule }) => rule)).toContain("house/echo");
  expectSame(({ irsem }) => irsem.check(source, { plugins }));
});
