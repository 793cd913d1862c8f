// Made by `npm run intrinsics` from LLVM's definitions of its intrinsics (Apache-2.0 WITH LLVM-exception). Do not edit.
export default `i64;i64 i64;readnone
i32;;
i32;;readnone
i32;ptr:0>i8 i32!;readnone
;i64 ptr:0>i64;
;i32;
;i64;
i32;ptr:0>i8 i32;
;ptr:0>i8 i32;
i32;anyfloat i64;readnone
vector:16>i8;vector:16>i8 vector:16>i8;readnone
vector:16>i8;vector:16>i8 vector:16>i8 vector:16>i8;readnone
i128;i128 i128 i128;readnone
vector:4>i32;vector:4>i32 vector:4>i32;readnone
vector:2>i64;vector:2>i64 vector:2>i64;readnone
vector:8>i16;vector:8>i16 vector:8>i16;readnone
i128;i128 i128;readnone
vector:2>i64;vector:16>i8 vector:16>i8;readnone
vector:16>i8 i32;vector:16>i8 vector:16>i8;readnone
vector:4>i32 i32;vector:4>i32 vector:4>i32;readnone
vector:2>i64 i32;vector:2>i64 vector:2>i64;readnone
vector:8>i16 i32;vector:8>i16 vector:8>i16;readnone
i128 i32;i128 i128;readnone
vector:8>i16;vector:8>i16 i32!;readnone
vector:4>float;vector:8>i16 i32!;readnone
vector:8>i16;vector:4>float vector:4>float i32!;readnone
vector:16>i8;vector:16>i8 vector:16>i8 vector:16>i8 i32!;readnone
vector:4>i32;vector:4>i32 vector:4>i32 vector:4>i32 i32!;readnone
vector:2>i64;vector:2>i64 vector:2>i64 vector:2>i64 i32!;readnone
vector:8>i16;vector:8>i16 vector:8>i16 vector:8>i16 i32!;readnone
vector:16>i8;vector:16>i8 i32;readnone
vector:4>i32;vector:4>i32 i32;readnone
vector:2>i64;vector:2>i64 i32;readnone
vector:8>i16;vector:8>i16 i32;readnone
vector:16>i8;vector:16>i8 vector:16>i8 i32!;readnone
vector:16>i8 i32;vector:16>i8 vector:16>i8 i32!;readnone
vector:4>i32;vector:4>i32 vector:4>i32 i32!;readnone
vector:4>i32 i32;vector:4>i32 vector:4>i32 i32!;readnone
vector:8>i16;vector:8>i16 vector:8>i16 i32!;readnone
vector:8>i16 i32;vector:8>i16 vector:8>i16 i32!;readnone
vector:2>i64 i32;vector:2>double vector:2>double;readnone
vector:4>i32 i32;vector:4>float vector:4>float;readnone
vector:2>double;vector:2>double i32! i32!;readnone
vector:4>float;vector:4>float i32! i32!;readnone
vector:2>double;vector:2>double vector:2>double i32!;readnone
vector:4>float;vector:4>float vector:4>float i32!;readnone
vector:2>i64 i32;vector:2>double i32!;readnone
vector:4>i32 i32;vector:4>float i32!;readnone
vector:16>i8;vector:8>i16;readnone
vector:4>i32;vector:16>i8;readnone
vector:2>i64;vector:16>i8;readnone
vector:8>i16;vector:16>i8;readnone
i128;vector:16>i8;readnone
vector:8>i16;vector:16>i8 vector:16>i8 vector:8>i16;readnone
vector:2>i64;vector:4>i32 vector:4>i32 vector:2>i64;readnone
vector:16>i8;vector:2>i64 vector:2>i64 vector:16>i8;readnone
i128;vector:2>i64 vector:2>i64 i128;readnone
vector:4>i32;vector:8>i16 vector:8>i16 vector:4>i32;readnone
vector:8>i16;vector:16>i8 vector:16>i8;readnone
vector:2>i64;vector:4>i32 vector:4>i32;readnone
vector:16>i8;vector:2>i64 vector:2>i64;readnone
i128;vector:2>i64 vector:2>i64;readnone
vector:4>i32;vector:8>i16 vector:8>i16;readnone
vector:16>i8;vector:16>i8;readnone
vector:16>i8 i32;vector:16>i8;readnone
vector:4>i32;vector:4>i32;readnone
vector:4>i32 i32;vector:4>i32;readnone
vector:8>i16;vector:8>i16;readnone
vector:8>i16 i32;vector:8>i16;readnone
vector:16>i8;ptr:0>i8 i32!;readonly
vector:16>i8;i32 ptr:0>i8;readonly
vector:4>i32;vector:4>i32 vector:4>i32 vector:4>i32;readnone
vector:2>i64;vector:2>i64 vector:2>i64 vector:2>i64;readnone
vector:8>i16;vector:8>i16 vector:8>i16 vector:8>i16;readnone
vector:16>i8;vector:2>i64 vector:2>i64 vector:16>i8 i32!;readnone
i128;vector:2>i64 vector:2>i64 i128 i32!;readnone
vector:2>i64;vector:2>i64 vector:2>i64 i32!;readnone
vector:8>i16;vector:4>i32 vector:4>i32;readnone
vector:8>i16 i32;vector:4>i32 vector:4>i32;readnone
vector:4>i32;vector:2>i64 vector:2>i64;readnone
vector:4>i32 i32;vector:2>i64 vector:2>i64;readnone
vector:16>i8;vector:8>i16 vector:8>i16;readnone
vector:16>i8 i32;vector:8>i16 vector:8>i16;readnone
;vector:16>i8 i32 ptr:0>i8;
vector:16>i8 i32;vector:16>i8 vector:16>i8 vector:16>i8 i32!;readnone
vector:4>i32 i32;vector:4>i32 vector:4>i32 vector:4>i32 i32!;readnone
vector:8>i16 i32;vector:8>i16 vector:8>i16 vector:8>i16 i32!;readnone
vector:16>i8 i32;vector:16>i8 vector:16>i8 vector:16>i8;readnone
vector:16>i8 i32;vector:4>i32 vector:4>i32 vector:16>i8;readnone
vector:16>i8 i32;vector:8>i16 vector:8>i16 vector:16>i8;readnone
vector:4>i32;vector:16>i8 vector:16>i8;readnone
vector:2>i64;vector:8>i16 vector:8>i16;readnone
vector:16>i8;vector:4>i32 vector:4>i32;readnone
i128;vector:4>i32 vector:4>i32;readnone
i32;vector:16>i8 vector:16>i8;readnone
vector:2>i64;vector:4>i32;readnone
i128;vector:2>i64;readnone
vector:4>i32;vector:8>i16;readnone

0 s390.bdepg -,-,-,-,-,-,0
6 extg
5 efpc 1
6 tnd 2
5 lcbb 3
5 ntstg 4
5 ppa.txassist 5
5 sfpc
5 tabort 6
6 begin 7
b .nofloat
b c 8
6 dc 9
6 end 1
5 vaccb a
9 cq b,b,b,b,c

0 s390.vaccf d
9 g e
9 h f
9 q a,a,a,a,g
8 q b,b,b,b,c
7 q a,a,a,a,g
7 vgb a
9 f d
9 g e
9 h f
9 lb a
a f d
a g e
a h f
a q -,-,-,-,-,-,g
9 q

0 s390.vbperm h
6 ceqbs i
9 fs j
9 gs k
9 hs l
9 qs -,-,-,-,-,-,m
7 fn n
7 hbs i
8 fs j
8 gs k
8 hs l
8 lbs i
9 fs j
9 gs k
9 hs l
9 qs -,-,-,-,-,-,m

0 s390.vchqs -,-,-,-,-,-,m
7 ksm d
7 lfnhs o
a ls
7 nf n
7 rnfs p
6 erimb q
a f r
a g s
a h t
8 llb u,u,u,u,-
a f v,v,v,v,-
a g w,w,w,w,-
a h x,x,x,x,-
a vb a,a,a,a,-
b f d,d,d,d,-

0 s390.verllvg e,e,e,e,-
b h f,f,f,f,-
7 val -,-,-,-,-,-,q
6 faeb y
a s z
9 f 10
a s 11
9 h 12
a s 13
9 zb y
b s z
a f 10
b s 11
a h 12
b s 13
7 cedbs 14

0 s390.vfcesbs 15
8 hdbs 14
9 edbs
a sbs 15
9 sbs
7 eeb a
a s i
9 f d
a s j
9 h f
a s l
9 zb a
b s i
a f d
b s j
a h f

0 s390.vfeezhs l
8 neb a
b s i
a f d
b s j
a h f
b s l
a zb a
c s i
b f d
c s j
b h f
c s l
7 idb 16
8 sb 17
7 maxdb 18

0 s390.vfmaxsb 19
8 indb 18
a sb 19
7 tcidb 1a
a sb 1b
6 gemb -,-,-,-,-,-,1c
9 f -,-,-,-,-,-,1d
9 g -,-,-,-,-,-,1e
9 h -,-,-,-,-,-,1f
9 q -,-,-,-,-,-,1g
7 fmab 1h
a f 1i
a g 1j,1j,1j,1j,1k
a h 1l
9 b 1m
9 f 1n

0 s390.vgfmg 1o,1o,1o,1o,1p
9 h 1q
6 istrb 1r
b s 1s
a f 1t
b s 1u
a h 1v
b s 1w
6 lbb 1x
7 l 1y
7 rl
6 maeb 1h
9 f 1i
9 g -,-,-,-,-,-,1k
9 h 1l
8 hb b

0 s390.vmahf 1z
9 g -,-,-,-,-,-,20
9 h 21
9 q -,-,-,-,-,-,c
8 leb 1h
a f 1i
a g -,-,-,-,-,-,1k
a h 1l
9 hb b
a f 1z
a g -,-,-,-,-,-,20
a h 21
a q -,-,-,-,-,-,c
9 ob 1h
a f 1i
a g -,-,-,-,-,-,1k

0 s390.vmaloh 1l
8 ob 1h
9 f 1i
9 g -,-,-,-,-,-,1k
9 h 1l
7 eb 1m
8 f 1n
8 g -,-,-,-,-,-,1p
8 h 1q
7 hb a
8 f d
8 g -,-,-,-,-,-,e
8 h f
8 q -,-,-,-,-,-,g
7 leb 1m
9 f 1n

0 s390.vmleg -,-,-,-,-,-,1p
9 h 1q
8 hb a
9 f d
9 g -,-,-,-,-,-,e
9 h f
9 q -,-,-,-,-,-,g
8 ob 1m
9 f 1n
9 g -,-,-,-,-,-,1p
9 h 1q
7 ob 1m
8 f 1n
8 g -,-,-,-,-,-,1p
8 h 1q
7 slg 22,22,22,22,23

0 s390.vpdi 24
7 erm b
7 klsf 25
b s 26
a g 27
b s 28
a h 29
b s 2a
8 sf 25
a s 26
9 g 27
a s 28
9 h 29
a s 2a
6 sbcbiq b,b,b,b,c
8 iq

0 s390.vscbib a
a f d
a g e
a h f
a q a,a,a,a,g
7 l a
8 b
8 d y
9 b
7 q a,a,a,a,g
7 ra a
9 b
8 d y
8 l a
9 b
7 tl 2b

0 s390.vstrcb q
b s 2c
a f r
b s 2d
a h t
b s 2e
a zb q
c s 2c
b f r
c s 2d
b h t
c s 2e
9 l 2b
9 sb 2f
a f 2g
a h 2h

0 s390.vstrszb 2f
b f 2g
b h 2h
7 umb 2i
9 gf 1n
a h 2j
9 h 1q
9 qf 2k,2k,2k,2k,2l
a g 1o,1o,1o,1o,1p
6 tm 2m
6 uphb 1f
9 f 2n
9 g -,-,-,-,-,-,2o
9 h 2p
8 lb 1f
9 f 2n

0 s390.vuplg -,-,-,-,-,-,2o
9 hb 1f
a f 2n
a g -,-,-,-,-,-,2o
a h 2p
a w
9 lb 1f
a f 2n
a g -,-,-,-,-,-,2o
a h 2p` as string;
