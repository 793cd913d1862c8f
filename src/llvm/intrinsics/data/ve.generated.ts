// Made by `npm run intrinsics` from LLVM's definitions of its intrinsics (Apache-2.0 WITH LLVM-exception). Do not edit.
export default `vector:512>i1;vector:512>i1 vector:512>i1;readnone
vector:256>i1;vector:256>i1 vector:256>i1;readnone
vector:256>i1;vector:512>i1;readnone
;i32;
;;
i64;i64 i32;
vector:512>i1;vector:512>i1 vector:256>i1;readnone
i64;i64 i64;readnone
vector:256>double;vector:256>double i32 i64;readnone
vector:512>i1;vector:512>i1 i64 i64;readnone
vector:256>i1;vector:256>i1 i64 i64;readnone
double;vector:256>double i32;readnone
i64;vector:256>double i32;readnone
float;vector:256>double i32;readnone
i64;vector:256>i1 i32;readnone
vector:512>i1;vector:512>i1;readnone
vector:256>i1;vector:256>i1;readnone
i64;ptr:0>i8;readonly
i64;ptr:0>i8 ptr:0>i8;readonly
;i64 ptr:0>i8 i32;
vector:256>double;i64 vector:256>double vector:512>i1 vector:256>double i32;readnone
vector:256>double;i64 vector:256>double i32;readnone
vector:256>double;i64 vector:256>double vector:256>double i32;readnone
vector:256>double;vector:256>double vector:256>double vector:512>i1 vector:256>double i32;readnone
vector:256>double;vector:256>double vector:256>double i32;readnone
vector:256>double;vector:256>double vector:256>double vector:256>double i32;readnone
vector:256>double;i64 vector:512>i1 vector:256>double i32;readnone
vector:256>double;i64 i32;readnone
vector:256>double;vector:256>double vector:512>i1 vector:256>double i32;readnone
vector:256>double;vector:256>double i32;readnone
vector:256>double;vector:256>double vector:256>i1 vector:256>double i32;readnone
vector:256>double;i64 vector:256>double vector:256>double vector:512>i1 vector:256>double i32;readnone
vector:256>double;i64 vector:256>double vector:256>double vector:256>double i32;readnone
vector:256>double;vector:256>double i64 vector:256>double vector:512>i1 vector:256>double i32;readnone
vector:256>double;vector:256>double i64 vector:256>double i32;readnone
vector:256>double;vector:256>double i64 vector:256>double vector:256>double i32;readnone
vector:256>double;vector:256>double vector:256>double vector:256>double vector:512>i1 vector:256>double i32;readnone
vector:256>double;vector:256>double vector:256>double vector:256>double vector:256>double i32;readnone
vector:512>i1;i32;readnone
vector:512>i1;vector:256>double vector:512>i1 i32;readnone
vector:512>i1;vector:256>double i32;readnone
vector:256>i1;vector:256>double i32;readnone
vector:256>i1;vector:256>double vector:256>i1 i32;readnone
vector:256>double;i32;readnone
vector:256>double;vector:256>double i64 vector:512>i1 vector:256>double i32;readnone
vector:256>double;vector:256>double i64 i32;readnone
;i64 i64 i64;
i64;vector:512>i1 i64;readnone
i64;vector:256>i1 i64;readnone
i64;i64 i64 i64;
vector:256>double;i64 vector:256>double vector:256>i1 vector:256>double i32;readnone
vector:256>double;vector:256>double vector:256>double vector:256>i1 vector:256>double i32;readnone
vector:256>double;i32 vector:256>double i32;readnone
vector:256>double;i32 vector:256>double vector:256>i1 vector:256>double i32;readnone
vector:256>double;i32 vector:256>double vector:256>double i32;readnone
vector:256>double;double i32;readnone
vector:256>double;double vector:256>i1 vector:256>double i32;readnone
vector:256>double;double vector:256>double i32;readnone
vector:256>double;i64 vector:256>i1 vector:256>double i32;readnone
vector:256>double;float i32;readnone
vector:256>double;float vector:256>i1 vector:256>double i32;readnone
vector:256>double;float vector:256>double i32;readnone
vector:256>double;i32 i32;readnone
vector:256>double;i32 vector:256>i1 vector:256>double i32;readnone
vector:256>double;vector:256>double i64 vector:256>i1 vector:256>double i32;readnone
vector:256>double;vector:256>double i32 i32;readnone
vector:256>double;vector:256>double i32 vector:256>i1 vector:256>double i32;readnone
vector:256>double;vector:256>double i32 vector:256>double i32;readnone
vector:256>double;double vector:256>double vector:256>i1 vector:256>double i32;readnone
vector:256>double;double vector:256>double vector:256>double i32;readnone
vector:256>double;float vector:256>double vector:256>i1 vector:256>double i32;readnone
vector:256>double;float vector:256>double vector:256>double i32;readnone
vector:256>double;double vector:256>double vector:256>double vector:256>i1 vector:256>double i32;readnone
vector:256>double;double vector:256>double vector:256>double vector:256>double i32;readnone
vector:256>double;vector:256>double double vector:256>double i32;readnone
vector:256>double;vector:256>double double vector:256>double vector:256>i1 vector:256>double i32;readnone
vector:256>double;vector:256>double double vector:256>double vector:256>double i32;readnone
vector:256>double;vector:256>double vector:256>double vector:256>double vector:256>i1 vector:256>double i32;readnone
vector:256>double;float vector:256>double vector:256>double vector:256>i1 vector:256>double i32;readnone
vector:256>double;float vector:256>double vector:256>double vector:256>double i32;readnone
vector:256>double;vector:256>double float vector:256>double i32;readnone
vector:256>double;vector:256>double float vector:256>double vector:256>i1 vector:256>double i32;readnone
vector:256>double;vector:256>double float vector:256>double vector:256>double i32;readnone
vector:256>i1;i32;readnone
vector:256>double;vector:256>double vector:256>i1 i32;readnone
vector:256>double;vector:256>double i64 i64 i32;readonly
vector:256>double;vector:256>double i64 i64 vector:256>i1 i32;readonly
vector:256>double;vector:256>double i64 i64 vector:256>i1 vector:256>double i32;readonly
vector:256>double;vector:256>double i64 i64 vector:256>double i32;readonly
vector:256>double;i64 ptr:0>i8 i32;readonly
vector:256>double;i64 ptr:0>i8 vector:256>double i32;readonly
vector:256>double;i64 vector:256>double vector:256>i1 i32;readnone
vector:256>double;vector:256>double vector:256>double vector:256>i1 i32;readnone
vector:256>double;i32 vector:256>double vector:512>i1 i32;readnone
vector:256>double;i32 vector:256>double vector:512>i1 vector:256>double i32;readnone
vector:256>double;vector:256>double vector:256>double vector:512>i1 i32;readnone
;vector:256>double vector:256>double i64 i64 i32;
;vector:256>double vector:256>double i64 i64 vector:256>i1 i32;
vector:256>double;vector:256>double i64 i64 i32;readnone
vector:256>double;vector:256>double i64 i64 vector:256>i1 vector:256>double i32;readnone
vector:256>double;vector:256>double i64 i64 vector:256>double i32;readnone
vector:256>double;vector:256>double vector:256>double i64 i32;readnone
vector:256>double;vector:256>double vector:256>double i64 vector:256>double i32;readnone
;vector:256>double i64 ptr:0>i8 i32;
;vector:256>double i64 ptr:0>i8 vector:256>i1 i32;

0 ve.vl.andm.MMM 0
b mmm 1
6 eqvm.MMM 0
b mmm 1
7 xtract.vm512l 2
j u
6 fencec.s -,3
b i -,4
b m.s -,3
7 idcr.sss -,5
6 insert.vm512l 6
i u
6 lcr.sss -,7
7 sv.vvss 8
7 vm.MMss 9
a mmss a

0 ve.vl.lvsd.svs b
9 l.svs c
9 s.svs d
7 zvm.sml e
6 negm.MM f
b mm g
7 ndm.MMM 0
b mmm 1
6 orm.MMM 0
a mmm 1
6 pack.f32a h
e p i
7 cvm.sml e
7 fchv.ssl j
b nc.ssl
7 vadds.vsvMvl k

0 ve.vl.pvadds.vsvl l
g vl m
e vvMvl n
g l o
g vl p
b u.vsvMvl k
g l l
g vl m
e vvMvl n
g l o
g vl p
9 nd.vsvMvl k
f l l
f vl m
d vvMvl n
f l o

0 ve.vl.pvand.vvvvl p
8 brd.vsMvl q
e l r
e vl l
a v.vvMvl -,s
e l -,t
e vl -,o
b lo.vvl -,t
g mvl -,u
g vl -,o
b up.vvl -,t
g mvl -,u
g vl -,o
8 cmps.vsvMvl k
g l l
g vl m

0 ve.vl.pvcmps.vvvMvl n
g l o
g vl p
b u.vsvMvl k
g l l
g vl m
e vvMvl n
g l o
g vl p
9 vtsw.vvl t
g vl o
b ws.vvMvl s
g l t
g vl o
d rz.vvMvl s
i l t

0 ve.vl.pvcvtwsrz.vvvl o
8 eqv.vsvMvl k
f l l
f vl m
d vvMvl n
f l o
f vl p
8 fadd.vsvMvl k
g l l
g vl m
e vvMvl n
g l o
g vl p
9 cmp.vsvMvl k
g l l
g vl m

0 ve.vl.pvfcmp.vvvMvl n
g l o
g vl p
9 mad.vsvvMvl v
h l m
h vl w
e vsvMvl x
h l y
h vl z
f vvMvl 10
h l p
h vl 11
b x.vsvMvl k
g l l
g vl m
e vvMvl n

0 ve.vl.pvfmax.vvvl o
g vl p
a in.vsvMvl k
g l l
g vl m
e vvMvl n
g l o
g vl p
a kaf.Ml 12
c t.Ml
b seq.MvMl 13
h l 14
e nan.MvMl 13
k l 14
c ge.MvMl 13
h l 14

0 ve.vl.pvfmksgenan.MvMl 13
k l 14
d t.MvMl 13
h l 14
e nan.MvMl 13
k l 14
c le.MvMl 13
h l 14
e nan.MvMl 13
k l 14
d oeq.mvl 15
j ml 16
g nan.mvl 15
m ml 16
e ge.mvl 15
j ml 16

0 ve.vl.pvfmkslogenan.mvl 15
m ml 16
f t.mvl 15
j ml 16
g nan.mvl 15
m ml 16
e le.mvl 15
j ml 16
g nan.mvl 15
m ml 16
f t.mvl 15
j ml 16
g nan.mvl 15
m ml 16
e nan.mvl 15
k ml 16

0 ve.vl.pvfmkslone.mvl 15
j ml 16
g nan.mvl 15
m ml 16
f um.mvl 15
k ml 16
d t.MvMl 13
h l 14
e nan.MvMl 13
k l 14
c nan.MvMl 13
i l 14
d e.MvMl 13
h l 14
e nan.MvMl 13
k l 14

0 ve.vl.pvfmksnum.MvMl 13
i l 14
c upeq.mvl 15
j ml 16
g nan.mvl 15
m ml 16
e ge.mvl 15
j ml 16
g nan.mvl 15
m ml 16
f t.mvl 15
j ml 16
g nan.mvl 15
m ml 16
e le.mvl 15
j ml 16

0 ve.vl.pvfmksuplenan.mvl 15
m ml 16
f t.mvl 15
j ml 16
g nan.mvl 15
m ml 16
e nan.mvl 15
k ml 16
f e.mvl 15
j ml 16
g nan.mvl 15
m ml 16
f um.mvl 15
k ml 16
b weq.MvMl 13
h l 14

0 ve.vl.pvfmkweqnan.MvMl 13
k l 14
c ge.MvMl 13
h l 14
e nan.MvMl 13
k l 14
d t.MvMl 13
h l 14
e nan.MvMl 13
k l 14
c le.MvMl 13
h l 14
e nan.MvMl 13
k l 14
d oeq.mvl 15
j ml 16

0 ve.vl.pvfmkwloeqnan.mvl 15
m ml 16
e ge.mvl 15
j ml 16
g nan.mvl 15
m ml 16
f t.mvl 15
j ml 16
g nan.mvl 15
m ml 16
e le.mvl 15
j ml 16
g nan.mvl 15
m ml 16
f t.mvl 15
j ml 16

0 ve.vl.pvfmkwloltnan.mvl 15
m ml 16
e nan.mvl 15
k ml 16
f e.mvl 15
j ml 16
g nan.mvl 15
m ml 16
f um.mvl 15
k ml 16
d t.MvMl 13
h l 14
e nan.MvMl 13
k l 14
c nan.MvMl 13
i l 14

0 ve.vl.pvfmkwne.MvMl 13
h l 14
e nan.MvMl 13
k l 14
d um.MvMl 13
i l 14
c upeq.mvl 15
j ml 16
g nan.mvl 15
m ml 16
e ge.mvl 15
j ml 16
g nan.mvl 15
m ml 16
f t.mvl 15
j ml 16

0 ve.vl.pvfmkwupgtnan.mvl 15
m ml 16
e le.mvl 15
j ml 16
g nan.mvl 15
m ml 16
f t.mvl 15
j ml 16
g nan.mvl 15
m ml 16
e nan.mvl 15
k ml 16
f e.mvl 15
j ml 16
g nan.mvl 15
m ml 16

0 ve.vl.pvfmkwupnum.mvl 15
k ml 16
a sb.vsvvMvl v
h l m
h vl w
e vsvMvl x
h l y
h vl z
f vvMvl 10
h l p
h vl 11
a ul.vsvMvl k
g l l
g vl m
e vvMvl n
g l o

0 ve.vl.pvfmul.vvvvl p
9 nmad.vsvvMvl v
i l m
i vl w
f vsvMvl x
i l y
i vl z
g vvMvl 10
i l p
i vl 11
b sb.vsvvMvl v
i l m
i vl w
f vsvMvl x
i l y
i vl z

0 ve.vl.pvfnmsb.vvvvMvl 10
i l p
i vl 11
9 sub.vsvMvl k
g l l
g vl m
e vvMvl n
g l o
g vl p
8 ldz.vvMvl -,s
e l -,t
e vl -,o
b lo.vvl -,t
g mvl -,u
g vl -,o
b up.vvl -,t

0 ve.vl.pvldzup.vvmvl -,u
g vl -,o
8 maxs.vsvMvl k
g l l
g vl m
e vvMvl n
g l o
g vl p
9 ins.vsvMvl k
g l l
g vl m
e vvMvl n
g l o
g vl p
8 or.vsvMvl k
e l l

0 ve.vl.pvor.vsvvl m
c vvMvl n
e l o
e vl p
8 pcnt.vvMvl -,s
f l -,t
f vl -,o
c lo.vvl -,t
h mvl -,u
h vl -,o
c up.vvl -,t
h mvl -,u
h vl -,o
8 rcp.vvl t
e vl o
9 sqrt.vvl t

0 ve.vl.pvrsqrt.vvvl o
d nex.vvl t
j vl o
8 seq.vl 17
d vl t
b lo.vl 17
f vl t
b up.vl 17
f vl t
9 la.vvsMvl 18
f l 19
f vl y
e vMvl n
f l o
f vl p
a l.vvsMvl 18

0 ve.vl.pvsll.vvsl 19
f vl y
e vMvl n
f l o
f vl p
9 ra.vvsMvl 18
f l 19
f vl y
e vMvl n
f l o
f vl p
a l.vvsMvl 18
f l 19
f vl y
e vMvl n
f l o

0 ve.vl.pvsrl.vvvvl p
9 ubs.vsvMvl k
g l l
g vl m
e vvMvl n
g l o
g vl p
b u.vsvMvl k
g l l
g vl m
e vvMvl n
g l o
g vl p
8 xor.vsvMvl k
f l l
f vl m

0 ve.vl.pvxor.vvvMvl n
f l o
f vl p
6 scr.sss -,1a
7 vm.sMs 1b
b ms 1c
8 ob 4
6 tovm.sml e
7 scr.ssss -,1d
6 vaddsl.vsvl l
g mvl 1e
g vl m
e vvl o
g mvl 1f
g vl p
b wsx.vsvl 1g

0 ve.vl.vaddswsx.vsvmvl 1h
i vl 1i
g vvl o
i mvl 1f
i vl p
c zx.vsvl 1g
i mvl 1h
i vl 1i
g vvl o
i mvl 1f
i vl p
a ul.vsvl l
g mvl 1e
g vl m
e vvl o
g mvl 1f

0 ve.vl.vaddul.vvvvl p
b w.vsvl 1g
g mvl 1h
g vl 1i
e vvl o
g mvl 1f
g vl p
8 nd.vsvl l
e mvl 1e
e vl m
c vvl o
e mvl 1f
e vl p
7 brdd.vsl 1j
e mvl 1k
e vl 1l

0 ve.vl.vbrdl.vsl r
e mvl 1m
e vl l
a s.vsl 1n
e mvl 1o
e vl 1p
a w.vsl 1q
e mvl 1r
e vl 1g
9 v.vvl -,t
d mvl -,u
d vl -,o
7 cmpsl.vsvl l
g mvl 1e
g vl m
e vvl o

0 ve.vl.vcmpsl.vvvmvl 1f
g vl p
b wsx.vsvl 1g
i mvl 1h
i vl 1i
g vvl o
i mvl 1f
i vl p
c zx.vsvl 1g
i mvl 1h
i vl 1i
g vvl o
i mvl 1f
i vl p
a ul.vsvl l
g mvl 1e

0 ve.vl.vcmpul.vsvvl m
e vvl o
g mvl 1f
g vl p
b w.vsvl 1g
g mvl 1h
g vl 1i
e vvl o
g mvl 1f
g vl p
8 p.vvmvl u
8 vtdl.vvl t
f vl o
b s.vvl t
f vl o
b w.vvl t

0 ve.vl.vcvtdw.vvvl o
a ld.vvl t
f mvl u
f vl o
c rz.vvl t
h mvl u
h vl o
a sd.vvl t
f vl o
b w.vvl t
f vl o
a wdsx.vvl t
h mvl u
h vl o
e rz.vvl t
j mvl u

0 ve.vl.vcvtwdsxrz.vvvl o
c zx.vvl t
h mvl u
h vl o
e rz.vvl t
j mvl u
j vl o
b ssx.vvl t
h mvl u
h vl o
e rz.vvl t
j mvl u
j vl o
c zx.vvl t
h mvl u
h vl o

0 ve.vl.vcvtwszxrz.vvl t
j mvl u
j vl o
7 divsl.vsvl l
g mvl 1e
g vl m
e vsl 19
g mvl 1s
g vl y
f vl o
g mvl 1f
g vl p
b wsx.vsvl 1g
i mvl 1h
i vl 1i
g vsl 1t

0 ve.vl.vdivswsx.vvsmvl 1u
i vl 1v
h vl o
i mvl 1f
i vl p
c zx.vsvl 1g
i mvl 1h
i vl 1i
g vsl 1t
i mvl 1u
i vl 1v
h vl o
i mvl 1f
i vl p
a ul.vsvl l
g mvl 1e

0 ve.vl.vdivul.vsvvl m
e vsl 19
g mvl 1s
g vl y
f vl o
g mvl 1f
g vl p
b w.vsvl 1g
g mvl 1h
g vl 1i
e vsl 1t
g mvl 1u
g vl 1v
f vl o
g mvl 1f
g vl p

0 ve.vl.veqv.vsvl l
e mvl 1e
e vl m
c vvl o
e mvl 1f
e vl p
8 x.vvmvl u
7 faddd.vsvl 1l
g mvl 1w
g vl 1x
e vvl o
g mvl 1f
g vl p
b s.vsvl 1p
g mvl 1y
g vl 1z

0 ve.vl.vfadds.vvvl o
g mvl 1f
g vl p
8 cmpd.vsvl 1l
g mvl 1w
g vl 1x
e vvl o
g mvl 1f
g vl p
b s.vsvl 1p
g mvl 1y
g vl 1z
e vvl o
g mvl 1f
g vl p
8 divd.vsvl 1l

0 ve.vl.vfdivd.vsvmvl 1w
g vl 1x
e vvl o
g mvl 1f
g vl p
b s.vsvl 1p
g mvl 1y
g vl 1z
e vvl o
g mvl 1f
g vl p
8 madd.vsvvl 1x
h mvl 20
h vl 21
e vsvl 22
h mvl 23

0 ve.vl.vfmadd.vvsvvl 24
f vvl p
h mvl 25
h vl 11
b s.vsvvl 1z
h mvl 26
h vl 27
e vsvl 28
h mvl 29
h vl 2a
f vvl p
h mvl 25
h vl 11
a xd.vsvl 1l
g mvl 1w
g vl 1x

0 ve.vl.vfmaxd.vvvl o
g mvl 1f
g vl p
b s.vsvl 1p
g mvl 1y
g vl 1z
e vvl o
g mvl 1f
g vl p
9 ind.vsvl 1l
g mvl 1w
g vl 1x
e vvl o
g mvl 1f
g vl p
b s.vsvl 1p

0 ve.vl.vfmins.vsvmvl 1y
g vl 1z
e vvl o
g mvl 1f
g vl p
9 kdeq.mvl 15
g ml 16
d nan.mvl 15
j ml 16
b ge.mvl 15
g ml 16
d nan.mvl 15
j ml 16
c t.mvl 15
g ml 16
d nan.mvl 15

0 ve.vl.vfmkdgtnan.mvml 16
b le.mvl 15
g ml 16
d nan.mvl 15
j ml 16
c t.mvl 15
g ml 16
d nan.mvl 15
j ml 16
b nan.mvl 15
h ml 16
c e.mvl 15
g ml 16
d nan.mvl 15
j ml 16
c um.mvl 15

0 ve.vl.vfmkdnum.mvml 16
a laf.ml 2b
c t.ml
b eq.mvl 15
g ml 16
d nan.mvl 15
j ml 16
b ge.mvl 15
g ml 16
d nan.mvl 15
j ml 16
c t.mvl 15
g ml 16
d nan.mvl 15
j ml 16
b le.mvl 15

0 ve.vl.vfmklle.mvml 16
d nan.mvl 15
j ml 16
c t.mvl 15
g ml 16
d nan.mvl 15
j ml 16
b nan.mvl 15
h ml 16
c e.mvl 15
g ml 16
d nan.mvl 15
j ml 16
c um.mvl 15
h ml 16
a seq.mvl 15

0 ve.vl.vfmkseq.mvml 16
d nan.mvl 15
j ml 16
b ge.mvl 15
g ml 16
d nan.mvl 15
j ml 16
c t.mvl 15
g ml 16
d nan.mvl 15
j ml 16
b le.mvl 15
g ml 16
d nan.mvl 15
j ml 16
c t.mvl 15

0 ve.vl.vfmkslt.mvml 16
d nan.mvl 15
j ml 16
b nan.mvl 15
h ml 16
c e.mvl 15
g ml 16
d nan.mvl 15
j ml 16
c um.mvl 15
h ml 16
a weq.mvl 15
g ml 16
d nan.mvl 15
j ml 16
b ge.mvl 15

0 ve.vl.vfmkwge.mvml 16
d nan.mvl 15
j ml 16
c t.mvl 15
g ml 16
d nan.mvl 15
j ml 16
b le.mvl 15
g ml 16
d nan.mvl 15
j ml 16
c t.mvl 15
g ml 16
d nan.mvl 15
j ml 16
b nan.mvl 15

0 ve.vl.vfmkwnan.mvml 16
c e.mvl 15
g ml 16
d nan.mvl 15
j ml 16
c um.mvl 15
h ml 16
9 sbd.vsvvl 1x
h mvl 20
h vl 21
e vsvl 22
h mvl 23
h vl 24
f vvl p
h mvl 25
h vl 11

0 ve.vl.vfmsbs.vsvvl 1z
h mvl 26
h vl 27
e vsvl 28
h mvl 29
h vl 2a
f vvl p
h mvl 25
h vl 11
9 uld.vsvl 1l
g mvl 1w
g vl 1x
e vvl o
g mvl 1f
g vl p
b s.vsvl 1p

0 ve.vl.vfmuls.vsvmvl 1y
g vl 1z
e vvl o
g mvl 1f
g vl p
8 nmadd.vsvvl 1x
i mvl 20
i vl 21
f vsvl 22
i mvl 23
i vl 24
g vvl p
i mvl 25
i vl 11
c s.vsvvl 1z
i mvl 26

0 ve.vl.vfnmads.vsvvvl 27
f vsvl 28
i mvl 29
i vl 2a
g vvl p
i mvl 25
i vl 11
a sbd.vsvvl 1x
i mvl 20
i vl 21
f vsvl 22
i mvl 23
i vl 24
g vvl p
i mvl 25
i vl 11

0 ve.vl.vfnmsbs.vsvvl 1z
i mvl 26
i vl 27
f vsvl 28
i mvl 29
i vl 2a
g vvl p
i mvl 25
i vl 11
8 rmaxdfst.vvl t
j vl o
d lst.vvl t
j vl o
c sfst.vvl t
j vl o
d lst.vvl t

0 ve.vl.vfrmaxslst.vvvl o
a indfst.vvl t
j vl o
d lst.vvl t
j vl o
c sfst.vvl t
j vl o
d lst.vvl t
j vl o
8 sqrtd.vvl t
g vl o
c s.vvl t
g vl o
9 ubd.vsvl 1l
g mvl 1w
g vl 1x

0 ve.vl.vfsubd.vvvl o
g mvl 1f
g vl p
b s.vsvl 1p
g mvl 1y
g vl 1z
e vvl o
g mvl 1f
g vl p
a md.vvl t
f ml 2c
b s.vvl t
f ml 2c
7 gt.vvssl 2d
e ml 2e
f vl 2f

0 ve.vl.vgt.vvssvl 2g
9 lsx.vvssl 2d
h ml 2e
i vl 2f
h vl 2g
c nc.vvssl 2d
j ml 2e
k vl 2f
j vl 2g
a zx.vvssl 2d
h ml 2e
i vl 2f
h vl 2g
c nc.vvssl 2d
j ml 2e
k vl 2f

0 ve.vl.vgtlzxnc.vvssvl 2g
9 nc.vvssl 2d
g ml 2e
h vl 2f
g vl 2g
9 u.vvssl 2d
f ml 2e
g vl 2f
f vl 2g
a nc.vvssl 2d
h ml 2e
i vl 2f
h vl 2g
7 ld.vssl 2h
d vl 2i
9 2d.vssl 2h

0 ve.vl.vld2d.vssvl 2i
b nc.vssl 2h
h vl 2i
9 l2dsx.vssl 2h
i vl 2i
e nc.vssl 2h
k vl 2i
c zx.vssl 2h
i vl 2i
e nc.vssl 2h
k vl 2i
a sx.vssl 2h
g vl 2i
c nc.vssl 2h
i vl 2i
a zx.vssl 2h

0 ve.vl.vldlzx.vssvl 2i
c nc.vssl 2h
i vl 2i
9 nc.vssl 2h
f vl 2i
9 u.vssl 2h
e vl 2i
a 2d.vssl 2h
g vl 2i
c nc.vssl 2h
i vl 2i
a nc.vssl 2h
g vl 2i
9 z.vvl -,t
d mvl -,u
d vl -,o

0 ve.vl.vmaxsl.vsvl l
g mvl 1e
g vl m
e vvl o
g mvl 1f
g vl p
b wsx.vsvl 1g
i mvl 1h
i vl 1i
g vvl o
i mvl 1f
i vl p
c zx.vsvl 1g
i mvl 1h
i vl 1i
g vvl o

0 ve.vl.vmaxswzx.vvvmvl 1f
i vl p
8 insl.vsvl l
g mvl 1e
g vl m
e vvl o
g mvl 1f
g vl p
b wsx.vsvl 1g
i mvl 1h
i vl 1i
g vvl o
i mvl 1f
i vl p
c zx.vsvl 1g
i mvl 1h

0 ve.vl.vminswzx.vsvvl 1i
g vvl o
i mvl 1f
i vl p
8 rg.vsvml 2j
f vl 1e
c vvml 2k
f vl 1f
a w.vsvMl 2l
g vl 2m
d vvMl 2n
g vl n
8 ulsl.vsvl l
g mvl 1e
g vl m
e vvl o

0 ve.vl.vmulsl.vvvmvl 1f
g vl p
c w.vsvl 1g
h vl 1i
f vvl o
h vl p
b wsx.vsvl 1g
i mvl 1h
i vl 1i
g vvl o
i mvl 1f
i vl p
c zx.vsvl 1g
i mvl 1h
i vl 1i
g vvl o

0 ve.vl.vmulswzx.vvvmvl 1f
i vl p
a ul.vsvl l
g mvl 1e
g vl m
e vvl o
g mvl 1f
g vl p
b w.vsvl 1g
g mvl 1h
g vl 1i
e vvl o
g mvl 1f
g vl p
8 v.vsvl 1g
d mvl 1h

0 ve.vl.vmv.vsvvl 1i
7 or.vsvl l
d mvl 1e
d vl m
b vvl o
d mvl 1f
d vl p
7 pcnt.vvl -,t
e mvl -,u
e vl -,o
7 rand.vvl t
e ml 2c
8 cpd.vvl t
e vl o
a s.vvl t
e vl o

0 ve.vl.vrmaxslfst.vvl t
j vl o
d lst.vvl t
j vl o
c wfstsx.vvl t
l vl o
g zx.vvl t
l vl o
d lstsx.vvl t
l vl o
g zx.vvl t
l vl o
9 inslfst.vvl t
j vl o
d lst.vvl t
j vl o

0 ve.vl.vrminswfstsx.vvl t
l vl o
g zx.vvl t
l vl o
d lstsx.vvl t
l vl o
g zx.vvl t
l vl o
8 or.vvl t
d ml 2c
8 sqrtd.vvl t
g vl o
d nex.vvl t
j vl o
c s.vvl t
g vl o

0 ve.vl.vrsqrtsnex.vvl t
j vl o
8 xor.vvl t
e ml 2c
7 sc.vvssl 2o
e ml 2p
9 l.vvssl 2o
f ml 2p
a nc.vvssl 2o
h ml 2p
c ot.vvssl 2o
j ml 2p
a ot.vvssl 2o
h ml 2p
9 nc.vvssl 2o
g ml 2p

0 ve.vl.vscncot.vvssl 2o
i ml 2p
9 ot.vvssl 2o
g ml 2p
9 u.vvssl 2o
f ml 2p
a nc.vvssl 2o
h ml 2p
c ot.vvssl 2o
j ml 2p
a ot.vvssl 2o
h ml 2p
8 eq.vl 17
c vl t
8 fa.vvssl 2q
f mvl 2r

0 ve.vl.vsfa.vvssvl 2s
8 hf.vvvsl 2t
f vl 2u
8 lal.vvsl 19
f mvl 1s
f vl y
e vl o
f mvl 1f
f vl p
a wsx.vvsl 1t
h mvl 1u
h vl 1v
g vl o
h mvl 1f
h vl p
b zx.vvsl 1t

0 ve.vl.vslawzx.vvsmvl 1u
h vl 1v
g vl o
h mvl 1f
h vl p
9 l.vvsl 19
e mvl 1s
e vl y
d vl o
e mvl 1f
e vl p
8 ral.vvsl 19
f mvl 1s
f vl y
e vl o
f mvl 1f

0 ve.vl.vsral.vvvvl p
a wsx.vvsl 1t
h mvl 1u
h vl 1v
g vl o
h mvl 1f
h vl p
b zx.vvsl 1t
h mvl 1u
h vl 1v
g vl o
h mvl 1f
h vl p
9 l.vvsl 19
e mvl 1s
e vl y

0 ve.vl.vsrl.vvvl o
e mvl 1f
e vl p
8 t.vssl 2v
d ml 2w
9 2d.vssl 2v
f ml 2w
b nc.vssl 2v
h ml 2w
d ot.vssl 2v
j ml 2w
b ot.vssl 2v
h ml 2w
9 l.vssl 2v
e ml 2w
a 2d.vssl 2v

0 ve.vl.vstl2d.vssml 2w
c nc.vssl 2v
i ml 2w
e ot.vssl 2v
k ml 2w
c ot.vssl 2v
i ml 2w
a nc.vssl 2v
g ml 2w
c ot.vssl 2v
i ml 2w
a ot.vssl 2v
g ml 2w
9 nc.vssl 2v
f ml 2w
b ot.vssl 2v

0 ve.vl.vstncot.vssml 2w
9 ot.vssl 2v
f ml 2w
9 u.vssl 2v
e ml 2w
a 2d.vssl 2v
g ml 2w
c nc.vssl 2v
i ml 2w
e ot.vssl 2v
k ml 2w
c ot.vssl 2v
i ml 2w
a nc.vssl 2v
g ml 2w
c ot.vssl 2v

0 ve.vl.vstuncot.vssml 2w
a ot.vssl 2v
g ml 2w
8 ubsl.vsvl l
g mvl 1e
g vl m
e vvl o
g mvl 1f
g vl p
b wsx.vsvl 1g
i mvl 1h
i vl 1i
g vvl o
i mvl 1f
i vl p
c zx.vsvl 1g

0 ve.vl.vsubswzx.vsvmvl 1h
i vl 1i
g vvl o
i mvl 1f
i vl p
a ul.vsvl l
g mvl 1e
g vl m
e vvl o
g mvl 1f
g vl p
b w.vsvl 1g
g mvl 1h
g vl 1i
e vvl o
g mvl 1f

0 ve.vl.vsubuw.vvvvl p
9 ml.vvl t
e ml 2c
a wsx.vvl t
g ml 2c
b zx.vvl t
g ml 2c
7 xor.vsvl l
e mvl 1e
e vl m
c vvl o
e mvl 1f
e vl p
6 xorm.MMM 0
b mmm 1` as string;
