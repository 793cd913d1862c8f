// Made by `npm run intrinsics` from LLVM's Intrinsics.td (Apache-2.0 WITH LLVM-exception). Do not edit.
export default `anyint;same:0 i1!;speculatable
anyfloat;same:0;speculatable
anyptr;;
ptr:0>i8;ptr:0>i8;
anyint;metadata;
i1;metadata;
i1;;
i1;i8!;
anyint;same:0 ptr:0>i8 ptr:0>i8 i32;
anyint;same:0 anyptr same:1 i32;
anyfloat;same:0;
;ptr:0>i8 i32!;
;i1+;
anyfloat;same:0 same:0;speculatable
anyint;same:0;speculatable
ptr:0>i8;token i32;
ptr:0;token i32!;
token;i32;
token;i32!;
;token;
any;same:0;
;ptr:0>i8 ptr:0>i8;
anyint;same:0 same:0;speculatable
;metadata;
anyfloat;i16;
i16;anyfloat;
anyint;;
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
token;i32 ptr:0>i8* ptr:0>i8* ptr:0>i8;
token;i32 i32 i32 ptr:0>i8;
token;i32 i32 ptr:0>i8 ptr:0>i8 ptr:0>i8 ptr:0>i8;
ptr:0>i8;ptr:0>i8* i32 i1;
token;ptr:0>i8;
ptr:0>i8;ptr:0>i8* i8;
i8;token i1;
any;i32 ptr:0>i8 ptr:0>i8 ...;
any;...;
;metadata metadata metadata;speculatable
;metadata metadata metadata metadata metadata metadata;speculatable
;metadata;speculatable
;;
ptr:0>i8;i32;
i32;token;
anyptr;token;
;i32 ptr:0>i8;
;i64 ptr:0>i8;
;i32;
;i32!;
i32;ptr:0>i8;
i32;anyptr;
anyint;same:0 same:0;
anyint;same:0 same:0 double;
anyint;same:0 same:0 double!;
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
token;;convergent
anyint;anyvector i1!;
anyint;anyvector i1!;speculatable
anyptr;anyptr*;
i64;anyptr*;
any;token i32! i32!;
any;token;
token;i64! i32! anyptr i32! i32! ...;
i32;anyint i32! i1!;
i32;anyint i32! i1!;speculatable
;i1 ...;
;anyptr* any anyint i1!;
any;i64 i32 ptr:0 i32 ...;
any;i64! i32! ptr:0 i32! ...;
i64;i64 i32 ptr:0>i8 i32 ...;
;i64 i32 ptr:0>i8 i32 ...;
;i64! i32! ptr:0 i32! ...;
;i64 i32 ...;
;i64! i32! ...;
anyvector;;
anyvector;same:0 shape:0>i1 same:0;
anyvector;anyvector i64!;
element:0;anyvector shape:0>i1 element:0;speculatable
;anyvector anyint shape:0>i1;
anyvector;same:0 anyvector i64!;
shape:0>i1;anyvector anyvector shape:0>i1;speculatable
same:0;anyvector anyvector;
anyvector;same:0;
anyvector;same:0 same:0 i32!;
anyvector;same:0 shape:0>i1 i32;
anyvector;same:0 shape:0>i1 i32;speculatable
anyvector;element:0 shape:0>i1 i32;
anyvector;same:0 same:0 i32! shape:0>i1 i32 i32;
anyvector;same:0 same:0 i32! shape:0>i1 i32 i32;speculatable
anyvector;anyelementptr:0* anyint shape:0>i1 i32;
anyvector;anyptr* anyint shape:0>i1 i32;
;anyvector anyelementptr:0* anyint shape:0>i1 i32;
;anyvector anyptr* anyint shape:0>i1 i32;
i1;;speculatable
;...;
i32;;
anyfloat;same:0 same:0 same:0;speculatable
anyint;anyfloat;speculatable
anyfloat;anyfloat metadata;speculatable
anyptr;i32!;
anyfloat anyint;same:0;speculatable
anyint;same:0 same:0 same:0;speculatable
ptr:0>i8;ptr:0>i8 ptr:0>ptr:0>i8;
;ptr:0>ptr:0>i8 ptr:0>i8;
;ptr:0>i8 ptr:0>i8* ptr:0>ptr:0>i8*;
anyvector;anyint same:1;
anyvector;anyint same:1;speculatable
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
i1;any;convergent
shape:0>i1;anyfloat i32!;
shape:0>i1;anyfloat i32!;speculatable
anyptr;same:0;speculatable
anyfloat;same:0 anyint;speculatable
;i64! anyptr*;
;anyptr*;
ptr:0>i8;ptr:0>i8 anyint;
ptr:0>i8;ptr:0>i8 ptr:0>i8 i32!;
i1;anyint;
anyvector;ptr:0 ptr:0 i64!;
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
anyvector;anyvector anyvector i32! i32! i32!;speculatable
anyvector;same:0 i32! i32!;speculatable
;anyptr* anyptr* anyint i1!;
;anyptr* anyptr* anyint i32!;
;anyptr* anyptr* anyint! i1!;
;anyptr* i8 anyint i1!;
;anyptr* i8 anyint i32!;
;anyptr* i8 anyint! i1!;
same:0 same:0;anyfloat;speculatable
;ptr:0>ptr:0>i8 ptr:0>ptr:0>i8;
ptr:0;ptr:0+;
ptr:0;ptr:0;
;ptr:0>ptr:0>i8;
ptr:0>i8;ptr:0>ptr:0>i8 ptr:0>i8;
ptr:0>i8;ptr:0>ptr:0>i8;
anyint;anyptr i1! i1! i1!;speculatable
;anyptr* i32! i32! i32;
;anyptr* i32! i32! i32!;
anyptr;anyptr i32! i32!;
ptr:0;ptr:0*;speculatable
anyptr;anyptr i32!;
anyptr;same:0 i64 i1!;
;i64 i64 i32 i64;
anyptr;same:0 ptr:0>i8 ptr:0>i8 i32 ptr:0>i8;
anyptr;same:0 anyptr same:1 i32 same:1;
i64;i64 i32! i64;
i64;i64 i64;
i64;i64 i32! i64 i32! i64;
i64;i64 i32!;
anyptr;same:0 anyint;speculatable
any;same:0 anyint;speculatable
i1;ptr:0>i8 metadata;speculatable
i64;;
ptr:0>i8;i32!;
anyint shape:0>i1;same:0 same:0;speculatable
anyint;anyint same:1;speculatable
anyint;same:0 same:0 i32!;
;anyint;
anyint;same:0 same:0 i32!;speculatable
any;same:0+;
;ptr:0>i8 ptr:0>ptr:0>i8;
;anyptr;
anyint;same:0;
ptr:0>ptr:0>i8;;
anyint i1;same:0;
anyptr*;same:0*;speculatable
ptr:0>i8 i1;ptr:0>i8 i32 metadata;
ptr:0 i1;ptr:0 i32 metadata;
;i8!;
;anyptr same:0;
;ptr:0>i8 ptr:0>i8 ptr:0>i8 i32 ptr:0>i8;
;anyptr anyptr same:1 i32 same:1;
part:0:2 part:0:2;anyvector;
part:0:2 part:0:2;anyvector;speculatable
part:0:3 part:0:3 part:0:3;anyvector;speculatable
part:0:4 part:0:4 part:0:4 part:0:4;anyvector;speculatable
part:0:5 part:0:5 part:0:5 part:0:5 part:0:5;anyvector;speculatable
part:0:6 part:0:6 part:0:6 part:0:6 part:0:6 part:0:6;anyvector;speculatable
part:0:7 part:0:7 part:0:7 part:0:7 part:0:7 part:0:7 part:0:7;anyvector;speculatable
part:0:8 part:0:8 part:0:8 part:0:8 part:0:8 part:0:8 part:0:8 part:0:8;anyvector;speculatable
anyvector;anyvector i64!;speculatable
anyvector;same:0 anyvector i64!;speculatable
anyvector;part:0:2 part:0:2;
anyvector;part:0:2 part:0:2;speculatable
anyvector;part:0:3 part:0:3 part:0:3;speculatable
anyvector;part:0:4 part:0:4 part:0:4 part:0:4;speculatable
anyvector;part:0:5 part:0:5 part:0:5 part:0:5 part:0:5;speculatable
anyvector;part:0:6 part:0:6 part:0:6 part:0:6 part:0:6 part:0:6;speculatable
anyvector;part:0:7 part:0:7 part:0:7 part:0:7 part:0:7 part:0:7 part:0:7;speculatable
anyvector;part:0:8 part:0:8 part:0:8 part:0:8 part:0:8 part:0:8 part:0:8 part:0:8;speculatable
same:0;anyvector anyvector;speculatable
same:0;anyfloat anyfloat;
element:0;anyvector;
element:0;anyvector;speculatable
element:0;element:0 anyvector;
element:0;element:0 anyvector;speculatable
anyvector;same:0;speculatable
anyvector;same:0 same:0 i32!;speculatable
anyvector;same:0 shape:0>i1 i32 i1;
anyvector;same:0 i1 shape:0>i1 i32;
anyvector;same:0 i1 shape:0>i1 i32;speculatable
anyvector;same:0 same:0 shape:0>i1 i32;speculatable
anyvector;same:0 same:0 shape:0>i1 i32;
anyvector;same:0 shape:0>i1 i32 i1!;
anyvector;same:0 i1! shape:0>i1 i32;
anyvector;same:0 i1! shape:0>i1 i32;speculatable
anyint;anyvector i1! shape:1>i1 i32;
anyint;anyvector i1! shape:1>i1 i32;speculatable
shape:0>i1;anyvector same:0 metadata shape:0>i1 i32;
shape:0>i1;anyvector same:0 metadata shape:0>i1 i32;speculatable
anyvector;same:0 same:0 same:0 shape:0>i1 i32;
anyvector;same:0 same:0 same:0 shape:0>i1 i32;speculatable
anyvector;anyvector shape:0>i1 i32;
anyvector;anyvector shape:0>i1 i32;speculatable
anyvector;elementptrs:0 shape:0>i1 i32;
shape:0>i1;anyvector i32! shape:0>i1 i32;speculatable
anyvector;anyptr* shape:0>i1 i32;
anyvector i32;anyptr* shape:0>i1 i32;
anyvector;shape:0>i1 same:0 same:0 i32;
anyvector;shape:0>i1 same:0 same:0 i32;speculatable
element:0;element:0 anyvector shape:0>i1 i32;speculatable
element:0;element:0 anyvector shape:0>i1 i32;
;anyvector elementptrs:0 shape:0>i1 i32;
;anyvector anyptr* shape:0>i1 i32;
anyint;;speculatable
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
5 frame w
7 ee z
5 id 18
7 .async 19
8 retcon 1a
e .once
6 s_in_ramp -,-,-,-,6
5 noop w
5 prepare.async 3
d retcon
7 omise 1b
5 resume v
5 save 1c

0 coro.size q
6 ubfn.addr 1d
7 spend 1e
c .async 1f
d retcon 1g
2 s 1
3 h -,-,-,1
1 tlz 0
2 pop e
2 tz 0
0 dbg.addr 1h,1h,1h,-
5 ssign -,-,1i
4 declare 1h
4 label 1j
4 value 1h
1 ebugtrap 1k

0 donothing 1k
0 eh.dwarf.cfa 1l
3 exceptioncode 1m
c pointer 1n
3 recoverfp u
5 turn.i32 1o
b 64 1p
3 sjlj.callsite 1q,1r
8 functioncontext v
8 longjmp
9 sda w
8 setjmp 1s
b up.dispatch 1k
3 typeid.for 1s,1s,1s,1t
3 unwind.init 1k
1 xp 1

0 exp10 -,-,-,1
3 2 1
3 ect 1u
6 .with.probability 1v,1v,1w
4 rimental.constrained.acos -,-,-,1x
q sin
q tan
t 2 -,-,-,-,1y
p ceil 1z
q os 1x
s h -,-,-,1x
p exp 1x
s 2
p fadd 1y
q cmp 20
t s

0 experimental.constrained.fdiv 1y
q loor 1z
q ma 21
r ul 1y
t add 21
q pext 22
r tosi 23
t ui
s runc 24
q rem 1y
q sub
p ldexp -,-,-,25
q lrint 26
s ound 23
q og 1x
s 10

0 experimental.constrained.log2 1x
q rint 26
r ound 23
p maximum 27
s num
q inimum
s num
p nearbyint 1x
p pow 1y
s i 28
p rint 1x
q ound 1z
u even
p sin 1x
s h -,-,-,1x
r tofp 29

0 experimental.constrained.sqrt 1x
p tan -,-,-,1x
s h
q runc 1z
p uitofp 29
g vergence.anchor -,-,-,2a
p entry
p loop
e ttz.elts -,-,-,2b,2c
d deoptimize 1g
d gc.get.pointer.base 2d
s offset 2e
g relocate 2f
i sult 2g
g statepoint 2h
e et.vector.length -,-,-,2i,2j

0 experimental.guard 2k
d memset.pattern -,-,-,-,2l
d noalias.scope.decl n
d patchpoint -,-,-,2m,2n
n .i64 2o,2o,2o,-
o void 2p,2p,2p,2p,2q
d stackmap 2r,2r,2r,2r,2s
f epvector 2t,2t,2t,2t,-
d vector.compress -,-,-,2u
k extract 2v,-
r .last.active -,-,-,-,2w
k histogram.add -,-,-,2x
u uadd.sat -,-,-,-,2x
v max
w in
k insert 2y,-

0 experimental.vector.match -,-,-,-,2z
k partial.reduce.add -,-,-,30,-
k reverse 31,31,31,-
k splice 32,32,32,-
e p.reverse -,-,-,33,34
g splat -,-,-,35,-
j ice 36,36,36,36,37
h trided.load -,38,38,39
o store -,3a,3a,3b
d widenable.condition 3c
0 fabs 1
2 ke.use -,-,-,-,3d
1 loor 1
2 t.rounds 3e,3e,-
1 ma 3f
2 uladd

0 fptosi.sat 3g
4 ui.sat
3 runc.round -,22,3h
1 rameaddress 3i
2 exp -,-,-,3j
1 shl 3k
3 r
0 gcread 3l
3 oot 3m
2 write 3n
1 et.active.lane.mask 3o,3o,3o,3o,3p
4 dynamic.area.offset q
4 fpenv -,-,-,q
6 mode
4 rounding -,-,3e
0 hwasan.check.memaccess 3q

0 hwasan.check.memaccess.fixedshadow -,-,-,3r
n shortgranules 3q
10 .fixedshadow -,-,-,3r
0 icall.branch.funnel 3d
1 nit.trampoline 3s
2 strprof.callsite -,-,-,3t
b over 3u
a increment
j .step 3v
a mcdc.parameters -,-,-,3w
f tvbitmap.update -,-,-,3x
a timestamp -,-,-,3y
a value.profile 3z
2 variant.end 40
a start 41
1 s.constant 42

0 is.fpclass -,43,44
0 launder.invariant.group 45
1 dexp -,-,-,46
1 ifetime.end 47,47,47,47,48
9 start
1 lrint 3g
3 ound
1 oad.relative 49
2 caladdress w
5 escape 3d
5 recover 4a
2 g 1
3 10
3 2
2 op.decrement 4b
e .reg 1u

0 loop.dependence.raw.mask -,-,-,-,4c
g war.mask
1 rint 3g
2 ound
0 masked.compressstore 4d,4d,4e,4f
7 expandload 4g,4g,4h,4i
7 gather 4j,4j,4j,4j,4k
7 load 4l,4l,4m,4m,4n
7 scatter 4o,4o,4o,4o,4p
8 tore 4q,4q,4r,4r,4s
2 trix.column.major.load 4t,4t,4t,4u
k store 4v,4v,4v,4w
7 multiply 4x
7 transpose 4y
2 ximum d
7 num -,-,-,-,d

0 maxnum d
1 emcpy 4z
6 .element.unordered.atomic 50
7 inline 51,51,51,4z
3 move 4z
7 .element.unordered.atomic 50
3 set 52
6 .element.unordered.atomic 53
7 inline -,54,54,52
1 inimum d
7 num -,-,-,-,d
3 num d
1 odf -,-,-,-,55
0 nearbyint 1
0 objc.arc.annotation.bottomup.bbend 56
v start

0 objc.arc.annotation.topdown.bbend 56
u start
6 utorelease 3,3,3,57
g PoolPop v
l ush w
g ReturnValue 3,3,3,57
5 claimAutoreleasedReturnValue -,-,-,-,58
8 ng.arc.noop.use 3d
f use
6 opyWeak 56
5 destroyWeak 59
5 initWeak 5a
5 loadWeak 5b
d Retained
5 moveWeak 56
5 release v

0 objc.retain 3,3,3,57
b .autorelease
b Autorelease
m ReturnValue
m dReturnValue 3
b Block
b edObject
5 storeStrong 3m
a Weak 5a
6 ync.enter 1s
b xit
5 unretainedObject 3
f Pointer
7 safeClaimAutoreleasedReturnValue
3 ectsize 5c
0 pcmarker 1q

0 pow d
3 i 46
1 refetch 5d,5d,5e
3 serve.array.access.index 5f
9 static.offset -,-,-,5g
b ruct.access.index 5f
9 union.access.index 5h
2 otected.field.ptr -,-,-,-,5i
1 seudoprobe 5j
1 tr.annotation 5k,5k,5l
3 auth.auth 5m
8 blend 5n
8 resign 5o
8 sign 5m
c .generic 5n
9 trip 5p

0 ptrmask 5q,5q,5q,5r
1 ublic.type.test -,5s
0 read_register 4
5 volatile_register
4 cyclecounter 5t
4 steadycounter -,-,-,5t
2 loc.none -,-,-,-,n
2 set.fpenv -,-,-,1k
8 mode
2 turnaddress 5u
1 int 1
1 ound
5 even
0 sadd.sat m
5 with.overflow 5v
1 cmp -,-,-,5w

0 sdiv.fix 5x
8 .sat
1 eh.scope.begin 1k
a end
4 try.begin
8 end
2 t.fpenv -,-,-,5y
6 mode
4 loop.iterations 5y
4 rounding 1q
1 ideeffect 1k
2 n 1
3 cos -,-,-,-,55
6 pi
3 h -,-,-,1
1 max m

0 smin m
2 ul.fix 5z
8 .sat
5 with.overflow 5v
1 ponentry 2
1 qrt 1
1 sa.copy 60
2 hl.sat m
2 ub.sat
5 with.overflow 5v
1 tackaddress -,-,-,-,2
5 guard w
5 protector 61
5 restore v,v,v,62
5 save w,w,w,2
3 rt.loop.iterations 63

0 stepvector -,-,-,-,2t
2 rip.invariant.group 45
1 wift.async.context.addr 64
0 tan -,-,-,1
3 h
1 est.set.loop.iterations 4b
6 tart.loop.iterations 65
1 hread.pointer w,w,w,w,2
6 local.address -,-,66
1 rap 1k
2 unc 1
1 ype.checked.load 67
h .relative -,-,-,68
5 test 5s
0 uadd.sat m
5 with.overflow 5v

0 ubsantrap 69
1 cmp -,-,-,5w
1 div.fix 5x
8 .sat
1 max m
2 in
2 ul.fix 5z
8 .sat
5 with.overflow 5v
1 shl.sat m
2 ub.sat
5 with.overflow 5v
0 va_copy l,l,l,6a
3 end v,v,v,62
3 start
2 r.annotation 6b,6b,6c

0 vector.deinterleave2 -,-,-,6d,6e
j 3 -,-,-,-,6f
j 4 -,-,-,-,6g
j 5 -,-,-,-,6h
j 6 -,-,-,-,6i
j 7 -,-,-,-,6j
j 8 -,-,-,-,6k
7 extract -,6l
7 insert -,6m
9 terleave2 -,-,-,6n,6o
h 3 -,-,-,-,6p
h 4 -,-,-,-,6q
h 5 -,-,-,-,6r
h 6 -,-,-,-,6s
h 7 -,-,-,-,6t
h 8 -,-,-,-,6u

0 vector.partial.reduce.add -,-,-,-,6v
m fadd -,-,-,-,6w
7 reduce.add 6x,6x,6x,6y
f nd
e fadd 6z,6z,6z,70
f max 6x,6x,6x,6y
i imum -,-,-,6y
g in 6x,6x,6x,6y
i imum -,-,-,6y
g ul 6z,6z,6z,70
e mul 6x,6x,6x,6y
e or
e smax
g in
e umax
g in

0 vector.reduce.xor 6x,6x,6x,6y
9 verse -,-,-,31,71
7 splice -,-,-,32,-
d .left -,-,-,-,72
e right
1 p.abs -,-,73,74,75
4 dd 76,77,77,77,76
4 nd
4 shr
3 bitreverse -,-,33,33,34
4 swap
3 ceil
4 opysign -,-,77,77,76
4 tlz -,-,78,79,7a
5 pop -,-,33,33,34
5 tz -,-,78,79,7a

0 vp.cttz.elts -,-,-,7b,7c
3 fabs -,-,33,33,34
5 dd 76,77,77,77,76
4 cmp -,7d,7d,7d,7e
4 div 76,77,77,77,76
4 loor -,-,33,33,34
4 ma -,7f,7f,7f,7g
5 ul 76,77,77,77,76
7 add -,-,7f,7f,7g
4 neg -,33,33,33,34
4 pext -,7h,7h,7h,7i
5 tosi
7 ui
6 runc
4 rem 76,77,77,77,76
4 shl -,-,7f,7f,7g

0 vp.fshr -,-,7f,7f,7g
5 ub 76,77,77,77,76
3 gather 7j
3 icmp -,7d,7d,7d,7e
4 nttoptr -,7h,7h,7h,7i
4 s.fpclass -,-,-,7k
3 llrint -,-,-,7h,7i
4 oad 7l
7 .ff -,-,-,-,7m
4 rint -,-,-,7h,7i
4 shr 76,77,77,77,76
3 maximum -,-,-,77,76
6 num -,-,77,77,76
4 erge 7n,7n,7n,7n,7o
4 inimum -,-,-,77,76
6 num -,-,77,77,76

0 vp.mul 76,77,77,77,76
3 nearbyint -,-,33,33,34
3 or 76,77,77,77,76
3 ptrtoint -,7h,7h,7h,7i
3 reduce.add 7p,7q,7q,7q,7p
b nd
a fadd
b max
e imum -,-,-,7q,7p
c in 7p,7q,7q,7q,7p
e imum -,-,-,7q,7p
c ul 7p,7q,7q,7q,7p
a mul
a or
a smax
c in

0 vp.reduce.umax 7p,7q,7q,7q,7p
c in
a xor
4 int -,-,33,33,34
4 ound
8 even
8 tozero
3 sadd.sat -,-,-,77,76
4 catter 7r
4 div 77
4 elect 7n,7n,7n,7n,7o
5 xt -,7h,7h,7h,7i
4 hl 76,77,77,77,76
4 itofp -,7h,7h,7h,7i
4 max -,-,77,77,76
5 in

0 vp.sqrt -,-,33,33,34
4 rem 77
4 sub.sat -,-,-,77,76
4 tore 7s
4 ub 76,77,77,77,76
3 trunc -,7h,7h,7h,7i
3 uadd.sat -,-,-,77,76
4 div 77
4 itofp -,7h,7h,7h,7i
4 max -,-,77,77,76
5 in
4 rem 77
4 sub.sat -,-,-,77,76
3 xor 76,77,77,77,76
3 zext -,7h,7h,7h,7i
1 scale q,q,q,q,7t

0 write_register 7u
0 xray.customevent 7v,7v,7v,7w
5 typedevent 7x,7x,7x,7y` as string;
