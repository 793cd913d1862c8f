// Made by `npm run intrinsics` from LLVM's Intrinsics.td (Apache-2.0 WITH LLVM-exception). Do not edit.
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
vector:32>i8;ptr:0>i8;
vector:2>double;ptr:0>i8 vector:2>i64;
vector:4>double;ptr:0>i8 vector:4>i64;
vector:4>float;ptr:0>i8 vector:4>i32;
vector:8>float;ptr:0>i8 vector:8>i32;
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
vector:8>half;vector:4>float vector:4>float vector:8>half i8;readnone
vector:16>half;vector:8>float vector:8>float vector:16>half i16;readnone
vector:32>half;vector:16>float vector:16>float vector:32>half i32 i32!;readnone
vector:16>i8;vector:16>i8 vector:8>half vector:16>i8 i8;readnone
vector:16>i8;vector:32>i8 vector:16>half vector:16>i8 i16;readnone
vector:32>i8;vector:64>i8 vector:32>half vector:32>i8 i32;readnone
vector:8>half;vector:16>i8 vector:8>half i8;readnone
vector:16>half;vector:16>i8 vector:16>half i16;readnone
vector:32>half;vector:32>i8 vector:32>half i32;readnone
vector:16>i8;vector:8>half vector:16>i8 i8;readnone
vector:16>i8;vector:16>half vector:16>i8 i16;readnone
vector:32>i8;vector:32>half vector:32>i8 i32;readnone
vector:8>i16;vector:8>half vector:8>i16 i8;readnone
vector:16>i16;vector:16>half vector:16>i16 i16;readnone
vector:32>i16;vector:32>half vector:32>i16 i32 i32!;readnone
vector:4>i32;vector:4>float vector:4>i32 i8;readnone
vector:8>i32;vector:8>float vector:8>i32 i8;readnone
vector:16>i32;vector:16>float vector:16>i32 i16 i32!;readnone
vector:4>i32;vector:2>double vector:4>i32 i8;readnone
vector:4>i32;vector:4>double vector:4>i32 i8;readnone
vector:8>i32;vector:8>double vector:8>i32 i8 i32!;readnone
vector:2>i64;vector:2>double vector:2>i64 i8;readnone
vector:4>i64;vector:4>double vector:4>i64 i8;readnone
vector:8>i64;vector:8>double vector:8>i64 i8 i32!;readnone
vector:2>i64;vector:4>float vector:2>i64 i8;readnone
vector:4>i64;vector:4>float vector:4>i64 i8;readnone
vector:8>i64;vector:8>float vector:8>i64 i8 i32!;readnone
vector:8>double;vector:8>double vector:8>double i32! vector:8>double i8 i32!;readnone
vector:2>double;vector:2>double vector:2>double i32! vector:2>double i8;readnone
vector:4>double;vector:4>double vector:4>double i32! vector:4>double i8;readnone
vector:32>half;vector:32>half vector:32>half i32! vector:32>half i32 i32!;readnone
vector:8>half;vector:8>half vector:8>half i32! vector:8>half i8;readnone
vector:16>half;vector:16>half vector:16>half i32! vector:16>half i16;readnone
vector:16>float;vector:16>float vector:16>float i32! vector:16>float i16 i32!;readnone
vector:4>float;vector:4>float vector:4>float i32! vector:4>float i8;readnone
vector:8>float;vector:8>float vector:8>float i32! vector:8>float i8;readnone
vector:2>double;vector:2>double vector:2>double i32! vector:2>double i8 i32!;readnone
vector:8>half;vector:8>half vector:8>half i32! vector:8>half i8 i32!;readnone
vector:4>float;vector:4>float vector:4>float i32! vector:4>float i8 i32!;readnone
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
vector:8>bfloat;vector:8>bfloat vector:8>bfloat i32!;readnone
vector:16>bfloat;vector:16>bfloat vector:16>bfloat i32!;readnone
vector:32>bfloat;vector:32>bfloat vector:32>bfloat i32!;readnone
vector:2>double;vector:2>double vector:2>double i32!;readnone
vector:8>half;vector:8>half vector:8>half i32!;readnone
vector:4>float;vector:4>float vector:4>float i32!;readnone
vector:16>i8;ptr:0;
vector:32>i8;ptr:0;
vector:64>i8;ptr:0;
vector:4>i32;ptr:0;
vector:8>i32;ptr:0;
vector:16>i32;ptr:0;
vector:2>i64;ptr:0;
vector:4>i64;ptr:0;
vector:8>i64;ptr:0;
vector:8>i16;ptr:0;
vector:16>i16;ptr:0;
vector:32>i16;ptr:0;
vector:32>i16;vector:64>i8 vector:64>i8 i8!;readnone
vector:16>i32;vector:16>i32 vector:64>i8 vector:64>i8;readnone
vector:16>i32;vector:16>i32 vector:32>i16 vector:32>i16;readnone
vector:4>i32;vector:4>i32 ptr:0>i8 vector:4>i32 vector:4>i32 i8!;
vector:8>i32;vector:8>i32 ptr:0>i8 vector:8>i32 vector:8>i32 i8!;
vector:2>double;vector:2>double ptr:0>i8 vector:4>i32 vector:2>double i8!;
vector:4>double;vector:4>double ptr:0>i8 vector:4>i32 vector:4>double i8!;
vector:4>float;vector:4>float ptr:0>i8 vector:4>i32 vector:4>float i8!;
vector:8>float;vector:8>float ptr:0>i8 vector:8>i32 vector:8>float i8!;
vector:2>i64;vector:2>i64 ptr:0>i8 vector:4>i32 vector:2>i64 i8!;
vector:4>i64;vector:4>i64 ptr:0>i8 vector:4>i32 vector:4>i64 i8!;
vector:4>i32;vector:4>i32 ptr:0>i8 vector:2>i64 vector:4>i32 i8!;
vector:4>i32;vector:4>i32 ptr:0>i8 vector:4>i64 vector:4>i32 i8!;
vector:2>double;vector:2>double ptr:0>i8 vector:2>i64 vector:2>double i8!;
vector:4>double;vector:4>double ptr:0>i8 vector:4>i64 vector:4>double i8!;
vector:4>float;vector:4>float ptr:0>i8 vector:2>i64 vector:4>float i8!;
vector:4>float;vector:4>float ptr:0>i8 vector:4>i64 vector:4>float i8!;
vector:2>i64;vector:2>i64 ptr:0>i8 vector:2>i64 vector:2>i64 i8!;
vector:4>i64;vector:4>i64 ptr:0>i8 vector:4>i64 vector:4>i64 i8!;
vector:4>i32;ptr:0>i8 vector:4>i32;
vector:8>i32;ptr:0>i8 vector:8>i32;
vector:2>i64;ptr:0>i8 vector:2>i64;
vector:4>i64;ptr:0>i8 vector:4>i64;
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
vector:8>double;vector:8>double ptr:0>i8 vector:8>i32 i8 i32!;
vector:16>i32;vector:16>i32 ptr:0>i8 vector:16>i32 i16 i32!;
vector:8>i64;vector:8>i64 ptr:0>i8 vector:8>i32 i8 i32!;
vector:16>float;vector:16>float ptr:0>i8 vector:16>i32 i16 i32!;
vector:8>double;vector:8>double ptr:0>i8 vector:8>i64 i8 i32!;
vector:8>i32;vector:8>i32 ptr:0>i8 vector:8>i64 i8 i32!;
vector:8>i64;vector:8>i64 ptr:0>i8 vector:8>i64 i8 i32!;
vector:8>float;vector:8>float ptr:0>i8 vector:8>i64 i8 i32!;
vector:2>double;vector:2>double ptr:0>i8 vector:2>i64 i8 i32!;
vector:2>i64;vector:2>i64 ptr:0>i8 vector:2>i64 i8 i32!;
vector:4>double;vector:4>double ptr:0>i8 vector:4>i64 i8 i32!;
vector:4>i64;vector:4>i64 ptr:0>i8 vector:4>i64 i8 i32!;
vector:4>float;vector:4>float ptr:0>i8 vector:2>i64 i8 i32!;
vector:4>i32;vector:4>i32 ptr:0>i8 vector:2>i64 i8 i32!;
vector:4>float;vector:4>float ptr:0>i8 vector:4>i64 i8 i32!;
vector:4>i32;vector:4>i32 ptr:0>i8 vector:4>i64 i8 i32!;
vector:2>double;vector:2>double ptr:0>i8 vector:4>i32 i8 i32!;
vector:2>i64;vector:2>i64 ptr:0>i8 vector:4>i32 i8 i32!;
vector:4>double;vector:4>double ptr:0>i8 vector:4>i32 i8 i32!;
vector:4>i64;vector:4>i64 ptr:0>i8 vector:4>i32 i8 i32!;
vector:4>float;vector:4>float ptr:0>i8 vector:4>i32 i8 i32!;
vector:4>i32;vector:4>i32 ptr:0>i8 vector:4>i32 i8 i32!;
vector:8>float;vector:8>float ptr:0>i8 vector:8>i32 i8 i32!;
vector:8>i32;vector:8>i32 ptr:0>i8 vector:8>i32 i8 i32!;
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
vector:8>double;vector:8>double ptr:0>i8 vector:8>i32 vector:8>i1 i32!;
vector:16>i32;vector:16>i32 ptr:0>i8 vector:16>i32 vector:16>i1 i32!;
vector:8>i64;vector:8>i64 ptr:0>i8 vector:8>i32 vector:8>i1 i32!;
vector:16>float;vector:16>float ptr:0>i8 vector:16>i32 vector:16>i1 i32!;
vector:8>double;vector:8>double ptr:0>i8 vector:8>i64 vector:8>i1 i32!;
vector:8>i32;vector:8>i32 ptr:0>i8 vector:8>i64 vector:8>i1 i32!;
vector:8>i64;vector:8>i64 ptr:0>i8 vector:8>i64 vector:8>i1 i32!;
vector:8>float;vector:8>float ptr:0>i8 vector:8>i64 vector:8>i1 i32!;
vector:2>double;vector:2>double ptr:0>i8 vector:2>i64 vector:2>i1 i32!;
vector:2>i64;vector:2>i64 ptr:0>i8 vector:2>i64 vector:2>i1 i32!;
vector:4>double;vector:4>double ptr:0>i8 vector:4>i64 vector:4>i1 i32!;
vector:4>i64;vector:4>i64 ptr:0>i8 vector:4>i64 vector:4>i1 i32!;
vector:4>float;vector:4>float ptr:0>i8 vector:2>i64 vector:2>i1 i32!;
vector:4>i32;vector:4>i32 ptr:0>i8 vector:2>i64 vector:2>i1 i32!;
vector:4>float;vector:4>float ptr:0>i8 vector:4>i64 vector:4>i1 i32!;
vector:4>i32;vector:4>i32 ptr:0>i8 vector:4>i64 vector:4>i1 i32!;
vector:2>double;vector:2>double ptr:0>i8 vector:4>i32 vector:2>i1 i32!;
vector:2>i64;vector:2>i64 ptr:0>i8 vector:4>i32 vector:2>i1 i32!;
vector:4>double;vector:4>double ptr:0>i8 vector:4>i32 vector:4>i1 i32!;
vector:4>i64;vector:4>i64 ptr:0>i8 vector:4>i32 vector:4>i1 i32!;
vector:4>float;vector:4>float ptr:0>i8 vector:4>i32 vector:4>i1 i32!;
vector:4>i32;vector:4>i32 ptr:0>i8 vector:4>i32 vector:4>i1 i32!;
vector:8>float;vector:8>float ptr:0>i8 vector:8>i32 vector:8>i1 i32!;
vector:8>i32;vector:8>i32 ptr:0>i8 vector:8>i32 vector:8>i1 i32!;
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
vector:8>i16;vector:8>float i32! vector:8>i16 i8;readnone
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
vector:16>i32;vector:16>i32 vector:16>i32 vector:16>i32;readnone
vector:8>i16;vector:8>i16 vector:8>i16 vector:8>i16;readnone
vector:16>i16;vector:16>i16 vector:16>i16 vector:16>i16;readnone
vector:32>i16;vector:32>i16 vector:32>i16 vector:32>i16;readnone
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
i64;ptr:0;
i16;ptr:0;
i8;ptr:0;
i32;ptr:0;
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
vector:16>i8;ptr:0>i8;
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
i32;i32 i32!;readnone
i64;i64 i64!;readnone
;i8! i8! i8!;
x86_amx;i16 i16 i16 x86_amx x86_amx x86_amx;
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
;i8! ptr:0 i64;
x86_amx;i16 i16 ptr:0 i64;
vector:16>i32;i8! i32;
vector:16>i32;i16 i16 x86_amx i32;
vector:16>i32;i8! i32!;
;i16 i16 ptr:0>i8 i64 x86_amx;
x86_amx;i16 i16;
i8;i32 i32 i32;
;i64 i64;
vector:4>float;ptr:0>i8;
vector:8>float;ptr:0>i8;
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

