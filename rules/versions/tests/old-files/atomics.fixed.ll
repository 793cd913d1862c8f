define i32 @swap(i32* %p, i32 %pair) {
  %pair.1 = cmpxchg i32* %p, i32 0, i32 %pair acq_rel acquire
  %old = extractvalue { i32, i1 } %pair.1, 0 ; the loaded value
  %pair.2 = cmpxchg volatile i32* %p, i32 1, i32 2 syncscope("singlethread") release monotonic
  extractvalue { i32, i1 } %pair.2, 0
  %pair.3 = cmpxchg i32* %p, i32 %1, i32 %old seq_cst seq_cst
  %2 = extractvalue { i32, i1 } %pair.3, 0
  %both = cmpxchg i32* %p, i32 %2, i32 4 monotonic monotonic
  %won = extractvalue { i32, i1 } %both, 1
  fence syncscope("singlethread") seq_cst
  store volatile i32 %2, i32* %p, align 4
  %last = load volatile i32, i32* %p
  ret i32 %last
}
