// Made by `npm run intrinsics` from LLVM's Intrinsics.td (Apache-2.0 WITH LLVM-exception). Do not edit.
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
ptr:0>i8;ptr:0>i8 ptr:0>i8;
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
anyvector;anyvector;
anyvector;anyvector same:1;
anyvector;same:0 anyvector same:1;
anyvector;same:0 anyvector vector:16>i8 i32!;
anyvector;same:0 vector:16>i8 vector:16>i8;
anyvector;same:0 vector:16>i8 vector:16>i8 i32!;
anyvector;same:0 integers:0;readnone
same:0 anyvector;anyptr;
same:0 same:0 anyvector;anyptr;
same:0 same:0 same:0 anyvector;anyptr;
same:0 same:0;same:0 anyvector i64 anyptr;
same:0 same:0 same:0;same:0 same:0 anyvector i64 anyptr;
same:0 same:0 same:0 same:0;same:0 same:0 same:0 anyvector i64 anyptr;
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
anyvector same:0;same:0 same:0 integers:0;readnone
anyvector same:0 same:0 same:0;same:0 same:0 same:0 same:0 integers:0;readnone
anyvector same:0;same:0 same:0 integers:0 integers:0;readnone
anyvector same:0 same:0 same:0;same:0 same:0 same:0 same:0 integers:0 integers:0 integers:0 integers:0;readnone
;i32! anyvector same:0 same:0 scalable:16>i8 i32!;
i1;;readnone
;scalable:16>i1 ptr:0>i8 i64 i32;
;scalable:16>i1 ptr:0>i8 i32! i32;
;scalable:2>i1 ptr:0>i8 i64 i32;
;scalable:2>i1 ptr:0>i8 i32! i32;
;scalable:8>i1 ptr:0>i8 i64 i32;
;scalable:8>i1 ptr:0>i8 i32! i32;
;scalable:1>i1 ptr:0>i8 i64 i32;
;scalable:1>i1 ptr:0>i8 i32! i32;
;scalable:4>i1 ptr:0>i8 i64 i32;
;scalable:4>i1 ptr:0>i8 i32! i32;
;i32 ptr:0>i8;
;i32 ptr:0 i32;
;i32 ptr:0;
anyvector;i32! scalable:16>i8 i32!;
anyvector same:0;i32! scalable:16>i8 i32!;
anyvector same:0 same:0 same:0;i32! scalable:16>i8 i32!;
anyvector same:0 same:0 same:0;i32! scalable:16>i8 scalable:16>i8;
;i64 shape:0>i1 shape:0>i1 same:0 anyvector;
anyvector same:0;i32 i32;
anyvector same:0 same:0 same:0;i32 i32;
anyvector;same:0 shape:0>i1 i64 i32;
anyvector;same:0 shape:0>i1 i32! i32;
anyvector same:0;i32;
anyvector same:0 same:0 same:0;i32;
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
anyvector;shape:1>i1 anyvector;readnone
anyvector;shape:1>i1 anyvector;speculatable readnone
anyvector;same:0 same:0;speculatable readnone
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
scalable:16>i8;anyvector same:0;
scalable:16>i8;scalable:4>float scalable:4>float scalable:4>float scalable:4>float;
anyvector;scalable:16>i8;
anyvector same:0;scalable:16>i8;
scalable:16>i8;scalable:16>i8 anyvector same:0;
anyvector;same:0 scalable:16>i8 scalable:16>i8;
anyvector;same:0 scalable:16>i8 scalable:16>i8 i32!;
anyvector same:0;same:0 same:0;readnone
anyvector same:0 same:0 same:0;same:0 same:0 same:0 same:0;readnone
anyvector;shape:0>i1 same:0 integers:0;readnone
anyvector;element:0 element:0;readnone
anyvector;element:0 element:0;speculatable readnone
anyvector;same:0 element:0;readnone
anyvector;same:0 element:0;speculatable readnone
anyvector;shape:0>i1 elementptr:0;
anyvector;shape:0>i1 ptr:0;
anyvector;shape:0>i1 elementptr:0 shape:0>i64;
anyvector;shape:0>i1 ptr:0 shape:0>i64;
anyvector;shape:0>i1 anyvector i64;
anyvector;shape:0>i1 elementptr:0 shape:0>i32;
anyvector;shape:0>i1 ptr:0 shape:0>i32;
anyvector same:0;svcount ptr:0;
anyvector same:0 same:0 same:0;svcount ptr:0;
anyvector;scalable:1>i1 ptr:0 scalable:2>i64;
anyvector;scalable:1>i1 anyvector i64;
anyvector;scalable:1>i1 ptr:0;
anyvector;anyvector elementptr:0;
anyvector same:0;shape:0>i1 elementptr:0;
anyvector same:0;shape:0>i1 ptr:0;
anyvector same:0 same:0;shape:0>i1 elementptr:0;
anyvector same:0 same:0;shape:0>i1 ptr:0;
anyvector same:0 same:0 same:0;shape:0>i1 elementptr:0;
anyvector same:0 same:0 same:0;shape:0>i1 ptr:0;
anyvector;same:0 scalable:16>i8 i32!;speculatable readnone
anyvector;same:0 same:0 scalable:16>i8 i32!;speculatable readnone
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
;shape:0>i1 ptr:0>i8* anyvector i32!;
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
scalable:16>i1;;
scalable:16>i1;scalable:16>i1;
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
;anyvector same:0 svcount ptr:0;
;anyvector same:0 same:0 same:0 svcount ptr:0;
;anyvector shape:0>i1 elementptr:0 shape:0>i64;
;anyvector shape:0>i1 ptr:0 shape:0>i64;
;anyvector shape:0>i1 anyvector i64;
;anyvector shape:0>i1 elementptr:0 shape:0>i32;
;anyvector shape:0>i1 ptr:0 shape:0>i32;
;anyvector scalable:1>i1 ptr:0;
;anyvector scalable:1>i1 ptr:0 scalable:2>i64;
;anyvector scalable:1>i1 anyvector i64;
;anyvector same:0 shape:0>i1 elementptr:0*;
;anyvector same:0 shape:0>i1 ptr:0*;
;anyvector same:0 same:0 shape:0>i1 elementptr:0*;
;anyvector same:0 same:0 shape:0>i1 ptr:0*;
;anyvector same:0 same:0 same:0 shape:0>i1 elementptr:0*;
;anyvector same:0 same:0 same:0 shape:0>i1 ptr:0*;
anyvector same:0 same:0 same:0;split:0:2 split:0:2;readnone
anyvector;split:0:2;readnone
anyvector;split:0:2;speculatable readnone
anyvector;same:0 integers:0;speculatable readnone
anyvector;same:0 same:0 integers:0;readnone
anyvector;same:0 same:0 integers:0;speculatable readnone
scalable:16>i1;scalable:16>i1 scalable:16>i1;readnone
scalable:16>i1;scalable:16>i1 scalable:16>i1;speculatable readnone
anyvector;anyvector same:1 same:1;
anyvector;anyvector same:1 same:1 same:1;
anyvector;anyvector i32!;
anyvector;same:0 i32! anyvector;
anyvector;anyint same:1;readnone
anyvector;anyint same:1;speculatable readnone
svcount;i64 i64 i32!;readnone
anyvector same:0;i64 i64;readnone
anyvector;anyptr same:1;
anyvector;anyptr same:1;readnone
anyvector;anyptr same:1;speculatable readnone
;scalable:16>i1;
anyptr;same:0 ptr:0>i8 i64!;readnone
;i64!;