0 x86.3dnow.pavgusb 0,0,0,-
b f2id 1,1,1,-
c acc 0,0,0,-
d dd
c cmpeq
f ge
g t
c max
d in
d ul
c rcp 1,1,1,-
f it1 0,0,0,-
h 2
d sqit1
f rt 1,1,1,-
c sub 0,0,0,-

0 x86.3dnow.pfsubr 0,0,0,-
b i2fd 1,1,1,-
b mulhrw 0,0,0,-
9 a.pf2iw 1,1,1,-
d nacc 0,0,0,-
d pnacc
c i2fw 1,1,1,-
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
7 10.fpclass.bf16.128 -,-,-,-,1d
n 256 -,-,-,-,1e
n 512 -,-,-,-,1f
a mask.getexp.bf16.128 -,-,-,-,1g
r 256 -,-,-,-,1h
r 512 -,-,-,-,1i
i mant.bf16.128 -,-,-,-,1j

0 x86.avx10.mask.getmant.bf16.256 -,-,-,-,1k
s 512 -,-,-,-,1l
f rcp.bf16.128 -,-,-,-,1g
o 256 -,-,-,-,1h
o 512 -,-,-,-,1i
g educe.bf16.128 -,-,-,-,1j
r 256 -,-,-,-,1k
r 512 -,-,-,-,1l
g ndscale.bf16.128 -,-,-,-,1j
t 256 -,-,-,-,1k
t 512 -,-,-,-,1l
g sqrt.bf16.128 -,-,-,-,1g
q 256 -,-,-,-,1h
q 512 -,-,-,-,1i
f scalef.bf16.128 -,-,-,-,1m
r 256 -,-,-,-,1n

