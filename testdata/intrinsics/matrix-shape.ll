; --- a factor of the wrong shape
define void @sample(<4 x i8> %left, <6 x i8> %right) {
  call <4 x i8> @llvm.matrix.multiply(<4 x i8> %left, <6 x i8> %right, i32 2, i32 2, i32 2) ; error[matrix-shape]: but `<6 x i8>` has 6
  ret void
}

; --- mixed elements
define void @sample(<4 x i8> %left, <4 x half> %right) {
  call <4 x i8> @llvm.matrix.multiply(<4 x i8> %left, <4 x half> %right, i32 2, i32 2, i32 2) ; error[matrix-shape]: one element type
  ret void
}

; --- pointers
define void @sample(<4 x ptr> %matrix) {
  call <4 x ptr> @llvm.matrix.transpose(<4 x ptr> %matrix, i32 2, i32 2) ; error[matrix-shape]: not `ptr`
  ret void
}

; --- overlapping columns
define void @sample(ptr %from) {
  call <4 x i8> @llvm.matrix.column.major.load(ptr %from, i64 1, i1 false, i32 2, i32 2) ; error[matrix-shape]: at least 2
  ret void
}

; --- a wide stride
define void @sample(ptr %to) {
  call void @llvm.matrix.column.major.store(<4 x i8> zeroinitializer, ptr %to, i128 2, i1 false, i32 2, i32 2) ; error[matrix-shape]: at most 64 bits
  ret void
}

; --- valid
define void @sample(ptr %to, i64 %stride, <2 x i8> %row) {
  %square = call <4 x i8> @llvm.matrix.multiply(<2 x i8> %row, <2 x i8> %row, i32 2, i32 1, i32 2)
  call void @llvm.matrix.column.major.store(<4 x i8> %square, ptr %to, i64 %stride, i1 false, i32 2, i32 2)
  ret void
}
