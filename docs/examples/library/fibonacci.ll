define i32 @fibonacci(i32 %n) {
entry:
  br label %loop

loop:
  %i = phi i32 [ 0, %entry ], [ %next, %loop ]
  %a = phi i32 [ 0, %entry ], [ %b, %loop ]
  %b = phi i32 [ 1, %entry ], [ %sum, %loop ]
  %sum = add i32 %a, %b
  %next = add i32 %i, 1
  %more = icmp slt i32 %i, %n
  br i1 %more, label %loop, label %done

done:
  ret i32 %a
}

define i32 @main() {
entry:
  %n = alloca i32
  store i32 10, ptr %n
  %count = load i32, ptr %n
  %result = call i32 @fibonacci(i32 %count)
  ret i32 %result
}
