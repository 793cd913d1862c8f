// The parts of a SARIF log that stand for one diagnostic.
import type { Diagnostic, SourcePlace, SuggestedFix } from "../engine/diagnostic.js";
import type { Range } from "../source/range.js";
import { formatPlace, placesOf } from "./origin-text.js";
import { printable } from "./printable.js";
import { remarksOf, type ReportOptions } from "./reporter.js";
import { fullPathOf, leadingSourceOf, pathsInRepository, type RepositoryPlace } from "./source-paths.js";
import { uriOf, uriOfText } from "./uris.js";

/** GitHub shows no more. */
const maxRelatedLocations = 100;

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

function inIr(uri: string, span: Range): object {
  return { artifactLocation: { uri }, region: regionOf(span) };
}

/** GitHub wants all four fields of a region, and debug info has only a point. */
function inSource({ path, place: { line, column = 1 } }: RepositoryPlace): object {
  const region = regionOf({ start: { line, column }, end: { line, column: column + 1 } });
  return { artifactLocation: { uri: uriOfText(path) }, region };
}

interface Related {
  readonly physicalLocation: object;
  readonly text: string;
}

function sourcesOf(places: readonly SourcePlace[], { repositoryRoot }: ReportOptions): Related[] {
  const paths = pathsInRepository(places, repositoryRoot);
  return places.map((place, index) => ({
    physicalLocation: inSource({ path: paths[index] ?? fullPathOf(place), place }),
    text: `${index > 0 ? "inlined at" : place.approximate ? "from the function at" : "from"} ${formatPlace(place)}`,
  }));
}

/** @param path that of the checked file, from the root of its repository */
export function resultOf(
  path: string,
  diagnostic: Diagnostic,
  ruleIndex: number | undefined,
  options: ReportOptions,
): object {
  const { rule, severity, message, span, fix, function: name, sourceLocation } = diagnostic;
  const uri = uriOf(path);
  const leading = leadingSourceOf(diagnostic, options);
  const places = placesOf(sourceLocation);
  const origins: Related[] = [
    ...(leading ? [{ physicalLocation: inIr(uri, span), text: `in the IR at ${path}:${span.start.line}` }] : []),
    ...sourcesOf(places, options).filter((_, index) => places[index] !== leading?.place),
  ];
  const own = diagnostic.related.slice(0, maxRelatedLocations - origins.length).map((place): Related => {
    const source = leading && !place.sourceLocation?.approximate ? leadingSourceOf(place, options) : undefined;
    const file = place.path === undefined ? uri : uriOf(options.repositoryPath(place.path));
    return { physicalLocation: source ? inSource(source) : inIr(file, place.span), text: place.message };
  });
  const related = [...own, ...origins];
  // GitHub shows a related location only where the message links to it.
  const links = related.map(({ text }, index) => `[${escapeBrackets(escapeBraces(text))}](${index + 1})`);
  return {
    ruleId: rule,
    ruleIndex,
    level: severity,
    message: { text: [plainMessage(message), ...links, ...remarksOf(diagnostic).map(plainMessage)].join("\n") },
    locations: [
      {
        physicalLocation: leading ? inSource(leading) : inIr(uri, span),
        logicalLocations: name && [{ name: name.slice(1), fullyQualifiedName: name, kind: "function" }],
      },
    ],
    relatedLocations: related.map(({ physicalLocation, text }, index) => ({
      id: index + 1,
      physicalLocation,
      message: { text: plainMessage(text) },
    })),
    fixes: fix && fix.edits.length > 0 ? [fixOf(uri, fix)] : undefined,
  };
}
