import { expect, test } from "vitest";
import { analyze } from "../../../src/engine/traversal/analyze.js";
import { Listeners } from "../../../src/engine/traversal/listeners.js";
import { cellOf, judgedVersions, loadVerdictTables, modulesOf } from "../../../src/testing/verdict-tables.js";
import { builtInRules } from "../../index.js";

const listeners = new Listeners(builtInRules.errorRules);

test.each(loadVerdictTables())("each version judges $name as its llvm-as does", (table) => {
  const judge = (text) =>
    cellOf(judgedVersions.filter((version) => analyze(Buffer.from(text), version, listeners).length === 0));
  const found = table.rows.map((row) => [row[0], ...modulesOf(table, row).map(judge)].join(" | "));
  expect(found).toEqual(table.rows.map((row) => row.join(" | ")));
});
