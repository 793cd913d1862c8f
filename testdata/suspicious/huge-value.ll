%Image = type { i32, [64 x [64 x i8]] }
declare %Image @render()
declare void @show([20000 x i8])
define void @take(%Image %image) { ; warning[huge-value]: `%Image` is passed as one value, which the back end splits into its 4097 elements
  ret void
}
define %Image @give(ptr %from) { ; warning[huge-value]: is returned as one value
  %image = load %Image, ptr %from ; warning[huge-value]: is loaded as one value
  ret %Image %image
}
define void @uses(ptr %to) {
  %outside = call %Image @render() ; warning[huge-value]: is returned as one value
  %inside = call %Image @give(ptr %to)
  store %Image %inside, ptr %to
  store [20000 x i8] zeroinitializer, ptr %to ; warning[huge-value]: is stored as one value
  call void @show([20000 x i8] zeroinitializer) ; warning[huge-value]: is passed as one value
  store [20000 x i8] undef, ptr %to
  store %Image zeroinitializer, ptr %to
  %begun = insertvalue %Image poison, i32 1, 0 ; warning[huge-value]: is built as one value
  %ended = insertvalue %Image %begun, i8 1, 1, 0, 0
  %modest = load [4095 x i64], ptr %to
  %empty = load [100000 x {}], ptr %to
  ret void
}

; --- SPIR-V keeps aggregates whole
target triple = "spirv64-unknown-unknown"
define void @copy(ptr %from) {
  %whole = load [8192 x i32], ptr %from
  ret void
}
