deplibs = [ "m" ]

%entry = type { i32, void ()* }
$group = comdat noduplicates

internal global i32 0
constant i32* @0
@a = linker_private global i32 1 ; was a linkage
@b = linkonce_odr_auto_hide constant i32 2
@c = internal addrspace(3) unnamed_addr global i32 undef
@d = dllimport global i32
@group = global i32 3, comdat $group
@llvm.global_ctors = appending global [1 x %entry] [%entry { i32 65535, void ()* @init }]
@llvm.global_dtors = appending global [2 x { i32, void ()* }] [{ i32, void ()* } { i32 1, void ()* @init }, { i32, void ()* } zeroinitializer]

declare x86_64_win64cc void @callback()

define linker_private_weak void @init() address_safety {
  ret void
}
