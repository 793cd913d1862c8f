// A script of its own, which comes first. So the worker reads its code while the browser is still building the editor.
import { startThread, type Thread } from "../threads.js";

export interface Launched {
  readonly thread: Thread;
  /** Settles with the reason if the worker fails, also if that was before it was taken. */
  readonly failure: Promise<string>;
}

declare global {
  /** Gives a worker with a language server that nobody has used yet. @throws Error if the browser forbids workers */
  var takeServerThread: () => Launched;
}

const source = new Blob([document.getElementById("worker")!.textContent], { type: "text/javascript" });
const script = URL.createObjectURL(source);

function launch(): Launched {
  let fail: (reason: string) => void;
  const failure = new Promise<string>((resolve) => (fail = resolve));
  const thread = startThread(script, "server", (reason) => fail(reason));
  thread.postMessage(source);
  return { thread, failure };
}

const ready: Launched[] = [];
globalThis.takeServerThread = (): Launched => ready.pop() ?? launch();
try {
  ready.push(launch());
} catch {
  // The page tries again, and says why it cannot check.
}
