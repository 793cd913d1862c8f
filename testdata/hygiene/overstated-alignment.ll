; --- no target
@bytes = global [16 x i8] zeroinitializer, align 1

define void @stores(i64 %n) {
  store i64 %n, ptr @bytes, align 8 ; warning[misaligned-access]
  store volatile i64 %n, ptr @bytes, align 8 ; warning[misaligned-access]
  store atomic i64 %n, ptr @bytes seq_cst, align 8 ; warning[misaligned-access]
  store i64 %n, ptr @bytes, align 16 ; warning[misaligned-access]
  ret void
}

; --- x86-64
target triple = "x86_64-unknown-linux-gnu"
@bytes = global [16 x i8] zeroinitializer, align 1

define void @stores(i64 %n) {
  store i64 %n, ptr @bytes, align 8 ; warning[overstated-alignment]
  store volatile i64 %n, ptr @bytes, align 8 ; warning[overstated-alignment]
  store atomic i64 %n, ptr @bytes seq_cst, align 8 ; warning[misaligned-access]
  store i64 %n, ptr @bytes, align 16 ; warning[misaligned-access]
  ret void
}

; --- Apple's ARM
target triple = "arm64-apple-macosx14.0.0"
@bytes = global [16 x i8] zeroinitializer, align 1

define void @stores(i64 %n) {
  store i64 %n, ptr @bytes, align 8 ; warning[overstated-alignment]
  store volatile i64 %n, ptr @bytes, align 8 ; warning[misaligned-access]
  store atomic i64 %n, ptr @bytes seq_cst, align 8 ; warning[misaligned-access]
  store i64 %n, ptr @bytes, align 16 ; warning[misaligned-access]
  ret void
}

; --- ARM without a system
target triple = "aarch64-unknown-none-elf"
@bytes = global [16 x i8] zeroinitializer, align 1

define void @stores(i64 %n) {
  store i64 %n, ptr @bytes, align 8 ; warning[misaligned-access]
  store volatile i64 %n, ptr @bytes, align 8 ; warning[misaligned-access]
  store atomic i64 %n, ptr @bytes seq_cst, align 8 ; warning[misaligned-access]
  store i64 %n, ptr @bytes, align 16 ; warning[misaligned-access]
  ret void
}

; --- SPARC
target triple = "sparcv9-unknown-linux-gnu"
@bytes = global [16 x i8] zeroinitializer, align 1

define void @stores(i64 %n) {
  store i64 %n, ptr @bytes, align 8 ; warning[misaligned-access]
  store volatile i64 %n, ptr @bytes, align 8 ; warning[misaligned-access]
  store atomic i64 %n, ptr @bytes seq_cst, align 8 ; warning[misaligned-access]
  store i64 %n, ptr @bytes, align 16 ; warning[misaligned-access]
  ret void
}

; --- a function that asks for strict alignment
target triple = "aarch64-unknown-linux-gnu"
@bytes = global [16 x i8] zeroinitializer, align 1

define void @strict(i64 %n) "target-features"="+neon,+strict-align" {
  store i64 %n, ptr @bytes, align 8 ; warning[misaligned-access]: so it can crash
  ret void
}
