import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import peggy from "peggy";
import { kindOf, Token } from "../src/syntax/vocabulary.js";

const grammarFolder = new URL("../src/syntax/grammar/", import.meta.url);

function kindOfLiteral(text: string): number {
  const family = /^<(\w+)>$/.exec(text)?.[1];
  if (family !== undefined) {
    if (!(family in Token)) throw new Error(`no kind of token is called ${text}`);
    return Token[family as keyof typeof Token];
  }
  const kind = kindOf(text);
  if (kind < Token.FirstLiteral) throw new Error(`"${text}" belongs to the family <${Token[kind]}>`);
  return kind;
}

/** Rewrites each literal of the grammar to the one character that stands for its kind of token. */
const tokenLiterals: peggy.Plugin = {
  use({ passes }) {
    const rewrite = peggy.compiler.visitor.build({
      literal(node) {
        if (node.value !== "") node.value = String.fromCharCode(kindOfLiteral(node.value));
      },
    });
    // Merged classes are tested with a regular expression on a string, which the input is not.
    const kept = passes.transform.filter((pass) => pass.name !== "mergeCharacterClasses");
    passes.transform = [(grammar) => rewrite(grammar), ...kept];
  },
};

/**
 * A second copy of the parser reads all that is well-formed. It notes no expectations and reads the array of kinds
 * itself, which leaves V8 about half as much code to run and to optimize.
 */
const streamlining: readonly (readonly [RegExp, string])[] = [
  [/^ *if \(peg\$silentFails === 0\) \{ peg\$fail\(peg\$e\d+\); \}\n/gm, ""],
  [/^ *peg\$silentFails(\+\+|--);\n/gm, ""],
  [/^ *const peg\$e\d+ = .*\n/gm, ""],
  [/input\.charCodeAt\(peg\$currPos\)/g, "kinds[peg$$currPos]"],
  [/input\.substring\((s\d+), peg\$currPos\)/g, "$1"],
  [/(s\d+) = peg\$c\d+;/g, "$1 = 0;"],
  // V8 checks each use of a captured `let` for use before its definition.
  [/^ {2}let (?=peg\$|kinds)/gm, "  var "],
];

function streamline(code: string): string {
  return streamlining.reduce((text, [pattern, replacement]) => {
    const changed = text.replace(pattern, replacement);
    if (changed === text) throw new Error(`Peggy's output no longer has ${pattern}`);
    return changed;
  }, code);
}

const declarations = `export declare function parse(input: ""): unknown;\n`;

export function generateParser(outputFolder: URL): void {
  const topics = readdirSync(grammarFolder).filter((name) => name !== "index.peggy");
  const sources = ["index.peggy", ...topics.sort()].map((source) => ({
    source,
    text: readFileSync(new URL(source, grammarFolder), "utf8"),
  }));
  try {
    const code = peggy.generate(sources, {
      output: "source",
      format: "es",
      allowedStartRules: ["Machine", "Entity", "Instruction", "Aside"],
      plugins: [tokenLiterals],
    });
    for (const [name, text] of Object.entries({ parser: streamline(code), "explaining-parser": code })) {
      writeFileSync(new URL(`${name}.js`, outputFolder), text);
      writeFileSync(new URL(`${name}.d.ts`, outputFolder), declarations);
    }
  } catch (error) {
    const explained = error instanceof peggy.GrammarError || error instanceof peggy.parser.SyntaxError;
    throw explained ? new Error(error.format(sources)) : error;
  }
}
