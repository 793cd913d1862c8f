// Made by `npm run intrinsics` from LLVM's definitions of its intrinsics (Apache-2.0 WITH LLVM-exception). Do not edit.
export default `vector:4>float;vector:4>float;speculatable readnone
vector:4>float;vector:4>float i32 i32 i32 i32 i32 i32 i32 i32 i32;readnone
float;vector:4>float vector:4>float;speculatable readnone
;;convergent
ptr:7>i8;;speculatable readnone
;float;
;vector:4>i32 vector:4>i32 i32;
i32;;speculatable readnone
anyfloat;same:0;speculatable readnone
;vector:4>float i32 i32 i32;
;vector:4>float i32 i32;
vector:4>i32;vector:4>i32 i32 i32 i32 i32 i32 i32 i32 i32 i32;readnone

0 r600.cube 0
5 ddx 1
7 y
6 ot4 2
5 group.barrier 3
5 implicitarg.ptr 4
5 kill 5
5 rat.store.typed 6
6 ead.global.size.x 7
m y
m z
a local.size.x
l y
l z
a ngroups.x
i y

0 r600.read.ngroups.z 7
a tgid.x
f y
f z
b idig.x
g y
g z
7 cipsqrt.clamped 8
f ieee
5 store.stream.output 9
c wizzle a
5 tex 1
8 c
6 xb
8 c
7 f b

0 r600.txl 1
8 c
7 q b` as string;
