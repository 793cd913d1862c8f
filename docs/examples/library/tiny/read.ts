// Reads the text of a Tiny program, which is made of numbers, names and lists in parentheses.

export interface Form {
  readonly line: number;
  /** A number or a name. For a list it is the first word: the `while` of `(while ...)`. */
  readonly word: string;
  /** What follows the first word of a list. */
  readonly rest?: readonly Form[];
}

export function read(source: string): Form[] {
  const tokens = source.split("\n").flatMap((text, index) => {
    const words = text.replace(/;.*/, "").match(/[()]|[^\s()]+/g) ?? [];
    return words.map((word): Form => ({ line: index + 1, word }));
  });
  let position = 0;

  function next(): Form {
    const token = tokens[position++];
    if (!token) throw new SyntaxError("a `)` is missing");
    return token;
  }

  function form(): Form {
    const token = next();
    if (token.word !== "(") return token;
    const { word } = next();
    const rest: Form[] = [];
    while (tokens[position]?.word !== ")") rest.push(form());
    next();
    return { line: token.line, word, rest };
  }

  const forms: Form[] = [];
  while (position < tokens.length) forms.push(form());
  return forms;
}