0 x86.avx10.mask.scalef.bf16.512 -,-,-,-,1o
f vcvt2ps2phx.128 -,-,-,-,1p
r 256 -,-,-,-,1q
r 512 -,-,-,-,1r
j biasph2bf8128 -,-,-,-,1s
t 256 -,-,-,-,1t
t 512 -,-,-,-,1u
t s128 -,-,-,-,1s
u 256 -,-,-,-,1t
u 512 -,-,-,-,1u
q hf8128 -,-,-,-,1s
t 256 -,-,-,-,1t
t 512 -,-,-,-,1u
t s128 -,-,-,-,1s
u 256 -,-,-,-,1t
u 512 -,-,-,-,1u

0 x86.avx10.mask.vcvthf82ph128 -,-,-,-,1v
p 256 -,-,-,-,1w
p 512 -,-,-,-,1x
j ph2bf8128 -,-,-,-,1y
p 256 -,-,-,-,1z
p 512 -,-,-,-,20
p s128 -,-,-,-,1y
q 256 -,-,-,-,1z
q 512 -,-,-,-,20
m hf8128 -,-,-,-,1y
p 256 -,-,-,-,1z
p 512 -,-,-,-,20
p s128 -,-,-,-,1y
q 256 -,-,-,-,1z
q 512 -,-,-,-,20
m ibs128 -,-,-,-,21

0 x86.avx10.mask.vcvtph2ibs256 -,-,-,-,22
p 512 -,-,-,-,23
n ubs128 -,-,-,-,21
q 256 -,-,-,-,22
q 512 -,-,-,-,23
k s2ibs128 -,-,-,-,24
p 256 -,-,-,-,25
p 512 -,-,-,-,26
n ubs128 -,-,-,-,24
q 256 -,-,-,-,25
q 512 -,-,-,-,26
j tpd2dqs.128 -,-,-,-,27
r 256 -,-,-,-,28
r round.512 -,-,-,-,29
n qqs.128 -,-,-,-,2a
r 256 -,-,-,-,2b

0 x86.avx10.mask.vcvttpd2qqs.round.512 -,-,-,-,2c
n udqs.128 -,-,-,-,27
s 256 -,-,-,-,28
s round.512 -,-,-,-,29
o qqs.128 -,-,-,-,2a
s 256 -,-,-,-,2b
s round.512 -,-,-,-,2c
l h2ibs128 -,-,-,-,21
q 256 -,-,-,-,22
q 512 -,-,-,-,23
o ubs128 -,-,-,-,21
r 256 -,-,-,-,22
r 512 -,-,-,-,23
l s2dqs.128 -,-,-,-,24
r 256 -,-,-,-,25
r round.512 -,-,-,-,26

0 x86.avx10.mask.vcvttps2ibs128 -,-,-,-,24
q 256 -,-,-,-,25
q 512 -,-,-,-,26
o ubs128 -,-,-,-,24
r 256 -,-,-,-,25
r 512 -,-,-,-,26
n qqs.128 -,-,-,-,2d
r 256 -,-,-,-,2e
r round.512 -,-,-,-,2f
n udqs.128 -,-,-,-,24
s 256 -,-,-,-,25
s round.512 -,-,-,-,26
o qqs.128 -,-,-,-,2d
s 256 -,-,-,-,2e
s round.512 -,-,-,-,2f
g minmaxpd.round -,-,-,-,2g

0 x86.avx10.mask.vminmaxpd128 -,-,-,-,2h
o 256 -,-,-,-,2i
n h.round -,-,-,-,2j
o 128 -,-,-,-,2k
o 256 -,-,-,-,2l
n s.round -,-,-,-,2m
o 128 -,-,-,-,2n
o 256 -,-,-,-,2o
m sd.round -,-,-,-,2p
n h.round -,-,-,-,2q
n s.round -,-,-,-,2r
a vaddbf16128 -,-,-,-,2s
i 256 -,-,-,-,2t
i 512 -,-,-,-,2u
e pd256 -,-,-,-,2v
f h256 -,-,-,-,2w

0 x86.avx10.vaddps256 -,-,-,-,2x
b comisbf16eq -,-,-,-,2y
k ge
l t
k le
l t
k neq
c vt2ph2bf8128 -,-,-,-,2z
l 256 -,-,-,-,30
l 512 -,-,-,-,31
l s128 -,-,-,-,2z
m 256 -,-,-,-,30
m 512 -,-,-,-,31
i hf8128 -,-,-,-,2z
l 256 -,-,-,-,30
l 512 -,-,-,-,31

0 x86.avx10.vcvt2ph2hf8s128 -,-,-,-,2z
m 256 -,-,-,-,30
m 512 -,-,-,-,31
e bf162ibs128 -,-,-,-,32
m 256 -,-,-,-,33
m 512 -,-,-,-,34
k ubs128 -,-,-,-,32
n 256 -,-,-,-,33
n 512 -,-,-,-,34
e tbf162ibs128 -,-,-,-,32
n 256 -,-,-,-,33
n 512 -,-,-,-,34
l ubs128 -,-,-,-,32
o 256 -,-,-,-,33
o 512 -,-,-,-,34
f sd2sis -,-,-,-,35

0 x86.avx10.vcvttsd2sis64 -,-,-,-,36
i usis -,-,-,-,35
m 64 -,-,-,-,36
g s2sis -,-,-,-,37
l 64 -,-,-,-,38
i usis -,-,-,-,37
m 64 -,-,-,-,38
b divbf16128 -,-,-,-,2s
i 256 -,-,-,-,2t
i 512 -,-,-,-,2u
c pphps.128 -,-,-,-,39
i 256 -,-,-,-,3a
i 512 -,-,-,-,3b
b fmadd132bf16128 -,-,-,-,3c
n 256 -,-,-,-,3d
n 512 -,-,-,-,3e

