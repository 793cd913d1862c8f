import type { FunctionValue } from "../../ir/globals.js";
import { formatName } from "../../ir/names.js";
import type { LlvmVersion } from "../../llvm/version.js";
import { spellBytes } from "../../source/bytes.js";
import { closest } from "../../source/suggest.js";
import { parseModule } from "../../syntax/parse-module.js";
import { formatDot } from "./dot.js";
import { graphOf, type Mark } from "./graph.js";
import { formatMermaid, mermaidNotice } from "./mermaid.js";

export type { Mark };

export const graphFormats = ["dot", "mermaid"] as const;

export interface GraphOptions {
  readonly version: LlvmVersion;
  readonly format: (typeof graphFormats)[number];
  /** With or without its `@` and quotes. Undefined draws every definition. */
  readonly functionName: string | undefined;
  readonly dominators: boolean;
  /** The file's findings, sorted by position. */
  readonly marks: readonly Mark[];
}

export type GraphResult =
  { readonly text: string; readonly notice?: string | undefined } | { readonly problem: string };

function answersTo({ name }: FunctionValue, wanted: string): boolean {
  const bytes = spellBytes(wanted);
  return name.text === bytes || `@${name.text}` === bytes || formatName("", name) === wanted.replace(/^@/, "");
}

/** Draws the control-flow graphs or dominator trees of a module, which need not be valid. */
export function drawGraphs(source: Uint8Array, options: GraphOptions): GraphResult {
  const { functionName, marks } = options;
  const module = parseModule(source, options.version);
  const definitions = module.globals.filter(
    (global): global is FunctionValue => global.kind === "function" && global.bodySpan !== undefined,
  );
  const chosen = definitions.filter((definition) => functionName === undefined || answersTo(definition, functionName));
  if (chosen.length === 0) {
    const unread = module.syntaxFaults.length > 0 ? "; the file has syntax errors, which `irsem check` shows" : "";
    if (functionName === undefined) return { problem: `no function is defined${unread}` };
    const bare = functionName.replace(/^@/, "");
    const near = closest(
      bare,
      definitions.map(({ name }) => formatName("", name)),
    );
    return {
      problem: `no function \`@${bare}\` is defined${near === undefined ? unread : `; did you mean \`@${near}\`?`}`,
    };
  }
  let next = 0;
  const graphs = chosen.map((definition) => {
    const body = module.parseBody(definition);
    const inside: Mark[] = [];
    for (; next < marks.length && marks[next]!.span.start < body.end; next++) {
      if (marks[next]!.span.start >= body.start) inside.push(marks[next]!);
    }
    return graphOf(module, body, inside, options.dominators);
  });
  if (options.format === "dot") return { text: formatDot(graphs) };
  return { text: formatMermaid(graphs), notice: mermaidNotice(graphs) };
}
