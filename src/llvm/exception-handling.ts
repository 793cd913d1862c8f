/** The personalities whose handlers are funclets. */
export const funcletPersonalities: ReadonlySet<string> = new Set([
  "_except_handler3",
  "_except_handler4",
  "__C_specific_handler",
  "__CxxFrameHandler3",
  "ProcessCLRException",
  "__gxx_wasm_personality_v0",
]);

const objcRuntimeCalls = `
  autorelease autoreleasePoolPop autoreleasePoolPush autoreleaseReturnValue copyWeak destroyWeak initWeak loadWeak
  loadWeakRetained moveWeak release retain retainAutorelease retainAutoreleaseReturnValue
  retainAutoreleasedReturnValue retainBlock storeStrong storeWeak unsafeClaimAutoreleasedReturnValue retainedObject
  unretainedObject unretainedPointer retain.autorelease sync.enter sync.exit`;

/** The intrinsics that become calls of a runtime library. */
export const runtimeIntrinsics: ReadonlySet<string> = new Set(
  objcRuntimeCalls
    .trim()
    .split(/\s+/)
    .map((name) => `llvm.objc.${name}`),
);

/** Of the intrinsics that may be invoked, those that never throw. */
export function isNounwindIntrinsic(name: string): boolean {
  return name === "llvm.donothing" || name.startsWith("llvm.seh.");
}