0 x86.avx10.vfmadd213bf16128 -,-,-,-,3c
n 256 -,-,-,-,3d
h 31bf16128 -,-,-,-,3c
n 256 -,-,-,-,3d
n 512 -,-,-,-,3e
d sub132bf16128 -,-,-,-,3c
n 256 -,-,-,-,3d
n 512 -,-,-,-,3e
g 213bf16128 -,-,-,-,3c
n 256 -,-,-,-,3d
n 512 -,-,-,-,3e
h 31bf16128 -,-,-,-,3c
n 256 -,-,-,-,3d
n 512 -,-,-,-,3e
c nmadd132bf16128 -,-,-,-,3c
o 256 -,-,-,-,3d

0 x86.avx10.vfnmadd132bf16512 -,-,-,-,3e
h 213bf16128 -,-,-,-,3c
o 256 -,-,-,-,3d
o 512 -,-,-,-,3e
i 31bf16128 -,-,-,-,3c
o 256 -,-,-,-,3d
o 512 -,-,-,-,3e
e sub132bf16128 -,-,-,-,3c
o 256 -,-,-,-,3d
o 512 -,-,-,-,3e
h 213bf16128 -,-,-,-,3c
o 256 -,-,-,-,3d
o 512 -,-,-,-,3e
i 31bf16128 -,-,-,-,3c
o 256 -,-,-,-,3d
o 512 -,-,-,-,3e

0 x86.avx10.vmaxbf16128 -,-,-,-,2s
i 256 -,-,-,-,2t
i 512 -,-,-,-,2u
c inbf16128 -,-,-,-,2s
i 256 -,-,-,-,2t
i 512 -,-,-,-,2u
e maxbf16128 -,-,-,-,3f
l 256 -,-,-,-,3g
l 512 -,-,-,-,3h
h pd128 -,-,-,-,3i
j 256 -,-,-,-,2v
i h128 -,-,-,-,3j
j 256 -,-,-,-,2w
i s128 -,-,-,-,3k
j 256 -,-,-,-,2x
c ovrsb128 -,-,-,-,3l

0 x86.avx10.vmovrsb256 -,-,-,-,3m
h 512 -,-,-,-,3n
g d128 -,-,-,-,3o
h 256 -,-,-,-,3p
h 512 -,-,-,-,3q
g q128 -,-,-,-,3r
h 256 -,-,-,-,3s
h 512 -,-,-,-,3t
g w128 -,-,-,-,3u
h 256 -,-,-,-,3v
h 512 -,-,-,-,3w
c psadbw.512 -,-,-,-,3x
c ulbf16128 -,-,-,-,2s
i 256 -,-,-,-,2t
i 512 -,-,-,-,2u
b pdpbssd.512 -,-,-,-,3y

0 x86.avx10.vpdpbssds.512 -,-,-,-,3y
g ud.512
i s.512
f uud.512
i s.512
e wsud.512 -,-,-,-,3z
i s.512
f usd.512
i s.512
g ud.512
i s.512
b subbf16128 -,-,-,-,2s
i 256 -,-,-,-,2t
i 512 -,-,-,-,2u
7 2.gather.d.d 40
j .256 41

0 x86.avx2.gather.d.pd 42
k .256 43
j s 44
k .256 45
i q 46
j .256 47
g q.d 48
j .256 49
i pd 4a
k .256 4b
j s 4c
k .256 4d
i q 4e
j .256 4f
9 maskload.d 4g
j .256 4h

0 x86.avx2.maskload.q 4i
j .256 4j
d store.d 4k
k .256 4l
j q 4m
k .256 4n
a psadbw 4o
9 packssdw 4p
f wb 4q
d usdw 4p
f wb 4q
b vg.b 4r
e w 4s
a blendvb 4t
a ermd 4u
d ps 17

0 x86.avx2.phadd.d 4u
f sw 4s
f w
b sub.d 4u
f sw 4s
f w
a madd.ub.sw 4v
f wd 4w
b ovmskb 4x
b ul.hr.sw 4s
d h.w
e u.w
a sad.bw 4y
b huf.b 4r
b ign.b
f d 4u

0 x86.avx2.psign.w 4s
b ll.d 4z
e q 50
e w 51
d i.d 52
f q 53
f w 54
d v.d 55
g .256 4u
f q 8
g .256 9
b ra.d 4z
e w 51
d i.d 52
f w 54
d v.d 55

0 x86.avx2.psrav.d.256 4u
c l.d 4z
e q 50
e w 51
d i.d 52
f q 53
f w 54
d v.d 55
g .256 4u
f q 8
g .256 9
9 vpdpbssd.128 -,-,56,56,57
i 256 -,-,58,58,59
h s.128 -,-,56,56,57
j 256 -,-,58,58,59
f ud.128 -,-,56,56,57

0 x86.avx2.vpdpbsud.256 -,-,58,58,59
h s.128 -,-,56,56,57
j 256 -,-,58,58,59
e uud.128 -,-,56,56,57
i 256 -,-,58,58,59
h s.128 -,-,56,56,57
j 256 -,-,58,58,59
d wsud.128 -,-,-,56,5a
i 256 -,-,-,58,5b
h s.128 -,-,-,56,5a
j 256 -,-,-,58,5b
e usd.128 -,-,-,56,5a
i 256 -,-,-,58,5b
h s.128 -,-,-,56,5a
j 256 -,-,-,58,5b
f ud.128 -,-,-,56,5a

0 x86.avx2.vpdpwuud.256 -,-,-,58,5b
h s.128 -,-,-,56,5a
j 256 -,-,-,58,5b
7 512.add.pd.512 5c
g s.512 5d
b broadcastmb.128 5e
n 256 5f
n 512 5g
l w.128 5h
n 256 5i
n 512 5j
b conflict.d.128 5k
m 256 5l
m 512 5m
k q.128 b
m 256 5n

0 x86.avx512.conflict.q.512 5o
c vtsi2sd64 5p
i s32 5q
j 64 5r
e tsd2si 35
k 64 36
i usi 35
l 64 36
g s2si 37
k 64 38
i usi 37
l 64 38
e usi2ss 5q
h 642sd 5p
l s 5r
b dbpsadbw.128 5s

0 x86.avx512.dbpsadbw.256 5t
k 512 5u
c iv.pd.512 5c
g s.512 5d
b exp2.pd 5v,5v,5v,-
h s 5w,5w,5w,-
b fpclass.pd.128 5x
m 256 5y
m 512 5z
k s.128 60
m 256 61
m 512 62
b gather.dpd.512 63
k i.512 64
k q.512 65
k s.512 66

0 x86.avx512.gather.qpd.512 67
k i.512 68
k q.512 69
k s.512 6a
h 3div2.df 6b
o i 6c
l 4.df 6d
o i 6e
n sf 6f
o i 6g
l 8.sf 6h
o i 6i
i siv2.df 6j
o i 6k
l 4.df 6l
o i 6m

