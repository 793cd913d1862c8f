target triple = "x86_64-unknown-linux-gnu"
declare i32 @llvm.nvvm.read.ptx.sreg.tid.x()
declare void @llvm.aarch64.hint(i32)
declare void @llvm.ppc.sync()
declare i64 @llvm.x86.rdtsc()
define i32 @thread() {
  %id = call i32 @llvm.nvvm.read.ptx.sreg.tid.x() ; warning[foreign-intrinsic]: `x86_64` cannot compile `llvm.nvvm.read.ptx.sreg.tid.x`
  %again = call i32 @llvm.nvvm.read.ptx.sreg.tid.x()
  %own = call i64 @llvm.x86.rdtsc()
  ret i32 %id
never:
  call void @llvm.aarch64.hint(i32 1)
  ret i32 0
}
define available_externally void @not_compiled() {
  call void @llvm.ppc.sync()
  ret void
}

; --- the 32-bit ARM intrinsics are not AArch64's
target triple = "arm64-apple-macosx14.0.0"
declare void @llvm.arm.hint(i32)
declare void @llvm.aarch64.hint(i32)
define void @yield() {
  call void @llvm.arm.hint(i32 1) ; warning[foreign-intrinsic]: `arm64` cannot compile
  call void @llvm.aarch64.hint(i32 1)
  ret void
}

; --- an old intrinsic that becomes a plain instruction
target triple = "riscv64-unknown-linux-gnu"
declare <2 x double> @llvm.x86.sse2.sqrt.pd(<2 x double>)
define <2 x double> @roots(<2 x double> %pair) {
  %roots = call <2 x double> @llvm.x86.sse2.sqrt.pd(<2 x double> %pair)
  ret <2 x double> %roots
}

; --- no target, so any may be meant
declare void @llvm.ppc.sync()
define void @fence() {
  call void @llvm.ppc.sync()
  ret void
}
