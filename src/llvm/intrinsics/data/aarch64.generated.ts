// Made by `npm run intrinsics` from LLVM's definitions of its intrinsics (Apache-2.0 WITH LLVM-exception). Do not edit.
export default `ptr:0>i8;ptr:0>i8 i64;readnone
;i32!;
i64;i64;readnone
;;
i32;i32;readnone
i32;i64;readnone
i32;i32 i32;readnone
i32;i32 i64;readnone
vector:16>i8;vector:16>i8 vector:16>i8;readnone
vector:16>i8;vector:16>i8;readnone
anyvector;same:0 same:0 same:0;readnone
vector:2>i64;vector:2>i64 vector:2>i64;readnone
vector:4>i32;vector:4>i32 i32 vector:4>i32;readnone
vector:4>i32;vector:4>i32 vector:4>i32 vector:4>i32;readnone
vector:4>i32;vector:4>i32 vector:4>i32;readnone
vector:2>i64;vector:2>i64 vector:2>i64 vector:2>i64;readnone
vector:4>i32;vector:4>i32 vector:4>i32 vector:4>i32 i64!;readnone
vector:2>i64;vector:2>i64 vector:2>i64 i64!;readnone
;i32;
i32;double;readnone
anyfloat;same:0;readnone
i64;i64;
ptr:0;ptr:0;
i64;;
i64;ptr:0>i8 i64;readnone
ptr:0>i8;ptr:0>i8 i64;
ptr:0>i8;i64;
i64 i64 i64 i64 i64 i64 i64 i64;ptr:0>i8;
i64 i64;ptr:0>i8;
i64;anyptr;
ptr:0>i8;ptr:0>i8 ptr:0>i8;readonly
ptr:0>i8;ptr:0>i8* i8 i64;
any;same:0;readnone
anyvector;wider:0 wider:0;readnone
anyvector;same:0 same:0;readnone
bfloat;float;readnone
vector:8>bfloat;vector:4>float;readnone
vector:8>bfloat;vector:8>bfloat vector:4>float;readnone
anyvector;same:0 anyvector same:1;readnone
vector:4>float;vector:4>float vector:8>bfloat vector:8>bfloat;readnone
anyvector;same:0;readnone
anyint;anyfloat same:1;readnone
anyfloat;anyvector;readnone
anyint;anyfloat;readnone
anyvector;anyvector;readnone
anyfloat;same:0 same:0;readnone
anyvector;anyvector;readonly
anyvector;anyvector same:1;readonly
anyvector;same:0 anyvector same:1;readonly
anyvector;same:0 anyvector vector:16>i8 i32!;readonly
anyvector;same:0 vector:16>i8 vector:16>i8;readonly
anyvector;same:0 vector:16>i8 vector:16>i8 i32!;readonly
anyvector;same:0 integers:0;readnone
same:0 anyvector;anyptr;readonly
same:0 same:0 anyvector;anyptr;readonly
same:0 same:0 same:0 anyvector;anyptr;readonly
same:0 same:0;same:0 anyvector i64 anyptr;readonly
same:0 same:0 same:0;same:0 same:0 anyvector i64 anyptr;readonly
same:0 same:0 same:0 same:0;same:0 same:0 same:0 anyvector i64 anyptr;readonly
anyvector;narrower:0 narrower:0;readnone
vector:16>i8;i64 i64;readnone
anyint;wider:0 i32;readnone
anyint;wider:0 i32!;readnone
anyint;anyvector;readnone
anyint;anyint;readnone
any;any;readnone
anyvector;narrower:0;readnone
anyint;same:0;readnone
anyint;same:0 same:0;readnone
anyint;same:0 anyint i32;readnone
i64;i32 i32;readnone
anyint;same:0 same:0 same:0;readnone
anyint;wider:0;readnone
anyvector;narrower:0 i32;readnone
;anyvector same:0 anyptr*;
;anyvector same:0 same:0 anyptr*;
;anyvector same:0 same:0 same:0 anyptr*;
;anyvector same:0 i64 anyptr*;
;anyvector same:0 same:0 i64 anyptr*;
;anyvector same:0 same:0 same:0 i64 anyptr*;
anyvector;vector:16>i8 same:0;readnone
anyvector;vector:16>i8 vector:16>i8 same:0;readnone
anyvector;vector:16>i8 vector:16>i8 vector:16>i8 same:0;readnone
anyvector;vector:16>i8 vector:16>i8 vector:16>i8 vector:16>i8 same:0;readnone
anyvector;same:0 vector:16>i8 same:0;readnone
anyvector;same:0 vector:16>i8 vector:16>i8 same:0;readnone
anyvector;same:0 vector:16>i8 vector:16>i8 vector:16>i8 same:0;readnone
anyvector;same:0 vector:16>i8 vector:16>i8 vector:16>i8 vector:16>i8 same:0;readnone
anyvector;anyvector i64 same:0 i64;readnone
anyint;anyfloat i32;readnone
anyint;anyfloat i32!;readnone
vector:4>i16;vector:4>float;readnone
anyfloat;anyint i32;readnone
anyfloat;anyint i32!;readnone
vector:4>float;vector:4>i16;readnone
anyvector;anyvector vector:8>i8 i32!;readnone
anyvector;anyvector vector:16>i8 i32!;readnone
anyvector;same:0 vector:8>i8 i32!;readnone
anyvector;same:0 same:0 vector:8>i8 i32!;readnone
anyvector;same:0 vector:16>i8 i32!;readnone
anyvector;same:0 same:0 vector:16>i8 i32!;readnone
anyvector;same:0 same:0 i32;readnone
anyvector;same:0 same:0 i32!;readnone
;ptr:0>i8* i32! i32! i32! i32!;
;ptr:0*;
;ptr:0* i32! i32! i64;
i64 i1;;
;i64;
;ptr:0>i8* i64;
float;double;readnone
;i32 anyvector same:0 same:0;
;i32 anyvector same:0 same:0 same:0 same:0;
;i32 anyvector same:0 same:0 same:0;
;i32 anyvector same:0 same:0 same:0 same:0 same:0 same:0 same:0;
;i32 anyvector same:0;
;i64 shape:0>i1 shape:0>i1 anyvector;
;i32! shape:0>i1 shape:0>i1 anyvector;
;i32! shape:0>i1 shape:0>i1 same:0 anyvector;
i64;;readnone
anyvector same:0;same:0 same:0 same:0 same:0;readnone
anyvector same:0 same:0 same:0;same:0 same:0 same:0 same:0 same:0 same:0 same:0 same:0;readnone
;i32 anyvector same:0 same:0 i32!;
;i32 anyvector same:0 same:0 same:0 same:0 i32!;
;i32 anyvector same:0 i32!;
;i32 scalable:16>i8 scalable:16>i8 scalable:16>i8 i32!;
;i32 scalable:16>i8 scalable:16>i8 scalable:16>i8 scalable:16>i8 scalable:16>i8 i32!;
;i32 scalable:16>i8 scalable:16>i8 scalable:16>i8 scalable:16>i8;
;i32 scalable:16>i8 scalable:16>i8 scalable:16>i8 scalable:16>i8 scalable:16>i8 scalable:16>i8 scalable:16>i8 scalable:16>i8;
;i32 scalable:16>i8 scalable:16>i8 scalable:16>i8;
;i32 scalable:16>i8 scalable:16>i8 scalable:16>i8 scalable:16>i8 scalable:16>i8;
;i32 scalable:16>i8 scalable:16>i8 i32!;
;i32 scalable:16>i8 scalable:16>i8;
;i32! anyvector same:0;
;i32! anyvector same:0 same:0;
;i32! anyvector same:0 same:0 same:0;
;i32! scalable:16>i1 scalable:16>i1 scalable:16>i8 scalable:16>i8;
;i32! scalable:16>i8 scalable:16>i8 scalable:16>i8 scalable:16>i8 i32!;
anyvector same:0;same:0 same:0 integers:0;readnone
anyvector same:0 same:0 same:0;same:0 same:0 same:0 same:0 integers:0;readnone
anyvector same:0;same:0 same:0 integers:0 integers:0;readnone
anyvector same:0 same:0 same:0;same:0 same:0 same:0 same:0 integers:0 integers:0 integers:0 integers:0;readnone
;i32! anyvector same:0 same:0 scalable:16>i8 i32!;
i64;;readonly
i1;;readnone
;scalable:16>i1 ptr:0>i8 i64 i32;
;scalable:16>i1 ptr:0>i8 i32! i32;
;scalable:16>i1 anyptr i32! i32;
;scalable:2>i1 ptr:0>i8 i64 i32;
;scalable:2>i1 ptr:0>i8 i32! i32;
;scalable:2>i1 anyptr i32! i32;
;scalable:8>i1 ptr:0>i8 i64 i32;
;scalable:8>i1 ptr:0>i8 i32! i32;
;scalable:8>i1 anyptr i32! i32;
;scalable:1>i1 ptr:0>i8 i64 i32;
;scalable:1>i1 ptr:0>i8 i32! i32;
;scalable:1>i1 anyptr i32! i32;
;scalable:4>i1 ptr:0>i8 i64 i32;
;scalable:4>i1 ptr:0>i8 i32! i32;
;scalable:4>i1 anyptr i32! i32;
;i32 ptr:0>i8;
;i32 ptr:0 i32;
;i32 anyptr i32;
;i32 ptr:0;
;i32 anyptr;
anyvector;i32! scalable:16>i8 i32!;readonly
anyvector same:0;i32! scalable:16>i8 i32!;readonly
anyvector same:0 same:0 same:0;i32! scalable:16>i8 i32!;readonly
anyvector same:0 same:0 same:0;i32! scalable:16>i8 scalable:16>i8;
anyvector same:0 same:0 same:0;i32! scalable:16>i8 scalable:16>i8;readonly
anyvector same:0 same:0 same:0;same:0 same:0 scalable:16>i8 scalable:16>i8 i32!;speculatable readnone
anyvector same:0 same:0 same:0;same:0 same:0 scalable:16>i8 scalable:16>i8 scalable:16>i8 i32!;speculatable readnone
scalable:16>i8;i32! scalable:16>i8;readonly
scalable:16>i8 scalable:16>i8 scalable:16>i8 scalable:16>i8;i32! scalable:16>i8 scalable:16>i8 scalable:16>i8;readonly
;i64 shape:0>i1 shape:0>i1 same:0 anyvector;
anyvector same:0;i32 i32;
anyvector same:0;i32 i32;readonly
anyvector same:0 same:0 same:0;i32 i32;
anyvector same:0 same:0 same:0;i32 i32;readonly
anyvector;same:0 shape:0>i1 i64 i32;
anyvector;same:0 shape:0>i1 i32! i32;
anyvector;same:0 shape:0>i1 i32! i32;readonly
anyvector same:0;i32;
anyvector same:0;i32;readonly
anyvector same:0 same:0 same:0;i32;
anyvector same:0 same:0 same:0;i32;readonly
anyvector;i32! i32;
anyvector same:0;i32! i32;
anyvector same:0 same:0 same:0;i32! i32;
;i32! i32 anyvector same:0;
;i32! i32 anyvector same:0 same:0 same:0;
;i64 i32 shape:0>i1 anyvector;
;i32! i32 shape:0>i1 anyvector;
;i32! anyvector i32!;
;i32! anyvector;
i64;i32 i64;
;ptr:0>i8 i64 i64 i64 i64 i64 i64 i64 i64;
i64;ptr:0>i8 i64 i64 i64 i64 i64 i64 i64 i64;
;ptr:0>i8 ptr:0>i8;
;ptr:0>i8* i64 i64;
i32;i64 i64 ptr:0>i8;
i32;i64 anyptr;
i64;ptr:0>i8 ptr:0>i8;readnone
anyvector;same:0 shape:0>i1 same:0;readnone
anyvector;same:0 shape:0>i1 same:0;speculatable readnone
anyvector;same:0 same:0 same:0;speculatable readnone
anyvector;shape:0>i1 same:0 same:0;readnone
anyvector;shape:0>i1 same:0 same:0;speculatable readnone
anyvector same:0;same:0 same:0 same:0;readnone
anyvector same:0 same:0 same:0;same:0 same:0 same:0 same:0 same:0;readnone
split:0:2;anyvector same:0;readnone
split:0:2;anyvector same:0;speculatable readnone
split:0:2;split:0:2 anyvector same:0;readnone
split:0:2;split:0:2 anyvector same:0;speculatable readnone
anyvector;same:0 same:0;speculatable readnone
anyvector;shape:1>i1 anyvector;readnone
anyvector;shape:1>i1 anyvector;speculatable readnone
scalable:16>i8;scalable:16>i8 scalable:16>i8;readnone
scalable:16>i8;scalable:16>i8 scalable:16>i8;speculatable readnone
scalable:16>i8 scalable:16>i8;scalable:16>i8 scalable:16>i8 scalable:16>i8 i32!;readnone
scalable:16>i8 scalable:16>i8 scalable:16>i8 scalable:16>i8;scalable:16>i8 scalable:16>i8 scalable:16>i8 scalable:16>i8 scalable:16>i8 i32!;readnone
scalable:16>i8;scalable:16>i8;readnone
scalable:16>i8;scalable:16>i8;speculatable readnone
element:0;shape:0>i1 anyvector;readnone
element:0;shape:0>i1 anyvector;speculatable readnone
anyvector;shape:0>i1 same:0 scalable:2>i64;readnone
anyvector;shape:0>i1 same:0 scalable:2>i64;speculatable readnone
anyvector;shape:0>i1 same:0 i32!;readnone
anyvector;shape:0>i1 same:0 i32!;speculatable readnone
anyvector same:0 same:0 same:0;same:0 same:0 same:0 same:0 same:0 same:0;readnone
scalable:8>bfloat;scalable:4>float scalable:4>float;readnone
scalable:4>float;scalable:4>float scalable:8>bfloat scalable:8>bfloat;readnone
scalable:4>float;scalable:4>float scalable:8>bfloat scalable:8>bfloat i64!;readnone
scalable:4>float;scalable:4>float scalable:8>bfloat scalable:8>bfloat i32!;readnone
anyvector;shape:0>i1 same:0;readnone
anyvector;shape:0>i1 same:0;speculatable readnone
anyvector;same:0 same:0 i32!;speculatable readnone
anyvector;same:0 split:0:4 split:0:4 i32!;readnone
anyvector;same:0 split:0:4 split:0:4 i32!;speculatable readnone
anyvector;same:0 split:0:4 split:0:4 i32! i32!;readnone
anyvector;same:0 split:0:4 split:0:4 i32! i32!;speculatable readnone
element:0;shape:0>i1 element:0 anyvector;readnone
element:0;shape:0>i1 element:0 anyvector;speculatable readnone
anyvector;same:0 same:0 same:0 i32! i32!;readnone
anyvector;same:0 same:0 same:0 i32! i32!;speculatable readnone
anyvector;same:0 same:0 same:0 i32!;readnone
anyvector;same:0 same:0 same:0 i32!;speculatable readnone
shape:0>i1;shape:0>i1 anyvector same:0;readnone
shape:0>i1;shape:0>i1 anyvector same:0;speculatable readnone
shape:0>i1;shape:0>i1 anyvector scalable:2>i64;readnone
shape:0>i1;shape:0>i1 anyvector scalable:2>i64;speculatable readnone
integers:0;integers:0 shape:0>i1 anyvector;readnone
integers:0;integers:0 shape:0>i1 anyvector;speculatable readnone
i64;i32!;readnone
i64;i32!;speculatable readnone
i64;anyvector same:0;readnone
i64;anyvector same:0;speculatable readnone
i64;svcount i32!;readnone
anyvector;scalable:16>i1;readnone
any;scalable:16>i1;readnone
any;scalable:16>i1;speculatable readnone
scalable:16>i1;anyvector;readnone
scalable:16>i1;any;readnone
scalable:16>i1;any;speculatable readnone
anyvector;same:0 shape:0>i1 element:0;readnone
anyvector;same:0 shape:0>i1 element:0;speculatable readnone
anyvector;same:0 i32!;readnone
anyvector;same:0 i32!;speculatable readnone
anyvector;element:0;readnone
anyvector;element:0;speculatable readnone
anyvector;same:0 i64;readnone
anyvector;same:0 i64;speculatable readnone
anyvector;shape:0>i1 same:0 same:0 i32!;readnone
anyvector;shape:0>i1 same:0 same:0 same:0 i32!;readnone
anyvector;same:0 shape:0>i1 anyvector;readnone
scalable:8>bfloat;scalable:8>bfloat scalable:8>i1 scalable:4>float;readnone
scalable:8>bfloat;scalable:8>bfloat scalable:4>i1 scalable:4>float;readnone
scalable:8>half;scalable:8>half scalable:4>i1 scalable:4>float;readnone
scalable:8>half;scalable:8>half scalable:2>i1 scalable:2>double;readnone
scalable:4>float;scalable:4>float scalable:4>i1 scalable:8>half;readnone
scalable:4>float;scalable:4>float scalable:2>i1 scalable:2>double;readnone
scalable:2>double;scalable:2>double scalable:2>i1 scalable:8>half;readnone
scalable:2>double;scalable:2>double scalable:2>i1 scalable:4>float;readnone
anyvector same:0;split:0:2;readnone
anyvector same:0;integers:0 integers:0;readnone
anyvector same:0 same:0 same:0;integers:0 integers:0 integers:0 integers:0;readnone
anyvector;integers:0 shape:0>i1 anyvector;readnone
scalable:4>i32;scalable:4>i32 scalable:4>i1 scalable:8>half;readnone
scalable:4>i32;scalable:4>i32 scalable:2>i1 scalable:2>double;readnone
scalable:2>i64;scalable:2>i64 scalable:2>i1 scalable:8>half;readnone
scalable:2>i64;scalable:2>i64 scalable:2>i1 scalable:4>float;readnone
anyvector same:0;anyvector same:1;readnone
anyvector same:0 same:0 same:0;anyvector same:1 same:1 same:1;readnone
anyvector;same:0 split:0:2 split:0:2 i32!;readnone
anyvector;same:0 split:0:2 split:0:2;readnone
anyvector;integers:0;readnone
anyvector;shape:0>i1 same:0 same:0 same:0;readnone
scalable:16>i8;anyvector same:0;readonly
scalable:16>i8;scalable:4>float scalable:4>float scalable:4>float scalable:4>float;readonly
anyvector;scalable:16>i8;readonly
anyvector same:0;scalable:16>i8;readonly
scalable:16>i8;scalable:16>i8 anyvector same:0;readonly
anyvector;same:0 scalable:16>i8 scalable:16>i8;readonly
anyvector;same:0 scalable:16>i8 scalable:16>i8 i32!;readonly
anyvector same:0;same:0 same:0;readnone
anyvector same:0 same:0 same:0;same:0 same:0 same:0 same:0;readnone
anyvector;shape:0>i1 same:0 integers:0;readnone
anyvector;element:0 element:0;readnone
anyvector;element:0 element:0;speculatable readnone
anyvector;same:0 element:0;readnone
anyvector;same:0 element:0;speculatable readnone
anyvector;shape:0>i1 elementptr:0;readonly
anyvector;shape:0>i1 ptr:0;readonly
anyvector;shape:0>i1 anyptr;readonly
anyvector;shape:0>i1 elementptr:0 shape:0>i64;readonly
anyvector;shape:0>i1 ptr:0 shape:0>i64;readonly
anyvector;shape:0>i1 anyptr shape:0>i64;readonly
anyvector;shape:0>i1 anyvector i64;readonly
anyvector;shape:0>i1 elementptr:0 shape:0>i32;readonly
anyvector;shape:0>i1 ptr:0 shape:0>i32;readonly
anyvector;shape:0>i1 anyptr shape:0>i32;readonly
anyvector same:0;svcount ptr:0;readonly
anyvector same:0;svcount anyptr;readonly
anyvector same:0 same:0 same:0;svcount ptr:0;readonly
anyvector same:0 same:0 same:0;svcount anyptr;readonly
anyvector;scalable:1>i1 ptr:0 scalable:2>i64;readonly
anyvector;scalable:1>i1 anyptr scalable:2>i64;readonly
anyvector;scalable:1>i1 anyvector i64;readonly
anyvector;scalable:1>i1 ptr:0;readonly
anyvector;scalable:1>i1 anyptr;readonly
anyvector;anyvector elementptr:0;readonly
anyvector same:0;shape:0>i1 elementptr:0;readonly
anyvector same:0;shape:0>i1 ptr:0;readonly
anyvector same:0;shape:0>i1 anyptr;readonly
anyvector same:0 same:0;shape:0>i1 elementptr:0;readonly
anyvector same:0 same:0;shape:0>i1 ptr:0;readonly
anyvector same:0 same:0;shape:0>i1 anyptr;readonly
anyvector same:0 same:0 same:0;shape:0>i1 elementptr:0;readonly
anyvector same:0 same:0 same:0;shape:0>i1 ptr:0;readonly
anyvector same:0 same:0 same:0;shape:0>i1 anyptr;readonly
anyvector;shape:0>i1 elementptr:0;
anyvector;shape:0>i1 ptr:0;
anyvector;shape:0>i1 anyptr;
anyvector;shape:0>i1 elementptr:0 shape:0>i64;
anyvector;shape:0>i1 ptr:0 shape:0>i64;
anyvector;shape:0>i1 anyptr shape:0>i64;
anyvector;shape:0>i1 anyvector i64;
anyvector;shape:0>i1 elementptr:0 shape:0>i32;
anyvector;shape:0>i1 ptr:0 shape:0>i32;
anyvector;shape:0>i1 anyptr shape:0>i32;
anyvector;same:0 scalable:16>i8 i32!;readnone
anyvector;same:0 scalable:16>i8 i32!;speculatable readnone
anyvector;same:0 same:0 scalable:16>i8 i32!;readnone
anyvector;same:0 same:0 scalable:16>i8 i32!;speculatable readnone
scalable:16>i8;scalable:16>i8 scalable:16>i8 scalable:16>i8;speculatable readnone
anyvector;shape:0>i1 same:0 same:0 same:0;speculatable readnone
anyvector;svcount i32!;readnone
anyvector same:0;svcount i32!;readnone
scalable:2>i64 scalable:2>i64;scalable:2>i64 scalable:2>i64 scalable:2>i64 scalable:2>i64;readnone
shape:0>i1;anyvector i32!;readnone
shape:0>i1;anyvector i32!;speculatable readnone
shape:0>i1;anyvector;readnone
shape:0>i1;anyvector;speculatable readnone
anyvector;same:0 shape:0>i1 i32!;readnone
anyvector;same:0 shape:0>i1 i32!;speculatable readnone
anyvector;shape:0>i1;readnone
anyvector;shape:0>i1;speculatable readnone
scalable:2>i64 scalable:2>i64;scalable:2>i64 scalable:2>i64;readnone
;anyvector ptr:0>i8 i32!;
;anyvector anyptr i32!;
;shape:0>i1 ptr:0>i8* anyvector i32!;
;shape:1>i1 anyptr* anyvector i32!;
;shape:0>i1 anyvector i64 i32!;
anyvector;shape:0>i1 same:0 i32;
scalable:16>i1;scalable:16>i1 anyvector i32;readnone
i1;anyvector same:0;readnone
i1;anyvector same:0;speculatable readnone
anyvector;i32!;readnone
svcount;;readnone
part:0:2;anyvector;readnone
part:0:2;anyvector;speculatable readnone
scalable:2>i64;scalable:2>i64 scalable:2>i64;readnone
scalable:2>i64;scalable:2>i64 scalable:2>i64;speculatable readnone
scalable:16>i1;;readonly
scalable:16>i1;scalable:16>i1;readonly
scalable:16>i1;scalable:16>i1;readnone
scalable:16>i1;scalable:16>i1;speculatable readnone
split:0:2;anyvector i32!;readnone
split:0:2;anyvector i32!;speculatable readnone
split:0:2;split:0:2 anyvector i32!;readnone
split:0:2;split:0:2 anyvector i32!;speculatable readnone
anyvector;same:0 split:0:2 split:0:2;speculatable readnone
anyvector;split:0:2 split:0:2;readnone
anyvector;split:0:2 split:0:2;speculatable readnone
anyvector;shape:0>i1 same:0 split:0:2;readnone
anyvector;shape:0>i1 same:0 split:0:2;speculatable readnone
i64;shape:0>i1 anyvector;readnone
i64;shape:0>i1 anyvector;speculatable readnone
anyvector;same:0 split:0:2;readnone
anyvector;same:0 split:0:2;speculatable readnone
scalable:8>half;scalable:8>half scalable:4>i1 scalable:4>i32;readnone
scalable:8>half;scalable:8>half scalable:2>i1 scalable:2>i64;readnone
scalable:4>float;scalable:4>float scalable:2>i1 scalable:2>i64;readnone
scalable:2>double;scalable:2>double scalable:2>i1 scalable:4>i32;readnone
integers:0 integers:0;anyvector same:0;readnone
integers:0 integers:0 integers:0 integers:0;anyvector same:0 same:0 same:0;readnone
anyfloat;anyint;readnone
anyvector;same:0 split:0:4 split:0:4;readnone
anyvector;same:0 split:0:4 split:0:4;speculatable readnone
anyvector;same:0 split:0:2 split:0:2 i32!;speculatable readnone
anyvector same:0;svcount same:0 same:0 same:0 same:0;readnone
anyvector same:0 same:0 same:0;svcount same:0 same:0 same:0 same:0 same:0 same:0 same:0 same:0;readnone
scalable:4>i32;scalable:4>i32 scalable:4>i32;readnone
scalable:4>i32;scalable:4>i32 scalable:4>i32;speculatable readnone
anyvector;split:0:2 split:0:2 i32!;readnone
anyvector;split:0:2 split:0:2 i32!;speculatable readnone
split:0:4;anyvector same:0 same:0 same:0;readnone
i32;i32 i32! i32!;readnone
i32;i32 i32! i32!;speculatable readnone
i64;i64 i32! i32!;readnone
i64;i64 i32! i32!;speculatable readnone
anyvector;same:0 i32! i32!;readnone
anyvector;same:0 i32! i32!;speculatable readnone
anyvector;same:0 shape:0>i1;readnone
anyvector;same:0 shape:0>i1;speculatable readnone
i32;i32 anyvector;readnone
i32;i32 anyvector;speculatable readnone
i64;i64 anyvector;readnone
i64;i64 anyvector;speculatable readnone
split:0:2;anyvector same:0 i32!;readnone
split:0:4;anyvector same:0 same:0 same:0 i32!;readnone
split:0:2;anyvector;readnone
split:0:2;anyvector;speculatable readnone
split:0:2;split:0:2 anyvector;readnone
split:0:2;split:0:2 anyvector;speculatable readnone
anyvector;split:0:2 i32!;readnone
anyvector;split:0:2 i32!;speculatable readnone
;anyvector shape:0>i1 elementptr:0*;
;anyvector shape:0>i1 ptr:0*;
;anyvector shape:0>i1 anyptr*;
;anyvector same:0 svcount ptr:0;
;anyvector same:0 svcount anyptr;
;anyvector same:0 same:0 same:0 svcount ptr:0;
;anyvector same:0 same:0 same:0 svcount anyptr;
;anyvector shape:0>i1 elementptr:0 shape:0>i64;
;anyvector shape:0>i1 ptr:0 shape:0>i64;
;anyvector shape:0>i1 anyptr shape:0>i64;
;anyvector shape:0>i1 anyvector i64;
;anyvector shape:0>i1 elementptr:0 shape:0>i32;
;anyvector shape:0>i1 ptr:0 shape:0>i32;
;anyvector shape:0>i1 anyptr shape:0>i32;
;anyvector scalable:1>i1 ptr:0;
;anyvector scalable:1>i1 anyptr;
;anyvector scalable:1>i1 ptr:0 scalable:2>i64;
;anyvector scalable:1>i1 anyptr scalable:2>i64;
;anyvector scalable:1>i1 anyvector i64;
;anyvector same:0 shape:0>i1 elementptr:0*;
;anyvector same:0 shape:0>i1 ptr:0*;
;anyvector same:0 shape:0>i1 anyptr*;
;anyvector same:0 same:0 shape:0>i1 elementptr:0*;
;anyvector same:0 same:0 shape:0>i1 ptr:0*;
;anyvector same:0 same:0 shape:0>i1 anyptr*;
;anyvector same:0 same:0 same:0 shape:0>i1 elementptr:0*;
;anyvector same:0 same:0 same:0 shape:0>i1 ptr:0*;
;anyvector same:0 same:0 same:0 shape:0>i1 anyptr*;
anyvector same:0 same:0 same:0;split:0:2 split:0:2;readnone
anyvector;split:0:2;readnone
anyvector;split:0:2;speculatable readnone
anyvector;same:0 integers:0;speculatable readnone
anyvector;same:0 same:0 integers:0;readnone
anyvector;same:0 same:0 integers:0;speculatable readnone
scalable:16>i1;scalable:16>i1 scalable:16>i1;readnone
scalable:16>i1;scalable:16>i1 scalable:16>i1;speculatable readnone
anyvector;anyvector same:1 same:1;readonly
anyvector;anyvector same:1 same:1 same:1;readonly
anyvector;anyvector i32!;readonly
anyvector;same:0 i32! anyvector;readonly
anyvector;anyint same:1;readnone
anyvector;anyint same:1;speculatable readnone
svcount;i64 i64 i32!;readnone
anyvector same:0;i64 i64;readnone
anyvector;anyptr same:1;
anyvector;anyptr same:1;readnone
anyvector;anyptr same:1;speculatable readnone
;scalable:16>i1;
;i32! i32! i32! i32! i64;
anyptr;same:0 ptr:0>i8 i64!;readnone
;i64!;

0 aarch64.addg 0
8 break -,1
8 chkfeat -,-,-,-,-,2
9 lrex 3
a s 4
b 64 5
9 rc32b 6
d cb
e h
e w
e x 7
d h 6
d w
d x 7
a ypto.aesd 8
i e

0 aarch64.crypto.aesimc 9
i mc
f bcaxs a
j u
f eor3s
j u
f rax1 b
f sha1c c
j h 4
j m c
j p
j su0 d
l 1 e
i 256h d
m 2
l su0 e

0 aarch64.crypto.sha256su1 d
i 512h f
m 2
l su0 b
n 1 f
g m3partw1 d
n 2
i ss1
i tt1a g
l b
k 2a
l b
h 4e e
j key
f xar h
8 dmb i

0 aarch64.dsb i
8 fjcvtzs j
9 rint32x k
f z
d 64x
f z
8 gcspopm -,-,-,-,-,l
b ss -,-,-,-,-,m
9 et.fpcr n
e sr -,-,-,-,-,n
9 mi o
8 hint i
9 lt -,-,-,-,-,1
8 irg p
b .sp q
9 sb i

0 aarch64.ld64b r
a axp s
c r t
a g u
a xp s
b r t
8 mops.memset.tag v
8 neon.abs w
e ddhn x
g p y
d bfcvt z,z,z,z,z,z,-
i n 10,10,10,10,10,10,-
j 2 11,11,11,11,11,11,-
f dot 12
f mlalb 13
j t

0 aarch64.neon.bfmmla 13
d cls 14
d fabd y
f cge 15
h t
f ddp y
h v 16
f max -,-,-,-,-,-,y
g in
e cvtas 17
i u
h ms
i u
h ns
i u
h ps

0 aarch64.neon.fcvtpu 17
h xn 18
h zs 17
i u
e dot -,-,-,-,-,-,-,-,-,12
e max 19
h nm
j p y
j v 16
h p y
h v 16
f in 19
h nm
j p y
j v 16
h p y

0 aarch64.neon.fminv 16
f lal 12
i 2
g sl
i 2
f mla -,-,-,-,-,-,-,-,12
f ulx 19
e p8.cvtl1 -,-,-,-,-,-,1a
l 2
h fcvtn -,-,-,-,-,-,1b
m 2 -,-,-,-,-,-,1c
i dot2
m .lane -,-,-,-,-,-,1d
l 4 -,-,-,-,-,-,1c
m .lane -,-,-,-,-,-,1d
i mlalb -,-,-,-,-,-,1e

0 aarch64.neon.fp8.fmlalb.lane -,-,-,-,-,-,1f
m lbb -,-,-,-,-,-,1e
p .lane -,-,-,-,-,-,1f
o t -,-,-,-,-,-,1e
p .lane -,-,-,-,-,-,1f
n tb -,-,-,-,-,-,1e
p .lane -,-,-,-,-,-,1f
o t -,-,-,-,-,-,1e
p .lane -,-,-,-,-,-,1f
m t -,-,-,-,-,-,1e
n .lane -,-,-,-,-,-,1f
i scale -,-,-,-,-,-,1g
e recpe k
i s 19
i x k
f int32x

0 aarch64.neon.frint32z k
i 64x
k z
f sqrte
j s 19
d ld1x2 1h
h 3 1i
h 4 1j
f 2 1h
g lane 1k
g r 1h
f 3 1i
g lane 1l
g r 1i
f 4 1j
g lane 1m

0 aarch64.neon.ld4r 1j
d pmul y
h l 1n
i 64 1o
d raddhn x
e shrn 1p,1p,1p,1p,1p,1p,1p,1p,1q
f ubhn x
d sabd y
f ddlp 18
i v 1r
h v
e calar.sqxtn 1s,1s,1t
o un
k uqxtn
e dot 12
e hadd y

0 aarch64.neon.shll 1u
f sub y
e max
h p
h v 1r
f in y
h p
h v 1r
f mla 12
f ull 1n
e qabs 1v
g dd 1w
f dmulh
k .lane 1x
p q
j l 1n

0 aarch64.neon.sqdmulls.scalar 1y
f neg 1v
f rdmlah 1z
j sh
i ulh 1w
l .lane 1x
q q
g shl 1w
i rn 1p,1p,1p,1p,1p,1p,1p,1p,1q
j un
f shl 1w
i u
h rn 1p,1p,1p,1p,1p,1p,1p,1p,1q
i un
g ub 1w
f xtn 20

0 aarch64.neon.sqxtun 20
e rhadd y
f shl 1w
e shl
h l 21
e t1x2 22
h 3 23
h 4 24
f 2 22
g lane 25
f 3 23
g lane 26
f 4 24
g lane 27
e ubhn x
f qadd 1w

0 aarch64.neon.tbl1 28
g 2 29
g 3 2a
g 4 2b
f x1 2c
g 2 2d
g 3 2e
g 4 2f
d uabd y
f ddlp 18
i v 1r
h v
e dot 12
e hadd y
f sub
e max

0 aarch64.neon.umaxp y
h v 1r
f in y
h p
h v 1r
f mla 12
f ull 1n
e qadd 1w
f rshl
i rn 1p,1p,1p,1p,1p,1p,1p,1p,1q
f shl 1w
h rn 1p,1p,1p,1p,1p,1p,1p,1p,1q
g ub 1w
f xtn 20
e recpe 14
f hadd y

0 aarch64.neon.urshl 1w
g qrte 14
e sdot 12
f hl 1w
h l 21
f mmla 12
f qadd 1w
d vcadd.rot270 y
m 90
f mla.rot0 a
m 180
m 270
m 90
f opy.lane 2g
f vtfp2fxs 2h,2h,2h,2h,2h,2h,2h,2h,2i
m u

0 aarch64.neon.vcvtfp2hf 2j,2j,2j,2j,2j,2j,2j,2j,2j,-
i xs2fp 2k,2k,2k,2k,2k,2k,2k,2k,2l
j u2fp
h hf2fp 2m,2m,2m,2m,2m,2m,2m,2m,2m,-
e luti2.lane -,-,-,-,-,-,2n
o q -,-,-,-,-,-,2o
i 4q.lane -,-,-,-,-,-,2p
p .x2 -,-,-,-,-,-,2q
p q -,-,-,-,-,-,2r
q .x2 -,-,-,-,-,-,2s
e sli 2t,2t,2t,2t,2t,2t,2t,2t,2u
f ri
8 prefetch -,-,2v
g .ir -,-,-,-,-,-,-,-,-,2w
8 range.prefetch -,-,-,-,-,-,-,-,2x
9 ndr 2y

0 aarch64.rndrrs 2y
8 sdiv 1w
9 et.fpcr 2z
e mr -,-,-,-,-,-,2z
e sr -,-,-,-,-,2z
b tag 30
e .zero
9 isd.fabd 19
e cvtxn 31
9 me.add.write.single.za.vg1x2 -,-,32
10 4 -,-,33
m za.vg1x2 -,-,34
t 4 -,-,35
g za16.vg1x2 -,-,-,-,-,36
p 4 -,-,-,-,-,34
i 32.vg1x2 -,-,-,36

0 aarch64.sme.add.za32.vg1x4 -,-,-,34
i 64.vg1x2 -,-,-,36
p 4 -,-,-,34
f ha -,37,38
f va
c bmopa.za32 -,-,-,39
g s.za32
c cntsb -,3a,3a,3a,3a,3a,3a,3a,-
g d -,3a
g h -,3a,3a,3a,3a,3a,3a,3a,-
g w
c famax.x2 -,-,-,-,-,-,3b
j 4 -,-,-,-,-,-,3c
f in.x2 -,-,-,-,-,-,3b
j 4 -,-,-,-,-,-,3c
d dot.lane.za32.vg1x2 -,-,-,3d

0 aarch64.sme.fdot.lane.za32.vg1x4 -,-,-,3e
h single.za32.vg1x2 -,-,-,32
x 4 -,-,-,33
h za32.vg1x2 -,-,-,34
q 4 -,-,-,35
d mla.lane.vg1x2 -,-,3d
q 4 -,-,3e
h single.vg1x2 -,-,32
s 4 -,-,33
h vg1x2 -,-,34
l 4 -,-,35
g l.lane.vg2x1 -,-,3f
r 2 -,-,3d
r 4 -,-,3e
i single.vg2x1 -,-,36
t 2 -,-,32

0 aarch64.sme.fmlal.single.vg2x4 -,-,33
i vg2x2 -,-,34
m 4 -,-,35
f s.lane.vg1x2 -,-,3d
q 4 -,-,3e
h single.vg1x2 -,-,32
s 4 -,-,33
h vg1x2 -,-,34
l 4 -,-,35
g l.lane.vg2x1 -,-,3f
r 2 -,-,3d
r 4 -,-,3e
i single.vg2x1 -,-,36
t 2 -,-,32
t 4 -,-,33
i vg2x2 -,-,34

0 aarch64.sme.fmlsl.vg2x4 -,-,35
d p8.fdot.lane.za16.vg1x2 -,-,-,-,-,-,3g
z 4 -,-,-,-,-,-,3h
s 32.vg1x2 -,-,-,-,-,-,3g
z 4 -,-,-,-,-,-,3h
l multi.za16.vg1x2 -,-,-,-,-,-,3i
10 4 -,-,-,-,-,-,3j
t 32.vg1x2 -,-,-,-,-,-,3i
10 4 -,-,-,-,-,-,3j
l single.za16.vg1x2 -,-,-,-,-,-,3k
11 4 -,-,-,-,-,-,3l
u 32.vg1x2 -,-,-,-,-,-,3k
11 4 -,-,-,-,-,-,3l
h mlal.lane.za16.vg2x1 -,-,-,-,-,-,3m
10 2 -,-,-,-,-,-,3g
10 4 -,-,-,-,-,-,3h

0 aarch64.sme.fp8.fmlal.multi.za16.vg2x2 -,-,-,-,-,-,3i
11 4 -,-,-,-,-,-,3j
m single.za16.vg2x1 -,-,-,-,-,-,3n,3n,-
12 2 -,-,-,-,-,-,3k
12 4 -,-,-,-,-,-,3l
m za16.vg2x1 -,-,-,-,-,-,-,-,3n
l l.lane.za32.vg4x1 -,-,-,-,-,-,3m
11 2 -,-,-,-,-,-,3g
11 4 -,-,-,-,-,-,3h
n multi.za32.vg4x2 -,-,-,-,-,-,3i
12 4 -,-,-,-,-,-,3j
n single.za32.vg4x1 -,-,-,-,-,-,3n,3n,-
13 2 -,-,-,-,-,-,3k
13 4 -,-,-,-,-,-,3l
n za32.vg4x1 -,-,-,-,-,-,-,-,3n
i op4a.za16.1x1 -,-,-,-,-,-,-,3o

0 aarch64.sme.fp8.fmop4a.za16.1x2 -,-,-,-,-,-,-,3p
s 2x1
u 2 -,-,-,-,-,-,-,3q
p 32.1x1 -,-,-,-,-,-,-,3o
u 2 -,-,-,-,-,-,-,3p
s 2x1
u 2 -,-,-,-,-,-,-,3q
k a.za16 -,-,-,-,-,-,3r
o 32
h tmopa.za16 -,-,-,-,-,-,-,-,-,3s
p 32
h vdot.lane.za16.vg1x2 -,-,-,-,-,-,3g
l b.lane.za32.vg1x4
l t.lane.za32.vg1x4
g scale.single.x2 -,-,-,-,-,-,3t
u 4 -,-,-,-,-,-,3u

0 aarch64.sme.fp8.scale.x2 -,-,-,-,-,-,3v
n 4 -,-,-,-,-,-,3w
d tmopa.za16 -,-,-,-,-,-,-,3x
l 32
d vdot.lane.za32.vg1x2 -,-,3d
c get.pstatesm -,3y,-
g tpidr2 -,n
c in.streaming.mode -,-,-,-,-,-,3z
c ld1b.horiz -,40,41,41,41,41,41,41,41,42
h vert
f d.horiz -,43,44,44,44,44,44,44,44,45
h vert
f h.horiz -,46,47,47,47,47,47,47,47,48
h vert
f q.horiz -,49,4a,4a,4a,4a,4a,4a,4a,4b
h vert

0 aarch64.sme.ld1w.horiz -,4c,4d,4d,4d,4d,4d,4d,4d,4e
h vert
e r -,4f,4f,4f,4g,4g,4g,4g,4g,4h
f .zt -,-,-,-,4i,4i,4i,4i,4i,4j
d uti2.lane.zt -,-,-,-,4k
p .x2 -,-,-,-,4l
r 4 -,-,-,-,4m
g 4.lane.zt -,-,-,-,4k
p .x2 -,-,-,-,4l
r 4 -,-,-,-,4m
i zt.x4 -,-,-,-,-,-,4n,4o
g 6.lane.x4.x2 -,-,-,-,-,-,-,-,-,4p
r 3 -,-,-,-,-,-,-,-,-,4q
i zt -,-,-,-,-,-,-,-,-,4r
k .x4 -,-,-,-,-,-,-,-,-,4s
c mop4a.1x1 -,-,-,-,-,-,-,3o

0 aarch64.sme.mop4a.1x2 -,-,-,-,-,-,-,3p
i 2x1
k 2 -,-,-,-,-,-,-,3q
i wide.1x1 -,-,-,-,-,-,-,3o
p 2 -,-,-,-,-,-,-,3p
n 2x1
p 2 -,-,-,-,-,-,-,3q
g s.1x1 -,-,-,-,-,-,-,3o
k 2 -,-,-,-,-,-,-,3p
i 2x1
k 2 -,-,-,-,-,-,-,3q
i wide.1x1 -,-,-,-,-,-,-,3o
p 2 -,-,-,-,-,-,-,3p
n 2x1
p 2 -,-,-,-,-,-,-,3q
f a -,4t,39

0 aarch64.sme.mopa.nonwide -,-,-,-,-,39
h wide -,4t,39
f s
g .nonwide -,-,-,-,-,39
h wide -,4t,39
c read.hor.vg2 -,-,-,4u,4u,4u,4u,4v
n 4 -,-,-,4w,4w,4w,4w,4x
k iz -,4y,4z,4z,4z,4z,4z,50
h ver.vg2 -,-,-,4u,4u,4u,4u,4v
n 4 -,-,-,4w,4w,4w,4w,4x
k t -,4y,4z,4z,4z,4z,4z,50
i g1x2 -,-,-,51,51,51,51,52
l 4 -,-,-,53,53,53,53,54
g q.horiz -,4y,4z,4z,4z,4z,4z,50
i vert
g z.horiz -,-,-,-,-,55

0 aarch64.sme.readz.horiz.x2 -,-,-,-,-,56
p 4 -,-,-,-,-,57
i q.horiz -,-,-,-,-,55
k vert
i vert
m .x2 -,-,-,-,-,56
o 4 -,-,-,-,-,57
i x2 -,-,-,-,-,51
j 4 -,-,-,-,-,53
c sdot.lane.za32.vg1x2 -,-,-,3d
v 4 -,-,-,3e
o 64.vg1x2 -,-,-,3d
v 4 -,-,-,3e
h single.za32.vg1x2 -,-,-,32
x 4 -,-,-,33
q 64.vg1x2 -,-,-,32

0 aarch64.sme.sdot.single.za64.vg1x4 -,-,-,33
h za32.vg1x2 -,-,-,34
q 4 -,-,-,35
j 64.vg1x2 -,-,-,34
q 4 -,-,-,35
d et.tpidr2 -,2z
d mla.za32.lane.vg4x1 -,-,-,3f
v 2 -,-,-,3d
v 4 -,-,-,3e
m single.vg4x1 -,-,-,36
x 2 -,-,-,32
x 4 -,-,-,33
m vg4x2 -,-,-,34
q 4 -,-,-,35
j 64.lane.vg4x1 -,-,-,3f
v 2 -,-,-,3d

0 aarch64.sme.smla.za64.lane.vg4x4 -,-,-,3e
m single.vg4x1 -,-,-,36
x 2 -,-,-,32
x 4 -,-,-,33
m vg4x2 -,-,-,34
q 4 -,-,-,35
g l.lane.vg2x1 -,-,3f
r 2 -,-,3d
r 4 -,-,3e
i single.vg2x1 -,-,36
t 2 -,-,32
t 4 -,-,33
i vg2x2 -,-,34
m 4 -,-,35
f s.za32.lane.vg4x1 -,-,-,3f
v 2 -,-,-,3d

0 aarch64.sme.smls.za32.lane.vg4x4 -,-,-,3e
m single.vg4x1 -,-,-,36
x 2 -,-,-,32
x 4 -,-,-,33
m vg4x2 -,-,-,34
q 4 -,-,-,35
j 64.lane.vg4x1 -,-,-,3f
v 2 -,-,-,3d
v 4 -,-,-,3e
m single.vg4x1 -,-,-,36
x 2 -,-,-,32
x 4 -,-,-,33
m vg4x2 -,-,-,34
q 4 -,-,-,35
g l.lane.vg2x1 -,-,3f
r 2 -,-,3d

0 aarch64.sme.smlsl.lane.vg2x4 -,-,3e
i single.vg2x1 -,-,36
t 2 -,-,32
t 4 -,-,33
i vg2x2 -,-,34
m 4 -,-,35
e op4a.wide.1x1 -,-,-,-,-,-,-,3o
q 2 -,-,-,-,-,-,-,3p
o 2x1
q 2 -,-,-,-,-,-,-,3q
j za64.wide.1x1 -,-,-,-,-,-,-,3o
v 2 -,-,-,-,-,-,-,3p
t 2x1
v 2 -,-,-,-,-,-,-,3q
h s.wide.1x1 -,-,-,-,-,-,-,3o
q 2 -,-,-,-,-,-,-,3p

0 aarch64.sme.smop4s.wide.2x1 -,-,-,-,-,-,-,3p
q 2 -,-,-,-,-,-,-,3q
j za64.wide.1x1 -,-,-,-,-,-,-,3o
v 2 -,-,-,-,-,-,-,3p
t 2x1
v 2 -,-,-,-,-,-,-,3q
g a.wide -,4t,39
i za32 -,-,-,39
g s.wide -,4t,39
i za32 -,-,-,39
d t1b.horiz -,40,41,41,41,41,41,41,41,42
h vert
f d.horiz -,43,44,44,44,44,44,44,44,45
h vert
f h.horiz -,46,47,47,47,47,47,47,47,48
h vert

0 aarch64.sme.st1q.horiz -,49,4a,4a,4a,4a,4a,4a,4a,4b
h vert
f w.horiz -,4c,4d,4d,4d,4d,4d,4d,4d,4e
h vert
e mopa.za32 -,-,-,-,-,-,-,3x
e r -,4f,4f,4f,4g,4g,4g,4g,4g,4h
f .zt -,-,-,-,4i,4i,4i,4i,4i,4j
d ub.write.single.za.vg1x2 -,-,32
10 4 -,-,33
m za.vg1x2 -,-,34
t 4 -,-,35
g za16.vg1x2 -,-,-,-,-,36
p 4 -,-,-,-,-,34
i 32.vg1x2 -,-,-,36
p 4 -,-,-,34
i 64.vg1x2 -,-,-,36

0 aarch64.sme.sub.za64.vg1x4 -,-,-,34
e dot.lane.za32.vg1x2 -,-,-,3d
w 4 -,-,-,3e
i single.za32.vg1x2 -,-,-,32
y 4 -,-,-,33
e mla.za32.lane.vg4x1 -,-,-,3f
w 2 -,-,-,3d
w 4 -,-,-,3e
n single.vg4x2 -,-,-,32
y 4 -,-,-,33
f op4a.wide.1x1 -,-,-,-,-,-,-,3o
r 2 -,-,-,-,-,-,-,3p
p 2x1
r 2 -,-,-,-,-,-,-,3q
k za64.wide.1x1 -,-,-,-,-,-,-,3o
w 2 -,-,-,-,-,-,-,3p

0 aarch64.sme.sumop4a.za64.wide.2x1 -,-,-,-,-,-,-,3p
w 2 -,-,-,-,-,-,-,3q
i s.wide.1x1 -,-,-,-,-,-,-,3o
r 2 -,-,-,-,-,-,-,3p
p 2x1
r 2 -,-,-,-,-,-,-,3q
k za64.wide.1x1 -,-,-,-,-,-,-,3o
w 2 -,-,-,-,-,-,-,3p
u 2x1
w 2 -,-,-,-,-,-,-,3q
h a.wide -,4t,39
h s.wide
e tmopa.za32 -,-,-,-,-,-,-,3x
e vdot.lane.za32.vg1x4 -,-,3e
d vdot.lane.za32.vg1x2 -,-,3d
w 4 -,-,3e

0 aarch64.sme.svdot.lane.za64.vg1x4 -,-,3e
c udot.lane.za32.vg1x2 -,-,-,3d
v 4 -,-,-,3e
o 64.vg1x2 -,-,-,3d
v 4 -,-,-,3e
h single.za32.vg1x2 -,-,-,32
x 4 -,-,-,33
q 64.vg1x2 -,-,-,32
x 4 -,-,-,33
h za32.vg1x2 -,-,-,34
q 4 -,-,-,35
j 64.vg1x2 -,-,-,34
q 4 -,-,-,35
d mla.za32.lane.vg4x1 -,-,-,3f
v 2 -,-,-,3d
v 4 -,-,-,3e

0 aarch64.sme.umla.za32.single.vg4x1 -,-,-,36
x 2 -,-,-,32
x 4 -,-,-,33
m vg4x2 -,-,-,34
q 4 -,-,-,35
j 64.lane.vg4x1 -,-,-,3f
v 2 -,-,-,3d
v 4 -,-,-,3e
m single.vg4x1 -,-,-,36
x 2 -,-,-,32
x 4 -,-,-,33
m vg4x2 -,-,-,34
q 4 -,-,-,35
g l.lane.vg2x1 -,-,3f
r 2 -,-,3d
r 4 -,-,3e

0 aarch64.sme.umlal.single.vg2x1 -,-,36
t 2 -,-,32
t 4 -,-,33
i vg2x2 -,-,34
m 4 -,-,35
f s.za32.lane.vg4x1 -,-,-,3f
v 2 -,-,-,3d
v 4 -,-,-,3e
m single.vg4x1 -,-,-,36
x 2 -,-,-,32
x 4 -,-,-,33
m vg4x2 -,-,-,34
q 4 -,-,-,35
j 64.lane.vg4x1 -,-,-,3f
v 2 -,-,-,3d
v 4 -,-,-,3e

0 aarch64.sme.umls.za64.single.vg4x1 -,-,-,36
x 2 -,-,-,32
x 4 -,-,-,33
m vg4x2 -,-,-,34
q 4 -,-,-,35
g l.lane.vg2x1 -,-,3f
r 2 -,-,3d
r 4 -,-,3e
i single.vg2x1 -,-,36
t 2 -,-,32
t 4 -,-,33
i vg2x2 -,-,34
m 4 -,-,35
e op4a.wide.1x1 -,-,-,-,-,-,-,3o
q 2 -,-,-,-,-,-,-,3p
o 2x1

0 aarch64.sme.umop4a.wide.2x2 -,-,-,-,-,-,-,3q
j za64.wide.1x1 -,-,-,-,-,-,-,3o
v 2 -,-,-,-,-,-,-,3p
t 2x1
v 2 -,-,-,-,-,-,-,3q
h s.wide.1x1 -,-,-,-,-,-,-,3o
q 2 -,-,-,-,-,-,-,3p
o 2x1
q 2 -,-,-,-,-,-,-,3q
j za64.wide.1x1 -,-,-,-,-,-,-,3o
v 2 -,-,-,-,-,-,-,3p
t 2x1
v 2 -,-,-,-,-,-,-,3q
g a.wide -,4t,39
i za32 -,-,-,39
g s.wide -,4t,39

0 aarch64.sme.umops.za32 -,-,-,39
d sdot.lane.za32.vg1x2 -,-,-,3d
w 4 -,-,-,3e
i single.za32.vg1x2 -,-,-,32
y 4 -,-,-,33
i za32.vg1x2 -,-,-,34
r 4 -,-,-,35
e mla.za32.lane.vg4x1 -,-,-,3f
w 2 -,-,-,3d
w 4 -,-,-,3e
n single.vg4x1 -,-,-,36
y 2 -,-,-,32
y 4 -,-,-,33
n vg4x2 -,-,-,34
r 4 -,-,-,35
f op4a.wide.1x1 -,-,-,-,-,-,-,3o

0 aarch64.sme.usmop4a.wide.1x2 -,-,-,-,-,-,-,3p
p 2x1
r 2 -,-,-,-,-,-,-,3q
k za64.wide.1x1 -,-,-,-,-,-,-,3o
w 2 -,-,-,-,-,-,-,3p
u 2x1
w 2 -,-,-,-,-,-,-,3q
i s.wide.1x1 -,-,-,-,-,-,-,3o
r 2 -,-,-,-,-,-,-,3p
p 2x1
r 2 -,-,-,-,-,-,-,3q
k za64.wide.1x1 -,-,-,-,-,-,-,3o
w 2 -,-,-,-,-,-,-,3p
u 2x1
w 2 -,-,-,-,-,-,-,3q
h a.wide -,4t,39

0 aarch64.sme.usmops.wide -,4t,39
e tmopa.za32 -,-,-,-,-,-,-,3x
e vdot.lane.za32.vg1x4 -,-,3e
d tmopa.za32 -,-,-,-,-,-,-,3x
d vdot.lane.za32.vg1x2 -,-,3d
w 4 -,-,3e
p 64.vg1x4
c write.hor.vg2 -,-,-,58
o 4 -,-,-,59
l iz -,5a,5b
i lane.zt -,-,-,-,-,-,5c
i ver.vg2 -,-,-,58
o 4 -,-,-,59
l t -,5a,5b
j g1x2 -,-,-,36
m 4 -,-,-,34

0 aarch64.sme.write.zt -,-,-,-,-,-,5d
h q.horiz -,5a,5b
j vert
c za.disable -,-,3
f enable
d ero -,2z,1
g .za64.vg1x2 -,-,-,-,-,i
q 4
o 2x1
q 2
q 4
o 4x1
q 2
q 4
i t -,-,-,-,1
9 pace 5e

0 aarch64.st64b 5f
d v 5g
e 0
a g 5h
b p 5i
a lxp 5j
c r 5k
a xp 5j
b r 5k
9 ubp 5l
9 ve.abs 5m,5m,5m,5m,5m,5m,5m,5m,5n
d dclb a,a,a,a,a,a,a,a,5o
g t
e d 5p,5p,5p,5p,5p,5p,5p,5p,5q
f .single.x2 -,-,-,5r
o 4 -,-,-,5s

0 aarch64.sve.add.u -,-,5p,5p,5p,5p,5p,5p,5q
f hnb 5t,5t,5t,5t,5t,5t,5t,5t,5u
h t 5v,5v,5v,5v,5v,5v,5v,5v,5w
f p 5p,5p,5p,5p,5p,5p,5p,5p,5q
f qp -,-,-,-,-,-,-,-,-,5x
g v -,-,-,-,5y,5y,5y,5y,5z
f subp -,-,-,-,-,-,-,-,-,5x
e rb y,y,y,y,y,y,y,y,5x
f d
f h
f w
d esd 60,60,60,60,60,60,60,60,61
g .lane.x2 -,-,-,-,-,-,-,-,62
n 4 -,-,-,-,-,-,-,-,63
g imc.lane.x2 -,-,-,-,-,-,-,-,62
q 4 -,-,-,-,-,-,-,-,63

0 aarch64.sve.aese 60,60,60,60,60,60,60,60,61
g .lane.x2 -,-,-,-,-,-,-,-,62
n 4 -,-,-,-,-,-,-,-,63
g mc.lane.x2 -,-,-,-,-,-,-,-,62
p 4 -,-,-,-,-,-,-,-,63
f imc 64,64,64,64,64,64,64,64,65
f mc
d nd 5p,5p,5p,5p,5p,5p,5p,5p,5q
f .u -,-,-,5p,5p,5p,5p,5p,5q
g z 5p,5p,5p,5p,5p,5p,5p,5p,5q
f qv -,-,-,-,5y,5y,5y,5y,5z
f v 66,66,66,66,66,66,66,66,67
d sr 5p,5p,5p,5p,5p,5p,5p,5p,5q
f .u -,-,5p,5p,5p,5p,5p,5p,5q
g wide 68,68,68,68,68,68,68,68,69
f d 6a,6a,6a,6a,6a,6a,6a,6a,6b

0 aarch64.sve.bcax a,a,a,a,a,a,a,a,5o
d dep.x y,y,y,y,y,y,y,y,5x
d ext.x
d fclamp.single.x2 -,-,-,-,-,3b
s 4 -,-,-,-,-,6c
f vt.x2 -,-,6d
h n.x2
e dot 6e
h .lane 6f,6f,-
m .v2 -,-,6g
e mlalb 6e
j .lane 6f,6f,-
o .v2 -,-,6g
i t 6e
j .lane 6f,6f,-
o .v2 -,-,6g

0 aarch64.sve.bfmlslb -,-,-,-,6e
j .lane -,-,-,-,6g
i t -,-,-,-,6e
j .lane -,-,-,-,6g
f mla 6e,6e,6e,6e,6e,6e,6e,6e,6e,-
d grp.x y,y,y,y,y,y,y,y,5x
d ic 5p,5p,5p,5p,5p,5p,5p,5p,5q
f .u -,-,-,5p,5p,5p,5p,5p,5q
g z 5p,5p,5p,5p,5p,5p,5p,5p,5q
d rka 5m,5m,5m,5m,5m,5m,5m,5m,5n
g .z 6h,6h,6h,6h,6h,6h,6h,6h,6i
f b 5m,5m,5m,5m,5m,5m,5m,5m,5n
g .z 6h,6h,6h,6h,6h,6h,6h,6h,6i
f n.z 5p,5p,5p,5p,5p,5p,5p,5p,5q
f pa.z
g b.z

0 aarch64.sve.bsl a,a,a,a,a,a,a,a,5o
f 1n
f 2n
c cadd.x 2u,2u,2u,2u,2u,2u,2u,2u,6j
d dot 6k,6k,6k,6k,6k,6k,6k,6k,6l
g .lane 6m,6m,6m,6m,6m,6m,6m,6m,6n
d lasta 5p,5p,5p,5p,5p,5p,5p,5p,5q
i .n 6o,6o,6o,6o,6o,6o,6o,6o,6p
h b 5p,5p,5p,5p,5p,5p,5p,5p,5q
i .n 6o,6o,6o,6o,6o,6o,6o,6o,6p
e s 5m,5m,5m,5m,5m,5m,5m,5m,5n
e z
d mla.lane.x 6q,6q,6q,6q,6q,6q,6q,6q,6r
h x 6s,6s,6s,6s,6s,6s,6s,6s,6t
e peq 6u,6u,6u,6u,6u,6u,6u,6u,6v
h .wide 6w,6w,6w,6w,6w,6w,6w,6w,6x

0 aarch64.sve.cmpge 6u,6u,6u,6u,6u,6u,6u,6u,6v
h .wide 6w,6w,6w,6w,6w,6w,6w,6w,6x
g t 6u,6u,6u,6u,6u,6u,6u,6u,6v
h .wide 6w,6w,6w,6w,6w,6w,6w,6w,6x
f hi 6u,6u,6u,6u,6u,6u,6u,6u,6v
h .wide 6w,6w,6w,6w,6w,6w,6w,6w,6x
g s 6u,6u,6u,6u,6u,6u,6u,6u,6v
h .wide 6w,6w,6w,6w,6w,6w,6w,6w,6x
f le.wide
g o.wide
g s.wide
g t.wide
f ne 6u,6u,6u,6u,6u,6u,6u,6u,6v
h .wide 6w,6w,6w,6w,6w,6w,6w,6w,6x
d not 5m,5m,5m,5m,5m,5m,5m,5m,5n
e t 6y,6y,6y,6y,6y,6y,6y,6y,6z

0 aarch64.sve.cntb 70,70,70,70,70,70,70,70,71
f d
f h
f p 72,72,72,72,72,72,72,72,73
g .c16 -,-,-,74
i 32
i 64
i 8
f w 70,70,70,70,70,70,70,70,71
d ompact 6h,6h,6h,6h,6h,6h,6h,6h,6i
e nvert.from.svbool 75,75,75,76,76,76,76,76,77
k to.svbool 78,78,78,79,79,79,79,79,7a
c dup 7b,7b,7b,7b,7b,7b,7b,7b,7c
f .laneq -,-,-,-,-,7d,7d,7d,7e
g x 7f,7f,7f,7f,7f,7f,7f,7f,7g
f q.lane 7h,7h,7h,7h,7h,7h,7h,7h,7i

0 aarch64.sve.eor 5p,5p,5p,5p,5p,5p,5p,5p,5q
f .u -,-,-,5p,5p,5p,5p,5p,5q
g z 5p,5p,5p,5p,5p,5p,5p,5p,5q
f 3 a,a,a,a,a,a,a,a,5o
f bt
f qv -,-,-,-,5y,5y,5y,5y,5z
f tb a,a,a,a,a,a,a,a,5o
f v 66,66,66,66,66,66,66,66,67
d xpand -,-,-,-,-,-,-,-,6i
e t 2u,2u,2u,2u,2u,2u,2u,2u,6j
f q -,-,-,-,2u,2u,2u,2u,6j
c fabd 5p
g .u -,-,-,5p
f s 5m
e cge 6u
g t

0 aarch64.sve.fadd 5p
g .u -,-,-,5p
g a 6o
g p 5p
g qv -,-,-,-,-,5y
g v 66
e max -,-,-,-,-,-,5p
h .u
f in
h .u
d cadd 7j
e lamp -,-,a
i .single.x2 -,-,-,3b
r 4 -,-,-,6c
e mla 7k
h .lane 6q

0 aarch64.sve.fcmpeq 6u
g ge
h t
g ne
g uo
e vt 7l
g .bf16f32 7m,7m,7m,7m,7m,7m,-
o .v2 -,-,-,-,-,-,7n
h f16f32 7o
l 64 7p
i 32f16 7q
l 64 7r
i 64f16 7s
l 32 7t
h widen.x2 -,-,-,-,-,7u
h x2 -,-,5t

0 aarch64.sve.fcvtl.widen.x2 -,-,-,-,-,7u
h t.f32f16 7q
k 64f32 7t
g n.x2 -,-,5t
h t.bf16f32 7m,7m,7m,7m,7m,7m,-
q .v2 -,-,-,-,-,-,7n
j f16f32 7o
k 32f64 7r
j z.bf16f32 -,-,-,-,-,-,-,-,7n
l f16f32 -,-,-,-,-,-,-,-,7o
m 32f64 -,-,-,-,-,-,-,-,7r
g s.x2 -,-,7v,7v,-
j 4 -,-,7w,7w,-
g u.x2 -,-,7v,7v,-
j 4 -,-,7w,7w,-
g x.f32f64 7r

0 aarch64.sve.fcvtxnt.f32f64 7r
k z.f32f64 -,-,-,-,-,-,-,-,7r
g zs 7x
i .i32f16 7y
n 64 7z
k 64f16 80
n 32 81
j x2 -,-,-,-,82
k 4 -,-,-,-,83
i n.x2 -,-,-,-,-,-,-,-,-,15
h u 7x
i .i32f16 7y
n 64 7z
k 64f16 80
n 32 81
j x2 -,-,-,-,82

0 aarch64.sve.fcvtzu.x4 -,-,-,-,83
i n.x2 -,-,-,-,-,-,-,-,-,15
d div 5p
g .u -,-,-,5p
g r 5p
e ot.lane.x2 -,-,-,84
h x2 -,-,-,85
d expa.x 86
d irstp -,-,-,-,-,-,-,-,73
d logb 6y
d mad 87
f x 5p
g .single.x2 -,-,-,5r
p 4 -,-,-,5s
h u -,-,-,5p
h x2 -,-,-,3b

0 aarch64.sve.fmax.x4 -,-,-,3c
g nm 5p
i .single.x2 -,-,-,5r
r 4 -,-,-,5s
j u -,-,-,5p
j x2 -,-,-,3b
k 4 -,-,-,3c
i p 5p
i qv -,-,-,-,5y
i v 66
g p 5p
g qv -,-,-,-,5y
g v 66
e in 5p
g .single.x2 -,-,-,5r
p 4 -,-,-,5s

0 aarch64.sve.fmin.u -,-,-,5p
h x2 -,-,-,3b
i 4 -,-,-,3c
g nm 5p
i .single.x2 -,-,-,5r
r 4 -,-,-,5s
j u -,-,-,5p
j x2 -,-,-,3b
k 4 -,-,-,3c
i p 5p
i qv -,-,-,-,5y
i v 66
g p 5p
g qv -,-,-,-,5y
g v 66
e la 87

0 aarch64.sve.fmla.lane 6s
h u -,-,-,87
g lb 85
i .lane 84
h t 85
i .lane 84
f s 87
g .lane 6s
h u -,-,-,87
g lb 85
i .lane 84
h t 85
i .lane 84
e mla a,a,a,a,a,a,a,a,12
e sb 87
e ul 5p

0 aarch64.sve.fmul.lane 2u
h single.x2 -,-,-,-,-,-,-,-,5r
p 4 -,-,-,-,-,-,-,-,5s
h u -,-,-,5p
h x2 -,-,-,-,-,-,-,-,3b
i 4 -,-,-,-,-,-,-,-,3c
g x 5p
h .u -,-,-,5p
d neg 5m
e mad 87
f la
h .u -,-,-,87
g s 87
h .u -,-,-,87
f sb 87
d p8.cvt.x2 -,-,-,-,-,-,88

0 aarch64.sve.fp8.cvt.x4 -,-,-,-,-,-,89
j 1 -,-,-,-,-,-,8a
k .x2 -,-,-,-,-,-,8b
j 2 -,-,-,-,-,-,8a
k .x2 -,-,-,-,-,-,8b
j l1.x2
k 2.x2
k t1 -,-,-,-,-,-,8a
l 2
j n -,-,-,-,-,-,88
k .x4 -,-,-,-,-,-,89
k b -,-,-,-,-,-,88
k t -,-,-,-,-,-,8c
g fdot -,-,-,-,-,-,8d
k .lane -,-,-,-,-,-,8e
h mlalb -,-,-,-,-,-,8d

0 aarch64.sve.fp8.fmlalb.lane -,-,-,-,-,-,8e
l lbb -,-,-,-,-,-,8d
o .lane -,-,-,-,-,-,8e
n t -,-,-,-,-,-,8d
o .lane -,-,-,-,-,-,8e
m tb -,-,-,-,-,-,8d
o .lane -,-,-,-,-,-,8e
n t -,-,-,-,-,-,8d
o .lane -,-,-,-,-,-,8e
l t -,-,-,-,-,-,8d
m .lane -,-,-,-,-,-,8e
i mla -,-,-,-,-,-,-,-,8d
d recpe.x 14
h s.x y
h x 5m
e int32x -,-,-,-,-,-,-,-,5m

0 aarch64.sve.frint32z -,-,-,-,-,-,-,-,5m
h 64x
j z
h a 5m
i .x2 -,-,-,8f
k 4 -,-,-,8g
h i 5m
h m
i .x2 -,-,-,8f
k 4 -,-,-,8g
h n 5m
i .x2 -,-,-,8f
k 4 -,-,-,8g
h p 5m
i .x2 -,-,-,8f
k 4 -,-,-,8g

0 aarch64.sve.frintx 5m
h z
e sqrte.x 14
i s.x y
d scale 8h
i .single.x2 -,-,-,-,-,-,-,-,3t
r 4 -,-,-,-,-,-,-,-,3u
j x2 -,-,-,-,-,-,-,-,3v
k 4 -,-,-,-,-,-,-,-,3w
e qrt 5m
e ub 5p
g .u -,-,-,5p
g r 5p
d tmad.x 2u
e smul.x 1g
f sel.x

0 aarch64.sve.histcnt 5p,5p,5p,5p,5p,5p,5p,5p,5q
g seg y,y,y,y,y,y,y,y,5x
c index 8i,8i,8i,8i,8i,8i,8i,8i,8j
e sr 8k,8k,8k,8k,8k,8k,8k,8k,8l
c lasta 66,66,66,66,66,66,66,66,67
g b
g p -,-,-,-,-,-,-,-,73
d d1 8m,8m,8m,8n,8n,8n,8n,8n,8n,8o
f .gather 8p,8p,8p,8q,8q,8q,8q,8q,8q,8r
m .index
n scalar.offset 8s
o xtw 8t,8t,8t,8u,8u,8u,8u,8u,8u,8v
r .index
n uxtw
r .index
g pn.x2 -,-,-,8w,8w,8w,8w,8w,8w,8x

0 aarch64.sve.ld1.pn.x4 -,-,-,8y,8y,8y,8y,8y,8y,8z
f q.gather.index -,-,-,-,90,90,90,90,90,91
o scalar.offset -,-,-,-,92
o vector.offset -,-,-,-,90,90,90,90,90,91
f ro 8m,8m,8m,8n,8n,8n,8n,8n,8n,8o
g q
f udq -,-,-,-,93,93,93,93,93,94
g wq
e 2 95,95,-
f .sret 96,96,96,97,97,97,97,97,97,98
f q.sret -,-,-,-,97,97,97,97,97,98
e 3 95,95,-
f .sret 99,99,99,9a,9a,9a,9a,9a,9a,9b
f q.sret -,-,-,-,9a,9a,9a,9a,9a,9b
e 4 95,95,-
f .sret 9c,9c,9c,9d,9d,9d,9d,9d,9d,9e

0 aarch64.sve.ld4q.sret -,-,-,-,9d,9d,9d,9d,9d,9e
e ff1 9f,9f,9f,9g,9g,9g,9g,9g,9g,9h
h .gather 9i,9i,9i,9j,9j,9j,9j,9j,9j,9k
o .index
p scalar.offset 9l
q xtw 9m,9m,9m,9n,9n,9n,9n,9n,9n,9o
t .index
p uxtw
t .index
e nf1 9f,9f,9f,9g,9g,9g,9g,9g,9g,9h
f t1 8m,8m,8m,8n,8n,8n,8n,8n,8n,8o
h .gather 8p,8p,8p,8q,8q,8q,8q,8q,8q,8r
o .index
p scalar.offset 8s
p uxtw 8t,8t,8t,8u,8u,8u,8u,8u,8u,8v
i pn.x2 -,-,-,8w,8w,8w,8w,8w,8w,8x

0 aarch64.sve.ldnt1.pn.x4 -,-,-,8y,8y,8y,8y,8y,8y,8z
d sl 5p,5p,5p,5p,5p,5p,5p,5p,5q
f .u -,-,5p,5p,5p,5p,5p,5p,5q
g wide 68,68,68,68,68,68,68,68,69
e r 5p,5p,5p,5p,5p,5p,5p,5p,5q
f .u -,-,5p,5p,5p,5p,5p,5p,5q
g wide 68,68,68,68,68,68,68,68,69
d uti2.lane -,-,-,-,-,-,9p,9p,9q
g 4.lane
m .x2 -,-,-,-,-,-,9r,9r,9s
g 6 -,-,-,-,-,-,-,-,-,9t
h .lane.x2 -,-,-,-,-,-,-,-,-,9s
c mad 87,87,87,87,87,87,87,87,9u
e tch 6u,6u,6u,6u,6u,6u,6u,6u,6v
d la 87,87,87,87,87,87,87,87,9u
f .lane 6s,6s,6s,6s,6s,6s,6s,6s,6t

0 aarch64.sve.mla.u -,-,-,87,87,87,87,87,9u
e s 87,87,87,87,87,87,87,87,9u
f .lane 6s,6s,6s,6s,6s,6s,6s,6s,6t
g u -,-,-,87,87,87,87,87,9u
d sb 87,87,87,87,87,87,87,87,9u
d ul 5p,5p,5p,5p,5p,5p,5p,5p,5q
f .lane 2u,2u,2u,2u,2u,2u,2u,2u,6j
g u -,-,5p,5p,5p,5p,5p,5p,5q
c nand.z 5p,5p,5p,5p,5p,5p,5p,5p,5q
d bsl a,a,a,a,a,a,a,a,5o
d eg 5m,5m,5m,5m,5m,5m,5m,5m,5n
d match 6u,6u,6u,6u,6u,6u,6u,6u,6v
d or.z 5p,5p,5p,5p,5p,5p,5p,5p,5q
e t 5m,5m,5m,5m,5m,5m,5m,5m,5n
c orn.z 5p,5p,5p,5p,5p,5p,5p,5p,5q
e qv -,-,-,-,5y,5y,5y,5y,5z

0 aarch64.sve.orr 5p,5p,5p,5p,5p,5p,5p,5p,5q
f .u -,-,-,5p,5p,5p,5p,5p,5q
g z 5p,5p,5p,5p,5p,5p,5p,5p,5q
e v 66,66,66,66,66,66,66,66,67
c pext -,-,-,9v
g .x2 -,-,-,9w
d first 6h,6h,6h,6h,6h,6h,6h,6h,6i
d mlal.pair.x2 -,-,-,-,-,-,-,-,9x
e ov.to.pred.lane -,-,-,-,-,9y,9y,9y,9z
t .zero -,-,-,-,-,a0,a0,a0,a1
k vector.lane.merging -,-,-,-,-,a2,a2,a2,a3
w zeroing -,-,-,-,-,a4,a4,a4,a5
e ul y,y,y,y,y,y,y,y,5x
g l.pair.x2 -,-,-,-,-,-,-,-,a6
h b.pair y,y,y,y,y,y,y,y,5x
h t.pair

0 aarch64.sve.pnext 6h,6h,6h,6h,6h,6h,6h,6h,6i
d rf a7,a7,a7,a7,a7,a7,a7,a7,a7,a8
f b.gather.index a9,a9,a9,a9,a9,a9,a9,a9,a9,aa
o scalar.offset ab
p xtw.index a9,a9,a9,a9,a9,a9,a9,a9,a9,aa
o uxtw.index
f d.gather.index
o scalar.offset ab
p xtw.index a9,a9,a9,a9,a9,a9,a9,a9,a9,aa
o uxtw.index
f h.gather.index
o scalar.offset ab
p xtw.index a9,a9,a9,a9,a9,a9,a9,a9,a9,aa
o uxtw.index
f w.gather.index
o scalar.offset ab

0 aarch64.sve.prfw.gather.sxtw.index a9,a9,a9,a9,a9,a9,a9,a9,a9,aa
o uxtw.index
d sel -,ac,ac,ad
d test.any ae,ae,ae,ae,ae,ae,ae,ae,af
i first
i last
e rue ag
h .c16 -,-,-,ah
j 32
j 64
j 8
d unpkhi ai,ai,ai,ai,ai,ai,ai,ai,aj
h lo
c raddhnb 5t,5t,5t,5t,5t,5t,5t,5t,5u
i t 5v,5v,5v,5v,5v,5v,5v,5v,5w
e x1 ak,ak,ak,ak,ak,ak,ak,ak,al

0 aarch64.sve.rbit 5m,5m,5m,5m,5m,5m,5m,5m,5n
d dffr am
h .z an
d ev 14,14,14,14,14,14,14,14,-
f .b16 -,-,ao,ao,ao,ao,ao,ao,ap
h 32
h 64
f b 5m,5m,5m,5m,5m,5m,5m,5m,5n
f d -,5m,5m,5m,5m,5m,5m,5m,5n
f h 5m,5m,5m,5m,5m,5m,5m,5m,5n
f w
d shrnb aq,aq,aq,aq,aq,aq,aq,aq,ar
h t as,as,as,as,as,as,as,as,at
e ubhnb 5t,5t,5t,5t,5t,5t,5t,5t,5u
i t 5v,5v,5v,5v,5v,5v,5v,5v,5w
c saba a,a,a,a,a,a,a,a,5o

0 aarch64.sve.sabal -,-,-,-,-,-,-,-,-,au
h b 85,85,85,85,85,85,85,85,au
h t
f d 5p,5p,5p,5p,5p,5p,5p,5p,5q
g .u -,-,5p,5p,5p,5p,5p,5p,5q
g lb av,av,av,av,av,av,av,av,aw
h t
e dalp ax,ax,ax,ax,ax,ax,ax,ax,ay
f dlb av,av,av,av,av,av,av,av,aw
i t
h t
g v az,az,az,az,az,az,az,az,b0
g wb b1,b1,b1,b1,b1,b1,b1,b1,b2
h t
d bclb a,a,a,a,a,a,a,a,5o
g t

0 aarch64.sve.sclamp -,a,a,a,a,a,a,a,5o
i .single.x2 -,-,-,3b
r 4 -,-,-,6c
e vtf 7l
h .f16i32 b3
m 64 b4
j 32i64 b5
j 64i32 b6
i x2 -,-,b7,b7,82
j 4 -,-,b8,b8,83
h b -,-,-,-,-,-,-,-,-,b9
h t
d div 5p,5p,5p,5p,5p,5p,5p,5p,5q
g .u -,-,5p,5p,5p,5p,5p,5p,5q
g r 5p,5p,5p,5p,5p,5p,5p,5p,5q
e ot ba,ba,ba,ba,ba,ba,ba,ba,bb

0 aarch64.sve.sdot.lane 6k,6k,6k,6k,6k,6k,6k,6k,6l
l .x2 -,-,-,84,84,84,84,84,bc
h x2 -,-,-,85,85,85,85,85,au
d el 5p,5p,5p,5p,5p,5p,5p,5p,5q
f .x2 -,-,-,bd
h 4 -,-,-,be
e tffr 3
d hadd 5p,5p,5p,5p,5p,5p,5p,5p,5q
e rnb aq,aq,aq,aq,aq,aq,aq,aq,ar
g t as,as,as,as,as,as,as,as,at
e sub 5p,5p,5p,5p,5p,5p,5p,5p,5q
h .u -,-,-,-,-,-,-,-,5q
h r 5p,5p,5p,5p,5p,5p,5p,5p,5q
d li 2u,2u,2u,2u,2u,2u,2u,2u,6j
d m4e bf,bf,bf,bf,bf,bf,bf,bf,bg
g key

0 aarch64.sve.smax 5p,5p,5p,5p,5p,5p,5p,5p,5q
g .single.x2 -,-,-,5r
p 4 -,-,-,5s
h u -,-,5p,5p,5p,5p,5p,5p,5q
h x2 -,-,-,3b
i 4 -,-,-,3c
g p 5p,5p,5p,5p,5p,5p,5p,5p,5q
g qv -,-,-,-,5y,5y,5y,5y,5z
g v 66,66,66,66,66,66,66,66,67
e in 5p,5p,5p,5p,5p,5p,5p,5p,5q
g .single.x2 -,-,-,5r
p 4 -,-,-,5s
h u -,-,5p,5p,5p,5p,5p,5p,5q
h x2 -,-,-,3b
i 4 -,-,-,3c
g p 5p,5p,5p,5p,5p,5p,5p,5p,5q

0 aarch64.sve.sminqv -,-,-,-,5y,5y,5y,5y,5z
g v 66,66,66,66,66,66,66,66,67
e lalb 85,85,85,85,85,85,85,85,au
i .lane 84,84,84,84,84,84,84,84,bc
h t 85,85,85,85,85,85,85,85,au
i .lane 84,84,84,84,84,84,84,84,bc
f slb 85,85,85,85,85,85,85,85,au
i .lane 84,84,84,84,84,84,84,84,bc
h t 85,85,85,85,85,85,85,85,au
i .lane 84,84,84,84,84,84,84,84,bc
e mla ba,ba,ba,ba,ba,ba,ba,ba,bb
e ulh 5p,5p,5p,5p,5p,5p,5p,5p,5q
h .u -,-,5p,5p,5p,5p,5p,5p,5q
g lb av,av,av,av,av,av,av,av,aw
i .lane bh,bh,bh,bh,bh,bh,bh,bh,bi
h t av,av,av,av,av,av,av,av,aw

0 aarch64.sve.smullt.lane bh,bh,bh,bh,bh,bh,bh,bh,bi
d plice 5p,5p,5p,5p,5p,5p,5p,5p,5q
d qabs 5m,5m,5m,5m,5m,5m,5m,5m,5n
f dd 5p,5p,5p,5p,5p,5p,5p,5p,5q
h .x y,y,y,y,y,y,y,y,5x
e cadd.x 2u,2u,2u,2u,2u,2u,2u,2u,6j
f vt.x2 -,-,5t
j 4 -,-,bj
h n.x2 -,-,5t
k 4 -,-,bj
h u.x2 -,-,5t
k 4 -,-,bj
i n.x2 -,-,5t
l 4 -,-,bj
e decb.n32 bk,bk,bk,bk,bk,bk,bk,bk,bl
k 64 bm,bm,bm,bm,bm,bm,bm,bm,bn

0 aarch64.sve.sqdecd bo,bo,bo,bo,bo,bo,bo,bo,bp
i .n32 bk,bk,bk,bk,bk,bk,bk,bk,bl
k 64 bm,bm,bm,bm,bm,bm,bm,bm,bn
h h bo,bo,bo,bo,bo,bo,bo,bo,bp
i .n32 bk,bk,bk,bk,bk,bk,bk,bk,bl
k 64 bm,bm,bm,bm,bm,bm,bm,bm,bn
h p bq,bq,bq,bq,bq,bq,bq,bq,br
i .n32 bs,bs,bs,bs,bs,bs,bs,bs,bt
k 64 bu,bu,bu,bu,bu,bu,bu,bu,bv
h w bo,bo,bo,bo,bo,bo,bo,bo,bp
i .n32 bk,bk,bk,bk,bk,bk,bk,bk,bl
k 64 bm,bm,bm,bm,bm,bm,bm,bm,bn
f mlalb 85,85,85,85,85,85,85,85,au
k .lane 84,84,84,84,84,84,84,84,bc
k t 85,85,85,85,85,85,85,85,au
j t

0 aarch64.sve.sqdmlalt.lane 84,84,84,84,84,84,84,84,bc
h slb 85,85,85,85,85,85,85,85,au
k .lane 84,84,84,84,84,84,84,84,bc
k t 85,85,85,85,85,85,85,85,au
j t
k .lane 84,84,84,84,84,84,84,84,bc
g ulh y,y,y,y,y,y,y,y,5x
j .lane 2u,2u,2u,2u,2u,2u,2u,2u,6j
k single.vgx2 -,-,-,5r
u 4 -,-,-,5s
k vgx2 -,-,-,3b
n 4 -,-,-,3c
i lb av,av,av,av,av,av,av,av,aw
k .lane bh,bh,bh,bh,bh,bh,bh,bh,bi
j t av,av,av,av,av,av,av,av,aw
k .lane bh,bh,bh,bh,bh,bh,bh,bh,bi

0 aarch64.sve.sqincb.n32 bk,bk,bk,bk,bk,bk,bk,bk,bl
k 64 bm,bm,bm,bm,bm,bm,bm,bm,bn
h d bo,bo,bo,bo,bo,bo,bo,bo,bp
i .n32 bk,bk,bk,bk,bk,bk,bk,bk,bl
k 64 bm,bm,bm,bm,bm,bm,bm,bm,bn
h h bo,bo,bo,bo,bo,bo,bo,bo,bp
i .n32 bk,bk,bk,bk,bk,bk,bk,bk,bl
k 64 bm,bm,bm,bm,bm,bm,bm,bm,bn
h p bq,bq,bq,bq,bq,bq,bq,bq,br
i .n32 bs,bs,bs,bs,bs,bs,bs,bs,bt
k 64 bu,bu,bu,bu,bu,bu,bu,bu,bv
h w bo,bo,bo,bo,bo,bo,bo,bo,bp
i .n32 bk,bk,bk,bk,bk,bk,bk,bk,bl
k 64 bm,bm,bm,bm,bm,bm,bm,bm,bn
e neg 5m,5m,5m,5m,5m,5m,5m,5m,5n
e rdcmlah.lane.x 6q,6q,6q,6q,6q,6q,6q,6q,6r

0 aarch64.sve.sqrdcmlah.x 6s,6s,6s,6s,6s,6s,6s,6s,6t
g mlah a,a,a,a,a,a,a,a,5o
k .lane 6s,6s,6s,6s,6s,6s,6s,6s,6t
i sh a,a,a,a,a,a,a,a,5o
k .lane 6s,6s,6s,6s,6s,6s,6s,6s,6t
h ulh y,y,y,y,y,y,y,y,5x
k .lane 2u,2u,2u,2u,2u,2u,2u,2u,6j
f shl 5p,5p,5p,5p,5p,5p,5p,5p,5q
i .u -,-,-,-,-,-,-,-,5q
h r.x2 -,-,-,bw
k 4 -,-,-,bx
i n.x2 -,-,-,bw
l 4 -,-,-,bx
j b aq,aq,aq,aq,aq,aq,aq,aq,ar
j t as,as,as,as,as,as,as,as,at
i u.x2 -,-,-,bw

0 aarch64.sve.sqrshru.x4 -,-,-,bx
j n.x2 -,-,-,bw
m 4 -,-,-,bx
k b aq,aq,aq,aq,aq,aq,aq,aq,ar
k t as,as,as,as,as,as,as,as,at
e shl 5p,5p,5p,5p,5p,5p,5p,5p,5q
h .u -,-,-,-,-,-,-,-,5q
h u 6a,6a,6a,6a,6a,6a,6a,6a,6b
g rn.x2 -,-,-,-,-,-,-,-,-,bw
i b aq,aq,aq,aq,aq,aq,aq,aq,ar
i t as,as,as,as,as,as,as,as,at
h un.x2 -,-,-,-,-,-,-,-,-,bw
j b aq,aq,aq,aq,aq,aq,aq,aq,ar
j t as,as,as,as,as,as,as,as,at
f ub 5p,5p,5p,5p,5p,5p,5p,5p,5q
h .u -,-,-,5p,5p,5p,5p,5p,5q

0 aarch64.sve.sqsub.x y,y,y,y,y,y,y,y,5x
h r 5p,5p,5p,5p,5p,5p,5p,5p,5q
e xtnb by,by,by,by,by,by,by,by,bz
h t c0,c0,c0,c0,c0,c0,c0,c0,c1
g unb by,by,by,by,by,by,by,by,bz
i t c0,c0,c0,c0,c0,c0,c0,c0,c1
d rhadd 5p,5p,5p,5p,5p,5p,5p,5p,5q
e i 2u,2u,2u,2u,2u,2u,2u,2u,6j
e shl 5p,5p,5p,5p,5p,5p,5p,5p,5q
h .single.x2 -,-,-,5r
q 4 -,-,-,5s
i u -,-,-,-,-,-,-,-,5q
i x2 -,-,-,3b
j 4 -,-,-,3c
g r 6a,6a,6a,6a,6a,6a,6a,6a,6b
f ra 2u,2u,2u,2u,2u,2u,2u,2u,6j

0 aarch64.sve.sshllb c2,c2,c2,c2,c2,c2,c2,c2,c3
h t
e ra 2u,2u,2u,2u,2u,2u,2u,2u,6j
e ublb av,av,av,av,av,av,av,av,aw
i t
h t
i b
g wb b1,b1,b1,b1,b1,b1,b1,b1,b2
h t
d t1 c4,c4,c4,c5,c5,c5,c5,c5,c5,c6
f .pn.x2 -,-,-,c7,c7,c7,c7,c7,c7,c8
k 4 -,-,-,c9,c9,c9,c9,c9,c9,ca
g scatter cb,cb,cb,cc,cc,cc,cc,cc,cc,cd
n .index
o scalar.offset ce
p xtw cf,cf,cf,cg,cg,cg,cg,cg,cg,ch

0 aarch64.sve.st1.scatter.sxtw.index cf,cf,cf,cg,cg,cg,cg,cg,cg,ch
o uxtw
s .index
f dq -,-,-,-,ci,ci,ci,ci,ci,cj
f q.scatter.index -,-,-,-,ck,ck,ck,ck,ck,cl
p scalar.offset -,-,-,-,cm
p vector.offset -,-,-,-,ck,ck,ck,ck,ck,cl
f wq -,-,-,-,ci,ci,ci,ci,ci,cj
e 2 cn,cn,cn,co,co,co,co,co,co,cp
f q -,-,-,-,co,co,co,co,co,cp
e 3 cq,cq,cq,cr,cr,cr,cr,cr,cr,cs
f q -,-,-,-,cr,cr,cr,cr,cr,cs
e 4 ct,ct,ct,cu,cu,cu,cu,cu,cu,cv
f q -,-,-,-,cu,cu,cu,cu,cu,cv
e nt1 c4,c4,c4,c5,c5,c5,c5,c5,c5,c6
h .pn.x2 -,-,-,c7,c7,c7,c7,c7,c7,c8

0 aarch64.sve.stnt1.pn.x4 -,-,-,c9,c9,c9,c9,c9,c9,ca
i scatter cb,cb,cb,cc,cc,cc,cc,cc,cc,cd
p .index
q scalar.offset ce
q uxtw cf,cf,cf,cg,cg,cg,cg,cg,cg,ch
d ub 5p,5p,5p,5p,5p,5p,5p,5p,5q
f .u -,-,5p,5p,5p,5p,5p,5p,5q
f hnb 5t,5t,5t,5t,5t,5t,5t,5t,5u
h t 5v,5v,5v,5v,5v,5v,5v,5v,5w
f p -,-,-,-,-,-,-,-,-,5q
f r 5p,5p,5p,5p,5p,5p,5p,5p,5q
e dot.lane 6k,6k,6k,6k,6k,6k,6k,6k,6l
e npk.x2 -,-,-,7u
j 4 -,-,-,cw
h hi cx,cx,cx,cx,cx,cx,cx,cx,cy
h lo

0 aarch64.sve.suqadd 5p,5p,5p,5p,5p,5p,5p,5p,5q
d xtb 5m,5m,5m,5m,5m,5m,5m,5m,5n
f h
f w
c tbl 1g,1g,1g,1g,1g,1g,1g,1g,cz
f 2 d0,d0,d0,d0,d0,d0,d0,d0,d1
f q -,-,-,-,1g,1g,1g,1g,cz
e x d0,d0,d0,d0,d0,d0,d0,d0,d1
f q -,-,-,-,d0,d0,d0,d0,d1
d rn1 y,y,y,y,y,y,y,y,5x
g .b16 -,-,d2,d2,d2,d2,d2,d2,d3
i 32
i 64
g q y,y,y,y,y,y,y,y,5x
f 2
g .b16 -,-,d2,d2,d2,d2,d2,d2,d3

0 aarch64.sve.trn2.b32 -,-,d2,d2,d2,d2,d2,d2,d3
i 64
g q y,y,y,y,y,y,y,y,5x
d uple.create2 1b,1b,-
o 3 d4,d4,-
o 4 d5,d5,-
i get d6,d6,-
i set d7,d7,-
c uaba a,a,a,a,a,a,a,a,5o
g l -,-,-,-,-,-,-,-,-,au
h b 85,85,85,85,85,85,85,85,au
h t
f d 5p,5p,5p,5p,5p,5p,5p,5p,5q
g .u -,-,5p,5p,5p,5p,5p,5p,5q
g lb av,av,av,av,av,av,av,av,aw
h t

0 aarch64.sve.uadalp ax,ax,ax,ax,ax,ax,ax,ax,ay
f dlb av,av,av,av,av,av,av,av,aw
h t
g v az,az,az,az,az,az,az,az,b0
g wb b1,b1,b1,b1,b1,b1,b1,b1,b2
h t
d clamp -,a,a,a,a,a,a,a,5o
i .single.x2 -,-,-,3b
r 4 -,-,-,6c
e vtf 7l
h .f16i32 b3
m 64 b4
j 32i64 b5
j 64i32 b6
i x2 -,-,b7,b7,82
j 4 -,-,b8,b8,83

0 aarch64.sve.ucvtfb -,-,-,-,-,-,-,-,-,b9
h t
d div 5p,5p,5p,5p,5p,5p,5p,5p,5q
g .u -,-,5p,5p,5p,5p,5p,5p,5q
g r 5p,5p,5p,5p,5p,5p,5p,5p,5q
e ot ba,ba,ba,ba,ba,ba,ba,ba,bb
g .lane 6k,6k,6k,6k,6k,6k,6k,6k,6l
l .x2 -,-,-,84,84,84,84,84,bc
h x2 -,-,-,85,85,85,85,85,au
d hadd 5p,5p,5p,5p,5p,5p,5p,5p,5q
e sub
h .u -,-,-,-,-,-,-,-,5q
h r 5p,5p,5p,5p,5p,5p,5p,5p,5q
d max
g .single.x2 -,-,-,5r
p 4 -,-,-,5s

0 aarch64.sve.umax.u -,-,5p,5p,5p,5p,5p,5p,5q
h x2 -,-,-,3b
i 4 -,-,-,3c
g p 5p,5p,5p,5p,5p,5p,5p,5p,5q
g qv -,-,-,-,5y,5y,5y,5y,5z
g v 66,66,66,66,66,66,66,66,67
e in 5p,5p,5p,5p,5p,5p,5p,5p,5q
g .single.x2 -,-,-,5r
p 4 -,-,-,5s
h u -,-,5p,5p,5p,5p,5p,5p,5q
h x2 -,-,-,3b
i 4 -,-,-,3c
g p 5p,5p,5p,5p,5p,5p,5p,5p,5q
g qv -,-,-,-,5y,5y,5y,5y,5z
g v 66,66,66,66,66,66,66,66,67
e lalb 85,85,85,85,85,85,85,85,au

0 aarch64.sve.umlalb.lane 84,84,84,84,84,84,84,84,bc
h t 85,85,85,85,85,85,85,85,au
i .lane 84,84,84,84,84,84,84,84,bc
f slb 85,85,85,85,85,85,85,85,au
i .lane 84,84,84,84,84,84,84,84,bc
h t 85,85,85,85,85,85,85,85,au
i .lane 84,84,84,84,84,84,84,84,bc
e mla ba,ba,ba,ba,ba,ba,ba,ba,bb
e ulh 5p,5p,5p,5p,5p,5p,5p,5p,5q
h .u -,-,5p,5p,5p,5p,5p,5p,5q
g lb av,av,av,av,av,av,av,av,aw
i .lane bh,bh,bh,bh,bh,bh,bh,bh,bi
h t av,av,av,av,av,av,av,av,aw
i .lane bh,bh,bh,bh,bh,bh,bh,bh,bi
d qadd 5p,5p,5p,5p,5p,5p,5p,5p,5q
h .x y,y,y,y,y,y,y,y,5x

0 aarch64.sve.uqcvt.x2 -,-,5t
j 4 -,-,bj
h n.x2 -,-,5t
k 4 -,-,bj
e decb.n32 bk,bk,bk,bk,bk,bk,bk,bk,bl
k 64 bm,bm,bm,bm,bm,bm,bm,bm,bn
h d bo,bo,bo,bo,bo,bo,bo,bo,bp
i .n32 bk,bk,bk,bk,bk,bk,bk,bk,bl
k 64 bm,bm,bm,bm,bm,bm,bm,bm,bn
h h bo,bo,bo,bo,bo,bo,bo,bo,bp
i .n32 bk,bk,bk,bk,bk,bk,bk,bk,bl
k 64 bm,bm,bm,bm,bm,bm,bm,bm,bn
h p bq,bq,bq,bq,bq,bq,bq,bq,br
i .n32 bs,bs,bs,bs,bs,bs,bs,bs,bt
k 64 bu,bu,bu,bu,bu,bu,bu,bu,bv
h w bo,bo,bo,bo,bo,bo,bo,bo,bp

0 aarch64.sve.uqdecw.n32 bk,bk,bk,bk,bk,bk,bk,bk,bl
k 64 bm,bm,bm,bm,bm,bm,bm,bm,bn
e incb.n32 bk,bk,bk,bk,bk,bk,bk,bk,bl
k 64 bm,bm,bm,bm,bm,bm,bm,bm,bn
h d bo,bo,bo,bo,bo,bo,bo,bo,bp
i .n32 bk,bk,bk,bk,bk,bk,bk,bk,bl
k 64 bm,bm,bm,bm,bm,bm,bm,bm,bn
h h bo,bo,bo,bo,bo,bo,bo,bo,bp
i .n32 bk,bk,bk,bk,bk,bk,bk,bk,bl
k 64 bm,bm,bm,bm,bm,bm,bm,bm,bn
h p bq,bq,bq,bq,bq,bq,bq,bq,br
i .n32 bs,bs,bs,bs,bs,bs,bs,bs,bt
k 64 bu,bu,bu,bu,bu,bu,bu,bu,bv
h w bo,bo,bo,bo,bo,bo,bo,bo,bp
i .n32 bk,bk,bk,bk,bk,bk,bk,bk,bl
k 64 bm,bm,bm,bm,bm,bm,bm,bm,bn

0 aarch64.sve.uqrshl 5p,5p,5p,5p,5p,5p,5p,5p,5q
i .u -,-,-,-,-,-,-,-,5q
h r.x2 -,-,-,bw
k 4 -,-,-,bx
i n.x2 -,-,-,bw
l 4 -,-,-,bx
j b aq,aq,aq,aq,aq,aq,aq,aq,ar
j t as,as,as,as,as,as,as,as,at
e shl 5p,5p,5p,5p,5p,5p,5p,5p,5q
h .u -,-,-,-,-,-,-,-,5q
g rn.x2 -,-,-,-,-,-,-,-,-,bw
i b aq,aq,aq,aq,aq,aq,aq,aq,ar
i t as,as,as,as,as,as,as,as,at
f ub 5p,5p,5p,5p,5p,5p,5p,5p,5q
h .u -,-,-,5p,5p,5p,5p,5p,5q
i x y,y,y,y,y,y,y,y,5x

0 aarch64.sve.uqsubr 5p,5p,5p,5p,5p,5p,5p,5p,5q
e xtnb by,by,by,by,by,by,by,by,bz
h t c0,c0,c0,c0,c0,c0,c0,c0,c1
d recpe 5m,5m,5m,5m,5m,5m,5m,5m,5n
e hadd 5p,5p,5p,5p,5p,5p,5p,5p,5q
e shl
h .single.x2 -,-,-,5r
q 4 -,-,-,5s
i u -,-,-,-,-,-,-,-,5q
i x2 -,-,-,3b
j 4 -,-,-,3c
g r 6a,6a,6a,6a,6a,6a,6a,6a,6b
f qrte 5m,5m,5m,5m,5m,5m,5m,5m,5n
f ra 2u,2u,2u,2u,2u,2u,2u,2u,6j
d sdot ba,ba,ba,ba,ba,ba,ba,ba,bb
h .lane 6k,6k,6k,6k,6k,6k,6k,6k,6l

0 aarch64.sve.ushllb c2,c2,c2,c2,c2,c2,c2,c2,c3
h t
e mmla ba,ba,ba,ba,ba,ba,ba,ba,bb
e qadd 5p,5p,5p,5p,5p,5p,5p,5p,5q
e ra 2u,2u,2u,2u,2u,2u,2u,2u,6j
e ublb av,av,av,av,av,av,av,av,aw
h t
g wb b1,b1,b1,b1,b1,b1,b1,b1,b2
h t
d unpk.x2 -,-,-,7u
j 4 -,-,-,cw
h hi cx,cx,cx,cx,cx,cx,cx,cx,cy
h lo
d xtb 5m,5m,5m,5m,5m,5m,5m,5m,5n
f h
f w

0 aarch64.sve.uzp.x2 -,-,-,8f
h 4 -,-,-,8g
f 1 y,y,y,y,y,y,y,y,5x
g .b16 -,-,d2,d2,d2,d2,d2,d2,d3
i 32
i 64
g q y,y,y,y,y,y,y,y,5x
f 2
g .b16 -,-,d2,d2,d2,d2,d2,d2,d3
i 32
i 64
g q y,y,y,y,y,y,y,y,5x
f q.x2 -,-,-,8f
i 4 -,-,-,8g
g 1 -,-,-,-,y,y,y,y,5x
g 2

0 aarch64.sve.whilege d8,d8,d8,d8,d8,d8,d8,d8,d9
j .c16 -,-,-,da
l 32
l 64
l 8
k x2 -,-,db
i t d8,d8,d8,d8,d8,d8,d8,d8,d9
j .c16 -,-,-,da
l 32
l 64
l 8
k x2 -,-,db
h hi d8,d8,d8,d8,d8,d8,d8,d8,d9
j .c16 -,-,-,da
l 32
l 64

0 aarch64.sve.whilehi.c8 -,-,-,da
k x2 -,-,db
i s d8,d8,d8,d8,d8,d8,d8,d8,d9
j .c16 -,-,-,da
l 32
l 64
l 8
k x2 -,-,db
h le d8,d8,d8,d8,d8,d8,d8,d8,d9
j .c16 -,-,-,da
l 32
l 64
l 8
k x2 -,-,db
i o d8,d8,d8,d8,d8,d8,d8,d8,d9
j .c16 -,-,-,da

0 aarch64.sve.whilelo.c32 -,-,-,da
l 64
l 8
k x2 -,-,db
i s d8,d8,d8,d8,d8,d8,d8,d8,d9
j .c16 -,-,-,da
l 32
l 64
l 8
k x2 -,-,db
i t d8,d8,d8,d8,d8,d8,d8,d8,d9
j .c16 -,-,-,da
l 32
l 64
l 8
k x2 -,-,db

0 aarch64.sve.whilerw.b dc,dc,dc,dd,dd,dd,dd,dd,de
k d
k h
k s
h wr.b
k d
k h
k s
d rffr df
c xar 2u,2u,2u,2u,2u,2u,2u,2u,6j
c zip.x2 -,-,-,8f
h 4 -,-,-,8g
f 1 y,y,y,y,y,y,y,y,5x
g .b16 -,-,d2,d2,d2,d2,d2,d2,d3
i 32
i 64

0 aarch64.sve.zip1q y,y,y,y,y,y,y,y,5x
f 2
g .b16 -,-,d2,d2,d2,d2,d2,d2,d3
i 32
i 64
g q y,y,y,y,y,y,y,y,5x
f q.x2 -,-,-,8f
i 4 -,-,-,8g
g 1 -,-,-,-,y,y,y,y,5x
g 2
9 ys -,-,-,-,-,-,-,-,-,dg
8 tagp dh
9 cancel di,di,di,di,di,di,di,di,-
a ommit 3,3,3,3,3,3,3,3,-
9 start n,n,n,n,n,n,n,n,-
9 test

0 aarch64.udiv 1w` as string;
