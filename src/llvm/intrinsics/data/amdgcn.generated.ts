// Made by `npm run intrinsics` from LLVM's definitions of its intrinsics (Apache-2.0 WITH LLVM-exception). Do not edit.
export default `i32;i32 i32 i32 i1!;speculatable readnone
anyptr;anyptr;speculatable readnone
i32;i32 i32 i32;speculatable readnone
i16;i32 i32 i32;speculatable readnone
;;
i32;anyptr* i32;
anyint;anyptr* same:0 i32! i32! i1!;
vector:4>i32;anyptr* metadata;readonly
;anyptr* vector:4>i32 metadata;
anyint;i1;convergent readnone
anyint;same:0 same:0 same:0 i32!;speculatable readnone
anyint;same:0 vector:4>i32 i32 i32 i1!;
i32;i32 i32 vector:4>i32 i32 i32 i1!;
anyfloat;same:0 vector:4>i32 i32 i32 i1!;
any;vector:4>i32 i32 i32 i1! i1!;readonly
anyfloat;vector:4>i32 i32 i32 i1! i1!;readonly
;any vector:4>i32 i32 i32 i1! i1!;
;anyfloat vector:4>i32 i32 i32 i1! i1!;
any;anyptr ...;convergent
i1;anyfloat i32;speculatable readnone
i32;;speculatable readnone
;ptr:1* ptr:3* i32! i32! i32;
any;ptr:1* i32! i32;convergent readonly
vector:2>i32;anyptr* i32! metadata;convergent readonly
i32;anyptr* i32! metadata;convergent readonly
vector:4>i32;anyptr* i32! metadata;convergent readonly
;anyptr* vector:2>i32 i32! metadata;convergent
;anyptr* i32 i32! metadata;convergent
;anyptr* vector:4>i32 i32! metadata;convergent
anyfloat;same:0;speculatable readnone
;anyptr anyint any any i32! ...;convergent
float;float float float;speculatable readnone
half;i32 i32!;readnone
half;i32 i32!;speculatable readnone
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
vector:2>half;vector:2>half i32 float i32! i1!;readnone
vector:2>half;vector:2>half i32 float i32!0:4 i1!;speculatable readnone
float;i32 float i32!;readnone
float;i32 float i32!0:4;speculatable readnone
vector:2>bfloat;i32 float i1!;speculatable readnone
vector:2>bfloat;i32 float i32!;readnone
vector:2>bfloat;i32 float i32!0:4;speculatable readnone
vector:2>i16;vector:2>i16 vector:2>bfloat float i1!;speculatable readnone
vector:2>i16;vector:2>i16 vector:2>half float i1!;speculatable readnone
vector:2>i16;vector:2>i16 float float float i1!;readnone
vector:2>i16;vector:2>i16 float float float i1!;speculatable readnone
vector:2>half;i32 float i1!;speculatable readnone
vector:2>half;i32 float i32!;readnone
vector:2>half;i32 float i32!0:4;speculatable readnone
vector:2>float;i32 float i1!;speculatable readnone
vector:2>float;i32 float i32!;readnone
vector:2>float;i32 float i32!0:4;speculatable readnone
i32;i32 vector:2>bfloat float i32!;readnone
i32;i32 vector:2>bfloat float i32!0:4;speculatable readnone
i32;i32 vector:2>half float i32!;readnone
i32;i32 vector:2>half float i32!0:4;speculatable readnone
i32;i32 float float float i32!;readnone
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
i32;i32 bfloat i32 float i32!;readnone
i32;i32 bfloat i32 float i32!0:4;speculatable readnone
i32;i32 half i32 float i32!;readnone
i32;i32 half i32 float i32!0:4;speculatable readnone
i32;i32 float i32 float i32!;readnone
i32;i32 float i32 float i32!0:4;speculatable readnone
i32;i32 vector:2>bfloat i32 float i32!;readnone
i32;i32 vector:2>bfloat i32 float i32!0:4;speculatable readnone
i32;i32 vector:2>half i32 float i32!;readnone
i32;i32 vector:2>half i32 float i32!0:4;speculatable readnone
i32;i32 vector:2>float i32 float i32!;readnone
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
vector:2>bfloat;vector:2>bfloat float i32 i1!;readnone
vector:2>bfloat;vector:2>bfloat float i32 i1!;speculatable readnone
i32;half i32 i32 i32!0:4;speculatable readnone
i32;float i32 i32 i32!;readnone
i32;float i32 i32 i32!;speculatable readnone
vector:2>half;vector:2>half float i32 i1!;readnone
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
any;ptr:3*;convergent readonly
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
any;ptr:0* i32!;convergent readonly
any;ptr:0* i32! metadata;convergent readonly
;ptr:0* i32!;
anyint;anyfloat;speculatable readnone
i64;ptr:1* i64;
;ptr:1* ptr:3* i32! i32! i32!;
;ptr:1* ptr:3* i32! i32!;
;ptr:1>i8* ptr:3>i8* i32! i32! i32!;
any;ptr:1* i32!;convergent readonly
any;ptr:1* i32! metadata;convergent readonly
any;ptr:1*;convergent readonly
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
vector:10>i32 vector:3>float vector:3>float;i64 float i8 vector:3>float vector:3>float vector:2>i32 vector:4>i32;readonly
vector:4>i32;anyint float vector:3>float anyvector same:1 vector:4>i32;readonly
vector:10>i32 vector:3>float vector:3>float;i64 float i8 vector:3>float vector:3>float i32 vector:4>i32;readonly
any;i32! anyfloat same:1 vector:8>i32 vector:4>i32 i1! i32! i32!;readonly
any;i32! anyfloat same:1 any any i1! i32! i32!;readonly
any;i32! anyfloat same:1 same:1 vector:8>i32 vector:4>i32 i1! i32! i32!;readonly
any;i32! anyfloat same:1 same:1 any any i1! i32! i32!;readonly
any;i32! anyfloat anyfloat same:2 vector:8>i32 vector:4>i32 i1! i32! i32!;readonly
any;i32! anyfloat anyfloat same:2 any any i1! i32! i32!;readonly
any;i32! anyfloat anyfloat same:2 same:2 vector:8>i32 vector:4>i32 i1! i32! i32!;readonly
any;i32! anyfloat anyfloat same:2 same:2 any any i1! i32! i32!;readonly
any;i32! anyfloat anyfloat same:2 same:2 same:2 vector:8>i32 vector:4>i32 i1! i32! i32!;readonly
any;i32! anyfloat anyfloat same:2 same:2 same:2 any any i1! i32! i32!;readonly
any;i32! i32 anyfloat anyfloat same:2 same:2 vector:8>i32 vector:4>i32 i1! i32! i32!;readonly
any;i32! i32 anyfloat anyfloat same:2 same:2 any any i1! i32! i32!;readonly
any;i32! i32 anyfloat anyfloat same:2 same:2 same:2 vector:8>i32 vector:4>i32 i1! i32! i32!;readonly
any;i32! i32 anyfloat anyfloat same:2 same:2 same:2 any any i1! i32! i32!;readonly
any;i32! i32 anyfloat anyfloat same:2 vector:8>i32 vector:4>i32 i1! i32! i32!;readonly
any;i32! i32 anyfloat anyfloat same:2 any any i1! i32! i32!;readonly
any;i32! float anyfloat same:1 vector:8>i32 vector:4>i32 i1! i32! i32!;readonly
any;i32! float anyfloat same:1 any any i1! i32! i32!;readonly
any;i32! float anyfloat same:1 same:1 vector:8>i32 vector:4>i32 i1! i32! i32!;readonly
any;i32! float anyfloat same:1 same:1 any any i1! i32! i32!;readonly
any;i32! anyfloat float anyfloat same:2 vector:8>i32 vector:4>i32 i1! i32! i32!;readonly
any;i32! anyfloat float anyfloat same:2 any any i1! i32! i32!;readonly
any;i32! anyfloat float anyfloat same:2 same:2 vector:8>i32 vector:4>i32 i1! i32! i32!;readonly
any;i32! anyfloat float anyfloat same:2 same:2 any any i1! i32! i32!;readonly
any;i32! anyfloat float anyfloat same:2 same:2 same:2 vector:8>i32 vector:4>i32 i1! i32! i32!;readonly
any;i32! anyfloat float anyfloat same:2 same:2 same:2 any any i1! i32! i32!;readonly
any;i32! i32 anyfloat float anyfloat same:2 same:2 vector:8>i32 vector:4>i32 i1! i32! i32!;readonly
any;i32! i32 anyfloat float anyfloat same:2 same:2 any any i1! i32! i32!;readonly
any;i32! i32 anyfloat float anyfloat same:2 same:2 same:2 vector:8>i32 vector:4>i32 i1! i32! i32!;readonly
any;i32! i32 anyfloat float anyfloat same:2 same:2 same:2 any any i1! i32! i32!;readonly
any;i32! i32 anyfloat float anyfloat same:2 vector:8>i32 vector:4>i32 i1! i32! i32!;readonly
any;i32! i32 anyfloat float anyfloat same:2 any any i1! i32! i32!;readonly
any;i32! float anyfloat same:1 same:1 same:1 vector:8>i32 vector:4>i32 i1! i32! i32!;readonly
any;i32! float anyfloat same:1 same:1 same:1 any any i1! i32! i32!;readonly
any;i32! i32 float anyfloat same:1 same:1 vector:8>i32 vector:4>i32 i1! i32! i32!;readonly
any;i32! i32 float anyfloat same:1 same:1 any any i1! i32! i32!;readonly
any;i32! i32 float anyfloat same:1 same:1 same:1 vector:8>i32 vector:4>i32 i1! i32! i32!;readonly
any;i32! i32 float anyfloat same:1 same:1 same:1 any any i1! i32! i32!;readonly
any;i32! i32 float anyfloat same:1 vector:8>i32 vector:4>i32 i1! i32! i32!;readonly
any;i32! i32 float anyfloat same:1 any any i1! i32! i32!;readonly
any;i32! anyfloat same:1 same:1 same:1 vector:8>i32 vector:4>i32 i1! i32! i32!;readonly
any;i32! anyfloat same:1 same:1 same:1 any any i1! i32! i32!;readonly
any;i32! i32 anyfloat same:1 same:1 vector:8>i32 vector:4>i32 i1! i32! i32!;readonly
any;i32! i32 anyfloat same:1 same:1 any any i1! i32! i32!;readonly
any;i32! i32 anyfloat same:1 same:1 same:1 vector:8>i32 vector:4>i32 i1! i32! i32!;readonly
any;i32! i32 anyfloat same:1 same:1 same:1 any any i1! i32! i32!;readonly
any;i32! i32 anyfloat same:1 vector:8>i32 vector:4>i32 i1! i32! i32!;readonly
any;i32! i32 anyfloat same:1 any any i1! i32! i32!;readonly
any;i32! anyfloat vector:8>i32 vector:4>i32 i1! i32! i32!;readnone
any;i32! anyfloat any any i1! i32! i32!;convergent readnone
any;i32! anyfloat same:1 vector:8>i32 vector:4>i32 i1! i32! i32!;readnone
any;i32! anyfloat same:1 any any i1! i32! i32!;convergent readnone
any;i32! anyfloat same:1 same:1 vector:8>i32 vector:4>i32 i1! i32! i32!;readnone
any;i32! anyfloat same:1 same:1 any any i1! i32! i32!;convergent readnone
anyfloat;i32! anyint vector:8>i32 i32! i32!;readnone
anyfloat;i32! anyint any i32! i32!;readnone
any;i32! anyint vector:8>i32 i32! i32!;readonly
any;i32! anyint any i32! i32!;readonly
any;i32! anyint same:1 vector:8>i32 i32! i32!;readonly
any;i32! anyint same:1 any i32! i32!;readonly
any;i32! anyint same:1 same:1 vector:8>i32 i32! i32!;readonly
any;i32! anyint same:1 same:1 any i32! i32!;readonly
any;i32! anyint same:1 same:1 same:1 vector:8>i32 i32! i32!;readonly
any;i32! anyint same:1 same:1 same:1 any i32! i32!;readonly
any;i32! anyfloat vector:8>i32 vector:4>i32 i1! i32! i32!;readonly
any;i32! anyfloat any any i1! i32! i32!;convergent readonly
;i32! anyfloat vector:8>i32 vector:4>i32 i1! i32! i32!;
;i32! anyfloat any any i1! i32! i32!;convergent
any;i32! anyfloat same:1 any any i1! i32! i32!;convergent readonly
;i32! anyfloat same:0 vector:8>i32 vector:4>i32 i1! i32! i32!;
;i32! anyfloat same:0 any any i1! i32! i32!;convergent
any;i32! anyfloat same:1 same:1 any any i1! i32! i32!;convergent readonly
;i32! anyfloat same:0 same:0 vector:8>i32 vector:4>i32 i1! i32! i32!;
;i32! anyfloat same:0 same:0 any any i1! i32! i32!;convergent
any;i32! anyfloat anyfloat vector:8>i32 vector:4>i32 i1! i32! i32!;readonly
any;i32! anyfloat anyfloat any any i1! i32! i32!;convergent readonly
;i32! anyfloat anyfloat vector:8>i32 vector:4>i32 i1! i32! i32!;
;i32! anyfloat anyfloat any any i1! i32! i32!;convergent
any;i32! anyfloat anyfloat same:2 any any i1! i32! i32!;convergent readonly
;i32! anyfloat anyfloat same:1 vector:8>i32 vector:4>i32 i1! i32! i32!;
;i32! anyfloat anyfloat same:1 any any i1! i32! i32!;convergent
any;i32! anyfloat anyfloat same:2 same:2 any any i1! i32! i32!;convergent readonly
;i32! anyfloat anyfloat same:1 same:1 vector:8>i32 vector:4>i32 i1! i32! i32!;
;i32! anyfloat anyfloat same:1 same:1 any any i1! i32! i32!;convergent
any;i32! anyfloat anyfloat same:2 same:2 same:2 any any i1! i32! i32!;convergent readonly
;i32! anyfloat anyfloat same:1 same:1 same:1 vector:8>i32 vector:4>i32 i1! i32! i32!;
;i32! anyfloat anyfloat same:1 same:1 same:1 any any i1! i32! i32!;convergent
any;i32! i32 anyfloat anyfloat same:2 any any i1! i32! i32!;convergent readonly
;i32! i32 anyfloat anyfloat same:1 vector:8>i32 vector:4>i32 i1! i32! i32!;
;i32! i32 anyfloat anyfloat same:1 any any i1! i32! i32!;convergent
any;i32! i32 anyfloat anyfloat same:2 same:2 any any i1! i32! i32!;convergent readonly
;i32! i32 anyfloat anyfloat same:1 same:1 vector:8>i32 vector:4>i32 i1! i32! i32!;
;i32! i32 anyfloat anyfloat same:1 same:1 any any i1! i32! i32!;convergent
any;i32! i32 anyfloat anyfloat same:2 same:2 same:2 any any i1! i32! i32!;convergent readonly
;i32! i32 anyfloat anyfloat same:1 same:1 same:1 vector:8>i32 vector:4>i32 i1! i32! i32!;
;i32! i32 anyfloat anyfloat same:1 same:1 same:1 any any i1! i32! i32!;convergent
any;i32! i32 anyfloat anyfloat vector:8>i32 vector:4>i32 i1! i32! i32!;readonly
any;i32! i32 anyfloat anyfloat any any i1! i32! i32!;convergent readonly
;i32! i32 anyfloat anyfloat vector:8>i32 vector:4>i32 i1! i32! i32!;
;i32! i32 anyfloat anyfloat any any i1! i32! i32!;convergent
any;i32! float anyfloat vector:8>i32 vector:4>i32 i1! i32! i32!;readonly
any;i32! float anyfloat any any i1! i32! i32!;convergent readonly
;i32! float anyfloat vector:8>i32 vector:4>i32 i1! i32! i32!;
;i32! float anyfloat any any i1! i32! i32!;convergent
any;i32! float anyfloat same:1 any any i1! i32! i32!;convergent readonly
;i32! float anyfloat same:0 vector:8>i32 vector:4>i32 i1! i32! i32!;
;i32! float anyfloat same:0 any any i1! i32! i32!;convergent
any;i32! float anyfloat same:1 same:1 any any i1! i32! i32!;convergent readonly
;i32! float anyfloat same:0 same:0 vector:8>i32 vector:4>i32 i1! i32! i32!;
;i32! float anyfloat same:0 same:0 any any i1! i32! i32!;convergent
any;i32! anyfloat float anyfloat vector:8>i32 vector:4>i32 i1! i32! i32!;readonly
any;i32! anyfloat float anyfloat any any i1! i32! i32!;convergent readonly
;i32! anyfloat float anyfloat vector:8>i32 vector:4>i32 i1! i32! i32!;
;i32! anyfloat float anyfloat any any i1! i32! i32!;convergent
any;i32! anyfloat float anyfloat same:2 any any i1! i32! i32!;convergent readonly
;i32! anyfloat float anyfloat same:1 vector:8>i32 vector:4>i32 i1! i32! i32!;
;i32! anyfloat float anyfloat same:1 any any i1! i32! i32!;convergent
any;i32! anyfloat float anyfloat same:2 same:2 any any i1! i32! i32!;convergent readonly
;i32! anyfloat float anyfloat same:1 same:1 vector:8>i32 vector:4>i32 i1! i32! i32!;
;i32! anyfloat float anyfloat same:1 same:1 any any i1! i32! i32!;convergent
any;i32! anyfloat float anyfloat same:2 same:2 same:2 any any i1! i32! i32!;convergent readonly
;i32! anyfloat float anyfloat same:1 same:1 same:1 vector:8>i32 vector:4>i32 i1! i32! i32!;
;i32! anyfloat float anyfloat same:1 same:1 same:1 any any i1! i32! i32!;convergent
any;i32! i32 anyfloat float anyfloat same:2 any any i1! i32! i32!;convergent readonly
;i32! i32 anyfloat float anyfloat same:1 vector:8>i32 vector:4>i32 i1! i32! i32!;
;i32! i32 anyfloat float anyfloat same:1 any any i1! i32! i32!;convergent
any;i32! i32 anyfloat float anyfloat same:2 same:2 any any i1! i32! i32!;convergent readonly
;i32! i32 anyfloat float anyfloat same:1 same:1 vector:8>i32 vector:4>i32 i1! i32! i32!;
;i32! i32 anyfloat float anyfloat same:1 same:1 any any i1! i32! i32!;convergent
any;i32! i32 anyfloat float anyfloat same:2 same:2 same:2 any any i1! i32! i32!;convergent readonly
;i32! i32 anyfloat float anyfloat same:1 same:1 same:1 vector:8>i32 vector:4>i32 i1! i32! i32!;
;i32! i32 anyfloat float anyfloat same:1 same:1 same:1 any any i1! i32! i32!;convergent
any;i32! i32 anyfloat float anyfloat vector:8>i32 vector:4>i32 i1! i32! i32!;readonly
any;i32! i32 anyfloat float anyfloat any any i1! i32! i32!;convergent readonly
;i32! i32 anyfloat float anyfloat vector:8>i32 vector:4>i32 i1! i32! i32!;
;i32! i32 anyfloat float anyfloat any any i1! i32! i32!;convergent
any;i32! float anyfloat same:1 anyfloat vector:8>i32 vector:4>i32 i1! i32! i32!;readonly
any;i32! float anyfloat same:1 anyfloat any any i1! i32! i32!;readonly
;i32! float anyfloat same:0 anyfloat vector:8>i32 vector:4>i32 i1! i32! i32!;
;i32! float anyfloat same:0 anyfloat any any i1! i32! i32!;
any;i32! float anyfloat same:1 anyfloat same:2 vector:8>i32 vector:4>i32 i1! i32! i32!;readonly
any;i32! float anyfloat same:1 anyfloat same:2 any any i1! i32! i32!;readonly
;i32! float anyfloat same:0 anyfloat same:1 vector:8>i32 vector:4>i32 i1! i32! i32!;
;i32! float anyfloat same:0 anyfloat same:1 any any i1! i32! i32!;
any;i32! float anyfloat same:1 same:1 same:1 anyfloat same:2 vector:8>i32 vector:4>i32 i1! i32! i32!;readonly
any;i32! float anyfloat same:1 same:1 same:1 anyfloat same:2 any any i1! i32! i32!;readonly
;i32! float anyfloat same:0 same:0 same:0 anyfloat same:1 vector:8>i32 vector:4>i32 i1! i32! i32!;
;i32! float anyfloat same:0 same:0 same:0 anyfloat same:1 any any i1! i32! i32!;
any;i32! float anyfloat same:1 same:1 same:1 anyfloat same:2 same:2 vector:8>i32 vector:4>i32 i1! i32! i32!;readonly
any;i32! float anyfloat same:1 same:1 same:1 anyfloat same:2 same:2 any any i1! i32! i32!;readonly
;i32! float anyfloat same:0 same:0 same:0 anyfloat same:1 same:1 vector:8>i32 vector:4>i32 i1! i32! i32!;
;i32! float anyfloat same:0 same:0 same:0 anyfloat same:1 same:1 any any i1! i32! i32!;
any;i32! float anyfloat same:1 same:1 same:1 same:1 same:1 anyfloat same:2 same:2 vector:8>i32 vector:4>i32 i1! i32! i32!;readonly
any;i32! float anyfloat same:1 same:1 same:1 same:1 same:1 anyfloat same:2 same:2 any any i1! i32! i32!;readonly
;i32! float anyfloat same:0 same:0 same:0 same:0 same:0 anyfloat same:1 same:1 vector:8>i32 vector:4>i32 i1! i32! i32!;
;i32! float anyfloat same:0 same:0 same:0 same:0 same:0 anyfloat same:1 same:1 any any i1! i32! i32!;
any;i32! float anyfloat same:1 anyfloat same:2 same:2 vector:8>i32 vector:4>i32 i1! i32! i32!;readonly
any;i32! float anyfloat same:1 anyfloat same:2 same:2 any any i1! i32! i32!;readonly
;i32! float anyfloat same:0 anyfloat same:1 same:1 vector:8>i32 vector:4>i32 i1! i32! i32!;
;i32! float anyfloat same:0 anyfloat same:1 same:1 any any i1! i32! i32!;
any;i32! float anyfloat same:1 same:1 same:1 anyfloat same:2 same:2 same:2 vector:8>i32 vector:4>i32 i1! i32! i32!;readonly
any;i32! float anyfloat same:1 same:1 same:1 anyfloat same:2 same:2 same:2 any any i1! i32! i32!;readonly
;i32! float anyfloat same:0 same:0 same:0 anyfloat same:1 same:1 same:1 vector:8>i32 vector:4>i32 i1! i32! i32!;
;i32! float anyfloat same:0 same:0 same:0 anyfloat same:1 same:1 same:1 any any i1! i32! i32!;
any;i32! float anyfloat same:1 same:1 same:1 same:1 same:1 anyfloat same:2 same:2 same:2 vector:8>i32 vector:4>i32 i1! i32! i32!;readonly
any;i32! float anyfloat same:1 same:1 same:1 same:1 same:1 anyfloat same:2 same:2 same:2 any any i1! i32! i32!;readonly
;i32! float anyfloat same:0 same:0 same:0 same:0 same:0 anyfloat same:1 same:1 same:1 vector:8>i32 vector:4>i32 i1! i32! i32!;
;i32! float anyfloat same:0 same:0 same:0 same:0 same:0 anyfloat same:1 same:1 same:1 any any i1! i32! i32!;
any;i32! i32 float anyfloat same:1 anyfloat same:2 vector:8>i32 vector:4>i32 i1! i32! i32!;readonly
any;i32! i32 float anyfloat same:1 anyfloat same:2 any any i1! i32! i32!;readonly
;i32! i32 float anyfloat same:0 anyfloat same:1 vector:8>i32 vector:4>i32 i1! i32! i32!;
;i32! i32 float anyfloat same:0 anyfloat same:1 any any i1! i32! i32!;
any;i32! i32 float anyfloat same:1 anyfloat same:2 same:2 vector:8>i32 vector:4>i32 i1! i32! i32!;readonly
any;i32! i32 float anyfloat same:1 anyfloat same:2 same:2 any any i1! i32! i32!;readonly
;i32! i32 float anyfloat same:0 anyfloat same:1 same:1 vector:8>i32 vector:4>i32 i1! i32! i32!;
;i32! i32 float anyfloat same:0 anyfloat same:1 same:1 any any i1! i32! i32!;
any;i32! i32 float anyfloat same:1 same:1 same:1 anyfloat same:2 same:2 vector:8>i32 vector:4>i32 i1! i32! i32!;readonly
any;i32! i32 float anyfloat same:1 same:1 same:1 anyfloat same:2 same:2 any any i1! i32! i32!;readonly
;i32! i32 float anyfloat same:0 same:0 same:0 anyfloat same:1 same:1 vector:8>i32 vector:4>i32 i1! i32! i32!;
;i32! i32 float anyfloat same:0 same:0 same:0 anyfloat same:1 same:1 any any i1! i32! i32!;
any;i32! i32 float anyfloat same:1 same:1 same:1 anyfloat same:2 same:2 same:2 vector:8>i32 vector:4>i32 i1! i32! i32!;readonly
any;i32! i32 float anyfloat same:1 same:1 same:1 anyfloat same:2 same:2 same:2 any any i1! i32! i32!;readonly
;i32! i32 float anyfloat same:0 same:0 same:0 anyfloat same:1 same:1 same:1 vector:8>i32 vector:4>i32 i1! i32! i32!;
;i32! i32 float anyfloat same:0 same:0 same:0 anyfloat same:1 same:1 same:1 any any i1! i32! i32!;
any;i32! i32 float anyfloat same:1 same:1 same:1 same:1 same:1 anyfloat same:2 same:2 same:2 vector:8>i32 vector:4>i32 i1! i32! i32!;readonly
any;i32! i32 float anyfloat same:1 same:1 same:1 same:1 same:1 anyfloat same:2 same:2 same:2 any any i1! i32! i32!;readonly
;i32! i32 float anyfloat same:0 same:0 same:0 same:0 same:0 anyfloat same:1 same:1 same:1 vector:8>i32 vector:4>i32 i1! i32! i32!;
;i32! i32 float anyfloat same:0 same:0 same:0 same:0 same:0 anyfloat same:1 same:1 same:1 any any i1! i32! i32!;
any;i32! i32 float anyfloat same:1 anyfloat vector:8>i32 vector:4>i32 i1! i32! i32!;readonly
any;i32! i32 float anyfloat same:1 anyfloat any any i1! i32! i32!;readonly
;i32! i32 float anyfloat same:0 anyfloat vector:8>i32 vector:4>i32 i1! i32! i32!;
;i32! i32 float anyfloat same:0 anyfloat any any i1! i32! i32!;
any;i32! i32 float anyfloat same:1 same:1 same:1 anyfloat same:2 vector:8>i32 vector:4>i32 i1! i32! i32!;readonly
any;i32! i32 float anyfloat same:1 same:1 same:1 anyfloat same:2 any any i1! i32! i32!;readonly
;i32! i32 float anyfloat same:0 same:0 same:0 anyfloat same:1 vector:8>i32 vector:4>i32 i1! i32! i32!;
;i32! i32 float anyfloat same:0 same:0 same:0 anyfloat same:1 any any i1! i32! i32!;
any;i32! i32 float anyfloat same:1 same:1 same:1 same:1 same:1 anyfloat same:2 same:2 vector:8>i32 vector:4>i32 i1! i32! i32!;readonly
any;i32! i32 float anyfloat same:1 same:1 same:1 same:1 same:1 anyfloat same:2 same:2 any any i1! i32! i32!;readonly
;i32! i32 float anyfloat same:0 same:0 same:0 same:0 same:0 anyfloat same:1 same:1 vector:8>i32 vector:4>i32 i1! i32! i32!;
;i32! i32 float anyfloat same:0 same:0 same:0 same:0 same:0 anyfloat same:1 same:1 any any i1! i32! i32!;
any;i32! float anyfloat same:1 same:1 same:1 any any i1! i32! i32!;convergent readonly
;i32! float anyfloat same:0 same:0 same:0 vector:8>i32 vector:4>i32 i1! i32! i32!;
;i32! float anyfloat same:0 same:0 same:0 any any i1! i32! i32!;convergent
any;i32! i32 float anyfloat same:1 any any i1! i32! i32!;convergent readonly
;i32! i32 float anyfloat same:0 vector:8>i32 vector:4>i32 i1! i32! i32!;
;i32! i32 float anyfloat same:0 any any i1! i32! i32!;convergent
any;i32! i32 float anyfloat same:1 same:1 any any i1! i32! i32!;convergent readonly
;i32! i32 float anyfloat same:0 same:0 vector:8>i32 vector:4>i32 i1! i32! i32!;
;i32! i32 float anyfloat same:0 same:0 any any i1! i32! i32!;convergent
any;i32! i32 float anyfloat same:1 same:1 same:1 any any i1! i32! i32!;convergent readonly
;i32! i32 float anyfloat same:0 same:0 same:0 vector:8>i32 vector:4>i32 i1! i32! i32!;
;i32! i32 float anyfloat same:0 same:0 same:0 any any i1! i32! i32!;convergent
;i32! float anyfloat same:0 any any i1! i32! i32!;
;i32! float anyfloat same:0 same:0 any any i1! i32! i32!;
;i32! float anyfloat same:0 same:0 same:0 any any i1! i32! i32!;
;i32! i32 float anyfloat same:0 any any i1! i32! i32!;
;i32! i32 float anyfloat same:0 same:0 any any i1! i32! i32!;
;i32! i32 float anyfloat same:0 same:0 same:0 any any i1! i32! i32!;
any;i32! float anyfloat any any i1! i32! i32!;readonly
;i32! float anyfloat any any i1! i32! i32!;
any;i32! i32 float anyfloat vector:8>i32 vector:4>i32 i1! i32! i32!;readonly
any;i32! i32 float anyfloat any any i1! i32! i32!;readonly
;i32! i32 float anyfloat vector:8>i32 vector:4>i32 i1! i32! i32!;
;i32! i32 float anyfloat any any i1! i32! i32!;
any;i32! i32 float anyfloat any any i1! i32! i32!;convergent readonly
;i32! i32 float anyfloat any any i1! i32! i32!;convergent
any;i32! anyfloat same:1 anyfloat vector:8>i32 vector:4>i32 i1! i32! i32!;readonly
any;i32! anyfloat same:1 anyfloat any any i1! i32! i32!;readonly
;i32! anyfloat same:0 anyfloat vector:8>i32 vector:4>i32 i1! i32! i32!;
;i32! anyfloat same:0 anyfloat any any i1! i32! i32!;
any;i32! anyfloat same:1 anyfloat same:2 vector:8>i32 vector:4>i32 i1! i32! i32!;readonly
any;i32! anyfloat same:1 anyfloat same:2 any any i1! i32! i32!;readonly
;i32! anyfloat same:0 anyfloat same:1 vector:8>i32 vector:4>i32 i1! i32! i32!;
;i32! anyfloat same:0 anyfloat same:1 any any i1! i32! i32!;
any;i32! anyfloat same:1 same:1 same:1 anyfloat same:2 vector:8>i32 vector:4>i32 i1! i32! i32!;readonly
any;i32! anyfloat same:1 same:1 same:1 anyfloat same:2 any any i1! i32! i32!;readonly
;i32! anyfloat same:0 same:0 same:0 anyfloat same:1 vector:8>i32 vector:4>i32 i1! i32! i32!;
;i32! anyfloat same:0 same:0 same:0 anyfloat same:1 any any i1! i32! i32!;
any;i32! anyfloat same:1 same:1 same:1 anyfloat same:2 same:2 vector:8>i32 vector:4>i32 i1! i32! i32!;readonly
any;i32! anyfloat same:1 same:1 same:1 anyfloat same:2 same:2 any any i1! i32! i32!;readonly
;i32! anyfloat same:0 same:0 same:0 anyfloat same:1 same:1 vector:8>i32 vector:4>i32 i1! i32! i32!;
;i32! anyfloat same:0 same:0 same:0 anyfloat same:1 same:1 any any i1! i32! i32!;
any;i32! anyfloat same:1 same:1 same:1 same:1 same:1 anyfloat same:2 same:2 vector:8>i32 vector:4>i32 i1! i32! i32!;readonly
any;i32! anyfloat same:1 same:1 same:1 same:1 same:1 anyfloat same:2 same:2 any any i1! i32! i32!;readonly
;i32! anyfloat same:0 same:0 same:0 same:0 same:0 anyfloat same:1 same:1 vector:8>i32 vector:4>i32 i1! i32! i32!;
;i32! anyfloat same:0 same:0 same:0 same:0 same:0 anyfloat same:1 same:1 any any i1! i32! i32!;
any;i32! anyfloat same:1 anyfloat same:2 same:2 vector:8>i32 vector:4>i32 i1! i32! i32!;readonly
any;i32! anyfloat same:1 anyfloat same:2 same:2 any any i1! i32! i32!;readonly
;i32! anyfloat same:0 anyfloat same:1 same:1 vector:8>i32 vector:4>i32 i1! i32! i32!;
;i32! anyfloat same:0 anyfloat same:1 same:1 any any i1! i32! i32!;
any;i32! anyfloat same:1 same:1 same:1 anyfloat same:2 same:2 same:2 vector:8>i32 vector:4>i32 i1! i32! i32!;readonly
any;i32! anyfloat same:1 same:1 same:1 anyfloat same:2 same:2 same:2 any any i1! i32! i32!;readonly
;i32! anyfloat same:0 same:0 same:0 anyfloat same:1 same:1 same:1 vector:8>i32 vector:4>i32 i1! i32! i32!;
;i32! anyfloat same:0 same:0 same:0 anyfloat same:1 same:1 same:1 any any i1! i32! i32!;
any;i32! anyfloat same:1 same:1 same:1 same:1 same:1 anyfloat same:2 same:2 same:2 vector:8>i32 vector:4>i32 i1! i32! i32!;readonly
any;i32! anyfloat same:1 same:1 same:1 same:1 same:1 anyfloat same:2 same:2 same:2 any any i1! i32! i32!;readonly
;i32! anyfloat same:0 same:0 same:0 same:0 same:0 anyfloat same:1 same:1 same:1 vector:8>i32 vector:4>i32 i1! i32! i32!;
;i32! anyfloat same:0 same:0 same:0 same:0 same:0 anyfloat same:1 same:1 same:1 any any i1! i32! i32!;
any;i32! i32 anyfloat same:1 anyfloat same:2 vector:8>i32 vector:4>i32 i1! i32! i32!;readonly
any;i32! i32 anyfloat same:1 anyfloat same:2 any any i1! i32! i32!;readonly
;i32! i32 anyfloat same:0 anyfloat same:1 vector:8>i32 vector:4>i32 i1! i32! i32!;
;i32! i32 anyfloat same:0 anyfloat same:1 any any i1! i32! i32!;
any;i32! i32 anyfloat same:1 anyfloat same:2 same:2 vector:8>i32 vector:4>i32 i1! i32! i32!;readonly
any;i32! i32 anyfloat same:1 anyfloat same:2 same:2 any any i1! i32! i32!;readonly
;i32! i32 anyfloat same:0 anyfloat same:1 same:1 vector:8>i32 vector:4>i32 i1! i32! i32!;
;i32! i32 anyfloat same:0 anyfloat same:1 same:1 any any i1! i32! i32!;
any;i32! i32 anyfloat same:1 same:1 same:1 anyfloat same:2 same:2 vector:8>i32 vector:4>i32 i1! i32! i32!;readonly
any;i32! i32 anyfloat same:1 same:1 same:1 anyfloat same:2 same:2 any any i1! i32! i32!;readonly
;i32! i32 anyfloat same:0 same:0 same:0 anyfloat same:1 same:1 vector:8>i32 vector:4>i32 i1! i32! i32!;
;i32! i32 anyfloat same:0 same:0 same:0 anyfloat same:1 same:1 any any i1! i32! i32!;
any;i32! i32 anyfloat same:1 same:1 same:1 anyfloat same:2 same:2 same:2 vector:8>i32 vector:4>i32 i1! i32! i32!;readonly
any;i32! i32 anyfloat same:1 same:1 same:1 anyfloat same:2 same:2 same:2 any any i1! i32! i32!;readonly
;i32! i32 anyfloat same:0 same:0 same:0 anyfloat same:1 same:1 same:1 vector:8>i32 vector:4>i32 i1! i32! i32!;
;i32! i32 anyfloat same:0 same:0 same:0 anyfloat same:1 same:1 same:1 any any i1! i32! i32!;
any;i32! i32 anyfloat same:1 same:1 same:1 same:1 same:1 anyfloat same:2 same:2 same:2 vector:8>i32 vector:4>i32 i1! i32! i32!;readonly
any;i32! i32 anyfloat same:1 same:1 same:1 same:1 same:1 anyfloat same:2 same:2 same:2 any any i1! i32! i32!;readonly
;i32! i32 anyfloat same:0 same:0 same:0 same:0 same:0 anyfloat same:1 same:1 same:1 vector:8>i32 vector:4>i32 i1! i32! i32!;
;i32! i32 anyfloat same:0 same:0 same:0 same:0 same:0 anyfloat same:1 same:1 same:1 any any i1! i32! i32!;
any;i32! i32 anyfloat same:1 anyfloat vector:8>i32 vector:4>i32 i1! i32! i32!;readonly
any;i32! i32 anyfloat same:1 anyfloat any any i1! i32! i32!;readonly
;i32! i32 anyfloat same:0 anyfloat vector:8>i32 vector:4>i32 i1! i32! i32!;
;i32! i32 anyfloat same:0 anyfloat any any i1! i32! i32!;
any;i32! i32 anyfloat same:1 same:1 same:1 anyfloat same:2 vector:8>i32 vector:4>i32 i1! i32! i32!;readonly
any;i32! i32 anyfloat same:1 same:1 same:1 anyfloat same:2 any any i1! i32! i32!;readonly
;i32! i32 anyfloat same:0 same:0 same:0 anyfloat same:1 vector:8>i32 vector:4>i32 i1! i32! i32!;
;i32! i32 anyfloat same:0 same:0 same:0 anyfloat same:1 any any i1! i32! i32!;
any;i32! i32 anyfloat same:1 same:1 same:1 same:1 same:1 anyfloat same:2 same:2 vector:8>i32 vector:4>i32 i1! i32! i32!;readonly
any;i32! i32 anyfloat same:1 same:1 same:1 same:1 same:1 anyfloat same:2 same:2 any any i1! i32! i32!;readonly
;i32! i32 anyfloat same:0 same:0 same:0 same:0 same:0 anyfloat same:1 same:1 vector:8>i32 vector:4>i32 i1! i32! i32!;
;i32! i32 anyfloat same:0 same:0 same:0 same:0 same:0 anyfloat same:1 same:1 any any i1! i32! i32!;
any;i32! anyfloat same:1 same:1 same:1 any any i1! i32! i32!;convergent readonly
;i32! anyfloat same:0 same:0 same:0 vector:8>i32 vector:4>i32 i1! i32! i32!;
;i32! anyfloat same:0 same:0 same:0 any any i1! i32! i32!;convergent
any;i32! i32 anyfloat same:1 any any i1! i32! i32!;convergent readonly
;i32! i32 anyfloat same:0 vector:8>i32 vector:4>i32 i1! i32! i32!;
;i32! i32 anyfloat same:0 any any i1! i32! i32!;convergent
any;i32! i32 anyfloat same:1 same:1 any any i1! i32! i32!;convergent readonly
;i32! i32 anyfloat same:0 same:0 vector:8>i32 vector:4>i32 i1! i32! i32!;
;i32! i32 anyfloat same:0 same:0 any any i1! i32! i32!;convergent
any;i32! i32 anyfloat same:1 same:1 same:1 any any i1! i32! i32!;convergent readonly
;i32! i32 anyfloat same:0 same:0 same:0 vector:8>i32 vector:4>i32 i1! i32! i32!;
;i32! i32 anyfloat same:0 same:0 same:0 any any i1! i32! i32!;convergent
;i32! anyfloat same:0 any any i1! i32! i32!;
;i32! anyfloat same:0 same:0 any any i1! i32! i32!;
;i32! anyfloat same:0 same:0 same:0 any any i1! i32! i32!;
;i32! i32 anyfloat same:0 any any i1! i32! i32!;
;i32! i32 anyfloat same:0 same:0 any any i1! i32! i32!;
;i32! i32 anyfloat same:0 same:0 same:0 any any i1! i32! i32!;
any;i32! anyfloat any any i1! i32! i32!;readonly
;i32! anyfloat any any i1! i32! i32!;
any;i32! i32 anyfloat vector:8>i32 vector:4>i32 i1! i32! i32!;readonly
any;i32! i32 anyfloat any any i1! i32! i32!;readonly
;i32! i32 anyfloat vector:8>i32 vector:4>i32 i1! i32! i32!;
;i32! i32 anyfloat any any i1! i32! i32!;
any;i32! i32 anyfloat any any i1! i32! i32!;convergent readonly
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
i1;anyint;convergent readnone
i1;anyint;readnone
i1;ptr:0>i8*;speculatable readnone
i1;ptr:0;speculatable readnone
;i1;
anyfloat;same:0 i32;speculatable readnone
any;i32;speculatable readonly
float;i32! i32! i32;speculatable readnone
i1;;readonly
;anyptr* ptr:3* i32! i32! i32!;
i1;anyint;convergent
i1;anyint;
ptr:8;anyptr* i16 i32 i32;speculatable readnone
anyptr;anyptr* i16 i32 i32;speculatable readnone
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
any;same:0 i32 i32;convergent readnone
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
vector:2>bfloat;vector:2>bfloat vector:4>i32 i32 i32 i32!;
any;vector:4>i32 i32 i32 i32!;readonly
;vector:4>i32 ptr:3* i32! i32 i32 i32! i32!;
anyfloat;vector:4>i32 i32 i32 i32!;readonly
;vector:4>i32 ptr:3>i8* i32! i32 i32 i32! i32!;
;any vector:4>i32 i32 i32 i32!;
;anyfloat vector:4>i32 i32 i32 i32!;
any;ptr:8* i32 i32 i32!;
any;same:0 ptr:8* i32 i32 i32!;
anyint;same:0 same:0 ptr:8* i32 i32 i32!;
anyfloat;same:0 ptr:8* i32 i32 i32!;
vector:2>bfloat;vector:2>bfloat ptr:8* i32 i32 i32!;
any;ptr:8* i32 i32 i32!;readonly
;ptr:8* ptr:3* i32! i32 i32 i32! i32!;
anyfloat;ptr:8* i32 i32 i32!;readonly
;any ptr:8* i32 i32 i32!;
;anyfloat ptr:8* i32 i32 i32!;
any;ptr:8* i32 i32 i32! i32!;readonly
;any ptr:8* i32 i32 i32! i32!;
any;vector:4>i32 i32 i32 i32! i32!;readonly
;any vector:4>i32 i32 i32 i32! i32!;
float;float;speculatable readnone
any;same:0 i32;convergent readnone
i32;metadata;speculatable readnone
i1;i32+;convergent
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
i32;;readonly
i32;i32!;speculatable readonly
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
vector:2>bfloat;vector:2>bfloat vector:4>i32 i32 i32 i32 i32!;
any;vector:4>i32 i32 i32 i32 i32!;readonly
;vector:4>i32 ptr:3* i32! i32 i32 i32 i32! i32!;
;vector:4>i32 ptr:3>i8* i32! i32 i32 i32 i32! i32!;
;any vector:4>i32 i32 i32 i32 i32!;
any;ptr:8* i32 i32 i32 i32!;
any;same:0 ptr:8* i32 i32 i32 i32!;
anyint;same:0 same:0 ptr:8* i32 i32 i32 i32!;
anyfloat;same:0 ptr:8* i32 i32 i32 i32!;
vector:2>bfloat;vector:2>bfloat ptr:8* i32 i32 i32 i32!;
any;ptr:8* i32 i32 i32 i32!;readonly
;ptr:8* ptr:3* i32! i32 i32 i32 i32! i32!;
;any ptr:8* i32 i32 i32 i32!;
any;ptr:8* i32 i32 i32 i32! i32!;readonly
;any ptr:8* i32 i32 i32 i32! i32!;
any;vector:4>i32 i32 i32 i32 i32! i32!;readonly
;any vector:4>i32 i32 i32 i32 i32! i32!;
i32;i1! i32 i1! i32 i32 i1!;speculatable readnone
anyint;anyint anyint same:0 anyint;convergent readnone
anyfloat;i1! anyfloat i1! anyfloat same:0 anyint i1! i1!;convergent readnone
anyfloat;anyint anyint same:0 anyint i1! i1!;convergent readnone
anyfloat;anyfloat anyfloat same:0 anyint;convergent readnone
anyfloat;anyint anyint same:0 anyint;convergent readnone
anyint;i1! anyint i1! anyint same:0 anyint i1! i1! i1!;convergent readnone
anyint;i1! anyint i1! anyint same:0 anyint i1!;convergent readnone
any;vector:4>i32 i32 i32 i32 i32! i32! i32! i1! i1!;readonly
;any vector:4>i32 i32 i32 i32 i32! i32! i32! i1! i1!;
;vector:4>i32 vector:8>i32 vector:4>i32 vector:4>i32 i32!;convergent
;vector:4>i32 vector:8>i32 vector:4>i32 vector:4>i32 vector:8>i32 i32!;convergent
;vector:4>i32 vector:8>i32 i32!;convergent
anyint;same:0 same:0 i32! i32! i32! i1!;convergent readnone
any;same:0 same:0 i32! i32! i32! i1!;convergent readnone
anyint;vector:16>i16 vector:16>i16 same:0 i1!;convergent readnone
anyint;anyint same:1 same:0 i1!;convergent readnone
anyfloat;i1! anyfloat i1! same:1 i16! same:0 i1! i1!;convergent readnone
anyfloat;anyfloat same:1 i16! same:0 i1! i1!;convergent readnone
anyfloat;i1! anyfloat i1! same:1 i16! anyfloat i1! i1!;convergent readnone
anyfloat;anyfloat same:1 i16! anyfloat i1! i1!;convergent readnone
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

0 amdgcn.add.max.i32 -,-,-,-,-,-,-,-,0
f u32
c in.i32
f u32
a rspacecast.nonnull -,-,-,-,-,1
8 lignbyte 2
8 shr.pk.i8.i32 -,-,-,-,-,-,3
f u8.i32
9 yncmark -,-,-,-,-,-,-,-,-,4
8 tomic.cond.sub.u32 -,-,-,-,5,5,5,5,-
e dec 6,6,6,-
e inc
8 v.load.b128 -,-,-,-,-,-,-,-,-,7
a store.b128 -,-,-,-,-,-,-,-,-,8
7 ballot 9
8 itop3 -,-,-,-,-,-,a

0 amdgcn.buffer.atomic.add b,b,b,b,b,-
m nd
l cmpswap c,c,c,c,c,-
m sub b,b,b,b,b,-
l fadd d,d,d,d,d,-
l or b,b,b,b,b,-
l smax
n in
m ub
m wap
l umax
n in
l xor
e load e,e,e,e,e,-
i .format f,f,f,f,f,-
e store g,g,g,g,g,-

0 amdgcn.buffer.store.format h,h,h,h,h,-
e wbinvl1 4
l .sc
m vol
7 call.whole.wave -,-,-,-,-,-,-,-,i
8 lass j
9 uster.id.x -,-,-,-,-,-,-,-,k
i y
i z
f load.async.to.lds.b128 -,-,-,-,-,-,-,-,l
y 32
y 64
y 8
k b128 -,-,-,-,-,-,-,-,m
l 32
l 64

0 amdgcn.cluster.workgroup.flat.id -,-,-,-,-,-,-,-,k
p id.x
s y
s z
p max.flat.id
t id.x
w y
w z
8 ooperative.atomic.load.16x8B -,-,-,-,-,-,-,-,n
v 32x4B -,-,-,-,-,-,-,-,o
v 8x16B -,-,-,-,-,-,-,-,p
q store.16x8B -,-,-,-,-,-,-,-,q
w 32x4B -,-,-,-,-,-,-,-,r
w 8x16B -,-,-,-,-,-,-,-,s
9 s t
8 s.chain -,-,-,u

0 amdgcn.cubeid v
b ma
b sc
b tc
8 vt.f16.bf8 -,-,-,-,-,-,-,w,x
f fp8 -,-,-,-,-,-,-,w
c 32.bf8 -,y
f fp8
i .e5m3 -,-,-,-,-,-,-,y
b off.f32.i4 -,-,-,-,-,-,-,z
b pk.bf8.f16 -,-,-,-,-,-,-,-,10
j 32 -,11,11,11,11,11,11,11,12
e f16.bf8 -,-,-,-,-,-,-,13
i fp8
f 32.bf8 -,14,14,14,14,14,14,14,15
i fp8

0 amdgcn.cvt.pk.fp8.f16 -,-,-,-,-,-,-,-,10
j 32 -,11,11,11,11,11,11,11,12
l .e5m3 -,-,-,-,-,-,-,-,12
e i16 16
e u16
f 8.f32 17
d norm.i16 18
i u16
d rtz 19
b scale.pk16.bf16.bf6 -,-,-,-,-,-,-,-,1a
r fp6
m f16.bf6 -,-,-,-,-,-,-,-,1b
q fp6
n 32.bf6 -,-,-,-,-,-,-,-,1c
q fp6
j 8.bf16.bf8 -,-,-,-,-,-,-,-,1d

0 amdgcn.cvt.scale.pk8.bf16.fp4 -,-,-,-,-,-,-,-,1e
s 8 -,-,-,-,-,-,-,-,1d
l f16.bf8 -,-,-,-,-,-,-,-,1f
p fp4 -,-,-,-,-,-,-,-,1g
r 8 -,-,-,-,-,-,-,-,1f
m 32.bf8 -,-,-,-,-,-,-,-,1h
p fp4 -,-,-,-,-,-,-,-,1i
r 8 -,-,-,-,-,-,-,-,1h
g f32.2xpk16.bf6.f32 -,-,-,-,-,-,1j
r fp6.f32
k f16.bf8 -,-,-,-,-,-,1k,1k,1l
o fp8
l 32.bf8 -,-,-,-,-,-,1m,1m,1n
o fp8
k pk.bf16.bf8 -,-,-,-,-,-,1o
s fp4 -,-,-,-,-,-,1p,1p,1q

0 amdgcn.cvt.scalef32.pk.bf16.fp8 -,-,-,-,-,-,1o
p 8.bf16 -,-,-,-,-,-,1r
r f16 -,-,-,-,-,-,1s
s 32 -,-,-,-,-,-,1t,1t,1u
n f16.bf8 -,-,-,-,-,-,1v
r fp4 -,-,-,-,-,-,1w,1w,1x
t 8 -,-,-,-,-,-,1v
o 32.bf8 -,-,-,-,-,-,1y
r fp4 -,-,-,-,-,-,1z,1z,20
t 8 -,-,-,-,-,-,1y
o p4.bf16 -,-,-,-,-,-,21,21,22
r f16 -,-,-,-,-,-,23,23,24
s 32 -,-,-,-,-,-,25,25,26
p 8.bf16 -,-,-,-,-,-,1r
r f16 -,-,-,-,-,-,1s
s 32 -,-,-,-,-,-,1t,1t,1u

0 amdgcn.cvt.scalef32.pk16.bf6.bf16 -,-,-,-,-,-,-,-,27
t f16 -,-,-,-,-,-,-,-,28
u 32 -,-,-,-,-,-,-,-,29
p fp6.bf16 -,-,-,-,-,-,-,-,27
t f16 -,-,-,-,-,-,-,-,28
u 32 -,-,-,-,-,-,-,-,29
m 32.bf16.bf6 -,-,-,-,-,-,2a
u fp6
r 6.bf16 -,-,-,-,-,-,2b
t f16 -,-,-,-,-,-,2c
p f16.bf6 -,-,-,-,-,-,2d
t fp6
q 32.bf6 -,-,-,-,-,-,2e
t fp6
q p6.bf16 -,-,-,-,-,-,2b
t f16 -,-,-,-,-,-,2c

0 amdgcn.cvt.scalef32.pk8.bf8.bf16 -,-,-,-,-,-,-,-,2f
s f16 -,-,-,-,-,-,-,-,2g
t 32 -,-,-,-,-,-,-,-,2h
o fp4.bf16 -,-,-,-,-,-,-,-,2i
s f16 -,-,-,-,-,-,-,-,2j
t 32 -,-,-,-,-,-,-,-,2k
q 8.bf16 -,-,-,-,-,-,-,-,2f
s f16 -,-,-,-,-,-,-,-,2g
t 32 -,-,-,-,-,-,-,-,2h
k sr.bf8.bf16 -,-,-,-,-,-,2l,2l,2m
r f16 -,-,-,-,-,-,2n,2n,2o
s 32 -,-,-,-,-,-,2p,2p,2q
n fp8.bf16 -,-,-,-,-,-,2l,2l,2m
r f16 -,-,-,-,-,-,2n,2n,2o
s 32 -,-,-,-,-,-,2p,2p,2q
n pk.fp4.bf16 -,-,-,-,-,-,2r,2r,2s

0 amdgcn.cvt.scalef32.sr.pk.fp4.f16 -,-,-,-,-,-,2t,2t,2u
v 32 -,-,-,-,-,-,2v,2v,2w
p 16.bf6.bf16 -,-,-,-,-,-,-,-,2x
w f16 -,-,-,-,-,-,-,-,2y
x 32 -,-,-,-,-,-,-,-,2z
s fp6.bf16 -,-,-,-,-,-,-,-,2x
w f16 -,-,-,-,-,-,-,-,2y
x 32 -,-,-,-,-,-,-,-,2z
p 32.bf6.bf16 -,-,-,-,-,-,30
w f16 -,-,-,-,-,-,31
x 32 -,-,-,-,-,-,32
s fp6.bf16 -,-,-,-,-,-,30
w f16 -,-,-,-,-,-,31
x 32 -,-,-,-,-,-,32
p 8.bf8.bf16 -,-,-,-,-,-,-,-,33
v f16 -,-,-,-,-,-,-,-,34

0 amdgcn.cvt.scalef32.sr.pk8.bf8.f32 -,-,-,-,-,-,-,-,35
r fp4.bf16 -,-,-,-,-,-,-,-,36
v f16 -,-,-,-,-,-,-,-,37
w 32 -,-,-,-,-,-,-,-,38
t 8.bf16 -,-,-,-,-,-,-,-,33
v f16 -,-,-,-,-,-,-,-,34
w 32 -,-,-,-,-,-,-,-,35
c r.bf16.f32 -,-,-,-,-,-,39,39,3a
g 8.f16 -,-,-,-,-,-,-,-,3b
j 32 -,3c,3c,3c,3c,3c,3c,3c,3d
e f16.f32 -,-,-,-,-,-,3e,3e,3f
f p8.f16 -,-,-,-,-,-,-,-,3b
j 32 -,3c,3c,3c,3c,3c,3c,3c,3d
l .e5m3 -,-,-,-,-,-,-,-,3d
e pk.bf16.f32 -,-,-,-,-,-,-,-,3g
h f16.f32 -,-,-,-,-,-,-,-,3h

0 amdgcn.dead -,-,-,-,-,-,-,3i
8 ispatch.id 3j
g ptr 3k,3k,3k,3k,3k,3l
9 v.fixup 3m
c mas 3n
b scale 3o
8 ot4.f32.bf8.bf8 -,-,-,-,3p
k fp8
g fp8.bf8
k fp8
8 s.add.gs.reg.rtn -,3q
b ppend 3r
b tomic.async.barrier.arrive.b64 -,-,-,-,-,-,-,3s
h barrier.arrive.rtn.b64 -,-,-,-,-,-,-,3t
a bpermute 3u
i .fi.b32 -,-,-,-,-,-,-,3u

0 amdgcn.ds.bvh.stack.push4.pop1.rtn -,-,-,-,-,-,-,3v
o 8.pop1.rtn -,-,-,-,-,-,-,3w
t 2.rtn -,-,-,-,-,-,-,3x
k rtn -,-,3v
a consume 3r
a fadd 3y,3y,3y,3y,3y,-
e .v2bf16 -,3z,3z,3z,3z,-
b max 3y,3y,3y,3y,3y,-
c in
a gws.barrier 40
e init
e sema.br
j p 41
j release.all
j v
a load.tr16.b128 -,-,-,-,-,-,-,42

0 amdgcn.ds.load.tr4.b64 -,-,-,-,-,-,-,42
h 6.b96
h 8.b64
a ordered.add 43
i swap
a permute 3u
a read.tr16.b64 -,-,-,-,-,-,42
h 4.b64
h 6.b96
h 8.b64
a sub.gs.reg.rtn -,3q
b wizzle 44
7 else 45,45,45,45,45,46
8 nd.cf 47,47,47,47,47,48
a pgm 4,4,4,4,49
8 xp 4a

0 amdgcn.exp.compr 4b
b row -,4c
a 2 -,-,-,t
7 fcmp 4d
8 div.fast 4e
9 ot2 4f
c .bf16.bf16 -,4g,4g,4g,4g,4h
d f16.f16 -,4i
e 32.bf16 -,4j,4j,4j,4j,4k
c c.f32.bf16 -,-,-,-,-,-,4k
8 lat.atomic.fadd 4l,4l,4l,4l,4l,4l,-
n .v2bf16 -,4m,4m,4m,4m,4m,-
k max 4l,4l,4l,4l,4l,4l,-
n .num -,-,-,-,4l
l in 4l,4l,4l,4l,4l,4l,-
n .num -,-,-,-,4l

0 amdgcn.flat.load.monitor.b128 -,-,-,-,-,-,-,-,4n,4o
q 32
q 64
c prefetch -,-,-,-,-,-,-,-,4p
8 ma.legacy v
a d.ftz 3m
9 ed3
9 ul.legacy 4e
8 ract t
9 exp.exp 4q
d mant t
7 global.atomic.csub 5,5,5,5,5,5,5,5,-
l fadd 4l,4l,4l,4l,4l,4l,-
p .v2bf16 -,4m,4m,4m,4m,4m,-
m max 4l,4l,4l,4l,4l,4l,-
p .num -,-,-,-,4l

0 amdgcn.global.atomic.fmin 4l,4l,4l,4l,4l,4l,-
p .num -,-,-,-,4l
l ordered.add.b64 -,-,-,-,4r
e load.async.lds -,-,-,-,-,-,-,-,-,4s
p to.lds.b128 -,-,-,-,-,-,-,-,4t
x 32
x 64
x 8
j lds -,4u
j monitor.b128 -,-,-,-,-,-,-,-,4v,4w
s 32
s 64
j tr -,-,-,-,4x,-
l .b128 -,-,-,-,-,4x
n 64
l 4.b64 -,-,-,-,-,-,-,4x

0 amdgcn.global.load.tr6.b96 -,-,-,-,-,-,-,4x
e prefetch -,-,-,-,-,-,-,-,4y
e store.async.from.lds.b128 -,-,-,-,-,-,-,-,4t
10 32
10 64
10 8
8 roupstaticsize k
7 icmp 4z
8 f 50,50,50,50,50,51
9 .break 52,52,52,52,52,53
8 glp.opt -,-,54
8 mage.atomic.add.1d 55,55,55,55,55,55,56
q array 57,57,57,57,57,57,58
o 2d
q array 59,59,59,59,59,59,5a
v msaa 5b,5b,5b,5b,5b,5b,5c

0 amdgcn.image.atomic.add.2dmsaa 59,59,59,59,59,59,5a
o 3d
o cube
o flt.1d -,-,-,-,5d,5d,5e
u array -,-,-,-,5f,5f,5g
s 2d
u array -,-,-,-,5h,5h,5i
z msaa -,-,-,-,5j,5j,5k
u msaa -,-,-,-,5h,5h,5i
s 3d
s cube
l nd.1d 55,55,55,55,55,55,56
q array 57,57,57,57,57,57,58
o 2d
q array 59,59,59,59,59,59,5a
v msaa 5b,5b,5b,5b,5b,5b,5c

0 amdgcn.image.atomic.and.2dmsaa 59,59,59,59,59,59,5a
o 3d
o cube
k cmpswap.1d 5l,5l,5l,5l,5l,5l,5m
u array 5n,5n,5n,5n,5n,5n,5o
s 2d
u array 5p,5p,5p,5p,5p,5p,5q
z msaa 5r,5r,5r,5r,5r,5r,5s
u msaa 5p,5p,5p,5p,5p,5p,5q
s 3d
s cube
k dec.1d 55,55,55,55,55,55,56
q array 57,57,57,57,57,57,58
o 2d
q array 59,59,59,59,59,59,5a
v msaa 5b,5b,5b,5b,5b,5b,5c

0 amdgcn.image.atomic.dec.2dmsaa 59,59,59,59,59,59,5a
o 3d
o cube
k fmax.1d 5d,5d,5d,5d,5d,5d,5e
r array 5f,5f,5f,5f,5f,5f,5g
p 2d
r array 5h,5h,5h,5h,5h,5h,5i
w msaa 5j,5j,5j,5j,5j,5j,5k
r msaa 5h,5h,5h,5h,5h,5h,5i
p 3d
p cube
m in.1d 5d,5d,5d,5d,5d,5d,5e
r array 5f,5f,5f,5f,5f,5f,5g
p 2d
r array 5h,5h,5h,5h,5h,5h,5i
w msaa 5j,5j,5j,5j,5j,5j,5k

0 amdgcn.image.atomic.fmin.2dmsaa 5h,5h,5h,5h,5h,5h,5i
p 3d
p cube
k inc.1d 55,55,55,55,55,55,56
q array 57,57,57,57,57,57,58
o 2d
q array 59,59,59,59,59,59,5a
v msaa 5b,5b,5b,5b,5b,5b,5c
q msaa 59,59,59,59,59,59,5a
o 3d
o cube
k max.flt.1d -,-,-,-,5d,5d,5e
u array -,-,-,-,5f,5f,5g
s 2d
u array -,-,-,-,5h,5h,5i
z msaa -,-,-,-,5j,5j,5k

0 amdgcn.image.atomic.max.flt.2dmsaa -,-,-,-,5h,5h,5i
s 3d
s cube
l in.flt.1d -,-,-,-,5d,5d,5e
u array -,-,-,-,5f,5f,5g
s 2d
u array -,-,-,-,5h,5h,5i
z msaa -,-,-,-,5j,5j,5k
u msaa -,-,-,-,5h,5h,5i
s 3d
s cube
k or.1d 55,55,55,55,55,55,56
p array 57,57,57,57,57,57,58
n 2d
p array 59,59,59,59,59,59,5a
u msaa 5b,5b,5b,5b,5b,5b,5c

0 amdgcn.image.atomic.or.2dmsaa 59,59,59,59,59,59,5a
n 3d
n cube
k pk.add.bf16.1d -,-,-,-,5d,5d,5e
y array -,-,-,-,5f,5f,5g
w 2d
y array -,-,-,-,5h,5h,5i
13 msaa -,-,-,-,5j,5j,5k
y msaa -,-,-,-,5h,5h,5i
w 3d
w cube
r f16.1d -,-,-,-,5d,5d,5e
x array -,-,-,-,5f,5f,5g
v 2d
x array -,-,-,-,5h,5h,5i
12 msaa -,-,-,-,5j,5j,5k

0 amdgcn.image.atomic.pk.add.f16.2dmsaa -,-,-,-,5h,5h,5i
v 3d
v cube
k smax.1d 55,55,55,55,55,55,56
r array 57,57,57,57,57,57,58
p 2d
r array 59,59,59,59,59,59,5a
w msaa 5b,5b,5b,5b,5b,5b,5c
r msaa 59,59,59,59,59,59,5a
p 3d
p cube
m in.1d 55,55,55,55,55,55,56
r array 57,57,57,57,57,57,58
p 2d
r array 59,59,59,59,59,59,5a
w msaa 5b,5b,5b,5b,5b,5b,5c

0 amdgcn.image.atomic.smin.2dmsaa 59,59,59,59,59,59,5a
p 3d
p cube
l ub.1d 55,55,55,55,55,55,56
q array 57,57,57,57,57,57,58
o 2d
q array 59,59,59,59,59,59,5a
v msaa 5b,5b,5b,5b,5b,5b,5c
q msaa 59,59,59,59,59,59,5a
o 3d
o cube
l wap.1d 55,55,55,55,55,55,5t
r array 57,57,57,57,57,57,5u
p 2d
r array 59,59,59,59,59,59,5v
w msaa 5b,5b,5b,5b,5b,5b,5w

0 amdgcn.image.atomic.swap.2dmsaa 59,59,59,59,59,59,5v
p 3d
p cube
k umax.1d 55,55,55,55,55,55,56
r array 57,57,57,57,57,57,58
p 2d
r array 59,59,59,59,59,59,5a
w msaa 5b,5b,5b,5b,5b,5b,5c
r msaa 59,59,59,59,59,59,5a
p 3d
p cube
m in.1d 55,55,55,55,55,55,56
r array 57,57,57,57,57,57,58
p 2d
r array 59,59,59,59,59,59,5a
w msaa 5b,5b,5b,5b,5b,5b,5c

0 amdgcn.image.atomic.umin.2dmsaa 59,59,59,59,59,59,5a
p 3d
p cube
k xor.1d 55,55,55,55,55,55,56
q array 57,57,57,57,57,57,58
o 2d
q array 59,59,59,59,59,59,5a
v msaa 5b,5b,5b,5b,5b,5b,5c
q msaa 59,59,59,59,59,59,5a
o 3d
o cube
d bvh.dual.intersect.ray -,-,-,-,-,-,-,5x
h intersect.ray 5y
g 8.intersect.ray -,-,-,-,-,-,-,5z
d gather4.2d 60,60,60,60,60,60,61
n array 62,62,62,62,62,62,63

0 amdgcn.image.gather4.b.2d 64,64,64,64,64,64,65
p array 66,66,66,66,66,66,67
n cl.2d
s array 68,68,68,68,68,68,69
q cube
q o.2d 6a,6a,6a,6a,6a,6a,6b
u array 6c,6c,6c,6c,6c,6c,6d
s cube
o ube 66,66,66,66,66,66,67
n o.2d 6e,6e,6e,6e,6e,6e,6f
r array 6a,6a,6a,6a,6a,6a,6b
p cube
l c.2d 6g,6g,6g,6g,6g,6g,6h
p array 6i,6i,6i,6i,6i,6i,6j
n b.2d 6k,6k,6k,6k,6k,6k,6l
r array 6m,6m,6m,6m,6m,6m,6n

0 amdgcn.image.gather4.c.b.cl.2d 6m,6m,6m,6m,6m,6m,6n
u array 6o,6o,6o,6o,6o,6o,6p
s cube
s o.2d 6q,6q,6q,6q,6q,6q,6r
w array 6s,6s,6s,6s,6s,6s,6t
u cube
q ube 6m,6m,6m,6m,6m,6m,6n
p o.2d 6u,6u,6u,6u,6u,6u,6v
t array 6q,6q,6q,6q,6q,6q,6r
r cube
n cl.2d 6i,6i,6i,6i,6i,6i,6j
s array 6w,6w,6w,6w,6w,6w,6x
q cube
q o.2d 6y,6y,6y,6y,6y,6y,6z
u array 70,70,70,70,70,70,71
s cube

0 amdgcn.image.gather4.c.cube 6i,6i,6i,6i,6i,6i,6j
n l.2d
r array 6w,6w,6w,6w,6w,6w,6x
p cube
p o.2d 6y,6y,6y,6y,6y,6y,6z
t array 70,70,70,70,70,70,71
r cube
o z.2d 6g,6g,6g,6g,6g,6g,6h
s array 6i,6i,6i,6i,6i,6i,6j
q cube
q o.2d 72,72,72,72,72,72,73
u array 6y,6y,6y,6y,6y,6y,6z
s cube
n o.2d 72,72,72,72,72,72,73
r array 6y,6y,6y,6y,6y,6y,6z
p cube

0 amdgcn.image.gather4.cl.2d 62,62,62,62,62,62,63
q array 74,74,74,74,74,74,75
o cube
o o.2d 76,76,76,76,76,76,77
s array 78,78,78,78,78,78,79
q cube
m ube 62,62,62,62,62,62,63
l l.2d
p array 74,74,74,74,74,74,75
n cube
n o.2d 76,76,76,76,76,76,77
r array 78,78,78,78,78,78,79
p cube
m z.2d 60,60,60,60,60,60,61
q array 62,62,62,62,62,62,63
o cube

0 amdgcn.image.gather4.lz.o.2d 7a,7a,7a,7a,7a,7a,7b
s array 76,76,76,76,76,76,77
q cube
l o.2d 7a,7a,7a,7a,7a,7a,7b
p array 76,76,76,76,76,76,77
n cube
e etlod.1d 7c,7c,7c,7c,7c,7c,7d
m array 7e,7e,7e,7e,7e,7e,7f
k 2d
m array 7g,7g,7g,7g,7g,7g,7h
k 3d
k cube
g resinfo.1d 7i,7i,7i,7i,7i,7i,7j
q array
o 2d
q array

0 amdgcn.image.getresinfo.2darraymsaa 7i,7i,7i,7i,7i,7i,7j
q msaa
o 3d
o cube
d load.1d 7k,7k,7k,7k,7k,7k,7l
k array 7m,7m,7m,7m,7m,7m,7n
i 2d
k array 7o,7o,7o,7o,7o,7o,7p
p msaa 7q,7q,7q,7q,7q,7q,7r
k msaa 7o,7o,7o,7o,7o,7o,7p
i 3d
i cube
i mip.1d 7m,7m,7m,7m,7m,7m,7n
o array 7o,7o,7o,7o,7o,7o,7p
m 2d
o array 7q,7q,7q,7q,7q,7q,7r

0 amdgcn.image.load.mip.3d 7q,7q,7q,7q,7q,7q,7r
m cube
d msaa.load.2darraymsaa -,7q,7q,7q,7q,7q,7r
p msaa -,7o,7o,7o,7o,7o,7p
n x.2darraymsaa 7q,7q,7q,7q,7q,7q,7r
r msaa 7o,7o,7o,7o,7o,7o,7p
d sample.1d 7s,7s,7s,7s,7s,7s,7t
m .nortn -,-,-,-,-,7u,7v
m array 60,60,60,60,60,60,7w
r .nortn -,-,-,-,-,7x,7y
k 2d 60,60,60,60,60,60,7w
m .nortn -,-,-,-,-,7x,7y
m array 62,62,62,62,62,62,7z
r .nortn -,-,-,-,-,80,81
k 3d 62,62,62,62,62,62,7z
m .nortn -,-,-,-,-,80,81

0 amdgcn.image.sample.b.1d 82,82,82,82,82,82,83
o .nortn -,-,-,-,-,84,85
o array 64,64,64,64,64,64,86
t .nortn -,-,-,-,-,87,88
m 2d 64,64,64,64,64,64,86
o .nortn -,-,-,-,-,87,88
o array 66,66,66,66,66,66,89
t .nortn -,-,-,-,-,8a,8b
m 3d 66,66,66,66,66,66,89
o .nortn -,-,-,-,-,8a,8b
m cl.1d 64,64,64,64,64,64,86
r .nortn -,-,-,-,-,87,88
r array 66,66,66,66,66,66,89
w .nortn -,-,-,-,-,8a,8b
p 2d 66,66,66,66,66,66,89
r .nortn -,-,-,-,-,8a,8b

0 amdgcn.image.sample.b.cl.2darray 68,68,68,68,68,68,8c
w .nortn -,-,-,-,-,8d,8e
p 3d 68,68,68,68,68,68,8c
r .nortn -,-,-,-,-,8d,8e
p cube 68,68,68,68,68,68,8c
t .nortn -,-,-,-,-,8d,8e
p o.1d 6e,6e,6e,6e,6e,6e,8f
t .nortn -,-,-,-,-,8g,8h
t array 6a,6a,6a,6a,6a,6a,8i
y .nortn -,-,-,-,-,8j,8k
r 2d 6a,6a,6a,6a,6a,6a,8i
t .nortn -,-,-,-,-,8j,8k
t array 6c,6c,6c,6c,6c,6c,8l
y .nortn -,-,-,-,-,8m,8n
r 3d 6c,6c,6c,6c,6c,6c,8l
t .nortn -,-,-,-,-,8m,8n

0 amdgcn.image.sample.b.cl.o.cube 6c,6c,6c,6c,6c,6c,8l
v .nortn -,-,-,-,-,8m,8n
n ube 66,66,66,66,66,66,89
q .nortn -,-,-,-,-,8a,8b
m o.1d 8o,8o,8o,8o,8o,8o,8p
q .nortn -,-,-,-,-,8q,8r
q array 6e,6e,6e,6e,6e,6e,8f
v .nortn -,-,-,-,-,8g,8h
o 2d 6e,6e,6e,6e,6e,6e,8f
q .nortn -,-,-,-,-,8g,8h
q array 6a,6a,6a,6a,6a,6a,8i
v .nortn -,-,-,-,-,8j,8k
o 3d 6a,6a,6a,6a,6a,6a,8i
q .nortn -,-,-,-,-,8j,8k
o cube 6a,6a,6a,6a,6a,6a,8i
s .nortn -,-,-,-,-,8j,8k

0 amdgcn.image.sample.c.1d 8s,8s,8s,8s,8s,8s,8t
o .nortn -,-,-,-,-,8u,8v
o array 6g,6g,6g,6g,6g,6g,8w
t .nortn -,-,-,-,-,8x,8y
m 2d 6g,6g,6g,6g,6g,6g,8w
o .nortn -,-,-,-,-,8x,8y
o array 6i,6i,6i,6i,6i,6i,8z
t .nortn -,-,-,-,-,90,91
m 3d 6i,6i,6i,6i,6i,6i,8z
o .nortn -,-,-,-,-,90,91
m b.1d 92,92,92,92,92,92,93
q .nortn -,-,-,-,-,94,95
q array 6k,6k,6k,6k,6k,6k,96
v .nortn -,-,-,-,-,97,98
o 2d 6k,6k,6k,6k,6k,6k,96
q .nortn -,-,-,-,-,97,98

0 amdgcn.image.sample.c.b.2darray 6m,6m,6m,6m,6m,6m,99
v .nortn -,-,-,-,-,9a,9b
o 3d 6m,6m,6m,6m,6m,6m,99
q .nortn -,-,-,-,-,9a,9b
o cl.1d 6k,6k,6k,6k,6k,6k,96
t .nortn -,-,-,-,-,97,98
t array 6m,6m,6m,6m,6m,6m,99
y .nortn -,-,-,-,-,9a,9b
r 2d 6m,6m,6m,6m,6m,6m,99
t .nortn -,-,-,-,-,9a,9b
t array 6o,6o,6o,6o,6o,6o,9c
y .nortn -,-,-,-,-,9d,9e
r 3d 6o,6o,6o,6o,6o,6o,9c
t .nortn -,-,-,-,-,9d,9e
r cube 6o,6o,6o,6o,6o,6o,9c
v .nortn -,-,-,-,-,9d,9e

0 amdgcn.image.sample.c.b.cl.o.1d 6u,6u,6u,6u,6u,6u,9f
v .nortn -,-,-,-,-,9g,9h
v array 6q,6q,6q,6q,6q,6q,9i
10 .nortn -,-,-,-,-,9j,9k
t 2d 6q,6q,6q,6q,6q,6q,9i
v .nortn -,-,-,-,-,9j,9k
v array 6s,6s,6s,6s,6s,6s,9l
10 .nortn -,-,-,-,-,9m,9n
t 3d 6s,6s,6s,6s,6s,6s,9l
v .nortn -,-,-,-,-,9m,9n
t cube 6s,6s,6s,6s,6s,6s,9l
x .nortn -,-,-,-,-,9m,9n
p ube 6m,6m,6m,6m,6m,6m,99
s .nortn -,-,-,-,-,9a,9b
o o.1d 9o,9o,9o,9o,9o,9o,9p
s .nortn -,-,-,-,-,9q,9r

0 amdgcn.image.sample.c.b.o.1darray 6u,6u,6u,6u,6u,6u,9f
x .nortn -,-,-,-,-,9g,9h
q 2d 6u,6u,6u,6u,6u,6u,9f
s .nortn -,-,-,-,-,9g,9h
s array 6q,6q,6q,6q,6q,6q,9i
x .nortn -,-,-,-,-,9j,9k
q 3d 6q,6q,6q,6q,6q,6q,9i
s .nortn -,-,-,-,-,9j,9k
q cube 6q,6q,6q,6q,6q,6q,9i
u .nortn -,-,-,-,-,9j,9k
m cd.1d 9s,9s,9s,9s,9s,9s,9t
r .nortn -,-,-,-,-,9u,9v
r array 9w,9w,9w,9w,9w,9w,9x
w .nortn -,-,-,-,-,9y,9z
p 2d a0,a0,a0,a0,a0,a0,a1
r .nortn -,-,-,-,-,a2,a3

0 amdgcn.image.sample.c.cd.2darray a4,a4,a4,a4,a4,a4,a5
w .nortn -,-,-,-,-,a6,a7
p 3d a8,a8,a8,a8,a8,a8,a9
r .nortn -,-,-,-,-,aa,ab
p cl.1d 9w,9w,9w,9w,9w,9w,9x
u .nortn -,-,-,-,-,9y,9z
u array ac,ac,ac,ac,ac,ac,ad
z .nortn -,-,-,-,-,ae,af
s 2d a4,a4,a4,a4,a4,a4,a5
u .nortn -,-,-,-,-,a6,a7
u array ag,ag,ag,ag,ag,ag,ah
z .nortn -,-,-,-,-,ai,aj
s 3d ak,ak,ak,ak,ak,ak,al
u .nortn -,-,-,-,-,am,an
s cube ag,ag,ag,ag,ag,ag,ah
w .nortn -,-,-,-,-,ai,aj

0 amdgcn.image.sample.c.cd.cl.o.1d ao,ao,ao,ao,ao,ao,ap
w .nortn -,-,-,-,-,aq,ar
w array as,as,as,as,as,as,at
11 .nortn -,-,-,-,-,au,av
u 2d aw,aw,aw,aw,aw,aw,ax
w .nortn -,-,-,-,-,ay,az
w array b0,b0,b0,b0,b0,b0,b1
11 .nortn -,-,-,-,-,b2,b3
u 3d b4,b4,b4,b4,b4,b4,b5
w .nortn -,-,-,-,-,b6,b7
u cube b0,b0,b0,b0,b0,b0,b1
y .nortn -,-,-,-,-,b2,b3
q ube a4,a4,a4,a4,a4,a4,a5
t .nortn -,-,-,-,-,a6,a7
p o.1d b8,b8,b8,b8,b8,b8,b9
t .nortn -,-,-,-,-,ba,bb

0 amdgcn.image.sample.c.cd.o.1darray ao,ao,ao,ao,ao,ao,ap
y .nortn -,-,-,-,-,aq,ar
r 2d bc,bc,bc,bc,bc,bc,bd
t .nortn -,-,-,-,-,be,bf
t array aw,aw,aw,aw,aw,aw,ax
y .nortn -,-,-,-,-,ay,az
r 3d bg,bg,bg,bg,bg,bg,bh
t .nortn -,-,-,-,-,bi,bj
r cube aw,aw,aw,aw,aw,aw,ax
v .nortn -,-,-,-,-,ay,az
n l.1d 6g,6g,6g,6g,6g,6g,8w
r .nortn -,-,-,-,-,8x,8y
r array 6i,6i,6i,6i,6i,6i,8z
w .nortn -,-,-,-,-,90,91
p 2d 6i,6i,6i,6i,6i,6i,8z
r .nortn -,-,-,-,-,90,91

0 amdgcn.image.sample.c.cl.2darray 6w,6w,6w,6w,6w,6w,bk
w .nortn -,-,-,-,-,bl,bm
p 3d 6w,6w,6w,6w,6w,6w,bk
r .nortn -,-,-,-,-,bl,bm
p cube 6w,6w,6w,6w,6w,6w,bk
t .nortn -,-,-,-,-,bl,bm
p o.1d 72,72,72,72,72,72,bn
t .nortn -,-,-,-,-,bo,bp
t array 6y,6y,6y,6y,6y,6y,bq
y .nortn -,-,-,-,-,br,bs
r 2d 6y,6y,6y,6y,6y,6y,bq
t .nortn -,-,-,-,-,br,bs
t array 70,70,70,70,70,70,bt
y .nortn -,-,-,-,-,bu,bv
r 3d 70,70,70,70,70,70,bt
t .nortn -,-,-,-,-,bu,bv

0 amdgcn.image.sample.c.cl.o.cube 70,70,70,70,70,70,bt
v .nortn -,-,-,-,-,bu,bv
n ube 6i,6i,6i,6i,6i,6i,8z
q .nortn -,-,-,-,-,90,91
m d.1d 9s,9s,9s,9s,9s,9s,9t
q .nortn -,-,-,-,-,9u,9v
q array 9w,9w,9w,9w,9w,9w,9x
v .nortn -,-,-,-,-,9y,9z
o 2d a0,a0,a0,a0,a0,a0,a1
q .nortn -,-,-,-,-,a2,a3
q array a4,a4,a4,a4,a4,a4,a5
v .nortn -,-,-,-,-,a6,a7
o 3d a8,a8,a8,a8,a8,a8,a9
q .nortn -,-,-,-,-,aa,ab
o cl.1d 9w,9w,9w,9w,9w,9w,9x
t .nortn -,-,-,-,-,9y,9z

0 amdgcn.image.sample.c.d.cl.1darray ac,ac,ac,ac,ac,ac,ad
y .nortn -,-,-,-,-,ae,af
r 2d a4,a4,a4,a4,a4,a4,a5
t .nortn -,-,-,-,-,a6,a7
t array ag,ag,ag,ag,ag,ag,ah
y .nortn -,-,-,-,-,ai,aj
r 3d ak,ak,ak,ak,ak,ak,al
t .nortn -,-,-,-,-,am,an
r cube ag,ag,ag,ag,ag,ag,ah
v .nortn -,-,-,-,-,ai,aj
r o.1d ao,ao,ao,ao,ao,ao,ap
v .nortn -,-,-,-,-,aq,ar
v array as,as,as,as,as,as,at
10 .nortn -,-,-,-,-,au,av
t 2d aw,aw,aw,aw,aw,aw,ax
v .nortn -,-,-,-,-,ay,az

0 amdgcn.image.sample.c.d.cl.o.2darray b0,b0,b0,b0,b0,b0,b1
10 .nortn -,-,-,-,-,b2,b3
t 3d b4,b4,b4,b4,b4,b4,b5
v .nortn -,-,-,-,-,b6,b7
t cube b0,b0,b0,b0,b0,b0,b1
x .nortn -,-,-,-,-,b2,b3
p ube a4,a4,a4,a4,a4,a4,a5
s .nortn -,-,-,-,-,a6,a7
o o.1d b8,b8,b8,b8,b8,b8,b9
s .nortn -,-,-,-,-,ba,bb
s array ao,ao,ao,ao,ao,ao,ap
x .nortn -,-,-,-,-,aq,ar
q 2d bc,bc,bc,bc,bc,bc,bd
s .nortn -,-,-,-,-,be,bf
s array aw,aw,aw,aw,aw,aw,ax
x .nortn -,-,-,-,-,ay,az

0 amdgcn.image.sample.c.d.o.3d bg,bg,bg,bg,bg,bg,bh
s .nortn -,-,-,-,-,bi,bj
q cube aw,aw,aw,aw,aw,aw,ax
u .nortn -,-,-,-,-,ay,az
m l.1d 6g,6g,6g,6g,6g,6g,6h
q .nortn -,-,-,-,-,8x,bw
q array 6i,6i,6i,6i,6i,6i,6j
v .nortn -,-,-,-,-,90,bx
o 2d 6i,6i,6i,6i,6i,6i,6j
q .nortn -,-,-,-,-,90,bx
q array 6w,6w,6w,6w,6w,6w,6x
v .nortn -,-,-,-,-,bl,by
o 3d 6w,6w,6w,6w,6w,6w,6x
q .nortn -,-,-,-,-,bl,by
o cube 6w,6w,6w,6w,6w,6w,6x
s .nortn -,-,-,-,-,bl,by

0 amdgcn.image.sample.c.l.o.1d 72,72,72,72,72,72,73
s .nortn -,-,-,-,-,bo,bz
s array 6y,6y,6y,6y,6y,6y,6z
x .nortn -,-,-,-,-,br,c0
q 2d 6y,6y,6y,6y,6y,6y,6z
s .nortn -,-,-,-,-,br,c0
s array 70,70,70,70,70,70,71
x .nortn -,-,-,-,-,bu,c1
q 3d 70,70,70,70,70,70,71
s .nortn -,-,-,-,-,bu,c1
q cube 70,70,70,70,70,70,71
u .nortn -,-,-,-,-,bu,c1
n z.1d 8s,8s,8s,8s,8s,8s,c2
r .nortn -,-,-,-,-,8u,c3
r array 6g,6g,6g,6g,6g,6g,6h
w .nortn -,-,-,-,-,8x,bw

0 amdgcn.image.sample.c.lz.2d 6g,6g,6g,6g,6g,6g,6h
r .nortn -,-,-,-,-,8x,bw
r array 6i,6i,6i,6i,6i,6i,6j
w .nortn -,-,-,-,-,90,bx
p 3d 6i,6i,6i,6i,6i,6i,6j
r .nortn -,-,-,-,-,90,bx
p cube 6i,6i,6i,6i,6i,6i,6j
t .nortn -,-,-,-,-,90,bx
p o.1d c4,c4,c4,c4,c4,c4,c5
t .nortn -,-,-,-,-,c6,c7
t array 72,72,72,72,72,72,73
y .nortn -,-,-,-,-,bo,bz
r 2d 72,72,72,72,72,72,73
t .nortn -,-,-,-,-,bo,bz
t array 6y,6y,6y,6y,6y,6y,6z
y .nortn -,-,-,-,-,br,c0

0 amdgcn.image.sample.c.lz.o.3d 6y,6y,6y,6y,6y,6y,6z
t .nortn -,-,-,-,-,br,c0
r cube 6y,6y,6y,6y,6y,6y,6z
v .nortn -,-,-,-,-,br,c0
m o.1d c4,c4,c4,c4,c4,c4,c8
q .nortn -,-,-,-,-,c6,c9
q array 72,72,72,72,72,72,bn
v .nortn -,-,-,-,-,bo,bp
o 2d 72,72,72,72,72,72,bn
q .nortn -,-,-,-,-,bo,bp
q array 6y,6y,6y,6y,6y,6y,bq
v .nortn -,-,-,-,-,br,bs
o 3d 6y,6y,6y,6y,6y,6y,bq
q .nortn -,-,-,-,-,br,bs
o cube 6y,6y,6y,6y,6y,6y,bq
s .nortn -,-,-,-,-,br,bs

0 amdgcn.image.sample.cd.1d ca,ca,ca,ca,ca,ca,cb
p .nortn -,-,-,-,-,cc,cd
p array ce,ce,ce,ce,ce,ce,cf
u .nortn -,-,-,-,-,cg,ch
n 2d ci,ci,ci,ci,ci,ci,cj
p .nortn -,-,-,-,-,ck,cl
p array cm,cm,cm,cm,cm,cm,cn
u .nortn -,-,-,-,-,co,cp
n 3d cq,cq,cq,cq,cq,cq,cr
p .nortn -,-,-,-,-,cs,ct
n cl.1d ce,ce,ce,ce,ce,ce,cf
s .nortn -,-,-,-,-,cg,ch
s array cu,cu,cu,cu,cu,cu,cv
x .nortn -,-,-,-,-,cw,cx
q 2d cm,cm,cm,cm,cm,cm,cn
s .nortn -,-,-,-,-,co,cp

0 amdgcn.image.sample.cd.cl.2darray cy,cy,cy,cy,cy,cy,cz
x .nortn -,-,-,-,-,d0,d1
q 3d d2,d2,d2,d2,d2,d2,d3
s .nortn -,-,-,-,-,d4,d5
q cube cy,cy,cy,cy,cy,cy,cz
u .nortn -,-,-,-,-,d0,d1
q o.1d d6,d6,d6,d6,d6,d6,d7
u .nortn -,-,-,-,-,d8,d9
u array da,da,da,da,da,da,db
z .nortn -,-,-,-,-,dc,dd
s 2d de,de,de,de,de,de,df
u .nortn -,-,-,-,-,dg,dh
u array di,di,di,di,di,di,dj
z .nortn -,-,-,-,-,dk,dl
s 3d dm,dm,dm,dm,dm,dm,dn
u .nortn -,-,-,-,-,do,dp

0 amdgcn.image.sample.cd.cl.o.cube di,di,di,di,di,di,dj
w .nortn -,-,-,-,-,dk,dl
o ube cm,cm,cm,cm,cm,cm,cn
r .nortn -,-,-,-,-,co,cp
n o.1d dq,dq,dq,dq,dq,dq,dr
r .nortn -,-,-,-,-,ds,dt
r array d6,d6,d6,d6,d6,d6,d7
w .nortn -,-,-,-,-,d8,d9
p 2d du,du,du,du,du,du,dv
r .nortn -,-,-,-,-,dw,dx
r array de,de,de,de,de,de,df
w .nortn -,-,-,-,-,dg,dh
p 3d dy,dy,dy,dy,dy,dy,dz
r .nortn -,-,-,-,-,e0,e1
p cube de,de,de,de,de,de,df
t .nortn -,-,-,-,-,dg,dh

0 amdgcn.image.sample.cl.1d 60,60,60,60,60,60,7w
p .nortn -,-,-,-,-,7x,7y
p array 62,62,62,62,62,62,7z
u .nortn -,-,-,-,-,80,81
n 2d 62,62,62,62,62,62,7z
p .nortn -,-,-,-,-,80,81
p array 74,74,74,74,74,74,e2
u .nortn -,-,-,-,-,e3,e4
n 3d 74,74,74,74,74,74,e2
p .nortn -,-,-,-,-,e3,e4
n cube 74,74,74,74,74,74,e2
r .nortn -,-,-,-,-,e3,e4
n o.1d 7a,7a,7a,7a,7a,7a,e5
r .nortn -,-,-,-,-,e6,e7
r array 76,76,76,76,76,76,e8
w .nortn -,-,-,-,-,e9,ea

0 amdgcn.image.sample.cl.o.2d 76,76,76,76,76,76,e8
r .nortn -,-,-,-,-,e9,ea
r array 78,78,78,78,78,78,eb
w .nortn -,-,-,-,-,ec,ed
p 3d 78,78,78,78,78,78,eb
r .nortn -,-,-,-,-,ec,ed
p cube 78,78,78,78,78,78,eb
t .nortn -,-,-,-,-,ec,ed
l ube 62,62,62,62,62,62,7z
o .nortn -,-,-,-,-,80,81
k d.1d ca,ca,ca,ca,ca,ca,cb
o .nortn -,-,-,-,-,cc,cd
o array ce,ce,ce,ce,ce,ce,cf
t .nortn -,-,-,-,-,cg,ch
m 2d ci,ci,ci,ci,ci,ci,cj
o .nortn -,-,-,-,-,ck,cl

0 amdgcn.image.sample.d.2darray cm,cm,cm,cm,cm,cm,cn
t .nortn -,-,-,-,-,co,cp
m 3d cq,cq,cq,cq,cq,cq,cr
o .nortn -,-,-,-,-,cs,ct
m cl.1d ce,ce,ce,ce,ce,ce,cf
r .nortn -,-,-,-,-,cg,ch
r array cu,cu,cu,cu,cu,cu,cv
w .nortn -,-,-,-,-,cw,cx
p 2d cm,cm,cm,cm,cm,cm,cn
r .nortn -,-,-,-,-,co,cp
r array cy,cy,cy,cy,cy,cy,cz
w .nortn -,-,-,-,-,d0,d1
p 3d d2,d2,d2,d2,d2,d2,d3
r .nortn -,-,-,-,-,d4,d5
p cube cy,cy,cy,cy,cy,cy,cz
t .nortn -,-,-,-,-,d0,d1

0 amdgcn.image.sample.d.cl.o.1d d6,d6,d6,d6,d6,d6,d7
t .nortn -,-,-,-,-,d8,d9
t array da,da,da,da,da,da,db
y .nortn -,-,-,-,-,dc,dd
r 2d de,de,de,de,de,de,df
t .nortn -,-,-,-,-,dg,dh
t array di,di,di,di,di,di,dj
y .nortn -,-,-,-,-,dk,dl
r 3d dm,dm,dm,dm,dm,dm,dn
t .nortn -,-,-,-,-,do,dp
r cube di,di,di,di,di,di,dj
v .nortn -,-,-,-,-,dk,dl
n ube cm,cm,cm,cm,cm,cm,cn
q .nortn -,-,-,-,-,co,cp
m o.1d dq,dq,dq,dq,dq,dq,dr
q .nortn -,-,-,-,-,ds,dt

0 amdgcn.image.sample.d.o.1darray d6,d6,d6,d6,d6,d6,d7
v .nortn -,-,-,-,-,d8,d9
o 2d du,du,du,du,du,du,dv
q .nortn -,-,-,-,-,dw,dx
q array de,de,de,de,de,de,df
v .nortn -,-,-,-,-,dg,dh
o 3d dy,dy,dy,dy,dy,dy,dz
q .nortn -,-,-,-,-,e0,e1
o cube de,de,de,de,de,de,df
s .nortn -,-,-,-,-,dg,dh
k l.1d 60,60,60,60,60,60,61
o .nortn -,-,-,-,-,7x,ee
o array 62,62,62,62,62,62,63
t .nortn -,-,-,-,-,80,ef
m 2d 62,62,62,62,62,62,63
o .nortn -,-,-,-,-,80,ef

0 amdgcn.image.sample.l.2darray 74,74,74,74,74,74,75
t .nortn -,-,-,-,-,e3,eg
m 3d 74,74,74,74,74,74,75
o .nortn -,-,-,-,-,e3,eg
m cube 74,74,74,74,74,74,75
q .nortn -,-,-,-,-,e3,eg
m o.1d 7a,7a,7a,7a,7a,7a,7b
q .nortn -,-,-,-,-,e6,eh
q array 76,76,76,76,76,76,77
v .nortn -,-,-,-,-,e9,ei
o 2d 76,76,76,76,76,76,77
q .nortn -,-,-,-,-,e9,ei
q array 78,78,78,78,78,78,79
v .nortn -,-,-,-,-,ec,ej
o 3d 78,78,78,78,78,78,79
q .nortn -,-,-,-,-,ec,ej

0 amdgcn.image.sample.l.o.cube 78,78,78,78,78,78,79
s .nortn -,-,-,-,-,ec,ej
l z.1d 7s,7s,7s,7s,7s,7s,ek
p .nortn -,-,-,-,-,7u,el
p array 60,60,60,60,60,60,61
u .nortn -,-,-,-,-,7x,ee
n 2d 60,60,60,60,60,60,61
p .nortn -,-,-,-,-,7x,ee
p array 62,62,62,62,62,62,63
u .nortn -,-,-,-,-,80,ef
n 3d 62,62,62,62,62,62,63
p .nortn -,-,-,-,-,80,ef
n cube 62,62,62,62,62,62,63
r .nortn -,-,-,-,-,80,ef
n o.1d em,em,em,em,em,em,en
r .nortn -,-,-,-,-,eo,ep

0 amdgcn.image.sample.lz.o.1darray 7a,7a,7a,7a,7a,7a,7b
w .nortn -,-,-,-,-,e6,eh
p 2d 7a,7a,7a,7a,7a,7a,7b
r .nortn -,-,-,-,-,e6,eh
r array 76,76,76,76,76,76,77
w .nortn -,-,-,-,-,e9,ei
p 3d 76,76,76,76,76,76,77
r .nortn -,-,-,-,-,e9,ei
p cube 76,76,76,76,76,76,77
t .nortn -,-,-,-,-,e9,ei
k o.1d em,em,em,em,em,em,eq
o .nortn -,-,-,-,-,eo,er
o array 7a,7a,7a,7a,7a,7a,e5
t .nortn -,-,-,-,-,e6,e7
m 2d 7a,7a,7a,7a,7a,7a,e5
o .nortn -,-,-,-,-,e6,e7

0 amdgcn.image.sample.o.2darray 76,76,76,76,76,76,e8
t .nortn -,-,-,-,-,e9,ea
m 3d 76,76,76,76,76,76,e8
o .nortn -,-,-,-,-,e9,ea
m cube 76,76,76,76,76,76,e8
q .nortn -,-,-,-,-,e9,ea
e tore.1d es,es,es,es,es,es,et
l array eu,eu,eu,eu,eu,eu,ev
j 2d
l array ew,ew,ew,ew,ew,ew,ex
q msaa ey,ey,ey,ey,ey,ey,ez
l msaa ew,ew,ew,ew,ew,ew,ex
j 3d
j cube
j mip.1d eu,eu,eu,eu,eu,eu,ev
p array ew,ew,ew,ew,ew,ew,ex

0 amdgcn.image.store.mip.2d ew,ew,ew,ew,ew,ew,ex
p array ey,ey,ey,ey,ey,ey,ez
n 3d
n cube
9 plicit.buffer.ptr 3k
f arg.ptr
8 nit.exec f0
g .from.input f1
c whole.wave -,-,-,-,-,-,f2
9 terp.inreg.p10 -,v
n .f16 -,f3
l 2 -,v
m .f16 -,f4
e mov f5
e p1 f6
g .f16 f7

0 amdgcn.interp.p10.rtz.f16 -,-,-,-,-,f3
f 2 f8
g .f16 f9
h rtz.f16 -,-,-,-,-,f4
9 verse.ballot -,-,-,fa,fb,fb,fb,fb,fa
8 s.private fc,fc,fc,fc,fc,fc,fc,fd
a shared
7 kernarg.segment.ptr 3k
8 ill fe
7 ldexp ff,ff,ff,ff,-
9 s.direct.load -,fg
b kernel.id -,k
b param.load -,fh
8 erp 2
8 ive.mask fi
8 oad.async.to.lds -,-,-,-,-,-,-,-,-,fj

0 amdgcn.load.to.lds -,-,-,-,-,-,-,fj
9 g -,-,-,t
a .clamp t
9 op fk,fk,fk,fk,fk,fl
7 make.buffer.rsrc -,-,-,fm,fm,fm,fm,fn,fo
8 bcnt.hi fp
d lo
8 fma.f32.16x16x16bf16.1k fq
o f16 fr
n f32 fs
m 2bf16 ft
m 32.bf16 -,-,-,-,-,-,fu
r 8.bf8 -,fv
t fp8
p f16 -,-,-,-,-,-,fw
q p8.bf8 -,fv

0 amdgcn.mfma.f32.16x16x32.fp8.fp8 -,fv
m 4bf16.1k fx
n f16 fy
o 32 fz
m 8.xf32 -,g0
n bf16 g1
g 32x32x16.bf16 -,-,-,-,-,-,g2
r 8.bf8 -,g3
t fp8
p f16 -,-,-,-,-,-,g4
q p8.bf8 -,g3
t fp8
n f32 g5
m 2bf16 g6
n f32 fs
m 4.xf32 -,g7

0 amdgcn.mfma.f32.32x32x4bf16 ft
r .1k g8
n f16 g9
m 8bf16.1k fx
n f16 fy
g 4x4x1f32 fz
k 2bf16 g1
k 4bf16.1k fq
l f16 fr
d 64.16x16x4f64 ga
g 4x4x4f64 gb
c i32.16x16x16i8 gc
m 32.i8 -,gd
m 4i8 ge
m 64.i8 -,-,-,-,-,-,gf
g 32x32x16.i8 -,gg

0 amdgcn.mfma.i32.32x32x32.i8 -,-,-,-,-,-,gh
m 4i8 gi
m 8i8 ge
g 4x4x4i8 gc
c scale.f32.16x16x128.f8f6f4 -,-,-,-,-,-,gj
m 32x32x64.f8f6f4 -,-,-,-,-,-,gk
8 ov.dpp gl
e 8 gm,gm,gm,gm,gm,gm,gn
8 qsad.pk.u16.u8 go
d u32.u8 gp
8 sad.u8 2
8 ul.i24 gq,gq,gq,gq,gr
b u24
a hi.i24 gq
d u24
7 perm 2

0 amdgcn.perm.pk16.b4.u4 -,-,-,-,-,-,-,-,gs
i 6.u4 -,-,-,-,-,-,-,-,gt
i 8.u4 -,-,-,-,-,-,-,-,gu
b lane.bcast -,-,-,-,-,-,-,-,gv,gw
g down
g idx.gen -,-,-,-,-,-,-,-,3u
g up -,-,-,-,-,-,-,-,gv,gw
g xor
f 16 gx,gx,gx,gx,gx,gy
h .swap -,-,-,-,-,-,gz
i var -,-,-,-,h0
f 32.swap -,-,-,-,-,-,gz
f 64 -,h1,h1,h1,h1,h2
f x16 gx,gx,gx,gx,gx,gy
i .var -,-,-,-,h0
8 k.add.max.i16 -,-,-,-,-,-,-,-,h3

0 amdgcn.pk.add.max.u16 -,-,-,-,-,-,-,-,h3
f in.i16
i u16
8 ops.exiting.wave.id -,-,-,-,-,h4
8 rng.b32 -,-,-,-,-,-,h5
8 s.live h6
7 qsad.pk.u16.u8 go
8 ueue.ptr 3k,3k,3k,3k,3k,3l
7 raw.atomic.buffer.load -,-,-,-,-,h7
b buffer.atomic.add h8
q nd
p cmpswap h9
q ond.sub.u32 -,-,-,-,h8
p dec h8
p fadd ha
t .v2bf16 -,-,-,-,hb,-

0 amdgcn.raw.buffer.atomic.fmax ha
r in
p inc h8
p or
p smax
r in
q ub
s .clamp.u32 -,-,-,-,-,-,-,-,h8
q wap h8
p umax
r in
p xor
i load hc
m .async.lds -,-,-,-,-,-,-,-,-,hd
n format he,he,he,he,he,he,hc
n lds -,hf

0 amdgcn.raw.buffer.store hg
n .format hh
b ptr.atomic.buffer.load -,-,-,-,-,hi
f buffer.atomic.add -,-,-,hj
u nd
t cmpswap -,-,-,hk
u ond.sub.u32 -,-,-,-,hj
t dec -,-,-,hj
t fadd -,-,-,hl
x .v2bf16 -,-,-,-,hm,-
u max -,-,-,hl
v in
t inc -,-,-,hj
t or
t smax
v in

0 amdgcn.raw.ptr.buffer.atomic.sub -,-,-,hj
w .clamp.u32 -,-,-,-,-,-,-,-,hj
u wap -,-,-,hj
t umax
v in
t xor
m load -,-,-,hn
q .async.lds -,-,-,-,-,-,-,-,-,ho
r format -,-,-,hp
r lds -,-,-,ho
m store -,-,-,hq
r .format -,-,-,hr
f tbuffer.load -,-,-,hs
n store -,-,-,ht
b tbuffer.load hu
j store hv

0 amdgcn.rcp t
a .legacy hw
8 eadfirstlane h1,h1,h1,h1,h1,h2
b lane 3u,3u,3u,3u,3u,hx
9 loc.constant hy
8 sq t
a .clamp
b legacy hw
7 s.alloc.vgpr -,-,-,-,-,-,-,-,-,hz
9 barrier 49
g .init -,-,-,-,40,40,i0,-,i0
h join -,-,-,-,41,41,3s,-,3s
h leave -,-,-,-,f2,f2,i1,-,i1
h signal -,-,-,-,54
n .isfirst -,-,-,-,i2
v .var -,-,-,-,i3,i3,-

0 amdgcn.s.barrier.signal.var -,-,-,-,41,41,i0
h wait -,-,-,-,i1
a itreplicate -,-,-,-,i4
a uffer.load i5
g prefetch.data -,-,-,-,-,-,i6
9 cluster.barrier -,-,-,-,-,-,-,-,49
9 dcache.inv 4
j .vol
g wb
i .vol
a ecperflevel i7
9 get.barrier.state -,-,-,-,i8
d named.barrier.state -,-,-,-,-,-,i9
d waveid.in.workgroup ia,h4
c pc 3j
c reg ib,ic

0 amdgcn.s.incperflevel i7
9 memrealtime id
c time
a onitor.sleep -,-,-,-,-,-,-,ie
9 nop -,-,-,-,ie
9 prefetch.data -,-,-,-,-,-,if
i inst -,-,-,-,-,-,-,-,-,if
9 quadmask -,-,-,-,ig
9 sendmsg ih
g .rtn -,ii
g halt ih
b thalt i7
c prio -,ie
g .inc.wg -,-,-,-,-,-,-,ie
c reg ih
a leep i7

0 amdgcn.s.sleep.var -,-,-,-,ij
9 ttracedata
j .imm -,-,-,-,ie
9 wait.asynccnt -,-,-,-,-,-,-,ie
e bvhcnt -,-,-,-,ie
e dscnt
e event -,-,-,-,-,-,-,-,-,ie
j .export.ready -,-,4
f xpcnt -,-,-,-,ie
e kmcnt
e loadcnt
e samplecnt
f torecnt
e tensorcnt -,-,-,-,-,-,-,ie
d cnt i7
b keup.barrier -,-,-,-,41,41,-,-,3s

0 amdgcn.s.wqm -,-,-,-,ig
8 ad.hi.u8 2
b u16
c 8
9 t.pk4.i4.i8 -,-,-,-,-,-,-,-,ik
f u4.u8
8 bfe il
8 ched.barrier -,54
d group.barrier -,-,im
8 dot2 in
b 4 0
b 8
8 et.inactive io,io,io,io,io,ip
j .chain.arg -,-,-,-,io
8 ffbh iq
8 in t

0 amdgcn.smfmac.f32.16x16x128.bf8.bf8 -,-,-,-,-,-,ir
w fp8
s fp8.bf8
w fp8
o 32.bf16 -,is
r f16 -,it
o 64.bf16 -,-,-,-,-,-,iu
t 8.bf8 -,iv
v fp8
r f16 -,-,-,-,-,-,iw
s p8.bf8 -,iv
v fp8
i 32x32x16.bf16 -,ix
r f16 -,iy
o 32.bf16 -,-,-,-,-,-,iz
t 8.bf8 -,j0

0 amdgcn.smfmac.f32.32x32x32.bf8.fp8 -,j0
r f16 -,-,-,-,-,-,j1
s p8.bf8 -,j0
v fp8
o 64.bf8.bf8 -,-,-,-,-,-,j2
v fp8
r fp8.bf8
v fp8
e i32.16x16x128.i8 -,-,-,-,-,-,j3
o 64.i8 -,j4
i 32x32x32.i8 -,j5
o 64.i8 -,-,-,-,-,-,j6
8 oftwqm j7
8 qrt t
8 trict.wqm j8
f wm

0 amdgcn.struct.atomic.buffer.load -,-,-,-,-,-,j9
e buffer.atomic.add ja
t nd
s cmpswap jb
t ond.sub.u32 -,-,-,-,ja
s dec ja
s fadd jc
w .v2bf16 -,-,-,-,jd,-
t max jc
u in
s inc ja
s or
s smax
u in
t ub
v .clamp.u32 -,-,-,-,-,-,-,-,ja

0 amdgcn.struct.buffer.atomic.swap ja
s umax
u in
s xor
l load je
p .async.lds -,-,-,-,-,-,-,-,-,jf
q format je
q lds -,jg
l store jh
q .format
e ptr.atomic.buffer.load -,-,-,-,-,-,ji
i buffer.atomic.add -,-,-,jj
x nd
w cmpswap -,-,-,jk
x ond.sub.u32 -,-,-,-,jj
w dec -,-,-,jj

0 amdgcn.struct.ptr.buffer.atomic.fadd -,-,-,jl
10 .v2bf16 -,-,-,-,jm,-
x max -,-,-,jl
y in
w inc -,-,-,jj
w or
w smax
y in
x ub
z .clamp.u32 -,-,-,-,-,-,-,-,jj
x wap -,-,-,jj
w umax
y in
w xor
p load -,-,-,jn
t .async.lds -,-,-,-,-,-,-,-,-,jo

0 amdgcn.struct.ptr.buffer.load.format -,-,-,jn
u lds -,-,-,jo
p store -,-,-,jp
u .format
i tbuffer.load -,-,-,jq
q store -,-,-,jr
e tbuffer.load js
m store jt
8 udot4 -,ju
c 8
8 wmmac.bf16.16x16x32.bf16 -,-,-,-,jv
p 64.bf16 -,-,-,-,-,-,-,-,jw
i f32.16x16x64.bf16
e f16.16x16x128.bf8.bf8 -,-,-,-,-,-,-,-,jx
w fp8
s fp8.bf8

0 amdgcn.swmmac.f16.16x16x128.fp8.fp8 -,-,-,-,-,-,-,-,jx
o 32.f16 -,-,-,-,jy
o 64.f16 -,-,-,-,-,-,-,-,jw
f 32.16x16x128.bf8.bf8 -,-,-,-,-,-,-,-,jx
w fp8
s fp8.bf8
w fp8
o 32.bf16 -,-,-,-,jz
t 8.bf8
v fp8
r f16 -,-,-,-,jy
s p8.bf8 -,-,-,-,jz
v fp8
o 64.bf16 -,-,-,-,-,-,-,-,jw
r f16
e i32.16x16x128.iu8 -,-,-,-,-,-,-,-,k0

0 amdgcn.swmmac.i32.16x16x32.iu4 -,-,-,-,k1
t 8
o 64.iu4
7 tanh -,-,-,-,-,-,-,t
8 buffer.load k2,k2,k2,k2,k2,-
f store k3,k3,k3,k3,k3,-
8 ensor.load.to.lds -,-,-,-,-,-,-,k4,k4,k5
p .d2 -,-,-,-,-,-,-,k6,k6,-
e store.from.lds -,-,-,-,-,-,-,k4,k4,k5
s .d2 -,-,-,-,-,-,-,k6,k6,-
8 rig.preop ff
7 ubfe il
8 dot2 in
b 4 0
b 8
8 nreachable 49

0 amdgcn.update.dpp k7,k7,k7,k7,k8
7 wait.asyncmark -,-,-,-,-,-,-,-,-,ie
9 ve.barrier 49
c id -,-,-,-,k
c reduce.add -,-,-,-,-,-,-,gm,gn
k nd
j fadd -,-,-,-,-,-,-,-,gn
k max
l in
k sub
j max -,-,-,-,-,-,-,gm,gn
k in
j or
j sub
j umax -,-,-,gm,gm,gm,gm,gm,gn
l in

0 amdgcn.wave.reduce.xor -,-,-,-,-,-,-,gm,gn
c shuffle -,-,-,-,-,-,-,-,hx
b frontsize k
8 mma.bf16.16x16x16.bf16 -,k9,k9,k9,ka
u .tied -,-,-,-,ka
n 32.bf16 -,-,-,-,-,-,-,-,kb,kc
g f32.16x16x32.bf16 -,-,-,-,-,-,-,-,kd,ke
c f16.16x16x128.bf8.bf8 -,-,-,-,-,-,-,-,kf
u fp8
q fp8.bf8
u fp8
n 6.f16 -,kg,kg,kg,kh
s .tied -,-,-,-,kh
m 32.f16 -,-,-,-,-,-,-,-,kb,kc
m 64.bf8.bf8 -,-,-,-,-,-,-,-,kf
t fp8

0 amdgcn.wmma.f16.16x16x64.fp8.bf8 -,-,-,-,-,-,-,-,kf
t fp8
d 32.16x16x128.bf8.bf8
u fp8
q f8f6f4 -,-,-,-,-,-,-,-,ki
r p8.bf8 -,-,-,-,-,-,-,-,kf
u fp8
n 6.bf16 -,kj,kj,kj,kk
r 8.bf8 -,-,-,-,kk
t fp8
p f16 -,kl,kl,kl,km
q p8.bf8 -,-,-,-,kk
t fp8
m 32.bf16 -,-,-,-,-,-,-,-,kb,kc
p f16
m 4.f32

0 amdgcn.wmma.f32.16x16x64.bf8.bf8 -,-,-,-,-,-,-,-,kf
t fp8
p fp8.bf8
t fp8
g 32x16x128.f4 -,-,-,-,-,-,-,-,kn
d 64.16x16x4.f64 -,-,-,-,-,-,-,-,-,kb
c i32.16x16x16.iu4 -,ko,ko,ko,kp
r 8 -,kq,kq,kq,kp
m 32.iu4 -,-,-,-,kp
m 64.iu8 -,-,-,-,-,-,-,-,kr
c scale.f32.16x16x128.f8f6f4 -,-,-,-,-,-,-,-,ks
m 32x16x128.f4 -,-,-,-,-,-,-,-,kt
h 16.f32.16x16x128.f8f6f4 -,-,-,-,-,-,-,-,ku
o 32x16x128.f4 -,-,-,-,-,-,-,-,kv
8 orkgroup.id.x k
k y

0 amdgcn.workgroup.id.z k
b item.id.x
j y
j z
8 qm j7
a .demote fe
b vote kw
8 ritelane gv,gv,gv,gv,gv,kx
8 wm j8` as string;