0 x86.avx512.gather3siv4.sf 6n
o i 6o
l 8.sf 6p
o i 6q
h pf.dpd.512 6r,6r,6r,-
m s.512 6s,6s,6s,-
k qpd.512 6t,6t,6t,-
m s.512
b kadd.b 6u
g d 6v
g q 6w
g w 6x
c testc.b 6y
i d 6z
i q 70
i w 71

0 x86.avx512.ktestz.b 6y
i d 6z
i q 70
i w 71
b mask.add.sd.round 72
l s.round 73
g cmp.pd.128 74
n 256 75
n 512 76
l s.128 77
n 256 78
n 512 79
k sd 7a
l s 7b
h ompress 7c
h vtpd2dq.128 27

0 x86.avx512.mask.cvtpd2dq.512 29
m ps 7d
o .512 7e
m qq.128 2a
p 256 2b
p 512 2c
m udq.128 27
q 256 28
q 512 29
n qq.128 2a
q 256 2b
q 512 2c
k s2dq.128 24
p 256 25
p 512 26
m pd.512 7f

0 x86.avx512.mask.cvtps2qq.128 2d
p 256 2e
p 512 2f
m udq.128 24
q 256 25
q 512 26
n qq.128 2d
q 256 2e
q 512 2f
j qq2ps.128 7g
j sd2ss.round 7h
k s2sd.round 7i
j tpd2dq.128 27
q 512 29
n qq.128 2a
q 256 2b

0 x86.avx512.mask.cvttpd2qq.512 2c
n udq.128 27
r 256 28
r 512 29
o qq.128 2a
r 256 2b
r 512 2c
l s2dq.512 26
n qq.128 2d
q 256 2e
q 512 2f
n udq.128 24
r 256 25
r 512 26
o qq.128 2d
r 256 2e

0 x86.avx512.mask.cvttps2uqq.512 2f
j uqq2ps.128 7g
g div.sd.round 72
l s.round 73
g expand 7c
g fixupimm.pd.128 7j
s 256 7k
s 512 7l
q s.128 7m
s 256 7n
s 512 7o
p sd 7p
q s 7q
h pclass.sd 7r
p s 7s
g gather.dpd.512 7t

0 x86.avx512.mask.gather.dpi.512 7u
p q.512 7v
p s.512 7w
n qpd.512 7x
p i.512 7y
p q.512 7z
p s.512 80
m 3div2.df 81
t i 82
q 4.df 83
t i 84
s sf 85
t i 86
q 8.sf 87
t i 88
n siv2.df 89

0 x86.avx512.mask.gather3siv2.di 8a
q 4.df 8b
t i 8c
s sf 8d
t i 8e
q 8.sf 8f
t i 8g
h etexp.pd.128 8h
q 256 8i
q 512 5v
o s.128 8j
q 256 8k
q 512 5w
n sd 72
o s 73
j mant.pd.128 8l

0 x86.avx512.mask.getmant.pd.256 8m
r 512 8n
p s.128 8o
r 256 8p
r 512 8q
o sd 2p
p s 2r
g max.sd.round 72
l s.round 73
h in.sd.round 72
l s.round 73
h ul.sd.round 72
l s.round 73
g pmov.db.128 8r
o 256 8s
o 512 8t

0 x86.avx512.mask.pmov.db.mem.128 8u
s 256 8v
s 512 8w
m w.128 8x
o 256 8y
o 512 8z
o mem.128 8u
s 256 8v
s 512 8w
l qb.128 90
o 256 91
o 512 92
o mem.128 93
s 256 94
s 512 95
m d.128 96

0 x86.avx512.mask.pmov.qd.mem.128 93
s 256 94
s 512 95
m w.128 97
o 256 98
o 512 99
o mem.128 93
s 256 94
s 512 95
l wb.128 9a
o mem.128 9b
s 256 9c
s 512 9d
k s.db.128 8r
p 256 8s
p 512 8t

0 x86.avx512.mask.pmovs.db.mem.128 8u
t 256 8v
t 512 8w
n w.128 8x
p 256 8y
p 512 8z
p mem.128 8u
t 256 8v
t 512 8w
m qb.128 90
p 256 91
p 512 92
p mem.128 93
t 256 94
t 512 95
n d.128 96

0 x86.avx512.mask.pmovs.qd.256 9e
p 512 9f
p mem.128 93
t 256 94
t 512 95
n w.128 97
p 256 98
p 512 99
p mem.128 93
t 256 94
t 512 95
m wb.128 9a
p 256 9g
p 512 9h
p mem.128 9b
t 256 9c

0 x86.avx512.mask.pmovs.wb.mem.512 9d
k us.db.128 8r
q 256 8s
q 512 8t
q mem.128 8u
u 256 8v
u 512 8w
o w.128 8x
q 256 8y
q 512 8z
q mem.128 8u
u 256 8v
u 512 8w
n qb.128 90
q 256 91
q 512 92

0 x86.avx512.mask.pmovus.qb.mem.128 93
u 256 94
u 512 95
o d.128 96
q 256 9e
q 512 9f
q mem.128 93
u 256 94
u 512 95
o w.128 97
q 256 98
q 512 99
q mem.128 93
u 256 94
u 512 95
n wb.128 9a

0 x86.avx512.mask.pmovus.wb.256 9g
q 512 9h
q mem.128 9b
u 256 9c
u 512 9d
g range.pd.128 2h
p 256 2i
p 512 2g
n s.128 2n
p 256 2o
p 512 2m
m sd 9i
n s 9j
h educe.pd.128 8l
q 256 8m
q 512 8n

0 x86.avx512.mask.reduce.ps.128 8o
q 256 8p
q 512 8q
n sd 9i
o s 9j
h ndscale.pd.128 8l
s 256 8m
s 512 8n
q s.128 8o
s 256 8p
s 512 8q
p sd 9i
q s 9j
g scalef.pd.128 9k
q 256 9l
q 512 9m

0 x86.avx512.mask.scalef.ps.128 9n
q 256 9o
q 512 9p
n sd 72
o s 73
j tter.dpd.512 9q
q i.512 9r
q q.512 9s
q s.512 9t
o qpd.512 9u
q i.512 9v
q q.512 9w
q s.512 9x
n div2.df 9y
t i 9z
q 4.df a0

0 x86.avx512.mask.scatterdiv4.di a1
s sf a2
t i a3
q 8.sf a4
t i a5
n siv2.df a6
t i a7
q 4.df a8
t i a9
s sf aa
t i ab
q 8.sf ac
t i ad
h qrt.sd 72
m s 73
h ub.sd.round 72

