// Attributes of a parameter, an argument or a result.
Attributes = !NoAttribute @(!NoAttribute @Attribute)+

FunctionAttributes = (GroupUse / !NoAttribute @Attribute)+

// What most often follows attributes, which spares trying every kind of them.
NoAttribute = "<Local>" / "<LocalDef>" / "," / ")" / "ptr" / "void" / "<IntegerType>" / "<Integer>"

GroupAttribute
  = ("align" / "alignstack") "=" bytes:UnsignedArgument { return attributes.keyword(offset(), next(), [bytes]); }
  / GroupUse
  / !("align" / "alignstack") @Attribute

GroupUse = token:$"<GroupId>" { return attributes.group(token); }

Attribute
  = "<PlainAttribute>" { return attributes.keyword(offset(), next()); }
  / "align" bytes:(UnsignedArgument / "(" @UnsignedArgument ")") { return attributes.keyword(offset(), next(), [bytes]); }
  / ("<SizeAttribute>" / "alignstack") "(" bytes:UnsignedArgument ")" { return attributes.keyword(offset(), next(), [bytes]); }
  / key:$"<String>" value:("=" @$"<String>")? { return attributes.string(key, value); }
  / "<TypeAttribute>" "(" type:Type ")" { return attributes.keyword(offset(), next(), [], type); }
  / ("captures" / "memory") "(" args:WordArgument|1.., ","| ")" { return attributes.keyword(offset(), next(), args); }
  / "range" "(" type:Type args:SignedArgument|2, ","| ")" { return attributes.keyword(offset(), next(), args, type); }
  / "initializes" "(" pairs:("(" @SignedArgument|2, ","| ")")|1.., ","| ")"
    { return attributes.keyword(offset(), next(), pairs.flat()); }
  / "<CountAttribute>" "(" args:UnsignedArgument|1..2, ","| ")" { return attributes.keyword(offset(), next(), args); }
  / "uwtable" args:("(" @WordArgument|1| ")")? { return attributes.keyword(offset(), next(), args ?? []); }
  / "nofpclass" "(" args:(UnsignedArgument|1| / WordArgument+) ")" { return attributes.keyword(offset(), next(), args); }
  / "allockind" "(" value:$"<String>" ")" { return attributes.withText(value, offset(), next()); }
  / "dead_on_return" args:("(" @UnsignedArgument|1| ")")? { return attributes.keyword(offset(), next(), args ?? []); }
  / "denormal_fpenv" "(" args:DenormalModes ")" { return attributes.keyword(offset(), next(), args); }
  / OldAttribute

DenormalModes
  = LabelledModes|1|
  / first:Modes second:("," @LabelledModes?)? { return second ? [first, second] : [first]; }

LabelledModes = &WordLabel @Modes

Modes = label:WordLabel? result:AnyWord operand:("|" @AnyWord)? { return attributes.wordPair(label, result, operand); }

UnsignedArgument = token:$"<Integer>" { return attributes.integer(token); }

SignedArgument = token:$("<Integer>" / "<SignedInteger>") { return attributes.integer(token); }

WordArgument = label:WordLabel? token:AnyWord { return attributes.word(label, token); }

Convention
  = "<Convention>" { return attributes.convention(null, offset(), next()); }
  / "cc" number:$"<Integer>" { return attributes.convention(number, offset(), next()); }
  / "riscv_vls_cc" length:("(" @$"<Integer>" ")")? { return attributes.convention(length, offset(), next()); }
