// Made by `npm run intrinsics` from LLVM's Intrinsics.td (Apache-2.0 WITH LLVM-exception). Do not edit.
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
anyvector same:0;anyptr;
anyvector same:0 same:0 same:0;anyptr;
anyvector;anyvector i32;
anyvector;anyvector i32 anyvector;
anyvector anyvector;same:1 i32;
anyvector anyvector;same:1 i32 anyvector;
anyvector;anyptr anyvector i32 i32 i32;
anyvector;anyptr anyvector i32 i32 i32 anyvector;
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
anyvector;anyptr i32;
anyvector same:0 same:0;anyptr;
anyvector same:0;anyptr i32;
anyvector same:0;anyptr same:0 same:0 i32 i32;
anyvector same:0 same:0;anyptr i32;
anyvector same:0 same:0;anyptr same:0 same:0 same:0 i32 i32;
anyvector same:0 same:0 same:0;anyptr i32;
anyvector same:0 same:0 same:0;anyptr same:0 same:0 same:0 same:0 i32 i32;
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

0 arm.get.fpscr r
5 nu.eabi.mcount l
4 hint q
4 isb
4 ldaex s
9 d t
6 c u
7 2
8 l
7 l
6 rex s
9 d t
4 mcr v
7 2
7 r w
8 2

0 arm.mrc x
7 2
6 rc y
8 2
5 ve.abd.predicated z
a s.predicated 10
9 dd.predicated 11
b lv 12
d .predicated 13
b v 14
c .predicated 15
9 nd.predicated 11
9 srl 16
8 bic.predicated 11
8 cls.predicated 10
a z.predicated

0 arm.mve.cmp.eq -,-,-,-,17
c ge
d t
c le
d t
c ne
8 eor.predicated 11
8 fma -,-,-,-,18
b .predicated 19
8 hadd.predicated z
9 sub.predicated
8 lsll 16
8 max.predicated z
b av 1a
d .predicated 1b
b nmav 1c

0 arm.mve.maxnmav.predicated 1d
d v 1c
e .predicated 1d
b v 1e
c .predicated 1f
9 in.predicated z
b av 1a
d .predicated 1b
b nmav 1c
f .predicated 1d
d v 1c
e .predicated 1d
b v 1e
c .predicated 1f
9 ul.predicated 11
b h.predicated z

0 arm.mve.mull.int.predicated 1g
d poly.predicated 1h
9 vn.predicated 10
8 neg.predicated
8 orn.predicated 11
a r.predicated
8 pred.i2v 1i
d v2i 1j
8 qabs.predicated 10
a dd.predicated z
9 dmulh.predicated 11
9 neg.predicated 10
9 rdmulh.predicated 11
9 sub.predicated z
8 rhadd.predicated
9 mulh.predicated

0 arm.mve.shl.imm.predicated 1k
a r.imm.predicated 1l
9 qrshr p
e l 1m
a shl p
d l 16
9 rshr p
d l 16
9 ub.predicated 11
8 uqrshl p
e l 1m
a shl p
d l 16
9 rshr p
d l 16
8 vabav 1n

0 arm.mve.vabav.predicated 1o
b d 1p
a dc 1q
c .predicated 1r
b d -,-,-,-,1s
9 brsr 1t
d .predicated 1u
9 caddq 1v
e .predicated 1w
a ls 1x
a mlaq 1y
e .predicated 1z
b ulq 20
e .predicated 1z
a tp16 21
c 32 22

0 arm.mve.vctp64 23
c 8 24
a vt.fix 25
g .predicated 26
e p.int -,-,-,-,27
j .predicated 28
d int.fp -,-,-,-,27
d narrow 29
j .predicated 2a
d widen 2b
i .predicated 2c
c a 2d
d .predicated 2e
c m 2d
d .predicated 2e
c n 2d

0 arm.mve.vcvtn.predicated 2e
c p 2d
d .predicated 2e
9 ddup 2f
d .predicated 2g
a wdup 2h
e .predicated 2i
9 hadd 1p
a sub
9 idup 2f
d .predicated 2g
a wdup 2h
e .predicated 2i
9 ld2q 2j
b 4q 2k
b r.gather.base 2l

0 arm.mve.vldr.gather.base.predicated 2m
p wb 2n
r .predicated 2o
k offset 2p
q .predicated 2q
9 maxa.predicated 2r
c nm -,-,-,-,1s
e a.predicated 2r
a ina.predicated
c nm -,-,-,-,1s
e a.predicated 2r
a la.n.predicated 1u
c s.n.predicated
b dava 2s
f .predicated 2t
b ldava 2u

0 arm.mve.vmlldava.predicated 2v
a ovl.predicated 2w
c n.predicated 2x
a ul -,-,-,-,1s
c h 1p
c l 2y
d .poly 2z
9 qdmlad 30
f .predicated 31
e h 1p
f .predicated 1u
e sh 1p
g .predicated 1u
c ulh 1s
e l 2z
f .predicated 1h

