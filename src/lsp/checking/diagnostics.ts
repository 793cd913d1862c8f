// irsem's diagnostics in the form of the protocol.
import { pathToFileURL } from "node:url";
import { DiagnosticSeverity, type Diagnostic as Published } from "vscode-languageserver";
import type { Diagnostic, RelatedLocation } from "../../engine/diagnostic.js";
import { startOfFile, toRange } from "../positions.js";
import type { ConfigurationFault } from "./configuration.js";

const source = "irsem";

/** Editors slow down on many thousands. */
const mostPublished = 1000;

function withHelp(lines: readonly string[], help: string | undefined): string {
  return [...lines, ...(help === undefined ? [] : [`help: ${help}`])].join("\n");
}

/** @param takesRelated whether the client shows related places; if not, they become lines of the message */
export function toPublished(diagnostic: Diagnostic, uri: string, takesRelated: boolean): Published {
  const { rule, severity, message, span, label, notes, help, remedy } = diagnostic;
  const related = [...diagnostic.related, ...(remedy ? [remedy] : [])];
  const asLine = (place: RelatedLocation): string => `line ${place.span.start.line}: ${place.message}`;
  const lines = [
    message,
    ...(label === undefined ? [] : [`here: ${label}`]),
    ...(takesRelated ? [] : related.map(asLine)),
    ...notes.map((note) => `note: ${note}`),
  ];
  return {
    range: toRange(span),
    severity: severity === "error" ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
    code: rule,
    source,
    message: withHelp(lines, help),
    relatedInformation: related.map((place) => ({
      location: { uri, range: toRange(place.span) },
      message: place.message,
    })),
  };
}

/** Something about the file as a whole. */
export function notice(message: string, severity: DiagnosticSeverity): Published {
  return { range: startOfFile, severity, source, message };
}

/** Where there are too many, errors go before warnings. */
export function limited(all: readonly Diagnostic[], publish: (diagnostic: Diagnostic) => Published): Published[] {
  if (all.length <= mostPublished) return all.map(publish);
  const ranked = [...all.filter((it) => it.severity === "error"), ...all.filter((it) => it.severity !== "error")];
  const message = `only ${mostPublished} of ${all.length} findings are shown\nhelp: \`irsem check\` lists them all`;
  return [notice(message, DiagnosticSeverity.Information), ...ranked.slice(0, mostPublished).map(publish)];
}

export function describeFault({ message, place }: ConfigurationFault): string {
  return place ? `${place.path}:${place.span.start.line}:${place.span.start.column}: ${message}` : message;
}

/** Stands in the checked file, so that it is seen although the configuration is not open. */
export function configurationNotice(fault: ConfigurationFault): Published {
  const { place, message, help } = fault;
  const text = withHelp([`the configuration is not used: ${describeFault(fault)}`], help);
  const related = place && { location: { uri: pathToFileURL(place.path).href, range: toRange(place.span) }, message };
  return { ...notice(text, DiagnosticSeverity.Error), code: "configuration", relatedInformation: related && [related] };
}
