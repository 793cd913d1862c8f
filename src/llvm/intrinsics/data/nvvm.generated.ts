// Made by `npm run intrinsics` from LLVM's Intrinsics.td (Apache-2.0 WITH LLVM-exception). Do not edit.
export default `i16;i16;readnone
bfloat;bfloat;readnone
i32;i32;readnone
vector:2>bfloat;vector:2>bfloat;readnone
i32;;convergent
double;double double;speculatable readnone
float;float float;speculatable readnone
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
;ptr:7* ptr:3 ptr:1* i32 i16 i64 i1! i1!;convergent
;ptr:3* ptr:3 ptr:1* i32 i64 i1!;convergent
;ptr:1* i32 i64 i1!;convergent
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
;ptr:7* ptr:3 ptr:0* i32 i32 i32 i16 i16 i64 i1! i1! i32!0:3;convergent
;ptr:7* ptr:3 ptr:0* i32 i32 i32 i32 i16 i16 i16 i64 i1! i1! i32!0:3;convergent
;ptr:7* ptr:3 ptr:0* i32 i32 i32 i32 i32 i16 i16 i16 i16 i64 i1! i1! i32!0:3;convergent
;ptr:7* ptr:3 ptr:0* i32 i32 i32 i16 i16 i16 i64 i1! i1! i32!0:3;convergent
;ptr:7* ptr:3 ptr:0* i32 i32 i32 i32 i32 i16 i16 i16 i64 i1! i1! i32!0:3;convergent
;ptr:7* ptr:3 ptr:0* i32 i16 i64 i1! i1! i32!0:3;convergent
;ptr:7* ptr:3 ptr:0* i32 i32 i16 i64 i1! i1! i32!0:3;convergent
;ptr:7* ptr:3 ptr:0* i32 i32 i32 i16 i64 i1! i1! i32!0:3;convergent
;ptr:7* ptr:3 ptr:0* i32 i32 i32 i32 i16 i64 i1! i1! i32!0:3;convergent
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
vector:2>half;i16;speculatable readnone
i32 i1;i32;convergent
anyfloat;same:0;readnone
double;double;readnone
half;half;readnone
vector:2>half;vector:2>half;readnone
i16;vector:2>half;speculatable readnone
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
;ptr:0 i32!128:129;
i16;float float;speculatable readnone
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
i16;i16 i16;speculatable readnone
bfloat;bfloat bfloat;speculatable readnone
vector:2>bfloat;vector:2>bfloat vector:2>bfloat;speculatable readnone
half;half half;speculatable readnone
vector:2>half;vector:2>half vector:2>half;speculatable readnone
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
anyfloat;anyptr* i32;
anyint;anyptr* i32;
anyptr;anyptr* i32;
i32 i32;anyptr*;convergent
i32 i32 i32 i32;anyptr*;convergent
i32;anyptr*;convergent
i32;anyptr*;
i32 i32;anyptr*;
i32 i32 i32 i32;anyptr*;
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
i1;ptr:0>i64 i64;convergent
i1;ptr:3* i32;convergent
i1;ptr:3* i64;convergent
i1;ptr:3>i64 i64;convergent
i1;ptr:3* i32 i32;convergent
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
float i1;float i32 i32;convergent
i32;i32 i32 i32;convergent
i32 i1;i32 i32 i32;convergent
float;i32 float i32 i32;convergent
float i1;i32 float i32 i32;convergent
i32;i32 i32 i32 i32;convergent
i32 i1;i32 i32 i32 i32;convergent
;ptr:0* i64 i64!;
;ptr:3* i64 i64!;
;anyptr* i32;convergent
;anyptr* i32 i32;convergent
;anyptr* i32 i32 i32 i32;convergent
i16;i64 i32 i32;
i32;i64 i32 i32;
i64;i64 i32 i32;
i16 i16;i64 i32 i32;
i32 i32;i64 i32 i32;
i64 i64;i64 i32 i32;
i16 i16 i16 i16;i64 i32 i32;
i32 i32 i32 i32;i64 i32 i32;
i16;i64 i32;
i32;i64 i32;
i64;i64 i32;
i16 i16;i64 i32;
i32 i32;i64 i32;
i64 i64;i64 i32;
i16 i16 i16 i16;i64 i32;
i32 i32 i32 i32;i64 i32;
i16;i64 i32 i32 i32;
i32;i64 i32 i32 i32;
i64;i64 i32 i32 i32;
i16 i16;i64 i32 i32 i32;
i32 i32;i64 i32 i32 i32;
i64 i64;i64 i32 i32 i32;
i16 i16 i16 i16;i64 i32 i32 i32;
i32 i32 i32 i32;i64 i32 i32 i32;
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
vector:128>i32;ptr:6* i64! i1!;convergent
vector:16>i32;ptr:6* i64! i1!;convergent
vector:2>i32;ptr:6* i64! i1!;convergent
vector:32>i32;ptr:6* i64! i1!;convergent
vector:4>i32;ptr:6* i64! i1!;convergent
vector:64>i32;ptr:6* i64! i1!;convergent
vector:8>i32;ptr:6* i64! i1!;convergent
i32;ptr:6* i1!;convergent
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
;ptr:6* i64! vector:128>i32 i1!;convergent
;ptr:6* i64! vector:16>i32 i1!;convergent
;ptr:6* i64! vector:2>i32 i1!;convergent
;ptr:6* i64! vector:32>i32 i1!;convergent
;ptr:6* i64! vector:4>i32 i1!;convergent
;ptr:6* i64! vector:64>i32 i1!;convergent
;ptr:6* i64! vector:8>i32 i1!;convergent
;ptr:6* i32 i1!;convergent
;anyptr* i32! i32;
;anyptr* i32!0:16;
;anyptr* i32!0:2;
;anyptr* i64;
;anyptr* i32! i64;
;anyptr* i32!0:3;
;anyptr* i32;
;anyptr* i32!0:4;
;anyptr* i32!0:5;
float float float float;i64 i64 i32 float float float;
i32 i32 i32 i32;i64 i64 i32 float float float;
float float float float;i64 i64 i32 float float;
i32 i32 i32 i32;i64 i64 i32 float float;
float float float float;i64 i64 i32 float;
float float float float;i64 i64 i32 i32;
i32 i32 i32 i32;i64 i64 i32 float;
i32 i32 i32 i32;i64 i64 i32 i32;
float float float float;i64 i64 float float float;
i32 i32 i32 i32;i64 i64 float float float;
float float float float;i64 i64 float float;
i32 i32 i32 i32;i64 i64 float float;
float float float float;i64 i64 float;
float float float float;i64 i64 i32;
i32 i32 i32 i32;i64 i64 float;
i32 i32 i32 i32;i64 i64 i32;
float float float float;i64 i64 i32 float float float float float float;
i32 i32 i32 i32;i64 i64 i32 float float float float float float;
float float float float;i64 i64 i32 i32 i32;
i32 i32 i32 i32;i64 i64 i32 i32 i32;
float float float float;i64 i64 float float float float float float;
i32 i32 i32 i32;i64 i64 float float float float float float;
float float float float;i64 i64 float float float float float float float float float;
i32 i32 i32 i32;i64 i64 float float float float float float float float float;
float float float float;i64 i64 float float float float;
i32 i32 i32 i32;i64 i64 float float float float;
float float float float;i64 i64 i32 float float float float;
i32 i32 i32 i32;i64 i64 i32 float float float float;
float float float float;i64 i32 float float float;
i32 i32 i32 i32;i64 i32 float float float;
float float float float;i64 i32 float float;
i32 i32 i32 i32;i64 i32 float float;
float float float float;i64 i32 float;
float float float float;i64 i32 i32;
i32 i32 i32 i32;i64 i32 float;
float float float float;i64 float float float;
i32 i32 i32 i32;i64 float float float;
float float float float;i64 float float;
i32 i32 i32 i32;i64 float float;
float float float float;i64 float;
float float float float;i64 i32;
i32 i32 i32 i32;i64 float;
float float float float;i64 i32 float float float float float float;
i32 i32 i32 i32;i64 i32 float float float float float float;
float float float float;i64 i32 i32 i32;
float float float float;i64 float float float float float float;
i32 i32 i32 i32;i64 float float float float float float;
float float float float;i64 float float float float float float float float float;
i32 i32 i32 i32;i64 float float float float float float float float float;
float float float float;i64 float float float float;
i32 i32 i32 i32;i64 float float float float;
float float float float;i64 i32 float float float float float float float float float;
i32 i32 i32 i32;i64 i32 float float float float float float float float float;
float float float float;i64 i32 float float float float;
i32 i32 i32 i32;i64 i32 float float float float;
i64;metadata anyptr;readnone
i64;metadata anyptr;speculatable readnone
i64;anyptr;readnone
i64;anyptr;speculatable readnone
vector:2>bfloat;i16;speculatable readnone
i1;i1;convergent
i32;i1;convergent
;i64!;convergent
vector:2>half vector:2>half vector:2>half vector:2>half vector:2>half vector:2>half vector:2>half vector:2>half;anyptr*;
i32 i32 i32 i32;anyptr* i32;
vector:2>half vector:2>half vector:2>half vector:2>half vector:2>half vector:2>half vector:2>half vector:2>half;anyptr* i32;
i32 i32;anyptr* i32;
vector:2>half vector:2>half vector:2>half vector:2>half;anyptr*;
float float float float float float float float;anyptr*;
i32 i32 i32 i32 i32 i32 i32 i32;anyptr*;
vector:2>half vector:2>half vector:2>half vector:2>half;anyptr* i32;
float float float float float float float float;anyptr* i32;
i32 i32 i32 i32 i32 i32 i32 i32;anyptr* i32;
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
float float float float float float float float;i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 float float float float float float float float;readnone
i32 i32 i32 i32 i32 i32 i32 i32;i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32 i32;readnone
;anyptr* i32 i32;
;anyptr* i32 i32 i32;
double;anyptr*;
double;anyptr* i32;
double double;anyptr*;
double double;anyptr* i32;
;anyptr* double double;
;anyptr* double double i32;

0 nvvm.abs.bf16 -,0,0,1,-
d x2 -,2,2,3,-
6 ctivemask -,-,-,4
6 dd.rm.d 5
c f 6
d tz.f
g sat.f -,-,-,-,6
c sat.f
a n.d 5
c f 6
d tz.f
g sat.f -,-,-,-,6
c sat.f
a p.d 5
c f 6
d tz.f

0 nvvm.add.rp.ftz.sat.f -,-,-,-,6
c sat.f
a z.d 5
c f 6
d tz.f
g sat.f -,-,-,-,6
c sat.f
6 pplypriority.L2.evict.normal -,-,-,-,7
j global.L2.evict.normal -,-,-,-,8
6 tomic.add.gen.f.cta 9
m sys
k i.cta a
m sys
d nd.gen.i.cta
m sys
c cas.gen.i.cta b

0 nvvm.atomic.cas.gen.i.sys b
c dec.gen.i.cta a
m sys
c exch.gen.i.cta
n sys
c inc.gen.i.cta
m sys
c load.dec.32 c,c,c,c,-
h inc.32
c max.gen.i.cta a
m sys
d in.gen.i.cta
m sys
c or.gen.i.cta
l sys
c xor.gen.i.cta

0 nvvm.atomic.xor.gen.i.sys a
5 bar.sync d,d,d,d,-
9 warp.sync d
8 rier e,e,e,e,-
c .cluster.arrive -,-,-,f
r .aligned
s relaxed
z .aligned
l wait
p .aligned
e ta.arrive.aligned.count -,-,-,-,e
o count
h red.and.aligned.all -,-,-,-,g
x count -,-,-,-,h
r l -,-,-,-,g
p count -,-,-,-,h

0 nvvm.barrier.cta.red.or.aligned.all -,-,-,-,g
w count -,-,-,-,h
q l -,-,-,-,g
o count -,-,-,-,h
l popc.aligned.all -,-,-,-,i
y count -,-,-,-,j
s l -,-,-,-,i
q count -,-,-,-,j
h sync.aligned.all -,-,-,-,d
u count -,-,-,-,e
o l -,-,-,-,d
m count -,-,-,-,e
d n d,d,d,d,-
d sync
h .cnt e,e,e,e,-
c 0 f,f,f,f,-

0 nvvm.barrier0.and k,k,k,k,-
e or
e popc
6 f16x2.to.ue8m0x2.rp -,-,-,-,l
p .satfinite
o z
p .satfinite
7 2h.rn -,-,-,m
c .ftz
6 itcast.d2ll n,n,n,n,-
d f2i o,o,o,o,-
d i2f p,p,p,p,-
d ll2d q,q,q,q,-
6 msk.clamp -,-,-,-,r
a wrap
5 ceil.d s

0 nvvm.ceil.f t
b tz.f
6 lusterlaunchcontrol.query_cancel.get_first_ctaid.x -,-,-,-,u
1j y
1j z
13 is_canceled -,-,-,-,v
q try_cancel.async.multicast.shared -,-,-,-,w
17 shared
6 ompiler.error x
e warn
7 s.approx.f y
h tz.f
6 p.async.bulk.commit.group -,-,-,z
j global.to.shared.cluster -,-,-,-,10
11 ta -,-,-,-,11
j prefetch.L2 -,-,-,-,12

0 nvvm.cp.async.bulk.shared.cta.to.cluster -,-,-,-,13
x global -,-,-,-,14
13 .bytemask -,-,-,-,15
j tensor.g2s.cta.im2col.3d -,-,-,-,16
15 4d -,-,-,-,17
15 5d -,-,-,-,18
15 w.128.3d -,-,-,-,19
1b 4d -,-,-,-,17
1b 5d -,-,-,-,1a
17 3d -,-,-,-,19
17 4d -,-,-,-,17
17 5d -,-,-,-,1a
y tile.1d -,-,-,-,1b
13 2d -,-,-,-,1c
13 3d -,-,-,-,1d
13 4d -,-,-,-,1e

0 nvvm.cp.async.bulk.tensor.g2s.cta.tile.5d -,-,-,-,1f
13 gather4.2d
u im2col.3d -,-,-,-,1g
11 4d -,-,-,-,1h
11 5d -,-,-,-,1i
11 w.128.3d -,-,-,-,1j
17 4d -,-,-,-,1h
17 5d -,-,-,-,1k
13 3d -,-,-,-,1j
13 4d -,-,-,-,1h
13 5d -,-,-,-,1k
u tile.1d -,-,-,-,1l
z 2d -,-,-,-,1m
z 3d -,-,-,-,1n
z 4d -,-,-,-,1o
z 5d -,-,-,-,1p

0 nvvm.cp.async.bulk.tensor.g2s.tile.gather4.2d -,-,-,-,1p
q prefetch.im2col.3d -,-,-,-,1q
16 4d -,-,-,-,1r
16 5d -,-,-,-,1s
16 w.128.3d -,-,-,-,1t
1c 4d -,-,-,-,1r
1c 5d -,-,-,-,1u
18 3d -,-,-,-,1t
18 4d -,-,-,-,1r
18 5d -,-,-,-,1u
z tile.1d -,-,-,-,1v
14 2d -,-,-,-,1w
14 3d -,-,-,-,1x
14 4d -,-,-,-,1y
14 5d -,-,-,-,1z
14 gather4.2d

0 nvvm.cp.async.bulk.tensor.reduce.add.im2col.3d -,-,-,-,20
18 4d -,-,-,-,21
18 5d -,-,-,-,22
11 tile.1d -,-,-,-,23
16 2d -,-,-,-,24
16 3d -,-,-,-,20
16 4d -,-,-,-,21
16 5d -,-,-,-,22
y nd.im2col.3d -,-,-,-,20
18 4d -,-,-,-,21
18 5d -,-,-,-,22
11 tile.1d -,-,-,-,23
16 2d -,-,-,-,24
16 3d -,-,-,-,20
16 4d -,-,-,-,21
16 5d -,-,-,-,22

0 nvvm.cp.async.bulk.tensor.reduce.dec.im2col.3d -,-,-,-,20
18 4d -,-,-,-,21
18 5d -,-,-,-,22
11 tile.1d -,-,-,-,23
16 2d -,-,-,-,24
16 3d -,-,-,-,20
16 4d -,-,-,-,21
16 5d -,-,-,-,22
x inc.im2col.3d -,-,-,-,20
18 4d -,-,-,-,21
18 5d -,-,-,-,22
11 tile.1d -,-,-,-,23
16 2d -,-,-,-,24
16 3d -,-,-,-,20
16 4d -,-,-,-,21
16 5d -,-,-,-,22

0 nvvm.cp.async.bulk.tensor.reduce.max.im2col.3d -,-,-,-,20
18 4d -,-,-,-,21
18 5d -,-,-,-,22
11 tile.1d -,-,-,-,23
16 2d -,-,-,-,24
16 3d -,-,-,-,20
16 4d -,-,-,-,21
16 5d -,-,-,-,22
y in.im2col.3d -,-,-,-,20
18 4d -,-,-,-,21
18 5d -,-,-,-,22
11 tile.1d -,-,-,-,23
16 2d -,-,-,-,24
16 3d -,-,-,-,20
16 4d -,-,-,-,21
16 5d -,-,-,-,22

0 nvvm.cp.async.bulk.tensor.reduce.or.im2col.3d -,-,-,-,20
17 4d -,-,-,-,21
17 5d -,-,-,-,22
10 tile.1d -,-,-,-,23
15 2d -,-,-,-,24
15 3d -,-,-,-,20
15 4d -,-,-,-,21
15 5d -,-,-,-,22
x xor.im2col.3d -,-,-,-,20
18 4d -,-,-,-,21
18 5d -,-,-,-,22
11 tile.1d -,-,-,-,23
16 2d -,-,-,-,24
16 3d -,-,-,-,20
16 4d -,-,-,-,21
16 5d -,-,-,-,22

0 nvvm.cp.async.bulk.tensor.s2g.im2col.3d -,-,-,-,20
11 4d -,-,-,-,21
11 5d -,-,-,-,22
u tile.1d -,-,-,-,23
z 2d -,-,-,-,24
z 3d -,-,-,-,20
z 4d -,-,-,-,21
z 5d -,-,-,-,22
z scatter4.2d
j wait.group -,-,-,25
t .read
e ca.shared.global.16 26
x .s -,-,-,27
v 4 26
w .s -,-,-,27
v 8 26

0 nvvm.cp.async.ca.shared.global.8.s -,-,-,27
f g.shared.global.16 26
x .s -,-,-,27
f ommit.group z
e mbarrier.arrive 28
t .noinc
z .shared 29
u shared
e wait.all z
j group 25
5 d2f.rm 2a
b .ftz
a n
b .ftz
a p
b .ftz

0 nvvm.d2f.rz 2a
b .ftz
7 i.hi 2b
9 lo
9 rm
a n
a p
a z
7 ll.rm n
b n
b p
b z
7 ui.rm 2b
b n
b p
b z

0 nvvm.d2ull.rm n
c n
c p
c z
6 iscard.L2 -,-,-,-,7
d global.L2 -,-,-,-,8
7 v.approx.f 2c
h tz.f
9 full -,-,-,-,2c
d .ftz
9 rm.d 2d
c f 2c
d tz.f
a n.d 2d
c f 2c
d tz.f

0 nvvm.div.rp.d 2d
c f 2c
d tz.f
a z.d 2d
c f 2c
d tz.f
5 e2m1x2.to.f16x2.rn -,-,-,-,2e
n .relu
8 3x2.to.f16x2.rn
n .relu
6 3m2x2.to.f16x2.rn
n .relu
6 4m3x2.to.f16x2.rn
n .relu
6 5m2x2.to.f16x2.rn
n .relu

0 nvvm.elect.sync -,-,-,-,2f
6 x2.approx -,-,-,-,2g
f .d 2h,2h,2h,2h,-
g f y,y,y,y,-
h 16 -,2i,2i,2i,-
j x2 -,2j,2j,2j,-
h tz -,-,-,-,2g
j .f y,y,y,y,-
7 it -,-,-,f
5 f16x2.to.e4m3x2.rn -,-,-,-,2k
n .relu
f 5m2x2.rn
n .relu
6 2bf16.rn 2l,2l,2l,2m,2n
e .relu
j .satfinite -,-,-,-,2n

0 nvvm.f2bf16.rn.satfinite -,-,-,-,2n
d z 2l,2l,2l,2m,2n
e .relu
j .satfinite -,-,-,-,2n
f satfinite
7 f16.rn -,-,-,-,2o
d .relu
i .satfinite
e satfinite
c z
d .relu
i .satfinite
e satfinite
7 h.rn 2p
b .ftz
7 i.rm o

0 nvvm.f2i.rm.ftz o
a n
b .ftz
a p
b .ftz
a z
b .ftz
7 ll.rm 2q
c .ftz
b n
c .ftz
b p
c .ftz
b z
c .ftz
7 tf32.rn -,-,-,-,o

0 nvvm.f2tf32.rn.relu -,-,-,-,o
j .satfinite
f satfinite
e a 2r,2r,2r,2r,o
f .satfinite -,-,-,-,o
d z
e .relu
j .satfinite
f satfinite
7 ui.rm o
c .ftz
b n
c .ftz
b p
c .ftz
b z

0 nvvm.f2ui.rz.ftz o
8 ll.rm 2q
d .ftz
c n
d .ftz
c p
d .ftz
c z
d .ftz
6 32x4.to.e2m1x4.rs.relu.satfinite -,-,-,-,2s
o satfinite
h 3x4.rs.relu.satfinite -,-,-,-,2t
o satfinite
f 3m2x4.rs.relu.satfinite
o satfinite
f 4m3x4.rs.relu.satfinite

0 nvvm.f32x4.to.e4m3x4.rs.satfinite -,-,-,-,2t
f 5m2x4.rs.relu.satfinite
o satfinite
6 abs -,-,-,-,2u
9 .d s,s,s,s,-
a f t,t,t,t,-
b tz -,-,-,-,2u
d .f t,t,t,t,-
6 ence.acquire.sync_restrict.space.cluster.scope.cluster -,-,-,-,z
b mbarrier_init.release.cluster
b proxy.alias
i sync
m .global
n shared_cluster
v ta
m _generic.acquire.sync_restrict.space.cluster.scope.cluster

0 nvvm.fence.proxy.async_generic.release.sync_restrict.space.cta.scope.cluster -,-,-,-,z
h tensormap_generic.acquire.cluster -,-,-,-,2v
18 ta
17 gpu
17 sys
z release.cluster -,-,-,-,z
18 ta
17 gpu
17 sys
b release.sync_restrict.space.cta.scope.cluster
b sc.cluster -,-,-,z
6 f.to.e2m1x2.rn.relu.satfinite -,-,-,-,2w
l satfinite
e 3x2.rn.relu.satfinite
l satfinite
c 3m2x2.rn.relu.satfinite

0 nvvm.ff.to.e3m2x2.rn.satfinite -,-,-,-,2w
c 4m3x2.rn
k .relu
c 5m2x2.rn
k .relu
b ue8m0x2.rp
l .satfinite
k z
l .satfinite
7 2bf16x2.rn 2x,2x,2x,2y,2z
h .relu
m .satfinite -,-,-,-,2z
i satfinite
g s -,-,-,-,30
h .relu
m .satfinite

0 nvvm.ff2bf16x2.rs.satfinite -,-,-,-,30
g z 2x,2x,2x,2y,2z
h .relu
m .satfinite -,-,-,-,2z
i satfinite
8 f16x2.rn 31,31,31,31,32
g .relu
l .satfinite -,-,-,-,32
h satfinite
f s -,-,-,-,33
g .relu
l .satfinite
h satfinite
f z 31,31,31,31,32
g .relu
l .satfinite -,-,-,-,32

0 nvvm.ff2f16x2.rz.satfinite -,-,-,-,32
6 lo.s -,-,-,-,34
9 u
8 or.d s
b f t
c tz.f
6 ma.rm.d 35
c f 36
d tz.f
g sat.f -,-,-,-,36
c sat.f
a n.bf16 -,37,37,38
g x2 -,39,39,3a
c d 35
c f 36
d 16 -,3b

0 nvvm.fma.rn.f16x2 -,3c
d tz.bf16 -,-,-,38
k x2 -,-,-,3a
g f 36
h 16 -,3b
j x2 -,3c
g relu.bf16 -,-,-,38
p x2 -,-,-,3a
l f16 -,3b
o x2 -,3c
g sat.bf16 -,-,-,38
o x2 -,-,-,3a
k f -,-,-,-,36
l 16 -,3b
n x2 -,3c
c relu.bf16 -,37,37,38

0 nvvm.fma.rn.relu.bf16x2 -,39,39,3a
h f16 -,3b
k x2 -,3c
c sat.bf16 -,-,-,38
k x2 -,-,-,3a
g f -,-,-,-,36
h 16 -,3b
j x2 -,3c
a p.d 35
c f 36
d tz.f
g sat.f -,-,-,-,36
c sat.f
a z.d 35
c f 36
d tz.f

0 nvvm.fma.rz.ftz.sat.f -,-,-,-,36
c sat.f
8 x.bf16 -,3d,3d,3e
e x2 -,r,r,3f
a d 5
a f 6
b 16 -,3g
d x2 -,3h
b tz.bf16 -,-,-,3e
i x2 -,-,-,3f
e f 6
f 16 -,3g
h x2 -,3h
e nan.bf16 -,-,-,3e
m x2 -,-,-,3f
i f -,6

0 nvvm.fmax.ftz.nan.f16 -,3g
l x2 -,3h
i xorsign.abs.bf16 -,-,-,3e
y x2 -,-,-,3f
u f -,6
v 16 -,3g
x x2 -,3h
e xorsign.abs.bf16 -,-,-,3e
u x2 -,-,-,3f
q f -,6
r 16 -,3g
t x2 -,3h
a nan.bf16 -,3d,3d,3e
i x2 -,r,r,3f
e f -,6
f 16 -,3g

0 nvvm.fmax.nan.f16x2 -,3h
e xorsign.abs.bf16 -,3d,3d,3e
u x2 -,r,r,3f
q f -,6
r 16 -,3g
t x2 -,3h
a xorsign.abs.bf16 -,3d,3d,3e
q x2 -,r,r,3f
m f -,6
n 16 -,3g
p x2 -,3h
7 in.bf16 -,3d,3d,3e
e x2 -,r,r,3f
a d 5
a f 6
b 16 -,3g

0 nvvm.fmin.f16x2 -,3h
b tz.bf16 -,-,-,3e
i x2 -,-,-,3f
e f 6
f 16 -,3g
h x2 -,3h
e nan.bf16 -,-,-,3e
m x2 -,-,-,3f
i f -,6
j 16 -,3g
l x2 -,3h
i xorsign.abs.bf16 -,-,-,3e
y x2 -,-,-,3f
u f -,6
v 16 -,3g
x x2 -,3h

0 nvvm.fmin.ftz.xorsign.abs.bf16 -,-,-,3e
u x2 -,-,-,3f
q f -,6
r 16 -,3g
t x2 -,3h
a nan.bf16 -,3d,3d,3e
i x2 -,r,r,3f
e f -,6
f 16 -,3g
h x2 -,3h
e xorsign.abs.bf16 -,3d,3d,3e
u x2 -,r,r,3f
q f -,6
r 16 -,3g
t x2 -,3h
a xorsign.abs.bf16 -,3d,3d,3e

0 nvvm.fmin.xorsign.abs.bf16x2 -,r,r,3f
m f -,6
n 16 -,3g
p x2 -,3h
6 ns 3i,3i,3i,3i,39
6 shl.clamp -,-,-,-,3j
8 r.clamp
5 getctarank -,-,-,3k
f .shared.cluster -,-,-,3l
6 riddepcontrol.launch.dependents -,-,-,-,z
k wait
5 i2d.rm 3m
a n
a p
a z
7 f.rm p

0 nvvm.i2f.rn p
a p
a z
6 dp2a.s.s -,-,-,-,3n
d u
b u.s
d u
8 4a.s.s -,-,-,-,39
d u
b u.s
d u
6 nternal.addrspace.wrap -,-,-,-,3o
6 s_explicit_cluster -,-,-,3p
7 spacep.const 3q,3q,3r
e global
e local

0 nvvm.isspacep.shared 3q,3q,3r
k .cluster -,-,-,3s
7 typep.sampler 3t
e urface
d texture
5 ldg.global.f 3u,3u,3u,3u,-
g i 3v,3v,3v,3v,-
g p 3w,3w,3w,3w,-
7 matrix.sync.aligned.m16n16.x1.trans.b8 -,-,-,-,3x
19 x16.b4x16_p64
1e 6x16_p32
z 2.trans.b8 -,-,-,-,3y
19 x16.b4x16_p64
1e 6x16_p32
s 8n16.x1.b8x16.b4x16_p64 -,-,-,-,3z
17 6x16_p32

0 nvvm.ldmatrix.sync.aligned.m8n16.x2.b8x16.b4x16_p64 -,-,-,-,3x
17 6x16_p32
y 4.b8x16.b4x16_p64 -,-,-,-,3y
17 6x16_p32
u 8.x1.b16 40,40,40,40,3z
z trans.b16
x 2.b16 41,41,41,41,3x
z trans.b16
x 4.b16 42,42,42,42,3y
z trans.b16
7 u.global.f 3u
g i 3v
g p 3w
6 g2.approx.d 2h
g f y
h tz.f

0 nvvm.ll2d.rm q
b n
b p
b z
8 f.rm 43
b n
b p
b z
6 ohi.i2d 44
5 mapa -,-,-,45
9 .shared.cluster -,-,-,46,47
7 tch.all.sync.i32p 48
l 64p 49,4a
c ny.sync.i32 4b
l 64 4c,4d
6 barrier.arrive 4e

0 nvvm.mbarrier.arrive.drop 4e
p .expect.tx.relaxed.scope.cluster.space.cluster -,-,-,-,4f
1t ta -,-,-,-,4g
1f ta.space.cluster -,-,-,-,4f
1p ta -,-,-,-,4g
10 scope.cluster.space.cluster -,-,-,-,4f
1l ta -,-,-,-,4g
17 ta.space.cluster -,-,-,-,4f
1h ta -,-,-,-,4g
q noComplete 4h
10 .shared 4i
q relaxed.scope.cluster.space.cluster -,-,-,-,4f
1j ta -,-,-,-,4g
15 ta.space.cluster -,-,-,-,4f
1f ta -,-,-,-,4g
q scope.cluster.space.cluster -,-,-,-,4f

0 nvvm.mbarrier.arrive.drop.scope.cluster.space.cta -,-,-,-,4g
x ta.space.cluster -,-,-,-,4f
17 ta -,-,-,-,4g
r hared 4j
l expect.tx.relaxed.scope.cluster.space.cluster -,-,-,-,4f
1o ta -,-,-,-,4g
1a ta.space.cluster -,-,-,-,4f
1k ta -,-,-,-,4g
v scope.cluster.space.cluster -,-,-,-,4f
1g ta -,-,-,-,4g
12 ta.space.cluster -,-,-,-,4f
1c ta -,-,-,-,4g
l noComplete 4h
v .shared 4i
l relaxed.scope.cluster.space.cluster -,-,-,-,4f
1e ta -,-,-,-,4g

0 nvvm.mbarrier.arrive.relaxed.scope.cta.space.cluster -,-,-,-,4f
1a ta -,-,-,-,4g
l scope.cluster.space.cluster -,-,-,-,4f
16 ta -,-,-,-,4g
s ta.space.cluster -,-,-,-,4f
12 ta -,-,-,-,4g
m hared 4j
e complete.tx.scope.cluster.space.cluster -,-,-,-,4f
1b ta -,-,-,-,4k
x ta.space.cluster -,-,-,-,4f
17 ta -,-,-,-,4k
e expect.tx.scope.cluster.space.cluster -,-,-,-,4f
19 ta -,-,-,-,4k
v ta.space.cluster -,-,-,-,4f
15 ta -,-,-,-,4k
e init 4l

0 nvvm.mbarrier.init.shared 4m
g val 4n
j .shared 4o
e pending.count 4p
e test.wait 4q
n .parity.relaxed.scope.cluster.space.cta -,-,-,-,4r
1a ta.space.cta
v scope.cluster.space.cta
12 ta.space.cta
o relaxed.scope.cluster.space.cta -,-,-,-,4s
13 ta.space.cta
o scope.cluster.space.cta
v ta.space.cta
p hared 4t
f ry.wait.parity.relaxed.scope.cluster.space.cta -,-,-,-,4r
19 ta.space.cta

0 nvvm.mbarrier.try.wait.parity.scope.cluster.space.cta -,-,-,-,4r
11 ta.space.cta
u tl.relaxed.scope.cluster.space.cta -,-,-,-,4u
1c ta.space.cta
x scope.cluster.space.cta
14 ta.space.cta
n relaxed.scope.cluster.space.cta -,-,-,-,4s
12 ta.space.cta
n scope.cluster.space.cta
u ta.space.cta
n tl.relaxed.scope.cluster.space.cta -,-,-,-,4v
15 ta.space.cta
q scope.cluster.space.cta
x ta.space.cta
6 embar.cta z
c gl

0 nvvm.membar.sys z
6 ma.and.popc.m16n8k128.row.col.b1 4w
o 256.row.col.b1 4x
j 8n8k128.row.col.b1 4y
9 block.scale.m16n8k32.row.col.mxf8f6f4.f32.e2m1.e2m1.f32.ue8m0 -,-,-,-,4z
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

0 nvvm.mma.block.scale.m16n8k32.row.col.mxf8f6f4.f32.e3m2.e3m2.f32.ue8m0 -,-,-,-,4z
1l 4m3.f32.ue8m0
1l 5m2.f32.ue8m0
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

0 nvvm.mma.block.scale.m16n8k32.row.col.mxf8f6f4.scale.1x.f32.e2m1.e4m3.f32.ue8m0 -,-,-,-,4z
1u 5m2.f32.ue8m0
1r 3.e2m1.f32.ue8m0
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

0 nvvm.mma.block.scale.m16n8k32.row.col.mxf8f6f4.scale.1x.f32.e4m3.e5m2.f32.ue8m0 -,-,-,-,4z
1p 5m2.e2m1.f32.ue8m0
1w 3.f32.ue8m0
1u 3m2.f32.ue8m0
1u 4m3.f32.ue8m0
1u 5m2.f32.ue8m0
r 64.row.col.mxf4.f32.e2m1.e2m1.f32.ue8m0
17 scale.2x.f32.e2m1.e2m1.f32.ue8m0
16 nvf4.scale.2x.f32.e2m1.e2m1.f32.ue8m0
1h 4x.f32.e2m1.e2m1.f32.ue4m3
9 m16n8k16.row.col.bf16 50
q f16.e4m3.e4m3.f16 -,-,-,-,51
10 5m2.f16
v 5m2.e4m3.f16
10 5m2.f16
u f16 52

0 nvvm.mma.m16n8k16.row.col.f16.f32 53,53,53,53,-
r 32.e4m3.e4m3.f32 -,-,-,-,54
10 5m2.f32
v 5m2.e4m3.f32
10 5m2.f32
u f16 55,55,55,55,-
v 32 56
r 64 -,-,-,-,57
q s8 4w
s .u8
r atfinite.s8
12 .u8
10 u8
12 .s8
q u8
s .s8

0 nvvm.mma.m16n8k32.row.col.f16.e4m3.e4m3.f16 -,-,-,-,58
10 5m2.f16
v 5m2.e4m3.f16
10 5m2.f16
r 32.e4m3.e4m3.f32 -,-,-,-,50
10 5m2.f32
v 5m2.e4m3.f32
10 5m2.f32
q kind.f8f6f4.f16.e2m1.e2m1.f16 -,-,-,-,58
1e 3.f16
1c 3m2.f16
1c 4m3.f16
1c 5m2.f16
19 3.e2m1.f16
1e 3.f16
1c 3m2.f16

0 nvvm.mma.m16n8k32.row.col.kind.f8f6f4.f16.e2m3.e4m3.f16 -,-,-,-,58
1c 5m2.f16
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

0 nvvm.mma.m16n8k32.row.col.kind.f8f6f4.f16.e5m2.e5m2.f16 -,-,-,-,58
13 32.e2m1.e2m1.f32 -,-,-,-,50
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

0 nvvm.mma.m16n8k32.row.col.kind.f8f6f4.f32.e4m3.e2m1.f32 -,-,-,-,50
1e 3.f32
1c 3m2.f32
1c 4m3.f32
1c 5m2.f32
17 5m2.e2m1.f32
1e 3.f32
1c 3m2.f32
1c 4m3.f32
1c 5m2.f32
q s4 4w
s .u4
r 8 4x
s .u8
r atfinite.s4 4w
12 .u4

0 nvvm.mma.m16n8k32.row.col.satfinite.s8 4x
12 .u8
10 u4 4w
12 .s4
11 8 4x
12 .s8
q u4 4w
s .s4
r 8 4x
s .s8
f 4.row.col.f64 -,-,-,-,59
p tf32 54
f 64.row.col.s4 4x
s .u4
r atfinite.s4
12 .u4

0 nvvm.mma.m16n8k64.row.col.satfinite.u4 4x
12 .s4
q u4
s .s4
f 8.row.col.bf16 54
p f16.f16 5a
q 32.f32 5b
q 64 -,-,-,-,5c
p tf32 50
a 8n8k16.row.col.s8 4y
r .u8
q atfinite.s8
11 .u8
z u8
11 .s8
p u8

0 nvvm.mma.m8n8k16.row.col.u8.s8 4y
e 32.row.col.s4
r .u4
q atfinite.s4
11 .u4
z u4
11 .s4
p u4
r .s4
e 4.col.col.f16.f16 5d
p 32.f16 5e
t 32 5f
k row.f16.f16 5d
p 32.f16 5e
t 32 5f
g row.col.f16.f16 5d

0 nvvm.mma.m8n8k4.row.col.f32.f16 5e
t 32 5f
p 64 5g
k row.f16.f16 5d
p 32.f16 5e
t 32 5f
9 sp.m16n8k128.row.col.s4 -,-,-,-,5h
w .u4
v atfinite.s4
16 .u4
14 u4
16 .s4
u u4
w .s4
j 6.row.col.bf16 -,-,-,-,5i
t f16.f16 -,-,-,-,5j

0 nvvm.mma.sp.m16n8k16.row.col.f32.f32 -,-,-,-,5k
t tf32 -,-,-,-,5l
i 32.row.col.bf16
t f16.f16 -,-,-,-,5m
u 32.f32 -,-,-,-,5n
t s8 -,-,-,-,5o
v .u8
u atfinite.s8
15 .u8
13 u8
15 .s8
t u8
v .s8
i 64.row.col.f32.e4m3.e4m3.f32 -,-,-,-,5p
13 5m2.f32
y 5m2.e4m3.f32

0 nvvm.mma.sp.m16n8k64.row.col.f32.e5m2.e5m2.f32 -,-,-,-,5p
t s4 -,-,-,-,5o
v .u4
u 8 -,-,-,-,5h
v .u8
u atfinite.s4 -,-,-,-,5o
15 .u4
14 8 -,-,-,-,5h
15 .u8
13 u4 -,-,-,-,5o
15 .s4
14 8 -,-,-,-,5h
15 .s8
t u4 -,-,-,-,5o
v .s4
u 8 -,-,-,-,5h

0 nvvm.mma.sp.m16n8k64.row.col.u8.s8 -,-,-,-,5h
i 8.row.col.tf32 -,-,-,-,5i
c ordered.metadata.block.scale.m16n8k128.row.col.mxf4.f32.e2m1.e2m1.f32.ue8m0 -,-,-,-,5q
1s scale.2x.f32.e2m1.e2m1.f32.ue8m0
1r nvf4.scale.2x.f32.e2m1.e2m1.f32.ue8m0
22 4x.f32.e2m1.e2m1.f32.ue4m3
1b 64.row.col.mxf8f6f4.f32.e2m1.e2m1.f32.ue8m0
27 3.f32.ue8m0
25 3m2.f32.ue8m0
25 4m3.f32.ue8m0
25 5m2.f32.ue8m0
22 3.e2m1.f32.ue8m0
27 3.f32.ue8m0
25 3m2.f32.ue8m0
25 4m3.f32.ue8m0
25 5m2.f32.ue8m0

0 nvvm.mma.sp.ordered.metadata.block.scale.m16n8k64.row.col.mxf8f6f4.f32.e3m2.e2m1.f32.ue8m0 -,-,-,-,5q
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

0 nvvm.mma.sp.ordered.metadata.block.scale.m16n8k64.row.col.mxf8f6f4.scale.1x.f32.e2m1.e2m3.f32.ue8m0 -,-,-,-,5q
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

0 nvvm.mma.sp.ordered.metadata.block.scale.m16n8k64.row.col.mxf8f6f4.scale.1x.f32.e4m3.e3m2.f32.ue8m0 -,-,-,-,5q
2e 4m3.f32.ue8m0
2e 5m2.f32.ue8m0
29 5m2.e2m1.f32.ue8m0
2g 3.f32.ue8m0
2e 3m2.f32.ue8m0
2e 4m3.f32.ue8m0
2e 5m2.f32.ue8m0
t m16n8k128.row.col.s4 -,-,-,-,5h
1d .u4
1c atfinite.s4
1n .u4
1l u4
1n .s4
1b u4
1d .s4

0 nvvm.mma.sp.ordered.metadata.m16n8k16.row.col.bf16 -,-,-,-,5i
1a f16.f16 -,-,-,-,5j
1b 32.f32 -,-,-,-,5k
1a tf32 -,-,-,-,5l
z 32.row.col.bf16
1a f16.f16 -,-,-,-,5m
1b 32.f32 -,-,-,-,5n
1a s8 -,-,-,-,5o
1c .u8
1b atfinite.s8
1m .u8
1k u8
1m .s8
1a u8
1c .s8
z 64.row.col.f32.e4m3.e4m3.f32 -,-,-,-,5p

0 nvvm.mma.sp.ordered.metadata.m16n8k64.row.col.f32.e4m3.e5m2.f32 -,-,-,-,5p
1f 5m2.e4m3.f32
1k 5m2.f32
1a kind.f8f6f4.f16.e2m1.e2m1.f16 -,-,-,-,5r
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

0 nvvm.mma.sp.ordered.metadata.m16n8k64.row.col.kind.f8f6f4.f16.e3m2.e4m3.f16 -,-,-,-,5r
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
1n 32.e2m1.e2m1.f32 -,-,-,-,5p
1y 3.f32
1w 3m2.f32
1w 4m3.f32

0 nvvm.mma.sp.ordered.metadata.m16n8k64.row.col.kind.f8f6f4.f32.e2m1.e5m2.f32 -,-,-,-,5p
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

0 nvvm.mma.sp.ordered.metadata.m16n8k64.row.col.kind.f8f6f4.f32.e5m2.e2m1.f32 -,-,-,-,5p
1y 3.f32
1w 3m2.f32
1w 4m3.f32
1w 5m2.f32
1a s4 -,-,-,-,5o
1c .u4
1b 8 -,-,-,-,5h
1c .u8
1b atfinite.s4 -,-,-,-,5o
1m .u4
1l 8 -,-,-,-,5h
1m .u8
1k u4 -,-,-,-,5o
1m .s4
1l 8 -,-,-,-,5h

0 nvvm.mma.sp.ordered.metadata.m16n8k64.row.col.satfinite.u8.s8 -,-,-,-,5h
1a u4 -,-,-,-,5o
1c .s4
1b 8 -,-,-,-,5h
1c .s8
z 8.row.col.tf32 -,-,-,-,5i
9 xor.popc.m16n8k128.row.col.b1 4w
o 256.row.col.b1 4x
j 8n8k128.row.col.b1 4y
6 ove.double 2h
a float y
a i16 0
b 32 2
b 64 5s
a ptr 5t,5t,5t,5t,5u
6 ul.rm.d 5

0 nvvm.mul.rm.f 6
d tz.f
a n.d 5
c f 6
d tz.f
a p.d 5
c f 6
d tz.f
a z.d 5
c f 6
d tz.f
8 24.i r
b ui
8 hi.i
b ll 5v
b s -,-,-,3d

0 nvvm.mulhi.ui r
c ll 5v
c s -,-,-,3d
5 nanosleep -,-,-,d
6 eg.bf16 -,0,0,1,5w
d x2 -,2,2,3,5x
5 pm.event.mask -,-,-,-,5y
6 refetch.L1 -,-,-,-,5z
f 2
e global.L1 -,-,-,-,60
m 2
n .evict.last
u normal
e local.L1 -,-,-,-,61
l 2
e tensormap -,-,-,-,62

0 nvvm.prefetchu.L1 -,-,-,-,5z
7 mt 3i,39
9 .b4e -,-,-,-,39
a ecl -,-,-,-,r
c r
a f4e -,-,-,-,39
a rc16 -,-,-,-,r
c 8
6 tr.constant.to.gen 63,63,63,63,-
9 gen.to.constant
g global
g local
g param
g shared
a lobal.to.gen
9 local.to.gen

0 nvvm.ptr.param.to.gen -,-,-,63,-
9 shared.to.gen 63,63,63,63,-
5 rcp.approx.ftz.d 2h
k f -,y
9 rm.d 2h
c f y
d tz.f
a n.d 2h
c f y
d tz.f
a p.d 2h
c f y
d tz.f
a z.d 2h
c f y
d tz.f

0 nvvm.read.ptx.sreg.aggr_smem_size -,-,-,-,64
j clock 65
o 64 66
l uster.ctaid.w -,-,-,64
x x
x y
x z
u rank
r nctaid.w
y x
y y
y z
v rank
q id.w
t x
t y

0 nvvm.read.ptx.sreg.clusterid.z -,-,-,64
k taid.w 64
p x
p y
p z
j dynamic_smem_size -,-,-,-,64
j envreg0 64
p 1
q 0
q 1
q 2
q 3
q 4
q 5
q 6
q 7

0 nvvm.read.ptx.sreg.envreg18 64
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
q 8
q 9
p 3
q 0
q 1

0 nvvm.read.ptx.sreg.envreg4 64
p 5
p 6
p 7
p 8
p 9
j globaltimer -,-,-,66
u .lo -,-,-,-,65
k ridid 64
j laneid
n mask.eq
s ge
t t
s le
t t
j nclusterid.w -,-,-,64

0 nvvm.read.ptx.sreg.nclusterid.x -,-,-,64
u y
u z
l taid.w 64
q x
q y
q z
k smid
k tid.w
o x
o y
o z
k warpid
j pm0 65
l 1
l 2

0 nvvm.read.ptx.sreg.pm3 65
j smid 64
j tid.w
n x
n y
n z
k otal_smem_size -,-,-,-,64
j warpid 64
n size
7 dux.sync.add 4b
h nd
g fmax -,-,-,-,67
k .NaN
l abs
o .NaN
i in

0 nvvm.redux.sync.fmin.NaN -,-,-,-,67
l abs
o .NaN
g max 4b
h in
g or
g umax
i in
g xor
7 flect 68,68,68,69,6a
6 otate.b32 r,r,r,r,-
d 64 6b,6b,6b,6b,-
c right.b64
7 und.d s
b f t
c tz.f

0 nvvm.rsqrt.approx.d 2h
i f y
j tz.d -,-,-,2h
m f y
5 sad.i 3i,3i,3i,39
9 ll -,-,-,6c
9 s -,-,-,37
9 ui 3i,3i,3i,39
a ll -,-,-,6c
a s -,-,-,37
7 turate.d s
e f t
f tz.f
6 etmaxnreg.dec.sync.aligned.u32 -,-,-,6d,6e
g inc.sync.aligned.u32
7 xt.clamp -,-,-,-,r

0 nvvm.sext.wrap -,-,-,-,r
6 hfl.bfly.f32 6f
i p 6g
f i32 6h
i p 6i
a down.f32 6f
i p 6g
f i32 6h
i p 6i
a idx.f32 6f
h p 6g
e i32 6h
h p 6i
a sync.bfly.f32 6j
n p 6k
k i32 6l

0 nvvm.shfl.sync.bfly.i32p 6m
f down.f32 6j
n p 6k
k i32 6l
n p 6m
f idx.f32 6j
m p 6k
j i32 6l
m p 6m
f up.f32 6j
l p 6k
i i32 6l
l p 6m
a up.f32 6f
g p 6g
d i32 6h

0 nvvm.shfl.up.i32p 6i
6 in.approx.f y
h tz.f
6 qrt.approx.f
i tz.f
a f
a rm.d 2h
d f y
e tz.f
b n.d 2h
d f y
e tz.f
b p.d 2h
d f y
e tz.f
b z.d 2h

0 nvvm.sqrt.rz.f y
e tz.f
6 t.bulk -,-,-,-,6n
c .shared.cta -,-,-,-,6o
7 matrix.sync.aligned.m16n8.x1.trans.b8 -,-,-,-,6p
y 2.trans.b8 -,-,-,-,6q
y 4.trans.b8 -,-,-,-,6r
s 8n8.x1.b16 -,-,-,-,6p
z trans.b16
x 2.b16 -,-,-,-,6q
z trans.b16
x 4.b16 -,-,-,-,6r
z trans.b16
6 uld.1d.array.i16.clamp 6s
n trap
n zero

0 nvvm.suld.1d.array.i32.clamp 6t
n trap
n zero
k 64.clamp 6u
n trap
n zero
k 8.clamp 6s
m trap
m zero
j v2i16.clamp 6v
p trap
p zero
m 32.clamp 6w
p trap
p zero
m 64.clamp 6x

0 nvvm.suld.1d.array.v2i64.trap 6x
p zero
m 8.clamp 6v
o trap
o zero
k 4i16.clamp 6y
p trap
p zero
m 32.clamp 6z
p trap
p zero
m 8.clamp 6y
o trap
o zero
d i16.clamp 70
h trap

0 nvvm.suld.1d.i16.zero 70
e 32.clamp 71
h trap
h zero
e 64.clamp 72
h trap
h zero
e 8.clamp 70
g trap
g zero
d v2i16.clamp 73
j trap
j zero
g 32.clamp 74
j trap
j zero

0 nvvm.suld.1d.v2i64.clamp 75
j trap
j zero
g 8.clamp 73
i trap
i zero
e 4i16.clamp 76
j trap
j zero
g 32.clamp 77
j trap
j zero
g 8.clamp 76
i trap
i zero
a 2d.array.i16.clamp 78

0 nvvm.suld.2d.array.i16.trap 78
n zero
k 32.clamp 79
n trap
n zero
k 64.clamp 7a
n trap
n zero
k 8.clamp 78
m trap
m zero
j v2i16.clamp 7b
p trap
p zero
m 32.clamp 7c
p trap

0 nvvm.suld.2d.array.v2i32.zero 7c
m 64.clamp 7d
p trap
p zero
m 8.clamp 7b
o trap
o zero
k 4i16.clamp 7e
p trap
p zero
m 32.clamp 7f
p trap
p zero
m 8.clamp 7e
o trap
o zero

0 nvvm.suld.2d.i16.clamp 6s
h trap
h zero
e 32.clamp 6t
h trap
h zero
e 64.clamp 6u
h trap
h zero
e 8.clamp 6s
g trap
g zero
d v2i16.clamp 6v
j trap
j zero
g 32.clamp 6w

0 nvvm.suld.2d.v2i32.trap 6w
j zero
g 64.clamp 6x
j trap
j zero
g 8.clamp 6v
i trap
i zero
e 4i16.clamp 6y
j trap
j zero
g 32.clamp 6z
j trap
j zero
g 8.clamp 6y
i trap

0 nvvm.suld.2d.v4i8.zero 6y
a 3d.i16.clamp 78
h trap
h zero
e 32.clamp 79
h trap
h zero
e 64.clamp 7a
h trap
h zero
e 8.clamp 78
g trap
g zero
d v2i16.clamp 7b
j trap
j zero

0 nvvm.suld.3d.v2i32.clamp 7c
j trap
j zero
g 64.clamp 7d
j trap
j zero
g 8.clamp 7b
i trap
i zero
e 4i16.clamp 7e
j trap
j zero
g 32.clamp 7f
j trap
j zero
g 8.clamp 7e

0 nvvm.suld.3d.v4i8.trap 7e
i zero
7 q.array.size 7g
9 channel.data.type
h order
9 depth
9 height
9 width
7 st.b.1d.array.i16.clamp 7h
p trap
p zero
m 32.clamp 7i
p trap
p zero
m 64.clamp 7j
p trap

0 nvvm.sust.b.1d.array.i64.zero 7j
m 8.clamp 7h
o trap
o zero
l v2i16.clamp 7k
r trap
r zero
o 32.clamp 7l
r trap
r zero
o 64.clamp 7m
r trap
r zero
o 8.clamp 7k
q trap
q zero

0 nvvm.sust.b.1d.array.v4i16.clamp 7n
r trap
r zero
o 32.clamp 7o
r trap
r zero
o 8.clamp 7n
q trap
q zero
f i16.clamp 7p
j trap
j zero
g 32.clamp 7q
j trap
j zero
g 64.clamp 7r

0 nvvm.sust.b.1d.i64.trap 7r
j zero
g 8.clamp 7p
i trap
i zero
f v2i16.clamp 7s
l trap
l zero
i 32.clamp 7i
l trap
l zero
i 64.clamp 7t
l trap
l zero
i 8.clamp 7s
k trap

0 nvvm.sust.b.1d.v2i8.zero 7s
g 4i16.clamp 7u
l trap
l zero
i 32.clamp 7v
l trap
l zero
i 8.clamp 7u
k trap
k zero
c 2d.array.i16.clamp 7w
p trap
p zero
m 32.clamp 7l
p trap
p zero

0 nvvm.sust.b.2d.array.i64.clamp 7x
p trap
p zero
m 8.clamp 7w
o trap
o zero
l v2i16.clamp 7y
r trap
r zero
o 32.clamp 7v
r trap
r zero
o 64.clamp 7z
r trap
r zero
o 8.clamp 7y

0 nvvm.sust.b.2d.array.v2i8.trap 7y
q zero
m 4i16.clamp 80
r trap
r zero
o 32.clamp 81
r trap
r zero
o 8.clamp 80
q trap
q zero
f i16.clamp 7h
j trap
j zero
g 32.clamp 7i
j trap

0 nvvm.sust.b.2d.i32.zero 7i
g 64.clamp 7j
j trap
j zero
g 8.clamp 7h
i trap
i zero
f v2i16.clamp 7k
l trap
l zero
i 32.clamp 7l
l trap
l zero
i 64.clamp 7m
l trap
l zero

0 nvvm.sust.b.2d.v2i8.clamp 7k
k trap
k zero
g 4i16.clamp 7n
l trap
l zero
i 32.clamp 7o
l trap
l zero
i 8.clamp 7n
k trap
k zero
c 3d.i16.clamp 7w
j trap
j zero
g 32.clamp 7l

0 nvvm.sust.b.3d.i32.trap 7l
j zero
g 64.clamp 7x
j trap
j zero
g 8.clamp 7w
i trap
i zero
f v2i16.clamp 7y
l trap
l zero
i 32.clamp 7v
l trap
l zero
i 64.clamp 7z
l trap

0 nvvm.sust.b.3d.v2i64.zero 7z
i 8.clamp 7y
k trap
k zero
g 4i16.clamp 80
l trap
l zero
i 32.clamp 81
l trap
l zero
i 8.clamp 80
k trap
k zero
a p.1d.array.i16.trap 7h
m 32.trap 7i
m 8.trap 7h

0 nvvm.sust.p.1d.array.v2i16.trap 7k
o 32.trap 7l
o 8.trap 7k
m 4i16.trap 7n
o 32.trap 7o
o 8.trap 7n
f i16.trap 7p
g 32.trap 7q
g 8.trap 7p
f v2i16.trap 7s
i 32.trap 7i
i 8.trap 7s
g 4i16.trap 7u
i 32.trap 7v
i 8.trap 7u
c 2d.array.i16.trap 7w

0 nvvm.sust.p.2d.array.i32.trap 7l
m 8.trap 7w
l v2i16.trap 7y
o 32.trap 7v
o 8.trap 7y
m 4i16.trap 80
o 32.trap 81
o 8.trap 80
f i16.trap 7h
g 32.trap 7i
g 8.trap 7h
f v2i16.trap 7k
i 32.trap 7l
i 8.trap 7k
g 4i16.trap 7n
i 32.trap 7o

0 nvvm.sust.p.2d.v4i8.trap 7n
c 3d.i16.trap 7w
g 32.trap 7l
g 8.trap 7w
f v2i16.trap 7y
i 32.trap 7v
i 8.trap 7y
g 4i16.trap 80
i 32.trap 81
i 8.trap 80
6 wap.lo.hi.b64 82,82,82,82,-
5 tcgen05.alloc.cg1 -,-,-,-,83
l 2
j shared.cg1 -,-,-,-,84
s 2
d commit.cg1 -,-,-,-,85

0 nvvm.tcgen05.commit.cg2 -,-,-,-,85
k mc.cg1 -,-,-,-,86
p 2
n shared.cg1 -,-,-,-,87
w 2
k shared.cg1 -,-,-,-,88
t 2
e p.128x128b.b4x16_p64.cg1 -,-,-,-,89
11 2
q 6x16_p32.cg1
11 2
p cg1
r 2
k 256b.b4x16_p64.cg1
11 2
q 6x16_p32.cg1

0 nvvm.tcgen05.cp.128x256b.b6x16_p32.cg2 -,-,-,-,89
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
n cg1
p 2
g 64x128b_warpx2_01_23.b4x16_p64.cg1

0 nvvm.tcgen05.cp.64x128b_warpx2_01_23.b4x16_p64.cg2 -,-,-,-,89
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
d dealloc.cg1 -,-,-,-,8a
n 2
d fence.after.thread.sync -,-,-,-,z
j before.thread.sync
d ld.16x128b.x1 -,-,-,-,8b

0 nvvm.tcgen05.ld.16x128b.x16 -,-,-,-,8c
p 2 -,-,-,-,8d
p 32 -,-,-,-,8e
p 4 -,-,-,-,8f
p 64 -,-,-,-,8g
p 8 -,-,-,-,8h
j 256b.x1 -,-,-,-,8d
q 6 -,-,-,-,8e
p 2 -,-,-,-,8f
p 32 -,-,-,-,8g
p 4 -,-,-,-,8h
p 8 -,-,-,-,8c
j 32bx2.x1 -,-,-,-,8i
r 28 -,-,-,-,8j
r 6 -,-,-,-,8k
q 2 -,-,-,-,8l

0 nvvm.tcgen05.ld.16x32bx2.x32 -,-,-,-,8m
q 4 -,-,-,-,8n
q 64 -,-,-,-,8o
q 8 -,-,-,-,8p
j 64b.x1 -,-,-,-,8q
p 28 -,-,-,-,8g
p 6 -,-,-,-,8h
o 2 -,-,-,-,8b
o 32 -,-,-,-,8c
o 4 -,-,-,-,8d
o 64 -,-,-,-,8e
o 8 -,-,-,-,8f
g 32x32b.x1 -,-,-,-,8q
p 28 -,-,-,-,8g
p 6 -,-,-,-,8h
o 2 -,-,-,-,8b

0 nvvm.tcgen05.ld.32x32b.x32 -,-,-,-,8c
o 4 -,-,-,-,8d
o 64 -,-,-,-,8e
o 8 -,-,-,-,8f
d mma.shared -,-,-,-,8r
n .disable_output_lane.cg1 -,-,-,-,8s
1a 2 -,-,-,-,8t
o mxf4.block_scale -,-,-,-,8u
14 .block32
s nvf4.block_scale.block16
1e 32
r 8f6f4.block_scale
18 .block32
o scale_d -,-,-,-,8v
v .disable_output_lane.cg1 -,-,-,-,8w
1i 2 -,-,-,-,8x

0 nvvm.tcgen05.mma.sp.shared -,-,-,-,8y
q .disable_output_lane.cg1 -,-,-,-,8z
1d 2 -,-,-,-,90
r mxf4.block_scale -,-,-,-,91
17 .block32
v nvf4.block_scale.block16
1h 32
u 8f6f4.block_scale
1b .block32
r scale_d -,-,-,-,92
y .disable_output_lane.cg1 -,-,-,-,93
1l 2 -,-,-,-,94
k tensor -,-,-,-,95
q .ashift -,-,-,-,96
r disable_output_lane.cg1 -,-,-,-,97
1e .ashift -,-,-,-,98

0 nvvm.tcgen05.mma.sp.tensor.disable_output_lane.cg2 -,-,-,-,99
1e .ashift -,-,-,-,9a
r mxf4.block_scale -,-,-,-,9b
17 .block32
v nvf4.block_scale.block16
1h 32
u 8f6f4.block_scale
1b .block32
r scale_d -,-,-,-,9c
y .ashift -,-,-,-,9d
z disable_output_lane.cg1 -,-,-,-,9e
1m .ashift -,-,-,-,9f
1l 2 -,-,-,-,9g
1m .ashift -,-,-,-,9h
h tensor -,-,-,-,9i
n .ashift -,-,-,-,9j

0 nvvm.tcgen05.mma.tensor.disable_output_lane.cg1 -,-,-,-,9k
1b .ashift -,-,-,-,9l
1a 2 -,-,-,-,9m
1b .ashift -,-,-,-,9n
o mxf4.block_scale -,-,-,-,9o
14 .block32
s nvf4.block_scale.block16
1e 32
r 8f6f4.block_scale
18 .block32
o scale_d -,-,-,-,9p
v .ashift -,-,-,-,9q
w disable_output_lane.cg1 -,-,-,-,9r
1j .ashift -,-,-,-,9s
1i 2 -,-,-,-,9t
1j .ashift -,-,-,-,9u

0 nvvm.tcgen05.mma.ws.shared -,-,-,-,9v
q .zero_col_mask -,-,-,-,9w
l p.shared -,-,-,-,9x
t .zero_col_mask -,-,-,-,9y
n tensor -,-,-,-,9z
t .zero_col_mask -,-,-,-,a0
k tensor -,-,-,-,a1
q .zero_col_mask -,-,-,-,a2
d relinq.alloc.permit.cg1 -,-,-,-,f
z 2
d shift.down.cg1 -,-,-,-,a3
q 2
e t.16x128b.x1 -,-,-,-,a4
q 6 -,-,-,-,a5
p 2 -,-,-,-,a6
p 32 -,-,-,-,a7

0 nvvm.tcgen05.st.16x128b.x4 -,-,-,-,a8
p 64 -,-,-,-,a9
p 8 -,-,-,-,aa
j 256b.x1 -,-,-,-,a6
q 6 -,-,-,-,a7
p 2 -,-,-,-,a8
p 32 -,-,-,-,a9
p 4 -,-,-,-,aa
p 8 -,-,-,-,a5
j 32bx2.x1 -,-,-,-,ab
r 28 -,-,-,-,ac
r 6 -,-,-,-,ad
q 2 -,-,-,-,ae
q 32 -,-,-,-,af
q 4 -,-,-,-,ag
q 64 -,-,-,-,ah

0 nvvm.tcgen05.st.16x32bx2.x8 -,-,-,-,ai
j 64b.x1 -,-,-,-,aj
p 28 -,-,-,-,a9
p 6 -,-,-,-,aa
o 2 -,-,-,-,a4
o 32 -,-,-,-,a5
o 4 -,-,-,-,a6
o 64 -,-,-,-,a7
o 8 -,-,-,-,a8
g 32x32b.x1 -,-,-,-,aj
p 28 -,-,-,-,a9
p 6 -,-,-,-,aa
o 2 -,-,-,-,a4
o 32 -,-,-,-,a5
o 4 -,-,-,-,a6
o 64 -,-,-,-,a7

0 nvvm.tcgen05.st.32x32b.x8 -,-,-,-,a8
d wait.ld -,-,-,-,f
i st
6 ensormap.replace.box.dim -,-,-,-,ak
n element.stride
r type -,-,-,-,al
n fill.mode -,-,-,-,am
n global.address -,-,-,-,an
u dim -,-,-,-,ak
u stride -,-,-,-,ao
n interleave.layout -,-,-,-,ap
n rank -,-,-,-,aq
n swizzle.atomicity -,-,-,-,ar
v mode -,-,-,-,as
7 x.1d.array.grad.v4f32.f32 at
p s32.f32 au

0 nvvm.tex.1d.array.grad.v4u32.f32 au
i level.v4f32.f32 av
q s32.f32 aw
q u32.f32
i v4f32.f32 ax
o s32 ay
k s32.f32 az
o s32 b0
k u32.f32 az
o s32 b0
c grad.v4f32.f32 b1
j s32.f32 b2
j u32.f32
c level.v4f32.f32 b3
k s32.f32 b4
k u32.f32

0 nvvm.tex.1d.v4f32.f32 b5
i s32 b6
e s32.f32 b7
i s32 b8
e u32.f32 b7
i s32 b8
9 2d.array.grad.v4f32.f32 b9
p s32.f32 ba
p u32.f32
i level.v4f32.f32 at
q s32.f32 au
q u32.f32
i v4f32.f32 av
o s32 bb
k s32.f32 aw
o s32 bc

0 nvvm.tex.2d.array.v4u32.f32 aw
o s32 bc
c grad.v4f32.f32 bd
j s32.f32 be
j u32.f32
c level.v4f32.f32 b1
k s32.f32 b2
k u32.f32
c v4f32.f32 b3
i s32 ay
e s32.f32 b4
i s32 b0
e u32.f32 b4
i s32 b0
9 3d.grad.v4f32.f32 bf
j s32.f32 bg

0 nvvm.tex.3d.grad.v4u32.f32 bg
c level.v4f32.f32 bh
k s32.f32 bi
k u32.f32
c v4f32.f32 b1
i s32 bb
e s32.f32 b2
i s32 bc
e u32.f32 b2
i s32 bc
9 cube.array.level.v4f32.f32 bj
s s32.f32 bk
s u32.f32
k v4f32.f32 at
m s32.f32 au
m u32.f32

0 nvvm.tex.cube.level.v4f32.f32 bh
m s32.f32 bi
m u32.f32
e v4f32.f32 b1
g s32.f32 b2
g u32.f32
9 unified.1d.array.grad.v4f32.f32 bl
x s32.f32 bm
x u32.f32
q level.v4f32.f32 bn
y s32.f32 bo
y u32.f32
q v4f32.f32 bp
w s32 bq
s s32.f32 br
w s32 6z

0 nvvm.tex.unified.1d.array.v4u32.f32 br
w s32 6z
k grad.v4f32.f32 bs
r s32.f32 bt
r u32.f32
k level.v4f32.f32 bu
s s32.f32 bv
s u32.f32
k v4f32.f32 bw
q s32 bx
m s32.f32 by
q s32 77
m u32.f32 by
q s32 77
h 2d.array.grad.v4f32.f32 bz
x s32.f32 c0

0 nvvm.tex.unified.2d.array.grad.v4u32.f32 c0
q level.v4f32.f32 bl
y s32.f32 bm
y u32.f32
q v4f32.f32 bn
w s32 c1
s s32.f32 bo
w s32 7f
s u32.f32 bo
w s32 7f
k grad.v4f32.f32 c2
r s32.f32 c3
r u32.f32
k level.v4f32.f32 bs
s s32.f32 bt
s u32.f32

0 nvvm.tex.unified.2d.v4f32.f32 bu
q s32 bq
m s32.f32 bv
q s32 6z
m u32.f32 bv
q s32 6z
h 3d.grad.v4f32.f32 c4
r s32.f32 c5
r u32.f32
k level.v4f32.f32 c6
s s32.f32 c7
s u32.f32
k v4f32.f32 bs
q s32 c1
m s32.f32 bt
q s32 7f

0 nvvm.tex.unified.3d.v4u32.f32 bt
q s32 7f
h cube.array.grad.v4f32.f32 -,-,-,c8
z s32.f32 -,-,-,c9
z u32.f32
s level.v4f32.f32 ca
10 s32.f32 cb
10 u32.f32
s v4f32.f32 bl
u s32.f32 bm
u u32.f32
m grad.v4f32.f32 -,-,-,c4
t s32.f32 -,-,-,c5
t u32.f32
m level.v4f32.f32 c6
u s32.f32 c7

0 nvvm.tex.unified.cube.level.v4u32.f32 c7
m v4f32.f32 bs
o s32.f32 bt
o u32.f32
8 surf.handle cc,cc,cc,cc,cd
j .internal ce,ce,ce,ce,cf
6 ld4.a.2d.v4f32.f32 b3
h s32.f32 b4
h u32.f32
a b.2d.v4f32.f32 b3
h s32.f32 b4
h u32.f32
a g.2d.v4f32.f32 b3
h s32.f32 b4
h u32.f32
a r.2d.v4f32.f32 b3

0 nvvm.tld4.r.2d.v4s32.f32 b4
h u32.f32
a unified.a.2d.v4f32.f32 bu
p s32.f32 bv
p u32.f32
i b.2d.v4f32.f32 bu
p s32.f32 bv
p u32.f32
i g.2d.v4f32.f32 bu
p s32.f32 bv
p u32.f32
i r.2d.v4f32.f32 bu
p s32.f32 bv
p u32.f32
6 runc.d s
b f t

0 nvvm.trunc.ftz.f t
6 xq.array.size 7g
9 channel.data.type
h order
9 depth
9 height
9 num.mipmap.levels
d samples
9 width
5 ue8m0x2.to.bf16x2 -,-,-,-,cg
6 i2d.rm 3m
b n
b p
b z
8 f.rm p
b n

0 nvvm.ui2f.rp p
b z
6 ll2d.rm q
c n
c p
c z
9 f.rm 43
c n
c p
c z
5 vote.all ch
d .sync g
b ny ch
d .sync g
a ballot ci
g .sync i

0 nvvm.vote.uni ch
d .sync g
5 wgmma.commit_group.sync.aligned -,-,-,-,f
b fence.sync.aligned
b wait_group.sync.aligned -,-,-,-,cj
6 mma.m16n16k16.load.a.col.bf16 42
v f16 ck
v s8 41
w tride.bf16 cl
12 f16 cm
12 s8 cn
12 u8
v u8 41
r row.bf16 42
v f16 ck
v s8 41

0 nvvm.wmma.m16n16k16.load.a.row.stride.bf16 cl
12 f16 cm
12 s8 cn
12 u8
v u8 41
p b.col.bf16 42
v f16 ck
v s8 41
w tride.bf16 cl
12 f16 cm
12 s8 cn
12 u8
v u8 41
r row.bf16 42
v f16 ck
v s8 41

0 nvvm.wmma.m16n16k16.load.b.row.stride.bf16 cl
12 f16 cm
12 s8 cn
12 u8
v u8 41
p c.col.f16 co
w 32 cp
v s32 cq
w tride.f16 cr
13 32 cs
12 s32 ct
r row.f16 co
w 32 cp
v s32 cq
w tride.f16 cr
13 32 cs

0 nvvm.wmma.m16n16k16.load.c.row.stride.s32 ct
k mma.col.col.bf16 cu
w f16.f16 cv
13 .satfinite
11 32 cw
13 .satfinite
x 32.f16 cx
13 .satfinite
11 32 cy
13 .satfinite
w s8 cz
y .satfinite
w u8
y .satfinite
s row.bf16 cu
w f16.f16 cv

0 nvvm.wmma.m16n16k16.mma.col.row.f16.f16.satfinite cv
11 32 cw
13 .satfinite
x 32.f16 cx
13 .satfinite
11 32 cy
13 .satfinite
w s8 cz
y .satfinite
w u8
y .satfinite
o row.col.bf16 cu
w f16.f16 cv
13 .satfinite
11 32 cw
13 .satfinite

0 nvvm.wmma.m16n16k16.mma.row.col.f32.f16 cx
13 .satfinite
11 32 cy
13 .satfinite
w s8 cz
y .satfinite
w u8
y .satfinite
s row.bf16 cu
w f16.f16 cv
13 .satfinite
11 32 cw
13 .satfinite
x 32.f16 cx
13 .satfinite
11 32 cy

0 nvvm.wmma.m16n16k16.mma.row.row.f32.f32.satfinite cy
w s8 cz
y .satfinite
w u8
y .satfinite
k store.d.col.f16 d0
x 32 d1
w s32 d2
x tride.f16 d3
14 32 d4
13 s32 d5
s row.f16 d0
x 32 d1
w s32 d2
x tride.f16 d3
14 32 d4

0 nvvm.wmma.m16n16k16.store.d.row.stride.s32 d5
h 8.load.a.col.stride.tf32 cl
u tf32 42
q row.stride.tf32 cl
u tf32 42
o b.col.stride.tf32 cl
u tf32 42
q row.stride.tf32 cl
u tf32 42
o c.col.f32 cp
u stride.f32 cs
q row.f32 cp
u stride.f32 cs
j mma.col.col.tf32 cu
r row.tf32
n row.col.tf32

0 nvvm.wmma.m16n16k8.mma.row.row.tf32 cu
j store.d.col.f32 d1
v stride.f32 d4
r row.f32 d1
v stride.f32 d4
b 32n8k16.load.a.col.bf16 cq
u f16 ck
u s8 42
v tride.bf16 ct
11 f16 cm
11 s8 cl
11 u8
u u8 42
q row.bf16 cq
u f16 ck
u s8 42

0 nvvm.wmma.m32n8k16.load.a.row.stride.bf16 ct
11 f16 cm
11 s8 cl
11 u8
u u8 42
o b.col.bf16 41
u f16 ck
u s8 40
v tride.bf16 cn
11 f16 cm
11 s8 c
11 u8
u u8 40
q row.bf16 41
u f16 ck
u s8 40

0 nvvm.wmma.m32n8k16.load.b.row.stride.bf16 cn
11 f16 cm
11 s8 c
11 u8
u u8 40
o c.col.f16 co
v 32 cp
u s32 cq
v tride.f16 cr
12 32 cs
11 s32 ct
q row.f16 co
v 32 cp
u s32 cq
v tride.f16 cr
12 32 cs

0 nvvm.wmma.m32n8k16.load.c.row.stride.s32 ct
j mma.col.col.bf16 d6
v f16.f16 cv
12 .satfinite
10 32 cw
12 .satfinite
w 32.f16 cx
12 .satfinite
10 32 cy
12 .satfinite
v s8 d7
x .satfinite
v u8
x .satfinite
r row.bf16 d6
v f16.f16 cv

0 nvvm.wmma.m32n8k16.mma.col.row.f16.f16.satfinite cv
10 32 cw
12 .satfinite
w 32.f16 cx
12 .satfinite
10 32 cy
12 .satfinite
v s8 d7
x .satfinite
v u8
x .satfinite
n row.col.bf16 d6
v f16.f16 cv
12 .satfinite
10 32 cw
12 .satfinite

0 nvvm.wmma.m32n8k16.mma.row.col.f32.f16 cx
12 .satfinite
10 32 cy
12 .satfinite
v s8 d7
x .satfinite
v u8
x .satfinite
r row.bf16 d6
v f16.f16 cv
12 .satfinite
10 32 cw
12 .satfinite
w 32.f16 cx
12 .satfinite
10 32 cy

0 nvvm.wmma.m32n8k16.mma.row.row.f32.f32.satfinite cy
v s8 d7
x .satfinite
v u8
x .satfinite
j store.d.col.f16 d0
w 32 d1
v s32 d2
w tride.f16 d3
13 32 d4
12 s32 d5
r row.f16 d0
w 32 d1
v s32 d2
w tride.f16 d3
13 32 d4

0 nvvm.wmma.m32n8k16.store.d.row.stride.s32 d5
b 8n32k16.load.a.col.bf16 41
u f16 ck
u s8 40
v tride.bf16 cn
11 f16 cm
11 s8 c
11 u8
u u8 40
q row.bf16 41
u f16 ck
u s8 40
v tride.bf16 cn
11 f16 cm
11 s8 c
11 u8

0 nvvm.wmma.m8n32k16.load.a.row.u8 40
o b.col.bf16 cq
u f16 ck
u s8 42
v tride.bf16 ct
11 f16 cm
11 s8 cl
11 u8
u u8 42
q row.bf16 cq
u f16 ck
u s8 42
v tride.bf16 ct
11 f16 cm
11 s8 cl
11 u8

0 nvvm.wmma.m8n32k16.load.b.row.u8 42
o c.col.f16 co
v 32 cp
u s32 cq
v tride.f16 cr
12 32 cs
11 s32 ct
q row.f16 co
v 32 cp
u s32 cq
v tride.f16 cr
12 32 cs
11 s32 ct
j mma.col.col.bf16 d6
v f16.f16 cv
12 .satfinite

0 nvvm.wmma.m8n32k16.mma.col.col.f16.f32 cw
12 .satfinite
w 32.f16 cx
12 .satfinite
10 32 cy
12 .satfinite
v s8 d7
x .satfinite
v u8
x .satfinite
r row.bf16 d6
v f16.f16 cv
12 .satfinite
10 32 cw
12 .satfinite
w 32.f16 cx

0 nvvm.wmma.m8n32k16.mma.col.row.f32.f16.satfinite cx
10 32 cy
12 .satfinite
v s8 d7
x .satfinite
v u8
x .satfinite
n row.col.bf16 d6
v f16.f16 cv
12 .satfinite
10 32 cw
12 .satfinite
w 32.f16 cx
12 .satfinite
10 32 cy
12 .satfinite

0 nvvm.wmma.m8n32k16.mma.row.col.s8 d7
x .satfinite
v u8
x .satfinite
r row.bf16 d6
v f16.f16 cv
12 .satfinite
10 32 cw
12 .satfinite
w 32.f16 cx
12 .satfinite
10 32 cy
12 .satfinite
v s8 d7
x .satfinite
v u8

0 nvvm.wmma.m8n32k16.mma.row.row.u8.satfinite d7
j store.d.col.f16 d0
w 32 d1
v s32 d2
w tride.f16 d3
13 32 d4
12 s32 d5
r row.f16 d0
w 32 d1
v s32 d2
w tride.f16 d3
13 32 d4
12 s32 d5
d 8k128.load.a.row.b1 40
u stride.b1 c
o b.col.b1 40

0 nvvm.wmma.m8n8k128.load.b.col.stride.b1 c
o c.col.s32 41
v tride.s32 cn
q row.s32 41
v tride.s32 cn
j mma.and.popc.row.col.b1 4y
n xor.popc.row.col.b1
j store.d.col.s32 d8
w tride.s32 d9
r row.s32 d8
w tride.s32 d9
f 32.load.a.row.s4 40
u tride.s4 c
10 u4
t u4 40
n b.col.s4

0 nvvm.wmma.m8n8k32.load.b.col.stride.s4 c
10 u4
t u4 40
n c.col.s32 41
u tride.s32 cn
p row.s32 41
u tride.s32 cn
i mma.row.col.s4 4y
w .satfinite
u u4
w .satfinite
i store.d.col.s32 d8
v tride.s32 d9
q row.s32 d8
v tride.s32 d9
f 4.load.a.col.f64 da

0 nvvm.wmma.m8n8k4.load.a.col.stride.f64 db
o row.f64 da
s stride.f64 db
m b.col.f64 da
s stride.f64 db
o row.f64 da
s stride.f64 db
m c.col.f64 dc
s stride.f64 dd
o row.f64 dc
s stride.f64 dd
h mma.col.col.f64 5g
t rm.f64
u n.f64
u p.f64
u z.f64

0 nvvm.wmma.m8n8k4.mma.col.row.f64 5g
t rm.f64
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
h store.d.col.f64 de

0 nvvm.wmma.m8n8k4.store.d.col.stride.f64 df
p row.f64 de
t stride.f64 df
5 zext.clamp -,-,-,-,r
a wrap` as string;
