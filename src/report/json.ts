import { printableJson } from "./printable.js";
import type { Reporter } from "./reporter.js";

const opening = '{"version":1,"files":[';

export function jsonReporter(): Reporter {
  let started = false;
  return {
    *file({ path, diagnostics, llvmVersion, note, baseline }) {
      const head = printableJson({ path, llvmVersion, note, baseline }).slice(0, -1);
      yield `${started ? "," : opening}\n${head},"diagnostics":[`;
      started = true;
      for (const [index, diagnostic] of diagnostics.entries()) {
        yield `${index > 0 ? "," : ""}\n  ${printableJson(diagnostic)}`;
      }
      yield "]}";
    },
    *end({ files, errors, warnings, fixed, failures, baseline }) {
      yield `${started ? "" : opening}],\n"failures":${printableJson(failures)},\n`;
      yield `"summary":${printableJson({ files, errors, warnings, fixed, baseline })}}\n`;
    },
  };
}