0 aarch64.addg 0
8 break -,1
8 chkfeat -,-,-,2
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
8 gcspopm -,-,-,l
b ss -,-,-,m
9 et.fpcr n
e sr -,-,-,n
9 mi o
8 hint i
9 lt -,-,-,1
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
d bfcvt z,z,z,z,-
i n 10,10,10,10,-
j 2 11,11,11,11,-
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
f max -,-,-,-,y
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
h v 16

0 aarch64.neon.fmlal 12
i 2
g sl
i 2
f mla -,-,-,-,12
f ulx 19
e p8.cvtl1 -,-,-,-,1a
l 2
h fcvtn -,-,-,-,1b
m 2 -,-,-,-,1c
i dot2
m .lane -,-,-,-,1d
l 4 -,-,-,-,1c
m .lane -,-,-,-,1d
i mlalb -,-,-,-,1e
n .lane -,-,-,-,1f

0 aarch64.neon.fp8.fmlallbb -,-,-,-,1e
p .lane -,-,-,-,1f
o t -,-,-,-,1e
p .lane -,-,-,-,1f
n tb -,-,-,-,1e
p .lane -,-,-,-,1f
o t -,-,-,-,1e
p .lane -,-,-,-,1f
m t -,-,-,-,1e
n .lane -,-,-,-,1f
i scale -,-,-,-,1g
e recpe k
i s 19
i x k
f int32x
k z

0 aarch64.neon.frint64x k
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
g r 1j

0 aarch64.neon.pmul y
h l 1n
i 64 1o
d raddhn x
e shrn 1p,1p,1p,1p,1q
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
f ll 1u

0 aarch64.neon.shsub y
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
k s.scalar 1y

0 aarch64.neon.sqneg 1v
f rdmlah 1z
j sh
i ulh 1w
l .lane 1x
q q
g shl 1w
i rn 1p,1p,1p,1p,1q
j un
f shl 1w
i u
h rn 1p,1p,1p,1p,1q
i un
g ub 1w
f xtn 20
h un

0 aarch64.neon.srhadd y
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
d tbl1 28

0 aarch64.neon.tbl2 29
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
h p

0 aarch64.neon.umaxv 1r
f in y
h p
h v 1r
f mla 12
f ull 1n
e qadd 1w
f rshl
i rn 1p,1p,1p,1p,1q
f shl 1w
h rn 1p,1p,1p,1p,1q
g ub 1w
f xtn 20
e recpe 14
f hadd y
f shl 1w

0 aarch64.neon.ursqrte 14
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
f vtfp2fxs 2h,2h,2h,2h,2i
m u
k hf 2j

0 aarch64.neon.vcvtfxs2fp 2k,2k,2k,2k,2l
j u2fp
h hf2fp 2m
e luti2.lane -,-,-,-,2n
o q -,-,-,-,2o
i 4q.lane -,-,-,-,2p
p .x2 -,-,-,-,2q
p q -,-,-,-,2r
q .x2 -,-,-,-,2s
e sli 2t,2t,2t,2t,2u
f ri
8 prefetch -,-,2v
8 range.prefetch -,-,-,-,2w
9 ndr 2x
c rs
8 sdiv 1w

0 aarch64.set.fpcr 2y
e mr -,-,-,-,2y
e sr -,-,-,2y
b tag 2z
e .zero
9 isd.fabd 19
e cvtxn 30
9 me.add.write.single.za.vg1x2 -,-,31
10 4 -,-,32
m za.vg1x2 -,-,33
t 4 -,-,34
g za16.vg1x2 -,-,-,35
p 4 -,-,-,33
i 32.vg1x2 -,-,-,35
p 4 -,-,-,33
i 64.vg1x2 -,-,-,35

0 aarch64.sme.add.za64.vg1x4 -,-,-,33
f ha -,36,37
f va
c bmopa.za32 -,-,-,38
g s.za32
c cntsb -,39,39,39,-
g d -,39
g h -,39,39,39,-
g w
c famax.x2 -,-,-,-,3a
j 4 -,-,-,-,3b
f in.x2 -,-,-,-,3a
j 4 -,-,-,-,3b
d dot.lane.za32.vg1x2 -,-,-,3c
v 4 -,-,-,3d
h single.za32.vg1x2 -,-,-,31

0 aarch64.sme.fdot.single.za32.vg1x4 -,-,-,32
h za32.vg1x2 -,-,-,33
q 4 -,-,-,34
d mla.lane.vg1x2 -,-,3c
q 4 -,-,3d
h single.vg1x2 -,-,31
s 4 -,-,32
h vg1x2 -,-,33
l 4 -,-,34
g l.lane.vg2x1 -,-,3e
r 2 -,-,3c
r 4 -,-,3d
i single.vg2x1 -,-,35
t 2 -,-,31
t 4 -,-,32
i vg2x2 -,-,33

0 aarch64.sme.fmlal.vg2x4 -,-,34
f s.lane.vg1x2 -,-,3c
q 4 -,-,3d
h single.vg1x2 -,-,31
s 4 -,-,32
h vg1x2 -,-,33
l 4 -,-,34
g l.lane.vg2x1 -,-,3e
r 2 -,-,3c
r 4 -,-,3d
i single.vg2x1 -,-,35
t 2 -,-,31
t 4 -,-,32
i vg2x2 -,-,33
m 4 -,-,34
d p8.fdot.lane.za16.vg1x2 -,-,-,-,3f

0 aarch64.sme.fp8.fdot.lane.za16.vg1x4 -,-,-,-,3g
s 32.vg1x2 -,-,-,-,3f
z 4 -,-,-,-,3g
l multi.za16.vg1x2 -,-,-,-,3h
10 4 -,-,-,-,3i
t 32.vg1x2 -,-,-,-,3h
10 4 -,-,-,-,3i
l single.za16.vg1x2 -,-,-,-,3j
11 4 -,-,-,-,3k
u 32.vg1x2 -,-,-,-,3j
11 4 -,-,-,-,3k
h mlal.lane.za16.vg2x1 -,-,-,-,3l
10 2 -,-,-,-,3f
10 4 -,-,-,-,3g
m multi.za16.vg2x2 -,-,-,-,3h
11 4 -,-,-,-,3i

0 aarch64.sme.fp8.fmlal.single.za16.vg2x2 -,-,-,-,3j
12 4 -,-,-,-,3k
m za16.vg2x1 -,-,-,-,3m
l l.lane.za32.vg4x1 -,-,-,-,3l
11 2 -,-,-,-,3f
11 4 -,-,-,-,3g
n multi.za32.vg4x2 -,-,-,-,3h
12 4 -,-,-,-,3i
n single.za32.vg4x2 -,-,-,-,3j
13 4 -,-,-,-,3k
n za32.vg4x1 -,-,-,-,3m
i op4a.za16.1x1 -,-,-,-,3n
u 2 -,-,-,-,3o
s 2x1
u 2 -,-,-,-,3p
p 32.1x1 -,-,-,-,3n

0 aarch64.sme.fp8.fmop4a.za32.1x2 -,-,-,-,3o
s 2x1
u 2 -,-,-,-,3p
k a.za16 -,-,-,-,3q
o 32
h vdot.lane.za16.vg1x2 -,-,-,-,3f
l b.lane.za32.vg1x4
l t.lane.za32.vg1x4
g scale.single.x2 -,-,-,-,3r
u 4 -,-,-,-,3s
m x2 -,-,-,-,3t
n 4 -,-,-,-,3u
d tmopa.za16 -,-,-,-,3v
l 32
d vdot.lane.za32.vg1x2 -,-,3c
c get.pstatesm -,n,-

