// The specialized metadata nodes: what LLVM's parser takes for each field, and what its verifier wants it to refer to.
import {
  between,
  during,
  fieldType,
  needed,
  only,
  reference,
  referent,
  required,
  signedRange,
  tupleOf,
  unsigned,
  unsignedRange,
  word,
  type FieldType,
  type FieldTypes,
  type IntegerRange,
  type Referent,
} from "./debug-fields.js";
import { wordFamilies } from "./debug-words.js";
import type { VersionRange } from "../version.js";
import { debugFeatures } from "../versions/debug-info.js";

const typeKinds = [
  "DIBasicType",
  "DIDerivedType",
  "DICompositeType",
  "DISubroutineType",
  "DIStringType",
  "DISubrangeType",
  "DIFixedPointType",
];
const localScopeKinds = ["DISubprogram", "DILexicalBlock", "DILexicalBlockFile"];
const scopeKinds = [
  ...typeKinds,
  ...localScopeKinds,
  "DIFile",
  "DICompileUnit",
  "DINamespace",
  "DIModule",
  "DICommonBlock",
];
const variableKinds = ["DILocalVariable", "DIGlobalVariable"];
const templateKinds = ["DITemplateTypeParameter", "DITemplateValueParameter"];
const macroKinds = ["DIMacro", "DIMacroFile"];
const computedKinds = [...variableKinds, "DIExpression"];
const entityKinds = [
  ...scopeKinds,
  ...variableKinds,
  ...templateKinds,
  ...[
    "DISubrange",
    "DIGenericSubrange",
    "DIEnumerator",
    "DILabel",
    "DIObjCProperty",
    "DIImportedEntity",
    "GenericDINode",
  ],
];

export const aType = referent("a type", typeKinds);
export const aLocalScope = needed(referent("a subprogram or a lexical block", localScopeKinds));
const aTemplateList = tupleOf(needed(referent("a template parameter", templateKinds)));
const aQuantity = referent("an integer, a variable or a `!DIExpression`", [...computedKinds, "value"]);
const aComputedQuantity = referent("an integer, a variable or a `!DIExpression`", computedKinds);
const aSubrangeBound = referent("an integer, a variable, a member or a `!DIExpression`", [
  ...aQuantity.kinds,
  "DIDerivedType",
]);

const [u8, u16, u32, u64] = [unsigned(8), unsigned(16), unsigned(32), unsigned(64)];
const i32 = fieldType({ integers: signedRange(32) });
const anyInteger = fieldType({ integers: "any" });
const boolean = word(wordFamilies.boolean);
const text = fieldType({ text: "any" });
const anything = reference();
const tag = word(wordFamilies.tag, 0xffff);
const encoding = word(wordFamilies.encoding, 0xff);
const language = word(wordFamilies.language, 0xffff);
const macroType = word(wordFamilies.macroType, 0xff);
const flags = fieldType({ words: wordFamilies.flag, integers: unsignedRange(32), joinable: true });
const file = reference(only("DIFile"));
const type = reference(aType);
const scope = reference(referent("a scope", scopeKinds));
const localScope = fieldType({ metadata: "non-null", referent: aLocalScope, required: true });
const macros = reference(tupleOf(needed(referent("a macro or a macro file", macroKinds))));

function integerOr(wanted: Referent | undefined, integers: IntegerRange = signedRange(64)): FieldType {
  return fieldType({ integers, metadata: "nullable", referent: wanted });
}

function bitCount(wanted?: Referent): FieldType[] {
  return [during({ until: 20 }, u64), during({ since: 21 }, integerOr(wanted, unsignedRange(64)))];
}

function retainedNodes(description: string, kinds: readonly string[]): FieldType {
  return reference(tupleOf(needed(referent(description, ["DILocalVariable", "DILabel", ...kinds]))));
}

/** Where a type that has no parts is declared. */
const basicPlace = {
  file: during({ since: 23 }, file),
  line: during({ since: 23 }, u32),
  scope: during({ since: 23 }, scope),
};

const basicSize = bitCount(referent("an integer", ["value"]));

