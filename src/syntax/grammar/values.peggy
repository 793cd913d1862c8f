TypedValue = type:Type value:Value { return values.typed(type, value, offset()); }

Value
  = token:$"<Local>" { return values.local(token); }
  / token:$("<Integer>" / "<SignedInteger>") { return values.integer(token); }
  / Global
  / token:$("null" / "<ConstantWord>") { return values.keyword(token); }
  / token:$"<Boolean>" { return values.boolean(token); }
  / token:$"<Float>" { return values.float(token); }
  / "c" token:$"<String>" { return values.string(token); }
  / Aggregate
  / ConstantExpression
  / SpecialConstant
  / InlineAsm

Global = token:$"<Global>" { return values.global(token); }

Label = "label" token:$"<Local>" { return values.label(token, offset()); }

MetadataValue = "metadata" operand:Metadata { return values.metadata(old.unwrapLocal(operand), offset(), next()); }

Aggregate
  = "[" elements:TypedValue|.., ","| "]" { return values.compound("array", elements, offset(), next()); }
  / "{" elements:TypedValue|.., ","| "}" { return values.compound("struct", elements, offset(), next()); }
  / "<" "{" elements:TypedValue|.., ","| "}" ">" { return values.compound("packed-struct", elements, offset(), next()); }
  / "<" elements:TypedValue|.., ","| ">" { return values.compound("vector", elements, offset(), next()); }

SpecialConstant
  = "splat" "(" element:TypedValue ")" { return values.compound("splat", [element], offset(), next()); }
  / "blockaddress" "(" target:Global "," block:$"<Local>" ")" { return values.blockAddress(target, block, offset(), next()); }
  / "dso_local_equivalent" target:Global { return values.compound("dso_local_equivalent", [target], offset(), next()); }
  / "no_cfi" target:Global { return values.compound("no_cfi", [target], offset(), next()); }
  / "ptrauth" "(" elements:TypedValue|2..5, ","| ")" { return values.compound("ptrauth", elements, offset(), next()); }

InlineAsm
  = "asm" flags:(($"sideeffect")? ($"alignstack")? ($"inteldialect")? ($"unwind")?)
    template:$"<String>" "," constraints:$"<String>"
    { return values.asm(flags, template, constraints, offset()); }

ConstantExpression = operation:ConstantOperation { return values.expression(operation, offset(), next()); }

ConstantOperation
  = "getelementptr" flags:Flags? range:InRange? "(" source:TypeUse operands:("," @TypedValue)+
    marked:("," @$"inrange" @TypedValue|1.., ","|)? ")"
    { return operations.constantGetelementptr(offset(), flags, range, source, operands, marked); }
  / "<Cast>" "(" operand:TypedValue "to" type:TypeUse ")" { return operations.stated(offset(), null, type, [operand]); }
  / "<Binary>" flags:Flags? "(" operands:TypedValue|2, ","| ")" { return operations.likeOperand(offset(), flags, operands, 0); }
  / ("icmp" / "fcmp") predicate:Predicate "(" operands:TypedValue|2, ","| ")"
    { return operations.compare(offset(), null, predicate, operands); }
  / "fneg" "(" operand:TypedValue ")" { return operations.likeOperand(offset(), null, [operand], 0); }
  / "select" "(" operands:TypedValue|3, ","| ")" { return operations.likeOperand(offset(), null, operands, 1); }
  / "extractelement" "(" operands:TypedValue|2, ","| ")" { return operations.extractelement(offset(), operands); }
  / "insertelement" "(" operands:TypedValue|3, ","| ")" { return operations.likeOperand(offset(), null, operands, 0); }
  / "shufflevector" "(" operands:TypedValue|3, ","| ")" { return operations.shufflevector(offset(), operands); }
  / "extractvalue" "(" operand:TypedValue indices:Indices ")" { return operations.member(offset(), [operand], indices); }
  / "insertvalue" "(" operands:TypedValue|2, ","| indices:Indices ")" { return operations.member(offset(), operands, indices); }
  / OldConstantOperation

InRange = "inrange" "(" bounds:Signed|2, ","| ")" { return operations.inRange(bounds, offset(), next()); }

Flags = &"<Flag>" @($"<Flag>")+

Predicate = $("<Predicate>" / "<Boolean>")

Indices = ("," @Unsigned)+
