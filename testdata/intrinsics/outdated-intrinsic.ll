; --- old and current forms
declare void @llvm.memcpy.p0.p0.i64(ptr, ptr, i64, i32, i1) ; warning[outdated-intrinsic]: is an old form
declare i32 @llvm.experimental.vector.reduce.add.v4i32(<4 x i32>) ; warning[outdated-intrinsic]: is an old form
declare void @llvm.memset.p0i8.i64(ptr, i8, i64, i1) ; warning[outdated-intrinsic]: does not spell its types
declare <vscale x 2 x ptr> @llvm.masked.gather.nxv2p0.nxv2p0(<vscale x 2 x ptr>, <vscale x 2 x i1>, <vscale x 2 x ptr>)
declare { i32, [2 x half] } @llvm.ssa.copy.sl_i32a2f16s({ i32, [2 x half] })

define void @sample() {
  call i32 @llvm.flt.rounds() ; warning[outdated-intrinsic]: is an old form
  call i32 @llvm.ctpop(i32 1)
  ret void
}
