// Made by `npm run intrinsics` from LLVM's Intrinsics.td (Apache-2.0 WITH LLVM-exception). Do not edit.
export default `i32;anyvector;speculatable
anyvector;same:0 same:0;speculatable
anyvector;same:0 same:0 same:0;speculatable
ptr:0>i8;i32!;
vector:4>i32;vector:8>i16 vector:8>i16;speculatable
vector:4>i32;vector:16>i8 vector:16>i8 vector:4>i32;speculatable
vector:8>i16;vector:16>i8 vector:16>i8;speculatable
anyvector;split:0:2;speculatable
float;vector:8>half i32;speculatable
i32;token;
ptr:0>i8;token;
;token i32!;
float;ptr:0;
ptr:0>i8;;
i32;ptr:0>i32* i32;
i32;ptr:0>i32* i32 i64;
i32;ptr:0>i64* i64 i64;
anyint;i32 same:0;
anyint;i32;
anyvector;anyvector same:1;speculatable
vector:8>i16;vector:8>i16 vector:8>i16;speculatable
i32;;
i32;ptr:10>empty;
i32;ptr:20>i8;
;;
ptr:10>empty;;
ptr:20>i8;;
i32;ptr:0 ...;
vector:4>float;vector:8>i16 vector:8>i16 vector:4>float;speculatable
vector:16>i8;vector:16>i8 vector:16>i8;speculatable
vector:4>i32;vector:4>float;speculatable
vector:4>i32;vector:2>double;speculatable
vector:8>half;vector:8>half i32 float;speculatable
vector:16>i8;vector:16>i8 vector:16>i8 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32;speculatable
vector:16>i8;vector:16>i8 vector:16>i8 i32! i32! i32! i32! i32! i32! i32! i32! i32! i32! i32! i32! i32! i32! i32! i32!;speculatable
vector:8>half;float;speculatable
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
anyint;;speculatable
anyint;anyfloat;speculatable
anyint;anyfloat;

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
7 throw o
5 shuffle x,x,x,y
6 plat.f16x8 -,-,-,z
6 toref16.f32 -,-,-,10
6 ub.sat.signed 1,1,1,1,-
d unsigned
6 wizzle t
5 table.copy 11
b fill.exnref -,-,-,12
i ternref 13,13,13,14

0 wasm.table.fill.funcref 15,15,15,16
b get.exnref -,-,-,17
h ternref -,-,18,19
f funcref -,-,1a,1b
c row.exnref -,-,-,1c
i ternref 1d,1d,1d,1e
g funcref 1f,1f,1f,1g
b set.exnref -,-,-,1h
h ternref -,-,1i,1j
f funcref -,-,1k,1l
c ize 1m
6 hrow 1n
6 ls.align 1o
9 base d
9 size 1o
6 runc.saturate.signed 1p

0 wasm.trunc.saturate.unsigned 1p
c igned 1q
b unsigned` as string;
