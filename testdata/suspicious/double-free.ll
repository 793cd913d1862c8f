declare ptr @malloc(i64)
declare ptr @realloc(ptr, i64)
declare void @free(ptr)
declare void @exit(i32)
declare void @unknown()
declare void @use(ptr)
declare i32 @printf(ptr, ...)
declare void @_ZdlPv(ptr)

define void @twice(ptr %p, ptr %q) {
  call void @free(ptr %p)
  call ptr @realloc(ptr %p, i64 8) ; warning[double-free]: `@free` has released already
  call void @_ZdlPv(ptr %q)
  call void @_ZdlPv(ptr %q) ; warning[double-free]
  call void @free(ptr null)
  call void @free(ptr null)
  ret void
}

define void @on_the_error_path(ptr %p, i1 %c) {
entry:
  br i1 %c, label %fail, label %done
fail:
  call void @free(ptr %p)
  br label %done
done:
  call void @free(ptr %p) ; warning[double-free]
  ret void
}

define void @cleared_between(ptr %p, i1 %c) {
entry:
  %slot = alloca ptr
  store ptr %p, ptr %slot
  br i1 %c, label %fail, label %done
fail:
  %first = load ptr, ptr %slot
  call void @free(ptr %first)
  store ptr null, ptr %slot
  br label %done
done:
  %second = load ptr, ptr %slot
  call void @free(ptr %second)
  ret void
}

define ptr @realloc_failed(ptr %p) {
entry:
  %new = call ptr @realloc(ptr %p, i64 64)
  %ok = icmp ne ptr %new, null
  br i1 %ok, label %done, label %fail
fail:
  call void @free(ptr %p)
  br label %done
done:
  ret ptr %new
}