0 x86.avx512.mask.sub.ss.round 73
g vcvtph2ps.512 ae
l s2ph.128 af
q 256 ag
q 512 ah
f z.fixupimm.pd.128 7j
t 256 7k
t 512 7l
r s.128 7m
t 256 7n
t 512 7o
q sd 7p
r s 7q
d x.pd.512 5c
g s.512 5d
c in.pd.512 5c

0 x86.avx512.min.ps.512 5d
c ul.pd.512 5c
g s.512 5d
b packssdw.512 ai
h wb.512 aj
f usdw.512 ai
h wb.512 aj
d vg.b.512 ak
g w.512 al
c ermvar.df.256 15
m 512 am
k i.256 9
m 512 a
j hi.128 an
m 256 4s
m 512 al

0 x86.avx512.permvar.qi.128 ao
m 256 4r
m 512 ak
j sf.512 ap
k i.512 aq
c maddubs.w.512 ar
g w.d.512 as
d ul.hr.sw.512 al
f h.w.512
g u.w.512
f tishift.qb.128 ao
q 256 4r
q 512 ak
c sad.bw.512 at
d huf.b.512 ak
d ll.d.512 au

0 x86.avx512.psll.q.512 av
g w.512 aw
f i.d.512 ax
h q.512 ay
h w.512 az
f v.d.512 aq
h q.512 a
h w.128 an
j 256 4s
j 512 al
d ra.d.512 au
g q.128 8
i 256 50
i 512 av
g w.512 aw
f i.d.512 ax

0 x86.avx512.psrai.q.128 b0
j 256 53
j 512 ay
h w.512 az
f v.d.512 aq
h q.128 8
j 256 9
j 512 a
h w.128 an
j 256 4s
j 512 al
e l.d.512 au
g q.512 av
g w.512 aw
f i.d.512 ax
h q.512 ay

0 x86.avx512.psrli.w.512 az
f v.d.512 aq
h q.512 a
h w.128 an
j 256 4s
j 512 al
c ternlog.d.128 b1
m 256 b2
m 512 b3
k q.128 b4
m 256 b5
m 512 b6
b rcp14.pd.128 8h
k 256 8i
k 512 b7
i s.128 8j

0 x86.avx512.rcp14.ps.256 8k
k 512 b8
h sd 9k
i s 9n
e 28.pd 5v,5v,5v,-
i s 5w,5w,5w,-
h sd 72,72,72,-
i s 73,73,73,-
c sqrt14.pd.128 8h
m 256 8i
m 512 b7
k s.128 8j
m 256 8k
m 512 b8
j sd 9k
k s 9n

0 x86.avx512.rsqrt28.pd 5v,5v,5v,-
k s 5w,5w,5w,-
j sd 72,72,72,-
k s 73,73,73,-
b scatter.dpd.512 b9
l i.512 ba
l q.512 bb
l s.512 bc
j qpd.512 bd
l i.512 be
l q.512 bf
l s.512 bg
i div2.df bh
o i bi
l 4.df bj
o i bk

0 x86.avx512.scatterdiv4.sf bl
o i bm
l 8.sf bn
o i bo
i pf.dpd.512 6r,6r,6r,-
n s.512 6s,6s,6s,-
l qpd.512 6t,6t,6t,-
n s.512
i siv2.df bp
o i bq
l 4.df br
o i bs
n sf bt
o i bu
l 8.sf bv
o i bw

0 x86.avx512.sitofp.round bx
c qrt.pd.512 by
h s.512 bz
c ub.pd.512 5c
g s.512 5d
b uitofp.round bx
b vcomi.sd c0
i s c1
d vtsd2si32 35
k 64 36
i usi32 35
l 64 36
g s2si32 37
k 64 38
i usi32 37
l 64 38

0 x86.avx512.vfmadd.f32 c2
j 64 c3
i pd.512 c4
j s.512 c5
h sub.pd.512 c4
m s.512 c5
c p2intersect.d.128 c6
q 256 c7
q 512 c8
o q.128 c9
q 256 ca
q 512 cb
d dpbusd.128 56,56,56,56,57
k 256 58,58,58,58,59
k 512 cc,cc,cc,cc,3y
j s.128 56,56,56,56,57

0 x86.avx512.vpdpbusds.256 58,58,58,58,59
l 512 cc,cc,cc,cc,3y
f wssd.128 56,56,56,56,5a
k 256 58,58,58,58,5b
k 512 cc,cc,cc,cc,3z
j s.128 56,56,56,56,5a
l 256 58,58,58,58,5b
l 512 cc,cc,cc,cc,3z
d ermi2var.d.128 56
o 256 58
o 512 cc
m hi.128 cd
p 256 ce
p 512 cf
m pd.128 cg
p 256 ch

0 x86.avx512.vpermi2var.pd.512 ci
n s.128 cj
p 256 ck
p 512 cl
m q.128 cm
o 256 cn
o 512 co
n i.128 cp
p 256 4t
p 512 cq
h lvar.pd.512 am
n s.512 ap
d madd52h.uq.128 cm
o 256 cn
o 512 co
j l.uq.128 cm

0 x86.avx512.vpmadd52l.uq.256 cn
o 512 co
d shufbitqmb.128 cr
o 256 cs
o 512 ct
a bf16.cvtne2ps2bf16.128 cu,cu,cv
t 256 cw,cw,cx
t 512 cy,cy,cz
k ps2bf16.256 d0,d0,d1
s 512 d2,d2,d3
f dpbf16ps.128 d4,d4,d5
o 256 d6,d6,d7
o 512 d8,d8,d9
f mask.cvtneps2bf16.128 da,da,db
a fp16.add.ph.512 dc
f div.ph.512

0 x86.avx512fp16.fpclass.ph.128 dd
q 256 de
q 512 df
f mask.add.sh.round dg
k cmp.ph.128 dh
r 256 di
r 512 dj
o sh dk
k div.sh.round dg
k fpclass.sh dl
k getexp.ph.128 dm
u 256 dn
u 512 do
r sh dg
n mant.ph.128 dp
v 256 dq

0 x86.avx512fp16.mask.getmant.ph.512 dr
s sh 2q
k max.sh.round dg
l in.sh.round
l ul.sh.round
k rcp.ph.128 dm
r 256 dn
r 512 ds
o sh dt
l educe.ph.128 dp
u 256 dq
u 512 dr
r sh du
l ndscale.ph.128 dp
w 256 dq
w 512 dr

0 x86.avx512fp16.mask.rndscale.sh du
l sqrt.ph.128 dm
t 256 dn
t 512 ds
q sh dt
k scalef.ph.128
u 256 dv
u 512 dw
r sh dg
l qrt.sh
l ub.sh.round
k vcvtdq2ph.128 dx
o pd2ph.128 dy
u 256 dz
u 512 e0
p h2dq.128 e1

