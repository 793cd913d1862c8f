// Made by `npm run intrinsics` from LLVM's Intrinsics.td (Apache-2.0 WITH LLVM-exception). Do not edit.
export default `i1;any;
i1;any;readnone
any;;
any;i8!;
any;anyint;
any;anyint i8!;
;any i32! metadata;
;any metadata;
;any ...;
;any metadata i32!;
;i1;
any;any;
i32;any ...;
i32;...;
any;...;
ptr:0;i8;
anyfloat;same:0 same:0;readnone
anyfloat;same:0;readnone
same:0;anyfloat;readnone
;;
element:0;anyfloat same:0;readnone
i32;i32 i32 i32;readnone
anyint;same:0 same:0;
any;any anyint;
any;i32 ...;
same:0;anyfloat same:0 same:0;readnone
element:0;anyfloat shape:0>element:0;readnone
shape:0>i32;anyint;readnone
i32;;readnone
anyptr;ptr:4;readnone
anyptr;i1! any ...;
anyint;i32;readnone
;;convergent
;any any;
;metadata metadata ...;
any;any any anyint;
i32;i32 any ...;
shape:0>i1;anyfloat;readnone
element:0;anyfloat;readnone
;i64! anyptr*;
i32;anyptr i16! i8!;
;...;
anyfloat;same:0 same:0 same:0;readnone
any;any metadata i32!;
anyptr;any;readnone
same:0;anyfloat same:0;readnone
same:0;anyfloat same:0 anyfloat;readnone
any;any i32 i32;readnone
i32;any;
anyptr;any i32;readnone
any;i32 i32 i32 i32 ptr:0;readnone
any;any i32;
i32;i32;readnone
;any i32 anyvector;
i32;any i8;
same:0;anyfloat;
anyint;same:0 same:0 same:0;readnone
element:0;anyint shape:0>element:0;readnone
;any i32!;
shape:0>i32;any;readnone
same:0;same:0 anyfloat;readnone
;any anyptr i16! i8!;
any;any metadata;
i32;;
anyfloat;i32;readnone
;any;
;metadata;
i32;i1;convergent readnone
i1;i1;convergent readnone
vector:4>i32;i1;convergent readnone
i32;;convergent
i1;;convergent
any;same:0 i32;convergent readnone
any;same:0;convergent readnone

0 spv.all -,-,-,0,1
7 oca -,-,2,2,3
a .array -,-,-,4,5
5 ny -,-,-,0,1
5 ssign.aliasing.decoration -,-,-,-,6
b decoration -,-,-,7
b fpmaxerror.decoration -,-,-,-,7
b name -,8,8,8,7
b ptr.type -,-,-,9
b type -,7
7 ume -,-,-,a
4 bitcast -,b
4 cmpxchg -,c
5 onst.composite -,d,d,e
5 reate.handle -,-,-,f,-
6 oss -,-,-,-,g

0 spv.ddx -,-,-,-,h
7 .coarse
8 fine
6 y
7 .coarse
8 fine
5 egrees -,-,-,-,i
5 iscard -,-,-,-,j
7 tance -,-,-,-,k
5 ot4add.i8packed -,-,-,-,l
c u8packed
4 expect -,-,-,m
6 tractelt -,n
b v -,o
4 faceforward -,-,-,-,p
5 dot -,-,-,-,q

0 spv.firstbitlow -,-,-,-,r
c shigh
c uhigh
5 lattened.thread.id.in.group -,-,-,-,s
5 rac -,-,-,-,i
5 width -,-,-,-,h
4 generic.cast.to.ptr.explicit -,-,-,-,t
6 p -,u
5 lobal.offset -,-,-,-,v
b size
5 roup.id
a memory.barrier.with.group.sync -,-,-,-,w
4 init.global -,x
6 line.asm -,-,-,y
6 sertelt -,z
a v -,10

0 spv.isinf -,-,-,-,11
6 nan
4 length -,-,-,-,12
6 rp -,-,-,p
5 ifetime.end -,-,-,13
d start
5 oad -,14
6 op.merge -,-,-,-,15
4 nclamp -,-,-,-,16
5 ormalize -,-,-,-,i
5 um.subgroups -,-,-,-,s
8 workgroups -,-,-,-,v
4 ptrcast -,-,-,17
5 ushconstant.getpointer -,-,-,-,18
4 radians -,-,-,-,i
5 eflect -,-,-,-,19

0 spv.refract -,-,-,-,1a
6 source.counterhandlefrombinding -,-,-,-,1b
u implicitbinding
d getdimensions.x -,-,-,-,1c
g pointer -,-,-,-,1d
d handlefrombinding -,-,-,-,1e
n implicitbinding
d load.typedbuffer -,-,-,-,1f
d nonuniformindex -,-,-,-,1g
d store.typedbuffer -,-,-,-,1h
d updatecounter -,-,-,-,1i
5 sqrt -,-,-,1j,i
4 saturate -,-,-,-,h
5 clamp -,-,-,-,1k
5 dot -,-,-,-,1l
5 election.merge -,-,-,-,1m

0 spv.sign -,-,-,-,1n
5 moothstep -,-,-,-,p
5 tep -,-,-,-,1o
6 ore -,1p
5 ubgroup.id -,-,-,-,s
d local.invocation.id
d max.size
d size
5 witch -,8
4 thread.id -,-,-,1g,v
d .in.group -,-,-,-,v
5 rack.constant -,1q
4 uclamp -,-,-,-,1k
5 dot -,-,-,-,1l
5 ndef -,-,-,1r
6 packhalf2x16 -,-,-,-,1s

0 spv.unreachable -,-,j
8 f.global -,1t
4 value.md -,-,-,-,1u
4 wave.active.countbits -,-,-,-,1v
a ll -,-,-,-,1w
a ny
9 ballot -,-,-,-,1x
9 get.lane.count -,-,-,-,1y
9 is.first.lane -,-,-,-,1z
9 readlane -,-,-,-,20
b duce.max -,-,-,-,21
h in
g sum
g umax
i in
5 orkgroup.size -,-,-,-,v` as string;
