// Made by `npm run intrinsics` from LLVM's definitions of its intrinsics (Apache-2.0 WITH LLVM-exception). Do not edit.
export default `i32;i32! i32!;readnone
i32;i32! i32 i32!;readnone
i32 i32;i32! i32!;readnone
i32 i32;i32! i32 i32 i32!;readnone
i32;i32! i32 i32 i32!;readnone
i32 i32;i32! i32 i32!;readnone
i32 i32;i32! i32 i32 i32 i32!;readnone
i32;i32! i32 i32 i32 i32!;readnone
i32 i32;i32! i32 i32 i32 i32 i32!;readnone
anyfloat;i32! i32!;readnone
anyfloat;i32! same:0 i32!;readnone
vector:16>i8;i32! i32!;readnone
anyvector;i32! same:0 i32! anyvector;readnone
vector:16>i8;i32! vector:16>i8 i32!;readnone
anyfloat;i32! same:0 same:0 i32!;readnone
anyvector;i32! same:0 vector:16>i8 i32! anyvector;readnone
vector:16>i8;i32! vector:16>i8 vector:16>i8 i32!;readnone
anyfloat;i32! same:0 same:0 same:0 i32!;readnone
anyvector;i32! same:0 vector:16>i8 vector:16>i8 i32! anyvector;readnone
vector:16>i8;i32! vector:16>i8 vector:16>i8 vector:16>i8 i32!;readnone
;i32! i32! i32! i32! i32! i32!;
;;
i32;i32;readnone
i32;i64;readnone
i32;ptr:0>i8;readnone
i32;i32 i32;readnone
;i32;
i32;;
i32;;readonly
i32;anyptr;
i32 i32;ptr:0>i8;
;i32! i32! ptr:0>i8;
;i32! i32! i32 i32! i32! i32!;
;i32! i32! i32 i32 i32!;
i32;i32! i32! i32! i32! i32!;
i32 i32;i32! i32! i32!;
anyvector;same:0 same:0 i32 anyvector same:0;readnone
anyvector;same:0 anyvector same:0;readnone
anyvector;same:0 same:0 anyvector same:0;readnone
i64;anyvector i32;readnone
i64;anyvector i32 anyvector;readnone
i32;anyvector i32;readnone
i32;anyvector i32 anyvector;readnone
i32 i32;i32 i32 i32;readnone
anyvector;anyvector same:1;readnone
anyvector;same:0 same:0 same:0;readnone
anyvector;same:0 same:0 same:0 anyvector;readnone
i32;i32 anyvector;readnone
i32;i32 anyvector anyvector;readnone
anyfloat;same:0 anyvector;readnone
anyfloat;same:0 anyvector anyvector;readnone
i32;i32 anyvector i32;readnone
i32;i32 anyvector i32 anyvector;readnone
anyvector;anyvector same:1 i32 i32 anyvector same:0;readnone
anyvector;anyvector same:1 i32 anyvector same:0;readnone
anyvector;i32;readnone
i32;anyvector;readnone
anyvector;same:0 i32 anyvector same:0;readnone
anyvector;same:0 i32 i32 anyvector same:0;readnone
i32 i32;i32 i32 i32 i32;readnone
i32;i32 i32 anyvector same:0;readnone
i32;i32 i32 anyvector same:0 anyvector;readnone
anyvector;same:0 same:0 i32;readnone
anyvector i32;same:0 same:0 i32;readnone
anyvector i32;same:0 same:0 same:0 i32 anyvector;readnone
anyvector;same:0 same:0;readnone
anyvector;same:0 i32;readnone
anyvector;same:0 same:0 i32 anyvector;readnone
anyvector;i32 i32 same:0 same:0;readnone
anyvector;i32 i32 same:0 same:0 same:0 anyvector;readnone
anyvector;same:0;readnone
anyvector;i32 same:0 same:0 same:0;readnone
anyvector;i32 same:0 same:0 same:0 anyvector;readnone
anyvector;i32 same:0 same:0;readnone
vector:8>i1;i32;readnone
vector:4>i1;i32;readnone
vector:2>i1;i32;readnone
vector:16>i1;i32;readnone
anyvector;i32 anyvector i32;readnone
anyvector;i32 same:0 anyvector i32 anyvector;readnone
anyvector;anyvector i32;readnone
anyvector;anyvector i32 anyvector same:0;readnone
vector:8>half;vector:8>half vector:4>float i32;readnone
vector:8>half;vector:8>half vector:4>float i32 vector:4>i1;readnone
vector:4>float;vector:8>half i32;readnone
vector:4>float;vector:4>float vector:8>half i32 vector:4>i1;readnone
anyvector;i32 anyvector;readnone
anyvector;i32 same:0 anyvector anyvector;readnone
anyvector i32;i32 i32;readnone
anyvector i32;same:0 i32 i32 anyvector;readnone
anyvector i32;i32 i32 i32;readnone
anyvector i32;same:0 i32 i32 i32 anyvector;readnone
anyvector same:0;anyptr;readonly
anyvector same:0 same:0 same:0;anyptr;readonly
anyvector;anyvector i32;readonly
anyvector;anyvector i32 anyvector;readonly
anyvector anyvector;same:1 i32;readonly
anyvector anyvector;same:1 i32 anyvector;readonly
anyvector;anyptr anyvector i32 i32 i32;readonly
anyvector;anyptr anyvector i32 i32 i32 anyvector;readonly
anyvector;same:0 same:0 anyvector;readnone
i32;i32 i32 i32 i32 anyvector same:0;readnone
i32;i32 i32 i32 i32 anyvector same:0 anyvector;readnone
i32 i32;i32 i32 i32 i32 i32 anyvector same:0;readnone
i32 i32;i32 i32 i32 i32 i32 anyvector same:0 anyvector;readnone
anyvector;anyvector i32 i32 anyvector same:0;readnone
anyvector;same:0 anyvector i32 anyvector;readnone
anyvector;anyvector same:1 i32 i32;readnone
anyvector;anyvector same:1 i32;readnone
anyvector;same:0 same:0 same:0 i32 i32 i32;readnone
anyvector;same:0 same:0 same:0 i32 i32 i32 anyvector;readnone
anyvector;same:0 anyvector i32 i32 i32;readnone
anyvector;same:0 anyvector i32 i32 i32 anyvector;readnone
anyvector;same:0 i32 i32;readnone
anyvector;anyvector;readnone
anyvector;same:0 i32 i32 i32 i32;readnone
anyvector;same:0 i32 i32 i32 i32 anyvector;readnone
anyvector;same:0 anyvector i32 i32 i32 anyvector same:0;readnone
i32 anyvector;same:0 i32 i32;readnone
i32 anyvector;same:0 i32 i32 anyvector;readnone
anyvector;anyvector i32 i32 i32;readnone
anyvector;anyvector i32 i32 i32 anyvector same:0;readnone
anyvector;same:0 anyvector i32 i32 i32 i32 i32 i32;readnone
anyvector;same:0 anyvector i32 i32 i32 i32 i32 i32 anyvector;readnone
;anyptr anyvector same:1 i32;
;anyptr anyvector same:1 same:1 same:1 i32;
;anyvector i32 anyvector;
;anyvector i32 anyvector anyvector;
anyvector;same:0 i32 anyvector;
anyvector;same:0 i32 anyvector anyvector;
;anyptr anyvector anyvector i32 i32;
;anyptr anyvector anyvector i32 i32 anyvector;
vector:16>i8;vector:16>i8 vector:16>i8;readnone
vector:16>i8;vector:16>i8;readnone
anyvector;same:0 anyvector same:1;readnone
vector:4>float;vector:4>float vector:8>bfloat vector:8>bfloat;readnone
vector:4>i32;vector:4>i32 i32 vector:4>i32;readnone
vector:4>i32;vector:4>i32 vector:4>i32 vector:4>i32;readnone
vector:4>i32;vector:4>i32 vector:4>i32;readnone
bfloat;float;readnone
anyvector;vector:4>float;readnone
anyint;anyfloat i32;readnone
vector:4>i16;vector:4>float;readnone
anyfloat;anyint i32;readnone
vector:4>float;vector:4>i16;readnone
anyvector;anyptr i32;readonly
anyvector same:0 same:0;anyptr;readonly
anyvector same:0;anyptr i32;readonly
anyvector same:0;anyptr same:0 same:0 i32 i32;readonly
anyvector same:0 same:0;anyptr i32;readonly
anyvector same:0 same:0;anyptr same:0 same:0 same:0 i32 i32;readonly
anyvector same:0 same:0 same:0;anyptr i32;readonly
anyvector same:0 same:0 same:0;anyptr same:0 same:0 same:0 same:0 i32 i32;readonly
anyvector;narrower:0 narrower:0;readnone
anyvector;same:0 anyvector;readnone
anyvector;wider:0;readnone
anyvector;wider:0 wider:0;readnone
anyfloat;same:0;readnone
;anyptr anyvector i32;
;anyptr* anyvector same:1;
;anyptr* anyvector same:1 same:1;
;anyptr* anyvector same:1 same:1 same:1;
;anyptr anyvector same:1 i32 i32;
;anyptr anyvector same:1 same:1 i32;
;anyptr anyvector same:1 same:1 i32 i32;
;anyptr anyvector same:1 same:1 same:1 i32 i32;
vector:8>i8;vector:8>i8 vector:8>i8;readnone
vector:8>i8;vector:8>i8 vector:8>i8 vector:8>i8;readnone
vector:8>i8;vector:8>i8 vector:8>i8 vector:8>i8 vector:8>i8;readnone
vector:8>i8;vector:8>i8 vector:8>i8 vector:8>i8 vector:8>i8 vector:8>i8;readnone
vector:8>i8;vector:8>i8 vector:8>i8 vector:8>i8 vector:8>i8 vector:8>i8 vector:8>i8;readnone
i32;i32 i32;
i32;i32 i32;readonly
i32;i32 i32 i32;readnone
i64;i32 i32 i64;readnone
i32;i32! i32;
i32;i32 anyptr;
i32;i32 i32 ptr:0>i8;
float;anyfloat;readnone

0 arm.cde.cx1 0
b a 1
b d 2
c a 3
a 2 1
b a 4
b d 5
c a 6
a 3 4
b a 7
b d 3
c a 8
8 vcx1 9
c a a
c q b
d .predicated c

0 arm.cde.vcx1qa d
e .predicated c
b 2 a
c a e
c q d
d .predicated f
d a g
e .predicated f
b 3 e
c a h
c q g
d .predicated i
d a j
e .predicated i
6 p k
7 2

0 arm.clrex l
6 s m
7 64 n
5 mse.tt o
b a
c t
b t
5 rc32b p
9 cb
a h
a w
9 h
9 w
4 dbg q
5 mb
5 sb

0 arm.get.fpscr r,r,r,r,r,r,r,s
5 nu.eabi.mcount l
4 hint q
4 isb
4 ldaex t
9 d u
6 c v
7 2
8 l
7 l
6 rex t
9 d u
4 mcr w
7 2
7 r x
8 2

0 arm.mrc y
7 2
6 rc z
8 2
5 ve.abd.predicated 10
a s.predicated 11
9 dd.predicated 12
b lv 13
d .predicated 14
b v 15
c .predicated 16
9 nd.predicated 12
9 srl 17
8 bic.predicated 12
8 cls.predicated 11
a z.predicated

0 arm.mve.cmp.eq -,-,-,-,-,-,-,-,18
c ge
d t
c le
d t
c ne
8 eor.predicated 12
8 fma -,-,-,-,-,-,-,-,19
b .predicated 1a
8 hadd.predicated 10
9 sub.predicated
8 lsll 17
8 max.predicated 10
b av 1b
d .predicated 1c
b nmav 1d

0 arm.mve.maxnmav.predicated 1e
d v 1d
e .predicated 1e
b v 1f
c .predicated 1g
9 in.predicated 10
b av 1b
d .predicated 1c
b nmav 1d
f .predicated 1e
d v 1d
e .predicated 1e
b v 1f
c .predicated 1g
9 ul.predicated 12
b h.predicated 10

0 arm.mve.mull.int.predicated 1h
d poly.predicated 1i
9 vn.predicated 11
8 neg.predicated
8 orn.predicated 12
a r.predicated
8 pred.i2v 1j
d v2i 1k
8 qabs.predicated 11
a dd.predicated 10
9 dmulh.predicated 12
9 neg.predicated 11
9 rdmulh.predicated 12
9 sub.predicated 10
8 rhadd.predicated
9 mulh.predicated

0 arm.mve.shl.imm.predicated 1l
a r.imm.predicated 1m
9 qrshr p
e l 1n
a shl p
d l 17
9 rshr p
d l 17
9 ub.predicated 12
8 uqrshl p
e l 1n
a shl p
d l 17
9 rshr p
d l 17
8 vabav 1o

0 arm.mve.vabav.predicated 1p
b d 1q
a dc 1r
c .predicated 1s
b d -,-,-,-,-,-,-,-,1t
9 brsr 1u
d .predicated 1v
9 caddq 1w
e .predicated 1x
a ls 1y
a mlaq 1z
e .predicated 20
b ulq 21
e .predicated 20
a tp16 22
c 32 23

0 arm.mve.vctp64 24
c 8 25
a vt.fix 26
g .predicated 27
e p.int -,-,-,-,-,-,-,-,28
j .predicated 29
d int.fp -,-,-,-,-,-,-,-,28
d narrow 2a
j .predicated 2b
d widen 2c
i .predicated 2d
c a 2e
d .predicated 2f
c m 2e
d .predicated 2f
c n 2e

0 arm.mve.vcvtn.predicated 2f
c p 2e
d .predicated 2f
9 ddup 2g
d .predicated 2h
a wdup 2i
e .predicated 2j
9 hadd 1q
a sub
9 idup 2g
d .predicated 2h
a wdup 2i
e .predicated 2j
9 ld2q 2k
b 4q 2l
b r.gather.base 2m

0 arm.mve.vldr.gather.base.predicated 2n
p wb 2o
r .predicated 2p
k offset 2q
q .predicated 2r
9 maxa.predicated 2s
c nm -,-,-,-,-,-,-,-,1t
e a.predicated 2s
a ina.predicated
c nm -,-,-,-,-,-,-,-,1t
e a.predicated 2s
a la.n.predicated 1v
c s.n.predicated
b dava 2t
f .predicated 2u
b ldava 2v

0 arm.mve.vmlldava.predicated 2w
a ovl.predicated 2x
c n.predicated 2y
a ul -,-,-,-,-,-,-,-,1t
c h 1q
c l 2z
d .poly 30
9 qdmlad 31
f .predicated 32
e h 1q
f .predicated 1v
e sh 1q
g .predicated 1v
c ulh 1t
e l 30
f .predicated 1i

0 arm.mve.vqmovn 33
e .predicated 34
a rdmlah 1q
g .predicated 1v
f sh 1q
h .predicated 1v
d ulh 1t
a shl.imm 35
h .predicated 1m
d u.imm 1u
i .predicated 1l
9 reinterpretq 36
b v.predicated 1l
a hadd 1q
a inta -,-,-,-,-,-,-,-,1y
e .predicated 11

0 arm.mve.vrintm -,-,-,-,-,-,-,-,1y
e .predicated 11
d n 1y,1y,1y,1y,1y,1y,1y,-,1y
e .predicated 11
d p -,-,-,-,-,-,-,-,1y
e .predicated 11
d x -,-,-,-,-,-,-,-,1y
e .predicated 11
d z -,-,-,-,-,-,-,-,1y
e .predicated 11
a mlldavha 2v
i .predicated 2w
b ulh 1q
a shr.imm 35
h .predicated 1m
9 sbc 1r

0 arm.mve.vsbc.predicated 1s
a hl.scalar 37
j .predicated 38
d vector 33
j .predicated 39
c c 3a
d .predicated 3b
c l.imm 3c
h .predicated 3d
b rn 3e
d .predicated 3f
a li 1q
c .predicated 1v
a ri 1q
c .predicated 1v
a t2q 3g

0 arm.mve.vst4q 3h
b r.scatter.base 3i
p .predicated 3j
q wb 3k
s .predicated 3l
l offset 3m
r .predicated 3n
a ub -,-,-,-,-,-,-,-,1t
4 neon.aesd 3o
c e
c imc 3p
c mc
9 bfdot 3q
b mlalb 3r
f t
c mla

0 arm.neon.sdot 3q
a ha1c 3s
d h m
d m 3s
d p
d su0 3t
f 1 3u
c 256h 3t
g 2
f su0 3u
h 1 3t
a mmla 3q
9 udot
a mmla
a sdot
b mmla

0 arm.neon.vabds 1t
d u
c s 1y
b cge 18
d t
a bsl 19
a cadd.rot270 1t
i 90
b ls 1y
b vtas 36
e u
d bfp2bf 3v
d fp2bf 3w
g fxs 3x
i u
g hf 3y

0 arm.neon.vcvtfxs2fp 3z
f u2fp
d hf2fp 40
d ms 36
e u
d ns
e u
d ps
e u
a hadds 1t
e u
b subs
e u
a ld1 41
d x2 2k
e 3 42

0 arm.neon.vld1x4 2l
c 2 43
d dup
d lane 44
c 3 45
d dup
d lane 46
c 4 47
d dup
d lane 48
a maxnm 1t
d s
d u
b innm
d s
d u

0 arm.neon.vmullp 49
e s
e u
d p 1t
a padals 4a
f u
d d 1t
e ls 36
f u
b maxs 1t
e u
c ins
e u
a qabs 1y
b dmulh 1t
f l 49

0 arm.neon.vqmovns 4b
g u
f u
b neg 1y
b rdmlah 19
f sh
e ulh 1t
c shiftns 4c
j u
i u
h s 1t
h u
b shiftns 4c
i u
h u
g s 1t

0 arm.neon.vqshiftsu 1t
g u
a raddhn 4c
b ecpe 1y
e s 1t
b hadds
f u
b inta 1y,1y,1y,1y,1y,1y,1y,-
e m
e n 4d,4d,4d,4d,4d,4d,4d,-
e p 1y,1y,1y,1y,1y,1y,1y,-
e x
e z
b shiftn 4c
g s 1t
g u

0 arm.neon.vrsqrte 1y
f s 1t
c ubhn 4c
a shiftins 19
f s 1t
f u
b t1 4e
d x2 4f
e 3 4g
e 4 4h
c 2 3g
d lane 4i
c 3 4j
d lane 4k
c 4 3h
d lane 4l

0 arm.neon.vtbl1 4m
d 2 4n
d 3 4o
d 4 4p
c x1 4n
d 2 4o
d 3 4p
d 4 4q
4 qadd p
8 16
8 8
6 sx
5 sax
6 ub
8 16
8 8

0 arm.sadd16 4r
8 8
6 sx
5 el 4s
6 t.fpscr q
5 hadd16 p
9 8
7 sx
6 sax
7 ub16
9 8
5 mlabb 4t
9 t
8 d
9 x
8 ld 4u

0 arm.smlaldx 4u
8 tb 4t
9 t
8 wb
9 t
7 sd
9 x
8 ld 4u
a x
6 uad p
9 x
7 lbb
9 t
8 tb
9 t
8 wb

0 arm.smulwt p
7 sd
9 x
5 pace 4v
5 sat p
8 16
7 x 4r
6 ub16
8 8
5 tc v
7 2
8 l
7 l
6 lex 4w
9 d 4x
6 rex 4w

0 arm.strexd 4x
5 xtab16 p
7 b16 m
4 uadd16 4r
8 8
6 sx
5 hadd16 p
9 8
7 sx
6 sax
7 ub16
9 8
5 ndefined q
5 qadd16 p
9 8
7 sx

0 arm.uqsax p
7 ub16
9 8
5 sad8
8 a8 4t
7 t p
8 16
7 x 4r
6 ub16
8 8
5 xtab16 p
7 b16 m
4 vcvtr 4y
9 u` as string;
