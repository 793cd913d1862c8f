// What another build of the same program looks like: other numbers, and the functions in another order.

const definition = /^define[^\n]*\{[^\n]*\n(?:(?!define|\})[^\n]*\n)*\}[^\n]*\n/gm;

/** Replaces in code, and not in strings. */
function replacing(text: string, pattern: RegExp, replace: (name: string) => string): string {
  return text.replace(new RegExp(`"[^"\\n]*"|${pattern.source}`, "gm"), (it) => (it[0] === '"' ? it : replace(it)));
}

function namesIn(text: string, pattern: RegExp): Set<string> {
  return new Set(text.match(pattern));
}

/** Keeps the order of numbers, which LLVM demands of unnamed values. */
function raised(name: string, seed: number): string {
  return name.replace(/\d+$/, (number) => String(Number(number) * (2 + (seed % 5)) + 1000 + (seed % 97)));
}

function withLocalsRenumbered(body: string, seed: number): string {
  const defined = namesIn(body, /(?<=^\s*%)[-\w.$]+(?= =)|^[-\w.$]+(?=:)/gm);
  return replacing(body, /(?<=%)[-\w.$]+|^[-\w.$]+(?=:)/, (name) => (defined.has(name) ? raised(name, seed) : name));
}

function withTopLevelRenumbered(text: string, seed: number): string {
  const defined = namesIn(
    text,
    /^@[-\w.$]+(?= = (?:private|internal))|(?<=^define (?:private|internal) [^@\n]*)@[-\w.$]+|^%[-\w$]+\.[-\w.$]+(?= = type)|^!\d+|(?<=^attributes )#\d+/gm,
  );
  return replacing(text, /[@%!#][-\w.$]+/, (name) => (defined.has(name) ? raised(name, seed) : name));
}

/** All functions move to the place of the last one, so that none comes before a type that it needs. */
export function rebuilt(text: string, seed: number): string {
  const functions = (text.match(definition) ?? []).map((body) => withLocalsRenumbered(body, seed));
  const turn = Math.floor(seed / 2) % Math.max(1, functions.length);
  const turned = [...functions.slice(turn), ...functions.slice(0, turn)];
  const reordered = (seed % 2 === 0 ? turned.reverse() : turned).join("\n");
  let left = functions.length;
  const moved = text.replace(definition, () => (--left === 0 ? reordered : ""));
  return withTopLevelRenumbered(`; build ${seed}\n${moved}`, seed);
}
