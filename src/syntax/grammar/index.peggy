// The grammar of all versions from LLVM 14 on, with older forms in old.peggy.
// It takes whatever has the shape of IR, and leaves all judging to the rules.
//
// It reads tokens, not characters (see ../tokens.ts). A literal stands for one kind of token, `"<Integer>"` for a
// class or family from ../vocabulary.ts, and `$"x"` gives the token. Alternatives stand in order of frequency.
// scripts/parser/generate.ts joins the files of this folder, this one first.

{
  let kinds, types, values, attributes, metadata, operations, globals, entities, old;

  /** The token after the current match. */
  function next() {
    return peg$currPos;
  }

  function is(token, word) {
    return input.keyword(token) === word;
  }

  const startRules = { entity: peg$parseEntity, instruction: peg$parseInstruction, recordOrDirective: peg$parseRecordOrDirective };
}

// Peggy sets up several hundred closures for each call of parse(). It is therefore called once, and this rule hands out
// a machine that runs a start rule at any token. These few lines are all that touches Peggy's own variables.
Machine = "" {
  return {
    attach(tokens, builders) {
      input = tokens;
      ({ types, values, attributes, metadata, operations, globals, entities, old } = builders);
    },
    parse(rule, first) {
      peg$currPos = first;
      kinds = input.kinds;
      const result = rule();
      return result === peg$FAILED ? undefined : result;
    },
    explain(rule, first) {
      peg$currPos = peg$maxFailPos = first;
      peg$maxFailExpected = [];
      rule();
      return { token: peg$maxFailPos, expected: peg$maxFailExpected };
    },
    next,
    startRules,
  };
}

// Where LLVM has a closed set of words that the rules know better, any word will do.
AnyWord "a word" = @token:$. &{ return input.isWord(token); }

// `name:`, also with a space before the colon.
WordLabel = $"<Label>" / @AnyWord ":"

Unsigned = token:$"<Integer>" { return types.literal(token); }

Signed = token:$("<Integer>" / "<SignedInteger>") { return types.literal(token); }
