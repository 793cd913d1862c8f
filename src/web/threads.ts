// Starts the page's one worker script, from the page and from a worker. Neither the DOM's types nor Node's fit both.

/** The name that tells the script which of its two jobs it has. */
export type Role = "server" | "helper";

export interface Thread {
  postMessage(message: unknown): void;
  addEventListener(
    type: "message",
    listener: (event: { readonly data: never }) => void,
    options?: { once: boolean },
  ): void;
  addEventListener(type: "error", listener: (event: { readonly message?: string }) => void): void;
  terminate(): void;
}

interface Policy {
  createScriptURL(url: string): unknown;
}

const { Worker, trustedTypes } = globalThis as unknown as {
  Worker: new (url: unknown, options: { name: Role }) => Thread;
  trustedTypes?: { createPolicy(name: string, rules: Policy): Policy };
};

/** The content security policy lets no plain string become a script or HTML, and allows this one exception. */
const policy = trustedTypes?.createPolicy("worker", { createScriptURL: (url) => url });

export function startThread(url: string, role: Role, onFailure: (reason: string) => void): Thread {
  const thread = new Worker(policy?.createScriptURL(url) ?? url, { name: role });
  thread.addEventListener("error", ({ message }) => onFailure(message ?? "the browser did not start a worker"));
  return thread;
}