0 aarch64.sme.get.tpidr2 -,n
c in.streaming.mode -,-,-,-,3w
c ld1b.horiz -,3x,3y
h vert
f d.horiz -,3z,40
h vert
f h.horiz -,41,42
h vert
f q.horiz -,43,44
h vert
f w.horiz -,45,46
h vert
e r -,47,47,48
f .zt -,-,-,49
d uti2.lane.zt -,-,-,4a
p .x2 -,-,-,4b

0 aarch64.sme.luti2.lane.zt.x4 -,-,-,4c
g 4.lane.zt -,-,-,4a
p .x2 -,-,-,4b
r 4 -,-,-,4c
i zt.x4 -,-,-,-,4d
c mop4a.1x1 -,-,-,-,3n
k 2 -,-,-,-,3o
i 2x1
k 2 -,-,-,-,3p
i wide.1x1 -,-,-,-,3n
p 2 -,-,-,-,3o
n 2x1
p 2 -,-,-,-,3p
g s.1x1 -,-,-,-,3n
k 2 -,-,-,-,3o
i 2x1

0 aarch64.sme.mop4s.2x2 -,-,-,-,3p
i wide.1x1 -,-,-,-,3n
p 2 -,-,-,-,3o
n 2x1
p 2 -,-,-,-,3p
f a -,4e,38
g .nonwide -,-,-,38
h wide -,4e,38
f s
g .nonwide -,-,-,38
h wide -,4e,38
c read.hor.vg2 -,-,-,4f
n 4 -,-,-,4g
k iz -,4h,4i
h ver.vg2 -,-,-,4f
n 4 -,-,-,4g

0 aarch64.sme.read.vert -,4h,4i
i g1x2 -,-,-,4j
l 4 -,-,-,4k
g q.horiz -,4h,4i
i vert
g z.horiz -,-,-,4l
n .x2 -,-,-,4m
p 4 -,-,-,4n
i q.horiz -,-,-,4l
k vert
i vert
m .x2 -,-,-,4m
o 4 -,-,-,4n
i x2 -,-,-,4j
j 4 -,-,-,4k
c sdot.lane.za32.vg1x2 -,-,-,3c

0 aarch64.sme.sdot.lane.za32.vg1x4 -,-,-,3d
o 64.vg1x2 -,-,-,3c
v 4 -,-,-,3d
h single.za32.vg1x2 -,-,-,31
x 4 -,-,-,32
q 64.vg1x2 -,-,-,31
x 4 -,-,-,32
h za32.vg1x2 -,-,-,33
q 4 -,-,-,34
j 64.vg1x2 -,-,-,33
q 4 -,-,-,34
d et.tpidr2 -,2y
d mla.za32.lane.vg4x1 -,-,-,3e
v 2 -,-,-,3c
v 4 -,-,-,3d
m single.vg4x1 -,-,-,35

0 aarch64.sme.smla.za32.single.vg4x2 -,-,-,31
x 4 -,-,-,32
m vg4x2 -,-,-,33
q 4 -,-,-,34
j 64.lane.vg4x1 -,-,-,3e
v 2 -,-,-,3c
v 4 -,-,-,3d
m single.vg4x1 -,-,-,35
x 2 -,-,-,31
x 4 -,-,-,32
m vg4x2 -,-,-,33
q 4 -,-,-,34
g l.lane.vg2x1 -,-,3e
r 2 -,-,3c
r 4 -,-,3d
i single.vg2x1 -,-,35

0 aarch64.sme.smlal.single.vg2x2 -,-,31
t 4 -,-,32
i vg2x2 -,-,33
m 4 -,-,34
f s.za32.lane.vg4x1 -,-,-,3e
v 2 -,-,-,3c
v 4 -,-,-,3d
m single.vg4x1 -,-,-,35
x 2 -,-,-,31
x 4 -,-,-,32
m vg4x2 -,-,-,33
q 4 -,-,-,34
j 64.lane.vg4x1 -,-,-,3e
v 2 -,-,-,3c
v 4 -,-,-,3d
m single.vg4x1 -,-,-,35

0 aarch64.sme.smls.za64.single.vg4x2 -,-,-,31
x 4 -,-,-,32
m vg4x2 -,-,-,33
q 4 -,-,-,34
g l.lane.vg2x1 -,-,3e
r 2 -,-,3c
r 4 -,-,3d
i single.vg2x1 -,-,35
t 2 -,-,31
t 4 -,-,32
i vg2x2 -,-,33
m 4 -,-,34
e op4a.wide.1x1 -,-,-,-,3n
q 2 -,-,-,-,3o
o 2x1
q 2 -,-,-,-,3p

0 aarch64.sme.smop4a.za64.wide.1x1 -,-,-,-,3n
v 2 -,-,-,-,3o
t 2x1
v 2 -,-,-,-,3p
h s.wide.1x1 -,-,-,-,3n
q 2 -,-,-,-,3o
o 2x1
q 2 -,-,-,-,3p
j za64.wide.1x1 -,-,-,-,3n
v 2 -,-,-,-,3o
t 2x1
v 2 -,-,-,-,3p
g a.wide -,4e,38
i za32 -,-,-,38
g s.wide -,4e,38
i za32 -,-,-,38

0 aarch64.sme.st1b.horiz -,3x,3y
h vert
f d.horiz -,3z,40
h vert
f h.horiz -,41,42
h vert
f q.horiz -,43,44
h vert
f w.horiz -,45,46
h vert
e mopa.za32 -,-,-,-,3v
e r -,47,47,48
f .zt -,-,-,49
d ub.write.single.za.vg1x2 -,-,31
10 4 -,-,32
m za.vg1x2 -,-,33

0 aarch64.sme.sub.write.za.vg1x4 -,-,34
g za16.vg1x2 -,-,-,35
p 4 -,-,-,33
i 32.vg1x2 -,-,-,35
p 4 -,-,-,33
i 64.vg1x2 -,-,-,35
p 4 -,-,-,33
e dot.lane.za32.vg1x2 -,-,-,3c
w 4 -,-,-,3d
i single.za32.vg1x2 -,-,-,31
y 4 -,-,-,32
e mla.za32.lane.vg4x1 -,-,-,3e
w 2 -,-,-,3c
w 4 -,-,-,3d
n single.vg4x2 -,-,-,31
y 4 -,-,-,32

0 aarch64.sme.sumop4a.wide.1x1 -,-,-,-,3n
r 2 -,-,-,-,3o
p 2x1
r 2 -,-,-,-,3p
k za64.wide.1x1 -,-,-,-,3n
w 2 -,-,-,-,3o
u 2x1
w 2 -,-,-,-,3p
i s.wide.1x1 -,-,-,-,3n
r 2 -,-,-,-,3o
p 2x1
r 2 -,-,-,-,3p
k za64.wide.1x1 -,-,-,-,3n
w 2 -,-,-,-,3o
u 2x1
w 2 -,-,-,-,3p

0 aarch64.sme.sumopa.wide -,4e,38
h s.wide
e tmopa.za32 -,-,-,-,3v
e vdot.lane.za32.vg1x4 -,-,3d
d vdot.lane.za32.vg1x2 -,-,3c
w 4 -,-,3d
p 64.vg1x4
c udot.lane.za32.vg1x2 -,-,-,3c
v 4 -,-,-,3d
o 64.vg1x2 -,-,-,3c
v 4 -,-,-,3d
h single.za32.vg1x2 -,-,-,31
x 4 -,-,-,32
q 64.vg1x2 -,-,-,31
x 4 -,-,-,32
h za32.vg1x2 -,-,-,33

