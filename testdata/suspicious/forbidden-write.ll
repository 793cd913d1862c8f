; --- by location
@state = global i32 0

declare i32 @puts(ptr)

define void @reader(ptr %p) memory(read) {
  %own = alloca [2 x i32]
  store i32 1, ptr %own
  store i32 1, ptr %p ; warning[forbidden-write]: writes through `%p`
  call void @llvm.memset.p0.i64(ptr @state, i8 0, i64 4, i1 false) ; warning[forbidden-write]: to `@state`
  %next = load ptr, ptr %p
  store i32 1, ptr %next ; warning[forbidden-write]: `%next`
  call i32 @puts(ptr %p) ; warning[forbidden-write]: change a stream
  ret void
}

define void @arguments(ptr %p, ptr readonly %kept) memory(argmem: readwrite) {
  store i32 1, ptr %p
  store i32 1, ptr %kept ; warning[forbidden-write]: `readonly` rules out
  store i32 1, ptr @state ; warning[forbidden-write]
  ret void
}

define void @globals(ptr %p) memory(readwrite, argmem: none) {
  store i32 1, ptr @state
  store i32 1, ptr %p ; warning[forbidden-write]
  ret void
}

define void @own_memory(i1 %c, ptr byval(i32) %copy) memory(none) {
  %left = alloca i32
  %either = select i1 %c, ptr %left, ptr %copy
  store i32 1, ptr %either
  store i32 1, ptr %copy
  ret void
}

; --- the older attributes
; llvm: 14
define void @pure(i32* %p) readonly {
  %p.addr = alloca i32*
  store i32* %p, i32** %p.addr
  %again = load i32*, i32** %p.addr
  store i32 1, i32* %again ; warning[forbidden-write]: through `%p`, which `readonly` rules out
  ret void
}

define void @arguments(i32* %p) argmemonly {
  store i32 1, i32* %p
  ret void
}

; --- a cache of what every call returns
@cache = global ptr null
declare ptr @look_up() memory(none)
define void @accessor() memory(none) {
entry:
  %known = load ptr, ptr @cache
  %empty = icmp eq ptr %known, null
  br i1 %empty, label %fill, label %done
fill:
  %found = call ptr @look_up()
  store atomic ptr %found, ptr @cache release, align 8
  br label %done
done:
  ret void
}
