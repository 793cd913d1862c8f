// Made by `npm run intrinsics` from LLVM's definitions of its intrinsics (Apache-2.0 WITH LLVM-exception). Do not edit.
export default `;i64 i64;
;i32!;
;i64! i64 i64!;
;i32! i32 i32!;
i32;i32;
i32;i32 i32;
i32;i64 i32;
i64;i32!;
i32;i32!;
i64;i64 i32!;
i32;i32 i32!;
i64;i64 i64 i32!;
i32;i32 i32 i32!;
double;double;readnone
float;float;readnone
i64;i32;
;i32 i32;
;i64 i32;
vector:4>i64;vector:2>i64;readnone
vector:4>double;vector:2>double;readnone
vector:8>float;vector:4>float;readnone
vector:4>i64;vector:2>i64 vector:2>i64;readnone
vector:4>double;vector:2>double vector:2>double;readnone
vector:8>float;vector:4>float vector:4>float;readnone
vector:2>i64;vector:4>i64;readnone
vector:2>double;vector:4>double;readnone
vector:4>float;vector:8>float;readnone
vector:4>i64;vector:4>i64 vector:2>i64;readnone
vector:4>double;vector:4>double vector:2>double;readnone
vector:8>float;vector:8>float vector:4>float;readnone
vector:4>i64;vector:32>i8;readnone
vector:4>i64;vector:16>i16;readnone
vector:4>i64;vector:8>i32;readnone
vector:16>i16;vector:32>i8;readnone
vector:8>i32;vector:32>i8;readnone
vector:8>i32;vector:16>i16;readnone
i32;vector:32>i8;readnone
i32;vector:4>i64;readnone
i32;vector:16>i16;readnone
i32;vector:8>i32;readnone
vector:32>i8;vector:32>i8 vector:32>i8;readnone
vector:4>i64;vector:4>i64 vector:4>i64;readnone
vector:16>i16;vector:16>i16 vector:16>i16;readnone
vector:8>i32;vector:8>i32 vector:8>i32;readnone
vector:32>i8;vector:32>i8 i32!;readnone
vector:4>i64;vector:4>i64 i32!;readnone
vector:16>i16;vector:16>i16 i32!;readnone
vector:8>i32;vector:8>i32 i32!;readnone
vector:4>i64;vector:8>i32 vector:8>i32;readnone
vector:16>i16;vector:32>i8 vector:32>i8;readnone
vector:8>i32;vector:16>i16 vector:16>i16;readnone
vector:32>i8;vector:32>i8 vector:32>i8 vector:32>i8;readnone
vector:32>i8;vector:32>i8 vector:32>i8 i32!;readnone
vector:32>i8;vector:32>i8;readnone
vector:4>i64;vector:4>i64;readnone
vector:16>i16;vector:16>i16;readnone
vector:8>i32;vector:8>i32;readnone
vector:4>i64;vector:4>i64 vector:4>i64 i32!;readnone
vector:16>i16;vector:16>i16 vector:16>i16 i32!;readnone
vector:8>i32;vector:8>i32 vector:8>i32 i32!;readnone
vector:4>double;vector:4>double vector:4>double;readnone
vector:8>float;vector:8>float vector:8>float;readnone
vector:4>i64;vector:4>double;readnone
vector:8>i32;vector:8>float;readnone
vector:4>i64;vector:4>double vector:4>double;readnone
vector:8>i32;vector:8>float vector:8>float;readnone
vector:16>i16;vector:8>float vector:8>float;readnone
vector:8>float;vector:4>double vector:4>double;readnone
vector:4>double;vector:8>float;readnone
vector:8>float;vector:16>i16;readnone
vector:4>double;vector:4>i64;readnone
vector:8>float;vector:4>i64 vector:4>i64;readnone
vector:8>float;vector:8>i32;readnone
vector:4>double;vector:8>i32;readnone
vector:4>double;vector:4>double;readnone
vector:8>float;vector:8>float;readnone
vector:4>double;vector:4>double vector:4>double vector:4>double;readnone
vector:8>float;vector:8>float vector:8>float vector:8>float;readnone
vector:16>i16;vector:16>i16 vector:16>i16 vector:16>i16;readnone
vector:8>i32;vector:4>double vector:4>double;readnone
vector:4>i64;vector:8>float;readnone
vector:4>i64;vector:4>i64 i64 i32!;readnone
vector:8>i32;vector:8>i32 i32 i32!;readnone
vector:32>i8;ptr:0 i32!;readonly
vector:4>i64;i32!;readnone
vector:4>i64;ptr:0 i32!;readonly
vector:16>i16;ptr:0 i32!;readonly
vector:8>i32;ptr:0 i32!;readonly
vector:32>i8;ptr:0 i64;readonly
vector:4>i64;vector:4>i64 vector:4>i64 vector:4>i64;readnone
vector:8>i32;vector:8>i32 vector:8>i32 vector:8>i32;readnone
vector:4>i64;vector:4>i64 vector:8>i32 vector:8>i32;readnone
vector:16>i16;vector:16>i16 vector:32>i8 vector:32>i8;readnone
vector:8>i32;vector:8>i32 vector:16>i16 vector:16>i16;readnone
vector:4>double;vector:4>double i32!;readnone
vector:8>float;vector:8>float i32!;readnone
i64;vector:4>i64 i32!;readnone
i32;vector:8>i32 i32!;readnone
vector:32>i8;i32;readnone
vector:4>i64;i64;readnone
vector:16>i16;i32;readnone
vector:8>i32;i32;readnone
vector:32>i8;i32!;readnone
vector:16>i16;i32!;readnone
vector:8>i32;i32!;readnone
vector:32>i8;vector:32>i8 i32;readnone
vector:4>i64;vector:4>i64 i32;readnone
vector:16>i16;vector:16>i16 i32;readnone
vector:8>i32;vector:8>i32 i32;readnone
vector:4>i64;vector:8>i32 i32!;readnone
vector:16>i16;vector:32>i8 i32!;readnone
vector:8>i32;vector:16>i16 i32!;readnone
vector:32>i8;vector:16>i16 vector:16>i16;readnone
vector:16>i16;vector:8>i32 vector:8>i32;readnone
vector:8>i32;vector:4>i64 vector:4>i64;readnone
;vector:32>i8 ptr:0 i32!;
;vector:32>i8 ptr:0 i32! i32!;
;vector:4>i64 ptr:0 i32! i32!;
;vector:16>i16 ptr:0 i32! i32!;
;vector:8>i32 ptr:0 i32! i32!;
;vector:32>i8 ptr:0 i64;
i64;i64 i64!;
;i64 i64!;
i32;vector:16>i8;readnone
i32;vector:2>i64;readnone
i32;vector:8>i16;readnone
i32;vector:4>i32;readnone
vector:16>i8;vector:16>i8 vector:16>i8;readnone
vector:2>i64;vector:2>i64 vector:2>i64;readnone
vector:8>i16;vector:8>i16 vector:8>i16;readnone
vector:4>i32;vector:4>i32 vector:4>i32;readnone
vector:16>i8;vector:16>i8 i32!;readnone
vector:2>i64;vector:2>i64 i32!;readnone
vector:8>i16;vector:8>i16 i32!;readnone
vector:4>i32;vector:4>i32 i32!;readnone
vector:2>i64;vector:4>i32 vector:4>i32;readnone
vector:8>i16;vector:16>i8 vector:16>i8;readnone
vector:4>i32;vector:8>i16 vector:8>i16;readnone
vector:16>i8;vector:16>i8 vector:16>i8 vector:16>i8;readnone
vector:16>i8;vector:16>i8 vector:16>i8 i32!;readnone
vector:16>i8;vector:16>i8;readnone
vector:2>i64;vector:2>i64;readnone
vector:8>i16;vector:8>i16;readnone
vector:4>i32;vector:4>i32;readnone
vector:2>i64;vector:4>i32;readnone
vector:8>i16;vector:16>i8;readnone
vector:4>i32;vector:8>i16;readnone
vector:2>i64;vector:2>i64 vector:2>i64 i32!;readnone
vector:8>i16;vector:8>i16 vector:8>i16 i32!;readnone
vector:4>i32;vector:4>i32 vector:4>i32 i32!;readnone
vector:2>double;vector:2>double vector:2>double;readnone
vector:4>float;vector:4>float vector:4>float;readnone
vector:2>i64;vector:2>double;readnone
vector:4>i32;vector:4>float;readnone
vector:2>i64;vector:2>double vector:2>double;readnone
vector:4>i32;vector:4>float vector:4>float;readnone
vector:8>i16;vector:4>float vector:4>float;readnone
vector:4>float;vector:2>double vector:2>double;readnone
vector:2>double;vector:4>float;readnone
vector:4>float;vector:8>i16;readnone
vector:2>double;vector:2>i64;readnone
vector:4>float;vector:2>i64 vector:2>i64;readnone
vector:4>float;vector:4>i32;readnone
vector:2>double;vector:4>i32;readnone
vector:2>double;vector:2>double;readnone
vector:4>float;vector:4>float;readnone
vector:2>double;vector:2>double vector:2>double vector:2>double;readnone
vector:4>float;vector:4>float vector:4>float vector:4>float;readnone
vector:8>i16;vector:8>i16 vector:8>i16 vector:8>i16;readnone
vector:4>i32;vector:2>double vector:2>double;readnone
vector:2>i64;vector:4>float;readnone
vector:16>i8;vector:16>i8 i32 i32!;readnone
vector:2>i64;vector:2>i64 i64 i32!;readnone
vector:8>i16;vector:8>i16 i32 i32!;readnone
vector:4>i32;vector:4>i32 i32 i32!;readnone
vector:16>i8;ptr:0 i32!;readonly
vector:2>i64;i32!;readnone
vector:2>i64;ptr:0 i32!;readonly
vector:8>i16;ptr:0 i32!;readonly
vector:4>i32;ptr:0 i32!;readonly
vector:16>i8;ptr:0 i64;readonly
vector:2>i64;vector:2>i64 vector:2>i64 vector:2>i64;readnone
vector:4>i32;vector:4>i32 vector:4>i32 vector:4>i32;readnone
vector:2>i64;vector:2>i64 vector:4>i32 vector:4>i32;readnone
vector:8>i16;vector:8>i16 vector:16>i8 vector:16>i8;readnone
vector:4>i32;vector:4>i32 vector:8>i16 vector:8>i16;readnone
i32;vector:16>i8 i32!;readnone
i64;vector:2>i64 i32!;readnone
i32;vector:8>i16 i32!;readnone
i32;vector:4>i32 i32!;readnone
vector:16>i8;i32;readnone
vector:2>i64;i64;readnone
vector:8>i16;i32;readnone
vector:4>i32;i32;readnone
vector:16>i8;i32!;readnone
vector:8>i16;i32!;readnone
vector:4>i32;i32!;readnone
vector:16>i8;vector:16>i8 i32;readnone
vector:2>i64;vector:2>i64 i32;readnone
vector:8>i16;vector:8>i16 i32;readnone
vector:4>i32;vector:4>i32 i32;readnone
vector:2>i64;vector:4>i32 i32!;readnone
vector:8>i16;vector:16>i8 i32!;readnone
vector:4>i32;vector:8>i16 i32!;readnone
vector:16>i8;vector:8>i16 vector:8>i16;readnone
vector:8>i16;vector:4>i32 vector:4>i32;readnone
vector:4>i32;vector:2>i64 vector:2>i64;readnone
;vector:16>i8 ptr:0 i32!;
;vector:16>i8 ptr:0 i32! i32!;
;vector:2>i64 ptr:0 i32! i32!;
;vector:8>i16 ptr:0 i32! i32!;
;vector:4>i32 ptr:0 i32! i32!;
;vector:16>i8 ptr:0 i64;
i32;anyptr* i32 i32 i32!;
i64;anyptr* i64 i64 i64!;
i32;anyptr* i32 i32 i32 i32!;
i64;anyptr* i64 i64 i64 i64!;
;i32! i32;

0 loongarch.asrtgt.d -,-,0
e le.d
a break -,-,1
a cacop.d -,-,2
g w -,-,3
b pucfg -,-,4
b rc.w.b.w -,-,5
g d.w -,-,6
g h.w -,-,5
g w.w
d c.w.b.w
h d.w -,-,6
h h.w -,-,5
h w.w
b srrd.d -,-,7
g w -,-,8

0 loongarch.csrwr.d -,-,9
g w -,-,a
d xchg.d -,-,b
i w -,-,c
a dbar -,-,1
a frecipe.d -,-,-,-,d
i s -,-,-,-,e
c sqrte.d -,-,-,-,d
i s -,-,-,-,e
a ibar -,-,1
b ocsrrd.b -,-,4
i d -,-,f
i h -,-,4
i w
f wr.b -,-,g
i d -,-,h

0 loongarch.iocsrwr.h -,-,g
i w
a lasx.cast.128 -,-,-,-,-,-,-,-,i
n .d -,-,-,-,-,-,-,-,j
o s -,-,-,-,-,-,-,-,k
g oncat.128 -,-,-,-,-,-,-,-,l
p .d -,-,-,-,-,-,-,-,m
q s -,-,-,-,-,-,-,-,n
f extract.128.hi -,-,-,-,-,-,-,-,o
t .d -,-,-,-,-,-,-,-,p
u s -,-,-,-,-,-,-,-,q
r lo -,-,-,-,-,-,-,-,o
t .d -,-,-,-,-,-,-,-,p
u s -,-,-,-,-,-,-,-,q
f insert.128.hi -,-,-,-,-,-,-,-,r
s .d -,-,-,-,-,-,-,-,s

0 loongarch.lasx.insert.128.hi.s -,-,-,-,-,-,-,-,t
q lo -,-,-,-,-,-,-,-,r
s .d -,-,-,-,-,-,-,-,s
t s -,-,-,-,-,-,-,-,t
f vext2xv.d.b -,-,-,-,u
p h -,-,-,-,v
p w -,-,-,-,w
o u.bu -,-,-,-,u
q hu -,-,-,-,v
q wu -,-,-,-,w
n h.b -,-,-,-,x
o u.bu
n w.b -,-,-,-,y
p h -,-,-,-,z
o u.bu -,-,-,-,y
q hu -,-,-,-,z

0 loongarch.lasx.xbnz.b -,-,-,-,10
k d -,-,-,-,11
k h -,-,-,-,12
k v -,-,-,-,10
k w -,-,-,-,13
h z.b -,-,-,-,10
j d -,-,-,-,11
j h -,-,-,-,12
j v -,-,-,-,10
j w -,-,-,-,13
g vabsd.b -,-,-,-,14
n u
m d -,-,-,-,15
n u
m h -,-,-,-,16
n u

0 loongarch.lasx.xvabsd.w -,-,-,-,17
n u
i dd.b -,-,-,-,14
l d -,-,-,-,15
l h -,-,-,-,16
l q -,-,-,-,15
l w -,-,-,-,17
k a.b -,-,-,-,14
m d -,-,-,-,15
m h -,-,-,-,16
m w -,-,-,-,17
k i.bu -,-,-,-,18
m du -,-,-,-,19
m hu -,-,-,-,1a
m wu -,-,-,-,1b
k wev.d.w -,-,-,-,1c

0 loongarch.lasx.xvaddwev.d.wu -,-,-,-,1c
s .w
o h.b -,-,-,-,1d
r u
s .b
o q.d -,-,-,-,15
r u
s .d
o w.h -,-,-,-,1e
r u
s .h
l od.d.w -,-,-,-,1c
r u
s .w
o h.b -,-,-,-,1d
r u

0 loongarch.lasx.xvaddwod.h.bu.b -,-,-,-,1d
o q.d -,-,-,-,15
r u
s .d
o w.h -,-,-,-,1e
r u
s .h
i nd.v -,-,-,-,14
k i.b -,-,-,-,18
k n.v -,-,-,-,14
i vg.b
m u
l d -,-,-,-,15
m u
l h -,-,-,-,16
m u

0 loongarch.lasx.xvavg.w -,-,-,-,17
m u
k r.b -,-,-,-,14
n u
m d -,-,-,-,15
n u
m h -,-,-,-,16
n u
m w -,-,-,-,17
n u
h bitclr.b -,-,-,-,14
o d -,-,-,-,15
o h -,-,-,-,16
o w -,-,-,-,17
n i.b -,-,-,-,18
p d -,-,-,-,19

0 loongarch.lasx.xvbitclri.h -,-,-,-,1a
p w -,-,-,-,1b
k rev.b -,-,-,-,14
o d -,-,-,-,15
o h -,-,-,-,16
o w -,-,-,-,17
n i.b -,-,-,-,18
p d -,-,-,-,19
p h -,-,-,-,1a
p w -,-,-,-,1b
k sel.v -,-,-,-,1f
n i.b -,-,-,-,1g
m t.b -,-,-,-,14
o d -,-,-,-,15
o h -,-,-,-,16
o w -,-,-,-,17

0 loongarch.lasx.xvbitseti.b -,-,-,-,18
p d -,-,-,-,19
p h -,-,-,-,1a
p w -,-,-,-,1b
i sll.v -,-,-,-,18
j rl.v
h clo.b -,-,-,-,1h
l d -,-,-,-,1i
l h -,-,-,-,1j
l w -,-,-,-,1k
j z.b -,-,-,-,1h
l d -,-,-,-,1i
l h -,-,-,-,1j
l w -,-,-,-,1k
h div.b -,-,-,-,14
m u

0 loongarch.lasx.xvdiv.d -,-,-,-,15
m u
l h -,-,-,-,16
m u
l w -,-,-,-,17
m u
h exth.d.w -,-,-,-,w
n u.wu
m h.b -,-,-,-,x
n u.bu
m q.d -,-,-,-,1i
n u.du
m w.h -,-,-,-,z
n u.hu
k l.q.d -,-,-,-,1i
n u.du

0 loongarch.lasx.xvextrins.b -,-,-,-,1g
p d -,-,-,-,1l
p h -,-,-,-,1m
p w -,-,-,-,1n
h fadd.d -,-,-,-,1o
m s -,-,-,-,1p
i class.d -,-,-,-,1q
o s -,-,-,-,1r
j mp.caf.d -,-,-,-,1s
q s -,-,-,-,1t
n eq.d -,-,-,-,1s
q s -,-,-,-,1t
n le.d -,-,-,-,1s
q s -,-,-,-,1t
o t.d -,-,-,-,1s
q s -,-,-,-,1t

0 loongarch.lasx.xvfcmp.cne.d -,-,-,-,1s
q s -,-,-,-,1t
n or.d -,-,-,-,1s
q s -,-,-,-,1t
n ueq.d -,-,-,-,1s
r s -,-,-,-,1t
o le.d -,-,-,-,1s
r s -,-,-,-,1t
p t.d -,-,-,-,1s
r s -,-,-,-,1t
o n.d -,-,-,-,1s
q s -,-,-,-,1t
p e.d -,-,-,-,1s
r s -,-,-,-,1t
m saf.d -,-,-,-,1s
q s -,-,-,-,1t

0 loongarch.lasx.xvfcmp.seq.d -,-,-,-,1s
q s -,-,-,-,1t
n le.d -,-,-,-,1s
q s -,-,-,-,1t
o t.d -,-,-,-,1s
q s -,-,-,-,1t
n ne.d -,-,-,-,1s
q s -,-,-,-,1t
n or.d -,-,-,-,1s
q s -,-,-,-,1t
n ueq.d -,-,-,-,1s
r s -,-,-,-,1t
o le.d -,-,-,-,1s
r s -,-,-,-,1t
p t.d -,-,-,-,1s
r s -,-,-,-,1t

0 loongarch.lasx.xvfcmp.sun.d -,-,-,-,1s
q s -,-,-,-,1t
p e.d -,-,-,-,1s
r s -,-,-,-,1t
j vt.h.s -,-,-,-,1u
m s.d -,-,-,-,1v
l h.d.s -,-,-,-,1w
n s.h -,-,-,-,1x
l l.d.s -,-,-,-,1w
n s.h -,-,-,-,1x
i div.d -,-,-,-,1o
m s -,-,-,-,1p
i fint.d.l -,-,-,-,1y
q u
n s.l -,-,-,-,1z
p w -,-,-,-,20

0 loongarch.lasx.xvffint.s.wu -,-,-,-,20
m h.d.w -,-,-,-,21
m l.d.w
i logb.d -,-,-,-,22
n s -,-,-,-,23
i madd.d -,-,-,-,24
n s -,-,-,-,25
k x.d -,-,-,-,1o
m s -,-,-,-,1p
l a.d -,-,-,-,1o
n s -,-,-,-,1p
j in.d -,-,-,-,1o
m s -,-,-,-,1p
l a.d -,-,-,-,1o
n s -,-,-,-,1p
j sub.d -,-,-,-,24

0 loongarch.lasx.xvfmsub.s -,-,-,-,25
j ul.d -,-,-,-,1o
m s -,-,-,-,1p
i nmadd.d -,-,-,-,24
o s -,-,-,-,25
k sub.d -,-,-,-,24
o s -,-,-,-,25
i recip.d -,-,-,-,22
o s -,-,-,-,23
n e.d -,-,-,-,22
p s -,-,-,-,23
j int.d -,-,-,-,22
n s -,-,-,-,23
m rm.d -,-,-,-,22
p s -,-,-,-,23
n ne.d -,-,-,-,22

0 loongarch.lasx.xvfrintrne.s -,-,-,-,23
n p.d -,-,-,-,22
p s -,-,-,-,23
n z.d -,-,-,-,22
p s -,-,-,-,23
j sqrt.d -,-,-,-,22
o s -,-,-,-,23
n e.d -,-,-,-,22
p s -,-,-,-,23
k tp.b -,-,-,-,1f
n h -,-,-,-,26
m i.b -,-,-,-,1g
o h -,-,-,-,1m
i sqrt.d -,-,-,-,22
n s -,-,-,-,23
j ub.d -,-,-,-,1o

0 loongarch.lasx.xvfsub.s -,-,-,-,1p
i tint.l.d -,-,-,-,1q
o u.d
n w.d -,-,-,-,27
p s -,-,-,-,1r
o u.s
m h.l.s -,-,-,-,28
m l.l.s
m rm.l.d -,-,-,-,1q
p w.d -,-,-,-,27
r s -,-,-,-,1r
o h.l.s -,-,-,-,28
o l.l.s
n ne.l.d -,-,-,-,1q
q w.d -,-,-,-,27
s s -,-,-,-,1r

0 loongarch.lasx.xvftintrneh.l.s -,-,-,-,28
p l.l.s
n p.l.d -,-,-,-,1q
p w.d -,-,-,-,27
r s -,-,-,-,1r
o h.l.s -,-,-,-,28
o l.l.s
n z.l.d -,-,-,-,1q
q u.d
p w.d -,-,-,-,27
r s -,-,-,-,1r
q u.s
o h.l.s -,-,-,-,28
o l.l.s
h haddw.d.w -,-,-,-,1c
o u.wu

0 loongarch.lasx.xvhaddw.h.b -,-,-,-,1d
o u.bu
n q.d -,-,-,-,15
o u.du
n w.h -,-,-,-,1e
o u.hu
i subw.d.w -,-,-,-,1c
o u.wu
n h.b -,-,-,-,1d
o u.bu
n q.d -,-,-,-,15
o u.du
n w.h -,-,-,-,1e
o u.hu
h ilvh.b -,-,-,-,14
m d -,-,-,-,15

0 loongarch.lasx.xvilvh.h -,-,-,-,16
m w -,-,-,-,17
k l.b -,-,-,-,14
m d -,-,-,-,15
m h -,-,-,-,16
m w -,-,-,-,17
i nsgr2vr.d -,-,-,-,29
q w -,-,-,-,2a
k ve0.d -,-,-,-,1l
o w -,-,-,-,1n
h ld -,-,-,-,2b
j i -,-,-,-,2c
j repl.b -,-,-,-,2b
o d -,-,-,-,2d
o h -,-,-,-,2e
o w -,-,-,-,2f

0 loongarch.lasx.xvldx -,-,-,-,2g
h madd.b -,-,-,-,1f
m d -,-,-,-,2h
m h -,-,-,-,26
m w -,-,-,-,2i
l wev.d.w -,-,-,-,2j
s u
t .w
p h.b -,-,-,-,2k
s u
t .b
p q.d -,-,-,-,2h
s u
t .d
p w.h -,-,-,-,2l
s u

0 loongarch.lasx.xvmaddwev.w.hu.h -,-,-,-,2l
m od.d.w -,-,-,-,2j
s u
t .w
p h.b -,-,-,-,2k
s u
t .b
p q.d -,-,-,-,2h
s u
t .d
p w.h -,-,-,-,2l
s u
t .h
j x.b -,-,-,-,14
m u
l d -,-,-,-,15

0 loongarch.lasx.xvmax.du -,-,-,-,15
l h -,-,-,-,16
m u
l w -,-,-,-,17
m u
k i.b -,-,-,-,18
n u
m d -,-,-,-,19
n u
m h -,-,-,-,1a
n u
m w -,-,-,-,1b
n u
i in.b -,-,-,-,14
m u
l d -,-,-,-,15

0 loongarch.lasx.xvmin.du -,-,-,-,15
l h -,-,-,-,16
m u
l w -,-,-,-,17
m u
k i.b -,-,-,-,18
n u
m d -,-,-,-,19
n u
m h -,-,-,-,1a
n u
m w -,-,-,-,1b
n u
i od.b -,-,-,-,14
m u
l d -,-,-,-,15

0 loongarch.lasx.xvmod.du -,-,-,-,15
l h -,-,-,-,16
m u
l w -,-,-,-,17
m u
i skgez.b -,-,-,-,1h
k ltz.b
o d -,-,-,-,1i
o h -,-,-,-,1j
o w -,-,-,-,1k
k nz.b -,-,-,-,1h
j ub.b -,-,-,-,1f
m d -,-,-,-,2h
m h -,-,-,-,26
m w -,-,-,-,2i
i uh.b -,-,-,-,14

0 loongarch.lasx.xvmuh.bu -,-,-,-,14
l d -,-,-,-,15
m u
l h -,-,-,-,16
m u
l w -,-,-,-,17
m u
j l.b -,-,-,-,14
l d -,-,-,-,15
l h -,-,-,-,16
l w -,-,-,-,17
k wev.d.w -,-,-,-,1c
r u
s .w
o h.b -,-,-,-,1d
r u

0 loongarch.lasx.xvmulwev.h.bu.b -,-,-,-,1d
o q.d -,-,-,-,15
r u
s .d
o w.h -,-,-,-,1e
r u
s .h
l od.d.w -,-,-,-,1c
r u
s .w
o h.b -,-,-,-,1d
r u
s .b
o q.d -,-,-,-,15
r u
s .d

0 loongarch.lasx.xvmulwod.w.h -,-,-,-,1e
r u
s .h
h neg.b -,-,-,-,1h
l d -,-,-,-,1i
l h -,-,-,-,1j
l w -,-,-,-,1k
i or.v -,-,-,-,14
k i.b -,-,-,-,18
h or.v -,-,-,-,14
j i.b -,-,-,-,18
j n.v -,-,-,-,14
h packev.b
o d -,-,-,-,15
o h -,-,-,-,16
o w -,-,-,-,17

0 loongarch.lasx.xvpackod.b -,-,-,-,14
o d -,-,-,-,15
o h -,-,-,-,16
o w -,-,-,-,17
i cnt.b -,-,-,-,1h
m d -,-,-,-,1i
m h -,-,-,-,1j
m w -,-,-,-,1k
i erm.w -,-,-,-,17
l i.d -,-,-,-,19
n q -,-,-,-,1g
n w -,-,-,-,1n
i ickev.b -,-,-,-,14
o d -,-,-,-,15
o h -,-,-,-,16
o w -,-,-,-,17

0 loongarch.lasx.xvpickod.b -,-,-,-,14
o d -,-,-,-,15
o h -,-,-,-,16
o w -,-,-,-,17
l ve.d -,-,-,-,19
p .f -,-,-,-,2m
o w -,-,-,-,1b
p .f -,-,-,-,2n
n 2gr.d -,-,-,-,2o
s u
r w -,-,-,-,2p
s u
h repl128vei.b -,-,-,-,18
s d -,-,-,-,19
s h -,-,-,-,1a
s w -,-,-,-,1b

0 loongarch.lasx.xvreplgr2vr.b -,-,-,-,2q
r d -,-,-,-,2r
r h -,-,-,-,2s
r w -,-,-,-,2t
l i.b -,-,-,-,2u
n d -,-,-,-,2c
n h -,-,-,-,2v
n w -,-,-,-,2w
l ve.b -,-,-,-,2x
o d -,-,-,-,2y
o h -,-,-,-,2z
o w -,-,-,-,30
n 0.b -,-,-,-,1h
p d -,-,-,-,1i
p h -,-,-,-,1j
p q -,-,-,-,1h

0 loongarch.lasx.xvreplve0.w -,-,-,-,1k
i otr.b -,-,-,-,14
m d -,-,-,-,15
m h -,-,-,-,16
m w -,-,-,-,17
l i.b -,-,-,-,18
n d -,-,-,-,19
n h -,-,-,-,1a
n w -,-,-,-,1b
h sadd.b -,-,-,-,14
n u
m d -,-,-,-,15
n u
m h -,-,-,-,16
n u
m w -,-,-,-,17

0 loongarch.lasx.xvsadd.wu -,-,-,-,17
j t.b -,-,-,-,18
m u
l d -,-,-,-,19
m u
l h -,-,-,-,1a
m u
l w -,-,-,-,1b
m u
i eq.b -,-,-,-,14
l d -,-,-,-,15
l h -,-,-,-,16
l w -,-,-,-,17
k i.b -,-,-,-,18
m d -,-,-,-,19
m h -,-,-,-,1a

0 loongarch.lasx.xvseqi.w -,-,-,-,1b
i huf.b -,-,-,-,1f
m d -,-,-,-,2h
m h -,-,-,-,26
m w -,-,-,-,2i
l 4i.b -,-,-,-,18
o d -,-,-,-,1l
o h -,-,-,-,1a
o w -,-,-,-,1b
i igncov.b -,-,-,-,14
p d -,-,-,-,15
p h -,-,-,-,16
p w -,-,-,-,17
i le.b -,-,-,-,14
m u
l d -,-,-,-,15

0 loongarch.lasx.xvsle.du -,-,-,-,15
l h -,-,-,-,16
m u
l w -,-,-,-,17
m u
k i.b -,-,-,-,18
n u
m d -,-,-,-,19
n u
m h -,-,-,-,1a
n u
m w -,-,-,-,1b
n u
j l.b -,-,-,-,14
l d -,-,-,-,15
l h -,-,-,-,16

0 loongarch.lasx.xvsll.w -,-,-,-,17
k i.b -,-,-,-,18
m d -,-,-,-,19
m h -,-,-,-,1a
m w -,-,-,-,1b
k wil.d.w -,-,-,-,31
p u.wu
o h.b -,-,-,-,32
p u.bu
o w.h -,-,-,-,33
p u.hu
j t.b -,-,-,-,14
m u
l d -,-,-,-,15
m u
l h -,-,-,-,16

0 loongarch.lasx.xvslt.hu -,-,-,-,16
l w -,-,-,-,17
m u
k i.b -,-,-,-,18
n u
m d -,-,-,-,19
n u
m h -,-,-,-,1a
n u
m w -,-,-,-,1b
n u
i ra.b -,-,-,-,14
l d -,-,-,-,15
l h -,-,-,-,16
l w -,-,-,-,17
k i.b -,-,-,-,18

0 loongarch.lasx.xvsrai.d -,-,-,-,19
m h -,-,-,-,1a
m w -,-,-,-,1b
k n.b.h -,-,-,-,34
m h.w -,-,-,-,35
m w.d -,-,-,-,36
l i.b.h -,-,-,-,1g
n d.q -,-,-,-,1l
n h.w -,-,-,-,1m
n w.d -,-,-,-,1n
k r.b -,-,-,-,14
m d -,-,-,-,15
m h -,-,-,-,16
m w -,-,-,-,17
l i.b -,-,-,-,18
n d -,-,-,-,19

0 loongarch.lasx.xvsrari.h -,-,-,-,1a
n w -,-,-,-,1b
l n.b.h -,-,-,-,34
n h.w -,-,-,-,35
n w.d -,-,-,-,36
m i.b.h -,-,-,-,1g
o d.q -,-,-,-,1l
o h.w -,-,-,-,1m
o w.d -,-,-,-,1n
j l.b -,-,-,-,14
l d -,-,-,-,15
l h -,-,-,-,16
l w -,-,-,-,17
k i.b -,-,-,-,18
m d -,-,-,-,19
m h -,-,-,-,1a

0 loongarch.lasx.xvsrli.w -,-,-,-,1b
k n.b.h -,-,-,-,34
m h.w -,-,-,-,35
m w.d -,-,-,-,36
l i.b.h -,-,-,-,1g
n d.q -,-,-,-,1l
n h.w -,-,-,-,1m
n w.d -,-,-,-,1n
k r.b -,-,-,-,14
m d -,-,-,-,15
m h -,-,-,-,16
m w -,-,-,-,17
l i.b -,-,-,-,18
n d -,-,-,-,19
n h -,-,-,-,1a
n w -,-,-,-,1b

0 loongarch.lasx.xvsrlrn.b.h -,-,-,-,34
n h.w -,-,-,-,35
n w.d -,-,-,-,36
m i.b.h -,-,-,-,1g
o d.q -,-,-,-,1l
o h.w -,-,-,-,1m
o w.d -,-,-,-,1n
i sran.b.h -,-,-,-,34
o u.h
n h.w -,-,-,-,35
o u.w
n w.d -,-,-,-,36
o u.d
m i.b.h -,-,-,-,1g
p u.h
o d.q -,-,-,-,1l

0 loongarch.lasx.xvssrani.du.q -,-,-,-,1l
o h.w -,-,-,-,1m
p u.w
o w.d -,-,-,-,1n
p u.d
l rn.b.h -,-,-,-,34
p u.h
o h.w -,-,-,-,35
p u.w
o w.d -,-,-,-,36
p u.d
n i.b.h -,-,-,-,1g
q u.h
p d.q -,-,-,-,1l
q u.q
p h.w -,-,-,-,1m

0 loongarch.lasx.xvssrarni.hu.w -,-,-,-,1m
p w.d -,-,-,-,1n
q u.d
k ln.b.h -,-,-,-,34
o u.h
n h.w -,-,-,-,35
o u.w
n w.d -,-,-,-,36
o u.d
m i.b.h -,-,-,-,1g
p u.h
o d.q -,-,-,-,1l
p u.q
o h.w -,-,-,-,1m
p u.w
o w.d -,-,-,-,1n

0 loongarch.lasx.xvssrlni.wu.d -,-,-,-,1n
l rn.b.h -,-,-,-,34
p u.h
o h.w -,-,-,-,35
p u.w
o w.d -,-,-,-,36
p u.d
n i.b.h -,-,-,-,1g
q u.h
p d.q -,-,-,-,1l
q u.q
p h.w -,-,-,-,1m
q u.w
p w.d -,-,-,-,1n
q u.d
j ub.b -,-,-,-,14

0 loongarch.lasx.xvssub.bu -,-,-,-,14
m d -,-,-,-,15
n u
m h -,-,-,-,16
n u
m w -,-,-,-,17
n u
i t -,-,-,-,37
j elm.b -,-,-,-,38
n d -,-,-,-,39
n h -,-,-,-,3a
n w -,-,-,-,3b
j x -,-,-,-,3c
i ub.b -,-,-,-,14
l d -,-,-,-,15
l h -,-,-,-,16

0 loongarch.lasx.xvsub.q -,-,-,-,15
l w -,-,-,-,17
k i.bu -,-,-,-,18
m du -,-,-,-,19
m hu -,-,-,-,1a
m wu -,-,-,-,1b
k wev.d.w -,-,-,-,1c
r u
o h.b -,-,-,-,1d
r u
o q.d -,-,-,-,15
r u
o w.h -,-,-,-,1e
r u
l od.d.w -,-,-,-,1c
r u

0 loongarch.lasx.xvsubwod.h.b -,-,-,-,1d
r u
o q.d -,-,-,-,15
r u
o w.h -,-,-,-,1e
r u
h xor.v -,-,-,-,14
k i.b -,-,-,-,18
b ddir.d -,-,3d
c pte.d -,-,3e
b sx.bnz.b -,-,-,-,3f
i d -,-,-,-,3g
i h -,-,-,-,3h
i v -,-,-,-,3f
i w -,-,-,-,3i
f z.b -,-,-,-,3f

0 loongarch.lsx.bz.d -,-,-,-,3g
h h -,-,-,-,3h
h v -,-,-,-,3f
h w -,-,-,-,3i
e vabsd.b -,-,-,-,3j
l u
k d -,-,-,-,3k
l u
k h -,-,-,-,3l
l u
k w -,-,-,-,3m
l u
g dd.b -,-,-,-,3j
j d -,-,-,-,3k
j h -,-,-,-,3l
j q -,-,-,-,3k

0 loongarch.lsx.vadd.w -,-,-,-,3m
i a.b -,-,-,-,3j
k d -,-,-,-,3k
k h -,-,-,-,3l
k w -,-,-,-,3m
i i.bu -,-,-,-,3n
k du -,-,-,-,3o
k hu -,-,-,-,3p
k wu -,-,-,-,3q
i wev.d.w -,-,-,-,3r
p u
q .w
m h.b -,-,-,-,3s
p u
q .b
m q.d -,-,-,-,3k

0 loongarch.lsx.vaddwev.q.du -,-,-,-,3k
q .d
m w.h -,-,-,-,3t
p u
q .h
j od.d.w -,-,-,-,3r
p u
q .w
m h.b -,-,-,-,3s
p u
q .b
m q.d -,-,-,-,3k
p u
q .d
m w.h -,-,-,-,3t
p u

0 loongarch.lsx.vaddwod.w.hu.h -,-,-,-,3t
g nd.v -,-,-,-,3j
i i.b -,-,-,-,3n
i n.v -,-,-,-,3j
g vg.b
k u
j d -,-,-,-,3k
k u
j h -,-,-,-,3l
k u
j w -,-,-,-,3m
k u
i r.b -,-,-,-,3j
l u
k d -,-,-,-,3k
l u

0 loongarch.lsx.vavgr.h -,-,-,-,3l
l u
k w -,-,-,-,3m
l u
f bitclr.b -,-,-,-,3j
m d -,-,-,-,3k
m h -,-,-,-,3l
m w -,-,-,-,3m
l i.b -,-,-,-,3n
n d -,-,-,-,3o
n h -,-,-,-,3p
n w -,-,-,-,3q
i rev.b -,-,-,-,3j
m d -,-,-,-,3k
m h -,-,-,-,3l
m w -,-,-,-,3m

0 loongarch.lsx.vbitrevi.b -,-,-,-,3n
n d -,-,-,-,3o
n h -,-,-,-,3p
n w -,-,-,-,3q
i sel.v -,-,-,-,3u
l i.b -,-,-,-,3v
k t.b -,-,-,-,3j
m d -,-,-,-,3k
m h -,-,-,-,3l
m w -,-,-,-,3m
l i.b -,-,-,-,3n
n d -,-,-,-,3o
n h -,-,-,-,3p
n w -,-,-,-,3q
g sll.v -,-,-,-,3n
h rl.v

0 loongarch.lsx.vclo.b -,-,-,-,3w
j d -,-,-,-,3x
j h -,-,-,-,3y
j w -,-,-,-,3z
h z.b -,-,-,-,3w
j d -,-,-,-,3x
j h -,-,-,-,3y
j w -,-,-,-,3z
f div.b -,-,-,-,3j
k u
j d -,-,-,-,3k
k u
j h -,-,-,-,3l
k u
j w -,-,-,-,3m
k u

0 loongarch.lsx.vexth.d.w -,-,-,-,40
l u.wu
k h.b -,-,-,-,41
l u.bu
k q.d -,-,-,-,3x
l u.du
k w.h -,-,-,-,42
l u.hu
i l.q.d -,-,-,-,3x
l u.du
i rins.b -,-,-,-,3v
n d -,-,-,-,43
n h -,-,-,-,44
n w -,-,-,-,45
f fadd.d -,-,-,-,46
k s -,-,-,-,47

0 loongarch.lsx.vfclass.d -,-,-,-,48
m s -,-,-,-,49
h mp.caf.d -,-,-,-,4a
o s -,-,-,-,4b
l eq.d -,-,-,-,4a
o s -,-,-,-,4b
l le.d -,-,-,-,4a
o s -,-,-,-,4b
m t.d -,-,-,-,4a
o s -,-,-,-,4b
l ne.d -,-,-,-,4a
o s -,-,-,-,4b
l or.d -,-,-,-,4a
o s -,-,-,-,4b
l ueq.d -,-,-,-,4a
p s -,-,-,-,4b

0 loongarch.lsx.vfcmp.cule.d -,-,-,-,4a
p s -,-,-,-,4b
n t.d -,-,-,-,4a
p s -,-,-,-,4b
m n.d -,-,-,-,4a
o s -,-,-,-,4b
n e.d -,-,-,-,4a
p s -,-,-,-,4b
k saf.d -,-,-,-,4a
o s -,-,-,-,4b
l eq.d -,-,-,-,4a
o s -,-,-,-,4b
l le.d -,-,-,-,4a
o s -,-,-,-,4b
m t.d -,-,-,-,4a
o s -,-,-,-,4b

0 loongarch.lsx.vfcmp.sne.d -,-,-,-,4a
o s -,-,-,-,4b
l or.d -,-,-,-,4a
o s -,-,-,-,4b
l ueq.d -,-,-,-,4a
p s -,-,-,-,4b
m le.d -,-,-,-,4a
p s -,-,-,-,4b
n t.d -,-,-,-,4a
p s -,-,-,-,4b
m n.d -,-,-,-,4a
o s -,-,-,-,4b
n e.d -,-,-,-,4a
p s -,-,-,-,4b
h vt.h.s -,-,-,-,4c
k s.d -,-,-,-,4d

0 loongarch.lsx.vfcvth.d.s -,-,-,-,4e
l s.h -,-,-,-,4f
j l.d.s -,-,-,-,4e
l s.h -,-,-,-,4f
g div.d -,-,-,-,46
k s -,-,-,-,47
g fint.d.l -,-,-,-,4g
o u
l s.l -,-,-,-,4h
n w -,-,-,-,4i
o u
k h.d.w -,-,-,-,4j
k l.d.w
g logb.d -,-,-,-,4k
l s -,-,-,-,4l
g madd.d -,-,-,-,4m

0 loongarch.lsx.vfmadd.s -,-,-,-,4n
i x.d -,-,-,-,46
k s -,-,-,-,47
j a.d -,-,-,-,46
l s -,-,-,-,47
h in.d -,-,-,-,46
k s -,-,-,-,47
j a.d -,-,-,-,46
l s -,-,-,-,47
h sub.d -,-,-,-,4m
l s -,-,-,-,4n
h ul.d -,-,-,-,46
k s -,-,-,-,47
g nmadd.d -,-,-,-,4m
m s -,-,-,-,4n
i sub.d -,-,-,-,4m

0 loongarch.lsx.vfnmsub.s -,-,-,-,4n
g recip.d -,-,-,-,4k
m s -,-,-,-,4l
l e.d -,-,-,-,4k
n s -,-,-,-,4l
h int.d -,-,-,-,4k
l s -,-,-,-,4l
k rm.d -,-,-,-,4k
n s -,-,-,-,4l
l ne.d -,-,-,-,4k
o s -,-,-,-,4l
l p.d -,-,-,-,4k
n s -,-,-,-,4l
l z.d -,-,-,-,4k
n s -,-,-,-,4l
h sqrt.d -,-,-,-,4k

0 loongarch.lsx.vfrsqrt.s -,-,-,-,4l
l e.d -,-,-,-,4k
n s -,-,-,-,4l
i tp.b -,-,-,-,3u
l h -,-,-,-,4o
k i.b -,-,-,-,3v
m h -,-,-,-,44
g sqrt.d -,-,-,-,4k
l s -,-,-,-,4l
h ub.d -,-,-,-,46
k s -,-,-,-,47
g tint.l.d -,-,-,-,48
m u.d
l w.d -,-,-,-,4p
n s -,-,-,-,49
m u.s

0 loongarch.lsx.vftinth.l.s -,-,-,-,4q
k l.l.s
k rm.l.d -,-,-,-,48
n w.d -,-,-,-,4p
p s -,-,-,-,49
m h.l.s -,-,-,-,4q
m l.l.s
l ne.l.d -,-,-,-,48
o w.d -,-,-,-,4p
q s -,-,-,-,49
n h.l.s -,-,-,-,4q
n l.l.s
l p.l.d -,-,-,-,48
n w.d -,-,-,-,4p
p s -,-,-,-,49
m h.l.s -,-,-,-,4q

0 loongarch.lsx.vftintrpl.l.s -,-,-,-,4q
l z.l.d -,-,-,-,48
o u.d
n w.d -,-,-,-,4p
p s -,-,-,-,49
o u.s
m h.l.s -,-,-,-,4q
m l.l.s
f haddw.d.w -,-,-,-,3r
m u.wu
l h.b -,-,-,-,3s
m u.bu
l q.d -,-,-,-,3k
m u.du
l w.h -,-,-,-,3t
m u.hu

0 loongarch.lsx.vhsubw.d.w -,-,-,-,3r
m u.wu
l h.b -,-,-,-,3s
m u.bu
l q.d -,-,-,-,3k
m u.du
l w.h -,-,-,-,3t
m u.hu
f ilvh.b -,-,-,-,3j
k d -,-,-,-,3k
k h -,-,-,-,3l
k w -,-,-,-,3m
i l.b -,-,-,-,3j
k d -,-,-,-,3k
k h -,-,-,-,3l
k w -,-,-,-,3m

0 loongarch.lsx.vinsgr2vr.b -,-,-,-,4r
o d -,-,-,-,4s
o h -,-,-,-,4t
o w -,-,-,-,4u
f ld -,-,-,-,4v
h i -,-,-,-,4w
h repl.b -,-,-,-,4v
m d -,-,-,-,4x
m h -,-,-,-,4y
m w -,-,-,-,4z
h x -,-,-,-,50
f madd.b -,-,-,-,3u
k d -,-,-,-,51
k h -,-,-,-,4o
k w -,-,-,-,52
j wev.d.w -,-,-,-,53

0 loongarch.lsx.vmaddwev.d.wu -,-,-,-,53
r .w
n h.b -,-,-,-,54
q u
r .b
n q.d -,-,-,-,51
q u
r .d
n w.h -,-,-,-,55
q u
r .h
k od.d.w -,-,-,-,53
q u
r .w
n h.b -,-,-,-,54
q u

0 loongarch.lsx.vmaddwod.h.bu.b -,-,-,-,54
n q.d -,-,-,-,51
q u
r .d
n w.h -,-,-,-,55
q u
r .h
h x.b -,-,-,-,3j
k u
j d -,-,-,-,3k
k u
j h -,-,-,-,3l
k u
j w -,-,-,-,3m
k u
i i.b -,-,-,-,3n

0 loongarch.lsx.vmaxi.bu -,-,-,-,3n
k d -,-,-,-,3o
l u
k h -,-,-,-,3p
l u
k w -,-,-,-,3q
l u
g in.b -,-,-,-,3j
k u
j d -,-,-,-,3k
k u
j h -,-,-,-,3l
k u
j w -,-,-,-,3m
k u
i i.b -,-,-,-,3n

0 loongarch.lsx.vmini.bu -,-,-,-,3n
k d -,-,-,-,3o
l u
k h -,-,-,-,3p
l u
k w -,-,-,-,3q
l u
g od.b -,-,-,-,3j
k u
j d -,-,-,-,3k
k u
j h -,-,-,-,3l
k u
j w -,-,-,-,3m
k u
g skgez.b -,-,-,-,3w

0 loongarch.lsx.vmskltz.b -,-,-,-,3w
m d -,-,-,-,3x
m h -,-,-,-,3y
m w -,-,-,-,3z
i nz.b -,-,-,-,3w
h ub.b -,-,-,-,3u
k d -,-,-,-,51
k h -,-,-,-,4o
k w -,-,-,-,52
g uh.b -,-,-,-,3j
k u
j d -,-,-,-,3k
k u
j h -,-,-,-,3l
k u
j w -,-,-,-,3m

0 loongarch.lsx.vmuh.wu -,-,-,-,3m
h l.b -,-,-,-,3j
j d -,-,-,-,3k
j h -,-,-,-,3l
j w -,-,-,-,3m
i wev.d.w -,-,-,-,3r
p u
q .w
m h.b -,-,-,-,3s
p u
q .b
m q.d -,-,-,-,3k
p u
q .d
m w.h -,-,-,-,3t
p u

0 loongarch.lsx.vmulwev.w.hu.h -,-,-,-,3t
j od.d.w -,-,-,-,3r
p u
q .w
m h.b -,-,-,-,3s
p u
q .b
m q.d -,-,-,-,3k
p u
q .d
m w.h -,-,-,-,3t
p u
q .h
f neg.b -,-,-,-,3w
j d -,-,-,-,3x
j h -,-,-,-,3y

0 loongarch.lsx.vneg.w -,-,-,-,3z
g or.v -,-,-,-,3j
i i.b -,-,-,-,3n
f or.v -,-,-,-,3j
h i.b -,-,-,-,3n
h n.v -,-,-,-,3j
f packev.b
m d -,-,-,-,3k
m h -,-,-,-,3l
m w -,-,-,-,3m
j od.b -,-,-,-,3j
m d -,-,-,-,3k
m h -,-,-,-,3l
m w -,-,-,-,3m
g cnt.b -,-,-,-,3w
k d -,-,-,-,3x

0 loongarch.lsx.vpcnt.h -,-,-,-,3y
k w -,-,-,-,3z
g ermi.w -,-,-,-,45
g ickev.b -,-,-,-,3j
m d -,-,-,-,3k
m h -,-,-,-,3l
m w -,-,-,-,3m
j od.b -,-,-,-,3j
m d -,-,-,-,3k
m h -,-,-,-,3l
m w -,-,-,-,3m
j ve2gr.b -,-,-,-,56
q u
p d -,-,-,-,57
q u
p h -,-,-,-,58

0 loongarch.lsx.vpickve2gr.hu -,-,-,-,58
p w -,-,-,-,59
q u
f replgr2vr.b -,-,-,-,5a
p d -,-,-,-,5b
p h -,-,-,-,5c
p w -,-,-,-,5d
j i.b -,-,-,-,5e
l d -,-,-,-,4w
l h -,-,-,-,5f
l w -,-,-,-,5g
j ve.b -,-,-,-,5h
m d -,-,-,-,5i
m h -,-,-,-,5j
m w -,-,-,-,5k
l i.b -,-,-,-,3n

0 loongarch.lsx.vreplvei.d -,-,-,-,3o
n h -,-,-,-,3p
n w -,-,-,-,3q
g otr.b -,-,-,-,3j
k d -,-,-,-,3k
k h -,-,-,-,3l
k w -,-,-,-,3m
j i.b -,-,-,-,3n
l d -,-,-,-,3o
l h -,-,-,-,3p
l w -,-,-,-,3q
f sadd.b -,-,-,-,3j
l u
k d -,-,-,-,3k
l u
k h -,-,-,-,3l

0 loongarch.lsx.vsadd.hu -,-,-,-,3l
k w -,-,-,-,3m
l u
h t.b -,-,-,-,3n
k u
j d -,-,-,-,3o
k u
j h -,-,-,-,3p
k u
j w -,-,-,-,3q
k u
g eq.b -,-,-,-,3j
j d -,-,-,-,3k
j h -,-,-,-,3l
j w -,-,-,-,3m
i i.b -,-,-,-,3n

0 loongarch.lsx.vseqi.d -,-,-,-,3o
k h -,-,-,-,3p
k w -,-,-,-,3q
g huf.b -,-,-,-,3u
k d -,-,-,-,51
k h -,-,-,-,4o
k w -,-,-,-,52
j 4i.b -,-,-,-,3n
m d -,-,-,-,43
m h -,-,-,-,3p
m w -,-,-,-,3q
g igncov.b -,-,-,-,3j
n d -,-,-,-,3k
n h -,-,-,-,3l
n w -,-,-,-,3m
g le.b -,-,-,-,3j

0 loongarch.lsx.vsle.bu -,-,-,-,3j
j d -,-,-,-,3k
k u
j h -,-,-,-,3l
k u
j w -,-,-,-,3m
k u
i i.b -,-,-,-,3n
l u
k d -,-,-,-,3o
l u
k h -,-,-,-,3p
l u
k w -,-,-,-,3q
l u
h l.b -,-,-,-,3j

0 loongarch.lsx.vsll.d -,-,-,-,3k
j h -,-,-,-,3l
j w -,-,-,-,3m
i i.b -,-,-,-,3n
k d -,-,-,-,3o
k h -,-,-,-,3p
k w -,-,-,-,3q
i wil.d.w -,-,-,-,5l
n u.wu
m h.b -,-,-,-,5m
n u.bu
m w.h -,-,-,-,5n
n u.hu
h t.b -,-,-,-,3j
k u
j d -,-,-,-,3k

0 loongarch.lsx.vslt.du -,-,-,-,3k
j h -,-,-,-,3l
k u
j w -,-,-,-,3m
k u
i i.b -,-,-,-,3n
l u
k d -,-,-,-,3o
l u
k h -,-,-,-,3p
l u
k w -,-,-,-,3q
l u
g ra.b -,-,-,-,3j
j d -,-,-,-,3k
j h -,-,-,-,3l

0 loongarch.lsx.vsra.w -,-,-,-,3m
i i.b -,-,-,-,3n
k d -,-,-,-,3o
k h -,-,-,-,3p
k w -,-,-,-,3q
i n.b.h -,-,-,-,5o
k h.w -,-,-,-,5p
k w.d -,-,-,-,5q
j i.b.h -,-,-,-,3v
l d.q -,-,-,-,43
l h.w -,-,-,-,44
l w.d -,-,-,-,45
i r.b -,-,-,-,3j
k d -,-,-,-,3k
k h -,-,-,-,3l
k w -,-,-,-,3m

0 loongarch.lsx.vsrari.b -,-,-,-,3n
l d -,-,-,-,3o
l h -,-,-,-,3p
l w -,-,-,-,3q
j n.b.h -,-,-,-,5o
l h.w -,-,-,-,5p
l w.d -,-,-,-,5q
k i.b.h -,-,-,-,3v
m d.q -,-,-,-,43
m h.w -,-,-,-,44
m w.d -,-,-,-,45
h l.b -,-,-,-,3j
j d -,-,-,-,3k
j h -,-,-,-,3l
j w -,-,-,-,3m
i i.b -,-,-,-,3n

0 loongarch.lsx.vsrli.d -,-,-,-,3o
k h -,-,-,-,3p
k w -,-,-,-,3q
i n.b.h -,-,-,-,5o
k h.w -,-,-,-,5p
k w.d -,-,-,-,5q
j i.b.h -,-,-,-,3v
l d.q -,-,-,-,43
l h.w -,-,-,-,44
l w.d -,-,-,-,45
i r.b -,-,-,-,3j
k d -,-,-,-,3k
k h -,-,-,-,3l
k w -,-,-,-,3m
j i.b -,-,-,-,3n
l d -,-,-,-,3o

0 loongarch.lsx.vsrlri.h -,-,-,-,3p
l w -,-,-,-,3q
j n.b.h -,-,-,-,5o
l h.w -,-,-,-,5p
l w.d -,-,-,-,5q
k i.b.h -,-,-,-,3v
m d.q -,-,-,-,43
m h.w -,-,-,-,44
m w.d -,-,-,-,45
g sran.b.h -,-,-,-,5o
m u.h
l h.w -,-,-,-,5p
m u.w
l w.d -,-,-,-,5q
m u.d
k i.b.h -,-,-,-,3v

0 loongarch.lsx.vssrani.bu.h -,-,-,-,3v
m d.q -,-,-,-,43
n u.q
m h.w -,-,-,-,44
n u.w
m w.d -,-,-,-,45
n u.d
j rn.b.h -,-,-,-,5o
n u.h
m h.w -,-,-,-,5p
n u.w
m w.d -,-,-,-,5q
n u.d
l i.b.h -,-,-,-,3v
o u.h
n d.q -,-,-,-,43

0 loongarch.lsx.vssrarni.du.q -,-,-,-,43
n h.w -,-,-,-,44
o u.w
n w.d -,-,-,-,45
o u.d
i ln.b.h -,-,-,-,5o
m u.h
l h.w -,-,-,-,5p
m u.w
l w.d -,-,-,-,5q
m u.d
k i.b.h -,-,-,-,3v
n u.h
m d.q -,-,-,-,43
n u.q
m h.w -,-,-,-,44

0 loongarch.lsx.vssrlni.hu.w -,-,-,-,44
m w.d -,-,-,-,45
n u.d
j rn.b.h -,-,-,-,5o
n u.h
m h.w -,-,-,-,5p
n u.w
m w.d -,-,-,-,5q
n u.d
l i.b.h -,-,-,-,3v
o u.h
n d.q -,-,-,-,43
o u.q
n h.w -,-,-,-,44
o u.w
n w.d -,-,-,-,45

0 loongarch.lsx.vssrlrni.wu.d -,-,-,-,45
h ub.b -,-,-,-,3j
l u
k d -,-,-,-,3k
l u
k h -,-,-,-,3l
l u
k w -,-,-,-,3m
l u
g t -,-,-,-,5r
h elm.b -,-,-,-,5s
l d -,-,-,-,5t
l h -,-,-,-,5u
l w -,-,-,-,5v
h x -,-,-,-,5w
g ub.b -,-,-,-,3j

0 loongarch.lsx.vsub.d -,-,-,-,3k
j h -,-,-,-,3l
j q -,-,-,-,3k
j w -,-,-,-,3m
i i.bu -,-,-,-,3n
k du -,-,-,-,3o
k hu -,-,-,-,3p
k wu -,-,-,-,3q
i wev.d.w -,-,-,-,3r
p u
m h.b -,-,-,-,3s
p u
m q.d -,-,-,-,3k
p u
m w.h -,-,-,-,3t
p u

0 loongarch.lsx.vsubwod.d.w -,-,-,-,3r
p u
m h.b -,-,-,-,3s
p u
m q.d -,-,-,-,3k
p u
m w.h -,-,-,-,3t
p u
f xor.v -,-,-,-,3j
i i.b -,-,-,-,3n
a masked.atomicrmw.add.i32 -,-,5x
w 64 -,-,5y
r max.i32 -,-,-,-,-,-,-,5z
w 64 -,-,60
s in.i32 -,-,-,-,-,-,-,5z
w 64 -,-,60

0 loongarch.masked.atomicrmw.nand.i32 -,-,5x
x 64 -,-,5y
r sub.i32 -,-,5x
w 64 -,-,5y
r umax.i32 -,-,5x
x 64 -,-,5y
t in.i32 -,-,5x
x 64 -,-,5y
r xchg.i32 -,-,5x
x 64 -,-,5y
h cmpxchg.i32 -,-,-,-,-,-,-,5z
q 64 -,-,60
b ovfcsr2gr -,-,8
d gr2fcsr -,-,61
a syscall -,-,1` as string;
