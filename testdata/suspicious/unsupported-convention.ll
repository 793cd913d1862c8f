target triple = "thumbv7em-none-eabihf"
declare x86_fastcallcc void @outside(i32)
declare win64cc void @never_called(i32)
define coldcc void @rare(i32 %code) { ; warning[unsupported-convention]: `thumbv7em` cannot compile a `coldcc` function
  ret void
}
define fastcc void @caller(ptr %indirect) {
  call coldcc void @rare(i32 1)
  call x86_fastcallcc void @outside(i32 1) ; warning[unsupported-convention]: cannot call a `x86_fastcallcc` function
  call cc 64 void %indirect(i32 1) ; warning[unsupported-convention]: `x86_stdcallcc`
  call arm_aapcs_vfpcc void %indirect(i32 1)
  ret void
}

; --- a kernel for the wrong machine
target triple = "wasm32-unknown-unknown"
define ptx_kernel void @kernel(ptr %data) { ; warning[unsupported-convention]: `ptx_kernel`
  ret void
}

; --- this back end takes them all
target triple = "x86_64-unknown-linux-gnu"
define arm_aapcscc void @foreign(i32 %code) {
  ret void
}
