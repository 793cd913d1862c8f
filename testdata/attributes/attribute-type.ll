; --- several on one parameter
declare void @close(i64 noundef nonnull align 8) ; error[attribute-type]: `nonnull` and `align` cannot apply to `i64`

; --- on a result
declare zeroext ptr @name() ; error[attribute-type]: `zeroext` cannot apply to `ptr`

; --- on void
declare noundef void @tick() ; error[attribute-type]: cannot apply to `void`

; --- on a variadic argument
define void @run(ptr %print) {
  call void (...) %print(double signext 1.0) ; error[attribute-type]: cannot apply to `double`
  ret void
}

; --- on a vector of pointers
declare void @gather(<2 x ptr> nonnull) ; error[attribute-type]: cannot apply to `<2 x ptr>`

; --- a range of another width
declare range(i16 0, 9) i8 @digit() ; error[attribute-type]: `range` cannot apply to `i8`

; --- float classes of a mixed struct
declare nofpclass(nan) { float, double } @pair() ; error[attribute-type]: `nofpclass` cannot apply

; --- float classes of a struct
; llvm: 19
declare nofpclass(nan) { float, float } @pair() ; error[attribute-type]: `nofpclass` cannot apply

; --- a copy of void
declare void @take(ptr byval(void)) ; error[attribute-type]: cannot state the type `void`

; --- a copy of an opaque type
%File = type opaque
declare void @take(ptr byval(%File)) ; error[attribute-type]: needs a type with a size

; --- a copy of a type that holds itself
; llvm: 19
%List = type { %List }
declare void @take(ptr byval(%List)) ; error[attribute-type]: needs a type with a size

; --- a huge copy
declare void @take(ptr byval([4294967296 x i8])) ; error[attribute-type]: smaller than 4 GiB

; --- a copy that may not be on the stack
declare void @take(ptr byval(target("amdgcn.named.barrier", 0))) ; error[attribute-type]: may not be on the stack

; --- another pointee
; llvm: 14
declare void @take(i8* byval(i32)) ; error[attribute-type]: the pointer points to `i8`

; --- swifterror on a plain pointer
; llvm: 14
declare void @attempt(i8* swifterror) ; error[attribute-type]: pointer to a pointer

; --- returned with other bits
declare i32 @echo(i64 returned) ; error[attribute-type]: cannot be `returned`

; --- sret with a result
declare i32 @make(ptr sret(i64)) ; error[attribute-type]: must return `void`

; --- valid
%File = type opaque
declare void @open(ptr sret(%File), <2 x ptr> align 4, <2 x i8> range(i8 0, 9), i32 writeonly)
declare nofpclass(nan) { float, float } @pair([2 x <2 x half>] nofpclass(inf))
declare <2 x i32> @same(<4 x i16> returned)
declare void @llvm.assume(i1 nonnull)
define void @run() {
  callbr void asm "", "r"(i32 nonnull 0) to label %done []
done:
  ret void
}

; --- scalable types count with their least size
declare void @fits(ptr byval(<vscale x 268435456 x i64>))
declare void @wide(ptr byval(<vscale x 536870912 x i64>)) ; error[attribute-type]: smaller than 4 GiB
declare void @many(ptr byref([268435456 x <vscale x 2 x i64>])) ; error[attribute-type]: smaller than 4 GiB

; --- an upgraded call keeps the attributes of the arguments that it keeps
declare void @llvm.memset.p0.i64(ptr, i8, i64, i32, i1)
define void @clear(ptr %bytes) {
  call void @llvm.memset.p0.i64(ptr %bytes, i8 0, i64 8, i32 nonnull 1, i1 false)
  call void @llvm.memset.p0.i64(ptr zeroext %bytes, i8 0, i64 8, i32 1, i1 false) ; error[attribute-type]: cannot apply to `ptr`
  ret void
}

; --- `sret` on an intrinsic counts only on the first parameter
declare i32 @llvm.smax.i32(i32, i32 sret(i8))
declare i32 @llvm.smin.i32(i32 sret(i8), i32) ; error[attribute-type]: must return `void`