0 arm.mve.vqmovn 32
e .predicated 33
a rdmlah 1p
g .predicated 1u
f sh 1p
h .predicated 1u
d ulh 1s
a shl.imm 34
h .predicated 1l
d u.imm 1t
i .predicated 1k
9 reinterpretq 35
b v.predicated 1k
a hadd 1p
a inta -,-,-,-,1x
e .predicated 10

0 arm.mve.vrintm -,-,-,-,1x
e .predicated 10
d n 1x
e .predicated 10
d p -,-,-,-,1x
e .predicated 10
d x -,-,-,-,1x
e .predicated 10
d z -,-,-,-,1x
e .predicated 10
a mlldavha 2u
i .predicated 2v
b ulh 1p
a shr.imm 34
h .predicated 1l
9 sbc 1q

0 arm.mve.vsbc.predicated 1r
a hl.scalar 36
j .predicated 37
d vector 32
j .predicated 38
c c 39
d .predicated 3a
c l.imm 3b
h .predicated 3c
b rn 3d
d .predicated 3e
a li 1p
c .predicated 1u
a ri 1p
c .predicated 1u
a t2q 3f

0 arm.mve.vst4q 3g
b r.scatter.base 3h
p .predicated 3i
q wb 3j
s .predicated 3k
l offset 3l
r .predicated 3m
a ub -,-,-,-,1s
4 neon.aesd 3n
c e
c imc 3o
c mc
9 bfdot 3p
b mlalb 3q
f t
c mla

0 arm.neon.sdot 3p
a ha1c 3r
d h m
d m 3r
d p
d su0 3s
f 1 3t
c 256h 3s
g 2
f su0 3t
h 1 3s
a mmla 3p
9 udot
a mmla
a sdot
b mmla

0 arm.neon.vabds 1s
d u
c s 1x
b cge 17
d t
a bsl 18
a cadd.rot270 1s
i 90
b ls 1x
b vtas 35
e u
d bfp2bf 3u
d fp2bf 3v
g fxs 3w
i u
g hf 3x

0 arm.neon.vcvtfxs2fp 3y
f u2fp
d hf2fp 3z
d ms 35
e u
d ns
e u
d ps
e u
a hadds 1s
e u
b subs
e u
a ld1 40
d x2 2j
e 3 41

0 arm.neon.vld1x4 2k
c 2 42
d dup
d lane 43
c 3 44
d dup
d lane 45
c 4 46
d dup
d lane 47
a maxnm 1s
d s
d u
b innm
d s
d u

0 arm.neon.vmullp 48
e s
e u
d p 1s
a padals 49
f u
d d 1s
e ls 35
f u
b maxs 1s
e u
c ins
e u
a qabs 1x
b dmulh 1s
f l 48

0 arm.neon.vqmovns 4a
g u
f u
b neg 1x
b rdmlah 18
f sh
e ulh 1s
c shiftns 4b
j u
i u
h s 1s
h u
b shiftns 4b
i u
h u
g s 1s

0 arm.neon.vqshiftsu 1s
g u
a raddhn 4b
b ecpe 1x
e s 1s
b hadds
f u
b inta 1x,1x,1x,1x,-
e m
e n 4c,4c,4c,4c,-
e p 1x,1x,1x,1x,-
e x
e z
b shiftn 4b
g s 1s
g u

0 arm.neon.vrsqrte 1x
f s 1s
c ubhn 4b
a shiftins 18
f s 1s
f u
b t1 4d
d x2 4e
e 3 4f
e 4 4g
c 2 3f
d lane 4h
c 3 4i
d lane 4j
c 4 3g
d lane 4k

0 arm.neon.vtbl1 4l
d 2 4m
d 3 4n
d 4 4o
c x1 4m
d 2 4n
d 3 4o
d 4 4p
4 qadd p
8 16
8 8
6 sx
5 sax
6 ub
8 16
8 8

0 arm.sadd16 4q
8 8
6 sx
5 el
6 t.fpscr q
5 hadd16 p
9 8
7 sx
6 sax
7 ub16
9 8
5 mlabb 4r
9 t
8 d
9 x
8 ld 4s

0 arm.smlaldx 4s
8 tb 4r
9 t
8 wb
9 t
7 sd
9 x
8 ld 4s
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
5 pace 4t
5 sat p
8 16
7 x 4q
6 ub16
8 8
5 tc u
7 2
8 l
7 l
6 lex 4u
9 d 4v
6 rex 4u

0 arm.strexd 4v
5 xtab16 p
7 b16 m
4 uadd16 4q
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
8 a8 4r
7 t p
8 16
7 x 4q
6 ub16
8 8
5 xtab16 p
7 b16 m
4 vcvtr 4w
9 u` as string;
