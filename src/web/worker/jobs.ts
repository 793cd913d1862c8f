// Where and when the language server's jobs are done in a browser.
import type { Order } from "../../lsp/work/jobs.js";
import type { WorkerEvents, WorkerHandle } from "../../lsp/work/pool.js";
import { inlineWorker } from "../../lsp/work/worker.js";

/** A shorter text is checked sooner than a helper can start. */
const longestInlineText = 2 ** 18;

/**
 * A review takes several checks, during which the server's thread can neither publish the first findings nor take the
 * next edit. So that of a longer text waits until typing has paused.
 */
const longestReviewedAtOnce = 2 ** 13;
const reviewPauseMs = 500;

/** Works on the server's thread until a run or a long text comes, which need a thread that can be ended. */
export function startWorker(startHelper: () => WorkerHandle, events: WorkerEvents): WorkerHandle {
  const inline = inlineWorker(events);
  let helper: WorkerHandle | undefined;
  let waiting: ReturnType<typeof setTimeout> | undefined;
  const begin = (order: Order): void => {
    clearTimeout(waiting);
    waiting = undefined;
    (helper ?? inline).post(order);
  };
  return {
    post(order: Order): void {
      if (order.task === "stop") {
        if (waiting !== undefined) queueMicrotask(() => events.message({ answer: undefined }));
        return begin(order);
      }
      if (order.task === "run" || order.text.length > longestInlineText) helper ??= startHelper();
      const isReview = order.task === "check" && !order.settings.singlePass;
      if (helper || !isReview || order.text.length <= longestReviewedAtOnce) return begin(order);
      waiting = setTimeout(() => begin(order), reviewPauseMs);
    },
    terminate(): void {
      clearTimeout(waiting);
      (helper ?? inline).terminate();
    },
  };
}
