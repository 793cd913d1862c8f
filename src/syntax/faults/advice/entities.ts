// Advice on globals, types, declarations and the headers of definitions.
import { kindSet, Token } from "../../lex/vocabulary.js";
import { startsOperation } from "../misplaced.js";
import type { Slip, SlipAdvice } from "./slip.js";

const isQualifier = kindSet([Token.Linkage, Token.Preemption, Token.Visibility, Token.UnnamedAddr]);
const isName = kindSet([Token.Global, Token.Local, Token.MetadataId, Token.MetadataName, Token.Comdat]);
const mostTokensBeforeName = 16;

function adviseOnFunction(slip: Slip): SlipAdvice | undefined {
  const { opening } = slip;
  const found = slip.text();
  if (opening === "declare" && found === "{")
    return slip.replacing("a function with a body starts with `define`", "define", slip.first);
  if (opening === "declare" && slip.kind() === Token.MetadataName) {
    return `a declaration has its attachments before the return type: \`declare ${found} ${slip.kind(1) === Token.MetadataId ? slip.text(1) : "..."} ...\``;
  }
  if (opening === "define" && slip.stopsShort && slip.expects("{") && !slip.expects(Token.IntegerType)) {
    return "start the body with `{`, or write `declare` for a function that is defined elsewhere";
  }
  if (slip.expects(Token.Global) && (isQualifier[slip.kind()] || slip.kind() === Token.Convention)) {
    const help = `\`${found}\` comes before the return type`;
    return slip.first === -2 ? slip.rearranging(help, -1, 0, [0, " ", -1]) : help;
  }
  return slip.kind(-1) === Token.Global && (found === "{" || slip.stopsShort)
    ? slip.appending("write `()` for a function without parameters", "()", -1)
    : undefined;
}

function adviseOnGlobal(slip: Slip): SlipAdvice | undefined {
  const [before, found] = [slip.text(-1), slip.text()];
  if (found === "type")
    return slip.prefixing(
      `the name of a type starts with \`%\`: write \`%${slip.opening.slice(1)}\``,
      "%",
      slip.first,
      1,
    );
  if (startsOperation[slip.kind()] && slip.expects("global")) {
    return "an instruction stands inside a function, and its result has a `%` name";
  }
  if (before === "global" || before === "constant") {
    if (isQualifier[slip.kind()])
      return slip.replacing(`\`${found}\` comes before \`${before}\``, `${found} ${before}`, -1, 0);
    if (found === "global" || found === "constant")
      return slip.replacing("write either `global` or `constant`", "", -1);
  }
  if (slip.stopsShort && slip.expects(Token.ConstantWord) && !slip.hasBefore(",")) {
    return slip.appending(
      "give it an initial value, such as `zeroinitializer`, or write `external` after the `=` if it is defined elsewhere",
      " zeroinitializer",
      -1,
    );
  }
  const isExternal = /^extern(?:al|_weak)$/.test(slip.text(slip.first + 1));
  const isArrayOfC = found === "[" && slip.isAttached();
  return isExternal && !isArrayOfC && slip.expects(",") && !slip.hasBefore(",")
    ? slip.replacing("an `external` global has no initializer", "", slip.first + 1)
    : undefined;
}

/** Whether a line is the header of a function from its second word on. */
function lacksKeyword(slip: Slip): boolean {
  if (slip.kind() === Token.Word) return false;
  for (let offset = 0; offset < mostTokensBeforeName && !slip.endsLine(offset); offset++) {
    if (slip.kind(offset) === Token.Global) return slip.text(offset + 1) === "(";
  }
  return false;
}

export function adviseOnEntity(slip: Slip): SlipAdvice | undefined {
  const found = slip.text();
  if (slip.opening === "declare" || slip.opening === "define") return adviseOnFunction(slip);
  if (slip.kind(slip.first) === Token.GlobalDef) return adviseOnGlobal(slip);
  if (slip.expects("type")) {
    const isGlobal = found === "global" || found === "constant" || isQualifier[slip.kind()] === 1;
    if (isGlobal)
      return slip.prefixing(`the name of a global starts with \`@\`: write \`@${slip.text(-1).slice(1)}\``, "@", -1, 1);
    return found === "{" ? slip.prefixing("write `type` before the `{`", "type ") : undefined;
  }
  if (!slip.expects("define")) return undefined;
  if (lacksKeyword(slip)) return "a function starts with `define`, or with `declare` if it has no body";
  if (found === "}") return "no `{` is open here";
  if (found === "`" && slip.text(1) === "`") return "remove the Markdown fence around the IR";
  if (isName[slip.kind()] && !slip.endsLine() && !slip.isAttached(1))
    return slip.appending(`write \`=\` after \`${found}\``, " =", 0);
  const next = slip.afterBareDefinition();
  if (next === undefined) return undefined;
  const isNode = slip.text(next).startsWith("!") || slip.text(next) === "distinct";
  const sigil = isNode ? "!" : slip.text(next) === "type" || startsOperation[slip.kind(next)] ? "%" : "@";
  return slip.prefixing(`a name starts with \`${sigil}\`: write \`${sigil}${slip.bareName}\``, sigil);
}
