import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { projectRoot } from "../../testing/examples.js";
import { latePhi } from "../../testing/modules.js";
import { Project } from "../../testing/project.js";

function step(env) {
  const { root } = new Project({ "my tests/a.ll": latePhi, "good.ll": "" });
  const options = { cwd: root, env: { GITHUB_ACTION_PATH: projectRoot, ...env }, encoding: "utf8" };
  return spawnSync("/bin/bash", [`${projectRoot}scripts/action.sh`], options);
}

test("on a runner with no Node, the action says which step to add", () => {
  expect(step({ PATH: "/nowhere" })).toMatchObject({ status: 2, stdout: expect.stringContaining("setup-node") });
});

test.each([
  "--max-warnings 0 --rule phi-first=off",
  "--max-warnings 0 --rule phi-first=off\n",
  "--max-warnings 0\n--exclude my tests\n",
  "--exclude=my tests\n",
  "--exclude\nmy tests\n",
])("the action takes the args %j", (args) => {
  const PATH = process.execPath.replace(/[^/]*$/, "");
  expect(step({ PATH, IRSEM_PATHS: ".", IRSEM_ARGS: args })).toMatchObject({ status: 0, stderr: "" });
});
