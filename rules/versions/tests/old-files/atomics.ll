define i32 @swap(i32* %p, i32 %pair) {
  %old = cmpxchg i32* %p, i32 0, i32 %pair acq_rel ; the loaded value
  cmpxchg volatile i32* %p, i32 1, i32 2 singlethread release
  %2 = cmpxchg i32* %p, i32 %1, i32 %old seq_cst
  %both = cmpxchg i32* %p, i32 %2, i32 4 monotonic
  %won = extractvalue { i32, i1 } %both, 1
  fence singlethread seq_cst
  volatile store i32 %2, i32* %p, align 4
  %last = volatile load i32* %p
  ret i32 %last
}
