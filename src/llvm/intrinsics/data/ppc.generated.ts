// Made by `npm run intrinsics` from LLVM's definitions of its intrinsics (Apache-2.0 WITH LLVM-exception). Do not edit.
export default `i64;i64 i64 i32!;
fp128;fp128 fp128;readnone
i32;i32 i32;readnone
i64;i64 i64;readnone
vector:256>i1;vector:256>i1 vector:256>i1 i32!;readnone
vector:256>i1;vector:256>i1 i32!;readnone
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
vector:16>i8;ptr:0>i8;readonly
vector:8>i16;ptr:0>i8;readonly
vector:4>i32;ptr:0>i8;readonly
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
vector:16>i8;vector:16>i8 i32!;readnone
i64;ptr:0 i64 i32!;
i64;ptr:0 i32!;
i64;ptr:0 i64 i64;
i32;ptr:0 i32 i32!;
i32;ptr:0 i32!;
i32;ptr:0 i32 i32;
;ptr:0 i64 i32!;
;ptr:0 i32 i32!;
i64 i64;ptr:0>i8*;readonly
;i64 i64 ptr:0>i8*;
i64 i64;ptr:0>i8* i64 i64;
i32;i32! vector:16>i8 vector:16>i8;readnone
vector:16>i8;vector:16>i8 i32 i32!;readnone
vector:1024>i1;vector:16>i8 vector:16>i8 vector:16>i8 vector:16>i8 vector:16>i8 vector:16>i8 vector:16>i8 vector:16>i8;readnone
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
;ptr:0 vector:1024>i1;
vector:1024>i1;vector:1024>i1;readnone
vector:1024>i1;;readnone
vector:1024>i1;vector:1024>i1 vector:1024>i1 i32!;readnone
vector:2048>i1;vector:2048>i1 i32!;readnone
vector:1024>i1;vector:1024>i1 vector:1024>i1;readnone
vector:1024>i1;vector:1024>i1 vector:16>i8 i32! i32! i32!;readnone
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
i32;ptr:0;readonly
i32;ptr:0;
i64;ptr:0;readonly
i64;ptr:0;
i32;ptr:0>i8;readonly
i64;ptr:0>i8;readonly
i64;i64 i64 i64;readnone
ppc_fp128;ppc_fp128 ppc_fp128 ppc_fp128 ...;readnone
double;double double double ...;readnone
float;float float float ...;readnone
double;;
anyint;i32!;
vector:512>i1;vector:16>i8 vector:16>i8 vector:16>i8 vector:16>i8;readnone
vector:16>i8 vector:16>i8 vector:16>i8 vector:16>i8;vector:512>i1;readnone
vector:1024>i1;vector:256>i1 vector:16>i8;readnone
vector:1024>i1;vector:1024>i1 vector:256>i1 vector:16>i8;readnone
vector:256>i1;vector:1024>i1 i32;readnone
vector:256>i1 vector:256>i1;vector:1024>i1 i32;readnone
vector:1024>i1;vector:1024>i1 vector:256>i1 i32;readnone
vector:1024>i1;vector:1024>i1 vector:256>i1 vector:256>i1 i32;readnone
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
vector:2>double;ptr:0>i8;readonly
vector:4>i32;ptr:0>i8 i64;readonly
vector:256>i1;ptr:0>i8;readonly
vector:256>i1;ptr:0 i64;readonly
vector:4>i32;ptr:0 i64;readonly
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
vector:16>i8;vector:16>i8 vector:16>i8 i32! i32! i32!;readnone
vector:16>i8;vector:16>i8 vector:16>i8 i32! i32!;readnone

0 ppc.addex 0
7 f128.round.to.odd 1
7 g6s -,-,-,-,-,-,2
a d -,-,-,-,-,-,3
5 es.decrypt.paired -,-,-,-,-,-,-,-,-,4
8 encrypt.paired
8 genlastkey.paired -,-,-,-,-,-,-,-,-,5
5 ltivec.crypto.vcipher 6
q last
k ncipher
r last
k permxor 7
r .be
l msumb 8
p d 6
p h 9

0 ppc.altivec.crypto.vpmsumw a
k sbox b
l hasigmad c
s w d
c dss e
f all f
e t g
f st
h t
f t
c lvebx h
f hx i
f wx j
e sl k
f r
e x j

0 ppc.altivec.lvxl j
c mfvscr l
d tvscr m
g rbm n
h dm o
h hm p
h qm q
h wm r
c stvebx s
g hx t
g wx u
f x
g l
c vabsdub 8
i h 9
i w a

0 ppc.altivec.vaddcuq v
i w a
g ecuq w
h uqm
g sbs 8
h hs 9
h ws a
g ubs 8
h hs 9
h ws a
e vgsb 8
h h 9
h w a
g ub 8
h h 9
h w a

0 ppc.altivec.vbpermd x
i q y
d cfsx z
f uged 6
g x z
e lrlb 10
g rb
f zdm 6
g lsbb 11
e mpbfp 12
j .p 13
g eqfp 12
k .p 13
i ub 8
k .p 14
j d 6

0 ppc.altivec.vcmpequd.p 15
j h 9
k .p 16
j q v
k .p 17
j w a
k .p 18
g gefp 12
k .p 13
h tfp 12
k .p 13
i sb 8
k .p 14
j d 6
k .p 15
j h 9

0 ppc.altivec.vcmpgtsh.p 16
j q v
k .p 17
j w a
k .p 18
i ub 8
k .p 14
j d 6
k .p 15
j h 9
k .p 16
j q v
k .p 17
j w a
k .p 18
g neb 8

0 ppc.altivec.vcmpneb.p 14
i h 9
j .p 16
i w a
j .p 18
i zb 8
k .p 14
j h 9
k .p 16
j w a
k .p 18
e ntmbb 19
i d 1a
i h 1b
i w 1c
e tsxs 1d

0 ppc.altivec.vctuxs 1d
f zdm 6
g lsbb 11
d divesd 6
i q v
i w a
h ud 6
i q v
i w a
d expandbm 1e
j dm b
j hm 1f
j qm 1g
j wm 1h
g tefp 1i
f tddvlx 1j

0 ppc.altivec.vextddvrx 1j
h ubvlx 1k
k rx
i hvlx 1l
k rx
i wvlx 1m
k rx
g ractbm 11
k dm 1n
k hm 1o
k qm 1p
k wm 1q
g sb2d 1r
j w 1s
h d2q 1t
h h2d 1u

0 ppc.altivec.vextsh2w 1v
h w2d 1w
d gbbd 1e
e nb 1x
d insblx 1y
h rx
h vlx 1z
i rx
g d 20
h lx 21
h rx
g hlx 22
h rx
h vlx 23
i rx
g w 24

0 ppc.altivec.vinswlx 25
h rx
h vlx 26
i rx
d logefp 1i
d maddfp 27
f xfp 28
g sb 8
h d 6
h h 9
h w a
g ub 8
h d 6
h h 9
h w a
e haddshs 29

0 ppc.altivec.vmhraddshs 29
e infp 28
g sb 8
h d 6
h h 9
h w a
g ub 8
h d 6
h h 9
h w a
e ladduhm 2a
e sumcud 2b
h mbm 2c
h shm 2d
j s 2e
h ubm 2c

0 ppc.altivec.vmsumudm 2b
i hm 2d
j s 2e
e ulesb 2f
i d 2g
i h 2h
i w 2i
h ub 2f
i d 2g
i h 2h
i w 2i
g hsd 6
i h -,-,-,-,-,-,-,-,-,9
i w a
h ud 6
i h -,-,-,-,-,-,-,-,-,9

0 ppc.altivec.vmulhuw a
g osb 2f
i d 2g
i h 2h
i w 2i
h ub 2f
i d 2g
i h 2h
i w 2i
d nmsubfp 27
d pdepd 6
e erm 2j
f xtd 6
e kpx 2k
f sdss 2l
h us

0 ppc.altivec.vpkshss 2m
h us
g wss 2n
h us
f udus 2l
g hus 2m
g wus 2n
e rtybd b
i q 1g
i w 1h
d refp 1i
e fim
g n
g p
g z
e lb 8

0 ppc.altivec.vrld 6
g mi 2o
g nm 6
f h 9
f qmi w
g nm v
f w a
g mi 2p
g nm a
e sqrtefp 1i
d sel 2p
e l a
f b 8
f dbi 2q
f h 9
f o a

0 ppc.altivec.vslv 8
f w a
e r
f ab 8
g h 9
g w a
f b 8
f dbi 2q
f h 9
f o a
f v 8
f w a
e tribl 1e
j .p 2r
i r 1e
j .p 2r

0 ppc.altivec.vstrihl 1f
j .p 2s
i r 1f
j .p 2s
e ubcuq v
i w a
g ecuq w
h uqm
g sbs 8
h hs 9
h ws a
g ubs 8
h hs 9
h ws a
f m2sws 2t
g 4sbs 2u

0 ppc.altivec.vsum4shs 2v
h ubs 2u
g sws 2t
d ucmprhb -,-,-,-,-,-,-,-,-,8
j h
j n
i lb
j h
j n
e pkhpx 1v
h sb 2w
i h 1v
i ntob -,-,-,-,-,-,-,-,-,1e
i w 1w
g int4tobf16 -,-,-,-,-,-,-,-,-,2x
m fp32

0 ppc.altivec.vupkint8tobf16 -,-,-,-,-,-,-,-,-,2x
m fp32
g lpx 1v
h sb 2w
i h 1v
i ntob -,-,-,-,-,-,-,-,-,1e
i w 1w
5 mo.ldat -,-,-,-,-,-,-,-,2y
c .cond -,-,-,-,-,-,-,-,-,2z
e sne -,-,-,-,-,-,-,-,-,30
9 wat -,-,-,-,-,-,-,-,31
c .cond -,-,-,-,-,-,-,-,-,32
e sne -,-,-,-,-,-,-,-,-,33
8 stdat -,-,-,-,-,-,-,-,-,34
a wat -,-,-,-,-,-,-,-,-,35
5 tomic.load.i128 36

0 ppc.atomic.store.i128 37
a rmw.add.i128 38
f nd.i128
e nand.i128
e or.i128
e sub.i128
e xchg.i128
f or.i128
4 bcdadd 2q
a .p 39
7 copysign -,-,-,-,-,-,-,-,8
7 setsign -,-,-,-,-,-,-,-,2x
8 hift -,-,-,-,-,-,-,-,-,3a
c round
8 ub 2q
a .p 39

0 ppc.bcdtruncate -,-,-,-,-,-,-,-,-,3a
7 unsignedshift -,-,-,-,-,-,-,-,-,10
f truncate
5 permd 3
5 uild.dmr -,-,-,-,-,-,-,-,-,3b
4 cbcdtd -,-,-,-,-,-,3c
a d -,-,-,-,-,-,3d
5 dtbcd -,-,-,-,-,-,3c
a d -,-,-,-,-,-,3d
5 fence 3e,3f
6 uged 3
5 mpb 3g
7 eqb 3
7 rb 3h
7 xchg.i128 3i
5 ntlzdm 3

0 ppc.cnttzdm 3
5 ompare.exp.eq 3j
g gt
g lt
g uo
6 nvert.f128.to.ppcf128 3k
c ppcf128.to.f128 3l
4 darn 3m,3n
8 32 3o,3p
8 raw 3m,3n
5 cba 3q
7 f
8 l
9 p
8 ps
7 i

0 ppc.dcbst 3q
9 ps
7 t 3r
8 .with.hint 3s
8 st 3r
a .with.hint 3s
a t 3r
8 t
7 z 3q
8 l
5 isassemble.dmr -,-,-,-,-,-,-,-,-,3t
6 vde 3
9 u
7 f128.round.to.odd 1
7 we 2
9 u

0 ppc.dmmr -,-,-,-,-,-,-,-,-,3u
6 setdmrz -,-,-,-,-,-,-,-,-,3v
7 ha2hash -,-,-,-,-,-,-,-,-,3w
9 3hash -,-,-,-,-,-,-,-,-,3x
6 xor -,-,-,-,-,-,-,-,-,3y
7 xshapad -,-,-,-,-,-,-,-,-,3z
4 eieio f
5 xtract.exp 40
c sig 41
4 fcfid 42
7 ud
6 tid
9 z
8 w
9 z
7 udz

0 ppc.fctuwz 42
5 ence -,-,-,-,f
5 ixed.addr.ld -,-,-,-,-,43
5 maf128.round.to.odd 44
6 sub 45
9 s 46
5 nabs -,42
9 s -,47
6 madd 45
a s 46
7 sub 45,48
a s 46,-
5 re 42
7 s 47
6 sqrte 42
b s 47

0 ppc.fsel 45
8 s 46
4 galois.field.mult -,-,-,-,-,-,-,-,-,2q
5 et.texasr 3n
e u
9 fhar
a iar
4 icbt 3q
5 nsert.exp 49
5 ospace.eieio f
c lwsync
c sync
5 sync
4 lbarx -,-,-,-,-,-,-,4a,4a,4b
5 darx -,-,-,-,-,-,-,4c,4c,4d
5 harx -,-,-,-,-,-,-,4a,4a,4b

0 ppc.load2r 4e
8 4r
8 8r 4f
5 warx -,-,-,-,-,-,-,4a,4a,4b
6 sync f
4 maddhd 4g
a u
8 ld
6 xfe -,4h
8 l -,4i
8 s -,4j
5 ffsl -,-,-,-,4k
6 msr 3o
6 spr 4l
6 tbu 3o
5 infe -,4h

0 ppc.minfl -,4i
8 s -,4j
5 ma.assemble.acc 4m
8 build.dmr -,-,-,-,-,-,-,-,3b,-
8 disassemble.acc 4n
k dmr -,-,-,-,-,-,-,-,3t,-
9 mmr -,-,-,-,-,-,-,3u,3u,-
a setdmrz -,-,-,-,-,-,-,3v,3v,-
b ha2hash -,-,-,-,-,-,-,3w,3w,-
d 3hash -,-,-,-,-,-,-,3x,3x,-
a xor -,-,-,-,-,-,-,3y,3y,-
b vbf16gerx2 -,-,-,-,-,-,-,4o
l nn -,-,-,-,-,-,-,4p
m p
l pn
m p

0 ppc.mma.dmxvf16gerx2 -,-,-,-,-,-,-,4o
k nn -,-,-,-,-,-,-,4p
l p
k pn
l p
c i8gerx4 -,-,-,-,-,-,-,4o
j pp -,-,-,-,-,-,-,4p
j spp
b xextfdmr256 -,-,-,-,-,-,-,4q
j 512 -,-,-,-,-,-,-,4r
c instdmr256 -,-,-,-,-,-,-,4s
j 512 -,-,-,-,-,-,-,4t
c shapad -,-,-,-,-,-,-,3z,3z,-
8 pmdmxvbf16gerx2 -,-,-,-,-,-,-,4u
n nn -,-,-,-,-,-,-,4v
o p

0 ppc.mma.pmdmxvbf16gerx2pn -,-,-,-,-,-,-,4v
o p
e f16gerx2 -,-,-,-,-,-,-,4u
m nn -,-,-,-,-,-,-,4v
n p
m pn
n p
e i8gerx4 -,-,-,-,-,-,-,4u
l pp -,-,-,-,-,-,-,4v
l spp
a xvbf16ger2 4w
k nn 4x
l p
k pn
l p
c f16ger2 4w

0 ppc.mma.pmxvf16ger2nn 4x
k p
j pn
k p
d 32ger 4y
i nn 4z
j p
i pn
j p
d 64ger 50
i nn 51
j p
i pn
j p
c i16ger2 4w
j pp 4x

0 ppc.mma.pmxvi16ger2s 4w
k pp 4x
d 4ger8 4w
i pp 4x
d 8ger4 4w
i pp 4x
i spp
8 xvbf16ger2 52
i nn 53
j p
i pn
j p
a f16ger2 52
h nn 53
i p
h pn

0 ppc.mma.xvf16ger2pp 53
b 32ger 52
g nn 53
h p
g pn
h p
b 64ger 54
g nn 55
h p
g pn
h p
a i16ger2 52
h pp 53
h s 52
i pp 53
b 4ger8 52

0 ppc.mma.xvi4ger8pp 53
b 8ger4 52
g pp 53
g spp
9 xmfacc 56
b tacc
a setaccz 57
5 tfsb0 58
9 1
8 f 59
9 i 5a
6 msr e
6 spr 5b
5 ulf128.round.to.odd 1
7 hd 3
9 u

0 ppc.mulhw 2
9 u
4 national2packed -,-,-,-,-,-,-,2x
4 pack.longdouble 5c
8 ed2national -,-,-,-,-,-,-,1e
b zoned -,-,-,-,-,-,-,2x
5 depd 3
5 extd
5 opcntb 5d
4 readflm 4k
5 ldimi -,-,-,-,-,5e
6 wimi -,-,-,-,-,5f
7 nm -,-,-,-,-,5g
4 scalar.extract.expq 5h
b insert.exp.qp 5i
5 et.texasr 5j

0 ppc.set.texasru 5j
9 fhar
a iar
7 b 3
7 flm 5k
7 rnd 5l
5 qrtf128.round.to.odd 5m
5 tbcx 5n
6 dcx 5o
6 fiw 5p
6 hcx 5n
6 ore2r 5q
9 4r
9 8r 5r
6 wcx 5n
5 ubf128.round.to.odd 1

0 ppc.sync f
4 tabort 5s
a dc 5t
c i
a wc
c i
5 begin 43
5 check 3p
5 dw 5u
5 end 43
8 all 3p
6 st.data.class -,-,5v
j .d 5w,5w,-
k f 5x,5x,-
5 rap e
8 d 5j

0 ppc.trechkpt 3p
8 laim 5s
7 sume 3p
6 uncf128.round.to.odd 5y
5 sr 5s
6 uspend 3p
5 test 3n
5 w 5z
4 unpack.longdouble 60
4 vsx.assemble.pair 61
8 disassemble.pair 62
8 lxvd2x 63
e .be
b l 64
c l
b p 65

0 ppc.vsx.lxvprl -,-,-,-,-,-,-,-,66
e l
b rl -,-,-,-,-,-,-,-,67
d l
b w4x j
e .be
8 stxvd2x 68
f .be
c l 69
d l
c p 6a
d rl -,-,-,-,-,-,-,-,6b
f l
c rl -,-,-,-,-,-,-,-,6c
e l
c w4x u

0 ppc.vsx.stxvw4x.be u
8 xsmaxdp 6d
b indp
9 vcmpeqdp 6e
h .p 6f
f sp 12
h .p 13
d gedp 6e
h .p 6f
f sp 12
h .p 13
e tdp 6e
h .p 6f
f sp 12
h .p 13
b vbf16spn 1e

0 ppc.vsx.xvcvdpsp 6g
f xws 6h
e uxws
c hpsp 6i
c spbf16 1e
e dp 6j
e hp 1i
e sxds 6k
e uxds
d xdsp 6l
e wdp 6m
c uxdsp 6l
e wdp 6m
a divdp 6n
d sp 28
a iexpdp 6o

0 ppc.vsx.xviexpsp 6p
a maxdp 6n
d sp 28
b indp 6n
d sp 28
a rdpip 6q
b edp
c sp 1i
b lw -,-,-,-,-,-,-,-,a
b spip 1i
c qrtedp 6q
g sp 1i
a tdivdp 6r
e sp 6s
b lsbb 6t
b sqrtdp 6u

0 ppc.vsx.xvtsqrtsp 6v
c tdcdp 6w
f sp 1d
a xexpdp 6x
e sp 6y
b sigdp 6x
e sp 6y
9 xblendvb 7
g d 2o
g h 2a
g w 2p
a eval 6z
b xtractuw 70
a genpcvbm 10
g dm 70
g hm 71

0 ppc.vsx.xxgenpcvwm 72
a insertw 73
a leqv a
a permx 74
4 xsaddaddsuqm -,-,-,-,-,-,-,-,-,8
c uqm
9 subsuqm
c uqm
6 merge2t1uqm
d 2uqm
d 3uqm
b 3t1uqm
6 rebase2t1uqm
e 2uqm
e 3uqm
e 4uqm

0 ppc.xsrebase3t1uqm -,-,-,-,-,-,-,-,-,8
e 2uqm
e 3uqm
5 xmulmul -,-,-,-,-,-,-,-,-,2q
c hiadd -,-,-,-,-,-,-,-,-,75
c loadd -,-,-,-,-,-,-,-,-,76
6 ssumudm -,-,-,-,-,-,-,-,-,2q
d c
e ext -,-,-,-,-,-,-,-,-,74
4 zoned2packed -,-,-,-,-,-,-,2x` as string;
