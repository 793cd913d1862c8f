// Made by `npm run intrinsics` from LLVM's definitions of its intrinsics (Apache-2.0 WITH LLVM-exception). Do not edit.
export default `;any;
i1;any;
i1;any;readnone
;;convergent
any;;
any;i8!;
any;i32!;
any;anyint;
any;anyint i8!;
any;anyint i32!;
;any i32! metadata;
;any metadata;
;any ...;
;any metadata i32!;
;i1;
i32;anyptr i16! i8!;
;any anyptr i16! i8!;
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
any;same:0;
anyptr;ptr:4;readnone
anyptr;i1! any ...;
any;i1! any ...;
anyint;i32;readnone
i32;i32;readnone
;any any;
;metadata metadata ...;
any;any any anyint;
i32;i32 any ...;
anyint;anyptr same:0;
shape:0>i1;anyfloat;readnone
element:0;anyfloat;readnone
;i64! anyptr*;
i32;anyptr i16! i32!;
;...;
any;any i32! any any;readonly
;any any i32! any;
i1;i32! i1! metadata;
anyfloat;same:0 same:0 same:0;readnone
anyint;anyfloat;readnone
any;;readnone
any;any metadata i32!;
anyptr;any;readnone
any;same:0;convergent readnone
same:0;anyfloat same:0;readnone
same:0;anyfloat same:0 anyfloat;readnone
any;any any any;readonly
any;any i32 i32;readnone
any;any i32 i32;convergent readnone
any;any any any i32 any;readonly
any;any any any float any;readonly
anyptr;any;convergent readnone
vector:2>i32;any i32;readonly
vector:3>i32;any i32;readonly
vector:4>i32;any i32;readonly
vector:3>i32;any;readonly
vector:4>i32;any;readonly
i32;any;readonly
vector:2>i32;any;readonly
anyptr;any i32;readnone
anyptr;any any;convergent readnone
any;i32 i32 i32 i32 i1;readnone
any;i32 i32 i32 i32 i1 ptr:0;readnone
any;i32 i32 i32 i32 ptr:0;readnone
any;any any any any;readonly
any;any i32;
any;any any any any float;readonly
any;any any any float any float;readonly
any;any any any any any any;readonly
any;any any any any any any float;readonly
;any i32 anyvector;
i32;any i8;
same:0;anyfloat;
anyint;same:0 same:0 same:0;readnone
element:0;anyint shape:0>element:0;readnone
;any i32!;
shape:0>i32;any;readnone
same:0;same:0 anyfloat;readnone
;any anyptr i16! i32!;
vector:4>i32;i1;convergent readnone
i32;i1;convergent readnone
any;any metadata;
i32;;
anyfloat;i32;readnone
;metadata;
i1;i1;convergent readnone
shape:0>i1;any;convergent readnone
i32;;convergent
i1;;convergent
any;same:0 i32;convergent readnone
anyint;same:0;convergent readnone

0 spv.abort -,-,-,-,-,-,-,-,-,0
5 ll -,-,-,-,-,1,2
7 .memory.barrier -,-,-,-,-,-,-,-,-,3
m .with.group.sync
7 oca -,-,4,4,4,4,5,5,5,6
a .array -,-,-,-,-,7,8,8,8,9
5 ny -,-,-,-,-,1,2
5 ssign.aliasing.decoration -,-,-,-,-,-,-,a
b decoration -,-,-,-,-,b
b fpmaxerror.decoration -,-,-,-,-,-,-,b
b name -,c,c,c,c,c,c,b
b ptr.type -,-,-,-,d
b type -,b
7 ume -,-,-,-,e
5 tomic.load -,-,-,-,-,-,-,-,-,f
b store -,-,-,-,-,-,-,-,-,g

0 spv.bitcast -,h
4 cmpxchg -,i
5 onst.composite -,j,j,j,j,k
5 reate.handle -,-,-,-,-,l,-
6 oss -,-,-,-,-,-,m
4 ddx -,-,-,-,-,-,-,-,n
7 .coarse
8 fine
6 y
7 .coarse
8 fine
5 egrees -,-,-,-,-,-,o
6 vice.memory.barrier -,-,-,-,-,-,-,-,-,3
p .with.group.sync
5 iscard -,-,-,-,-,-,p
7 tance -,-,-,-,-,-,q

0 spv.dot4add.i8packed -,-,-,-,-,-,r
c u8packed
4 expect -,-,-,-,s
6 tractelt -,t
b v -,u
4 faceforward -,-,-,-,-,-,-,v
5 dot -,-,-,-,-,-,w
5 irstbitlow -,-,-,-,-,-,x
c shigh
c uhigh
5 lattened.thread.id.in.group -,-,-,-,-,-,-,y
5 rac -,-,-,-,-,-,o
6 eeze -,-,-,-,-,-,-,-,-,z
5 width -,-,-,-,-,-,-,-,n
4 generic.cast.to.ptr.explicit -,-,-,-,-,-,-,10
6 p -,11,11,11,11,11,11,11,11,12

0 spv.global.offset -,-,-,-,-,-,-,13
b size
5 roup.id -,-,-,-,-,-,14,13
a memory.barrier -,-,-,-,-,-,-,-,-,3
o .with.group.sync -,-,-,-,-,-,p,p,3
4 init.global -,15
6 line.asm -,-,-,-,-,16
6 sertelt -,17
a v -,18
6 terlocked.add -,-,-,-,-,-,-,-,-,19
g or
5 sfinite -,-,-,-,-,-,-,-,-,1a
6 inf -,-,-,-,-,-,-,-,1a
6 nan
7 ormal -,-,-,-,-,-,-,-,-,1a
4 length -,-,-,-,-,-,1b

0 spv.lerp -,-,-,-,-,v
5 ifetime.end -,-,-,-,-,1c
d start
5 oad -,f,f,f,f,f,f,f,f,1d
6 op.control.intel -,-,-,-,-,-,-,-,-,1e
9 merge -,-,-,-,-,-,1e
4 masked.gather -,-,-,-,-,-,-,-,-,1f
b scatter -,-,-,-,-,-,-,-,-,1g
4 named.boolean.spec.constant -,-,-,-,-,-,-,-,-,1h
5 clamp -,-,-,-,-,-,1i
5 ormalize -,-,-,-,-,-,o
5 um.subgroups -,-,-,-,-,-,-,y
8 workgroups -,-,-,-,-,-,-,13
4 packhalf2x16 -,-,-,-,-,-,-,-,-,1j
5 oison -,-,-,-,-,-,-,-,-,1k
5 trcast -,-,-,-,1l

0 spv.pushconstant.getpointer -,-,-,-,-,-,-,-,1m
4 quad.read.across.diagonal -,-,-,-,-,-,-,-,-,1n
l x
l y
4 radians -,-,-,-,-,-,o
5 eflect -,-,-,-,-,-,-,1o
7 ract -,-,-,-,-,-,-,-,1p
6 source.calculate.lod -,-,-,-,-,-,-,-,-,1q
q .unclamped
e ounterhandlefrombinding -,-,-,-,-,-,-,-,1r,1s
u implicitbinding
d gather -,-,-,-,-,-,-,-,-,1t
j .cmp -,-,-,-,-,-,-,-,-,1u
e etbasepointer -,-,-,-,-,-,-,-,-,1v
g dimensions.levels.x -,-,-,-,-,-,-,-,-,1w
z y -,-,-,-,-,-,-,-,-,1x

0 spv.resource.getdimensions.levels.xyz -,-,-,-,-,-,-,-,-,1y
r ms.xy -,-,-,-,-,-,-,-,-,1z
w z -,-,-,-,-,-,-,-,-,20
r x -,-,-,-,-,-,-,-,21
s y -,-,-,-,-,-,-,-,-,22
t z -,-,-,-,-,-,-,-,-,1z
g pointer -,-,-,-,-,-,23,23,23,24
d handlefrombinding -,-,-,-,-,-,25,26,27
n implicitbinding -,-,-,-,-,-,-,26,27
d load.level -,-,-,-,-,-,-,-,-,28
i typedbuffer -,-,-,-,-,-,29
d nonuniformindex -,-,-,-,-,-,-,-,14
d sample -,-,-,-,-,-,-,-,-,28
j .clamp -,-,-,-,-,-,-,-,-,2a
j bias -,-,-,-,-,-,-,-,-,1u
n .clamp -,-,-,-,-,-,-,-,-,2b

0 spv.resource.samplecmp -,-,-,-,-,-,-,-,-,1u
m .clamp -,-,-,-,-,-,-,-,-,2b
m levelzero -,-,-,-,-,-,-,-,-,1u
j grad -,-,-,-,-,-,-,-,-,2c
n .clamp -,-,-,-,-,-,-,-,-,2d
j level -,-,-,-,-,-,-,-,-,1u
e tore.typedbuffer -,-,-,-,-,-,2e
d updatecounter -,-,-,-,-,-,2f
5 sqrt -,-,-,-,-,2g,o
4 saturate -,-,-,-,-,-,n
5 clamp -,-,-,-,-,-,2h
5 dot -,-,-,-,-,-,2i
5 election.merge -,-,-,-,-,-,2j
5 ign -,-,-,-,-,-,2k
5 moothstep -,-,-,-,-,-,-,v
5 tep -,-,-,-,-,-,2l

0 spv.store -,g,g,g,g,g,g,g,g,2m
5 ubgroup.ballot -,-,-,-,-,-,-,-,-,2n
d id -,-,-,-,-,-,-,y
d local.invocation.id
d max.size
d prefix.bit.count -,-,-,-,-,-,-,-,-,2o
d size -,-,-,-,-,-,-,y
5 witch -,c
4 thread.id -,-,-,-,-,14,14,13
d .in.group -,-,-,-,-,-,14,13
5 rack.constant -,2p
4 uclamp -,-,-,-,-,-,2h
5 dot -,-,-,-,-,-,2i
5 ndef -,-,-,2q
6 packhalf2x16 -,-,-,-,-,-,-,-,2r
6 reachable -,-,p

0 spv.unref.global -,0
4 value.md -,-,-,-,-,-,2s
4 wave.active.countbits -,-,-,-,-,-,2o
a ll -,-,-,-,-,-,2t
c .equal -,-,-,-,-,-,-,-,-,2u
a ny -,-,-,-,-,-,2t
9 ballot -,-,-,-,-,-,-,-,2n,-
9 get.lane.count -,-,-,-,-,-,-,2v
9 is.first.lane -,-,-,-,-,-,2w
9 prefix.product -,-,-,-,-,-,-,-,-,1n
g sum
b oduct
9 readlane -,-,-,-,-,-,2x
b duce.and -,-,-,-,-,-,-,-,-,2y
g max -,-,-,-,-,-,1n
h in -,-,-,-,-,-,-,-,1n

0 spv.wave.reduce.or -,-,-,-,-,-,-,-,-,2y
g sum -,-,-,-,-,-,1n
g umax
i in -,-,-,-,-,-,-,-,1n
g xor -,-,-,-,-,-,-,-,-,2y
5 orkgroup.size -,-,-,-,-,-,-,13` as string;
