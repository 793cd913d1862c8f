Metadata
  = Node
  / MetadataString
  / value:TypedValue { return metadata.value(value, offset(), next()); }
  / OldMetadata

MetadataString = "!" token:$"<String>" { return metadata.string(token); }

Node = token:$"<MetadataId>" { return metadata.reference(token); } / NodeInPlace

NodeInPlace
  = "<MetadataName>" "(" operands:Field|.., ","| ")" { return metadata.specialized(operands, offset(), next()); }
  / "!" "{" operands:(Metadata / Null)|.., ","| "}" { return metadata.tuple(operands, offset(), next()); }

Null = "null" { return metadata.null(offset()); }

Field = label:$"<Label>" operand:FieldValue { return metadata.field(label, operand); } / FieldValue

FieldValue
  = token:$"<MetadataId>" { return metadata.reference(token); }
  / head:Scalar rest:(&"|" @("|" @Scalar)+)? { return metadata.flags(head, rest, offset(), next()); }
  / token:$"<String>" { return metadata.text(token); }
  / Null
  / Metadata
  / "{" items:(Metadata / Null)|.., ","| "}" { return metadata.list(items, offset(), next()); }

Scalar
  = token:$("<Integer>" / "<SignedInteger>") { return metadata.integer(token); }
  / token:$("<Word>" / "<Boolean>") { return metadata.word(token); }

Attachment = name:$"<MetadataName>" node:Node { return metadata.attachment(name, node); }

DebugRecord = "#" name:$"<Word>" "(" operands:Metadata|.., ","| ")" { return metadata.record(name, operands, offset(), next()); }
