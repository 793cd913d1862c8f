// Made by `npm run intrinsics` from LLVM's definitions of its intrinsics (Apache-2.0 WITH LLVM-exception). Do not edit.
export default `vector:2>i16;vector:2>i16;
vector:4>i8;vector:4>i8;
i32;i32;
vector:16>i8;vector:16>i8 vector:16>i8;readnone
vector:2>i64;vector:2>i64 vector:2>i64;readnone
vector:8>i16;vector:8>i16 vector:8>i16;readnone
vector:4>i32;vector:4>i32 vector:4>i32;readnone
vector:2>i16;vector:2>i16 vector:2>i16;readnone
i32;i32 i32;
i32;i32 i32;readnone
vector:2>i16;vector:2>i16 vector:2>i16;
vector:4>i8;vector:4>i8 vector:4>i8;readnone
vector:16>i8;vector:16>i8 i32!;readnone
vector:2>i64;vector:2>i64 i32!;readnone
vector:8>i16;vector:8>i16 i32!;readnone
vector:4>i32;vector:4>i32 i32!;readnone
i32;i32 i32 i32!;readnone
vector:16>i8;vector:16>i8 vector:16>i8 vector:16>i8;readnone
vector:2>i64;vector:2>i64 vector:2>i64 vector:2>i64;readnone
vector:8>i16;vector:8>i16 vector:8>i16 vector:8>i16;readnone
vector:4>i32;vector:4>i32 vector:4>i32 vector:4>i32;readnone
vector:16>i8;vector:16>i8 vector:16>i8 i32!;readnone
vector:2>i64;vector:2>i64 vector:2>i64 i32!;readnone
vector:8>i16;vector:8>i16 vector:8>i16 i32!;readnone
vector:4>i32;vector:4>i32 vector:4>i32 i32!;readnone
i32;i32;readnone
i32;vector:16>i8;readnone
i32;vector:2>i64;readnone
i32;vector:8>i16;readnone
i32;vector:4>i32;readnone
i32;;readonly
i32;i32!;
;vector:2>i16 vector:2>i16;
i32;vector:4>i8 vector:4>i8;
;vector:4>i8 vector:4>i8;
i32;vector:16>i8 i32;readnone
i64;vector:2>i64 i32;readnone
i32;vector:8>i16 i32;readnone
i32;vector:4>i32 i32;readnone
;i32! i32;
i64;i64 i64 i32;readnone
vector:2>i64;vector:4>i32 vector:4>i32;readnone
vector:8>i16;vector:16>i8 vector:16>i8;readnone
vector:4>i32;vector:8>i16 vector:8>i16;readnone
i64;i64 vector:2>i16 vector:2>i16;readnone
vector:2>i64;vector:2>i64 vector:4>i32 vector:4>i32;readnone
vector:8>i16;vector:8>i16 vector:16>i8 vector:16>i8;readnone
vector:4>i32;vector:4>i32 vector:8>i16 vector:8>i16;readnone
i64;i64 vector:2>i16 vector:2>i16;
i64;i64 i32 i32;
i64;i64 vector:4>i8 vector:4>i8;readnone
i32;i64 i32;
vector:2>double;vector:2>double vector:2>double;readnone
vector:4>float;vector:4>float vector:4>float;readnone
vector:2>i64;vector:2>double vector:2>double;readnone
vector:4>i32;vector:4>float vector:4>float;readnone
vector:2>i64;vector:2>double;readnone
vector:4>i32;vector:4>float;readnone
vector:8>half;vector:4>float vector:4>float;readnone
vector:4>float;vector:2>double vector:2>double;readnone
vector:2>double;vector:2>double vector:2>i64;readnone
vector:4>float;vector:4>float vector:4>i32;readnone
vector:2>double;vector:4>float;readnone
vector:4>float;vector:8>half;readnone
vector:2>double;vector:2>i64;readnone
vector:4>float;vector:4>i32;readnone
vector:2>double;vector:4>i32;readnone
vector:4>float;vector:8>i16;readnone
vector:16>i8;i32;readnone
vector:2>i64;i64;readnone
vector:8>i16;i32;readnone
vector:4>i32;i32;readnone
vector:2>double;vector:2>double;readnone
vector:4>float;vector:4>float;readnone
vector:2>double;vector:2>double vector:2>double vector:2>double;readnone
vector:4>float;vector:4>float vector:4>float vector:4>float;readnone
vector:8>i16;vector:4>float vector:4>float;readnone
vector:4>i32;vector:2>double vector:2>double;readnone
vector:16>i8;vector:16>i8 i32 i32;readnone
vector:2>i64;vector:2>i64 i32 i64;readnone
vector:8>i16;vector:8>i16 i32 i32;readnone
vector:4>i32;vector:4>i32 i32 i32;readnone
i32;i32 i32;readonly
vector:16>i8;vector:16>i8 i32! vector:16>i8;readnone
vector:2>i64;vector:2>i64 i32! vector:2>i64;readnone
vector:8>i16;vector:8>i16 i32! vector:8>i16;readnone
vector:4>i32;vector:4>i32 i32! vector:4>i32;readnone
i32;ptr:0>i8 i32;readonly
vector:16>i8;ptr:0>i8 i32;readonly
vector:2>i64;ptr:0>i8 i32;readonly
vector:8>i16;ptr:0>i8 i32;readonly
vector:4>i32;ptr:0>i8 i32;readonly
vector:16>i8;i32!;readnone
vector:2>i64;i32!;readnone
vector:8>i16;i32!;readnone
vector:4>i32;i32!;readnone
i32;i32 i32 i32;readnone
i64;i64 i32 i32;readnone
vector:16>i8;vector:16>i8;readnone
i64;i64 i32;
i32;vector:2>i16 vector:2>i16;
vector:2>i16;vector:4>i8 vector:2>i16;
i64;i32 i32;readnone
vector:2>i64;vector:2>i64;readnone
vector:8>i16;vector:8>i16;readnone
vector:4>i32;vector:4>i32;readnone
vector:2>i16;vector:2>i16 vector:2>i16;readonly
vector:4>i8;vector:4>i8 vector:4>i8;readonly
i32;vector:2>i16;readnone
vector:2>i16;vector:4>i8;readnone
vector:4>i8;vector:2>i16 vector:2>i16;
vector:2>i16;i32 i32 i32!;readnone
vector:2>i16;i32 i32;readnone
vector:4>i8;vector:2>i16 vector:2>i16;readnone
vector:2>i16;i32 i32;
i32;vector:4>i8;readnone
i32;i32!;readonly
vector:2>i16;i32;readnone
vector:4>i8;i32;readnone
i64;i64 i32;readnone
vector:2>i16;vector:2>i16 i32;
vector:4>i8;vector:4>i8 i32;
vector:2>i16;vector:2>i16 i32;readnone
vector:4>i8;vector:4>i8 i32;readnone
vector:16>i8;vector:16>i8 vector:16>i8 i32;readnone
vector:2>i64;vector:2>i64 vector:2>i64 i32;readnone
vector:8>i16;vector:8>i16 vector:8>i16 i32;readnone
vector:4>i32;vector:4>i32 vector:4>i32 i32;readnone
vector:16>i8;vector:16>i8 i32;readnone
vector:2>i64;vector:2>i64 i32;readnone
vector:8>i16;vector:8>i16 i32;readnone
vector:4>i32;vector:4>i32 i32;readnone
;vector:16>i8 ptr:0>i8 i32;
;vector:2>i64 ptr:0>i8 i32;
;vector:8>i16 ptr:0>i8 i32;
;vector:4>i32 ptr:0>i8 i32;
;i32 i32!;

0 mips.absq.s.ph 0
c qb 1
c w 2
6 dd.a.b 3
b d 4
b h 5
b w 6
8 q.ph 7
a s.ph
c w 8
9 h.ph 7
b r.ph
d w 9
b w
8 s.a.b 3
c d 4

0 mips.adds.a.h 5
c w 6
a s.b 3
c d 4
c h 5
c w 6
a u.b 3
c d 4
c h 5
c w 6
9 c 8
8 u.ph a
a qb b
a s.ph a
c qb b
9 h.qb

0 mips.adduh.r.qb b
8 v.b 3
a d 4
a h 5
a w 6
9 i.b c
b d d
b h e
b w f
8 wc 8
6 nd.v 3
8 i.b c
6 ppend g
6 sub.s.b 3
c d 4
c h 5

0 mips.asub.s.w 6
a u.b 3
c d 4
c h 5
c w 6
6 ve.s.b 3
b d 4
b h 5
b w 6
9 u.b 3
b d 4
b h 5
b w 6
8 r.s.b 3
c d 4
c h 5

0 mips.aver.s.w 6
a u.b 3
c d 4
c h 5
c w 6
5 balign g
6 clr.b 3
a d 4
a h 5
a w 6
9 i.b c
b d d
b h e
b w f
6 insl.b h
b d i

0 mips.binsl.h j
b w k
a i.b l
c d m
c h n
c w o
9 r.b h
b d i
b h j
b w k
a i.b l
c d m
c h n
c w o
7 trev p
6 mnz.v h

0 mips.bmnzi.b l
7 z.v h
8 i.b l
6 neg.b 3
a d 4
a h 5
a w 6
9 i.b c
b d d
b h e
b w f
7 z.b q
9 d r
9 h s
9 v q
9 w t

0 mips.bposge32 u
6 sel.v h
9 i.b l
8 t.b 3
a d 4
a h 5
a w 6
9 i.b c
b d d
b h e
b w f
6 z.b q
8 d r
8 h s
8 v q
8 w t

0 mips.ceq.b 3
9 d 4
9 h 5
9 w 6
8 i.b c
a d d
a h e
a w f
6 fcmsa v
6 le.s.b 3
b d 4
b h 5
b w 6
9 u.b 3
b d 4
b h 5

0 mips.cle.u.w 6
8 i.s.b c
c d d
c h e
c w f
a u.b c
c d d
c h e
c w f
7 t.s.b 3
b d 4
b h 5
b w 6
9 u.b 3
b d 4
b h 5

0 mips.clt.u.w 6
8 i.s.b c
c d d
c h e
c w f
a u.b c
c d d
c h e
c w f
6 mp.eq.ph w
9 le.ph
a t.ph
8 gdu.eq.qb x
c le.qb
d t.qb
9 u.eq.qb

0 mips.cmpgu.le.qb x
c t.qb
8 u.eq.qb y
a le.qb
b t.qb
6 opy.s.b z
c d 10
c h 11
c w 12
a u.b z
c d 10
c h 11
c w 12
6 tcmsa 13
5 div.s.b 3
b d 4

0 mips.div.s.h 5
b w 6
9 u.b 3
b d 4
b h 5
b w 6
6 lsa 14
6 otp.s.d 15
c h 16
c w 17
a u.d 15
c h 16
c w 17
6 pa.w.ph 18
8 dd.s.d 19
d h 1a

0 mips.dpadd.s.w 1b
b u.d 19
d h 1a
d w 1b
8 q.s.w.ph 1c
b a.l.w 1d
9 x.s.w.ph 1c
c a.w.ph
8 u.h.qbl 1e
e r
8 x.w.ph 18
7 s.w.ph
8 q.s.w.ph 1c
b a.l.w 1d
9 x.s.w.ph 1c
c a.w.ph

0 mips.dpsu.h.qbl 1e
e r
9 b.s.d 19
d h 1a
d w 1b
b u.d 19
d h 1a
d w 1b
8 x.w.ph 18
5 extp 1f
9 dp
8 r.r.w
b s.w
a s.h
a w
5 fadd.d 1g

0 mips.fadd.w 1h
6 caf.d 1i
a w 1j
7 eq.d 1i
a w 1j
7 lass.d 1k
c w 1l
8 e.d 1i
a w 1j
8 t.d 1i
a w 1j
7 ne.d 1i
a w 1j
7 or.d 1i
a w 1j
7 ueq.d 1i

0 mips.fcueq.w 1j
8 le.d 1i
b w 1j
9 t.d 1i
b w 1j
8 n.d 1i
a w 1j
9 e.d 1i
b w 1j
6 div.d 1g
a w 1h
6 exdo.h 1m
b w 1n
8 p2.d 1o
b w 1p
8 upl.d 1q

0 mips.fexupl.w 1r
a r.d 1q
c w 1r
6 fint.s.d 1s
d w 1t
b u.d 1s
d w 1t
7 ql.d 1u
a w 1v
8 r.d 1u
a w 1v
6 ill.b 1w
a d 1x
a h 1y
a w 1z
6 log2.d 20

0 mips.flog2.w 21
6 madd.d 22
b w 23
8 x.a.d 1g
c w 1h
a d 1g
a w 1h
7 in.a.d 1g
c w 1h
a d 1g
a w 1h
7 sub.d 22
b w 23
7 ul.d 1g
a w 1h
6 rcp.d 20

0 mips.frcp.w 21
7 int.d 20
b w 21
7 sqrt.d 20
c w 21
6 saf.d 1i
a w 1j
7 eq.d 1i
a w 1j
7 le.d 1i
a w 1j
8 t.d 1i
a w 1j
7 ne.d 1i
a w 1j
7 or.d 1i

0 mips.fsor.w 1j
7 qrt.d 20
b w 21
7 ub.d 1g
a w 1h
8 eq.d 1i
b w 1j
8 le.d 1i
b w 1j
9 t.d 1i
b w 1j
8 n.d 1i
a w 1j
9 e.d 1i
b w 1j
6 tint.s.d 1k

0 mips.ftint.s.w 1l
b u.d 1k
d w 1l
7 q.h 24
9 w 25
7 runc.s.d 1k
e w 1l
c u.d 1k
e w 1l
5 hadd.s.d 15
c h 16
c w 17
a u.d 15
c h 16
c w 17
6 sub.s.d 15

0 mips.hsub.s.h 16
c w 17
a u.d 15
c h 16
c w 17
5 ilvev.b 3
b d 4
b h 5
b w 6
8 l.b 3
a d 4
a h 5
a w 6
8 od.b 3
b d 4
b h 5

0 mips.ilvod.w 6
8 r.b 3
a d 4
a h 5
a w 6
6 nsert.b 26
c d 27
c h 28
c w 29
8 v 2a
9 e.b 2b
b d 2c
b h 2d
b w 2e
5 lbux 2f
6 d.b 2g

0 mips.ld.d 2h
8 h 2i
8 w 2j
7 i.b 2k
9 d 2l
9 h 2m
9 w 2n
7 r.d 2h
9 w 2j
6 hx 2f
6 sa 2o
6 wx 2f
5 madd 2p
9 .q.h j
c w k
9 r.q.h j

0 mips.maddr.q.w k
9 u 2p
9 v.b h
b d i
b h j
b w k
7 q.s.w.phl 1c
f r
a a.w.phl
g r
7 x.a.b 3
b d 4
b h 5
b w 6
9 s.b 3
b d 4

0 mips.max.s.h 5
b w 6
9 u.b 3
b d 4
b h 5
b w 6
8 i.s.b c
c d d
c h e
c w f
a u.b c
c d d
c h e
c w f
6 in.a.b 3
b d 4

0 mips.min.a.h 5
b w 6
9 s.b 3
b d 4
b h 5
b w 6
9 u.b 3
b d 4
b h 5
b w 6
8 i.s.b c
c d d
c h e
c w f
a u.b c
c d d

0 mips.mini.u.h e
c w f
6 od.s.b 3
b d 4
b h 5
b w 6
9 u.b 3
b d 4
b h 5
b w 6
8 sub 9
7 ve.v 2q
6 sub 2p
9 .q.h j
c w k
9 r.q.h j

0 mips.msubr.q.w k
9 u 2p
9 v.b h
b d i
b h j
b w k
6 thlip 2r
6 ul.ph a
9 q.h 5
b w 6
9 s.ph a
8 eq.s.w.phl 2s
h r
9 u.s.ph.qbl 2t
i r
8 q.rs.ph a

0 mips.mulq.rs.w 8
a s.ph a
c w 8
8 r.q.h 5
c w 6
8 sa.w.ph 18
a q.s.w.ph 1c
8 t 2u
9 u
8 v.b 3
a d 4
a h 5
a w 6
5 nloc.b 2q
a d 2v
a h 2w

0 mips.nloc.w 2x
7 zc.b 2q
a d 2v
a h 2w
a w 2x
6 or.v 3
8 i.b c
5 or.v 3
7 i.b c
5 packrl.ph 7
6 ckev.b 3
b d 4
b h 5
b w 6
8 od.b 3
b d 4

0 mips.pckod.h 5
b w 6
7 nt.b 2q
a d 2v
a h 2w
a w 2x
6 ick.ph 2y
a qb 2z
6 receq.w.phl 30
g r
b u.ph.qbl 31
j a
i r
j a
a u.ph.qbl
i a

0 mips.preceu.ph.qbr 31
i a
9 r.qb.ph 32
b sra.ph.w 33
f r.ph.w
a q.ph.w 34
c qb.ph 35
c rs.ph.w 36
b u.s.qb.ph 32
8 pend g
5 raddu.w.qb 37
6 ddsp 38
6 epl.ph 39
a qb 3a
5 sat.s.b c
b d d

0 mips.sat.s.h e
b w f
9 u.b c
b d d
b h e
b w f
6 hf.b c
9 h e
9 w f
7 ilo 3b
7 ll.ph 3c
a qb 3d
a s.ph 3c
c w 8
7 ra.ph 3e
a qb 3f

0 mips.shra.r.ph 3e
c qb 3f
c w 9
8 l.ph 3e
a qb 3f
6 ld.b 3g
9 d 3h
9 h 3i
9 w 3j
8 i.b l
a d m
a h n
a w o
7 l.b 3
9 d 4
9 h 5

0 mips.sll.w 6
8 i.b c
a d d
a h e
a w f
6 plat.b 3k
b d 3l
b h 3m
b w 3n
a i.b c
c d d
c h e
c w f
6 ra.b 3
9 d 4
9 h 5

0 mips.sra.w 6
8 i.b c
a d d
a h e
a w f
8 r.b 3
a d 4
a h 5
a w 6
9 i.b c
b d d
b h e
b w f
7 l.b 3
9 d 4
9 h 5

0 mips.srl.w 6
8 i.b c
a d d
a h e
a w f
8 r.b 3
a d 4
a h 5
a w 6
9 i.b c
b d d
b h e
b w f
6 t.b 3o
8 d 3p
8 h 3q

0 mips.st.w 3r
7 r.d 3p
9 w 3r
6 ubq.ph 7
a s.ph
c w 8
9 h.ph 7
b r.ph
d w 9
b w
8 s.s.b 3
c d 4
c h 5
c w 6
a u.b 3
c d 4

0 mips.subs.u.h 5
c w 6
9 us.u.b 3
e d 4
e h 5
e w 6
a u.s.b 3
e d 4
e h 5
e w 6
8 u.ph a
a qb b
a s.ph a
c qb b
9 h.qb
b r.qb

0 mips.subv.b 3
a d 4
a h 5
a w 6
9 i.b c
b d d
b h e
b w f
5 vshf.b h
a d i
a h j
a w k
5 wrdsp 3s
5 xor.v 3
8 i.b c` as string;
