; --- valid
; llvm: 23
module asm(target_features: "+sse", target_cpu: "x86-64")
    "nop"
    "ret"
module asm "nop" "ret"
module asm "nop"

; --- an unknown property
; llvm: 23
module asm(target_cpus: "x86-64") "nop" ; error[module-asm]: no property `target_cpus`

; --- properties before LLVM 23
module asm(target_cpu: "x86-64") ; error[module-asm]: one string and no properties
    "nop"

; --- two strings before LLVM 23
module asm "nop" "ret" ; error[module-asm]: one string and no properties
