// No file holds up the others.
import { existsSync } from "node:fs";
import { expect, test, vi } from "vitest";
import { latePhi, validModule } from "../../testing/modules.js";
import { longestSmallText } from "../work/checkers.js";
import { positionOf } from "./cursor.js";
import { codes, start } from "./started.js";

const spin = `const spin = () => { require("fs").writeFileSync(__dirname + "/started", ""); for (;;); };`;
const spinningRule = `{ id: "spin", summary: "never ends", function: (fn) => fn.name === "spin" && spin() }`;

test.each([
  ["in a rule", `module.exports = { name: "own", rules: [${spinningRule}] };`, ["with/b.ll", "without/b.ll"]],
  ["while it loads", "spin();", ["without/b.ll"]],
])("a plugin that loops %s", async (_, plugin, others) => {
  const files = { "with/.irsemrc": '{ "plugins": ["./own.cjs"] }', "with/own.cjs": spin + plugin };
  const { project, editor, uriOf } = await start(files, { initializationOptions: { allowPlugins: true } });
  const text = validModule + "declare void @spin()\n";
  void editor.open(uriOf("with/a.ll"), text);
  await vi.waitUntil(() => existsSync(project.path("with/started")), { timeout: 60_000 });
  for (const other of others) expect(codes(await editor.open(uriOf(other), latePhi))).toEqual(["1 phi-first"]);
  expect(await editor.ask("definition", uriOf("with/a.ll"), { position: positionOf(text, "@spin") })).toHaveLength(1);
});

test("the requests of a large file are answered on a worker, after those of a small one that came later", async () => {
  const { editor, uri, uriOf } = await start();
  const large = uriOf("large.ll");
  const params = { position: positionOf(latePhi, "@next"), newName: "llvm.next" };
  await editor.open(uri, latePhi);
  await editor.open(large, latePhi + " ".repeat(longestSmallText));
  const order: string[] = [];
  const ask = (each: string) => editor.ask("hover", each, params).finally(() => order.push(each));
  const [fromLarge, fromSmall] = await Promise.all([ask(large), ask(uri)]);
  expect([order, fromLarge]).toEqual([[uri, large], fromSmall]);
  await expect(editor.ask("rename", large, params)).rejects.toThrow("belong to LLVM");
});
