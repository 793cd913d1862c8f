; --- stale, once for all phis
define i32 @split(i1 %flag) {
entry:
  br i1 %flag, label %side, label %done
side:
  br label %side.end
side.end:
  br label %done
done:
  %a = phi i32 [ 0, %entry ], [ 1, %side ] ; error[phi-entries]: `side` is not a predecessor of `done`
  %b = phi i32 [ 2, %entry ], [ 3, %side ]
  ret i32 %a
}
; --- missing, in an unreachable block
define i32 @dead() {
entry:
  ret i32 0
one:
  br label %done
two:
  br label %done
done:
  %a = phi i32 [ 0, %one ] ; error[phi-entries]: no entry for `two`
  ret i32 %a
}
; --- one entry for two edges
define i32 @twice(i1 %flag) {
entry:
  br i1 %flag, label %done, label %done
done:
  %a = phi i32 [ 0, %entry ] ; error[phi-entries]: 1 entry for `entry`, which has 2 edges
  ret i32 %a
}
; --- two entries for one edge
define i32 @once() {
entry:
  br label %done
done:
  %a = phi i32 [ 0, %entry ], [ 0, %entry ] ; error[phi-entries]: 2 entries for `entry`, which has 1 edge
  ret i32 %a
}
; --- two values for one block
define <2 x i32> @torn(i1 %flag) {
entry:
  br i1 %flag, label %done, label %done
done:
  %a = phi <2 x i32> [ zeroinitializer, %entry ], [ <i32 0, i32 1>, %entry ] ; error[phi-entries]: two different values
  ret <2 x i32> %a
}
; --- no entries on LLVM 15
; llvm: 15
define i32 @none() {
entry:
  ret i32 0
never:
  %a = phi i32 ; error[phi-entries]: has no entries
  ret i32 %a
}
; --- valid: one value in two spellings
define void @same(i1 %flag) {
entry:
  br i1 %flag, label %done, label %done
done:
  %a = phi i8 [ -1, %entry ], [ 255, %entry ]
  %b = phi double [ 1.0, %entry ], [ 0x3FF0000000000000, %entry ]
  %c = phi <2 x i32> [ zeroinitializer, %entry ], [ <i32 0, i32 0>, %entry ]
  %d = phi i32 [ add (i32 1, i32 2), %entry ], [ 3, %entry ]
  %e = phi ptr [ null, %entry ], [ zeroinitializer, %entry ]
  ret void
never:
  %f = phi i32
  ret void
}

; --- two values that differ once they are folded
define i32 @folded(i1 %flag) {
entry:
  br i1 %flag, label %done, label %done
done:
  %sum = phi i32 [ add (i32 1, i32 1), %entry ], [ 3, %entry ] ; error[phi-entries]
  ret i32 %sum
}
