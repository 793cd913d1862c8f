
%entry = type { i32, void ()* }
$group = comdat nodeduplicate

@0 = internal global i32 0
@1 = constant i32* @0
@a = private global i32 1 ; was a linkage
@b = linkonce_odr constant i32 2
@c = internal unnamed_addr addrspace(3) global i32 undef
@d = external dllimport global i32
@group = global i32 3, comdat($group)
@llvm.global_ctors = appending global [1 x { i32, void ()*, i8* }] [{ i32, void ()*, i8* } { i32 65535, void ()* @init, i8* null }]
@llvm.global_dtors = appending global [2 x { i32, void ()*, i8* }] [{ i32, void ()*, i8* } { i32 1, void ()* @init, i8* null }, { i32, void ()*, i8* } zeroinitializer]

declare win64cc void @callback()

define private void @init() sanitize_address {
  ret void
}
