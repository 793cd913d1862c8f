// Made by `npm run intrinsics` from LLVM's Intrinsics.td (Apache-2.0 WITH LLVM-exception). Do not edit.
export default `i1;any;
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
anyfloat;same:0 same:0;
anyfloat;same:0;
same:0;anyfloat;
;;
element:0;anyfloat same:0;
i32;i32 i32 i32;
anyint;same:0 same:0;
any;any anyint;
any;i32 ...;
same:0;anyfloat same:0 same:0;
element:0;anyfloat shape:0>element:0;
shape:0>i32;anyint;
i32;;
anyptr;ptr:4;
anyptr;i1! any ...;
anyint;i32;
;;convergent
;any any;
;metadata metadata ...;
any;any any anyint;
i32;i32 any ...;
shape:0>i1;anyfloat;
element:0;anyfloat;
;i64! anyptr*;
i32;anyptr i16! i8!;
;...;
anyfloat;same:0 same:0 same:0;
any;any metadata i32!;
anyptr;any;
same:0;anyfloat same:0;
same:0;anyfloat same:0 anyfloat;
any;any i32 i32;
i32;any;
anyptr;any i32;
any;i32 i32 i32 i32 ptr:0;
any;any i32;
i32;i32;
;any i32 anyvector;
i32;any i8;
anyint;same:0 same:0 same:0;
element:0;anyint shape:0>element:0;
;any i32!;
shape:0>i32;any;
same:0;same:0 anyfloat;
;any anyptr i16! i8!;
any;any metadata;
anyfloat;i32;
;any;
;metadata;
i32;i1;convergent
i1;i1;convergent
vector:4>i32;i1;convergent
i32;;convergent
i1;;convergent
any;same:0 i32;convergent
any;same:0;convergent

0 spv.all -,-,-,0
7 oca -,-,1,1,2
a .array -,-,-,3,4
5 ny -,-,-,0
5 ssign.aliasing.decoration -,-,-,-,5
b decoration -,-,-,6
b fpmaxerror.decoration -,-,-,-,6
b name -,7,7,7,6
b ptr.type -,-,-,8
b type -,6
7 ume -,-,-,9
4 bitcast -,a
4 cmpxchg -,b
5 onst.composite -,c,c,d
5 reate.handle -,-,-,e,-
6 oss -,-,-,-,f

0 spv.ddx -,-,-,-,g
7 .coarse
8 fine
6 y
7 .coarse
8 fine
5 egrees -,-,-,-,h
5 iscard -,-,-,-,i
7 tance -,-,-,-,j
5 ot4add.i8packed -,-,-,-,k
c u8packed
4 expect -,-,-,l
6 tractelt -,m
b v -,n
4 faceforward -,-,-,-,o
5 dot -,-,-,-,p

0 spv.firstbitlow -,-,-,-,q
c shigh
c uhigh
5 lattened.thread.id.in.group -,-,-,-,r
5 rac -,-,-,-,h
5 width -,-,-,-,g
4 generic.cast.to.ptr.explicit -,-,-,-,s
6 p -,t
5 lobal.offset -,-,-,-,u
b size
5 roup.id
a memory.barrier.with.group.sync -,-,-,-,v
4 init.global -,w
6 line.asm -,-,-,x
6 sertelt -,y
a v -,z

0 spv.isinf -,-,-,-,10
6 nan
4 length -,-,-,-,11
6 rp -,-,-,o
5 ifetime.end -,-,-,12
d start
5 oad -,13
6 op.merge -,-,-,-,14
4 nclamp -,-,-,-,15
5 ormalize -,-,-,-,h
5 um.subgroups -,-,-,-,r
8 workgroups -,-,-,-,u
4 ptrcast -,-,-,16
5 ushconstant.getpointer -,-,-,-,17
4 radians -,-,-,-,h
5 eflect -,-,-,-,18

0 spv.refract -,-,-,-,19
6 source.counterhandlefrombinding -,-,-,-,1a
u implicitbinding
d getdimensions.x -,-,-,-,1b
g pointer -,-,-,-,1c
d handlefrombinding -,-,-,-,1d
n implicitbinding
d load.typedbuffer -,-,-,-,1e
d nonuniformindex -,-,-,-,1f
d store.typedbuffer -,-,-,-,1g
d updatecounter -,-,-,-,1h
5 sqrt -,-,-,h
4 saturate -,-,-,-,g
5 clamp -,-,-,-,1i
5 dot -,-,-,-,1j
5 election.merge -,-,-,-,1k

0 spv.sign -,-,-,-,1l
5 moothstep -,-,-,-,o
5 tep -,-,-,-,1m
6 ore -,1n
5 ubgroup.id -,-,-,-,r
d local.invocation.id
d max.size
d size
5 witch -,7
4 thread.id -,-,-,1f,u
d .in.group -,-,-,-,u
5 rack.constant -,1o
4 uclamp -,-,-,-,1i
5 dot -,-,-,-,1j
5 ndef -,-,-,r
6 packhalf2x16 -,-,-,-,1p

0 spv.unreachable -,-,i
8 f.global -,1q
4 value.md -,-,-,-,1r
4 wave.active.countbits -,-,-,-,1s
a ll -,-,-,-,1t
a ny
9 ballot -,-,-,-,1u
9 get.lane.count -,-,-,-,1v
9 is.first.lane -,-,-,-,1w
9 readlane -,-,-,-,1x
b duce.max -,-,-,-,1y
h in
g sum
g umax
i in
5 orkgroup.size -,-,-,-,u` as string;