0 aarch64.sme.udot.za32.vg1x4 -,-,-,34
j 64.vg1x2 -,-,-,33
q 4 -,-,-,34
d mla.za32.lane.vg4x1 -,-,-,3e
v 2 -,-,-,3c
v 4 -,-,-,3d
m single.vg4x1 -,-,-,35
x 2 -,-,-,31
x 4 -,-,-,32
m vg4x2 -,-,-,33
q 4 -,-,-,34
j 64.lane.vg4x1 -,-,-,3e
v 2 -,-,-,3c
v 4 -,-,-,3d
m single.vg4x1 -,-,-,35
x 2 -,-,-,31

0 aarch64.sme.umla.za64.single.vg4x4 -,-,-,32
m vg4x2 -,-,-,33
q 4 -,-,-,34
g l.lane.vg2x1 -,-,3e
r 2 -,-,3c
r 4 -,-,3d
i single.vg2x1 -,-,35
t 2 -,-,31
t 4 -,-,32
i vg2x2 -,-,33
m 4 -,-,34
f s.za32.lane.vg4x1 -,-,-,3e
v 2 -,-,-,3c
v 4 -,-,-,3d
m single.vg4x1 -,-,-,35
x 2 -,-,-,31

0 aarch64.sme.umls.za32.single.vg4x4 -,-,-,32
m vg4x2 -,-,-,33
q 4 -,-,-,34
j 64.lane.vg4x1 -,-,-,3e
v 2 -,-,-,3c
v 4 -,-,-,3d
m single.vg4x1 -,-,-,35
x 2 -,-,-,31
x 4 -,-,-,32
m vg4x2 -,-,-,33
q 4 -,-,-,34
g l.lane.vg2x1 -,-,3e
r 2 -,-,3c
r 4 -,-,3d
i single.vg2x1 -,-,35
t 2 -,-,31

0 aarch64.sme.umlsl.single.vg2x4 -,-,32
i vg2x2 -,-,33
m 4 -,-,34
e op4a.wide.1x1 -,-,-,-,3n
q 2 -,-,-,-,3o
o 2x1
q 2 -,-,-,-,3p
j za64.wide.1x1 -,-,-,-,3n
v 2 -,-,-,-,3o
t 2x1
v 2 -,-,-,-,3p
h s.wide.1x1 -,-,-,-,3n
q 2 -,-,-,-,3o
o 2x1
q 2 -,-,-,-,3p
j za64.wide.1x1 -,-,-,-,3n

0 aarch64.sme.umop4s.za64.wide.1x2 -,-,-,-,3o
t 2x1
v 2 -,-,-,-,3p
g a.wide -,4e,38
i za32 -,-,-,38
g s.wide -,4e,38
i za32 -,-,-,38
d sdot.lane.za32.vg1x2 -,-,-,3c
w 4 -,-,-,3d
i single.za32.vg1x2 -,-,-,31
y 4 -,-,-,32
i za32.vg1x2 -,-,-,33
r 4 -,-,-,34
e mla.za32.lane.vg4x1 -,-,-,3e
w 2 -,-,-,3c
w 4 -,-,-,3d

0 aarch64.sme.usmla.za32.single.vg4x1 -,-,-,35
y 2 -,-,-,31
y 4 -,-,-,32
n vg4x2 -,-,-,33
r 4 -,-,-,34
f op4a.wide.1x1 -,-,-,-,3n
r 2 -,-,-,-,3o
p 2x1
r 2 -,-,-,-,3p
k za64.wide.1x1 -,-,-,-,3n
w 2 -,-,-,-,3o
u 2x1
w 2 -,-,-,-,3p
i s.wide.1x1 -,-,-,-,3n
r 2 -,-,-,-,3o
p 2x1

0 aarch64.sme.usmop4s.wide.2x2 -,-,-,-,3p
k za64.wide.1x1 -,-,-,-,3n
w 2 -,-,-,-,3o
u 2x1
w 2 -,-,-,-,3p
h a.wide -,4e,38
h s.wide
e tmopa.za32 -,-,-,-,3v
e vdot.lane.za32.vg1x4 -,-,3d
d tmopa.za32 -,-,-,-,3v
d vdot.lane.za32.vg1x2 -,-,3c
w 4 -,-,3d
p 64.vg1x4
c write.hor.vg2 -,-,-,4o
o 4 -,-,-,4p
l iz -,4q,4r

0 aarch64.sme.write.lane.zt -,-,-,-,4s
i ver.vg2 -,-,-,4o
o 4 -,-,-,4p
l t -,4q,4r
j g1x2 -,-,-,35
m 4 -,-,-,33
i zt -,-,-,-,4t
h q.horiz -,4q,4r
j vert
c za.disable -,-,3
f enable
d ero -,2y,1
g .za64.vg1x2 -,-,-,i
q 4
o 2x1
q 2

0 aarch64.sme.zero.za64.vg2x4 -,-,-,i
o 4x1
q 2
q 4
i t -,-,-,1
9 pace 4u
9 t64b 4v
d v 4w
e 0
a g 4x
b p 4y
a lxp 4z
c r 50
a xp 4z
b r 50
9 ubp 51

0 aarch64.sve.abs 52,52,52,52,53
d dclb a,a,a,a,54
g t
e d 55,55,55,55,56
f .single.x2 -,-,-,57
o 4 -,-,-,58
g u -,-,55,55,56
f hnb 59,59,59,59,5a
h t 5b,5b,5b,5b,5c
f p 55,55,55,55,56
f qv -,-,-,5d,5e
e rb y,y,y,y,5f
f d
f h
f w
d esd 5g,5g,5g,5g,5h

0 aarch64.sve.aesd.lane.x2 -,-,-,-,5i
n 4 -,-,-,-,5j
g imc.lane.x2 -,-,-,-,5i
q 4 -,-,-,-,5j
f e 5g,5g,5g,5g,5h
g .lane.x2 -,-,-,-,5i
n 4 -,-,-,-,5j
g mc.lane.x2 -,-,-,-,5i
p 4 -,-,-,-,5j
f imc 5k,5k,5k,5k,5l
f mc
d nd 55,55,55,55,56
f .u -,-,-,55,56
g z 55,55,55,55,56
f qv -,-,-,5d,5e
f v 5m,5m,5m,5m,5n

0 aarch64.sve.asr 55,55,55,55,56
f .u -,-,55,55,56
g wide 5o,5o,5o,5o,5p
f d 5q,5q,5q,5q,5r
c bcax a,a,a,a,54
d dep.x y,y,y,y,5f
d ext.x
d fclamp.single.x2 -,-,-,3a
s 4 -,-,-,5s
f vt.x2 -,-,5t
h n.x2
e dot 5u
h .lane 5v,5v,-
m .v2 -,-,5w
e mlalb 5u
j .lane 5v,5v,-

0 aarch64.sve.bfmlalb.lane.v2 -,-,5w
i t 5u
j .lane 5v,5v,-
o .v2 -,-,5w
g slb -,-,-,5u
j .lane -,-,-,5w
i t -,-,-,5u
j .lane -,-,-,5w
f mla 5u
d grp.x y,y,y,y,5f
d ic 55,55,55,55,56
f .u -,-,-,55,56
g z 55,55,55,55,56
d rka 52,52,52,52,53
g .z 5x,5x,5x,5x,5y
f b 52,52,52,52,53

0 aarch64.sve.brkb.z 5x,5x,5x,5x,5y
f n.z 55,55,55,55,56
f pa.z
g b.z
d sl a,a,a,a,54
f 1n
f 2n
c cadd.x 2u,2u,2u,2u,5z
d dot 60,60,60,60,61
g .lane 62,62,62,62,63
d lasta 55,55,55,55,56
i .n 64,64,64,64,65
h b 55,55,55,55,56
i .n 64,64,64,64,65
e s 52,52,52,52,53
e z

