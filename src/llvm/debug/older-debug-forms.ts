// What stands in for a part of debug info in the versions that lack it.

/** The nearest word that every version knows. A word that is not listed is written as its number. */
export const olderWords: ReadonlyMap<string, string> = new Map([
  ["DW_LANG_C17", "DW_LANG_C11"],
  ["DW_LANG_C_plus_plus_17", "DW_LANG_C_plus_plus_14"],
  ["DW_LANG_C_plus_plus_20", "DW_LANG_C_plus_plus_14"],
  ["DW_LANG_CPP_for_OpenCL", "DW_LANG_C_plus_plus_14"],
  ["DW_LANG_HIP", "DW_LANG_C_plus_plus_14"],
  ["DW_LANG_HLSL", "DW_LANG_C_plus_plus_14"],
  ["DW_LANG_Metal", "DW_LANG_C_plus_plus_14"],
  ["DW_LANG_OpenCL_CPP", "DW_LANG_C_plus_plus_14"],
  ["DW_LANG_SYCL", "DW_LANG_C_plus_plus_14"],
  ["DW_LANG_Fortran18", "DW_LANG_Fortran08"],
  ["DW_LANG_Ada2005", "DW_LANG_Ada95"],
  ["DW_LANG_Ada2012", "DW_LANG_Ada95"],
  ["DW_LANG_Assembly", "DW_LANG_Mips_Assembler"],
  ["DW_CC_LLVM_DeviceKernel", "DW_CC_LLVM_OpenCLKernel"],
  ["DW_CC_LLVM_OpenCLKernel", "DW_CC_LLVM_DeviceKernel"],
  ["DIFlagNameIsSimplified", "0"],
  ["Apple", "Default"],
]);

/** For a tag that a kind of node could not yet have. */
export const olderTags: ReadonlyMap<string, string> = new Map([
  ["DW_TAG_variable", "DW_TAG_member"],
  ["DW_TAG_LLVM_ptrauth_type", "DW_TAG_typedef"],
  ["DW_TAG_template_alias", "DW_TAG_typedef"],
  ["DW_TAG_variant", "DW_TAG_structure_type"],
]);

/** The `DW_LANG_` word for each `DW_LNAME_` word that does not end in the same way. */
export const languagesByName: ReadonlyMap<string, string> = new Map([
  ["Ada", "Ada95"],
  ["C", "C11"],
  ["C_plus_plus", "C_plus_plus_14"],
  ["Cobol", "Cobol85"],
  ["Fortran", "Fortran08"],
  ["OpenCL_C", "OpenCL"],
  ["Pascal", "Pascal83"],
]);
