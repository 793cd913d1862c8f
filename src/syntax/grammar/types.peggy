Type
  = "ptr" !("addrspace" / "(") { return types.ptr; }
  / token:$"<IntegerType>" !("*" / "(" / "addrspace") { return types.integer(token); }
  / base:OpaquePointer suffixes:(&"(" @TypeSuffix*)? { return types.suffixed(base, suffixes ?? [], offset()); }
  / base:BaseType suffixes:TypeSuffix* { return types.suffixed(base, suffixes, offset()); }

TypeUse = type:Type { return types.use(type, offset(), next()); }

OpaquePointer = "ptr" space:AddressSpace? { return types.opaquePointer(space); }

BaseType
  = token:$("void" / "<TypeWord>" / "label" / "metadata") { return types.word(token); }
  / token:$"<Local>" { return types.named(token); }
  / token:$"<IntegerType>" { return types.integer(token); }
  / "[" length:$"<Integer>" "x" element:Type "]" { return types.array(length, element, offset(), next()); }
  / "{" members:Type|.., ","| "}" { return types.struct(members, false, offset(), next()); }
  / "<" "{" members:Type|.., ","| "}" ">" { return types.struct(members, true, offset(), next()); }
  / "<" scalable:("vscale" "x")? length:$"<Integer>" "x" element:Type ">"
    { return types.vector(scalable !== null, length, element, offset(), next()); }
  / "target" "(" name:$"<String>" parameters:("," @Type)* integers:("," @Unsigned)* ")"
    { return types.target(name, parameters, integers, offset(), next()); }

TypeSuffix
  = addressSpace:AddressSpace? "*" { return { addressSpace, next: next() }; }
  / "(" "..." ")" { return { parameters: [], variadic: true, next: next() }; }
  / "(" ")" { return { parameters: [], variadic: false, next: next() }; }
  / "(" parameters:Type|1.., ","| variadic:("," "...")? ")"
    { return { parameters, variadic: variadic !== null, next: next() }; }

AddressSpace
  = "addrspace" "(" token:$"<Integer>" ")" { return types.numberedSpace(token, offset(), next()); }
  / "addrspace" "(" token:$"<String>" ")" { return types.symbolicSpace(token, offset(), next()); }

Alignment = "align" token:$"<Integer>" { return types.alignment(token); }
