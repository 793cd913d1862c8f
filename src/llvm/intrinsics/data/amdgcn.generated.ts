// Made by `npm run intrinsics` from LLVM's Intrinsics.td (Apache-2.0 WITH LLVM-exception). Do not edit.
export default `i32;i32 i32 i32 i1!;speculatable
anyptr;anyptr;speculatable
i32;i32 i32 i32;speculatable
i16;i32 i32 i32;speculatable
i32;anyptr* i32;
anyint;anyptr* same:0 i32! i32! i1!;
anyint;i1;convergent
anyint;same:0 same:0 same:0 i32!;speculatable
anyint;same:0 vector:4>i32 i32 i32 i1!;
i32;i32 i32 vector:4>i32 i32 i32 i1!;
anyfloat;same:0 vector:4>i32 i32 i32 i1!;
any;vector:4>i32 i32 i32 i1! i1!;
anyfloat;vector:4>i32 i32 i32 i1! i1!;
;any vector:4>i32 i32 i32 i1! i1!;
;anyfloat vector:4>i32 i32 i32 i1! i1!;
;;
any;anyptr ...;convergent
i1;anyfloat i32;speculatable
i32;;speculatable
;ptr:1* ptr:3* i32! i32! i32;
any;ptr:1* i32! i32;convergent
vector:2>i32;anyptr* i32! metadata;convergent
i32;anyptr* i32! metadata;convergent
vector:4>i32;anyptr* i32! metadata;convergent
;anyptr* vector:2>i32 i32! metadata;convergent
;anyptr* i32 i32! metadata;convergent
;anyptr* vector:4>i32 i32! metadata;convergent
anyfloat;same:0;speculatable
;anyptr anyint any any i32! ...;convergent
float;float float float;speculatable
half;i32 i32!;speculatable
half;i32 i32!;
float;i32 i32!;
float;i32;speculatable
i16;vector:2>half;speculatable
i32;float float i32 i1!;
i32;float float i32 i1!;speculatable
vector:2>half;i16;speculatable
vector:2>float;i32 i1!;
vector:2>float;i32 i1!;speculatable
vector:2>i16;i32 i32;speculatable
i32;float i32 i32;speculatable
vector:2>i16;float float;speculatable
vector:2>half;float float;speculatable
vector:16>bfloat;vector:3>i32 i32 i32!0:16;convergent
vector:16>half;vector:3>i32 i32 i32!0:16;convergent
vector:16>float;vector:3>i32 i32 i32!0:16;convergent
vector:8>bfloat;vector:2>i32 i32 i32!0:16;convergent
vector:8>bfloat;i32 i32 i32!0:16;convergent
vector:8>half;vector:2>i32 i32 i32!0:16;convergent
vector:8>half;i32 i32 i32!0:16;convergent
vector:8>float;vector:2>i32 i32 i32!0:16;convergent
vector:8>float;i32 i32 i32!0:16;convergent
vector:6>i32;vector:16>float vector:16>float float;speculatable
vector:2>half;vector:2>half i32 float i32!0:4 i1!;speculatable
float;i32 float i32!0:4;speculatable
vector:2>bfloat;i32 float i1!;speculatable
vector:2>bfloat;i32 float i32!0:4;speculatable
vector:2>i16;vector:2>i16 vector:2>bfloat float i1!;speculatable
vector:2>i16;vector:2>i16 vector:2>half float i1!;speculatable
vector:2>i16;vector:2>i16 float float float i1!;speculatable
vector:2>half;i32 float i1!;speculatable
vector:2>half;i32 float i32!0:4;speculatable
vector:2>float;i32 float i1!;speculatable
vector:2>float;i32 float i32!0:4;speculatable
i32;i32 vector:2>bfloat float i32!0:4;speculatable
i32;i32 vector:2>half float i32!0:4;speculatable
i32;i32 float float float i32!0:4;speculatable
vector:3>i32;vector:16>bfloat float;speculatable
vector:3>i32;vector:16>half float;speculatable
vector:3>i32;vector:16>float float;speculatable
vector:32>bfloat;vector:6>i32 float;speculatable
vector:6>i32;vector:32>bfloat float;speculatable
vector:6>i32;vector:32>half float;speculatable
vector:32>half;vector:6>i32 float;speculatable
vector:32>float;vector:6>i32 float;speculatable
vector:2>i32;vector:8>bfloat float;speculatable
vector:2>i32;vector:8>half float;speculatable
vector:2>i32;vector:8>float float;speculatable
i32;vector:8>bfloat float;speculatable
i32;vector:8>half float;speculatable
i32;vector:8>float float;speculatable
i32;i32 bfloat i32 float i32!0:4;speculatable
i32;i32 half i32 float i32!0:4;speculatable
i32;i32 float i32 float i32!0:4;speculatable
i32;i32 vector:2>bfloat i32 float i32!0:4;speculatable
i32;i32 vector:2>half i32 float i32!0:4;speculatable
i32;i32 vector:2>float i32 float i32!0:4;speculatable
vector:3>i32;vector:16>bfloat i32 float;speculatable
vector:3>i32;vector:16>half i32 float;speculatable
vector:3>i32;vector:16>float i32 float;speculatable
vector:6>i32;vector:32>bfloat i32 float;speculatable
vector:6>i32;vector:32>half i32 float;speculatable
vector:6>i32;vector:32>float i32 float;speculatable
vector:2>i32;vector:8>bfloat i32 float;speculatable
vector:2>i32;vector:8>half i32 float;speculatable
vector:2>i32;vector:8>float i32 float;speculatable
i32;vector:8>bfloat i32 float;speculatable
i32;vector:8>half i32 float;speculatable
i32;vector:8>float i32 float;speculatable
vector:2>bfloat;vector:2>bfloat float i32 i1!;speculatable
i32;half i32 i32 i32!0:4;speculatable
i32;float i32 i32 i32!;
i32;float i32 i32 i32!;speculatable
vector:2>half;vector:2>half float i32 i1!;speculatable
vector:2>bfloat;float float i32;speculatable
vector:2>half;float float i32;speculatable
any;;
i64;;speculatable
ptr:4>i8;;speculatable
ptr:4*;;speculatable
anyfloat;same:0 same:0 same:0;speculatable
anyfloat;same:0 same:0 same:0 i1;speculatable
anyfloat i1;same:0 same:0 i1!;speculatable
float;i32 i32 float;speculatable
anyint;i32 i32!;
i32;anyptr* i1!;convergent
;ptr:3;convergent
i64;ptr:3* i64;convergent
i32;i32 i32;convergent
i32 i32;i32 i32 vector:4>i32 i32!;
i32 i32;i32 i32 vector:8>i32 i32!;
i64 i32;i32 i32 vector:8>i32 i32!;
any;ptr:3>same:0* same:0 i32! i32! i1!;
vector:2>i16;ptr:3>vector:2>i16* vector:2>i16;
;i32 i32;convergent
;i32;convergent
any;ptr:3*;convergent
i32;ptr:2>i32* i32 i32! i32! i1! i32! i1! i1!;
i32;i32 i32!;convergent
i1 anyint;anyint;convergent
i1 anyint;anyint;
;anyint;convergent
;anyint;
;;convergent
;i32! i32! any same:0 same:0 same:0 i1! i1!;
;i32! i32! anyvector same:0 i1! i1!;
;i32! i32! any same:0 same:0 same:0 i1! i32;
anyint;anyfloat same:1 i32!;convergent
float;float float;speculatable
float;vector:2>half vector:2>half float i1!;speculatable
i16;vector:2>i16 vector:2>i16 i16;speculatable
bfloat;vector:2>bfloat vector:2>bfloat bfloat;speculatable
half;vector:2>half vector:2>half half;speculatable
float;vector:2>i16 vector:2>i16 float i1!;speculatable
float;vector:2>bfloat vector:2>bfloat float i1!;speculatable
anyfloat;anyptr* anyfloat;
vector:2>i16;anyptr* vector:2>i16;
any;ptr:0* i32!;convergent
;ptr:0* i32!;
anyint;anyfloat;speculatable
i64;ptr:1* i64;
;ptr:1* ptr:3* i32! i32!;
;ptr:1>i8* ptr:3>i8* i32! i32! i32!;
any;ptr:1* i32!;convergent
any;ptr:1*;convergent
;ptr:1* i32!;
anyint;anyint same:1 i32!;convergent
i1 anyint;i1;convergent
i1 anyint;i1;
anyint;i1 same:0;convergent
anyint;i1 same:0;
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
any;i32! anyfloat vector:8>i32 vector:4>i32 i1! i32! i32!;
any;i32! anyfloat any any i1! i32! i32!;convergent
any;i32! anyfloat same:1 any any i1! i32! i32!;convergent
any;i32! anyfloat same:1 same:1 any any i1! i32! i32!;convergent
anyfloat;i32! anyint vector:8>i32 i32! i32!;
anyfloat;i32! anyint any i32! i32!;
any;i32! anyint vector:8>i32 i32! i32!;
any;i32! anyint any i32! i32!;
any;i32! anyint same:1 vector:8>i32 i32! i32!;
any;i32! anyint same:1 any i32! i32!;
any;i32! anyint same:1 same:1 vector:8>i32 i32! i32!;
any;i32! anyint same:1 same:1 any i32! i32!;
any;i32! anyint same:1 same:1 same:1 vector:8>i32 i32! i32!;
any;i32! anyint same:1 same:1 same:1 any i32! i32!;
;i32! anyfloat vector:8>i32 vector:4>i32 i1! i32! i32!;
;i32! anyfloat any any i1! i32! i32!;convergent
;i32! anyfloat same:0 vector:8>i32 vector:4>i32 i1! i32! i32!;
;i32! anyfloat same:0 any any i1! i32! i32!;convergent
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
float;float float float i1!;speculatable
half;float float float i1!;speculatable
float;i32! i32! i32! i32;speculatable
float;float i32! i32! i32;speculatable
float;float i32! i32! i1! i32;speculatable
float;float float i32! i32! i32;speculatable
half;float float i32! i32! i1! i32;speculatable
i1;anyint;
i1;anyint;convergent
i1;ptr:0>i8*;speculatable
i1;ptr:0;speculatable
;i1;
anyfloat;same:0 i32;speculatable
any;i32;speculatable
float;i32! i32! i32;speculatable
i1;;
;anyptr* ptr:3* i32! i32! i32!;
ptr:8;anyptr* i16 i32 i32;speculatable
anyptr;anyptr* i16 i64 i32;speculatable
i32;i32 i32;
vector:4>float;vector:4>i16 vector:4>i16 vector:4>float i32! i32! i32!;convergent
vector:4>float;vector:4>half vector:4>half vector:4>float i32! i32! i32!;convergent
vector:16>float;float float vector:16>float i32! i32! i32!;convergent
vector:16>float;vector:2>i16 vector:2>i16 vector:16>float i32! i32! i32!;convergent
vector:4>float;vector:8>bfloat vector:8>bfloat vector:4>float i32! i32! i32!;convergent
vector:4>float;i64 i64 vector:4>float i32! i32! i32!;convergent
vector:4>float;vector:8>half vector:8>half vector:4>float i32! i32! i32!;convergent
vector:16>float;vector:4>i16 vector:4>i16 vector:16>float i32! i32! i32!;convergent
vector:16>float;vector:4>half vector:4>half vector:16>float i32! i32! i32!;convergent
vector:4>float;float float vector:4>float i32! i32! i32!;convergent
vector:4>float;vector:2>float vector:2>float vector:4>float i32! i32! i32!;convergent
vector:4>float;vector:2>i16 vector:2>i16 vector:4>float i32! i32! i32!;convergent
vector:16>float;vector:8>bfloat vector:8>bfloat vector:16>float i32! i32! i32!;convergent
vector:16>float;i64 i64 vector:16>float i32! i32! i32!;convergent
vector:16>float;vector:8>half vector:8>half vector:16>float i32! i32! i32!;convergent
vector:32>float;float float vector:32>float i32! i32! i32!;convergent
vector:32>float;vector:2>i16 vector:2>i16 vector:32>float i32! i32! i32!;convergent
vector:16>float;vector:2>float vector:2>float vector:16>float i32! i32! i32!;convergent
vector:32>float;vector:4>i16 vector:4>i16 vector:32>float i32! i32! i32!;convergent
vector:32>float;vector:4>half vector:4>half vector:32>float i32! i32! i32!;convergent
vector:4>double;double double vector:4>double i32! i32! i32!;convergent
double;double double double i32! i32! i32!;convergent
vector:4>i32;i32 i32 vector:4>i32 i32! i32! i32!;convergent
vector:4>i32;i64 i64 vector:4>i32 i32! i32! i32!;convergent
vector:16>i32;i32 i32 vector:16>i32 i32! i32! i32!;convergent
vector:4>i32;vector:4>i32 vector:4>i32 vector:4>i32 i32! i32! i32!;convergent
vector:16>i32;i64 i64 vector:16>i32 i32! i32! i32!;convergent
vector:16>i32;vector:4>i32 vector:4>i32 vector:16>i32 i32! i32! i32!;convergent
vector:32>i32;i32 i32 vector:32>i32 i32! i32! i32!;convergent
vector:4>float;anyvector anyvector vector:4>float i32! i32! i32! i32 i32! i32;convergent
vector:16>float;anyvector anyvector vector:16>float i32! i32! i32! i32 i32! i32;convergent
anyint;same:0 i32! i32! i32! i1!;convergent
anyint;same:0 i32!;convergent
any;same:0 i32!;convergent
i64;i64 i32 i64;speculatable
vector:4>i32;i64 i32 vector:4>i32;speculatable
i32;i32 i32;speculatable
anyint;i32 i32;speculatable
vector:2>i32;i32 i32 vector:2>i32;speculatable
vector:3>i32;i32 i64 vector:2>i32;speculatable
vector:4>i32;i64 i64 vector:2>i32;speculatable
i32;i32 i32 i32;convergent
i32;i32 i32 i32 i32 i1! i1!;convergent
any;same:0 same:0 i32 i32 i1! i1!;convergent
i32 i32;i32 i32 i1! i1!;convergent
i32;i32 i32 i32 i1! i1!;convergent
i32;i32;convergent
any;same:0;convergent
vector:2>i16;vector:2>i16 vector:2>i16 vector:2>i16 i1!;speculatable
i32;;
i32;i32;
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
float;float;speculatable
any;same:0 i32;convergent
i32;metadata;speculatable
;ptr:3 i32;convergent
;i16!;convergent
i1;i32!;convergent
i1;i32;convergent
i64;i32;convergent
any;vector:4>i32 i32 i32!;
;ptr:8 i32! i32;
;i32!;
i32;ptr:3;convergent
i32;i32!;speculatable
i32;i32!;
i64;;
;i16!;
;anyptr* i32;
anyint;anyint;convergent
;i32! i32;
anyint;i32!;
;i32;
i16;i32;speculatable
anyint;same:0 i32 i32;speculatable
;i32! i32! i32!;convergent
i32;vector:2>i16 vector:2>i16 i32 i1!;speculatable
anyint;same:0 same:0;convergent
any;same:0 same:0;convergent
anyint;same:0;speculatable
vector:4>float;vector:4>i32 vector:8>i32 vector:4>float i32 i32! i32!;convergent
vector:4>float;vector:4>i16 vector:8>i16 vector:4>float i32 i32! i32!;convergent
vector:4>float;vector:4>half vector:8>half vector:4>float i32 i32! i32!;convergent
vector:4>float;vector:8>bfloat vector:16>bfloat vector:4>float i32 i32! i32!;convergent
vector:4>float;vector:2>i32 vector:4>i32 vector:4>float i32 i32! i32!;convergent
vector:4>float;vector:8>half vector:16>half vector:4>float i32 i32! i32!;convergent
vector:16>float;vector:4>i16 vector:8>i16 vector:16>float i32 i32! i32!;convergent
vector:16>float;vector:4>half vector:8>half vector:16>float i32 i32! i32!;convergent
vector:16>float;vector:8>bfloat vector:16>bfloat vector:16>float i32 i32! i32!;convergent
vector:16>float;vector:2>i32 vector:4>i32 vector:16>float i32 i32! i32!;convergent
vector:16>float;vector:8>half vector:16>half vector:16>float i32 i32! i32!;convergent
vector:16>float;vector:4>i32 vector:8>i32 vector:16>float i32 i32! i32!;convergent
vector:4>i32;vector:4>i32 vector:8>i32 vector:4>i32 i32 i32! i32!;convergent
vector:4>i32;vector:2>i32 vector:4>i32 vector:4>i32 i32 i32! i32!;convergent
vector:16>i32;vector:2>i32 vector:4>i32 vector:16>i32 i32 i32! i32!;convergent
vector:16>i32;vector:4>i32 vector:8>i32 vector:16>i32 i32 i32! i32!;convergent
any;same:0;speculatable
any;same:0;convergent speculatable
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
i32;i1! i32 i1! i32 i32 i1!;speculatable
anyint;anyint anyint same:0 anyint;convergent
anyfloat;i1! anyfloat i1! anyfloat same:0 anyint i1! i1!;convergent
anyfloat;anyint anyint same:0 anyint i1! i1!;convergent
anyfloat;anyfloat anyfloat same:0 anyint;convergent
anyfloat;anyint anyint same:0 anyint;convergent
anyint;i1! anyint i1! anyint same:0 anyint i1! i1! i1!;convergent
anyint;i1! anyint i1! anyint same:0 anyint i1!;convergent
any;vector:4>i32 i32 i32 i32 i32! i32! i32! i1! i1!;
;any vector:4>i32 i32 i32 i32 i32! i32! i32! i1! i1!;
;vector:4>i32 vector:8>i32 vector:4>i32 vector:4>i32 i32!;convergent
;vector:4>i32 vector:8>i32 i32!;convergent
anyint;same:0 same:0 i32! i32! i32! i1!;convergent
any;same:0 same:0 i32! i32! i32! i1!;convergent
anyint;vector:16>i16 vector:16>i16 same:0 i1!;convergent
anyint;anyint same:1 same:0 i1!;convergent
anyfloat;i1! anyfloat i1! same:1 i16! same:0 i1! i1!;convergent
anyfloat;i1! anyfloat i1! same:1 i16! anyfloat i1! i1!;convergent
anyfloat;anyint same:1 i16! same:0 i1! i1!;convergent
anyfloat;vector:16>half vector:16>half same:0 i1!;convergent
anyfloat;anyfloat same:1 same:0 i1!;convergent
anyfloat;i32! anyint i32! anyint i16! same:0;convergent
anyfloat;vector:16>i16 vector:16>i16 same:0;convergent
anyfloat;anyint same:1 same:0;convergent
anyfloat;vector:16>half vector:16>half same:0;convergent
anyfloat;anyfloat same:1 same:0;convergent
anyfloat;anyint anyint i16! same:0;convergent
anyint;i1! vector:2>i32 i1! vector:2>i32 same:0 i1!;convergent
anyint;i1! anyint i1! same:1 same:0 i1!;convergent
anyint;i1! vector:4>i32 i1! vector:4>i32 same:0 i1!;convergent
anyint;i1! anyint i1! same:1 same:0 i1! i1! i1!;convergent
anyfloat;i32! anyint i32! anyint i16! same:0 i32! i32! i32 i32! i32! i32 i1! i1!;convergent
anyfloat;anyint anyint i16! same:0 i32! i32! i32 i32! i32! i32 i1! i1!;convergent
anyfloat;i32! anyint i32! anyint i16! same:0 i32! i32! i64 i32! i32! i64 i1! i1!;convergent
anyfloat;anyint anyint i16! same:0 i32! i32! i64 i32! i32! i64 i1! i1!;convergent
i1;i1;convergent
any;same:0 i32 same:0;convergent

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
m array 5e,5e,5e,5e,6s
k 2d
m array 5g,5g,5g,5g,6t
k 3d
k cube
g resinfo.1d 6u,6u,6u,6u,6v
q array
o 2d
q array
v msaa
q msaa
o 3d
o cube
d load.1d 6w,6w,6w,6w,6x

0 amdgcn.image.load.1darray 6y,6y,6y,6y,6z
i 2d
k array 70,70,70,70,71
p msaa 72,72,72,72,73
k msaa 70,70,70,70,71
i 3d
i cube
i mip.1d 6y,6y,6y,6y,6z
o array 70,70,70,70,71
m 2d
o array 72,72,72,72,73
m 3d
m cube
d msaa.load.2darraymsaa -,72,72,72,73
p msaa -,70,70,70,71
n x.2darraymsaa 72,72,72,72,73

0 amdgcn.image.msaa.load.x.2dmsaa 70,70,70,70,71
d sample.1d 6q,6q,6q,6q,6r
m .nortn -,-,-,74,75
m array 5e,5e,5e,5e,6s
r .nortn -,-,-,76,77
k 2d 5e,5e,5e,5e,6s
m .nortn -,-,-,76,77
m array 5g,5g,5g,5g,6t
r .nortn -,-,-,78,79
k 3d 5g,5g,5g,5g,6t
m .nortn -,-,-,78,79
k b.1d 7a,7a,7a,7a,7b
o .nortn -,-,-,7c,7d
o array 5i,5i,5i,5i,7e
t .nortn -,-,-,7f,7g
m 2d 5i,5i,5i,5i,7e

0 amdgcn.image.sample.b.2d.nortn -,-,-,7f,7g
o array 5k,5k,5k,5k,7h
t .nortn -,-,-,7i,7j
m 3d 5k,5k,5k,5k,7h
o .nortn -,-,-,7i,7j
m cl.1d 5i,5i,5i,5i,7e
r .nortn -,-,-,7f,7g
r array 5k,5k,5k,5k,7h
w .nortn -,-,-,7i,7j
p 2d 5k,5k,5k,5k,7h
r .nortn -,-,-,7i,7j
r array 5m,5m,5m,5m,7k
w .nortn -,-,-,7l,7m
p 3d 5m,5m,5m,5m,7k
r .nortn -,-,-,7l,7m
p cube 5m,5m,5m,5m,7k

0 amdgcn.image.sample.b.cl.cube.nortn -,-,-,7l,7m
p o.1d 5s,5s,5s,5s,7n
t .nortn -,-,-,7o,7p
t array 5o,5o,5o,5o,7q
y .nortn -,-,-,7r,7s
r 2d 5o,5o,5o,5o,7q
t .nortn -,-,-,7r,7s
t array 5q,5q,5q,5q,7t
y .nortn -,-,-,7u,7v
r 3d 5q,5q,5q,5q,7t
t .nortn -,-,-,7u,7v
r cube 5q,5q,5q,5q,7t
v .nortn -,-,-,7u,7v
n ube 5k,5k,5k,5k,7h
q .nortn -,-,-,7i,7j
m o.1d 7w,7w,7w,7w,7x

0 amdgcn.image.sample.b.o.1d.nortn -,-,-,7y,7z
q array 5s,5s,5s,5s,7n
v .nortn -,-,-,7o,7p
o 2d 5s,5s,5s,5s,7n
q .nortn -,-,-,7o,7p
q array 5o,5o,5o,5o,7q
v .nortn -,-,-,7r,7s
o 3d 5o,5o,5o,5o,7q
q .nortn -,-,-,7r,7s
o cube 5o,5o,5o,5o,7q
s .nortn -,-,-,7r,7s
k c.1d 80,80,80,80,81
o .nortn -,-,-,82,83
o array 5u,5u,5u,5u,84
t .nortn -,-,-,85,86
m 2d 5u,5u,5u,5u,84

0 amdgcn.image.sample.c.2d.nortn -,-,-,85,86
o array 5w,5w,5w,5w,87
t .nortn -,-,-,88,89
m 3d 5w,5w,5w,5w,87
o .nortn -,-,-,88,89
m b.1d 8a,8a,8a,8a,8b
q .nortn -,-,-,8c,8d
q array 5y,5y,5y,5y,8e
v .nortn -,-,-,8f,8g
o 2d 5y,5y,5y,5y,8e
q .nortn -,-,-,8f,8g
q array 60,60,60,60,8h
v .nortn -,-,-,8i,8j
o 3d 60,60,60,60,8h
q .nortn -,-,-,8i,8j
o cl.1d 5y,5y,5y,5y,8e

0 amdgcn.image.sample.c.b.cl.1d.nortn -,-,-,8f,8g
t array 60,60,60,60,8h
y .nortn -,-,-,8i,8j
r 2d 60,60,60,60,8h
t .nortn -,-,-,8i,8j
t array 62,62,62,62,8k
y .nortn -,-,-,8l,8m
r 3d 62,62,62,62,8k
t .nortn -,-,-,8l,8m
r cube 62,62,62,62,8k
v .nortn -,-,-,8l,8m
r o.1d 68,68,68,68,8n
v .nortn -,-,-,8o,8p
v array 64,64,64,64,8q
10 .nortn -,-,-,8r,8s
t 2d 64,64,64,64,8q

0 amdgcn.image.sample.c.b.cl.o.2d.nortn -,-,-,8r,8s
v array 66,66,66,66,8t
10 .nortn -,-,-,8u,8v
t 3d 66,66,66,66,8t
v .nortn -,-,-,8u,8v
t cube 66,66,66,66,8t
x .nortn -,-,-,8u,8v
p ube 60,60,60,60,8h
s .nortn -,-,-,8i,8j
o o.1d 8w,8w,8w,8w,8x
s .nortn -,-,-,8y,8z
s array 68,68,68,68,8n
x .nortn -,-,-,8o,8p
q 2d 68,68,68,68,8n
s .nortn -,-,-,8o,8p
s array 64,64,64,64,8q

0 amdgcn.image.sample.c.b.o.2darray.nortn -,-,-,8r,8s
q 3d 64,64,64,64,8q
s .nortn -,-,-,8r,8s
q cube 64,64,64,64,8q
u .nortn -,-,-,8r,8s
m cd.1d 90,90,90,90,91
r .nortn -,-,-,92,93
r array 94,94,94,94,95
w .nortn -,-,-,96,97
p 2d 98,98,98,98,99
r .nortn -,-,-,9a,9b
r array 9c,9c,9c,9c,9d
w .nortn -,-,-,9e,9f
p 3d 9g,9g,9g,9g,9h
r .nortn -,-,-,9i,9j
p cl.1d 94,94,94,94,95

0 amdgcn.image.sample.c.cd.cl.1d.nortn -,-,-,96,97
u array 9k,9k,9k,9k,9l
z .nortn -,-,-,9m,9n
s 2d 9c,9c,9c,9c,9d
u .nortn -,-,-,9e,9f
u array 9o,9o,9o,9o,9p
z .nortn -,-,-,9q,9r
s 3d 9s,9s,9s,9s,9t
u .nortn -,-,-,9u,9v
s cube 9o,9o,9o,9o,9p
w .nortn -,-,-,9q,9r
s o.1d 9w,9w,9w,9w,9x
w .nortn -,-,-,9y,9z
w array a0,a0,a0,a0,a1
11 .nortn -,-,-,a2,a3
u 2d a4,a4,a4,a4,a5

0 amdgcn.image.sample.c.cd.cl.o.2d.nortn -,-,-,a6,a7
w array a8,a8,a8,a8,a9
11 .nortn -,-,-,aa,ab
u 3d ac,ac,ac,ac,ad
w .nortn -,-,-,ae,af
u cube a8,a8,a8,a8,a9
y .nortn -,-,-,aa,ab
q ube 9c,9c,9c,9c,9d
t .nortn -,-,-,9e,9f
p o.1d ag,ag,ag,ag,ah
t .nortn -,-,-,ai,aj
t array 9w,9w,9w,9w,9x
y .nortn -,-,-,9y,9z
r 2d ak,ak,ak,ak,al
t .nortn -,-,-,am,an
t array a4,a4,a4,a4,a5

0 amdgcn.image.sample.c.cd.o.2darray.nortn -,-,-,a6,a7
r 3d ao,ao,ao,ao,ap
t .nortn -,-,-,aq,ar
r cube a4,a4,a4,a4,a5
v .nortn -,-,-,a6,a7
n l.1d 5u,5u,5u,5u,84
r .nortn -,-,-,85,86
r array 5w,5w,5w,5w,87
w .nortn -,-,-,88,89
p 2d 5w,5w,5w,5w,87
r .nortn -,-,-,88,89
r array 6a,6a,6a,6a,as
w .nortn -,-,-,at,au
p 3d 6a,6a,6a,6a,as
r .nortn -,-,-,at,au
p cube 6a,6a,6a,6a,as

0 amdgcn.image.sample.c.cl.cube.nortn -,-,-,at,au
p o.1d 6g,6g,6g,6g,av
t .nortn -,-,-,aw,ax
t array 6c,6c,6c,6c,ay
y .nortn -,-,-,az,b0
r 2d 6c,6c,6c,6c,ay
t .nortn -,-,-,az,b0
t array 6e,6e,6e,6e,b1
y .nortn -,-,-,b2,b3
r 3d 6e,6e,6e,6e,b1
t .nortn -,-,-,b2,b3
r cube 6e,6e,6e,6e,b1
v .nortn -,-,-,b2,b3
n ube 5w,5w,5w,5w,87
q .nortn -,-,-,88,89
m d.1d 90,90,90,90,91

0 amdgcn.image.sample.c.d.1d.nortn -,-,-,92,93
q array 94,94,94,94,95
v .nortn -,-,-,96,97
o 2d 98,98,98,98,99
q .nortn -,-,-,9a,9b
q array 9c,9c,9c,9c,9d
v .nortn -,-,-,9e,9f
o 3d 9g,9g,9g,9g,9h
q .nortn -,-,-,9i,9j
o cl.1d 94,94,94,94,95
t .nortn -,-,-,96,97
t array 9k,9k,9k,9k,9l
y .nortn -,-,-,9m,9n
r 2d 9c,9c,9c,9c,9d
t .nortn -,-,-,9e,9f
t array 9o,9o,9o,9o,9p

0 amdgcn.image.sample.c.d.cl.2darray.nortn -,-,-,9q,9r
r 3d 9s,9s,9s,9s,9t
t .nortn -,-,-,9u,9v
r cube 9o,9o,9o,9o,9p
v .nortn -,-,-,9q,9r
r o.1d 9w,9w,9w,9w,9x
v .nortn -,-,-,9y,9z
v array a0,a0,a0,a0,a1
10 .nortn -,-,-,a2,a3
t 2d a4,a4,a4,a4,a5
v .nortn -,-,-,a6,a7
v array a8,a8,a8,a8,a9
10 .nortn -,-,-,aa,ab
t 3d ac,ac,ac,ac,ad
v .nortn -,-,-,ae,af
t cube a8,a8,a8,a8,a9

0 amdgcn.image.sample.c.d.cl.o.cube.nortn -,-,-,aa,ab
p ube 9c,9c,9c,9c,9d
s .nortn -,-,-,9e,9f
o o.1d ag,ag,ag,ag,ah
s .nortn -,-,-,ai,aj
s array 9w,9w,9w,9w,9x
x .nortn -,-,-,9y,9z
q 2d ak,ak,ak,ak,al
s .nortn -,-,-,am,an
s array a4,a4,a4,a4,a5
x .nortn -,-,-,a6,a7
q 3d ao,ao,ao,ao,ap
s .nortn -,-,-,aq,ar
q cube a4,a4,a4,a4,a5
u .nortn -,-,-,a6,a7
m l.1d 5u,5u,5u,5u,5v

0 amdgcn.image.sample.c.l.1d.nortn -,-,-,85,b4
q array 5w,5w,5w,5w,5x
v .nortn -,-,-,88,b5
o 2d 5w,5w,5w,5w,5x
q .nortn -,-,-,88,b5
q array 6a,6a,6a,6a,6b
v .nortn -,-,-,at,b6
o 3d 6a,6a,6a,6a,6b
q .nortn -,-,-,at,b6
o cube 6a,6a,6a,6a,6b
s .nortn -,-,-,at,b6
o o.1d 6g,6g,6g,6g,6h
s .nortn -,-,-,aw,b7
s array 6c,6c,6c,6c,6d
x .nortn -,-,-,az,b8
q 2d 6c,6c,6c,6c,6d

0 amdgcn.image.sample.c.l.o.2d.nortn -,-,-,az,b8
s array 6e,6e,6e,6e,6f
x .nortn -,-,-,b2,b9
q 3d 6e,6e,6e,6e,6f
s .nortn -,-,-,b2,b9
q cube 6e,6e,6e,6e,6f
u .nortn -,-,-,b2,b9
n z.1d 80,80,80,80,ba
r .nortn -,-,-,82,bb
r array 5u,5u,5u,5u,5v
w .nortn -,-,-,85,b4
p 2d 5u,5u,5u,5u,5v
r .nortn -,-,-,85,b4
r array 5w,5w,5w,5w,5x
w .nortn -,-,-,88,b5
p 3d 5w,5w,5w,5w,5x

0 amdgcn.image.sample.c.lz.3d.nortn -,-,-,88,b5
p cube 5w,5w,5w,5w,5x
t .nortn -,-,-,88,b5
p o.1d bc,bc,bc,bc,bd
t .nortn -,-,-,be,bf
t array 6g,6g,6g,6g,6h
y .nortn -,-,-,aw,b7
r 2d 6g,6g,6g,6g,6h
t .nortn -,-,-,aw,b7
t array 6c,6c,6c,6c,6d
y .nortn -,-,-,az,b8
r 3d 6c,6c,6c,6c,6d
t .nortn -,-,-,az,b8
r cube 6c,6c,6c,6c,6d
v .nortn -,-,-,az,b8
m o.1d bc,bc,bc,bc,bg

0 amdgcn.image.sample.c.o.1d.nortn -,-,-,be,bh
q array 6g,6g,6g,6g,av
v .nortn -,-,-,aw,ax
o 2d 6g,6g,6g,6g,av
q .nortn -,-,-,aw,ax
q array 6c,6c,6c,6c,ay
v .nortn -,-,-,az,b0
o 3d 6c,6c,6c,6c,ay
q .nortn -,-,-,az,b0
o cube 6c,6c,6c,6c,ay
s .nortn -,-,-,az,b0
l d.1d bi,bi,bi,bi,bj
p .nortn -,-,-,bk,bl
p array bm,bm,bm,bm,bn
u .nortn -,-,-,bo,bp
n 2d bq,bq,bq,bq,br

0 amdgcn.image.sample.cd.2d.nortn -,-,-,bs,bt
p array bu,bu,bu,bu,bv
u .nortn -,-,-,bw,bx
n 3d by,by,by,by,bz
p .nortn -,-,-,c0,c1
n cl.1d bm,bm,bm,bm,bn
s .nortn -,-,-,bo,bp
s array c2,c2,c2,c2,c3
x .nortn -,-,-,c4,c5
q 2d bu,bu,bu,bu,bv
s .nortn -,-,-,bw,bx
s array c6,c6,c6,c6,c7
x .nortn -,-,-,c8,c9
q 3d ca,ca,ca,ca,cb
s .nortn -,-,-,cc,cd
q cube c6,c6,c6,c6,c7

0 amdgcn.image.sample.cd.cl.cube.nortn -,-,-,c8,c9
q o.1d ce,ce,ce,ce,cf
u .nortn -,-,-,cg,ch
u array ci,ci,ci,ci,cj
z .nortn -,-,-,ck,cl
s 2d cm,cm,cm,cm,cn
u .nortn -,-,-,co,cp
u array cq,cq,cq,cq,cr
z .nortn -,-,-,cs,ct
s 3d cu,cu,cu,cu,cv
u .nortn -,-,-,cw,cx
s cube cq,cq,cq,cq,cr
w .nortn -,-,-,cs,ct
o ube bu,bu,bu,bu,bv
r .nortn -,-,-,bw,bx
n o.1d cy,cy,cy,cy,cz

0 amdgcn.image.sample.cd.o.1d.nortn -,-,-,d0,d1
r array ce,ce,ce,ce,cf
w .nortn -,-,-,cg,ch
p 2d d2,d2,d2,d2,d3
r .nortn -,-,-,d4,d5
r array cm,cm,cm,cm,cn
w .nortn -,-,-,co,cp
p 3d d6,d6,d6,d6,d7
r .nortn -,-,-,d8,d9
p cube cm,cm,cm,cm,cn
t .nortn -,-,-,co,cp
l l.1d 5e,5e,5e,5e,6s
p .nortn -,-,-,76,77
p array 5g,5g,5g,5g,6t
u .nortn -,-,-,78,79
n 2d 5g,5g,5g,5g,6t

0 amdgcn.image.sample.cl.2d.nortn -,-,-,78,79
p array 6i,6i,6i,6i,da
u .nortn -,-,-,db,dc
n 3d 6i,6i,6i,6i,da
p .nortn -,-,-,db,dc
n cube 6i,6i,6i,6i,da
r .nortn -,-,-,db,dc
n o.1d 6o,6o,6o,6o,dd
r .nortn -,-,-,de,df
r array 6k,6k,6k,6k,dg
w .nortn -,-,-,dh,di
p 2d 6k,6k,6k,6k,dg
r .nortn -,-,-,dh,di
r array 6m,6m,6m,6m,dj
w .nortn -,-,-,dk,dl
p 3d 6m,6m,6m,6m,dj

0 amdgcn.image.sample.cl.o.3d.nortn -,-,-,dk,dl
p cube 6m,6m,6m,6m,dj
t .nortn -,-,-,dk,dl
l ube 5g,5g,5g,5g,6t
o .nortn -,-,-,78,79
k d.1d bi,bi,bi,bi,bj
o .nortn -,-,-,bk,bl
o array bm,bm,bm,bm,bn
t .nortn -,-,-,bo,bp
m 2d bq,bq,bq,bq,br
o .nortn -,-,-,bs,bt
o array bu,bu,bu,bu,bv
t .nortn -,-,-,bw,bx
m 3d by,by,by,by,bz
o .nortn -,-,-,c0,c1
m cl.1d bm,bm,bm,bm,bn

0 amdgcn.image.sample.d.cl.1d.nortn -,-,-,bo,bp
r array c2,c2,c2,c2,c3
w .nortn -,-,-,c4,c5
p 2d bu,bu,bu,bu,bv
r .nortn -,-,-,bw,bx
r array c6,c6,c6,c6,c7
w .nortn -,-,-,c8,c9
p 3d ca,ca,ca,ca,cb
r .nortn -,-,-,cc,cd
p cube c6,c6,c6,c6,c7
t .nortn -,-,-,c8,c9
p o.1d ce,ce,ce,ce,cf
t .nortn -,-,-,cg,ch
t array ci,ci,ci,ci,cj
y .nortn -,-,-,ck,cl
r 2d cm,cm,cm,cm,cn

0 amdgcn.image.sample.d.cl.o.2d.nortn -,-,-,co,cp
t array cq,cq,cq,cq,cr
y .nortn -,-,-,cs,ct
r 3d cu,cu,cu,cu,cv
t .nortn -,-,-,cw,cx
r cube cq,cq,cq,cq,cr
v .nortn -,-,-,cs,ct
n ube bu,bu,bu,bu,bv
q .nortn -,-,-,bw,bx
m o.1d cy,cy,cy,cy,cz
q .nortn -,-,-,d0,d1
q array ce,ce,ce,ce,cf
v .nortn -,-,-,cg,ch
o 2d d2,d2,d2,d2,d3
q .nortn -,-,-,d4,d5
q array cm,cm,cm,cm,cn

0 amdgcn.image.sample.d.o.2darray.nortn -,-,-,co,cp
o 3d d6,d6,d6,d6,d7
q .nortn -,-,-,d8,d9
o cube cm,cm,cm,cm,cn
s .nortn -,-,-,co,cp
k l.1d 5e,5e,5e,5e,5f
o .nortn -,-,-,76,dm
o array 5g,5g,5g,5g,5h
t .nortn -,-,-,78,dn
m 2d 5g,5g,5g,5g,5h
o .nortn -,-,-,78,dn
o array 6i,6i,6i,6i,6j
t .nortn -,-,-,db,do
m 3d 6i,6i,6i,6i,6j
o .nortn -,-,-,db,do
m cube 6i,6i,6i,6i,6j

0 amdgcn.image.sample.l.cube.nortn -,-,-,db,do
m o.1d 6o,6o,6o,6o,6p
q .nortn -,-,-,de,dp
q array 6k,6k,6k,6k,6l
v .nortn -,-,-,dh,dq
o 2d 6k,6k,6k,6k,6l
q .nortn -,-,-,dh,dq
q array 6m,6m,6m,6m,6n
v .nortn -,-,-,dk,dr
o 3d 6m,6m,6m,6m,6n
q .nortn -,-,-,dk,dr
o cube 6m,6m,6m,6m,6n
s .nortn -,-,-,dk,dr
l z.1d 6q,6q,6q,6q,ds
p .nortn -,-,-,74,dt
p array 5e,5e,5e,5e,5f

0 amdgcn.image.sample.lz.1darray.nortn -,-,-,76,dm
n 2d 5e,5e,5e,5e,5f
p .nortn -,-,-,76,dm
p array 5g,5g,5g,5g,5h
u .nortn -,-,-,78,dn
n 3d 5g,5g,5g,5g,5h
p .nortn -,-,-,78,dn
n cube 5g,5g,5g,5g,5h
r .nortn -,-,-,78,dn
n o.1d du,du,du,du,dv
r .nortn -,-,-,dw,dx
r array 6o,6o,6o,6o,6p
w .nortn -,-,-,de,dp
p 2d 6o,6o,6o,6o,6p
r .nortn -,-,-,de,dp
r array 6k,6k,6k,6k,6l

0 amdgcn.image.sample.lz.o.2darray.nortn -,-,-,dh,dq
p 3d 6k,6k,6k,6k,6l
r .nortn -,-,-,dh,dq
p cube 6k,6k,6k,6k,6l
t .nortn -,-,-,dh,dq
k o.1d du,du,du,du,dy
o .nortn -,-,-,dw,dz
o array 6o,6o,6o,6o,dd
t .nortn -,-,-,de,df
m 2d 6o,6o,6o,6o,dd
o .nortn -,-,-,de,df
o array 6k,6k,6k,6k,dg
t .nortn -,-,-,dh,di
m 3d 6k,6k,6k,6k,dg
o .nortn -,-,-,dh,di
m cube 6k,6k,6k,6k,dg

0 amdgcn.image.sample.o.cube.nortn -,-,-,dh,di
e tore.1d e0,e0,e0,e0,e1
l array e2,e2,e2,e2,e3
j 2d
l array e4,e4,e4,e4,e5
q msaa e6,e6,e6,e6,e7
l msaa e4,e4,e4,e4,e5
j 3d
j cube
j mip.1d e2,e2,e2,e2,e3
p array e4,e4,e4,e4,e5
n 2d
p array e6,e6,e6,e6,e7
n 3d
n cube
9 plicit.buffer.ptr 31

0 amdgcn.implicitarg.ptr 31
8 nit.exec e8
g .from.input e9
c whole.wave -,-,-,-,ea
9 terp.inreg.p10 -,t
n .f16 -,eb
l 2 -,t
m .f16 -,ec
e mov ed
e p1 ee
g .f16 ef
g 0.rtz.f16 -,-,-,eb
f 2 eg
g .f16 eh
h rtz.f16 -,-,-,ec
9 verse.ballot -,-,-,ei,ej

0 amdgcn.is.private ek,ek,ek,ek,el
a shared
7 kernarg.segment.ptr 31
8 ill em
7 ldexp en,en,en,-
9 s.direct.load -,eo
b kernel.id -,i
b param.load -,ep
8 erp 2
8 ive.mask eq
8 oad.to.lds -,-,-,-,er
9 g -,-,-,r
a .clamp r
9 op ej,ej,ej,ei
7 make.buffer.rsrc -,-,-,es,et
8 bcnt.hi eu

0 amdgcn.mbcnt.lo eu
8 fma.f32.16x16x16bf16.1k ev
o f16 ew
n f32 ex
m 2bf16 ey
m 32.bf16 -,-,-,-,ez
r 8.bf8 -,f0
t fp8
p f16 -,-,-,-,f1
q p8.bf8 -,f0
t fp8
m 4bf16.1k f2
n f16 f3
o 32 f4
m 8.xf32 -,f5
n bf16 f6

0 amdgcn.mfma.f32.32x32x16.bf16 -,-,-,-,f7
r 8.bf8 -,f8
t fp8
p f16 -,-,-,-,f9
q p8.bf8 -,f8
t fp8
n f32 fa
m 2bf16 fb
n f32 ex
m 4.xf32 -,fc
n bf16 ey
r .1k fd
n f16 fe
m 8bf16.1k f2
n f16 f3
g 4x4x1f32 f4

0 amdgcn.mfma.f32.4x4x2bf16 f6
k 4bf16.1k ev
l f16 ew
d 64.16x16x4f64 ff
g 4x4x4f64 fg
c i32.16x16x16i8 fh
m 32.i8 -,fi
m 4i8 fj
m 64.i8 -,-,-,-,fk
g 32x32x16.i8 -,fl
m 32.i8 -,-,-,-,fm
m 4i8 fn
m 8i8 fj
g 4x4x4i8 fh
c scale.f32.16x16x128.f8f6f4 -,-,-,-,fo
m 32x32x64.f8f6f4 -,-,-,-,fp

0 amdgcn.mov.dpp fq
e 8 fr,fr,fr,fr,fs
8 qsad.pk.u16.u8 ft
d u32.u8 fu
8 sad.u8 2
8 ul.i24 fv,fv,fv,fw
b u24
a hi.i24 fv
d u24
7 perm 2
b .pk16.b4.u4 -,-,-,-,fx
i 6.u4 -,-,-,-,fy
i 8.u4 -,-,-,-,fz
b lane.bcast -,-,-,-,g0
g down
g idx.gen -,-,-,-,3b

0 amdgcn.permlane.up -,-,-,-,g0
g xor
f 16 g1,g1,g1,g2
h .swap -,-,-,-,g3
i var -,-,-,g4
f 32.swap -,-,-,-,g3
f 64 -,g5,g5,g6
f x16 g1,g1,g1,g2
i .var -,-,-,g4
8 k.add.max.i16 -,-,-,-,g7
i u16
f in.i16
i u16
8 ops.exiting.wave.id -,-,-,g8
8 rng.b32 -,-,-,-,g9
8 s.live eq

0 amdgcn.qsad.pk.u16.u8 ft
8 ueue.ptr 31,31,31,32
7 raw.atomic.buffer.load -,-,-,ga
b buffer.atomic.add gb
q nd
p cmpswap gc
q ond.sub.u32 -,-,-,gb
p dec gb
p fadd gd
q max
r in
p inc gb
p or
p smax
r in
q ub

0 amdgcn.raw.buffer.atomic.sub.clamp.u32 -,-,-,-,gb
q wap gb
p umax
r in
p xor
i load ga
m .format ge,ge,ge,ge,ga
n lds -,gf
i store gg
n .format gh
b ptr.atomic.buffer.load -,-,-,gi
f buffer.atomic.add -,-,-,gj
u nd
t cmpswap -,-,-,gk
u ond.sub.u32 -,-,-,gj
t dec

0 amdgcn.raw.ptr.buffer.atomic.fadd -,-,-,gl
u max
v in
t inc -,-,-,gj
t or
t smax
v in
u ub
w .clamp.u32 -,-,-,-,gj
u wap -,-,-,gj
t umax
v in
t xor
m load -,-,-,gi
q .format -,-,-,gm
r lds -,-,-,gn

0 amdgcn.raw.ptr.buffer.store -,-,-,go
r .format -,-,-,gp
f tbuffer.load -,-,-,gq
n store -,-,-,gr
b tbuffer.load gs
j store gt
8 cp r
a .legacy gu
8 eadfirstlane g5,g5,g5,g6
b lane 3b,3b,3b,gv
9 loc.constant gw
8 sq r
a .clamp
b legacy gu
7 s.barrier 3q
g .init -,-,-,3h,gx

0 amdgcn.s.barrier.join -,-,-,3i,39
h leave -,-,-,ea,gy
h signal -,-,-,4i
n .isfirst -,-,-,gz
v .var -,-,-,h0,-
o var -,-,-,3i,gx
h wait -,-,-,gy
a itreplicate -,-,-,h1
a uffer.load h2
g prefetch.data -,-,-,-,h3
9 cluster.barrier -,-,-,-,3q
9 dcache.inv f
j .vol
g wb
i .vol
a ecperflevel h4

0 amdgcn.s.get.barrier.state -,-,-,g5
d named.barrier.state -,-,-,-,h5
d waveid.in.workgroup g8
c pc 30
c reg h6,h7
9 incperflevel h4
9 memrealtime h8
c time
a onitor.sleep -,-,-,-,h9
9 nop -,-,-,h9
9 prefetch.data -,-,-,-,ha
9 quadmask -,-,-,hb
9 sendmsg hc
g .rtn -,hd
g halt hc
b thalt h4

0 amdgcn.s.setprio -,h9
g .inc.wg -,-,-,-,h9
c reg hc
a leep h4
e .var -,-,-,he
9 ttracedata
j .imm -,-,-,h9
9 wait.asynccnt -,-,-,-,h9
e bvhcnt -,-,-,h9
e dscnt
e event.export.ready -,-,f
f xpcnt -,-,-,h9
e kmcnt
e loadcnt
e samplecnt
f torecnt

0 amdgcn.s.wait.tensorcnt -,-,-,-,h9
d cnt h4
b keup.barrier -,-,-,3i,39
a qm -,-,-,hb
8 ad.hi.u8 2
b u16
c 8
9 t.pk4.i4.i8 -,-,-,-,hf
f u4.u8
8 bfe hg
8 ched.barrier -,4i
d group.barrier -,-,hh
8 dot2 hi
b 4 0
b 8
8 et.inactive hj,hj,hj,hk

0 amdgcn.set.inactive.chain.arg -,-,-,hj
8 ffbh hl
8 in r
8 mfmac.f32.16x16x128.bf8.bf8 -,-,-,-,hm
w fp8
s fp8.bf8
w fp8
o 32.bf16 -,hn
r f16 -,ho
o 64.bf16 -,-,-,-,hp
t 8.bf8 -,hq
v fp8
r f16 -,-,-,-,hr
s p8.bf8 -,hq
v fp8
i 32x32x16.bf16 -,hs

0 amdgcn.smfmac.f32.32x32x16.f16 -,ht
o 32.bf16 -,-,-,-,hu
t 8.bf8 -,hv
v fp8
r f16 -,-,-,-,hw
s p8.bf8 -,hv
v fp8
o 64.bf8.bf8 -,-,-,-,hx
v fp8
r fp8.bf8
v fp8
e i32.16x16x128.i8 -,-,-,-,hy
o 64.i8 -,hz
i 32x32x32.i8 -,i0
o 64.i8 -,-,-,-,i1
8 oftwqm i2

0 amdgcn.sqrt r
8 trict.wqm i3
f wm
a uct.atomic.buffer.load -,-,-,-,i4
e buffer.atomic.add i5
t nd
s cmpswap i6
t ond.sub.u32 -,-,-,i5
s dec i5
s fadd i7
t max
u in
s inc i5
s or
s smax
u in

0 amdgcn.struct.buffer.atomic.sub i5
v .clamp.u32 -,-,-,-,i5
t wap i5
s umax
u in
s xor
l load i4
p .format
q lds -,i8
l store i9
q .format
e ptr.atomic.buffer.load -,-,-,-,ia
i buffer.atomic.add -,-,-,ib
x nd
w cmpswap -,-,-,ic
x ond.sub.u32 -,-,-,ib

0 amdgcn.struct.ptr.buffer.atomic.dec -,-,-,ib
w fadd -,-,-,id
x max
y in
w inc -,-,-,ib
w or
w smax
y in
x ub
z .clamp.u32 -,-,-,-,ib
x wap -,-,-,ib
w umax
y in
w xor
p load -,-,-,ia
t .format

0 amdgcn.struct.ptr.buffer.load.lds -,-,-,ie
p store -,-,-,if
u .format
i tbuffer.load -,-,-,ig
q store -,-,-,ih
e tbuffer.load ii
m store ij
8 udot4 -,ik
c 8
8 wmmac.bf16.16x16x32.bf16 -,-,-,il
p 64.bf16 -,-,-,-,im
i f32.16x16x64.bf16
e f16.16x16x128.bf8.bf8 -,-,-,-,in
w fp8
s fp8.bf8
w fp8

0 amdgcn.swmmac.f16.16x16x32.f16 -,-,-,io
o 64.f16 -,-,-,-,im
f 32.16x16x128.bf8.bf8 -,-,-,-,in
w fp8
s fp8.bf8
w fp8
o 32.bf16 -,-,-,ip
t 8.bf8
v fp8
r f16 -,-,-,io
s p8.bf8 -,-,-,ip
v fp8
o 64.bf16 -,-,-,-,im
r f16
e i32.16x16x128.iu8 -,-,-,-,iq
o 32.iu4 -,-,-,ir

0 amdgcn.swmmac.i32.16x16x32.iu8 -,-,-,ir
o 64.iu4
7 tanh -,-,-,-,r
8 buffer.load is,is,is,-
f store it,it,it,-
8 ensor.load.to.lds -,-,-,-,iu
p .d2 -,-,-,-,iv
e store.from.lds -,-,-,-,iu
s .d2 -,-,-,-,iv
8 rig.preop en
7 ubfe hg
8 dot2 hi
b 4 0
b 8
8 nreachable 3q
8 pdate.dpp iw,iw,iw,ix

0 amdgcn.wave.barrier 3q
c id -,-,-,i
c reduce.add -,-,-,-,fs
k nd
j fadd
k max
l in
k sub
j max
k in
j or
j sub
j umax -,-,-,fr,fs
l in
j xor -,-,-,-,fs
c shuffle -,-,-,-,gv

0 amdgcn.wavefrontsize i
8 mma.bf16.16x16x16.bf16 -,iy,iy,iz
u .tied -,-,-,iz
n 32.bf16 -,-,-,-,j0
g f32.16x16x32.bf16 -,-,-,-,j1
c f16.16x16x128.bf8.bf8 -,-,-,-,j2
u fp8
q fp8.bf8
u fp8
n 6.f16 -,j3,j3,j4
s .tied -,-,-,j4
m 32.f16 -,-,-,-,j0
m 64.bf8.bf8 -,-,-,-,j2
t fp8
p fp8.bf8
t fp8

0 amdgcn.wmma.f32.16x16x128.bf8.bf8 -,-,-,-,j2
u fp8
q f8f6f4 -,-,-,-,j5
r p8.bf8 -,-,-,-,j2
u fp8
n 6.bf16 -,j6,j6,j7
r 8.bf8 -,-,-,j7
t fp8
p f16 -,j8,j8,j9
q p8.bf8 -,-,-,j7
t fp8
m 32.bf16 -,-,-,-,j0
p f16
m 4.f32
m 64.bf8.bf8 -,-,-,-,j2
t fp8

0 amdgcn.wmma.f32.16x16x64.fp8.bf8 -,-,-,-,j2
t fp8
g 32x16x128.f4 -,-,-,-,ja
c i32.16x16x16.iu4 -,jb,jb,jc
r 8 -,jd,jd,jc
m 32.iu4 -,-,-,jc
m 64.iu8 -,-,-,-,je
c scale.f32.16x16x128.f8f6f4 -,-,-,-,jf
m 32x16x128.f4 -,-,-,-,jg
h 16.f32.16x16x128.f8f6f4 -,-,-,-,jh
o 32x16x128.f4 -,-,-,-,ji
8 orkgroup.id.x i
k y
k z
b item.id.x
j y

0 amdgcn.workitem.id.z i
8 qm i2
a .demote em
b vote jj
8 ritelane g0,g0,g0,jk
8 wm i3` as string;
