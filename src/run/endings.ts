// What is thrown to end a run from any depth.

/** A fault that native code would not survive. It has been reported. */
export class Stopped extends Error {}

/** The program may be right, but needs something that the interpreter lacks. */
export class Unsupported extends Error {
  /**
   * @param thing completes "irsem cannot run ...", as "inline assembly" does
   * @param isUndefined it is a symbol that no file defines, so the cause may also be a forgotten file or a typo
   */
  constructor(
    readonly thing: string,
    readonly isUndefined = false,
  ) {
    super(thing);
  }
}

export class LimitReached extends Error {
  /** @param objectSize the size of an object that is too large by itself */
  constructor(
    readonly limit: "steps" | "memory",
    readonly objectSize?: number,
  ) {
    super(limit);
  }
}

/** The program ends with this code at once. Its `atexit` functions and destructors do not run. */
export class Exited extends Error {
  constructor(readonly code: number) {
    super("exit");
  }
}

/** The program has called `abort`, or has failed in a way that does. */
export class Aborted extends Error {
  /** @param reason a message for the report, such as "the program calls `abort`" */
  constructor(readonly reason: string) {
    super(reason);
  }
}
