// Forms from before LLVM 14. Each is read as what it meant, and noted in `Region.oldForms`.
//
// They are tried only where today's form has failed, so they cost a valid file nothing. A rule starts with a lookahead
// so that its first token is never named among those that a syntax error expected.

// Drops what the builders noted while today's form was tried.
Again = &{ return old.again(next()); }

// A pointer that also says what it points to: `i32* %p`.
OldPointer = type:Type pointee:Pointee value:Value { return old.pointer(values.typed(type, value, offset()), pointee); }

Pointee = &{ return old.pointeeBefore(next()); } { return old.pointeeBefore(next()); }

OldOperation
  = "load" Again flags:AccessFlags? address:OldPointer atomicity:Atomicity? align:TrailingAlignment?
    { return operations.access(old.load(offset(), flags, address), atomicity, align); }
  / "getelementptr" Again flags:Flags? base:OldPointer indices:(OperandComma @TypedValue)*
    { return old.getelementptr(offset(), flags, base, indices); }
  / "cmpxchg" Again flags:($"volatile")|0..1| address:OldPointer "," operands:TypedValue|2, ","| scope:SyncScope?
    ordering:$"<Ordering>" !"<Ordering>"
    { return old.cmpxchg(offset(), flags, address, operands, scope, ordering); }
  / &("volatile" "load") flag:$"volatile" "load" address:OldPointer align:TrailingAlignment?
    { return operations.access(old.load(old.volatile(flag), [flag], address), null, align); }
  / &("volatile" "store") flag:$"volatile" "store" operands:TypedValue|2, ","| align:TrailingAlignment?
    { return operations.access(operations.store(old.volatile(flag), [flag], operands), null, align); }

OldConstantOperation
  = "getelementptr" Again flags:Flags? "(" base:OldPointer indices:("," @TypedValue)* ")"
    { return old.getelementptr(offset(), flags, base, indices); }

// `i32 (i8*, ...)*` can be old or new, which only the whole body shows: see ../old/old-readings.ts.
CalleeType = type:Type { return old.calleeType(type, offset(), next()); }

OldPersonality = &"personality" "personality" TypedValue { return old.personality(offset(), next()); }

OldSyncScope = &"<Word>" token:$"<Word>" &{ return old.isWord(token, "singlethread"); } { return old.singleThread(token); }

OldAttribute
  = &"<TypeAttribute>" token:$"<TypeAttribute>" !"(" &{ return old.describedPointee(token); }
    { return attributes.keyword(token, next(), [], old.attributeType(token)); }

OldMetadata = OldMetadataType @(Node / MetadataString)

OldMetadataType = &("metadata" ("!" / "<MetadataId>")) "metadata" { return old.metadataType(offset()); }

OldComdatName = &"<Comdat>" token:$"<Comdat>" { return old.comdatName(token); }

// `unnamed_addr` once came after the address space.
OldUnnamedAddr = &"<UnnamedAddr>" @$"<UnnamedAddr>"

OldEntity
  = global:(OldAlias / OldUnnamedVariable) { return { entity: "global", global }; }
  / &"<Word>" token:$"<Word>" &{ return old.isWord(token, "deplibs"); } "=" "[" "<String>"|.., ","| "]"
    { return old.libraries(token, next()); }

OldAlias
  = prefix:GlobalPrefix keyword:$"alias" Again linkage:(&"<Linkage>" @$"<Linkage>")? aliasee:(OldPointer / OldAliasee)
    { return old.alias(prefix, keyword, linkage, aliasee, next()); }

OldAliasee
  = value:SelfTypedAliasee &{ return old.resultPointee(value, next()); }
    { return old.pointer(value, old.resultPointee(value, next())); }

OldUnnamedVariable
  = &(Qualifiers ("global" / "constant")) prefix:(qualifiers:Qualifiers { return old.unnamedPrefix(qualifiers, offset()); })
    keyword:$("global" / "constant") type:TypeUse initializer:(&{ return globals.isExternal(prefix); } { return null; } / Value)
    properties:("," @Property)*
    { return globals.variable(prefix, null, null, keyword, type, initializer, properties, null, next()); }
