; --- valid
%T = type opaque
@a = external global %T
@b = global target("spirv.Image") poison

; --- what 19 overlooks
; llvm: 19
%T = type opaque
@a = global { %T } undef
@b = external global { [1 x <vscale x 4 x i32>] }
@c = external global [1 x target("a")]

; --- function
@g = external global i32 () ; error[global-type]: cannot have the type

; --- token
@g = external global token ; error[global-type]: cannot have the type

; --- scalable
@g = external global { [1 x <vscale x 4 x i32>] } ; error[global-type]: needs a fixed size

; --- scalable in an array on 19
; llvm: 19
@g = external global [1 x <vscale x 4 x i32>] ; error[global-type]: needs a fixed size

; --- scalable target type
@g = external global target("aarch64.svcount") ; error[global-type]: needs a fixed size

; --- target type
@g = external global { target("a") } ; error[global-type]: cannot hold

; --- unsized
%T = type opaque
@g = global { %T } undef ; error[global-type]: has no size
