import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { projectRoot } from "../../src/testing/examples.js";

const folder = `${projectRoot}docs/examples/editors/`;

test.each(readdirSync(folder))("the manual shows %s as the editors load it", (name) => {
  const manual = readFileSync(`${projectRoot}docs/editors.md`, "utf8");
  expect(manual).toContain(`\n${readFileSync(folder + name, "utf8")}\`\`\`\n`);
});
