declare ptr @malloc(i64)
declare ptr @realloc(ptr, i64)
declare void @free(ptr)
declare void @exit(i32)
declare void @unknown()
declare void @use(ptr)
declare i32 @printf(ptr, ...)

@string = constant [3 x i8] c"%s\00"
@address = constant [3 x i8] c"%p\00"
@shared = global ptr null

define void @release(ptr %p) {
  call void @free(ptr %p)
  ret void
}

define i32 @through_a_wrapper(ptr %p) {
  call void @release(ptr %p)
  %v = load i32, ptr %p ; warning[use-after-free]: reads memory that `@release` has released
  ret i32 %v
}

define void @passed_on(ptr %p, ptr %q) {
  call void @free(ptr %p)
  call void @free(ptr %q)
  call void @use(ptr %p) ; warning[use-after-free]: is given
  call i32 (ptr, ...) @printf(ptr @address, ptr %q)
  call i32 (ptr, ...) @printf(ptr @string, ptr %q) ; warning[use-after-free]
  ret void
}

define void @list_in_a_slot(ptr %head) {
entry:
  %at = alloca ptr
  store ptr %head, ptr %at
  br label %test
test:
  %0 = load ptr, ptr %at
  %end = icmp eq ptr %0, null
  br i1 %end, label %done, label %body
body:
  %1 = load ptr, ptr %at
  call void @free(ptr %1)
  br label %step
step:
  %2 = load ptr, ptr %at
  %next = load ptr, ptr %2 ; warning[use-after-free]
  store ptr %next, ptr %at
  br label %test
done:
  ret void
}

define void @on_both_paths(ptr %p, i1 %c, i1 %d) {
entry:
  br i1 %c, label %left, label %right
left:
  call void @free(ptr %p)
  br label %join
right:
  call void @free(ptr %p)
  br label %join
join:
  br i1 %d, label %write, label %done
write:
  store i8 0, ptr %p ; warning[use-after-free]: writes to
  br label %done
done:
  ret void
}

define void @global_in_a_loop(i1 %c) {
entry:
  %old = load ptr, ptr @shared
  call void @free(ptr %old)
  br label %loop
loop:
  %again = load ptr, ptr @shared
  store i8 0, ptr %again ; warning[use-after-free]
  br i1 %c, label %loop, label %done
done:
  ret void
}

define void @after_a_successful_realloc(ptr %p) {
entry:
  %new = call ptr @realloc(ptr %p, i64 64)
  %failed = icmp eq ptr %new, null
  br i1 %failed, label %stop, label %go
stop:
  store i8 0, ptr %p
  call void @exit(i32 1)
  br label %go
go:
  store i8 0, ptr %p ; warning[use-after-free]: `@realloc`
  ret void
}

; --- nothing is certain
declare ptr @malloc(i64)
declare ptr @realloc(ptr, i64)
declare void @free(ptr)
declare void @exit(i32)
declare void @unknown()
declare void @use(ptr)
declare i32 @printf(ptr, ...)

@shared = global ptr null

define void @conditions_that_exclude_each_other(ptr %p, i1 %c) {
entry:
  br i1 %c, label %drop, label %join
drop:
  call void @free(ptr %p)
  br label %join
join:
  br i1 %c, label %done, label %write
write:
  store i8 0, ptr %p
  br label %done
done:
  ret void
}

define void @call_that_may_not_return(ptr %p, i1 %c) {
entry:
  br i1 %c, label %fail, label %join
fail:
  call void @free(ptr %p)
  call void @unknown()
  br label %join
join:
  store i8 0, ptr %p
  ret void
}

define void @may_be_replaced(ptr %holder, ptr %other, ptr %new) {
  %a = load ptr, ptr @shared
  call void @free(ptr %a)
  call void @unknown()
  %b = load ptr, ptr @shared
  store i8 0, ptr %b
  %c = load ptr, ptr %holder
  call void @free(ptr %c)
  store ptr %new, ptr %other
  %d = load ptr, ptr %holder
  store i8 0, ptr %d
  ret void
}

define void @new_on_each_turn(ptr %head) {
entry:
  br label %loop
loop:
  %node = phi ptr [ %head, %entry ], [ %next, %loop ]
  %next = load ptr, ptr %node
  call void @free(ptr %node)
  br label %loop
}

define i1 @is_null(ptr %p) {
  %null = icmp eq ptr %p, null
  ret i1 %null
}

define i1 @only_the_address(ptr %p) {
  call void @free(ptr %p)
  %null = call i1 @is_null(ptr %p)
  ret i1 %null
}

; --- the module's own `free`
define void @free(ptr %p) {
  ret void
}

define void @f(ptr %p) {
  call void @free(ptr %p)
  store i8 0, ptr %p
  ret void
}

; --- typed pointers
; llvm: 14
declare void @free(i8*)

define i32 @f(i32* %p) {
  %bytes = bitcast i32* %p to i8*
  call void @free(i8* %bytes)
  %v = load i32, i32* %p ; warning[use-after-free]
  ret i32 %v
}

