; --- on one side only, or of another size
declare void @copy(ptr byval(i64))
declare void @fill(ptr sret(i64))
declare void @small(i8 signext)
declare i8 @plain(i8)

define void @calls(ptr %p) {
  call void @copy(ptr %p) ; warning[abi-mismatch]: argument 1 is `byval` on `@copy`, but not on this call
  call void @copy(ptr byval(i32) %p) ; warning[abi-mismatch]: `byval` of `i32` on this call, but `byval` of `i64`
  call void @fill(ptr %p) ; warning[abi-mismatch]: `sret`
  call void @small(i8 zeroext 1) ; warning[abi-mismatch]: `zeroext` on this call, but `signext` on
  call i8 @plain(i8 inreg 1) ; warning[abi-mismatch]: `inreg` on this call, but not on `@plain`
  call zeroext i8 @plain(i8 1) ; warning[abi-mismatch]: the result is `zeroext`
  call void @small(i16 1) ; warning[signature-mismatch]
  ret void
}

; --- what compilers write
declare void @copy(ptr byval(i64))
declare zeroext i1 @test()
declare i32 @putchar(i32 signext)
declare void @__muldc3(ptr, double)

define void @calls(ptr %p) local_unnamed_addr {
  call void @copy(ptr noundef byval({ i32, i32 }) %p)
  call i1 @test()
  call i32 @putchar(i32 10)
  call void @__muldc3(ptr sret({ double, double }) %p, double 1.0)
  ret void
}

!llvm.ident = !{!0}
!0 = !{!"clang version 22.1.0"}

; --- an extension on one side alone
declare void @extended(i1 zeroext)
declare void @plain(i1)
define void @calls(i1 %flag) {
  call void @extended(i1 %flag)
  call void @plain(i1 zeroext %flag)
  ret void
}

; --- swifterror on one side only
declare void @throws(ptr swifterror)
declare void @plain(ptr)
define void @calls() {
  %error = alloca swifterror ptr
  call void @throws(ptr swifterror %error)
  call void @throws(ptr %error) ; warning[abi-mismatch]: argument 1 is `swifterror` on `@throws`, but not on this call
  call void @plain(ptr swifterror %error) ; warning[abi-mismatch]: `swifterror` on this call, but not on `@plain`
  ret void
}
