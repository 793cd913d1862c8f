; --- valid
define void @f(ptr %p) {
  %a = load atomic i8, ptr %p unordered, align 1
  %b = cmpxchg ptr %p, i8 0, i8 1 monotonic seq_cst
  fence syncscope("singlethread") acq_rel
  ret void
}

; --- load
define void @f(ptr %p) {
  %a = load atomic i8, ptr %p release, align 1 ; error[atomic-ordering]: `release`
  ret void
}

; --- store
define void @f(ptr %p) {
  store atomic i8 0, ptr %p acq_rel, align 1 ; error[atomic-ordering]: `acq_rel`
  ret void
}

; --- fence
define void @f(ptr %p) {
  fence monotonic ; error[atomic-ordering]: `monotonic`
  ret void
}

; --- atomicrmw
define void @f(ptr %p) {
  %a = atomicrmw add ptr %p, i8 1 unordered ; error[atomic-ordering]: `unordered`
  ret void
}

; --- success
define void @f(ptr %p) {
  %a = cmpxchg ptr %p, i8 0, i8 1 unordered monotonic ; error[atomic-ordering]: `unordered`
  ret void
}

; --- failure
define void @f(ptr %p) {
  %a = cmpxchg ptr %p, i8 0, i8 1 seq_cst release ; error[atomic-ordering]: second ordering
  ret void
}

; --- no ordering
define void @f(ptr %p) {
  %a = load atomic i8, ptr %p, align 1 ; error[atomic-ordering]: needs an ordering
  ret void
}

; --- not atomic
define void @f(ptr %p) {
  store i8 0, ptr %p release, align 1 ; error[atomic-ordering]: is not atomic
  ret void
}
