import { readFileSync, writeFileSync } from "node:fs";
import { expect, test } from "vitest";
import { Project } from "../../testing/project.js";

test.each(["check", "run"])("`%s --source-first` names the source from the root of the repository", (command) => {
  const project = new Project({ ".git/HEAD": "" });
  const text = readFileSync("docs/examples/inlined.ll", "utf8");
  writeFileSync(project.path("a.ll"), text.replaceAll("/home/me/app", project.path("lib").replaceAll("\\", "/")));
  const { out, err } = project.run(`${command} --source-first -f github a.ll`);
  expect(out + err).toContain("::warning file=lib/src/ratio.h,line=2,col=12,");
});
