target triple = "spir64-unknown-unknown"
declare spir_func i32 @_Z17sub_group_shuffleij(i32, i32) ; warning[missing-convergent]: involves other threads
declare spir_func void @_Z18work_group_barrierj(i32)
declare spir_func void @_Z7barrierj(i32) noduplicate
declare spir_func i64 @_Z13get_global_idj(i32)
declare spir_func void @_Z17sub_group_barrierj(i32)
define spir_kernel void @branching(i1 %choice) {
  br i1 %choice, label %then, label %done
then:
  call spir_func i32 @_Z17sub_group_shuffleij(i32 1, i32 0)
  call spir_func void @_Z18work_group_barrierj(i32 1) convergent
  call spir_func void @_Z7barrierj(i32 1)
  call spir_func i64 @_Z13get_global_idj(i32 0)
  br label %done
done:
  ret void
}
define spir_kernel void @straight() {
  call spir_func void @_Z17sub_group_barrierj(i32 1)
  ret void
}

; --- a wrapper hides the intrinsic's own attribute
target triple = "amdgcn-amd-amdhsa"
declare void @llvm.amdgcn.s.barrier()
define void @sync() { ; warning[missing-convergent]: calls a function that involves other threads
  call void @llvm.amdgcn.s.barrier()
  ret void
}
define void @marked_sync() convergent {
  call void @llvm.amdgcn.s.barrier()
  ret void
}
define amdgpu_kernel void @kernel(i1 %choice) {
  br i1 %choice, label %then, label %done
then:
  call void @sync()
  call void @marked_sync()
  br label %done
done:
  ret void
}

; --- on a CPU, the name means nothing
target triple = "x86_64-unknown-linux-gnu"
declare void @barrier()
define void @wait() {
  br label %next
next:
  call void @barrier()
  ret void
}

; --- assembly, and a wrapper of a wrapper
target triple = "nvptx64-nvidia-cuda"
define void @inner() convergent {
  call void asm sideeffect "bar.sync 0;", ""() convergent
  ret void
}
define void @harmless() convergent {
  ret void
}
define void @outer() { ; warning[missing-convergent]: calls a function that involves other threads
  call void @inner()
  ret void
}
define void @plain() {
  call void @harmless()
  ret void
}
define ptx_kernel void @kernel(i1 %choice) {
  br i1 %choice, label %then, label %done
then:
  call void @outer()
  call void @plain()
  call void asm sideeffect "bar.sync 1;", ""() ; warning[missing-convergent]: this assembly involves other threads
  call void asm sideeffect "membar.gl;", ""()
  br label %done
done:
  ret void
}
