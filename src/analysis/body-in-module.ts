import type { Body } from "../ir/functions.js";
import type { Module } from "../ir/module.js";
import { defineBodyAnalysis } from "./analysis.js";

/** Like `defineBodyAnalysis`, for facts that also depend on the module, such as on its data layout. */
export function defineBodyInModuleAnalysis<Result extends NonNullable<unknown>>(
  compute: (module: Module, body: Body) => Result,
): (module: Module, body: Body) => Result {
  const cellOf = defineBodyAnalysis((): { result: Result | undefined } => ({ result: undefined }));
  return (module, body) => (cellOf(body).result ??= compute(module, body));
}
