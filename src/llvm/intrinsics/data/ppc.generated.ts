// Made by `npm run intrinsics` from LLVM's Intrinsics.td (Apache-2.0 WITH LLVM-exception). Do not edit.
export default `i64;i64 i64 i32!;
fp128;fp128 fp128;readnone
i32;i32 i32;readnone
i64;i64 i64;readnone
vector:2>i64;vector:2>i64 vector:2>i64;readnone
vector:16>i8;vector:16>i8 vector:16>i8 vector:16>i8;readnone
vector:16>i8;vector:16>i8 vector:16>i8;readnone
vector:8>i16;vector:8>i16 vector:8>i16;readnone
vector:4>i32;vector:4>i32 vector:4>i32;readnone
vector:2>i64;vector:2>i64;readnone
vector:2>i64;vector:2>i64 i32! i32!;readnone
vector:4>i32;vector:4>i32 i32! i32!;readnone
;i32;
;;
;ptr:0>i8 i32 i32;
vector:16>i8;ptr:0>i8;
vector:8>i16;ptr:0>i8;
vector:4>i32;ptr:0>i8;
vector:16>i8;ptr:0>i8;readnone
vector:8>i16;;
;vector:4>i32;
vector:16>i8;i64;readnone
vector:2>i64;i64;readnone
vector:8>i16;i64;readnone
vector:1>i128;i64;readnone
vector:4>i32;i64;readnone
;vector:16>i8 ptr:0>i8;
;vector:8>i16 ptr:0>i8;
;vector:4>i32 ptr:0>i8;
vector:1>i128;vector:1>i128 vector:1>i128;readnone
vector:1>i128;vector:1>i128 vector:1>i128 vector:1>i128;readnone
vector:2>i64;vector:2>i64 vector:16>i8;readnone
vector:2>i64;vector:16>i8 vector:16>i8;readnone
vector:4>float;vector:4>i32 i32!;readnone
vector:16>i8;vector:16>i8 i32;readnone
i32;vector:16>i8;readnone
vector:4>i32;vector:4>float vector:4>float;readnone
i32;i32 vector:4>float vector:4>float;readnone
i32;i32 vector:16>i8 vector:16>i8;readnone
i32;i32 vector:2>i64 vector:2>i64;readnone
i32;i32 vector:8>i16 vector:8>i16;readnone
i32;i32 vector:1>i128 vector:1>i128;readnone
i32;i32 vector:4>i32 vector:4>i32;readnone
i64;vector:16>i8 i32!;readnone
i64;vector:2>i64 i32!;readnone
i64;vector:8>i16 i32!;readnone
i64;vector:4>i32 i32!;readnone
vector:4>i32;vector:4>float i32!;readnone
vector:16>i8;vector:16>i8;readnone
vector:8>i16;vector:8>i16;readnone
vector:1>i128;vector:1>i128;readnone
vector:4>i32;vector:4>i32;readnone
vector:4>float;vector:4>float;readnone
vector:2>i64;vector:2>i64 vector:2>i64 i32;readnone
vector:2>i64;vector:16>i8 vector:16>i8 i32;readnone
vector:2>i64;vector:8>i16 vector:8>i16 i32;readnone
vector:2>i64;vector:4>i32 vector:4>i32 i32;readnone
i32;vector:2>i64;readnone
i32;vector:8>i16;readnone
i32;vector:1>i128;readnone
i32;vector:4>i32;readnone
vector:2>i64;vector:16>i8;readnone
vector:4>i32;vector:16>i8;readnone
vector:1>i128;vector:2>i64;readnone
vector:2>i64;vector:8>i16;readnone
vector:4>i32;vector:8>i16;readnone
vector:2>i64;vector:4>i32;readnone
i64;vector:1>i128 i32!;readnone
vector:16>i8;vector:16>i8 i32 i32;readnone
vector:16>i8;vector:16>i8 i32 vector:16>i8;readnone
vector:2>i64;vector:2>i64 i64 i32!;readnone
vector:2>i64;vector:2>i64 i64 i64;readnone
vector:8>i16;vector:8>i16 i32 i32;readnone
vector:8>i16;vector:8>i16 i32 vector:8>i16;readnone
vector:4>i32;vector:4>i32 i32 i32!;readnone
vector:4>i32;vector:4>i32 i32 i32;readnone
vector:4>i32;vector:4>i32 i32 vector:4>i32;readnone
vector:4>float;vector:4>float vector:4>float vector:4>float;readnone
vector:4>float;vector:4>float vector:4>float;readnone
vector:8>i16;vector:8>i16 vector:8>i16 vector:8>i16;
vector:8>i16;vector:8>i16 vector:8>i16 vector:8>i16;readnone
vector:1>i128;vector:2>i64 vector:2>i64 vector:1>i128;readnone
vector:4>i32;vector:16>i8 vector:16>i8 vector:4>i32;readnone
vector:4>i32;vector:8>i16 vector:8>i16 vector:4>i32;readnone
vector:4>i32;vector:8>i16 vector:8>i16 vector:4>i32;
vector:8>i16;vector:16>i8 vector:16>i8;readnone
vector:1>i128;vector:2>i64 vector:2>i64;readnone
vector:4>i32;vector:8>i16 vector:8>i16;readnone
vector:2>i64;vector:4>i32 vector:4>i32;readnone
vector:4>i32;vector:4>i32 vector:4>i32 vector:16>i8;readnone
vector:8>i16;vector:4>i32 vector:4>i32;readnone
vector:4>i32;vector:2>i64 vector:2>i64;
vector:16>i8;vector:8>i16 vector:8>i16;
vector:8>i16;vector:4>i32 vector:4>i32;
vector:2>i64;vector:2>i64 vector:2>i64 vector:2>i64;readnone
vector:4>i32;vector:4>i32 vector:4>i32 vector:4>i32;readnone
vector:16>i8;vector:16>i8 vector:16>i8 i32!;readnone
i32;i32 vector:16>i8;readnone
i32;i32 vector:8>i16;readnone
vector:4>i32;vector:4>i32 vector:4>i32;
vector:4>i32;vector:16>i8 vector:4>i32;
vector:4>i32;vector:8>i16 vector:4>i32;
vector:8>i16;vector:16>i8;readnone
i64;ptr:0 i64 i32!;
i32;ptr:0 i32 i32!;
i64 i64;ptr:0>i8*;
;i64 i64 ptr:0>i8*;
i64 i64;ptr:0>i8* i64 i64;
i32;i32! vector:16>i8 vector:16>i8;readnone
vector:16>i8;vector:16>i8 i32!;readnone
i32;i32;readnone
i64;i64;readnone
;anyint;
;any;
anyint;anyint anyint;readnone
i32;i32! i32 i32;readnone
i64 i64;ptr:0>i8* i64 i64 i64 i64;
i32;double double;readnone
ppc_fp128;fp128;readnone
fp128;ppc_fp128;readnone
i64;;readnone
i64;;
i32;;readnone
i32;;
;ptr:0>i8;
;ptr:0>i8*;
;ptr:0>i8* i32!;
i32;double;readnone
i64;double;readnone
double;double;readnone
i32;i32!;
fp128;fp128 fp128 fp128;readnone
double;double double double;readnone
float;float float float;readnone
float;float;readnone
anyfloat;same:0 same:0 same:0;readnone
double;double i64;readnone
i32;ptr:0;
i64;ptr:0;
i32;ptr:0>i8;
i64;ptr:0>i8;
i64;i64 i64 i64;readnone
ppc_fp128;ppc_fp128 ppc_fp128 ppc_fp128 ...;readnone
double;double double double ...;readnone
float;float float float ...;readnone
double;;
anyint;i32!;
vector:512>i1;vector:16>i8 vector:16>i8 vector:16>i8 vector:16>i8;readnone
vector:1024>i1;vector:16>i8 vector:16>i8 vector:16>i8 vector:16>i8 vector:16>i8 vector:16>i8 vector:16>i8 vector:16>i8;readnone
vector:16>i8 vector:16>i8 vector:16>i8 vector:16>i8;vector:512>i1;readnone
;ptr:0 vector:1024>i1;
vector:1024>i1;vector:1024>i1;readnone
vector:1024>i1;;readnone
vector:1024>i1;vector:1024>i1 vector:1024>i1 i32!;readnone
vector:2048>i1;vector:2048>i1 i32!;readnone
vector:1024>i1;vector:1024>i1 vector:1024>i1;readnone
vector:1024>i1;vector:256>i1 vector:16>i8;readnone
vector:1024>i1;vector:1024>i1 vector:256>i1 vector:16>i8;readnone
vector:256>i1;vector:1024>i1 i32;readnone
vector:256>i1 vector:256>i1;vector:1024>i1 i32;readnone
vector:1024>i1;vector:1024>i1 vector:256>i1 i32;readnone
vector:1024>i1;vector:1024>i1 vector:256>i1 vector:256>i1 i32;readnone
vector:1024>i1;vector:1024>i1 vector:16>i8 i32! i32! i32!;readnone
vector:1024>i1;vector:256>i1 vector:16>i8 i32 i32 i32;readnone
vector:1024>i1;vector:1024>i1 vector:256>i1 vector:16>i8 i32 i32 i32;readnone
vector:512>i1;vector:16>i8 vector:16>i8 i32 i32 i32;readnone
vector:512>i1;vector:512>i1 vector:16>i8 vector:16>i8 i32 i32 i32;readnone
vector:512>i1;vector:16>i8 vector:16>i8 i32 i32;readnone
vector:512>i1;vector:512>i1 vector:16>i8 vector:16>i8 i32 i32;readnone
vector:512>i1;vector:256>i1 vector:16>i8 i32 i32;readnone
vector:512>i1;vector:512>i1 vector:256>i1 vector:16>i8 i32 i32;readnone
vector:512>i1;vector:16>i8 vector:16>i8;readnone
vector:512>i1;vector:512>i1 vector:16>i8 vector:16>i8;readnone
vector:512>i1;vector:256>i1 vector:16>i8;readnone
vector:512>i1;vector:512>i1 vector:256>i1 vector:16>i8;readnone
vector:512>i1;vector:512>i1;readnone
vector:512>i1;;readnone
;i32!;
;i32! double;
;i32! i32!;
;i32! anyint;
ppc_fp128;double double;readnone
anyint;anyint;readnone
i64;i64 i64 i32! i64!;readnone
i32;i32 i32 i32! i32!;readnone
i32;i32 i32 i32!;readnone
i64;fp128;readnone
fp128;fp128 i64;readnone
;i64;
double;double;
double;i32;
fp128;fp128;readnone
i32;ptr:0>i8 i32;
i32;ptr:0>i8 i64;
;ptr:0>i8 double;
;i32 ptr:0>i8;
;i64 ptr:0>i8;
i32;i32;
i32;i32 i32 i32;
;i64 i64 i32!;
i32;anyfloat i32!;readnone
i32;double i32!;readnone
i32;float i32!;readnone
double;fp128;readnone
;i32 i32 i32!;
double;ppc_fp128 i32;readnone
vector:256>i1;vector:16>i8 vector:16>i8;readnone
vector:16>i8 vector:16>i8;vector:256>i1;readnone
vector:2>double;ptr:0>i8;
vector:4>i32;ptr:0>i8 i64;
vector:256>i1;ptr:0>i8;
vector:256>i1;ptr:0 i64;
vector:4>i32;ptr:0 i64;
;vector:2>double ptr:0>i8;
;vector:4>i32 ptr:0>i8 i64;
;vector:256>i1 ptr:0>i8;
;vector:256>i1 ptr:0 i64;
;vector:4>i32 ptr:0 i64;
double;double double;readnone
vector:2>i64;vector:2>double vector:2>double;readnone
i32;i32 vector:2>double vector:2>double;readnone
vector:4>float;vector:2>double;readnone
vector:4>i32;vector:2>double;readnone
vector:4>float;vector:8>i16;readnone
vector:2>double;vector:4>float;readnone
vector:2>i64;vector:4>float;readnone
vector:4>float;vector:2>i64;readnone
vector:2>double;vector:4>i32;readnone
vector:2>double;vector:2>double vector:2>double;readnone
vector:2>double;vector:2>i64 vector:2>i64;readnone
vector:4>float;vector:4>i32 vector:4>i32;readnone
vector:2>double;vector:2>double;readnone
i32;vector:2>double vector:2>double;readnone
i32;vector:4>float vector:4>float;readnone
i32;vector:16>i8 i32;readnone
i32;vector:2>double;readnone
i32;vector:4>float;readnone
vector:2>i64;vector:2>double i32!;readnone
vector:2>i64;vector:2>double;readnone
vector:4>i32;vector:4>float;readnone
vector:2>i64;vector:2>i64 vector:2>i64 vector:2>i64 i32!;readnone
vector:2>i64;vector:2>i64 i32;readnone
vector:8>i16;vector:8>i16 i32;readnone
vector:4>i32;vector:4>i32 i32;readnone
vector:4>i32;vector:4>i32 vector:2>i64 i32;readnone
vector:16>i8;vector:16>i8 vector:16>i8 vector:16>i8 i32!;readnone

0 ppc.addex 0
7 f128.round.to.odd 1
7 g6s -,-,-,-,2
a d -,-,-,-,3
5 ltivec.crypto.vcipher 4
q last
k ncipher
r last
k permxor 5
r .be
l msumb 6
p d 4
p h 7
p w 8
k sbox 9
l hasigmad a

0 ppc.altivec.crypto.vshasigmaw b
c dss c
f all d
e t e
f st
h t
f t
c lvebx f
f hx g
f wx h
e sl i
f r
e x h
f l
c mfvscr j
d tvscr k

0 ppc.altivec.mtvsrbm l
h dm m
h hm n
h qm o
h wm p
c stvebx q
g hx r
g wx s
f x
g l
c vabsdub 6
i h 7
i w 8
e ddcuq t
i w 8
g ecuq u

0 ppc.altivec.vaddeuqm u
g sbs 6
h hs 7
h ws 8
g ubs 6
h hs 7
h ws 8
e vgsb 6
h h 7
h w 8
g ub 6
h h 7
h w 8
d bpermd v
i q w
d cfsx x

0 ppc.altivec.vcfuged 4
g x x
e lrlb y
g rb
f zdm 4
g lsbb z
e mpbfp 10
j .p 11
g eqfp 10
k .p 11
i ub 6
k .p 12
j d 4
k .p 13
j h 7
k .p 14

0 ppc.altivec.vcmpequq t
k .p 15
j w 8
k .p 16
g gefp 10
k .p 11
h tfp 10
k .p 11
i sb 6
k .p 12
j d 4
k .p 13
j h 7
k .p 14
j q t
k .p 15

0 ppc.altivec.vcmpgtsw 8
k .p 16
i ub 6
k .p 12
j d 4
k .p 13
j h 7
k .p 14
j q t
k .p 15
j w 8
k .p 16
g neb 6
j .p 12
i h 7
j .p 14

0 ppc.altivec.vcmpnew 8
j .p 16
i zb 6
k .p 12
j h 7
k .p 14
j w 8
k .p 16
e ntmbb 17
i d 18
i h 19
i w 1a
e tsxs 1b
f uxs
f zdm 4
g lsbb z

0 ppc.altivec.vdivesd 4
i q t
i w 8
h ud 4
i q t
i w 8
d expandbm 1c
j dm 9
j hm 1d
j qm 1e
j wm 1f
g tefp 1g
f tddvlx 1h
j rx
h ubvlx 1i
k rx

0 ppc.altivec.vextduhvlx 1j
k rx
i wvlx 1k
k rx
g ractbm z
k dm 1l
k hm 1m
k qm 1n
k wm 1o
g sb2d 1p
j w 1q
h d2q 1r
h h2d 1s
j w 1t
h w2d 1u
d gbbd 1c

0 ppc.altivec.vgnb 1v
d insblx 1w
h rx
h vlx 1x
i rx
g d 1y
h lx 1z
h rx
g hlx 20
h rx
h vlx 21
i rx
g w 22
h lx 23
h rx
h vlx 24

0 ppc.altivec.vinswvrx 24
d logefp 1g
d maddfp 25
f xfp 26
g sb 6
h d 4
h h 7
h w 8
g ub 6
h d 4
h h 7
h w 8
e haddshs 27
f raddshs
e infp 26
g sb 6

0 ppc.altivec.vminsd 4
h h 7
h w 8
g ub 6
h d 4
h h 7
h w 8
e ladduhm 28
e sumcud 29
h mbm 2a
h shm 2b
j s 2c
h ubm 2a
i dm 29
i hm 2b
j s 2c

0 ppc.altivec.vmulesb 2d
i d 2e
i h 2f
i w 2g
h ub 2d
i d 2e
i h 2f
i w 2g
g hsd 4
i w 8
h ud 4
i w 8
g osb 2d
i d 2e
i h 2f
i w 2g

0 ppc.altivec.vmuloub 2d
i d 2e
i h 2f
i w 2g
d nmsubfp 25
d pdepd 4
e erm 2h
f xtd 4
e kpx 2i
f sdss 2j
h us
g hss 2k
h us
g wss 2l
h us
f udus 2j

0 ppc.altivec.vpkuhus 2k
g wus 2l
e rtybd 9
i q 1e
i w 1f
d refp 1g
e fim
g n
g p
g z
e lb 6
f d 4
g mi 2m
g nm 4
f h 7
f qmi u

0 ppc.altivec.vrlqnm t
f w 8
g mi 2n
g nm 8
e sqrtefp 1g
d sel 2n
e l 8
f b 6
f dbi 2o
f h 7
f o 8
f v 6
f w 8
e r
f ab 6
g h 7

0 ppc.altivec.vsraw 8
f b 6
f dbi 2o
f h 7
f o 8
f v 6
f w 8
e tribl 1c
j .p 2p
i r 1c
j .p 2p
h hl 1d
j .p 2q
i r 1d
j .p 2q
e ubcuq t

0 ppc.altivec.vsubcuw 8
g ecuq u
h uqm
g sbs 6
h hs 7
h ws 8
g ubs 6
h hs 7
h ws 8
f m2sws 2r
g 4sbs 2s
i hs 2t
h ubs 2s
g sws 2r
d upkhpx 1t
h sb 2u

0 ppc.altivec.vupkhsh 1t
i w 1u
g lpx 1t
h sb 2u
i h 1t
i w 1u
5 mo.ldat -,-,-,-,2v
9 wat -,-,-,-,2w
5 tomic.load.i128 2x
b store.i128 2y
a rmw.add.i128 2z
f nd.i128
e nand.i128
e or.i128
e sub.i128
e xchg.i128

0 ppc.atomicrmw.xor.i128 2z
4 bcdadd 2o
a .p 30
7 copysign -,-,-,-,6
7 setsign -,-,-,-,31
8 ub 2o
a .p 30
5 permd 3
4 cbcdtd -,-,-,-,32
a d -,-,-,-,33
5 dtbcd -,-,-,-,32
a d -,-,-,-,33
5 fence 34,35
6 uged 3
5 mpb 36
7 eqb 3

0 ppc.cmprb 37
7 xchg.i128 38
5 ntlzdm 3
7 tzdm
5 ompare.exp.eq 39
g gt
g lt
g uo
6 nvert.f128.to.ppcf128 3a
c ppcf128.to.f128 3b
4 darn 3c,3d
8 32 3e,3f
8 raw 3c,3d
5 cba 3g
7 f
8 l

0 ppc.dcbflp 3g
8 ps
7 i
7 st
9 ps
7 t 3h
8 .with.hint 3i
8 st 3h
a .with.hint 3i
a t 3h
8 t
7 z 3g
8 l
5 ivde 3
9 u
7 f128.round.to.odd 1

0 ppc.divwe 2
9 u
4 eieio d
5 xtract.exp 3j
c sig 3k
4 fcfid 3l
7 ud
6 tid
9 z
8 w
9 z
7 udz
8 wz
5 ence -,-,-,d
5 ixed.addr.ld -,-,-,3m
5 maf128.round.to.odd 3n

0 ppc.fmsub 3o
9 s 3p
5 nabs -,3l
9 s -,3q
6 madd 3o
a s 3p
7 sub 3o,3r
a s 3p,-
5 re 3l
7 s 3q
6 sqrte 3l
b s 3q
5 sel 3o
8 s 3p
4 get.texasr 3d
e u

0 ppc.get.tfhar 3d
a iar
4 icbt 3g
5 nsert.exp 3s
5 ospace.eieio d
c lwsync
c sync
5 sync
4 lbarx -,-,-,-,3t
5 darx -,-,-,-,3u
5 harx -,-,-,-,3t
5 oad2r 3v
8 4r
8 8r 3w
5 warx -,-,-,-,3t
6 sync d

0 ppc.maddhd 3x
a u
8 ld
6 xfe -,3y
8 l -,3z
8 s -,40
5 ffsl -,-,-,41
6 msr 3e
6 spr 42
6 tbu 3e
5 infe -,3y
8 l -,3z
8 s -,40
5 ma.assemble.acc 43
8 build.dmr -,-,-,-,44
8 disassemble.acc 45

0 ppc.mma.disassemble.dmr -,-,-,-,46
9 mmr -,-,-,-,47
a setdmrz -,-,-,-,48
b ha2hash -,-,-,-,49
d 3hash -,-,-,-,4a
a xor -,-,-,-,4b
b vbf16gerx2 -,-,-,-,4c
l nn -,-,-,-,4d
m p
l pn
m p
c f16gerx2 -,-,-,-,4c
k nn -,-,-,-,4d
l p
k pn
l p

0 ppc.mma.dmxvi8gerx4 -,-,-,-,4c
j pp -,-,-,-,4d
j spp
b xextfdmr256 -,-,-,-,4e
j 512 -,-,-,-,4f
c instdmr256 -,-,-,-,4g
j 512 -,-,-,-,4h
c shapad -,-,-,-,4i
8 pmdmxvbf16gerx2 -,-,-,-,4j
n nn -,-,-,-,4k
o p
n pn
o p
e f16gerx2 -,-,-,-,4j
m nn -,-,-,-,4k
n p

0 ppc.mma.pmdmxvf16gerx2pn -,-,-,-,4k
n p
e i8gerx4 -,-,-,-,4j
l pp -,-,-,-,4k
l spp
a xvbf16ger2 4l
k nn 4m
l p
k pn
l p
c f16ger2 4l
j nn 4m
k p
j pn
k p
d 32ger 4n

0 ppc.mma.pmxvf32gernn 4o
j p
i pn
j p
d 64ger 4p
i nn 4q
j p
i pn
j p
c i16ger2 4l
j pp 4m
j s 4l
k pp 4m
d 4ger8 4l
i pp 4m
d 8ger4 4l

0 ppc.mma.pmxvi8ger4pp 4m
i spp
8 xvbf16ger2 4r
i nn 4s
j p
i pn
j p
a f16ger2 4r
h nn 4s
i p
h pn
i p
b 32ger 4r
g nn 4s
h p
g pn

0 ppc.mma.xvf32gerpp 4s
b 64ger 4t
g nn 4u
h p
g pn
h p
a i16ger2 4r
h pp 4s
h s 4r
i pp 4s
b 4ger8 4r
g pp 4s
b 8ger4 4r
g pp 4s
g spp
9 xmfacc 4v

0 ppc.mma.xxmtacc 4v
a setaccz 4w
5 tfsb0 4x
9 1
8 f 4y
9 i 4z
6 msr c
6 spr 50
5 ulf128.round.to.odd 1
7 hd 3
9 u
8 w 2
9 u
4 national2packed -,-,-,-,31
4 pack.longdouble 51
8 ed2national -,-,-,-,1c

0 ppc.packed2zoned -,-,-,-,31
5 depd 3
5 extd
5 opcntb 52
4 readflm 41
5 ldimi -,-,-,53
6 wimi -,-,-,54
7 nm -,-,-,55
4 scalar.extract.expq 56
b insert.exp.qp 57
5 et.texasr 58
e u
9 fhar
a iar
7 b 3
7 flm 59

0 ppc.setrnd 5a
5 qrtf128.round.to.odd 5b
5 tbcx 5c
6 dcx 5d
6 fiw 5e
6 hcx 5c
6 ore2r 5f
9 4r
9 8r 5g
6 wcx 5c
5 ubf128.round.to.odd 1
5 ync d
4 tabort 5h
a dc 5i
c i
a wc

0 ppc.tabortwci 5i
5 begin 3m
5 check 3f
5 dw 5j
5 end 3m
8 all 3f
6 st.data.class -,-,5k
j .d 5l,5l,-
k f 5m,5m,-
5 rap c
8 d 58
6 echkpt 3f
8 laim 5h
7 sume 3f
6 uncf128.round.to.odd 5n
5 sr 5h

0 ppc.tsuspend 3f
5 test 3d
5 w 5o
4 unpack.longdouble 5p
4 vsx.assemble.pair 5q
8 disassemble.pair 5r
8 lxvd2x 5s
e .be
b l 5t
c l
b p 5u
c rl -,-,-,-,5v
e l
b rl -,-,-,-,5w
d l
b w4x h

0 ppc.vsx.lxvw4x.be h
8 stxvd2x 5x
f .be
c l 5y
d l
c p 5z
d rl -,-,-,-,60
f l
c rl -,-,-,-,61
e l
c w4x s
f .be
8 xsmaxdp 62
b indp
9 vcmpeqdp 63
h .p 64

0 ppc.vsx.xvcmpeqsp 10
h .p 11
d gedp 63
h .p 64
f sp 10
h .p 11
e tdp 63
h .p 64
f sp 10
h .p 11
b vbf16spn 1c
c dpsp 65
f xws 66
e uxws
c hpsp 67
c spbf16 1c

0 ppc.vsx.xvcvspdp 68
e hp 1g
e sxds 69
e uxds
d xdsp 6a
e wdp 6b
c uxdsp 6a
e wdp 6b
a divdp 6c
d sp 26
a iexpdp 6d
e sp 6e
a maxdp 6c
d sp 26
b indp 6c
d sp 26

0 ppc.vsx.xvrdpip 6f
b edp
c sp 1g
b lw -,-,-,-,8
b spip 1g
c qrtedp 6f
g sp 1g
a tdivdp 6g
e sp 6h
b lsbb 6i
b sqrtdp 6j
f sp 6k
c tdcdp 6l
f sp 1b
a xexpdp 6m
e sp 6n

0 ppc.vsx.xvxsigdp 6m
e sp 6n
9 xblendvb 5
g d 2m
g h 28
g w 2n
a eval 6o
b xtractuw 6p
a genpcvbm y
g dm 6p
g hm 6q
g wm 6r
a insertw 6s
a leqv 8
a permx 6t
4 zoned2packed -,-,-,-,31` as string;
