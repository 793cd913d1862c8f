// Recognizes the source of a preprocessor by the text at its syntax errors, so a file that LLVM reads is never taken for one.
import { isLineEnd } from "./own-lines.js";
import { remembering } from "./remember.js";
import { sliceText, type Span } from "./span.js";

export interface Template {
  readonly description: string;
  /** What turns it into IR, as an order. */
  readonly expansion: string;
  /** Text that only such a template has. */
  readonly sign: Span;
}

interface Language extends Omit<Template, "sign"> {
  /** Each has the flag `g`, and is tried on one line. */
  readonly signs: readonly RegExp[];
  /** A sign that may be a slip when it stands alone. */
  readonly weakSign?: RegExp;
}

/** A name that is no type, since `{{i32}}` is a struct inside a struct. */
const variable = String.raw`(?!(?:[iuf]\d+|int|ptr|half|b?float|double|\w*fp\d+)\b)[A-Za-z_]\w*`;
/** `{}`, `{0}`, `{name}`, `{self.size:d}` */
const field = String.raw`\{(?:\w[\w.]*(?:[:!][^{}\s]*)?)?\}`;

const languages = remembering((): readonly Language[] => [
  {
    description: "a template for m4",
    expansion: "run `m4` on it",
    signs: [/\b\w+\(\s*`/g, /^\s*(?:m4_)?(?:dnl\b|(?:divert|changequote|changecom|ifelse|ifdef)\()/g],
    weakSign: /^[A-Za-z_]\w*\([\w\s,]*\)\s*$/g,
  },
  {
    description: "a program in C or C++",
    expansion: "compile it with `clang -S -emit-llvm`",
    signs: [/^\s*#\s*include\s*<(?:c?std(?:io|lib)(?:\.h)?|string\.h|iostream)>/g, /^int main\s*\(/g],
  },
  {
    description: "a template for the C preprocessor",
    expansion: "run `cpp -P` on it",
    signs: [
      /^\s*#\s*(?:include\s*["<]|(?:define|undef|ifn?def)\s+[A-Z_][A-Z_\d]*\b)/g,
      /^\s*#(?:define|undef|ifn?def|if|endif|pragma)\b/g,
    ],
  },
  {
    description: "a template for Jinja or a similar engine",
    expansion: "render it",
    signs: [
      /\{%[-+]?\s*(?:(?:end)?(?:for|if|macro|block|raw)|set|include|import|from|extends|else|elif)\b[^%]*%\}/g,
      new RegExp(String.raw`[%@]?\w*\{\{[-#]?\s*\.?${variable}[^{}]*\}\}`, "g"),
      /<%[=-]? .*?%>/g,
    ],
  },
  {
    description: "a template with format placeholders",
    expansion: "fill them in",
    signs: [
      // Only where no struct can stand: as part of a name, as a number, or alone on a line.
      new RegExp(String.raw`(?:[%@$#][\w.]*|\bi)${field}|\b(?:i\d+|float|double) ${field}|[[<]${field} x\b`, "g"),
      new RegExp(String.raw`^\s*${field}:?\s*$`, "g"),
    ],
  },
]);

/** How far from an error a sign is looked for. A line may be as long as the file. */
const reach = 200;

function lineAround(source: Uint8Array, offset: number): Span {
  let [start, end] = [offset, offset];
  while (start > 0 && offset - start < reach && !isLineEnd(source[start - 1])) start--;
  while (end < source.length && end - offset < reach && !isLineEnd(source[end])) end++;
  return { start, end };
}

/** A match that holds or touches the start of an error. */
function signAt(source: Uint8Array, error: Span, patterns: readonly RegExp[]): Span | undefined {
  const line = lineAround(source, error.start);
  const text = sliceText(source, line);
  for (const { 0: match, index } of patterns.flatMap((pattern) => [...text.matchAll(pattern)])) {
    const start = line.start + index + match.length - match.trimStart().length;
    const end = start + match.trim().length;
    if (start <= error.end && error.start <= end) return { start, end };
  }
  return undefined;
}

/** The first errors tell, and a file that is no template may have very many. */
const maxErrorsRead = 200;

export function recognizeTemplate(source: Uint8Array, syntaxErrors: readonly Span[]): Template | undefined {
  const errors = syntaxErrors.slice(0, maxErrorsRead);
  for (const error of errors) {
    for (const { description, expansion, signs } of languages()) {
      const sign = signAt(source, error, signs);
      if (sign) return { description, expansion, sign };
    }
  }
  for (const { description, expansion, weakSign } of languages()) {
    const [sign, another] = errors.flatMap((error) => (weakSign && signAt(source, error, [weakSign])) ?? []);
    if (sign && another) return { description, expansion, sign };
  }
  return undefined;
}
