; --- an odd alignment
declare void @visit(ptr align 12) ; error[attribute-value]: 12 is not a power of two

; --- a huge alignment
declare void @visit(ptr align 8589934592) ; error[attribute-value]: cannot be above

; --- a huge alignment in a group
attributes #0 = { alignstack=4294967296 } ; error[attribute-value]: fit in 32 bits

; --- an over-aligned copy
; llvm: 16
declare void @take(ptr byval(i8) align 32768) ; error[attribute-value]: more than 16384 bytes

; --- no bytes
declare dereferenceable_or_null(0) ptr @find() ; error[attribute-value]: at least one byte

; --- an unknown access
declare void @scan() memory(raed) ; error[attribute-value]: `raed` is not a kind of memory access

; --- an unknown location
declare void @scan() memory(heap: read) ; error[attribute-value]: `heap` is not a memory location

; --- a newer location
; llvm: 19
declare void @scan() memory(errnomem: write) ; error[attribute-value]: no memory location `errnomem`

; --- a location alone
declare void @scan() memory(argmem) ; error[attribute-value]: needs a kind of access

; --- a late default
declare void @scan() memory(argmem: read, none) ; error[attribute-value]: must come before

; --- none with more
declare void @keep(ptr captures(address, none)) ; error[attribute-value]: cannot be combined

; --- two results
declare ptr @keep(ptr captures(ret: address, ret: provenance)) ; error[attribute-value]: only one `ret:`

; --- an unknown capture
declare void @keep(ptr captures(read)) ; error[attribute-value]: not something that can be captured

; --- an unknown float class
declare nofpclass(nans) float @root() ; error[attribute-value]: not a class

; --- an empty float mask
declare nofpclass(0) float @root() ; error[attribute-value]: between 1 and 1023

; --- an unknown unwind table
declare void @tick() uwtable(none) ; error[attribute-value]: not a kind of unwind table

; --- a kind of unwind table
; llvm: 14
declare void @tick() uwtable(sync) ; error[attribute-value]: takes no kind

; --- an unknown allocation word
declare ptr @allocate() allockind("alloc,zero") ; error[attribute-value]: `zero` is not a word

; --- two allocation kinds
declare ptr @allocate() allockind("alloc,free") ; error[attribute-value]: exactly one of

; --- a zeroing free
declare void @release() allockind("free,zeroed") ; error[attribute-value]: a function that frees

; --- zeroed and not
declare ptr @allocate() allockind("alloc,zeroed,uninitialized") ; error[attribute-value]: cannot be both

; --- one size twice
declare ptr @allocate(i64) allocsize(0, 0) ; error[attribute-value]: same parameter twice

; --- a missing size, in a shared group
declare ptr @first(i64) #0
declare ptr @second(i64) #0
attributes #0 = { allocsize(1) } ; error[attribute-value]: with 1 parameter

; --- a size that is a pointer
declare ptr @resize(ptr, i64) allocsize(0) ; error[attribute-value]: not an integer

; --- no vector scale
declare void @sum() vscale_range(0, 4) ; error[attribute-value]: cannot be 0

; --- a reversed vector scale
declare void @sum() vscale_range(4, 2) ; error[attribute-value]: above its maximum

; --- an odd vector scale
declare void @sum() vscale_range(1, 3) ; error[attribute-value]: powers of two

; --- a range of floats
declare range(float 0, 1) float @unit() ; error[attribute-value]: needs an integer type

; --- a bound too large
declare range(i8 0, 256) i8 @byte() ; error[attribute-value]: 256 does not fit

; --- equal bounds
declare range(i8 -1, 255) i8 @byte() ; error[attribute-value]: are equal

; --- an empty range
; llvm: 19
declare range(i8 0, 0) i8 @byte() ; error[attribute-value]: are equal

; --- a reversed initialization
declare void @fill(ptr initializes((4, 0))) ; error[attribute-value]: must end after it starts

; --- touching initializations
declare void @fill(ptr initializes((0, 4), (4, 8))) ; error[attribute-value]: must start after

; --- valid
declare range(i8 -128, 255) i8 @byte(ptr align 4294967296 initializes((-4, 0), (1, 4))) vscale_range(2, 0)
declare ptr @keep(ptr captures(none, ret: address, provenance), float nofpclass(nan pinf)) uwtable(async)
declare ptr @allocate(i64, i64) allocsize(1, 0) allockind("alloc,zeroed") memory(read, errnomem: write) #0
attributes #0 = { alignstack=3 }
attributes #1 = { allockind("zeroed") }

; --- calls that share a group are judged by each callee
declare ptr @allocate(i64)
declare ptr @duplicate(ptr)
define void @both(ptr %text) {
  %first = call ptr @allocate(i64 1) #0
  %second = call ptr @allocate(i64 2) #0
  %copy = call ptr @duplicate(ptr %text) #0
  ret void
}
attributes #0 = { allocsize(0) } ; error[attribute-value]: not an integer
