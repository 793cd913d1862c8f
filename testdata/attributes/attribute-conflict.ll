; --- in a shared group
declare void @first() #0
declare void @second() #0
attributes #0 = { noinline alwaysinline } ; error[attribute-conflict]: `alwaysinline` conflicts with `noinline`

; --- between two groups
declare void @step() #0 #1
attributes #0 = { optsize }
attributes #1 = { noinline optnone } ; error[attribute-conflict]: `optnone` conflicts with `optsize`

; --- on a call
define void @run(ptr %task) {
  call void %task() optnone ; error[attribute-conflict]: needs `noinline`
  ret void
}

; --- both extensions
declare void @put(i8 signext zeroext) ; error[attribute-conflict]: `zeroext` conflicts with `signext`

; --- two ways of passing
declare void @put(ptr byval(i64) inreg) ; error[attribute-conflict]: `inreg` conflicts with `byval`

; --- a returned sret
declare void @make(ptr sret(i64) returned) ; error[attribute-conflict]: `returned` conflicts with `sret`

; --- memory words on a parameter
declare void @scan(ptr readonly writeonly) ; error[attribute-conflict]: conflicts with `readonly`

; --- memory words on a function
; llvm: 15
declare void @scan() readnone readonly ; error[attribute-conflict]: conflicts with `readnone`

; --- matrix states
declare void @tile() "aarch64_new_za" "aarch64_in_za" ; error[attribute-conflict]: conflicts with `"aarch64_new_za"`

; --- immarg with another
declare i32 @llvm.ctlz.i32(i32, i1)
define i32 @zeros(i32 %word) {
  %count = call i32 @llvm.ctlz.i32(i32 %word, i1 immarg noundef false) ; error[attribute-conflict]: conflicts with `immarg`
  ret i32 %count
}

; --- twice in one function
declare void @call(ptr nest, ptr nest) ; error[attribute-conflict]: only one parameter can be `nest`

; --- writable without writes
declare void @fill(ptr writable) memory(readwrite, argmem: read) ; error[attribute-conflict]: promise not to write

; --- writable against a later group
declare void @fill(ptr writable) memory(readwrite) #0 ; error[attribute-conflict]: promise not to write
attributes #0 = { readonly }

; --- jumptable
declare void @entry() local_unnamed_addr jumptable ; error[attribute-conflict]: must be `unnamed_addr`

; --- naked
define void @trampoline(i32 %code) naked {
  call void asm "", "r"(i32 %code) ; error[attribute-conflict]: cannot use its parameter `%code`
  unreachable
}

; --- valid
declare void @make(ptr sret(i64) inreg) readnone readonly
declare void @fill(ptr writable) readonly #1
declare void @entry() unnamed_addr jumptable optsize minsize
declare void @step() optnone #2
attributes #0 = { noinline alwaysinline }
attributes #1 = { argmemonly }
attributes #2 = { noinline }