; --- several calls down
declare void @free(ptr)
define void @release(ptr %p) {
  call void @free(ptr %p)
  ret void
}
define void @destroy(ptr %p) {
  call void @release(ptr %p)
  ret void
}
define i32 @f(ptr %p) {
  call void @destroy(ptr %p)
  %v = load i32, ptr %p ; warning[use-after-free]: that `@destroy` has released
  ret i32 %v
}

; --- a buffer that is replaced on one path
declare ptr @malloc(i64)
declare ptr @realloc(ptr, i64)
declare void @free(ptr)
define void @push(ptr %old, i1 %full, i64 %size) {
entry:
  br i1 %full, label %grow, label %put
grow:
  %new = call ptr @realloc(ptr %old, i64 %size)
  br label %put
put:
  %items = phi ptr [ %old, %entry ], [ %new, %grow ]
  store i32 1, ptr %items
  ret void
}
define i32 @renew(ptr %old, i1 %stale) {
entry:
  br i1 %stale, label %replace, label %get
replace:
  call void @free(ptr %old)
  %new = call ptr @malloc(i64 4)
  store i32 0, ptr %new
  br label %get
get:
  %box = phi ptr [ %old, %entry ], [ %new, %replace ]
  %value = load i32, ptr %box
  ret i32 %value
}
define void @dead_on_both(ptr %old, ptr %other, i1 %which) {
entry:
  call void @free(ptr %old)
  br i1 %which, label %second, label %put
second:
  br label %put
put:
  %box = phi ptr [ %old, %entry ], [ %other, %second ]
  store i32 1, ptr %box ; warning[use-after-free]
  ret void
}

; --- counted references
declare void @free(ptr)
declare void @finalize(ptr)
define void @release(ptr %object) {
entry:
  %count = load i32, ptr %object
  %fewer = sub i32 %count, 1
  store i32 %fewer, ptr %object
  %unused = icmp eq i32 %fewer, 0
  br i1 %unused, label %last, label %done
last:
  call void @finalize(ptr %object)
  call void @free(ptr %object)
  br label %done
done:
  ret void
}
define i32 @shared(ptr %object) {
  call void @release(ptr %object)
  %left = load i32, ptr %object
  ret i32 %left
}
define i32 @between_threads(ptr %object) {
entry:
  %count = atomicrmw sub ptr %object, i32 1 seq_cst
  %unused = icmp eq i32 %count, 1
  br i1 %unused, label %last, label %done
last:
  call void @free(ptr %object)
  br label %done
done:
  %left = load i32, ptr %object
  ret i32 %left
}
define i32 @beside_flags(ptr %object) {
entry:
  %header = load i32, ptr %object
  %count = lshr i32 %header, 2
  %unused = icmp eq i32 %count, 0
  br i1 %unused, label %last, label %done
last:
  call void @free(ptr %object)
  br label %done
done:
  %left = load i32, ptr %object
  ret i32 %left
}
define i32 @only_owner(ptr %object) {
  store i32 1, ptr %object
  call void @release(ptr %object)
  %left = load i32, ptr %object ; warning[use-after-free]: that `@release` has released
  ret i32 %left
}

; --- no bytes on the path that has released them
declare void @free(ptr)
declare ptr @memset(ptr, i32, i64)
define void @f(ptr %p, i1 %drop) {
entry:
  br i1 %drop, label %release, label %clear
release:
  call void @free(ptr %p)
  br label %clear
clear:
  %length = phi i64 [ 4, %entry ], [ 0, %release ]
  call ptr @memset(ptr %p, i32 0, i64 %length)
  ret void
}

; --- two releases that the optimizer has threaded
declare void @free(ptr)
define i32 @f(ptr %object) local_unnamed_addr {
entry:
  %count = load i32, ptr %object
  %unused = icmp eq i32 %count, 0
  br i1 %unused, label %last, label %done
last:
  call void @free(ptr %object)
  %again = load i32, ptr %object
  ret i32 %again
done:
  ret i32 %count
}

; --- a count of references outside the object
@counts = global [64 x i32] zeroinitializer
declare void @free(ptr)
declare i32 @drop_reference(ptr)

define i32 @in_table(ptr %object, i64 %id) {
entry:
  %place = getelementptr [64 x i32], ptr @counts, i64 0, i64 %id
  %count = load i32, ptr %place
  %fewer = sub i32 %count, 1
  store i32 %fewer, ptr %place
  %last = icmp eq i32 %fewer, 0
  br i1 %last, label %release, label %use
release:
  call void @free(ptr %object)
  br label %use
use:
  %value = load i32, ptr %object
  ret i32 %value
}

define i32 @in_runtime(ptr %object) {
entry:
  %count = call i32 @drop_reference(ptr %object)
  %last = icmp eq i32 %count, 0
  br i1 %last, label %release, label %use
release:
  call void @free(ptr %object)
  br label %use
use:
  %value = load i32, ptr %object
  ret i32 %value
}

; --- a test for null and a test of the count share the block that frees
declare void @free(ptr)

define i32 @f(ptr %object) local_unnamed_addr {
entry:
  %none = icmp eq ptr %object, null
  br i1 %none, label %release, label %test
test:
  %count = load i32, ptr %object
  %last = icmp eq i32 %count, 1
  br i1 %last, label %release, label %use
release:
  call void @free(ptr %object)
  br label %use
use:
  %value = load i32, ptr %object
  ret i32 %value
}
