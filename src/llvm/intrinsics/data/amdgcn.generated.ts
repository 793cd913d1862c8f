// Made by `npm run intrinsics` from LLVM's Intrinsics.td (Apache-2.0 WITH LLVM-exception). Do not edit.
export default `i32;i32 i32 i32 i1!;speculatable readnone
anyptr;anyptr;speculatable readnone
i32;i32 i32 i32;speculatable readnone
i16;i32 i32 i32;speculatable readnone
i32;anyptr* i32;
anyint;anyptr* same:0 i32! i32! i1!;
anyint;i1;convergent readnone
anyint;same:0 same:0 same:0 i32!;speculatable readnone
anyint;same:0 vector:4>i32 i32 i32 i1!;
i32;i32 i32 vector:4>i32 i32 i32 i1!;
anyfloat;same:0 vector:4>i32 i32 i32 i1!;
any;vector:4>i32 i32 i32 i1! i1!;
anyfloat;vector:4>i32 i32 i32 i1! i1!;
;any vector:4>i32 i32 i32 i1! i1!;
;anyfloat vector:4>i32 i32 i32 i1! i1!;
;;
any;anyptr ...;convergent
i1;anyfloat i32;speculatable readnone
i32;;speculatable readnone
;ptr:1* ptr:3* i32! i32! i32;
any;ptr:1* i32! i32;convergent
vector:2>i32;anyptr* i32! metadata;convergent
i32;anyptr* i32! metadata;convergent
vector:4>i32;anyptr* i32! metadata;convergent
;anyptr* vector:2>i32 i32! metadata;convergent
;anyptr* i32 i32! metadata;convergent
;anyptr* vector:4>i32 i32! metadata;convergent
anyfloat;same:0;speculatable readnone
;anyptr anyint any any i32! ...;convergent
float;float float float;speculatable readnone
half;i32 i32!;speculatable readnone
half;i32 i32!;readnone
float;i32 i32!;readnone
float;i32;speculatable readnone
i16;vector:2>half;speculatable readnone
i32;float float i32 i1!;readnone
i32;float float i32 i1!;speculatable readnone
vector:2>half;i16;speculatable readnone
vector:2>float;i32 i1!;readnone
vector:2>float;i32 i1!;speculatable readnone
vector:2>i16;i32 i32;speculatable readnone
i32;float i32 i32;speculatable readnone
vector:2>i16;float float;speculatable readnone
vector:2>half;float float;speculatable readnone
vector:16>bfloat;vector:3>i32 i32 i32!0:16;convergent readnone
vector:16>half;vector:3>i32 i32 i32!0:16;convergent readnone
vector:16>float;vector:3>i32 i32 i32!0:16;convergent readnone
vector:8>bfloat;vector:2>i32 i32 i32!0:16;convergent readnone
vector:8>bfloat;i32 i32 i32!0:16;convergent readnone
vector:8>half;vector:2>i32 i32 i32!0:16;convergent readnone
vector:8>half;i32 i32 i32!0:16;convergent readnone
vector:8>float;vector:2>i32 i32 i32!0:16;convergent readnone
vector:8>float;i32 i32 i32!0:16;convergent readnone
vector:6>i32;vector:16>float vector:16>float float;speculatable readnone
vector:2>half;vector:2>half i32 float i32!0:4 i1!;speculatable readnone
float;i32 float i32!0:4;speculatable readnone
vector:2>bfloat;i32 float i1!;speculatable readnone
vector:2>bfloat;i32 float i32!0:4;speculatable readnone
vector:2>i16;vector:2>i16 vector:2>bfloat float i1!;speculatable readnone
vector:2>i16;vector:2>i16 vector:2>half float i1!;speculatable readnone
vector:2>i16;vector:2>i16 float float float i1!;speculatable readnone
vector:2>half;i32 float i1!;speculatable readnone
vector:2>half;i32 float i32!0:4;speculatable readnone
vector:2>float;i32 float i1!;speculatable readnone
vector:2>float;i32 float i32!0:4;speculatable readnone
i32;i32 vector:2>bfloat float i32!0:4;speculatable readnone
i32;i32 vector:2>half float i32!0:4;speculatable readnone
i32;i32 float float float i32!0:4;speculatable readnone
vector:3>i32;vector:16>bfloat float;speculatable readnone
vector:3>i32;vector:16>half float;speculatable readnone
vector:3>i32;vector:16>float float;speculatable readnone
vector:32>bfloat;vector:6>i32 float;speculatable readnone
vector:6>i32;vector:32>bfloat float;speculatable readnone
vector:6>i32;vector:32>half float;speculatable readnone
vector:32>half;vector:6>i32 float;speculatable readnone
vector:32>float;vector:6>i32 float;speculatable readnone
vector:2>i32;vector:8>bfloat float;speculatable readnone
vector:2>i32;vector:8>half float;speculatable readnone
vector:2>i32;vector:8>float float;speculatable readnone
i32;vector:8>bfloat float;speculatable readnone
i32;vector:8>half float;speculatable readnone
i32;vector:8>float float;speculatable readnone
i32;i32 bfloat i32 float i32!0:4;speculatable readnone
i32;i32 half i32 float i32!0:4;speculatable readnone
i32;i32 float i32 float i32!0:4;speculatable readnone
i32;i32 vector:2>bfloat i32 float i32!0:4;speculatable readnone
i32;i32 vector:2>half i32 float i32!0:4;speculatable readnone
i32;i32 vector:2>float i32 float i32!0:4;speculatable readnone
vector:3>i32;vector:16>bfloat i32 float;speculatable readnone
vector:3>i32;vector:16>half i32 float;speculatable readnone
vector:3>i32;vector:16>float i32 float;speculatable readnone
vector:6>i32;vector:32>bfloat i32 float;speculatable readnone
vector:6>i32;vector:32>half i32 float;speculatable readnone
vector:6>i32;vector:32>float i32 float;speculatable readnone
vector:2>i32;vector:8>bfloat i32 float;speculatable readnone
vector:2>i32;vector:8>half i32 float;speculatable readnone
vector:2>i32;vector:8>float i32 float;speculatable readnone
i32;vector:8>bfloat i32 float;speculatable readnone
i32;vector:8>half i32 float;speculatable readnone
i32;vector:8>float i32 float;speculatable readnone
vector:2>bfloat;vector:2>bfloat float i32 i1!;speculatable readnone
i32;half i32 i32 i32!0:4;speculatable readnone
i32;float i32 i32 i32!;readnone
i32;float i32 i32 i32!;speculatable readnone
vector:2>half;vector:2>half float i32 i1!;speculatable readnone
vector:2>bfloat;float float i32;speculatable readnone
vector:2>half;float float i32;speculatable readnone
any;;readnone
i64;;speculatable readnone
ptr:4>i8;;speculatable readnone
ptr:4*;;speculatable readnone
anyfloat;same:0 same:0 same:0;speculatable readnone
anyfloat;same:0 same:0 same:0 i1;speculatable readnone
anyfloat i1;same:0 same:0 i1!;speculatable readnone
float;i32 i32 float;speculatable readnone
anyint;i32 i32!;
i32;anyptr* i1!;convergent
;ptr:3;convergent
i64;ptr:3* i64;convergent
i32;i32 i32;convergent readnone
i32 i32;i32 i32 vector:4>i32 i32!;
i32 i32;i32 i32 vector:8>i32 i32!;
i64 i32;i32 i32 vector:8>i32 i32!;
any;ptr:3>same:0* same:0 i32! i32! i1!;
vector:2>i16;ptr:3>vector:2>i16* vector:2>i16;
;i32 i32;convergent
;i32;convergent
any;ptr:3*;convergent
i32;ptr:2>i32* i32 i32! i32! i1! i32! i1! i1!;
i32;i32 i32!;convergent readnone
i1 anyint;anyint;convergent
i1 anyint;anyint;
;anyint;convergent
;anyint;
;;convergent
;i32! i32! any same:0 same:0 same:0 i1! i1!;
;i32! i32! anyvector same:0 i1! i1!;
;i32! i32! any same:0 same:0 same:0 i1! i32;
anyint;anyfloat same:1 i32!;convergent readnone
float;float float;speculatable readnone
float;vector:2>half vector:2>half float i1!;speculatable readnone
i16;vector:2>i16 vector:2>i16 i16;speculatable readnone
bfloat;vector:2>bfloat vector:2>bfloat bfloat;speculatable readnone
half;vector:2>half vector:2>half half;speculatable readnone
float;vector:2>i16 vector:2>i16 float i1!;speculatable readnone
float;vector:2>bfloat vector:2>bfloat float i1!;speculatable readnone
anyfloat;anyptr* anyfloat;
vector:2>i16;anyptr* vector:2>i16;
any;ptr:0* i32!;convergent
;ptr:0* i32!;
anyint;anyfloat;speculatable readnone
i64;ptr:1* i64;
;ptr:1* ptr:3* i32! i32!;
;ptr:1>i8* ptr:3>i8* i32! i32! i32!;
any;ptr:1* i32!;convergent
any;ptr:1*;convergent
;ptr:1* i32!;
anyint;anyint same:1 i32!;convergent readnone
i1 anyint;i1;convergent
i1 anyint;i1;
anyint;i1 same:0;convergent readnone
anyint;i1 same:0;readnone
;i32!;convergent
anyint;same:0 anyint vector:8>i32 i32! i32!;
anyint;same:0 anyint any i32! i32!;
anyint;same:0 anyint same:1 vector:8>i32 i32! i32!;
anyint;same:0 anyint same:1 any i32! i32!;
anyint;same:0 anyint same:1 same:1 vector:8>i32 i32! i32!;
anyint;same:0 anyint same:1 same:1 any i32! i32!;
anyint;same:0 anyint same:1 same:1 same:1 vector:8>i32 i32! i32!;
anyint;same:0 anyint same:1 same:1 same:1 any i32! i32!;
anyfloat;same:0 anyint vector:8>i32 i32! i32!;
anyfloat;same:0 anyint any i32! i32!;
anyfloat;same:0 anyint same:1 vector:8>i32 i32! i32!;
anyfloat;same:0 anyint same:1 any i32! i32!;
anyfloat;same:0 anyint same:1 same:1 vector:8>i32 i32! i32!;
anyfloat;same:0 anyint same:1 same:1 any i32! i32!;
anyfloat;same:0 anyint same:1 same:1 same:1 vector:8>i32 i32! i32!;
anyfloat;same:0 anyint same:1 same:1 same:1 any i32! i32!;
anyint;same:0 same:0 anyint vector:8>i32 i32! i32!;
anyint;same:0 same:0 anyint any i32! i32!;
anyint;same:0 same:0 anyint same:1 vector:8>i32 i32! i32!;
anyint;same:0 same:0 anyint same:1 any i32! i32!;
anyint;same:0 same:0 anyint same:1 same:1 vector:8>i32 i32! i32!;
anyint;same:0 same:0 anyint same:1 same:1 any i32! i32!;
anyint;same:0 same:0 anyint same:1 same:1 same:1 vector:8>i32 i32! i32!;
anyint;same:0 same:0 anyint same:1 same:1 same:1 any i32! i32!;
any;same:0 anyint any i32! i32!;
any;same:0 anyint same:1 any i32! i32!;
any;same:0 anyint same:1 same:1 any i32! i32!;
any;same:0 anyint same:1 same:1 same:1 any i32! i32!;
vector:10>i32 vector:3>float vector:3>float;i64 float i8 vector:3>float vector:3>float vector:2>i32 vector:4>i32;
vector:4>i32;anyint float vector:3>float anyvector same:1 vector:4>i32;
vector:10>i32 vector:3>float vector:3>float;i64 float i8 vector:3>float vector:3>float i32 vector:4>i32;
any;i32! anyfloat same:1 vector:8>i32 vector:4>i32 i1! i32! i32!;
any;i32! anyfloat same:1 any any i1! i32! i32!;
any;i32! anyfloat same:1 same:1 vector:8>i32 vector:4>i32 i1! i32! i32!;
any;i32! anyfloat same:1 same:1 any any i1! i32! i32!;
any;i32! anyfloat anyfloat same:2 vector:8>i32 vector:4>i32 i1! i32! i32!;
any;i32! anyfloat anyfloat same:2 any any i1! i32! i32!;
any;i32! anyfloat anyfloat same:2 same:2 vector:8>i32 vector:4>i32 i1! i32! i32!;
any;i32! anyfloat anyfloat same:2 same:2 any any i1! i32! i32!;
any;i32! anyfloat anyfloat same:2 same:2 same:2 vector:8>i32 vector:4>i32 i1! i32! i32!;
any;i32! anyfloat anyfloat same:2 same:2 same:2 any any i1! i32! i32!;
any;i32! i32 anyfloat anyfloat same:2 same:2 vector:8>i32 vector:4>i32 i1! i32! i32!;
any;i32! i32 anyfloat anyfloat same:2 same:2 any any i1! i32! i32!;
any;i32! i32 anyfloat anyfloat same:2 same:2 same:2 vector:8>i32 vector:4>i32 i1! i32! i32!;
any;i32! i32 anyfloat anyfloat same:2 same:2 same:2 any any i1! i32! i32!;
any;i32! i32 anyfloat anyfloat same:2 vector:8>i32 vector:4>i32 i1! i32! i32!;
any;i32! i32 anyfloat anyfloat same:2 any any i1! i32! i32!;
any;i32! float anyfloat same:1 vector:8>i32 vector:4>i32 i1! i32! i32!;
any;i32! float anyfloat same:1 any any i1! i32! i32!;
any;i32! float anyfloat same:1 same:1 vector:8>i32 vector:4>i32 i1! i32! i32!;
any;i32! float anyfloat same:1 same:1 any any i1! i32! i32!;
any;i32! anyfloat float anyfloat same:2 vector:8>i32 vector:4>i32 i1! i32! i32!;
any;i32! anyfloat float anyfloat same:2 any any i1! i32! i32!;
any;i32! anyfloat float anyfloat same:2 same:2 vector:8>i32 vector:4>i32 i1! i32! i32!;
any;i32! anyfloat float anyfloat same:2 same:2 any any i1! i32! i32!;
any;i32! anyfloat float anyfloat same:2 same:2 same:2 vector:8>i32 vector:4>i32 i1! i32! i32!;
any;i32! anyfloat float anyfloat same:2 same:2 same:2 any any i1! i32! i32!;
any;i32! i32 anyfloat float anyfloat same:2 same:2 vector:8>i32 vector:4>i32 i1! i32! i32!;
any;i32! i32 anyfloat float anyfloat same:2 same:2 any any i1! i32! i32!;
any;i32! i32 anyfloat float anyfloat same:2 same:2 same:2 vector:8>i32 vector:4>i32 i1! i32! i32!;
any;i32! i32 anyfloat float anyfloat same:2 same:2 same:2 any any i1! i32! i32!;
any;i32! i32 anyfloat float anyfloat same:2 vector:8>i32 vector:4>i32 i1! i32! i32!;
any;i32! i32 anyfloat float anyfloat same:2 any any i1! i32! i32!;
any;i32! float anyfloat same:1 same:1 same:1 vector:8>i32 vector:4>i32 i1! i32! i32!;
any;i32! float anyfloat same:1 same:1 same:1 any any i1! i32! i32!;
any;i32! i32 float anyfloat same:1 same:1 vector:8>i32 vector:4>i32 i1! i32! i32!;
any;i32! i32 float anyfloat same:1 same:1 any any i1! i32! i32!;
any;i32! i32 float anyfloat same:1 same:1 same:1 vector:8>i32 vector:4>i32 i1! i32! i32!;
any;i32! i32 float anyfloat same:1 same:1 same:1 any any i1! i32! i32!;
any;i32! i32 float anyfloat same:1 vector:8>i32 vector:4>i32 i1! i32! i32!;
any;i32! i32 float anyfloat same:1 any any i1! i32! i32!;
any;i32! anyfloat same:1 same:1 same:1 vector:8>i32 vector:4>i32 i1! i32! i32!;
any;i32! anyfloat same:1 same:1 same:1 any any i1! i32! i32!;
any;i32! i32 anyfloat same:1 same:1 vector:8>i32 vector:4>i32 i1! i32! i32!;
any;i32! i32 anyfloat same:1 same:1 any any i1! i32! i32!;
any;i32! i32 anyfloat same:1 same:1 same:1 vector:8>i32 vector:4>i32 i1! i32! i32!;
any;i32! i32 anyfloat same:1 same:1 same:1 any any i1! i32! i32!;
any;i32! i32 anyfloat same:1 vector:8>i32 vector:4>i32 i1! i32! i32!;
any;i32! i32 anyfloat same:1 any any i1! i32! i32!;
any;i32! anyfloat vector:8>i32 vector:4>i32 i1! i32! i32!;readnone
any;i32! anyfloat any any i1! i32! i32!;convergent readnone
any;i32! anyfloat same:1 vector:8>i32 vector:4>i32 i1! i32! i32!;readnone
any;i32! anyfloat same:1 any any i1! i32! i32!;convergent readnone
any;i32! anyfloat same:1 same:1 vector:8>i32 vector:4>i32 i1! i32! i32!;readnone
any;i32! anyfloat same:1 same:1 any any i1! i32! i32!;convergent readnone
anyfloat;i32! anyint vector:8>i32 i32! i32!;readnone
anyfloat;i32! anyint any i32! i32!;readnone
any;i32! anyint vector:8>i32 i32! i32!;
any;i32! anyint any i32! i32!;
any;i32! anyint same:1 vector:8>i32 i32! i32!;
any;i32! anyint same:1 any i32! i32!;
any;i32! anyint same:1 same:1 vector:8>i32 i32! i32!;
any;i32! anyint same:1 same:1 any i32! i32!;
any;i32! anyint same:1 same:1 same:1 vector:8>i32 i32! i32!;
any;i32! anyint same:1 same:1 same:1 any i32! i32!;
any;i32! anyfloat vector:8>i32 vector:4>i32 i1! i32! i32!;
any;i32! anyfloat any any i1! i32! i32!;convergent
;i32! anyfloat vector:8>i32 vector:4>i32 i1! i32! i32!;
;i32! anyfloat any any i1! i32! i32!;convergent
any;i32! anyfloat same:1 any any i1! i32! i32!;convergent
;i32! anyfloat same:0 vector:8>i32 vector:4>i32 i1! i32! i32!;
;i32! anyfloat same:0 any any i1! i32! i32!;convergent
any;i32! anyfloat same:1 same:1 any any i1! i32! i32!;convergent
;i32! anyfloat same:0 same:0 vector:8>i32 vector:4>i32 i1! i32! i32!;
;i32! anyfloat same:0 same:0 any any i1! i32! i32!;convergent
any;i32! anyfloat anyfloat vector:8>i32 vector:4>i32 i1! i32! i32!;
any;i32! anyfloat anyfloat any any i1! i32! i32!;convergent
;i32! anyfloat anyfloat vector:8>i32 vector:4>i32 i1! i32! i32!;
;i32! anyfloat anyfloat any any i1! i32! i32!;convergent
any;i32! anyfloat anyfloat same:2 any any i1! i32! i32!;convergent
;i32! anyfloat anyfloat same:1 vector:8>i32 vector:4>i32 i1! i32! i32!;
;i32! anyfloat anyfloat same:1 any any i1! i32! i32!;convergent
any;i32! anyfloat anyfloat same:2 same:2 any any i1! i32! i32!;convergent
;i32! anyfloat anyfloat same:1 same:1 vector:8>i32 vector:4>i32 i1! i32! i32!;
;i32! anyfloat anyfloat same:1 same:1 any any i1! i32! i32!;convergent
any;i32! anyfloat anyfloat same:2 same:2 same:2 any any i1! i32! i32!;convergent
;i32! anyfloat anyfloat same:1 same:1 same:1 vector:8>i32 vector:4>i32 i1! i32! i32!;
;i32! anyfloat anyfloat same:1 same:1 same:1 any any i1! i32! i32!;convergent
any;i32! i32 anyfloat anyfloat same:2 any any i1! i32! i32!;convergent
;i32! i32 anyfloat anyfloat same:1 vector:8>i32 vector:4>i32 i1! i32! i32!;
;i32! i32 anyfloat anyfloat same:1 any any i1! i32! i32!;convergent
any;i32! i32 anyfloat anyfloat same:2 same:2 any any i1! i32! i32!;convergent
;i32! i32 anyfloat anyfloat same:1 same:1 vector:8>i32 vector:4>i32 i1! i32! i32!;
;i32! i32 anyfloat anyfloat same:1 same:1 any any i1! i32! i32!;convergent
any;i32! i32 anyfloat anyfloat same:2 same:2 same:2 any any i1! i32! i32!;convergent
;i32! i32 anyfloat anyfloat same:1 same:1 same:1 vector:8>i32 vector:4>i32 i1! i32! i32!;
;i32! i32 anyfloat anyfloat same:1 same:1 same:1 any any i1! i32! i32!;convergent
any;i32! i32 anyfloat anyfloat vector:8>i32 vector:4>i32 i1! i32! i32!;
any;i32! i32 anyfloat anyfloat any any i1! i32! i32!;convergent
;i32! i32 anyfloat anyfloat vector:8>i32 vector:4>i32 i1! i32! i32!;
;i32! i32 anyfloat anyfloat any any i1! i32! i32!;convergent
any;i32! float anyfloat vector:8>i32 vector:4>i32 i1! i32! i32!;
any;i32! float anyfloat any any i1! i32! i32!;convergent
;i32! float anyfloat vector:8>i32 vector:4>i32 i1! i32! i32!;
;i32! float anyfloat any any i1! i32! i32!;convergent
any;i32! float anyfloat same:1 any any i1! i32! i32!;convergent
;i32! float anyfloat same:0 vector:8>i32 vector:4>i32 i1! i32! i32!;
;i32! float anyfloat same:0 any any i1! i32! i32!;convergent
any;i32! float anyfloat same:1 same:1 any any i1! i32! i32!;convergent
;i32! float anyfloat same:0 same:0 vector:8>i32 vector:4>i32 i1! i32! i32!;
;i32! float anyfloat same:0 same:0 any any i1! i32! i32!;convergent
any;i32! anyfloat float anyfloat vector:8>i32 vector:4>i32 i1! i32! i32!;
any;i32! anyfloat float anyfloat any any i1! i32! i32!;convergent
;i32! anyfloat float anyfloat vector:8>i32 vector:4>i32 i1! i32! i32!;
;i32! anyfloat float anyfloat any any i1! i32! i32!;convergent
any;i32! anyfloat float anyfloat same:2 any any i1! i32! i32!;convergent
;i32! anyfloat float anyfloat same:1 vector:8>i32 vector:4>i32 i1! i32! i32!;
;i32! anyfloat float anyfloat same:1 any any i1! i32! i32!;convergent
any;i32! anyfloat float anyfloat same:2 same:2 any any i1! i32! i32!;convergent
;i32! anyfloat float anyfloat same:1 same:1 vector:8>i32 vector:4>i32 i1! i32! i32!;
;i32! anyfloat float anyfloat same:1 same:1 any any i1! i32! i32!;convergent
any;i32! anyfloat float anyfloat same:2 same:2 same:2 any any i1! i32! i32!;convergent
;i32! anyfloat float anyfloat same:1 same:1 same:1 vector:8>i32 vector:4>i32 i1! i32! i32!;
;i32! anyfloat float anyfloat same:1 same:1 same:1 any any i1! i32! i32!;convergent
any;i32! i32 anyfloat float anyfloat same:2 any any i1! i32! i32!;convergent
;i32! i32 anyfloat float anyfloat same:1 vector:8>i32 vector:4>i32 i1! i32! i32!;
;i32! i32 anyfloat float anyfloat same:1 any any i1! i32! i32!;convergent
any;i32! i32 anyfloat float anyfloat same:2 same:2 any any i1! i32! i32!;convergent
;i32! i32 anyfloat float anyfloat same:1 same:1 vector:8>i32 vector:4>i32 i1! i32! i32!;
;i32! i32 anyfloat float anyfloat same:1 same:1 any any i1! i32! i32!;convergent
any;i32! i32 anyfloat float anyfloat same:2 same:2 same:2 any any i1! i32! i32!;convergent
;i32! i32 anyfloat float anyfloat same:1 same:1 same:1 vector:8>i32 vector:4>i32 i1! i32! i32!;
;i32! i32 anyfloat float anyfloat same:1 same:1 same:1 any any i1! i32! i32!;convergent
any;i32! i32 anyfloat float anyfloat vector:8>i32 vector:4>i32 i1! i32! i32!;
any;i32! i32 anyfloat float anyfloat any any i1! i32! i32!;convergent
;i32! i32 anyfloat float anyfloat vector:8>i32 vector:4>i32 i1! i32! i32!;
;i32! i32 anyfloat float anyfloat any any i1! i32! i32!;convergent
any;i32! float anyfloat same:1 anyfloat vector:8>i32 vector:4>i32 i1! i32! i32!;
any;i32! float anyfloat same:1 anyfloat any any i1! i32! i32!;
;i32! float anyfloat same:0 anyfloat vector:8>i32 vector:4>i32 i1! i32! i32!;
;i32! float anyfloat same:0 anyfloat any any i1! i32! i32!;
any;i32! float anyfloat same:1 anyfloat same:2 vector:8>i32 vector:4>i32 i1! i32! i32!;
any;i32! float anyfloat same:1 anyfloat same:2 any any i1! i32! i32!;
;i32! float anyfloat same:0 anyfloat same:1 vector:8>i32 vector:4>i32 i1! i32! i32!;
;i32! float anyfloat same:0 anyfloat same:1 any any i1! i32! i32!;
any;i32! float anyfloat same:1 same:1 same:1 anyfloat same:2 vector:8>i32 vector:4>i32 i1! i32! i32!;
any;i32! float anyfloat same:1 same:1 same:1 anyfloat same:2 any any i1! i32! i32!;
;i32! float anyfloat same:0 same:0 same:0 anyfloat same:1 vector:8>i32 vector:4>i32 i1! i32! i32!;
;i32! float anyfloat same:0 same:0 same:0 anyfloat same:1 any any i1! i32! i32!;
any;i32! float anyfloat same:1 same:1 same:1 anyfloat same:2 same:2 vector:8>i32 vector:4>i32 i1! i32! i32!;
any;i32! float anyfloat same:1 same:1 same:1 anyfloat same:2 same:2 any any i1! i32! i32!;
;i32! float anyfloat same:0 same:0 same:0 anyfloat same:1 same:1 vector:8>i32 vector:4>i32 i1! i32! i32!;
;i32! float anyfloat same:0 same:0 same:0 anyfloat same:1 same:1 any any i1! i32! i32!;
any;i32! float anyfloat same:1 same:1 same:1 same:1 same:1 anyfloat same:2 same:2 vector:8>i32 vector:4>i32 i1! i32! i32!;
any;i32! float anyfloat same:1 same:1 same:1 same:1 same:1 anyfloat same:2 same:2 any any i1! i32! i32!;
;i32! float anyfloat same:0 same:0 same:0 same:0 same:0 anyfloat same:1 same:1 vector:8>i32 vector:4>i32 i1! i32! i32!;
;i32! float anyfloat same:0 same:0 same:0 same:0 same:0 anyfloat same:1 same:1 any any i1! i32! i32!;
any;i32! float anyfloat same:1 anyfloat same:2 same:2 vector:8>i32 vector:4>i32 i1! i32! i32!;
any;i32! float anyfloat same:1 anyfloat same:2 same:2 any any i1! i32! i32!;
;i32! float anyfloat same:0 anyfloat same:1 same:1 vector:8>i32 vector:4>i32 i1! i32! i32!;
;i32! float anyfloat same:0 anyfloat same:1 same:1 any any i1! i32! i32!;
any;i32! float anyfloat same:1 same:1 same:1 anyfloat same:2 same:2 same:2 vector:8>i32 vector:4>i32 i1! i32! i32!;
any;i32! float anyfloat same:1 same:1 same:1 anyfloat same:2 same:2 same:2 any any i1! i32! i32!;
;i32! float anyfloat same:0 same:0 same:0 anyfloat same:1 same:1 same:1 vector:8>i32 vector:4>i32 i1! i32! i32!;
;i32! float anyfloat same:0 same:0 same:0 anyfloat same:1 same:1 same:1 any any i1! i32! i32!;
any;i32! float anyfloat same:1 same:1 same:1 same:1 same:1 anyfloat same:2 same:2 same:2 vector:8>i32 vector:4>i32 i1! i32! i32!;
any;i32! float anyfloat same:1 same:1 same:1 same:1 same:1 anyfloat same:2 same:2 same:2 any any i1! i32! i32!;
;i32! float anyfloat same:0 same:0 same:0 same:0 same:0 anyfloat same:1 same:1 same:1 vector:8>i32 vector:4>i32 i1! i32! i32!;
;i32! float anyfloat same:0 same:0 same:0 same:0 same:0 anyfloat same:1 same:1 same:1 any any i1! i32! i32!;
any;i32! i32 float anyfloat same:1 anyfloat same:2 vector:8>i32 vector:4>i32 i1! i32! i32!;
any;i32! i32 float anyfloat same:1 anyfloat same:2 any any i1! i32! i32!;
;i32! i32 float anyfloat same:0 anyfloat same:1 vector:8>i32 vector:4>i32 i1! i32! i32!;
;i32! i32 float anyfloat same:0 anyfloat same:1 any any i1! i32! i32!;
any;i32! i32 float anyfloat same:1 anyfloat same:2 same:2 vector:8>i32 vector:4>i32 i1! i32! i32!;
any;i32! i32 float anyfloat same:1 anyfloat same:2 same:2 any any i1! i32! i32!;
;i32! i32 float anyfloat same:0 anyfloat same:1 same:1 vector:8>i32 vector:4>i32 i1! i32! i32!;
;i32! i32 float anyfloat same:0 anyfloat same:1 same:1 any any i1! i32! i32!;
any;i32! i32 float anyfloat same:1 same:1 same:1 anyfloat same:2 same:2 vector:8>i32 vector:4>i32 i1! i32! i32!;
any;i32! i32 float anyfloat same:1 same:1 same:1 anyfloat same:2 same:2 any any i1! i32! i32!;
;i32! i32 float anyfloat same:0 same:0 same:0 anyfloat same:1 same:1 vector:8>i32 vector:4>i32 i1! i32! i32!;
;i32! i32 float anyfloat same:0 same:0 same:0 anyfloat same:1 same:1 any any i1! i32! i32!;
any;i32! i32 float anyfloat same:1 same:1 same:1 anyfloat same:2 same:2 same:2 vector:8>i32 vector:4>i32 i1! i32! i32!;
any;i32! i32 float anyfloat same:1 same:1 same:1 anyfloat same:2 same:2 same:2 any any i1! i32! i32!;
;i32! i32 float anyfloat same:0 same:0 same:0 anyfloat same:1 same:1 same:1 vector:8>i32 vector:4>i32 i1! i32! i32!;
;i32! i32 float anyfloat same:0 same:0 same:0 anyfloat same:1 same:1 same:1 any any i1! i32! i32!;
any;i32! i32 float anyfloat same:1 same:1 same:1 same:1 same:1 anyfloat same:2 same:2 same:2 vector:8>i32 vector:4>i32 i1! i32! i32!;
any;i32! i32 float anyfloat same:1 same:1 same:1 same:1 same:1 anyfloat same:2 same:2 same:2 any any i1! i32! i32!;
;i32! i32 float anyfloat same:0 same:0 same:0 same:0 same:0 anyfloat same:1 same:1 same:1 vector:8>i32 vector:4>i32 i1! i32! i32!;
;i32! i32 float anyfloat same:0 same:0 same:0 same:0 same:0 anyfloat same:1 same:1 same:1 any any i1! i32! i32!;
any;i32! i32 float anyfloat same:1 anyfloat vector:8>i32 vector:4>i32 i1! i32! i32!;
any;i32! i32 float anyfloat same:1 anyfloat any any i1! i32! i32!;
;i32! i32 float anyfloat same:0 anyfloat vector:8>i32 vector:4>i32 i1! i32! i32!;
;i32! i32 float anyfloat same:0 anyfloat any any i1! i32! i32!;
any;i32! i32 float anyfloat same:1 same:1 same:1 anyfloat same:2 vector:8>i32 vector:4>i32 i1! i32! i32!;
any;i32! i32 float anyfloat same:1 same:1 same:1 anyfloat same:2 any any i1! i32! i32!;
;i32! i32 float anyfloat same:0 same:0 same:0 anyfloat same:1 vector:8>i32 vector:4>i32 i1! i32! i32!;
;i32! i32 float anyfloat same:0 same:0 same:0 anyfloat same:1 any any i1! i32! i32!;
any;i32! i32 float anyfloat same:1 same:1 same:1 same:1 same:1 anyfloat same:2 same:2 vector:8>i32 vector:4>i32 i1! i32! i32!;
any;i32! i32 float anyfloat same:1 same:1 same:1 same:1 same:1 anyfloat same:2 same:2 any any i1! i32! i32!;
;i32! i32 float anyfloat same:0 same:0 same:0 same:0 same:0 anyfloat same:1 same:1 vector:8>i32 vector:4>i32 i1! i32! i32!;
;i32! i32 float anyfloat same:0 same:0 same:0 same:0 same:0 anyfloat same:1 same:1 any any i1! i32! i32!;
any;i32! float anyfloat same:1 same:1 same:1 any any i1! i32! i32!;convergent
;i32! float anyfloat same:0 same:0 same:0 vector:8>i32 vector:4>i32 i1! i32! i32!;
;i32! float anyfloat same:0 same:0 same:0 any any i1! i32! i32!;convergent
any;i32! i32 float anyfloat same:1 any any i1! i32! i32!;convergent
;i32! i32 float anyfloat same:0 vector:8>i32 vector:4>i32 i1! i32! i32!;
;i32! i32 float anyfloat same:0 any any i1! i32! i32!;convergent
any;i32! i32 float anyfloat same:1 same:1 any any i1! i32! i32!;convergent
;i32! i32 float anyfloat same:0 same:0 vector:8>i32 vector:4>i32 i1! i32! i32!;
;i32! i32 float anyfloat same:0 same:0 any any i1! i32! i32!;convergent
any;i32! i32 float anyfloat same:1 same:1 same:1 any any i1! i32! i32!;convergent
;i32! i32 float anyfloat same:0 same:0 same:0 vector:8>i32 vector:4>i32 i1! i32! i32!;
;i32! i32 float anyfloat same:0 same:0 same:0 any any i1! i32! i32!;convergent
;i32! float anyfloat same:0 any any i1! i32! i32!;
;i32! float anyfloat same:0 same:0 any any i1! i32! i32!;
;i32! float anyfloat same:0 same:0 same:0 any any i1! i32! i32!;
;i32! i32 float anyfloat same:0 any any i1! i32! i32!;
;i32! i32 float anyfloat same:0 same:0 any any i1! i32! i32!;
;i32! i32 float anyfloat same:0 same:0 same:0 any any i1! i32! i32!;
any;i32! float anyfloat any any i1! i32! i32!;
;i32! float anyfloat any any i1! i32! i32!;
any;i32! i32 float anyfloat vector:8>i32 vector:4>i32 i1! i32! i32!;
any;i32! i32 float anyfloat any any i1! i32! i32!;
;i32! i32 float anyfloat vector:8>i32 vector:4>i32 i1! i32! i32!;
;i32! i32 float anyfloat any any i1! i32! i32!;
any;i32! i32 float anyfloat any any i1! i32! i32!;convergent
;i32! i32 float anyfloat any any i1! i32! i32!;convergent
any;i32! anyfloat same:1 anyfloat vector:8>i32 vector:4>i32 i1! i32! i32!;
any;i32! anyfloat same:1 anyfloat any any i1! i32! i32!;
;i32! anyfloat same:0 anyfloat vector:8>i32 vector:4>i32 i1! i32! i32!;
;i32! anyfloat same:0 anyfloat any any i1! i32! i32!;
any;i32! anyfloat same:1 anyfloat same:2 vector:8>i32 vector:4>i32 i1! i32! i32!;
any;i32! anyfloat same:1 anyfloat same:2 any any i1! i32! i32!;
;i32! anyfloat same:0 anyfloat same:1 vector:8>i32 vector:4>i32 i1! i32! i32!;
;i32! anyfloat same:0 anyfloat same:1 any any i1! i32! i32!;
any;i32! anyfloat same:1 same:1 same:1 anyfloat same:2 vector:8>i32 vector:4>i32 i1! i32! i32!;
any;i32! anyfloat same:1 same:1 same:1 anyfloat same:2 any any i1! i32! i32!;
;i32! anyfloat same:0 same:0 same:0 anyfloat same:1 vector:8>i32 vector:4>i32 i1! i32! i32!;
;i32! anyfloat same:0 same:0 same:0 anyfloat same:1 any any i1! i32! i32!;
any;i32! anyfloat same:1 same:1 same:1 anyfloat same:2 same:2 vector:8>i32 vector:4>i32 i1! i32! i32!;
any;i32! anyfloat same:1 same:1 same:1 anyfloat same:2 same:2 any any i1! i32! i32!;
;i32! anyfloat same:0 same:0 same:0 anyfloat same:1 same:1 vector:8>i32 vector:4>i32 i1! i32! i32!;
;i32! anyfloat same:0 same:0 same:0 anyfloat same:1 same:1 any any i1! i32! i32!;
any;i32! anyfloat same:1 same:1 same:1 same:1 same:1 anyfloat same:2 same:2 vector:8>i32 vector:4>i32 i1! i32! i32!;
any;i32! anyfloat same:1 same:1 same:1 same:1 same:1 anyfloat same:2 same:2 any any i1! i32! i32!;
;i32! anyfloat same:0 same:0 same:0 same:0 same:0 anyfloat same:1 same:1 vector:8>i32 vector:4>i32 i1! i32! i32!;
;i32! anyfloat same:0 same:0 same:0 same:0 same:0 anyfloat same:1 same:1 any any i1! i32! i32!;
any;i32! anyfloat same:1 anyfloat same:2 same:2 vector:8>i32 vector:4>i32 i1! i32! i32!;
any;i32! anyfloat same:1 anyfloat same:2 same:2 any any i1! i32! i32!;
;i32! anyfloat same:0 anyfloat same:1 same:1 vector:8>i32 vector:4>i32 i1! i32! i32!;
;i32! anyfloat same:0 anyfloat same:1 same:1 any any i1! i32! i32!;
any;i32! anyfloat same:1 same:1 same:1 anyfloat same:2 same:2 same:2 vector:8>i32 vector:4>i32 i1! i32! i32!;
any;i32! anyfloat same:1 same:1 same:1 anyfloat same:2 same:2 same:2 any any i1! i32! i32!;
;i32! anyfloat same:0 same:0 same:0 anyfloat same:1 same:1 same:1 vector:8>i32 vector:4>i32 i1! i32! i32!;
;i32! anyfloat same:0 same:0 same:0 anyfloat same:1 same:1 same:1 any any i1! i32! i32!;
any;i32! anyfloat same:1 same:1 same:1 same:1 same:1 anyfloat same:2 same:2 same:2 vector:8>i32 vector:4>i32 i1! i32! i32!;
any;i32! anyfloat same:1 same:1 same:1 same:1 same:1 anyfloat same:2 same:2 same:2 any any i1! i32! i32!;
;i32! anyfloat same:0 same:0 same:0 same:0 same:0 anyfloat same:1 same:1 same:1 vector:8>i32 vector:4>i32 i1! i32! i32!;
;i32! anyfloat same:0 same:0 same:0 same:0 same:0 anyfloat same:1 same:1 same:1 any any i1! i32! i32!;
any;i32! i32 anyfloat same:1 anyfloat same:2 vector:8>i32 vector:4>i32 i1! i32! i32!;
any;i32! i32 anyfloat same:1 anyfloat same:2 any any i1! i32! i32!;
;i32! i32 anyfloat same:0 anyfloat same:1 vector:8>i32 vector:4>i32 i1! i32! i32!;
;i32! i32 anyfloat same:0 anyfloat same:1 any any i1! i32! i32!;
any;i32! i32 anyfloat same:1 anyfloat same:2 same:2 vector:8>i32 vector:4>i32 i1! i32! i32!;
any;i32! i32 anyfloat same:1 anyfloat same:2 same:2 any any i1! i32! i32!;
;i32! i32 anyfloat same:0 anyfloat same:1 same:1 vector:8>i32 vector:4>i32 i1! i32! i32!;
;i32! i32 anyfloat same:0 anyfloat same:1 same:1 any any i1! i32! i32!;
any;i32! i32 anyfloat same:1 same:1 same:1 anyfloat same:2 same:2 vector:8>i32 vector:4>i32 i1! i32! i32!;
any;i32! i32 anyfloat same:1 same:1 same:1 anyfloat same:2 same:2 any any i1! i32! i32!;
;i32! i32 anyfloat same:0 same:0 same:0 anyfloat same:1 same:1 vector:8>i32 vector:4>i32 i1! i32! i32!;
;i32! i32 anyfloat same:0 same:0 same:0 anyfloat same:1 same:1 any any i1! i32! i32!;
any;i32! i32 anyfloat same:1 same:1 same:1 anyfloat same:2 same:2 same:2 vector:8>i32 vector:4>i32 i1! i32! i32!;
any;i32! i32 anyfloat same:1 same:1 same:1 anyfloat same:2 same:2 same:2 any any i1! i32! i32!;
;i32! i32 anyfloat same:0 same:0 same:0 anyfloat same:1 same:1 same:1 vector:8>i32 vector:4>i32 i1! i32! i32!;
;i32! i32 anyfloat same:0 same:0 same:0 anyfloat same:1 same:1 same:1 any any i1! i32! i32!;
any;i32! i32 anyfloat same:1 same:1 same:1 same:1 same:1 anyfloat same:2 same:2 same:2 vector:8>i32 vector:4>i32 i1! i32! i32!;
any;i32! i32 anyfloat same:1 same:1 same:1 same:1 same:1 anyfloat same:2 same:2 same:2 any any i1! i32! i32!;
;i32! i32 anyfloat same:0 same:0 same:0 same:0 same:0 anyfloat same:1 same:1 same:1 vector:8>i32 vector:4>i32 i1! i32! i32!;
;i32! i32 anyfloat same:0 same:0 same:0 same:0 same:0 anyfloat same:1 same:1 same:1 any any i1! i32! i32!;
any;i32! i32 anyfloat same:1 anyfloat vector:8>i32 vector:4>i32 i1! i32! i32!;
any;i32! i32 anyfloat same:1 anyfloat any any i1! i32! i32!;
;i32! i32 anyfloat same:0 anyfloat vector:8>i32 vector:4>i32 i1! i32! i32!;
;i32! i32 anyfloat same:0 anyfloat any any i1! i32! i32!;
any;i32! i32 anyfloat same:1 same:1 same:1 anyfloat same:2 vector:8>i32 vector:4>i32 i1! i32! i32!;
any;i32! i32 anyfloat same:1 same:1 same:1 anyfloat same:2 any any i1! i32! i32!;
;i32! i32 anyfloat same:0 same:0 same:0 anyfloat same:1 vector:8>i32 vector:4>i32 i1! i32! i32!;
;i32! i32 anyfloat same:0 same:0 same:0 anyfloat same:1 any any i1! i32! i32!;
any;i32! i32 anyfloat same:1 same:1 same:1 same:1 same:1 anyfloat same:2 same:2 vector:8>i32 vector:4>i32 i1! i32! i32!;
any;i32! i32 anyfloat same:1 same:1 same:1 same:1 same:1 anyfloat same:2 same:2 any any i1! i32! i32!;
;i32! i32 anyfloat same:0 same:0 same:0 same:0 same:0 anyfloat same:1 same:1 vector:8>i32 vector:4>i32 i1! i32! i32!;
;i32! i32 anyfloat same:0 same:0 same:0 same:0 same:0 anyfloat same:1 same:1 any any i1! i32! i32!;
any;i32! anyfloat same:1 same:1 same:1 any any i1! i32! i32!;convergent
;i32! anyfloat same:0 same:0 same:0 vector:8>i32 vector:4>i32 i1! i32! i32!;
;i32! anyfloat same:0 same:0 same:0 any any i1! i32! i32!;convergent
any;i32! i32 anyfloat same:1 any any i1! i32! i32!;convergent
;i32! i32 anyfloat same:0 vector:8>i32 vector:4>i32 i1! i32! i32!;
;i32! i32 anyfloat same:0 any any i1! i32! i32!;convergent
any;i32! i32 anyfloat same:1 same:1 any any i1! i32! i32!;convergent
;i32! i32 anyfloat same:0 same:0 vector:8>i32 vector:4>i32 i1! i32! i32!;
;i32! i32 anyfloat same:0 same:0 any any i1! i32! i32!;convergent
any;i32! i32 anyfloat same:1 same:1 same:1 any any i1! i32! i32!;convergent
;i32! i32 anyfloat same:0 same:0 same:0 vector:8>i32 vector:4>i32 i1! i32! i32!;
;i32! i32 anyfloat same:0 same:0 same:0 any any i1! i32! i32!;convergent
;i32! anyfloat same:0 any any i1! i32! i32!;
;i32! anyfloat same:0 same:0 any any i1! i32! i32!;
;i32! anyfloat same:0 same:0 same:0 any any i1! i32! i32!;
;i32! i32 anyfloat same:0 any any i1! i32! i32!;
;i32! i32 anyfloat same:0 same:0 any any i1! i32! i32!;
;i32! i32 anyfloat same:0 same:0 same:0 any any i1! i32! i32!;
any;i32! anyfloat any any i1! i32! i32!;
;i32! anyfloat any any i1! i32! i32!;
any;i32! i32 anyfloat vector:8>i32 vector:4>i32 i1! i32! i32!;
any;i32! i32 anyfloat any any i1! i32! i32!;
;i32! i32 anyfloat vector:8>i32 vector:4>i32 i1! i32! i32!;
;i32! i32 anyfloat any any i1! i32! i32!;
any;i32! i32 anyfloat any any i1! i32! i32!;convergent
;i32! i32 anyfloat any any i1! i32! i32!;convergent
;anyfloat i32! anyint vector:8>i32 i32! i32!;
;anyfloat i32! anyint any i32! i32!;
;anyfloat i32! anyint same:1 vector:8>i32 i32! i32!;
;anyfloat i32! anyint same:1 any i32! i32!;
;anyfloat i32! anyint same:1 same:1 vector:8>i32 i32! i32!;
;anyfloat i32! anyint same:1 same:1 any i32! i32!;
;anyfloat i32! anyint same:1 same:1 same:1 vector:8>i32 i32! i32!;
;anyfloat i32! anyint same:1 same:1 same:1 any i32! i32!;
;i64!;convergent
;i32 i32!;convergent
i1;;convergent
float;float float float i1!;speculatable readnone
half;float float float i1!;speculatable readnone
float;i32! i32! i32! i32;speculatable readnone
float;float i32! i32! i32;speculatable readnone
float;float i32! i32! i1! i32;speculatable readnone
float;float float i32! i32! i32;speculatable readnone
half;float float i32! i32! i1! i32;speculatable readnone
i1;anyint;readnone
i1;anyint;convergent readnone
i1;ptr:0>i8*;speculatable readnone
i1;ptr:0;speculatable readnone
;i1;
anyfloat;same:0 i32;speculatable readnone
any;i32;speculatable
float;i32! i32! i32;speculatable readnone
i1;;
;anyptr* ptr:3* i32! i32! i32!;
i1;anyint;convergent
i1;anyint;
ptr:8;anyptr* i16 i32 i32;speculatable readnone
anyptr;anyptr* i16 i64 i32;speculatable readnone
i32;i32 i32;readnone
vector:4>float;vector:4>i16 vector:4>i16 vector:4>float i32! i32! i32!;convergent readnone
vector:4>float;vector:4>half vector:4>half vector:4>float i32! i32! i32!;convergent readnone
vector:16>float;float float vector:16>float i32! i32! i32!;convergent readnone
vector:16>float;vector:2>i16 vector:2>i16 vector:16>float i32! i32! i32!;convergent readnone
vector:4>float;vector:8>bfloat vector:8>bfloat vector:4>float i32! i32! i32!;convergent readnone
vector:4>float;i64 i64 vector:4>float i32! i32! i32!;convergent readnone
vector:4>float;vector:8>half vector:8>half vector:4>float i32! i32! i32!;convergent readnone
vector:16>float;vector:4>i16 vector:4>i16 vector:16>float i32! i32! i32!;convergent readnone
vector:16>float;vector:4>half vector:4>half vector:16>float i32! i32! i32!;convergent readnone
vector:4>float;float float vector:4>float i32! i32! i32!;convergent readnone
vector:4>float;vector:2>float vector:2>float vector:4>float i32! i32! i32!;convergent readnone
vector:4>float;vector:2>i16 vector:2>i16 vector:4>float i32! i32! i32!;convergent readnone
vector:16>float;vector:8>bfloat vector:8>bfloat vector:16>float i32! i32! i32!;convergent readnone
vector:16>float;i64 i64 vector:16>float i32! i32! i32!;convergent readnone
vector:16>float;vector:8>half vector:8>half vector:16>float i32! i32! i32!;convergent readnone
vector:32>float;float float vector:32>float i32! i32! i32!;convergent readnone
vector:32>float;vector:2>i16 vector:2>i16 vector:32>float i32! i32! i32!;convergent readnone
vector:16>float;vector:2>float vector:2>float vector:16>float i32! i32! i32!;convergent readnone
vector:32>float;vector:4>i16 vector:4>i16 vector:32>float i32! i32! i32!;convergent readnone
vector:32>float;vector:4>half vector:4>half vector:32>float i32! i32! i32!;convergent readnone
vector:4>double;double double vector:4>double i32! i32! i32!;convergent readnone
double;double double double i32! i32! i32!;convergent readnone
vector:4>i32;i32 i32 vector:4>i32 i32! i32! i32!;convergent readnone
vector:4>i32;i64 i64 vector:4>i32 i32! i32! i32!;convergent readnone
vector:16>i32;i32 i32 vector:16>i32 i32! i32! i32!;convergent readnone
vector:4>i32;vector:4>i32 vector:4>i32 vector:4>i32 i32! i32! i32!;convergent readnone
vector:16>i32;i64 i64 vector:16>i32 i32! i32! i32!;convergent readnone
vector:16>i32;vector:4>i32 vector:4>i32 vector:16>i32 i32! i32! i32!;convergent readnone
vector:32>i32;i32 i32 vector:32>i32 i32! i32! i32!;convergent readnone
vector:4>float;anyvector anyvector vector:4>float i32! i32! i32! i32 i32! i32;convergent readnone
vector:16>float;anyvector anyvector vector:16>float i32! i32! i32! i32 i32! i32;convergent readnone
anyint;same:0 i32! i32! i32! i1!;convergent readnone
anyint;same:0 i32!;convergent readnone
any;same:0 i32!;convergent readnone
i64;i64 i32 i64;speculatable readnone
vector:4>i32;i64 i32 vector:4>i32;speculatable readnone
i32;i32 i32;speculatable readnone
anyint;i32 i32;speculatable readnone
vector:2>i32;i32 i32 vector:2>i32;speculatable readnone
vector:3>i32;i32 i64 vector:2>i32;speculatable readnone
vector:4>i32;i64 i64 vector:2>i32;speculatable readnone
i32;i32 i32 i32;convergent readnone
i32;i32 i32 i32 i32 i1! i1!;convergent readnone
any;same:0 same:0 i32 i32 i1! i1!;convergent readnone
i32 i32;i32 i32 i1! i1!;convergent readnone
i32;i32 i32 i32 i1! i1!;convergent readnone
i32;i32;convergent readnone
any;same:0;convergent readnone
vector:2>i16;vector:2>i16 vector:2>i16 vector:2>i16 i1!;speculatable readnone
i32;;
i32;i32;readnone
i1;;readnone
any;vector:4>i32 i32 i32 i32!;
any;same:0 vector:4>i32 i32 i32 i32!;
anyint;same:0 same:0 vector:4>i32 i32 i32 i32!;
anyfloat;same:0 vector:4>i32 i32 i32 i32!;
anyfloat;vector:4>i32 i32 i32 i32!;
;vector:4>i32 ptr:3>i8* i32! i32 i32 i32! i32!;
;any vector:4>i32 i32 i32 i32!;
;anyfloat vector:4>i32 i32 i32 i32!;
any;ptr:8* i32 i32 i32!;
any;same:0 ptr:8* i32 i32 i32!;
anyint;same:0 same:0 ptr:8* i32 i32 i32!;
anyfloat;same:0 ptr:8* i32 i32 i32!;
anyfloat;ptr:8* i32 i32 i32!;
;ptr:8* ptr:3* i32! i32 i32 i32! i32!;
;any ptr:8* i32 i32 i32!;
;anyfloat ptr:8* i32 i32 i32!;
any;ptr:8* i32 i32 i32! i32!;
;any ptr:8* i32 i32 i32! i32!;
any;vector:4>i32 i32 i32 i32! i32!;
;any vector:4>i32 i32 i32 i32! i32!;
float;float;speculatable readnone
any;same:0 i32;convergent readnone
i32;metadata;speculatable readnone
;ptr:3 i32;convergent
;i16!;convergent
i1;i32!;convergent
i1;i32;convergent
i64;i32;convergent readnone
any;vector:4>i32 i32 i32!;readnone
;ptr:8 i32! i32;
;i32!;
i32;i32;convergent
i32;ptr:3;convergent
i32;i32!;speculatable
i32;i32!;
i64;;
;i16!;
;anyptr* i32;
anyint;anyint;convergent readnone
;i32! i32;
anyint;i32!;
;i32;
i16;i32;speculatable readnone
anyint;same:0 i32 i32;speculatable readnone
;i32! i32! i32!;convergent
i32;vector:2>i16 vector:2>i16 i32 i1!;speculatable readnone
anyint;same:0 same:0;convergent readnone
any;same:0 same:0;convergent readnone
anyint;same:0;speculatable readnone
vector:4>float;vector:4>i32 vector:8>i32 vector:4>float i32 i32! i32!;convergent readnone
vector:4>float;vector:4>i16 vector:8>i16 vector:4>float i32 i32! i32!;convergent readnone
vector:4>float;vector:4>half vector:8>half vector:4>float i32 i32! i32!;convergent readnone
vector:4>float;vector:8>bfloat vector:16>bfloat vector:4>float i32 i32! i32!;convergent readnone
vector:4>float;vector:2>i32 vector:4>i32 vector:4>float i32 i32! i32!;convergent readnone
vector:4>float;vector:8>half vector:16>half vector:4>float i32 i32! i32!;convergent readnone
vector:16>float;vector:4>i16 vector:8>i16 vector:16>float i32 i32! i32!;convergent readnone
vector:16>float;vector:4>half vector:8>half vector:16>float i32 i32! i32!;convergent readnone
vector:16>float;vector:8>bfloat vector:16>bfloat vector:16>float i32 i32! i32!;convergent readnone
vector:16>float;vector:2>i32 vector:4>i32 vector:16>float i32 i32! i32!;convergent readnone
vector:16>float;vector:8>half vector:16>half vector:16>float i32 i32! i32!;convergent readnone
vector:16>float;vector:4>i32 vector:8>i32 vector:16>float i32 i32! i32!;convergent readnone
vector:4>i32;vector:4>i32 vector:8>i32 vector:4>i32 i32 i32! i32!;convergent readnone
vector:4>i32;vector:2>i32 vector:4>i32 vector:4>i32 i32 i32! i32!;convergent readnone
vector:16>i32;vector:2>i32 vector:4>i32 vector:16>i32 i32 i32! i32!;convergent readnone
vector:16>i32;vector:4>i32 vector:8>i32 vector:16>i32 i32 i32! i32!;convergent readnone
any;same:0;speculatable readnone
any;same:0;convergent speculatable readnone
any;vector:4>i32 i32 i32 i32 i32!;
any;same:0 vector:4>i32 i32 i32 i32 i32!;
anyint;same:0 same:0 vector:4>i32 i32 i32 i32 i32!;
anyfloat;same:0 vector:4>i32 i32 i32 i32 i32!;
;vector:4>i32 ptr:3>i8* i32! i32 i32 i32 i32! i32!;
;any vector:4>i32 i32 i32 i32 i32!;
any;ptr:8* i32 i32 i32 i32!;
any;same:0 ptr:8* i32 i32 i32 i32!;
anyint;same:0 same:0 ptr:8* i32 i32 i32 i32!;
anyfloat;same:0 ptr:8* i32 i32 i32 i32!;
;ptr:8* ptr:3* i32! i32 i32 i32 i32! i32!;
;any ptr:8* i32 i32 i32 i32!;
any;ptr:8* i32 i32 i32 i32! i32!;
;any ptr:8* i32 i32 i32 i32! i32!;
any;vector:4>i32 i32 i32 i32 i32! i32!;
;any vector:4>i32 i32 i32 i32 i32! i32!;
i32;i1! i32 i1! i32 i32 i1!;speculatable readnone
anyint;anyint anyint same:0 anyint;convergent readnone
anyfloat;i1! anyfloat i1! anyfloat same:0 anyint i1! i1!;convergent readnone
anyfloat;anyint anyint same:0 anyint i1! i1!;convergent readnone
anyfloat;anyfloat anyfloat same:0 anyint;convergent readnone
anyfloat;anyint anyint same:0 anyint;convergent readnone
anyint;i1! anyint i1! anyint same:0 anyint i1! i1! i1!;convergent readnone
anyint;i1! anyint i1! anyint same:0 anyint i1!;convergent readnone
any;vector:4>i32 i32 i32 i32 i32! i32! i32! i1! i1!;
;any vector:4>i32 i32 i32 i32 i32! i32! i32! i1! i1!;
;vector:4>i32 vector:8>i32 vector:4>i32 vector:4>i32 i32!;convergent
;vector:4>i32 vector:8>i32 i32!;convergent
anyint;same:0 same:0 i32! i32! i32! i1!;convergent readnone
any;same:0 same:0 i32! i32! i32! i1!;convergent readnone
anyint;vector:16>i16 vector:16>i16 same:0 i1!;convergent readnone
anyint;anyint same:1 same:0 i1!;convergent readnone
anyfloat;i1! anyfloat i1! same:1 i16! same:0 i1! i1!;convergent readnone
anyfloat;i1! anyfloat i1! same:1 i16! anyfloat i1! i1!;convergent readnone
anyfloat;anyint same:1 i16! same:0 i1! i1!;convergent readnone
anyfloat;vector:16>half vector:16>half same:0 i1!;convergent readnone
anyfloat;anyfloat same:1 same:0 i1!;convergent readnone
anyfloat;i32! anyint i32! anyint i16! same:0;convergent readnone
anyfloat;vector:16>i16 vector:16>i16 same:0;convergent readnone
anyfloat;anyint same:1 same:0;convergent readnone
anyfloat;vector:16>half vector:16>half same:0;convergent readnone
anyfloat;anyfloat same:1 same:0;convergent readnone
anyfloat;anyint anyint i16! same:0;convergent readnone
anyint;i1! vector:2>i32 i1! vector:2>i32 same:0 i1!;convergent readnone
anyint;i1! anyint i1! same:1 same:0 i1!;convergent readnone
anyint;i1! vector:4>i32 i1! vector:4>i32 same:0 i1!;convergent readnone
anyint;i1! anyint i1! same:1 same:0 i1! i1! i1!;convergent readnone
anyfloat;i32! anyint i32! anyint i16! same:0 i32! i32! i32 i32! i32! i32 i1! i1!;convergent readnone
anyfloat;anyint anyint i16! same:0 i32! i32! i32 i32! i32! i32 i1! i1!;convergent readnone
anyfloat;i32! anyint i32! anyint i16! same:0 i32! i32! i64 i32! i32! i64 i1! i1!;convergent readnone
anyfloat;anyint anyint i16! same:0 i32! i32! i64 i32! i32! i64 i1! i1!;convergent readnone
i1;i1;convergent readnone
any;same:0 i32 same:0;convergent readnone

0 amdgcn.add.max.i32 -,-,-,-,0
f u32
c in.i32
f u32
a rspacecast.nonnull -,-,-,1
8 lignbyte 2
8 shr.pk.i8.i32 -,-,-,-,3
f u8.i32
8 tomic.cond.sub.u32 -,-,-,4,-
e dec 5,5,5,-
e inc
7 ballot 6
8 itop3 -,-,-,-,7
8 uffer.atomic.add 8,8,8,-
m nd
l cmpswap 9,9,9,-

0 amdgcn.buffer.atomic.csub 8,8,8,-
l fadd a,a,a,-
l or 8,8,8,-
l smax
n in
m ub
m wap
l umax
n in
l xor
e load b,b,b,-
i .format c,c,c,-
e store d,d,d,-
j .format e,e,e,-
e wbinvl1 f
l .sc

0 amdgcn.buffer.wbinvl1.vol f
7 call.whole.wave -,-,-,-,g
8 lass h
9 uster.id.x -,-,-,-,i
i y
i z
f load.async.to.lds.b128 -,-,-,-,j
y 32
y 64
y 8
k b128 -,-,-,-,k
l 32
l 64
f workgroup.flat.id -,-,-,-,i
p id.x
s y

0 amdgcn.cluster.workgroup.id.z -,-,-,-,i
p max.flat.id
t id.x
w y
w z
8 ooperative.atomic.load.16x8B -,-,-,-,l
v 32x4B -,-,-,-,m
v 8x16B -,-,-,-,n
q store.16x8B -,-,-,-,o
w 32x4B -,-,-,-,p
w 8x16B -,-,-,-,q
9 s r
8 s.chain -,-,-,s
8 ubeid t
b ma
b sc

0 amdgcn.cubetc t
8 vt.f16.bf8 -,-,-,-,u
f fp8 -,-,-,-,v
c 32.bf8 -,w
f fp8
i .e5m3 -,-,-,-,w
b off.f32.i4 -,-,-,-,x
b pk.bf8.f16 -,-,-,-,y
j 32 -,z,z,z,10
e f16.bf8 -,-,-,-,11
i fp8
f 32.bf8 -,12,12,12,13
i fp8
f p8.f16 -,-,-,-,y
j 32 -,z,z,z,10
l .e5m3 -,-,-,-,10

0 amdgcn.cvt.pk.i16 14
e u16
f 8.f32 15
d norm.i16 16
i u16
d rtz 17
b scale.pk16.bf16.bf6 -,-,-,-,18
r fp6
m f16.bf6 -,-,-,-,19
q fp6
n 32.bf6 -,-,-,-,1a
q fp6
j 8.bf16.bf8 -,-,-,-,1b
q fp4 -,-,-,-,1c
s 8 -,-,-,-,1b
l f16.bf8 -,-,-,-,1d

0 amdgcn.cvt.scale.pk8.f16.fp4 -,-,-,-,1e
r 8 -,-,-,-,1d
m 32.bf8 -,-,-,-,1f
p fp4 -,-,-,-,1g
r 8 -,-,-,-,1f
g f32.2xpk16.bf6.f32 -,-,-,-,1h
r fp6.f32
k f16.bf8 -,-,-,-,1i
o fp8
l 32.bf8 -,-,-,-,1j
o fp8
k pk.bf16.bf8 -,-,-,-,1k
s fp4 -,-,-,-,1l
u 8 -,-,-,-,1k
p 8.bf16 -,-,-,-,1m
r f16 -,-,-,-,1n

0 amdgcn.cvt.scalef32.pk.bf8.f32 -,-,-,-,1o
n f16.bf8 -,-,-,-,1p
r fp4 -,-,-,-,1q
t 8 -,-,-,-,1p
o 32.bf8 -,-,-,-,1r
r fp4 -,-,-,-,1s
t 8 -,-,-,-,1r
o p4.bf16 -,-,-,-,1t
r f16 -,-,-,-,1u
s 32 -,-,-,-,1v
p 8.bf16 -,-,-,-,1m
r f16 -,-,-,-,1n
s 32 -,-,-,-,1o
m 16.bf6.bf16 -,-,-,-,1w
t f16 -,-,-,-,1x
u 32 -,-,-,-,1y

0 amdgcn.cvt.scalef32.pk16.fp6.bf16 -,-,-,-,1w
t f16 -,-,-,-,1x
u 32 -,-,-,-,1y
m 32.bf16.bf6 -,-,-,-,1z
u fp6
r 6.bf16 -,-,-,-,20
t f16 -,-,-,-,21
p f16.bf6 -,-,-,-,22
t fp6
q 32.bf6 -,-,-,-,23
t fp6
q p6.bf16 -,-,-,-,20
t f16 -,-,-,-,21
m 8.bf8.bf16 -,-,-,-,24
s f16 -,-,-,-,25
t 32 -,-,-,-,26

0 amdgcn.cvt.scalef32.pk8.fp4.bf16 -,-,-,-,27
s f16 -,-,-,-,28
t 32 -,-,-,-,29
q 8.bf16 -,-,-,-,24
s f16 -,-,-,-,25
t 32 -,-,-,-,26
k sr.bf8.bf16 -,-,-,-,2a
r f16 -,-,-,-,2b
s 32 -,-,-,-,2c
n fp8.bf16 -,-,-,-,2a
r f16 -,-,-,-,2b
s 32 -,-,-,-,2c
n pk.fp4.bf16 -,-,-,-,2d
u f16 -,-,-,-,2e
v 32 -,-,-,-,2f
p 16.bf6.bf16 -,-,-,-,2g

0 amdgcn.cvt.scalef32.sr.pk16.bf6.f16 -,-,-,-,2h
x 32 -,-,-,-,2i
s fp6.bf16 -,-,-,-,2g
w f16 -,-,-,-,2h
x 32 -,-,-,-,2i
p 32.bf6.bf16 -,-,-,-,2j
w f16 -,-,-,-,2k
x 32 -,-,-,-,2l
s fp6.bf16 -,-,-,-,2j
w f16 -,-,-,-,2k
x 32 -,-,-,-,2l
p 8.bf8.bf16 -,-,-,-,2m
v f16 -,-,-,-,2n
w 32 -,-,-,-,2o
r fp4.bf16 -,-,-,-,2p
v f16 -,-,-,-,2q

0 amdgcn.cvt.scalef32.sr.pk8.fp4.f32 -,-,-,-,2r
t 8.bf16 -,-,-,-,2m
v f16 -,-,-,-,2n
w 32 -,-,-,-,2o
c r.bf16.f32 -,-,-,-,2s
g 8.f16 -,-,-,-,2t
j 32 -,2u,2u,2u,2v
e f16.f32 -,-,-,-,2w
f p8.f16 -,-,-,-,2t
j 32 -,2u,2u,2u,2v
l .e5m3 -,-,-,-,2v
e pk.bf16.f32 -,-,-,-,2x
h f16.f32 -,-,-,-,2y
7 dead -,-,-,-,2z
8 ispatch.id 30
g ptr 31,31,31,32

0 amdgcn.div.fixup 33
c mas 34
b scale 35
8 ot4.f32.bf8.bf8 -,-,-,36
k fp8
g fp8.bf8
k fp8
8 s.add.gs.reg.rtn -,37
b ppend 38
b tomic.async.barrier.arrive.b64 -,-,-,-,39
h barrier.arrive.rtn.b64 -,-,-,-,3a
a bpermute 3b
i .fi.b32 -,-,-,-,3b
b vh.stack.push4.pop1.rtn -,-,-,-,3c
o 8.pop1.rtn -,-,-,-,3d
t 2.rtn -,-,-,-,3e

0 amdgcn.ds.bvh.stack.rtn -,-,3c
a consume 38
a fadd 3f,3f,3f,-
e .v2bf16 -,3g,3g,-
b max 3f,3f,3f,-
c in
a gws.barrier 3h
e init
e sema.br
j p 3i
j release.all
j v
a load.tr16.b128 -,-,-,-,3j
h 4.b64
h 6.b96
h 8.b64

0 amdgcn.ds.ordered.add 3k
i swap
a permute 3b
a read.tr16.b64 -,-,-,-,3j
h 4.b64
h 6.b96
h 8.b64
a sub.gs.reg.rtn -,37
b wizzle 3l
7 else 3m,3m,3m,3n
8 nd.cf 3o,3o,3o,3p
a pgm f,f,f,3q
8 xp 3r
a .compr 3s
b row -,3t
a 2 -,-,-,r

0 amdgcn.fcmp 3u
8 div.fast 3v
9 ot2 3w
c .bf16.bf16 -,3x,3x,3y
d f16.f16 -,3z
e 32.bf16 -,40,40,41
c c.f32.bf16 -,-,-,-,41
8 lat.atomic.fadd 42,42,42,42,-
n .v2bf16 -,43,43,43,-
k max 42,42,42,42,-
n .num -,-,-,42
l in 42,42,42,42,-
n .num -,-,-,42
c load.monitor.b128 -,-,-,-,44
q 32
q 64

0 amdgcn.flat.prefetch -,-,-,-,45
8 ma.legacy t
a d.ftz 33
9 ed3
9 ul.legacy 3v
8 ract r
9 exp.exp 46
d mant r
7 global.atomic.csub 4,4,4,4,-
l fadd 42,42,42,42,-
p .v2bf16 -,43,43,43,-
m max 42,42,42,42,-
p .num -,-,-,42
n in 42,42,42,42,-
p .num -,-,-,42
l ordered.add.b64 -,-,-,47

0 amdgcn.global.load.async.to.lds.b128 -,-,-,-,48
x 32
x 64
x 8
j lds -,49
j monitor.b128 -,-,-,-,4a
s 32
s 64
j tr.b128 -,-,-,4b
n 64
l 4.b64 -,-,-,-,4b
l 6.b96
e prefetch -,-,-,-,4c
e store.async.from.lds.b128 -,-,-,-,48
10 32
10 64

0 amdgcn.global.store.async.from.lds.b8 -,-,-,-,48
8 roupstaticsize i
7 icmp 4d
8 f 4e,4e,4e,4f
9 .break 4g,4g,4g,4h
8 glp.opt -,-,4i
8 mage.atomic.add.1d 4j,4j,4j,4j,4k
q array 4l,4l,4l,4l,4m
o 2d
q array 4n,4n,4n,4n,4o
v msaa 4p,4p,4p,4p,4q
q msaa 4n,4n,4n,4n,4o
o 3d
o cube
o flt.1d -,-,-,4r,4s
u array -,-,-,4t,4u

0 amdgcn.image.atomic.add.flt.2d -,-,-,4t,4u
u array -,-,-,4v,4w
z msaa -,-,-,4x,4y
u msaa -,-,-,4v,4w
s 3d
s cube
l nd.1d 4j,4j,4j,4j,4k
q array 4l,4l,4l,4l,4m
o 2d
q array 4n,4n,4n,4n,4o
v msaa 4p,4p,4p,4p,4q
q msaa 4n,4n,4n,4n,4o
o 3d
o cube
k cmpswap.1d 4z,4z,4z,4z,50
u array 51,51,51,51,52

0 amdgcn.image.atomic.cmpswap.2d 51,51,51,51,52
u array 53,53,53,53,54
z msaa 55,55,55,55,56
u msaa 53,53,53,53,54
s 3d
s cube
k dec.1d 4j,4j,4j,4j,4k
q array 4l,4l,4l,4l,4m
o 2d
q array 4n,4n,4n,4n,4o
v msaa 4p,4p,4p,4p,4q
q msaa 4n,4n,4n,4n,4o
o 3d
o cube
k fmax.1d 4r,4r,4r,4r,4s
r array 4t,4t,4t,4t,4u

0 amdgcn.image.atomic.fmax.2d 4t,4t,4t,4t,4u
r array 4v,4v,4v,4v,4w
w msaa 4x,4x,4x,4x,4y
r msaa 4v,4v,4v,4v,4w
p 3d
p cube
m in.1d 4r,4r,4r,4r,4s
r array 4t,4t,4t,4t,4u
p 2d
r array 4v,4v,4v,4v,4w
w msaa 4x,4x,4x,4x,4y
r msaa 4v,4v,4v,4v,4w
p 3d
p cube
k inc.1d 4j,4j,4j,4j,4k
q array 4l,4l,4l,4l,4m

0 amdgcn.image.atomic.inc.2d 4l,4l,4l,4l,4m
q array 4n,4n,4n,4n,4o
v msaa 4p,4p,4p,4p,4q
q msaa 4n,4n,4n,4n,4o
o 3d
o cube
k max.flt.1d -,-,-,4r,4s
u array -,-,-,4t,4u
s 2d
u array -,-,-,4v,4w
z msaa -,-,-,4x,4y
u msaa -,-,-,4v,4w
s 3d
s cube
l in.flt.1d -,-,-,4r,4s
u array -,-,-,4t,4u

0 amdgcn.image.atomic.min.flt.2d -,-,-,4t,4u
u array -,-,-,4v,4w
z msaa -,-,-,4x,4y
u msaa -,-,-,4v,4w
s 3d
s cube
k or.1d 4j,4j,4j,4j,4k
p array 4l,4l,4l,4l,4m
n 2d
p array 4n,4n,4n,4n,4o
u msaa 4p,4p,4p,4p,4q
p msaa 4n,4n,4n,4n,4o
n 3d
n cube
k pk.add.bf16.1d -,-,-,4r,4s
y array -,-,-,4t,4u

0 amdgcn.image.atomic.pk.add.bf16.2d -,-,-,4t,4u
y array -,-,-,4v,4w
13 msaa -,-,-,4x,4y
y msaa -,-,-,4v,4w
w 3d
w cube
r f16.1d -,-,-,4r,4s
x array -,-,-,4t,4u
v 2d
x array -,-,-,4v,4w
12 msaa -,-,-,4x,4y
x msaa -,-,-,4v,4w
v 3d
v cube
k smax.1d 4j,4j,4j,4j,4k
r array 4l,4l,4l,4l,4m

0 amdgcn.image.atomic.smax.2d 4l,4l,4l,4l,4m
r array 4n,4n,4n,4n,4o
w msaa 4p,4p,4p,4p,4q
r msaa 4n,4n,4n,4n,4o
p 3d
p cube
m in.1d 4j,4j,4j,4j,4k
r array 4l,4l,4l,4l,4m
p 2d
r array 4n,4n,4n,4n,4o
w msaa 4p,4p,4p,4p,4q
r msaa 4n,4n,4n,4n,4o
p 3d
p cube
l ub.1d 4j,4j,4j,4j,4k
q array 4l,4l,4l,4l,4m

0 amdgcn.image.atomic.sub.2d 4l,4l,4l,4l,4m
q array 4n,4n,4n,4n,4o
v msaa 4p,4p,4p,4p,4q
q msaa 4n,4n,4n,4n,4o
o 3d
o cube
l wap.1d 4j,4j,4j,4j,57
r array 4l,4l,4l,4l,58
p 2d
r array 4n,4n,4n,4n,59
w msaa 4p,4p,4p,4p,5a
r msaa 4n,4n,4n,4n,59
p 3d
p cube
k umax.1d 4j,4j,4j,4j,4k
r array 4l,4l,4l,4l,4m

0 amdgcn.image.atomic.umax.2d 4l,4l,4l,4l,4m
r array 4n,4n,4n,4n,4o
w msaa 4p,4p,4p,4p,4q
r msaa 4n,4n,4n,4n,4o
p 3d
p cube
m in.1d 4j,4j,4j,4j,4k
r array 4l,4l,4l,4l,4m
p 2d
r array 4n,4n,4n,4n,4o
w msaa 4p,4p,4p,4p,4q
r msaa 4n,4n,4n,4n,4o
p 3d
p cube
k xor.1d 4j,4j,4j,4j,4k
q array 4l,4l,4l,4l,4m

0 amdgcn.image.atomic.xor.2d 4l,4l,4l,4l,4m
q array 4n,4n,4n,4n,4o
v msaa 4p,4p,4p,4p,4q
q msaa 4n,4n,4n,4n,4o
o 3d
o cube
d bvh.dual.intersect.ray -,-,-,-,5b
h intersect.ray 5c
g 8.intersect.ray -,-,-,-,5d
d gather4.2d 5e,5e,5e,5e,5f
n array 5g,5g,5g,5g,5h
l b.2d 5i,5i,5i,5i,5j
p array 5k,5k,5k,5k,5l
n cl.2d
s array 5m,5m,5m,5m,5n
q cube

0 amdgcn.image.gather4.b.cl.o.2d 5o,5o,5o,5o,5p
u array 5q,5q,5q,5q,5r
s cube
o ube 5k,5k,5k,5k,5l
n o.2d 5s,5s,5s,5s,5t
r array 5o,5o,5o,5o,5p
p cube
l c.2d 5u,5u,5u,5u,5v
p array 5w,5w,5w,5w,5x
n b.2d 5y,5y,5y,5y,5z
r array 60,60,60,60,61
p cl.2d
u array 62,62,62,62,63
s cube
s o.2d 64,64,64,64,65
w array 66,66,66,66,67

0 amdgcn.image.gather4.c.b.cl.o.cube 66,66,66,66,67
q ube 60,60,60,60,61
p o.2d 68,68,68,68,69
t array 64,64,64,64,65
r cube
n cl.2d 5w,5w,5w,5w,5x
s array 6a,6a,6a,6a,6b
q cube
q o.2d 6c,6c,6c,6c,6d
u array 6e,6e,6e,6e,6f
s cube
o ube 5w,5w,5w,5w,5x
n l.2d
r array 6a,6a,6a,6a,6b
p cube
p o.2d 6c,6c,6c,6c,6d

0 amdgcn.image.gather4.c.l.o.2darray 6e,6e,6e,6e,6f
r cube
o z.2d 5u,5u,5u,5u,5v
s array 5w,5w,5w,5w,5x
q cube
q o.2d 6g,6g,6g,6g,6h
u array 6c,6c,6c,6c,6d
s cube
n o.2d 6g,6g,6g,6g,6h
r array 6c,6c,6c,6c,6d
p cube
m l.2d 5g,5g,5g,5g,5h
q array 6i,6i,6i,6i,6j
o cube
o o.2d 6k,6k,6k,6k,6l
s array 6m,6m,6m,6m,6n

0 amdgcn.image.gather4.cl.o.cube 6m,6m,6m,6m,6n
m ube 5g,5g,5g,5g,5h
l l.2d
p array 6i,6i,6i,6i,6j
n cube
n o.2d 6k,6k,6k,6k,6l
r array 6m,6m,6m,6m,6n
p cube
m z.2d 5e,5e,5e,5e,5f
q array 5g,5g,5g,5g,5h
o cube
o o.2d 6o,6o,6o,6o,6p
s array 6k,6k,6k,6k,6l
q cube
l o.2d 6o,6o,6o,6o,6p
p array 6k,6k,6k,6k,6l

0 amdgcn.image.gather4.o.cube 6k,6k,6k,6k,6l
e etlod.1d 6q,6q,6q,6q,6r
m array 6s,6s,6s,6s,6t
k 2d
m array 6u,6u,6u,6u,6v
k 3d
k cube
g resinfo.1d 6w,6w,6w,6w,6x
q array
o 2d
q array
v msaa
q msaa
o 3d
o cube
d load.1d 6y,6y,6y,6y,6z

0 amdgcn.image.load.1darray 70,70,70,70,71
i 2d
k array 72,72,72,72,73
p msaa 74,74,74,74,75
k msaa 72,72,72,72,73
i 3d
i cube
i mip.1d 70,70,70,70,71
o array 72,72,72,72,73
m 2d
o array 74,74,74,74,75
m 3d
m cube
d msaa.load.2darraymsaa -,74,74,74,75
p msaa -,72,72,72,73
n x.2darraymsaa 74,74,74,74,75

0 amdgcn.image.msaa.load.x.2dmsaa 72,72,72,72,73
d sample.1d 76,76,76,76,77
m .nortn -,-,-,78,79
m array 5e,5e,5e,5e,7a
r .nortn -,-,-,7b,7c
k 2d 5e,5e,5e,5e,7a
m .nortn -,-,-,7b,7c
m array 5g,5g,5g,5g,7d
r .nortn -,-,-,7e,7f
k 3d 5g,5g,5g,5g,7d
m .nortn -,-,-,7e,7f
k b.1d 7g,7g,7g,7g,7h
o .nortn -,-,-,7i,7j
o array 5i,5i,5i,5i,7k
t .nortn -,-,-,7l,7m
m 2d 5i,5i,5i,5i,7k

0 amdgcn.image.sample.b.2d.nortn -,-,-,7l,7m
o array 5k,5k,5k,5k,7n
t .nortn -,-,-,7o,7p
m 3d 5k,5k,5k,5k,7n
o .nortn -,-,-,7o,7p
m cl.1d 5i,5i,5i,5i,7k
r .nortn -,-,-,7l,7m
r array 5k,5k,5k,5k,7n
w .nortn -,-,-,7o,7p
p 2d 5k,5k,5k,5k,7n
r .nortn -,-,-,7o,7p
r array 5m,5m,5m,5m,7q
w .nortn -,-,-,7r,7s
p 3d 5m,5m,5m,5m,7q
r .nortn -,-,-,7r,7s
p cube 5m,5m,5m,5m,7q

0 amdgcn.image.sample.b.cl.cube.nortn -,-,-,7r,7s
p o.1d 5s,5s,5s,5s,7t
t .nortn -,-,-,7u,7v
t array 5o,5o,5o,5o,7w
y .nortn -,-,-,7x,7y
r 2d 5o,5o,5o,5o,7w
t .nortn -,-,-,7x,7y
t array 5q,5q,5q,5q,7z
y .nortn -,-,-,80,81
r 3d 5q,5q,5q,5q,7z
t .nortn -,-,-,80,81
r cube 5q,5q,5q,5q,7z
v .nortn -,-,-,80,81
n ube 5k,5k,5k,5k,7n
q .nortn -,-,-,7o,7p
m o.1d 82,82,82,82,83

0 amdgcn.image.sample.b.o.1d.nortn -,-,-,84,85
q array 5s,5s,5s,5s,7t
v .nortn -,-,-,7u,7v
o 2d 5s,5s,5s,5s,7t
q .nortn -,-,-,7u,7v
q array 5o,5o,5o,5o,7w
v .nortn -,-,-,7x,7y
o 3d 5o,5o,5o,5o,7w
q .nortn -,-,-,7x,7y
o cube 5o,5o,5o,5o,7w
s .nortn -,-,-,7x,7y
k c.1d 86,86,86,86,87
o .nortn -,-,-,88,89
o array 5u,5u,5u,5u,8a
t .nortn -,-,-,8b,8c
m 2d 5u,5u,5u,5u,8a

0 amdgcn.image.sample.c.2d.nortn -,-,-,8b,8c
o array 5w,5w,5w,5w,8d
t .nortn -,-,-,8e,8f
m 3d 5w,5w,5w,5w,8d
o .nortn -,-,-,8e,8f
m b.1d 8g,8g,8g,8g,8h
q .nortn -,-,-,8i,8j
q array 5y,5y,5y,5y,8k
v .nortn -,-,-,8l,8m
o 2d 5y,5y,5y,5y,8k
q .nortn -,-,-,8l,8m
q array 60,60,60,60,8n
v .nortn -,-,-,8o,8p
o 3d 60,60,60,60,8n
q .nortn -,-,-,8o,8p
o cl.1d 5y,5y,5y,5y,8k

0 amdgcn.image.sample.c.b.cl.1d.nortn -,-,-,8l,8m
t array 60,60,60,60,8n
y .nortn -,-,-,8o,8p
r 2d 60,60,60,60,8n
t .nortn -,-,-,8o,8p
t array 62,62,62,62,8q
y .nortn -,-,-,8r,8s
r 3d 62,62,62,62,8q
t .nortn -,-,-,8r,8s
r cube 62,62,62,62,8q
v .nortn -,-,-,8r,8s
r o.1d 68,68,68,68,8t
v .nortn -,-,-,8u,8v
v array 64,64,64,64,8w
10 .nortn -,-,-,8x,8y
t 2d 64,64,64,64,8w

0 amdgcn.image.sample.c.b.cl.o.2d.nortn -,-,-,8x,8y
v array 66,66,66,66,8z
10 .nortn -,-,-,90,91
t 3d 66,66,66,66,8z
v .nortn -,-,-,90,91
t cube 66,66,66,66,8z
x .nortn -,-,-,90,91
p ube 60,60,60,60,8n
s .nortn -,-,-,8o,8p
o o.1d 92,92,92,92,93
s .nortn -,-,-,94,95
s array 68,68,68,68,8t
x .nortn -,-,-,8u,8v
q 2d 68,68,68,68,8t
s .nortn -,-,-,8u,8v
s array 64,64,64,64,8w

0 amdgcn.image.sample.c.b.o.2darray.nortn -,-,-,8x,8y
q 3d 64,64,64,64,8w
s .nortn -,-,-,8x,8y
q cube 64,64,64,64,8w
u .nortn -,-,-,8x,8y
m cd.1d 96,96,96,96,97
r .nortn -,-,-,98,99
r array 9a,9a,9a,9a,9b
w .nortn -,-,-,9c,9d
p 2d 9e,9e,9e,9e,9f
r .nortn -,-,-,9g,9h
r array 9i,9i,9i,9i,9j
w .nortn -,-,-,9k,9l
p 3d 9m,9m,9m,9m,9n
r .nortn -,-,-,9o,9p
p cl.1d 9a,9a,9a,9a,9b

0 amdgcn.image.sample.c.cd.cl.1d.nortn -,-,-,9c,9d
u array 9q,9q,9q,9q,9r
z .nortn -,-,-,9s,9t
s 2d 9i,9i,9i,9i,9j
u .nortn -,-,-,9k,9l
u array 9u,9u,9u,9u,9v
z .nortn -,-,-,9w,9x
s 3d 9y,9y,9y,9y,9z
u .nortn -,-,-,a0,a1
s cube 9u,9u,9u,9u,9v
w .nortn -,-,-,9w,9x
s o.1d a2,a2,a2,a2,a3
w .nortn -,-,-,a4,a5
w array a6,a6,a6,a6,a7
11 .nortn -,-,-,a8,a9
u 2d aa,aa,aa,aa,ab

0 amdgcn.image.sample.c.cd.cl.o.2d.nortn -,-,-,ac,ad
w array ae,ae,ae,ae,af
11 .nortn -,-,-,ag,ah
u 3d ai,ai,ai,ai,aj
w .nortn -,-,-,ak,al
u cube ae,ae,ae,ae,af
y .nortn -,-,-,ag,ah
q ube 9i,9i,9i,9i,9j
t .nortn -,-,-,9k,9l
p o.1d am,am,am,am,an
t .nortn -,-,-,ao,ap
t array a2,a2,a2,a2,a3
y .nortn -,-,-,a4,a5
r 2d aq,aq,aq,aq,ar
t .nortn -,-,-,as,at
t array aa,aa,aa,aa,ab

0 amdgcn.image.sample.c.cd.o.2darray.nortn -,-,-,ac,ad
r 3d au,au,au,au,av
t .nortn -,-,-,aw,ax
r cube aa,aa,aa,aa,ab
v .nortn -,-,-,ac,ad
n l.1d 5u,5u,5u,5u,8a
r .nortn -,-,-,8b,8c
r array 5w,5w,5w,5w,8d
w .nortn -,-,-,8e,8f
p 2d 5w,5w,5w,5w,8d
r .nortn -,-,-,8e,8f
r array 6a,6a,6a,6a,ay
w .nortn -,-,-,az,b0
p 3d 6a,6a,6a,6a,ay
r .nortn -,-,-,az,b0
p cube 6a,6a,6a,6a,ay

0 amdgcn.image.sample.c.cl.cube.nortn -,-,-,az,b0
p o.1d 6g,6g,6g,6g,b1
t .nortn -,-,-,b2,b3
t array 6c,6c,6c,6c,b4
y .nortn -,-,-,b5,b6
r 2d 6c,6c,6c,6c,b4
t .nortn -,-,-,b5,b6
t array 6e,6e,6e,6e,b7
y .nortn -,-,-,b8,b9
r 3d 6e,6e,6e,6e,b7
t .nortn -,-,-,b8,b9
r cube 6e,6e,6e,6e,b7
v .nortn -,-,-,b8,b9
n ube 5w,5w,5w,5w,8d
q .nortn -,-,-,8e,8f
m d.1d 96,96,96,96,97

0 amdgcn.image.sample.c.d.1d.nortn -,-,-,98,99
q array 9a,9a,9a,9a,9b
v .nortn -,-,-,9c,9d
o 2d 9e,9e,9e,9e,9f
q .nortn -,-,-,9g,9h
q array 9i,9i,9i,9i,9j
v .nortn -,-,-,9k,9l
o 3d 9m,9m,9m,9m,9n
q .nortn -,-,-,9o,9p
o cl.1d 9a,9a,9a,9a,9b
t .nortn -,-,-,9c,9d
t array 9q,9q,9q,9q,9r
y .nortn -,-,-,9s,9t
r 2d 9i,9i,9i,9i,9j
t .nortn -,-,-,9k,9l
t array 9u,9u,9u,9u,9v

0 amdgcn.image.sample.c.d.cl.2darray.nortn -,-,-,9w,9x
r 3d 9y,9y,9y,9y,9z
t .nortn -,-,-,a0,a1
r cube 9u,9u,9u,9u,9v
v .nortn -,-,-,9w,9x
r o.1d a2,a2,a2,a2,a3
v .nortn -,-,-,a4,a5
v array a6,a6,a6,a6,a7
10 .nortn -,-,-,a8,a9
t 2d aa,aa,aa,aa,ab
v .nortn -,-,-,ac,ad
v array ae,ae,ae,ae,af
10 .nortn -,-,-,ag,ah
t 3d ai,ai,ai,ai,aj
v .nortn -,-,-,ak,al
t cube ae,ae,ae,ae,af

0 amdgcn.image.sample.c.d.cl.o.cube.nortn -,-,-,ag,ah
p ube 9i,9i,9i,9i,9j
s .nortn -,-,-,9k,9l
o o.1d am,am,am,am,an
s .nortn -,-,-,ao,ap
s array a2,a2,a2,a2,a3
x .nortn -,-,-,a4,a5
q 2d aq,aq,aq,aq,ar
s .nortn -,-,-,as,at
s array aa,aa,aa,aa,ab
x .nortn -,-,-,ac,ad
q 3d au,au,au,au,av
s .nortn -,-,-,aw,ax
q cube aa,aa,aa,aa,ab
u .nortn -,-,-,ac,ad
m l.1d 5u,5u,5u,5u,5v

0 amdgcn.image.sample.c.l.1d.nortn -,-,-,8b,ba
q array 5w,5w,5w,5w,5x
v .nortn -,-,-,8e,bb
o 2d 5w,5w,5w,5w,5x
q .nortn -,-,-,8e,bb
q array 6a,6a,6a,6a,6b
v .nortn -,-,-,az,bc
o 3d 6a,6a,6a,6a,6b
q .nortn -,-,-,az,bc
o cube 6a,6a,6a,6a,6b
s .nortn -,-,-,az,bc
o o.1d 6g,6g,6g,6g,6h
s .nortn -,-,-,b2,bd
s array 6c,6c,6c,6c,6d
x .nortn -,-,-,b5,be
q 2d 6c,6c,6c,6c,6d

0 amdgcn.image.sample.c.l.o.2d.nortn -,-,-,b5,be
s array 6e,6e,6e,6e,6f
x .nortn -,-,-,b8,bf
q 3d 6e,6e,6e,6e,6f
s .nortn -,-,-,b8,bf
q cube 6e,6e,6e,6e,6f
u .nortn -,-,-,b8,bf
n z.1d 86,86,86,86,bg
r .nortn -,-,-,88,bh
r array 5u,5u,5u,5u,5v
w .nortn -,-,-,8b,ba
p 2d 5u,5u,5u,5u,5v
r .nortn -,-,-,8b,ba
r array 5w,5w,5w,5w,5x
w .nortn -,-,-,8e,bb
p 3d 5w,5w,5w,5w,5x

0 amdgcn.image.sample.c.lz.3d.nortn -,-,-,8e,bb
p cube 5w,5w,5w,5w,5x
t .nortn -,-,-,8e,bb
p o.1d bi,bi,bi,bi,bj
t .nortn -,-,-,bk,bl
t array 6g,6g,6g,6g,6h
y .nortn -,-,-,b2,bd
r 2d 6g,6g,6g,6g,6h
t .nortn -,-,-,b2,bd
t array 6c,6c,6c,6c,6d
y .nortn -,-,-,b5,be
r 3d 6c,6c,6c,6c,6d
t .nortn -,-,-,b5,be
r cube 6c,6c,6c,6c,6d
v .nortn -,-,-,b5,be
m o.1d bi,bi,bi,bi,bm

0 amdgcn.image.sample.c.o.1d.nortn -,-,-,bk,bn
q array 6g,6g,6g,6g,b1
v .nortn -,-,-,b2,b3
o 2d 6g,6g,6g,6g,b1
q .nortn -,-,-,b2,b3
q array 6c,6c,6c,6c,b4
v .nortn -,-,-,b5,b6
o 3d 6c,6c,6c,6c,b4
q .nortn -,-,-,b5,b6
o cube 6c,6c,6c,6c,b4
s .nortn -,-,-,b5,b6
l d.1d bo,bo,bo,bo,bp
p .nortn -,-,-,bq,br
p array bs,bs,bs,bs,bt
u .nortn -,-,-,bu,bv
n 2d bw,bw,bw,bw,bx

0 amdgcn.image.sample.cd.2d.nortn -,-,-,by,bz
p array c0,c0,c0,c0,c1
u .nortn -,-,-,c2,c3
n 3d c4,c4,c4,c4,c5
p .nortn -,-,-,c6,c7
n cl.1d bs,bs,bs,bs,bt
s .nortn -,-,-,bu,bv
s array c8,c8,c8,c8,c9
x .nortn -,-,-,ca,cb
q 2d c0,c0,c0,c0,c1
s .nortn -,-,-,c2,c3
s array cc,cc,cc,cc,cd
x .nortn -,-,-,ce,cf
q 3d cg,cg,cg,cg,ch
s .nortn -,-,-,ci,cj
q cube cc,cc,cc,cc,cd

0 amdgcn.image.sample.cd.cl.cube.nortn -,-,-,ce,cf
q o.1d ck,ck,ck,ck,cl
u .nortn -,-,-,cm,cn
u array co,co,co,co,cp
z .nortn -,-,-,cq,cr
s 2d cs,cs,cs,cs,ct
u .nortn -,-,-,cu,cv
u array cw,cw,cw,cw,cx
z .nortn -,-,-,cy,cz
s 3d d0,d0,d0,d0,d1
u .nortn -,-,-,d2,d3
s cube cw,cw,cw,cw,cx
w .nortn -,-,-,cy,cz
o ube c0,c0,c0,c0,c1
r .nortn -,-,-,c2,c3
n o.1d d4,d4,d4,d4,d5

0 amdgcn.image.sample.cd.o.1d.nortn -,-,-,d6,d7
r array ck,ck,ck,ck,cl
w .nortn -,-,-,cm,cn
p 2d d8,d8,d8,d8,d9
r .nortn -,-,-,da,db
r array cs,cs,cs,cs,ct
w .nortn -,-,-,cu,cv
p 3d dc,dc,dc,dc,dd
r .nortn -,-,-,de,df
p cube cs,cs,cs,cs,ct
t .nortn -,-,-,cu,cv
l l.1d 5e,5e,5e,5e,7a
p .nortn -,-,-,7b,7c
p array 5g,5g,5g,5g,7d
u .nortn -,-,-,7e,7f
n 2d 5g,5g,5g,5g,7d

0 amdgcn.image.sample.cl.2d.nortn -,-,-,7e,7f
p array 6i,6i,6i,6i,dg
u .nortn -,-,-,dh,di
n 3d 6i,6i,6i,6i,dg
p .nortn -,-,-,dh,di
n cube 6i,6i,6i,6i,dg
r .nortn -,-,-,dh,di
n o.1d 6o,6o,6o,6o,dj
r .nortn -,-,-,dk,dl
r array 6k,6k,6k,6k,dm
w .nortn -,-,-,dn,do
p 2d 6k,6k,6k,6k,dm
r .nortn -,-,-,dn,do
r array 6m,6m,6m,6m,dp
w .nortn -,-,-,dq,dr
p 3d 6m,6m,6m,6m,dp

0 amdgcn.image.sample.cl.o.3d.nortn -,-,-,dq,dr
p cube 6m,6m,6m,6m,dp
t .nortn -,-,-,dq,dr
l ube 5g,5g,5g,5g,7d
o .nortn -,-,-,7e,7f
k d.1d bo,bo,bo,bo,bp
o .nortn -,-,-,bq,br
o array bs,bs,bs,bs,bt
t .nortn -,-,-,bu,bv
m 2d bw,bw,bw,bw,bx
o .nortn -,-,-,by,bz
o array c0,c0,c0,c0,c1
t .nortn -,-,-,c2,c3
m 3d c4,c4,c4,c4,c5
o .nortn -,-,-,c6,c7
m cl.1d bs,bs,bs,bs,bt

0 amdgcn.image.sample.d.cl.1d.nortn -,-,-,bu,bv
r array c8,c8,c8,c8,c9
w .nortn -,-,-,ca,cb
p 2d c0,c0,c0,c0,c1
r .nortn -,-,-,c2,c3
r array cc,cc,cc,cc,cd
w .nortn -,-,-,ce,cf
p 3d cg,cg,cg,cg,ch
r .nortn -,-,-,ci,cj
p cube cc,cc,cc,cc,cd
t .nortn -,-,-,ce,cf
p o.1d ck,ck,ck,ck,cl
t .nortn -,-,-,cm,cn
t array co,co,co,co,cp
y .nortn -,-,-,cq,cr
r 2d cs,cs,cs,cs,ct

0 amdgcn.image.sample.d.cl.o.2d.nortn -,-,-,cu,cv
t array cw,cw,cw,cw,cx
y .nortn -,-,-,cy,cz
r 3d d0,d0,d0,d0,d1
t .nortn -,-,-,d2,d3
r cube cw,cw,cw,cw,cx
v .nortn -,-,-,cy,cz
n ube c0,c0,c0,c0,c1
q .nortn -,-,-,c2,c3
m o.1d d4,d4,d4,d4,d5
q .nortn -,-,-,d6,d7
q array ck,ck,ck,ck,cl
v .nortn -,-,-,cm,cn
o 2d d8,d8,d8,d8,d9
q .nortn -,-,-,da,db
q array cs,cs,cs,cs,ct

0 amdgcn.image.sample.d.o.2darray.nortn -,-,-,cu,cv
o 3d dc,dc,dc,dc,dd
q .nortn -,-,-,de,df
o cube cs,cs,cs,cs,ct
s .nortn -,-,-,cu,cv
k l.1d 5e,5e,5e,5e,5f
o .nortn -,-,-,7b,ds
o array 5g,5g,5g,5g,5h
t .nortn -,-,-,7e,dt
m 2d 5g,5g,5g,5g,5h
o .nortn -,-,-,7e,dt
o array 6i,6i,6i,6i,6j
t .nortn -,-,-,dh,du
m 3d 6i,6i,6i,6i,6j
o .nortn -,-,-,dh,du
m cube 6i,6i,6i,6i,6j

0 amdgcn.image.sample.l.cube.nortn -,-,-,dh,du
m o.1d 6o,6o,6o,6o,6p
q .nortn -,-,-,dk,dv
q array 6k,6k,6k,6k,6l
v .nortn -,-,-,dn,dw
o 2d 6k,6k,6k,6k,6l
q .nortn -,-,-,dn,dw
q array 6m,6m,6m,6m,6n
v .nortn -,-,-,dq,dx
o 3d 6m,6m,6m,6m,6n
q .nortn -,-,-,dq,dx
o cube 6m,6m,6m,6m,6n
s .nortn -,-,-,dq,dx
l z.1d 76,76,76,76,dy
p .nortn -,-,-,78,dz
p array 5e,5e,5e,5e,5f

0 amdgcn.image.sample.lz.1darray.nortn -,-,-,7b,ds
n 2d 5e,5e,5e,5e,5f
p .nortn -,-,-,7b,ds
p array 5g,5g,5g,5g,5h
u .nortn -,-,-,7e,dt
n 3d 5g,5g,5g,5g,5h
p .nortn -,-,-,7e,dt
n cube 5g,5g,5g,5g,5h
r .nortn -,-,-,7e,dt
n o.1d e0,e0,e0,e0,e1
r .nortn -,-,-,e2,e3
r array 6o,6o,6o,6o,6p
w .nortn -,-,-,dk,dv
p 2d 6o,6o,6o,6o,6p
r .nortn -,-,-,dk,dv
r array 6k,6k,6k,6k,6l

0 amdgcn.image.sample.lz.o.2darray.nortn -,-,-,dn,dw
p 3d 6k,6k,6k,6k,6l
r .nortn -,-,-,dn,dw
p cube 6k,6k,6k,6k,6l
t .nortn -,-,-,dn,dw
k o.1d e0,e0,e0,e0,e4
o .nortn -,-,-,e2,e5
o array 6o,6o,6o,6o,dj
t .nortn -,-,-,dk,dl
m 2d 6o,6o,6o,6o,dj
o .nortn -,-,-,dk,dl
o array 6k,6k,6k,6k,dm
t .nortn -,-,-,dn,do
m 3d 6k,6k,6k,6k,dm
o .nortn -,-,-,dn,do
m cube 6k,6k,6k,6k,dm

0 amdgcn.image.sample.o.cube.nortn -,-,-,dn,do
e tore.1d e6,e6,e6,e6,e7
l array e8,e8,e8,e8,e9
j 2d
l array ea,ea,ea,ea,eb
q msaa ec,ec,ec,ec,ed
l msaa ea,ea,ea,ea,eb
j 3d
j cube
j mip.1d e8,e8,e8,e8,e9
p array ea,ea,ea,ea,eb
n 2d
p array ec,ec,ec,ec,ed
n 3d
n cube
9 plicit.buffer.ptr 31

0 amdgcn.implicitarg.ptr 31
8 nit.exec ee
g .from.input ef
c whole.wave -,-,-,-,eg
9 terp.inreg.p10 -,t
n .f16 -,eh
l 2 -,t
m .f16 -,ei
e mov ej
e p1 ek
g .f16 el
g 0.rtz.f16 -,-,-,eh
f 2 em
g .f16 en
h rtz.f16 -,-,-,ei
9 verse.ballot -,-,-,eo,ep

0 amdgcn.is.private eq,eq,eq,eq,er
a shared
7 kernarg.segment.ptr 31
8 ill es
7 ldexp et,et,et,-
9 s.direct.load -,eu
b kernel.id -,i
b param.load -,ev
8 erp 2
8 ive.mask ew
8 oad.to.lds -,-,-,-,ex
9 g -,-,-,r
a .clamp r
9 op ey,ey,ey,ez
7 make.buffer.rsrc -,-,-,f0,f1
8 bcnt.hi f2

0 amdgcn.mbcnt.lo f2
8 fma.f32.16x16x16bf16.1k f3
o f16 f4
n f32 f5
m 2bf16 f6
m 32.bf16 -,-,-,-,f7
r 8.bf8 -,f8
t fp8
p f16 -,-,-,-,f9
q p8.bf8 -,f8
t fp8
m 4bf16.1k fa
n f16 fb
o 32 fc
m 8.xf32 -,fd
n bf16 fe

0 amdgcn.mfma.f32.32x32x16.bf16 -,-,-,-,ff
r 8.bf8 -,fg
t fp8
p f16 -,-,-,-,fh
q p8.bf8 -,fg
t fp8
n f32 fi
m 2bf16 fj
n f32 f5
m 4.xf32 -,fk
n bf16 f6
r .1k fl
n f16 fm
m 8bf16.1k fa
n f16 fb
g 4x4x1f32 fc

0 amdgcn.mfma.f32.4x4x2bf16 fe
k 4bf16.1k f3
l f16 f4
d 64.16x16x4f64 fn
g 4x4x4f64 fo
c i32.16x16x16i8 fp
m 32.i8 -,fq
m 4i8 fr
m 64.i8 -,-,-,-,fs
g 32x32x16.i8 -,ft
m 32.i8 -,-,-,-,fu
m 4i8 fv
m 8i8 fr
g 4x4x4i8 fp
c scale.f32.16x16x128.f8f6f4 -,-,-,-,fw
m 32x32x64.f8f6f4 -,-,-,-,fx

0 amdgcn.mov.dpp fy
e 8 fz,fz,fz,fz,g0
8 qsad.pk.u16.u8 g1
d u32.u8 g2
8 sad.u8 2
8 ul.i24 g3,g3,g3,g4
b u24
a hi.i24 g3
d u24
7 perm 2
b .pk16.b4.u4 -,-,-,-,g5
i 6.u4 -,-,-,-,g6
i 8.u4 -,-,-,-,g7
b lane.bcast -,-,-,-,g8
g down
g idx.gen -,-,-,-,3b

0 amdgcn.permlane.up -,-,-,-,g8
g xor
f 16 g9,g9,g9,ga
h .swap -,-,-,-,gb
i var -,-,-,gc
f 32.swap -,-,-,-,gb
f 64 -,gd,gd,ge
f x16 g9,g9,g9,ga
i .var -,-,-,gc
8 k.add.max.i16 -,-,-,-,gf
i u16
f in.i16
i u16
8 ops.exiting.wave.id -,-,-,gg
8 rng.b32 -,-,-,-,gh
8 s.live gi

0 amdgcn.qsad.pk.u16.u8 g1
8 ueue.ptr 31,31,31,32
7 raw.atomic.buffer.load -,-,-,gj
b buffer.atomic.add gk
q nd
p cmpswap gl
q ond.sub.u32 -,-,-,gk
p dec gk
p fadd gm
q max
r in
p inc gk
p or
p smax
r in
q ub

0 amdgcn.raw.buffer.atomic.sub.clamp.u32 -,-,-,-,gk
q wap gk
p umax
r in
p xor
i load gj
m .format gn,gn,gn,gn,gj
n lds -,go
i store gp
n .format gq
b ptr.atomic.buffer.load -,-,-,gr
f buffer.atomic.add -,-,-,gs
u nd
t cmpswap -,-,-,gt
u ond.sub.u32 -,-,-,gs
t dec

0 amdgcn.raw.ptr.buffer.atomic.fadd -,-,-,gu
u max
v in
t inc -,-,-,gs
t or
t smax
v in
u ub
w .clamp.u32 -,-,-,-,gs
u wap -,-,-,gs
t umax
v in
t xor
m load -,-,-,gr
q .format -,-,-,gv
r lds -,-,-,gw

0 amdgcn.raw.ptr.buffer.store -,-,-,gx
r .format -,-,-,gy
f tbuffer.load -,-,-,gz
n store -,-,-,h0
b tbuffer.load h1
j store h2
8 cp r
a .legacy h3
8 eadfirstlane gd,gd,gd,ge
b lane 3b,3b,3b,h4
9 loc.constant h5
8 sq r
a .clamp
b legacy h3
7 s.barrier 3q
g .init -,-,-,3h,h6

0 amdgcn.s.barrier.join -,-,-,3i,39
h leave -,-,-,eg,h7
h signal -,-,-,4i
n .isfirst -,-,-,h8
v .var -,-,-,h9,-
o var -,-,-,3i,h6
h wait -,-,-,h7
a itreplicate -,-,-,ha
a uffer.load hb
g prefetch.data -,-,-,-,hc
9 cluster.barrier -,-,-,-,3q
9 dcache.inv f
j .vol
g wb
i .vol
a ecperflevel hd

0 amdgcn.s.get.barrier.state -,-,-,he
d named.barrier.state -,-,-,-,hf
d waveid.in.workgroup gg
c pc 30
c reg hg,hh
9 incperflevel hd
9 memrealtime hi
c time
a onitor.sleep -,-,-,-,hj
9 nop -,-,-,hj
9 prefetch.data -,-,-,-,hk
9 quadmask -,-,-,hl
9 sendmsg hm
g .rtn -,hn
g halt hm
b thalt hd

0 amdgcn.s.setprio -,hj
g .inc.wg -,-,-,-,hj
c reg hm
a leep hd
e .var -,-,-,ho
9 ttracedata
j .imm -,-,-,hj
9 wait.asynccnt -,-,-,-,hj
e bvhcnt -,-,-,hj
e dscnt
e event.export.ready -,-,f
f xpcnt -,-,-,hj
e kmcnt
e loadcnt
e samplecnt
f torecnt

0 amdgcn.s.wait.tensorcnt -,-,-,-,hj
d cnt hd
b keup.barrier -,-,-,3i,39
a qm -,-,-,hl
8 ad.hi.u8 2
b u16
c 8
9 t.pk4.i4.i8 -,-,-,-,hp
f u4.u8
8 bfe hq
8 ched.barrier -,4i
d group.barrier -,-,hr
8 dot2 hs
b 4 0
b 8
8 et.inactive ht,ht,ht,hu

0 amdgcn.set.inactive.chain.arg -,-,-,ht
8 ffbh hv
8 in r
8 mfmac.f32.16x16x128.bf8.bf8 -,-,-,-,hw
w fp8
s fp8.bf8
w fp8
o 32.bf16 -,hx
r f16 -,hy
o 64.bf16 -,-,-,-,hz
t 8.bf8 -,i0
v fp8
r f16 -,-,-,-,i1
s p8.bf8 -,i0
v fp8
i 32x32x16.bf16 -,i2

0 amdgcn.smfmac.f32.32x32x16.f16 -,i3
o 32.bf16 -,-,-,-,i4
t 8.bf8 -,i5
v fp8
r f16 -,-,-,-,i6
s p8.bf8 -,i5
v fp8
o 64.bf8.bf8 -,-,-,-,i7
v fp8
r fp8.bf8
v fp8
e i32.16x16x128.i8 -,-,-,-,i8
o 64.i8 -,i9
i 32x32x32.i8 -,ia
o 64.i8 -,-,-,-,ib
8 oftwqm ic

0 amdgcn.sqrt r
8 trict.wqm id
f wm
a uct.atomic.buffer.load -,-,-,-,ie
e buffer.atomic.add if
t nd
s cmpswap ig
t ond.sub.u32 -,-,-,if
s dec if
s fadd ih
t max
u in
s inc if
s or
s smax
u in

0 amdgcn.struct.buffer.atomic.sub if
v .clamp.u32 -,-,-,-,if
t wap if
s umax
u in
s xor
l load ie
p .format
q lds -,ii
l store ij
q .format
e ptr.atomic.buffer.load -,-,-,-,ik
i buffer.atomic.add -,-,-,il
x nd
w cmpswap -,-,-,im
x ond.sub.u32 -,-,-,il

0 amdgcn.struct.ptr.buffer.atomic.dec -,-,-,il
w fadd -,-,-,in
x max
y in
w inc -,-,-,il
w or
w smax
y in
x ub
z .clamp.u32 -,-,-,-,il
x wap -,-,-,il
w umax
y in
w xor
p load -,-,-,ik
t .format

0 amdgcn.struct.ptr.buffer.load.lds -,-,-,io
p store -,-,-,ip
u .format
i tbuffer.load -,-,-,iq
q store -,-,-,ir
e tbuffer.load is
m store it
8 udot4 -,iu
c 8
8 wmmac.bf16.16x16x32.bf16 -,-,-,iv
p 64.bf16 -,-,-,-,iw
i f32.16x16x64.bf16
e f16.16x16x128.bf8.bf8 -,-,-,-,ix
w fp8
s fp8.bf8
w fp8

0 amdgcn.swmmac.f16.16x16x32.f16 -,-,-,iy
o 64.f16 -,-,-,-,iw
f 32.16x16x128.bf8.bf8 -,-,-,-,ix
w fp8
s fp8.bf8
w fp8
o 32.bf16 -,-,-,iz
t 8.bf8
v fp8
r f16 -,-,-,iy
s p8.bf8 -,-,-,iz
v fp8
o 64.bf16 -,-,-,-,iw
r f16
e i32.16x16x128.iu8 -,-,-,-,j0
o 32.iu4 -,-,-,j1

0 amdgcn.swmmac.i32.16x16x32.iu8 -,-,-,j1
o 64.iu4
7 tanh -,-,-,-,r
8 buffer.load j2,j2,j2,-
f store j3,j3,j3,-
8 ensor.load.to.lds -,-,-,-,j4
p .d2 -,-,-,-,j5
e store.from.lds -,-,-,-,j4
s .d2 -,-,-,-,j5
8 rig.preop et
7 ubfe hq
8 dot2 hs
b 4 0
b 8
8 nreachable 3q
8 pdate.dpp j6,j6,j6,j7

0 amdgcn.wave.barrier 3q
c id -,-,-,i
c reduce.add -,-,-,-,g0
k nd
j fadd
k max
l in
k sub
j max
k in
j or
j sub
j umax -,-,-,fz,g0
l in
j xor -,-,-,-,g0
c shuffle -,-,-,-,h4

0 amdgcn.wavefrontsize i
8 mma.bf16.16x16x16.bf16 -,j8,j8,j9
u .tied -,-,-,j9
n 32.bf16 -,-,-,-,ja
g f32.16x16x32.bf16 -,-,-,-,jb
c f16.16x16x128.bf8.bf8 -,-,-,-,jc
u fp8
q fp8.bf8
u fp8
n 6.f16 -,jd,jd,je
s .tied -,-,-,je
m 32.f16 -,-,-,-,ja
m 64.bf8.bf8 -,-,-,-,jc
t fp8
p fp8.bf8
t fp8

0 amdgcn.wmma.f32.16x16x128.bf8.bf8 -,-,-,-,jc
u fp8
q f8f6f4 -,-,-,-,jf
r p8.bf8 -,-,-,-,jc
u fp8
n 6.bf16 -,jg,jg,jh
r 8.bf8 -,-,-,jh
t fp8
p f16 -,ji,ji,jj
q p8.bf8 -,-,-,jh
t fp8
m 32.bf16 -,-,-,-,ja
p f16
m 4.f32
m 64.bf8.bf8 -,-,-,-,jc
t fp8

0 amdgcn.wmma.f32.16x16x64.fp8.bf8 -,-,-,-,jc
t fp8
g 32x16x128.f4 -,-,-,-,jk
c i32.16x16x16.iu4 -,jl,jl,jm
r 8 -,jn,jn,jm
m 32.iu4 -,-,-,jm
m 64.iu8 -,-,-,-,jo
c scale.f32.16x16x128.f8f6f4 -,-,-,-,jp
m 32x16x128.f4 -,-,-,-,jq
h 16.f32.16x16x128.f8f6f4 -,-,-,-,jr
o 32x16x128.f4 -,-,-,-,js
8 orkgroup.id.x i
k y
k z
b item.id.x
j y

0 amdgcn.workitem.id.z i
8 qm ic
a .demote es
b vote jt
8 ritelane g8,g8,g8,ju
8 wm id` as string;
