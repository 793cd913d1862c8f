Instruction
  = name:($"<LocalDef>")? operation:Operation attachments:Attachments?
    { return operations.instruction(name, operation, attachments, offset(), next()); }

Attachments = ("," @Attachment)+

// What stands in a body besides labels and instructions.
RecordOrDirective = DebugRecord / UseListOrder

Operation = Memory / Branch / Arithmetic / Call / Element / Atomic / Exception / OldOperation

Memory
  = "load" flags:AccessFlags? type:TypeUse "," address:TypedValue atomicity:Atomicity? align:TrailingAlignment?
    { return operations.access(operations.stated(offset(), flags, type, [address]), atomicity, align); }
  / "getelementptr" flags:Flags? source:TypeUse "," operands:TypedValue|1.., OperandComma|
    { return operations.getelementptr(offset(), flags, source, operands); }
  / "store" flags:AccessFlags? value:TypedValue "," address:TypedValue atomicity:Atomicity? align:TrailingAlignment?
    { return operations.access(operations.store(offset(), flags, [value, address]), atomicity, align); }
  / "alloca" flags:(Inalloca? Swifterror?) type:TypeUse count:("," !"align" @TypedValue IdleComma?)? align:("," @Alignment)?
    spaces:(&{ return align !== null; } @("," @AddressSpace)* / ("," @AddressSpace)|0..1|)
    { return operations.alloca(offset(), flags, type, count, align, spaces.at(-1) ?? null); }

// LLVM lets an alloca end in a comma after its count. Before a slip such as `algn 4`, the comma is not the end.
IdleComma = "," !("align" / "addrspace" / "<MetadataName>" / "<Word>" / "<Integer>" / "<IntegerType>" / ",")

// Looking ahead spares a search for a type where the attachments begin.
OperandComma = "," !"<MetadataName>"

AccessFlags = $"atomic" ($"volatile")? / ($"volatile")|1|

Inalloca = @token:$"<TypeAttribute>" &{ return is(token, "inalloca"); }

Swifterror = @token:$"<PlainAttribute>" &{ return is(token, "swifterror"); }

TrailingAlignment = "," first:Alignment rest:(&("," "align") @("," @Alignment)+)? { return types.lastAlignment(first, rest); }

SyncScope = "syncscope" "(" token:$"<String>" ")" { return operations.syncScope(token); } / OldSyncScope

Atomicity = scope:SyncScope? ordering:$"<Ordering>" { return { scope, orderings: [ordering] }; }

Atomic
  = "atomicrmw" flags:UpdateFlags name:$("<AtomicOperation>" / "<Binary>") operands:TypedValue|2, ","|
    atomicity:Atomicity align:TrailingAlignment?
    { return operations.access(operations.atomicrmw(offset(), flags, name, operands), atomicity, align); }
  / "cmpxchg" flags:(Weak? ($"volatile")?) operands:TypedValue|3, ","| scope:SyncScope? orderings:($"<Ordering>")|2|
    align:TrailingAlignment?
    { return operations.access(operations.cmpxchg(offset(), flags, operands), { scope, orderings }, align); }
  / "fence" atomicity:Atomicity { return operations.access(operations.effect(offset(), []), atomicity, null); }

UpdateFlags = flags:(($"volatile")? ($"elementwise")?) { return flags.filter((token) => token !== null); }

Weak = @token:$"<Linkage>" &{ return is(token, "weak"); }

Branch
  = "br" target:Label { return operations.effect(offset(), [target]); }
  / "br" condition:TypedValue "," yes:Label "," no:Label { return operations.effect(offset(), [condition, yes, no]); }
  / "ret" "void" !TypeSuffix { return operations.effect(offset(), []); }
  / ("ret" / "resume") value:TypedValue { return operations.effect(offset(), [value]); }
  / "unreachable" { return operations.effect(offset(), []); }
  / "switch" condition:TypedValue "," otherwise:Label "[" cases:(@TypedValue "," @Label)* "]"
    { return operations.effect(offset(), [condition, otherwise].concat(cases.flat())); }
  / "indirectbr" address:TypedValue "," "[" targets:Label|.., ","| "]"
    { return operations.effect(offset(), [address].concat(targets)); }

