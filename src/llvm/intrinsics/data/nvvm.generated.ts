// Made by `npm run intrinsics` from LLVM's definitions of its intrinsics (Apache-2.0 WITH LLVM-exception). Do not edit.
export default `i16;i16;readnone
bfloat;bfloat;readnone
i32;i32;readnone
vector:2>bfloat;vector:2>bfloat;readnone
i32;;convergent
double;double double;speculatable readnone
float;float float;speculatable readnone
half;half half;speculatable readnone
vector:2>half;vector:2>half vector:2>half;speculatable readnone
;ptr:0* i64!;
;ptr:1* i64!;
anyfloat;anyptr* same:0;
anyint;anyptr* same:0;
anyint;anyptr* same:0 same:0;
i32;anyptr* i32;
;i32;convergent
;i32 i32;convergent
;;convergent
i1;i32 i1;convergent
i1;i32 i32 i1;convergent
i32;i32 i1;convergent
i32;i32 i32 i1;convergent
i32;i32;convergent
i16;vector:2>bfloat;speculatable readnone
i16;vector:2>bfloat i16;speculatable readnone
i16;bfloat;speculatable readnone
i64;double;speculatable readnone
i32;float;speculatable readnone
float;i32;speculatable readnone
double;i64;speculatable readnone
i32;i32 i32;speculatable readnone
double;double;speculatable readnone
float;float;speculatable readnone
i32;i128;speculatable readnone
i1;i128;speculatable readnone
;ptr:3 ptr:3;
;anyptr;
float;float;readnone
;;
;ptr:3* ptr:3* ptr:1* i32 i16 i64 i1! i1!;convergent
;ptr:7* ptr:3* ptr:1* i32 i16 i64 i1! i1!;convergent
;ptr:7* ptr:3 ptr:1* i32 i16 i64 i1! i1!;convergent
;ptr:3* ptr:3 ptr:1* i32 i64 i1!;convergent
;ptr:1* i32 i64 i1!;convergent
;ptr:3* ptr:3* ptr:3* i32;convergent
;ptr:7* ptr:3* ptr:3* i32;convergent
;ptr:7* ptr:3 ptr:3* i32;convergent
;ptr:1* ptr:3* i32 i64 i1!;convergent
;ptr:1* ptr:3* i32 i64 i1! i16;convergent
;ptr:3* ptr:3 ptr:0* i32 i32 i32 i16 i64 i1!;convergent
;ptr:3* ptr:3 ptr:0* i32 i32 i32 i32 i16 i16 i64 i1!;convergent
;ptr:3* ptr:3 ptr:0* i32 i32 i32 i32 i32 i16 i16 i16 i64 i1!;convergent
;ptr:3* ptr:3 ptr:0* i32 i32 i32 i16 i16 i64 i1!;convergent
;ptr:3* ptr:3 ptr:0* i32 i32 i32 i32 i32 i16 i16 i64 i1!;convergent
;ptr:3* ptr:3 ptr:0* i32 i64 i1!;convergent
;ptr:3* ptr:3 ptr:0* i32 i32 i64 i1!;convergent
;ptr:3* ptr:3 ptr:0* i32 i32 i32 i64 i1!;convergent
;ptr:3* ptr:3 ptr:0* i32 i32 i32 i32 i64 i1!;convergent
;ptr:3* ptr:3 ptr:0* i32 i32 i32 i32 i32 i64 i1!;convergent
;ptr:3* ptr:3* ptr:0* i32 i32 i32 i16 i16 i64 i1! i1!;convergent
;ptr:7* ptr:3 ptr:0* i32 i32 i32 i16 i16 i64 i1! i1! i32!0:3;convergent
;ptr:3* ptr:3* ptr:0* i32 i32 i32 i32 i16 i16 i16 i64 i1! i1!;convergent
;ptr:7* ptr:3 ptr:0* i32 i32 i32 i32 i16 i16 i16 i64 i1! i1! i32!0:3;convergent
;ptr:3* ptr:3* ptr:0* i32 i32 i32 i32 i32 i16 i16 i16 i16 i64 i1! i1!;convergent
;ptr:7* ptr:3 ptr:0* i32 i32 i32 i32 i32 i16 i16 i16 i16 i64 i1! i1! i32!0:3;convergent
;ptr:7* ptr:3 ptr:0* i32 i32 i32 i16 i16 i16 i64 i1! i1! i32!0:3;convergent
;ptr:7* ptr:3 ptr:0* i32 i32 i32 i32 i32 i16 i16 i16 i64 i1! i1! i32!0:3;convergent
;ptr:3* ptr:3* ptr:0* i32 i16 i64 i1! i1!;convergent
;ptr:7* ptr:3 ptr:0* i32 i16 i64 i1! i1! i32!0:3;convergent
;ptr:3* ptr:3* ptr:0* i32 i32 i16 i64 i1! i1!;convergent
;ptr:7* ptr:3 ptr:0* i32 i32 i16 i64 i1! i1! i32!0:3;convergent
;ptr:3* ptr:3* ptr:0* i32 i32 i32 i16 i64 i1! i1!;convergent
;ptr:7* ptr:3 ptr:0* i32 i32 i32 i16 i64 i1! i1! i32!0:3;convergent
;ptr:3* ptr:3* ptr:0* i32 i32 i32 i32 i16 i64 i1! i1!;convergent
;ptr:7* ptr:3 ptr:0* i32 i32 i32 i32 i16 i64 i1! i1! i32!0:3;convergent
;ptr:3* ptr:3* ptr:0* i32 i32 i32 i32 i32 i16 i64 i1! i1!;convergent
;ptr:7* ptr:3 ptr:0* i32 i32 i32 i32 i32 i16 i64 i1! i1! i32!0:3;convergent
;ptr:0* i32 i32 i32 i16 i64 i1!;convergent
;ptr:0* i32 i32 i32 i32 i16 i16 i64 i1!;convergent
;ptr:0* i32 i32 i32 i32 i32 i16 i16 i16 i64 i1!;convergent
;ptr:0* i32 i32 i32 i16 i16 i64 i1!;convergent
;ptr:0* i32 i32 i32 i32 i32 i16 i16 i64 i1!;convergent
;ptr:0* i32 i64 i1!;convergent
;ptr:0* i32 i32 i64 i1!;convergent
;ptr:0* i32 i32 i32 i64 i1!;convergent
;ptr:0* i32 i32 i32 i32 i64 i1!;convergent
;ptr:0* i32 i32 i32 i32 i32 i64 i1!;convergent
;ptr:3* ptr:0* i32 i32 i32 i64 i1!;convergent
;ptr:3* ptr:0* i32 i32 i32 i32 i64 i1!;convergent
;ptr:3* ptr:0* i32 i32 i32 i32 i32 i64 i1!;convergent
;ptr:3* ptr:0* i32 i64 i1!;convergent
;ptr:3* ptr:0* i32 i32 i64 i1!;convergent
;i32!;
;ptr:3>i8* ptr:1>i8*;
;ptr:3* ptr:1* i32;
;ptr:0>i64;convergent
;ptr:3>i64;convergent
float;double;speculatable readnone
i32;double;speculatable readnone
float;float float;readnone
double;double double;readnone
vector:2>bfloat;i16 i16;speculatable readnone
vector:2>half;i16;speculatable readnone
vector:2>half;i16;readnone
i32 i1;i32;convergent
anyfloat;same:0;readnone
double;double;readnone
half;half;readnone
vector:2>half;vector:2>half;readnone
i16;vector:2>half;speculatable readnone
i16;vector:2>half;readnone
i16;float;readnone
bfloat;float;readnone
bfloat;float;speculatable readnone
half;float;speculatable readnone
i16;float;speculatable readnone
i64;float;speculatable readnone
i32;float;readnone
i16;vector:4>float i32;speculatable readnone
vector:4>i8;vector:4>float i32;speculatable readnone
anyfloat;same:0;speculatable readnone
;ptr:0 i32!;
;ptr:0 i32!128:129;
i16;float float;speculatable readnone
i16;float float;readnone
i16;float float i16;speculatable readnone
i32;float float;readnone
vector:2>bfloat;float float;readnone
vector:2>bfloat;float float;speculatable readnone
vector:2>bfloat;float float i32;speculatable readnone
vector:2>half;float float;readnone
vector:2>half;float float;speculatable readnone
vector:2>half;float float i32;speculatable readnone
i32;anyint i1!;speculatable readnone
double;double double double;speculatable readnone
float;float float float;speculatable readnone
i16;i16 i16 i16;speculatable readnone
bfloat;bfloat bfloat bfloat;speculatable readnone
i32;i32 i32 i32;speculatable readnone
vector:2>bfloat;vector:2>bfloat vector:2>bfloat vector:2>bfloat;speculatable readnone
half;half half half;speculatable readnone
vector:2>half;vector:2>half vector:2>half vector:2>half;speculatable readnone
anyfloat;same:0 same:0 same:0;speculatable readnone
i16;i16 i16;speculatable readnone
bfloat;bfloat bfloat;speculatable readnone
vector:2>bfloat;vector:2>bfloat vector:2>bfloat;speculatable readnone
i32;i32 i32 i32;readnone
anyint;same:0 same:0 same:0;speculatable readnone
i32;ptr:0*;speculatable readnone
i32;ptr:3*;speculatable readnone
double;i32;speculatable readnone
i32;i32 i32 i1! i32;speculatable readnone
anyptr;anyptr+;speculatable readnone
i1;;speculatable readnone
i1;ptr:0>i8;speculatable readnone
i1;ptr:0>i8*;speculatable readnone
i1;ptr:0*;speculatable readnone
i1;i64;readnone
anyfloat;anyptr* i32;readonly
anyint;anyptr* i32;readonly
anyptr;anyptr* i32;readonly
i32 i32;anyptr*;readonly
i32 i32;anyptr*;convergent readonly
i32 i32 i32 i32;anyptr*;readonly
i32 i32 i32 i32;anyptr*;convergent readonly
i32;anyptr*;readonly
i32;anyptr*;convergent readonly
float;i64;speculatable readnone
double;i32 i32;speculatable readnone
ptr:0;ptr:0* i32;speculatable readnone
ptr:3;ptr:3* i32;speculatable readnone
ptr:7;ptr:3* i32;speculatable readnone
i32 i1;i32 i32;convergent
i64 i1;i32 i64;convergent
i32 i1;i32 i64;convergent
i32;i32 i32;convergent
i64;i32 i64;convergent
i32;i32 i64;convergent
i64;ptr:0>i64;convergent
;ptr:7 i32;convergent
i64;ptr:3 i32;convergent
i64;ptr:0>i64 i32;convergent
i64;ptr:3>i64 i32;convergent
i64;ptr:3>i64;convergent
;ptr:3 i32;convergent
;ptr:0>i64 i32;convergent
;ptr:3>i64 i32;convergent
;ptr:0>i64*;convergent
;ptr:3>i64*;convergent
i32;i64;convergent readnone
i32;i64;speculatable readnone
i1;ptr:0>i64 i64;convergent
i1;ptr:3* i32;convergent readonly
i1;ptr:3* i32;convergent
i1;ptr:3* i64;convergent readonly
i1;ptr:3* i64;convergent
i1;ptr:3>i64 i64;convergent
i1;ptr:3* i32 i32;convergent readonly
i1;ptr:3* i32 i32;convergent
i1;ptr:3* i64 i32;convergent readonly
i1;ptr:3* i64 i32;convergent
i32 i32 i32 i32;i32 i32 i32 i32 i32 i32 i32;readnone
i32 i32 i32 i32;i32 i32 i32 i32 i32 i32 i32 i32 i32 i32;readnone
i32 i32;i32 i32 i32 i32;readnone
float float float float;i32 i32 i32 i32 i32 i32 float float float float i32 i16 i16 i32 i16 i16;readnone
float float float float;i32 i32 i32 i32 i32 i32 float float float float;readnone
vector:2>half vector:2>half;i32 i32 i32 vector:2>half vector:2>half;readnone
vector:2>half vector:2>half;vector:2>half vector:2>half vector:2>half vector:2>half vector:2>half vector:2>half vector:2>half vector:2>half;readnone
vector:2>half vector:2>half;vector:2>half vector:2>half vector:2>half vector:2>half vector:2>half vector:2>half float float float float;readnone
float float float float;i32 i32 i32 float float float float;readnone
float float float float;vector:2>half vector:2>half vector:2>half vector:2>half vector:2>half vector:2>half vector:2>half vector:2>half;readnone
float float float float;vector:2>half vector:2>half vector:2>half vector:2>half vector:2>half vector:2>half float float float float;readnone
double double double double;double double double double double double double double double double double double double double double double;readnone
vector:2>half vector:2>half;i32 i32 i32 i32 i32 i32 vector:2>half vector:2>half;readnone
double double double double;double double double double double double double;readnone
vector:2>half vector:2>half;vector:2>half vector:2>half vector:2>half vector:2>half vector:2>half;readnone
float float float float;vector:2>half vector:2>half vector:2>half float float float float;readnone
double double double double;double double double double double double double double double double;readnone
vector:2>half vector:2>half vector:2>half vector:2>half;vector:2>half vector:2>half vector:2>half vector:2>half vector:2>half vector:2>half vector:2>half vector:2>half;readnone
float float float float float float float float;vector:2>half vector:2>half vector:2>half vector:2>half vector:2>half vector:2>half vector:2>half vector:2>half;readnone
float float float float float float float float;vector:2>half vector:2>half vector:2>half vector:2>half float float float float float float float float;readnone
double double;double double double double;readnone
i32 i32 i32 i32;i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32!0:1;readnone
float float float float;i32 i32 i32 i32 float float float float i32 i32!0:4;readnone
vector:2>half vector:2>half;vector:2>half vector:2>half vector:2>half vector:2>half vector:2>half vector:2>half i32 i32!0:4;readnone
float float float float;vector:2>half vector:2>half vector:2>half vector:2>half float float float float i32 i32!0:4;readnone
float float float float;i32 i32 i32 i32 i32 i32 i32 i32 float float float float i32 i32!0:2;readnone
vector:2>half vector:2>half;vector:2>half vector:2>half vector:2>half vector:2>half vector:2>half vector:2>half vector:2>half vector:2>half vector:2>half vector:2>half i32 i32!0:2;readnone
float float float float;vector:2>half vector:2>half vector:2>half vector:2>half vector:2>half vector:2>half vector:2>half vector:2>half float float float float i32 i32!0:2;readnone
i32 i32 i32 i32;i32 i32 i32 i32 i32 i32 i32 i32 i32 i32!0:2;readnone
float float float float;i32 i32 i32 i32 i32 i32 i32 i32 float float float float i32 i32!0:1;readnone
float float float float;i32 i32 i32 i32 i32 i32 i32 i32 float float float float i32 i32!0:1 i32 i16 i16 i32 i16 i16;readnone
vector:2>half vector:2>half;i32 i32 i32 i32 i32 i32 i32 i32 vector:2>half vector:2>half i32 i32!0:1;readnone
i64;i64;readnone
anyptr;anyptr*;readnone
anyptr;anyptr;readnone
i64;i64 i64;speculatable readnone
bfloat;bfloat;speculatable readnone
vector:2>bfloat;vector:2>bfloat;speculatable readnone
;i16!;convergent
;ptr:0*;
;ptr:1*;
;ptr:5*;
;anyptr*;
anyptr;anyptr;speculatable readnone
i32;;speculatable readnone
i32;;
i64;;
float;float i32;convergent
i32;anyptr;readnone
i32;ptr:0;readnone
i32;ptr:0;speculatable readnone
i64;i64 i32;speculatable readnone
i64;i64 i64 i64;speculatable readnone
;i32!;convergent
;i32!24:257;convergent
float;float i32 i32;convergent
float;float i32 i32;convergent readonly
float i1;float i32 i32;convergent
float i1;float i32 i32;convergent readonly
i32;i32 i32 i32;convergent
i32;i32 i32 i32;convergent readonly
i32 i1;i32 i32 i32;convergent
i32 i1;i32 i32 i32;convergent readonly
float;i32 float i32 i32;convergent
float i1;i32 float i32 i32;convergent
i32;i32 i32 i32 i32;convergent
i32 i1;i32 i32 i32 i32;convergent
;ptr:7* anyint ptr:7;
;ptr:1* anyint i1!;
;ptr:1* anyint;
;ptr:0* i64 i64!;
;ptr:3* i64 i64!;
;anyptr* i32;convergent
;anyptr* i32 i32;convergent
;anyptr* i32 i32 i32 i32;convergent
i16;i64 i32 i32;
i16;i64 i32 i32;readonly
i32;i64 i32 i32;
i32;i64 i32 i32;readonly
i64;i64 i32 i32;
i64;i64 i32 i32;readonly
i16 i16;i64 i32 i32;
i16 i16;i64 i32 i32;readonly
i32 i32;i64 i32 i32;
i32 i32;i64 i32 i32;readonly
i64 i64;i64 i32 i32;
i64 i64;i64 i32 i32;readonly
i16 i16 i16 i16;i64 i32 i32;
i16 i16 i16 i16;i64 i32 i32;readonly
i32 i32 i32 i32;i64 i32 i32;
i32 i32 i32 i32;i64 i32 i32;readonly
i16;i64 i32;
i16;i64 i32;readonly
i32;i64 i32;
i32;i64 i32;readonly
i64;i64 i32;
i64;i64 i32;readonly
i16 i16;i64 i32;
i16 i16;i64 i32;readonly
i32 i32;i64 i32;
i32 i32;i64 i32;readonly
i64 i64;i64 i32;
i64 i64;i64 i32;readonly
i16 i16 i16 i16;i64 i32;
i16 i16 i16 i16;i64 i32;readonly
i32 i32 i32 i32;i64 i32;
i32 i32 i32 i32;i64 i32;readonly
i16;i64 i32 i32 i32;
i16;i64 i32 i32 i32;readonly
i32;i64 i32 i32 i32;
i32;i64 i32 i32 i32;readonly
i64;i64 i32 i32 i32;
i64;i64 i32 i32 i32;readonly
i16 i16;i64 i32 i32 i32;
i16 i16;i64 i32 i32 i32;readonly
i32 i32;i64 i32 i32 i32;
i32 i32;i64 i32 i32 i32;readonly
i64 i64;i64 i32 i32 i32;
i64 i64;i64 i32 i32 i32;readonly
i16 i16 i16 i16;i64 i32 i32 i32;
i16 i16 i16 i16;i64 i32 i32 i32;readonly
i32 i32 i32 i32;i64 i32 i32 i32;
i32 i32 i32 i32;i64 i32 i32 i32;readonly
i32;i64;readnone
;i64 i32 i32 i16;
;i64 i32 i32 i32;
;i64 i32 i32 i64;
;i64 i32 i32 i16 i16;
;i64 i32 i32 i32 i32;
;i64 i32 i32 i64 i64;
;i64 i32 i32 i16 i16 i16 i16;
;i64 i32 i32 i32 i32 i32 i32;
;i64 i32 i16;
;i64 i32 i32;
;i64 i32 i64;
;i64 i32 i16 i16;
;i64 i32 i64 i64;
;i64 i32 i16 i16 i16 i16;
;i64 i32 i32 i32 i32 i32;
;i64 i32 i32 i32 i16;
;i64 i32 i32 i32 i64;
;i64 i32 i32 i32 i16 i16;
;i64 i32 i32 i32 i64 i64;
;i64 i32 i32 i32 i16 i16 i16 i16;
;i64 i32 i32 i32 i32 i32 i32 i32;
i64;i64;speculatable readnone
;ptr:0* i32;convergent
;ptr:3* i32;convergent
;ptr:0*;convergent
;ptr:0* i16;convergent
;ptr:3* i16;convergent
;ptr:3*;convergent
;ptr:6* i64;convergent
;ptr:6* i32;convergent
vector:2>i32;ptr:6* i1!;convergent
vector:32>i32;ptr:6* i1!;convergent
vector:4>i32;ptr:6* i1!;convergent
vector:64>i32;ptr:6* i1!;convergent
vector:8>i32;ptr:6* i1!;convergent
vector:128>i32;ptr:6* i1!;convergent
vector:16>i32;ptr:6* i1!;convergent
i32;ptr:6* i64! i1!;convergent
vector:1>i32;ptr:6* i64! i1!;convergent
vector:128>i32;ptr:6* i64! i1!;convergent
vector:16>i32;ptr:6* i64! i1!;convergent
vector:2>i32;ptr:6* i64! i1!;convergent
vector:32>i32;ptr:6* i64! i1!;convergent
vector:4>i32;ptr:6* i64! i1!;convergent
vector:64>i32;ptr:6* i64! i1!;convergent
vector:8>i32;ptr:6* i64! i1!;convergent
i32;ptr:6* i1!;convergent
vector:1>i32;ptr:6* i1!;convergent
vector:128>float float;ptr:6* i64! i32! i1! i1!;convergent
vector:128>i32 i32;ptr:6* i64! i32!;convergent
vector:16>float float;ptr:6* i64! i32! i1! i1!;convergent
vector:16>i32 i32;ptr:6* i64! i32!;convergent
vector:2>float float;ptr:6* i64! i32! i1! i1!;convergent
vector:2>i32 i32;ptr:6* i64! i32!;convergent
vector:32>float float;ptr:6* i64! i32! i1! i1!;convergent
vector:32>i32 i32;ptr:6* i64! i32!;convergent
vector:4>float float;ptr:6* i64! i32! i1! i1!;convergent
vector:4>i32 i32;ptr:6* i64! i32!;convergent
vector:64>float float;ptr:6* i64! i32! i1! i1!;convergent
vector:64>i32 i32;ptr:6* i64! i32!;convergent
vector:8>float float;ptr:6* i64! i32! i1! i1!;convergent
vector:8>i32 i32;ptr:6* i64! i32!;convergent
vector:128>float float;ptr:6* i32! i1! i1!;convergent
vector:128>i32 i32;ptr:6* i32!;convergent
vector:16>float float;ptr:6* i32! i1! i1!;convergent
vector:16>i32 i32;ptr:6* i32!;convergent
vector:2>float float;ptr:6* i32! i1! i1!;convergent
vector:2>i32 i32;ptr:6* i32!;convergent
vector:32>float float;ptr:6* i32! i1! i1!;convergent
vector:32>i32 i32;ptr:6* i32!;convergent
vector:4>float float;ptr:6* i32! i1! i1!;convergent
vector:4>i32 i32;ptr:6* i32!;convergent
vector:64>float float;ptr:6* i32! i1! i1!;convergent
vector:64>i32 i32;ptr:6* i32!;convergent
vector:8>float float;ptr:6* i32! i1! i1!;convergent
vector:8>i32 i32;ptr:6* i32!;convergent
;ptr:6* i64 i64 i32 i1 i32!0:4 i32!1:3 i32!0:4;
;ptr:6* i64 i64 i32 i1 vector:4>i32 i32!0:4 i32!0:4;
;ptr:6* i64 i64 i32 i1 vector:8>i32 i32!0:4 i32!0:4;
;ptr:6* i64 i64 i32 i1 ptr:6 ptr:6 i32!1:3 i32!0:4;
;ptr:6* i64 i64 i32 i1 i64!0:16 i32!0:2 i32!1:3 i32!0:4;
;ptr:6* i64 i64 i32 i1 i64!0:16 vector:4>i32 i32!0:2 i32!0:4;
;ptr:6* i64 i64 i32 i1 i64!0:16 vector:8>i32 i32!0:2 i32!0:4;
;ptr:6* i64 i64 i32 i1 ptr:6 i32!0:4 i32!1:3 i32!0:4;
;ptr:6* i64 i64 i32 i1 ptr:6 vector:4>i32 i32!0:4 i32!0:4;
;ptr:6* i64 i64 i32 i1 ptr:6 vector:8>i32 i32!0:4 i32!0:4;
;ptr:6* i64 i64 i32 i1 ptr:6 ptr:6 ptr:6 i32!1:3 i32!0:4;
;ptr:6* i64 i64 i32 i1 ptr:6 i64!0:16 i32!0:2 i32!1:3 i32!0:4;
;ptr:6* i64 i64 i32 i1 ptr:6 i64!0:16 vector:4>i32 i32!0:2 i32!0:4;
;ptr:6* i64 i64 i32 i1 ptr:6 i64!0:16 vector:8>i32 i32!0:2 i32!0:4;
;ptr:6* ptr:6* i64 i32 i1 ptr:6 i32!0:4 i32!1:3 i32!0:4;
;ptr:6* ptr:6* i64 i32 i1 ptr:6 i32!0:4 i32!1:3 i32!0:2;
;ptr:6* ptr:6* i64 i32 i1 ptr:6 vector:4>i32 i32!0:4 i32!0:4;
;ptr:6* ptr:6* i64 i32 i1 ptr:6 vector:4>i32 i32!0:4 i32!0:2;
;ptr:6* ptr:6* i64 i32 i1 ptr:6 vector:8>i32 i32!0:4 i32!0:4;
;ptr:6* ptr:6* i64 i32 i1 ptr:6 vector:8>i32 i32!0:4 i32!0:2;
;ptr:6* ptr:6* i64 i32 i1 ptr:6 ptr:6 ptr:6 i32!1:3 i32!0:4;
;ptr:6* ptr:6* i64 i32 i1 ptr:6 i64!0:16 i32!0:2 i32!1:3 i32!0:4;
;ptr:6* ptr:6* i64 i32 i1 ptr:6 i64!0:16 i32!0:2 i32!1:3 i32!0:2;
;ptr:6* ptr:6* i64 i32 i1 ptr:6 i64!0:16 vector:4>i32 i32!0:2 i32!0:4;
;ptr:6* ptr:6* i64 i32 i1 ptr:6 i64!0:16 vector:4>i32 i32!0:2 i32!0:2;
;ptr:6* ptr:6* i64 i32 i1 ptr:6 i64!0:16 vector:8>i32 i32!0:2 i32!0:4;
;ptr:6* ptr:6* i64 i32 i1 ptr:6 i64!0:16 vector:8>i32 i32!0:2 i32!0:2;
;ptr:6* ptr:6* i64 i32 i1 i32!0:4 i32!1:3 i32!0:4;
;ptr:6* ptr:6* i64 i32 i1 i32!0:4 i32!1:3 i32!0:2;
;ptr:6* ptr:6* i64 i32 i1 vector:4>i32 i32!0:4 i32!0:4;
;ptr:6* ptr:6* i64 i32 i1 vector:4>i32 i32!0:4 i32!0:2;
;ptr:6* ptr:6* i64 i32 i1 vector:8>i32 i32!0:4 i32!0:4;
;ptr:6* ptr:6* i64 i32 i1 vector:8>i32 i32!0:4 i32!0:2;
;ptr:6* ptr:6* i64 i32 i1 ptr:6 ptr:6 i32!1:3 i32!0:4;
;ptr:6* ptr:6* i64 i32 i1 i64!0:16 i32!0:2 i32!1:3 i32!0:4;
;ptr:6* ptr:6* i64 i32 i1 i64!0:16 i32!0:2 i32!1:3 i32!0:2;
;ptr:6* ptr:6* i64 i32 i1 i64!0:16 vector:4>i32 i32!0:2 i32!0:4;
;ptr:6* ptr:6* i64 i32 i1 i64!0:16 vector:4>i32 i32!0:2 i32!0:2;
;ptr:6* ptr:6* i64 i32 i1 i64!0:16 vector:8>i32 i32!0:2 i32!0:4;
;ptr:6* ptr:6* i64 i32 i1 i64!0:16 vector:8>i32 i32!0:2 i32!0:2;
;ptr:6* i64 i64 i32 i1 i32!0:4 i32!0:4 i32!0:4;
;ptr:6* i64 i64 i32 i1 i64 i32!0:4 i32!0:4 i32!0:4;
;ptr:6* i64 i64 i32 i1 ptr:6 i32!0:4 i32!0:4 i32!0:4;
;ptr:6* i64 i64 i32 i1 ptr:6 i64 i32!0:4 i32!0:4 i32!0:4;
;ptr:6* ptr:6* i64 i32 i1 ptr:6 i32!0:4 i32!0:4 i32!0:4;
;ptr:6* ptr:6* i64 i32 i1 ptr:6 i64 i32!0:4 i32!0:4 i32!0:4;
;ptr:6* ptr:6* i64 i32 i1 i32!0:4 i32!0:4 i32!0:4;
;ptr:6* ptr:6* i64 i32 i1 i64 i32!0:4 i32!0:4 i32!0:4;
;ptr:6*;convergent
;ptr:6* vector:2>i32 i1!;convergent
;ptr:6* vector:32>i32 i1!;convergent
;ptr:6* vector:4>i32 i1!;convergent
;ptr:6* vector:64>i32 i1!;convergent
;ptr:6* vector:8>i32 i1!;convergent
;ptr:6* vector:128>i32 i1!;convergent
;ptr:6* vector:16>i32 i1!;convergent
;ptr:6* i64! i32 i1!;convergent
;ptr:6* i64! vector:1>i32 i1!;convergent
;ptr:6* i64! vector:128>i32 i1!;convergent
;ptr:6* i64! vector:16>i32 i1!;convergent
;ptr:6* i64! vector:2>i32 i1!;convergent
;ptr:6* i64! vector:32>i32 i1!;convergent
;ptr:6* i64! vector:4>i32 i1!;convergent
;ptr:6* i64! vector:64>i32 i1!;convergent
;ptr:6* i64! vector:8>i32 i1!;convergent
;ptr:6* i32 i1!;convergent
;ptr:6* vector:1>i32 i1!;convergent
;anyptr* i32! i32;
;anyptr* i32!0:5 i32;
;anyptr* i32!0:16;
;anyptr* i32!0:2;
;anyptr* i64;
;anyptr* i32! i64;
;anyptr* i32!0:5 i64;
;anyptr* i32!0:3;
;anyptr* i32;
;anyptr* i32!0:4;
;anyptr* i32!0:5;
float float float float;i64 i64 i32 float float float;
float float float float;i64 i64 i32 float float float;readonly
i32 i32 i32 i32;i64 i64 i32 float float float;
i32 i32 i32 i32;i64 i64 i32 float float float;readonly
float float float float;i64 i64 i32 float float;
float float float float;i64 i64 i32 float float;readonly
i32 i32 i32 i32;i64 i64 i32 float float;
i32 i32 i32 i32;i64 i64 i32 float float;readonly
float float float float;i64 i64 i32 float;
float float float float;i64 i64 i32 float;readonly
float float float float;i64 i64 i32 i32;
float float float float;i64 i64 i32 i32;readonly
i32 i32 i32 i32;i64 i64 i32 float;
i32 i32 i32 i32;i64 i64 i32 float;readonly
i32 i32 i32 i32;i64 i64 i32 i32;
i32 i32 i32 i32;i64 i64 i32 i32;readonly
float float float float;i64 i64 float float float;
float float float float;i64 i64 float float float;readonly
i32 i32 i32 i32;i64 i64 float float float;
i32 i32 i32 i32;i64 i64 float float float;readonly
float float float float;i64 i64 float float;
float float float float;i64 i64 float float;readonly
i32 i32 i32 i32;i64 i64 float float;
i32 i32 i32 i32;i64 i64 float float;readonly
float float float float;i64 i64 float;
float float float float;i64 i64 float;readonly
float float float float;i64 i64 i32;
float float float float;i64 i64 i32;readonly
i32 i32 i32 i32;i64 i64 float;
i32 i32 i32 i32;i64 i64 float;readonly
i32 i32 i32 i32;i64 i64 i32;
i32 i32 i32 i32;i64 i64 i32;readonly
float float float float;i64 i64 i32 float float float float float float;
float float float float;i64 i64 i32 float float float float float float;readonly
i32 i32 i32 i32;i64 i64 i32 float float float float float float;
i32 i32 i32 i32;i64 i64 i32 float float float float float float;readonly
float float float float;i64 i64 i32 i32 i32;
float float float float;i64 i64 i32 i32 i32;readonly
i32 i32 i32 i32;i64 i64 i32 i32 i32;
i32 i32 i32 i32;i64 i64 i32 i32 i32;readonly
float float float float;i64 i64 float float float float float float;
float float float float;i64 i64 float float float float float float;readonly
i32 i32 i32 i32;i64 i64 float float float float float float;
i32 i32 i32 i32;i64 i64 float float float float float float;readonly
float float float float;i64 i64 float float float float float float float float float;
float float float float;i64 i64 float float float float float float float float float;readonly
i32 i32 i32 i32;i64 i64 float float float float float float float float float;
i32 i32 i32 i32;i64 i64 float float float float float float float float float;readonly
float float float float;i64 i64 float float float float;
float float float float;i64 i64 float float float float;readonly
i32 i32 i32 i32;i64 i64 float float float float;
i32 i32 i32 i32;i64 i64 float float float float;readonly
float float float float;i64 i64 i32 float float float float;
float float float float;i64 i64 i32 float float float float;readonly
i32 i32 i32 i32;i64 i64 i32 float float float float;
i32 i32 i32 i32;i64 i64 i32 float float float float;readonly
float float float float;i64 i32 float float float;
float float float float;i64 i32 float float float;readonly
i32 i32 i32 i32;i64 i32 float float float;
i32 i32 i32 i32;i64 i32 float float float;readonly
float float float float;i64 i32 float float;
float float float float;i64 i32 float float;readonly
i32 i32 i32 i32;i64 i32 float float;
i32 i32 i32 i32;i64 i32 float float;readonly
float float float float;i64 i32 float;
float float float float;i64 i32 float;readonly
float float float float;i64 i32 i32;
float float float float;i64 i32 i32;readonly
i32 i32 i32 i32;i64 i32 float;
i32 i32 i32 i32;i64 i32 float;readonly
float float float float;i64 float float float;
float float float float;i64 float float float;readonly
i32 i32 i32 i32;i64 float float float;
i32 i32 i32 i32;i64 float float float;readonly
float float float float;i64 float float;
float float float float;i64 float float;readonly
i32 i32 i32 i32;i64 float float;
i32 i32 i32 i32;i64 float float;readonly
float float float float;i64 float;
float float float float;i64 float;readonly
float float float float;i64 i32;
float float float float;i64 i32;readonly
i32 i32 i32 i32;i64 float;
i32 i32 i32 i32;i64 float;readonly
float float float float;i64 i32 float float float float float float;
float float float float;i64 i32 float float float float float float;readonly
i32 i32 i32 i32;i64 i32 float float float float float float;
i32 i32 i32 i32;i64 i32 float float float float float float;readonly
float float float float;i64 i32 i32 i32;
float float float float;i64 i32 i32 i32;readonly
float float float float;i64 float float float float float float;
float float float float;i64 float float float float float float;readonly
i32 i32 i32 i32;i64 float float float float float float;
i32 i32 i32 i32;i64 float float float float float float;readonly
float float float float;i64 float float float float float float float float float;
float float float float;i64 float float float float float float float float float;readonly
i32 i32 i32 i32;i64 float float float float float float float float float;
i32 i32 i32 i32;i64 float float float float float float float float float;readonly
float float float float;i64 float float float float;
float float float float;i64 float float float float;readonly
i32 i32 i32 i32;i64 float float float float;
i32 i32 i32 i32;i64 float float float float;readonly
float float float float;i64 i32 float float float float float float float float float;
float float float float;i64 i32 float float float float float float float float float;readonly
i32 i32 i32 i32;i64 i32 float float float float float float float float float;
i32 i32 i32 i32;i64 i32 float float float float float float float float float;readonly
float float float float;i64 i32 float float float float;
float float float float;i64 i32 float float float float;readonly
i32 i32 i32 i32;i64 i32 float float float float;
i32 i32 i32 i32;i64 i32 float float float float;readonly
i64;metadata anyptr;readnone
i64;metadata anyptr;speculatable readnone
i64;anyptr;readnone
i64;anyptr;speculatable readnone
vector:2>bfloat;i16;speculatable readnone
i1;i1;convergent
i32;i1;convergent
;i64!;convergent
vector:2>half vector:2>half vector:2>half vector:2>half vector:2>half vector:2>half vector:2>half vector:2>half;anyptr*;readonly
i32 i32 i32 i32;anyptr* i32;readonly
vector:2>half vector:2>half vector:2>half vector:2>half vector:2>half vector:2>half vector:2>half vector:2>half;anyptr* i32;readonly
i32 i32;anyptr* i32;readonly
vector:2>half vector:2>half vector:2>half vector:2>half;anyptr*;readonly
float float float float float float float float;anyptr*;readonly
i32 i32 i32 i32 i32 i32 i32 i32;anyptr*;readonly
vector:2>half vector:2>half vector:2>half vector:2>half;anyptr* i32;readonly
float float float float float float float float;anyptr* i32;readonly
i32 i32 i32 i32 i32 i32 i32 i32;anyptr* i32;readonly
float float float float float float float float;i32 i32 i32 i32 i32 i32 i32 i32 float float float float float float float float;readnone
vector:2>half vector:2>half vector:2>half vector:2>half;vector:2>half vector:2>half vector:2>half vector:2>half vector:2>half vector:2>half vector:2>half vector:2>half vector:2>half vector:2>half vector:2>half vector:2>half vector:2>half vector:2>half vector:2>half vector:2>half vector:2>half vector:2>half vector:2>half vector:2>half;readnone
vector:2>half vector:2>half vector:2>half vector:2>half;vector:2>half vector:2>half vector:2>half vector:2>half vector:2>half vector:2>half vector:2>half vector:2>half vector:2>half vector:2>half vector:2>half vector:2>half vector:2>half vector:2>half vector:2>half vector:2>half float float float float float float float float;readnone
float float float float float float float float;vector:2>half vector:2>half vector:2>half vector:2>half vector:2>half vector:2>half vector:2>half vector:2>half vector:2>half vector:2>half vector:2>half vector:2>half vector:2>half vector:2>half vector:2>half vector:2>half vector:2>half vector:2>half vector:2>half vector:2>half;readnone
float float float float float float float float;vector:2>half vector:2>half vector:2>half vector:2>half vector:2>half vector:2>half vector:2>half vector:2>half vector:2>half vector:2>half vector:2>half vector:2>half vector:2>half vector:2>half vector:2>half vector:2>half float float float float float float float float;readnone
i32 i32 i32 i32 i32 i32 i32 i32;i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32;readnone
;anyptr* vector:2>half vector:2>half vector:2>half vector:2>half;
;anyptr* float float float float float float float float;
;anyptr* i32 i32 i32 i32 i32 i32 i32 i32;
;anyptr* vector:2>half vector:2>half vector:2>half vector:2>half i32;
;anyptr* float float float float float float float float i32;
;anyptr* i32 i32 i32 i32 i32 i32 i32 i32 i32;
i32;anyptr* i32;readonly
float float float float float float float float;i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 float float float float float float float float;readnone
i32 i32 i32 i32 i32 i32 i32 i32;i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32;readnone
;anyptr* i32 i32;
;anyptr* i32 i32 i32;
double;anyptr*;readonly
double;anyptr* i32;readonly
double double;anyptr*;readonly
double double;anyptr* i32;readonly
;anyptr* double double;
;anyptr* double double i32;

0 nvvm.abs.bf16 -,0,0,1,1,1,1,-
d x2 -,2,2,3,3,3,3,-
6 ctivemask -,-,-,-,-,4
6 dd.rm.d 5
c f 6
d tz.f
g sat.f -,-,-,-,-,-,-,-,6
c sat.f
a n.d 5
c f 6
d tz.f
g sat.f -,-,-,-,-,-,-,-,6
l 16 -,-,-,-,-,-,-,-,-,7
k v2f16 -,-,-,-,-,-,-,-,-,8
c sat.f -,-,-,-,-,-,-,-,6
h 16 -,-,-,-,-,-,-,-,-,7

0 nvvm.add.rn.sat.v2f16 -,-,-,-,-,-,-,-,-,8
a p.d 5
c f 6
d tz.f
g sat.f -,-,-,-,-,-,-,-,6
c sat.f
a z.d 5
c f 6
d tz.f
g sat.f -,-,-,-,-,-,-,-,6
c sat.f
6 pplypriority.L2.evict.normal -,-,-,-,-,-,-,9
j global.L2.evict.normal -,-,-,-,-,-,-,a
6 tomic.add.gen.f.cta b,b,b,b,b,b,b,b,b,-
m sys
k i.cta c,c,c,c,c,c,c,c,c,-

0 nvvm.atomic.add.gen.i.sys c,c,c,c,c,c,c,c,c,-
d nd.gen.i.cta
m sys
c cas.gen.i.cta d,d,d,d,d,d,d,d,d,-
m sys
c dec.gen.i.cta c,c,c,c,c,c,c,c,c,-
m sys
c exch.gen.i.cta
n sys
c inc.gen.i.cta
m sys
c load.dec.32 e,e,e,e,e,e,e,-
h inc.32
c max.gen.i.cta c,c,c,c,c,c,c,c,c,-
m sys
d in.gen.i.cta

0 nvvm.atomic.min.gen.i.sys c,c,c,c,c,c,c,c,c,-
c or.gen.i.cta
l sys
c xor.gen.i.cta
m sys
5 bar.sync f,f,f,f,f,f,f,-
9 warp.sync f
8 rier g,g,g,g,g,g,g,-
c .cluster.arrive -,-,-,h
r .aligned -,-,-,-,h
s relaxed -,-,-,h
z .aligned -,-,-,-,h
l wait -,-,-,h
p .aligned -,-,-,-,h
e ta.arrive.aligned.count -,-,-,-,-,-,-,g
o count

0 nvvm.barrier.cta.red.and.aligned.all -,-,-,-,-,-,-,-,i
x count -,-,-,-,-,-,-,-,j
r l -,-,-,-,-,-,-,-,i
p count -,-,-,-,-,-,-,-,j
l or.aligned.all -,-,-,-,-,-,-,-,i
w count -,-,-,-,-,-,-,-,j
q l -,-,-,-,-,-,-,-,i
o count -,-,-,-,-,-,-,-,j
l popc.aligned.all -,-,-,-,-,-,-,-,k
y count -,-,-,-,-,-,-,-,l
s l -,-,-,-,-,-,-,-,k
q count -,-,-,-,-,-,-,-,l
h sync.aligned.all -,-,-,-,-,-,-,f
u count -,-,-,-,-,-,-,g
o l -,-,-,-,-,-,-,f
m count -,-,-,-,-,-,-,g

0 nvvm.barrier.n f,f,f,f,f,f,f,-
d sync
h .cnt g,g,g,g,g,g,g,-
c 0 h,h,h,h,h,h,h,-
d .and m,m,m,m,m,m,m,m,-
e or
e popc
6 f16x2.to.e2m1x2.rn.relu.satfinite -,-,-,-,-,-,-,-,-,n
p satfinite
i 3x2.rn.relu.satfinite
p satfinite
g 3m2x2.rn.relu.satfinite
p satfinite
g 4m3x2.rn.relu.satfinite
p satfinite
g 5m2x2.rn.relu.satfinite

0 nvvm.bf16x2.to.e5m2x2.rn.satfinite -,-,-,-,-,-,-,-,-,n
f s2f6x2.rn.relu.satfinite.scale.n2.ue8m0 -,-,-,-,-,-,-,-,-,o
p satfinite.scale.n2.ue8m0
f ue8m0x2.rp -,-,-,-,-,-,-,n
p .satfinite
o z
p .satfinite
7 2h.rn -,-,-,p
c .ftz
6 itcast.d2ll q,q,q,q,q,q,-
d f2i r,r,r,r,r,r,-
d i2f s,s,s,s,s,s,-
d ll2d t,t,t,t,t,t,-
6 msk.clamp -,-,-,-,-,-,-,u
a wrap
5 ceil.d v

0 nvvm.ceil.f w
b tz.f
6 lusterlaunchcontrol.query_cancel.get_first_ctaid.x -,-,-,-,-,-,-,x
1j y
1j z
13 is_canceled -,-,-,-,-,-,-,y
q try_cancel.async.multicast.shared -,-,-,-,-,-,-,z
17 shared
6 ompiler.error 10
e warn
7 s.approx.f 11
h tz.f
6 p.async.bulk.commit.group -,-,-,-,12
j global.to.shared.cluster -,-,-,-,-,-,13,14,15
11 ta -,-,-,-,-,-,-,-,16
j prefetch.L2 -,-,-,-,-,-,17

0 nvvm.cp.async.bulk.shared.cta.to.cluster -,-,-,-,-,-,18,19,1a
x global -,-,-,-,-,-,1b
13 .bytemask -,-,-,-,-,-,-,1c
j tensor.g2s.cta.im2col.3d -,-,-,-,-,-,-,-,1d
15 4d -,-,-,-,-,-,-,-,1e
15 5d -,-,-,-,-,-,-,-,1f
15 w.128.3d -,-,-,-,-,-,-,-,1g
1b 4d -,-,-,-,-,-,-,-,1e
1b 5d -,-,-,-,-,-,-,-,1h
17 3d -,-,-,-,-,-,-,-,1g
17 4d -,-,-,-,-,-,-,-,1e
17 5d -,-,-,-,-,-,-,-,1h
y tile.1d -,-,-,-,-,-,-,-,1i
13 2d -,-,-,-,-,-,-,-,1j
13 3d -,-,-,-,-,-,-,-,1k
13 4d -,-,-,-,-,-,-,-,1l

0 nvvm.cp.async.bulk.tensor.g2s.cta.tile.5d -,-,-,-,-,-,-,-,1m
13 gather4.2d
u im2col.3d -,-,-,-,-,-,1n,1o
11 4d -,-,-,-,-,-,1p,1q
11 5d -,-,-,-,-,-,1r,1s
11 w.128.3d -,-,-,-,-,-,-,-,1t
17 4d -,-,-,-,-,-,-,-,1q
17 5d -,-,-,-,-,-,-,-,1u
13 3d -,-,-,-,-,-,-,-,1t
13 4d -,-,-,-,-,-,-,-,1q
13 5d -,-,-,-,-,-,-,-,1u
u tile.1d -,-,-,-,-,-,1v,1w
z 2d -,-,-,-,-,-,1x,1y
z 3d -,-,-,-,-,-,1z,20
z 4d -,-,-,-,-,-,21,22
z 5d -,-,-,-,-,-,23,24

0 nvvm.cp.async.bulk.tensor.g2s.tile.gather4.2d -,-,-,-,-,-,-,-,24
q prefetch.im2col.3d -,-,-,-,-,-,25
16 4d -,-,-,-,-,-,26
16 5d -,-,-,-,-,-,27
16 w.128.3d -,-,-,-,-,-,-,-,28
1c 4d -,-,-,-,-,-,-,-,26
1c 5d -,-,-,-,-,-,-,-,29
18 3d -,-,-,-,-,-,-,-,28
18 4d -,-,-,-,-,-,-,-,26
18 5d -,-,-,-,-,-,-,-,29
z tile.1d -,-,-,-,-,-,2a
14 2d -,-,-,-,-,-,2b
14 3d -,-,-,-,-,-,2c
14 4d -,-,-,-,-,-,2d
14 5d -,-,-,-,-,-,2e
14 gather4.2d -,-,-,-,-,-,-,-,2e

0 nvvm.cp.async.bulk.tensor.reduce.add.im2col.3d -,-,-,-,-,-,2f
18 4d -,-,-,-,-,-,2g
18 5d -,-,-,-,-,-,2h
11 tile.1d -,-,-,-,-,-,2i
16 2d -,-,-,-,-,-,2j
16 3d -,-,-,-,-,-,2f
16 4d -,-,-,-,-,-,2g
16 5d -,-,-,-,-,-,2h
y nd.im2col.3d -,-,-,-,-,-,2f
18 4d -,-,-,-,-,-,2g
18 5d -,-,-,-,-,-,2h
11 tile.1d -,-,-,-,-,-,2i
16 2d -,-,-,-,-,-,2j
16 3d -,-,-,-,-,-,2f
16 4d -,-,-,-,-,-,2g
16 5d -,-,-,-,-,-,2h

0 nvvm.cp.async.bulk.tensor.reduce.dec.im2col.3d -,-,-,-,-,-,2f
18 4d -,-,-,-,-,-,2g
18 5d -,-,-,-,-,-,2h
11 tile.1d -,-,-,-,-,-,2i
16 2d -,-,-,-,-,-,2j
16 3d -,-,-,-,-,-,2f
16 4d -,-,-,-,-,-,2g
16 5d -,-,-,-,-,-,2h
x inc.im2col.3d -,-,-,-,-,-,2f
18 4d -,-,-,-,-,-,2g
18 5d -,-,-,-,-,-,2h
11 tile.1d -,-,-,-,-,-,2i
16 2d -,-,-,-,-,-,2j
16 3d -,-,-,-,-,-,2f
16 4d -,-,-,-,-,-,2g
16 5d -,-,-,-,-,-,2h

0 nvvm.cp.async.bulk.tensor.reduce.max.im2col.3d -,-,-,-,-,-,2f
18 4d -,-,-,-,-,-,2g
18 5d -,-,-,-,-,-,2h
11 tile.1d -,-,-,-,-,-,2i
16 2d -,-,-,-,-,-,2j
16 3d -,-,-,-,-,-,2f
16 4d -,-,-,-,-,-,2g
16 5d -,-,-,-,-,-,2h
y in.im2col.3d -,-,-,-,-,-,2f
18 4d -,-,-,-,-,-,2g
18 5d -,-,-,-,-,-,2h
11 tile.1d -,-,-,-,-,-,2i
16 2d -,-,-,-,-,-,2j
16 3d -,-,-,-,-,-,2f
16 4d -,-,-,-,-,-,2g
16 5d -,-,-,-,-,-,2h

0 nvvm.cp.async.bulk.tensor.reduce.or.im2col.3d -,-,-,-,-,-,2f
17 4d -,-,-,-,-,-,2g
17 5d -,-,-,-,-,-,2h
10 tile.1d -,-,-,-,-,-,2i
15 2d -,-,-,-,-,-,2j
15 3d -,-,-,-,-,-,2f
15 4d -,-,-,-,-,-,2g
15 5d -,-,-,-,-,-,2h
x xor.im2col.3d -,-,-,-,-,-,2f
18 4d -,-,-,-,-,-,2g
18 5d -,-,-,-,-,-,2h
11 tile.1d -,-,-,-,-,-,2i
16 2d -,-,-,-,-,-,2j
16 3d -,-,-,-,-,-,2f
16 4d -,-,-,-,-,-,2g
16 5d -,-,-,-,-,-,2h

0 nvvm.cp.async.bulk.tensor.s2g.im2col.3d -,-,-,-,-,-,2f
11 4d -,-,-,-,-,-,2g
11 5d -,-,-,-,-,-,2h
u tile.1d -,-,-,-,-,-,2i
z 2d -,-,-,-,-,-,2j
z 3d -,-,-,-,-,-,2f
z 4d -,-,-,-,-,-,2g
z 5d -,-,-,-,-,-,2h
z scatter4.2d -,-,-,-,-,-,-,-,2h
j wait.group -,-,-,-,2k
t .read
e ca.shared.global.16 2l
x .s -,-,-,2m
v 4 2l
w .s -,-,-,2m
v 8 2l

0 nvvm.cp.async.ca.shared.global.8.s -,-,-,2m
f g.shared.global.16 2l
x .s -,-,-,2m
f ommit.group 12
e mbarrier.arrive 2n
t .noinc
z .shared 2o
u shared
e wait.all 12
j group 2k
5 d2f.rm 2p
b .ftz
a n
b .ftz
a p
b .ftz

0 nvvm.d2f.rz 2p
b .ftz
7 i.hi 2q
9 lo
9 rm
a n
a p
a z
7 ll.rm q
b n
b p
b z
7 ui.rm 2q
b n
b p
b z

0 nvvm.d2ull.rm q
c n
c p
c z
6 iscard.L2 -,-,-,-,-,-,-,9
d global.L2 -,-,-,-,-,-,-,a
7 v.approx.f 2r
h tz.f
9 full -,-,-,-,-,-,2r
d .ftz
9 rm.d 2s
c f 2r
d tz.f
a n.d 2s
c f 2r
d tz.f

0 nvvm.div.rp.d 2s
c f 2r
d tz.f
a z.d 2s
c f 2r
d tz.f
5 e2m1x2.to.bf16x2.rn.relu.satfinite.scale.n2.ue8m0 -,-,-,-,-,-,-,-,-,2t
v cale.n2.ue8m0
p satfinite.scale.n2.ue8m0
q cale.n2.ue8m0
f f16x2.rn -,-,-,-,-,-,-,2u
n .relu
8 3x2.to.bf16x2.rn.relu.satfinite.scale.n2.ue8m0 -,-,-,-,-,-,-,-,-,2t
v cale.n2.ue8m0
p satfinite.scale.n2.ue8m0
q cale.n2.ue8m0

0 nvvm.e2m3x2.to.f16x2.rn -,-,-,-,-,-,-,2u
n .relu
6 3m2x2.to.bf16x2.rn.relu.satfinite.scale.n2.ue8m0 -,-,-,-,-,-,-,-,-,2t
v cale.n2.ue8m0
p satfinite.scale.n2.ue8m0
q cale.n2.ue8m0
f f16x2.rn -,-,-,-,-,-,-,2u
n .relu
6 4m3x2.to.bf16x2.rn.relu.satfinite.scale.n2.ue8m0 -,-,-,-,-,-,-,-,-,2t
v cale.n2.ue8m0
p satfinite.scale.n2.ue8m0
q cale.n2.ue8m0
f f16x2.rn -,-,-,-,-,-,2v,2u
n .relu
6 5m2x2.to.bf16x2.rn.relu.satfinite.scale.n2.ue8m0 -,-,-,-,-,-,-,-,-,2t
v cale.n2.ue8m0

0 nvvm.e5m2x2.to.bf16x2.rn.satfinite.scale.n2.ue8m0 -,-,-,-,-,-,-,-,-,2t
q cale.n2.ue8m0
f f16x2.rn -,-,-,-,-,-,2v,2u
n .relu
6 lect.sync -,-,-,-,-,-,2w
6 x2.approx -,-,-,-,-,-,-,-,2x
f .d 2y,2y,2y,2y,2y,2y,2y,2y,-
g f 11,11,11,11,11,11,11,11,-
h 16 -,2z,2z,2z,2z,2z,2z,2z,-
j x2 -,30,30,30,30,30,30,30,-
h tz -,-,-,-,-,-,-,-,2x
j .f 11,11,11,11,11,11,11,11,-
7 it -,-,-,-,-,h
5 f16x2.to.e2m1x2.rn.relu.satfinite -,-,-,-,-,-,-,-,-,31
o satfinite
h 3x2.rn.relu.satfinite

0 nvvm.f16x2.to.e2m3x2.rn.satfinite -,-,-,-,-,-,-,-,-,31
f 3m2x2.rn.relu.satfinite
o satfinite
f 4m3x2.rn -,-,-,-,-,-,32,31
n .relu
f 5m2x2.rn
n .relu
6 2bf16.rn 33,33,33,34,34,34,34,35
e .relu
j .satfinite -,-,-,-,-,-,-,-,35
f satfinite
d z 33,33,33,34,34,34,34,35
e .relu
j .satfinite -,-,-,-,-,-,-,-,35
f satfinite
7 f16.rn -,-,-,-,-,-,-,-,36

0 nvvm.f2f16.rn.relu -,-,-,-,-,-,-,-,36
i .satfinite
e satfinite
c z
d .relu
i .satfinite
e satfinite
7 h.rn 37
b .ftz
7 i.rm r
b .ftz
a n
b .ftz
a p
b .ftz
a z

0 nvvm.f2i.rz.ftz r
7 ll.rm 38
c .ftz
b n
c .ftz
b p
c .ftz
b z
c .ftz
7 tf32.rn -,-,-,-,-,-,39,r
e .relu
j .satfinite
f satfinite
e a 39,39,39,39,39,39,39,r
f .satfinite -,-,-,-,-,-,39,r
d z

0 nvvm.f2tf32.rz.relu -,-,-,-,-,-,39,r
j .satfinite
f satfinite
7 ui.rm r
c .ftz
b n
c .ftz
b p
c .ftz
b z
c .ftz
8 ll.rm 38
d .ftz
c n
d .ftz
c p

0 nvvm.f2ull.rp.ftz 38
c z
d .ftz
6 32x4.to.e2m1x4.rs.relu.satfinite -,-,-,-,-,-,-,-,3a
o satfinite
h 3x4.rs.relu.satfinite -,-,-,-,-,-,-,-,3b
o satfinite
f 3m2x4.rs.relu.satfinite
o satfinite
f 4m3x4.rs.relu.satfinite
o satfinite
f 5m2x4.rs.relu.satfinite
o satfinite
6 abs -,-,-,-,-,-,-,3c
9 .d v,v,v,v,v,v,v,-
a f w,w,w,w,w,w,w,-

0 nvvm.fabs.ftz -,-,-,-,-,-,-,3c
d .f w,w,w,w,w,w,w,-
6 ence.acquire.sync_restrict.space.cluster.scope.cluster -,-,-,-,-,-,-,-,12
b mbarrier_init.release.cluster
b proxy.alias
i sync
m .global
n shared_cluster
v ta
m _generic.acquire.sync_restrict.space.cluster.scope.cluster
v release.sync_restrict.space.cta.scope.cluster
h tensormap_generic.acquire.cluster -,-,-,-,-,-,3d,3e
18 ta
17 gpu
17 sys
z release.cluster -,-,-,-,-,-,12

0 nvvm.fence.proxy.tensormap_generic.release.cta -,-,-,-,-,-,12
17 gpu
17 sys
b release.sync_restrict.space.cta.scope.cluster -,-,-,-,-,-,-,-,12
b sc.cluster -,-,-,12
6 f.to.e2m1x2.rn.relu.satfinite -,-,-,-,-,-,-,3f
l satfinite
e 3x2.rn.relu.satfinite
l satfinite
c 3m2x2.rn.relu.satfinite
l satfinite
c 4m3x2.rn -,-,-,-,-,-,3g,3f
k .relu
c 5m2x2.rn
k .relu
b s2f6x2.rn.relu.satfinite.scale.n2.ue8m0 -,-,-,-,-,-,-,-,-,3h

0 nvvm.ff.to.s2f6x2.rn.satfinite.scale.n2.ue8m0 -,-,-,-,-,-,-,-,-,3h
b ue8m0x2.rp -,-,-,-,-,-,-,3f
l .satfinite
k z
l .satfinite
7 2bf16x2.rn 3i,3i,3i,3j,3j,3j,3j,3k
h .relu
m .satfinite -,-,-,-,-,-,-,-,3k
i satfinite
g s -,-,-,-,-,-,-,-,3l
h .relu
m .satfinite
i satfinite
g z 3i,3i,3i,3j,3j,3j,3j,3k
h .relu
m .satfinite -,-,-,-,-,-,-,-,3k

0 nvvm.ff2bf16x2.rz.satfinite -,-,-,-,-,-,-,-,3k
8 f16x2.rn 3m,3m,3m,3m,3m,3m,3m,3n
g .relu
l .satfinite -,-,-,-,-,-,-,-,3n
h satfinite
f s -,-,-,-,-,-,-,-,3o
g .relu
l .satfinite
h satfinite
f z 3m,3m,3m,3m,3m,3m,3m,3n
g .relu
l .satfinite -,-,-,-,-,-,-,-,3n
h satfinite
6 lo.s -,-,-,-,-,-,3p
9 u
8 or.d v

0 nvvm.floor.f w
c tz.f
6 ma.rm.d 3q
c f 3r
d tz.f
g sat.f -,-,-,-,-,-,-,-,3r
c sat.f
a n.bf16 -,3s,3s,3t
g x2 -,3u,3u,3v
c d 3q
c f 3r
d 16 -,3w
f x2 -,3x
d tz.bf16 -,-,-,3t,3t,3t,3t,3t,3t,-
k x2 -,-,-,3v,3v,3v,3v,3v,3v,-
g f 3r

0 nvvm.fma.rn.ftz.f16 -,3w
j x2 -,3x
g relu.bf16 -,-,-,3t,3t,3t,3t,3t,3t,-
p x2 -,-,-,3v,3v,3v,3v,3v,3v,-
l f16 -,3w
o x2 -,3x
g sat.bf16 -,-,-,3t,3t,3t,3t,3t,3t,-
o x2 -,-,-,3v,3v,3v,3v,3v,3v,-
k f -,-,-,-,-,-,-,-,3r
l 16 -,3w
n x2 -,3x
c oob -,-,-,-,-,-,-,-,-,3y
f .relu
c relu.bf16 -,3s,3s,3t
l x2 -,3u,3u,3v
h f16 -,3w

0 nvvm.fma.rn.relu.f16x2 -,3x
c sat.bf16 -,-,-,3t,3t,3t,3t,3t,3t,-
k x2 -,-,-,3v,3v,3v,3v,3v,3v,-
g f -,-,-,-,-,-,-,-,3r
h 16 -,3w
j x2 -,3x
a p.d 3q
c f 3r
d tz.f
g sat.f -,-,-,-,-,-,-,-,3r
c sat.f
a z.d 3q
c f 3r
d tz.f
g sat.f -,-,-,-,-,-,-,-,3r
c sat.f

0 nvvm.fmax.bf16 -,3z,3z,40
e x2 -,u,u,41
a d 5
a f 6
b 16 -,7
d x2 -,8
b tz.bf16 -,-,-,40
i x2 -,-,-,41
e f 6
f 16 -,7
h x2 -,8
e nan.bf16 -,-,-,40
m x2 -,-,-,41
i f -,6
j 16 -,7
l x2 -,8

0 nvvm.fmax.ftz.nan.xorsign.abs.bf16 -,-,-,40
y x2 -,-,-,41
u f -,6
v 16 -,7
x x2 -,8
e xorsign.abs.bf16 -,-,-,40
u x2 -,-,-,41
q f -,6
r 16 -,7
t x2 -,8
a nan.bf16 -,3z,3z,40
i x2 -,u,u,41
e f -,6
f 16 -,7
h x2 -,8
e xorsign.abs.bf16 -,3z,3z,40

0 nvvm.fmax.nan.xorsign.abs.bf16x2 -,u,u,41
q f -,6
r 16 -,7
t x2 -,8
a xorsign.abs.bf16 -,3z,3z,40
q x2 -,u,u,41
m f -,6
n 16 -,7
p x2 -,8
7 in.bf16 -,3z,3z,40
e x2 -,u,u,41
a d 5
a f 6
b 16 -,7
d x2 -,8
b tz.bf16 -,-,-,40

0 nvvm.fmin.ftz.bf16x2 -,-,-,41
e f 6
f 16 -,7
h x2 -,8
e nan.bf16 -,-,-,40
m x2 -,-,-,41
i f -,6
j 16 -,7
l x2 -,8
i xorsign.abs.bf16 -,-,-,40
y x2 -,-,-,41
u f -,6
v 16 -,7
x x2 -,8
e xorsign.abs.bf16 -,-,-,40
u x2 -,-,-,41

0 nvvm.fmin.ftz.xorsign.abs.f -,6
r 16 -,7
t x2 -,8
a nan.bf16 -,3z,3z,40
i x2 -,u,u,41
e f -,6
f 16 -,7
h x2 -,8
e xorsign.abs.bf16 -,3z,3z,40
u x2 -,u,u,41
q f -,6
r 16 -,7
t x2 -,8
a xorsign.abs.bf16 -,3z,3z,40
q x2 -,u,u,41
m f -,6

0 nvvm.fmin.xorsign.abs.f16 -,7
p x2 -,8
6 ns 42,42,42,42,42,42,42,42,3u
6 shl.clamp -,-,-,-,-,-,43
8 r.clamp
5 getctarank -,-,-,44
f .shared.cluster -,-,-,45
6 riddepcontrol.launch.dependents -,-,-,-,-,-,12
k wait
5 i2d.rm 46
a n
a p
a z
7 f.rm s
a n
a p

0 nvvm.i2f.rz s
6 dp2a.s.s -,-,-,-,-,-,47
d u
b u.s
d u
8 4a.s.s -,-,-,-,-,-,3u
d u
b u.s
d u
6 nternal.addrspace.wrap -,-,-,-,-,-,-,48,48,-
6 s_explicit_cluster -,-,-,49
7 spacep.const 4a,4a,4b
e global
e local
e shared
k .cluster -,-,-,4c

0 nvvm.istypep.sampler 4d
e urface
d texture
5 ldg.global.f 4e,4e,4e,4e,4e,4e,-
g i 4f,4f,4f,4f,4f,4f,-
g p 4g,4g,4g,4g,4g,4g,-
7 matrix.sync.aligned.m16n16.x1.trans.b8 -,-,-,-,-,-,-,4h,4i
19 x16.b4x16_p64
1e 6x16_p32
z 2.trans.b8 -,-,-,-,-,-,-,4j,4k
19 x16.b4x16_p64
1e 6x16_p32
s 8n16.x1.b8x16.b4x16_p64 -,-,-,-,-,-,-,4l,4m
17 6x16_p32
y 2.b8x16.b4x16_p64 -,-,-,-,-,-,-,4h,4i
17 6x16_p32

0 nvvm.ldmatrix.sync.aligned.m8n16.x4.b8x16.b4x16_p64 -,-,-,-,-,-,-,4j,4k
17 6x16_p32
u 8.x1.b16 4l,4l,4l,4l,4l,4l,4l,4l,4m
z trans.b16
x 2.b16 4h,4h,4h,4h,4h,4h,4h,4h,4i
z trans.b16
x 4.b16 4j,4j,4j,4j,4j,4j,4j,4j,4k
z trans.b16
7 u.global.f 4e
g i 4f
g p 4g
6 g2.approx.d 2y
g f 11
h tz.f
6 l2d.rm t
b n

0 nvvm.ll2d.rp t
b z
8 f.rm 4n
b n
b p
b z
6 ohi.i2d 4o
5 mapa -,-,-,4p
9 .shared.cluster -,-,-,4q,4q,4q,4q,4r
7 tch.all.sync.i32p 4s
l 64p 4t,4u
c ny.sync.i32 4v
l 64 4w,4x
6 barrier.arrive 4y
k .drop
p .expect.tx.relaxed.scope.cluster.space.cluster -,-,-,-,-,-,-,-,4z

0 nvvm.mbarrier.arrive.drop.expect.tx.relaxed.scope.cluster.space.cta -,-,-,-,-,-,-,-,50
1f ta.space.cluster -,-,-,-,-,-,-,-,4z
1p ta -,-,-,-,-,-,-,-,50
10 scope.cluster.space.cluster -,-,-,-,-,-,-,-,4z
1l ta -,-,-,-,-,-,-,-,50
17 ta.space.cluster -,-,-,-,-,-,-,-,4z
1h ta -,-,-,-,-,-,-,-,50
q noComplete 51
10 .shared 52
q relaxed.scope.cluster.space.cluster -,-,-,-,-,-,-,-,4z
1j ta -,-,-,-,-,-,-,-,50
15 ta.space.cluster -,-,-,-,-,-,-,-,4z
1f ta -,-,-,-,-,-,-,-,50
q scope.cluster.space.cluster -,-,-,-,-,-,-,-,4z
1b ta -,-,-,-,-,-,-,-,50
x ta.space.cluster -,-,-,-,-,-,-,-,4z

0 nvvm.mbarrier.arrive.drop.scope.cta.space.cta -,-,-,-,-,-,-,-,50
r hared 53
l expect.tx.relaxed.scope.cluster.space.cluster -,-,-,-,-,-,-,-,4z
1o ta -,-,-,-,-,-,-,-,50
1a ta.space.cluster -,-,-,-,-,-,-,-,4z
1k ta -,-,-,-,-,-,-,-,50
v scope.cluster.space.cluster -,-,-,-,-,-,-,-,4z
1g ta -,-,-,-,-,-,-,-,50
12 ta.space.cluster -,-,-,-,-,-,-,-,4z
1c ta -,-,-,-,-,-,-,-,50
l noComplete 51
v .shared 52
l relaxed.scope.cluster.space.cluster -,-,-,-,-,-,-,-,4z
1e ta -,-,-,-,-,-,-,-,50
10 ta.space.cluster -,-,-,-,-,-,-,-,4z
1a ta -,-,-,-,-,-,-,-,50

0 nvvm.mbarrier.arrive.scope.cluster.space.cluster -,-,-,-,-,-,-,-,4z
16 ta -,-,-,-,-,-,-,-,50
s ta.space.cluster -,-,-,-,-,-,-,-,4z
12 ta -,-,-,-,-,-,-,-,50
m hared 53
e complete.tx.scope.cluster.space.cluster -,-,-,-,-,-,-,-,4z
1b ta -,-,-,-,-,-,-,-,54
x ta.space.cluster -,-,-,-,-,-,-,-,4z
17 ta -,-,-,-,-,-,-,-,54
e expect.tx.scope.cluster.space.cluster -,-,-,-,-,-,-,-,4z
19 ta -,-,-,-,-,-,-,-,54
v ta.space.cluster -,-,-,-,-,-,-,-,4z
15 ta -,-,-,-,-,-,-,-,54
e init 55
i .shared 56
g val 57

0 nvvm.mbarrier.inval.shared 58
e pending.count 59,59,59,59,59,59,59,59,59,5a
e test.wait 5b
n .parity.relaxed.scope.cluster.space.cta -,-,-,-,-,-,-,-,5c
1a ta.space.cta
v scope.cluster.space.cta -,-,-,-,-,-,-,-,5d
12 ta.space.cta
o relaxed.scope.cluster.space.cta -,-,-,-,-,-,-,-,5e
13 ta.space.cta
o scope.cluster.space.cta -,-,-,-,-,-,-,-,5f
v ta.space.cta
p hared 5g
f ry.wait.parity.relaxed.scope.cluster.space.cta -,-,-,-,-,-,-,-,5c
19 ta.space.cta
u scope.cluster.space.cta -,-,-,-,-,-,-,-,5d
11 ta.space.cta

0 nvvm.mbarrier.try.wait.parity.tl.relaxed.scope.cluster.space.cta -,-,-,-,-,-,-,-,5h
1c ta.space.cta
x scope.cluster.space.cta -,-,-,-,-,-,-,-,5i
14 ta.space.cta
n relaxed.scope.cluster.space.cta -,-,-,-,-,-,-,-,5e
12 ta.space.cta
n scope.cluster.space.cta -,-,-,-,-,-,-,-,5f
u ta.space.cta
n tl.relaxed.scope.cluster.space.cta -,-,-,-,-,-,-,-,5j
15 ta.space.cta
q scope.cluster.space.cta -,-,-,-,-,-,-,-,5k
x ta.space.cta
6 embar.cta 12
c gl
c sys
6 ma.and.popc.m16n8k128.row.col.b1 5l

0 nvvm.mma.and.popc.m16n8k256.row.col.b1 5m
j 8n8k128.row.col.b1 5n
9 block.scale.m16n8k32.row.col.mxf8f6f4.f32.e2m1.e2m1.f32.ue8m0 -,-,-,-,-,-,-,-,5o
1n 3.f32.ue8m0
1l 3m2.f32.ue8m0
1l 4m3.f32.ue8m0
1l 5m2.f32.ue8m0
1i 3.e2m1.f32.ue8m0
1n 3.f32.ue8m0
1l 3m2.f32.ue8m0
1l 4m3.f32.ue8m0
1l 5m2.f32.ue8m0
1g 3m2.e2m1.f32.ue8m0
1n 3.f32.ue8m0
1l 3m2.f32.ue8m0
1l 4m3.f32.ue8m0

0 nvvm.mma.block.scale.m16n8k32.row.col.mxf8f6f4.f32.e3m2.e5m2.f32.ue8m0 -,-,-,-,-,-,-,-,5o
1g 4m3.e2m1.f32.ue8m0
1n 3.f32.ue8m0
1l 3m2.f32.ue8m0
1l 4m3.f32.ue8m0
1l 5m2.f32.ue8m0
1g 5m2.e2m1.f32.ue8m0
1n 3.f32.ue8m0
1l 3m2.f32.ue8m0
1l 4m3.f32.ue8m0
1l 5m2.f32.ue8m0
1b scale.1x.f32.e2m1.e2m1.f32.ue8m0
1w 3.f32.ue8m0
1u 3m2.f32.ue8m0
1u 4m3.f32.ue8m0
1u 5m2.f32.ue8m0

0 nvvm.mma.block.scale.m16n8k32.row.col.mxf8f6f4.scale.1x.f32.e2m3.e2m1.f32.ue8m0 -,-,-,-,-,-,-,-,5o
1w 3.f32.ue8m0
1u 3m2.f32.ue8m0
1u 4m3.f32.ue8m0
1u 5m2.f32.ue8m0
1p 3m2.e2m1.f32.ue8m0
1w 3.f32.ue8m0
1u 3m2.f32.ue8m0
1u 4m3.f32.ue8m0
1u 5m2.f32.ue8m0
1p 4m3.e2m1.f32.ue8m0
1w 3.f32.ue8m0
1u 3m2.f32.ue8m0
1u 4m3.f32.ue8m0
1u 5m2.f32.ue8m0
1p 5m2.e2m1.f32.ue8m0

0 nvvm.mma.block.scale.m16n8k32.row.col.mxf8f6f4.scale.1x.f32.e5m2.e2m3.f32.ue8m0 -,-,-,-,-,-,-,-,5o
1u 3m2.f32.ue8m0
1u 4m3.f32.ue8m0
1u 5m2.f32.ue8m0
r 64.row.col.mxf4.f32.e2m1.e2m1.f32.ue8m0
17 scale.2x.f32.e2m1.e2m1.f32.ue8m0
16 nvf4.scale.2x.f32.e2m1.e2m1.f32.ue8m0
1h 4x.f32.e2m1.e2m1.f32.ue4m3
24 8m0 -,-,-,-,-,-,-,-,-,5o
9 m16n8k16.row.col.bf16 5p
q f16.e4m3.e4m3.f16 -,-,-,-,-,-,-,-,5q
10 5m2.f16
v 5m2.e4m3.f16
10 5m2.f16
u f16 5r
v 32 5s,5s,5s,5s,5s,5s,5s,5s,-

0 nvvm.mma.m16n8k16.row.col.f32.e4m3.e4m3.f32 -,-,-,-,-,-,-,-,5t
10 5m2.f32
v 5m2.e4m3.f32
10 5m2.f32
u f16 5u,5u,5u,5u,5u,5u,5u,5u,-
v 32 5v
r 64 -,-,-,-,-,-,-,-,5w
q s8 5l
s .u8
r atfinite.s8
12 .u8
10 u8
12 .s8
q u8
s .s8
f 32.row.col.f16.e4m3.e4m3.f16 -,-,-,-,-,-,-,-,5x

0 nvvm.mma.m16n8k32.row.col.f16.e4m3.e5m2.f16 -,-,-,-,-,-,-,-,5x
v 5m2.e4m3.f16
10 5m2.f16
r 32.e4m3.e4m3.f32 -,-,-,-,-,-,-,-,5p
10 5m2.f32
v 5m2.e4m3.f32
10 5m2.f32
q kind.f8f6f4.f16.e2m1.e2m1.f16 -,-,-,-,-,-,-,-,5x
1e 3.f16
1c 3m2.f16
1c 4m3.f16
1c 5m2.f16
19 3.e2m1.f16
1e 3.f16
1c 3m2.f16
1c 4m3.f16

0 nvvm.mma.m16n8k32.row.col.kind.f8f6f4.f16.e2m3.e5m2.f16 -,-,-,-,-,-,-,-,5x
17 3m2.e2m1.f16
1e 3.f16
1c 3m2.f16
1c 4m3.f16
1c 5m2.f16
17 4m3.e2m1.f16
1e 3.f16
1c 3m2.f16
1c 4m3.f16
1c 5m2.f16
17 5m2.e2m1.f16
1e 3.f16
1c 3m2.f16
1c 4m3.f16
1c 5m2.f16

0 nvvm.mma.m16n8k32.row.col.kind.f8f6f4.f32.e2m1.e2m1.f32 -,-,-,-,-,-,-,-,5p
1e 3.f32
1c 3m2.f32
1c 4m3.f32
1c 5m2.f32
19 3.e2m1.f32
1e 3.f32
1c 3m2.f32
1c 4m3.f32
1c 5m2.f32
17 3m2.e2m1.f32
1e 3.f32
1c 3m2.f32
1c 4m3.f32
1c 5m2.f32
17 4m3.e2m1.f32

0 nvvm.mma.m16n8k32.row.col.kind.f8f6f4.f32.e4m3.e2m3.f32 -,-,-,-,-,-,-,-,5p
1c 3m2.f32
1c 4m3.f32
1c 5m2.f32
17 5m2.e2m1.f32
1e 3.f32
1c 3m2.f32
1c 4m3.f32
1c 5m2.f32
q s4 5l
s .u4
r 8 5m
s .u8
r atfinite.s4 5l
12 .u4
11 8 5m

0 nvvm.mma.m16n8k32.row.col.satfinite.s8.u8 5m
10 u4 5l
12 .s4
11 8 5m
12 .s8
q u4 5l
s .s4
r 8 5m
s .s8
f 4.row.col.f64 -,-,-,-,-,-,-,-,5y
p tf32 5t
f 64.row.col.s4 5m
s .u4
r atfinite.s4
12 .u4
10 u4

0 nvvm.mma.m16n8k64.row.col.satfinite.u4.s4 5m
q u4
s .s4
f 8.row.col.bf16 5t
p f16.f16 5z
q 32.f32 60
q 64 -,-,-,-,-,-,-,-,61
p tf32 5p
a 8n8k16.row.col.s8 5n
r .u8
q atfinite.s8
11 .u8
z u8
11 .s8
p u8
r .s8

0 nvvm.mma.m8n8k32.row.col.s4 5n
r .u4
q atfinite.s4
11 .u4
z u4
11 .s4
p u4
r .s4
e 4.col.col.f16.f16 62
p 32.f16 63
t 32 64
k row.f16.f16 62
p 32.f16 63
t 32 64
g row.col.f16.f16 62
p 32.f16 63

0 nvvm.mma.m8n8k4.row.col.f32.f32 64
p 64 65
k row.f16.f16 62
p 32.f16 63
t 32 64
9 sp.m16n8k128.row.col.s4 -,-,-,-,-,-,-,-,66
w .u4
v atfinite.s4
16 .u4
14 u4
16 .s4
u u4
w .s4
j 6.row.col.bf16 -,-,-,-,-,-,-,-,67
t f16.f16 -,-,-,-,-,-,-,-,68
u 32.f32 -,-,-,-,-,-,-,-,69

0 nvvm.mma.sp.m16n8k16.row.col.tf32 -,-,-,-,-,-,-,-,6a
i 32.row.col.bf16
t f16.f16 -,-,-,-,-,-,-,-,6b
u 32.f32 -,-,-,-,-,-,-,-,6c
t s8 -,-,-,-,-,-,-,-,6d
v .u8
u atfinite.s8
15 .u8
13 u8
15 .s8
t u8
v .s8
i 64.row.col.f32.e4m3.e4m3.f32 -,-,-,-,-,-,-,-,6e
13 5m2.f32
y 5m2.e4m3.f32
13 5m2.f32

0 nvvm.mma.sp.m16n8k64.row.col.s4 -,-,-,-,-,-,-,-,6d
v .u4
u 8 -,-,-,-,-,-,-,-,66
v .u8
u atfinite.s4 -,-,-,-,-,-,-,-,6d
15 .u4
14 8 -,-,-,-,-,-,-,-,66
15 .u8
13 u4 -,-,-,-,-,-,-,-,6d
15 .s4
14 8 -,-,-,-,-,-,-,-,66
15 .s8
t u4 -,-,-,-,-,-,-,-,6d
v .s4
u 8 -,-,-,-,-,-,-,-,66
v .s8

0 nvvm.mma.sp.m16n8k8.row.col.tf32 -,-,-,-,-,-,-,-,67
c ordered.metadata.block.scale.m16n8k128.row.col.mxf4.f32.e2m1.e2m1.f32.ue8m0 -,-,-,-,-,-,-,-,6f
1s scale.2x.f32.e2m1.e2m1.f32.ue8m0
1r nvf4.scale.2x.f32.e2m1.e2m1.f32.ue8m0
22 4x.f32.e2m1.e2m1.f32.ue4m3
2p 8m0 -,-,-,-,-,-,-,-,-,6f
1b 64.row.col.mxf8f6f4.f32.e2m1.e2m1.f32.ue8m0 -,-,-,-,-,-,-,-,6f
27 3.f32.ue8m0
25 3m2.f32.ue8m0
25 4m3.f32.ue8m0
25 5m2.f32.ue8m0
22 3.e2m1.f32.ue8m0
27 3.f32.ue8m0
25 3m2.f32.ue8m0
25 4m3.f32.ue8m0
25 5m2.f32.ue8m0

0 nvvm.mma.sp.ordered.metadata.block.scale.m16n8k64.row.col.mxf8f6f4.f32.e3m2.e2m1.f32.ue8m0 -,-,-,-,-,-,-,-,6f
27 3.f32.ue8m0
25 3m2.f32.ue8m0
25 4m3.f32.ue8m0
25 5m2.f32.ue8m0
20 4m3.e2m1.f32.ue8m0
27 3.f32.ue8m0
25 3m2.f32.ue8m0
25 4m3.f32.ue8m0
25 5m2.f32.ue8m0
20 5m2.e2m1.f32.ue8m0
27 3.f32.ue8m0
25 3m2.f32.ue8m0
25 4m3.f32.ue8m0
25 5m2.f32.ue8m0
1v scale.1x.f32.e2m1.e2m1.f32.ue8m0

0 nvvm.mma.sp.ordered.metadata.block.scale.m16n8k64.row.col.mxf8f6f4.scale.1x.f32.e2m1.e2m3.f32.ue8m0 -,-,-,-,-,-,-,-,6f
2e 3m2.f32.ue8m0
2e 4m3.f32.ue8m0
2e 5m2.f32.ue8m0
2b 3.e2m1.f32.ue8m0
2g 3.f32.ue8m0
2e 3m2.f32.ue8m0
2e 4m3.f32.ue8m0
2e 5m2.f32.ue8m0
29 3m2.e2m1.f32.ue8m0
2g 3.f32.ue8m0
2e 3m2.f32.ue8m0
2e 4m3.f32.ue8m0
2e 5m2.f32.ue8m0
29 4m3.e2m1.f32.ue8m0
2g 3.f32.ue8m0

0 nvvm.mma.sp.ordered.metadata.block.scale.m16n8k64.row.col.mxf8f6f4.scale.1x.f32.e4m3.e3m2.f32.ue8m0 -,-,-,-,-,-,-,-,6f
2e 4m3.f32.ue8m0
2e 5m2.f32.ue8m0
29 5m2.e2m1.f32.ue8m0
2g 3.f32.ue8m0
2e 3m2.f32.ue8m0
2e 4m3.f32.ue8m0
2e 5m2.f32.ue8m0
t m16n8k128.row.col.s4 -,-,-,-,-,-,-,-,66
1d .u4
1c atfinite.s4
1n .u4
1l u4
1n .s4
1b u4
1d .s4

0 nvvm.mma.sp.ordered.metadata.m16n8k16.row.col.bf16 -,-,-,-,-,-,-,-,67
1a f16.f16 -,-,-,-,-,-,-,-,68
1b 32.f32 -,-,-,-,-,-,-,-,69
1a tf32 -,-,-,-,-,-,-,-,6a
z 32.row.col.bf16
1a f16.f16 -,-,-,-,-,-,-,-,6b
1b 32.f32 -,-,-,-,-,-,-,-,6c
1a s8 -,-,-,-,-,-,-,-,6d
1c .u8
1b atfinite.s8
1m .u8
1k u8
1m .s8
1a u8
1c .s8
z 64.row.col.f32.e4m3.e4m3.f32 -,-,-,-,-,-,-,-,6e

0 nvvm.mma.sp.ordered.metadata.m16n8k64.row.col.f32.e4m3.e5m2.f32 -,-,-,-,-,-,-,-,6e
1f 5m2.e4m3.f32
1k 5m2.f32
1a kind.f8f6f4.f16.e2m1.e2m1.f16 -,-,-,-,-,-,-,-,6g
1y 3.f16
1w 3m2.f16
1w 4m3.f16
1w 5m2.f16
1t 3.e2m1.f16
1y 3.f16
1w 3m2.f16
1w 4m3.f16
1w 5m2.f16
1r 3m2.e2m1.f16
1y 3.f16
1w 3m2.f16

0 nvvm.mma.sp.ordered.metadata.m16n8k64.row.col.kind.f8f6f4.f16.e3m2.e4m3.f16 -,-,-,-,-,-,-,-,6g
1w 5m2.f16
1r 4m3.e2m1.f16
1y 3.f16
1w 3m2.f16
1w 4m3.f16
1w 5m2.f16
1r 5m2.e2m1.f16
1y 3.f16
1w 3m2.f16
1w 4m3.f16
1w 5m2.f16
1n 32.e2m1.e2m1.f32 -,-,-,-,-,-,-,-,6e
1y 3.f32
1w 3m2.f32
1w 4m3.f32

0 nvvm.mma.sp.ordered.metadata.m16n8k64.row.col.kind.f8f6f4.f32.e2m1.e5m2.f32 -,-,-,-,-,-,-,-,6e
1t 3.e2m1.f32
1y 3.f32
1w 3m2.f32
1w 4m3.f32
1w 5m2.f32
1r 3m2.e2m1.f32
1y 3.f32
1w 3m2.f32
1w 4m3.f32
1w 5m2.f32
1r 4m3.e2m1.f32
1y 3.f32
1w 3m2.f32
1w 4m3.f32
1w 5m2.f32

0 nvvm.mma.sp.ordered.metadata.m16n8k64.row.col.kind.f8f6f4.f32.e5m2.e2m1.f32 -,-,-,-,-,-,-,-,6e
1y 3.f32
1w 3m2.f32
1w 4m3.f32
1w 5m2.f32
1a s4 -,-,-,-,-,-,-,-,6d
1c .u4
1b 8 -,-,-,-,-,-,-,-,66
1c .u8
1b atfinite.s4 -,-,-,-,-,-,-,-,6d
1m .u4
1l 8 -,-,-,-,-,-,-,-,66
1m .u8
1k u4 -,-,-,-,-,-,-,-,6d
1m .s4
1l 8 -,-,-,-,-,-,-,-,66

0 nvvm.mma.sp.ordered.metadata.m16n8k64.row.col.satfinite.u8.s8 -,-,-,-,-,-,-,-,66
1a u4 -,-,-,-,-,-,-,-,6d
1c .s4
1b 8 -,-,-,-,-,-,-,-,66
1c .s8
z 8.row.col.tf32 -,-,-,-,-,-,-,-,67
9 xor.popc.m16n8k128.row.col.b1 5l
o 256.row.col.b1 5m
j 8n8k128.row.col.b1 5n
6 ove.double 2y
a float 11
a i16 0
b 32 2
b 64 6h
a ptr 6i,6i,6i,6i,6i,6i,6i,6j
8 matrix.sync.aligned.m8n8.trans.b16 -,-,-,-,-,-,-,-,-,m

0 nvvm.mul.rm.d 5
c f 6
d tz.f
a n.d 5
c f 6
d tz.f
g sat.f16 -,-,-,-,-,-,-,-,-,7
k v2f16 -,-,-,-,-,-,-,-,-,8
c sat.f16 -,-,-,-,-,-,-,-,-,7
g v2f16 -,-,-,-,-,-,-,-,-,8
a p.d 5
c f 6
d tz.f
a z.d 5
c f 6
d tz.f

0 nvvm.mul24.i u
b ui
8 hi.i
b ll 6k
b s -,-,-,-,3z
b ui u
c ll 6k
c s -,-,-,-,3z
5 nanosleep -,-,-,-,-,f
6 eg.bf16 -,0,0,1,1,1,1,1,6l
d x2 -,2,2,3,3,3,3,3,6m
5 pm.event.mask -,-,-,-,-,-,-,6n
6 refetch.L1 -,-,-,-,-,-,-,6o
f 2
e global.L1 -,-,-,-,-,-,-,6p
m 2

0 nvvm.prefetch.global.L2.evict.last -,-,-,-,-,-,-,6p
u normal
e local.L1 -,-,-,-,-,-,-,6q
l 2
e tensormap -,-,-,-,-,-,-,-,6r
d u.L1 -,-,-,-,-,-,-,6o
7 mt 42,3u
9 .b4e -,-,-,-,-,-,-,3u
a ecl -,-,-,-,-,-,-,u
c r
a f4e -,-,-,-,-,-,-,3u
a rc16 -,-,-,-,-,-,-,u
c 8
6 tr.constant.to.gen 6s,6s,6s,6s,6s,6s,-
9 gen.to.constant
g global

0 nvvm.ptr.gen.to.local 6s,6s,6s,6s,6s,6s,-
g param 6s,6s,6s,6s,6s,6s,6s,-
g shared 6s,6s,6s,6s,6s,6s,-
a lobal.to.gen
9 local.to.gen
9 param.to.gen -,-,-,-,-,6s,6s,-
9 shared.to.gen 6s,6s,6s,6s,6s,6s,-
5 rcp.approx.ftz.d 2y
k f -,11
9 rm.d 2y
c f 11
d tz.f
a n.d 2y
c f 11
d tz.f
a p.d 2y

0 nvvm.rcp.rp.f 11
d tz.f
a z.d 2y
c f 11
d tz.f
6 ead.ptx.sreg.aggr_smem_size -,-,-,-,-,-,-,-,6t
j clock 6u
o 64 6v
l uster.ctaid.w -,-,-,6t
x x
x y
x z
u rank
r nctaid.w
y x
y y

0 nvvm.read.ptx.sreg.cluster.nctaid.z -,-,-,6t
v rank
q id.w
t x
t y
t z
k taid.w 6t
p x
p y
p z
j dynamic_smem_size -,-,-,-,-,-,-,-,6t
j envreg0 6t
p 1
q 0
q 1
q 2

0 nvvm.read.ptx.sreg.envreg13 6t
q 4
q 5
q 6
q 7
q 8
q 9
p 2
q 0
q 1
q 2
q 3
q 4
q 5
q 6
q 7

0 nvvm.read.ptx.sreg.envreg28 6t
q 9
p 3
q 0
q 1
p 4
p 5
p 6
p 7
p 8
p 9
j globaltimer -,-,-,-,-,6v
u .lo -,-,-,-,-,-,-,-,6u
k ridid 6t
j laneid
n mask.eq

0 nvvm.read.ptx.sreg.lanemask.ge 6t
t t
s le
t t
j nclusterid.w -,-,-,6t
u x
u y
u z
l taid.w 6t
q x
q y
q z
k smid
k tid.w
o x
o y

0 nvvm.read.ptx.sreg.ntid.z 6t
k warpid
j pm0 6u
l 1
l 2
l 3
l 4 -,-,-,-,-,-,-,-,-,6u
j reserved_smem_offset_0 -,-,-,-,-,-,-,-,-,6t
14 1
14 begin
14 cap
14 end
j smid 6t
j tid.w
n x
n y

0 nvvm.read.ptx.sreg.tid.z 6t
k otal_smem_size -,-,-,-,-,-,-,-,6t
j warpid 6t
n size
7 dux.sync.add 4v
h nd
g fmax -,-,-,-,-,-,-,6w
k .NaN
l abs
o .NaN
i in
k .NaN
l abs
o .NaN
g max 4v
h in

0 nvvm.redux.sync.or 4v
g umax
i in
g xor
7 flect 6x,6x,6x,6x,6x,6y,6y,6y,6z
6 otate.b32 u,u,u,u,u,u,-
d 64 70,70,70,70,70,70,-
c right.b64
7 und.d v
b f w
c tz.f
6 sqrt.approx.d 2y
i f 11
j tz.d -,-,-,-,-,2y
m f 11
5 s2f6x2.to.bf16x2.rn.relu.satfinite.scale.n2.ue8m0 -,-,-,-,-,-,-,-,-,2t

0 nvvm.s2f6x2.to.bf16x2.rn.relu.scale.n2.ue8m0 -,-,-,-,-,-,-,-,-,2t
p satfinite.scale.n2.ue8m0
q cale.n2.ue8m0
6 ad.i 42,42,42,42,3u
9 ll -,-,-,-,71
9 s -,-,-,-,3s
9 ui 42,42,42,42,3u
a ll -,-,-,-,71
a s -,-,-,-,3s
7 turate.d v
e f w
f tz.f
6 etmaxnreg.dec.sync.aligned.u32 -,-,-,-,72,72,72,73
g inc.sync.aligned.u32
7 xt.clamp -,-,-,-,-,-,-,u
a wrap

0 nvvm.shfl.bfly.f32 74,74,74,74,74,74,74,74,74,75
i p 76,76,76,76,76,76,76,76,76,77
f i32 78,78,78,78,78,78,78,78,78,79
i p 7a,7a,7a,7a,7a,7a,7a,7a,7a,7b
a down.f32 74,74,74,74,74,74,74,74,74,75
i p 76,76,76,76,76,76,76,76,76,77
f i32 78,78,78,78,78,78,78,78,78,79
i p 7a,7a,7a,7a,7a,7a,7a,7a,7a,7b
a idx.f32 74,74,74,74,74,74,74,74,74,75
h p 76,76,76,76,76,76,76,76,76,77
e i32 78,78,78,78,78,78,78,78,78,79
h p 7a,7a,7a,7a,7a,7a,7a,7a,7a,7b
a sync.bfly.f32 7c
n p 7d
k i32 7e
n p 7f

0 nvvm.shfl.sync.down.f32 7c
n p 7d
k i32 7e
n p 7f
f idx.f32 7c
m p 7d
j i32 7e
m p 7f
f up.f32 7c
l p 7d
i i32 7e
l p 7f
a up.f32 74,74,74,74,74,74,74,74,74,75
g p 76,76,76,76,76,76,76,76,76,77
d i32 78,78,78,78,78,78,78,78,78,79
g p 7a,7a,7a,7a,7a,7a,7a,7a,7a,7b

0 nvvm.sin.approx.f 11
h tz.f
6 qrt.approx.f
i tz.f
a f
a rm.d 2y
d f 11
e tz.f
b n.d 2y
d f 11
e tz.f
b p.d 2y
d f 11
e tz.f
b z.d 2y
d f 11

0 nvvm.sqrt.rz.ftz.f 11
6 t.async -,-,-,-,-,-,-,-,-,7g
d .gpu -,-,-,-,-,-,-,-,-,7h
e mmio.sys -,-,-,-,-,-,-,-,-,7i
e sys -,-,-,-,-,-,-,-,-,7h
8 bulk -,-,-,-,-,-,-,7j
c .shared.cta -,-,-,-,-,-,-,7k
7 matrix.sync.aligned.m16n8.x1.trans.b8 -,-,-,-,-,-,-,-,7l
y 2.trans.b8 -,-,-,-,-,-,-,-,7m
y 4.trans.b8 -,-,-,-,-,-,-,-,7n
s 8n8.x1.b16 -,-,-,-,-,-,-,-,7l
z trans.b16
x 2.b16 -,-,-,-,-,-,-,-,7m
z trans.b16
x 4.b16 -,-,-,-,-,-,-,-,7n
z trans.b16

0 nvvm.suld.1d.array.i16.clamp 7o,7o,7o,7o,7o,7o,7o,7p
n trap
n zero
k 32.clamp 7q,7q,7q,7q,7q,7q,7q,7r
n trap
n zero
k 64.clamp 7s,7s,7s,7s,7s,7s,7s,7t
n trap
n zero
k 8.clamp 7o,7o,7o,7o,7o,7o,7o,7p
m trap
m zero
j v2i16.clamp 7u,7u,7u,7u,7u,7u,7u,7v
p trap
p zero
m 32.clamp 7w,7w,7w,7w,7w,7w,7w,7x

0 nvvm.suld.1d.array.v2i32.trap 7w,7w,7w,7w,7w,7w,7w,7x
p zero
m 64.clamp 7y,7y,7y,7y,7y,7y,7y,7z
p trap
p zero
m 8.clamp 7u,7u,7u,7u,7u,7u,7u,7v
o trap
o zero
k 4i16.clamp 80,80,80,80,80,80,80,81
p trap
p zero
m 32.clamp 82,82,82,82,82,82,82,83
p trap
p zero
m 8.clamp 80,80,80,80,80,80,80,81
o trap

0 nvvm.suld.1d.array.v4i8.zero 80,80,80,80,80,80,80,81
d i16.clamp 84,84,84,84,84,84,84,85
h trap
h zero
e 32.clamp 86,86,86,86,86,86,86,87
h trap
h zero
e 64.clamp 88,88,88,88,88,88,88,89
h trap
h zero
e 8.clamp 84,84,84,84,84,84,84,85
g trap
g zero
d v2i16.clamp 8a,8a,8a,8a,8a,8a,8a,8b
j trap
j zero

0 nvvm.suld.1d.v2i32.clamp 8c,8c,8c,8c,8c,8c,8c,8d
j trap
j zero
g 64.clamp 8e,8e,8e,8e,8e,8e,8e,8f
j trap
j zero
g 8.clamp 8a,8a,8a,8a,8a,8a,8a,8b
i trap
i zero
e 4i16.clamp 8g,8g,8g,8g,8g,8g,8g,8h
j trap
j zero
g 32.clamp 8i,8i,8i,8i,8i,8i,8i,8j
j trap
j zero
g 8.clamp 8g,8g,8g,8g,8g,8g,8g,8h

0 nvvm.suld.1d.v4i8.trap 8g,8g,8g,8g,8g,8g,8g,8h
i zero
a 2d.array.i16.clamp 8k,8k,8k,8k,8k,8k,8k,8l
n trap
n zero
k 32.clamp 8m,8m,8m,8m,8m,8m,8m,8n
n trap
n zero
k 64.clamp 8o,8o,8o,8o,8o,8o,8o,8p
n trap
n zero
k 8.clamp 8k,8k,8k,8k,8k,8k,8k,8l
m trap
m zero
j v2i16.clamp 8q,8q,8q,8q,8q,8q,8q,8r
p trap

0 nvvm.suld.2d.array.v2i16.zero 8q,8q,8q,8q,8q,8q,8q,8r
m 32.clamp 8s,8s,8s,8s,8s,8s,8s,8t
p trap
p zero
m 64.clamp 8u,8u,8u,8u,8u,8u,8u,8v
p trap
p zero
m 8.clamp 8q,8q,8q,8q,8q,8q,8q,8r
o trap
o zero
k 4i16.clamp 8w,8w,8w,8w,8w,8w,8w,8x
p trap
p zero
m 32.clamp 8y,8y,8y,8y,8y,8y,8y,8z
p trap
p zero

0 nvvm.suld.2d.array.v4i8.clamp 8w,8w,8w,8w,8w,8w,8w,8x
o trap
o zero
d i16.clamp 7o,7o,7o,7o,7o,7o,7o,7p
h trap
h zero
e 32.clamp 7q,7q,7q,7q,7q,7q,7q,7r
h trap
h zero
e 64.clamp 7s,7s,7s,7s,7s,7s,7s,7t
h trap
h zero
e 8.clamp 7o,7o,7o,7o,7o,7o,7o,7p
g trap
g zero
d v2i16.clamp 7u,7u,7u,7u,7u,7u,7u,7v

0 nvvm.suld.2d.v2i16.trap 7u,7u,7u,7u,7u,7u,7u,7v
j zero
g 32.clamp 7w,7w,7w,7w,7w,7w,7w,7x
j trap
j zero
g 64.clamp 7y,7y,7y,7y,7y,7y,7y,7z
j trap
j zero
g 8.clamp 7u,7u,7u,7u,7u,7u,7u,7v
i trap
i zero
e 4i16.clamp 80,80,80,80,80,80,80,81
j trap
j zero
g 32.clamp 82,82,82,82,82,82,82,83
j trap

0 nvvm.suld.2d.v4i32.zero 82,82,82,82,82,82,82,83
g 8.clamp 80,80,80,80,80,80,80,81
i trap
i zero
a 3d.i16.clamp 8k,8k,8k,8k,8k,8k,8k,8l
h trap
h zero
e 32.clamp 8m,8m,8m,8m,8m,8m,8m,8n
h trap
h zero
e 64.clamp 8o,8o,8o,8o,8o,8o,8o,8p
h trap
h zero
e 8.clamp 8k,8k,8k,8k,8k,8k,8k,8l
g trap
g zero

0 nvvm.suld.3d.v2i16.clamp 8q,8q,8q,8q,8q,8q,8q,8r
j trap
j zero
g 32.clamp 8s,8s,8s,8s,8s,8s,8s,8t
j trap
j zero
g 64.clamp 8u,8u,8u,8u,8u,8u,8u,8v
j trap
j zero
g 8.clamp 8q,8q,8q,8q,8q,8q,8q,8r
i trap
i zero
e 4i16.clamp 8w,8w,8w,8w,8w,8w,8w,8x
j trap
j zero
g 32.clamp 8y,8y,8y,8y,8y,8y,8y,8z

0 nvvm.suld.3d.v4i32.trap 8y,8y,8y,8y,8y,8y,8y,8z
j zero
g 8.clamp 8w,8w,8w,8w,8w,8w,8w,8x
i trap
i zero
7 q.array.size 90
9 channel.data.type
h order
9 depth
9 height
9 width
7 st.b.1d.array.i16.clamp 91
p trap
p zero
m 32.clamp 92
p trap

0 nvvm.sust.b.1d.array.i32.zero 92
m 64.clamp 93
p trap
p zero
m 8.clamp 91
o trap
o zero
l v2i16.clamp 94
r trap
r zero
o 32.clamp 95
r trap
r zero
o 64.clamp 96
r trap
r zero

0 nvvm.sust.b.1d.array.v2i8.clamp 94
q trap
q zero
m 4i16.clamp 97
r trap
r zero
o 32.clamp 98
r trap
r zero
o 8.clamp 97
q trap
q zero
f i16.clamp 99
j trap
j zero
g 32.clamp 9a

0 nvvm.sust.b.1d.i32.trap 9a
j zero
g 64.clamp 9b
j trap
j zero
g 8.clamp 99
i trap
i zero
f v2i16.clamp 9c
l trap
l zero
i 32.clamp 92
l trap
l zero
i 64.clamp 9d
l trap

0 nvvm.sust.b.1d.v2i64.zero 9d
i 8.clamp 9c
k trap
k zero
g 4i16.clamp 9e
l trap
l zero
i 32.clamp 9f
l trap
l zero
i 8.clamp 9e
k trap
k zero
c 2d.array.i16.clamp 9g
p trap
p zero

0 nvvm.sust.b.2d.array.i32.clamp 95
p trap
p zero
m 64.clamp 9h
p trap
p zero
m 8.clamp 9g
o trap
o zero
l v2i16.clamp 9i
r trap
r zero
o 32.clamp 9f
r trap
r zero
o 64.clamp 9j

0 nvvm.sust.b.2d.array.v2i64.trap 9j
r zero
o 8.clamp 9i
q trap
q zero
m 4i16.clamp 9k
r trap
r zero
o 32.clamp 9l
r trap
r zero
o 8.clamp 9k
q trap
q zero
f i16.clamp 91
j trap

0 nvvm.sust.b.2d.i16.zero 91
g 32.clamp 92
j trap
j zero
g 64.clamp 93
j trap
j zero
g 8.clamp 91
i trap
i zero
f v2i16.clamp 94
l trap
l zero
i 32.clamp 95
l trap
l zero

0 nvvm.sust.b.2d.v2i64.clamp 96
l trap
l zero
i 8.clamp 94
k trap
k zero
g 4i16.clamp 97
l trap
l zero
i 32.clamp 98
l trap
l zero
i 8.clamp 97
k trap
k zero
c 3d.i16.clamp 9g

0 nvvm.sust.b.3d.i16.trap 9g
j zero
g 32.clamp 95
j trap
j zero
g 64.clamp 9h
j trap
j zero
g 8.clamp 9g
i trap
i zero
f v2i16.clamp 9i
l trap
l zero
i 32.clamp 9f
l trap

0 nvvm.sust.b.3d.v2i32.zero 9f
i 64.clamp 9j
l trap
l zero
i 8.clamp 9i
k trap
k zero
g 4i16.clamp 9k
l trap
l zero
i 32.clamp 9l
l trap
l zero
i 8.clamp 9k
k trap
k zero

0 nvvm.sust.p.1d.array.i16.trap 91
m 32.trap 92
m 8.trap 91
l v2i16.trap 94
o 32.trap 95
o 8.trap 94
m 4i16.trap 97
o 32.trap 98
o 8.trap 97
f i16.trap 99
g 32.trap 9a
g 8.trap 99
f v2i16.trap 9c
i 32.trap 92
i 8.trap 9c
g 4i16.trap 9e

0 nvvm.sust.p.1d.v4i32.trap 9f
i 8.trap 9e
c 2d.array.i16.trap 9g
m 32.trap 95
m 8.trap 9g
l v2i16.trap 9i
o 32.trap 9f
o 8.trap 9i
m 4i16.trap 9k
o 32.trap 9l
o 8.trap 9k
f i16.trap 91
g 32.trap 92
g 8.trap 91
f v2i16.trap 94
i 32.trap 95

0 nvvm.sust.p.2d.v2i8.trap 94
g 4i16.trap 97
i 32.trap 98
i 8.trap 97
c 3d.i16.trap 9g
g 32.trap 95
g 8.trap 9g
f v2i16.trap 9i
i 32.trap 9f
i 8.trap 9i
g 4i16.trap 9k
i 32.trap 9l
i 8.trap 9k
6 wap.lo.hi.b64 9m,9m,9m,9m,9m,9m,9m,-
5 tcgen05.alloc.cg1 -,-,-,-,-,-,-,9n
l 2

0 nvvm.tcgen05.alloc.shared.cg1 -,-,-,-,-,-,-,9o
s 2
d commit.cg1 -,-,-,-,-,-,-,9p
m 2
k mc.cg1 -,-,-,-,-,-,-,9q
p 2
n shared.cg1 -,-,-,-,-,-,-,9r
w 2
k shared.cg1 -,-,-,-,-,-,-,9s
t 2
e p.128x128b.b4x16_p64.cg1 -,-,-,-,-,-,-,9t
11 2
q 6x16_p32.cg1
11 2
p cg1
r 2

0 nvvm.tcgen05.cp.128x256b.b4x16_p64.cg1 -,-,-,-,-,-,-,9t
11 2
q 6x16_p32.cg1
11 2
p cg1
r 2
g 32x128b_warpx4.b4x16_p64.cg1
17 2
w 6x16_p32.cg1
17 2
v cg1
x 2
g 4x256b.b4x16_p64.cg1
z 2
o 6x16_p32.cg1
z 2

0 nvvm.tcgen05.cp.4x256b.cg1 -,-,-,-,-,-,-,9t
p 2
g 64x128b_warpx2_01_23.b4x16_p64.cg1
1d 2
12 6x16_p32.cg1
1d 2
11 cg1
13 2
w 2_13.b4x16_p64.cg1
1d 2
12 6x16_p32.cg1
1d 2
11 cg1
13 2
d dealloc.cg1 -,-,-,-,-,-,-,9u
n 2

0 nvvm.tcgen05.fence.after.thread.sync -,-,-,-,-,-,-,12
j before.thread.sync
d ld.16x128b.x1 -,-,-,-,-,-,-,9v
q 6 -,-,-,-,-,-,-,9w
p 2 -,-,-,-,-,-,-,9x
p 32 -,-,-,-,-,-,-,9y
p 4 -,-,-,-,-,-,-,9z
p 64 -,-,-,-,-,-,-,a0
p 8 -,-,-,-,-,-,-,a1
j 256b.x1 -,-,-,-,-,-,-,9x
q 6 -,-,-,-,-,-,-,9y
p 2 -,-,-,-,-,-,-,9z
p 32 -,-,-,-,-,-,-,a0
p 4 -,-,-,-,-,-,-,a1
p 8 -,-,-,-,-,-,-,9w
j 32bx2.x1 -,-,-,-,-,-,-,a2,a2,a3

0 nvvm.tcgen05.ld.16x32bx2.x128 -,-,-,-,-,-,-,a4
r 6 -,-,-,-,-,-,-,a5
q 2 -,-,-,-,-,-,-,a6
q 32 -,-,-,-,-,-,-,a7
q 4 -,-,-,-,-,-,-,a8
q 64 -,-,-,-,-,-,-,a9
q 8 -,-,-,-,-,-,-,aa
j 64b.x1 -,-,-,-,-,-,-,ab,ab,ac
p 28 -,-,-,-,-,-,-,a0
p 6 -,-,-,-,-,-,-,a1
o 2 -,-,-,-,-,-,-,9v
o 32 -,-,-,-,-,-,-,9w
o 4 -,-,-,-,-,-,-,9x
o 64 -,-,-,-,-,-,-,9y
o 8 -,-,-,-,-,-,-,9z
g 32x32b.x1 -,-,-,-,-,-,-,ab,ab,ac

0 nvvm.tcgen05.ld.32x32b.x128 -,-,-,-,-,-,-,a0
p 6 -,-,-,-,-,-,-,a1
o 2 -,-,-,-,-,-,-,9v
o 32 -,-,-,-,-,-,-,9w
o 4 -,-,-,-,-,-,-,9x
o 64 -,-,-,-,-,-,-,9y
o 8 -,-,-,-,-,-,-,9z
g red.16x32bx2.x128.f32 -,-,-,-,-,-,-,-,-,ad
y i32 -,-,-,-,-,-,-,-,-,ae
v 6.f32 -,-,-,-,-,-,-,-,-,af
x i32 -,-,-,-,-,-,-,-,-,ag
u 2.f32 -,-,-,-,-,-,-,-,-,ah
w i32 -,-,-,-,-,-,-,-,-,ai
u 32.f32 -,-,-,-,-,-,-,-,-,aj
x i32 -,-,-,-,-,-,-,-,-,ak
u 4.f32 -,-,-,-,-,-,-,-,-,al

0 nvvm.tcgen05.ld.red.16x32bx2.x4.i32 -,-,-,-,-,-,-,-,-,am
u 64.f32 -,-,-,-,-,-,-,-,-,an
x i32 -,-,-,-,-,-,-,-,-,ao
u 8.f32 -,-,-,-,-,-,-,-,-,ap
w i32 -,-,-,-,-,-,-,-,-,aq
k 32x32b.x128.f32 -,-,-,-,-,-,-,-,-,ar
w i32 -,-,-,-,-,-,-,-,-,as
t 6.f32 -,-,-,-,-,-,-,-,-,at
v i32 -,-,-,-,-,-,-,-,-,au
s 2.f32 -,-,-,-,-,-,-,-,-,av
u i32 -,-,-,-,-,-,-,-,-,aw
s 32.f32 -,-,-,-,-,-,-,-,-,ax
v i32 -,-,-,-,-,-,-,-,-,ay
s 4.f32 -,-,-,-,-,-,-,-,-,az
u i32 -,-,-,-,-,-,-,-,-,b0
s 64.f32 -,-,-,-,-,-,-,-,-,b1

0 nvvm.tcgen05.ld.red.32x32b.x64.i32 -,-,-,-,-,-,-,-,-,b2
s 8.f32 -,-,-,-,-,-,-,-,-,b3
u i32 -,-,-,-,-,-,-,-,-,b4
d mma.shared -,-,-,-,-,-,-,-,b5
n .disable_output_lane.cg1 -,-,-,-,-,-,-,-,b6
1a 2 -,-,-,-,-,-,-,-,b7
o mxf4.block_scale -,-,-,-,-,-,-,-,b8
14 .block32
s nvf4.block_scale.block16
1e 32
r 8f6f4.block_scale
18 .block32
o scale_d -,-,-,-,-,-,-,-,b9
v .disable_output_lane.cg1 -,-,-,-,-,-,-,-,ba
1i 2 -,-,-,-,-,-,-,-,bb
i p.shared -,-,-,-,-,-,-,-,bc

0 nvvm.tcgen05.mma.sp.shared.disable_output_lane.cg1 -,-,-,-,-,-,-,-,bd
1d 2 -,-,-,-,-,-,-,-,be
r mxf4.block_scale -,-,-,-,-,-,-,-,bf
17 .block32
v nvf4.block_scale.block16
1h 32
u 8f6f4.block_scale
1b .block32
r scale_d -,-,-,-,-,-,-,-,bg
y .disable_output_lane.cg1 -,-,-,-,-,-,-,-,bh
1l 2 -,-,-,-,-,-,-,-,bi
k tensor -,-,-,-,-,-,-,-,bj
q .ashift -,-,-,-,-,-,-,-,bk
r disable_output_lane.cg1 -,-,-,-,-,-,-,-,bl
1e .ashift -,-,-,-,-,-,-,-,bm
1d 2 -,-,-,-,-,-,-,-,bn

0 nvvm.tcgen05.mma.sp.tensor.disable_output_lane.cg2.ashift -,-,-,-,-,-,-,-,bo
r mxf4.block_scale -,-,-,-,-,-,-,-,bp
17 .block32
v nvf4.block_scale.block16
1h 32
u 8f6f4.block_scale
1b .block32
r scale_d -,-,-,-,-,-,-,-,bq
y .ashift -,-,-,-,-,-,-,-,br
z disable_output_lane.cg1 -,-,-,-,-,-,-,-,bs
1m .ashift -,-,-,-,-,-,-,-,bt
1l 2 -,-,-,-,-,-,-,-,bu
1m .ashift -,-,-,-,-,-,-,-,bv
h tensor -,-,-,-,-,-,-,-,bw
n .ashift -,-,-,-,-,-,-,-,bx
o disable_output_lane.cg1 -,-,-,-,-,-,-,-,by

0 nvvm.tcgen05.mma.tensor.disable_output_lane.cg1.ashift -,-,-,-,-,-,-,-,bz
1a 2 -,-,-,-,-,-,-,-,c0
1b .ashift -,-,-,-,-,-,-,-,c1
o mxf4.block_scale -,-,-,-,-,-,-,-,c2
14 .block32
s nvf4.block_scale.block16
1e 32
r 8f6f4.block_scale
18 .block32
o scale_d -,-,-,-,-,-,-,-,c3
v .ashift -,-,-,-,-,-,-,-,c4
w disable_output_lane.cg1 -,-,-,-,-,-,-,-,c5
1j .ashift -,-,-,-,-,-,-,-,c6
1i 2 -,-,-,-,-,-,-,-,c7
1j .ashift -,-,-,-,-,-,-,-,c8
h ws.shared -,-,-,-,-,-,-,-,c9

0 nvvm.tcgen05.mma.ws.shared.zero_col_mask -,-,-,-,-,-,-,-,ca
l p.shared -,-,-,-,-,-,-,-,cb
t .zero_col_mask -,-,-,-,-,-,-,-,cc
n tensor -,-,-,-,-,-,-,-,cd
t .zero_col_mask -,-,-,-,-,-,-,-,ce
k tensor -,-,-,-,-,-,-,-,cf
q .zero_col_mask -,-,-,-,-,-,-,-,cg
d relinq.alloc.permit.cg1 -,-,-,-,-,-,-,h
z 2
d shift.down.cg1 -,-,-,-,-,-,-,ch
q 2
e t.16x128b.x1 -,-,-,-,-,-,-,ci
q 6 -,-,-,-,-,-,-,cj
p 2 -,-,-,-,-,-,-,ck
p 32 -,-,-,-,-,-,-,cl
p 4 -,-,-,-,-,-,-,cm

0 nvvm.tcgen05.st.16x128b.x64 -,-,-,-,-,-,-,cn
p 8 -,-,-,-,-,-,-,co
j 256b.x1 -,-,-,-,-,-,-,ck
q 6 -,-,-,-,-,-,-,cl
p 2 -,-,-,-,-,-,-,cm
p 32 -,-,-,-,-,-,-,cn
p 4 -,-,-,-,-,-,-,co
p 8 -,-,-,-,-,-,-,cj
j 32bx2.x1 -,-,-,-,-,-,-,cp,cp,cq
r 28 -,-,-,-,-,-,-,cr
r 6 -,-,-,-,-,-,-,cs
q 2 -,-,-,-,-,-,-,ct
q 32 -,-,-,-,-,-,-,cu
q 4 -,-,-,-,-,-,-,cv
q 64 -,-,-,-,-,-,-,cw
q 8 -,-,-,-,-,-,-,cx

0 nvvm.tcgen05.st.16x64b.x1 -,-,-,-,-,-,-,cy,cy,cz
p 28 -,-,-,-,-,-,-,cn
p 6 -,-,-,-,-,-,-,co
o 2 -,-,-,-,-,-,-,ci
o 32 -,-,-,-,-,-,-,cj
o 4 -,-,-,-,-,-,-,ck
o 64 -,-,-,-,-,-,-,cl
o 8 -,-,-,-,-,-,-,cm
g 32x32b.x1 -,-,-,-,-,-,-,cy,cy,cz
p 28 -,-,-,-,-,-,-,cn
p 6 -,-,-,-,-,-,-,co
o 2 -,-,-,-,-,-,-,ci
o 32 -,-,-,-,-,-,-,cj
o 4 -,-,-,-,-,-,-,ck
o 64 -,-,-,-,-,-,-,cl
o 8 -,-,-,-,-,-,-,cm

0 nvvm.tcgen05.wait.ld -,-,-,-,-,-,-,h
i st
6 ensormap.replace.box.dim -,-,-,-,-,-,-,-,d0,d1
n element.stride
r type -,-,-,-,-,-,-,-,d2
n fill.mode -,-,-,-,-,-,-,-,d3
n global.address -,-,-,-,-,-,-,-,d4
u dim -,-,-,-,-,-,-,-,d0,d1
u stride -,-,-,-,-,-,-,-,d5,d6
n interleave.layout -,-,-,-,-,-,-,-,d7
n rank -,-,-,-,-,-,-,-,d8
n swizzle.atomicity -,-,-,-,-,-,-,-,d9
v mode -,-,-,-,-,-,-,-,da
7 x.1d.array.grad.v4f32.f32 db,db,db,db,db,db,db,dc
p s32.f32 dd,dd,dd,dd,dd,dd,dd,de
p u32.f32

0 nvvm.tex.1d.array.level.v4f32.f32 df,df,df,df,df,df,df,dg
q s32.f32 dh,dh,dh,dh,dh,dh,dh,di
q u32.f32
i v4f32.f32 dj,dj,dj,dj,dj,dj,dj,dk
o s32 dl,dl,dl,dl,dl,dl,dl,dm
k s32.f32 dn,dn,dn,dn,dn,dn,dn,do
o s32 dp,dp,dp,dp,dp,dp,dp,dq
k u32.f32 dn,dn,dn,dn,dn,dn,dn,do
o s32 dp,dp,dp,dp,dp,dp,dp,dq
c grad.v4f32.f32 dr,dr,dr,dr,dr,dr,dr,ds
j s32.f32 dt,dt,dt,dt,dt,dt,dt,du
j u32.f32
c level.v4f32.f32 dv,dv,dv,dv,dv,dv,dv,dw
k s32.f32 dx,dx,dx,dx,dx,dx,dx,dy
k u32.f32
c v4f32.f32 dz,dz,dz,dz,dz,dz,dz,e0

0 nvvm.tex.1d.v4f32.s32 e1,e1,e1,e1,e1,e1,e1,e2
e s32.f32 e3,e3,e3,e3,e3,e3,e3,e4
i s32 e5,e5,e5,e5,e5,e5,e5,e6
e u32.f32 e3,e3,e3,e3,e3,e3,e3,e4
i s32 e5,e5,e5,e5,e5,e5,e5,e6
9 2d.array.grad.v4f32.f32 e7,e7,e7,e7,e7,e7,e7,e8
p s32.f32 e9,e9,e9,e9,e9,e9,e9,ea
p u32.f32
i level.v4f32.f32 db,db,db,db,db,db,db,dc
q s32.f32 dd,dd,dd,dd,dd,dd,dd,de
q u32.f32
i v4f32.f32 df,df,df,df,df,df,df,dg
o s32 eb,eb,eb,eb,eb,eb,eb,ec
k s32.f32 dh,dh,dh,dh,dh,dh,dh,di
o s32 ed,ed,ed,ed,ed,ed,ed,ee
k u32.f32 dh,dh,dh,dh,dh,dh,dh,di

0 nvvm.tex.2d.array.v4u32.s32 ed,ed,ed,ed,ed,ed,ed,ee
c grad.v4f32.f32 ef,ef,ef,ef,ef,ef,ef,eg
j s32.f32 eh,eh,eh,eh,eh,eh,eh,ei
j u32.f32
c level.v4f32.f32 dr,dr,dr,dr,dr,dr,dr,ds
k s32.f32 dt,dt,dt,dt,dt,dt,dt,du
k u32.f32
c v4f32.f32 dv,dv,dv,dv,dv,dv,dv,dw
i s32 dl,dl,dl,dl,dl,dl,dl,dm
e s32.f32 dx,dx,dx,dx,dx,dx,dx,dy
i s32 dp,dp,dp,dp,dp,dp,dp,dq
e u32.f32 dx,dx,dx,dx,dx,dx,dx,dy
i s32 dp,dp,dp,dp,dp,dp,dp,dq
9 3d.grad.v4f32.f32 ej,ej,ej,ej,ej,ej,ej,ek
j s32.f32 el,el,el,el,el,el,el,em
j u32.f32

0 nvvm.tex.3d.level.v4f32.f32 en,en,en,en,en,en,en,eo
k s32.f32 ep,ep,ep,ep,ep,ep,ep,eq
k u32.f32
c v4f32.f32 dr,dr,dr,dr,dr,dr,dr,ds
i s32 eb,eb,eb,eb,eb,eb,eb,ec
e s32.f32 dt,dt,dt,dt,dt,dt,dt,du
i s32 ed,ed,ed,ed,ed,ed,ed,ee
e u32.f32 dt,dt,dt,dt,dt,dt,dt,du
i s32 ed,ed,ed,ed,ed,ed,ed,ee
9 cube.array.level.v4f32.f32 er,er,er,er,er,er,er,es
s s32.f32 et,et,et,et,et,et,et,eu
s u32.f32
k v4f32.f32 db,db,db,db,db,db,db,dc
m s32.f32 dd,dd,dd,dd,dd,dd,dd,de
m u32.f32
e level.v4f32.f32 en,en,en,en,en,en,en,eo

0 nvvm.tex.cube.level.v4s32.f32 ep,ep,ep,ep,ep,ep,ep,eq
m u32.f32
e v4f32.f32 dr,dr,dr,dr,dr,dr,dr,ds
g s32.f32 dt,dt,dt,dt,dt,dt,dt,du
g u32.f32
9 unified.1d.array.grad.v4f32.f32 ev,ev,ev,ev,ev,ev,ev,ew
x s32.f32 ex,ex,ex,ex,ex,ex,ex,ey
x u32.f32
q level.v4f32.f32 ez,ez,ez,ez,ez,ez,ez,f0
y s32.f32 f1,f1,f1,f1,f1,f1,f1,f2
y u32.f32
q v4f32.f32 f3,f3,f3,f3,f3,f3,f3,f4
w s32 f5,f5,f5,f5,f5,f5,f5,f6
s s32.f32 f7,f7,f7,f7,f7,f7,f7,f8
w s32 82,82,82,82,82,82,82,83
s u32.f32 f7,f7,f7,f7,f7,f7,f7,f8

0 nvvm.tex.unified.1d.array.v4u32.s32 82,82,82,82,82,82,82,83
k grad.v4f32.f32 f9,f9,f9,f9,f9,f9,f9,fa
r s32.f32 fb,fb,fb,fb,fb,fb,fb,fc
r u32.f32
k level.v4f32.f32 fd,fd,fd,fd,fd,fd,fd,fe
s s32.f32 ff,ff,ff,ff,ff,ff,ff,fg
s u32.f32
k v4f32.f32 fh,fh,fh,fh,fh,fh,fh,fi
q s32 fj,fj,fj,fj,fj,fj,fj,fk
m s32.f32 fl,fl,fl,fl,fl,fl,fl,fm
q s32 8i,8i,8i,8i,8i,8i,8i,8j
m u32.f32 fl,fl,fl,fl,fl,fl,fl,fm
q s32 8i,8i,8i,8i,8i,8i,8i,8j
h 2d.array.grad.v4f32.f32 fn,fn,fn,fn,fn,fn,fn,fo
x s32.f32 fp,fp,fp,fp,fp,fp,fp,fq
x u32.f32

0 nvvm.tex.unified.2d.array.level.v4f32.f32 ev,ev,ev,ev,ev,ev,ev,ew
y s32.f32 ex,ex,ex,ex,ex,ex,ex,ey
y u32.f32
q v4f32.f32 ez,ez,ez,ez,ez,ez,ez,f0
w s32 fr,fr,fr,fr,fr,fr,fr,fs
s s32.f32 f1,f1,f1,f1,f1,f1,f1,f2
w s32 8y,8y,8y,8y,8y,8y,8y,8z
s u32.f32 f1,f1,f1,f1,f1,f1,f1,f2
w s32 8y,8y,8y,8y,8y,8y,8y,8z
k grad.v4f32.f32 ft,ft,ft,ft,ft,ft,ft,fu
r s32.f32 fv,fv,fv,fv,fv,fv,fv,fw
r u32.f32
k level.v4f32.f32 f9,f9,f9,f9,f9,f9,f9,fa
s s32.f32 fb,fb,fb,fb,fb,fb,fb,fc
s u32.f32
k v4f32.f32 fd,fd,fd,fd,fd,fd,fd,fe

0 nvvm.tex.unified.2d.v4f32.s32 f5,f5,f5,f5,f5,f5,f5,f6
m s32.f32 ff,ff,ff,ff,ff,ff,ff,fg
q s32 82,82,82,82,82,82,82,83
m u32.f32 ff,ff,ff,ff,ff,ff,ff,fg
q s32 82,82,82,82,82,82,82,83
h 3d.grad.v4f32.f32 fx,fx,fx,fx,fx,fx,fx,fy
r s32.f32 fz,fz,fz,fz,fz,fz,fz,g0
r u32.f32
k level.v4f32.f32 g1,g1,g1,g1,g1,g1,g1,g2
s s32.f32 g3,g3,g3,g3,g3,g3,g3,g4
s u32.f32
k v4f32.f32 f9,f9,f9,f9,f9,f9,f9,fa
q s32 fr,fr,fr,fr,fr,fr,fr,fs
m s32.f32 fb,fb,fb,fb,fb,fb,fb,fc
q s32 8y,8y,8y,8y,8y,8y,8y,8z
m u32.f32 fb,fb,fb,fb,fb,fb,fb,fc

0 nvvm.tex.unified.3d.v4u32.s32 8y,8y,8y,8y,8y,8y,8y,8z
h cube.array.grad.v4f32.f32 -,-,-,-,g5,g5,g5,g6
z s32.f32 -,-,-,-,g7,g7,g7,g8
z u32.f32
s level.v4f32.f32 g9,g9,g9,g9,g9,g9,g9,ga
10 s32.f32 gb,gb,gb,gb,gb,gb,gb,gc
10 u32.f32
s v4f32.f32 ev,ev,ev,ev,ev,ev,ev,ew
u s32.f32 ex,ex,ex,ex,ex,ex,ex,ey
u u32.f32
m grad.v4f32.f32 -,-,-,-,fx,fx,fx,fy
t s32.f32 -,-,-,-,fz,fz,fz,g0
t u32.f32
m level.v4f32.f32 g1,g1,g1,g1,g1,g1,g1,g2
u s32.f32 g3,g3,g3,g3,g3,g3,g3,g4
u u32.f32

0 nvvm.tex.unified.cube.v4f32.f32 f9,f9,f9,f9,f9,f9,f9,fa
o s32.f32 fb,fb,fb,fb,fb,fb,fb,fc
o u32.f32
8 surf.handle gd,gd,gd,gd,gd,gd,gd,ge
j .internal gf,gf,gf,gf,gf,gf,gf,gg
6 ld4.a.2d.v4f32.f32 dv,dv,dv,dv,dv,dv,dv,dw
h s32.f32 dx,dx,dx,dx,dx,dx,dx,dy
h u32.f32
a b.2d.v4f32.f32 dv,dv,dv,dv,dv,dv,dv,dw
h s32.f32 dx,dx,dx,dx,dx,dx,dx,dy
h u32.f32
a g.2d.v4f32.f32 dv,dv,dv,dv,dv,dv,dv,dw
h s32.f32 dx,dx,dx,dx,dx,dx,dx,dy
h u32.f32
a r.2d.v4f32.f32 dv,dv,dv,dv,dv,dv,dv,dw
h s32.f32 dx,dx,dx,dx,dx,dx,dx,dy

0 nvvm.tld4.r.2d.v4u32.f32 dx,dx,dx,dx,dx,dx,dx,dy
a unified.a.2d.v4f32.f32 fd,fd,fd,fd,fd,fd,fd,fe
p s32.f32 ff,ff,ff,ff,ff,ff,ff,fg
p u32.f32
i b.2d.v4f32.f32 fd,fd,fd,fd,fd,fd,fd,fe
p s32.f32 ff,ff,ff,ff,ff,ff,ff,fg
p u32.f32
i g.2d.v4f32.f32 fd,fd,fd,fd,fd,fd,fd,fe
p s32.f32 ff,ff,ff,ff,ff,ff,ff,fg
p u32.f32
i r.2d.v4f32.f32 fd,fd,fd,fd,fd,fd,fd,fe
p s32.f32 ff,ff,ff,ff,ff,ff,ff,fg
p u32.f32
6 runc.d v
b f w
c tz.f

0 nvvm.txq.array.size 90
9 channel.data.type
h order
9 depth
9 height
9 num.mipmap.levels
d samples
9 width
5 ue8m0x2.to.bf16x2 -,-,-,-,-,-,-,gh
6 i2d.rm 46
b n
b p
b z
8 f.rm s
b n
b p

0 nvvm.ui2f.rz s
6 ll2d.rm t
c n
c p
c z
9 f.rm 4n
c n
c p
c z
5 vote.all gi
d .sync i
b ny gi
d .sync i
a ballot gj
g .sync k
a uni gi

0 nvvm.vote.uni.sync i
5 wgmma.commit_group.sync.aligned -,-,-,-,-,-,h
b fence.sync.aligned
b wait_group.sync.aligned -,-,-,-,-,-,gk
6 mma.m16n16k16.load.a.col.bf16 4j
v f16 gl
v s8 4h
w tride.bf16 gm
12 f16 gn
12 s8 go
12 u8
v u8 4h
r row.bf16 4j
v f16 gl
v s8 4h
w tride.bf16 gm

0 nvvm.wmma.m16n16k16.load.a.row.stride.f16 gn
12 s8 go
12 u8
v u8 4h
p b.col.bf16 4j
v f16 gl
v s8 4h
w tride.bf16 gm
12 f16 gn
12 s8 go
12 u8
v u8 4h
r row.bf16 4j
v f16 gl
v s8 4h
w tride.bf16 gm

0 nvvm.wmma.m16n16k16.load.b.row.stride.f16 gn
12 s8 go
12 u8
v u8 4h
p c.col.f16 gp
w 32 gq
v s32 gr
w tride.f16 gs
13 32 gt
12 s32 gu
r row.f16 gp
w 32 gq
v s32 gr
w tride.f16 gs
13 32 gt
12 s32 gu

0 nvvm.wmma.m16n16k16.mma.col.col.bf16 gv
w f16.f16 gw
13 .satfinite
11 32 gx
13 .satfinite
x 32.f16 gy
13 .satfinite
11 32 gz
13 .satfinite
w s8 h0
y .satfinite
w u8
y .satfinite
s row.bf16 gv
w f16.f16 gw
13 .satfinite

0 nvvm.wmma.m16n16k16.mma.col.row.f16.f32 gx
13 .satfinite
x 32.f16 gy
13 .satfinite
11 32 gz
13 .satfinite
w s8 h0
y .satfinite
w u8
y .satfinite
o row.col.bf16 gv
w f16.f16 gw
13 .satfinite
11 32 gx
13 .satfinite
x 32.f16 gy

0 nvvm.wmma.m16n16k16.mma.row.col.f32.f16.satfinite gy
11 32 gz
13 .satfinite
w s8 h0
y .satfinite
w u8
y .satfinite
s row.bf16 gv
w f16.f16 gw
13 .satfinite
11 32 gx
13 .satfinite
x 32.f16 gy
13 .satfinite
11 32 gz
13 .satfinite

0 nvvm.wmma.m16n16k16.mma.row.row.s8 h0
y .satfinite
w u8
y .satfinite
k store.d.col.f16 h1
x 32 h2
w s32 h3
x tride.f16 h4
14 32 h5
13 s32 h6
s row.f16 h1
x 32 h2
w s32 h3
x tride.f16 h4
14 32 h5
13 s32 h6

0 nvvm.wmma.m16n16k8.load.a.col.stride.tf32 gm
u tf32 4j
q row.stride.tf32 gm
u tf32 4j
o b.col.stride.tf32 gm
u tf32 4j
q row.stride.tf32 gm
u tf32 4j
o c.col.f32 gq
u stride.f32 gt
q row.f32 gq
u stride.f32 gt
j mma.col.col.tf32 gv
r row.tf32
n row.col.tf32
r row.tf32

0 nvvm.wmma.m16n16k8.store.d.col.f32 h2
v stride.f32 h5
r row.f32 h2
v stride.f32 h5
b 32n8k16.load.a.col.bf16 gr
u f16 gl
u s8 4j
v tride.bf16 gu
11 f16 gn
11 s8 gm
11 u8
u u8 4j
q row.bf16 gr
u f16 gl
u s8 4j
v tride.bf16 gu

0 nvvm.wmma.m32n8k16.load.a.row.stride.f16 gn
11 s8 gm
11 u8
u u8 4j
o b.col.bf16 4h
u f16 gl
u s8 4l
v tride.bf16 go
11 f16 gn
11 s8 h7
11 u8
u u8 4l
q row.bf16 4h
u f16 gl
u s8 4l
v tride.bf16 go

0 nvvm.wmma.m32n8k16.load.b.row.stride.f16 gn
11 s8 h7
11 u8
u u8 4l
o c.col.f16 gp
v 32 gq
u s32 gr
v tride.f16 gs
12 32 gt
11 s32 gu
q row.f16 gp
v 32 gq
u s32 gr
v tride.f16 gs
12 32 gt
11 s32 gu

0 nvvm.wmma.m32n8k16.mma.col.col.bf16 h8
v f16.f16 gw
12 .satfinite
10 32 gx
12 .satfinite
w 32.f16 gy
12 .satfinite
10 32 gz
12 .satfinite
v s8 h9
x .satfinite
v u8
x .satfinite
r row.bf16 h8
v f16.f16 gw
12 .satfinite

0 nvvm.wmma.m32n8k16.mma.col.row.f16.f32 gx
12 .satfinite
w 32.f16 gy
12 .satfinite
10 32 gz
12 .satfinite
v s8 h9
x .satfinite
v u8
x .satfinite
n row.col.bf16 h8
v f16.f16 gw
12 .satfinite
10 32 gx
12 .satfinite
w 32.f16 gy

0 nvvm.wmma.m32n8k16.mma.row.col.f32.f16.satfinite gy
10 32 gz
12 .satfinite
v s8 h9
x .satfinite
v u8
x .satfinite
r row.bf16 h8
v f16.f16 gw
12 .satfinite
10 32 gx
12 .satfinite
w 32.f16 gy
12 .satfinite
10 32 gz
12 .satfinite

0 nvvm.wmma.m32n8k16.mma.row.row.s8 h9
x .satfinite
v u8
x .satfinite
j store.d.col.f16 h1
w 32 h2
v s32 h3
w tride.f16 h4
13 32 h5
12 s32 h6
r row.f16 h1
w 32 h2
v s32 h3
w tride.f16 h4
13 32 h5
12 s32 h6

0 nvvm.wmma.m8n32k16.load.a.col.bf16 4h
u f16 gl
u s8 4l
v tride.bf16 go
11 f16 gn
11 s8 h7
11 u8
u u8 4l
q row.bf16 4h
u f16 gl
u s8 4l
v tride.bf16 go
11 f16 gn
11 s8 h7
11 u8
u u8 4l

0 nvvm.wmma.m8n32k16.load.b.col.bf16 gr
u f16 gl
u s8 4j
v tride.bf16 gu
11 f16 gn
11 s8 gm
11 u8
u u8 4j
q row.bf16 gr
u f16 gl
u s8 4j
v tride.bf16 gu
11 f16 gn
11 s8 gm
11 u8
u u8 4j

0 nvvm.wmma.m8n32k16.load.c.col.f16 gp
v 32 gq
u s32 gr
v tride.f16 gs
12 32 gt
11 s32 gu
q row.f16 gp
v 32 gq
u s32 gr
v tride.f16 gs
12 32 gt
11 s32 gu
j mma.col.col.bf16 h8
v f16.f16 gw
12 .satfinite
10 32 gx

0 nvvm.wmma.m8n32k16.mma.col.col.f16.f32.satfinite gx
w 32.f16 gy
12 .satfinite
10 32 gz
12 .satfinite
v s8 h9
x .satfinite
v u8
x .satfinite
r row.bf16 h8
v f16.f16 gw
12 .satfinite
10 32 gx
12 .satfinite
w 32.f16 gy
12 .satfinite

0 nvvm.wmma.m8n32k16.mma.col.row.f32.f32 gz
12 .satfinite
v s8 h9
x .satfinite
v u8
x .satfinite
n row.col.bf16 h8
v f16.f16 gw
12 .satfinite
10 32 gx
12 .satfinite
w 32.f16 gy
12 .satfinite
10 32 gz
12 .satfinite
v s8 h9

0 nvvm.wmma.m8n32k16.mma.row.col.s8.satfinite h9
v u8
x .satfinite
r row.bf16 h8
v f16.f16 gw
12 .satfinite
10 32 gx
12 .satfinite
w 32.f16 gy
12 .satfinite
10 32 gz
12 .satfinite
v s8 h9
x .satfinite
v u8
x .satfinite

0 nvvm.wmma.m8n32k16.store.d.col.f16 h1
w 32 h2
v s32 h3
w tride.f16 h4
13 32 h5
12 s32 h6
r row.f16 h1
w 32 h2
v s32 h3
w tride.f16 h4
13 32 h5
12 s32 h6
d 8k128.load.a.row.b1 4l
u stride.b1 h7
o b.col.b1 4l
u stride.b1 h7

0 nvvm.wmma.m8n8k128.load.c.col.s32 4h
v tride.s32 go
q row.s32 4h
v tride.s32 go
j mma.and.popc.row.col.b1 5n
n xor.popc.row.col.b1
j store.d.col.s32 ha
w tride.s32 hb
r row.s32 ha
w tride.s32 hb
f 32.load.a.row.s4 4l
u tride.s4 h7
10 u4
t u4 4l
n b.col.s4
u tride.s4 h7

0 nvvm.wmma.m8n8k32.load.b.col.stride.u4 h7
t u4 4l
n c.col.s32 4h
u tride.s32 go
p row.s32 4h
u tride.s32 go
i mma.row.col.s4 5n
w .satfinite
u u4
w .satfinite
i store.d.col.s32 ha
v tride.s32 hb
q row.s32 ha
v tride.s32 hb
f 4.load.a.col.f64 hc
s stride.f64 hd

0 nvvm.wmma.m8n8k4.load.a.row.f64 hc
s stride.f64 hd
m b.col.f64 hc
s stride.f64 hd
o row.f64 hc
s stride.f64 hd
m c.col.f64 he
s stride.f64 hf
o row.f64 he
s stride.f64 hf
h mma.col.col.f64 65
t rm.f64
u n.f64
u p.f64
u z.f64
p row.f64

0 nvvm.wmma.m8n8k4.mma.col.row.rm.f64 65
u n.f64
u p.f64
u z.f64
l row.col.f64
t rm.f64
u n.f64
u p.f64
u z.f64
p row.f64
t rm.f64
u n.f64
u p.f64
u z.f64
h store.d.col.f64 hg
t stride.f64 hh

0 nvvm.wmma.m8n8k4.store.d.row.f64 hg
t stride.f64 hh
5 zext.clamp -,-,-,-,-,-,-,u
a wrap` as string;
