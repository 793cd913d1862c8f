// The worker's side of a pool.
import { builtInRules } from "../../../rules/index.js";
import { Checker } from "../../engine/checker.js";
import type { RuleSet } from "../../engine/settings/rule-set.js";
import type { FileSettings } from "../../engine/settings/settings.js";
import { FileChecker } from "../../lit/file-checker.js";
import { remembering } from "../../source/remember.js";
import { checkText, fixText } from "../checking/check-job.js";
import { Answerer } from "../queries.js";
import { runText } from "../running/run-job.js";
import type { Job, Order } from "./jobs.js";
import type { Reply, WorkerEvents, WorkerHandle } from "./pool.js";

/** Gives the function that takes the orders. @param rulesWith loads plugins, where there can be any */
export function work(
  reply: (reply: Reply) => void,
  rulesWith: (plugins: readonly string[] | undefined) => RuleSet = () => builtInRules,
): (order: object) => void {
  // By the settings as JSON, since each job brings its own copy of them.
  const checkerFor = remembering((json: string) => {
    const settings = JSON.parse(json) as FileSettings;
    return new FileChecker(new Checker(rulesWith(settings.plugins), { ...settings, link: false }));
  });
  const answerer = new Answerer();
  let isStopped = false;

  function answer(job: Job): unknown {
    if (job.task === "query") return answerer.answer(job.text, job.settings.llvmVersion, job.query);
    const files = checkerFor(JSON.stringify(job.settings));
    if (job.task !== "run") return (job.task === "check" ? checkText : fixText)(files, job.text);
    return runText(files.checker, job.text, job.input, {
      isStopped: () => isStopped,
      onOutput: (progress) => reply({ progress }),
    });
  }

  async function take(order: Order): Promise<void> {
    isStopped = order.task === "stop";
    if (order.task === "stop") return;
    try {
      reply({ answer: await answer(order) });
    } catch (error) {
      reply({ failure: error instanceof Error ? error.message : String(error) });
    }
  }
  return (order) => void take(order as Order);
}

/** Does the jobs on the server's own thread, for a host that has no other. Requests then wait for a check. */
export function inlineWorker({ message }: WorkerEvents): WorkerHandle {
  const take = work(message);
  return { post: (order) => void setTimeout(() => take(order)), terminate: () => take({ task: "stop" }) };
}
