// irsem's diagnostics in the form of the protocol.
import {
  DiagnosticSeverity,
  DiagnosticTag,
  type Diagnostic as Published,
  type DiagnosticRelatedInformation,
} from "vscode-languageserver";
import type { Diagnostic, RelatedLocation } from "../../engine/diagnostic.js";
import { describeOrigin, describeRelated, placesOf } from "../../report/origin-text.js";
import { fullPathOf, isAbsoluteAnywhere } from "../../report/source-paths.js";
import { uriOfText } from "../../report/uris.js";
import type { Client } from "../client/client.js";
import type { ConfigurationFault } from "../host.js";
import { startOfFile, toRange } from "../positions.js";

const source = "irsem";

/** Editors slow down on many thousands. */
const mostPublished = 1000;

function withHelp(lines: readonly string[], help: string | undefined): string {
  return [...lines, ...(help === undefined ? [] : [`help: ${help}`])].join("\n");
}

/** The editor opens such a file only on a click. A path that names another machine gets no link. */
function linksToSource({ sourceLocation }: Diagnostic, uri: string): DiagnosticRelatedInformation[] {
  return placesOf(uri.startsWith("file:") ? sourceLocation : undefined).flatMap((place, index) => {
    const path = fullPathOf(place);
    if (!isAbsoluteAnywhere(path) || path.startsWith("//")) return [];
    const start = { line: place.line, column: place.column ?? 1 };
    const location = { uri: uriOfText(path), range: toRange({ start, end: start }) };
    return { location, message: index === 0 ? "its place in the source" : "inlined here" };
  });
}

/** For a client that shows no related places, they become lines of the message. */
export function toPublished(diagnostic: Diagnostic, uri: string, client: Client): Published {
  const takesRelated = client.takesRelatedPlaces;
  const { rule, severity, message, span, label, notes, help, remedy } = diagnostic;
  const related = [...diagnostic.related, ...(remedy ? [remedy] : [])];
  const asLine = (place: RelatedLocation): string => `line ${place.span.start.line}: ${describeRelated(place)}`;
  const lines = [
    message,
    ...(label === undefined ? [] : [`here: ${label}`]),
    ...describeOrigin(diagnostic),
    ...(takesRelated ? [] : related.map(asLine)),
    ...notes.map((note) => `note: ${note}`),
  ];
  return {
    range: toRange(span),
    severity: severity === "error" ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
    code: rule,
    source,
    message: withHelp(lines, help),
    relatedInformation: takesRelated
      ? [
          ...related.map((place) => ({
            location: { uri, range: toRange(place.span) },
            message: describeRelated(place),
          })),
          ...linksToSource(diagnostic, uri),
        ]
      : undefined,
    tags: client.fadesUnused && rule.startsWith("unused-") ? [DiagnosticTag.Unnecessary] : undefined,
    data: client.wantsFindingsAsData ? diagnostic : undefined,
  };
}

/** Something about the file as a whole. */
export function notice(message: string, severity: DiagnosticSeverity): Published {
  return { range: startOfFile, severity, source, message };
}

/** The `data` of the notice that findings were left out. */
export interface Excess {
  readonly total: number;
}

/** Where there are too many, errors go before warnings. */
export function limited(all: readonly Diagnostic[], uri: string, client: Client): Published[] {
  const publish = (diagnostic: Diagnostic): Published => toPublished(diagnostic, uri, client);
  if (all.length <= mostPublished) return all.map(publish);
  const ranked = [...all.filter((it) => it.severity === "error"), ...all.filter((it) => it.severity !== "error")];
  const message = `only ${mostPublished} of ${all.length} findings are shown\nhelp: \`irsem check\` lists them all`;
  const data = client.wantsFindingsAsData ? ({ total: all.length } satisfies Excess) : undefined;
  return [{ ...notice(message, DiagnosticSeverity.Information), data }, ...ranked.slice(0, mostPublished).map(publish)];
}

export function describeFault({ message, place }: ConfigurationFault): string {
  return place ? `${place.path}:${place.span.start.line}:${place.span.start.column}: ${message}` : message;
}

/** Stands in the checked file, so that it is seen although the configuration is not open. */
export function configurationNotice(fault: ConfigurationFault, client: Client): Published {
  const { place, message, help } = fault;
  const text = withHelp([`the configuration is not used: ${describeFault(fault)}`], help);
  const related =
    place && client.takesRelatedPlaces
      ? [{ location: { uri: place.uri, range: toRange(place.span) }, message }]
      : undefined;
  return { ...notice(text, DiagnosticSeverity.Error), code: "configuration", relatedInformation: related };
}
