import { diagnose } from "../../engine/diagnose.js";
import type { CheckResult, Diagnostic } from "../../engine/diagnostic.js";
import { foreignFinding } from "../../engine/own-findings.js";
import { assertWithinSizeLimit } from "../../engine/size-limit.js";
import { remarkOnVersion, versionFor } from "../../engine/versions/version-choice.js";
import type { LlvmVersion } from "../../llvm/version.js";
import { concatBytes, fromUtf8 } from "../../source/bytes.js";
import { decode } from "../../source/encoding.js";
import { recognizeForeign } from "../../source/foreign.js";
import { parseModule } from "../../syntax/parse-module.js";
import { applyOptions } from "../core/options.js";
import { assertVersion } from "../core/version.js";
import type { Module } from "../structure/module.js";
import { convert } from "./convert.js";

export interface ParseOptions {
  /** The name of the text in a `ParseError`; `<input>` by default. */
  readonly path?: string | undefined;
  /** The version of LLVM that the text is written for; by default 22, or a newer one that its `!llvm.ident` names. */
  readonly llvmVersion?: LlvmVersion | undefined;
}

/** Text that cannot become a model. `format` of the main entry takes it as it takes the result of a check. */
export class ParseError extends Error implements CheckResult {
  override readonly name = "ParseError";
  readonly path: string;
  readonly diagnostics: readonly Diagnostic[];
  declare readonly source: Uint8Array;
  declare readonly llvmVersion?: LlvmVersion;
  declare readonly note?: string;

  /** @internal */
  constructor({ path, diagnostics, source, ...remark }: CheckResult) {
    const { message, span } = diagnostics[0]!;
    const more = diagnostics.length > 1 ? ` (and ${diagnostics.length - 1} more)` : "";
    super(`${path}:${span.start.line}:${span.start.column}: ${message}${more}`);
    this.path = path;
    this.diagnostics = diagnostics;
    Object.assign(this, remark);
    // Not enumerable, or Node would list its bytes with an uncaught error.
    Object.defineProperty(this, "source", { value: source });
  }
}

/**
 * Reads a module from text, or from the bytes of a file. It does not judge the module: `check` does.
 * @throws ParseError for a syntax error, and for a name that is undefined or defined twice
 * @throws TypeError for a wrong argument, and LimitError for a module past irsem's limits
 */
export function parse(source: string | Uint8Array, options: ParseOptions = {}): Module {
  const settings: ParseOptions & { path: string } = { path: "<input>", llvmVersion: undefined };
  applyOptions(settings, options);
  const { path, llvmVersion } = settings;
  if (typeof source !== "string" && !(ArrayBuffer.isView(source) && source.BYTES_PER_ELEMENT === 1)) {
    throw new TypeError("the source is a string or a Uint8Array");
  }
  if (llvmVersion !== undefined) assertVersion(llvmVersion);
  assertWithinSizeLimit(source.length);
  // A copy, since ranges are worked out from it later.
  const decoded = decode(typeof source === "string" ? fromUtf8(source) : concatBytes([source]));
  const foreign = recognizeForeign(decoded.text);
  const { module, faults } = foreign
    ? { faults: [foreignFinding(foreign)] }
    : convert(parseModule(decoded.text, versionFor(llvmVersion, decoded.text)));
  if (module && faults.length === 0) return module;
  const diagnostics = diagnose({ ...decoded, findings: [...faults] }, () => "error");
  throw new ParseError({ path, diagnostics, source: decoded.text, ...remarkOnVersion(llvmVersion, decoded.text) });
}
