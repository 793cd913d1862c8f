; Fills an array with squares. The loop takes one turn too many.
declare ptr @malloc(i64)

define void @fill(ptr %array, i64 %length) {
entry:
  br label %loop

loop:
  %i = phi i64 [ 0, %entry ], [ %next, %loop ]
  %square = mul i64 %i, %i
  %element = getelementptr i64, ptr %array, i64 %i
  store i64 %square, ptr %element
  %next = add i64 %i, 1
  %more = icmp sle i64 %next, %length
  br i1 %more, label %loop, label %done

done:
  ret void
}

define i32 @main(i32 %argc) {
  %arguments = zext i32 %argc to i64
  %length = mul i64 %arguments, 10
  %bytes = mul i64 %length, 8
  %array = call ptr @malloc(i64 %bytes)
  call void @fill(ptr %array, i64 %length)
  ret i32 0
}
