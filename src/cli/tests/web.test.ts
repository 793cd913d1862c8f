import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { Project } from "../../testing/project.js";

const page = readFileSync(new URL("../../../dist/irsem.html", import.meta.url), "utf8");

test("the page is small enough, and carries the licences of what it bundles", () => {
  expect(gzipSync(page).length).toBeLessThan(1_500_000);
  const licences = /<pre id="licences">([^<]*)/.exec(page)[1];
  for (const name of ["irsem", "LLVM", "@codemirror/view", "@dagrejs/dagre", "marked", "vscode-jsonrpc"]) {
    expect(licences.split("\n")).toContain(name);
  }
});

test.each([
  ["web", "irsem.html"],
  ["web site/index.html", "site/index.html"],
  ["web docs", "docs/irsem.html"],
  ["web new/", "new/irsem.html"],
])("`irsem %s` writes %s", (command, path) => {
  const project = new Project({ "docs/notes.txt": "" });
  expect(project.run(command)).toEqual({ code: 0, out: `wrote ${path}; open it in a browser\n`, err: "" });
  expect(project.read(path) === page).toBe(true);
});

test("it replaces the page of another release", () => {
  const project = new Project({ "irsem.html": page.slice(0, 500).replace(/irsem [\d.]+/, "irsem 0.0.1") });
  expect(project.run("web").code).toBe(0);
  expect(project.read("irsem.html") === page).toBe(true);
});

test("it replaces another file only with --force", () => {
  const own = "<!doctype html><title>My notes on irsem</title>";
  const project = new Project({ "index.html": own });
  expect(project.run("web index.html")).toMatchObject({
    code: 2,
    err: expect.stringContaining("is not an irsem page"),
  });
  expect(project.read("index.html")).toBe(own);
  expect(project.run("web index.html --force").code).toBe(0);
  expect(project.read("index.html") === page).toBe(true);
});

test("a file of IR is not taken for the page's name", () => {
  expect(new Project({}).run("web main.ll")).toMatchObject({ code: 2, err: expect.stringContaining("drop the file") });
});
