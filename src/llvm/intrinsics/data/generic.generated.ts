// Made by `npm run intrinsics` from LLVM's Intrinsics.td (Apache-2.0 WITH LLVM-exception). Do not edit.
export default `anyint;same:0 i1!;speculatable readnone
anyfloat;same:0;speculatable readnone
anyptr;;readnone
ptr:0>i8;ptr:0>i8;
anyint;metadata;readnone
i1;metadata;
i1;;
i1;i8!;
anyint;same:0 ptr:0>i8 ptr:0>i8 i32;
anyint;same:0 anyptr same:1 i32;
anyfloat;same:0;readnone
;ptr:0>i8 i32!;
;i1+;
anyfloat;same:0 same:0;speculatable readnone
anyint;same:0;speculatable readnone
ptr:0>i8;token i32;
ptr:0;token i32!;
token;i32;
token;i32!;
;token;
any;same:0;
;ptr:0>i8 ptr:0>i8;
anyint;same:0 same:0;speculatable readnone
;metadata;
anyfloat;i16;readnone
i16;anyfloat;readnone
anyint;;readnone
i1;token;
token;anyint i32;
ptr:0>i8;token;
ptr:0>i8;ptr:0>i8 ptr:0>i8;
;ptr:0>i8;
ptr:0>i8;;
i1;ptr:0 ptr:0 ptr:0;
;ptr:0 ptr:0 ptr:0;
ptr:0>i8;token ptr:0>i8*;
ptr:0;token ptr:0* i32;
i1;ptr:0>i8*;
i1;ptr:0>i8 i1;
i1;ptr:0 i1 token;
;ptr:0 i1 token;
i1;ptr:0>i8 i1 ...;
;ptr:0 i1 ...;
token;...;
ptr:0>i8;;readnone
token;i32 ptr:0>i8* ptr:0>i8* ptr:0>i8;
token;i32 i32 i32 ptr:0>i8;
token;i32 i32 ptr:0>i8 ptr:0>i8 ptr:0>i8 ptr:0>i8;
i1;;readnone
ptr:0>i8;ptr:0>i8;readnone
ptr:0>i8;ptr:0>i8* i32 i1;readnone
token;ptr:0>i8;
ptr:0>i8;ptr:0>i8* i8;
i8;token i1;
any;i32 ptr:0>i8 ptr:0>i8 ...;
any;...;
;metadata metadata metadata;speculatable readnone
;metadata metadata metadata metadata metadata metadata;speculatable readnone
;metadata;speculatable readnone
;;
;;readnone
ptr:0>i8;i32;
i32;token;readnone
anyptr;token;readnone
ptr:0>i8;ptr:0>i8 ptr:0>i8;readnone
;i32 ptr:0>i8;
;i64 ptr:0>i8;
;i32;readnone
;i32!;readnone
i32;ptr:0>i8;
i32;ptr:0>i8;readnone
i32;anyptr;readnone
anyint;same:0 same:0;readnone
anyint;same:0 same:0 double;readnone
anyint;same:0 same:0 double!;readnone
anyfloat;same:0 metadata metadata;
anyfloat;same:0 same:0 metadata metadata;
anyfloat;same:0 metadata;
shape:0>i1;anyfloat same:0 metadata metadata;
anyfloat;same:0 same:0 same:0 metadata metadata;
anyfloat;anyfloat metadata;
anyint;anyfloat metadata;
anyfloat;anyfloat metadata metadata;
anyfloat;same:0 anyint metadata metadata;
anyint;anyfloat metadata metadata;
anyfloat;same:0 same:0 metadata;
anyfloat;same:0 i32 metadata metadata;
anyfloat;anyint metadata metadata;
token;;convergent readnone
anyint;anyvector i1!;readnone
anyint;anyvector i1!;speculatable readnone
anyptr;anyptr*;readnone
i64;anyptr*;readnone
any;token i32! i32!;readnone
any;token;readnone
token;i64! i32! anyptr i32! i32! ...;
i32;anyint i32! i1!;readnone
i32;anyint i32! i1!;speculatable readnone
;i1 ...;
;anyptr* any anyint i1!;
any;i64 i32 ptr:0 i32 ...;
any;i64! i32! ptr:0 i32! ...;
i64;i64 i32 ptr:0>i8 i32 ...;
;i64 i32 ptr:0>i8 i32 ...;
;i64! i32! ptr:0 i32! ...;
;i64 i32 ...;
;i64! i32! ...;
anyvector;;readnone
anyvector;same:0 shape:0>i1 same:0;readnone
anyvector;anyvector i64!;readnone
element:0;anyvector shape:0>i1 element:0;speculatable readnone
;anyvector anyint shape:0>i1;
anyvector;same:0 anyvector i64!;readnone
shape:0>i1;anyvector anyvector shape:0>i1;speculatable readnone
same:0;anyvector anyvector;readnone
anyvector;same:0;readnone
anyvector;same:0 same:0 i32!;readnone
anyvector;same:0 shape:0>i1 i32;readnone
anyvector;same:0 shape:0>i1 i32;speculatable readnone
anyvector;element:0 shape:0>i1 i32;readnone
anyvector;same:0 same:0 i32! shape:0>i1 i32 i32;readnone
anyvector;same:0 same:0 i32! shape:0>i1 i32 i32;speculatable readnone
anyvector;anyelementptr:0* anyint shape:0>i1 i32;
anyvector;anyptr* anyint shape:0>i1 i32;
;anyvector anyelementptr:0* anyint shape:0>i1 i32;
;anyvector anyptr* anyint shape:0>i1 i32;
i1;;speculatable
;...;
i32;;
anyfloat;same:0 same:0 same:0;speculatable readnone
anyint;anyfloat;speculatable readnone
anyfloat;anyfloat metadata;readnone
anyfloat;anyfloat metadata;speculatable readnone
anyptr;i32!;readnone
anyfloat anyint;same:0;speculatable readnone
anyint;same:0 same:0 same:0;speculatable readnone
ptr:0>i8;ptr:0>i8 ptr:0>ptr:0>i8;
;ptr:0>ptr:0>i8 ptr:0>i8;
;ptr:0>i8 ptr:0>i8* ptr:0>ptr:0>i8*;
anyvector;anyint same:1;readnone
anyvector;anyint same:1;speculatable readnone
anyint;;
;ptr:0>i8 ptr:0>i8 i32!;
;ptr:0 i32! i64!;
;ptr:0>i8* ptr:0>i8* ptr:0>i8*;
;ptr:0 i64 i32 i32 ptr:0;
;ptr:0>i8 i64 i32 i32;
;ptr:0>i8 i64 i32 i32 i64;
;ptr:0 i64 i32;
;ptr:0 i64 i32 ptr:0;
;ptr:0 i64 i32 i32;
;ptr:0>i8 i64 i64 i32 i32;
;ptr:0>empty i64! anyptr*;
ptr:0>empty;i64! anyptr*;
i1;any;convergent readnone
shape:0>i1;anyfloat i32!;readnone
shape:0>i1;anyfloat i32!;speculatable readnone
anyptr;same:0;speculatable
anyfloat;same:0 anyint;speculatable readnone
;i64! anyptr*;
;anyptr*;
ptr:0>i8;ptr:0>i8 anyint;
ptr:0>i8;ptr:0>i8 ptr:0>i8 i32!;readnone
i1;anyint;
anyint;same:0 same:0;
anyvector;ptr:0 ptr:0 i64!;readnone
;anyvector elementptr:0 shape:0>i1;
;anyvector elementptr:0* shape:0>i1;
;anyvector ptr:0* shape:0>i1;
anyvector;elementptr:0 shape:0>i1 same:0;
anyvector;elementptr:0* shape:0>i1 same:0;
anyvector;ptr:0* shape:0>i1 same:0;
anyvector;elementptrs:0 i32! shape:0>i1 same:0;
anyvector;elementptrs:0 shape:0>i1 same:0;
anyvector;anyptr i32! shape:0>i1 same:0;
anyvector;anyptr* i32! shape:0>i1 same:0;
anyvector;anyptr* shape:0>i1 same:0;
;anyvector elementptrs:0 i32! shape:0>i1;
;anyvector elementptrs:0 shape:0>i1;
;anyvector anyptr i32! shape:0>i1;
;anyvector anyptr* i32! shape:0>i1;
;anyvector anyptr* shape:0>i1;
anyvector;elementptr:0* anyint i1! i32! i32!;
anyvector;ptr:0* anyint i1! i32! i32!;
;anyvector elementptr:0* anyint i1! i32! i32!;
;anyvector ptr:0* anyint i1! i32! i32!;
anyvector;anyvector anyvector i32! i32! i32!;speculatable readnone
anyvector;same:0 i32! i32!;speculatable readnone
;anyptr* anyptr* anyint i1!;
;anyptr* anyptr* anyint i32!;
;anyptr* anyptr* anyint! i1!;
;anyptr* i8 anyint i1!;
;anyptr* i8 anyint i32!;
;anyptr* i8 anyint! i1!;
same:0 same:0;anyfloat;speculatable readnone
;ptr:0>ptr:0>i8 ptr:0>ptr:0>i8;
ptr:0;ptr:0+;
ptr:0;ptr:0;
;ptr:0>ptr:0>i8;
ptr:0>i8;ptr:0>ptr:0>i8 ptr:0>i8;
ptr:0>i8;ptr:0>ptr:0>i8;
anyint;anyptr i1! i1! i1!;speculatable readnone
;i32;
;anyptr* i32! i32! i32;
;anyptr* i32! i32! i32!;
anyptr;anyptr i32! i32!;readnone
ptr:0;ptr:0*;speculatable readnone
anyptr;anyptr i32!;readnone
anyptr;same:0 i64 i1!;readnone
;i64 i64 i32 i64;
anyptr;same:0 ptr:0>i8 ptr:0>i8 i32 ptr:0>i8;
anyptr;same:0 anyptr same:1 i32 same:1;
i64;i64 i32! i64;readnone
i64;i64 i64;readnone
i64;i64 i32! i64 i32! i64;readnone
i64;i64 i32!;readnone
anyptr;same:0 anyint;speculatable readnone
any;same:0 anyint;speculatable readnone
i1;ptr:0>i8 metadata;speculatable readnone
anyint;metadata;
i64;;
ptr:0>i8;i32!;readnone
anyint shape:0>i1;same:0 same:0;speculatable readnone
anyint;anyint same:1;speculatable readnone
anyint;same:0 same:0 i32!;readnone
;anyint;
anyint;same:0 same:0 i32!;speculatable readnone
any;same:0+;readnone
anyptr;;
;ptr:0>i8 ptr:0>ptr:0>i8;
;anyptr;
anyint;same:0;
anyptr;same:0;speculatable readnone
ptr:0>ptr:0>i8;;readnone
ptr:0>ptr:0>i8;;
anyint i1;same:0;
anyptr*;same:0*;speculatable readnone
ptr:0>i8 i1;ptr:0>i8 i32 metadata;readnone
ptr:0 i1;ptr:0 i32 metadata;readnone
;i8!;
;anyptr same:0;
;ptr:0>i8 ptr:0>i8 ptr:0>i8 i32 ptr:0>i8;
;anyptr anyptr same:1 i32 same:1;
part:0:2 part:0:2;anyvector;readnone
part:0:2 part:0:2;anyvector;speculatable readnone
part:0:3 part:0:3 part:0:3;anyvector;speculatable readnone
part:0:4 part:0:4 part:0:4 part:0:4;anyvector;speculatable readnone
part:0:5 part:0:5 part:0:5 part:0:5 part:0:5;anyvector;speculatable readnone
part:0:6 part:0:6 part:0:6 part:0:6 part:0:6 part:0:6;anyvector;speculatable readnone
part:0:7 part:0:7 part:0:7 part:0:7 part:0:7 part:0:7 part:0:7;anyvector;speculatable readnone
part:0:8 part:0:8 part:0:8 part:0:8 part:0:8 part:0:8 part:0:8 part:0:8;anyvector;speculatable readnone
anyvector;anyvector i64!;speculatable readnone
anyvector;same:0 anyvector i64!;speculatable readnone
anyvector;part:0:2 part:0:2;readnone
anyvector;part:0:2 part:0:2;speculatable readnone
anyvector;part:0:3 part:0:3 part:0:3;speculatable readnone
anyvector;part:0:4 part:0:4 part:0:4 part:0:4;speculatable readnone
anyvector;part:0:5 part:0:5 part:0:5 part:0:5 part:0:5;speculatable readnone
anyvector;part:0:6 part:0:6 part:0:6 part:0:6 part:0:6 part:0:6;speculatable readnone
anyvector;part:0:7 part:0:7 part:0:7 part:0:7 part:0:7 part:0:7 part:0:7;speculatable readnone
anyvector;part:0:8 part:0:8 part:0:8 part:0:8 part:0:8 part:0:8 part:0:8 part:0:8;speculatable readnone
same:0;anyvector anyvector;speculatable readnone
same:0;anyfloat anyfloat;readnone
element:0;anyvector;readnone
element:0;anyvector;speculatable readnone
element:0;element:0 anyvector;readnone
element:0;element:0 anyvector;speculatable readnone
anyvector;same:0;speculatable readnone
anyvector;same:0 same:0 i32!;speculatable readnone
anyvector;same:0 shape:0>i1 i32 i1;readnone
anyvector;same:0 i1 shape:0>i1 i32;readnone
anyvector;same:0 i1 shape:0>i1 i32;speculatable readnone
anyvector;same:0 same:0 shape:0>i1 i32;speculatable readnone
anyvector;same:0 same:0 shape:0>i1 i32;readnone
anyvector;same:0 shape:0>i1 i32 i1!;readnone
anyvector;same:0 i1! shape:0>i1 i32;readnone
anyvector;same:0 i1! shape:0>i1 i32;speculatable readnone
anyint;anyvector i1! shape:1>i1 i32;readnone
anyint;anyvector i1! shape:1>i1 i32;speculatable readnone
shape:0>i1;anyvector same:0 metadata shape:0>i1 i32;readnone
shape:0>i1;anyvector same:0 metadata shape:0>i1 i32;speculatable readnone
anyvector;same:0 same:0 same:0 shape:0>i1 i32;readnone
anyvector;same:0 same:0 same:0 shape:0>i1 i32;speculatable readnone
anyvector;anyvector shape:0>i1 i32;readnone
anyvector;anyvector shape:0>i1 i32;speculatable readnone
anyvector;elementptrs:0 shape:0>i1 i32;
shape:0>i1;anyvector i32! shape:0>i1 i32;speculatable readnone
anyvector;anyptr* shape:0>i1 i32;
anyvector i32;anyptr* shape:0>i1 i32;
anyvector;shape:0>i1 same:0 same:0 i32;
anyvector;shape:0>i1 same:0 same:0 i32;readnone
anyvector;shape:0>i1 same:0 same:0 i32;speculatable readnone
element:0;element:0 anyvector shape:0>i1 i32;speculatable readnone
element:0;element:0 anyvector shape:0>i1 i32;readnone
;anyvector elementptrs:0 shape:0>i1 i32;
;anyvector anyptr* shape:0>i1 i32;
anyint;;speculatable readnone
;metadata anyint;
;ptr:0>i8* i32;
;ptr:0* i64;
;i16 ptr:0>i8* i32;
;i64 ptr:0* i64;

0 abs 0
1 cos -,-,-,1
1 ddressofreturnaddress 2
2 just.trampoline 3
1 lloc.token.id -,-,-,-,4
4 w.runtime.check -,-,-,5
6 sanitize.address -,-,-,-,6
f hwaddress
f memory
f thread
6 ubsan.check -,-,-,7
1 nnotation 8,8,9
1 rithmetic.fence a,a,1
1 san.check.memaccess b
2 in -,-,-,1
2 sume c

0 atan -,-,-,1
4 2 -,-,-,-,d
0 bitreverse e
1 swap
0 call.preallocated.arg f,f,f,f,g
i setup h,h,h,h,i
i teardown j
4 br.landingpad -,-,-,k
2 nonicalize 1
1 eil
1 lear_cache l
2 mul -,-,-,-,m
1 odeview.annotation n
2 nvert.from.fp16 o
8 to.fp16 p
2 pysign d

0 coro.align q
7 loc r
a a.alloc s
c free j
c get t
6 sync.context.alloc u
j dealloc v
b resume w
b size.replace l
6 wait.suspend.bool -,-,-,x
j handle -,-,-,y
j void
5 begin z
a .custom.abi -,-,-,-,10
5 destroy v
6 one 11

0 coro.end 12,12,12,13,14
8 .async 15,15,15,15,16
9 results -,-,-,17
5 frame 18
7 ee z
5 id 19
7 .async 1a
8 retcon 1b
e .once
6 s_in_ramp -,-,-,-,1c
5 noop 18
5 prepare.async 1d
d retcon
7 omise 1e
5 resume v
5 save 1f

0 coro.size q
6 ubfn.addr 1g
7 spend 1h
c .async 1i
d retcon 1j
2 s 1
3 h -,-,-,1
1 tlz 0
2 pop e
2 tz 0
0 dbg.addr 1k,1k,1k,-
5 ssign -,-,1l
4 declare 1k
4 label 1m
4 value 1k
1 ebugtrap 1n

0 donothing 1o
0 eh.dwarf.cfa 1p
3 exceptioncode 1q
c pointer 1r
3 recoverfp 1s
5 turn.i32 1t
b 64 1u
3 sjlj.callsite 1v,1w
8 functioncontext v
8 longjmp
9 sda 18
8 setjmp 1x
b up.dispatch 1n
3 typeid.for 1y,1y,1y,1z
3 unwind.init 1n
1 xp 1

0 exp10 -,-,-,1
3 2 1
3 ect 20
6 .with.probability 21,21,22
4 rimental.constrained.acos -,-,-,23
q sin
q tan
t 2 -,-,-,-,24
p ceil 25
q os 23
s h -,-,-,23
p exp 23
s 2
p fadd 24
q cmp 26
t s

0 experimental.constrained.fdiv 24
q loor 25
q ma 27
r ul 24
t add 27
q pext 28
r tosi 29
t ui
s runc 2a
q rem 24
q sub
p ldexp -,-,-,2b
q lrint 2c
s ound 29
q og 23
s 10

0 experimental.constrained.log2 23
q rint 2c
r ound 29
p maximum 2d
s num
q inimum
s num
p nearbyint 23
p pow 24
s i 2e
p rint 23
q ound 25
u even
p sin 23
s h -,-,-,23
r tofp 2f

0 experimental.constrained.sqrt 23
p tan -,-,-,23
s h
q runc 25
p uitofp 2f
g vergence.anchor -,-,-,2g
p entry
p loop
e ttz.elts -,-,-,2h,2i
d deoptimize 1j
d gc.get.pointer.base 2j
s offset 2k
g relocate 2l
i sult 2m
g statepoint 2n
e et.vector.length -,-,-,2o,2p

0 experimental.guard 2q
d memset.pattern -,-,-,-,2r
d noalias.scope.decl n
d patchpoint -,-,-,2s,2t
n .i64 2u,2u,2u,-
o void 2v,2v,2v,2v,2w
d stackmap 2x,2x,2x,2x,2y
f epvector 2z,2z,2z,2z,-
d vector.compress -,-,-,30
k extract 31,-
r .last.active -,-,-,-,32
k histogram.add -,-,-,33
u uadd.sat -,-,-,-,33
v max
w in
k insert 34,-

0 experimental.vector.match -,-,-,-,35
k partial.reduce.add -,-,-,36,-
k reverse 37,37,37,-
k splice 38,38,38,-
e p.reverse -,-,-,39,3a
g splat -,-,-,3b,-
j ice 3c,3c,3c,3c,3d
h trided.load -,3e,3e,3f
o store -,3g,3g,3h
d widenable.condition 3i
0 fabs 1
2 ke.use -,-,-,-,3j
1 loor 1
2 t.rounds 3k,3k,-
1 ma 3l
2 uladd

0 fptosi.sat 3m
4 ui.sat
3 runc.round -,3n,3o
1 rameaddress 3p
2 exp -,-,-,3q
1 shl 3r
3 r
0 gcread 3s
3 oot 3t
2 write 3u
1 et.active.lane.mask 3v,3v,3v,3v,3w
4 dynamic.area.offset 3x
4 fpenv -,-,-,3x
6 mode
4 rounding -,-,3k
0 hwasan.check.memaccess 3y

0 hwasan.check.memaccess.fixedshadow -,-,-,3z
n shortgranules 3y
10 .fixedshadow -,-,-,3z
0 icall.branch.funnel 3j
1 nit.trampoline 40
2 strprof.callsite -,-,-,41
b over 42
a increment
j .step 43
a mcdc.parameters -,-,-,44
f tvbitmap.update -,-,-,45
a timestamp -,-,-,46
a value.profile 47
2 variant.end 48
a start 49
1 s.constant 4a

0 is.fpclass -,4b,4c
0 launder.invariant.group 4d
1 dexp -,-,-,4e
1 ifetime.end 4f,4f,4f,4f,4g
9 start
1 lrint 3m
3 ound
1 oad.relative 4h
2 caladdress 18
5 escape 3j
5 recover 4i
2 g 1
3 10
3 2
2 op.decrement 4j
e .reg 4k

0 loop.dependence.raw.mask -,-,-,-,4l
g war.mask
1 rint 3m
2 ound
0 masked.compressstore 4m,4m,4n,4o
7 expandload 4p,4p,4q,4r
7 gather 4s,4s,4s,4s,4t
7 load 4u,4u,4v,4v,4w
7 scatter 4x,4x,4x,4x,4y
8 tore 4z,4z,50,50,51
2 trix.column.major.load 52,52,52,53
k store 54,54,54,55
7 multiply 56
7 transpose 57
2 ximum d
7 num -,-,-,-,d

0 maxnum d
1 emcpy 58
6 .element.unordered.atomic 59
7 inline 5a,5a,5a,58
3 move 58
7 .element.unordered.atomic 59
3 set 5b
6 .element.unordered.atomic 5c
7 inline -,5d,5d,5b
1 inimum d
7 num -,-,-,-,d
3 num d
1 odf -,-,-,-,5e
0 nearbyint 1
0 objc.arc.annotation.bottomup.bbend 5f
v start

0 objc.arc.annotation.topdown.bbend 5f
u start
6 utorelease 3,3,3,5g
g PoolPop v
l ush w
g ReturnValue 3,3,3,5g
5 claimAutoreleasedReturnValue -,-,-,-,5h
8 ng.arc.noop.use 3j
f use
6 opyWeak 5f
5 destroyWeak 5i
5 initWeak 5j
5 loadWeak 5k
d Retained
5 moveWeak 5f
5 release v

0 objc.retain 3,3,3,5g
b .autorelease
b Autorelease
m ReturnValue
m dReturnValue 3
b Block
b edObject
5 storeStrong 3t
a Weak 5j
6 ync.enter 1x
b xit
5 unretainedObject 3
f Pointer
7 safeClaimAutoreleasedReturnValue
3 ectsize 5l
0 pcmarker 5m

0 pow d
3 i 4e
1 refetch 5n,5n,5o
3 serve.array.access.index 5p
9 static.offset -,-,-,5q
b ruct.access.index 5p
9 union.access.index 5r
2 otected.field.ptr -,-,-,-,5s
1 seudoprobe 5t
1 tr.annotation 5u,5u,5v
3 auth.auth 5w
8 blend 5x
8 resign 5y
8 sign 5w
c .generic 5x
9 trip 5z

0 ptrmask 60,60,60,61
1 ublic.type.test -,62
0 read_register 63
5 volatile_register
4 cyclecounter 64
4 steadycounter -,-,-,64
2 loc.none -,-,-,-,n
2 set.fpenv -,-,-,1n
8 mode
2 turnaddress 65
1 int 1
1 ound
5 even
0 sadd.sat m
5 with.overflow 66
1 cmp -,-,-,67

0 sdiv.fix 68
8 .sat
1 eh.scope.begin 1o
a end
4 try.begin 1n
8 end
2 t.fpenv -,-,-,69
6 mode
4 loop.iterations 69
4 rounding 5m
1 ideeffect 1n
2 n 1
3 cos -,-,-,-,5e
6 pi
3 h -,-,-,1
1 max m

0 smin m
2 ul.fix 6a
8 .sat
5 with.overflow 66
1 ponentry 2
1 qrt 1
1 sa.copy 6b
2 hl.sat m
2 ub.sat
5 with.overflow 66
1 tackaddress -,-,-,-,6c
5 guard w
5 protector 6d
5 restore v,v,v,6e
5 save w,w,w,6c
3 rt.loop.iterations 6f

0 stepvector -,-,-,-,2z
2 rip.invariant.group 6g
1 wift.async.context.addr 6h,6i
0 tan -,-,-,1
3 h
1 est.set.loop.iterations 4j
6 tart.loop.iterations 6j
1 hread.pointer 18,18,18,18,2
6 local.address -,-,6k
1 rap 1n
2 unc 1
1 ype.checked.load 6l
h .relative -,-,-,6m
5 test 62
0 uadd.sat m
5 with.overflow 66

0 ubsantrap 6n
1 cmp -,-,-,67
1 div.fix 68
8 .sat
1 max m
2 in
2 ul.fix 6a
8 .sat
5 with.overflow 66
1 shl.sat m
2 ub.sat
5 with.overflow 66
0 va_copy l,l,l,6o
3 end v,v,v,6e
3 start
2 r.annotation 6p,6p,6q

0 vector.deinterleave2 -,-,-,6r,6s
j 3 -,-,-,-,6t
j 4 -,-,-,-,6u
j 5 -,-,-,-,6v
j 6 -,-,-,-,6w
j 7 -,-,-,-,6x
j 8 -,-,-,-,6y
7 extract -,6z
7 insert -,70
9 terleave2 -,-,-,71,72
h 3 -,-,-,-,73
h 4 -,-,-,-,74
h 5 -,-,-,-,75
h 6 -,-,-,-,76
h 7 -,-,-,-,77
h 8 -,-,-,-,78

0 vector.partial.reduce.add -,-,-,-,79
m fadd -,-,-,-,7a
7 reduce.add 7b,7b,7b,7c
f nd
e fadd 7d,7d,7d,7e
f max 7b,7b,7b,7c
i imum -,-,-,7c
g in 7b,7b,7b,7c
i imum -,-,-,7c
g ul 7d,7d,7d,7e
e mul 7b,7b,7b,7c
e or
e smax
g in
e umax
g in

0 vector.reduce.xor 7b,7b,7b,7c
9 verse -,-,-,37,7f
7 splice -,-,-,38,-
d .left -,-,-,-,7g
e right
1 p.abs -,-,7h,7i,7j
4 dd 7k,7l,7l,7l,7k
4 nd
4 shr
3 bitreverse -,-,39,39,3a
4 swap
3 ceil
4 opysign -,-,7l,7l,7k
4 tlz -,-,7m,7n,7o
5 pop -,-,39,39,3a
5 tz -,-,7m,7n,7o

0 vp.cttz.elts -,-,-,7p,7q
3 fabs -,-,39,39,3a
5 dd 7k,7l,7l,7l,7k
4 cmp -,7r,7r,7r,7s
4 div 7k,7l,7l,7l,7k
4 loor -,-,39,39,3a
4 ma -,7t,7t,7t,7u
5 ul 7k,7l,7l,7l,7k
7 add -,-,7t,7t,7u
4 neg -,39,39,39,3a
4 pext -,7v,7v,7v,7w
5 tosi
7 ui
6 runc
4 rem 7k,7l,7l,7l,7k
4 shl -,-,7t,7t,7u

0 vp.fshr -,-,7t,7t,7u
5 ub 7k,7l,7l,7l,7k
3 gather 7x
3 icmp -,7r,7r,7r,7s
4 nttoptr -,7v,7v,7v,7w
4 s.fpclass -,-,-,7y
3 llrint -,-,-,7v,7w
4 oad 7z
7 .ff -,-,-,-,80
4 rint -,-,-,7v,7w
4 shr 7k,7l,7l,7l,7k
3 maximum -,-,-,7l,7k
6 num -,-,7l,7l,7k
4 erge 81,82,82,82,83
4 inimum -,-,-,7l,7k
6 num -,-,7l,7l,7k

0 vp.mul 7k,7l,7l,7l,7k
3 nearbyint -,-,39,39,3a
3 or 7k,7l,7l,7l,7k
3 ptrtoint -,7v,7v,7v,7w
3 reduce.add 84,85,85,85,84
b nd
a fadd
b max
e imum -,-,-,85,84
c in 84,85,85,85,84
e imum -,-,-,85,84
c ul 84,85,85,85,84
a mul
a or
a smax
c in

0 vp.reduce.umax 84,85,85,85,84
c in
a xor
4 int -,-,39,39,3a
4 ound
8 even
8 tozero
3 sadd.sat -,-,-,7l,7k
4 catter 86
4 div 7l
4 elect 81,82,82,82,83
5 xt -,7v,7v,7v,7w
4 hl 7k,7l,7l,7l,7k
4 itofp -,7v,7v,7v,7w
4 max -,-,7l,7l,7k
5 in

0 vp.sqrt -,-,39,39,3a
4 rem 7l
4 sub.sat -,-,-,7l,7k
4 tore 87
4 ub 7k,7l,7l,7l,7k
3 trunc -,7v,7v,7v,7w
3 uadd.sat -,-,-,7l,7k
4 div 7l
4 itofp -,7v,7v,7v,7w
4 max -,-,7l,7l,7k
5 in
4 rem 7l
4 sub.sat -,-,-,7l,7k
3 xor 7k,7l,7l,7l,7k
3 zext -,7v,7v,7v,7w
1 scale q,q,q,q,88

0 write_register 89
0 xray.customevent 8a,8a,8a,8b
5 typedevent 8c,8c,8c,8d` as string;
