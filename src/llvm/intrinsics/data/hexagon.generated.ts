// Made by `npm run intrinsics` from LLVM's definitions of its intrinsics (Apache-2.0 WITH LLVM-exception). Do not edit.
export default `i32;i32;readnone
i64;i64;readnone
i32;i32 i32;readnone
i32;i32 i32!;readnone
i64;i64 i64;readnone
i64;i32 i64;readnone
i64;i32! i32!;readnone
i64;i32 i32;readnone
i32;i64;readnone
i32;i32! i32;readnone
i64;i32;readnone
i64;i32!;readnone
i32;i32!;readnone
i32;i64 i64;readnone
i64;i64 i64 i64;readnone
i64;i32 i32!;readnone
i32;i32 i64;readnone
i64;i32! i32;readnone
i32;i64 i32;readnone
i32;i64 i32!;readnone
i64;i64 i64 i32;readnone
i64;i64 i32!;readnone
i64;i64 i32;readnone
i32;i32 i32 i32;readnone
i32;i32 i32! i32!;readnone
i32;i32 i32 i32!;readnone
i32;i32 i32! i32;readnone
i64;i32 i64 i64;readnone
double;i64;readnone
float;i64;readnone
i64;double;readnone
float;double;readnone
i32;double;readnone
i64;float;readnone
double;float;readnone
i32;float;readnone
double;i32;readnone
float;i32;readnone
double;double double;readnone
i32;double i32!;readnone
i32;double double;readnone
double;i32!;readnone
double;double double double;readnone
float;float float;readnone
i32;float i32!;readnone
i32;float float;readnone
float;float;readnone
float;float float float;readnone
float;float float float i32;readnone
float;i32!;readnone
i32 ptr:0>i8;ptr:0>i8 i32;readonly
i32 ptr:0>i8;ptr:0>i8 i32 i32 ptr:0>i8*;
i32 ptr:0>i8;ptr:0>i8 i32 ptr:0>i8*;
i64 ptr:0>i8;ptr:0>i8 i32;readonly
i64 ptr:0>i8;ptr:0>i8 i32 i32 ptr:0>i8*;
i64 ptr:0>i8;ptr:0>i8 i32 ptr:0>i8*;
i32;ptr:0>i32*;
i64;ptr:0>i64*;
i64;i64 i32 i32;readnone
i32;i32! i32 i32!;readnone
i32;i32! i32 i32;readnone
i64;i64 i64 i32!;readnone
i64;i64 i32! i32!;readnone
i32;i32 i32 i32! i32!;readnone
i32;i32 i32 i64;readnone
i64;i64 i64 i32! i32!;readnone
i32;i32! i32!;readnone
ptr:0>i8;ptr:0>i8 i32 i32;
ptr:0>i8;ptr:0>i8 i32 i32 i32 ptr:0>i8*;
ptr:0>i8;ptr:0>i8 i32 i32 ptr:0>i8*;
ptr:0>i8;ptr:0>i8 i64 i32;
ptr:0>i8;ptr:0>i8 i32 i32 i64 ptr:0>i8*;
ptr:0>i8;ptr:0>i8 i32 i64 ptr:0>i8*;
i32;ptr:0>i32* i32;
i32;ptr:0>i64* i64;
i64;i64 i32 i32!;readnone
i64;i64 i64 i32 i32!;readnone
i32;vector:16>i32 i32;readnone
i32;vector:32>i32 i32;readnone
vector:16>i32;vector:16>i32 i32;readnone
vector:32>i32;vector:32>i32 i32;readnone
vector:16>i32;vector:16>i32 vector:16>i32 i32;readnone
vector:32>i32;vector:32>i32 vector:32>i32 i32;readnone
vector:16>i32;vector:32>i32;readnone
vector:32>i32;vector:64>i32;readnone
vector:16>i32;i32;readnone
vector:32>i32;i32;readnone
vector:64>i1;vector:64>i1 vector:64>i1;readnone
vector:128>i1;vector:128>i1 vector:128>i1;readnone
vector:64>i1;vector:64>i1;readnone
vector:128>i1;vector:128>i1;readnone
vector:64>i1;i32;readnone
vector:128>i1;i32;readnone
anyvector;anyvector;readnone
vector:32>i32;vector:32>i32 vector:32>i32 i32!;readnone
vector:64>i32;vector:64>i32 vector:64>i32 i32!;readnone
vector:32>i32;vector:32>i32 vector:32>i32 vector:32>i32 i32!;readnone
vector:64>i32;vector:64>i32 vector:64>i32 vector:64>i32 i32!;readnone
vector:16>i32;i1 ptr:0>vector:16>i32* i32!;readonly
vector:32>i32;i1 ptr:0>vector:32>i32* i32!;readonly
vector:16>i32 ptr:0>vector:16>i32;i1 ptr:0>vector:16>i32* i32!;readonly
vector:32>i32 ptr:0>vector:32>i32;i1 ptr:0>vector:32>i32* i32!;readonly
vector:16>i32 ptr:0>vector:16>i32;i1 ptr:0>vector:16>i32* i32;readonly
vector:32>i32 ptr:0>vector:32>i32;i1 ptr:0>vector:32>i32* i32;readonly
;i1 ptr:0>vector:16>i32* i32! vector:16>i32;
;i1 ptr:0>vector:32>i32* i32! vector:32>i32;
ptr:0>vector:16>i32;i1 ptr:0>vector:16>i32* i32! vector:16>i32;
ptr:0>vector:32>i32;i1 ptr:0>vector:32>i32* i32! vector:32>i32;
ptr:0>vector:16>i32;i1 ptr:0>vector:16>i32* i32 vector:16>i32;
ptr:0>vector:32>i32;i1 ptr:0>vector:32>i32* i32 vector:32>i32;
;vector:64>i1 ptr:0>i8 vector:16>i32;
;vector:128>i1 ptr:0>i8 vector:32>i32;
vector:16>i32;vector:16>i32;readnone
vector:32>i32;vector:32>i32;readnone
vector:16>i32;vector:16>i32 vector:16>i32;readnone
vector:32>i32;vector:32>i32 vector:32>i32;readnone
vector:32>i32;vector:16>i32 vector:16>i32;readnone
vector:64>i32;vector:32>i32 vector:32>i32;readnone
vector:64>i32;vector:64>i32 vector:64>i32;readnone
vector:16>i32;vector:64>i1 vector:16>i32 vector:16>i32;readnone
vector:32>i32;vector:128>i1 vector:32>i32 vector:32>i32;readnone
vector:16>i32 vector:64>i1;vector:16>i32 vector:16>i32 vector:64>i1;readnone
vector:32>i32 vector:128>i1;vector:32>i32 vector:32>i32 vector:128>i1;readnone
vector:16>i32 vector:64>i1;vector:16>i32 vector:16>i32;readnone
vector:32>i32 vector:128>i1;vector:32>i32 vector:32>i32;readnone
vector:16>i32;vector:16>i32 vector:16>i32 vector:64>i1;readnone
vector:32>i32;vector:32>i32 vector:32>i32 vector:128>i1;readnone
vector:32>i32;vector:32>i32 vector:16>i32 vector:16>i32;readnone
vector:64>i32;vector:64>i32 vector:32>i32 vector:32>i32;readnone
vector:16>i32;vector:16>i32 vector:16>i32 i32!;readnone
vector:16>i32;vector:64>i1 i32;readnone
vector:32>i32;vector:128>i1 i32;readnone
vector:16>i32;vector:16>i32 vector:64>i1 i32;readnone
vector:32>i32;vector:32>i32 vector:128>i1 i32;readnone
vector:16>i32;vector:64>i1 vector:16>i32;readnone
vector:32>i32;vector:128>i1 vector:32>i32;readnone
vector:64>i1;vector:16>i32 i32;readnone
vector:128>i1;vector:32>i32 i32;readnone
vector:64>i1;vector:64>i1 vector:16>i32 i32;readnone
vector:128>i1;vector:128>i1 vector:32>i32 i32;readnone
vector:16>i32;vector:32>i32 vector:16>i32;readnone
vector:32>i32;vector:64>i32 vector:32>i32;readnone
vector:64>i32;vector:64>i32;readnone
vector:32>i32;vector:16>i32;readnone
vector:64>i32;vector:32>i32;readnone
vector:16>i32;;readnone
vector:32>i32;;readnone
vector:64>i32;;readnone
vector:32>i32;vector:16>i32 vector:16>i32 i32;readnone
vector:64>i32;vector:32>i32 vector:32>i32 i32;readnone
vector:16>i32;vector:16>i32 vector:16>i32 vector:16>i32;readnone
vector:32>i32;vector:32>i32 vector:32>i32 vector:32>i32;readnone
vector:64>i32;vector:64>i32 i32;readnone
vector:64>i32;vector:64>i32 vector:64>i32 i32;readnone
vector:16>i32;vector:32>i32 i32;readnone
vector:32>i32;vector:64>i32 i32;readnone
vector:16>i32;vector:16>i32 vector:32>i32 i32;readnone
vector:32>i32;vector:32>i32 vector:64>i32 i32;readnone
vector:64>i1;vector:16>i32 vector:16>i32;readnone
vector:128>i1;vector:32>i32 vector:32>i32;readnone
vector:64>i1;vector:64>i1 vector:16>i32 vector:16>i32;readnone
vector:128>i1;vector:128>i1 vector:32>i32 vector:32>i32;readnone
;ptr:0 i32 i32 vector:64>i16;
;ptr:0 i32 i32 vector:32>i32;
;ptr:0>i8 i32 i32 vector:16>i32;
;ptr:0>i8 i32 i32 vector:32>i32;
;ptr:0>i8 vector:64>i1 i32 i32 vector:16>i32;
;ptr:0>i8 vector:128>i1 i32 i32 vector:32>i32;
;ptr:0>i8 i32 i32 vector:64>i32;
;ptr:0>i8 vector:64>i1 i32 i32 vector:32>i32;
;ptr:0>i8 vector:128>i1 i32 i32 vector:64>i32;
vector:16>i32;vector:16>i32 i64;readnone
vector:32>i32;vector:32>i32 i64;readnone
vector:16>i32;vector:16>i32 vector:16>i32 vector:16>i32 i32;readnone
vector:32>i32;vector:32>i32 vector:32>i32 vector:32>i32 i32;readnone
vector:16>i32;vector:16>i32 vector:16>i32 vector:16>i32 i32!;readnone
vector:32>i32;vector:32>i32 vector:16>i32 vector:16>i32 i32;readnone
vector:64>i32;vector:64>i32 vector:32>i32 vector:32>i32 i32;readnone
vector:32>i32;vector:32>i32 vector:16>i32 vector:16>i32 i32!;readnone
vector:64>i32;vector:64>i32 vector:32>i32 vector:32>i32 i32!;readnone
vector:32>i32;vector:16>i32 vector:16>i32 i32!;readnone
vector:64>i32;vector:32>i32 vector:32>i32 i32!;readnone
vector:16>i32;vector:16>i32 vector:16>i32 i64;readnone
vector:32>i32;vector:32>i32 vector:32>i32 i64;readnone
vector:32>i32;vector:16>i32 i32;readnone
vector:64>i32;vector:32>i32 i32;readnone
vector:32>i32;vector:32>i32 vector:16>i32 i32;readnone
vector:64>i32;vector:64>i32 vector:32>i32 i32;readnone
anyvector same:0;same:0 same:0;readnone
vector:16>i32;vector:64>i1;readnone
vector:32>i32;vector:128>i1;readnone
vector:32>i32;vector:16>i32 i64;readnone
vector:64>i32;vector:32>i32 i64;readnone
vector:32>i32;vector:32>i32 vector:16>i32 i64;readnone
vector:64>i32;vector:64>i32 vector:32>i32 i64;readnone
vector:32>i32;vector:32>i32 i32 i32!;readnone
vector:64>i32;vector:64>i32 i32 i32!;readnone
vector:32>i32;vector:32>i32 vector:32>i32 i32 i32!;readnone
vector:64>i32;vector:64>i32 vector:64>i32 i32 i32!;readnone
;i32 i32 vector:16>i32 vector:16>i32;
;i32 i32 vector:32>i32 vector:32>i32;
;vector:64>i1 i32 i32 vector:16>i32 vector:16>i32;
;vector:128>i1 i32 i32 vector:32>i32 vector:32>i32;
;i32 i32 vector:32>i32 vector:16>i32;
;i32 i32 vector:64>i32 vector:32>i32;
;vector:64>i1 i32 i32 vector:32>i32 vector:16>i32;
;vector:128>i1 i32 i32 vector:64>i32 vector:32>i32;
vector:32>i32;vector:64>i1 vector:16>i32 vector:16>i32;readnone
vector:64>i32;vector:128>i1 vector:32>i32 vector:32>i32;readnone
vector:32>i32;vector:32>i32 vector:16>i32;readnone
vector:64>i32;vector:64>i32 vector:32>i32;readnone
;ptr:0>i8;
;ptr:0>i8 i32;
;ptr:0>i8 i64;
;ptr:0>i8 ptr:0>i8;
i32;;
ptr:0>i8;ptr:0>i8 ptr:0>i8 i32 i32!;
ptr:0>i8;ptr:0>i8 i32 i32 i32!;
ptr:0>i8;ptr:0>i8 i64 i32 i32!;
;ptr:0>i8* ptr:0>i8* i32;
;ptr:0>i8* i32 i32;

0 hexagon.A2.abs 0
e p 1
e sat 0
c dd 2
e h.h16.hh
l l
k lh
l l
k sat.hh
p l
o lh
p l
g l16.hl
k ll
k sat.hl
o ll

0 hexagon.A2.addi 3
e p 4
f sat
e sat 2
f p 5
c nd 2
e ir 3
e p 4
c slh 0
d rh
b combine.hh 2
k l
j lh
k l
i ii 6
i w 7

0 hexagon.A2.max 2
e p 4
e u 2
f p 4
c in 2
e p 4
e u 2
f p 4
b neg 0
e p 1
e sat 0
c ot
e p 1
b or 2
d ir 3
d p 4

0 hexagon.A2.roundsat 8
b sat
e b 0
e h
e ub
f h
c ub 2
e h.h16.hh
l l
k lh
l l
k sat.hh
p l
o lh
p l
g l16.hl

0 hexagon.A2.subh.l16.ll 2
k sat.hl
o ll
e p 4
e ri 9
e sat 2
c vaddh
h s
g uhs
e vgh
h s
d navgh
d subh
h s
g uhs
c wiz 0

0 hexagon.A2.sxtb 0
e h
e w a
b tfr 0
e ih 3
f l
e p 1
f i b
e si c
b vabsh 1
g sat
f w
g sat
d ddb.map 4
f h
g s

0 hexagon.A2.vaddub 4
h s
g hs
f w
g s
d vgh
g cr
g r
f ub
h r
g h
h r
g w
h r
f w
g cr

0 hexagon.A2.vavgwr 4
c cmpbeq d
g gtu
f heq
g gt
i u
f weq
g gt
i u
d onj 1
c maxb 4
f h
f ub
g h
g w
f w

0 hexagon.A2.vminb 4
f h
f ub
g h
g w
f w
c navgh
h cr
h r
g w
h cr
h r
c raddub
i .acc e
d sadub 4
i .acc e

0 hexagon.A2.vsubb.map 4
f h
g s
f ub
h s
g hs
f w
g s
b xor 2
e p 4
b zxtb 0
e h
9 4.andn 2
f p 4
b bitsplit 7
j i f

0 hexagon.A4.boundscheck g
b cmpbeq 2
h i 3
f gt 2
h i 3
h u 2
i i 3
e heq 2
h i 3
f gt 2
h i 3
h u 2
i i 3
c ombineir h
i ri f
c round.ri 3

0 hexagon.A4.cround.rr 2
b modwrapu
b orn
e p 4
b rcmpeq 2
h i 3
f neq 2
i i 3
c ound.ri
j .sat
i r 2
j .sat
b tlbmatch i
b vcmpbeq.any d
i i j
g gt d

0 hexagon.A4.vcmpbgti j
i ui
f heqi
g gti
i ui
f weqi
g gti
i ui
c rmaxh k
g uh
h w
g w
e inh
g uh
h w
g w

0 hexagon.A5.vaddhubs d
9 6.vcmpbeq.notany
9 7.clip 3
c roundd.ri l
k r m
b vclip l
8 C2.all8 0
c nd 2
e n
d y8 0
b bitsclr 2
i i 3
f set 2
b cmpeq
g i 3
g p d

0 hexagon.C2.cmpgei 3
g ui
f t 2
g i 3
g p d
g u 2
h i 3
h p d
e lt 2
g u
b mask a
c ux n
e ii o
f r p
e ri q
b not 0

0 hexagon.C2.or 2
d n
b pxfer.map 0
b tfrpr
e rp
b vitpack 2
c mux r
b xor 2
9 4.and.and n
i n
f or
h n
b cmplte 2
h i 3
h u 2
i i 3

0 hexagon.C4.cmpneq 2
h i 3
b fastcorner9 2
m .not
b nbitsclr
j i 3
g set 2
b or.and n
h n
e or
g n
8 F2.conv.d2df s
i sf t
h f2d u
k .chop
j sf v

0 hexagon.F2.conv.df2ud u
l .chop
k w w
l .chop
j w
k .chop
g sf2d x
k .chop
k f y
j ud x
l .chop
k w z
l .chop
j w
k .chop
g ud2df s

0 hexagon.F2.conv.ud2sf t
h w2df 10
j sf 11
g w2df 10
i sf 11
b dfadd 12
d class 13
e mpeq 14
g ge
h t
g uo
d imm.n 15
h p
d max 12
e in
e pyfix

0 hexagon.F2.dfmpyhh 16
g lh
h l 12
d sub
b sfadd 17
d class 18
e mpeq 19
g ge
h t
g uo
d fixupd 17
i n
i r 1a
e ma 1b
g .lib
h sc 1c

0 hexagon.F2.sffms 1b
g .lib
d imm.n 1d
h p
d max 17
e in
e py
d sub
8 L2.loadrb.pbr 1e
j ci 1f
k r 1g
g d.pbr 1h
j ci 1i
k r 1j
g h.pbr 1e
j ci 1f

0 hexagon.L2.loadrh.pcr 1g
g i.pbr 1e
j ci 1f
k r 1g
g ub.pbr 1e
k ci 1f
l r 1g
h h.pbr 1e
k ci 1f
l r 1g
f w.locked 1k
9 4.loadd.locked 1l
8 M2.acci n
f i p
b cmaci.s0 1m
f r.s0

0 hexagon.M2.cmacs.s0 1m
i 1
g c.s0
j 1
d pyi.s0 7
f r.s0
g s.s0 2
j 1
h c.s0
k 1
f s.s0 7
i 1
g c.s0
j 1
c nacs.s0 1m
i 1

0 hexagon.M2.cnacsc.s0 1m
j 1
b dpmpyss.acc.s0
j nac.s0
j rnd.s0 2
j s0 7
g uu.acc.s0 1m
j nac.s0
j s0 7
b hmmpyh.rs1 2
i s1
g l.rs1
i s1
b maci n
e sin p
g p

0 hexagon.M2.mmachs.rs0 e
k 1
i s0
j 1
f ls.rs0
k 1
i s0
j 1
f uhs.rs0
l 1
j s0
k 1
g ls.rs0
l 1
j s0
k 1

0 hexagon.M2.mmpyh.rs0 4
j 1
h s0
i 1
f l.rs0
j 1
h s0
i 1
f uh.rs0
k 1
i s0
j 1
g l.rs0
k 1
i s0
j 1

0 hexagon.M2.mnaci n
c py.acc.hh.s0
n 1
k l.s0
n 1
j lh.s0
n 1
k l.s0
n 1
j sat.hh.s0
r 1
o l.s0
r 1
n lh.s0
r 1
o l.s0

0 hexagon.M2.mpy.acc.sat.ll.s1 n
f hh.s0 2
j 1
g l.s0
j 1
f lh.s0
j 1
g l.s0
j 1
f nac.hh.s0 n
n 1
k l.s0
n 1
j lh.s0
n 1
k l.s0

0 hexagon.M2.mpy.nac.ll.s1 n
j sat.hh.s0
r 1
o l.s0
r 1
n lh.s0
r 1
o l.s0
r 1
f rnd.hh.s0 2
n 1
k l.s0
n 1
j lh.s0
n 1
k l.s0

0 hexagon.M2.mpy.rnd.ll.s1 2
f sat.hh.s0
n 1
k l.s0
n 1
j lh.s0
n 1
k l.s0
n 1
j rnd.hh.s0
r 1
o l.s0
r 1
n lh.s0
r 1
o l.s0

0 hexagon.M2.mpy.sat.rnd.ll.s1 2
f up
h .s1
k .sat
e d.acc.hh.s0 1m
o 1
l l.s0
o 1
k lh.s0
o 1
l l.s0
o 1
g hh.s0 7
k 1
h l.s0
k 1

0 hexagon.M2.mpyd.lh.s0 7
k 1
h l.s0
k 1
g nac.hh.s0 1m
o 1
l l.s0
o 1
k lh.s0
o 1
l l.s0
o 1
g rnd.hh.s0 7
o 1
l l.s0
o 1

0 hexagon.M2.mpyd.rnd.lh.s0 7
o 1
l l.s0
o 1
e i 2
e smi 3
f u.up 2
e u.acc.hh.s0 n
o 1
l l.s0
o 1
k lh.s0
o 1
l l.s0
o 1
g hh.s0 2

0 hexagon.M2.mpyu.hh.s1 2
h l.s0
k 1
g lh.s0
k 1
h l.s0
k 1
g nac.hh.s0 n
o 1
l l.s0
o 1
k lh.s0
o 1
l l.s0
o 1
g up 2

0 hexagon.M2.mpyud.acc.hh.s0 1m
p 1
m l.s0
p 1
l lh.s0
p 1
m l.s0
p 1
h hh.s0 7
l 1
i l.s0
l 1
h lh.s0
l 1
i l.s0
l 1

0 hexagon.M2.mpyud.nac.hh.s0 1m
p 1
m l.s0
p 1
l lh.s0
p 1
m l.s0
p 1
f i 2
b nacci n
g i p
b subacc n
b vabsdiffh 4
j w
c cmac.s0.sat.i e
o r

0 hexagon.M2.vcmpy.s0.sat.i 4
o r
i 1.sat.i
o r
c dmacs.s0 e
j 1
e pyrs.s0 d
k 1
g s.s0 4
j 1
c mac2 1m
g es e
i .s0
k 1
g s.s0 1m
j 1

0 hexagon.M2.vmac2su.s0 1m
k 1
d py2es.s0 4
k 1
g s.s0 7
k pack 2
j 1 7
k pack 2
h u.s0 7
k 1
c raddh d
g uh
d cmaci.s0 e
l c
h r.s0
l c

0 hexagon.M2.vrcmpyi.s0 4
l c
h r.s0
l c
h s.acc.s1 k
j s1 m
l rp i
d mac.s0 e
e py.s0 4
b xor.xacc n
9 4.and.and
i n
f or
f xor
b cmpyi.wh i
j c

0 hexagon.M4.cmpyr.wh i
j c
b mac.up.s1.sat n
c pyri.addi 1n
k r p
l .u2 q
f r.addi 1o
k r n
b nac.up.s1.sat
b or.and
h n
e or
e xor
b pmpyw 7
g .acc 1m
b vpmpyh 7

0 hexagon.M4.vpmpyh.acc 1m
c rmpyeh.acc.s0 e
o 1
j s0 4
k 1
g oh.acc.s0 e
o 1
j s0 4
k 1
b xor.and n
i n
f or
f xacc e
9 5.vdmacbsu
e pybsu 4
c macbsu 1m

0 hexagon.M5.vmacbuu 1m
d pybsu 7
g uu
c rmacbsu e
h uu
e pybsu 4
h uu
9 6.vabsdiffb
j ub
9 7.dcmpyiw
i .acc e
i c 4
j .acc e
g rw 4
i .acc e
i c 4

0 hexagon.M7.dcmpyrwc.acc e
b vdmpy 4
g .acc e
b wcmpyiw d
i .rnd
i c
j .rnd
g rw
i .rnd
i c
j .rnd
8 S2.addasl.rrri p
c sl.i.p l
i .acc 1p
k nd
j nac

0 hexagon.S2.asl.i.p.or 1p
j xacc
h r 3
i .acc p
k nd
j nac
j or
j sat 3
j xacc p
h vh l
i w
f r.p m
i .acc k
k nd
j nac
j or

0 hexagon.S2.asl.r.p.xor k
h r 2
i .acc n
k nd
j nac
j or
j sat 2
h vh m
i w
d r.i.p l
i .acc 1p
k nd
j nac
j or
j rnd l
m .goodsyntax

0 hexagon.S2.asr.i.r 3
i .acc p
k nd
j nac
j or
j rnd 3
m .goodsyntax
h svw.trun j
h vh l
i w
f r.p m
i .acc k
k nd
j nac
j or
j xor

0 hexagon.S2.asr.r.r 2
i .acc n
k nd
j nac
j or
j sat 2
h svw.trun i
h vh m
i w
b brev 0
f p 1
b cl0 0
e p 8
d 1 0
e p 8
d b 0

0 hexagon.S2.clbnorm 0
e p 8
d rbit.i 3
i r 2
c t0 0
e p 8
d 1 0
e p 8
b deinterleave 1
b extractu o
j .rp g
j p 1q
k .rp 4
b insert 1r
h .rp 1s
h p 1t

0 hexagon.S2.insertp.rp e
d terleave 1
b lfsp 4
c sl.r.p m
i .acc k
k nd
j nac
j or
j xor
h r 2
i .acc n
k nd
j nac
j or
h vh m
i w

0 hexagon.S2.lsr.i.p l
i .acc 1p
k nd
j nac
j or
j xacc
h r 3
i .acc p
k nd
j nac
j or
j xacc
h vh l
i w
f r.p m
i .acc k

0 hexagon.S2.lsr.r.p.and k
j nac
j or
j xor
h r 2
i .acc n
k nd
j nac
j or
h vh m
i w
b mask 1u
b packhl 7
d rityp d
b setbit.i 3
i r 2

0 hexagon.S2.shuffeb 4
h h
g ob
h h
c torerb.pbr 1v
k ci 1w
l r 1x
h d.pbr 1y
k ci 1z
l r 20
h f.pbr 1v
k ci 1w
l r 1x
h h.pbr 1v
k ci 1w
l r 1x

0 hexagon.S2.storeri.pbr 1v
k ci 1w
l r 1x
g w.locked 21
c vsathb 0
h ub
b tableidxb.goodsyntax 1r
j d.goodsyntax
j h.goodsyntax
j w.goodsyntax
c ogglebit.i 3
l r 2
c stbit.i 3
i r 2
b valignib 1p
h rb k

0 hexagon.S2.vcnegh m
d rotate
c rcnegh k
d ndpackwh 8
l s
c sathb
h .nopack 1
g ub 8
i .nopack 1
f wh 8
h .nopack 1
g uh 8
i .nopack 1
d platrb 0
i h a
f iceib 1p

0 hexagon.S2.vsplicerb k
d xtbh a
f hw
c trunehb 8
h wh 4
g ohb 8
h wh 4
c zxtbh a
f hw
9 4.addaddi p
e i.asl.ri 1n
g lsr.ri
c ndi.asl.ri
g lsr.ri
b clbaddi 3
e paddi j

0 hexagon.S4.clbpnorm 8
b extract o
i .rp g
i p 1q
j .rp 4
b lsli 9
b ntstbit.i 3
j r 2
b or.andi p
i x
e ori
d i.asl.ri 1n
f lsr.ri
b parity 2
b stored.locked 22
c ubaddi q

0 hexagon.S4.subi.asl.ri 1n
g lsr.ri
b vrcrotate 23
k .acc 24
c xaddsubh 4
k r
j w
d subaddh
k r
j w
9 5.asrhub.rnd.sat.goodsyntax j
i sat
b popcountp 8
b vasrhrnd.goodsyntax l
9 6.rol.i.p
i .acc 1p

0 hexagon.S6.rol.i.p.and 1p
j nac
j or
j xacc
h r 3
i .acc p
k nd
j nac
j or
j xacc
b vsplatrbp a
c trunehb.ppp 4
g ohb.ppp
8 V6.extractw 25
j .128B 26
b get.qfext -,-,-,-,-,-,27

0 hexagon.V6.get.qfext.128B -,-,-,-,-,-,28
l oracc -,-,-,-,-,-,29
q .128B -,-,-,-,-,-,2a
b hi 2b
d .128B 2c
b lo 2b
d .128B 2c
c vsplatb 2d
j .128B 2e
i h 2d
j .128B 2e
i w 2d
j .128B 2e
b pred.and 2f
j .128B 2g
k n 2f

0 hexagon.V6.pred.and.n.128B 2g
g not 2h
j .128B 2i
g or 2f
i .128B 2g
j n 2f
k .128B 2g
g scalar2 2j
n .128B 2k
n v2 2j
p .128B 2k
g typecast 2l
o .128B
g xor 2f
j .128B 2g
b set.qfext -,-,-,-,-,-,27

0 hexagon.V6.set.qfext.128B -,-,-,-,-,-,28
c huffeqh 2f
j .128B 2g
i w 2f
j .128B 2g
b v6mpyhubs10 2m
m .128B 2n
n vxx 2o
q .128B 2p
g vubs10 2m
m .128B 2n
n vxx 2o
q .128B 2p
c L32b.npred.ai 2q
p .128B 2r
n pi 2s

0 hexagon.V6.vL32b.npred.pi.128B 2t
o pu 2u
q .128B 2v
i t.npred.ai 2q
s .128B 2r
q pi 2s
s .128B 2t
r pu 2u
t .128B 2v
k pred.ai 2q
r .128B 2r
p pi 2s
r .128B 2t
q pu 2u
s .128B 2v
h pred.ai 2q

0 hexagon.V6.vL32b.pred.ai.128B 2r
m pi 2s
o .128B 2t
n pu 2u
p .128B 2v
c S32Ub.npred.ai 2w
q .128B 2x
o pi 2y
q .128B 2z
p pu 30
r .128B 31
i pred.ai 2w
p .128B 2x
n pi 2y
p .128B 2z
o pu 30

0 hexagon.V6.vS32Ub.pred.ppu.128B 31
f b.npred.ai 2w
p .128B 2x
n pi 2y
p .128B 2z
o pu 30
q .128B 31
i qpred.ai 32
q .128B 33
i t.npred.ai 2w
s .128B 2x
q pi 2y
s .128B 2z
r pu 30
t .128B 31
l qpred.ai 32

0 hexagon.V6.vS32b.nt.nqpred.ai.128B 33
k pred.ai 2w
r .128B 2x
p pi 2y
r .128B 2z
q pu 30
s .128B 31
k qpred.ai 32
s .128B 33
h pred.ai 2w
o .128B 2x
m pi 2y
o .128B 2z
n pu 30
p .128B 31
h qpred.ai 32

0 hexagon.V6.vS32b.qpred.ai.128B 33
c abs.f8 -,-,-,-,-,-,34
i .128B -,-,-,-,-,-,35
g hf 34
i .128B 35
g qf16.hf -,-,-,-,-,-,-,-,34
n .128B -,-,-,-,-,-,-,-,35
l qf16 -,-,-,-,-,-,-,-,34
p .128B -,-,-,-,-,-,-,-,35
i 32.qf32 -,-,-,-,-,-,-,-,34
p .128B -,-,-,-,-,-,-,-,35
l sf -,-,-,-,-,-,-,-,34
n .128B -,-,-,-,-,-,-,-,35
g sf 34
i .128B 35
f b 34

0 hexagon.V6.vabsb.128B 35
h sat 34
k .128B 35
f diffh 36
k .128B 37
j ub 36
l .128B 37
k h 36
l .128B 37
j w 36
k .128B 37
f h 34
g .128B 35
h sat 34
k .128B 35
f w 34

0 hexagon.V6.vabsw.128B 35
h sat 34
k .128B 35
d dd.hf 36
i .128B 37
j f8 -,-,-,-,-,-,38
l .128B -,-,-,-,-,-,39
j hf 36
l .128B 37
g qf16 36
k .128B 37
l mix 36
o .128B 37
i 32 36
k .128B 37
l mix 36

0 hexagon.V6.vadd.qf32.mix.128B 37
g sf 36
i .128B 37
j bf -,-,38
l .128B -,-,39
j hf 38
l .128B 39
j sf 36
l .128B 37
f b 36
g .128B 37
h dv
j .128B 3a
g nq 3b
i .128B 3c
g q 3b

0 hexagon.V6.vaddbq.128B 3c
g sat 36
j .128B 37
k dv
m .128B 3a
f carry 3d
k .128B 3e
k o -,-,3f
l .128B -,-,3g
k sat 3h
n .128B 3i
g lbh 36
j .128B 37
i w 36
j .128B 37
f h 36

0 hexagon.V6.vaddh.128B 37
h dv
j .128B 3a
g nq 3b
i .128B 3c
g q 3b
h .128B 3c
g sat 36
j .128B 37
k dv
m .128B 3a
g w 38
h .128B 39
i acc 3j
l .128B 3k
f ubh 38

0 hexagon.V6.vaddubh.128B 39
j acc 3j
m .128B 3k
h sat 36
k .128B 37
l dv
n .128B 3a
h ubb.sat 36
o .128B 37
g hsat 36
k .128B 37
l dv
n .128B 3a
h w 38
i .128B 39
j acc 3j

0 hexagon.V6.vadduhw.acc.128B 3k
g wsat 36
k .128B 37
l dv
n .128B 3a
f w 36
g .128B 37
h dv
j .128B 3a
g nq 3b
i .128B 3c
g q 3b
h .128B 3c
g sat 36
j .128B 37
k dv

0 hexagon.V6.vaddwsat.dv.128B 3a
d lign4 -,-,-,-,-,-,-,-,29
i .128B -,-,-,-,-,-,-,-,2a
h b 29
i .128B 2a
i i 3l
j .128B 2m
d nd 36
f .128B 37
f nqrt 3m
j .128B 3n
k acc 3o
n .128B 3p
f qrt 3m
i .128B 3n
j acc 3o

0 hexagon.V6.vandqrt.acc.128B 3p
f vnqv 3q
j .128B 3r
g qv 3q
i .128B 3r
g rt 3s
i .128B 3t
j acc 3u
m .128B 3v
d slh 27
g .128B 28
h acc 29
k .128B 2a
g v 36
h .128B 37
f w 27

0 hexagon.V6.vaslw.128B 28
h acc 29
k .128B 2a
g v 36
h .128B 37
e r.into 3j
k .128B 3k
f h 27
g .128B 28
h acc 29
k .128B 2a
g brndsat 29
n .128B 2a
h sat 29
k .128B 2a
g ubrndsat 29

0 hexagon.V6.vasrhubrndsat.128B 2a
i sat 29
l .128B 2a
g v 36
h .128B 37
f uhubrndsat 29
p .128B 2a
j sat 29
m .128B 2a
g wuhrndsat 29
p .128B 2a
j sat 29
m .128B 2a
f vuhubrndsat 3w
q .128B 3x
k sat 3w

0 hexagon.V6.vasrvuhubsat.128B 3x
g wuhrndsat 3w
p .128B 3x
j sat 3w
m .128B 3x
f w 27
g .128B 28
h acc 29
k .128B 2a
g h 29
h .128B 2a
h rndsat 29
n .128B 2a
h sat 29
k .128B 2a
g uhrndsat 29

0 hexagon.V6.vasrwuhrndsat.128B 2a
i sat 29
l .128B 2a
g v 36
h .128B 37
e sign 34
i .128B 35
j fp 34
l .128B 35
i p
j .128B 3y
d vgb 36
g .128B 37
g rnd 36
j .128B 37
f h 36

0 hexagon.V6.vavgh.128B 37
g rnd 36
j .128B 37
f ub 36
h .128B 37
h rnd 36
k .128B 37
g h 36
h .128B 37
h rnd 36
k .128B 37
g w 36
h .128B 37
h rnd 36
k .128B 37
f w 36

0 hexagon.V6.vavgw.128B 37
g rnd 36
j .128B 37
c cl0h 34
g .128B 35
f w 34
g .128B 35
d ombine 38
j .128B 39
e nv.bf.qf32 -,-,-,-,-,-,-,-,2b
o .128B -,-,-,-,-,-,-,-,2c
h f8.qf16 -,-,-,-,-,-,-,-,34
o .128B -,-,-,-,-,-,-,-,35
h h.hf -,-,34
l .128B -,-,35
m rnd -,-,-,-,-,-,-,-,34

0 hexagon.V6.vconv.h.hf.rnd.128B -,-,-,-,-,-,-,-,35
i f.h -,-,34
l .128B -,-,35
k qf16 34
o .128B 35
m 32 2b
o .128B 2c
h qf16.f8 -,-,-,-,-,-,-,-,3z
o .128B -,-,-,-,-,-,-,-,40
m hf -,-,-,-,-,-,-,-,34
o .128B -,-,-,-,-,-,-,-,35
m qf16 -,-,-,-,-,-,-,-,34
q .128B -,-,-,-,-,-,-,-,35
j 32.qf32 -,-,-,-,-,-,-,-,34
q .128B -,-,-,-,-,-,-,-,35
m sf -,-,-,-,-,-,-,-,34

0 hexagon.V6.vconv.qf32.sf.128B -,-,-,-,-,-,-,-,35
h sf.qf32 34
o .128B 35
k w -,-,34
l .128B -,-,35
h w.sf -,-,34
l .128B -,-,35
d vt.b.hf 36
k .128B 37
h f.sf -,-,36
l .128B -,-,37
g f8.hf -,-,-,-,-,-,36
l .128B -,-,-,-,-,-,37
g h.hf 34
k .128B 35
h f.b 3z

0 hexagon.V6.vcvt.hf.b.128B 40
j f8 -,-,-,-,-,-,3z
l .128B -,-,-,-,-,-,40
j h 34
k .128B 35
j sf 36
l .128B 37
j ub 3z
l .128B 40
k h 34
l .128B 35
g sf.hf 3z
l .128B 40
g ub.hf 36
l .128B 37
h h.hf 34

0 hexagon.V6.vcvt.uh.hf.128B 35
f 2.b.hf -,-,-,-,-,-,36
l .128B -,-,-,-,-,-,37
h hf.b -,-,-,-,-,-,3z
l .128B -,-,-,-,-,-,40
k ub -,-,-,-,-,-,3z
m .128B -,-,-,-,-,-,40
h ub.hf -,-,-,-,-,-,36
m .128B -,-,-,-,-,-,37
c d0 41
e .128B 42
d d0
f .128B 43
d ealb 34
h .128B 35
h 4w 36

0 hexagon.V6.vdealb4w.128B 37
g h 34
h .128B 35
g vdd 44
j .128B 45
e lta 36
h .128B 37
d mpy.sf.hf 36
m .128B 37
n acc 46
q .128B 47
g bus 27
j .128B 28
k acc 29
n .128B 2a
k dv 28

0 hexagon.V6.vdmpybus.dv.128B 48
n acc 2a
q .128B 49
g hb 27
i .128B 28
j acc 29
m .128B 2a
j dv 28
l .128B 48
m acc 2a
p .128B 49
h isat 4a
l .128B 4b
m acc 4c
p .128B 4d
h sat 27

0 hexagon.V6.vdmpyhsat.128B 28
l acc 29
o .128B 2a
i uisat 4a
n .128B 4b
o acc 4c
r .128B 4d
j sat 27
m .128B 28
n acc 29
q .128B 2a
h vsat 36
l .128B 37
m acc 46
p .128B 47
d saduh 28

0 hexagon.V6.vdsaduh.128B 48
j acc 2a
m .128B 49
c eqb 4e
f .128B 4f
g and 4g
j .128B 4h
g or 4g
i .128B 4h
g xor 4g
j .128B 4h
e h 4e
f .128B 4f
g and 4g
j .128B 4h
g or 4g

0 hexagon.V6.veqh.or.128B 4h
g xor 4g
j .128B 4h
f f -,-,-,-,-,-,-,-,4e
g .128B -,-,-,-,-,-,-,-,4f
h and -,-,-,-,-,-,-,-,4g
k .128B -,-,-,-,-,-,-,-,4h
h or -,-,-,-,-,-,-,-,4g
j .128B -,-,-,-,-,-,-,-,4h
h xor -,-,-,-,-,-,-,-,4g
k .128B -,-,-,-,-,-,-,-,4h
e sf -,-,-,-,-,-,-,-,4e
g .128B -,-,-,-,-,-,-,-,4f
h and -,-,-,-,-,-,-,-,4g
k .128B -,-,-,-,-,-,-,-,4h
h or -,-,-,-,-,-,-,-,4g

0 hexagon.V6.veqsf.or.128B -,-,-,-,-,-,-,-,4h
h xor -,-,-,-,-,-,-,-,4g
k .128B -,-,-,-,-,-,-,-,4h
e w 4e
f .128B 4f
g and 4g
j .128B 4h
g or 4g
i .128B 4h
g xor 4g
j .128B 4h
c fmax.f8 -,-,-,-,-,-,36
j .128B -,-,-,-,-,-,37
h hf 36
j .128B 37
h sf 36

0 hexagon.V6.vfmax.sf.128B 37
e in.f8 -,-,-,-,-,-,36
j .128B -,-,-,-,-,-,37
h hf 36
j .128B 37
h sf 36
j .128B 37
d neg.f8 -,-,-,-,-,-,34
j .128B -,-,-,-,-,-,35
h hf 34
j .128B 35
h sf 34
j .128B 35
c gather.vscattermh -,-,-,-,-,-,-,-,4i
t .128B -,-,-,-,-,-,-,-,4j
i mh 4k

0 hexagon.V6.vgathermh.128B 4l
k q 4m
l .128B 4n
k w 4l
l .128B 4o
l q 4p
m .128B 4q
j w 4k
k .128B 4l
k q 4m
l .128B 4n
d tb 4e
f .128B 4f
g and 4g
j .128B 4h
g or 4g

0 hexagon.V6.vgtb.or.128B 4h
g xor 4g
j .128B 4h
f f -,-,4e
g .128B -,-,4f
h and -,-,4g
k .128B -,-,4h
h or -,-,4g
j .128B -,-,4h
h xor -,-,4g
k .128B -,-,4h
e h 4e
f .128B 4f
g and 4g
j .128B 4h
g or 4g

0 hexagon.V6.vgth.or.128B 4h
g xor 4g
j .128B 4h
f f 4e
g .128B 4f
h and 4g
k .128B 4h
h or 4g
j .128B 4h
h xor 4g
k .128B 4h
e sf 4e
g .128B 4f
h and 4g
k .128B 4h
h or 4g

0 hexagon.V6.vgtsf.or.128B 4h
h xor 4g
k .128B 4h
e ub 4e
g .128B 4f
h and 4g
k .128B 4h
h or 4g
j .128B 4h
h xor 4g
k .128B 4h
f h 4e
g .128B 4f
h and 4g
k .128B 4h
h or 4g

0 hexagon.V6.vgtuh.or.128B 4h
h xor 4g
k .128B 4h
f w 4e
g .128B 4f
h and 4g
k .128B 4h
h or 4g
j .128B 4h
h xor 4g
k .128B 4h
e w 4e
f .128B 4f
g and 4g
j .128B 4h
g or 4g

0 hexagon.V6.vgtw.or.128B 4h
g xor 4g
j .128B 4h
c ilog2.hf -,-,-,-,-,-,-,-,34
k .128B -,-,-,-,-,-,-,-,35
i qf16 -,-,-,-,-,-,-,-,34
m .128B -,-,-,-,-,-,-,-,35
k 32 -,-,-,-,-,-,-,-,34
m .128B -,-,-,-,-,-,-,-,35
i sf -,-,-,-,-,-,-,-,34
k .128B -,-,-,-,-,-,-,-,35
d nsertwr 27
k .128B 28
c lalignb 29
j .128B 2a
j i 3l

0 hexagon.V6.vlalignbi.128B 2m
d srb 27
g .128B 28
f h 27
g .128B 28
g v 36
h .128B 37
f w 27
g .128B 28
g v 36
h .128B 37
d ut4 4r
g .128B 4s
f vvb 29
i .128B 2a
j nm 29

0 hexagon.V6.vlutvvb.nm.128B 2a
j oracc 4t
o .128B 4u
o i 4v
p .128B 2o
i i 3l
j .128B 2m
g wh 44
i .128B 45
j nm 44
l .128B 45
j oracc 4w
o .128B 4x
o i 4y
p .128B 4z
i i 50

0 hexagon.V6.vlutvwhi.128B 51
c maskedstorenq 32
p .128B 33
o tnq 32
r .128B 33
p q 32
q .128B 33
n q 32
o .128B 33
e x.bf -,-,36
i .128B -,-,37
g hf 36
i .128B 37
g sf 36
i .128B 37
f b 36

0 hexagon.V6.vmaxb.128B 37
f h 36
g .128B 37
f ub 36
h .128B 37
g h 36
h .128B 37
f w 36
g .128B 37
d erge.qf -,-,-,-,-,-,36
k .128B -,-,-,-,-,-,37
d in.bf -,-,36
i .128B -,-,37
g hf 36
i .128B 37
g sf 36

0 hexagon.V6.vmin.sf.128B 37
f b 36
g .128B 37
f h 36
g .128B 37
f ub 36
h .128B 37
g h 36
h .128B 37
f w 36
g .128B 37
d pabus 28
i .128B 48
j acc 2a
m .128B 49
i v 37

0 hexagon.V6.vmpabusv.128B 3a
h u 28
i .128B 48
j acc 2a
m .128B 49
i v 37
j .128B 3a
f hb 28
h .128B 48
i acc 2a
l .128B 49
g hsat 52
k .128B 53
f uhb 28
i .128B 48
j acc 2a

0 hexagon.V6.vmpauhb.acc.128B 49
h uhsat 52
m .128B 53
e suhuhsat 52
m .128B 53
e y.hf.f8 -,-,-,-,-,-,38
l .128B -,-,-,-,-,-,39
m acc -,-,-,-,-,-,3j
p .128B -,-,-,-,-,-,3k
j hf 36
l .128B 37
m acc 46
p .128B 47
g qf16 36
k .128B 37
l hf 36

0 hexagon.V6.vmpy.qf16.hf.128B 37
l mix.hf 36
r .128B 37
i 32 36
k .128B 37
l hf 38
n .128B 39
l mix.hf 38
r .128B 39
l qf16 38
p .128B 39
l sf 36
n .128B 37
g rt.hf -,-,-,-,-,-,27
l .128B -,-,-,-,-,-,28
j qf16 -,-,-,-,-,-,27

0 hexagon.V6.vmpy.rt.qf16.128B -,-,-,-,-,-,28
j sf -,-,-,-,-,-,27
l .128B -,-,-,-,-,-,28
g sf.bf -,-,38
l .128B -,-,39
m acc -,-,3j
p .128B -,-,3k
j hf 38
l .128B 39
m acc 3j
p .128B 3k
j sf 36
l .128B 37
f bus 54
i .128B 55
j acc 56

0 hexagon.V6.vmpybus.acc.128B 57
i v 38
j .128B 39
k acc 3j
n .128B 3k
g v 38
h .128B 39
i acc 3j
l .128B 3k
f ewuh 36
j .128B 37
k 64 38
m .128B 39
f h 54
g .128B 55
h acc 56

0 hexagon.V6.vmpyh.acc.128B 57
g sat.acc 56
n .128B 57
h rs 27
j .128B 28
h s 27
i .128B 28
g us 38
i .128B 39
j acc 3j
m .128B 3k
g v 38
h .128B 39
i acc 3j
l .128B 3k
h srs 36

0 hexagon.V6.vmpyhvsrs.128B 37
f ieoh 36
j .128B 37
h wh.acc 46
n .128B 47
i uh 36
k .128B 37
l acc 46
o .128B 47
g h 36
h .128B 37
i acc 46
l .128B 47
h b 27
i .128B 28
j acc 29

0 hexagon.V6.vmpyihb.acc.128B 2a
g owh 36
j .128B 37
g wb 27
i .128B 28
j acc 29
m .128B 2a
h h 27
i .128B 28
j acc 29
m .128B 2a
h ub 27
j .128B 28
k acc 29
n .128B 2a
f owh 36

0 hexagon.V6.vmpyowh.128B 37
j 64.acc 3j
p .128B 3k
j rnd 36
m .128B 37
n sacc 46
r .128B 47
j sacc 46
n .128B 47
f ss.parts -,-,58
n .128B
f ub 54
h .128B 55
i acc 56
l .128B 57
h v 38

0 hexagon.V6.vmpyubv.128B 39
j acc 3j
m .128B 3k
g h 54
h .128B 55
i acc 56
l .128B 57
h e 27
i .128B 28
j acc 29
m .128B 2a
h v 38
i .128B 39
j acc 3j
m .128B 3k
i s 36

0 hexagon.V6.vmpyuhvs.128B 37
g s.parts -,-,58
n .128B
g u.parts
n .128B
d ux 3b
f .128B 3c
c navgb 36
h .128B 37
g h 36
h .128B 37
g ub 36
i .128B 37
g w 36
h .128B 37
d eg.qf16.hf -,-,-,-,-,-,-,-,34

0 hexagon.V6.vneg.qf16.hf.128B -,-,-,-,-,-,-,-,35
l qf16 -,-,-,-,-,-,-,-,34
p .128B -,-,-,-,-,-,-,-,35
i 32.qf32 -,-,-,-,-,-,-,-,34
p .128B -,-,-,-,-,-,-,-,35
l sf -,-,-,-,-,-,-,-,34
n .128B -,-,-,-,-,-,-,-,35
d ormamth 34
k .128B 35
j w 34
k .128B 35
e t 34
f .128B 35
c or 36
e .128B 37
c packeb 36

0 hexagon.V6.vpackeb.128B 37
h h 36
i .128B 37
g hb.sat 36
m .128B 37
h ub.sat 36
n .128B 37
g ob 36
i .128B 37
h h 36
i .128B 37
g wh.sat 36
m .128B 37
h uh.sat 36
n .128B 37
d opcounth 34

0 hexagon.V6.vpopcounth.128B 35
d refixqb 59
k .128B 5a
j h 59
k .128B 5a
j w 59
k .128B 5a
c rdelta 36
i .128B 37
d mpybub.rtt 5b
n .128B 5c
o acc 5d
r .128B 5e
i s 27
j .128B 28
k acc 29

0 hexagon.V6.vrmpybus.acc.128B 2a
j i 5f
k .128B 5g
l acc 5h
o .128B 5i
j v 36
k .128B 37
l acc 46
o .128B 47
h v 36
i .128B 37
j acc 46
m .128B 47
g ub 27
i .128B 28
j acc 29

0 hexagon.V6.vrmpyub.acc.128B 2a
j rtt 5b
m .128B 5c
n acc 5d
q .128B 5e
i i 5f
j .128B 5g
k acc 5h
n .128B 5i
i v 36
j .128B 37
k acc 46
n .128B 47
d or 27
f .128B 28
e tr 36

0 hexagon.V6.vrotr.128B 37
e undhb 36
j .128B 37
i ub 36
k .128B 37
h uhub 36
l .128B 37
i wuh 36
l .128B 37
h wh 36
j .128B 37
i uh 36
k .128B 37
d sadubi 5f
j .128B 5g
k acc 5h

0 hexagon.V6.vrsadubi.acc.128B 5i
c satdw 36
h .128B 37
f hub 36
i .128B 37
f uwuh 36
j .128B 37
f wh 36
h .128B 37
d b 3z
e .128B 40
d cattermh 5j
l .128B 5k
m add 5j
p .128B 5k
l q 5l

0 hexagon.V6.vscattermhq.128B 5m
l w 5n
m .128B 5o
n add 5n
q .128B 5o
m q 5p
n .128B 5q
k w 5j
l .128B 5k
m add 5j
p .128B 5k
l q 5l
m .128B 5m
d h 3z
e .128B 40
e ufeh 36

0 hexagon.V6.vshufeh.128B 37
g fb 34
i .128B 35
h eb 36
j .128B 37
h h 34
i .128B 35
h ob 36
j .128B 37
h vdd 44
k .128B 45
g oeb 38
j .128B 39
i h 38
j .128B 39
h h 36

0 hexagon.V6.vshufoh.128B 37
d ub.hf 36
i .128B 37
j f8 -,-,-,-,-,-,38
l .128B -,-,-,-,-,-,39
j hf 36
l .128B 37
j mix -,-,-,-,-,-,-,-,36
m .128B -,-,-,-,-,-,-,-,37
g qf16 36
k .128B 37
l mix 36
o .128B 37
i 32 36
k .128B 37
l mix 36

0 hexagon.V6.vsub.qf32.mix.128B 37
g sf 36
i .128B 37
j bf -,-,38
l .128B -,-,39
j hf 38
l .128B 39
j mix -,-,-,-,-,-,-,-,36
m .128B -,-,-,-,-,-,-,-,37
j sf 36
l .128B 37
f b 36
g .128B 37
h dv
j .128B 3a
g nq 3b

0 hexagon.V6.vsubbnq.128B 3c
g q 3b
h .128B 3c
g sat 36
j .128B 37
k dv
m .128B 3a
f carry 3d
k .128B 3e
k o -,-,3f
l .128B -,-,3g
f h 36
g .128B 37
h dv
j .128B 3a
g nq 3b

0 hexagon.V6.vsubhnq.128B 3c
g q 3b
h .128B 3c
g sat 36
j .128B 37
k dv
m .128B 3a
g w 38
h .128B 39
f ubh 38
i .128B 39
h sat 36
k .128B 37
l dv
n .128B 3a
h ubb.sat 36

0 hexagon.V6.vsubububb.sat.128B 37
g hsat 36
k .128B 37
l dv
n .128B 3a
h w 38
i .128B 39
g wsat 36
k .128B 37
l dv
n .128B 3a
f w 36
g .128B 37
h dv
j .128B 3a
g nq 3b

0 hexagon.V6.vsubwnq.128B 3c
g q 3b
h .128B 3c
g sat 36
j .128B 37
k dv
m .128B 3a
d wap 5r
g .128B 5s
c tmpyb 28
h .128B 48
i acc 2a
l .128B 49
h us 28
j .128B 48
k acc 2a

0 hexagon.V6.vtmpybus.acc.128B 49
g hb 28
i .128B 48
j acc 2a
m .128B 49
c unpackb 3z
j .128B 40
i h 3z
j .128B 40
i ob 5t
k .128B 5u
j h 5t
k .128B 5u
i ub 3z
k .128B 40
j h 3z

0 hexagon.V6.vunpackuh.128B 40
c xor 36
f .128B 37
c zb 3z
e .128B 40
d h 3z
e .128B 40
8 Y2.dccleana 5v
i inva
d fetch
d inva
d zeroa
9 4.l2fetch 5w
9 5.l2fetch 5x
9 6.dmlink 5y
d pause 5z

0 hexagon.Y6.dmpoll 5z
d resume 5v
d start
d wait 5z
8 circ.ldb 60
f d
f h
f ub
g h
f w
d stb 61
f d 62
f h 61
g hi
f w
8 instrprof.custom -,5w

0 hexagon.prefetch 5v
8 vmemcpy 63
c set 64` as string;
