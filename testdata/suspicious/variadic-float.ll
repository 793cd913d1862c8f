; --- only the variadic part of a declared function
declare void @record(float, ...)

define void @own(i32 %count, ...) {
  ret void
}

define void @calls(float %x) {
  call void (float, ...) @record(float %x, float %x) ; warning[variadic-float]: `@record`
  call void (float, ...) @record(float %x, double 1.0)
  call void (i32, ...) @own(i32 1, float %x)
  ret void
}

; --- OpenCL promotes nothing
target triple = "spir64-unknown-unknown"

declare i32 @printf(ptr addrspace(2), ...)

define void @calls(ptr addrspace(2) %format, float %x) {
  call i32 (ptr addrspace(2), ...) @printf(ptr addrspace(2) %format, float %x)
  ret void
}
