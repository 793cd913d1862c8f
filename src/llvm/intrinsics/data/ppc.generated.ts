// Made by `npm run intrinsics` from LLVM's Intrinsics.td (Apache-2.0 WITH LLVM-exception). Do not edit.
export default `i64;i64 i64 i32!;
fp128;fp128 fp128;
i32;i32 i32;
i64;i64 i64;
vector:2>i64;vector:2>i64 vector:2>i64;
vector:16>i8;vector:16>i8 vector:16>i8 vector:16>i8;
vector:16>i8;vector:16>i8 vector:16>i8;
vector:8>i16;vector:8>i16 vector:8>i16;
vector:4>i32;vector:4>i32 vector:4>i32;
vector:2>i64;vector:2>i64;
vector:2>i64;vector:2>i64 i32! i32!;
vector:4>i32;vector:4>i32 i32! i32!;
;i32;
;;
;ptr:0>i8 i32 i32;
vector:16>i8;ptr:0>i8;
vector:8>i16;ptr:0>i8;
vector:4>i32;ptr:0>i8;
vector:8>i16;;
;vector:4>i32;
vector:16>i8;i64;
vector:2>i64;i64;
vector:8>i16;i64;
vector:1>i128;i64;
vector:4>i32;i64;
;vector:16>i8 ptr:0>i8;
;vector:8>i16 ptr:0>i8;
;vector:4>i32 ptr:0>i8;
vector:1>i128;vector:1>i128 vector:1>i128;
vector:1>i128;vector:1>i128 vector:1>i128 vector:1>i128;
vector:2>i64;vector:2>i64 vector:16>i8;
vector:2>i64;vector:16>i8 vector:16>i8;
vector:4>float;vector:4>i32 i32!;
vector:16>i8;vector:16>i8 i32;
i32;vector:16>i8;
vector:4>i32;vector:4>float vector:4>float;
i32;i32 vector:4>float vector:4>float;
i32;i32 vector:16>i8 vector:16>i8;
i32;i32 vector:2>i64 vector:2>i64;
i32;i32 vector:8>i16 vector:8>i16;
i32;i32 vector:1>i128 vector:1>i128;
i32;i32 vector:4>i32 vector:4>i32;
i64;vector:16>i8 i32!;
i64;vector:2>i64 i32!;
i64;vector:8>i16 i32!;
i64;vector:4>i32 i32!;
vector:4>i32;vector:4>float i32!;
vector:16>i8;vector:16>i8;
vector:8>i16;vector:8>i16;
vector:1>i128;vector:1>i128;
vector:4>i32;vector:4>i32;
vector:4>float;vector:4>float;
vector:2>i64;vector:2>i64 vector:2>i64 i32;
vector:2>i64;vector:16>i8 vector:16>i8 i32;
vector:2>i64;vector:8>i16 vector:8>i16 i32;
vector:2>i64;vector:4>i32 vector:4>i32 i32;
i32;vector:2>i64;
i32;vector:8>i16;
i32;vector:1>i128;
i32;vector:4>i32;
vector:2>i64;vector:16>i8;
vector:4>i32;vector:16>i8;
vector:1>i128;vector:2>i64;
vector:2>i64;vector:8>i16;
vector:4>i32;vector:8>i16;
vector:2>i64;vector:4>i32;
i64;vector:1>i128 i32!;
vector:16>i8;vector:16>i8 i32 i32;
vector:16>i8;vector:16>i8 i32 vector:16>i8;
vector:2>i64;vector:2>i64 i64 i32!;
vector:2>i64;vector:2>i64 i64 i64;
vector:8>i16;vector:8>i16 i32 i32;
vector:8>i16;vector:8>i16 i32 vector:8>i16;
vector:4>i32;vector:4>i32 i32 i32!;
vector:4>i32;vector:4>i32 i32 i32;
vector:4>i32;vector:4>i32 i32 vector:4>i32;
vector:4>float;vector:4>float vector:4>float vector:4>float;
vector:4>float;vector:4>float vector:4>float;
vector:8>i16;vector:8>i16 vector:8>i16 vector:8>i16;
vector:1>i128;vector:2>i64 vector:2>i64 vector:1>i128;
vector:4>i32;vector:16>i8 vector:16>i8 vector:4>i32;
vector:4>i32;vector:8>i16 vector:8>i16 vector:4>i32;
vector:8>i16;vector:16>i8 vector:16>i8;
vector:1>i128;vector:2>i64 vector:2>i64;
vector:4>i32;vector:8>i16 vector:8>i16;
vector:2>i64;vector:4>i32 vector:4>i32;
vector:4>i32;vector:4>i32 vector:4>i32 vector:16>i8;
vector:8>i16;vector:4>i32 vector:4>i32;
vector:4>i32;vector:2>i64 vector:2>i64;
vector:16>i8;vector:8>i16 vector:8>i16;
vector:2>i64;vector:2>i64 vector:2>i64 vector:2>i64;
vector:4>i32;vector:4>i32 vector:4>i32 vector:4>i32;
vector:16>i8;vector:16>i8 vector:16>i8 i32!;
i32;i32 vector:16>i8;
i32;i32 vector:8>i16;
vector:4>i32;vector:16>i8 vector:4>i32;
vector:4>i32;vector:8>i16 vector:4>i32;
vector:8>i16;vector:16>i8;
i64;ptr:0 i64 i32!;
i32;ptr:0 i32 i32!;
i64 i64;ptr:0>i8*;
;i64 i64 ptr:0>i8*;
i64 i64;ptr:0>i8* i64 i64;
i32;i32! vector:16>i8 vector:16>i8;
vector:16>i8;vector:16>i8 i32!;
i32;i32;
i64;i64;
;anyint;
;any;
anyint;anyint anyint;
i32;i32! i32 i32;
i64 i64;ptr:0>i8* i64 i64 i64 i64;
i32;double double;
ppc_fp128;fp128;
fp128;ppc_fp128;
i64;;
i32;;
;ptr:0>i8;
;ptr:0>i8*;
;ptr:0>i8* i32!;
i32;double;
i64;double;
double;double;
i32;i32!;
fp128;fp128 fp128 fp128;
double;double double double;
float;float float float;
float;float;
anyfloat;same:0 same:0 same:0;
double;double i64;
i32;ptr:0;
i64;ptr:0;
i32;ptr:0>i8;
i64;ptr:0>i8;
i64;i64 i64 i64;
ppc_fp128;ppc_fp128 ppc_fp128 ppc_fp128 ...;
double;double double double ...;
float;float float float ...;
double;;
anyint;i32!;
vector:512>i1;vector:16>i8 vector:16>i8 vector:16>i8 vector:16>i8;
vector:1024>i1;vector:16>i8 vector:16>i8 vector:16>i8 vector:16>i8 vector:16>i8 vector:16>i8 vector:16>i8 vector:16>i8;
vector:16>i8 vector:16>i8 vector:16>i8 vector:16>i8;vector:512>i1;
;ptr:0 vector:1024>i1;
vector:1024>i1;vector:1024>i1;
vector:1024>i1;;
vector:1024>i1;vector:1024>i1 vector:1024>i1 i32!;
vector:2048>i1;vector:2048>i1 i32!;
vector:1024>i1;vector:1024>i1 vector:1024>i1;
vector:1024>i1;vector:256>i1 vector:16>i8;
vector:1024>i1;vector:1024>i1 vector:256>i1 vector:16>i8;
vector:256>i1;vector:1024>i1 i32;
vector:256>i1 vector:256>i1;vector:1024>i1 i32;
vector:1024>i1;vector:1024>i1 vector:256>i1 i32;
vector:1024>i1;vector:1024>i1 vector:256>i1 vector:256>i1 i32;
vector:1024>i1;vector:1024>i1 vector:16>i8 i32! i32! i32!;
vector:1024>i1;vector:256>i1 vector:16>i8 i32 i32 i32;
vector:1024>i1;vector:1024>i1 vector:256>i1 vector:16>i8 i32 i32 i32;
vector:512>i1;vector:16>i8 vector:16>i8 i32 i32 i32;
vector:512>i1;vector:512>i1 vector:16>i8 vector:16>i8 i32 i32 i32;
vector:512>i1;vector:16>i8 vector:16>i8 i32 i32;
vector:512>i1;vector:512>i1 vector:16>i8 vector:16>i8 i32 i32;
vector:512>i1;vector:256>i1 vector:16>i8 i32 i32;
vector:512>i1;vector:512>i1 vector:256>i1 vector:16>i8 i32 i32;
vector:512>i1;vector:16>i8 vector:16>i8;
vector:512>i1;vector:512>i1 vector:16>i8 vector:16>i8;
vector:512>i1;vector:256>i1 vector:16>i8;
vector:512>i1;vector:512>i1 vector:256>i1 vector:16>i8;
vector:512>i1;vector:512>i1;
vector:512>i1;;
;i32!;
;i32! double;
;i32! i32!;
;i32! anyint;
ppc_fp128;double double;
anyint;anyint;
i64;i64 i64 i32! i64!;
i32;i32 i32 i32! i32!;
i32;i32 i32 i32!;
i64;fp128;
fp128;fp128 i64;
;i64;
double;i32;
fp128;fp128;
i32;ptr:0>i8 i32;
i32;ptr:0>i8 i64;
;ptr:0>i8 double;
;i32 ptr:0>i8;
;i64 ptr:0>i8;
i32;i32 i32 i32;
;i64 i64 i32!;
i32;anyfloat i32!;
i32;double i32!;
i32;float i32!;
double;fp128;
;i32 i32 i32!;
double;ppc_fp128 i32;
vector:256>i1;vector:16>i8 vector:16>i8;
vector:16>i8 vector:16>i8;vector:256>i1;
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
double;double double;
vector:2>i64;vector:2>double vector:2>double;
i32;i32 vector:2>double vector:2>double;
vector:4>float;vector:2>double;
vector:4>i32;vector:2>double;
vector:4>float;vector:8>i16;
vector:2>double;vector:4>float;
vector:2>i64;vector:4>float;
vector:4>float;vector:2>i64;
vector:2>double;vector:4>i32;
vector:2>double;vector:2>double vector:2>double;
vector:2>double;vector:2>i64 vector:2>i64;
vector:4>float;vector:4>i32 vector:4>i32;
vector:2>double;vector:2>double;
i32;vector:2>double vector:2>double;
i32;vector:4>float vector:4>float;
i32;vector:16>i8 i32;
i32;vector:2>double;
i32;vector:4>float;
vector:2>i64;vector:2>double i32!;
vector:2>i64;vector:2>double;
vector:4>i32;vector:4>float;
vector:2>i64;vector:2>i64 vector:2>i64 vector:2>i64 i32!;
vector:2>i64;vector:2>i64 i32;
vector:8>i16;vector:8>i16 i32;
vector:4>i32;vector:4>i32 i32;
vector:4>i32;vector:4>i32 vector:2>i64 i32;
vector:16>i8;vector:16>i8 vector:16>i8 vector:16>i8 i32!;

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
e sl f
f r
e x h
f l
c mfvscr i
d tvscr j

0 ppc.altivec.mtvsrbm k
h dm l
h hm m
h qm n
h wm o
c stvebx p
g hx q
g wx r
f x
g l
c vabsdub 6
i h 7
i w 8
e ddcuq s
i w 8
g ecuq t

0 ppc.altivec.vaddeuqm t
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
d bpermd u
i q v
d cfsx w

0 ppc.altivec.vcfuged 4
g x w
e lrlb x
g rb
f zdm 4
g lsbb y
e mpbfp z
j .p 10
g eqfp z
k .p 10
i ub 6
k .p 11
j d 4
k .p 12
j h 7
k .p 13

0 ppc.altivec.vcmpequq s
k .p 14
j w 8
k .p 15
g gefp z
k .p 10
h tfp z
k .p 10
i sb 6
k .p 11
j d 4
k .p 12
j h 7
k .p 13
j q s
k .p 14

0 ppc.altivec.vcmpgtsw 8
k .p 15
i ub 6
k .p 11
j d 4
k .p 12
j h 7
k .p 13
j q s
k .p 14
j w 8
k .p 15
g neb 6
j .p 11
i h 7
j .p 13

0 ppc.altivec.vcmpnew 8
j .p 15
i zb 6
k .p 11
j h 7
k .p 13
j w 8
k .p 15
e ntmbb 16
i d 17
i h 18
i w 19
e tsxs 1a
f uxs
f zdm 4
g lsbb y

0 ppc.altivec.vdivesd 4
i q s
i w 8
h ud 4
i q s
i w 8
d expandbm 1b
j dm 9
j hm 1c
j qm 1d
j wm 1e
g tefp 1f
f tddvlx 1g
j rx
h ubvlx 1h
k rx

0 ppc.altivec.vextduhvlx 1i
k rx
i wvlx 1j
k rx
g ractbm y
k dm 1k
k hm 1l
k qm 1m
k wm 1n
g sb2d 1o
j w 1p
h d2q 1q
h h2d 1r
j w 1s
h w2d 1t
d gbbd 1b

0 ppc.altivec.vgnb 1u
d insblx 1v
h rx
h vlx 1w
i rx
g d 1x
h lx 1y
h rx
g hlx 1z
h rx
h vlx 20
i rx
g w 21
h lx 22
h rx
h vlx 23

0 ppc.altivec.vinswvrx 23
d logefp 1f
d maddfp 24
f xfp 25
g sb 6
h d 4
h h 7
h w 8
g ub 6
h d 4
h h 7
h w 8
e haddshs 26
f raddshs
e infp 25
g sb 6

0 ppc.altivec.vminsd 4
h h 7
h w 8
g ub 6
h d 4
h h 7
h w 8
e ladduhm 26
e sumcud 27
h mbm 28
h shm 29
j s
h ubm 28
i dm 27
i hm 29
j s

0 ppc.altivec.vmulesb 2a
i d 2b
i h 2c
i w 2d
h ub 2a
i d 2b
i h 2c
i w 2d
g hsd 4
i w 8
h ud 4
i w 8
g osb 2a
i d 2b
i h 2c
i w 2d

0 ppc.altivec.vmuloub 2a
i d 2b
i h 2c
i w 2d
d nmsubfp 24
d pdepd 4
e erm 2e
f xtd 4
e kpx 2f
f sdss 2g
h us
g hss 2h
h us
g wss 2f
h us
f udus 2g

0 ppc.altivec.vpkuhus 2h
g wus 2f
e rtybd 9
i q 1d
i w 1e
d refp 1f
e fim
g n
g p
g z
e lb 6
f d 4
g mi 2i
g nm 4
f h 7
f qmi t

0 ppc.altivec.vrlqnm s
f w 8
g mi 2j
g nm 8
e sqrtefp 1f
d sel 2j
e l 8
f b 6
f dbi 2k
f h 7
f o 8
f v 6
f w 8
e r
f ab 6
g h 7

0 ppc.altivec.vsraw 8
f b 6
f dbi 2k
f h 7
f o 8
f v 6
f w 8
e tribl 1b
j .p 2l
i r 1b
j .p 2l
h hl 1c
j .p 2m
i r 1c
j .p 2m
e ubcuq s

0 ppc.altivec.vsubcuw 8
g ecuq t
h uqm
g sbs 6
h hs 7
h ws 8
g ubs 6
h hs 7
h ws 8
f m2sws
g 4sbs 2n
i hs 2o
h ubs 2n
g sws 8
d upkhpx 1s
h sb 2p

0 ppc.altivec.vupkhsh 1s
i w 1t
g lpx 1s
h sb 2p
i h 1s
i w 1t
5 mo.ldat -,-,-,-,2q
9 wat -,-,-,-,2r
5 tomic.load.i128 2s
b store.i128 2t
a rmw.add.i128 2u
f nd.i128
e nand.i128
e or.i128
e sub.i128
e xchg.i128

0 ppc.atomicrmw.xor.i128 2u
4 bcdadd 2k
a .p 2v
7 copysign -,-,-,-,6
7 setsign -,-,-,-,2w
8 ub 2k
a .p 2v
5 permd 3
4 cbcdtd -,-,-,-,2x
a d -,-,-,-,2y
5 dtbcd -,-,-,-,2x
a d -,-,-,-,2y
5 fence 2z,30
6 uged 3
5 mpb 31
7 eqb 3

0 ppc.cmprb 32
7 xchg.i128 33
5 ntlzdm 3
7 tzdm
5 ompare.exp.eq 34
g gt
g lt
g uo
6 nvert.f128.to.ppcf128 35
c ppcf128.to.f128 36
4 darn 37
8 32 38
8 raw 37
5 cba 39
7 f
8 l

0 ppc.dcbflp 39
8 ps
7 i
7 st
9 ps
7 t 3a
8 .with.hint 3b
8 st 3a
a .with.hint 3b
a t 3a
8 t
7 z 39
8 l
5 ivde 3
9 u
7 f128.round.to.odd 1

0 ppc.divwe 2
9 u
4 eieio d
5 xtract.exp 3c
c sig 3d
4 fcfid 3e
7 ud
6 tid
9 z
8 w
9 z
7 udz
8 wz
5 ence -,-,-,d
5 ixed.addr.ld -,-,-,3f
5 maf128.round.to.odd 3g

0 ppc.fmsub 3h
9 s 3i
5 nabs -,3e
9 s -,3j
6 madd 3h
a s 3i
7 sub 3h,3k
a s 3i,-
5 re 3e
7 s 3j
6 sqrte 3e
b s 3j
5 sel 3h
8 s 3i
4 get.texasr 37
e u

0 ppc.get.tfhar 37
a iar
4 icbt 39
5 nsert.exp 3l
5 ospace.eieio d
c lwsync
c sync
5 sync
4 lbarx -,-,-,-,3m
5 darx -,-,-,-,3n
5 harx -,-,-,-,3m
5 oad2r 3o
8 4r
8 8r 3p
5 warx -,-,-,-,3m
6 sync d

0 ppc.maddhd 3q
a u
8 ld
6 xfe -,3r
8 l -,3s
8 s -,3t
5 ffsl -,-,-,3u
6 msr 38
6 spr 3v
6 tbu 38
5 infe -,3r
8 l -,3s
8 s -,3t
5 ma.assemble.acc 3w
8 build.dmr -,-,-,-,3x
8 disassemble.acc 3y

0 ppc.mma.disassemble.dmr -,-,-,-,3z
9 mmr -,-,-,-,40
a setdmrz -,-,-,-,41
b ha2hash -,-,-,-,42
d 3hash -,-,-,-,43
a xor -,-,-,-,44
b vbf16gerx2 -,-,-,-,45
l nn -,-,-,-,46
m p
l pn
m p
c f16gerx2 -,-,-,-,45
k nn -,-,-,-,46
l p
k pn
l p

0 ppc.mma.dmxvi8gerx4 -,-,-,-,45
j pp -,-,-,-,46
j spp
b xextfdmr256 -,-,-,-,47
j 512 -,-,-,-,48
c instdmr256 -,-,-,-,49
j 512 -,-,-,-,4a
c shapad -,-,-,-,4b
8 pmdmxvbf16gerx2 -,-,-,-,4c
n nn -,-,-,-,4d
o p
n pn
o p
e f16gerx2 -,-,-,-,4c
m nn -,-,-,-,4d
n p

0 ppc.mma.pmdmxvf16gerx2pn -,-,-,-,4d
n p
e i8gerx4 -,-,-,-,4c
l pp -,-,-,-,4d
l spp
a xvbf16ger2 4e
k nn 4f
l p
k pn
l p
c f16ger2 4e
j nn 4f
k p
j pn
k p
d 32ger 4g

0 ppc.mma.pmxvf32gernn 4h
j p
i pn
j p
d 64ger 4i
i nn 4j
j p
i pn
j p
c i16ger2 4e
j pp 4f
j s 4e
k pp 4f
d 4ger8 4e
i pp 4f
d 8ger4 4e

0 ppc.mma.pmxvi8ger4pp 4f
i spp
8 xvbf16ger2 4k
i nn 4l
j p
i pn
j p
a f16ger2 4k
h nn 4l
i p
h pn
i p
b 32ger 4k
g nn 4l
h p
g pn

0 ppc.mma.xvf32gerpp 4l
b 64ger 4m
g nn 4n
h p
g pn
h p
a i16ger2 4k
h pp 4l
h s 4k
i pp 4l
b 4ger8 4k
g pp 4l
b 8ger4 4k
g pp 4l
g spp
9 xmfacc 4o

0 ppc.mma.xxmtacc 4o
a setaccz 4p
5 tfsb0 4q
9 1
8 f 4r
9 i 4s
6 msr c
6 spr 4t
5 ulf128.round.to.odd 1
7 hd 3
9 u
8 w 2
9 u
4 national2packed -,-,-,-,2w
4 pack.longdouble 4u
8 ed2national -,-,-,-,1b

0 ppc.packed2zoned -,-,-,-,2w
5 depd 3
5 extd
5 opcntb 4v
4 readflm 3u
5 ldimi -,-,-,4w
6 wimi -,-,-,4x
7 nm -,-,-,4y
4 scalar.extract.expq 4z
b insert.exp.qp 50
5 et.texasr 51
e u
9 fhar
a iar
7 b 3
7 flm 3e

0 ppc.setrnd 52
5 qrtf128.round.to.odd 53
5 tbcx 54
6 dcx 55
6 fiw 56
6 hcx 54
6 ore2r 57
9 4r
9 8r 58
6 wcx 54
5 ubf128.round.to.odd 1
5 ync d
4 tabort 2x
a dc 59
c i
a wc

0 ppc.tabortwci 59
5 begin 3f
5 check 38
5 dw 5a
5 end 3f
8 all 38
6 st.data.class -,-,5b
j .d 5c,5c,-
k f 5d,5d,-
5 rap c
8 d 51
6 echkpt 38
8 laim 2x
7 sume 38
6 uncf128.round.to.odd 5e
5 sr 2x

0 ppc.tsuspend 38
5 test 37
5 w 5f
4 unpack.longdouble 5g
4 vsx.assemble.pair 5h
8 disassemble.pair 5i
8 lxvd2x 5j
e .be
b l 5k
c l
b p 5l
c rl -,-,-,-,5m
e l
b rl -,-,-,-,5n
d l
b w4x h

0 ppc.vsx.lxvw4x.be h
8 stxvd2x 5o
f .be
c l 5p
d l
c p 5q
d rl -,-,-,-,5r
f l
c rl -,-,-,-,5s
e l
c w4x r
f .be
8 xsmaxdp 5t
b indp
9 vcmpeqdp 5u
h .p 5v

0 ppc.vsx.xvcmpeqsp z
h .p 10
d gedp 5u
h .p 5v
f sp z
h .p 10
e tdp 5u
h .p 5v
f sp z
h .p 10
b vbf16spn 1b
c dpsp 5w
f xws 5x
e uxws
c hpsp 5y
c spbf16 1b

0 ppc.vsx.xvcvspdp 5z
e hp 1f
e sxds 60
e uxds
d xdsp 61
e wdp 62
c uxdsp 61
e wdp 62
a divdp 63
d sp 25
a iexpdp 64
e sp 65
a maxdp 63
d sp 25
b indp 63
d sp 25

0 ppc.vsx.xvrdpip 66
b edp
c sp 1f
b lw -,-,-,-,8
b spip 1f
c qrtedp 66
g sp 1f
a tdivdp 67
e sp 68
b lsbb 69
b sqrtdp 6a
f sp 6b
c tdcdp 6c
f sp 1a
a xexpdp 6d
e sp 6e

0 ppc.vsx.xvxsigdp 6d
e sp 6e
9 xblendvb 5
g d 2i
g h 26
g w 2j
a eval 6f
b xtractuw 6g
a genpcvbm x
g dm 6g
g hm 6h
g wm 6i
a insertw 6j
a leqv 8
a permx 6k
4 zoned2packed -,-,-,-,2w` as string;
