; LLVM 19: CUDA's `__syncthreads()` gets its older name.
target triple = "nvptx64-nvidia-cuda"


define ptx_kernel void @k() convergent {
  call void @llvm.nvvm.barrier0()
  ret void
}

declare void @llvm.nvvm.barrier0()
