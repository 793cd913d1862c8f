// Markdown as elements. marked only reads it: its HTML is never used, and HTML in the text stays text.
import { Lexer, type MarkedToken, type Token, type Tokens } from "marked";
import { highlighted } from "../editor/language.js";
import { element, type Child } from "./dom.js";

/** Makes the element for a link within the docs, or gives undefined to leave the link's text. */
export type Linker = (target: string, text: Child[]) => Child;

function table({ header, rows }: Tokens.Table, all: (tokens: Token[]) => Child[]): HTMLElement {
  const row = (tag: "th" | "td", cells: Tokens.TableCell[]): HTMLElement =>
    element("tr", {}, ...cells.map(({ tokens }) => element(tag, {}, ...all(tokens))));
  return element("table", {}, row("th", header), ...rows.map((cells) => row("td", cells)));
}

export function renderMarkdown(markdown: string, linker?: Linker): Child[] {
  const all = (tokens: Token[]): Child[] => (tokens as MarkedToken[]).flatMap(one);
  const one = (token: MarkedToken): Child | Child[] => {
    switch (token.type) {
      case "heading":
        return element(token.depth === 1 ? "h2" : "h3", {}, ...all(token.tokens));
      case "paragraph":
        return element("p", {}, ...all(token.tokens));
      case "strong":
      case "em":
      case "blockquote":
        return element(token.type, {}, ...all(token.tokens));
      case "br":
      case "hr":
        return element(token.type);
      case "list":
        return element(
          token.ordered ? "ol" : "ul",
          {},
          ...token.items.map((item) => element("li", {}, ...all(item.tokens))),
        );
      case "table":
        return table(token, all);
      case "code":
        return element("pre", {}, element("code", {}, token.lang === "llvm" ? highlighted(token.text) : token.text));
      case "codespan":
        return element("code", {}, token.text);
      case "link":
        if (!token.href.startsWith("https://llvm.org/"))
          return linker?.(token.href, all(token.tokens)) ?? all(token.tokens);
        return element("a", { href: token.href, target: "_blank", rel: "noreferrer" }, ...all(token.tokens));
      case "text":
        return token.tokens ? all(token.tokens) : token.text;
      case "escape":
        return token.text;
      case "space":
        return undefined;
      default:
        return token.raw;
    }
  };
  return all(Lexer.lex(markdown));
}
