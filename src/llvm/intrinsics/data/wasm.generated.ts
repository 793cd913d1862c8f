// Made by `npm run intrinsics` from LLVM's Intrinsics.td (Apache-2.0 WITH LLVM-exception). Do not edit.
export default `i32;anyvector;speculatable readnone
anyvector;same:0 same:0;speculatable readnone
anyvector;same:0 same:0 same:0;speculatable readnone
ptr:0>i8;i32!;
vector:4>i32;vector:8>i16 vector:8>i16;speculatable readnone
vector:4>i32;vector:16>i8 vector:16>i8 vector:4>i32;speculatable readnone
vector:8>i16;vector:16>i8 vector:16>i8;speculatable readnone
anyvector;split:0:2;speculatable readnone
float;vector:8>half i32;speculatable readnone
i32;token;
ptr:0>i8;token;
;token i32!;readnone
float;ptr:0;
ptr:0>i8;;readnone
i32;ptr:0>i32* i32;
i32;ptr:0>i32* i32 i64;
i32;ptr:0>i64* i64 i64;
anyint;i32 same:0;
anyint;i32;
anyvector;anyvector same:1;speculatable readnone
vector:8>i16;vector:8>i16 vector:8>i16;speculatable readnone
i32;;readnone
i32;ptr:10>empty;readnone
i32;ptr:20>i8;readnone
;;readnone
ptr:10>empty;;readnone
ptr:20>i8;;readnone
i32;ptr:0 ...;readnone
vector:4>float;vector:8>i16 vector:8>i16 vector:4>float;speculatable readnone
vector:16>i8;vector:16>i8 vector:16>i8;speculatable readnone
vector:4>i32;vector:4>float;speculatable readnone
vector:4>i32;vector:2>double;speculatable readnone
vector:8>half;vector:8>half i32 float;speculatable readnone
;;
vector:16>i8;vector:16>i8 vector:16>i8 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32;speculatable readnone
vector:16>i8;vector:16>i8 vector:16>i8 i32! i32! i32! i32! i32! i32! i32! i32! i32! i32! i32! i32! i32! i32! i32! i32!;speculatable readnone
vector:8>half;float;speculatable readnone
;float ptr:0;
;ptr:1>i8 ptr:1>i8 i32 i32 i32;
;ptr:1 i32 i32;
;ptr:1>i8 i32 ptr:10>empty i32;
;ptr:1 i32 ptr:10>empty i32;
;ptr:1>i8 i32 ptr:20>i8 i32;
;ptr:1 i32 ptr:20>i8 i32;
ptr:1;i32;
ptr:10>empty;ptr:1>i8 i32;
ptr:10>empty;ptr:1 i32;
ptr:20>i8;ptr:1>i8 i32;
ptr:20>i8;ptr:1 i32;
i32;ptr:1 i32;
i32;ptr:1>i8 ptr:10>empty i32;
i32;ptr:1 ptr:10>empty i32;
i32;ptr:1>i8 ptr:20>i8 i32;
i32;ptr:1 ptr:20>i8 i32;
;ptr:1 i32;
;ptr:1>i8 i32 ptr:10>empty;
;ptr:1 i32 ptr:10>empty;
;ptr:1>i8 i32 ptr:20>i8;
;ptr:1 i32 ptr:20>i8;
i32;ptr:1>i8;
;i32! ptr:0>i8;
anyint;;speculatable readnone
ptr:0>i8;;
anyint;anyfloat;speculatable readnone
anyint;anyfloat;readnone

0 wasm.alltrue 0
6 nytrue
6 vgr.unsigned 1
5 bitmask 0
8 select 2
5 catch 3
5 dot 4
8 .i8x16.i7x16.add.signed -,5,-
l signed -,6,-
5 extadd.pairwise.signed 7
l unsigned
8 ract.lane.f16x8 -,-,-,8
5 fma 2,2,-
7 s
5 get.ehselector 9
a xception a

0 wasm.landingpad.index b
8 eselect 2,2,-
6 oadf16.f32 -,-,-,c
6 sda d
5 memory.atomic.notify e
j wait32 f
n 64 g
c grow h
c size i
5 narrow.signed j
c unsigned
5 pmax 1
7 in
5 q15mulr.sat.signed k
5 ref.is_null.exn -,-,-,l
j tern -,m

0 wasm.ref.is_null.func -,n
9 null.exn -,-,-,o
g tern p
e func q
9 test.func -,-,-,-,r
7 laxed.dot.bf16x8.add.f32 -,-,s
h i8x16.i7x16.add.signed -,-,5
t signed -,-,6
d laneselect -,-,2
d madd
f x 1
e in
d nmadd -,-,2
d q15mulr.signed -,k
d swizzle t
d trunc.signed u

0 wasm.relaxed.trunc.signed.zero -,v
j unsigned u
r .zero -,v
j zero.signed v,-
o unsigned
7 place.lane.f16x8 -,-,-,-,w
7 throw x
5 shuffle y,y,y,z
6 plat.f16x8 -,-,-,10
6 toref16.f32 -,-,-,11
6 ub.sat.signed 1,1,1,1,-
d unsigned
6 wizzle t
5 table.copy 12
b fill.exnref -,-,-,13
i ternref 14,14,14,15

0 wasm.table.fill.funcref 16,16,16,17
b get.exnref -,-,-,18
h ternref -,-,19,1a
f funcref -,-,1b,1c
c row.exnref -,-,-,1d
i ternref 1e,1e,1e,1f
g funcref 1g,1g,1g,1h
b set.exnref -,-,-,1i
h ternref -,-,1j,1k
f funcref -,-,1l,1m
c ize 1n
6 hrow 1o
6 ls.align 1p
9 base 1q
9 size 1p
6 runc.saturate.signed 1r

0 wasm.trunc.saturate.unsigned 1r
c igned 1s
b unsigned` as string;
