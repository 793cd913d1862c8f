import { expect, test } from "vitest";
import { validModule } from "../../testing/modules.js";
import { Project } from "../../testing/project.js";

const reportPriorities = `process.on("exit", () => {
  const [fs, os] = [require("fs"), require("os")];
  const others = fs.readdirSync("/proc/self/task").map((thread) => os.getPriority(Number(thread)));
  fs.writeSync(2, JSON.stringify([os.getPriority(), Math.max(...others)]));
});`;

test.runIf(process.platform === "linux")("V8's threads yield to the main one, but only in a long run", () => {
  const project = new Project({ "priorities.cjs": reportPriorities, "small.ll": validModule });
  const env = { NODE_OPTIONS: `--require "${project.path("priorities.cjs")}"` };
  const [own, inShortRun] = JSON.parse(project.run("check --format json small.ll", { env }).err);
  expect(inShortRun).toBe(own);
  expect(JSON.parse(project.run("check --format json .", { env }).err)).toEqual([own, Math.min(own + 6, 19)]);
});