0 aarch64.sve.cmla.lane.x 66,66,66,66,67
h x 68,68,68,68,69
e peq 6a,6a,6a,6a,6b
h .wide 6c,6c,6c,6c,6d
f ge 6a,6a,6a,6a,6b
h .wide 6c,6c,6c,6c,6d
g t 6a,6a,6a,6a,6b
h .wide 6c,6c,6c,6c,6d
f hi 6a,6a,6a,6a,6b
h .wide 6c,6c,6c,6c,6d
g s 6a,6a,6a,6a,6b
h .wide 6c,6c,6c,6c,6d
f le.wide
g o.wide
g s.wide
g t.wide

0 aarch64.sve.cmpne 6a,6a,6a,6a,6b
h .wide 6c,6c,6c,6c,6d
d not 52,52,52,52,53
e t 6e,6e,6e,6e,6f
f b 6g,6g,6g,6g,6h
f d
f h
f p 6i,6i,6i,6i,6j
g .c16 -,-,-,6k
i 32
i 64
i 8
f w 6g,6g,6g,6g,6h
d ompact 5x,5x,5x,5x,5y
e nvert.from.svbool 6l,6l,6l,6m,6n
k to.svbool 6o,6o,6o,6p,6q

0 aarch64.sve.dup 6r,6r,6r,6r,6s
f .laneq -,-,-,6t,6u
g x 6v,6v,6v,6v,6w
f q.lane 6x,6x,6x,6x,6y
c eor 55,55,55,55,56
f .u -,-,-,55,56
g z 55,55,55,55,56
f 3 a,a,a,a,54
f bt
f qv -,-,-,5d,5e
f tb a,a,a,a,54
f v 5m,5m,5m,5m,5n
d xpand -,-,-,-,5y
e t 2u,2u,2u,2u,5z
f q -,-,-,2u,5z
c fabd 55

0 aarch64.sve.fabd.u -,-,-,55
f s 52
e cge 6a
g t
e dd 55
g .u -,-,-,55
g a 64
g p 55
g qv -,-,-,5d
g v 5m
e max -,-,-,-,55
h .u
f in
h .u
d cadd 6z
e lamp -,-,a

0 aarch64.sve.fclamp.single.x2 -,-,-,3a
r 4 -,-,-,5s
e mla 70
h .lane 66
f peq 6a
g ge
h t
g ne
g uo
e vt 71
g .bf16f32 72,72,72,72,-
o .v2 -,-,-,-,73
h f16f32 74
l 64 75
i 32f16 76
l 64 77

0 aarch64.sve.fcvt.f64f16 78
l 32 79
h widen.x2 -,-,-,7a
h x2 -,-,59
g l.widen.x2 -,-,-,7a
h t.f32f16 76
k 64f32 79
g n.x2 -,-,59
h t.bf16f32 72,72,72,72,-
q .v2 -,-,-,-,73
j f16f32 74
k 32f64 77
j z.bf16f32 -,-,-,-,73
l f16f32 -,-,-,-,74
m 32f64 -,-,-,-,77
g s.x2 -,-,7b,-

0 aarch64.sve.fcvts.x4 -,-,7c,-
g u.x2 -,-,7b,-
j 4 -,-,7c,-
g x.f32f64 77
h nt.f32f64
k z.f32f64 -,-,-,-,77
g zs 7d
i .i32f16 7e
n 64 7f
k 64f16 7g
n 32 7h
j x2 -,-,-,7i
k 4 -,-,-,7j
h u 7d
i .i32f16 7e
n 64 7f

0 aarch64.sve.fcvtzu.i64f16 7g
n 32 7h
j x2 -,-,-,7i
k 4 -,-,-,7j
d div 55
g .u -,-,-,55
g r 55
e ot.lane.x2 -,-,-,7k
h x2 -,-,-,7l
d expa.x 7m
d irstp -,-,-,-,6j
d logb 6e
d mad 7n
f x 55
g .single.x2 -,-,-,57
p 4 -,-,-,58

0 aarch64.sve.fmax.u -,-,-,55
h x2 -,-,-,3a
i 4 -,-,-,3b
g nm 55
i .single.x2 -,-,-,57
r 4 -,-,-,58
j u -,-,-,55
j x2 -,-,-,3a
k 4 -,-,-,3b
i p 55
i qv -,-,-,5d
i v 5m
g p 55
g qv -,-,-,5d
g v 5m
e in 55

0 aarch64.sve.fmin.single.x2 -,-,-,57
p 4 -,-,-,58
h u -,-,-,55
h x2 -,-,-,3a
i 4 -,-,-,3b
g nm 55
i .single.x2 -,-,-,57
r 4 -,-,-,58
j u -,-,-,55
j x2 -,-,-,3a
k 4 -,-,-,3b
i p 55
i qv -,-,-,5d
i v 5m
g p 55
g qv -,-,-,5d

0 aarch64.sve.fminv 5m
e la 7n
g .lane 68
h u -,-,-,7n
g lb 7l
i .lane 7k
h t 7l
i .lane 7k
f s 7n
g .lane 68
h u -,-,-,7n
g lb 7l
i .lane 7k
h t 7l
i .lane 7k
e mla a,a,a,a,12

0 aarch64.sve.fmsb 7n
e ul 55
g .lane 2u
h single.x2 -,-,-,-,57
p 4 -,-,-,-,58
h u -,-,-,55
h x2 -,-,-,-,3a
i 4 -,-,-,-,3b
g x 55
h .u -,-,-,55
d neg 52
e mad 7n
f la
h .u -,-,-,7n
g s 7n
h .u -,-,-,7n

0 aarch64.sve.fnmsb 7n
d p8.cvt.x2 -,-,-,-,7o
l 4 -,-,-,-,7p
j 1 -,-,-,-,7q
k .x2 -,-,-,-,7r
j 2 -,-,-,-,7q
k .x2 -,-,-,-,7r
j l1.x2
k 2.x2
k t1 -,-,-,-,7q
l 2
j n -,-,-,-,7o
k .x4 -,-,-,-,7p
k b -,-,-,-,7o
k t -,-,-,-,7s
g fdot -,-,-,-,7t

0 aarch64.sve.fp8.fdot.lane -,-,-,-,7u
h mlalb -,-,-,-,7t
m .lane -,-,-,-,7u
l lbb -,-,-,-,7t
o .lane -,-,-,-,7u
n t -,-,-,-,7t
o .lane -,-,-,-,7u
m tb -,-,-,-,7t
o .lane -,-,-,-,7u
n t -,-,-,-,7t
o .lane -,-,-,-,7u
l t -,-,-,-,7t
m .lane -,-,-,-,7u
i mla -,-,-,-,7t
d recpe.x 14
h s.x y

0 aarch64.sve.frecpx 52
e int32x -,-,-,-,52
j z
h 64x
j z
h a 52
i .x2 -,-,-,7v
k 4 -,-,-,7w
h i 52
h m
i .x2 -,-,-,7v
k 4 -,-,-,7w
h n 52
i .x2 -,-,-,7v
k 4 -,-,-,7w
h p 52

0 aarch64.sve.frintp.x2 -,-,-,7v
k 4 -,-,-,7w
h x 52
h z
e sqrte.x 14
i s.x y
d scale 7x
i .single.x2 -,-,-,-,3r
r 4 -,-,-,-,3s
j x2 -,-,-,-,3t
k 4 -,-,-,-,3u
e qrt 52
e ub 55
g .u -,-,-,55
g r 55
d tmad.x 2u

