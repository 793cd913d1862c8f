; --- sizes that agree with the attribute
; llvm: 23
target triple = "amdgcn-amd-amdhsa"

@v = global i8 0, !elf_section_properties !{i32 1, i32 8}

define void @f() "amdgpu-flat-work-group-size"="6,6" !reqd_work_group_size !{i32 1, i32 2, i32 3} {
  ret void, !amdgpu.expected.active.lanes !{i32 4}
}

; --- sizes without the attribute
; llvm: 23
target triple = "amdgcn-amd-amdhsa"

declare !reqd_work_group_size !{i32 1, i32 2, i32 3} void @f() ; error[target-metadata]: "6,6"

; --- too many work items
; llvm: 23
declare !reqd_work_group_size !{i64 -1, i64 2, i64 1} void @f() ; error[target-metadata]: does not fit 64 bits

; --- no entry size
; llvm: 23
@v = global i8 0, !elf_section_properties !{i32 1} ; error[target-metadata]: takes 2 operands

; --- wide lanes
; llvm: 23
define void @f(ptr %p) {
  store i8 0, ptr %p, !amdgpu.expected.active.lanes !{i64 4} ; error[target-metadata]: needs an `i32`
  ret void
}
