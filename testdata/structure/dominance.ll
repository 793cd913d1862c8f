; --- one arm of a branch, reported once
define i32 @arm(i1 %flag, i32 %n) {
entry:
  br i1 %flag, label %double, label %done
double:
  %twice = mul i32 %n, 2
  br label %done
done:
  %more = add i32 %twice, 1 ; error[dominance]: `%twice` is not defined on every path
  ret i32 %twice
}
; --- later in the same block
define i32 @early(i32 %n) {
  %sum = add i32 %late, 1 ; error[dominance]: used before its definition
  %late = add i32 %n, 1
  ret i32 %sum
}
; --- itself
define i32 @itself() {
  %sum = add i32 %sum, 1 ; error[dominance]: in its own definition
  ret i32 %sum
}
; --- a phi's use counts on its edge
define i32 @edge(i1 %flag, i32 %n) {
entry:
  br i1 %flag, label %double, label %done
double:
  %twice = mul i32 %n, 2
  br label %done
done:
  %result = phi i32 [ %twice, %entry ], [ %twice, %double ] ; error[dominance]
  ret i32 %result
}
; --- defined in an unreachable block
define i32 @dead(i32 %n) {
entry:
  br label %done
never:
  %twice = mul i32 %n, 2
  br label %done
done:
  ret i32 %twice ; error[dominance]
}
; --- an invoke's result on the unwind path
declare i32 @risky()
declare i32 @personality(...)
define i32 @caught() personality ptr @personality {
entry:
  %result = invoke i32 @risky() to label %fine unwind label %failed
fine:
  ret i32 %result
failed:
  %info = landingpad { ptr, i32 } cleanup
  ret i32 %result ; error[dominance]
}
; --- an invoke's normal block with another way in
declare i32 @risky()
declare i32 @personality(...)
define i32 @shared() personality ptr @personality {
entry:
  %result = invoke i32 @risky() to label %fine unwind label %failed
failed:
  %info = landingpad { ptr, i32 } cleanup
  br label %fine
fine:
  ret i32 %result ; error[dominance]
}
; --- callbr on LLVM 16
; llvm: 16
define i32 @jump() {
entry:
  %result = callbr i32 asm "", "=r,!i"() to label %next [label %other]
next:
  ret i32 %result
other:
  ret i32 %result ; error[dominance]
}
; --- valid
declare i32 @risky()
declare i32 @personality(...)
define i32 @loops(i32 %n) personality ptr @personality {
entry:
  %first = invoke i32 @risky() to label %loop unwind label %failed
loop:
  %count = phi i32 [ %first, %entry ], [ %next, %loop ]
  %same = phi i32 [ 0, %entry ], [ %same, %loop ]
  %next = add i32 %count, %first
  %again = icmp ult i32 %next, %n
  br i1 %again, label %loop, label %done
done:
  %result = callbr i32 asm "", "=r,!i"() to label %next.block [label %other]
next.block:
  ret i32 %next
other:
  ret i32 %result
failed:
  %info = landingpad { ptr, i32 } cleanup
  ret i32 0
never:
  %own = add i32 %own, %later
  %later = add i32 %next, 1
  ret i32 %later
}
; --- valid: LLVM rewrites an old lifetime marker
declare void @llvm.lifetime.start.p0(i64, ptr)
define void @marked() {
  %cell = alloca i32
  call void @llvm.lifetime.start.p0(i64 4, ptr %cast)
  %cast = bitcast ptr %cell to ptr
  ret void
}
