// Made by `npm run intrinsics` from LLVM's definitions of its intrinsics (Apache-2.0 WITH LLVM-exception). Do not edit.
export default `mmx;mmx mmx;readnone
mmx;mmx;readnone
;ptr:0>i8 i32;
;ptr:0>i8 i64;
i8 i32;i8 i32 i32;readnone
i8 i64;i8 i64 i64;readnone
i8 vector:2>i64;vector:2>i64 ptr:0>i8;
i8 vector:2>i64 vector:2>i64 vector:2>i64 vector:2>i64 vector:2>i64 vector:2>i64 vector:2>i64 vector:2>i64;ptr:0>i8 vector:2>i64 vector:2>i64 vector:2>i64 vector:2>i64 vector:2>i64 vector:2>i64 vector:2>i64 vector:2>i64;
vector:2>i64;vector:2>i64 vector:2>i64;readnone
vector:4>i64;vector:4>i64 vector:4>i64;readnone
vector:8>i64;vector:8>i64 vector:8>i64;readnone
vector:2>i64;vector:2>i64;readnone
vector:2>i64;vector:2>i64 i8!;readnone
i8;ptr:0>i8 anyint i32!;
anyint;ptr:0>i8 i8!;
i8;ptr:0>i8 anyint;
vector:4>double;vector:4>double vector:4>double;readnone
vector:8>float;vector:8>float vector:8>float;readnone
vector:4>double;vector:4>double vector:4>double vector:4>double;readnone
vector:8>float;vector:8>float vector:8>float vector:8>float;readnone
vector:4>double;vector:4>double vector:4>double i8!;readnone
vector:8>float;vector:8>float vector:8>float i8!;readnone
vector:4>float;vector:4>double;readnone
vector:4>i32;vector:4>double;readnone
vector:8>i32;vector:8>float;readnone
vector:32>i8;ptr:0>i8;readonly
vector:2>double;ptr:0>i8 vector:2>i64;readonly
vector:4>double;ptr:0>i8 vector:4>i64;readonly
vector:4>float;ptr:0>i8 vector:4>i32;readonly
vector:8>float;ptr:0>i8 vector:8>i32;readonly
;ptr:0>i8 vector:2>i64 vector:2>double;
;ptr:0>i8 vector:4>i64 vector:4>double;
;ptr:0>i8 vector:4>i32 vector:4>float;
;ptr:0>i8 vector:8>i32 vector:8>float;
i32;vector:4>double;readnone
i32;vector:8>float;readnone
i32;vector:4>i64 vector:4>i64;readnone
vector:8>float;vector:8>float;readnone
vector:4>double;vector:4>double i32!;readnone
vector:8>float;vector:8>float i32!;readnone
vector:2>double;vector:2>double vector:2>i64;readnone
vector:4>double;vector:4>double vector:4>i64;readnone
vector:4>float;vector:4>float vector:4>i32;readnone
vector:8>float;vector:8>float vector:8>i32;readnone
i32;vector:2>double vector:2>double;readnone
i32;vector:4>double vector:4>double;readnone
i32;vector:4>float vector:4>float;readnone
i32;vector:8>float vector:8>float;readnone
;;
vector:8>i1;vector:8>bfloat i32!;readnone
vector:16>i1;vector:16>bfloat i32!;readnone
vector:32>i1;vector:32>bfloat i32!;readnone
vector:8>bfloat;vector:8>bfloat vector:8>bfloat i8;readnone
vector:16>bfloat;vector:16>bfloat vector:16>bfloat i16;readnone
vector:32>bfloat;vector:32>bfloat vector:32>bfloat i32;readnone
vector:8>bfloat;vector:8>bfloat i32! vector:8>bfloat i8;readnone
vector:16>bfloat;vector:16>bfloat i32! vector:16>bfloat i16;readnone
vector:32>bfloat;vector:32>bfloat i32! vector:32>bfloat i32;readnone
vector:8>bfloat;vector:8>bfloat vector:8>bfloat vector:8>bfloat i8;readnone
vector:16>bfloat;vector:16>bfloat vector:16>bfloat vector:16>bfloat i16;readnone
vector:32>bfloat;vector:32>bfloat vector:32>bfloat vector:32>bfloat i32;readnone
vector:4>i1;vector:4>double vector:4>double i32! vector:4>i1 i32!;readnone
vector:16>i1;vector:16>half vector:16>half i32! vector:16>i1 i32!;readnone
vector:8>i1;vector:8>float vector:8>float i32! vector:8>i1 i32!;readnone
vector:8>half;vector:4>float vector:4>float vector:8>half i8;readnone
vector:16>half;vector:8>float vector:8>float vector:16>half i16 i32!;readnone
vector:16>half;vector:8>float vector:8>float vector:16>half i16;readnone
vector:32>half;vector:16>float vector:16>float vector:32>half i32 i32!;readnone
vector:16>i8;vector:16>i8 vector:8>half vector:16>i8 i8;readnone
vector:16>i8;vector:32>i8 vector:16>half vector:16>i8 i16;readnone
vector:32>i8;vector:64>i8 vector:32>half vector:32>i8 i32;readnone
vector:8>half;vector:16>i8 vector:8>half i8;readnone
vector:16>half;vector:16>i8 vector:16>half i16;readnone
vector:32>half;vector:32>i8 vector:32>half i32;readnone
vector:4>i32;vector:4>double vector:4>i32 i8 i32!;readnone
vector:8>half;vector:4>double vector:8>half i8 i32!;readnone
vector:4>float;vector:4>double vector:4>float i8 i32!;readnone
vector:4>i64;vector:4>double vector:4>i64 i8 i32!;readnone
vector:16>i8;vector:8>half vector:16>i8 i8;readnone
vector:16>i8;vector:16>half vector:16>i8 i16;readnone
vector:32>i8;vector:32>half vector:32>i8 i32;readnone
vector:8>i32;vector:8>half vector:8>i32 i8 i32!;readnone
vector:8>i16;vector:8>half vector:8>i16 i8;readnone
vector:16>i16;vector:16>half vector:16>i16 i16 i32!;readnone
vector:16>i16;vector:16>half vector:16>i16 i16;readnone
vector:32>i16;vector:32>half vector:32>i16 i32 i32!;readnone
vector:4>double;vector:8>half vector:4>double i8 i32!;readnone
vector:8>float;vector:8>half vector:8>float i8 i32!;readnone
vector:4>i64;vector:8>half vector:4>i64 i8 i32!;readnone
vector:8>i32;vector:8>float vector:8>i32 i8 i32!;readnone
vector:4>i32;vector:4>float vector:4>i32 i8;readnone
vector:8>i32;vector:8>float vector:8>i32 i8;readnone
vector:16>i32;vector:16>float vector:16>i32 i16 i32!;readnone
vector:4>double;vector:4>float vector:4>double i8 i32!;readnone
vector:8>i16;vector:8>float i32! vector:8>i16 i8;readnone
vector:8>half;vector:8>float vector:8>half i8 i32!;readnone
vector:4>i64;vector:4>float vector:4>i64 i8 i32!;readnone
vector:4>i32;vector:2>double vector:4>i32 i8;readnone
vector:4>i32;vector:4>double vector:4>i32 i8;readnone
vector:8>i32;vector:8>double vector:8>i32 i8 i32!;readnone
vector:2>i64;vector:2>double vector:2>i64 i8;readnone
vector:4>i64;vector:4>double vector:4>i64 i8;readnone
vector:8>i64;vector:8>double vector:8>i64 i8 i32!;readnone
vector:2>i64;vector:4>float vector:2>i64 i8;readnone
vector:4>i64;vector:4>float vector:4>i64 i8;readnone
vector:8>i64;vector:8>float vector:8>i64 i8 i32!;readnone
vector:8>float;vector:8>float vector:8>float vector:8>float i8 i32!;readnone
vector:4>double;vector:4>double vector:4>double vector:4>i64 i32! i8 i32!;readnone
vector:8>float;vector:8>float vector:8>float vector:8>i32 i32! i8 i32!;readnone
vector:4>double;vector:4>double vector:4>double i8 i32!;readnone
vector:16>half;vector:16>half vector:16>half i16 i32!;readnone
vector:8>float;vector:8>float vector:8>float i8 i32!;readnone
vector:4>double;vector:4>double i32! vector:4>double i8 i32!;readnone
vector:16>half;vector:16>half i32! vector:16>half i16 i32!;readnone
vector:8>float;vector:8>float i32! vector:8>float i8 i32!;readnone
vector:8>double;vector:8>double vector:8>double i32! vector:8>double i8 i32!;readnone
vector:2>double;vector:2>double vector:2>double i32! vector:2>double i8;readnone
vector:4>double;vector:4>double vector:4>double i32! vector:4>double i8;readnone
vector:4>double;vector:4>double vector:4>double i32! vector:4>double i8 i32!;readnone
vector:32>half;vector:32>half vector:32>half i32! vector:32>half i32 i32!;readnone
vector:8>half;vector:8>half vector:8>half i32! vector:8>half i8;readnone
vector:16>half;vector:16>half vector:16>half i32! vector:16>half i16;readnone
vector:16>half;vector:16>half vector:16>half i32! vector:16>half i16 i32;readnone
vector:16>float;vector:16>float vector:16>float i32! vector:16>float i16 i32!;readnone
vector:4>float;vector:4>float vector:4>float i32! vector:4>float i8;readnone
vector:8>float;vector:8>float vector:8>float i32! vector:8>float i8;readnone
vector:8>float;vector:8>float vector:8>float i32! vector:8>float i8 i32!;readnone
vector:2>double;vector:2>double vector:2>double i32! vector:2>double i8 i32!;readnone
vector:8>half;vector:8>half vector:8>half i32! vector:8>half i8 i32!;readnone
vector:4>float;vector:4>float vector:4>float i32! vector:4>float i8 i32!;readnone
vector:4>double;vector:4>double vector:4>double vector:4>double i8 i32!;readnone
vector:16>half;vector:16>half vector:16>half vector:16>half i16 i32!;readnone
vector:8>bfloat;vector:8>bfloat vector:8>bfloat;readnone
vector:16>bfloat;vector:16>bfloat vector:16>bfloat;readnone
vector:32>bfloat;vector:32>bfloat vector:32>bfloat;readnone
vector:4>double;vector:4>double vector:4>double i32!;readnone
vector:16>half;vector:16>half vector:16>half i32!;readnone
vector:8>float;vector:8>float vector:8>float i32!;readnone
i32;vector:8>bfloat vector:8>bfloat;readnone
vector:16>i8;vector:8>half vector:8>half;readnone
vector:32>i8;vector:16>half vector:16>half;readnone
vector:64>i8;vector:32>half vector:32>half;readnone
vector:8>i16;vector:8>bfloat;readnone
vector:16>i16;vector:16>bfloat;readnone
vector:32>i16;vector:32>bfloat;readnone
i32;vector:2>double i32!;readnone
i64;vector:2>double i32!;readnone
i32;vector:4>float i32!;readnone
i64;vector:4>float i32!;readnone
vector:4>float;vector:4>float vector:8>half vector:8>half;readnone
vector:8>float;vector:8>float vector:16>half vector:16>half;readnone
vector:16>float;vector:16>float vector:32>half vector:32>half;readnone
vector:8>bfloat;vector:8>bfloat vector:8>bfloat vector:8>bfloat;readnone
vector:16>bfloat;vector:16>bfloat vector:16>bfloat vector:16>bfloat;readnone
vector:32>bfloat;vector:32>bfloat vector:32>bfloat vector:32>bfloat;readnone
vector:4>double;vector:4>double vector:4>double vector:4>double i32!;readnone
vector:16>half;vector:16>half vector:16>half vector:16>half i32!;readnone
vector:8>float;vector:8>float vector:8>float vector:8>float i32!;readnone
vector:8>bfloat;vector:8>bfloat vector:8>bfloat i32!;readnone
vector:16>bfloat;vector:16>bfloat vector:16>bfloat i32!;readnone
vector:32>bfloat;vector:32>bfloat vector:32>bfloat i32!;readnone
vector:2>double;vector:2>double vector:2>double i32!;readnone
vector:8>half;vector:8>half vector:8>half i32!;readnone
vector:4>float;vector:4>float vector:4>float i32!;readnone
vector:16>i8;ptr:0;readonly
vector:32>i8;ptr:0;readonly
vector:64>i8;ptr:0;readonly
vector:4>i32;ptr:0;readonly
vector:8>i32;ptr:0;readonly
vector:16>i32;ptr:0;readonly
vector:2>i64;ptr:0;readonly
vector:4>i64;ptr:0;readonly
vector:8>i64;ptr:0;readonly
vector:8>i16;ptr:0;readonly
vector:16>i16;ptr:0;readonly
vector:32>i16;ptr:0;readonly
vector:32>i16;vector:64>i8 vector:64>i8 i8!;readnone
vector:16>i32;vector:16>i32 vector:16>i32 vector:16>i32;readnone
vector:16>i32;vector:16>i32 vector:64>i8 vector:64>i8;readnone
vector:16>i32;vector:16>i32 vector:32>i16 vector:32>i16;readnone
vector:16>half;vector:16>half i32!;readnone
vector:4>i32;vector:4>i32 ptr:0>i8 vector:4>i32 vector:4>i32 i8!;readonly
vector:8>i32;vector:8>i32 ptr:0>i8 vector:8>i32 vector:8>i32 i8!;readonly
vector:2>double;vector:2>double ptr:0>i8 vector:4>i32 vector:2>double i8!;readonly
vector:4>double;vector:4>double ptr:0>i8 vector:4>i32 vector:4>double i8!;readonly
vector:4>float;vector:4>float ptr:0>i8 vector:4>i32 vector:4>float i8!;readonly
vector:8>float;vector:8>float ptr:0>i8 vector:8>i32 vector:8>float i8!;readonly
vector:2>i64;vector:2>i64 ptr:0>i8 vector:4>i32 vector:2>i64 i8!;readonly
vector:4>i64;vector:4>i64 ptr:0>i8 vector:4>i32 vector:4>i64 i8!;readonly
vector:4>i32;vector:4>i32 ptr:0>i8 vector:2>i64 vector:4>i32 i8!;readonly
vector:4>i32;vector:4>i32 ptr:0>i8 vector:4>i64 vector:4>i32 i8!;readonly
vector:2>double;vector:2>double ptr:0>i8 vector:2>i64 vector:2>double i8!;readonly
vector:4>double;vector:4>double ptr:0>i8 vector:4>i64 vector:4>double i8!;readonly
vector:4>float;vector:4>float ptr:0>i8 vector:2>i64 vector:4>float i8!;readonly
vector:4>float;vector:4>float ptr:0>i8 vector:4>i64 vector:4>float i8!;readonly
vector:2>i64;vector:2>i64 ptr:0>i8 vector:2>i64 vector:2>i64 i8!;readonly
vector:4>i64;vector:4>i64 ptr:0>i8 vector:4>i64 vector:4>i64 i8!;readonly
vector:4>i32;ptr:0>i8 vector:4>i32;readonly
vector:8>i32;ptr:0>i8 vector:8>i32;readonly
vector:2>i64;ptr:0>i8 vector:2>i64;readonly
vector:4>i64;ptr:0>i8 vector:4>i64;readonly
;ptr:0>i8 vector:4>i32 vector:4>i32;
;ptr:0>i8 vector:8>i32 vector:8>i32;
;ptr:0>i8 vector:2>i64 vector:2>i64;
;ptr:0>i8 vector:4>i64 vector:4>i64;
vector:16>i16;vector:32>i8 vector:32>i8 i8!;readnone
vector:16>i16;vector:8>i32 vector:8>i32;readnone
vector:32>i8;vector:16>i16 vector:16>i16;readnone
vector:32>i8;vector:32>i8 vector:32>i8;readnone
vector:16>i16;vector:16>i16 vector:16>i16;readnone
vector:32>i8;vector:32>i8 vector:32>i8 vector:32>i8;readnone
vector:8>i32;vector:8>i32 vector:8>i32;readnone
vector:16>i16;vector:32>i8 vector:32>i8;readnone
vector:8>i32;vector:16>i16 vector:16>i16;readnone
i32;vector:32>i8;readnone
vector:4>i64;vector:32>i8 vector:32>i8;readnone
vector:8>i32;vector:8>i32 vector:4>i32;readnone
vector:4>i64;vector:4>i64 vector:2>i64;readnone
vector:16>i16;vector:16>i16 vector:8>i16;readnone
vector:8>i32;vector:8>i32 i32;readnone
vector:4>i64;vector:4>i64 i32;readnone
vector:16>i16;vector:16>i16 i32;readnone
vector:4>i32;vector:4>i32 vector:4>i32;readnone
vector:4>i32;vector:4>i32 vector:4>i32 vector:4>i32;readnone
vector:4>i32;vector:4>i32 vector:16>i8 vector:16>i8;readnone
vector:8>i32;vector:8>i32 vector:8>i32 vector:8>i32;readnone
vector:8>i32;vector:8>i32 vector:32>i8 vector:32>i8;readnone
vector:4>i32;vector:4>i32 vector:8>i16 vector:8>i16;readnone
vector:8>i32;vector:8>i32 vector:16>i16 vector:16>i16;readnone
vector:8>double;vector:8>double vector:8>double i32!;readnone
vector:16>float;vector:16>float vector:16>float i32!;readnone
vector:2>i64;i8;readnone
vector:4>i64;i8;readnone
vector:8>i64;i8;readnone
vector:4>i32;i16;readnone
vector:8>i32;i16;readnone
vector:16>i32;i16;readnone
vector:4>i32;vector:4>i32;readnone
vector:8>i32;vector:8>i32;readnone
vector:16>i32;vector:16>i32;readnone
vector:4>i64;vector:4>i64;readnone
vector:8>i64;vector:8>i64;readnone
vector:2>double;vector:2>double i64 i32!;readnone
vector:4>float;vector:4>float i32 i32!;readnone
vector:4>float;vector:4>float i64 i32!;readnone
vector:8>i16;vector:16>i8 vector:16>i8 i32!;readnone
vector:16>i16;vector:32>i8 vector:32>i8 i32!;readnone
vector:32>i16;vector:64>i8 vector:64>i8 i32!;readnone
vector:8>double;vector:8>double vector:8>double i8 i32!;readnone
vector:16>float;vector:16>float vector:16>float i16 i32!;readnone
vector:2>i1;vector:2>double i32!;readnone
vector:4>i1;vector:4>double i32!;readnone
vector:8>i1;vector:8>double i32!;readnone
vector:4>i1;vector:4>float i32!;readnone
vector:8>i1;vector:8>float i32!;readnone
vector:16>i1;vector:16>float i32!;readnone
vector:8>double;vector:8>double ptr:0>i8 vector:8>i32 i8 i32!;readonly
vector:16>i32;vector:16>i32 ptr:0>i8 vector:16>i32 i16 i32!;readonly
vector:8>i64;vector:8>i64 ptr:0>i8 vector:8>i32 i8 i32!;readonly
vector:16>float;vector:16>float ptr:0>i8 vector:16>i32 i16 i32!;readonly
vector:8>double;vector:8>double ptr:0>i8 vector:8>i64 i8 i32!;readonly
vector:8>i32;vector:8>i32 ptr:0>i8 vector:8>i64 i8 i32!;readonly
vector:8>i64;vector:8>i64 ptr:0>i8 vector:8>i64 i8 i32!;readonly
vector:8>float;vector:8>float ptr:0>i8 vector:8>i64 i8 i32!;readonly
vector:2>double;vector:2>double ptr:0>i8 vector:2>i64 i8 i32!;readonly
vector:2>i64;vector:2>i64 ptr:0>i8 vector:2>i64 i8 i32!;readonly
vector:4>double;vector:4>double ptr:0>i8 vector:4>i64 i8 i32!;readonly
vector:4>i64;vector:4>i64 ptr:0>i8 vector:4>i64 i8 i32!;readonly
vector:4>float;vector:4>float ptr:0>i8 vector:2>i64 i8 i32!;readonly
vector:4>i32;vector:4>i32 ptr:0>i8 vector:2>i64 i8 i32!;readonly
vector:4>float;vector:4>float ptr:0>i8 vector:4>i64 i8 i32!;readonly
vector:4>i32;vector:4>i32 ptr:0>i8 vector:4>i64 i8 i32!;readonly
vector:2>double;vector:2>double ptr:0>i8 vector:4>i32 i8 i32!;readonly
vector:2>i64;vector:2>i64 ptr:0>i8 vector:4>i32 i8 i32!;readonly
vector:4>double;vector:4>double ptr:0>i8 vector:4>i32 i8 i32!;readonly
vector:4>i64;vector:4>i64 ptr:0>i8 vector:4>i32 i8 i32!;readonly
vector:4>float;vector:4>float ptr:0>i8 vector:4>i32 i8 i32!;readonly
vector:4>i32;vector:4>i32 ptr:0>i8 vector:4>i32 i8 i32!;readonly
vector:8>float;vector:8>float ptr:0>i8 vector:8>i32 i8 i32!;readonly
vector:8>i32;vector:8>i32 ptr:0>i8 vector:8>i32 i8 i32!;readonly
;i8 vector:8>i32 ptr:0>i8 i32! i32!;
;i16 vector:16>i32 ptr:0>i8 i32! i32!;
;i8 vector:8>i64 ptr:0>i8 i32! i32!;
vector:8>i1;vector:8>i1 vector:8>i1;readnone
vector:32>i1;vector:32>i1 vector:32>i1;readnone
vector:64>i1;vector:64>i1 vector:64>i1;readnone
vector:16>i1;vector:16>i1 vector:16>i1;readnone
i32;vector:8>i1 vector:8>i1;readnone
i32;vector:32>i1 vector:32>i1;readnone
i32;vector:64>i1 vector:64>i1;readnone
i32;vector:16>i1 vector:16>i1;readnone
vector:2>double;vector:2>double vector:2>double vector:2>double i8 i32!;readnone
vector:4>float;vector:4>float vector:4>float vector:4>float i8 i32!;readnone
vector:2>i1;vector:2>double vector:2>double i32! vector:2>i1;readnone
vector:4>i1;vector:4>double vector:4>double i32! vector:4>i1;readnone
vector:8>i1;vector:8>double vector:8>double i32! vector:8>i1 i32!;readnone
vector:4>i1;vector:4>float vector:4>float i32! vector:4>i1;readnone
vector:8>i1;vector:8>float vector:8>float i32! vector:8>i1;readnone
vector:16>i1;vector:16>float vector:16>float i32! vector:16>i1 i32!;readnone
i8;vector:2>double vector:2>double i32! i8 i32!;readnone
i8;vector:4>float vector:4>float i32! i8 i32!;readnone
anyvector;same:0 same:0 shape:0>i1;readnone
vector:4>float;vector:2>double vector:4>float i8;readnone
vector:8>float;vector:8>double vector:8>float i8 i32!;readnone
vector:8>double;vector:8>float vector:8>double i8 i32!;readnone
vector:4>float;vector:2>i64 vector:4>float i8;readnone
vector:4>float;vector:4>float vector:2>double vector:4>float i8 i32!;readnone
vector:2>double;vector:2>double vector:4>float vector:2>double i8 i32!;readnone
vector:2>double;vector:2>double vector:2>double vector:2>i64 i32! i8;readnone
vector:4>double;vector:4>double vector:4>double vector:4>i64 i32! i8;readnone
vector:8>double;vector:8>double vector:8>double vector:8>i64 i32! i8 i32!;readnone
vector:4>float;vector:4>float vector:4>float vector:4>i32 i32! i8;readnone
vector:8>float;vector:8>float vector:8>float vector:8>i32 i32! i8;readnone
vector:16>float;vector:16>float vector:16>float vector:16>i32 i32! i16 i32!;readnone
vector:2>double;vector:2>double vector:2>double vector:2>i64 i32! i8 i32!;readnone
vector:4>float;vector:4>float vector:4>float vector:4>i32 i32! i8 i32!;readnone
i8;vector:2>double i32! i8;readnone
i8;vector:4>float i32! i8;readnone
vector:8>double;vector:8>double ptr:0>i8 vector:8>i32 vector:8>i1 i32!;readonly
vector:16>i32;vector:16>i32 ptr:0>i8 vector:16>i32 vector:16>i1 i32!;readonly
vector:8>i64;vector:8>i64 ptr:0>i8 vector:8>i32 vector:8>i1 i32!;readonly
vector:16>float;vector:16>float ptr:0>i8 vector:16>i32 vector:16>i1 i32!;readonly
vector:8>double;vector:8>double ptr:0>i8 vector:8>i64 vector:8>i1 i32!;readonly
vector:8>i32;vector:8>i32 ptr:0>i8 vector:8>i64 vector:8>i1 i32!;readonly
vector:8>i64;vector:8>i64 ptr:0>i8 vector:8>i64 vector:8>i1 i32!;readonly
vector:8>float;vector:8>float ptr:0>i8 vector:8>i64 vector:8>i1 i32!;readonly
vector:2>double;vector:2>double ptr:0>i8 vector:2>i64 vector:2>i1 i32!;readonly
vector:2>i64;vector:2>i64 ptr:0>i8 vector:2>i64 vector:2>i1 i32!;readonly
vector:4>double;vector:4>double ptr:0>i8 vector:4>i64 vector:4>i1 i32!;readonly
vector:4>i64;vector:4>i64 ptr:0>i8 vector:4>i64 vector:4>i1 i32!;readonly
vector:4>float;vector:4>float ptr:0>i8 vector:2>i64 vector:2>i1 i32!;readonly
vector:4>i32;vector:4>i32 ptr:0>i8 vector:2>i64 vector:2>i1 i32!;readonly
vector:4>float;vector:4>float ptr:0>i8 vector:4>i64 vector:4>i1 i32!;readonly
vector:4>i32;vector:4>i32 ptr:0>i8 vector:4>i64 vector:4>i1 i32!;readonly
vector:2>double;vector:2>double ptr:0>i8 vector:4>i32 vector:2>i1 i32!;readonly
vector:2>i64;vector:2>i64 ptr:0>i8 vector:4>i32 vector:2>i1 i32!;readonly
vector:4>double;vector:4>double ptr:0>i8 vector:4>i32 vector:4>i1 i32!;readonly
vector:4>i64;vector:4>i64 ptr:0>i8 vector:4>i32 vector:4>i1 i32!;readonly
vector:4>float;vector:4>float ptr:0>i8 vector:4>i32 vector:4>i1 i32!;readonly
vector:4>i32;vector:4>i32 ptr:0>i8 vector:4>i32 vector:4>i1 i32!;readonly
vector:8>float;vector:8>float ptr:0>i8 vector:8>i32 vector:8>i1 i32!;readonly
vector:8>i32;vector:8>i32 ptr:0>i8 vector:8>i32 vector:8>i1 i32!;readonly
vector:2>double;vector:2>double vector:2>double i8;readnone
vector:4>double;vector:4>double vector:4>double i8;readnone
vector:4>float;vector:4>float vector:4>float i8;readnone
vector:8>float;vector:8>float vector:8>float i8;readnone
vector:2>double;vector:2>double i32! vector:2>double i8;readnone
vector:4>double;vector:4>double i32! vector:4>double i8;readnone
vector:8>double;vector:8>double i32! vector:8>double i8 i32!;readnone
vector:4>float;vector:4>float i32! vector:4>float i8;readnone
vector:8>float;vector:8>float i32! vector:8>float i8;readnone
vector:16>float;vector:16>float i32! vector:16>float i16 i32!;readnone
vector:16>i8;vector:4>i32 vector:16>i8 i8;readnone
vector:16>i8;vector:8>i32 vector:16>i8 i8;readnone
vector:16>i8;vector:16>i32 vector:16>i8 i16;readnone
;ptr:0>i8 vector:4>i32 i8;
;ptr:0>i8 vector:8>i32 i8;
;ptr:0>i8 vector:16>i32 i16;
vector:8>i16;vector:4>i32 vector:8>i16 i8;readnone
vector:8>i16;vector:8>i32 vector:8>i16 i8;readnone
vector:16>i16;vector:16>i32 vector:16>i16 i16;readnone
vector:16>i8;vector:2>i64 vector:16>i8 i8;readnone
vector:16>i8;vector:4>i64 vector:16>i8 i8;readnone
vector:16>i8;vector:8>i64 vector:16>i8 i8;readnone
;ptr:0>i8 vector:2>i64 i8;
;ptr:0>i8 vector:4>i64 i8;
;ptr:0>i8 vector:8>i64 i8;
vector:4>i32;vector:2>i64 vector:4>i32 i8;readnone
vector:8>i16;vector:2>i64 vector:8>i16 i8;readnone
vector:8>i16;vector:4>i64 vector:8>i16 i8;readnone
vector:8>i16;vector:8>i64 vector:8>i16 i8;readnone
vector:16>i8;vector:8>i16 vector:16>i8 i8;readnone
;ptr:0>i8 vector:8>i16 i8;
;ptr:0>i8 vector:16>i16 i16;
;ptr:0>i8 vector:32>i16 i32;
vector:4>i32;vector:4>i64 vector:4>i32 i8;readnone
vector:8>i32;vector:8>i64 vector:8>i32 i8;readnone
vector:16>i8;vector:16>i16 vector:16>i8 i16;readnone
vector:32>i8;vector:32>i16 vector:32>i8 i32;readnone
vector:2>double;vector:2>double vector:2>double vector:2>double i8 i32! i32!;readnone
vector:4>float;vector:4>float vector:4>float vector:4>float i8 i32! i32!;readnone
vector:2>double;vector:2>double vector:2>double vector:2>double i8;readnone
vector:4>double;vector:4>double vector:4>double vector:4>double i8;readnone
vector:8>double;vector:8>double vector:8>double vector:8>double i8 i32!;readnone
vector:4>float;vector:4>float vector:4>float vector:4>float i8;readnone
vector:8>float;vector:8>float vector:8>float vector:8>float i8;readnone
vector:16>float;vector:16>float vector:16>float vector:16>float i16 i32!;readnone
;ptr:0>i8 vector:8>i1 vector:8>i32 vector:8>double i32!;
;ptr:0>i8 vector:16>i1 vector:16>i32 vector:16>i32 i32!;
;ptr:0>i8 vector:8>i1 vector:8>i32 vector:8>i64 i32!;
;ptr:0>i8 vector:16>i1 vector:16>i32 vector:16>float i32!;
;ptr:0>i8 vector:8>i1 vector:8>i64 vector:8>double i32!;
;ptr:0>i8 vector:8>i1 vector:8>i64 vector:8>i32 i32!;
;ptr:0>i8 vector:8>i1 vector:8>i64 vector:8>i64 i32!;
;ptr:0>i8 vector:8>i1 vector:8>i64 vector:8>float i32!;
;ptr:0>i8 vector:2>i1 vector:2>i64 vector:2>double i32!;
;ptr:0>i8 vector:2>i1 vector:2>i64 vector:2>i64 i32!;
;ptr:0>i8 vector:4>i1 vector:4>i64 vector:4>double i32!;
;ptr:0>i8 vector:4>i1 vector:4>i64 vector:4>i64 i32!;
;ptr:0>i8 vector:2>i1 vector:2>i64 vector:4>float i32!;
;ptr:0>i8 vector:2>i1 vector:2>i64 vector:4>i32 i32!;
;ptr:0>i8 vector:4>i1 vector:4>i64 vector:4>float i32!;
;ptr:0>i8 vector:4>i1 vector:4>i64 vector:4>i32 i32!;
;ptr:0>i8 vector:2>i1 vector:4>i32 vector:2>double i32!;
;ptr:0>i8 vector:2>i1 vector:4>i32 vector:2>i64 i32!;
;ptr:0>i8 vector:4>i1 vector:4>i32 vector:4>double i32!;
;ptr:0>i8 vector:4>i1 vector:4>i32 vector:4>i64 i32!;
;ptr:0>i8 vector:4>i1 vector:4>i32 vector:4>float i32!;
;ptr:0>i8 vector:4>i1 vector:4>i32 vector:4>i32 i32!;
;ptr:0>i8 vector:8>i1 vector:8>i32 vector:8>float i32!;
;ptr:0>i8 vector:8>i1 vector:8>i32 vector:8>i32 i32!;
vector:16>float;vector:16>i16 vector:16>float i16 i32!;readnone
vector:8>i16;vector:4>float i32! vector:8>i16 i8;readnone
vector:16>i16;vector:16>float i32! vector:16>i16 i16;readnone
vector:32>i16;vector:16>i32 vector:16>i32;readnone
vector:64>i8;vector:32>i16 vector:32>i16;readnone
vector:64>i8;vector:64>i8 vector:64>i8;readnone
vector:32>i16;vector:32>i16 vector:32>i16;readnone
vector:8>double;vector:8>double vector:8>i64;readnone
vector:8>i16;vector:8>i16 vector:8>i16;readnone
vector:16>i8;vector:16>i8 vector:16>i8;readnone
vector:16>float;vector:16>float vector:16>i32;readnone
vector:16>i32;vector:16>i32 vector:16>i32;readnone
vector:32>i16;vector:64>i8 vector:64>i8;readnone
vector:16>i32;vector:32>i16 vector:32>i16;readnone
vector:8>i64;vector:64>i8 vector:64>i8;readnone
vector:16>i32;vector:16>i32 vector:4>i32;readnone
vector:8>i64;vector:8>i64 vector:2>i64;readnone
vector:32>i16;vector:32>i16 vector:8>i16;readnone
vector:16>i32;vector:16>i32 i32;readnone
vector:8>i64;vector:8>i64 i32;readnone
vector:32>i16;vector:32>i16 i32;readnone
vector:2>i64;vector:2>i64 i32;readnone
vector:4>i32;vector:4>i32 vector:4>i32 vector:4>i32 i32!;readnone
vector:8>i32;vector:8>i32 vector:8>i32 vector:8>i32 i32!;readnone
vector:16>i32;vector:16>i32 vector:16>i32 vector:16>i32 i32!;readnone
vector:2>i64;vector:2>i64 vector:2>i64 vector:2>i64 i32!;readnone
vector:4>i64;vector:4>i64 vector:4>i64 vector:4>i64 i32!;readnone
vector:8>i64;vector:8>i64 vector:8>i64 vector:8>i64 i32!;readnone
vector:8>double;vector:8>double vector:8>double i8;readnone
vector:16>float;vector:16>float vector:16>float i16;readnone
;ptr:0>i8 i8 vector:8>i32 vector:8>double i32!;
;ptr:0>i8 i16 vector:16>i32 vector:16>i32 i32!;
;ptr:0>i8 i8 vector:8>i32 vector:8>i64 i32!;
;ptr:0>i8 i16 vector:16>i32 vector:16>float i32!;
;ptr:0>i8 i8 vector:8>i64 vector:8>double i32!;
;ptr:0>i8 i8 vector:8>i64 vector:8>i32 i32!;
;ptr:0>i8 i8 vector:8>i64 vector:8>i64 i32!;
;ptr:0>i8 i8 vector:8>i64 vector:8>float i32!;
;ptr:0>i8 i8 vector:2>i64 vector:2>double i32!;
;ptr:0>i8 i8 vector:2>i64 vector:2>i64 i32!;
;ptr:0>i8 i8 vector:4>i64 vector:4>double i32!;
;ptr:0>i8 i8 vector:4>i64 vector:4>i64 i32!;
;ptr:0>i8 i8 vector:2>i64 vector:4>float i32!;
;ptr:0>i8 i8 vector:2>i64 vector:4>i32 i32!;
;ptr:0>i8 i8 vector:4>i64 vector:4>float i32!;
;ptr:0>i8 i8 vector:4>i64 vector:4>i32 i32!;
;ptr:0>i8 i8 vector:4>i32 vector:2>double i32!;
;ptr:0>i8 i8 vector:4>i32 vector:2>i64 i32!;
;ptr:0>i8 i8 vector:4>i32 vector:4>double i32!;
;ptr:0>i8 i8 vector:4>i32 vector:4>i64 i32!;
;ptr:0>i8 i8 vector:4>i32 vector:4>float i32!;
;ptr:0>i8 i8 vector:4>i32 vector:4>i32 i32!;
;ptr:0>i8 i8 vector:8>i32 vector:8>float i32!;
;ptr:0>i8 i8 vector:8>i32 vector:8>i32 i32!;
anyfloat;anyint i32!;readnone
vector:8>double;vector:8>double i32!;readnone
vector:16>float;vector:16>float i32!;readnone
vector:16>i16;vector:16>i16 vector:16>i16 vector:16>i16;readnone
vector:32>i16;vector:32>i16 vector:32>i16 vector:32>i16;readnone
i32;vector:2>double vector:2>double i32! i32!;readnone
i32;vector:4>float vector:4>float i32! i32!;readnone
float;float float float i32!;readnone
double;double double double i32!;readnone
vector:8>double;vector:8>double vector:8>double vector:8>double i32!;readnone
vector:16>float;vector:16>float vector:16>float vector:16>float i32!;readnone
vector:4>i1 vector:4>i1;vector:4>i32 vector:4>i32;readnone
vector:8>i1 vector:8>i1;vector:8>i32 vector:8>i32;readnone
vector:16>i1 vector:16>i1;vector:16>i32 vector:16>i32;readnone
vector:2>i1 vector:2>i1;vector:2>i64 vector:2>i64;readnone
vector:4>i1 vector:4>i1;vector:4>i64 vector:4>i64;readnone
vector:8>i1 vector:8>i1;vector:8>i64 vector:8>i64;readnone
vector:8>i16;vector:8>i16 vector:8>i16 vector:8>i16;readnone
vector:2>double;vector:2>double vector:2>i64 vector:2>double;readnone
vector:4>double;vector:4>double vector:4>i64 vector:4>double;readnone
vector:8>double;vector:8>double vector:8>i64 vector:8>double;readnone
vector:4>float;vector:4>float vector:4>i32 vector:4>float;readnone
vector:8>float;vector:8>float vector:8>i32 vector:8>float;readnone
vector:16>float;vector:16>float vector:16>i32 vector:16>float;readnone
vector:2>i64;vector:2>i64 vector:2>i64 vector:2>i64;readnone
vector:4>i64;vector:4>i64 vector:4>i64 vector:4>i64;readnone
vector:8>i64;vector:8>i64 vector:8>i64 vector:8>i64;readnone
vector:16>i8;vector:16>i8 vector:16>i8 vector:16>i8;readnone
vector:64>i8;vector:64>i8 vector:64>i8 vector:64>i8;readnone
vector:16>i1;vector:16>i8 vector:16>i8;readnone
vector:32>i1;vector:32>i8 vector:32>i8;readnone
vector:64>i1;vector:64>i8 vector:64>i8;readnone
vector:8>i16;vector:4>float vector:4>float;readnone
vector:8>bfloat;vector:4>float vector:4>float;readnone
vector:16>i16;vector:8>float vector:8>float;readnone
vector:16>bfloat;vector:8>float vector:8>float;readnone
vector:32>i16;vector:16>float vector:16>float;readnone
vector:32>bfloat;vector:16>float vector:16>float;readnone
vector:8>i16;vector:8>float;readnone
vector:8>bfloat;vector:8>float;readnone
vector:16>i16;vector:16>float;readnone
vector:16>bfloat;vector:16>float;readnone
vector:4>float;vector:4>float vector:4>i32 vector:4>i32;readnone
vector:4>float;vector:4>float vector:8>bfloat vector:8>bfloat;readnone
vector:8>float;vector:8>float vector:8>i32 vector:8>i32;readnone
vector:8>float;vector:8>float vector:16>bfloat vector:16>bfloat;readnone
vector:16>float;vector:16>float vector:16>i32 vector:16>i32;readnone
vector:16>float;vector:16>float vector:32>bfloat vector:32>bfloat;readnone
vector:8>i16;vector:4>float vector:8>i16 vector:4>i1;readnone
vector:8>bfloat;vector:4>float vector:8>bfloat vector:4>i1;readnone
vector:32>half;vector:32>half vector:32>half i32!;readnone
vector:8>i1;vector:8>half i32!;readnone
vector:16>i1;vector:16>half i32!;readnone
vector:32>i1;vector:32>half i32!;readnone
vector:8>half;vector:8>half vector:8>half vector:8>half i8 i32!;readnone
vector:8>i1;vector:8>half vector:8>half i32! vector:8>i1;readnone
vector:16>i1;vector:16>half vector:16>half i32! vector:16>i1;readnone
vector:32>i1;vector:32>half vector:32>half i32! vector:32>i1 i32!;readnone
i8;vector:8>half vector:8>half i32! i8 i32!;readnone
i8;vector:8>half i32! i8;readnone
vector:8>half;vector:8>half vector:8>half i8;readnone
vector:16>half;vector:16>half vector:16>half i16;readnone
vector:32>half;vector:32>half vector:32>half i32 i32!;readnone
vector:8>half;vector:8>half i32! vector:8>half i8;readnone
vector:16>half;vector:16>half i32! vector:16>half i16;readnone
vector:32>half;vector:32>half i32! vector:32>half i32 i32!;readnone
vector:32>half;vector:32>half vector:32>half i32;readnone
vector:8>half;vector:8>half vector:8>half vector:8>half i8;readnone
vector:8>half;vector:8>half vector:8>half vector:8>half i8 i32! i32!;readnone
vector:16>half;vector:16>half vector:16>half vector:16>half i16;readnone
vector:32>half;vector:32>half vector:32>half vector:32>half i32 i32!;readnone
vector:8>half;vector:4>i32 vector:8>half i8;readnone
vector:8>half;vector:2>double vector:8>half i8;readnone
vector:8>half;vector:4>double vector:8>half i8;readnone
vector:8>half;vector:8>double vector:8>half i8 i32!;readnone
vector:4>i32;vector:8>half vector:4>i32 i8;readnone
vector:8>i32;vector:8>half vector:8>i32 i8;readnone
vector:16>i32;vector:16>half vector:16>i32 i16 i32!;readnone
vector:2>double;vector:8>half vector:2>double i8;readnone
vector:4>double;vector:8>half vector:4>double i8;readnone
vector:8>double;vector:8>half vector:8>double i8 i32!;readnone
vector:4>float;vector:8>half vector:4>float i8;readnone
vector:8>float;vector:8>half vector:8>float i8;readnone
vector:16>float;vector:16>half vector:16>float i16 i32!;readnone
vector:2>i64;vector:8>half vector:2>i64 i8;readnone
vector:4>i64;vector:8>half vector:4>i64 i8;readnone
vector:8>i64;vector:8>half vector:8>i64 i8 i32!;readnone
vector:8>half;vector:4>float vector:8>half i8;readnone
vector:8>half;vector:8>float vector:8>half i8;readnone
vector:16>half;vector:16>float vector:16>half i16 i32!;readnone
vector:8>half;vector:2>i64 vector:8>half i8;readnone
vector:8>half;vector:4>i64 vector:8>half i8;readnone
vector:8>half;vector:8>half vector:2>double vector:8>half i8 i32!;readnone
vector:2>double;vector:2>double vector:8>half vector:2>double i8 i32!;readnone
vector:4>float;vector:4>float vector:8>half vector:4>float i8 i32!;readnone
vector:8>half;vector:8>half vector:4>float vector:8>half i8 i32!;readnone
vector:8>half;vector:8>half vector:8>half;readnone
vector:16>half;vector:16>half vector:16>half;readnone
vector:32>half;vector:32>half i32!;readnone
i32;vector:8>half vector:8>half i32! i32!;readnone
i32;vector:8>half i32!;readnone
i64;vector:8>half i32!;readnone
vector:8>half;vector:8>half i32 i32!;readnone
vector:8>half;vector:8>half i64 i32!;readnone
half;half half half i32!;readnone
vector:32>half;vector:32>half vector:32>half vector:32>half i32!;readnone
vector:8>half;vector:8>half vector:8>half vector:8>half;readnone
vector:16>half;vector:16>half vector:16>half vector:16>half;readnone
i32;i32 i32;readnone
i64;i64 i64;readnone
anyvector;x86_amx;readnone
x86_amx;anyvector;readnone
;ptr:0>i8;
i32;ptr:0>i8 i32 i32 i32!;
i64;ptr:0>i8 i64 i64 i32!;
i32 vector:2>i64 vector:2>i64 vector:2>i64 vector:2>i64 vector:2>i64 vector:2>i64;i32 vector:2>i64;
i32 vector:2>i64 vector:2>i64 vector:2>i64 vector:2>i64 vector:2>i64 vector:2>i64 vector:2>i64;i32 vector:2>i64 vector:2>i64;
i8;ptr:0>i8 ptr:0>i8;
i32;;
i64;;
;i32;
;i64;
vector:2>double;vector:2>double vector:2>double vector:2>double;readnone
vector:4>float;vector:4>float vector:4>float vector:4>float;readnone
;i8!;
;i32 ptr:0>i8;
;vector:2>i64 vector:2>i64 vector:2>i64 i32;
i8;i32 i32 i32!;
i8;i64 i32 i32!;
;i32 i32 i32!;
;i64 i32 i32!;
;mmx mmx ptr:0>i8;
;ptr:0>mmx mmx;
mmx;mmx mmx i8!;readnone
i32;mmx i32!;readnone
mmx;mmx i32 i32!;readnone
i32;mmx;readnone
mmx;mmx i32;readnone
;ptr:0>i8 i32 i32;
;ptr:0>i8 ptr:0>i8;
i64;ptr:0;readonly
i16;ptr:0;readonly
i8;ptr:0;readonly
i32;ptr:0;readonly
;i32 i32 i32;
vector:2>i64;vector:2>i64 vector:2>i64 i8!;readnone
vector:4>i64;vector:4>i64 vector:4>i64 i8!;readnone
vector:8>i64;vector:8>i64 vector:8>i64 i8!;readnone
;ptr:0;
i64;i32;
i16 i32;;
i32 i32;;
i64 i32;;
i32;i32;
i64;i64;
ptr:0>i8;ptr:0>i8;readnone
vector:4>i32;vector:4>i32 vector:4>i32 i8!;readnone
ptr:0>i8;;
vector:4>float;vector:4>float vector:4>float i8!;readnone
mmx;vector:2>double;readnone
vector:2>double;mmx;readnone
vector:4>float;vector:4>float mmx;readnone
mmx;vector:4>float;readnone
i32;vector:4>float;readnone
i64;vector:4>float;readnone
vector:4>float;vector:4>float vector:4>float;readnone
mmx;mmx i8!;readnone
vector:4>float;vector:4>float;readnone
vector:2>double;vector:2>double vector:2>double i8!;readnone
vector:4>i32;vector:2>double;readnone
vector:4>float;vector:2>double;readnone
vector:4>i32;vector:4>float;readnone
i32;vector:2>double;readnone
i64;vector:2>double;readnone
vector:4>float;vector:4>float vector:2>double;readnone
;vector:16>i8 vector:16>i8 ptr:0>i8;
vector:2>double;vector:2>double vector:2>double;readnone
vector:8>i16;vector:4>i32 vector:4>i32;readnone
vector:16>i8;vector:8>i16 vector:8>i16;readnone
vector:4>i32;vector:8>i16 vector:8>i16;readnone
i32;vector:16>i8;readnone
vector:2>i64;vector:16>i8 vector:16>i8;readnone
vector:4>i32;vector:4>i32 i32;readnone
vector:8>i16;vector:8>i16 i32;readnone
vector:16>i8;ptr:0>i8;readonly
;i32 i32;
vector:8>i16;vector:16>i8 vector:16>i8 i8!;readnone
vector:8>i16;vector:8>i16;readnone
i32;vector:2>i64 vector:2>i64;readnone
vector:2>double;vector:2>double i32!;readnone
vector:4>float;vector:4>float i32!;readnone
i32;i32 i16;readnone
i32;i32 i8;readnone
i32;vector:16>i8 i32 vector:16>i8 i32 i8!;readnone
vector:16>i8;vector:16>i8 i32 vector:16>i8 i32 i8!;readnone
i32;vector:16>i8 vector:16>i8 i8!;readnone
vector:16>i8;vector:16>i8 vector:16>i8 i8!;readnone
vector:2>i64;vector:2>i64 vector:16>i8;readnone
vector:2>i64;vector:2>i64 i8! i8!;readnone
vector:2>i64;vector:2>i64 vector:2>i64 i8! i8!;readnone
vector:8>i16;vector:16>i8 vector:16>i8;readnone
;i8! ptr:0 i64;
x86_amx x86_amx;i16 i16 i16 ptr:0 i64;
x86_amx x86_amx;i16 i16 i16 ptr:0 i64;readonly
i32;i32 i32!;readnone
i64;i64 i64!;readnone
;i8! i8! i8!;
x86_amx;i16 i16 i16 x86_amx x86_amx x86_amx;
;i8! i8!;
x86_amx;i16 i16 x86_amx;
vector:16>float;i8! i32;
vector:16>float;i16 i16 x86_amx i32;
vector:16>float;i8! i32!;
vector:32>bfloat;i8! i32;
vector:32>bfloat;i16 i16 x86_amx i32;
vector:32>bfloat;i8! i32!;
vector:32>half;i8! i32;
vector:32>half;i16 i16 x86_amx i32;
vector:32>half;i8! i32!;
i8;;
;i8! ptr:0>i8 i64;
x86_amx;i16 i16 ptr:0>i8 i64;
x86_amx;i16 i16 ptr:0 i64;
vector:16>i32;i8! i32;
vector:16>i32;i16 i16 x86_amx i32;
vector:16>i32;i8! i32!;
;i16 i16 ptr:0>i8 i64 x86_amx;
x86_amx;i16 i16;
i8;i32 i32 i32;
;i64 i64;
vector:4>float;ptr:0>i8;readonly
vector:8>float;ptr:0>i8;readonly
vector:8>bfloat;vector:4>float;readnone
vector:8>i16;vector:4>float i32!;readnone
vector:8>i16;vector:8>float i32!;readnone
vector:32>i8;vector:32>i8 vector:32>i8 i8!;readnone
vector:64>i8;vector:64>i8 vector:64>i8 i8!;readnone
vector:4>i64;vector:4>i64 vector:4>i64 vector:2>i64;readnone
;i64 ptr:0>i8;
vector:2>double;vector:2>double;readnone
vector:4>double;vector:4>double;readnone
vector:2>double;vector:2>double vector:2>double vector:2>i64 i8!;readnone
vector:4>double;vector:4>double vector:4>double vector:4>i64 i8!;readnone
vector:4>float;vector:4>float vector:4>float vector:4>i32 i8!;readnone
vector:8>float;vector:8>float vector:8>float vector:8>i32 i8!;readnone
vector:4>i32;vector:16>i8;readnone
vector:2>i64;vector:16>i8;readnone
vector:8>i16;vector:16>i8;readnone
vector:2>i64;vector:4>i32;readnone
vector:4>i32;vector:8>i16;readnone
vector:2>i64;vector:8>i16;readnone
vector:2>i64;vector:4>i32 vector:4>i32 vector:2>i64;readnone
vector:4>i32;vector:8>i16 vector:8>i16 vector:4>i32;readnone

0 x86.3dnow.pavgusb 0,0,0,0,0,-
b f2id 1,1,1,1,1,-
c acc 0,0,0,0,0,-
d dd
c cmpeq
f ge
g t
c max
d in
d ul
c rcp 1,1,1,1,1,-
f it1 0,0,0,0,0,-
h 2
d sqit1
f rt 1,1,1,1,1,-
c sub 0,0,0,0,0,-

0 x86.3dnow.pfsubr 0,0,0,0,0,-
b i2fd 1,1,1,1,1,-
b mulhrw 0,0,0,0,0,-
9 a.pf2iw 1,1,1,1,1,-
d nacc 0,0,0,0,0,-
d pnacc
c i2fw 1,1,1,1,1,-
c swapd
4 aadd32 -,-,2
8 64 -,-,3
6 nd32 -,-,2
8 64 -,-,3
5 ddcarry.32 4
d 64 5
5 esdec128kl 6
a 256kl

0 x86.aesdecwide128kl 7
e 256kl
7 enc128kl 6
a 256kl
a wide128kl 7
e 256kl
7 ni.aesdec 8
g .256 9
h 512 a
g last 8
k .256 9
l 512 a
d enc 8
g .256 9
h 512 a
g last 8

0 x86.aesni.aesenclast.256 9
l 512 a
d imc b
d keygenassist c
5 or32 -,-,2
7 64 -,-,3
5 tomic.add.cc -,-,d
c nd.cc
b btc -,e
e .rm -,-,f
d r -,e
e .rm -,-,f
d s -,e
e .rm -,-,f
b or.cc -,-,d
b sub.cc

0 x86.atomic.xor.cc -,-,d
5 vx.addsub.pd.256 g
g s.256 h
8 blendv.pd.256 i
g s.256 j
8 cmp.pd.256 k
d s.256 l
9 vt.pd2.ps.256 m
f dq.256 n
d s2dq.256 o
b t.pd2dq.256 n
e s2dq.256 o
8 dp.ps.256 l
8 hadd.pd.256 g
e s.256 h
9 sub.pd.256 g

0 x86.avx.hsub.ps.256 h
8 ldu.dq.256 p
8 maskload.pd q
j .256 r
i s s
j .256 t
c store.pd u
k .256 v
j s w
k .256 x
a x.pd.256 g
d s.256 h
9 in.pd.256 g
d s.256 h
9 ovmsk.pd.256 y
g s.256 z

0 x86.avx.ptestc.256 10
d nzc.256
d z.256
8 rcp.ps.256 11
9 ound.pd.256 12
f s.256 13
9 sqrt.ps.256 11
8 vpermilvar.pd 14
l .256 15
k s 16
l .256 17
9 testc.pd 18
h .256 19
g s 1a
h .256 1b
d nzc.pd 18

0 x86.avx.vtestnzc.pd.256 19
i s 1a
j .256 1b
d z.pd 18
h .256 19
g s 1a
h .256 1b
9 zeroall 1c
d upper
7 10.fpclass.bf16.128 -,-,-,-,-,-,1d
n 256 -,-,-,-,-,-,1e
n 512 -,-,-,-,-,-,1f
a mask.getexp.bf16.128 -,-,-,-,-,-,1g
r 256 -,-,-,-,-,-,1h
r 512 -,-,-,-,-,-,1i
i mant.bf16.128 -,-,-,-,-,-,1j

0 x86.avx10.mask.getmant.bf16.256 -,-,-,-,-,-,1k
s 512 -,-,-,-,-,-,1l
f rcp.bf16.128 -,-,-,-,-,-,1g
o 256 -,-,-,-,-,-,1h
o 512 -,-,-,-,-,-,1i
g educe.bf16.128 -,-,-,-,-,-,1j
r 256 -,-,-,-,-,-,1k
r 512 -,-,-,-,-,-,1l
g ndscale.bf16.128 -,-,-,-,-,-,1j
t 256 -,-,-,-,-,-,1k
t 512 -,-,-,-,-,-,1l
g sqrt.bf16.128 -,-,-,-,-,-,1g
q 256 -,-,-,-,-,-,1h
q 512 -,-,-,-,-,-,1i
f scalef.bf16.128 -,-,-,-,-,-,1m
r 256 -,-,-,-,-,-,1n

0 x86.avx10.mask.scalef.bf16.512 -,-,-,-,-,-,1o
f vcmppd256 -,-,-,-,-,-,1p,-
k h256 -,-,-,-,-,-,1q,-
k s256 -,-,-,-,-,-,1r,-
h vt2ps2phx.128 -,-,-,-,-,-,1s
r 256 -,-,-,-,-,-,1t,1u
r 512 -,-,-,-,-,-,1v
j biasph2bf8128 -,-,-,-,-,-,1w
t 256 -,-,-,-,-,-,1x
t 512 -,-,-,-,-,-,1y
t s128 -,-,-,-,-,-,1w
u 256 -,-,-,-,-,-,1x
u 512 -,-,-,-,-,-,1y
q hf8128 -,-,-,-,-,-,1w
t 256 -,-,-,-,-,-,1x
t 512 -,-,-,-,-,-,1y

0 x86.avx10.mask.vcvtbiasph2hf8s128 -,-,-,-,-,-,1w
u 256 -,-,-,-,-,-,1x
u 512 -,-,-,-,-,-,1y
j hf82ph128 -,-,-,-,-,-,1z
p 256 -,-,-,-,-,-,20
p 512 -,-,-,-,-,-,21
j pd2dq256 -,-,-,-,-,-,22,-
m ph256 -,-,-,-,-,-,23,-
n s256 -,-,-,-,-,-,24,-
m qq256 -,-,-,-,-,-,25,-
m udq256 -,-,-,-,-,-,22,-
n qq256 -,-,-,-,-,-,25,-
k h2bf8128 -,-,-,-,-,-,26
p 256 -,-,-,-,-,-,27
p 512 -,-,-,-,-,-,28
p s128 -,-,-,-,-,-,26

0 x86.avx10.mask.vcvtph2bf8s256 -,-,-,-,-,-,27
q 512 -,-,-,-,-,-,28
m dq256 -,-,-,-,-,-,29,-
m hf8128 -,-,-,-,-,-,26
p 256 -,-,-,-,-,-,27
p 512 -,-,-,-,-,-,28
p s128 -,-,-,-,-,-,26
q 256 -,-,-,-,-,-,27
q 512 -,-,-,-,-,-,28
m ibs128 -,-,-,-,-,-,2a
p 256 -,-,-,-,-,-,2b,2c
p 512 -,-,-,-,-,-,2d
n ubs128 -,-,-,-,-,-,2a
q 256 -,-,-,-,-,-,2b,2c
q 512 -,-,-,-,-,-,2d
m pd256 -,-,-,-,-,-,2e,-

0 x86.avx10.mask.vcvtph2psx256 -,-,-,-,-,-,2f,-
m qq256 -,-,-,-,-,-,2g,-
m udq256 -,-,-,-,-,-,29,-
n qq256 -,-,-,-,-,-,2g,-
n w256 -,-,-,-,-,-,2b,-
m w256
k s2dq256 -,-,-,-,-,-,2h,-
m ibs128 -,-,-,-,-,-,2i
p 256 -,-,-,-,-,-,2h,2j
p 512 -,-,-,-,-,-,2k
n ubs128 -,-,-,-,-,-,2i
q 256 -,-,-,-,-,-,2h,2j
q 512 -,-,-,-,-,-,2k
m pd256 -,-,-,-,-,-,2l,-
n h256 -,-,-,-,-,-,2m,-
o x256 -,-,-,-,-,-,2n,-

0 x86.avx10.mask.vcvtps2qq256 -,-,-,-,-,-,2o,-
m udq256 -,-,-,-,-,-,2h,-
n qq256 -,-,-,-,-,-,2o,-
j tpd2dq256 -,-,-,-,-,-,22,-
p s.128 -,-,-,-,-,-,2p
r 256 -,-,-,-,-,-,-,2q
r round.256 -,-,-,-,-,-,22,-
x 512 -,-,-,-,-,-,2r
n qq256 -,-,-,-,-,-,25,-
p s.128 -,-,-,-,-,-,2s
r 256 -,-,-,-,-,-,-,2t
r round.256 -,-,-,-,-,-,25,-
x 512 -,-,-,-,-,-,2u
n udq256 -,-,-,-,-,-,22,-
q s.128 -,-,-,-,-,-,2p
s 256 -,-,-,-,-,-,-,2q

0 x86.avx10.mask.vcvttpd2udqs.round.256 -,-,-,-,-,-,22,-
y 512 -,-,-,-,-,-,2r
o qq256 -,-,-,-,-,-,25,-
q s.128 -,-,-,-,-,-,2s
s 256 -,-,-,-,-,-,-,2t
s round.256 -,-,-,-,-,-,25,-
y 512 -,-,-,-,-,-,2u
l h2dq256 -,-,-,-,-,-,29,-
n ibs128 -,-,-,-,-,-,2a
q 256 -,-,-,-,-,-,2b,2c
q 512 -,-,-,-,-,-,2d
o ubs128 -,-,-,-,-,-,2a
r 256 -,-,-,-,-,-,2b,2c
r 512 -,-,-,-,-,-,2d
n qq256 -,-,-,-,-,-,2g,-
n udq256 -,-,-,-,-,-,29,-

0 x86.avx10.mask.vcvttph2uqq256 -,-,-,-,-,-,2g,-
o w256 -,-,-,-,-,-,2b,-
n w256
l s2dq256 -,-,-,-,-,-,2h,-
p s.128 -,-,-,-,-,-,2i
r 256 -,-,-,-,-,-,-,2j
r round.256 -,-,-,-,-,-,2h,-
x 512 -,-,-,-,-,-,2k
n ibs128 -,-,-,-,-,-,2i
q 256 -,-,-,-,-,-,2h,2j
q 512 -,-,-,-,-,-,2k
o ubs128 -,-,-,-,-,-,2i
r 256 -,-,-,-,-,-,2h,2j
r 512 -,-,-,-,-,-,2k
n qq256 -,-,-,-,-,-,2o,-
p s.128 -,-,-,-,-,-,2v

0 x86.avx10.mask.vcvttps2qqs.256 -,-,-,-,-,-,-,2w
r round.256 -,-,-,-,-,-,2o,-
x 512 -,-,-,-,-,-,2x
n udq256 -,-,-,-,-,-,2h,-
q s.128 -,-,-,-,-,-,2i
s 256 -,-,-,-,-,-,-,2j
s round.256 -,-,-,-,-,-,2h,-
y 512 -,-,-,-,-,-,2k
o qq256 -,-,-,-,-,-,2o,-
q s.128 -,-,-,-,-,-,2v
s 256 -,-,-,-,-,-,-,2w
s round.256 -,-,-,-,-,-,2o,-
y 512 -,-,-,-,-,-,2x
g fcmaddcph256 -,-,-,-,-,-,2y,-
j ulcph256
h ixupimmpd256 -,-,-,-,-,-,2z,-

0 x86.avx10.mask.vfixupimmps256 -,-,-,-,-,-,30,-
h maddcph256 -,-,-,-,-,-,2y,-
i ulcph256
g getexppd256 -,-,-,-,-,-,31,-
n h256 -,-,-,-,-,-,32,-
n s256 -,-,-,-,-,-,33,-
j mantpd256 -,-,-,-,-,-,34,-
o h256 -,-,-,-,-,-,35,-
o s256 -,-,-,-,-,-,36,-
g minmaxpd.round -,-,-,-,-,-,37
o 128 -,-,-,-,-,-,38
o 256 -,-,-,-,-,-,-,39
r .round -,-,-,-,-,-,3a,-
n h.round -,-,-,-,-,-,3b
o 128 -,-,-,-,-,-,3c
o 256 -,-,-,-,-,-,-,3d

0 x86.avx10.mask.vminmaxph256.round -,-,-,-,-,-,3e,-
n s.round -,-,-,-,-,-,3f
o 128 -,-,-,-,-,-,3g
o 256 -,-,-,-,-,-,-,3h
r .round -,-,-,-,-,-,3i,-
m sd.round -,-,-,-,-,-,3j
n h.round -,-,-,-,-,-,3k
n s.round -,-,-,-,-,-,3l
g rangepd256 -,-,-,-,-,-,3a,-
m s256 -,-,-,-,-,-,3i,-
h educepd256 -,-,-,-,-,-,34,-
n h256 -,-,-,-,-,-,35,-
n s256 -,-,-,-,-,-,36,-
h ndscalepd256 -,-,-,-,-,-,34,-
p h256 -,-,-,-,-,-,35,-
p s256 -,-,-,-,-,-,36,-

0 x86.avx10.mask.vscalefpd256 -,-,-,-,-,-,3m,-
n h256 -,-,-,-,-,-,3n,-
n s256 -,-,-,-,-,-,2y,-
e z.vfcmaddcph256
i ixupimmpd256 -,-,-,-,-,-,2z,-
q s256 -,-,-,-,-,-,30,-
i maddcph256 -,-,-,-,-,-,2y,-
a vaddbf16128 -,-,-,-,-,-,3o
i 256 -,-,-,-,-,-,3p
i 512 -,-,-,-,-,-,3q
e pd256 -,-,-,-,-,-,3r
f h256 -,-,-,-,-,-,3s
f s256 -,-,-,-,-,-,3t
b comisbf16eq -,-,-,-,-,-,3u
k ge
l t

0 x86.avx10.vcomisbf16le -,-,-,-,-,-,3u
l t
k neq
c vt2ph2bf8128 -,-,-,-,-,-,3v
l 256 -,-,-,-,-,-,3w
l 512 -,-,-,-,-,-,3x
l s128 -,-,-,-,-,-,3v
m 256 -,-,-,-,-,-,3w
m 512 -,-,-,-,-,-,3x
i hf8128 -,-,-,-,-,-,3v
l 256 -,-,-,-,-,-,3w
l 512 -,-,-,-,-,-,3x
l s128 -,-,-,-,-,-,3v
m 256 -,-,-,-,-,-,3w
m 512 -,-,-,-,-,-,3x
e bf162ibs128 -,-,-,-,-,-,3y

0 x86.avx10.vcvtbf162ibs256 -,-,-,-,-,-,3z
m 512 -,-,-,-,-,-,40
k ubs128 -,-,-,-,-,-,3y
n 256 -,-,-,-,-,-,3z
n 512 -,-,-,-,-,-,40
e tbf162ibs128 -,-,-,-,-,-,3y
n 256 -,-,-,-,-,-,3z
n 512 -,-,-,-,-,-,40
l ubs128 -,-,-,-,-,-,3y
o 256 -,-,-,-,-,-,3z
o 512 -,-,-,-,-,-,40
f sd2sis -,-,-,-,-,-,41
l 64 -,-,-,-,-,-,42
i usis -,-,-,-,-,-,41
m 64 -,-,-,-,-,-,42
g s2sis -,-,-,-,-,-,43

0 x86.avx10.vcvttss2sis64 -,-,-,-,-,-,44
i usis -,-,-,-,-,-,43
m 64 -,-,-,-,-,-,44
b divbf16128 -,-,-,-,-,-,3o
i 256 -,-,-,-,-,-,3p
i 512 -,-,-,-,-,-,3q
e pd256 -,-,-,-,-,-,3r,-
f h256 -,-,-,-,-,-,3s,-
f s256 -,-,-,-,-,-,3t,-
c pphps.128 -,-,-,-,-,-,45
i 256 -,-,-,-,-,-,46
i 512 -,-,-,-,-,-,47
b fmadd132bf16128 -,-,-,-,-,-,48
n 256 -,-,-,-,-,-,49
n 512 -,-,-,-,-,-,4a
g 213bf16128 -,-,-,-,-,-,48

0 x86.avx10.vfmadd213bf16256 -,-,-,-,-,-,49
h 31bf16128 -,-,-,-,-,-,48
n 256 -,-,-,-,-,-,49
n 512 -,-,-,-,-,-,4a
g pd256 -,-,-,-,-,-,4b,-
h h256 -,-,-,-,-,-,4c,-
h s256 -,-,-,-,-,-,4d,-
g subpd256 -,-,-,-,-,-,4b,-
k h256 -,-,-,-,-,-,4c,-
k s256 -,-,-,-,-,-,4d,-
d sub132bf16128 -,-,-,-,-,-,48
n 256 -,-,-,-,-,-,49
n 512 -,-,-,-,-,-,4a
g 213bf16128 -,-,-,-,-,-,48
n 256 -,-,-,-,-,-,49
n 512 -,-,-,-,-,-,4a

0 x86.avx10.vfmsub231bf16128 -,-,-,-,-,-,48
n 256 -,-,-,-,-,-,49
n 512 -,-,-,-,-,-,4a
c nmadd132bf16128 -,-,-,-,-,-,48
o 256 -,-,-,-,-,-,49
o 512 -,-,-,-,-,-,4a
h 213bf16128 -,-,-,-,-,-,48
o 256 -,-,-,-,-,-,49
o 512 -,-,-,-,-,-,4a
i 31bf16128 -,-,-,-,-,-,48
o 256 -,-,-,-,-,-,49
o 512 -,-,-,-,-,-,4a
e sub132bf16128 -,-,-,-,-,-,48
o 256 -,-,-,-,-,-,49
o 512 -,-,-,-,-,-,4a
h 213bf16128 -,-,-,-,-,-,48

0 x86.avx10.vfnmsub213bf16256 -,-,-,-,-,-,49
o 512 -,-,-,-,-,-,4a
i 31bf16128 -,-,-,-,-,-,48
o 256 -,-,-,-,-,-,49
o 512 -,-,-,-,-,-,4a
b maxbf16128 -,-,-,-,-,-,3o
i 256 -,-,-,-,-,-,3p
i 512 -,-,-,-,-,-,3q
e pd256 -,-,-,-,-,-,3r,-
f h256 -,-,-,-,-,-,3s,-
f s256 -,-,-,-,-,-,3t,-
c inbf16128 -,-,-,-,-,-,3o
i 256 -,-,-,-,-,-,3p
i 512 -,-,-,-,-,-,3q
e maxbf16128 -,-,-,-,-,-,4e
l 256 -,-,-,-,-,-,4f

0 x86.avx10.vminmaxbf16512 -,-,-,-,-,-,4g
h pd128 -,-,-,-,-,-,4h
j 256 -,-,-,-,-,-,3r
i h128 -,-,-,-,-,-,4i
j 256 -,-,-,-,-,-,3s
i s128 -,-,-,-,-,-,4j
j 256 -,-,-,-,-,-,3t
e pd256 -,-,-,-,-,-,3r,-
f h256 -,-,-,-,-,-,3s,-
f s256 -,-,-,-,-,-,3t,-
c ovrsb128 -,-,-,-,-,-,4k
h 256 -,-,-,-,-,-,4l
h 512 -,-,-,-,-,-,4m
g d128 -,-,-,-,-,-,4n
h 256 -,-,-,-,-,-,4o
h 512 -,-,-,-,-,-,4p

0 x86.avx10.vmovrsq128 -,-,-,-,-,-,4q
h 256 -,-,-,-,-,-,4r
h 512 -,-,-,-,-,-,4s
g w128 -,-,-,-,-,-,4t
h 256 -,-,-,-,-,-,4u
h 512 -,-,-,-,-,-,4v
c psadbw.512 -,-,-,-,-,-,4w
c ulbf16128 -,-,-,-,-,-,3o
i 256 -,-,-,-,-,-,3p
i 512 -,-,-,-,-,-,3q
e pd256 -,-,-,-,-,-,3r,-
f h256 -,-,-,-,-,-,3s,-
f s256 -,-,-,-,-,-,3t,-
b pdpbssd.512 -,-,-,-,-,-,4x,4x,4y
i s.512
g ud.512

0 x86.avx10.vpdpbsuds.512 -,-,-,-,-,-,4x,4x,4y
f uud.512
i s.512
e wsud.512 -,-,-,-,-,-,4x,4x,4z
i s.512
f usd.512
i s.512
g ud.512
i s.512
b sqrtpd256 -,-,-,-,-,-,12,-
g h256 -,-,-,-,-,-,50,-
g s256 -,-,-,-,-,-,13,-
c ubbf16128 -,-,-,-,-,-,3o
i 256 -,-,-,-,-,-,3p
i 512 -,-,-,-,-,-,3q
e pd256 -,-,-,-,-,-,3r,-

0 x86.avx10.vsubph256 -,-,-,-,-,-,3s,-
f s256 -,-,-,-,-,-,3t,-
7 2.gather.d.d 51
j .256 52
i pd 53
k .256 54
j s 55
k .256 56
i q 57
j .256 58
g q.d 59
j .256 5a
i pd 5b
k .256 5c
j s 5d
k .256 5e

0 x86.avx2.gather.q.q 5f
j .256 5g
9 maskload.d 5h
j .256 5i
i q 5j
j .256 5k
d store.d 5l
k .256 5m
j q 5n
k .256 5o
a psadbw 5p
9 packssdw 5q
f wb 5r
d usdw 5q
f wb 5r
b vg.b 5s

0 x86.avx2.pavg.w 5t
a blendvb 5u
a ermd 5v
d ps 17
a hadd.d 5v
f sw 5t
f w
b sub.d 5v
f sw 5t
f w
a madd.ub.sw 5w
f wd 5x
b ovmskb 5y
b ul.hr.sw 5t
d h.w
e u.w

0 x86.avx2.psad.bw 5z
b huf.b 5s
b ign.b
f d 5v
f w 5t
b ll.d 60
e q 61
e w 62
d i.d 63
f q 64
f w 65
d v.d 66
g .256 5v
f q 8
g .256 9
b ra.d 60

0 x86.avx2.psra.w 62
d i.d 63
f w 65
d v.d 66
g .256 5v
c l.d 60
e q 61
e w 62
d i.d 63
f q 64
f w 65
d v.d 66
g .256 5v
f q 8
g .256 9
9 vpdpbssd.128 -,-,67,67,67,67,67,67,68

0 x86.avx2.vpdpbssd.256 -,-,69,69,69,69,69,69,6a
h s.128 -,-,67,67,67,67,67,67,68
j 256 -,-,69,69,69,69,69,69,6a
f ud.128 -,-,67,67,67,67,67,67,68
i 256 -,-,69,69,69,69,69,69,6a
h s.128 -,-,67,67,67,67,67,67,68
j 256 -,-,69,69,69,69,69,69,6a
e uud.128 -,-,67,67,67,67,67,67,68
i 256 -,-,69,69,69,69,69,69,6a
h s.128 -,-,67,67,67,67,67,67,68
j 256 -,-,69,69,69,69,69,69,6a
d wsud.128 -,-,-,67,67,67,67,67,6b
i 256 -,-,-,69,69,69,69,69,6c
h s.128 -,-,-,67,67,67,67,67,6b
j 256 -,-,-,69,69,69,69,69,6c
e usd.128 -,-,-,67,67,67,67,67,6b

0 x86.avx2.vpdpwusd.256 -,-,-,69,69,69,69,69,6c
h s.128 -,-,-,67,67,67,67,67,6b
j 256 -,-,-,69,69,69,69,69,6c
f ud.128 -,-,-,67,67,67,67,67,6b
i 256 -,-,-,69,69,69,69,69,6c
h s.128 -,-,-,67,67,67,67,67,6b
j 256 -,-,-,69,69,69,69,69,6c
7 512.add.pd.512 6d
g s.512 6e
b broadcastmb.128 6f
n 256 6g
n 512 6h
l w.128 6i
n 256 6j
n 512 6k
b conflict.d.128 6l

0 x86.avx512.conflict.d.256 6m
m 512 6n
k q.128 b
m 256 6o
m 512 6p
c vtsi2sd64 6q
i s32 6r
j 64 6s
e tsd2si 41
k 64 42
i usi 41
l 64 42
g s2si 43
k 64 44
i usi 43
l 64 44

0 x86.avx512.cvtusi2ss 6r
h 642sd 6q
l s 6s
b dbpsadbw.128 6t
k 256 6u
k 512 6v
c iv.pd.512 6d
g s.512 6e
b exp2.pd 6w,6w,6w,6w,6w,-
h s 6x,6x,6x,6x,6x,-
b fpclass.pd.128 6y
m 256 6z
m 512 70
k s.128 71
m 256 72
m 512 73

0 x86.avx512.gather.dpd.512 74
k i.512 75
k q.512 76
k s.512 77
i qpd.512 78
k i.512 79
k q.512 7a
k s.512 7b
h 3div2.df 7c
o i 7d
l 4.df 7e
o i 7f
n sf 7g
o i 7h
l 8.sf 7i
o i 7j

0 x86.avx512.gather3siv2.df 7k
o i 7l
l 4.df 7m
o i 7n
n sf 7o
o i 7p
l 8.sf 7q
o i 7r
h pf.dpd.512 7s,7s,7s,7s,7s,-
m s.512 7t,7t,7t,7t,7t,-
k qpd.512 7u,7u,7u,7u,7u,-
m s.512
b kadd.b 7v
g d 7w
g q 7x
g w 7y

0 x86.avx512.ktestc.b 7z
i d 80
i q 81
i w 82
g z.b 7z
i d 80
i q 81
i w 82
b mask.add.sd.round 83
l s.round 84
g cmp.pd.128 85
n 256 86
n 512 87
l s.128 88
n 256 89
n 512 8a

0 x86.avx512.mask.cmp.sd 8b
l s 8c
h ompress 8d
h vtpd2dq.128 2p
p 512 2r
m ps 8e
o .512 8f
m qq.128 2s
p 256 2t
p 512 2u
m udq.128 2p
q 256 2q
q 512 2r
n qq.128 2s
q 256 2t
q 512 2u

0 x86.avx512.mask.cvtps2dq.128 2i
p 256 2j
p 512 2k
m pd.512 8g
m qq.128 2v
p 256 2w
p 512 2x
m udq.128 2i
q 256 2j
q 512 2k
n qq.128 2v
q 256 2w
q 512 2x
j qq2ps.128 8h
j sd2ss.round 8i
k s2sd.round 8j

0 x86.avx512.mask.cvttpd2dq.128 2p
q 512 2r
n qq.128 2s
q 256 2t
q 512 2u
n udq.128 2p
r 256 2q
r 512 2r
o qq.128 2s
r 256 2t
r 512 2u
l s2dq.512 2k
n qq.128 2v
q 256 2w
q 512 2x
n udq.128 2i

0 x86.avx512.mask.cvttps2udq.256 2j
r 512 2k
o qq.128 2v
r 256 2w
r 512 2x
j uqq2ps.128 8h
g div.sd.round 83
l s.round 84
g expand 8d
g fixupimm.pd.128 8k
s 256 8l
s 512 8m
q s.128 8n
s 256 8o
s 512 8p
p sd 8q

0 x86.avx512.mask.fixupimm.ss 8r
h pclass.sd 8s
p s 8t
g gather.dpd.512 8u
p i.512 8v
p q.512 8w
p s.512 8x
n qpd.512 8y
p i.512 8z
p q.512 90
p s.512 91
m 3div2.df 92
t i 93
q 4.df 94
t i 95
s sf 96

0 x86.avx512.mask.gather3div4.si 97
q 8.sf 98
t i 99
n siv2.df 9a
t i 9b
q 4.df 9c
t i 9d
s sf 9e
t i 9f
q 8.sf 9g
t i 9h
h etexp.pd.128 9i
q 256 9j
q 512 6w
o s.128 9k
q 256 9l

0 x86.avx512.mask.getexp.ps.512 6x
n sd 83
o s 84
j mant.pd.128 9m
r 256 9n
r 512 9o
p s.128 9p
r 256 9q
r 512 9r
o sd 3j
p s 3l
g max.sd.round 83
l s.round 84
h in.sd.round 83
l s.round 84
h ul.sd.round 83

0 x86.avx512.mask.mul.ss.round 84
g pmov.db.128 9s
o 256 9t
o 512 9u
o mem.128 9v
s 256 9w
s 512 9x
m w.128 9y
o 256 9z
o 512 a0
o mem.128 9v
s 256 9w
s 512 9x
l qb.128 a1
o 256 a2
o 512 a3

0 x86.avx512.mask.pmov.qb.mem.128 a4
s 256 a5
s 512 a6
m d.128 a7
o mem.128 a4
s 256 a5
s 512 a6
m w.128 a8
o 256 a9
o 512 aa
o mem.128 a4
s 256 a5
s 512 a6
l wb.128 ab
o mem.128 ac
s 256 ad

0 x86.avx512.mask.pmov.wb.mem.512 ae
k s.db.128 9s
p 256 9t
p 512 9u
p mem.128 9v
t 256 9w
t 512 9x
n w.128 9y
p 256 9z
p 512 a0
p mem.128 9v
t 256 9w
t 512 9x
m qb.128 a1
p 256 a2
p 512 a3

0 x86.avx512.mask.pmovs.qb.mem.128 a4
t 256 a5
t 512 a6
n d.128 a7
p 256 af
p 512 ag
p mem.128 a4
t 256 a5
t 512 a6
n w.128 a8
p 256 a9
p 512 aa
p mem.128 a4
t 256 a5
t 512 a6
m wb.128 ab

0 x86.avx512.mask.pmovs.wb.256 ah
p 512 ai
p mem.128 ac
t 256 ad
t 512 ae
k us.db.128 9s
q 256 9t
q 512 9u
q mem.128 9v
u 256 9w
u 512 9x
o w.128 9y
q 256 9z
q 512 a0
q mem.128 9v
u 256 9w

0 x86.avx512.mask.pmovus.dw.mem.512 9x
n qb.128 a1
q 256 a2
q 512 a3
q mem.128 a4
u 256 a5
u 512 a6
o d.128 a7
q 256 af
q 512 ag
q mem.128 a4
u 256 a5
u 512 a6
o w.128 a8
q 256 a9
q 512 aa

0 x86.avx512.mask.pmovus.qw.mem.128 a4
u 256 a5
u 512 a6
n wb.128 ab
q 256 ah
q 512 ai
q mem.128 ac
u 256 ad
u 512 ae
g range.pd.128 38
p 256 39
p 512 37
n s.128 3g
p 256 3h
p 512 3f
m sd aj

0 x86.avx512.mask.range.ss ak
h educe.pd.128 9m
q 256 9n
q 512 9o
o s.128 9p
q 256 9q
q 512 9r
n sd aj
o s ak
h ndscale.pd.128 9m
s 256 9n
s 512 9o
q s.128 9p
s 256 9q
s 512 9r
p sd aj

0 x86.avx512.mask.rndscale.ss ak
g scalef.pd.128 al
q 256 am
q 512 an
o s.128 ao
q 256 ap
q 512 aq
n sd 83
o s 84
j tter.dpd.512 ar
q i.512 as
q q.512 at
q s.512 au
o qpd.512 av
q i.512 aw
q q.512 ax

0 x86.avx512.mask.scatter.qps.512 ay
n div2.df az
t i b0
q 4.df b1
t i b2
s sf b3
t i b4
q 8.sf b5
t i b6
n siv2.df b7
t i b8
q 4.df b9
t i ba
s sf bb
t i bc
q 8.sf bd

0 x86.avx512.mask.scattersiv8.si be
h qrt.sd 83
m s 84
h ub.sd.round 83
l s.round 84
g vcvtph2ps.512 bf
l s2ph.128 bg
q 256 2m
q 512 bh
f z.fixupimm.pd.128 8k
t 256 8l
t 512 8m
r s.128 8n
t 256 8o
t 512 8p
q sd 8q

0 x86.avx512.maskz.fixupimm.ss 8r
d x.pd.512 6d
g s.512 6e
c in.pd.512 6d
g s.512 6e
c ul.pd.512 6d
g s.512 6e
b packssdw.512 bi
h wb.512 bj
f usdw.512 bi
h wb.512 bj
d vg.b.512 bk
g w.512 bl
c ermvar.df.256 15
m 512 bm
k i.256 9

0 x86.avx512.permvar.di.512 a
j hi.128 bn
m 256 5t
m 512 bl
j qi.128 bo
m 256 5s
m 512 bk
j sf.512 bp
k i.512 bq
c maddubs.w.512 br
g w.d.512 bs
d ul.hr.sw.512 bl
f h.w.512
g u.w.512
f tishift.qb.128 bo
q 256 5s

0 x86.avx512.pmultishift.qb.512 bk
c sad.bw.512 bt
d huf.b.512 bk
d ll.d.512 bu
g q.512 bv
g w.512 bw
f i.d.512 bx
h q.512 by
h w.512 bz
f v.d.512 bq
h q.512 a
h w.128 bn
j 256 5t
j 512 bl
d ra.d.512 bu
g q.128 8

0 x86.avx512.psra.q.256 61
i 512 bv
g w.512 bw
f i.d.512 bx
h q.128 c0
j 256 64
j 512 by
h w.512 bz
f v.d.512 bq
h q.128 8
j 256 9
j 512 a
h w.128 bn
j 256 5t
j 512 bl
e l.d.512 bu

0 x86.avx512.psrl.q.512 bv
g w.512 bw
f i.d.512 bx
h q.512 by
h w.512 bz
f v.d.512 bq
h q.512 a
h w.128 bn
j 256 5t
j 512 bl
c ternlog.d.128 c1
m 256 c2
m 512 c3
k q.128 c4
m 256 c5
m 512 c6

0 x86.avx512.rcp14.pd.128 9i
k 256 9j
k 512 c7
i s.128 9k
k 256 9l
k 512 c8
h sd al
i s ao
e 28.pd 6w,6w,6w,6w,6w,-
i s 6x,6x,6x,6x,6x,-
h sd 83,83,83,83,83,-
i s 84,84,84,84,84,-
c sqrt14.pd.128 9i
m 256 9j
m 512 c7
k s.128 9k

0 x86.avx512.rsqrt14.ps.256 9l
m 512 c8
j sd al
k s ao
g 28.pd 6w,6w,6w,6w,6w,-
k s 6x,6x,6x,6x,6x,-
j sd 83,83,83,83,83,-
k s 84,84,84,84,84,-
b scatter.dpd.512 c9
l i.512 ca
l q.512 cb
l s.512 cc
j qpd.512 cd
l i.512 ce
l q.512 cf
l s.512 cg

0 x86.avx512.scatterdiv2.df ch
o i ci
l 4.df cj
o i ck
n sf cl
o i cm
l 8.sf cn
o i co
i pf.dpd.512 7s,7s,7s,7s,7s,-
n s.512 7t,7t,7t,7t,7t,-
l qpd.512 7u,7u,7u,7u,7u,-
n s.512
i siv2.df cp
o i cq
l 4.df cr
o i cs

0 x86.avx512.scattersiv4.sf ct
o i cu
l 8.sf cv
o i cw
c itofp.round cx
c qrt.pd.512 cy
h s.512 cz
c ub.pd.512 6d
g s.512 6e
b uitofp.round cx
b vbmacor.v16hi -,-,-,-,-,-,-,-,-,d0
k 32hi -,-,-,-,-,-,-,-,-,d1
g xor.v16hi -,-,-,-,-,-,-,-,-,d0
l 32hi -,-,-,-,-,-,-,-,-,d1
c comi.sd d2
i s d3

0 x86.avx512.vcvtsd2si32 41
k 64 42
i usi32 41
l 64 42
g s2si32 43
k 64 44
i usi32 43
l 64 44
c fmadd.f32 d4
j 64 d5
i pd.512 d6
j s.512 d7
h sub.pd.512 d6
m s.512 d7
c p2intersect.d.128 d8
q 256 d9

0 x86.avx512.vp2intersect.d.512 da
o q.128 db
q 256 dc
q 512 dd
d dpbusd.128 67,67,67,67,67,67,67,67,68
k 256 69,69,69,69,69,69,69,69,6a
k 512 4x,4x,4x,4x,4x,4x,4x,4x,4y
j s.128 67,67,67,67,67,67,67,67,68
l 256 69,69,69,69,69,69,69,69,6a
l 512 4x,4x,4x,4x,4x,4x,4x,4x,4y
f wssd.128 67,67,67,67,67,67,67,67,6b
k 256 69,69,69,69,69,69,69,69,6c
k 512 4x,4x,4x,4x,4x,4x,4x,4x,4z
j s.128 67,67,67,67,67,67,67,67,6b
l 256 69,69,69,69,69,69,69,69,6c
l 512 4x,4x,4x,4x,4x,4x,4x,4x,4z

0 x86.avx512.vpermi2var.d.128 67
o 256 69
o 512 4x
m hi.128 de
p 256 d0
p 512 d1
m pd.128 df
p 256 dg
p 512 dh
n s.128 di
p 256 dj
p 512 dk
m q.128 dl
o 256 dm
o 512 dn
n i.128 do

0 x86.avx512.vpermi2var.qi.256 5u
p 512 dp
h lvar.pd.512 bm
n s.512 bp
d madd52h.uq.128 dl
o 256 dm
o 512 dn
j l.uq.128 dl
o 256 dm
o 512 dn
d shufbitqmb.128 dq
o 256 dr
o 512 ds
a bf16.cvtne2ps2bf16.128 dt,dt,du
t 256 dv,dv,dw
t 512 dx,dx,dy

0 x86.avx512bf16.cvtneps2bf16.256 dz,dz,e0
s 512 e1,e1,e2
f dpbf16ps.128 e3,e3,e4
o 256 e5,e5,e6
o 512 e7,e7,e8
f mask.cvtneps2bf16.128 e9,e9,ea
a fp16.add.ph.512 eb
f div.ph.512
f fpclass.ph.128 ec
q 256 ed
q 512 ee
f mask.add.sh.round ef
k cmp.ph.128 eg
r 256 eh
r 512 ei
o sh ej

0 x86.avx512fp16.mask.div.sh.round ef
k fpclass.sh ek
k getexp.ph.128 el
u 256 em
u 512 en
r sh ef
n mant.ph.128 eo
v 256 ep
v 512 eq
s sh 3k
k max.sh.round ef
l in.sh.round
l ul.sh.round
k rcp.ph.128 el
r 256 em
r 512 er

0 x86.avx512fp16.mask.rcp.sh es
l educe.ph.128 eo
u 256 ep
u 512 eq
r sh et
l ndscale.ph.128 eo
w 256 ep
w 512 eq
t sh et
l sqrt.ph.128 el
t 256 em
t 512 er
q sh es
k scalef.ph.128
u 256 eu
u 512 ev

0 x86.avx512fp16.mask.scalef.sh ef
l qrt.sh
l ub.sh.round
k vcvtdq2ph.128 ew
o pd2ph.128 ex
u 256 ey
u 512 ez
p h2dq.128 f0
u 256 f1
u 512 f2
r pd.128 f3
u 256 f4
u 512 f5
s sx.128 f6
v 256 f7
v 512 f8

0 x86.avx512fp16.mask.vcvtph2qq.128 f9
u 256 fa
u 512 fb
r udq.128 f0
v 256 f1
v 512 f2
s qq.128 f9
v 256 fa
v 512 fb
s w.128 2a
u 256 2c
u 512 2d
r w.128 2a
t 256 2c
t 512 2d
p s2phx.128 fc

0 x86.avx512fp16.mask.vcvtps2phx.256 fd
v 512 fe
o qq2ph.128 ff
u 256 fg
o sd2sh.round fh
p h2sd.round fi
s s.round fj
p s2sh.round fk
o tph2dq.128 f0
v 256 f1
v 512 f2
s qq.128 f9
v 256 fa
v 512 fb
s udq.128 f0
w 256 f1

0 x86.avx512fp16.mask.vcvttph2udq.512 f2
t qq.128 f9
w 256 fa
w 512 fb
t w.128 2a
v 256 2c
v 512 2d
s w.128 2a
u 256 2c
u 512 2d
o udq2ph.128 ew
p qq2ph.128 ff
v 256 fg
l fcmadd.cph.128 ao
w 256 ap
w 512 aq

0 x86.avx512fp16.mask.vfcmadd.csh 84
o ul.cph.128 ao
v 256 ap
v 512 aq
s sh 84
m madd.cph.128 ao
v 256 ap
v 512 aq
s sh 84
n ul.cph.128 ao
u 256 ap
u 512 aq
r sh 84
j z.vfcmadd.cph.128 ao
x 256 ap
x 512 aq

0 x86.avx512fp16.maskz.vfcmadd.csh 84
n madd.cph.128 ao
w 256 ap
w 512 aq
t sh 84
h x.ph.128 fl
m 256 fm
m 512 eb
g in.ph.128 fl
m 256 fm
m 512 eb
g ul.ph.512
f sqrt.ph.512 fn
g ub.ph.512 eb
f vcomi.sh fo
h vtsh2si32 fp

0 x86.avx512fp16.vcvtsh2si64 fq
m usi32 fp
p 64 fq
k i2sh fr
l 642sh fs
j tsh2si32 fp
p 64 fq
n usi32 fp
q 64 fq
j usi2sh fr
m 642sh fs
g fmadd.f16 ft
m ph.512 fu
l sub.ph.128 fv
s 256 fw
s 512 fu

0 x86.axor32 -,-,2
8 64 -,-,3
4 bmi.bextr.32 fx
e 64 fy
9 zhi.32 fx
d 64 fy
8 pdep.32 fx,fx,fx,fx,fx,fx,fx,fx,fx,-
d 64 fy,fy,fy,fy,fy,fy,fy,fy,fy,-
9 ext.32 fx,fx,fx,fx,fx,fx,fx,fx,fx,-
d 64 fy,fy,fy,fy,fy,fy,fy,fy,fy,-
4 cast.tile.to.vector fz
9 vector.to.tile g0
5 ldemote g1
6 flushopt
6 rssbsy
6 ui 1c

0 x86.clwb g1
6 zero
5 mpccxadd32 -,-,g2
d 64 -,-,g3
4 directstore32 2
f 64 3
4 encodekey128 g4
d 256 g5
6 qcmd g6
a s
4 flags.read.u32 g7
g 64 g8
a write.u32 g9
h 64 ga
5 ma.vfmaddsub.pd gb
k .256 i

0 x86.fma.vfmaddsub.ps gc
k .256 j
5 xrstor g1
b 64
6 save
a 64
4 incsspd g9
a q ga
6 t gd
6 vpcid ge
4 ldtilecfg g1
d .internal
5 lwpcb
5 oadiwkey gf
5 wpins32 gg
a 64 gh

0 x86.lwpval32 gi
a 64 gj
4 mmx.emms 1c
8 femms 1c,1c,1c,1c,1c,-
8 maskmovq gk
9 ovnt.dq gl
8 packssdw 0
e wb
c uswb
a dd.b
d d
d q
d w
c s.b
e w
c us.b

0 x86.mmx.paddus.w 0
a lignr.b gm
a nd 0
c n
a vg.b
d w
9 cmpeq.b
f d
f w
c gt.b
f d
f w
9 extr.w gn
9 insr.w go
9 madd.wd 0
b xs.w

0 x86.mmx.pmaxu.b 0
a ins.w
c u.b
a ovmskb gp
a ulh.w 0
d u.w
c l.w
c u.dq
9 or
9 sad.bw
a ll.d
d q
d w
c i.d gq
e q
e w

0 x86.mmx.psra.d 0
d w
c i.d gq
e w
b l.d 0
d q
d w
c i.d gq
e q
e w
a ub.b 0
d d
d q
d w
c s.b
e w

0 x86.mmx.psubus.b 0
f w
9 unpckhbw
f dq
f wd
e lbw
f dq
f wd
9 xor
5 onitorx gr
6 vdir64b gs
7 rsdi -,-,-,-,-,-,gt
9 hi -,-,-,-,-,-,gu
9 qi -,-,-,-,-,-,gv
9 si -,-,-,-,-,-,gw
5 waitx gx

0 x86.pclmulqdq gy
d .256 gz
e 512 h0
5 refetchrs -,-,-,-,-,-,h1
5 twrite32 g9
b 64 ga
4 rdfsbase.32 g7
d 64 g8
6 gsbase.32 g7
d 64 g8
6 pid g7
7 kru
7 mc h2
7 ru -,h2
6 rand.16 h3
b 32 h4

0 x86.rdrand.64 h5
6 seed.16 h3
b 32 h4
b 64 h5
7 spd h6
9 q h7
6 tsc g8
9 p h5
5 storssp g1
4 saveprevssp 1c
5 eh.ehguard g1
a regnode
8 lsda h8
6 nduipi ga
6 rialize 1c
6 tssbsy

0 x86.sha1msg1 66
b 2
8 nexte
8 rnds4 h9
7 256msg1 66
d 2
a rnds2 67
5 lwpcb ha
5 se.cmp.ps hb
c ss
9 omieq.ss 1a
c ge.ss
d t.ss
c le.ss
d t.ss
c neq.ss

0 x86.sse.cvtpd2pi hc
c i2pd hd
f s he
c s2pi hf
b ss2si hg
g 64 hh
b tpd2pi hc
d s2pi hf
c ss2si hg
h 64 hh
8 ldmxcsr g1
8 max.ps hi
c ss
9 in.ps
c ss
9 ovmsk.ps hg

0 x86.sse.pshuf.w hj
8 rcp.ps hk
c ss
9 sqrt.ps
e ss
8 sfence 1c
9 tmxcsr g1
8 ucomieq.ss 1a
d ge.ss
e t.ss
d le.ss
e t.ss
d neq.ss
7 2.clflush g1
a mp.pd hl
d sd

0 x86.sse2.comieq.sd 18
d ge.sd
e t.sd
d le.sd
e t.sd
d neq.sd
a vtpd2dq hm
f ps hn
d s2dq ho
c sd2si hp
h 64 hq
g s hr
c tpd2dq hm
e s2dq ho
d sd2si hp
i 64 hq

0 x86.sse2.lfence 1c
9 maskmov.dqu hs
b x.pd ht
d sd
a fence 1c
a in.pd ht
d sd
a ovmsk.pd hp
9 packssdw.128 hu
f wb.128 hv
d uswb.128
b use 1c
b vg.b bo
e w bn
a madd.wd hw
b ovmskb.128 hx

0 x86.sse2.pmulh.w bn
e u.w
a sad.bw hy
b ll.d 66
e q 8
e w bn
d i.d hz
f q c0
f w i0
b ra.d 66
e w bn
d i.d hz
f w i0
c l.d 66
e q 8
e w bn

0 x86.sse2.psrli.d hz
f q c0
f w i0
9 ucomieq.sd 18
e ge.sd
f t.sd
e le.sd
f t.sd
e neq.sd
7 3.addsub.pd ht
h s hi
9 hadd.pd ht
f s hi
a sub.pd ht
f s hi
9 ldu.dq i1

0 x86.sse3.monitor gr
a wait i2
7 41.blendvpd gb
h s gc
a dppd hl
d s hb
a insertps
a mpsadbw i3
a packusdw hu
b blendvb do
b hminposuw i4
b testc i5
f nzc
f z
a round.pd i6
h s i7

0 x86.sse41.round.sd 4h
h s 4j
8 2.crc32.32.16 i8
j 32 fx
j 8 i9
g 64.64 fy
a pcmpestri128 ia
j a128
j c128
j o128
j s128
j z128
i m128 ib
e istri128 ic
j a128
j c128

0 x86.sse42.pcmpistrio128 ic
j s128
j z128
i m128 id
8 a.extrq ie
f i if
a insertq 8
h i ig
6 se3.pabs.b 1
f d
f w
b hadd.d 0
h .128 66
g sw 0
i .128 bn
g w 0

0 x86.ssse3.phadd.w.128 bn
c sub.d 0
h .128 66
g sw 0
i .128 bn
g w 0
h .128 bn
b madd.ub.sw 0
l .128 ih
c ul.hr.sw 0
k .128 bn
b shuf.b 0
h .128 bo
c ign.b 0
h .128 bo
g d 0

0 x86.ssse3.psign.d.128 66
g w 0
h .128 bn
5 ttilecfg g1
6 ui 1c
5 ubborrow.32 4
e 64 5
4 t2rpntlvwz0 -,-,-,-,-,-,ii,ii,-
f .internal -,-,-,-,-,-,ij,ij,-
f rs -,-,-,-,-,-,ii,ii,-
h .internal -,-,-,-,-,-,ik,ik,-
h t1 -,-,-,-,-,-,ii,ii,-
j .internal -,-,-,-,-,-,ij,ij,-
f t1 -,-,-,-,-,-,ii,ii,-
h .internal -,-,-,-,-,-,ij,ij,-
e 1 -,-,-,-,-,-,ii,ii,-

0 x86.t2rpntlvwz1.internal -,-,-,-,-,-,ij,ij,-
f rs -,-,-,-,-,-,ii,ii,-
h .internal -,-,-,-,-,-,ij,ij,-
h t1 -,-,-,-,-,-,ii,ii,-
j .internal -,-,-,-,-,-,ij,ij,-
f t1 -,-,-,-,-,-,ii,ii,-
h .internal -,-,-,-,-,-,ij,ij,-
5 bm.bextri.u32 il
g 64 im
5 cmmimfp16ps -,-,-,in
g .internal -,-,-,io
8 rlfp16ps -,-,-,in
g .internal -,-,-,io
6 onjtcmmimfp16ps -,-,-,-,-,-,in,in,-
l .internal -,-,-,-,-,-,io,io,-
a fp16 -,-,-,-,-,-,ip,ip,-

0 x86.tconjtfp16.internal -,-,-,-,-,-,iq,iq,-
6 vtrowd2ps -,-,-,-,-,-,ir
f .internal -,-,-,-,-,-,is
f i -,-,-,-,-,-,-,-,it
b ps2bf16h -,-,-,-,-,-,iu
j .internal -,-,-,-,-,-,iv
j i -,-,-,-,-,-,-,-,iw
i l -,-,-,-,-,-,iu
j .internal -,-,-,-,-,-,iv
j i -,-,-,-,-,-,-,-,iw
e phh -,-,-,-,-,-,ix
h .internal -,-,-,-,-,-,iy
h i -,-,-,-,-,-,-,-,iz
g l -,-,-,-,-,-,ix
h .internal -,-,-,-,-,-,iy
h i -,-,-,-,-,-,-,-,iz

0 x86.tdpbf16ps in
d .internal io
9 8ps -,-,-,-,-,-,in
c .internal -,-,-,-,-,-,io
8 hf8ps -,-,-,-,-,-,in
d .internal -,-,-,-,-,-,io
8 ssd in
b .internal io
9 ud in
b .internal io
8 usd in
b .internal io
9 ud in
b .internal io
7 fp16ps -,-,in
d .internal -,-,io

0 x86.tdphbf8ps -,-,-,-,-,-,in
d .internal -,-,-,-,-,-,io
8 f8ps -,-,-,-,-,-,in
c .internal -,-,-,-,-,-,io
5 estui j0
5 ileloadd64 j1
f .internal j2
d rs64 -,-,-,-,-,-,ii
h .internal -,-,-,-,-,-,j3
f t164 -,-,-,-,-,-,ii
j .internal -,-,-,-,-,-,j3
d t164 j1
h .internal j2
8 movrow -,-,-,-,-,-,j4
e .internal -,-,-,-,-,-,j5
e i -,-,-,-,-,-,-,-,j6

0 x86.tilerelease 1c
8 stored64 j1
g .internal j7
8 zero gd
c .internal j8
5 mmultf32ps -,-,-,-,-,-,in,in,in,-
f .internal -,-,-,-,-,-,io,io,io,-
5 pause j9
5 tcmmimfp16ps -,-,-,-,-,-,in,in,-
h .internal -,-,-,-,-,-,io,io,-
9 rlfp16ps -,-,-,-,-,-,in,in,-
h .internal -,-,-,-,-,-,io,io,-
6 dpbf16ps -,-,-,-,-,-,in,in,-
e .internal -,-,-,-,-,-,io,io,-
8 fp16ps -,-,-,-,-,-,in,in,-
e .internal -,-,-,-,-,-,io,io,-

0 x86.ttmmultf32ps -,-,-,-,-,-,in,in,-
g .internal -,-,-,-,-,-,io,io,-
6 ransposed -,-,-,-,-,-,ip,ip,-
f .internal -,-,-,-,-,-,iq,iq,-
4 umonitor g1
6 wait j9
5 rdmsr -,-,-,-,h7
5 wrmsr -,-,-,-,ja
4 vbcstnebf162ps128 -,-,jb
i 256 -,-,jc
b sh2ps128 -,-,jb
g 256 -,-,jc
5 cvtneebf162ps128 -,-,jb
i 256 -,-,jc
b ph2ps128 -,-,jb
g 256 -,-,jc

0 x86.vcvtneobf162ps128 -,-,jb
i 256 -,-,jc
b ph2ps128 -,-,jb
g 256 -,-,jc
a ps2bf16128 -,-,jd
h 256 -,-,e0
8 ps2ph.128 je
e 256 jf
5 gf2p8affineinvqb.128 id
m 256 jg
m 512 jh
g qb.128 id
j 256 jg
j 512 jh
a mulb.128 bo
f 256 5s

0 x86.vgf2p8mulb.512 bk
5 sha512msg1 -,-,-,61
e 2 -,-,-,9
b rnds2 -,-,-,ji
6 m3msg1 -,-,-,67
b 2
8 rnds2 -,-,-,c1
7 4key4128 -,-,-,66
c 256 -,-,-,5v
c 512 -,-,-,-,-,-,bq
8 rnds4128 -,-,-,66
d 256 -,-,-,5v
d 512 -,-,-,-,-,-,bq
4 wbinvd 1c
6 noinvd
5 rfsbase.32 g9

0 x86.wrfsbase.64 ga
6 gsbase.32 g9
d 64 ga
6 pkru g9
6 ssd ge
8 q jj
6 ussd ge
9 q jj
4 xabort gd
5 begin g7
5 end 1c
5 getbv h2
5 op.vfrcz.pd jk
g .256 jl
f s hk
g .256 11

0 x86.xop.vfrcz.sd jk
f s hk
9 permil2pd jm
i .256 jn
h s jo
i .256 jp
a haddbd jq
f q jr
f w js
e dq jt
e ubd jq
g q jr
g w js
f dq jt
f wd ju
g q jv

0 x86.xop.vphaddwd ju
f q jv
b subbw js
e dq jt
e wd ju
a macsdd 67
f qh jw
g l
e sdd 67
g qh jw
h l
f wd jx
g w de
e wd jx
f w de
c dcsswd jx

0 x86.xop.vpmadcswd jx
a perm do
a shab bo
d d 66
d q 8
d w bn
c lb bo
d d 66
d q 8
d w bn
5 resldtrk 1c
6 stor gr
a 64
a s
b 64
5 save

0 x86.xsave64 gr
9 c
a 64
9 opt
c 64
9 s
a 64
6 etbv gx
6 usldtrk 1c
5 test g7` as string;
