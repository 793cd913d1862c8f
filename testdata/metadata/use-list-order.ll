; --- a local
define i8 @f(i8 %x) {
  %a = add i8 %x, %x
  %b = add i8 %x, 7
  ret i8 7

  uselistorder i8 %x, { 2, 0, 1 }
}

; --- equal constants are one user, and later uses do not count
@g = global i8 0
@a = global ptr @g
@b = global [1 x ptr] [ptr @g]
@c = global [1 x ptr] [ptr @g]
uselistorder ptr @g, { 1, 0 }
@d = global ptr @g

; --- a block's address is one use
@a = global ptr blockaddress(@f, %join)
@b = global ptr blockaddress(@f, %join)

define void @f(i1 %c) {
entry:
  br i1 %c, label %join, label %join
join:
  %v = phi i8 [ 0, %entry ], [ 0, %entry ]
  ret void
}

uselistorder_bb @f, %join, { 2, 1, 0 }

; --- a folded constant
@g = global i8 0
@a = global ptr getelementptr (i8, ptr @g, i64 0)
@b = global ptr getelementptr (i8, ptr @g, i64 0)
uselistorder ptr @g, { 1, 0 }

; --- plain data is ignored
define i8 @f(i8 %x) {
  %a = add i8 7, 7
  ret i8 7

  uselistorder i8 7, { 1, 0 }
}

; --- plain data on LLVM 19
; llvm: 19
define i8 @f(i8 %x) {
  %a = add i8 7, 7
  ret i8 7

  uselistorder i8 7, { 1, 0 } ; error[use-list-order]: at least 3 uses
}

; --- too few indices
define i8 @f(i8 %x) {
  %a = add i8 %x, %x
  %b = add i8 %x, 7
  ret i8 7

  uselistorder i8 %x, { 1, 0 } ; error[use-list-order]: has 3 uses
}

; --- no use
define i8 @f(i8 %x) {
  %a = add i8 %x, %x
  %b = add i8 %x, 7
  ret i8 7

  uselistorder i8 %b, { 1, 0 } ; error[use-list-order]: has 0 uses
}

; --- too many indices
@g = global i8 0
@a = global ptr @g
@b = global [1 x ptr] [ptr @g]
@c = global [1 x ptr] [ptr @g]
uselistorder ptr @g, { 2, 1, 0 } ; error[use-list-order]: has 2 uses

; --- one index
define i8 @f(i8 %x) {
  %a = add i8 %x, %x
  %b = add i8 %x, 7
  ret i8 7

  uselistorder i8 %x, { 0 } ; error[use-list-order]: at least 2
}

; --- out of range
define i8 @f(i8 %x) {
  %a = add i8 %x, %x
  %b = add i8 %x, 7
  ret i8 7

  uselistorder i8 %x, { 3, 0, 1 } ; error[use-list-order]: from 0 to 2
}

; --- a repeated index
define i8 @f(i8 %x) {
  %a = add i8 %x, %x
  %b = add i8 %x, 7
  ret i8 7

  uselistorder i8 %x, { 1, 0, 1 } ; error[use-list-order]: given twice
}

; --- no change
define i8 @f(i8 %x) {
  %a = add i8 %x, %x
  %b = add i8 %x, 7
  ret i8 7

  uselistorder i8 %x, { 0, 1, 2 } ; error[use-list-order]: as it is
}

; --- a phi does not use its blocks
define void @f(i1 %c) {
entry:
  br i1 %c, label %join, label %join
join:
  %v = phi i8 [ 0, %entry ], [ 0, %entry ]
  ret void
}

uselistorder_bb @f, %entry, { 1, 0 } ; error[use-list-order]: has 0 uses

; --- a missing block
define void @f(i1 %c) {
entry:
  br i1 %c, label %join, label %join
join:
  %v = phi i8 [ 0, %entry ], [ 0, %entry ]
  ret void
}

uselistorder_bb @f, %exit, { 1, 0 } ; error[use-list-order]: no block `%exit`

; --- a numbered block
define void @f(i1 %c) {
entry:
  br i1 %c, label %join, label %join
join:
  %v = phi i8 [ 0, %entry ], [ 0, %entry ]
  ret void
}

uselistorder_bb @f, %1, { 1, 0 } ; error[use-list-order]: with a name

; --- before the function
uselistorder_bb @f, %join, { 1, 0 } ; error[use-list-order]: before the definition

define void @f(i1 %c) {
entry:
  br i1 %c, label %join, label %join
join:
  %v = phi i8 [ 0, %entry ], [ 0, %entry ]
  ret void
}

; --- a declaration
declare void @g()

uselistorder_bb @g, %join, { 1, 0 } ; error[use-list-order]: not a function with a body

; --- inside the last block
define i8 @f(i8 %x) {
  %a = add i8 %x, %x
  uselistorder i8 %x, { 1, 0 } ; error[use-list-order]: after the last instruction
  ret i8 %a
}
