// The keyword families of all versions together. Which version knows which word is in versions/keywords.ts.

const words = (list: string): readonly string[] => list.trim().split(/\s+/);

export const floatFormats = ["half", "bfloat", "float", "double", "x86_fp80", "fp128", "ppc_fp128"] as const;

export type FloatFormat = (typeof floatFormats)[number];

export const fastMathFlags = words("fast nnan ninf nsz arcp contract afn reassoc");

export const operationFlags = [...fastMathFlags, ...words("nuw nsw nusw exact disjoint nneg samesign inbounds")];

export const integerPredicates = words("eq ne ugt uge ult ule sgt sge slt sle");

export const floatPredicates = words("false oeq ogt oge olt ole one ord ueq ugt uge ult ule une uno true");

export const orderings = words("unordered monotonic acquire release acq_rel seq_cst");

export const atomicOperations = words(`
  xchg add sub and nand or xor max min umax umin fadd fsub fmax fmin fmaximum fminimum fmaximumnum fminimumnum
  uinc_wrap udec_wrap usub_cond usub_sat`);

export const linkages = words(`
  private internal available_externally linkonce weak common appending extern_weak linkonce_odr weak_odr external`);

export const threadLocalModels = words("localdynamic initialexec localexec");

export const comdatSelections = words("any exactmatch largest nodeduplicate samesize");

export const globalSanitizerFlags = words("no_sanitize_address no_sanitize_hwaddress sanitize_address_dyninit");

export const callingConventions = words(`
  ccc fastcc coldcc tailcc ghccc anyregcc swiftcc swifttailcc webkit_jscc preserve_mostcc preserve_allcc
  preserve_nonecc cxx_fast_tlscc cfguard_checkcc graalcc hhvmcc hhvm_ccc intel_ocl_bicc
  x86_stdcallcc x86_fastcallcc x86_thiscallcc x86_vectorcallcc x86_regcallcc x86_intrcc x86_64_sysvcc win64cc
  arm_apcscc arm_aapcscc arm_aapcs_vfpcc aarch64_vector_pcs aarch64_sve_vector_pcs
  aarch64_sme_preservemost_from_x0 aarch64_sme_preservemost_from_x1 aarch64_sme_preservemost_from_x2
  msp430_intrcc avr_intrcc avr_signalcc m68k_rtdcc ptx_kernel ptx_device spir_kernel spir_func
  amdgpu_vs amdgpu_ls amdgpu_hs amdgpu_es amdgpu_gs amdgpu_ps amdgpu_cs amdgpu_cs_chain amdgpu_cs_chain_preserve
  amdgpu_kernel amdgpu_gfx amdgpu_gfx_whole_wave riscv_vector_cc
  cheriot_compartmentcallcc cheriot_compartmentcalleecc cheriot_librarycallcc`);

/** Attributes that are a bare word. */
export const plainAttributes = words(`
  allocalign allocptr alwaysinline argmemonly builtin cold convergent coro_elide_safe
  coro_only_destroy_when_complete dead_on_unwind disable_sanitizer_instrumentation flatten
  fn_ret_thunk_extern hot hybrid_patchable immarg inaccessiblemem_or_argmemonly inaccessiblememonly inlinehint inreg
  jumptable minsize mustprogress naked nest noalias nobuiltin nocallback nocapture nocf_check nocreateundeforpoison
  nodivergencesource noduplicate noext nofree noimplicitfloat noinline noipa nomerge nonlazybind nonnull nooutline noprofile
  norecurse noredzone noreturn nosanitize_bounds nosanitize_coverage nosync noundef nounwind null_pointer_is_valid
  optdebug optforfuzzing optnone optsize presplitcoroutine readnone readonly returned returns_twice safestack
  sanitize_address sanitize_alloc_token sanitize_hwaddress sanitize_memory sanitize_memtag
  sanitize_numerical_stability sanitize_realtime sanitize_realtime_blocking sanitize_thread sanitize_type
  shadowcallstack signext skipprofile speculatable speculative_load_hardening ssp sspreq sspstrong strictfp
  swiftasync swifterror swiftself willreturn writable writeonly zeroext`);

/** Attributes written `name(type)`. */
export const typeAttributes = words("byref byval elementtype inalloca preallocated sret");

/** The other attributes that take arguments, each with a syntax of its own. */
export const argumentAttributes = words(`
  align alignstack allockind allocsize captures dead_on_return denormal_fpenv dereferenceable dereferenceable_or_null
  initializes memory nofpclass range uwtable vscale_range`);
