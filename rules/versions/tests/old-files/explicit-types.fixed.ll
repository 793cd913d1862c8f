%pair = type { i32, i8* }
%handle = type %pair*
%printer = type i32 (i8*, ...)*

@text = private constant [3 x i8] c"%d\00"
@origin = addrspace(1) global %pair zeroinitializer
@list = global [2 x i32] [i32 1, i32 2]
@same = alias [2 x i32], [2 x i32]* @list
@bytes = alias i8, bitcast ([2 x i32]* @list to i8*)
@second = alias i32, getelementptr ([2 x i32], [2 x i32]* @list, i32 0, i32 1)
@hidden = weak hidden alias [2 x i32], [2 x i32]* @list

declare i32 @printf(i8*, ...)
declare void @log(i32, ...)
declare void (i32)* @handler(i32)

define i32 @run(%handle %h, %printer %print, <2 x i32*> %lanes, void (i32)** %slot) {
  %1 = getelementptr inbounds %pair, %handle %h, i32 0, i32 0 ; through an alias
  call void (i32, ...) @log(i32 1)
  %2 = load atomic volatile i32, i32* %1 acquire, align 4, !note !0
  %far = load %pair, %pair addrspace(1)* @origin
  %next = getelementptr i32, <2 x i32*> %lanes, <2 x i64> <i64 1, i64 1>
  %3 = call i32 (i8*, ...) %print(i8* getelementptr inbounds ([3 x i8], [3 x i8]* @text, i32 0, i32 0), i32 %2)
  %callback = load void (i32)*, void (i32)** %slot
  call void (i32) %callback(i32 %3)
  %found = call void (i32)* (i32) @handler(i32 2)
  call void (i32) %found(i32 3)
  ret i32 %3
}

define void @greet(i8* %s) {
  %unused = call i32 (i8*, ...) @printf(i8* %s)
  ret void
}

!0 = !{}
