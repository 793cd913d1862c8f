// The parts of a SARIF log that stand for one diagnostic.
import type { Diagnostic, SuggestedFix } from "../engine/diagnostic.js";
import type { Range } from "../source/range.js";
import { bytesOfCharacter, hasStrayByte } from "../source/file-names.js";
import { nodeModule } from "../source/host.js";
import { printable } from "./printable.js";
import { remarksOf } from "./reporter.js";

/** GitHub shows no more. */
const maxRelatedLocations = 100;

export function uriOf(path: string): string {
  const isAbsolute = nodeModule("path")?.isAbsolute(path) ?? path.startsWith("/");
  const url = isAbsolute && !hasStrayByte(path) ? nodeModule("url")?.pathToFileURL(path) : undefined;
  if (url) return url.href;
  const escape = (byte: number): string => `%${byte.toString(16).toUpperCase().padStart(2, "0")}`;
  const escaped = path.replace(/[^\w/.!~*'()-]/gu, (character) => bytesOfCharacter(character).map(escape).join(""));
  return isAbsolute ? `file://${escaped}` : escaped;
}

function escapeBraces(text: string): string {
  return printable(text).replace(/[{}]/g, "$&$&");
}

function escapeBrackets(text: string): string {
  return text.replace(/[[\]\\]/g, "\\$&");
}

/** Braces mark placeholders. Brackets are common in IR, and are escaped only where they could make a link. */
export function plainMessage(text: string): string {
  return text.includes("](") ? escapeBrackets(escapeBraces(text)) : escapeBraces(text);
}

function regionOf({ start, end }: Range): object {
  return { startLine: start.line, startColumn: start.column, endLine: end.line, endColumn: end.column };
}

function fixOf(uri: string, { description, safe, edits }: SuggestedFix): object {
  const replacements = edits.map(({ span, text }) => ({ deletedRegion: regionOf(span), insertedContent: { text } }));
  return {
    description: { text: plainMessage(description) },
    artifactChanges: [{ artifactLocation: { uri }, replacements }],
    properties: { safe },
  };
}

/** @param locate gives the URI of a file that a related location names */
export function resultOf(
  uri: string,
  diagnostic: Diagnostic,
  ruleIndex: number | undefined,
  locate: (path: string) => string,
): object {
  const { rule, severity, message, span, fix } = diagnostic;
  const physicalLocation = (range: Range, path?: string): object => ({
    artifactLocation: { uri: path === undefined ? uri : locate(path) },
    region: regionOf(range),
  });
  const related = diagnostic.related.slice(0, maxRelatedLocations);
  // GitHub shows a related location only where the message links to it.
  const links = related.map((place, index) => `[${escapeBrackets(escapeBraces(place.message))}](${index + 1})`);
  return {
    ruleId: rule,
    ruleIndex,
    level: severity,
    message: { text: [plainMessage(message), ...links, ...remarksOf(diagnostic).map(plainMessage)].join("\n") },
    locations: [{ physicalLocation: physicalLocation(span) }],
    relatedLocations: related.map((place, index) => ({
      id: index + 1,
      physicalLocation: physicalLocation(place.span, place.path),
      message: { text: plainMessage(place.message) },
    })),
    fixes: fix && fix.edits.length > 0 ? [fixOf(uri, fix)] : undefined,
  };
}
