// Made by `npm run intrinsics` from LLVM's Intrinsics.td (Apache-2.0 WITH LLVM-exception). Do not edit.
export default `i64;i64 i64;
i32;;
i32;ptr:0>i8 i32!;
;i64 ptr:0>i64;
;i32;
;i64;
i32;ptr:0>i8 i32;
;ptr:0>i8 i32;
i32;anyfloat i64;
vector:16>i8;vector:16>i8 vector:16>i8;
vector:16>i8;vector:16>i8 vector:16>i8 vector:16>i8;
i128;i128 i128 i128;
vector:4>i32;vector:4>i32 vector:4>i32;
vector:2>i64;vector:2>i64 vector:2>i64;
vector:8>i16;vector:8>i16 vector:8>i16;
i128;i128 i128;
vector:2>i64;vector:16>i8 vector:16>i8;
vector:16>i8 i32;vector:16>i8 vector:16>i8;
vector:4>i32 i32;vector:4>i32 vector:4>i32;
vector:2>i64 i32;vector:2>i64 vector:2>i64;
vector:8>i16 i32;vector:8>i16 vector:8>i16;
i128 i32;i128 i128;
vector:8>i16;vector:8>i16 i32!;
vector:4>float;vector:8>i16 i32!;
vector:8>i16;vector:4>float vector:4>float i32!;
vector:16>i8;vector:16>i8 vector:16>i8 vector:16>i8 i32!;
vector:4>i32;vector:4>i32 vector:4>i32 vector:4>i32 i32!;
vector:2>i64;vector:2>i64 vector:2>i64 vector:2>i64 i32!;
vector:8>i16;vector:8>i16 vector:8>i16 vector:8>i16 i32!;
vector:16>i8;vector:16>i8 i32;
vector:4>i32;vector:4>i32 i32;
vector:2>i64;vector:2>i64 i32;
vector:8>i16;vector:8>i16 i32;
vector:16>i8;vector:16>i8 vector:16>i8 i32!;
vector:16>i8 i32;vector:16>i8 vector:16>i8 i32!;
vector:4>i32;vector:4>i32 vector:4>i32 i32!;
vector:4>i32 i32;vector:4>i32 vector:4>i32 i32!;
vector:8>i16;vector:8>i16 vector:8>i16 i32!;
vector:8>i16 i32;vector:8>i16 vector:8>i16 i32!;
vector:2>i64 i32;vector:2>double vector:2>double;
vector:4>i32 i32;vector:4>float vector:4>float;
vector:2>double;vector:2>double i32! i32!;
vector:4>float;vector:4>float i32! i32!;
vector:2>double;vector:2>double vector:2>double i32!;
vector:4>float;vector:4>float vector:4>float i32!;
vector:2>i64 i32;vector:2>double i32!;
vector:4>i32 i32;vector:4>float i32!;
vector:16>i8;vector:8>i16;
vector:4>i32;vector:16>i8;
vector:2>i64;vector:16>i8;
vector:8>i16;vector:16>i8;
i128;vector:16>i8;
vector:8>i16;vector:16>i8 vector:16>i8 vector:8>i16;
vector:2>i64;vector:4>i32 vector:4>i32 vector:2>i64;
vector:16>i8;vector:2>i64 vector:2>i64 vector:16>i8;
i128;vector:2>i64 vector:2>i64 i128;
vector:4>i32;vector:8>i16 vector:8>i16 vector:4>i32;
vector:8>i16;vector:16>i8 vector:16>i8;
vector:2>i64;vector:4>i32 vector:4>i32;
vector:16>i8;vector:2>i64 vector:2>i64;
i128;vector:2>i64 vector:2>i64;
vector:4>i32;vector:8>i16 vector:8>i16;
vector:16>i8;vector:16>i8;
vector:16>i8 i32;vector:16>i8;
vector:4>i32;vector:4>i32;
vector:4>i32 i32;vector:4>i32;
vector:8>i16;vector:8>i16;
vector:8>i16 i32;vector:8>i16;
vector:16>i8;ptr:0>i8 i32!;
vector:16>i8;i32 ptr:0>i8;
vector:4>i32;vector:4>i32 vector:4>i32 vector:4>i32;
vector:2>i64;vector:2>i64 vector:2>i64 vector:2>i64;
vector:8>i16;vector:8>i16 vector:8>i16 vector:8>i16;
vector:16>i8;vector:2>i64 vector:2>i64 vector:16>i8 i32!;
i128;vector:2>i64 vector:2>i64 i128 i32!;
vector:2>i64;vector:2>i64 vector:2>i64 i32!;
vector:8>i16;vector:4>i32 vector:4>i32;
vector:8>i16 i32;vector:4>i32 vector:4>i32;
vector:4>i32;vector:2>i64 vector:2>i64;
vector:4>i32 i32;vector:2>i64 vector:2>i64;
vector:16>i8;vector:8>i16 vector:8>i16;
vector:16>i8 i32;vector:8>i16 vector:8>i16;
;vector:16>i8 i32 ptr:0>i8;
vector:16>i8 i32;vector:16>i8 vector:16>i8 vector:16>i8 i32!;
vector:4>i32 i32;vector:4>i32 vector:4>i32 vector:4>i32 i32!;
vector:8>i16 i32;vector:8>i16 vector:8>i16 vector:8>i16 i32!;
vector:16>i8 i32;vector:16>i8 vector:16>i8 vector:16>i8;
vector:16>i8 i32;vector:4>i32 vector:4>i32 vector:16>i8;
vector:16>i8 i32;vector:8>i16 vector:8>i16 vector:16>i8;
vector:4>i32;vector:16>i8 vector:16>i8;
vector:2>i64;vector:8>i16 vector:8>i16;
vector:16>i8;vector:4>i32 vector:4>i32;
i128;vector:4>i32 vector:4>i32;
i32;vector:16>i8 vector:16>i8;
vector:2>i64;vector:4>i32;
i128;vector:2>i64;
vector:4>i32;vector:8>i16;

0 s390.bdepg -,-,-,-,0
6 extg
5 efpc 1
6 tnd
5 lcbb 2
5 ntstg 3
5 ppa.txassist 4
5 sfpc
5 tabort 5
6 begin 6
b .nofloat
b c 7
6 dc 8
6 end 1
5 vaccb 9
9 cq a,a,a,b

0 s390.vaccf c
9 g d
9 h e
9 q 9,9,9,f
8 q a,a,a,b
7 q 9,9,9,f
7 vgb 9
9 f c
9 g d
9 h e
9 lb 9
a f c
a g d
a h e
a q -,-,-,-,f
9 q

0 s390.vbperm g
6 ceqbs h
9 fs i
9 gs j
9 hs k
9 qs -,-,-,-,l
7 fn m
7 hbs h
8 fs i
8 gs j
8 hs k
8 lbs h
9 fs i
9 gs j
9 hs k
9 qs -,-,-,-,l

0 s390.vchqs -,-,-,-,l
7 ksm c
7 lfnhs n
a ls
7 nf m
7 rnfs o
6 erimb p
a f q
a g r
a h s
8 llb t,t,t,-
a f u,u,u,-
a g v,v,v,-
a h w,w,w,-
a vb 9,9,9,-
b f c,c,c,-

0 s390.verllvg d,d,d,-
b h e,e,e,-
7 val -,-,-,-,p
6 faeb x
a s y
9 f z
a s 10
9 h 11
a s 12
9 zb x
b s y
a f z
b s 10
a h 11
b s 12
7 cedbs 13

0 s390.vfcesbs 14
8 hdbs 13
9 edbs
a sbs 14
9 sbs
7 eeb 9
a s h
9 f c
a s i
9 h e
a s k
9 zb 9
b s h
a f c
b s i
a h e

0 s390.vfeezhs k
8 neb 9
b s h
a f c
b s i
a h e
b s k
a zb 9
c s h
b f c
c s i
b h e
c s k
7 idb 15
8 sb 16
7 maxdb 17

0 s390.vfmaxsb 18
8 indb 17
a sb 18
7 tcidb 19
a sb 1a
6 gemb -,-,-,-,1b
9 f -,-,-,-,1c
9 g -,-,-,-,1d
9 h -,-,-,-,1e
9 q -,-,-,-,1f
7 fmab 1g
a f 1h
a g 1i,1i,1i,1j
a h 1k
9 b 1l
9 f 1m

0 s390.vgfmg 1n,1n,1n,1o
9 h 1p
6 istrb 1q
b s 1r
a f 1s
b s 1t
a h 1u
b s 1v
6 lbb 1w
7 l 1x
7 rl
6 maeb 1g
9 f 1h
9 g -,-,-,-,1j
9 h 1k
8 hb a

0 s390.vmahf 1y
9 g -,-,-,-,1z
9 h 20
9 q -,-,-,-,b
8 leb 1g
a f 1h
a g -,-,-,-,1j
a h 1k
9 hb a
a f 1y
a g -,-,-,-,1z
a h 20
a q -,-,-,-,b
9 ob 1g
a f 1h
a g -,-,-,-,1j

0 s390.vmaloh 1k
8 ob 1g
9 f 1h
9 g -,-,-,-,1j
9 h 1k
7 eb 1l
8 f 1m
8 g -,-,-,-,1o
8 h 1p
7 hb 9
8 f c
8 g -,-,-,-,d
8 h e
8 q -,-,-,-,f
7 leb 1l
9 f 1m

0 s390.vmleg -,-,-,-,1o
9 h 1p
8 hb 9
9 f c
9 g -,-,-,-,d
9 h e
9 q -,-,-,-,f
8 ob 1l
9 f 1m
9 g -,-,-,-,1o
9 h 1p
7 ob 1l
8 f 1m
8 g -,-,-,-,1o
8 h 1p
7 slg 21,21,21,22

0 s390.vpdi 23
7 erm a
7 klsf 24
b s 25
a g 26
b s 27
a h 28
b s 29
8 sf 24
a s 25
9 g 26
a s 27
9 h 28
a s 29
6 sbcbiq a,a,a,b
8 iq

0 s390.vscbib 9
a f c
a g d
a h e
a q 9,9,9,f
7 l 9
8 b
8 d x
9 b
7 q 9,9,9,f
7 ra 9
9 b
8 d x
8 l 9
9 b
7 tl 2a

0 s390.vstrcb p
b s 2b
a f q
b s 2c
a h s
b s 2d
a zb p
c s 2b
b f q
c s 2c
b h s
c s 2d
9 l 2a
9 sb 2e
a f 2f
a h 2g

0 s390.vstrszb 2e
b f 2f
b h 2g
7 umb 2h
9 gf 1m
a h 2i
9 h 1p
9 qf 2j,2j,2j,2k
a g 1n,1n,1n,1o
6 tm 2l
6 uphb 1e
9 f 2m
9 g -,-,-,-,2n
9 h 2o
8 lb 1e
9 f 2m

0 s390.vuplg -,-,-,-,2n
9 hb 1e
a f 2m
a g -,-,-,-,2n
a h 2o
a w
9 lb 1e
a f 2m
a g -,-,-,-,2n
a h 2o` as string;