0 x86.avx512fp16.mask.vcvtph2dq.256 e2
u 512 e3
r pd.128 e4
u 256 e5
u 512 e6
s sx.128 e7
v 256 e8
v 512 e9
r qq.128 ea
u 256 eb
u 512 ec
r udq.128 e1
v 256 e2
v 512 e3
s qq.128 ea
v 256 eb

0 x86.avx512fp16.mask.vcvtph2uqq.512 ec
s w.128 21
u 256 22
u 512 23
r w.128 21
t 256 22
t 512 23
p s2phx.128 ed
v 256 ee
v 512 ef
o qq2ph.128 eg
u 256 eh
o sd2sh.round ei
p h2sd.round ej
s s.round ek
p s2sh.round el

0 x86.avx512fp16.mask.vcvttph2dq.128 e1
v 256 e2
v 512 e3
s qq.128 ea
v 256 eb
v 512 ec
s udq.128 e1
w 256 e2
w 512 e3
t qq.128 ea
w 256 eb
w 512 ec
t w.128 21
v 256 22
v 512 23
s w.128 21

0 x86.avx512fp16.mask.vcvttph2w.256 22
u 512 23
o udq2ph.128 dx
p qq2ph.128 eg
v 256 eh
l fcmadd.cph.128 9n
w 256 9o
w 512 9p
t sh 73
o ul.cph.128 9n
v 256 9o
v 512 9p
s sh 73
m madd.cph.128 9n
v 256 9o
v 512 9p

0 x86.avx512fp16.mask.vfmadd.csh 73
n ul.cph.128 9n
u 256 9o
u 512 9p
r sh 73
j z.vfcmadd.cph.128 9n
x 256 9o
x 512 9p
u sh 73
n madd.cph.128 9n
w 256 9o
w 512 9p
t sh 73
h x.ph.128 em
m 256 en
m 512 dc

0 x86.avx512fp16.min.ph.128 em
m 256 en
m 512 dc
g ul.ph.512
f sqrt.ph.512 eo
g ub.ph.512 dc
f vcomi.sh ep
h vtsh2si32 eq
o 64 er
m usi32 eq
p 64 er
k i2sh es
l 642sh et
j tsh2si32 eq
p 64 er
n usi32 eq

0 x86.avx512fp16.vcvttsh2usi64 er
j usi2sh es
m 642sh et
g fmadd.f16 eu
m ph.512 ev
l sub.ph.128 ew
s 256 ex
s 512 ev
5 xor32 -,-,2
8 64 -,-,3
4 bmi.bextr.32 ey
e 64 ez
9 zhi.32 ey
d 64 ez
8 pdep.32 ey
d 64 ez

0 x86.bmi.pext.32 ey
d 64 ez
4 cast.tile.to.vector f0
9 vector.to.tile f1
5 ldemote f2
6 flushopt
6 rssbsy
6 ui 1c
6 wb f2
6 zero
5 mpccxadd32 -,-,f3
d 64 -,-,f4
4 directstore32 2
f 64 3
4 encodekey128 f5
d 256 f6

0 x86.enqcmd f7
a s
4 flags.read.u32 f8
g 64 f9
a write.u32 fa
h 64 fb
5 ma.vfmaddsub.pd fc
k .256 i
j s fd
k .256 j
5 xrstor f2
b 64
6 save
a 64
4 incsspd fa
a q fb

0 x86.int fe
6 vpcid ff
4 ldtilecfg f2
d .internal
5 lwpcb
5 oadiwkey fg
5 wpins32 fh
a 64 fi
7 val32 fj
a 64 fk
4 mmx.emms 1c
8 femms 1c,1c,1c,-
8 maskmovq fl
9 ovnt.dq fm
8 packssdw 0
e wb

0 x86.mmx.packuswb 0
a dd.b
d d
d q
d w
c s.b
e w
c us.b
f w
a lignr.b fn
a nd 0
c n
a vg.b
d w
9 cmpeq.b
f d

0 x86.mmx.pcmpeq.w 0
c gt.b
f d
f w
9 extr.w fo
9 insr.w fp
9 madd.wd 0
b xs.w
c u.b
a ins.w
c u.b
a ovmskb fq
a ulh.w 0
d u.w
c l.w
c u.dq

0 x86.mmx.por 0
9 sad.bw
a ll.d
d q
d w
c i.d fr
e q
e w
a ra.d 0
d w
c i.d fr
e w
b l.d 0
d q
d w
c i.d fr

0 x86.mmx.psrli.q fr
e w
a ub.b 0
d d
d q
d w
c s.b
e w
c us.b
f w
9 unpckhbw
f dq
f wd
e lbw
f dq
f wd

0 x86.mmx.pxor 0
5 onitorx fs
6 vdir64b ft
7 rsdi -,-,-,-,fu
9 hi -,-,-,-,fv
9 qi -,-,-,-,fw
9 si -,-,-,-,fx
5 waitx fy
4 pclmulqdq fz
d .256 g0
e 512 g1
5 refetchrs -,-,-,-,g2
5 twrite32 fa
b 64 fb
4 rdfsbase.32 f8
d 64 f9

0 x86.rdgsbase.32 f8
d 64 f9
6 pid f8
7 kru
7 mc g3
7 ru -,g3
6 rand.16 g4
b 32 g5
b 64 g6
6 seed.16 g4
b 32 g5
b 64 g6
7 spd g7
9 q g8
6 tsc f9
9 p g6

0 x86.rstorssp f2
4 saveprevssp 1c
5 eh.ehguard f2
a regnode
8 lsda g9
6 nduipi fb
6 rialize 1c
6 tssbsy
5 ha1msg1 55
b 2
8 nexte
8 rnds4 ga
7 256msg1 55
d 2
a rnds2 56
5 lwpcb gb

0 x86.sse.cmp.ps gc
c ss
9 omieq.ss 1a
c ge.ss
d t.ss
c le.ss
d t.ss
c neq.ss
9 vtpd2pi gd
c i2pd ge
f s gf
c s2pi gg
b ss2si gh
g 64 gi
b tpd2pi gd
d s2pi gg

0 x86.sse.cvttss2si gh
h 64 gi
8 ldmxcsr f2
8 max.ps gj
c ss
9 in.ps
c ss
9 ovmsk.ps gh
8 pshuf.w gk
8 rcp.ps gl
c ss
9 sqrt.ps
e ss
8 sfence 1c
9 tmxcsr f2
8 ucomieq.ss 1a

0 x86.sse.ucomige.ss 1a
e t.ss
d le.ss
e t.ss
d neq.ss
7 2.clflush f2
a mp.pd gm
d sd
a omieq.sd 18
d ge.sd
e t.sd
d le.sd
e t.sd
d neq.sd
a vtpd2dq gn
f ps go

0 x86.sse2.cvtps2dq gp
c sd2si gq
h 64 gr
g s gs
c tpd2dq gn
e s2dq gp
d sd2si gq
i 64 gr
9 lfence 1c
9 maskmov.dqu gt
b x.pd gu
d sd
a fence 1c
a in.pd gu
d sd
a ovmsk.pd gq