/** `DIExpression` and `DIArgList` have operands without names, and are not listed. */
export const nodeFields: Readonly<Record<string, FieldTypes>> = {
  DILocation: {
    line: u32,
    column: u16,
    scope: localScope,
    inlinedAt: reference(only("DILocation")),
    isImplicitCode: boolean,
    atomGroup: during({ since: 21 }, u64),
    atomRank: during({ since: 21 }, u8),
  },
  DIAssignID: {},
  GenericDINode: { tag: required(tag), header: text, operands: fieldType({ list: true }) },
  DISubrange: {
    count: fieldType({ integers: between(-1n, signedRange(64).max), metadata: "non-null", referent: aQuantity }),
    lowerBound: integerOr(aQuantity),
    upperBound: integerOr(aQuantity),
    stride: integerOr(aQuantity),
  },
  DIGenericSubrange: {
    count: integerOr(aComputedQuantity),
    lowerBound: integerOr(needed(aComputedQuantity)),
    upperBound: integerOr(aComputedQuantity),
    stride: integerOr(needed(aComputedQuantity)),
  },
  DISubrangeType: {
    name: text,
    file: [during({ until: 22 }, anything), during({ since: 23 }, file)],
    line: u32,
    scope: [during({ until: 22 }, anything), during({ since: 23 }, scope)],
    baseType: type,
    size: basicSize,
    align: u32,
    flags,
    lowerBound: integerOr(aSubrangeBound),
    upperBound: integerOr(aSubrangeBound),
    stride: integerOr(aQuantity),
    bias: integerOr(aQuantity),
  },
  DIEnumerator: { name: required(text), value: required(anyInteger), isUnsigned: boolean },
  DIBasicType: {
    tag,
    name: text,
    ...basicPlace,
    size: basicSize,
    align: u32,
    dataSize: during({ since: 22 }, u32),
    encoding,
    num_extra_inhabitants: during({ since: 20 }, u32),
    flags,
  },
  DIFixedPointType: {
    tag,
    name: text,
    ...basicPlace,
    size: basicSize,
    align: u32,
    encoding,
    flags,
    kind: word(wordFamilies.fixedPointKind, 2),
    factor: fieldType({ integers: signedRange(64) }),
    numerator: anyInteger,
    denominator: anyInteger,
  },
  DIStringType: {
    tag,
    name: text,
    stringLength: anything,
    stringLengthExpression: anything,
    stringLocationExpression: anything,
    size: bitCount(),
    align: u32,
    encoding,
  },
  DIDerivedType: {
    tag: required(tag),
    name: text,
    file,
    line: u32,
    scope,
    baseType: required(type),
    size: bitCount(aQuantity),
    align: u32,
    offset: bitCount(),
    flags,
    extraData: anything,
    dwarfAddressSpace: u32,
    annotations: anything,
    ptrAuthKey: during({ since: 19 }, unsigned(3)),
    ptrAuthIsAddressDiscriminated: during({ since: 19 }, boolean),
    ptrAuthExtraDiscriminator: during({ since: 19 }, u16),
    ptrAuthIsaPointer: during({ since: 19 }, boolean),
    ptrAuthAuthenticatesNullValues: during({ since: 19 }, boolean),
  },
  DICompositeType: {
    tag: required(tag),
    name: text,
    file,
    line: u32,
    scope,
    baseType: type,
    size: bitCount(aQuantity),
    align: u32,
    offset: bitCount(),
    flags,
    elements: reference(tupleOf()),
    runtimeLang: language,
    enumKind: during({ since: 21 }, word(wordFamilies.enumKind, 1)),
    vtableHolder: type,
    templateParams: reference(aTemplateList),
    identifier: text,
    discriminator: reference(only("DIDerivedType")),
    dataLocation: anything,
    associated: anything,
    allocated: anything,
    rank: integerOr(undefined),
    annotations: anything,
    num_extra_inhabitants: during({ since: 20 }, u32),
    specification: during({ since: 20 }, anything),
    bitStride: during({ since: 21 }, anything),
  },
  DISubroutineType: { flags, cc: word(wordFamilies.convention, 0xff), types: required(reference(tupleOf(aType))) },
  DIFile: {
    filename: required(text),
    directory: required(text),
    checksumkind: word(wordFamilies.checksumKind),
    checksum: text,
    source: text,
  },
  DICompileUnit: {
    language: [during({ until: 21 }, required(language)), during({ since: 22 }, language)],
    sourceLanguageName: during({ since: 22 }, word(wordFamilies.languageName, 0xffffffff)),
    sourceLanguageVersion: during({ since: 22 }, u32),
    file: fieldType({ metadata: "non-null", referent: only("DIFile"), required: true }),
    producer: text,
    isOptimized: boolean,
    flags: text,
    runtimeVersion: u32,
    splitDebugFilename: text,
    emissionKind: word(wordFamilies.emissionKind, 3),
    enums: reference(tupleOf(needed(only("DICompositeType")))),
    retainedTypes: reference(tupleOf(needed(referent("a type or a subprogram", [...typeKinds, "DISubprogram"])))),
    globals: reference(tupleOf(needed(only("DIGlobalVariableExpression")))),
    imports: reference(tupleOf(needed(only("DIImportedEntity")))),
    macros,
    dwoId: u64,
    splitDebugInlining: boolean,
    debugInfoForProfiling: boolean,
    nameTableKind: [
      during({ until: 16 }, word(wordFamilies.nameTableKind, 2)),
      during({ since: 17 }, word(wordFamilies.nameTableKind, 3)),
    ],
    rangesBaseAddress: boolean,
    sysroot: text,
    sdk: text,
    dialect: during({ since: 23 }, fieldType({ words: wordFamilies.dialect, integers: between(1n, 2n) })),
  },
  DISubprogram: {
    scope,
    name: text,
    linkageName: text,
    file,
    line: u32,
    type: [
      during(debugFeatures.untypedSubprograms, reference(only("DISubroutineType"))),
      during({ since: 23 }, fieldType({ metadata: "non-null", referent: only("DISubroutineType"), required: true })),
    ],
    isLocal: boolean,
    isDefinition: boolean,
    scopeLine: u32,
    containingType: type,
    virtuality: word(wordFamilies.virtuality, 2),
    virtualIndex: u32,
    thisAdjustment: i32,
    flags,
    spFlags: fieldType({ ...flags, words: wordFamilies.subprogramFlag }),
    isOptimized: boolean,
    unit: reference(only("DICompileUnit")),
    templateParams: reference(aTemplateList),
    declaration: reference(only("DISubprogram")),
    retainedNodes: [
      during({ until: 16 }, retainedNodes("a local variable or a label", [])),
      during(
        { since: 17, until: 22 },
        retainedNodes("a local variable, a label or an imported entity", ["DIImportedEntity"]),
      ),
      during(
        { since: 23 },
        retainedNodes("a local variable, a label, an imported entity, a type or a `!DIGlobalVariableExpression`", [
          "DIImportedEntity",
          "DIGlobalVariableExpression",
          ...typeKinds,
        ]),
      ),
    ],
    thrownTypes: reference(tupleOf(needed(aType))),
    annotations: anything,
    targetFuncName: during({ since: 15 }, text),
    keyInstructions: during({ since: 21 }, boolean),
  },
  DILexicalBlock: { scope: localScope, file: anything, line: u32, column: u16 },
  DILexicalBlockFile: { scope: localScope, file: anything, discriminator: required(u32) },
  DICommonBlock: {
    scope: required(scope),
    declaration: reference(only("DIGlobalVariable")),
    name: text,
    file: anything,
    line: u32,
  },
  DINamespace: { scope: required(scope), name: text, exportSymbols: boolean },
  DIMacro: { type: required(macroType), line: u32, name: required(text), value: text },
  DIMacroFile: { type: macroType, line: u32, file: required(file), nodes: macros },
  DIModule: {
    scope: required(anything),
    name: required(text),
    configMacros: text,
    includePath: text,
    apinotes: text,
    file: anything,
    line: u32,
    isDecl: boolean,
  },
  DITemplateTypeParameter: { name: text, type: required(type), defaulted: boolean },
  DITemplateValueParameter: { tag, name: text, type, defaulted: boolean, value: required(anything) },
  DIGlobalVariable: {
    name: [
      during({ until: 14 }, fieldType({ text: "non-empty", required: true })),
      during({ since: 15 }, fieldType({ text: "non-empty" })),
    ],
    scope,
    linkageName: text,
    file,
    line: u32,
    type,
    isLocal: boolean,
    isDefinition: boolean,
    templateParams: anything,
    declaration: reference(only("DIDerivedType")),
    align: u32,
    annotations: anything,
  },
  DILocalVariable: {
    scope: localScope,
    name: text,
    arg: u16,
    file,
    line: u32,
    type: reference(
      referent(
        "the type of a value",
        typeKinds.filter((kind) => kind !== "DISubroutineType"),
      ),
    ),
    flags,
    align: u32,
    annotations: anything,
  },
  DILabel: {
    scope: localScope,
    name: required(text),
    file: required(file),
    line: required(u32),
    column: during({ since: 21 }, u16),
    isArtificial: during({ since: 21 }, boolean),
    coroSuspendIdx: during({ since: 21 }, u64),
  },
  DIGlobalVariableExpression: {
    // The verifier does not look at the kinds of these two, and gets through some that are wrong.
    var: required(reference(needed(referent("a `!DIGlobalVariable`", variableKinds)))),
    expr: required(
      reference(referent("a `!DIExpression`", ["DIExpression", "DILocation", ...macroKinds, ...entityKinds])),
    ),
  },
  DIObjCProperty: { name: text, file, line: u32, setter: text, getter: text, attributes: u32, type },
  DIImportedEntity: {
    tag: required(tag),
    scope: required(scope),
    entity: reference(referent("a program entity", entityKinds)),
    file: anything,
    line: u32,
    name: text,
    elements: anything,
  },
};

/** The kinds that not every version has. */
export const kindVersions: ReadonlyMap<string, VersionRange> = new Map<string, VersionRange>([
  ["DIAssignID", debugFeatures.assignmentTracking],
  ["DISubrangeType", { since: 21 }],
  ["DIFixedPointType", { since: 21 }],
]);

export const nodeKinds: ReadonlySet<string> = new Set([...Object.keys(nodeFields), "DIExpression", "DIArgList"]);
