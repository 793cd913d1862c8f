; --- nothing on any path writes it
declare void @fill(ptr)

define i32 @written_later() {
  %slot = alloca i32
  call void @llvm.lifetime.start.p0(ptr %slot)
  %value = load i32, ptr %slot ; warning[uninitialized-load]: reads `%slot` before anything writes to it
  call void @fill(ptr %slot)
  ret i32 %value
}

define i32 @other_member() {
  %pair = alloca { i32, i32 }
  %second = getelementptr { i32, i32 }, ptr %pair, i32 0, i32 1
  store i32 1, ptr %pair
  %value = load i32, ptr %second ; warning[uninitialized-load]: a part of `%pair`
  ret i32 %value
}

define i32 @other_branch(i1 %c) {
entry:
  %slot = alloca i32
  br i1 %c, label %write, label %read
write:
  store i32 1, ptr %slot
  ret i32 0
read:
  %value = load i32, ptr %slot ; warning[uninitialized-load]
  ret i32 %value
}

define i32 @through_pointer() {
  %slot = alloca i32
  %holder = alloca ptr
  store ptr %slot, ptr %holder
  %pointer = load ptr, ptr %holder
  %value = load i32, ptr %pointer ; warning[uninitialized-load]: `%slot`
  ret i32 %value
}

define void @first_turn() {
entry:
  %total = alloca i32
  %previous = alloca i32
  %earlier = alloca i32
  br label %loop
loop:
  %old = load i32, ptr %total ; warning[uninitialized-load]: `%total`
  %new = add i32 %old, 1
  store i32 %new, ptr %total
  %shifted = load i32, ptr %previous
  store i32 %shifted, ptr %earlier
  store i32 %new, ptr %previous
  br label %loop
}

; --- something may write it
declare void @fill(ptr)

define i32 @earlier_turn(i1 %c) {
entry:
  %slot = alloca i32
  br label %head
head:
  br i1 %c, label %read, label %write
read:
  %value = load i32, ptr %slot
  ret i32 %value
write:
  store i32 1, ptr %slot
  br label %head
}

define i32 @indirectly(i64 %n) {
  %passed = alloca i32
  %indexed = alloca [4 x i32]
  %pointed = alloca i32
  %holder = alloca ptr
  call void @fill(ptr %passed)
  %element = getelementptr i32, ptr %indexed, i64 %n
  store i32 1, ptr %element
  store ptr %pointed, ptr %holder
  %pointer = load ptr, ptr %holder
  store i32 1, ptr %pointer
  %a = load i32, ptr %passed
  %b = load i32, ptr %indexed
  %c = load i32, ptr %pointed
  %ab = add i32 %a, %b
  %abc = add i32 %ab, %c
  ret i32 %abc
}

; --- the old bits do not matter
declare void @take(i64)

define void @pieces() {
  %bits = alloca i8
  %lanes = alloca <2 x i32>
  %optional = alloca { i8, i64 }
  %old = load i8, ptr %bits
  %cleared = and i8 %old, -8
  %set = or i8 %cleared, 1
  store i8 %set, ptr %bits
  %vector = load <2 x i32>, ptr %lanes
  %first = insertelement <2 x i32> %vector, i32 1, i32 0
  store <2 x i32> %first, ptr %lanes
  store i8 0, ptr %optional
  %payload = getelementptr { i8, i64 }, ptr %optional, i32 0, i32 1
  %nothing = load i64, ptr %payload
  call void @take(i64 %nothing)
  ret void
}

define i64 @_ZN4core3mem6uninit17h0123456789abcdefE() {
  %slot = alloca i64
  %value = load i64, ptr %slot
  ret i64 %value
}

!llvm.ident = !{!0}
!0 = !{!"a compiler"}
