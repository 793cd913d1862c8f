// How the formats for people say where a finding comes from.
import type { Diagnostic, RelatedLocation, SourceLocation, SourcePlace } from "../engine/diagnostic.js";
import { count, shortenNames } from "../ir/wording.js";

const longestPath = 100;
/** Of a longer chain of inlined calls, the first ones and the last are shown. */
const mostCallsShown = 3;

/** `src/a.c:12:5`, with the file's name as the compiler was given it. */
export function formatPlace({ file, line, column }: SourcePlace): string {
  const path = file.length > longestPath ? `\u2026${file.slice(-longestPath).replace(/^[\udc00-\udfff]/, "")}` : file;
  return `${path}:${line}${column === undefined ? "" : `:${column}`}`;
}

/** The place itself, and then the calls through which it was inlined. */
export function placesOf(location: SourceLocation | undefined): SourcePlace[] {
  return location ? [location, ...(location.inlinedAt ?? [])] : [];
}

function describePlace(place: SourcePlace, withFunction: boolean): string {
  const name = place.function === undefined ? undefined : shortenNames(`\`${place.function.slice(0, 200)}\``);
  if (place.approximate) return `somewhere in ${name ?? "the function"} at ${formatPlace(place)}`;
  return withFunction && name ? `${formatPlace(place)} in ${name}` : formatPlace(place);
}

/** The function of the source is named where the IR's name does not tell it: after inlining, or if that is mangled. */
function describeSource(location: SourceLocation, nameInIr: string | undefined): string[] {
  const withFunction = location.inlinedAt !== undefined || nameInIr !== `@${location.function}`;
  const [first, ...calls] = placesOf(location).map((place) => describePlace(place, withFunction));
  const lines = calls.map((call) => `inlined ${call.startsWith("somewhere ") ? "" : "at "}${call}`);
  const hidden = lines.length - mostCallsShown;
  if (hidden > 1) lines.splice(mostCallsShown - 1, hidden, `and through ${count(hidden, "more call")}`);
  return [`from ${first!}`, ...lines];
}

/**
 * Lines such as "in `@main`, from a.c:3:5", and one more for each inlined call. There are none if they would only
 * repeat the function that the diagnostic names already.
 */
export function describeOrigin({ function: name, sourceLocation, message, notes }: Diagnostic): string[] {
  const quoted = name === undefined ? undefined : shortenNames(`\`${name}\``);
  const lines = sourceLocation ? describeSource(sourceLocation, name) : [];
  if (quoted === undefined) return lines;
  if (sourceLocation) return lines.with(0, `in ${quoted}, ${lines[0]!}`);
  return [message, ...notes].some((text) => text.includes(quoted)) ? [] : [`in ${quoted}`];
}

/** The message of a related place, with its place in the source if that is known exactly. */
export function describeRelated({ message, sourceLocation }: RelatedLocation): string {
  if (!sourceLocation || sourceLocation.approximate) return message;
  const outermost = sourceLocation.inlinedAt?.at(-1);
  const call = outermost && !outermost.approximate ? `, inlined at ${formatPlace(outermost)}` : "";
  return `${message} (${formatPlace(sourceLocation)}${call})`;
}
