// Made by `npm run intrinsics` from LLVM's definitions of its intrinsics (Apache-2.0 WITH LLVM-exception). Do not edit.
export default `i32;i32;readnone
ptr:0>i8;ptr:0>i8;
;anyptr* i32;
;;
;anyptr*;
;i32;
i32;i32 i32 i32;readnone
i32 i32;i32 i32 i32;readnone
i32;anyptr*;
i32;;
i32;;readnone
i32;i32;
anyptr;i32;
anyptr;anyptr*;
;anyptr* ptr:0>i8;
i32;anyptr* i32;
;anyptr* anyptr*;
;i32 i32;
i32;i32 i32;readnone
ptr:0>i8;;readonly

0 xcore.bitrev 0
6 checkevent 1
8 kct 2
7 lre 3
9 pt 4
9 sr 5
7 rc32 6
9 8 7
6 edu 4
7 eu
7 ndin 8
6 freer 4
6 geted 9
a t
9 id a
9 ps b

0 xcore.getr c
9 st d
9 ts 8
6 in
8 ct
8 itcp e
a dp
a lr
a pc
a sp
8 shr f
8 t 8
6 mjoin 4
7 sync
6 out 2
9 ct

0 xcore.outshr f
9 t 2
6 peek 8
6 setc 2
a lk g
9 d 2
9 ev e
9 ps h
b c 2
a t
9 rdy g
9 sr 5
9 tw 2
9 v e
8 xt i
7 sync 3

0 xcore.syncr 4
6 testct 8
a wct
6 waitevent j
6 zext i` as string;
