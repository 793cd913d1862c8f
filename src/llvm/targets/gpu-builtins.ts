/** By their names in the source language: OpenCL, SPIR-V, CUDA, HIP's and OpenMP's device libraries, Metal and DXIL. */
const crossLaneBuiltin = new RegExp(
  `^(${[
    "barrier$",
    "(work|sub)_group_(barrier|all|any|broadcast|reduce|scan|shuffle|ballot$|elect|non_uniform|clustered|rotate)",
    "intel_sub_group_(shuffle|block)",
    "(async_work_group(_strided)?_copy|wait_group_events)$",
    "__spirv_(ControlBarrier|Group(All|Any|Broadcast|NonUniform|[IFSU](Add|Min|Max)|AsyncCopy|WaitEvents)|Subgroup(Shuffle|Block))",
    "__sync(threads|warp)",
    "__(shfl|ballot|any|all)(_up|_down|_xor)?_sync$",
    "__ockl_(wf|wg)(all|any|red|scan|bcast)",
    "__kmpc_barrier_simple_",
    "air\\.(wg\\.barrier|simdgroup\\.barrier|simd_(shuffle|broadcast|sum|ballot))",
    "dx\\.op\\.(barrier|wave(Active|All|Any|Prefix|ReadLane))",
  ].join("|")})`,
);

/** `_Z7barrierj` is `barrier`. */
function sourceName(symbol: string): string {
  const mangled = /^_Z(\d+)/.exec(symbol);
  return mangled ? symbol.slice(mangled[0].length, mangled[0].length + Number(mangled[1])) : symbol;
}

/** Whether a function of this name waits for other threads of a GPU, or exchanges values with them. */
export function isCrossLaneBuiltin(symbol: string): boolean {
  return crossLaneBuiltin.test(sourceName(symbol));
}

/** Of the `convergent` intrinsics, some involve no other thread, and have the attribute only to stay in their place. */
export const crossLaneIntrinsic =
  /barrier|\.bar\.|shfl|vote|ballot|match|redux|lane|swizzle|permute|dpp|wave\.(red|act|a[ln])/;

/** The instructions of PTX and of AMD's GPUs that do the same. */
export const crossLaneAssembly = /\b(bar(rier)?(\.cta|\.warp)?\.(sync|red|arrive)|(shfl|vote|redux)\.sync|s_barrier)\b/;
