// Made by `npm run intrinsics` from LLVM's definitions of its intrinsics (Apache-2.0 WITH LLVM-exception). Do not edit.
export default `i1;any;
i1;any;readnone
;;convergent
shape:0>double;anyint same:0;readnone
any;same:0 same:0 same:0;
ptr:0>i8;i8;
anyfloat;same:0 same:0;readnone
anyfloat;same:0;readnone
same:0;anyfloat;readnone
;i1;
element:0;anyfloat shape:0>element:0;readnone
same:0;anyfloat same:0 same:0 same:0;readnone
float;float half half half half;readnone
same:0;anyfloat same:0 same:0 same:0 same:0 same:0;readnone
same:0;anyfloat same:0 same:0 same:0 same:0 same:0 same:0 same:0;readnone
i32;i32 i32 i32;readnone
shape:0>i32;anyint;readnone
i32;;readnone
anyfloat;same:0;
i32;i32;readnone
;;
anyint;same:0 same:0 same:0;
anyint;same:0 same:0 same:0;readnone
anyint same:0;same:0 same:0;readnone
anyint;anyptr same:0;
shape:0>i1;anyfloat;
shape:0>i1;anyfloat;readnone
shape:0>float;anyint;readnone
shape:0>i32;anyfloat;readnone
same:0;anyfloat same:0 same:0;readnone
any;i32 i32 i32 i8 i32;convergent
anyfloat;same:0 same:0 same:0;readnone
any;same:0;convergent readnone
float;any any any;readonly
any;any;
any;any any any i32 any;readonly
any;any any any float i32 any;readonly
anyptr;any;convergent readnone
vector:3>i32;any i32;readonly
i32;any;readonly
vector:2>i32;any;readonly
anyptr;any i32;readnone
anyptr;any any;convergent readnone
any;i32 i32 i32 i32 i1;readnone
any;i32 i32 i32 i32 i1 ptr:0;readnone
any;i32 i32 i32 i32 ptr:0;readnone
any any;any i32;readonly
any any any any;any i32;readonly
any any any any any any any any;any i32;readonly
any;any any any any;readonly
any i1;any i32 i32;readonly
any i1;any i32;readonly
any;any any any any float;readonly
any;any any any float any;readonly
any;any any any float any float;readonly
any;any any any any any any;readonly
any;any any any any any any float;readonly
;any i32 i32 any;
;any i32 anyvector;
;any i32 any;
i32;any i8;
element:0;anyint shape:0>element:0;readnone
shape:0>i32;any;readnone
anyint same:0;shape:0>double;readnone
same:0;anyfloat same:0;readnone
;i32 i32 i32 i8 i32 any;convergent
i32;i1;convergent readnone
i1;i1;convergent readnone
shape:0>i1;any;convergent readnone
vector:4>i32;i1;convergent readnone
anyint same:0 same:0 same:0;i1;convergent readnone
i32;;convergent
i32;;convergent readnone
i1;;convergent
anyint;same:0;convergent readnone
any;same:0 i32;convergent readnone

0 dx.all -,-,-,-,-,0,1
6 .memory.barrier -,-,-,-,-,-,-,-,-,2
l .with.group.sync
4 ny -,-,-,-,-,0,1
4 sdouble -,-,-,-,-,-,3
3 clamp -,-,-,-,-,4,-
4 reate.handle -,-,5,5,5,5,-
5 oss -,-,-,-,-,-,6
3 ddx.coarse -,-,-,-,-,-,-,-,7
7 fine
5 y.coarse
7 fine
4 egrees -,-,-,-,-,-,8
5 vice.memory.barrier -,-,-,-,-,-,-,-,-,2
o .with.group.sync
4 iscard -,-,-,-,-,-,9

0 dx.dot2 -,-,-,-,-,a,a,b
7 add -,-,-,-,-,-,-,c
6 3 -,-,-,-,-,a,a,d
6 4 -,-,-,-,-,a,a,e
7 add.i8packed -,-,-,-,-,-,f
b u8packed
3 fdot -,-,-,-,-,-,a
4 irstbitlow -,-,-,-,-,-,g
b shigh
b uhigh
4 lattened.thread.id.in.group -,h
4 rac -,-,-,-,-,i,7
3 group.id -,j
9 memory.barrier -,-,-,-,-,-,-,-,-,2
n .with.group.sync -,-,-,-,-,-,k,k,2
3 imad -,-,-,-,-,l,m

0 dx.imul -,-,-,-,-,-,-,-,-,n
4 nterlocked.add -,-,-,-,-,-,-,-,-,o
f or
4 sinf -,-,-,-,-,p,q
5 nan -,-,-,-,-,-,-,-,q
3 legacyf16tof32 -,-,-,-,-,-,-,-,r
a 32tof16 -,-,-,-,-,-,-,-,-,s
5 rp -,-,-,-,-,t
4 oad.input -,-,-,-,-,-,-,-,u
3 nclamp -,-,-,-,-,-,v
4 ormalize -,-,-,-,-,-,8
3 quad.read.across.diagonal -,-,-,-,-,-,-,-,-,w
k x
k y
3 radians -,-,-,-,-,-,7
4 cp -,-,-,-,-,i,-

0 dx.resource.calculate.lod -,-,-,-,-,-,-,-,-,x
p .unclamped
e sthandle -,-,-,-,-,-,y
c gather -,-,-,-,-,-,-,-,-,z
i .cmp -,-,-,-,-,-,-,-,-,10
d etbasepointer -,-,-,-,-,-,-,-,-,11
f dimensions.levels.xy -,-,-,-,-,-,-,-,-,12
q x -,-,-,-,-,-,-,-,13
r y -,-,-,-,-,-,-,-,-,14
f pointer -,-,-,-,-,-,15,15,15,16
c handlefrombinding -,-,-,-,-,-,17,18,19
m implicitbinding -,-,-,-,-,-,-,18,19
c load.cbufferrow.2 -,-,-,-,-,-,-,1a
s 4 -,-,-,-,-,-,-,1b
s 8 -,-,-,-,-,-,-,1c
h level -,-,-,-,-,-,-,-,-,1d

0 dx.resource.load.rawbuffer -,-,-,-,-,-,1e
h typedbuffer -,-,-,-,-,-,1f
c nonuniformindex -,-,-,-,-,-,-,-,j
c sample -,-,-,-,-,-,-,-,-,1d
i .clamp -,-,-,-,-,-,-,-,-,1g
i bias -,-,-,-,-,-,-,-,-,1h
m .clamp -,-,-,-,-,-,-,-,-,1i
i cmp -,-,-,-,-,-,-,-,-,1h
l .clamp -,-,-,-,-,-,-,-,-,1i
l levelzero -,-,-,-,-,-,-,-,-,1h
i grad -,-,-,-,-,-,-,-,-,1j
m .clamp -,-,-,-,-,-,-,-,-,1k
i level -,-,-,-,-,-,-,-,-,1h
d tore.rawbuffer -,-,-,-,-,-,1l
i typedbuffer -,-,-,-,-,-,1m,1n
c updatecounter -,-,-,-,-,-,1o

0 dx.rsqrt -,-,-,-,-,i,7
3 saturate -,-,-,-,-,-,7
4 clamp -,-,-,-,-,-,m
4 dot -,-,-,-,-,1p
4 ign -,-,-,-,-,-,1q
4 plitdouble -,-,-,-,-,-,1r
4 tep -,-,-,-,-,-,1s
5 ore.output -,-,-,-,-,-,-,-,1t
3 thread.id -,j
c .in.group
3 uclamp -,-,-,-,-,l,m
4 dot -,-,-,-,-,1p
4 mad -,-,-,-,-,l,m
5 ul -,-,-,-,-,-,-,-,-,n
3 wave.active.countbits -,-,-,-,-,-,1u
9 ll -,-,-,-,-,-,1v

0 dx.wave.all.equal -,-,-,-,-,-,-,-,-,1w
9 ny -,-,-,-,-,-,1v
8 ballot -,-,-,-,-,-,-,-,1x,1y
8 get.lane.count -,-,-,-,-,-,-,1z
b laneindex -,-,-,-,-,-,20
8 is.first.lane -,-,-,-,-,-,21
8 prefix.bit.count -,-,-,-,-,-,-,-,-,1u
f product -,-,-,-,-,-,-,-,-,w
f sum
f uproduct -,-,-,-,-,-,-,-,-,22
g sum
a oduct -,-,-,-,-,-,-,-,-,w
8 readlane -,-,-,-,-,-,23
a duce.and -,-,-,-,-,-,-,-,-,22
f max -,-,-,-,-,-,w
g in -,-,-,-,-,-,-,-,w

0 dx.wave.reduce.or -,-,-,-,-,-,-,-,-,22
f sum -,-,-,-,-,-,w
f umax -,-,-,-,-,-,22
h in -,-,-,-,-,-,-,-,22
g sum -,-,-,-,-,-,22
f xor -,-,-,-,-,-,-,-,-,22
8 uproduct` as string;
