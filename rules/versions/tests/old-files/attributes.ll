%pair = type { i64, i64 }

declare void @take(%pair* nocapture align 8 dereferenceable(16) byval, i32 addrspace(1)* byval align 4)
declare void @pack(<{ i32 }>* inalloca)

define void @give(%pair* noalias sret %out, i32 addrspace(1)* %n) {
  call void @take(%pair* byval align 8 %out, i32 addrspace(1)* byval align 4 %n)
  ret void
}

define void @clear(i32* %p) {
  call void asm "movl $$0, $0", "=*m"(i32* %p)
  ret void
}
