import type { VersionRange } from "../version.js";

const wordsByVersions: readonly (readonly [VersionRange, string])[] = [
  [{ until: 17 }, "webkit_jscc"],
  [{ until: 19 }, "x86_mmx"],
  [{ until: 22 }, "uselistorder_bb"],
  [
    { since: 15 },
    `ptr fmax fmin no_sanitize_address no_sanitize_hwaddress sanitize_address_dyninit allocalign allockind allocptr
     fn_ret_thunk_extern nosanitize_bounds presplitcoroutine`,
  ],
  [
    { since: 16 },
    "uinc_wrap udec_wrap aarch64_sme_preservemost_from_x0 aarch64_sme_preservemost_from_x2 memory skipprofile",
  ],
  [{ since: 17 }, "amdgpu_cs_chain amdgpu_cs_chain_preserve nofpclass"],
  [
    { since: 18 },
    `disjoint nneg splat code_model graalcc m68k_rtdcc coro_only_destroy_when_complete dead_on_unwind optdebug
     writable`,
  ],
  [
    { since: 19 },
    `#dbg nusw ptrauth aarch64_sme_preservemost_from_x1 preserve_nonecc riscv_vector_cc hybrid_patchable initializes
     range sanitize_numerical_stability`,
  ],
  [
    { since: 20 },
    `/* samesign usub_cond usub_sat captures coro_elide_safe nodivergencesource noext sanitize_realtime
     sanitize_realtime_blocking sanitize_type`,
  ],
  [{ since: 21 }, "fmaximum fminimum riscv_vls_cc dead_on_return"],
  [
    { since: 22 },
    `ptrtoaddr amdgpu_gfx_whole_wave cheriot_compartmentcallcc cheriot_compartmentcalleecc cheriot_librarycallcc
     nocreateundeforpoison sanitize_alloc_token`,
  ],
  [{ since: 23 }, "elementwise fmaximumnum fminimumnum denormal_fpenv flatten noipa nooutline prefalign"],
];

/**
 * Words that only some versions know. The lexer lists each use of one that the chosen version lacks in
 * `Region.foreignWords`. Besides keywords, `/*` names a block comment and `#dbg` a debug record.
 */
export const keywordVersions: Readonly<Record<string, VersionRange>> = Object.fromEntries(
  wordsByVersions.flatMap(([versions, words]) => words.split(/\s+/).map((word) => [word, versions])),
);

/** Words that every version knows, and only some in these roles. */
export const keywordRoles = {
  targetType: { since: 16 },
  /** `"denormal-fp-math"` and `"nooutline"` have an effect. */
  stringsBeforeKeywords: { until: 22 },
  ptrAfterTypedPointer: { since: 16 },
  memtagOnGlobal: { since: 15 },
} as const satisfies Record<string, VersionRange>;

/** The versions that still read an old form, and rewrite it as they do. */
export const upgradedSyntax = {
  nocapture: { since: 21 },
  memoryAttributes: { since: 16 },
  debugCalls: { since: 19 },
} as const satisfies Record<string, VersionRange>;