0 aarch64.sve.ftsmul.x 1g
f sel.x
c histcnt 55,55,55,55,56
g seg y,y,y,y,5f
c index 7y,7y,7y,7y,7z
e sr 80,80,80,80,81
c lasta 5m,5m,5m,5m,5n
g b
g p -,-,-,-,6j
d d1 82,82,82,83
f .gather 84,84,84,85
m .index
n scalar.offset 86
o xtw 87,87,87,88
r .index
n uxtw

0 aarch64.sve.ld1.gather.uxtw.index 87,87,87,88
g pn.x2 -,-,-,89
k 4 -,-,-,8a
f q.gather.index -,-,-,8b
o scalar.offset -,-,-,8c
o vector.offset -,-,-,8b
f ro 82,82,82,83
g q
f udq -,-,-,8d
g wq
e 2 8e,8e,-
f .sret 8f,8f,8f,8g
f q.sret -,-,-,8g
e 3 8e,8e,-
f .sret 8h,8h,8h,8i
f q.sret -,-,-,8i

0 aarch64.sve.ld4 8e,8e,-
f .sret 8j,8j,8j,8k
f q.sret -,-,-,8k
e ff1 82,82,82,83
h .gather 84,84,84,85
o .index
p scalar.offset 86
q xtw 87,87,87,88
t .index
p uxtw
t .index
e nf1 82,82,82,83
f t1
h .gather 84,84,84,85
o .index
p scalar.offset 86

0 aarch64.sve.ldnt1.gather.uxtw 87,87,87,88
i pn.x2 -,-,-,89
m 4 -,-,-,8a
d sl 55,55,55,55,56
f .u -,-,55,55,56
g wide 5o,5o,5o,5o,5p
e r 55,55,55,55,56
f .u -,-,55,55,56
g wide 5o,5o,5o,5o,5p
d uti2.lane -,-,-,-,8l
g 4.lane
m .x2 -,-,-,-,8m
c mad 7n,7n,7n,7n,8n
e tch 6a,6a,6a,6a,6b
d la 7n,7n,7n,7n,8n
f .lane 68,68,68,68,69

0 aarch64.sve.mla.u -,-,-,7n,8n
e s 7n,7n,7n,7n,8n
f .lane 68,68,68,68,69
g u -,-,-,7n,8n
d sb 7n,7n,7n,7n,8n
d ul 55,55,55,55,56
f .lane 2u,2u,2u,2u,5z
g u -,-,55,55,56
c nand.z 55,55,55,55,56
d bsl a,a,a,a,54
d eg 52,52,52,52,53
d match 6a,6a,6a,6a,6b
d or.z 55,55,55,55,56
e t 52,52,52,52,53
c orn.z 55,55,55,55,56
e qv -,-,-,5d,5e

0 aarch64.sve.orr 55,55,55,55,56
f .u -,-,-,55,56
g z 55,55,55,55,56
e v 5m,5m,5m,5m,5n
c pext -,-,-,8o
g .x2 -,-,-,8p
d first 5x,5x,5x,5x,5y
d mlal.pair.x2 -,-,-,-,8q
e ov.to.pred.lane -,-,-,8r,8s
t .zero -,-,-,8t,8u
k vector.lane.merging -,-,-,8v,8w
w zeroing -,-,-,8x,8y
e ul y,y,y,y,5f
g l.pair.x2 -,-,-,-,8z
h b.pair y,y,y,y,5f
h t.pair

0 aarch64.sve.pnext 5x,5x,5x,5x,5y
d rf 90
f b.gather.index 91
o scalar.offset 92
p xtw.index 91
o uxtw.index
f d.gather.index
o scalar.offset 92
p xtw.index 91
o uxtw.index
f h.gather.index
o scalar.offset 92
p xtw.index 91
o uxtw.index
f w.gather.index
o scalar.offset 92

0 aarch64.sve.prfw.gather.sxtw.index 91
o uxtw.index
d sel -,93,93,94
d test.any 95,95,95,95,96
i first
i last
e rue 97
h .c16 -,-,-,98
j 32
j 64
j 8
d unpkhi 99,99,99,99,9a
h lo
c raddhnb 59,59,59,59,5a
i t 5b,5b,5b,5b,5c
e x1 9b,9b,9b,9b,9c

0 aarch64.sve.rbit 52,52,52,52,53
d dffr 9d
h .z 9e
d ev 14,14,14,14,-
f .b16 -,-,9f,9f,9g
h 32
h 64
f b 52,52,52,52,53
f d -,52,52,52,53
f h 52,52,52,52,53
f w
d shrnb 9h,9h,9h,9h,9i
h t 9j,9j,9j,9j,9k
e ubhnb 59,59,59,59,5a
i t 5b,5b,5b,5b,5c
c saba a,a,a,a,54

0 aarch64.sve.sabalb 7l,7l,7l,7l,9l
h t
f d 55,55,55,55,56
g .u -,-,55,55,56
g lb 9m,9m,9m,9m,9n
h t
e dalp 9o,9o,9o,9o,9p
f dlb 9m,9m,9m,9m,9n
i t
h t
g v 9q,9q,9q,9q,9r
g wb 9s,9s,9s,9s,9t
h t
d bclb a,a,a,a,54
g t
d clamp -,a,a,a,54

0 aarch64.sve.sclamp.single.x2 -,-,-,3a
r 4 -,-,-,5s
e vtf 71
h .f16i32 9u
m 64 9v
j 32i64 9w
j 64i32 9x
i x2 -,-,9y,7i
j 4 -,-,9z,7j
d div 55,55,55,55,56
g .u -,-,55,55,56
g r 55,55,55,55,56
e ot a0,a0,a0,a0,a1
g .lane 60,60,60,60,61
l .x2 -,-,-,7k,a2
h x2 -,-,-,7l,9l

0 aarch64.sve.sel 55,55,55,55,56
f .x2 -,-,-,a3
h 4 -,-,-,a4
e tffr 3
d hadd 55,55,55,55,56
e rnb 9h,9h,9h,9h,9i
g t 9j,9j,9j,9j,9k
e sub 55,55,55,55,56
h .u -,-,-,-,56
h r 55,55,55,55,56
d li 2u,2u,2u,2u,5z
d m4e a5,a5,a5,a5,a6
g key
e ax 55,55,55,55,56
g .single.x2 -,-,-,57
p 4 -,-,-,58

0 aarch64.sve.smax.u -,-,55,55,56
h x2 -,-,-,3a
i 4 -,-,-,3b
g p 55,55,55,55,56
g qv -,-,-,5d,5e
g v 5m,5m,5m,5m,5n
e in 55,55,55,55,56
g .single.x2 -,-,-,57
p 4 -,-,-,58
h u -,-,55,55,56
h x2 -,-,-,3a
i 4 -,-,-,3b
g p 55,55,55,55,56
g qv -,-,-,5d,5e
g v 5m,5m,5m,5m,5n
e lalb 7l,7l,7l,7l,9l

0 aarch64.sve.smlalb.lane 7k,7k,7k,7k,a2
h t 7l,7l,7l,7l,9l
i .lane 7k,7k,7k,7k,a2
f slb 7l,7l,7l,7l,9l
i .lane 7k,7k,7k,7k,a2
h t 7l,7l,7l,7l,9l
i .lane 7k,7k,7k,7k,a2
e mla a0,a0,a0,a0,a1
e ulh 55,55,55,55,56
h .u -,-,55,55,56
g lb 9m,9m,9m,9m,9n
i .lane a7,a7,a7,a7,a8
h t 9m,9m,9m,9m,9n
i .lane a7,a7,a7,a7,a8
d plice 55,55,55,55,56
d qabs 52,52,52,52,53

