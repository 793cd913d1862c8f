// Made by `npm run intrinsics` from LLVM's definitions of its intrinsics (Apache-2.0 WITH LLVM-exception). Do not edit.
export default `i32;anyvector;speculatable readnone
anyvector;same:0 same:0;speculatable readnone
anyvector;same:0 same:0 same:0;speculatable readnone
ptr:0>i8;i32!;
vector:4>i32;vector:8>i16 vector:8>i16;speculatable readnone
vector:4>i32;vector:16>i8 vector:16>i8 vector:4>i32;speculatable readnone
vector:8>i16;vector:16>i8 vector:16>i8;speculatable readnone
anyvector;split:0:2;speculatable readnone
float;vector:8>half i32;speculatable readnone
ptr:0;funcref;readnone
i32;token;
ptr:0>i8;token;
;token i32!;readnone
float;ptr:0;readonly
ptr:0>i8;;readnone
i32;ptr:0>i32* i32;
i32;ptr:0>i32* i32 i64;
i32;ptr:0>i64* i64 i64;
anyint;i32 same:0;
anyint;i32;readonly
anyvector;anyvector same:1;speculatable readnone
funcref;ptr:0;readnone
vector:8>i16;vector:8>i16 vector:8>i16;speculatable readnone
i32;;readnone
i32;ptr:10>empty;readnone
i32;externref;readnone
i32;ptr:20>i8;readnone
i32;funcref;readnone
;;readnone
ptr:10>empty;;readnone
externref;;readnone
ptr:20>i8;;readnone
funcref;;readnone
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
;ptr:1 i32 externref i32;
;ptr:1>i8 i32 ptr:20>i8 i32;
;ptr:1 i32 ptr:20>i8 i32;
;ptr:1 i32 funcref i32;
ptr:1;i32;readonly
ptr:10>empty;ptr:1>i8 i32;readonly
ptr:10>empty;ptr:1 i32;readonly
externref;ptr:1 i32;readonly
ptr:20>i8;ptr:1>i8 i32;readonly
ptr:20>i8;ptr:1 i32;readonly
funcref;ptr:1 i32;readonly
i32;ptr:1 i32;
i32;ptr:1>i8 ptr:10>empty i32;
i32;ptr:1 ptr:10>empty i32;
i32;ptr:1 externref i32;
i32;ptr:1>i8 ptr:20>i8 i32;
i32;ptr:1 ptr:20>i8 i32;
i32;ptr:1 funcref i32;
;ptr:1 i32;
;ptr:1>i8 i32 ptr:10>empty;
;ptr:1 i32 ptr:10>empty;
;ptr:1 i32 externref;
;ptr:1>i8 i32 ptr:20>i8;
;ptr:1 i32 ptr:20>i8;
;ptr:1 i32 funcref;
i32;ptr:1>i8;readonly
;i32! ptr:0>i8;
anyint;;speculatable readnone
ptr:0>i8;;readonly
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
8 ract.lane.f16x8 -,-,-,-,-,8
5 fma 2,2,-
7 s
6 uncref.to_ptr -,-,-,-,-,-,-,-,-,9
5 get.ehselector a

0 wasm.get.exception b
5 landingpad.index c
8 eselect 2,2,-
6 oadf16.f32 -,-,-,-,-,d
6 sda e
5 memory.atomic.notify f
j wait32 g
n 64 h
c grow i
c size j
5 narrow.signed k
c unsigned
5 pmax 1
7 in
6 tr.to_funcref -,-,-,-,-,-,-,-,-,l
5 q15mulr.sat.signed m

0 wasm.ref.is_null.exn -,-,-,-,-,n
j tern -,o,o,o,o,o,o,o,o,p
h func -,q,q,q,q,q,q,q,q,r
9 null.exn -,-,-,-,-,s
g tern t,t,t,t,t,t,t,t,t,u
e func v,v,v,v,v,v,v,v,v,w
9 test.func -,-,-,-,-,-,-,-,x
7 laxed.dot.bf16x8.add.f32 -,-,y
h i8x16.i7x16.add.signed -,-,5
t signed -,-,6
d laneselect -,-,2
d madd
f x 1
e in
d nmadd -,-,2
d q15mulr.signed -,m

0 wasm.relaxed.swizzle z
d trunc.signed 10
p .zero -,11
j unsigned 10
r .zero -,11
j zero.signed 11,-
o unsigned
7 place.lane.f16x8 -,-,-,-,-,-,12
7 throw 13
5 shuffle 14,14,14,15
6 plat.f16x8 -,-,-,-,-,16
6 toref16.f32 -,-,-,-,-,17
6 ub.sat.signed 1,1,1,1,1,1,-
d unsigned
6 wizzle z
5 table.copy 18

0 wasm.table.fill.exnref -,-,-,-,-,19
i ternref 1a,1a,1a,1b,1b,1b,1b,1b,1b,1c
g funcref 1d,1d,1d,1e,1e,1e,1e,1e,1e,1f
b get.exnref -,-,-,-,-,1g
h ternref -,-,1h,1i,1i,1i,1i,1i,1i,1j
f funcref -,-,1k,1l,1l,1l,1l,1l,1l,1m
c row.exnref -,-,-,-,-,1n
i ternref 1o,1o,1o,1p,1p,1p,1p,1p,1p,1q
g funcref 1r,1r,1r,1s,1s,1s,1s,1s,1s,1t
b set.exnref -,-,-,-,-,1u
h ternref -,-,1v,1w,1w,1w,1w,1w,1w,1x
f funcref -,-,1y,1z,1z,1z,1z,1z,1z,20
c ize 21
6 hrow 22
6 ls.align 23
9 base 24

0 wasm.tls.size 23
6 runc.saturate.signed 25
k unsigned
c igned 26
b unsigned` as string;
