// Made by `npm run intrinsics` from LLVM's Intrinsics.td (Apache-2.0 WITH LLVM-exception). Do not edit.
export default `i32;i32;
ptr:0>i8;ptr:0>i8;
;anyptr* i32;
;;
;anyptr*;
;i32;
i32;i32 i32 i32;
i32 i32;i32 i32 i32;
i32;anyptr*;
i32;;
anyptr;i32;
anyptr;anyptr*;
;anyptr* ptr:0>i8;
i32;anyptr* i32;
;anyptr* anyptr*;
;i32 i32;
i32;i32 i32;
ptr:0>i8;;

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
9 id
9 ps 0

0 xcore.getr a
9 st b
9 ts 8
6 in
8 ct
8 itcp c
a dp
a lr
a pc
a sp
8 shr d
8 t 8
6 mjoin 4
7 sync
6 out 2
9 ct

0 xcore.outshr d
9 t 2
6 peek 8
6 setc 2
a lk e
9 d 2
9 ev c
9 ps f
b c 2
a t
9 rdy e
9 sr 5
9 tw 2
9 v c
8 xt g
7 sync 3

0 xcore.syncr 4
6 testct 8
a wct
6 waitevent h
6 zext g` as string;
