; A typical small module. The build checks it once, so that the code cache holds what such a run needs.
source_filename = "sum.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-unknown-linux-gnu"

%struct.pair = type { i32, double }

@format = private unnamed_addr constant [4 x i8] c"%d\0A\00", align 1
@origin = global %struct.pair { i32 0, double 1.0 }, align 8

declare i32 @printf(ptr noundef, ...)

define dso_local i32 @sum(ptr noundef %values, i32 %count) #0 {
entry:
  %slot = alloca i32, align 4
  store i32 0, ptr %slot, align 4
  %empty = icmp eq i32 %count, 0
  br i1 %empty, label %done, label %loop

loop:
  %index = phi i32 [ 0, %entry ], [ %next, %loop ]
  %wide = zext i32 %index to i64
  %address = getelementptr inbounds i32, ptr %values, i64 %wide
  %value = load i32, ptr %address, align 4
  store i32 %value, ptr %slot, align 4
  %next = add nuw i32 %index, 1
  %more = icmp ult i32 %next, %count
  br i1 %more, label %loop, label %done

done:
  %0 = load i32, ptr %slot, align 4
  %1 = call i32 (ptr, ...) @printf(ptr noundef @format, i32 noundef %0)
  ret i32 %0
}

attributes #0 = { nounwind uwtable "frame-pointer"="all" }

!llvm.module.flags = !{!0}

!0 = !{i32 1, !"wchar_size", i32 4}
