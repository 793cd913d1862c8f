import { nodeModule } from "../../source/host.js";
import type { Caller } from "../core/origin.js";

type Method = (...args: unknown[]) => unknown;

const framePattern = /^\s*at (?:.*? \()?(.+?):(\d+):(\d+)\)?$/m;

/** Read from the text of a stack trace, since only that follows source maps. */
export function callerOf(method: object): Caller | undefined {
  const trace: { stack?: unknown } = {};
  const { stackTraceLimit } = Error;
  // One more than the caller, which may be a built-in such as `Array.map` that has no line.
  Error.stackTraceLimit = 2;
  Error.captureStackTrace?.(trace, method as Method);
  Error.stackTraceLimit = stackTraceLimit;
  const [, file, line, column] = framePattern.exec(String(trace.stack)) ?? [];
  if (file === undefined) return undefined;
  const path = file.startsWith("file:") ? nodeModule("url")?.fileURLToPath(file) : undefined;
  return { file: path ?? file, line: Number(line), column: Number(column) };
}

/**
 * Wraps the methods that one object has from some classes, so that its `caller` is the place from which the outermost
 * of them was called. Other objects of those classes pay nothing.
 */
export function recordCallers(target: { caller: Caller | undefined }, prototypes: readonly object[]): void {
  let depth = 0;
  for (const prototype of prototypes) {
    for (const [name, { value }] of Object.entries(Object.getOwnPropertyDescriptors(prototype))) {
      if (typeof value !== "function" || name === "constructor" || Reflect.get(target, name) !== value) continue;
      const wrapper: Method = (...args) => {
        if (depth++ === 0) target.caller = callerOf(wrapper);
        try {
          return (value as Method).apply(target, args);
        } finally {
          depth--;
        }
      };
      Object.defineProperty(target, name, { value: wrapper });
    }
  }
}
