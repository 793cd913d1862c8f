// Made by `npm run intrinsics` from LLVM's Intrinsics.td (Apache-2.0 WITH LLVM-exception). Do not edit.
export default `i1;any;
shape:0>double;anyint same:0;
any;same:0 same:0 same:0;
ptr:0>i8;i8;
anyfloat;same:0 same:0;
anyfloat;same:0;
same:0;anyfloat;
;i1;
element:0;anyfloat shape:0>element:0;
same:0;anyfloat same:0 same:0 same:0;
float;float half half half half;
same:0;anyfloat same:0 same:0 same:0 same:0 same:0;
same:0;anyfloat same:0 same:0 same:0 same:0 same:0 same:0 same:0;
i32;i32 i32 i32;
shape:0>i32;anyint;
i32;;
i32;i32;
;;convergent
anyint;same:0 same:0 same:0;
shape:0>i1;anyfloat;
shape:0>float;anyint;
same:0;anyfloat same:0 same:0;
any;i32 i32 i32 i8 i32;convergent
anyfloat;same:0 same:0 same:0;
any;any;
i32;any;
anyptr;any i32;
any;i32 i32 i32 i32 ptr:0;
any any;any i32;
any any any any;any i32;
any any any any any any any any;any i32;
any i1;any i32 i32;
any i1;any i32;
;any i32 i32 any;
;any i32 any;
i32;any i8;
element:0;anyint shape:0>element:0;
shape:0>i32;any;
anyint same:0;shape:0>double;
same:0;anyfloat same:0;
;i32 i32 i32 i8 i32 any;convergent
i32;i1;convergent
i1;i1;convergent
vector:4>i32;i1;convergent
i32;;convergent
i1;;convergent
any;same:0 i32;convergent
any;same:0;convergent
anyint;same:0;convergent

0 dx.all -,-,-,0
4 ny
4 sdouble -,-,-,-,1
3 clamp -,-,-,2,-
4 reate.handle -,-,3,3,-
5 oss -,-,-,-,4
3 ddx.coarse -,-,-,-,5
7 fine
5 y.coarse
7 fine
4 egrees -,-,-,-,6
4 iscard -,-,-,-,7
4 ot2 -,-,-,8,9
7 add -,-,-,-,a
6 3 -,-,-,8,b
6 4 -,-,-,8,c

0 dx.dot4add.i8packed -,-,-,-,d
b u8packed
3 fdot -,-,-,-,8
4 irstbitlow -,-,-,-,e
b shigh
b uhigh
4 lattened.thread.id.in.group -,f
4 rac -,-,-,5
3 group.id -,g
9 memory.barrier.with.group.sync -,-,-,-,h
3 imad -,-,-,i
4 sinf -,-,-,j
5 nan -,-,-,-,j
3 legacyf16tof32 -,-,-,-,k
5 rp -,-,-,l
4 oad.input -,-,-,-,m

0 dx.nclamp -,-,-,-,n
4 ormalize -,-,-,-,6
3 radians -,-,-,-,5
4 cp -,-,-,5,-
4 esource.casthandle -,-,-,-,o
c getdimensions.x -,-,-,-,p
f pointer -,-,-,-,q
c handlefrombinding -,-,-,-,r
m implicitbinding
c load.cbufferrow.2 -,-,-,-,s
s 4 -,-,-,-,t
s 8 -,-,-,-,u
h rawbuffer -,-,-,-,v
h typedbuffer -,-,-,-,w
c nonuniformindex -,-,-,-,g
c store.rawbuffer -,-,-,-,x

0 dx.resource.store.typedbuffer -,-,-,-,y
c updatecounter -,-,-,-,z
4 sqrt -,-,-,5
3 saturate -,-,-,-,5
4 clamp -,-,-,-,i
4 dot -,-,-,10
4 ign -,-,-,-,11
4 plitdouble -,-,-,-,12
4 tep -,-,-,-,13
5 ore.output -,-,-,-,14
3 thread.id -,g
c .in.group
3 uclamp -,-,-,i
4 dot -,-,-,10
4 mad -,-,-,i
3 wave.active.countbits -,-,-,-,15

0 dx.wave.all -,-,-,-,16
9 ny
8 ballot -,-,-,-,17
8 get.lane.count -,-,-,-,18
b laneindex
8 is.first.lane -,-,-,-,19
8 readlane -,-,-,-,1a
a duce.max -,-,-,-,1b
g in
f sum
f umax -,-,-,-,1c
h in
g sum` as string;
