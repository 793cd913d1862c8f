import type { VersionRange } from "../version.js";

type Tags = Readonly<Record<string, VersionRange>>;

function always(prefix: string, names: string): Tags {
  return Object.fromEntries(names.split(/\s+/).map((name) => [prefix + name, {}]));
}

const tagsByKind: Readonly<Record<string, Tags>> = {
  DIBasicType: always("DW_TAG_", "base_type unspecified_type string_type"),
  DIFixedPointType: always("DW_TAG_", "base_type"),
  DIStringType: always("DW_TAG_", "string_type"),
  DIDerivedType: {
    ...always(
      "DW_TAG_",
      `member inheritance friend typedef pointer_type ptr_to_member_type reference_type rvalue_reference_type const_type
       immutable_type volatile_type restrict_type atomic_type set_type`,
    ),
    DW_TAG_variable: { since: 18 },
    DW_TAG_LLVM_ptrauth_type: { since: 19 },
    DW_TAG_template_alias: { since: 19 },
  },
  DICompositeType: {
    ...always("DW_TAG_", "array_type structure_type union_type enumeration_type class_type variant_part namelist"),
    DW_TAG_variant: { since: 21 },
  },
  DITemplateValueParameter: always(
    "DW_TAG_",
    "template_value_parameter GNU_template_template_param GNU_template_parameter_pack",
  ),
  DIImportedEntity: always("DW_TAG_", "imported_module imported_declaration"),
  DIMacro: always("DW_MACINFO_", "define undef"),
  DIMacroFile: always("DW_MACINFO_", "start_file"),
};

/** The tags that the verifier allows each kind of node; for macros, the `type`. */
export const allowedTags: ReadonlyMap<string, ReadonlyMap<string, VersionRange>> = new Map(
  Object.entries(tagsByKind).map(([kind, tags]) => [kind, new Map(Object.entries(tags))]),
);

type TaggedField = readonly [field: string, tags: readonly string[]];

const arrayFields = ["dataLocation", "associated", "allocated", "rank"];

/** By node kind, the fields that only some tags allow. */
export const fieldsByTag = new Map<string, readonly TaggedField[]>([
  [
    "DIDerivedType",
    [["dwarfAddressSpace", ["DW_TAG_pointer_type", "DW_TAG_reference_type", "DW_TAG_rvalue_reference_type"]]],
  ],
  [
    "DICompositeType",
    [
      ["discriminator", ["DW_TAG_variant_part"]],
      ...arrayFields.map((field): TaggedField => [field, ["DW_TAG_array_type"]]),
    ],
  ],
]);
