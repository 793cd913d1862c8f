// Made by `npm run intrinsics` from LLVM's Intrinsics.td (Apache-2.0 WITH LLVM-exception). Do not edit.
export default `ptr:0>i8;ptr:0>i8 i64;
;i32!;
i64;i64;
;;
i32;i32;
i32;i64;
i32;i32 i32;
i32;i32 i64;
vector:16>i8;vector:16>i8 vector:16>i8;
vector:16>i8;vector:16>i8;
anyvector;same:0 same:0 same:0;
vector:2>i64;vector:2>i64 vector:2>i64;
vector:4>i32;vector:4>i32 i32 vector:4>i32;
vector:4>i32;vector:4>i32 vector:4>i32 vector:4>i32;
vector:4>i32;vector:4>i32 vector:4>i32;
vector:2>i64;vector:2>i64 vector:2>i64 vector:2>i64;
vector:4>i32;vector:4>i32 vector:4>i32 vector:4>i32 i64!;
vector:2>i64;vector:2>i64 vector:2>i64 i64!;
;i32;
i32;double;
anyfloat;same:0;
ptr:0;ptr:0;
i64;;
i64;ptr:0>i8 i64;
ptr:0>i8;i64;
i64 i64 i64 i64 i64 i64 i64 i64;ptr:0>i8;
i64 i64;ptr:0>i8;
i64;anyptr;
ptr:0>i8;ptr:0>i8 ptr:0>i8;
ptr:0>i8;ptr:0>i8* i8 i64;
any;same:0;
anyvector;wider:0 wider:0;
anyvector;same:0 same:0;
bfloat;float;
vector:8>bfloat;vector:4>float;
vector:8>bfloat;vector:8>bfloat vector:4>float;
anyvector;same:0 anyvector same:1;
vector:4>float;vector:4>float vector:8>bfloat vector:8>bfloat;
anyvector;same:0;
anyint;anyfloat same:1;
anyfloat;anyvector;
anyint;anyfloat;
anyvector;anyvector;
anyfloat;same:0 same:0;
anyvector;anyvector same:1;
anyvector;same:0 anyvector vector:16>i8 i32!;
anyvector;same:0 vector:16>i8 vector:16>i8;
anyvector;same:0 vector:16>i8 vector:16>i8 i32!;
anyvector;same:0 integers:0;
same:0 anyvector;anyptr;
same:0 same:0 anyvector;anyptr;
same:0 same:0 same:0 anyvector;anyptr;
same:0 same:0;same:0 anyvector i64 anyptr;
same:0 same:0 same:0;same:0 same:0 anyvector i64 anyptr;
same:0 same:0 same:0 same:0;same:0 same:0 same:0 anyvector i64 anyptr;
anyvector;narrower:0 narrower:0;
vector:16>i8;i64 i64;
anyint;wider:0 i32;
anyint;wider:0 i32!;
anyint;anyvector;
anyint;anyint;
any;any;
anyvector;narrower:0;
anyint;same:0;
anyint;same:0 same:0;
anyint;same:0 anyint i32;
i64;i32 i32;
anyint;same:0 same:0 same:0;
anyint;wider:0;
anyvector;narrower:0 i32;
;anyvector same:0 anyptr*;
;anyvector same:0 same:0 anyptr*;
;anyvector same:0 same:0 same:0 anyptr*;
;anyvector same:0 i64 anyptr*;
;anyvector same:0 same:0 i64 anyptr*;
;anyvector same:0 same:0 same:0 i64 anyptr*;
anyvector;vector:16>i8 same:0;
anyvector;vector:16>i8 vector:16>i8 same:0;
anyvector;vector:16>i8 vector:16>i8 vector:16>i8 same:0;
anyvector;vector:16>i8 vector:16>i8 vector:16>i8 vector:16>i8 same:0;
anyvector;same:0 vector:16>i8 same:0;
anyvector;same:0 vector:16>i8 vector:16>i8 same:0;
anyvector;same:0 vector:16>i8 vector:16>i8 vector:16>i8 same:0;
anyvector;same:0 vector:16>i8 vector:16>i8 vector:16>i8 vector:16>i8 same:0;
anyvector;anyvector i64 same:0 i64;
anyint;anyfloat i32;
anyint;anyfloat i32!;
vector:4>i16;vector:4>float;
anyfloat;anyint i32;
anyfloat;anyint i32!;
vector:4>float;vector:4>i16;
anyvector;anyvector vector:8>i8 i32!;
anyvector;anyvector vector:16>i8 i32!;
anyvector;same:0 vector:8>i8 i32!;
anyvector;same:0 same:0 vector:8>i8 i32!;
anyvector;same:0 vector:16>i8 i32!;
anyvector;same:0 same:0 vector:16>i8 i32!;
anyvector;same:0 same:0 i32;
anyvector;same:0 same:0 i32!;
;ptr:0>i8* i32! i32! i32! i32!;
;ptr:0* i32! i32! i64;
i64 i1;;
;i64;
;ptr:0>i8* i64;
float;double;
;i32 anyvector same:0 same:0;
;i32 anyvector same:0 same:0 same:0 same:0;
;i32 anyvector same:0 same:0 same:0;
;i32 anyvector same:0 same:0 same:0 same:0 same:0 same:0 same:0;
;i32 anyvector same:0;
;i64 shape:0>i1 shape:0>i1 anyvector;
;i32! shape:0>i1 shape:0>i1 anyvector;
;i32! shape:0>i1 shape:0>i1 same:0 anyvector;
anyvector same:0;same:0 same:0 same:0 same:0;
anyvector same:0 same:0 same:0;same:0 same:0 same:0 same:0 same:0 same:0 same:0 same:0;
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
anyvector same:0;same:0 same:0 integers:0;
anyvector same:0 same:0 same:0;same:0 same:0 same:0 same:0 integers:0;
anyvector same:0;same:0 same:0 integers:0 integers:0;
anyvector same:0 same:0 same:0;same:0 same:0 same:0 same:0 integers:0 integers:0 integers:0 integers:0;
;i32! anyvector same:0 same:0 scalable:16>i8 i32!;
i1;;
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
i64;ptr:0>i8 ptr:0>i8;
anyvector;same:0 shape:0>i1 same:0;
anyvector;same:0 shape:0>i1 same:0;speculatable
anyvector;same:0 same:0 same:0;speculatable
anyvector;shape:0>i1 same:0 same:0;
anyvector;shape:0>i1 same:0 same:0;speculatable
anyvector same:0;same:0 same:0 same:0;
anyvector same:0 same:0 same:0;same:0 same:0 same:0 same:0 same:0;
split:0:2;anyvector same:0;
split:0:2;anyvector same:0;speculatable
split:0:2;split:0:2 anyvector same:0;
split:0:2;split:0:2 anyvector same:0;speculatable
anyvector;shape:1>i1 anyvector;
anyvector;shape:1>i1 anyvector;speculatable
anyvector;same:0 same:0;speculatable
scalable:16>i8;scalable:16>i8 scalable:16>i8;
scalable:16>i8;scalable:16>i8 scalable:16>i8;speculatable
scalable:16>i8 scalable:16>i8;scalable:16>i8 scalable:16>i8 scalable:16>i8 i32!;
scalable:16>i8 scalable:16>i8 scalable:16>i8 scalable:16>i8;scalable:16>i8 scalable:16>i8 scalable:16>i8 scalable:16>i8 scalable:16>i8 i32!;
scalable:16>i8;scalable:16>i8;
scalable:16>i8;scalable:16>i8;speculatable
element:0;shape:0>i1 anyvector;
element:0;shape:0>i1 anyvector;speculatable
anyvector;shape:0>i1 same:0 scalable:2>i64;
anyvector;shape:0>i1 same:0 scalable:2>i64;speculatable
anyvector;shape:0>i1 same:0 i32!;
anyvector;shape:0>i1 same:0 i32!;speculatable
anyvector same:0 same:0 same:0;same:0 same:0 same:0 same:0 same:0 same:0;
scalable:8>bfloat;scalable:4>float scalable:4>float;
scalable:4>float;scalable:4>float scalable:8>bfloat scalable:8>bfloat;
scalable:4>float;scalable:4>float scalable:8>bfloat scalable:8>bfloat i64!;
scalable:4>float;scalable:4>float scalable:8>bfloat scalable:8>bfloat i32!;
anyvector;shape:0>i1 same:0;
anyvector;shape:0>i1 same:0;speculatable
anyvector;same:0 same:0 i32!;speculatable
anyvector;same:0 split:0:4 split:0:4 i32!;
anyvector;same:0 split:0:4 split:0:4 i32!;speculatable
anyvector;same:0 split:0:4 split:0:4 i32! i32!;
anyvector;same:0 split:0:4 split:0:4 i32! i32!;speculatable
element:0;shape:0>i1 element:0 anyvector;
element:0;shape:0>i1 element:0 anyvector;speculatable
anyvector;same:0 same:0 same:0 i32! i32!;
anyvector;same:0 same:0 same:0 i32! i32!;speculatable
anyvector;same:0 same:0 same:0 i32!;
anyvector;same:0 same:0 same:0 i32!;speculatable
shape:0>i1;shape:0>i1 anyvector same:0;
shape:0>i1;shape:0>i1 anyvector same:0;speculatable
shape:0>i1;shape:0>i1 anyvector scalable:2>i64;
shape:0>i1;shape:0>i1 anyvector scalable:2>i64;speculatable
integers:0;integers:0 shape:0>i1 anyvector;
integers:0;integers:0 shape:0>i1 anyvector;speculatable
i64;i32!;
i64;i32!;speculatable
i64;anyvector same:0;
i64;anyvector same:0;speculatable
i64;svcount i32!;
anyvector;scalable:16>i1;
any;scalable:16>i1;
any;scalable:16>i1;speculatable
scalable:16>i1;anyvector;
scalable:16>i1;any;
scalable:16>i1;any;speculatable
anyvector;same:0 shape:0>i1 element:0;
anyvector;same:0 shape:0>i1 element:0;speculatable
anyvector;same:0 i32!;
anyvector;same:0 i32!;speculatable
anyvector;element:0;
anyvector;element:0;speculatable
anyvector;same:0 i64;
anyvector;same:0 i64;speculatable
anyvector;shape:0>i1 same:0 same:0 i32!;
anyvector;shape:0>i1 same:0 same:0 same:0 i32!;
anyvector;same:0 shape:0>i1 anyvector;
scalable:8>bfloat;scalable:8>bfloat scalable:8>i1 scalable:4>float;
scalable:8>bfloat;scalable:8>bfloat scalable:4>i1 scalable:4>float;
scalable:8>half;scalable:8>half scalable:4>i1 scalable:4>float;
scalable:8>half;scalable:8>half scalable:2>i1 scalable:2>double;
scalable:4>float;scalable:4>float scalable:4>i1 scalable:8>half;
scalable:4>float;scalable:4>float scalable:2>i1 scalable:2>double;
scalable:2>double;scalable:2>double scalable:2>i1 scalable:8>half;
scalable:2>double;scalable:2>double scalable:2>i1 scalable:4>float;
anyvector same:0;split:0:2;
anyvector same:0;integers:0 integers:0;
anyvector same:0 same:0 same:0;integers:0 integers:0 integers:0 integers:0;
anyvector;integers:0 shape:0>i1 anyvector;
scalable:4>i32;scalable:4>i32 scalable:4>i1 scalable:8>half;
scalable:4>i32;scalable:4>i32 scalable:2>i1 scalable:2>double;
scalable:2>i64;scalable:2>i64 scalable:2>i1 scalable:8>half;
scalable:2>i64;scalable:2>i64 scalable:2>i1 scalable:4>float;
anyvector same:0;anyvector same:1;
anyvector same:0 same:0 same:0;anyvector same:1 same:1 same:1;
anyvector;same:0 split:0:2 split:0:2 i32!;
anyvector;same:0 split:0:2 split:0:2;
anyvector;integers:0;
anyvector;shape:0>i1 same:0 same:0 same:0;
scalable:16>i8;anyvector same:0;
scalable:16>i8;scalable:4>float scalable:4>float scalable:4>float scalable:4>float;
anyvector;scalable:16>i8;
anyvector same:0;scalable:16>i8;
scalable:16>i8;scalable:16>i8 anyvector same:0;
anyvector;same:0 scalable:16>i8 scalable:16>i8;
anyvector;same:0 scalable:16>i8 scalable:16>i8 i32!;
anyvector same:0;same:0 same:0;
anyvector same:0 same:0 same:0;same:0 same:0 same:0 same:0;
anyvector;shape:0>i1 same:0 integers:0;
anyvector;element:0 element:0;
anyvector;element:0 element:0;speculatable
anyvector;same:0 element:0;
anyvector;same:0 element:0;speculatable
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
anyvector;same:0 scalable:16>i8 i32!;speculatable
anyvector;same:0 same:0 scalable:16>i8 i32!;speculatable
anyvector;shape:0>i1 same:0 same:0 same:0;speculatable
anyvector;svcount i32!;
anyvector same:0;svcount i32!;
scalable:2>i64 scalable:2>i64;scalable:2>i64 scalable:2>i64 scalable:2>i64 scalable:2>i64;
shape:0>i1;anyvector i32!;
shape:0>i1;anyvector i32!;speculatable
shape:0>i1;anyvector;
shape:0>i1;anyvector;speculatable
anyvector;same:0 shape:0>i1 i32!;
anyvector;same:0 shape:0>i1 i32!;speculatable
anyvector;shape:0>i1;
anyvector;shape:0>i1;speculatable
scalable:2>i64 scalable:2>i64;scalable:2>i64 scalable:2>i64;
;anyvector ptr:0>i8 i32!;
;shape:0>i1 ptr:0>i8* anyvector i32!;
;shape:0>i1 anyvector i64 i32!;
anyvector;shape:0>i1 same:0 i32;
scalable:16>i1;scalable:16>i1 anyvector i32;
i1;anyvector same:0;
i1;anyvector same:0;speculatable
anyvector;i32!;
svcount;;
part:0:2;anyvector;
part:0:2;anyvector;speculatable
scalable:2>i64;scalable:2>i64 scalable:2>i64;
scalable:2>i64;scalable:2>i64 scalable:2>i64;speculatable
scalable:16>i1;;
scalable:16>i1;scalable:16>i1;
scalable:16>i1;scalable:16>i1;speculatable
split:0:2;anyvector i32!;
split:0:2;anyvector i32!;speculatable
split:0:2;split:0:2 anyvector i32!;
split:0:2;split:0:2 anyvector i32!;speculatable
anyvector;same:0 split:0:2 split:0:2;speculatable
anyvector;split:0:2 split:0:2;
anyvector;split:0:2 split:0:2;speculatable
anyvector;shape:0>i1 same:0 split:0:2;
anyvector;shape:0>i1 same:0 split:0:2;speculatable
i64;shape:0>i1 anyvector;
i64;shape:0>i1 anyvector;speculatable
anyvector;same:0 split:0:2;
anyvector;same:0 split:0:2;speculatable
scalable:8>half;scalable:8>half scalable:4>i1 scalable:4>i32;
scalable:8>half;scalable:8>half scalable:2>i1 scalable:2>i64;
scalable:4>float;scalable:4>float scalable:2>i1 scalable:2>i64;
scalable:2>double;scalable:2>double scalable:2>i1 scalable:4>i32;
integers:0 integers:0;anyvector same:0;
integers:0 integers:0 integers:0 integers:0;anyvector same:0 same:0 same:0;
anyvector;same:0 split:0:4 split:0:4;
anyvector;same:0 split:0:4 split:0:4;speculatable
anyvector;same:0 split:0:2 split:0:2 i32!;speculatable
anyvector same:0;svcount same:0 same:0 same:0 same:0;
anyvector same:0 same:0 same:0;svcount same:0 same:0 same:0 same:0 same:0 same:0 same:0 same:0;
scalable:4>i32;scalable:4>i32 scalable:4>i32;
scalable:4>i32;scalable:4>i32 scalable:4>i32;speculatable
anyvector;split:0:2 split:0:2 i32!;
anyvector;split:0:2 split:0:2 i32!;speculatable
split:0:4;anyvector same:0 same:0 same:0;
i32;i32 i32! i32!;
i32;i32 i32! i32!;speculatable
i64;i64 i32! i32!;
i64;i64 i32! i32!;speculatable
anyvector;same:0 i32! i32!;
anyvector;same:0 i32! i32!;speculatable
anyvector;same:0 shape:0>i1;
anyvector;same:0 shape:0>i1;speculatable
i32;i32 anyvector;
i32;i32 anyvector;speculatable
i64;i64 anyvector;
i64;i64 anyvector;speculatable
split:0:2;anyvector same:0 i32!;
split:0:4;anyvector same:0 same:0 same:0 i32!;
split:0:2;anyvector;
split:0:2;anyvector;speculatable
split:0:2;split:0:2 anyvector;
split:0:2;split:0:2 anyvector;speculatable
anyvector;split:0:2 i32!;
anyvector;split:0:2 i32!;speculatable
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
anyvector same:0 same:0 same:0;split:0:2 split:0:2;
anyvector;split:0:2;
anyvector;split:0:2;speculatable
anyvector;same:0 integers:0;speculatable
anyvector;same:0 same:0 integers:0;
anyvector;same:0 same:0 integers:0;speculatable
scalable:16>i1;scalable:16>i1 scalable:16>i1;
scalable:16>i1;scalable:16>i1 scalable:16>i1;speculatable
anyvector;anyvector same:1 same:1;
anyvector;anyvector same:1 same:1 same:1;
anyvector;anyvector i32!;
anyvector;same:0 i32! anyvector;
anyvector;anyint same:1;
anyvector;anyint same:1;speculatable
svcount;i64 i64 i32!;
anyvector same:0;i64 i64;
anyvector;anyptr same:1;
anyvector;anyptr same:1;speculatable
;scalable:16>i1;
anyptr;same:0 ptr:0>i8 i64!;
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
8 gcspopm -,-,-,2
b ss -,-,-,l
9 et.fpcr m
e sr -,-,-,m
9 mi n
8 hint i
9 lt -,-,-,1
8 irg 0
b .sp o
9 sb i

0 aarch64.ld64b p
a axp q
c r r
a g s
a xp q
b r r
8 mops.memset.tag t
8 neon.abs u
e ddhn v
g p w
d bfcvt x,x,x,x,-
i n y,y,y,y,-
j 2 z,z,z,z,-
f dot 10
f mlalb 11
j t

0 aarch64.neon.bfmmla 11
d cls 12
d fabd w
f cge 13
h t
f ddp w
h v 14
f max -,-,-,-,w
g in
e cvtas 15
i u
h ms
i u
h ns
i u
h ps

0 aarch64.neon.fcvtpu 15
h xn 16
h zs 15
i u
e max 17
h nm
j p w
j v 14
h p w
h v 14
f in 17
h nm
j p w
j v 14
h p w
h v 14

0 aarch64.neon.fmlal 10
i 2
g sl
i 2
f mla -,-,-,-,10
f ulx 17
e p8.cvtl1 -,-,-,-,16
l 2
h fcvtn -,-,-,-,18
m 2 -,-,-,-,10
i dot2
m .lane -,-,-,-,19
l 4 -,-,-,-,10
m .lane -,-,-,-,19
i mlalb -,-,-,-,1a
n .lane -,-,-,-,1b

0 aarch64.neon.fp8.fmlallbb -,-,-,-,1a
p .lane -,-,-,-,1b
o t -,-,-,-,1a
p .lane -,-,-,-,1b
n tb -,-,-,-,1a
p .lane -,-,-,-,1b
o t -,-,-,-,1a
p .lane -,-,-,-,1b
m t -,-,-,-,1a
n .lane -,-,-,-,1b
i scale -,-,-,-,1c
e recpe k
i s 17
i x k
f int32x
k z

0 aarch64.neon.frint64x k
k z
f sqrte
j s 17
d ld1x2 1d
h 3 1e
h 4 1f
f 2 1d
g lane 1g
g r 1d
f 3 1e
g lane 1h
g r 1e
f 4 1f
g lane 1i
g r 1f

0 aarch64.neon.pmul w
h l 1j
i 64 1k
d raddhn v
e shrn 1l,1l,1l,1l,1m
f ubhn v
d sabd w
f ddlp 16
i v 1n
h v
e calar.sqxtn 1o,1o,1p
o un
k uqxtn
e dot 10
e hadd w
f ll 1q

0 aarch64.neon.shsub w
e max
h p
h v 1n
f in w
h p
h v 1n
f mla 10
f ull 1j
e qabs 1r
g dd 1s
f dmulh
k .lane 1t
p q
j l 1j
k s.scalar 1u

0 aarch64.neon.sqneg 1r
f rdmlah 1v
j sh
i ulh 1s
l .lane 1t
q q
g shl 1s
i rn 1l,1l,1l,1l,1m
j un
f shl 1s
i u
h rn 1l,1l,1l,1l,1m
i un
g ub 1s
f xtn 1w
h un

0 aarch64.neon.srhadd w
f shl 1s
e shl
h l 1x
e t1x2 1y
h 3 1z
h 4 20
f 2 1y
g lane 21
f 3 1z
g lane 22
f 4 20
g lane 23
e ubhn v
f qadd 1s
d tbl1 24

0 aarch64.neon.tbl2 25
g 3 26
g 4 27
f x1 28
g 2 29
g 3 2a
g 4 2b
d uabd w
f ddlp 16
i v 1n
h v
e dot 10
e hadd w
f sub
e max
h p

0 aarch64.neon.umaxv 1n
f in w
h p
h v 1n
f mla 10
f ull 1j
e qadd 1s
f rshl
i rn 1l,1l,1l,1l,1m
f shl 1s
h rn 1l,1l,1l,1l,1m
g ub 1s
f xtn 1w
e recpe 12
f hadd w
f shl 1s

0 aarch64.neon.ursqrte 12
e sdot 10
f hl 1s
h l 1x
f mmla 10
f qadd 1s
d vcadd.rot270 w
m 90
f mla.rot0 a
m 180
m 270
m 90
f opy.lane 2c
f vtfp2fxs 2d,2d,2d,2d,2e
m u
k hf 2f

0 aarch64.neon.vcvtfxs2fp 2g,2g,2g,2g,2h
j u2fp
h hf2fp 2i
e luti2.lane -,-,-,-,2j
o q -,-,-,-,2k
i 4q.lane -,-,-,-,2l
p .x2 -,-,-,-,2m
p q -,-,-,-,2n
q .x2 -,-,-,-,2o
e sli 2p,2p,2p,2p,2q
f ri
8 prefetch -,-,2r
8 range.prefetch -,-,-,-,2s
9 ndr 2t
c rs
8 sdiv 1s

0 aarch64.set.fpcr 2u
e mr -,-,-,-,2u
e sr -,-,-,2u
b tag 2v
e .zero
9 isd.fabd 17
e cvtxn 2w
9 me.add.write.single.za.vg1x2 -,-,2x
10 4 -,-,2y
m za.vg1x2 -,-,2z
t 4 -,-,30
g za16.vg1x2 -,-,-,31
p 4 -,-,-,2z
i 32.vg1x2 -,-,-,31
p 4 -,-,-,2z
i 64.vg1x2 -,-,-,31

0 aarch64.sme.add.za64.vg1x4 -,-,-,2z
f ha -,32,33
f va
c bmopa.za32 -,-,-,34
g s.za32
c cntsb -,m,m,m,-
g d -,m
g h -,m,m,m,-
g w
c famax.x2 -,-,-,-,35
j 4 -,-,-,-,36
f in.x2 -,-,-,-,35
j 4 -,-,-,-,36
d dot.lane.za32.vg1x2 -,-,-,37
v 4 -,-,-,38
h single.za32.vg1x2 -,-,-,2x

0 aarch64.sme.fdot.single.za32.vg1x4 -,-,-,2y
h za32.vg1x2 -,-,-,2z
q 4 -,-,-,30
d mla.lane.vg1x2 -,-,37
q 4 -,-,38
h single.vg1x2 -,-,2x
s 4 -,-,2y
h vg1x2 -,-,2z
l 4 -,-,30
g l.lane.vg2x1 -,-,39
r 2 -,-,37
r 4 -,-,38
i single.vg2x1 -,-,31
t 2 -,-,2x
t 4 -,-,2y
i vg2x2 -,-,2z

0 aarch64.sme.fmlal.vg2x4 -,-,30
f s.lane.vg1x2 -,-,37
q 4 -,-,38
h single.vg1x2 -,-,2x
s 4 -,-,2y
h vg1x2 -,-,2z
l 4 -,-,30
g l.lane.vg2x1 -,-,39
r 2 -,-,37
r 4 -,-,38
i single.vg2x1 -,-,31
t 2 -,-,2x
t 4 -,-,2y
i vg2x2 -,-,2z
m 4 -,-,30
d p8.fdot.lane.za16.vg1x2 -,-,-,-,3a

0 aarch64.sme.fp8.fdot.lane.za16.vg1x4 -,-,-,-,3b
s 32.vg1x2 -,-,-,-,3a
z 4 -,-,-,-,3b
l multi.za16.vg1x2 -,-,-,-,3c
10 4 -,-,-,-,3d
t 32.vg1x2 -,-,-,-,3c
10 4 -,-,-,-,3d
l single.za16.vg1x2 -,-,-,-,3e
11 4 -,-,-,-,3f
u 32.vg1x2 -,-,-,-,3e
11 4 -,-,-,-,3f
h mlal.lane.za16.vg2x1 -,-,-,-,3g
10 2 -,-,-,-,3a
10 4 -,-,-,-,3b
m multi.za16.vg2x2 -,-,-,-,3c
11 4 -,-,-,-,3d

0 aarch64.sme.fp8.fmlal.single.za16.vg2x2 -,-,-,-,3e
12 4 -,-,-,-,3f
m za16.vg2x1 -,-,-,-,3h
l l.lane.za32.vg4x1 -,-,-,-,3g
11 2 -,-,-,-,3a
11 4 -,-,-,-,3b
n multi.za32.vg4x2 -,-,-,-,3c
12 4 -,-,-,-,3d
n single.za32.vg4x2 -,-,-,-,3e
13 4 -,-,-,-,3f
n za32.vg4x1 -,-,-,-,3h
i op4a.za16.1x1 -,-,-,-,3i
u 2 -,-,-,-,3j
s 2x1
u 2 -,-,-,-,3k
p 32.1x1 -,-,-,-,3i

0 aarch64.sme.fp8.fmop4a.za32.1x2 -,-,-,-,3j
s 2x1
u 2 -,-,-,-,3k
k a.za16 -,-,-,-,3l
o 32
h vdot.lane.za16.vg1x2 -,-,-,-,3a
l b.lane.za32.vg1x4
l t.lane.za32.vg1x4
g scale.single.x2 -,-,-,-,3m
u 4 -,-,-,-,3n
m x2 -,-,-,-,3o
n 4 -,-,-,-,3p
d tmopa.za16 -,-,-,-,3q
l 32
d vdot.lane.za32.vg1x2 -,-,37
c get.pstatesm -,m,-

0 aarch64.sme.get.tpidr2 -,m
c in.streaming.mode -,-,-,-,3r
c ld1b.horiz -,3s,3t
h vert
f d.horiz -,3u,3v
h vert
f h.horiz -,3w,3x
h vert
f q.horiz -,3y,3z
h vert
f w.horiz -,40,41
h vert
e r -,42,42,43
f .zt -,-,-,44
d uti2.lane.zt -,-,-,45
p .x2 -,-,-,46

0 aarch64.sme.luti2.lane.zt.x4 -,-,-,47
g 4.lane.zt -,-,-,45
p .x2 -,-,-,46
r 4 -,-,-,47
i zt.x4 -,-,-,-,48
c mop4a.1x1 -,-,-,-,3i
k 2 -,-,-,-,3j
i 2x1
k 2 -,-,-,-,3k
i wide.1x1 -,-,-,-,3i
p 2 -,-,-,-,3j
n 2x1
p 2 -,-,-,-,3k
g s.1x1 -,-,-,-,3i
k 2 -,-,-,-,3j
i 2x1

0 aarch64.sme.mop4s.2x2 -,-,-,-,3k
i wide.1x1 -,-,-,-,3i
p 2 -,-,-,-,3j
n 2x1
p 2 -,-,-,-,3k
f a -,49,34
g .nonwide -,-,-,34
h wide -,49,34
f s
g .nonwide -,-,-,34
h wide -,49,34
c read.hor.vg2 -,-,-,4a
n 4 -,-,-,4b
k iz -,4c,4d
h ver.vg2 -,-,-,4a
n 4 -,-,-,4b

0 aarch64.sme.read.vert -,4c,4d
i g1x2 -,-,-,4e
l 4 -,-,-,4f
g q.horiz -,4c,4d
i vert
g z.horiz -,-,-,4g
n .x2 -,-,-,4h
p 4 -,-,-,4i
i q.horiz -,-,-,4g
k vert
i vert
m .x2 -,-,-,4h
o 4 -,-,-,4i
i x2 -,-,-,4e
j 4 -,-,-,4f
c sdot.lane.za32.vg1x2 -,-,-,37

0 aarch64.sme.sdot.lane.za32.vg1x4 -,-,-,38
o 64.vg1x2 -,-,-,37
v 4 -,-,-,38
h single.za32.vg1x2 -,-,-,2x
x 4 -,-,-,2y
q 64.vg1x2 -,-,-,2x
x 4 -,-,-,2y
h za32.vg1x2 -,-,-,2z
q 4 -,-,-,30
j 64.vg1x2 -,-,-,2z
q 4 -,-,-,30
d et.tpidr2 -,2u
d mla.za32.lane.vg4x1 -,-,-,39
v 2 -,-,-,37
v 4 -,-,-,38
m single.vg4x1 -,-,-,31

0 aarch64.sme.smla.za32.single.vg4x2 -,-,-,2x
x 4 -,-,-,2y
m vg4x2 -,-,-,2z
q 4 -,-,-,30
j 64.lane.vg4x1 -,-,-,39
v 2 -,-,-,37
v 4 -,-,-,38
m single.vg4x1 -,-,-,31
x 2 -,-,-,2x
x 4 -,-,-,2y
m vg4x2 -,-,-,2z
q 4 -,-,-,30
g l.lane.vg2x1 -,-,39
r 2 -,-,37
r 4 -,-,38
i single.vg2x1 -,-,31

0 aarch64.sme.smlal.single.vg2x2 -,-,2x
t 4 -,-,2y
i vg2x2 -,-,2z
m 4 -,-,30
f s.za32.lane.vg4x1 -,-,-,39
v 2 -,-,-,37
v 4 -,-,-,38
m single.vg4x1 -,-,-,31
x 2 -,-,-,2x
x 4 -,-,-,2y
m vg4x2 -,-,-,2z
q 4 -,-,-,30
j 64.lane.vg4x1 -,-,-,39
v 2 -,-,-,37
v 4 -,-,-,38
m single.vg4x1 -,-,-,31

0 aarch64.sme.smls.za64.single.vg4x2 -,-,-,2x
x 4 -,-,-,2y
m vg4x2 -,-,-,2z
q 4 -,-,-,30
g l.lane.vg2x1 -,-,39
r 2 -,-,37
r 4 -,-,38
i single.vg2x1 -,-,31
t 2 -,-,2x
t 4 -,-,2y
i vg2x2 -,-,2z
m 4 -,-,30
e op4a.wide.1x1 -,-,-,-,3i
q 2 -,-,-,-,3j
o 2x1
q 2 -,-,-,-,3k

0 aarch64.sme.smop4a.za64.wide.1x1 -,-,-,-,3i
v 2 -,-,-,-,3j
t 2x1
v 2 -,-,-,-,3k
h s.wide.1x1 -,-,-,-,3i
q 2 -,-,-,-,3j
o 2x1
q 2 -,-,-,-,3k
j za64.wide.1x1 -,-,-,-,3i
v 2 -,-,-,-,3j
t 2x1
v 2 -,-,-,-,3k
g a.wide -,49,34
i za32 -,-,-,34
g s.wide -,49,34
i za32 -,-,-,34

0 aarch64.sme.st1b.horiz -,3s,3t
h vert
f d.horiz -,3u,3v
h vert
f h.horiz -,3w,3x
h vert
f q.horiz -,3y,3z
h vert
f w.horiz -,40,41
h vert
e mopa.za32 -,-,-,-,3q
e r -,42,42,43
f .zt -,-,-,44
d ub.write.single.za.vg1x2 -,-,2x
10 4 -,-,2y
m za.vg1x2 -,-,2z

0 aarch64.sme.sub.write.za.vg1x4 -,-,30
g za16.vg1x2 -,-,-,31
p 4 -,-,-,2z
i 32.vg1x2 -,-,-,31
p 4 -,-,-,2z
i 64.vg1x2 -,-,-,31
p 4 -,-,-,2z
e dot.lane.za32.vg1x2 -,-,-,37
w 4 -,-,-,38
i single.za32.vg1x2 -,-,-,2x
y 4 -,-,-,2y
e mla.za32.lane.vg4x1 -,-,-,39
w 2 -,-,-,37
w 4 -,-,-,38
n single.vg4x2 -,-,-,2x
y 4 -,-,-,2y

0 aarch64.sme.sumop4a.wide.1x1 -,-,-,-,3i
r 2 -,-,-,-,3j
p 2x1
r 2 -,-,-,-,3k
k za64.wide.1x1 -,-,-,-,3i
w 2 -,-,-,-,3j
u 2x1
w 2 -,-,-,-,3k
i s.wide.1x1 -,-,-,-,3i
r 2 -,-,-,-,3j
p 2x1
r 2 -,-,-,-,3k
k za64.wide.1x1 -,-,-,-,3i
w 2 -,-,-,-,3j
u 2x1
w 2 -,-,-,-,3k

0 aarch64.sme.sumopa.wide -,49,34
h s.wide
e tmopa.za32 -,-,-,-,3q
e vdot.lane.za32.vg1x4 -,-,38
d vdot.lane.za32.vg1x2 -,-,37
w 4 -,-,38
p 64.vg1x4
c udot.lane.za32.vg1x2 -,-,-,37
v 4 -,-,-,38
o 64.vg1x2 -,-,-,37
v 4 -,-,-,38
h single.za32.vg1x2 -,-,-,2x
x 4 -,-,-,2y
q 64.vg1x2 -,-,-,2x
x 4 -,-,-,2y
h za32.vg1x2 -,-,-,2z

0 aarch64.sme.udot.za32.vg1x4 -,-,-,30
j 64.vg1x2 -,-,-,2z
q 4 -,-,-,30
d mla.za32.lane.vg4x1 -,-,-,39
v 2 -,-,-,37
v 4 -,-,-,38
m single.vg4x1 -,-,-,31
x 2 -,-,-,2x
x 4 -,-,-,2y
m vg4x2 -,-,-,2z
q 4 -,-,-,30
j 64.lane.vg4x1 -,-,-,39
v 2 -,-,-,37
v 4 -,-,-,38
m single.vg4x1 -,-,-,31
x 2 -,-,-,2x

0 aarch64.sme.umla.za64.single.vg4x4 -,-,-,2y
m vg4x2 -,-,-,2z
q 4 -,-,-,30
g l.lane.vg2x1 -,-,39
r 2 -,-,37
r 4 -,-,38
i single.vg2x1 -,-,31
t 2 -,-,2x
t 4 -,-,2y
i vg2x2 -,-,2z
m 4 -,-,30
f s.za32.lane.vg4x1 -,-,-,39
v 2 -,-,-,37
v 4 -,-,-,38
m single.vg4x1 -,-,-,31
x 2 -,-,-,2x

0 aarch64.sme.umls.za32.single.vg4x4 -,-,-,2y
m vg4x2 -,-,-,2z
q 4 -,-,-,30
j 64.lane.vg4x1 -,-,-,39
v 2 -,-,-,37
v 4 -,-,-,38
m single.vg4x1 -,-,-,31
x 2 -,-,-,2x
x 4 -,-,-,2y
m vg4x2 -,-,-,2z
q 4 -,-,-,30
g l.lane.vg2x1 -,-,39
r 2 -,-,37
r 4 -,-,38
i single.vg2x1 -,-,31
t 2 -,-,2x

0 aarch64.sme.umlsl.single.vg2x4 -,-,2y
i vg2x2 -,-,2z
m 4 -,-,30
e op4a.wide.1x1 -,-,-,-,3i
q 2 -,-,-,-,3j
o 2x1
q 2 -,-,-,-,3k
j za64.wide.1x1 -,-,-,-,3i
v 2 -,-,-,-,3j
t 2x1
v 2 -,-,-,-,3k
h s.wide.1x1 -,-,-,-,3i
q 2 -,-,-,-,3j
o 2x1
q 2 -,-,-,-,3k
j za64.wide.1x1 -,-,-,-,3i

0 aarch64.sme.umop4s.za64.wide.1x2 -,-,-,-,3j
t 2x1
v 2 -,-,-,-,3k
g a.wide -,49,34
i za32 -,-,-,34
g s.wide -,49,34
i za32 -,-,-,34
d sdot.lane.za32.vg1x2 -,-,-,37
w 4 -,-,-,38
i single.za32.vg1x2 -,-,-,2x
y 4 -,-,-,2y
i za32.vg1x2 -,-,-,2z
r 4 -,-,-,30
e mla.za32.lane.vg4x1 -,-,-,39
w 2 -,-,-,37
w 4 -,-,-,38

0 aarch64.sme.usmla.za32.single.vg4x1 -,-,-,31
y 2 -,-,-,2x
y 4 -,-,-,2y
n vg4x2 -,-,-,2z
r 4 -,-,-,30
f op4a.wide.1x1 -,-,-,-,3i
r 2 -,-,-,-,3j
p 2x1
r 2 -,-,-,-,3k
k za64.wide.1x1 -,-,-,-,3i
w 2 -,-,-,-,3j
u 2x1
w 2 -,-,-,-,3k
i s.wide.1x1 -,-,-,-,3i
r 2 -,-,-,-,3j
p 2x1

0 aarch64.sme.usmop4s.wide.2x2 -,-,-,-,3k
k za64.wide.1x1 -,-,-,-,3i
w 2 -,-,-,-,3j
u 2x1
w 2 -,-,-,-,3k
h a.wide -,49,34
h s.wide
e tmopa.za32 -,-,-,-,3q
e vdot.lane.za32.vg1x4 -,-,38
d tmopa.za32 -,-,-,-,3q
d vdot.lane.za32.vg1x2 -,-,37
w 4 -,-,38
p 64.vg1x4
c write.hor.vg2 -,-,-,4j
o 4 -,-,-,4k
l iz -,4l,4m

0 aarch64.sme.write.lane.zt -,-,-,-,4n
i ver.vg2 -,-,-,4j
o 4 -,-,-,4k
l t -,4l,4m
j g1x2 -,-,-,31
m 4 -,-,-,2z
i zt -,-,-,-,4o
h q.horiz -,4l,4m
j vert
c za.disable -,-,3
f enable
d ero -,2u,1
g .za64.vg1x2 -,-,-,i
q 4
o 2x1
q 2

0 aarch64.sme.zero.za64.vg2x4 -,-,-,i
o 4x1
q 2
q 4
i t -,-,-,1
9 pace 4p
9 t64b 4q
d v 4r
e 0
a g 4s
b p 4t
a lxp 4u
c r 4v
a xp 4u
b r 4v
9 ubp 4w

0 aarch64.sve.abs 4x,4x,4x,4x,4y
d dclb a,a,a,a,4z
g t
e d 50,50,50,50,51
f .single.x2 -,-,-,52
o 4 -,-,-,53
g u -,-,50,50,51
f hnb 54,54,54,54,55
h t 56,56,56,56,57
f p 50,50,50,50,51
f qv -,-,-,58,59
e rb w,w,w,w,5a
f d
f h
f w
d esd 5b,5b,5b,5b,5c

0 aarch64.sve.aesd.lane.x2 -,-,-,-,5d
n 4 -,-,-,-,5e
g imc.lane.x2 -,-,-,-,5d
q 4 -,-,-,-,5e
f e 5b,5b,5b,5b,5c
g .lane.x2 -,-,-,-,5d
n 4 -,-,-,-,5e
g mc.lane.x2 -,-,-,-,5d
p 4 -,-,-,-,5e
f imc 5f,5f,5f,5f,5g
f mc
d nd 50,50,50,50,51
f .u -,-,-,50,51
g z 50,50,50,50,51
f qv -,-,-,58,59
f v 5h,5h,5h,5h,5i

0 aarch64.sve.asr 50,50,50,50,51
f .u -,-,50,50,51
g wide 5j,5j,5j,5j,5k
f d 5l,5l,5l,5l,5m
c bcax a,a,a,a,4z
d dep.x w,w,w,w,5a
d ext.x
d fclamp.single.x2 -,-,-,35
s 4 -,-,-,5n
f vt.x2 -,-,5o
h n.x2
e dot 5p
h .lane 5q,5q,-
m .v2 -,-,5r
e mlalb 5p
j .lane 5q,5q,-

0 aarch64.sve.bfmlalb.lane.v2 -,-,5r
i t 5p
j .lane 5q,5q,-
o .v2 -,-,5r
g slb -,-,-,5p
j .lane -,-,-,5r
i t -,-,-,5p
j .lane -,-,-,5r
f mla 5p
d grp.x w,w,w,w,5a
d ic 50,50,50,50,51
f .u -,-,-,50,51
g z 50,50,50,50,51
d rka 4x,4x,4x,4x,4y
g .z 5s,5s,5s,5s,5t
f b 4x,4x,4x,4x,4y

0 aarch64.sve.brkb.z 5s,5s,5s,5s,5t
f n.z 50,50,50,50,51
f pa.z
g b.z
d sl a,a,a,a,4z
f 1n
f 2n
c cadd.x 2q,2q,2q,2q,5u
d dot 5v,5v,5v,5v,5w
g .lane 5x,5x,5x,5x,5y
d lasta 50,50,50,50,51
i .n 5z,5z,5z,5z,60
h b 50,50,50,50,51
i .n 5z,5z,5z,5z,60
e s 4x,4x,4x,4x,4y
e z

0 aarch64.sve.cmla.lane.x 61,61,61,61,62
h x 63,63,63,63,64
e peq 65,65,65,65,66
h .wide 67,67,67,67,68
f ge 65,65,65,65,66
h .wide 67,67,67,67,68
g t 65,65,65,65,66
h .wide 67,67,67,67,68
f hi 65,65,65,65,66
h .wide 67,67,67,67,68
g s 65,65,65,65,66
h .wide 67,67,67,67,68
f le.wide
g o.wide
g s.wide
g t.wide

0 aarch64.sve.cmpne 65,65,65,65,66
h .wide 67,67,67,67,68
d not 4x,4x,4x,4x,4y
e t 69,69,69,69,6a
f b 6b,6b,6b,6b,6c
f d
f h
f p 6d,6d,6d,6d,6e
g .c16 -,-,-,6f
i 32
i 64
i 8
f w 6b,6b,6b,6b,6c
d ompact 5s,5s,5s,5s,5t
e nvert.from.svbool 6g,6g,6g,6h,6i
k to.svbool 6j,6j,6j,6k,6l

0 aarch64.sve.dup 6m,6m,6m,6m,6n
f .laneq -,-,-,6o,6p
g x 6q,6q,6q,6q,6r
f q.lane 6s,6s,6s,6s,6t
c eor 50,50,50,50,51
f .u -,-,-,50,51
g z 50,50,50,50,51
f 3 a,a,a,a,4z
f bt
f qv -,-,-,58,59
f tb a,a,a,a,4z
f v 5h,5h,5h,5h,5i
d xpand -,-,-,-,5t
e t 2q,2q,2q,2q,5u
f q -,-,-,2q,5u
c fabd 50

0 aarch64.sve.fabd.u -,-,-,50
f s 4x
e cge 65
g t
e dd 50
g .u -,-,-,50
g a 5z
g p 50
g qv -,-,-,58
g v 5h
e max -,-,-,-,50
h .u
f in
h .u
d cadd 6u
e lamp -,-,a

0 aarch64.sve.fclamp.single.x2 -,-,-,35
r 4 -,-,-,5n
e mla 6v
h .lane 61
f peq 65
g ge
h t
g ne
g uo
e vt 6w
g .bf16f32 6x,6x,6x,6x,-
o .v2 -,-,-,-,6y
h f16f32 6z
l 64 70
i 32f16 71
l 64 72

0 aarch64.sve.fcvt.f64f16 73
l 32 74
h widen.x2 -,-,-,75
h x2 -,-,54
g l.widen.x2 -,-,-,75
h t.f32f16 71
k 64f32 74
g n.x2 -,-,54
h t.bf16f32 6x,6x,6x,6x,-
q .v2 -,-,-,-,6y
j f16f32 6z
k 32f64 72
j z.bf16f32 -,-,-,-,6y
l f16f32 -,-,-,-,6z
m 32f64 -,-,-,-,72
g s.x2 -,-,76,-

0 aarch64.sve.fcvts.x4 -,-,77,-
g u.x2 -,-,76,-
j 4 -,-,77,-
g x.f32f64 72
h nt.f32f64
k z.f32f64 -,-,-,-,72
g zs 78
i .i32f16 79
n 64 7a
k 64f16 7b
n 32 7c
j x2 -,-,-,7d
k 4 -,-,-,7e
h u 78
i .i32f16 79
n 64 7a

0 aarch64.sve.fcvtzu.i64f16 7b
n 32 7c
j x2 -,-,-,7d
k 4 -,-,-,7e
d div 50
g .u -,-,-,50
g r 50
e ot.lane.x2 -,-,-,7f
h x2 -,-,-,7g
d expa.x 7h
d irstp -,-,-,-,6e
d logb 69
d mad 7i
f x 50
g .single.x2 -,-,-,52
p 4 -,-,-,53

0 aarch64.sve.fmax.u -,-,-,50
h x2 -,-,-,35
i 4 -,-,-,36
g nm 50
i .single.x2 -,-,-,52
r 4 -,-,-,53
j u -,-,-,50
j x2 -,-,-,35
k 4 -,-,-,36
i p 50
i qv -,-,-,58
i v 5h
g p 50
g qv -,-,-,58
g v 5h
e in 50

0 aarch64.sve.fmin.single.x2 -,-,-,52
p 4 -,-,-,53
h u -,-,-,50
h x2 -,-,-,35
i 4 -,-,-,36
g nm 50
i .single.x2 -,-,-,52
r 4 -,-,-,53
j u -,-,-,50
j x2 -,-,-,35
k 4 -,-,-,36
i p 50
i qv -,-,-,58
i v 5h
g p 50
g qv -,-,-,58

0 aarch64.sve.fminv 5h
e la 7i
g .lane 63
h u -,-,-,7i
g lb 7g
i .lane 7f
h t 7g
i .lane 7f
f s 7i
g .lane 63
h u -,-,-,7i
g lb 7g
i .lane 7f
h t 7g
i .lane 7f
e mla a,a,a,a,10

0 aarch64.sve.fmsb 7i
e ul 50
g .lane 2q
h single.x2 -,-,-,-,52
p 4 -,-,-,-,53
h u -,-,-,50
h x2 -,-,-,-,35
i 4 -,-,-,-,36
g x 50
h .u -,-,-,50
d neg 4x
e mad 7i
f la
h .u -,-,-,7i
g s 7i
h .u -,-,-,7i

0 aarch64.sve.fnmsb 7i
d p8.cvt.x2 -,-,-,-,7j
l 4 -,-,-,-,7k
j 1 -,-,-,-,7l
k .x2 -,-,-,-,7m
j 2 -,-,-,-,7l
k .x2 -,-,-,-,7m
j l1.x2
k 2.x2
k t1 -,-,-,-,7l
l 2
j n -,-,-,-,7j
k .x4 -,-,-,-,7k
k b -,-,-,-,7j
k t -,-,-,-,7n
g fdot -,-,-,-,7o

0 aarch64.sve.fp8.fdot.lane -,-,-,-,7p
h mlalb -,-,-,-,7o
m .lane -,-,-,-,7p
l lbb -,-,-,-,7o
o .lane -,-,-,-,7p
n t -,-,-,-,7o
o .lane -,-,-,-,7p
m tb -,-,-,-,7o
o .lane -,-,-,-,7p
n t -,-,-,-,7o
o .lane -,-,-,-,7p
l t -,-,-,-,7o
m .lane -,-,-,-,7p
i mla -,-,-,-,7o
d recpe.x 12
h s.x w

0 aarch64.sve.frecpx 4x
e int32x -,-,-,-,4x
j z
h 64x
j z
h a 4x
i .x2 -,-,-,7q
k 4 -,-,-,7r
h i 4x
h m
i .x2 -,-,-,7q
k 4 -,-,-,7r
h n 4x
i .x2 -,-,-,7q
k 4 -,-,-,7r
h p 4x

0 aarch64.sve.frintp.x2 -,-,-,7q
k 4 -,-,-,7r
h x 4x
h z
e sqrte.x 12
i s.x w
d scale 7s
i .single.x2 -,-,-,-,3m
r 4 -,-,-,-,3n
j x2 -,-,-,-,3o
k 4 -,-,-,-,3p
e qrt 4x
e ub 50
g .u -,-,-,50
g r 50
d tmad.x 2q

0 aarch64.sve.ftsmul.x 1c
f sel.x
c histcnt 50,50,50,50,51
g seg w,w,w,w,5a
c index 7t,7t,7t,7t,7u
e sr 7v,7v,7v,7v,7w
c lasta 5h,5h,5h,5h,5i
g b
g p -,-,-,-,6e
d d1 7x,7x,7x,7y
f .gather 7z,7z,7z,80
m .index
n scalar.offset 81
o xtw 82,82,82,83
r .index
n uxtw

0 aarch64.sve.ld1.gather.uxtw.index 82,82,82,83
g pn.x2 -,-,-,84
k 4 -,-,-,85
f q.gather.index -,-,-,86
o scalar.offset -,-,-,87
o vector.offset -,-,-,86
f ro 7x,7x,7x,7y
g q
f udq -,-,-,88
g wq
e 2 89,89,-
f .sret 8a,8a,8a,8b
f q.sret -,-,-,8b
e 3 89,89,-
f .sret 8c,8c,8c,8d
f q.sret -,-,-,8d

0 aarch64.sve.ld4 89,89,-
f .sret 8e,8e,8e,8f
f q.sret -,-,-,8f
e ff1 7x,7x,7x,7y
h .gather 7z,7z,7z,80
o .index
p scalar.offset 81
q xtw 82,82,82,83
t .index
p uxtw
t .index
e nf1 7x,7x,7x,7y
f t1
h .gather 7z,7z,7z,80
o .index
p scalar.offset 81

0 aarch64.sve.ldnt1.gather.uxtw 82,82,82,83
i pn.x2 -,-,-,84
m 4 -,-,-,85
d sl 50,50,50,50,51
f .u -,-,50,50,51
g wide 5j,5j,5j,5j,5k
e r 50,50,50,50,51
f .u -,-,50,50,51
g wide 5j,5j,5j,5j,5k
d uti2.lane -,-,-,-,8g
g 4.lane
m .x2 -,-,-,-,8h
c mad 7i,7i,7i,7i,8i
e tch 65,65,65,65,66
d la 7i,7i,7i,7i,8i
f .lane 63,63,63,63,64

0 aarch64.sve.mla.u -,-,-,7i,8i
e s 7i,7i,7i,7i,8i
f .lane 63,63,63,63,64
g u -,-,-,7i,8i
d sb 7i,7i,7i,7i,8i
d ul 50,50,50,50,51
f .lane 2q,2q,2q,2q,5u
g u -,-,50,50,51
c nand.z 50,50,50,50,51
d bsl a,a,a,a,4z
d eg 4x,4x,4x,4x,4y
d match 65,65,65,65,66
d or.z 50,50,50,50,51
e t 4x,4x,4x,4x,4y
c orn.z 50,50,50,50,51
e qv -,-,-,58,59

0 aarch64.sve.orr 50,50,50,50,51
f .u -,-,-,50,51
g z 50,50,50,50,51
e v 5h,5h,5h,5h,5i
c pext -,-,-,8j
g .x2 -,-,-,8k
d first 5s,5s,5s,5s,5t
d mlal.pair.x2 -,-,-,-,8l
e ov.to.pred.lane -,-,-,8m,8n
t .zero -,-,-,8o,8p
k vector.lane.merging -,-,-,8q,8r
w zeroing -,-,-,8s,8t
e ul w,w,w,w,5a
g l.pair.x2 -,-,-,-,8u
h b.pair w,w,w,w,5a
h t.pair

0 aarch64.sve.pnext 5s,5s,5s,5s,5t
d rf 8v
f b.gather.index 8w
o scalar.offset 8x
p xtw.index 8w
o uxtw.index
f d.gather.index
o scalar.offset 8x
p xtw.index 8w
o uxtw.index
f h.gather.index
o scalar.offset 8x
p xtw.index 8w
o uxtw.index
f w.gather.index
o scalar.offset 8x

0 aarch64.sve.prfw.gather.sxtw.index 8w
o uxtw.index
d sel -,8y,8y,8z
d test.any 90,90,90,90,91
i first
i last
e rue 92
h .c16 -,-,-,93
j 32
j 64
j 8
d unpkhi 94,94,94,94,95
h lo
c raddhnb 54,54,54,54,55
i t 56,56,56,56,57
e x1 96,96,96,96,97

0 aarch64.sve.rbit 4x,4x,4x,4x,4y
d dffr 98
h .z 99
d ev 12,12,12,12,-
f .b16 -,-,99,99,9a
h 32
h 64
f b 4x,4x,4x,4x,4y
f d -,4x,4x,4x,4y
f h 4x,4x,4x,4x,4y
f w
d shrnb 9b,9b,9b,9b,9c
h t 9d,9d,9d,9d,9e
e ubhnb 54,54,54,54,55
i t 56,56,56,56,57
c saba a,a,a,a,4z

0 aarch64.sve.sabalb 7g,7g,7g,7g,9f
h t
f d 50,50,50,50,51
g .u -,-,50,50,51
g lb 9g,9g,9g,9g,9h
h t
e dalp 9i,9i,9i,9i,9j
f dlb 9g,9g,9g,9g,9h
i t
h t
g v 9k,9k,9k,9k,9l
g wb 9m,9m,9m,9m,9n
h t
d bclb a,a,a,a,4z
g t
d clamp -,a,a,a,4z

0 aarch64.sve.sclamp.single.x2 -,-,-,35
r 4 -,-,-,5n
e vtf 6w
h .f16i32 9o
m 64 9p
j 32i64 9q
j 64i32 9r
i x2 -,-,9s,7d
j 4 -,-,9t,7e
d div 50,50,50,50,51
g .u -,-,50,50,51
g r 50,50,50,50,51
e ot 9u,9u,9u,9u,9v
g .lane 5v,5v,5v,5v,5w
l .x2 -,-,-,7f,9w
h x2 -,-,-,7g,9f

0 aarch64.sve.sel 50,50,50,50,51
f .x2 -,-,-,9x
h 4 -,-,-,9y
e tffr 3
d hadd 50,50,50,50,51
e rnb 9b,9b,9b,9b,9c
g t 9d,9d,9d,9d,9e
e sub 50,50,50,50,51
h .u -,-,-,-,51
h r 50,50,50,50,51
d li 2q,2q,2q,2q,5u
d m4e 9z,9z,9z,9z,a0
g key
e ax 50,50,50,50,51
g .single.x2 -,-,-,52
p 4 -,-,-,53

0 aarch64.sve.smax.u -,-,50,50,51
h x2 -,-,-,35
i 4 -,-,-,36
g p 50,50,50,50,51
g qv -,-,-,58,59
g v 5h,5h,5h,5h,5i
e in 50,50,50,50,51
g .single.x2 -,-,-,52
p 4 -,-,-,53
h u -,-,50,50,51
h x2 -,-,-,35
i 4 -,-,-,36
g p 50,50,50,50,51
g qv -,-,-,58,59
g v 5h,5h,5h,5h,5i
e lalb 7g,7g,7g,7g,9f

0 aarch64.sve.smlalb.lane 7f,7f,7f,7f,9w
h t 7g,7g,7g,7g,9f
i .lane 7f,7f,7f,7f,9w
f slb 7g,7g,7g,7g,9f
i .lane 7f,7f,7f,7f,9w
h t 7g,7g,7g,7g,9f
i .lane 7f,7f,7f,7f,9w
e mla 9u,9u,9u,9u,9v
e ulh 50,50,50,50,51
h .u -,-,50,50,51
g lb 9g,9g,9g,9g,9h
i .lane a1,a1,a1,a1,a2
h t 9g,9g,9g,9g,9h
i .lane a1,a1,a1,a1,a2
d plice 50,50,50,50,51
d qabs 4x,4x,4x,4x,4y

0 aarch64.sve.sqadd 50,50,50,50,51
h .x w,w,w,w,5a
e cadd.x 2q,2q,2q,2q,5u
f vt.x2 -,-,54
j 4 -,-,a3
h n.x2 -,-,54
k 4 -,-,a3
h u.x2 -,-,54
k 4 -,-,a3
i n.x2 -,-,54
l 4 -,-,a3
e decb.n32 a4,a4,a4,a4,a5
k 64 a6,a6,a6,a6,a7
h d a8,a8,a8,a8,a9
i .n32 a4,a4,a4,a4,a5
k 64 a6,a6,a6,a6,a7

0 aarch64.sve.sqdech a8,a8,a8,a8,a9
i .n32 a4,a4,a4,a4,a5
k 64 a6,a6,a6,a6,a7
h p aa,aa,aa,aa,ab
i .n32 ac,ac,ac,ac,ad
k 64 ae,ae,ae,ae,af
h w a8,a8,a8,a8,a9
i .n32 a4,a4,a4,a4,a5
k 64 a6,a6,a6,a6,a7
f mlalb 7g,7g,7g,7g,9f
k .lane 7f,7f,7f,7f,9w
k t 7g,7g,7g,7g,9f
j t
k .lane 7f,7f,7f,7f,9w
h slb 7g,7g,7g,7g,9f
k .lane 7f,7f,7f,7f,9w

0 aarch64.sve.sqdmlslbt 7g,7g,7g,7g,9f
j t
k .lane 7f,7f,7f,7f,9w
g ulh w,w,w,w,5a
j .lane 2q,2q,2q,2q,5u
k single.vgx2 -,-,-,52
u 4 -,-,-,53
k vgx2 -,-,-,35
n 4 -,-,-,36
i lb 9g,9g,9g,9g,9h
k .lane a1,a1,a1,a1,a2
j t 9g,9g,9g,9g,9h
k .lane a1,a1,a1,a1,a2
e incb.n32 a4,a4,a4,a4,a5
k 64 a6,a6,a6,a6,a7
h d a8,a8,a8,a8,a9

0 aarch64.sve.sqincd.n32 a4,a4,a4,a4,a5
k 64 a6,a6,a6,a6,a7
h h a8,a8,a8,a8,a9
i .n32 a4,a4,a4,a4,a5
k 64 a6,a6,a6,a6,a7
h p aa,aa,aa,aa,ab
i .n32 ac,ac,ac,ac,ad
k 64 ae,ae,ae,ae,af
h w a8,a8,a8,a8,a9
i .n32 a4,a4,a4,a4,a5
k 64 a6,a6,a6,a6,a7
e neg 4x,4x,4x,4x,4y
e rdcmlah.lane.x 61,61,61,61,62
m x 63,63,63,63,64
g mlah a,a,a,a,4z
k .lane 63,63,63,63,64

0 aarch64.sve.sqrdmlsh a,a,a,a,4z
k .lane 63,63,63,63,64
h ulh w,w,w,w,5a
k .lane 2q,2q,2q,2q,5u
f shl 50,50,50,50,51
i .u -,-,-,-,51
h r.x2 -,-,-,ag
k 4 -,-,-,ah
i n.x2 -,-,-,ag
l 4 -,-,-,ah
j b 9b,9b,9b,9b,9c
j t 9d,9d,9d,9d,9e
i u.x2 -,-,-,ag
l 4 -,-,-,ah
j n.x2 -,-,-,ag
m 4 -,-,-,ah

0 aarch64.sve.sqrshrunb 9b,9b,9b,9b,9c
k t 9d,9d,9d,9d,9e
e shl 50,50,50,50,51
h .u -,-,-,-,51
h u 5l,5l,5l,5l,5m
g rnb 9b,9b,9b,9b,9c
i t 9d,9d,9d,9d,9e
h unb 9b,9b,9b,9b,9c
j t 9d,9d,9d,9d,9e
f ub 50,50,50,50,51
h .u -,-,-,50,51
i x w,w,w,w,5a
h r 50,50,50,50,51
e xtnb ai,ai,ai,ai,aj
h t ak,ak,ak,ak,al
g unb ai,ai,ai,ai,aj

0 aarch64.sve.sqxtunt ak,ak,ak,ak,al
d rhadd 50,50,50,50,51
e i 2q,2q,2q,2q,5u
e shl 50,50,50,50,51
h .single.x2 -,-,-,52
q 4 -,-,-,53
i u -,-,-,-,51
i x2 -,-,-,35
j 4 -,-,-,36
g r 5l,5l,5l,5l,5m
f ra 2q,2q,2q,2q,5u
d shllb am,am,am,am,an
h t
e ra 2q,2q,2q,2q,5u
e ublb 9g,9g,9g,9g,9h
i t

0 aarch64.sve.ssublt 9g,9g,9g,9g,9h
i b
g wb 9m,9m,9m,9m,9n
h t
d t1 ao,ao,ao,ap
f .pn.x2 -,-,-,aq
k 4 -,-,-,ar
g scatter as,as,as,at
n .index
o scalar.offset au
p xtw av,av,av,aw
s .index
o uxtw
s .index
f dq -,-,-,ax
f q.scatter.index -,-,-,ay

0 aarch64.sve.st1q.scatter.scalar.offset -,-,-,az
p vector.offset -,-,-,ay
f wq -,-,-,ax
e 2 b0,b0,b0,b1
f q -,-,-,b1
e 3 b2,b2,b2,b3
f q -,-,-,b3
e 4 b4,b4,b4,b5
f q -,-,-,b5
e nt1 ao,ao,ao,ap
h .pn.x2 -,-,-,aq
m 4 -,-,-,ar
i scatter as,as,as,at
p .index
q scalar.offset au
q uxtw av,av,av,aw

0 aarch64.sve.sub 50,50,50,50,51
f .u -,-,50,50,51
f hnb 54,54,54,54,55
h t 56,56,56,56,57
f r 50,50,50,50,51
e dot.lane 5v,5v,5v,5v,5w
e npk.x2 -,-,-,75
j 4 -,-,-,b6
h hi b7,b7,b7,b7,b8
h lo
e qadd 50,50,50,50,51
d xtb 4x,4x,4x,4x,4y
f h
f w
c tbl 1c,1c,1c,1c,b9
f 2 ba,ba,ba,ba,bb

0 aarch64.sve.tblq -,-,-,1c,b9
e x ba,ba,ba,ba,bb
f q -,-,-,ba,bb
d rn1 w,w,w,w,5a
g .b16 -,-,bc,bc,bd
i 32
i 64
g q w,w,w,w,5a
f 2
g .b16 -,-,bc,bc,bd
i 32
i 64
g q w,w,w,w,5a
d uple.create2 18,18,-
o 3 be,be,-
o 4 bf,bf,-

0 aarch64.sve.tuple.get bg,bg,-
i set bh,bh,-
c uaba a,a,a,a,4z
g lb 7g,7g,7g,7g,9f
h t
f d 50,50,50,50,51
g .u -,-,50,50,51
g lb 9g,9g,9g,9g,9h
h t
e dalp 9i,9i,9i,9i,9j
f dlb 9g,9g,9g,9g,9h
h t
g v 9k,9k,9k,9k,9l
g wb 9m,9m,9m,9m,9n
h t
d clamp -,a,a,a,4z

0 aarch64.sve.uclamp.single.x2 -,-,-,35
r 4 -,-,-,5n
e vtf 6w
h .f16i32 9o
m 64 9p
j 32i64 9q
j 64i32 9r
i x2 -,-,9s,7d
j 4 -,-,9t,7e
d div 50,50,50,50,51
g .u -,-,50,50,51
g r 50,50,50,50,51
e ot 9u,9u,9u,9u,9v
g .lane 5v,5v,5v,5v,5w
l .x2 -,-,-,7f,9w
h x2 -,-,-,7g,9f

0 aarch64.sve.uhadd 50,50,50,50,51
e sub
h .u -,-,-,-,51
h r 50,50,50,50,51
d max
g .single.x2 -,-,-,52
p 4 -,-,-,53
h u -,-,50,50,51
h x2 -,-,-,35
i 4 -,-,-,36
g p 50,50,50,50,51
g qv -,-,-,58,59
g v 5h,5h,5h,5h,5i
e in 50,50,50,50,51
g .single.x2 -,-,-,52
p 4 -,-,-,53

0 aarch64.sve.umin.u -,-,50,50,51
h x2 -,-,-,35
i 4 -,-,-,36
g p 50,50,50,50,51
g qv -,-,-,58,59
g v 5h,5h,5h,5h,5i
e lalb 7g,7g,7g,7g,9f
i .lane 7f,7f,7f,7f,9w
h t 7g,7g,7g,7g,9f
i .lane 7f,7f,7f,7f,9w
f slb 7g,7g,7g,7g,9f
i .lane 7f,7f,7f,7f,9w
h t 7g,7g,7g,7g,9f
i .lane 7f,7f,7f,7f,9w
e mla 9u,9u,9u,9u,9v
e ulh 50,50,50,50,51

0 aarch64.sve.umulh.u -,-,50,50,51
g lb 9g,9g,9g,9g,9h
i .lane a1,a1,a1,a1,a2
h t 9g,9g,9g,9g,9h
i .lane a1,a1,a1,a1,a2
d qadd 50,50,50,50,51
h .x w,w,w,w,5a
e cvt.x2 -,-,54
j 4 -,-,a3
h n.x2 -,-,54
k 4 -,-,a3
e decb.n32 a4,a4,a4,a4,a5
k 64 a6,a6,a6,a6,a7
h d a8,a8,a8,a8,a9
i .n32 a4,a4,a4,a4,a5
k 64 a6,a6,a6,a6,a7

0 aarch64.sve.uqdech a8,a8,a8,a8,a9
i .n32 a4,a4,a4,a4,a5
k 64 a6,a6,a6,a6,a7
h p aa,aa,aa,aa,ab
i .n32 ac,ac,ac,ac,ad
k 64 ae,ae,ae,ae,af
h w a8,a8,a8,a8,a9
i .n32 a4,a4,a4,a4,a5
k 64 a6,a6,a6,a6,a7
e incb.n32 a4,a4,a4,a4,a5
k 64 a6,a6,a6,a6,a7
h d a8,a8,a8,a8,a9
i .n32 a4,a4,a4,a4,a5
k 64 a6,a6,a6,a6,a7
h h a8,a8,a8,a8,a9
i .n32 a4,a4,a4,a4,a5

0 aarch64.sve.uqinch.n64 a6,a6,a6,a6,a7
h p aa,aa,aa,aa,ab
i .n32 ac,ac,ac,ac,ad
k 64 ae,ae,ae,ae,af
h w a8,a8,a8,a8,a9
i .n32 a4,a4,a4,a4,a5
k 64 a6,a6,a6,a6,a7
e rshl 50,50,50,50,51
i .u -,-,-,-,51
h r.x2 -,-,-,ag
k 4 -,-,-,ah
i n.x2 -,-,-,ag
l 4 -,-,-,ah
j b 9b,9b,9b,9b,9c
j t 9d,9d,9d,9d,9e
e shl 50,50,50,50,51

0 aarch64.sve.uqshl.u -,-,-,-,51
g rnb 9b,9b,9b,9b,9c
i t 9d,9d,9d,9d,9e
f ub 50,50,50,50,51
h .u -,-,-,50,51
i x w,w,w,w,5a
h r 50,50,50,50,51
e xtnb ai,ai,ai,ai,aj
h t ak,ak,ak,ak,al
d recpe 4x,4x,4x,4x,4y
e hadd 50,50,50,50,51
e shl
h .single.x2 -,-,-,52
q 4 -,-,-,53
i u -,-,-,-,51
i x2 -,-,-,35

0 aarch64.sve.urshl.x4 -,-,-,36
g r 5l,5l,5l,5l,5m
f qrte 4x,4x,4x,4x,4y
f ra 2q,2q,2q,2q,5u
d sdot 9u,9u,9u,9u,9v
h .lane 5v,5v,5v,5v,5w
e hllb am,am,am,am,an
h t
e mmla 9u,9u,9u,9u,9v
e qadd 50,50,50,50,51
e ra 2q,2q,2q,2q,5u
e ublb 9g,9g,9g,9g,9h
h t
g wb 9m,9m,9m,9m,9n
h t
d unpk.x2 -,-,-,75

0 aarch64.sve.uunpk.x4 -,-,-,b6
h hi b7,b7,b7,b7,b8
h lo
d xtb 4x,4x,4x,4x,4y
f h
f w
d zp.x2 -,-,-,7q
h 4 -,-,-,7r
f 1 w,w,w,w,5a
g .b16 -,-,bc,bc,bd
i 32
i 64
g q w,w,w,w,5a
f 2
g .b16 -,-,bc,bc,bd
i 32

0 aarch64.sve.uzp2.b64 -,-,bc,bc,bd
g q w,w,w,w,5a
f q.x2 -,-,-,7q
i 4 -,-,-,7r
g 1 -,-,-,w,5a
g 2
c whilege bi,bi,bi,bi,bj
j .c16 -,-,-,bk
l 32
l 64
l 8
k x2 -,-,bl
i t bi,bi,bi,bi,bj
j .c16 -,-,-,bk
l 32
l 64

0 aarch64.sve.whilegt.c8 -,-,-,bk
k x2 -,-,bl
h hi bi,bi,bi,bi,bj
j .c16 -,-,-,bk
l 32
l 64
l 8
k x2 -,-,bl
i s bi,bi,bi,bi,bj
j .c16 -,-,-,bk
l 32
l 64
l 8
k x2 -,-,bl
h le bi,bi,bi,bi,bj
j .c16 -,-,-,bk

0 aarch64.sve.whilele.c32 -,-,-,bk
l 64
l 8
k x2 -,-,bl
i o bi,bi,bi,bi,bj
j .c16 -,-,-,bk
l 32
l 64
l 8
k x2 -,-,bl
i s bi,bi,bi,bi,bj
j .c16 -,-,-,bk
l 32
l 64
l 8
k x2 -,-,bl

0 aarch64.sve.whilelt bi,bi,bi,bi,bj
j .c16 -,-,-,bk
l 32
l 64
l 8
k x2 -,-,bl
h rw.b bm,bm,bm,bm,bn
k d
k h
k s
h wr.b
k d
k h
k s
d rffr bo
c xar 2q,2q,2q,2q,5u

0 aarch64.sve.zip.x2 -,-,-,7q
h 4 -,-,-,7r
f 1 w,w,w,w,5a
g .b16 -,-,bc,bc,bd
i 32
i 64
g q w,w,w,w,5a
f 2
g .b16 -,-,bc,bc,bd
i 32
i 64
g q w,w,w,w,5a
f q.x2 -,-,-,7q
i 4 -,-,-,7r
g 1 -,-,-,w,5a
g 2

0 aarch64.tagp bp
9 cancel bq,bq,bq,bq,-
a ommit 3,3,3,3,-
9 start m,m,m,m,-
9 test
8 udiv 1s` as string;
