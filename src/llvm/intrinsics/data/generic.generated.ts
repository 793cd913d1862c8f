// Made by `npm run intrinsics` from LLVM's definitions of its intrinsics (Apache-2.0 WITH LLVM-exception). Do not edit.
export default `shape:0>i1;anyvector i32!;readnone
shape:0>i1;anyvector;readnone
anyvector;same:0 shape:0>i1 i32!;readnone
anyvector;shape:0>i1;readnone
anyint;same:0 i1!;speculatable readnone
anyfloat;same:0;speculatable readnone
anyptr;;readnone
ptr:0>i8;ptr:0>i8;readonly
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
;anyptr same:0;
anyint;same:0 same:0;speculatable readnone
;metadata;
;i1;
anyfloat;anyint metadata;speculatable readnone
anyfloat;i16;readnone
anyint;anyfloat metadata metadata i1;speculatable readnone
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
;ptr:0;readnone
i1;ptr:0>i8*;
i1;ptr:0>i8 i1;
i1;ptr:0 i1 token;
;ptr:0 i1 token;
i1;ptr:0>i8 i1 ...;
;ptr:0 i1 ...;
token;...;
ptr:0>i8;;readnone
ptr:0>i8;token ptr:0>i8*;readonly
token;i32 ptr:0>i8* ptr:0>i8* ptr:0>i8;readonly
token;i32 i32 i32 ptr:0>i8;
token;i32 i32 ptr:0>i8 ptr:0>i8 ptr:0>i8 ptr:0>i8;
i1;;readnone
ptr:0>i8;ptr:0>i8;readnone
ptr:0>i8;ptr:0>i8* i32 i1;readnone
token;ptr:0>i8;
ptr:0>i8;ptr:0>i8* i8;readonly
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
anyintscalar;anyfloatscalar metadata metadata;
anyintscalar;anyfloatscalar metadata;
anyfloat;same:0 same:0 metadata;
anyfloat;same:0 i32 metadata metadata;
anyfloat;anyint metadata metadata;
token;;convergent readnone
anyint;anyvector i1!;readnone
anyint;anyvector i1!;speculatable readnone
anyptr;anyptr*;readnone
anyptr;same:0*;readnone
i64;anyptr*;readnone
any;token i32! i32!;readnone
any;token;readnone
token;i64! i32! anyptr i32! i32! ...;
i32;anyint i32! i1!;readnone
i32;anyint i32! i1!;speculatable readnone
;i1 ...;
;anyptr* anyint anyint i1!;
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
part:0:2 part:0:2;anyvector;readnone
anyvector;anyvector i64!;readnone
element:0;anyvector shape:0>i1 element:0;readnone
element:0;anyvector shape:0>i1 element:0;speculatable readnone
;anyvector anyint shape:0>i1;
anyvector;same:0 anyvector i64!;readnone
anyvector;part:0:2 part:0:2;readnone
shape:0>i1;anyvector anyvector shape:0>i1;readnone
shape:0>i1;anyvector anyvector shape:0>i1;speculatable readnone
same:0;anyvector anyvector;readnone
anyvector;same:0;readnone
anyvector;same:0 same:0 i32!;readnone
anyvector;same:0 shape:0>i1 i32;readnone
anyvector;same:0 shape:0>i1 i32;speculatable readnone
anyvector;element:0 shape:0>i1 i32;readnone
anyvector;same:0 same:0 i32! shape:0>i1 i32 i32;readnone
anyvector;same:0 same:0 i32! shape:0>i1 i32 i32;speculatable readnone
anyvector;anyelementptr:0* anyint shape:0>i1 i32;readonly
anyvector;anyptr* anyint shape:0>i1 i32;readonly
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
ptr:0>i8;ptr:0>i8 ptr:0>ptr:0>i8;readonly
;ptr:0>ptr:0>i8 ptr:0>i8;
;ptr:0>i8 ptr:0>i8* ptr:0>ptr:0>i8*;
anyvector;anyint same:1;readnone
anyvector;anyint same:1;speculatable readnone
anyintvector;anyintscalar same:1;speculatable readnone
anyint;;
;ptr:0>i8 ptr:0>i8 i32!;
;ptr:0 i32! i64!;
;ptr:0>i8* ptr:0>i8* ptr:0>i8*;
;ptr:0 i64 i32 i32 ptr:0;
;ptr:0>i8 i64 i32 i32;
;ptr:0>i8 i64 i32 i32 i64;
;ptr:0 i64 i32 ptr:0 i1;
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
ptr:0>i8;ptr:0>i8 anyint;readonly
ptr:0>i8;ptr:0>i8 ptr:0>i8 i32!;readnone
i1;anyint;
anyint;same:0 same:0;
anyvector;ptr:0 ptr:0 i64!;readnone
anyvector;anyint same:1 same:1!;readnone
;anyvector elementptr:0 shape:0>i1;
;anyvector elementptr:0* shape:0>i1;
;anyvector ptr:0* shape:0>i1;
;anyvector anyptr* shape:0>i1;
anyvector;elementptr:0 shape:0>i1 same:0;readonly
anyvector;elementptr:0* shape:0>i1 same:0;readonly
anyvector;ptr:0* shape:0>i1 same:0;readonly
anyvector;anyptr* shape:0>i1 same:0;readonly
anyvector;elementptrs:0 i32! shape:0>i1 same:0;readonly
anyvector;elementptrs:0 shape:0>i1 same:0;readonly
anyvector;anyptr i32! shape:0>i1 same:0;readonly
anyvector;anyptr* i32! shape:0>i1 same:0;readonly
;anyvector elementptrs:0 i32! shape:0>i1;
;anyvector elementptrs:0 shape:0>i1;
anyintvector;same:0 same:0 shape:0>i1;readnone
;anyvector anyptr i32! shape:0>i1;
;anyvector anyptr* i32! shape:0>i1;
anyvector;elementptr:0* anyint i1! i32! i32!;readonly
anyvector;ptr:0* anyint i1! i32! i32!;readonly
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
ptr:0>i8;ptr:0>i8;
ptr:0;ptr:0+;
ptr:0;ptr:0;
;ptr:0>ptr:0>i8;
ptr:0>i8;ptr:0>ptr:0>i8 ptr:0>i8;
ptr:0>i8;ptr:0>ptr:0>i8;
anyint;anyptr i1! i1! i1!;speculatable readnone
;i32;
;anyptr* i32! i32! i32;
;anyptr* i32! i32! i32!;
;anyptr* i32!0:2 i32!0:4 i32!0:2;
anyptr;anyptr i32! i32!;readnone
ptr:0;ptr:0*;speculatable readnone
anyptr;anyptr i32!;readnone
anyptr;same:0 i64 i1!;readnone
;i64 i64 i32 i64;
anyptr;same:0 ptr:0>i8 ptr:0>i8 i32 ptr:0>i8;
anyptr;same:0 anyptr same:1 i32 same:1;
i64;i64 i32! i64;readnone
i64;i64 i32! i64 i64 i32! i64;readnone
i64;i64 i64;readnone
i64;i64 i32! i64 i32! i64;readnone
i64;i64 i32! i64 i32! i64 i64!;readonly
i64;i64 i32!;readnone
anyptr;same:0 anyint;speculatable readnone
any;same:0 anyint;speculatable readnone
i1;ptr:0>i8 metadata;speculatable readnone
anyint;metadata;readonly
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
anyptr;same:0 ...;speculatable readnone
ptr:0>ptr:0>i8;;readnone
ptr:0>ptr:0>i8;;
anyint i1;same:0;
anyptr*;same:0*;speculatable readnone
ptr:0>i8 i1;ptr:0>i8 i32 metadata;readnone
ptr:0 i1;ptr:0 i32 metadata;readnone
;i8!;
;ptr:0>i8 ptr:0>i8 ptr:0>i8 i32 ptr:0>i8;
;anyptr anyptr same:1 i32 same:1;
part:0:2 part:0:2;anyvector;speculatable readnone
part:0:3 part:0:3 part:0:3;anyvector;readnone
part:0:3 part:0:3 part:0:3;anyvector;speculatable readnone
part:0:4 part:0:4 part:0:4 part:0:4;anyvector;readnone
part:0:4 part:0:4 part:0:4 part:0:4;anyvector;speculatable readnone
part:0:5 part:0:5 part:0:5 part:0:5 part:0:5;anyvector;readnone
part:0:5 part:0:5 part:0:5 part:0:5 part:0:5;anyvector;speculatable readnone
part:0:6 part:0:6 part:0:6 part:0:6 part:0:6 part:0:6;anyvector;readnone
part:0:6 part:0:6 part:0:6 part:0:6 part:0:6 part:0:6;anyvector;speculatable readnone
part:0:7 part:0:7 part:0:7 part:0:7 part:0:7 part:0:7 part:0:7;anyvector;readnone
part:0:7 part:0:7 part:0:7 part:0:7 part:0:7 part:0:7 part:0:7;anyvector;speculatable readnone
part:0:8 part:0:8 part:0:8 part:0:8 part:0:8 part:0:8 part:0:8 part:0:8;anyvector;readnone
part:0:8 part:0:8 part:0:8 part:0:8 part:0:8 part:0:8 part:0:8 part:0:8;anyvector;speculatable readnone
anyvector;anyvector i64!;speculatable readnone
anyvector;same:0 anyvector i64!;speculatable readnone
anyvector;part:0:2 part:0:2;speculatable readnone
anyvector;part:0:3 part:0:3 part:0:3;readnone
anyvector;part:0:3 part:0:3 part:0:3;speculatable readnone
anyvector;part:0:4 part:0:4 part:0:4 part:0:4;readnone
anyvector;part:0:4 part:0:4 part:0:4 part:0:4;speculatable readnone
anyvector;part:0:5 part:0:5 part:0:5 part:0:5 part:0:5;readnone
anyvector;part:0:5 part:0:5 part:0:5 part:0:5 part:0:5;speculatable readnone
anyvector;part:0:6 part:0:6 part:0:6 part:0:6 part:0:6 part:0:6;readnone
anyvector;part:0:6 part:0:6 part:0:6 part:0:6 part:0:6 part:0:6;speculatable readnone
anyvector;part:0:7 part:0:7 part:0:7 part:0:7 part:0:7 part:0:7 part:0:7;readnone
anyvector;part:0:7 part:0:7 part:0:7 part:0:7 part:0:7 part:0:7 part:0:7;speculatable readnone
anyvector;part:0:8 part:0:8 part:0:8 part:0:8 part:0:8 part:0:8 part:0:8 part:0:8;readnone
anyvector;part:0:8 part:0:8 part:0:8 part:0:8 part:0:8 part:0:8 part:0:8 part:0:8;speculatable readnone
same:0;anyvector anyvector;speculatable readnone
same:0;anyfloat anyfloat;readnone
element:0;anyvector;readnone
element:0;anyvector;speculatable readnone
element:0;anyintvector;speculatable readnone
element:0;element:0 anyvector;readnone
element:0;element:0 anyvector;speculatable readnone
element:0;element:0 anyfloatvector;speculatable readnone
element:0;anyfloatvector;speculatable readnone
anyvector;same:0;speculatable readnone
anyvector;same:0 same:0 i32!;speculatable readnone
anyvector;same:0 same:0 i32;speculatable readnone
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
anyfloatvector;anyfloatvector shape:0>i1 i32;speculatable readnone
anyintvector;anyfloatvector shape:0>i1 i32;speculatable readnone
anyvector;elementptrs:0 shape:0>i1 i32;readonly
anyptrvector;anyintvector shape:0>i1 i32;speculatable readnone
shape:0>i1;anyvector i32! shape:0>i1 i32;speculatable readnone
anyvector;anyptr* shape:0>i1 i32;readonly
anyvector i32;anyptr* shape:0>i1 i32;readonly
anyvector;shape:0>i1 same:0 same:0 i32;
anyvector;shape:0>i1 same:0 same:0 i32;readnone
anyvector;shape:0>i1 same:0 same:0 i32;speculatable readnone
anyintvector;anyptrvector shape:0>i1 i32;speculatable readnone
element:0;element:0 anyvector shape:0>i1 i32;speculatable readnone
element:0;element:0 anyvector shape:0>i1 i32;readnone
;anyvector elementptrs:0 shape:0>i1 i32;
anyintvector;anyintvector shape:0>i1 i32;speculatable readnone
anyfloatvector;anyintvector shape:0>i1 i32;speculatable readnone
;anyvector anyptr* shape:0>i1 i32;
anyint;;speculatable readnone
;metadata anyint;
;ptr:0>i8* i32;
;ptr:0* i64;
;i16 ptr:0>i8* i32;
;i64 ptr:0* i64;

0 aarch64.sve.pmov.to.pred.lane -,-,-,-,0,-
t .zero -,-,-,-,1,-
k vector.lane.merging -,-,-,-,2,-
w zeroing -,-,-,-,3,-
1 bs 4
1 cos -,-,-,-,-,5
1 ddressofreturnaddress 6
2 just.trampoline 7
1 lloc.token.id -,-,-,-,-,-,-,-,8
4 w.runtime.check -,-,-,-,-,9
6 sanitize.address -,-,-,-,-,-,-,-,a
f hwaddress
f memory
f thread
6 ubsan.check -,-,-,-,-,b
1 nnotation c,c,d

0 arithmetic.fence e,e,5
1 san.check.memaccess f
2 in -,-,-,-,-,5
2 sume g
1 tan -,-,-,-,-,5
4 2 -,-,-,-,-,-,h
0 bitreverse i
1 swap
0 call.preallocated.arg j,j,j,j,j,j,j,j,k
i setup l,l,l,l,l,l,l,l,m
i teardown n
4 br.landingpad -,-,-,o
2 nonicalize 5
1 eil
1 lear_cache p,p,p,p,p,p,p,p,p,q
2 mul -,-,-,-,-,-,-,-,r

0 codeview.annotation s
2 nd.loop -,-,-,-,-,-,-,-,-,t
3 vert.from.arbitrary.fp -,-,-,-,-,-,-,-,-,u
d fp16 v,v,v,v,v,v,v,v,v,-
8 to.arbitrary.fp -,-,-,-,-,-,-,-,-,w
b fp16 x,x,x,x,x,x,x,x,x,-
2 pysign h
2 ro.align y
7 loc z
a a.alloc 10
c free n
c get 11
6 sync.context.alloc 12
j dealloc 13
b resume 14
b size.replace p

0 coro.await.suspend.bool -,-,-,-,-,15
j handle -,-,-,-,-,16
j void
5 begin 17
a .custom.abi -,-,-,-,-,-,18
5 dead -,-,-,-,-,-,-,-,-,19
7 stroy 13
6 one 1a
5 end 1b,1b,1b,1b,1c,1c,1c,1c,1d
8 .async 1e,1e,1e,1e,1e,1e,1e,1e,1f
9 results -,-,-,-,1g
5 frame 1h
7 ee 1i
5 id 1j
7 .async 1k
8 retcon 1l

0 coro.id.retcon.once 1l
6 s_in_ramp -,-,-,-,-,-,-,-,1m
5 noop 1h
5 prepare.async 1n
d retcon
7 omise 1o
5 resume 13
5 save 1p
6 ize y
6 ubfn.addr 1q
7 spend 1r
c .async 1s
d retcon 1t
2 s 5
3 h -,-,-,-,-,5
1 tlz 4

0 ctpop i
2 tz 4
0 dbg.addr 1u,1u,1u,-
5 ssign -,-,1v
4 declare 1u
4 label 1w
4 value 1u
1 ebugtrap 1x
1 onothing 1y
0 eh.dwarf.cfa 1z
3 exceptioncode 20
c pointer 21
3 recoverfp 22
5 turn.i32 23
b 64 24
3 sjlj.callsite 25,26

0 eh.sjlj.functioncontext 13
8 longjmp
9 sda 1h
8 setjmp 27
b up.dispatch 1x
3 typeid.for 28,28,28,28,28,29
3 unwind.init 1x
1 xp 5
3 10 -,-,-,-,5
3 2 5
3 ect 2a
6 .with.probability 2b,2b,2c
4 rimental.constrained.acos -,-,-,-,-,2d
q sin
q tan
t 2 -,-,-,-,-,-,2e

0 experimental.constrained.ceil 2f
q os 2d
s h -,-,-,-,-,2d
p exp 2d
s 2
p fadd 2e
q cmp 2g
t s
q div 2e
q loor 2f
q ma 2h
r ul 2e
t add 2h
q pext 2i
r tosi 2j
t ui

0 experimental.constrained.fptrunc 2k
q rem 2e
q sub
p ldexp -,-,-,2l
q lrint 2m,2m,2m,2m,2m,2m,2m,2m,2m,2n
s ound 2j,2j,2j,2j,2j,2j,2j,2j,2j,2o
q og 2d
s 10
s 2
q rint 2m,2m,2m,2m,2m,2m,2m,2m,2m,2n
r ound 2j,2j,2j,2j,2j,2j,2j,2j,2j,2o
p maximum 2p
s num
q inimum
s num
p nearbyint 2d

0 experimental.constrained.pow 2e
s i 2q
p rint 2d
q ound 2f
u even
p sin 2d
s h -,-,-,-,-,2d
r tofp 2r
q qrt 2d
p tan -,-,-,-,-,2d
s h
q runc 2f
p uitofp 2r
g vergence.anchor -,-,-,2s
p entry
p loop

0 experimental.cttz.elts -,-,-,-,2t,2t,2t,2t,2u
d deoptimize 1t
d gc.get.pointer.base 2v,2v,2v,2v,2v,2v,2v,2v,2v,2w
s offset 2x
g relocate 2y
i sult 2z
g statepoint 30
e et.vector.length -,-,-,31,31,31,31,31,32
e uard 33
d memset.pattern -,-,-,-,-,-,34,35
d noalias.scope.decl s
d patchpoint -,-,-,-,-,36,37
n .i64 38,38,38,38,38,-
o void 39,39,39,39,39,39,3a
d stackmap 3b,3b,3b,3b,3b,3b,3c
f epvector 3d,3d,3d,3d,3d,3d,-

0 experimental.vector.compress -,-,-,-,-,3e
k deinterleave2 -,-,-,3f,3f,-
k extract 3g,-
r .last.active -,-,-,-,-,-,3h,3h,3i
k histogram.add -,-,-,-,-,3j
u uadd.sat -,-,-,-,-,-,-,3j
v max
w in
k insert 3k,-
m terleave2 -,-,-,3l,3l,-
k match -,-,-,-,-,-,3m,3m,3n
k partial.reduce.add -,-,-,-,-,3o,3o,3o,-
k reverse 3p,3p,3p,3p,3p,-
k splice 3q,3q,3q,3q,3q,-
e p.reverse -,-,-,-,3r,3r,3r,3r,3s
g splat -,-,-,-,-,3t,3t,3t,-

0 experimental.vp.splice 3u,3u,3u,3u,3u,3u,3u,3u,3v
h trided.load -,3w,3w,3x
o store -,3y,3y,3z
d widenable.condition 40
0 fabs 5
2 ke.use -,-,-,-,-,-,41
1 loor 5
2 t.rounds 42,42,-
1 ma 43
2 uladd
1 ptosi.sat 44
4 ui.sat
3 runc.round -,45,46
1 rameaddress 47
2 exp -,-,-,48
1 shl 49

0 fshr 49
0 gcread 4a
3 oot 4b
2 write 4c
1 et.active.lane.mask 4d,4d,4d,4d,4d,4d,4d,4d,4e,4f
4 dynamic.area.offset 4g
4 fpenv -,-,-,4g
6 mode -,-,-,-,4g
4 rounding -,-,42
0 hwasan.check.memaccess 4h
m .fixedshadow -,-,-,-,-,4i
n shortgranules 4h
10 .fixedshadow -,-,-,-,-,4i
0 icall.branch.funnel 41
1 nit.trampoline 4j
2 strprof.callsite -,-,-,-,-,4k

0 instrprof.cover 4l
a increment
j .step 4m
a mcdc.condbitmap.update -,-,-,-,4n,-
f parameters -,-,-,-,4o
f tvbitmap.update -,-,-,-,4k,4p
a timestamp -,-,-,4q
a value.profile 4r
2 variant.end 4s
a start 4t
1 s.constant 4u
3 fpclass -,4v,4w
0 launder.invariant.group 4x
1 dexp -,-,-,4y
1 ifetime.end 4z,4z,4z,4z,4z,4z,4z,4z,50
9 start

0 llrint 44
3 ound
1 oad.relative 51
2 caladdress 1h
5 escape 41
5 recover 52
2 g 5
3 10
3 2
2 op.decrement 53
e .reg 54
7 pendence.raw.mask -,-,-,-,-,-,-,-,55,56
g war.mask
4 trap -,-,-,-,-,-,-,-,-,1x
1 rint 44
2 ound

0 masked.compressstore 57,57,58,59,59,59,59,59,59,5a
7 expandload 5b,5b,5c,5d,5d,5d,5d,5d,5d,5e
7 gather 5f,5f,5f,5f,5f,5f,5f,5f,5g
7 load 5h,5h,5i,5i,5i,5i,5i,5i,5e
7 scatter 5j,5j,5j,5j,5j,5j,5j,5j,5k
8 div -,-,-,-,-,-,-,-,-,5l
8 rem
8 tore 5m,5m,5n,5n,5n,5n,5n,5n,5a
7 udiv -,-,-,-,-,-,-,-,-,5l
8 rem
2 trix.column.major.load 5o,5o,5o,5p
k store 5q,5q,5q,5r
7 multiply 5s
7 transpose 5t
2 ximum h
7 num -,-,-,-,-,-,h

0 maxnum h
1 emcpy 5u
6 .element.unordered.atomic 5v
7 inline 5w,5w,5w,5w,5w,5u
3 move 5u
7 .element.unordered.atomic 5v
3 set 5x
6 .element.unordered.atomic 5y
7 inline -,5z,5z,5z,5z,5x
1 inimum h
7 num -,-,-,-,-,-,h
3 num h
1 odf -,-,-,-,-,-,-,60
0 nearbyint 5
0 objc.arc.annotation.bottomup.bbend 61
v start

0 objc.arc.annotation.topdown.bbend 61
u start
6 utorelease 62,62,62,62,63
g PoolPop 13
l ush 14
g ReturnValue 62,62,62,62,63
5 claimAutoreleasedReturnValue -,-,-,-,-,-,-,64
8 ng.arc.noop.use 41
f use
6 opyWeak 61
5 destroyWeak 65
5 initWeak 66
5 loadWeak 67
d Retained
5 moveWeak 61
5 release 13

0 objc.retain 62,62,62,62,63
b .autorelease
b Autorelease
m ReturnValue
m dReturnValue 62
b Block
b edObject
5 storeStrong 4b
a Weak 66
6 ync.enter 27
b xit
5 unretainedObject 62
f Pointer
7 safeClaimAutoreleasedReturnValue
3 ectsize 68
0 pcmarker 69

0 pdep -,-,-,-,-,-,-,-,-,r
1 ext
1 ow h
3 i 4y
1 refetch 6a,6a,6b,6b,6b,6b,6b,6b,6b,6c
3 serve.array.access.index 6d
9 static.offset -,-,-,-,6e
b ruct.access.index 6d
9 union.access.index 6f
2 otected.field.ptr -,-,-,-,-,-,-,-,6g
1 seudoprobe 6h
1 tr.annotation 6i,6i,6j
3 auth.auth 6k
c .with.pc.and.resign -,-,-,-,-,-,-,-,-,6l
8 blend 6m
8 resign 6n

0 ptrauth.resign.load.relative -,-,-,-,-,-,-,-,-,6o
8 sign 6k
c .generic 6m
9 trip 6p
3 mask 6q,6q,6q,6q,6r
1 ublic.type.test -,6s
0 read_register 6t
5 volatile_register 6u
4 cyclecounter 6v
4 steadycounter -,-,-,-,-,6v
2 loc.none -,-,-,-,-,-,-,-,s
2 set.fpenv -,-,-,1x
8 mode -,-,-,-,1x
2 turnaddress 6w,6w,6w,6w,6w,6w,6w,6w,6w,47
1 int 5
1 ound

0 roundeven 5
0 sadd.sat r
5 with.overflow 6x
1 cmp -,-,-,-,-,6y
1 div.fix 6z
8 .sat
1 eh.scope.begin 1y
a end
4 try.begin 1x
8 end
2 t.fpenv -,-,-,70
6 mode -,-,-,-,70
4 loop.iterations 70
4 rounding 69
1 ideeffect 1x
2 n 5

0 sincos -,-,-,-,-,-,60
6 pi -,-,-,-,-,-,-,60
3 h -,-,-,-,-,5
1 max r
2 in
2 ul.fix 71
8 .sat
5 with.overflow 6x
1 ponentry 6
1 qrt 5
1 sa.copy 72
2 hl.sat r
2 ub.sat
5 with.overflow 6x
1 tackaddress -,-,-,-,-,-,-,-,73
5 guard 14

0 stackprotector 74
5 restore 13,13,13,13,75
5 save 14,14,14,14,73
3 rt.loop.iterations 76
2 epvector -,-,-,-,-,-,3d
2 rip.invariant.group 77
3 uctured.alloca -,-,-,-,-,-,-,-,-,73
b gep -,-,-,-,-,-,-,-,-,78
1 wift.async.context.addr 79,7a
0 tan -,-,-,-,-,5
3 h
1 est.set.loop.iterations 53
6 tart.loop.iterations 7b
1 hread.pointer 1h,1h,1h,1h,1h,1h,1h,6
6 local.address -,-,7c
1 rap 1x

0 trunc 5
1 ype.checked.load 7d
h .relative -,-,-,7e
5 test 6s
0 uadd.sat r
5 with.overflow 6x
1 bsantrap 7f
1 cmp -,-,-,-,-,6y
1 div.fix 6z
8 .sat
1 max r
2 in
2 ul.fix 71
8 .sat
5 with.overflow 6x
1 shl.sat r

0 usub.sat r
5 with.overflow 6x
0 va_copy p,p,p,p,p,q
3 end 13,13,13,13,13,75
3 start
2 r.annotation 7g,7g,7h
1 ector.deinterleave2 -,-,-,-,-,3f,3f,3f,7i
j 3 -,-,-,-,-,-,-,7j,7k
j 4 -,-,-,-,-,-,-,7l,7m
j 5 -,-,-,-,-,-,-,7n,7o
j 6 -,-,-,-,-,-,-,7p,7q
j 7 -,-,-,-,-,-,-,7r,7s
j 8 -,-,-,-,-,-,-,7t,7u
7 extract -,7v
7 insert -,7w
9 terleave2 -,-,-,-,-,3l,3l,3l,7x

0 vector.interleave3 -,-,-,-,-,-,-,7y,7z
h 4 -,-,-,-,-,-,-,80,81
h 5 -,-,-,-,-,-,-,82,83
h 6 -,-,-,-,-,-,-,84,85
h 7 -,-,-,-,-,-,-,86,87
h 8 -,-,-,-,-,-,-,88,89
7 partial.reduce.add -,-,-,-,-,-,-,-,8a
m fadd -,-,-,-,-,-,-,-,8b
7 reduce.add 8c,8c,8c,8d,8d,8d,8d,8d,8d,8e
f nd
e fadd 8f,8f,8f,8g,8g,8g,8g,8g,8g,8h
f max 8c,8c,8c,8d,8d,8d,8d,8d,8d,8i
i imum -,-,-,8d,8d,8d,8d,8d,8d,8i
g in 8c,8c,8c,8d,8d,8d,8d,8d,8d,8i
i imum -,-,-,8d,8d,8d,8d,8d,8d,8i
g ul 8f,8f,8f,8g,8g,8g,8g,8g,8g,8h

0 vector.reduce.mul 8c,8c,8c,8d,8d,8d,8d,8d,8d,8e
e or
e smax
g in
e umax
g in
e xor
9 verse -,-,-,-,-,3p,3p,3p,8j
7 splice -,-,-,-,-,3q,3q,3q,-
d .left -,-,-,-,-,-,-,-,8k,8l
e right
1 p.abs -,-,8m,8n,8n,8n,8n,8n,8o
4 dd 8p,8q,8q,8q,8q,8q,8q,8q,8p
4 nd
4 shr
3 bitreverse -,-,3r,3r,3r,3r,3r,3r,3s

0 vp.bswap -,-,3r,3r,3r,3r,3r,3r,3s
3 ceil
4 opysign -,-,8q,8q,8q,8q,8q,8q,8p
4 tlz -,-,8r,8s,8s,8s,8s,8s,8t
5 pop -,-,3r,3r,3r,3r,3r,3r,3s
5 tz -,-,8r,8s,8s,8s,8s,8s,8t
7 .elts -,-,-,-,-,8u,8u,8u,8v
3 fabs -,-,3r,3r,3r,3r,3r,3r,3s
5 dd 8p,8q,8q,8q,8q,8q,8q,8q,8p
4 cmp -,8w,8w,8w,8w,8w,8w,8w,8x
4 div 8p,8q,8q,8q,8q,8q,8q,8q,8p
4 loor -,-,3r,3r,3r,3r,3r,3r,3s
4 ma -,8y,8y,8y,8y,8y,8y,8y,8z
5 ul 8p,8q,8q,8q,8q,8q,8q,8q,8p
7 add -,-,8y,8y,8y,8y,8y,8y,8z
4 neg -,3r,3r,3r,3r,3r,3r,3r,3s

0 vp.fpext -,90,90,90,90,90,90,90,91,92
5 tosi -,90,90,90,90,90,90,90,91,93
7 ui
6 runc -,90,90,90,90,90,90,90,91,92
4 rem 8p,8q,8q,8q,8q,8q,8q,8q,8p
4 shl -,-,8y,8y,8y,8y,8y,8y,8z
6 r
5 ub 8p,8q,8q,8q,8q,8q,8q,8q,8p
3 gather 94
3 icmp -,8w,8w,8w,8w,8w,8w,8w,8x
4 nttoptr -,90,90,90,90,90,90,90,91,95
4 s.fpclass -,-,-,-,96
3 llrint -,-,-,-,-,90,90,90,91,93
4 oad 97
7 .ff -,-,-,-,-,-,-,-,98
4 rint -,-,-,-,-,90,90,90,91,93

0 vp.lshr 8p,8q,8q,8q,8q,8q,8q,8q,8p
3 maximum -,-,-,-,8q,8q,8q,8q,8p
6 num -,-,8q,8q,8q,8q,8q,8q,8p
4 erge 99,9a,9a,9a,9a,9a,9a,9a,9b
4 inimum -,-,-,-,8q,8q,8q,8q,8p
6 num -,-,8q,8q,8q,8q,8q,8q,8p
4 ul 8p,8q,8q,8q,8q,8q,8q,8q,8p
3 nearbyint -,-,3r,3r,3r,3r,3r,3r,3s
3 or 8p,8q,8q,8q,8q,8q,8q,8q,8p
3 ptrtoint -,90,90,90,90,90,90,90,91,9c
3 reduce.add 9d,9e,9e,9e,9e,9e,9e,9e,9d
b nd
a fadd
b max
e imum -,-,-,-,-,9e,9e,9e,9d
c in 9d,9e,9e,9e,9e,9e,9e,9e,9d

0 vp.reduce.fminimum -,-,-,-,-,9e,9e,9e,9d
c ul 9d,9e,9e,9e,9e,9e,9e,9e,9d
a mul
a or
a smax
c in
a umax
c in
a xor
4 int -,-,3r,3r,3r,3r,3r,3r,3s
4 ound
8 even
8 tozero
3 sadd.sat -,-,-,-,-,8q,8q,8q,8p
4 catter 9f
4 div 8q

0 vp.select 99,9a,9a,9a,9a,9a,9a,9a,9b
5 xt -,90,90,90,90,90,90,90,91,9g
4 hl 8p,8q,8q,8q,8q,8q,8q,8q,8p
4 itofp -,90,90,90,90,90,90,90,91,9h
4 max -,-,8q,8q,8q,8q,8q,8q,8p
5 in
4 qrt -,-,3r,3r,3r,3r,3r,3r,3s
4 rem 8q
4 sub.sat -,-,-,-,-,8q,8q,8q,8p
4 tore 9i
4 ub 8p,8q,8q,8q,8q,8q,8q,8q,8p
3 trunc -,90,90,90,90,90,90,90,91,9g
3 uadd.sat -,-,-,-,-,8q,8q,8q,8p
4 div 8q
4 itofp -,90,90,90,90,90,90,90,91,9h
4 max -,-,8q,8q,8q,8q,8q,8q,8p

0 vp.umin -,-,8q,8q,8q,8q,8q,8q,8p
4 rem 8q
4 sub.sat -,-,-,-,-,8q,8q,8q,8p
3 xor 8p,8q,8q,8q,8q,8q,8q,8q,8p
3 zext -,90,90,90,90,90,90,90,91,9g
1 scale y,y,y,y,y,y,y,y,9j
0 write_register 9k
6 volatile_register -,-,-,-,-,-,-,-,-,9k
0 xray.customevent 9l,9l,9l,9m
5 typedevent 9n,9n,9n,9o` as string;
