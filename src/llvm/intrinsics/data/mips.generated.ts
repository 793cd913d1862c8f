// Made by `npm run intrinsics` from LLVM's Intrinsics.td (Apache-2.0 WITH LLVM-exception). Do not edit.
export default `vector:2>i16;vector:2>i16;
vector:4>i8;vector:4>i8;
i32;i32;
vector:16>i8;vector:16>i8 vector:16>i8;
vector:2>i64;vector:2>i64 vector:2>i64;
vector:8>i16;vector:8>i16 vector:8>i16;
vector:4>i32;vector:4>i32 vector:4>i32;
vector:2>i16;vector:2>i16 vector:2>i16;
i32;i32 i32;
vector:4>i8;vector:4>i8 vector:4>i8;
vector:16>i8;vector:16>i8 i32!;
vector:2>i64;vector:2>i64 i32!;
vector:8>i16;vector:8>i16 i32!;
vector:4>i32;vector:4>i32 i32!;
i32;i32 i32 i32!;
vector:16>i8;vector:16>i8 vector:16>i8 vector:16>i8;
vector:2>i64;vector:2>i64 vector:2>i64 vector:2>i64;
vector:8>i16;vector:8>i16 vector:8>i16 vector:8>i16;
vector:4>i32;vector:4>i32 vector:4>i32 vector:4>i32;
vector:16>i8;vector:16>i8 vector:16>i8 i32!;
vector:2>i64;vector:2>i64 vector:2>i64 i32!;
vector:8>i16;vector:8>i16 vector:8>i16 i32!;
vector:4>i32;vector:4>i32 vector:4>i32 i32!;
i32;vector:16>i8;
i32;vector:2>i64;
i32;vector:8>i16;
i32;vector:4>i32;
i32;;
i32;i32!;
;vector:2>i16 vector:2>i16;
i32;vector:4>i8 vector:4>i8;
;vector:4>i8 vector:4>i8;
i32;vector:16>i8 i32;
i64;vector:2>i64 i32;
i32;vector:8>i16 i32;
i32;vector:4>i32 i32;
;i32! i32;
i64;i64 i64 i32;
vector:2>i64;vector:4>i32 vector:4>i32;
vector:8>i16;vector:16>i8 vector:16>i8;
vector:4>i32;vector:8>i16 vector:8>i16;
i64;i64 vector:2>i16 vector:2>i16;
vector:2>i64;vector:2>i64 vector:4>i32 vector:4>i32;
vector:8>i16;vector:8>i16 vector:16>i8 vector:16>i8;
vector:4>i32;vector:4>i32 vector:8>i16 vector:8>i16;
i64;i64 i32 i32;
i64;i64 vector:4>i8 vector:4>i8;
i32;i64 i32;
vector:2>double;vector:2>double vector:2>double;
vector:4>float;vector:4>float vector:4>float;
vector:2>i64;vector:2>double vector:2>double;
vector:4>i32;vector:4>float vector:4>float;
vector:2>i64;vector:2>double;
vector:4>i32;vector:4>float;
vector:8>half;vector:4>float vector:4>float;
vector:4>float;vector:2>double vector:2>double;
vector:2>double;vector:2>double vector:2>i64;
vector:4>float;vector:4>float vector:4>i32;
vector:2>double;vector:4>float;
vector:4>float;vector:8>half;
vector:2>double;vector:2>i64;
vector:4>float;vector:4>i32;
vector:2>double;vector:4>i32;
vector:4>float;vector:8>i16;
vector:16>i8;i32;
vector:2>i64;i64;
vector:8>i16;i32;
vector:4>i32;i32;
vector:2>double;vector:2>double;
vector:4>float;vector:4>float;
vector:2>double;vector:2>double vector:2>double vector:2>double;
vector:4>float;vector:4>float vector:4>float vector:4>float;
vector:8>i16;vector:4>float vector:4>float;
vector:4>i32;vector:2>double vector:2>double;
vector:16>i8;vector:16>i8 i32 i32;
vector:2>i64;vector:2>i64 i32 i64;
vector:8>i16;vector:8>i16 i32 i32;
vector:4>i32;vector:4>i32 i32 i32;
vector:16>i8;vector:16>i8 i32! vector:16>i8;
vector:2>i64;vector:2>i64 i32! vector:2>i64;
vector:8>i16;vector:8>i16 i32! vector:8>i16;
vector:4>i32;vector:4>i32 i32! vector:4>i32;
i32;ptr:0>i8 i32;
vector:16>i8;ptr:0>i8 i32;
vector:2>i64;ptr:0>i8 i32;
vector:8>i16;ptr:0>i8 i32;
vector:4>i32;ptr:0>i8 i32;
vector:16>i8;i32!;
vector:2>i64;i32!;
vector:8>i16;i32!;
vector:4>i32;i32!;
i32;i32 i32 i32;
vector:16>i8;vector:16>i8;
i64;i64 i32;
i32;vector:2>i16 vector:2>i16;
vector:2>i16;vector:4>i8 vector:2>i16;
i64;i32 i32;
vector:2>i64;vector:2>i64;
vector:8>i16;vector:8>i16;
vector:4>i32;vector:4>i32;
i32;vector:2>i16;
vector:2>i16;vector:4>i8;
vector:4>i8;vector:2>i16 vector:2>i16;
vector:2>i16;i32 i32 i32!;
vector:2>i16;i32 i32;
i32;vector:4>i8;
vector:2>i16;i32;
vector:4>i8;i32;
vector:2>i16;vector:2>i16 i32;
vector:4>i8;vector:4>i8 i32;
vector:16>i8;vector:16>i8 vector:16>i8 i32;
vector:2>i64;vector:2>i64 vector:2>i64 i32;
vector:8>i16;vector:8>i16 vector:8>i16 i32;
vector:4>i32;vector:4>i32 vector:4>i32 i32;
vector:16>i8;vector:16>i8 i32;
vector:2>i64;vector:2>i64 i32;
vector:8>i16;vector:8>i16 i32;
vector:4>i32;vector:4>i32 i32;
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
d w 8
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
8 u.ph 7
a qb 9
a s.ph 7
c qb 9
9 h.qb

0 mips.adduh.r.qb 9
8 v.b 3
a d 4
a h 5
a w 6
9 i.b a
b d b
b h c
b w d
8 wc 8
6 nd.v 3
8 i.b a
6 ppend e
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
5 balign e
6 clr.b 3
a d 4
a h 5
a w 6
9 i.b a
b d b
b h c
b w d
6 insl.b f
b d g

0 mips.binsl.h h
b w i
a i.b j
c d k
c h l
c w m
9 r.b f
b d g
b h h
b w i
a i.b j
c d k
c h l
c w m
7 trev 2
6 mnz.v f

0 mips.bmnzi.b j
7 z.v f
8 i.b j
6 neg.b 3
a d 4
a h 5
a w 6
9 i.b a
b d b
b h c
b w d
7 z.b n
9 d o
9 h p
9 v n
9 w q

0 mips.bposge32 r
6 sel.v f
9 i.b j
8 t.b 3
a d 4
a h 5
a w 6
9 i.b a
b d b
b h c
b w d
6 z.b n
8 d o
8 h p
8 v n
8 w q

0 mips.ceq.b 3
9 d 4
9 h 5
9 w 6
8 i.b a
a d b
a h c
a w d
6 fcmsa s
6 le.s.b 3
b d 4
b h 5
b w 6
9 u.b 3
b d 4
b h 5

0 mips.cle.u.w 6
8 i.s.b a
c d b
c h c
c w d
a u.b a
c d b
c h c
c w d
7 t.s.b 3
b d 4
b h 5
b w 6
9 u.b 3
b d 4
b h 5

0 mips.clt.u.w 6
8 i.s.b a
c d b
c h c
c w d
a u.b a
c d b
c h c
c w d
6 mp.eq.ph t
9 le.ph
a t.ph
8 gdu.eq.qb u
c le.qb
d t.qb
9 u.eq.qb

0 mips.cmpgu.le.qb u
c t.qb
8 u.eq.qb v
a le.qb
b t.qb
6 opy.s.b w
c d x
c h y
c w z
a u.b w
c d x
c h y
c w z
6 tcmsa 10
5 div.s.b 3
b d 4

0 mips.div.s.h 5
b w 6
9 u.b 3
b d 4
b h 5
b w 6
6 lsa 11
6 otp.s.d 12
c h 13
c w 14
a u.d 12
c h 13
c w 14
6 pa.w.ph 15
8 dd.s.d 16
d h 17

0 mips.dpadd.s.w 18
b u.d 16
d h 17
d w 18
8 q.s.w.ph 15
b a.l.w 19
9 x.s.w.ph 15
c a.w.ph
8 u.h.qbl 1a
e r
8 x.w.ph 15
7 s.w.ph
8 q.s.w.ph
b a.l.w 19
9 x.s.w.ph 15
c a.w.ph

0 mips.dpsu.h.qbl 1a
e r
9 b.s.d 16
d h 17
d w 18
b u.d 16
d h 17
d w 18
8 x.w.ph 15
5 extp 1b
9 dp
8 r.r.w
b s.w
a s.h
a w
5 fadd.d 1c

0 mips.fadd.w 1d
6 caf.d 1e
a w 1f
7 eq.d 1e
a w 1f
7 lass.d 1g
c w 1h
8 e.d 1e
a w 1f
8 t.d 1e
a w 1f
7 ne.d 1e
a w 1f
7 or.d 1e
a w 1f
7 ueq.d 1e

0 mips.fcueq.w 1f
8 le.d 1e
b w 1f
9 t.d 1e
b w 1f
8 n.d 1e
a w 1f
9 e.d 1e
b w 1f
6 div.d 1c
a w 1d
6 exdo.h 1i
b w 1j
8 p2.d 1k
b w 1l
8 upl.d 1m

0 mips.fexupl.w 1n
a r.d 1m
c w 1n
6 fint.s.d 1o
d w 1p
b u.d 1o
d w 1p
7 ql.d 1q
a w 1r
8 r.d 1q
a w 1r
6 ill.b 1s
a d 1t
a h 1u
a w 1v
6 log2.d 1w

0 mips.flog2.w 1x
6 madd.d 1y
b w 1z
8 x.a.d 1c
c w 1d
a d 1c
a w 1d
7 in.a.d 1c
c w 1d
a d 1c
a w 1d
7 sub.d 1y
b w 1z
7 ul.d 1c
a w 1d
6 rcp.d 1w

0 mips.frcp.w 1x
7 int.d 1w
b w 1x
7 sqrt.d 1w
c w 1x
6 saf.d 1e
a w 1f
7 eq.d 1e
a w 1f
7 le.d 1e
a w 1f
8 t.d 1e
a w 1f
7 ne.d 1e
a w 1f
7 or.d 1e

0 mips.fsor.w 1f
7 qrt.d 1w
b w 1x
7 ub.d 1c
a w 1d
8 eq.d 1e
b w 1f
8 le.d 1e
b w 1f
9 t.d 1e
b w 1f
8 n.d 1e
a w 1f
9 e.d 1e
b w 1f
6 tint.s.d 1g

0 mips.ftint.s.w 1h
b u.d 1g
d w 1h
7 q.h 20
9 w 21
7 runc.s.d 1g
e w 1h
c u.d 1g
e w 1h
5 hadd.s.d 12
c h 13
c w 14
a u.d 12
c h 13
c w 14
6 sub.s.d 12

0 mips.hsub.s.h 13
c w 14
a u.d 12
c h 13
c w 14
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
6 nsert.b 22
c d 23
c h 24
c w 25
8 v 8
9 e.b 26
b d 27
b h 28
b w 29
5 lbux 2a
6 d.b 2b

0 mips.ld.d 2c
8 h 2d
8 w 2e
7 i.b 2f
9 d 2g
9 h 2h
9 w 2i
7 r.d 2c
9 w 2e
6 hx 2a
6 sa 2j
6 wx 2a
5 madd 19
9 .q.h h
c w i
9 r.q.h h

0 mips.maddr.q.w i
9 u 19
9 v.b f
b d g
b h h
b w i
7 q.s.w.phl 15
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
8 i.s.b a
c d b
c h c
c w d
a u.b a
c d b
c h c
c w d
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
8 i.s.b a
c d b
c h c
c w d
a u.b a
c d b

0 mips.mini.u.h c
c w d
6 od.s.b 3
b d 4
b h 5
b w 6
9 u.b 3
b d 4
b h 5
b w 6
8 sub 8
7 ve.v 2k
6 sub 19
9 .q.h h
c w i
9 r.q.h h

0 mips.msubr.q.w i
9 u 19
9 v.b f
b d g
b h h
b w i
6 thlip 2l
6 ul.ph 7
9 q.h 5
b w 6
9 s.ph 7
8 eq.s.w.phl 2m
h r
9 u.s.ph.qbl 2n
i r
8 q.rs.ph 7

0 mips.mulq.rs.w 8
a s.ph 7
c w 8
8 r.q.h 5
c w 6
8 sa.w.ph 15
a q.s.w.ph
8 t 2o
9 u
8 v.b 3
a d 4
a h 5
a w 6
5 nloc.b 2k
a d 2p
a h 2q

0 mips.nloc.w 2r
7 zc.b 2k
a d 2p
a h 2q
a w 2r
6 or.v 3
8 i.b a
5 or.v 3
7 i.b a
5 packrl.ph 7
6 ckev.b 3
b d 4
b h 5
b w 6
8 od.b 3
b d 4

0 mips.pckod.h 5
b w 6
7 nt.b 2k
a d 2p
a h 2q
a w 2r
6 ick.ph 7
a qb 9
6 receq.w.phl 2s
g r
b u.ph.qbl 2t
j a
i r
j a
a u.ph.qbl
i a

0 mips.preceu.ph.qbr 2t
i a
9 r.qb.ph 2u
b sra.ph.w 2v
f r.ph.w
a q.ph.w 2w
c qb.ph 2u
c rs.ph.w 2w
b u.s.qb.ph 2u
8 pend e
5 raddu.w.qb 2x
6 ddsp s
6 epl.ph 2y
a qb 2z
5 sat.s.b a
b d b

0 mips.sat.s.h c
b w d
9 u.b a
b d b
b h c
b w d
6 hf.b a
9 h c
9 w d
7 ilo 2l
7 ll.ph 30
a qb 31
a s.ph 30
c w 8
7 ra.ph 30
a qb 31

0 mips.shra.r.ph 30
c qb 31
c w 8
8 l.ph 30
a qb 31
6 ld.b 32
9 d 33
9 h 34
9 w 35
8 i.b j
a d k
a h l
a w m
7 l.b 3
9 d 4
9 h 5

0 mips.sll.w 6
8 i.b a
a d b
a h c
a w d
6 plat.b 36
b d 37
b h 38
b w 39
a i.b a
c d b
c h c
c w d
6 ra.b 3
9 d 4
9 h 5

0 mips.sra.w 6
8 i.b a
a d b
a h c
a w d
8 r.b 3
a d 4
a h 5
a w 6
9 i.b a
b d b
b h c
b w d
7 l.b 3
9 d 4
9 h 5

0 mips.srl.w 6
8 i.b a
a d b
a h c
a w d
8 r.b 3
a d 4
a h 5
a w 6
9 i.b a
b d b
b h c
b w d
6 t.b 3a
8 d 3b
8 h 3c

0 mips.st.w 3d
7 r.d 3b
9 w 3d
6 ubq.ph 7
a s.ph
c w 8
9 h.ph 7
b r.ph
d w 8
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
8 u.ph 7
a qb 9
a s.ph 7
c qb 9
9 h.qb
b r.qb

0 mips.subv.b 3
a d 4
a h 5
a w 6
9 i.b a
b d b
b h c
b w d
5 vshf.b f
a d g
a h h
a w i
5 wrdsp 3e
5 xor.v 3
8 i.b a` as string;