0 aarch64.sve.sqadd 55,55,55,55,56
h .x y,y,y,y,5f
e cadd.x 2u,2u,2u,2u,5z
f vt.x2 -,-,59
j 4 -,-,a9
h n.x2 -,-,59
k 4 -,-,a9
h u.x2 -,-,59
k 4 -,-,a9
i n.x2 -,-,59
l 4 -,-,a9
e decb.n32 aa,aa,aa,aa,ab
k 64 ac,ac,ac,ac,ad
h d ae,ae,ae,ae,af
i .n32 aa,aa,aa,aa,ab
k 64 ac,ac,ac,ac,ad

0 aarch64.sve.sqdech ae,ae,ae,ae,af
i .n32 aa,aa,aa,aa,ab
k 64 ac,ac,ac,ac,ad
h p ag,ag,ag,ag,ah
i .n32 ai,ai,ai,ai,aj
k 64 ak,ak,ak,ak,al
h w ae,ae,ae,ae,af
i .n32 aa,aa,aa,aa,ab
k 64 ac,ac,ac,ac,ad
f mlalb 7l,7l,7l,7l,9l
k .lane 7k,7k,7k,7k,a2
k t 7l,7l,7l,7l,9l
j t
k .lane 7k,7k,7k,7k,a2
h slb 7l,7l,7l,7l,9l
k .lane 7k,7k,7k,7k,a2

0 aarch64.sve.sqdmlslbt 7l,7l,7l,7l,9l
j t
k .lane 7k,7k,7k,7k,a2
g ulh y,y,y,y,5f
j .lane 2u,2u,2u,2u,5z
k single.vgx2 -,-,-,57
u 4 -,-,-,58
k vgx2 -,-,-,3a
n 4 -,-,-,3b
i lb 9m,9m,9m,9m,9n
k .lane a7,a7,a7,a7,a8
j t 9m,9m,9m,9m,9n
k .lane a7,a7,a7,a7,a8
e incb.n32 aa,aa,aa,aa,ab
k 64 ac,ac,ac,ac,ad
h d ae,ae,ae,ae,af

0 aarch64.sve.sqincd.n32 aa,aa,aa,aa,ab
k 64 ac,ac,ac,ac,ad
h h ae,ae,ae,ae,af
i .n32 aa,aa,aa,aa,ab
k 64 ac,ac,ac,ac,ad
h p ag,ag,ag,ag,ah
i .n32 ai,ai,ai,ai,aj
k 64 ak,ak,ak,ak,al
h w ae,ae,ae,ae,af
i .n32 aa,aa,aa,aa,ab
k 64 ac,ac,ac,ac,ad
e neg 52,52,52,52,53
e rdcmlah.lane.x 66,66,66,66,67
m x 68,68,68,68,69
g mlah a,a,a,a,54
k .lane 68,68,68,68,69

0 aarch64.sve.sqrdmlsh a,a,a,a,54
k .lane 68,68,68,68,69
h ulh y,y,y,y,5f
k .lane 2u,2u,2u,2u,5z
f shl 55,55,55,55,56
i .u -,-,-,-,56
h r.x2 -,-,-,am
k 4 -,-,-,an
i n.x2 -,-,-,am
l 4 -,-,-,an
j b 9h,9h,9h,9h,9i
j t 9j,9j,9j,9j,9k
i u.x2 -,-,-,am
l 4 -,-,-,an
j n.x2 -,-,-,am
m 4 -,-,-,an

0 aarch64.sve.sqrshrunb 9h,9h,9h,9h,9i
k t 9j,9j,9j,9j,9k
e shl 55,55,55,55,56
h .u -,-,-,-,56
h u 5q,5q,5q,5q,5r
g rnb 9h,9h,9h,9h,9i
i t 9j,9j,9j,9j,9k
h unb 9h,9h,9h,9h,9i
j t 9j,9j,9j,9j,9k
f ub 55,55,55,55,56
h .u -,-,-,55,56
i x y,y,y,y,5f
h r 55,55,55,55,56
e xtnb ao,ao,ao,ao,ap
h t aq,aq,aq,aq,ar
g unb ao,ao,ao,ao,ap

0 aarch64.sve.sqxtunt aq,aq,aq,aq,ar
d rhadd 55,55,55,55,56
e i 2u,2u,2u,2u,5z
e shl 55,55,55,55,56
h .single.x2 -,-,-,57
q 4 -,-,-,58
i u -,-,-,-,56
i x2 -,-,-,3a
j 4 -,-,-,3b
g r 5q,5q,5q,5q,5r
f ra 2u,2u,2u,2u,5z
d shllb as,as,as,as,at
h t
e ra 2u,2u,2u,2u,5z
e ublb 9m,9m,9m,9m,9n
i t

0 aarch64.sve.ssublt 9m,9m,9m,9m,9n
i b
g wb 9s,9s,9s,9s,9t
h t
d t1 au,au,au,av
f .pn.x2 -,-,-,aw
k 4 -,-,-,ax
g scatter ay,ay,ay,az
n .index
o scalar.offset b0
p xtw b1,b1,b1,b2
s .index
o uxtw
s .index
f dq -,-,-,b3
f q.scatter.index -,-,-,b4

0 aarch64.sve.st1q.scatter.scalar.offset -,-,-,b5
p vector.offset -,-,-,b4
f wq -,-,-,b3
e 2 b6,b6,b6,b7
f q -,-,-,b7
e 3 b8,b8,b8,b9
f q -,-,-,b9
e 4 ba,ba,ba,bb
f q -,-,-,bb
e nt1 au,au,au,av
h .pn.x2 -,-,-,aw
m 4 -,-,-,ax
i scatter ay,ay,ay,az
p .index
q scalar.offset b0
q uxtw b1,b1,b1,b2

0 aarch64.sve.sub 55,55,55,55,56
f .u -,-,55,55,56
f hnb 59,59,59,59,5a
h t 5b,5b,5b,5b,5c
f r 55,55,55,55,56
e dot.lane 60,60,60,60,61
e npk.x2 -,-,-,7a
j 4 -,-,-,bc
h hi bd,bd,bd,bd,be
h lo
e qadd 55,55,55,55,56
d xtb 52,52,52,52,53
f h
f w
c tbl 1g,1g,1g,1g,bf
f 2 bg,bg,bg,bg,bh

0 aarch64.sve.tblq -,-,-,1g,bf
e x bg,bg,bg,bg,bh
f q -,-,-,bg,bh
d rn1 y,y,y,y,5f
g .b16 -,-,bi,bi,bj
i 32
i 64
g q y,y,y,y,5f
f 2
g .b16 -,-,bi,bi,bj
i 32
i 64
g q y,y,y,y,5f
d uple.create2 1b,1b,-
o 3 bk,bk,-
o 4 bl,bl,-

0 aarch64.sve.tuple.get bm,bm,-
i set bn,bn,-
c uaba a,a,a,a,54
g lb 7l,7l,7l,7l,9l
h t
f d 55,55,55,55,56
g .u -,-,55,55,56
g lb 9m,9m,9m,9m,9n
h t
e dalp 9o,9o,9o,9o,9p
f dlb 9m,9m,9m,9m,9n
h t
g v 9q,9q,9q,9q,9r
g wb 9s,9s,9s,9s,9t
h t
d clamp -,a,a,a,54

