define i32 @late(i1 %flip, i32 %base) {
entry:
  br i1 %flip, label %side, label %join

side:
  br label %join

join:
  %early = phi i32 [ 0, %entry ], [ 1, %side ]
  %twice = mul i32 %base, 2
  %late = phi i32 [ 0, %entry ], [ 5, %side ] ; error[phi-first]: not at the top of `join`
  %later = phi i32 [ 0, %entry ], [ 6, %side ]
  ret i32 %late
}
; --- valid: without a version flag, LLVM deletes the call first
define i32 @stripped(i32 %n) {
entry:
  br label %join
join:
  call void @llvm.dbg.value(metadata i32 %n, metadata !{}, metadata !DIExpression()) ; warning[debug-version]
  %same = phi i32 [ %n, %entry ]
  ret i32 %same
}
declare void @llvm.dbg.value(metadata, metadata, metadata)
