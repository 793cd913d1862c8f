// Made by `npm run intrinsics` from LLVM's Intrinsics.td (Apache-2.0 WITH LLVM-exception). Do not edit.
export default `i1;any;
i1;any;readnone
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
;;convergent
anyint;same:0 same:0 same:0;
anyint;same:0 same:0 same:0;readnone
shape:0>i1;anyfloat;
shape:0>i1;anyfloat;readnone
shape:0>float;anyint;readnone
same:0;anyfloat same:0 same:0;readnone
any;i32 i32 i32 i8 i32;convergent
anyfloat;same:0 same:0 same:0;readnone
any;any;
i32;any;
anyptr;any i32;readnone
any;i32 i32 i32 i32 ptr:0;readnone
any any;any i32;
any any any any;any i32;
any any any any any any any any;any i32;
any i1;any i32 i32;
any i1;any i32;
;any i32 i32 any;
;any i32 any;
i32;any i8;
element:0;anyint shape:0>element:0;readnone
shape:0>i32;any;readnone
anyint same:0;shape:0>double;readnone
same:0;anyfloat same:0;readnone
;i32 i32 i32 i8 i32 any;convergent
i32;i1;convergent readnone
i1;i1;convergent readnone
vector:4>i32;i1;convergent readnone
i32;;convergent
i32;;convergent readnone
i1;;convergent
any;same:0 i32;convergent readnone
any;same:0;convergent readnone
anyint;same:0;convergent readnone

0 dx.all -,-,-,0,1
4 ny
4 sdouble -,-,-,-,2
3 clamp -,-,-,3,-
4 reate.handle -,-,4,4,-
5 oss -,-,-,-,5
3 ddx.coarse -,-,-,-,6
7 fine
5 y.coarse
7 fine
4 egrees -,-,-,-,7
4 iscard -,-,-,-,8
4 ot2 -,-,-,9,a
7 add -,-,-,-,b
6 3 -,-,-,9,c
6 4 -,-,-,9,d

0 dx.dot4add.i8packed -,-,-,-,e
b u8packed
3 fdot -,-,-,-,9
4 irstbitlow -,-,-,-,f
b shigh
b uhigh
4 lattened.thread.id.in.group -,g
4 rac -,-,-,h,6
3 group.id -,i
9 memory.barrier.with.group.sync -,-,-,-,j
3 imad -,-,-,k,l
4 sinf -,-,-,m,n
5 nan -,-,-,-,n
3 legacyf16tof32 -,-,-,-,o
5 rp -,-,-,p
4 oad.input -,-,-,-,q

0 dx.nclamp -,-,-,-,r
4 ormalize -,-,-,-,7
3 radians -,-,-,-,6
4 cp -,-,-,h,-
4 esource.casthandle -,-,-,-,s
c getdimensions.x -,-,-,-,t
f pointer -,-,-,-,u
c handlefrombinding -,-,-,-,v
m implicitbinding
c load.cbufferrow.2 -,-,-,-,w
s 4 -,-,-,-,x
s 8 -,-,-,-,y
h rawbuffer -,-,-,-,z
h typedbuffer -,-,-,-,10
c nonuniformindex -,-,-,-,i
c store.rawbuffer -,-,-,-,11

0 dx.resource.store.typedbuffer -,-,-,-,12
c updatecounter -,-,-,-,13
4 sqrt -,-,-,h,6
3 saturate -,-,-,-,6
4 clamp -,-,-,-,l
4 dot -,-,-,14
4 ign -,-,-,-,15
4 plitdouble -,-,-,-,16
4 tep -,-,-,-,17
5 ore.output -,-,-,-,18
3 thread.id -,i
c .in.group
3 uclamp -,-,-,k,l
4 dot -,-,-,14
4 mad -,-,-,k,l
3 wave.active.countbits -,-,-,-,19

0 dx.wave.all -,-,-,-,1a
9 ny
8 ballot -,-,-,-,1b
8 get.lane.count -,-,-,-,1c
b laneindex -,-,-,-,1d
8 is.first.lane -,-,-,-,1e
8 readlane -,-,-,-,1f
a duce.max -,-,-,-,1g
g in
f sum
f umax -,-,-,-,1h
h in
g sum` as string;