0 aarch64.sve.uclamp.single.x2 -,-,-,3a
r 4 -,-,-,5s
e vtf 71
h .f16i32 9u
m 64 9v
j 32i64 9w
j 64i32 9x
i x2 -,-,9y,7i
j 4 -,-,9z,7j
d div 55,55,55,55,56
g .u -,-,55,55,56
g r 55,55,55,55,56
e ot a0,a0,a0,a0,a1
g .lane 60,60,60,60,61
l .x2 -,-,-,7k,a2
h x2 -,-,-,7l,9l

0 aarch64.sve.uhadd 55,55,55,55,56
e sub
h .u -,-,-,-,56
h r 55,55,55,55,56
d max
g .single.x2 -,-,-,57
p 4 -,-,-,58
h u -,-,55,55,56
h x2 -,-,-,3a
i 4 -,-,-,3b
g p 55,55,55,55,56
g qv -,-,-,5d,5e
g v 5m,5m,5m,5m,5n
e in 55,55,55,55,56
g .single.x2 -,-,-,57
p 4 -,-,-,58

0 aarch64.sve.umin.u -,-,55,55,56
h x2 -,-,-,3a
i 4 -,-,-,3b
g p 55,55,55,55,56
g qv -,-,-,5d,5e
g v 5m,5m,5m,5m,5n
e lalb 7l,7l,7l,7l,9l
i .lane 7k,7k,7k,7k,a2
h t 7l,7l,7l,7l,9l
i .lane 7k,7k,7k,7k,a2
f slb 7l,7l,7l,7l,9l
i .lane 7k,7k,7k,7k,a2
h t 7l,7l,7l,7l,9l
i .lane 7k,7k,7k,7k,a2
e mla a0,a0,a0,a0,a1
e ulh 55,55,55,55,56

0 aarch64.sve.umulh.u -,-,55,55,56
g lb 9m,9m,9m,9m,9n
i .lane a7,a7,a7,a7,a8
h t 9m,9m,9m,9m,9n
i .lane a7,a7,a7,a7,a8
d qadd 55,55,55,55,56
h .x y,y,y,y,5f
e cvt.x2 -,-,59
j 4 -,-,a9
h n.x2 -,-,59
k 4 -,-,a9
e decb.n32 aa,aa,aa,aa,ab
k 64 ac,ac,ac,ac,ad
h d ae,ae,ae,ae,af
i .n32 aa,aa,aa,aa,ab
k 64 ac,ac,ac,ac,ad

0 aarch64.sve.uqdech ae,ae,ae,ae,af
i .n32 aa,aa,aa,aa,ab
k 64 ac,ac,ac,ac,ad
h p ag,ag,ag,ag,ah
i .n32 ai,ai,ai,ai,aj
k 64 ak,ak,ak,ak,al
h w ae,ae,ae,ae,af
i .n32 aa,aa,aa,aa,ab
k 64 ac,ac,ac,ac,ad
e incb.n32 aa,aa,aa,aa,ab
k 64 ac,ac,ac,ac,ad
h d ae,ae,ae,ae,af
i .n32 aa,aa,aa,aa,ab
k 64 ac,ac,ac,ac,ad
h h ae,ae,ae,ae,af
i .n32 aa,aa,aa,aa,ab

0 aarch64.sve.uqinch.n64 ac,ac,ac,ac,ad
h p ag,ag,ag,ag,ah
i .n32 ai,ai,ai,ai,aj
k 64 ak,ak,ak,ak,al
h w ae,ae,ae,ae,af
i .n32 aa,aa,aa,aa,ab
k 64 ac,ac,ac,ac,ad
e rshl 55,55,55,55,56
i .u -,-,-,-,56
h r.x2 -,-,-,am
k 4 -,-,-,an
i n.x2 -,-,-,am
l 4 -,-,-,an
j b 9h,9h,9h,9h,9i
j t 9j,9j,9j,9j,9k
e shl 55,55,55,55,56

0 aarch64.sve.uqshl.u -,-,-,-,56
g rnb 9h,9h,9h,9h,9i
i t 9j,9j,9j,9j,9k
f ub 55,55,55,55,56
h .u -,-,-,55,56
i x y,y,y,y,5f
h r 55,55,55,55,56
e xtnb ao,ao,ao,ao,ap
h t aq,aq,aq,aq,ar
d recpe 52,52,52,52,53
e hadd 55,55,55,55,56
e shl
h .single.x2 -,-,-,57
q 4 -,-,-,58
i u -,-,-,-,56
i x2 -,-,-,3a

0 aarch64.sve.urshl.x4 -,-,-,3b
g r 5q,5q,5q,5q,5r
f qrte 52,52,52,52,53
f ra 2u,2u,2u,2u,5z
d sdot a0,a0,a0,a0,a1
h .lane 60,60,60,60,61
e hllb as,as,as,as,at
h t
e mmla a0,a0,a0,a0,a1
e qadd 55,55,55,55,56
e ra 2u,2u,2u,2u,5z
e ublb 9m,9m,9m,9m,9n
h t
g wb 9s,9s,9s,9s,9t
h t
d unpk.x2 -,-,-,7a

0 aarch64.sve.uunpk.x4 -,-,-,bc
h hi bd,bd,bd,bd,be
h lo
d xtb 52,52,52,52,53
f h
f w
d zp.x2 -,-,-,7v
h 4 -,-,-,7w
f 1 y,y,y,y,5f
g .b16 -,-,bi,bi,bj
i 32
i 64
g q y,y,y,y,5f
f 2
g .b16 -,-,bi,bi,bj
i 32

0 aarch64.sve.uzp2.b64 -,-,bi,bi,bj
g q y,y,y,y,5f
f q.x2 -,-,-,7v
i 4 -,-,-,7w
g 1 -,-,-,y,5f
g 2
c whilege bo,bo,bo,bo,bp
j .c16 -,-,-,bq
l 32
l 64
l 8
k x2 -,-,br
i t bo,bo,bo,bo,bp
j .c16 -,-,-,bq
l 32
l 64

0 aarch64.sve.whilegt.c8 -,-,-,bq
k x2 -,-,br
h hi bo,bo,bo,bo,bp
j .c16 -,-,-,bq
l 32
l 64
l 8
k x2 -,-,br
i s bo,bo,bo,bo,bp
j .c16 -,-,-,bq
l 32
l 64
l 8
k x2 -,-,br
h le bo,bo,bo,bo,bp
j .c16 -,-,-,bq

0 aarch64.sve.whilele.c32 -,-,-,bq
l 64
l 8
k x2 -,-,br
i o bo,bo,bo,bo,bp
j .c16 -,-,-,bq
l 32
l 64
l 8
k x2 -,-,br
i s bo,bo,bo,bo,bp
j .c16 -,-,-,bq
l 32
l 64
l 8
k x2 -,-,br

0 aarch64.sve.whilelt bo,bo,bo,bo,bp
j .c16 -,-,-,bq
l 32
l 64
l 8
k x2 -,-,br
h rw.b bs,bs,bs,bt,bu
k d
k h
k s
h wr.b
k d
k h
k s
d rffr bv
c xar 2u,2u,2u,2u,5z

0 aarch64.sve.zip.x2 -,-,-,7v
h 4 -,-,-,7w
f 1 y,y,y,y,5f
g .b16 -,-,bi,bi,bj
i 32
i 64
g q y,y,y,y,5f
f 2
g .b16 -,-,bi,bi,bj
i 32
i 64
g q y,y,y,y,5f
f q.x2 -,-,-,7v
i 4 -,-,-,7w
g 1 -,-,-,y,5f
g 2

0 aarch64.tagp bw
9 cancel bx,bx,bx,bx,-
a ommit 3,3,3,3,-
9 start n,n,n,n,-
9 test
8 udiv 1w` as string;