0 x86.sse2.packssdw.128 gv
f wb.128 gw
d uswb.128
b use 1c
b vg.b ao
e w an
a madd.wd gx
b ovmskb.128 gy
b ulh.w an
e u.w
a sad.bw gz
b ll.d 55
e q 8
e w an
d i.d h0
f q b0

0 x86.sse2.pslli.w h1
b ra.d 55
e w an
d i.d h0
f w h1
c l.d 55
e q 8
e w an
d i.d h0
f q b0
f w h1
9 ucomieq.sd 18
e ge.sd
f t.sd
e le.sd
f t.sd

0 x86.sse2.ucomineq.sd 18
7 3.addsub.pd gu
h s gj
9 hadd.pd gu
f s gj
a sub.pd gu
f s gj
9 ldu.dq h2
9 monitor fs
a wait h3
7 41.blendvpd fc
h s fd
a dppd gm
d s gc
a insertps
a mpsadbw h4

0 x86.sse41.packusdw gv
b blendvb cp
b hminposuw h5
b testc h6
f nzc
f z
a round.pd h7
h s h8
g sd 3i
h s 3k
8 2.crc32.32.16 h9
j 32 ey
j 8 ha
g 64.64 ez
a pcmpestri128 hb
j a128

0 x86.sse42.pcmpestric128 hb
j o128
j s128
j z128
i m128 hc
e istri128 hd
j a128
j c128
j o128
j s128
j z128
i m128 he
8 a.extrq hf
f i hg
a insertq 8
h i hh

0 x86.ssse3.pabs.b 1
f d
f w
b hadd.d 0
h .128 55
g sw 0
i .128 an
g w 0
h .128 an
c sub.d 0
h .128 55
g sw 0
i .128 an
g w 0
h .128 an
b madd.ub.sw 0

0 x86.ssse3.pmadd.ub.sw.128 hi
c ul.hr.sw 0
k .128 an
b shuf.b 0
h .128 ao
c ign.b 0
h .128 ao
g d 0
h .128 55
g w 0
h .128 an
5 ttilecfg f2
6 ui 1c
5 ubborrow.32 4
e 64 5
4 tbm.bextri.u32 hj

0 x86.tbm.bextri.u64 hk
5 cmmimfp16ps -,-,-,hl
g .internal -,-,-,hm
8 rlfp16ps -,-,-,hl
g .internal -,-,-,hm
6 vtrowd2ps -,-,-,-,hn
f .internal -,-,-,-,ho
f i -,-,-,-,hp
b ps2bf16h -,-,-,-,hq
j .internal -,-,-,-,hr
j i -,-,-,-,hs
i l -,-,-,-,hq
j .internal -,-,-,-,hr
j i -,-,-,-,hs
e phh -,-,-,-,ht
h .internal -,-,-,-,hu

0 x86.tcvtrowps2phhi -,-,-,-,hv
g l -,-,-,-,ht
h .internal -,-,-,-,hu
h i -,-,-,-,hv
5 dpbf16ps hl
d .internal hm
9 8ps -,-,-,-,hl
c .internal -,-,-,-,hm
8 hf8ps -,-,-,-,hl
d .internal -,-,-,-,hm
8 ssd hl
b .internal hm
9 ud hl
b .internal hm
8 usd hl
b .internal hm

0 x86.tdpbuud hl
b .internal hm
7 fp16ps -,-,hl
d .internal -,-,hm
7 hbf8ps -,-,-,-,hl
d .internal -,-,-,-,hm
8 f8ps -,-,-,-,hl
c .internal -,-,-,-,hm
5 estui hw
5 ileloadd64 hx
f .internal hy
d rs64 -,-,-,-,hz
h .internal -,-,-,-,i0
f t164 -,-,-,-,hz
j .internal -,-,-,-,i0
d t164 hx

0 x86.tileloaddt164.internal hy
8 movrow -,-,-,-,i1
e .internal -,-,-,-,i2
e i -,-,-,-,i3
8 release 1c
8 stored64 hx
g .internal i4
8 zero fe
c .internal i5
5 mmultf32ps -,-,-,-,hl
f .internal -,-,-,-,hm
5 pause i6
4 umonitor f2
6 wait i6
5 rdmsr -,-,-,g8
5 wrmsr -,-,-,i7

0 x86.vbcstnebf162ps128 -,-,i8
i 256 -,-,i9
b sh2ps128 -,-,i8
g 256 -,-,i9
5 cvtneebf162ps128 -,-,i8
i 256 -,-,i9
b ph2ps128 -,-,i8
g 256 -,-,i9
a obf162ps128 -,-,i8
i 256 -,-,i9
b ph2ps128 -,-,i8
g 256 -,-,i9
a ps2bf16128 -,-,ia
h 256 -,-,d1
8 ps2ph.128 ib
e 256 ic

0 x86.vgf2p8affineinvqb.128 he
m 256 id
m 512 ie
g qb.128 he
j 256 id
j 512 ie
a mulb.128 ao
f 256 4r
f 512 ak
5 sha512msg1 -,-,-,50
e 2 -,-,-,9
b rnds2 -,-,-,if
6 m3msg1 -,-,-,56
b 2
8 rnds2 -,-,-,b1
7 4key4128 -,-,-,55

0 x86.vsm4key4256 -,-,-,4u
c 512 -,-,-,-,aq
8 rnds4128 -,-,-,55
d 256 -,-,-,4u
d 512 -,-,-,-,aq
4 wbinvd 1c
6 noinvd
5 rfsbase.32 fa
d 64 fb
6 gsbase.32 fa
d 64 fb
6 pkru fa
6 ssd ff
8 q ig
6 ussd ff
9 q ig

0 x86.xabort fe
5 begin f8
5 end 1c
5 getbv g3
5 op.vfrcz.pd ih
g .256 ii
f s gl
g .256 11
e sd ih
f s gl
9 permil2pd ij
i .256 ik
h s il
i .256 im
a haddbd in
f q io

0 x86.xop.vphaddbw ip
e dq iq
e ubd in
g q io
g w ip
f dq iq
f wd ir
g q is
e wd ir
f q is
b subbw ip
e dq iq
e wd ir
a macsdd 56
f qh it
g l

0 x86.xop.vpmacssdd 56
g qh it
h l
f wd iu
g w cd
e wd iu
f w cd
c dcsswd iu
f wd
a perm cp
a shab ao
d d 55
d q 8
d w an
c lb ao
d d 55

0 x86.xop.vpshlq 8
d w an
5 resldtrk 1c
6 stor fs
a 64
a s
b 64
5 save
9 64
9 c
a 64
9 opt
c 64
9 s
a 64
6 etbv fy

0 x86.xsusldtrk 1c
5 test f8` as string;
