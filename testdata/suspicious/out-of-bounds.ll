; --- each kind of object
@pair = global { i32, i32 } zeroinitializer

declare ptr @malloc(i64)

define void @accesses(ptr byval(i32) %copy) {
  %small = alloca i32
  %four = alloca i32, i32 4
  %index = alloca i32
  store i64 1, ptr %small ; warning[out-of-bounds]: writes 8 bytes at offset 0 of `%small`, which has 4 bytes
  store i32 4, ptr %index
  %narrow = load i32, ptr %index
  %wide = sext i32 %narrow to i64
  %end = getelementptr i32, ptr %four, i64 %wide
  %last = getelementptr i32, ptr %end, i8 -1
  store i32 1, ptr %end ; warning[out-of-bounds]: offset 16
  store i32 1, ptr %last
  load i32, ptr getelementptr (i32, ptr @pair, i64 -1) ; warning[out-of-bounds]: offset -4
  load i64, ptr %copy ; warning[out-of-bounds]: `%copy`
  %heap = call ptr @malloc(i64 4)
  store ptr null, ptr %heap ; warning[out-of-bounds]: `%heap`
  call void @llvm.memset.p0.i64(ptr @pair, i8 0, i64 9, i1 false) ; warning[out-of-bounds]: 9 bytes
  ret void
}

; --- typed pointers
; llvm: 14
define void @cast() {
  %small = alloca i16, align 4
  %wide = bitcast i16* %small to i32*
  store i32 1, i32* %wide ; warning[out-of-bounds]
  ret void
}

; --- the data layout decides
target datalayout = "p:32:32"

define void @fits(ptr %p) {
  %word = alloca i32
  %cell = alloca [1 x i32]
  store ptr %p, ptr %word
  store ptr %p, ptr %cell
  ret void
}

; --- sizes that the module does not fix
@declared = external global [1 x i32]
@replaceable = weak global i32 0
@marker = global [0 x i32] zeroinitializer
@entry = global i32 0, section "table"

define void @accesses(i32 %n) {
  %sized = alloca i32, i32 %n
  store <4 x i32> zeroinitializer, ptr %sized, align 4
  load i64, ptr @declared, align 4
  load i64, ptr @replaceable, align 4
  load i64, ptr @marker, align 4
  load i64, ptr @entry, align 4
  ret void
}

; --- a vectorized loop for lengths that never occur
@three = global [3 x i32] zeroinitializer

define void @fill(i32 %n) local_unnamed_addr {
entry:
  load i8, ptr getelementptr (i8, ptr @three, i64 12) ; warning[out-of-bounds]
  %many = icmp ugt i32 %n, 3
  br i1 %many, label %vector, label %done
vector:
  store <4 x i32> zeroinitializer, ptr @three, align 4
  ret void
done:
  ret void
}

; --- a wrong pointee is an error
; llvm: 14
define void @wide() {
  %small = alloca i32
  store i64 1, i32* %small ; error[pointee-type]
  ret void
}

; --- a compiler that names itself has not optimized anything
define void @pick(i1 %wide) {
entry:
  %slot = alloca i32, align 8
  br i1 %wide, label %fill, label %done
fill:
  store i64 1, ptr %slot ; warning[out-of-bounds]
  br label %done
done:
  ret void
}

!llvm.ident = !{!0}
!0 = !{!"tiny compiler 0.1"}

; --- attributes that the optimizer infers
define void @pick(i1 %wide) nofree nosync {
entry:
  %slot = alloca i32, align 8
  br i1 %wide, label %fill, label %done
fill:
  store i64 1, ptr %slot
  br label %done
done:
  ret void
}

!llvm.ident = !{!0}
!0 = !{!"tiny compiler 0.1"}

; --- in a callee
declare void @check(ptr)
declare void @exit(i32)

define void @set(ptr %p, i1 %c) {
entry:
  %home = alloca ptr
  store ptr %p, ptr %home
  br i1 %c, label %detour, label %write
detour:
  br label %write
write:
  %at = load ptr, ptr %home
  store i64 0, ptr %at, align 1
  ret void
}

define void @set_unless(ptr %p, i1 %c) {
entry:
  br i1 %c, label %stop, label %write
stop:
  call void @exit(i32 1)
  br label %write
write:
  store i64 0, ptr %p, align 1
  ret void
}

define void @caller(i1 %c) {
  %small = alloca i32
  %wide = alloca i64
  call void @set(ptr %small, i1 %c) ; warning[out-of-bounds]: this call of `@set` writes 8 bytes at offset 0 of `%small`
  call void @set(ptr %wide, i1 %c)
  call void @set_second(ptr %wide) ; warning[out-of-bounds]: at offset 8
  call void @set_unless(ptr %small, i1 %c)
  call void @replaceable(ptr %small)
  ret void
}

define void @set_second(ptr %p) {
  %second = getelementptr i64, ptr %p, i64 1
  call void @set(ptr %second, i1 true)
  ret void
}

define weak void @replaceable(ptr %p) {
  store i64 0, ptr %p
  ret void
}
