import { afterEach, expect, test, vi } from "vitest";
import { Pool } from "../../lsp/work/pool.js";
import { startWorker } from "./jobs.js";

afterEach(() => vi.useRealTimers());

const noHelper = () => expect.unreachable("no helper is needed");
const checkOf = (singlePass) => ({ task: "check", text: `${"; long\n".repeat(2000)}oops`, settings: { singlePass } });

test("the review of a long text waits for a pause, and gives way to the next check", async () => {
  vi.useFakeTimers();
  const pool = new Pool((events) => startWorker(noHelper, events), 1);
  const edit = new AbortController();
  const answers = [];
  const ask = (job, options) => pool.run(job, options).then((answer) => answers.push(answer?.findings.length));
  ask(checkOf(false), { signal: edit.signal });
  await vi.advanceTimersByTimeAsync(100);
  expect(answers).toEqual([]);
  edit.abort();
  ask(checkOf(true));
  ask(checkOf(false));
  await vi.advanceTimersByTimeAsync(10);
  expect(answers).toEqual([undefined, 1]);
  await vi.advanceTimersByTimeAsync(600);
  expect(answers).toEqual([undefined, 1, 1]);
  pool.close();
});
