Entity
  = name:$"<MetadataIdDef>" distinct:($"distinct")? OldMetadataType? node:NodeInPlace { return entities.node(name, distinct, node); }
  / global:Definition { return { entity: "definition", global }; }
  / global:(Declaration / NamedGlobal) { return { entity: "global", global }; }
  / name:$"<ComdatDef>" "comdat" selection:$"<ComdatSelection>" { return entities.comdat(name, selection); }
  / name:$"<LocalDef>" "type" body:TypeBody { return { entity: "type", name, body }; }
  / "attributes" id:$"<GroupId>" "=" "{" written:GroupAttribute* "}" { return entities.group(id, written, offset(), next()); }
  / name:$"<MetadataNameDef>" "!" "{" operands:Node|.., ","| "}" { return entities.namedMetadata(name, operands, next()); }
  / Directive
  / order:(UseListOrder / BlockUseListOrder) { return { entity: "use-list-order", order }; }
  / id:$"<SummaryIdDef>" item:SummaryItem { return entities.summary(id, item, next()); }
  / OldEntity

Directive
  = keyword:("target" @$("triple" / "datalayout") "=" / @$"source_filename" "=") value:$"<String>"
    { return entities.directive(keyword, value, offset()); }
  / "module" "asm" properties:("(" @($"<Label>" $"<String>")|1.., ","| ")")? lines:($"<String>")+
    { return entities.assembly(properties ?? [], lines, offset()); }

TypeBody
  = "opaque" { return { form: "opaque" }; }
  / "{" members:TypeUse|.., ","| "}" { return { form: "struct", members, packed: false }; }
  / "<" "{" members:TypeUse|.., ","| "}" ">" { return { form: "struct", members, packed: true }; }
  / !("{" / "<" "{") aliased:TypeUse { return { form: "alias", aliased }; }

BlockUseListOrder
  = "uselistorder_bb" target:Global "," block:$"<Local>" "," indices:UseIndices
    { return entities.useListOrder(target, values.nameUse(block), indices, offset(), next()); }

Qualifiers = ($"<Linkage>")? ($"<Preemption>")? ($"<Visibility>")? ($"<DllStorage>")?

NamedGlobal = Variable / Alias

GlobalPrefix
  = name:$"<GlobalDef>" qualifiers:Qualifiers threadLocal:ThreadLocal? unnamedAddr:($"<UnnamedAddr>")?
    { return { name, qualifiers, threadLocal, unnamedAddr }; }

ThreadLocal = "thread_local" model:("(" @$"<ThreadLocalModel>" ")")? { return globals.threadLocal(model, offset(), next()); }

Variable
  = prefix:GlobalPrefix space:(space:AddressSpace late:OldUnnamedAddr? { return old.lateUnnamedAddr(prefix, space, late); })?
    external:($"externally_initialized")? keyword:$("global" / "constant")
    type:TypeUse initializer:(&{ return globals.isExternal(prefix); } { return null; } / Value / &{ return old.imports(prefix); } { return null; })
    properties:("," @Property)* written:FunctionAttributes?
    { return globals.variable(prefix, space, external, keyword, type, initializer, properties, written, next()); }

Alias
  = prefix:GlobalPrefix keyword:$("alias" / "ifunc") type:TypeUse "," aliasee:(TypedValue / SelfTypedAliasee)
    properties:("," @Property)*
    { return globals.alias(prefix, keyword, type, aliasee, properties, next()); }

SelfTypedAliasee = &("<Cast>" / "getelementptr") value:ConstantExpression { return values.selfTyped(value); }

Property
  = AlignProperty
  / ComdatProperty
  / Section
  / attachment:Attachment { return globals.attachmentProperty(attachment); }
  / Partition
  / "code_model" token:$"<String>" { return globals.stringProperty("codeModel", token); }
  / token:($"<SanitizerFlag>" / Memtag) { return globals.sanitizerProperty(token); }

Memtag = @token:$"<PlainAttribute>" &{ return is(token, "sanitize_memtag"); }

AlignProperty = align:Alignment { return globals.alignProperty(align); }

ComdatProperty = "comdat" name:("(" @$"<Comdat>" ")" / OldComdatName)? { return globals.comdatProperty(name, offset()); }

Section = "section" token:$"<String>" { return globals.stringProperty("section", token); }

Partition = "partition" token:$"<String>" { return globals.stringProperty("partition", token); }

Declaration
  = "declare" attachments:Attachment* signature:Signature { return globals.function(signature, attachments, offset(), next()); }

// It ends before the body, which is parsed when the engine reaches it.
Definition
  = "define" signature:Signature attachments:Attachment* "{"
    { return globals.function(signature, attachments, offset(), next() - 1); }

Signature
  = qualifiers:Qualifiers convention:Convention? returnAttributes:Attributes? returnType:TypeUse name:$"<Global>"
    "(" parameters:Parameter|.., ","|
    variadic:(&{ return parameters.length === 0; } "..." / &{ return parameters.length > 0; } "," "...")? ")"
    unnamedAddr:($"<UnnamedAddr>")? addressSpace:AddressSpace? attributes:FunctionAttributes?
    properties:(Section? Partition? ComdatProperty? AlignProperty? PreferredAlign? Collector? Prefix? Prologue? Personality?)
    {
      return {
        qualifiers, convention, returnAttributes, returnType, name, parameters, variadic: variadic !== null,
        unnamedAddr, addressSpace, attributes, properties,
      };
    }

Parameter
  = type:Type written:Attributes? name:($"<Local>")? { return globals.parameter(type, written, name, offset(), next()); }

PreferredAlign = "prefalign" "(" token:$"<Integer>" ")" { return globals.preferredAlignProperty(token, offset(), next()); }

Collector = "gc" token:$"<String>" { return globals.stringProperty("gc", token); }

Prefix = "prefix" value:TypedValue { return globals.valueProperty("prefix", value); }

Prologue = "prologue" value:TypedValue { return globals.valueProperty("prologue", value); }

Personality = "personality" value:TypedValue { return globals.valueProperty("personality", value); }

SummaryItem = label:WordLabel? item:SummaryValue { return entities.labelled(label, item); }

SummaryValue
  = token:$("<Integer>" / "<SignedInteger>") { return entities.summaryInteger(token); }
  / token:$"<String>" { return entities.summaryString(token); }
  / access:AnyWord? token:$"<SummaryId>" { return entities.summaryReference(access, token); }
  / token:AnyWord { return entities.summaryWord(token); }
  / "(" items:SummaryItem|.., ","| ")" { return entities.summaryGroup("(", items, offset(), next()); }
  / "[" items:SummaryItem|.., ","| "]" { return entities.summaryGroup("[", items, offset(), next()); }