Arithmetic
  = "<Binary>" flags:Flags? operands:Pair { return operations.likeOperand(offset(), flags, operands, 0); }
  / ("icmp" / "fcmp") flags:Flags? predicate:Predicate operands:Pair
    { return operations.compare(offset(), flags, predicate, operands); }
  / "phi" flags:Flags? type:TypeUse entries:("[" @Value "," @IncomingLabel "]")|.., ","|
    { return operations.phi(offset(), flags, type, entries); }
  / "<Cast>" flags:Flags? operand:TypedValue "to" type:TypeUse { return operations.stated(offset(), flags, type, [operand]); }
  / "select" flags:Flags? operands:TypedValue|3, ","| { return operations.likeOperand(offset(), flags, operands, 1); }
  / "fneg" flags:Flags? operand:TypedValue { return operations.likeOperand(offset(), flags, [operand], 0); }
  / "freeze" operand:TypedValue { return operations.likeOperand(offset(), null, [operand], 0); }
  / "va_arg" list:TypedValue "," type:TypeUse { return operations.stated(offset(), null, type, [list]); }

Pair = left:TypedValue "," right:Value { return operations.pair(left, right); }

IncomingLabel = token:$"<Local>" { return values.label(token, token); }

Element
  = "extractvalue" operand:TypedValue indices:Indices { return operations.member(offset(), [operand], indices); }
  / "insertvalue" operands:TypedValue|2, ","| indices:Indices { return operations.member(offset(), operands, indices); }
  / "extractelement" operands:TypedValue|2, ","| { return operations.extractelement(offset(), operands); }
  / "insertelement" operands:TypedValue|3, ","| { return operations.likeOperand(offset(), null, operands, 0); }
  / "shufflevector" operands:TypedValue|3, ","| { return operations.shufflevector(offset(), operands); }

Call
  = tail:($"<Tail>")? opcode:$"call" flags:Flags? site:CallSite { return operations.call(opcode, tail, flags, site, null); }
  / "invoke" site:CallSite "to" normal:Label "unwind" unwind:Label
    { return operations.call(offset(), null, null, site, [normal, unwind]); }
  / "callbr" site:CallSite "to" fallthrough:Label "[" indirect:Label|.., ","| "]"
    { return operations.call(offset(), null, null, site, [fallthrough].concat(indirect)); }

CallSite
  = convention:Convention? returnAttributes:Attributes? addressSpace:AddressSpace? statedType:CalleeType callee:Value
    "(" args:Argument|.., ","| ellipsis:(&{ return args.length === 0; } @$"..." / &{ return args.length > 0; } "," @$"...")? ")"
    attributes:FunctionAttributes? bundles:("[" @Bundle|1.., ","| "]")?
    { return { convention, returnAttributes, addressSpace, statedType, callee, args, ellipsis, attributes, bundles }; }

Argument
  = value:MetadataValue { return { value, attributes: null }; }
  / type:Type attributes:Attributes? value:Value
    { return { value: values.typed(type, value, offset()), attributes }; }

Bundle = tag:$"<String>" "(" inputs:(MetadataValue / TypedValue)|.., ","| ")" { return operations.bundle(tag, inputs, next()); }

Exception
  = "landingpad" type:TypeUse OldPersonality? cleanup:($"cleanup")? clauses:($("catch" / "filter") TypedValue)*
    { return operations.landingpad(offset(), type, cleanup, clauses); }
  / ("catchpad" / "cleanuppad") "within" parent:Pad "[" args:(MetadataValue / TypedValue)|.., ","| "]"
    { return operations.funclet(offset(), [parent].concat(args), null); }
  / "catchswitch" "within" parent:Pad "[" handlers:Label|1.., ","| "]" unwind:Unwind
    { return operations.funclet(offset(), [parent].concat(handlers), unwind); }
  / "cleanupret" "from" pad:Pad unwind:Unwind { return operations.funclet(offset(), [pad], unwind); }
  / "catchret" "from" pad:Pad "to" target:Label { return operations.effect(offset(), [pad, target]); }

Pad = value:Value { return values.token(value); }

Unwind = "unwind" "to" "caller" { return null; } / $"unwind" Label

UseListOrder
  = "uselistorder" value:TypedValue "," indices:UseIndices
    { return entities.useListOrder(value, undefined, indices, offset(), next()); }

UseIndices = "{" @Unsigned|.., ","| "}"
