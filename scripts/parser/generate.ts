import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import peggy from "peggy";
import { kindOf, Token } from "../../src/syntax/lex/vocabulary.js";
import { firstKindsOfRules, type FirstKinds } from "./first-kinds.js";
import { streamline } from "./streamline.js";

const grammarFolder = new URL("../../src/syntax/grammar/", import.meta.url);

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

const declarations = `export declare function parse(input: ""): unknown;\n`;

export function generateParser(outputFolder: URL): void {
  const topics = readdirSync(grammarFolder).filter((name) => name !== "index.peggy");
  const sources = ["index.peggy", ...topics.sort()].map((source) => ({
    source,
    text: readFileSync(new URL(source, grammarFolder), "utf8"),
  }));
  let firstKinds: FirstKinds = new Map();
  const noteFirstKinds: peggy.Plugin = {
    use: ({ passes }) => passes.transform.push((grammar) => void (firstKinds = firstKindsOfRules(grammar))),
  };
  try {
    const code = peggy.generate(sources, {
      output: "source",
      format: "es",
      allowedStartRules: ["Machine", "Entity", "Instruction", "RecordOrDirective"],
      plugins: [tokenLiterals, noteFirstKinds],
    });
    for (const [name, text] of Object.entries({ parser: streamline(code, firstKinds), "explaining-parser": code })) {
      writeFileSync(new URL(`${name}.js`, outputFolder), text);
      writeFileSync(new URL(`${name}.d.ts`, outputFolder), declarations);
    }
  } catch (error) {
    const explained = error instanceof peggy.GrammarError || error instanceof peggy.parser.SyntaxError;
    throw explained ? new Error(error.format(sources)) : error;
  }
}
