import fc from "fast-check";
import { expect, test } from "vitest";
import { llvmVersions } from "../../llvm/version.js";
import { ParseState } from "../parse-state.js";

const piece = fc.constantFrom(
  ...["load", "ptr", "define", "i32", "i7", "x", "nuw", "samesign", "loads", "A", "_", ".", "-", "$", ":"],
  ...["0", "12", "999999999", "1000000000", "0x", "e", "%", "!", "@", " ", "\n"],
);

const tokensOf = ({ tokens }) =>
  Array.from({ length: tokens.length }, (_, at) => [tokens.kind(at), tokens.span(at), tokens.values[at]]);

test("the loop for usual tokens agrees with the reader of all tokens", () => {
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 12 }), fc.constantFrom(...llvmVersions), (pieces, version) => {
      const source = Buffer.from(pieces.join(""));
      const [quick, thorough] = [new ParseState(source, version), new ParseState(source, version)];
      quick.lexer.read(0, source.length, false);
      for (let at = 0; at < source.length;) {
        if (/\s/.test(String.fromCharCode(source[at]))) at++;
        // The reader leaves punctuation to the lexer.
        else if (source[at] === ":".charCodeAt(0)) return fc.pre(false);
        else at = thorough.lexer.reader.read(at);
      }
      expect(tokensOf(quick)).toEqual(tokensOf(thorough));
      expect(quick.lexer.reader.foreignWords).toEqual(thorough.lexer.reader.foreignWords);
    }),
    { seed: 6, numRuns: 3000 },
  );
});
