import { compactReporter } from "./compact.js";
import type { FormatName } from "./format-names.js";
import { githubReporter } from "./github.js";
import { gitlabReporter } from "./gitlab.js";
import { jsonReporter } from "./json.js";
import type { Reporter, ReportOptions } from "./reporter.js";
import { sarifReporter } from "./sarif.js";
import { textReporter } from "./text.js";

export const reporters: Readonly<Record<FormatName, (options: ReportOptions) => Reporter>> = {
  text: textReporter,
  compact: compactReporter,
  json: jsonReporter,
  sarif: sarifReporter,
  github: githubReporter,
  gitlab: gitlabReporter,
};
