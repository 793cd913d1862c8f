// Made by `npm run intrinsics` from LLVM's Intrinsics.td (Apache-2.0 WITH LLVM-exception). Do not edit.
export default `i32;i32 i32 i8!;speculatable
i32;i32 i32 i32!;speculatable
i64;i64 i64;speculatable
i64;i64;speculatable
i64;i64 i32!;speculatable
any;same:0 same:0;speculatable
any;same:0;speculatable
anyint;same:0;speculatable
anyint;same:0 same:0;speculatable
i32;i32 i32 i32;speculatable
i32;i32 i32;speculatable
i32;i32 i32! i32!;speculatable
i32;i32;speculatable
i32;ptr:0;
i32;i32 i32 i32 i32!;speculatable
any;same:0 same:0 same:0;speculatable
anyint;anyptr* same:0 same:0 same:0!;
i32;anyptr* i32 i32 i32!;
i64;anyptr* i64 i64 i64!;
anyint;anyptr* same:0 same:0 same:0 same:0!;
i32;anyptr* i32 i32 i32 i32!;
i64;anyptr* i64 i64 i64 i64!;
anyvector;same:0 anyptr* anyint shape:0>i1;
;anyvector anyptr* anyint shape:0>i1;
;;
any;same:0 same:0!;speculatable
anyint;same:0 same:0!;speculatable
any;same:0 same:0 same:0!;speculatable
anyint;same:0 same:0 same:0!;speculatable
anyvector;same:0 any anyvector anyint same:3!;
anyvector;same:0 any anyvector shape:0>i1 anyint same:3!;
anyvector;same:0 anyvector anyint! same:2;
anyvector;same:0 same:0 any anyint! same:2;
anyvector;same:0 same:0 any shape:0>i1 anyint! same:2 same:2!;
anyvector;same:0 anyvector anyint;
anyvector;same:0 anyptr* anyint;
anyvector;same:0 anyptr* shape:0>i1 anyint same:2!;
anyvector same:0;anyptr* anyint;
anyvector same:0;anyptr* shape:0>i1 anyint;
;anyvector same:0 anyptr* anyint;
;anyvector same:0 anyptr* shape:0>i1 anyint;
anyvector same:0 same:0;anyptr* anyint;
anyvector same:0 same:0;anyptr* shape:0>i1 anyint;
;anyvector same:0 same:0 anyptr* anyint;
;anyvector same:0 same:0 anyptr* shape:0>i1 anyint;
anyvector same:0 same:0 same:0;anyptr* anyint;
anyvector same:0 same:0 same:0;anyptr* shape:0>i1 anyint;
;anyvector same:0 same:0 same:0 anyptr* anyint;
;anyvector same:0 same:0 same:0 anyptr* shape:0>i1 anyint;
anyvector same:0 same:0 same:0 same:0;anyptr* anyint;
anyvector same:0 same:0 same:0 same:0;anyptr* shape:0>i1 anyint;
;anyvector same:0 same:0 same:0 same:0 anyptr* anyint;
;anyvector same:0 same:0 same:0 same:0 anyptr* shape:0>i1 anyint;
anyvector same:0 same:0 same:0 same:0 same:0;anyptr* anyint;
anyvector same:0 same:0 same:0 same:0 same:0;anyptr* shape:0>i1 anyint;
;anyvector same:0 same:0 same:0 same:0 same:0 anyptr* anyint;
;anyvector same:0 same:0 same:0 same:0 same:0 anyptr* shape:0>i1 anyint;
anyvector same:0 same:0 same:0 same:0 same:0 same:0;anyptr* anyint;
anyvector same:0 same:0 same:0 same:0 same:0 same:0;anyptr* shape:0>i1 anyint;
;anyvector same:0 same:0 same:0 same:0 same:0 same:0 anyptr* anyint;
;anyvector same:0 same:0 same:0 same:0 same:0 same:0 anyptr* shape:0>i1 anyint;
anyvector same:0 same:0 same:0 same:0 same:0 same:0 same:0;anyptr* anyint;
anyvector same:0 same:0 same:0 same:0 same:0 same:0 same:0;anyptr* shape:0>i1 anyint;
;anyvector same:0 same:0 same:0 same:0 same:0 same:0 same:0 anyptr* anyint;
;anyvector same:0 same:0 same:0 same:0 same:0 same:0 same:0 anyptr* shape:0>i1 anyint;
;anyint! anyvector same:1 same:0 same:0 same:0 same:0!;
;anyint! anyvector anyvector same:0 same:0 same:0 same:0!;
;anyint! same:0! anyvector any anyint;
;anyint! anyvector anyvector any anyint;
;anyint! same:0! same:0! any! same:0! same:0! anyint;
;anyint! same:0! anyvector any! anyint;
;anyint! anyvector anyvector any! anyint;
anyvector;anyint! anyvector any anyint;
anyvector;anyint! anyvector anyvector any anyint;
anyvector;anyint! same:1! any! anyint;
anyvector;anyint! anyvector any! anyint;
anyvector;anyint! anyvector anyvector any! anyint;
anyvector;anyint! same:1! any anyint;
;anyint! same:0! same:0! any same:0! same:0! anyint;
anyvector;same:0 same:0 anyint;
anyvector;same:0 same:0 shape:0>i1 anyint same:1!;
anyvector;same:0 anyfloat element:1 anyint! same:2;
anyvector;same:0 anyfloat element:1 shape:0>i1 anyint! same:2 same:2!;
anyvector;same:0 anyvector anyvector anyint same:3!;
;anyint ptr:0* same:0;
anyint;same:0 same:0! same:0!;
;same:1 anyvector anyint;
anyvector;anyint same:1;
;anyint! same:0 same:0 same:0! same:0!;
anyint;same:0+ same:0 i8!;speculatable
anyint;same:0 same:0 i8!;speculatable
anyvector same:0;anyptr* anyint shape:0>i1 anyint;
;anyvector same:0 anyptr* anyint shape:0>i1 anyint;
anyvector same:0 same:0;anyptr* anyint shape:0>i1 anyint;
;anyvector same:0 same:0 anyptr* anyint shape:0>i1 anyint;
anyvector same:0 same:0 same:0;anyptr* anyint shape:0>i1 anyint;
;anyvector same:0 same:0 same:0 anyptr* anyint shape:0>i1 anyint;
anyvector same:0 same:0 same:0 same:0;anyptr* anyint shape:0>i1 anyint;
;anyvector same:0 same:0 same:0 same:0 anyptr* anyint shape:0>i1 anyint;
anyvector same:0 same:0 same:0 same:0 same:0;anyptr* anyint shape:0>i1 anyint;
;anyvector same:0 same:0 same:0 same:0 same:0 anyptr* anyint shape:0>i1 anyint;
anyvector same:0 same:0 same:0 same:0 same:0 same:0;anyptr* anyint shape:0>i1 anyint;
;anyvector same:0 same:0 same:0 same:0 same:0 same:0 anyptr* anyint shape:0>i1 anyint;
anyvector same:0 same:0 same:0 same:0 same:0 same:0 same:0;anyptr* anyint shape:0>i1 anyint;
;anyvector same:0 same:0 same:0 same:0 same:0 same:0 same:0 anyptr* anyint shape:0>i1 anyint;
anyvector;same:0 any anyvector shape:2>i1 anyint same:3!;
anyvector;any i32!;speculatable
any;same:0 anyvector i32!;speculatable
anyvector;same:0 any anyint;
anyvector;same:0 same:0 any anyint;
anyvector;same:0 same:0 any shape:0>i1 anyint same:2!;
anyvector;same:0 any shape:0>i1 anyint;
anyvector;same:0 same:0 any shape:0>i1 anyint;
anyvector;same:0 anyvector anyint same:2!;
anyvector;same:0 same:0 anyint same:1!;
anyvector;same:0 same:0 any! anyint;
anyvector;same:0 same:0 any! anyint same:2!;
anyvector;same:0 same:0 shape:0>i1 anyint;
same:1;anyvector anyint;
same:1;anyvector same:0 anyint;
integers:0;anyvector anyint;
integers:0;integers:0 anyvector anyint;
integers:0;integers:0 anyvector shape:0>i1 anyint;
integers:0;integers:0 anyvector shape:0>i1 anyint same:1!;
anyvector;anyvector anyint;
anyvector;same:0 anyvector shape:0>i1 anyint same:2!;
anyvector;same:0 anyvector shape:0>i1 anyint! same:2 same:2!;
anyvector;same:0 any same:0 anyint;
anyvector;same:0 any same:0 anyint same:2!;
anyvector;same:0 any same:0 anyint! same:2 same:2!;
anyvector;same:0 any same:0 shape:0>i1 anyint;
anyvector;same:0 any same:0 shape:0>i1 anyint same:2!;
anyvector;same:0 any same:0 shape:0>i1 anyint! same:2 same:2!;
element:0;anyfloat;
anyfloat;same:0 element:0 anyint;
anyfloat;element:0 anyint;
anyvector;same:0 anyint;
anyvector;same:0 same:0 anyint! same:1;
anyvector;same:0 same:0 shape:0>i1 anyint! same:1 same:1!;
anyvector;same:0 anyvector same:0 anyint;
anyvector;same:0 anyvector same:0 shape:1>i1 anyint;
anyvector;same:0 anyvector same:0 anyint! same:2;
anyvector;same:0 anyvector same:0 shape:1>i1 anyint! same:2;
anyvector;anyvector any anyint;
anyvector;same:0 anyvector any anyint;
anyvector;same:0 anyvector any anyint! same:3;
anyvector;same:0 anyvector any shape:0>i1 anyint same:3!;
anyvector;same:0 anyvector any shape:0>i1 anyint! same:3 same:3!;
anyvector;same:0 any anyvector anyint;
anyvector;same:0 any anyvector anyint! same:3 same:3!;
anyvector;same:0 any anyvector shape:0>i1 anyint;
anyvector;same:0 any anyvector shape:0>i1 anyint! same:3 same:3!;
anyvector;same:0 same:0 any anyint same:2!;
anyvector;anyint;
anyvector;same:0 shape:0>i1 anyint;
anyvector;same:0 shape:0>i1 anyint same:1!;
anyvector;shape:0>i1 anyint;
anyvector;same:0 shape:0>i1 shape:0>i1 anyint;
anyvector;same:0 shape:0>i1 shape:0>i1 anyint same:1!;
anyvector;same:0 ptr:0>same:0* anyint;
anyvector;same:0 ptr:0>same:0* shape:0>i1 anyint same:1!;
anyvector anyint;same:0 ptr:0>same:0* same:1;
anyvector anyint;same:0 anyptr* same:1;
anyvector anyint;same:0 ptr:0>same:0* shape:0>i1 same:1 same:1!;
anyvector anyint;same:0 anyptr* shape:0>i1 same:1 same:1!;
anyvector;ptr:0>same:0* anyint;
anyvector;anyptr* anyint;
anyvector;same:0 ptr:0>same:0* anyvector anyint;
anyvector;same:0 anyptr* anyvector anyint;
anyvector;same:0 ptr:0>same:0* anyvector shape:0>i1 anyint same:2!;
anyvector;same:0 anyptr* anyvector shape:0>i1 anyint same:3!;
anyvector same:0;elementptr:0* anyvector anyint;
anyvector same:0;same:0 same:0 elementptr:0* anyvector anyint;
anyvector same:0;same:0 same:0 ptr:0* anyvector anyint;
any;same:0 anyptr* anyvector anyint same:3!;
anyvector same:0;same:0 same:0 elementptr:0* anyvector shape:0>i1 anyint same:2!;
anyvector same:0;same:0 same:0 ptr:0* anyvector shape:0>i1 anyint same:2!;
any;same:0 anyptr* anyvector anyvector anyint same:4! same:4!;
anyvector same:0 same:0;elementptr:0* anyvector anyint;
anyvector same:0 same:0;same:0 same:0 same:0 elementptr:0* anyvector anyint;
anyvector same:0 same:0;same:0 same:0 same:0 ptr:0* anyvector anyint;
anyvector same:0 same:0;same:0 same:0 same:0 elementptr:0* anyvector shape:0>i1 anyint same:2!;
anyvector same:0 same:0;same:0 same:0 same:0 ptr:0* anyvector shape:0>i1 anyint same:2!;
anyvector same:0 same:0 same:0;elementptr:0* anyvector anyint;
anyvector same:0 same:0 same:0;same:0 same:0 same:0 same:0 elementptr:0* anyvector anyint;
anyvector same:0 same:0 same:0;same:0 same:0 same:0 same:0 ptr:0* anyvector anyint;
anyvector same:0 same:0 same:0;same:0 same:0 same:0 same:0 elementptr:0* anyvector shape:0>i1 anyint same:2!;
anyvector same:0 same:0 same:0;same:0 same:0 same:0 same:0 ptr:0* anyvector shape:0>i1 anyint same:2!;
anyvector same:0 same:0 same:0 same:0;elementptr:0* anyvector anyint;
anyvector same:0 same:0 same:0 same:0;same:0 same:0 same:0 same:0 same:0 elementptr:0* anyvector anyint;
anyvector same:0 same:0 same:0 same:0;same:0 same:0 same:0 same:0 same:0 ptr:0* anyvector anyint;
anyvector same:0 same:0 same:0 same:0;same:0 same:0 same:0 same:0 same:0 elementptr:0* anyvector shape:0>i1 anyint same:2!;
anyvector same:0 same:0 same:0 same:0;same:0 same:0 same:0 same:0 same:0 ptr:0* anyvector shape:0>i1 anyint same:2!;
anyvector same:0 same:0 same:0 same:0 same:0;elementptr:0* anyvector anyint;
anyvector same:0 same:0 same:0 same:0 same:0;same:0 same:0 same:0 same:0 same:0 same:0 elementptr:0* anyvector anyint;
anyvector same:0 same:0 same:0 same:0 same:0;same:0 same:0 same:0 same:0 same:0 same:0 ptr:0* anyvector anyint;
anyvector same:0 same:0 same:0 same:0 same:0;same:0 same:0 same:0 same:0 same:0 same:0 elementptr:0* anyvector shape:0>i1 anyint same:2!;
anyvector same:0 same:0 same:0 same:0 same:0;same:0 same:0 same:0 same:0 same:0 same:0 ptr:0* anyvector shape:0>i1 anyint same:2!;
anyvector same:0 same:0 same:0 same:0 same:0 same:0;elementptr:0* anyvector anyint;
anyvector same:0 same:0 same:0 same:0 same:0 same:0;same:0 same:0 same:0 same:0 same:0 same:0 same:0 elementptr:0* anyvector anyint;
anyvector same:0 same:0 same:0 same:0 same:0 same:0;same:0 same:0 same:0 same:0 same:0 same:0 same:0 ptr:0* anyvector anyint;
anyvector same:0 same:0 same:0 same:0 same:0 same:0;same:0 same:0 same:0 same:0 same:0 same:0 same:0 elementptr:0* anyvector shape:0>i1 anyint same:2!;
anyvector same:0 same:0 same:0 same:0 same:0 same:0;same:0 same:0 same:0 same:0 same:0 same:0 same:0 ptr:0* anyvector shape:0>i1 anyint same:2!;
anyvector same:0 same:0 same:0 same:0 same:0 same:0 same:0;elementptr:0* anyvector anyint;
anyvector same:0 same:0 same:0 same:0 same:0 same:0 same:0;same:0 same:0 same:0 same:0 same:0 same:0 same:0 same:0 elementptr:0* anyvector anyint;
anyvector same:0 same:0 same:0 same:0 same:0 same:0 same:0;same:0 same:0 same:0 same:0 same:0 same:0 same:0 same:0 ptr:0* anyvector anyint;
anyvector same:0 same:0 same:0 same:0 same:0 same:0 same:0;same:0 same:0 same:0 same:0 same:0 same:0 same:0 same:0 elementptr:0* anyvector shape:0>i1 anyint same:2!;
anyvector same:0 same:0 same:0 same:0 same:0 same:0 same:0;same:0 same:0 same:0 same:0 same:0 same:0 same:0 same:0 ptr:0* anyvector shape:0>i1 anyint same:2!;
anyvector;same:0 ptr:0>same:0* anyint same:1;
anyvector;same:0 anyptr* anyint same:2;
anyvector;same:0 ptr:0>same:0* anyint shape:0>i1 same:1 same:1!;
anyvector;same:0 anyptr* anyint shape:0>i1 same:2 same:2!;
anyvector same:0;elementptr:0* anyint;
anyvector same:0;same:0 same:0 elementptr:0* anyint;
anyvector same:0;same:0 same:0 ptr:0* anyint;
any;same:0 anyptr* anyint same:2!;
anyvector same:0;same:0 same:0 elementptr:0* shape:0>i1 anyint same:1!;
anyvector same:0;same:0 same:0 ptr:0* shape:0>i1 anyint same:1!;
any;same:0 anyptr* anyvector anyint same:3! same:3!;
anyvector same:0 anyint;elementptr:0* same:1;
anyvector same:0 anyint;same:0 same:0 elementptr:0* same:1;
anyvector same:0 anyint;same:0 same:0 ptr:0* same:1;
any anyint;same:0 anyptr* same:1 same:1!;
anyvector same:0 anyint;same:0 same:0 elementptr:0* shape:0>i1 same:1 same:1!;
anyvector same:0 anyint;same:0 same:0 ptr:0* shape:0>i1 same:1 same:1!;
any anyint;same:0 anyptr* anyvector same:1 same:1! same:1!;
anyvector same:0 same:0;elementptr:0* anyint;
anyvector same:0 same:0;same:0 same:0 same:0 elementptr:0* anyint;
anyvector same:0 same:0;same:0 same:0 same:0 ptr:0* anyint;
anyvector same:0 same:0;same:0 same:0 same:0 elementptr:0* shape:0>i1 anyint same:1!;
anyvector same:0 same:0;same:0 same:0 same:0 ptr:0* shape:0>i1 anyint same:1!;
anyvector same:0 same:0 anyint;elementptr:0* same:1;
anyvector same:0 same:0 anyint;same:0 same:0 same:0 elementptr:0* same:1;
anyvector same:0 same:0 anyint;same:0 same:0 same:0 ptr:0* same:1;
anyvector same:0 same:0 anyint;same:0 same:0 same:0 elementptr:0* shape:0>i1 same:1 same:1!;
anyvector same:0 same:0 anyint;same:0 same:0 same:0 ptr:0* shape:0>i1 same:1 same:1!;
anyvector same:0 same:0 same:0;elementptr:0* anyint;
anyvector same:0 same:0 same:0;same:0 same:0 same:0 same:0 elementptr:0* anyint;
anyvector same:0 same:0 same:0;same:0 same:0 same:0 same:0 ptr:0* anyint;
anyvector same:0 same:0 same:0;same:0 same:0 same:0 same:0 elementptr:0* shape:0>i1 anyint same:1!;
anyvector same:0 same:0 same:0;same:0 same:0 same:0 same:0 ptr:0* shape:0>i1 anyint same:1!;
anyvector same:0 same:0 same:0 anyint;elementptr:0* same:1;
anyvector same:0 same:0 same:0 anyint;same:0 same:0 same:0 same:0 elementptr:0* same:1;
anyvector same:0 same:0 same:0 anyint;same:0 same:0 same:0 same:0 ptr:0* same:1;
anyvector same:0 same:0 same:0 anyint;same:0 same:0 same:0 same:0 elementptr:0* shape:0>i1 same:1 same:1!;
anyvector same:0 same:0 same:0 anyint;same:0 same:0 same:0 same:0 ptr:0* shape:0>i1 same:1 same:1!;
anyvector same:0 same:0 same:0 same:0;elementptr:0* anyint;
anyvector same:0 same:0 same:0 same:0;same:0 same:0 same:0 same:0 same:0 elementptr:0* anyint;
anyvector same:0 same:0 same:0 same:0;same:0 same:0 same:0 same:0 same:0 ptr:0* anyint;
anyvector same:0 same:0 same:0 same:0;same:0 same:0 same:0 same:0 same:0 elementptr:0* shape:0>i1 anyint same:1!;
anyvector same:0 same:0 same:0 same:0;same:0 same:0 same:0 same:0 same:0 ptr:0* shape:0>i1 anyint same:1!;
anyvector same:0 same:0 same:0 same:0 anyint;elementptr:0* same:1;
anyvector same:0 same:0 same:0 same:0 anyint;same:0 same:0 same:0 same:0 same:0 elementptr:0* same:1;
anyvector same:0 same:0 same:0 same:0 anyint;same:0 same:0 same:0 same:0 same:0 ptr:0* same:1;
anyvector same:0 same:0 same:0 same:0 anyint;same:0 same:0 same:0 same:0 same:0 elementptr:0* shape:0>i1 same:1 same:1!;
anyvector same:0 same:0 same:0 same:0 anyint;same:0 same:0 same:0 same:0 same:0 ptr:0* shape:0>i1 same:1 same:1!;
anyvector same:0 same:0 same:0 same:0 same:0;elementptr:0* anyint;
anyvector same:0 same:0 same:0 same:0 same:0;same:0 same:0 same:0 same:0 same:0 same:0 elementptr:0* anyint;
anyvector same:0 same:0 same:0 same:0 same:0;same:0 same:0 same:0 same:0 same:0 same:0 ptr:0* anyint;
anyvector same:0 same:0 same:0 same:0 same:0;same:0 same:0 same:0 same:0 same:0 same:0 elementptr:0* shape:0>i1 anyint same:1!;
anyvector same:0 same:0 same:0 same:0 same:0;same:0 same:0 same:0 same:0 same:0 same:0 ptr:0* shape:0>i1 anyint same:1!;
anyvector same:0 same:0 same:0 same:0 same:0 anyint;elementptr:0* same:1;
anyvector same:0 same:0 same:0 same:0 same:0 anyint;same:0 same:0 same:0 same:0 same:0 same:0 elementptr:0* same:1;
anyvector same:0 same:0 same:0 same:0 same:0 anyint;same:0 same:0 same:0 same:0 same:0 same:0 ptr:0* same:1;
anyvector same:0 same:0 same:0 same:0 same:0 anyint;same:0 same:0 same:0 same:0 same:0 same:0 elementptr:0* shape:0>i1 same:1 same:1!;
anyvector same:0 same:0 same:0 same:0 same:0 anyint;same:0 same:0 same:0 same:0 same:0 same:0 ptr:0* shape:0>i1 same:1 same:1!;
anyvector same:0 same:0 same:0 same:0 same:0 same:0;elementptr:0* anyint;
anyvector same:0 same:0 same:0 same:0 same:0 same:0;same:0 same:0 same:0 same:0 same:0 same:0 same:0 elementptr:0* anyint;
anyvector same:0 same:0 same:0 same:0 same:0 same:0;same:0 same:0 same:0 same:0 same:0 same:0 same:0 ptr:0* anyint;
anyvector same:0 same:0 same:0 same:0 same:0 same:0;same:0 same:0 same:0 same:0 same:0 same:0 same:0 elementptr:0* shape:0>i1 anyint same:1!;
anyvector same:0 same:0 same:0 same:0 same:0 same:0;same:0 same:0 same:0 same:0 same:0 same:0 same:0 ptr:0* shape:0>i1 anyint same:1!;
anyvector same:0 same:0 same:0 same:0 same:0 same:0 anyint;elementptr:0* same:1;
anyvector same:0 same:0 same:0 same:0 same:0 same:0 anyint;same:0 same:0 same:0 same:0 same:0 same:0 same:0 elementptr:0* same:1;
anyvector same:0 same:0 same:0 same:0 same:0 same:0 anyint;same:0 same:0 same:0 same:0 same:0 same:0 same:0 ptr:0* same:1;
anyvector same:0 same:0 same:0 same:0 same:0 same:0 anyint;same:0 same:0 same:0 same:0 same:0 same:0 same:0 elementptr:0* shape:0>i1 same:1 same:1!;
anyvector same:0 same:0 same:0 same:0 same:0 same:0 anyint;same:0 same:0 same:0 same:0 same:0 same:0 same:0 ptr:0* shape:0>i1 same:1 same:1!;
anyvector same:0 same:0 same:0 same:0 same:0 same:0 same:0;elementptr:0* anyint;
anyvector same:0 same:0 same:0 same:0 same:0 same:0 same:0;same:0 same:0 same:0 same:0 same:0 same:0 same:0 same:0 elementptr:0* anyint;
anyvector same:0 same:0 same:0 same:0 same:0 same:0 same:0;same:0 same:0 same:0 same:0 same:0 same:0 same:0 same:0 ptr:0* anyint;
anyvector same:0 same:0 same:0 same:0 same:0 same:0 same:0;same:0 same:0 same:0 same:0 same:0 same:0 same:0 same:0 elementptr:0* shape:0>i1 anyint same:1!;
anyvector same:0 same:0 same:0 same:0 same:0 same:0 same:0;same:0 same:0 same:0 same:0 same:0 same:0 same:0 same:0 ptr:0* shape:0>i1 anyint same:1!;
anyvector same:0 same:0 same:0 same:0 same:0 same:0 same:0 anyint;elementptr:0* same:1;
anyvector same:0 same:0 same:0 same:0 same:0 same:0 same:0 anyint;same:0 same:0 same:0 same:0 same:0 same:0 same:0 same:0 elementptr:0* same:1;
anyvector same:0 same:0 same:0 same:0 same:0 same:0 same:0 anyint;same:0 same:0 same:0 same:0 same:0 same:0 same:0 same:0 ptr:0* same:1;
anyvector same:0 same:0 same:0 same:0 same:0 same:0 same:0 anyint;same:0 same:0 same:0 same:0 same:0 same:0 same:0 same:0 elementptr:0* shape:0>i1 same:1 same:1!;
anyvector same:0 same:0 same:0 same:0 same:0 same:0 same:0 anyint;same:0 same:0 same:0 same:0 same:0 same:0 same:0 same:0 ptr:0* shape:0>i1 same:1 same:1!;
anyvector same:0;elementptr:0* anyint same:1;
anyvector same:0;same:0 same:0 elementptr:0* anyint same:1;
anyvector same:0;same:0 same:0 ptr:0* anyint same:1;
any;same:0 anyptr* anyint same:2 same:2!;
anyvector same:0;same:0 same:0 elementptr:0* anyint shape:0>i1 same:1 same:1!;
anyvector same:0;same:0 same:0 ptr:0* anyint shape:0>i1 same:1 same:1!;
any;same:0 anyptr* anyint anyvector same:2 same:2! same:2!;
anyvector same:0 same:0;elementptr:0* anyint same:1;
anyvector same:0 same:0;same:0 same:0 same:0 elementptr:0* anyint same:1;
anyvector same:0 same:0;same:0 same:0 same:0 ptr:0* anyint same:1;
anyvector same:0 same:0;same:0 same:0 same:0 elementptr:0* anyint shape:0>i1 same:1 same:1!;
anyvector same:0 same:0;same:0 same:0 same:0 ptr:0* anyint shape:0>i1 same:1 same:1!;
anyvector same:0 same:0 same:0;elementptr:0* anyint same:1;
anyvector same:0 same:0 same:0;same:0 same:0 same:0 same:0 elementptr:0* anyint same:1;
anyvector same:0 same:0 same:0;same:0 same:0 same:0 same:0 ptr:0* anyint same:1;
anyvector same:0 same:0 same:0;same:0 same:0 same:0 same:0 elementptr:0* anyint shape:0>i1 same:1 same:1!;
anyvector same:0 same:0 same:0;same:0 same:0 same:0 same:0 ptr:0* anyint shape:0>i1 same:1 same:1!;
anyvector same:0 same:0 same:0 same:0;elementptr:0* anyint same:1;
anyvector same:0 same:0 same:0 same:0;same:0 same:0 same:0 same:0 same:0 elementptr:0* anyint same:1;
anyvector same:0 same:0 same:0 same:0;same:0 same:0 same:0 same:0 same:0 ptr:0* anyint same:1;
anyvector same:0 same:0 same:0 same:0;same:0 same:0 same:0 same:0 same:0 elementptr:0* anyint shape:0>i1 same:1 same:1!;
anyvector same:0 same:0 same:0 same:0;same:0 same:0 same:0 same:0 same:0 ptr:0* anyint shape:0>i1 same:1 same:1!;
anyvector same:0 same:0 same:0 same:0 same:0;elementptr:0* anyint same:1;
anyvector same:0 same:0 same:0 same:0 same:0;same:0 same:0 same:0 same:0 same:0 same:0 elementptr:0* anyint same:1;
anyvector same:0 same:0 same:0 same:0 same:0;same:0 same:0 same:0 same:0 same:0 same:0 ptr:0* anyint same:1;
anyvector same:0 same:0 same:0 same:0 same:0;same:0 same:0 same:0 same:0 same:0 same:0 elementptr:0* anyint shape:0>i1 same:1 same:1!;
anyvector same:0 same:0 same:0 same:0 same:0;same:0 same:0 same:0 same:0 same:0 same:0 ptr:0* anyint shape:0>i1 same:1 same:1!;
anyvector same:0 same:0 same:0 same:0 same:0 same:0;elementptr:0* anyint same:1;
anyvector same:0 same:0 same:0 same:0 same:0 same:0;same:0 same:0 same:0 same:0 same:0 same:0 same:0 elementptr:0* anyint same:1;
anyvector same:0 same:0 same:0 same:0 same:0 same:0;same:0 same:0 same:0 same:0 same:0 same:0 same:0 ptr:0* anyint same:1;
anyvector same:0 same:0 same:0 same:0 same:0 same:0;same:0 same:0 same:0 same:0 same:0 same:0 same:0 elementptr:0* anyint shape:0>i1 same:1 same:1!;
anyvector same:0 same:0 same:0 same:0 same:0 same:0;same:0 same:0 same:0 same:0 same:0 same:0 same:0 ptr:0* anyint shape:0>i1 same:1 same:1!;
anyvector same:0 same:0 same:0 same:0 same:0 same:0 same:0;elementptr:0* anyint same:1;
anyvector same:0 same:0 same:0 same:0 same:0 same:0 same:0;same:0 same:0 same:0 same:0 same:0 same:0 same:0 same:0 elementptr:0* anyint same:1;
anyvector same:0 same:0 same:0 same:0 same:0 same:0 same:0;same:0 same:0 same:0 same:0 same:0 same:0 same:0 same:0 ptr:0* anyint same:1;
anyvector same:0 same:0 same:0 same:0 same:0 same:0 same:0;same:0 same:0 same:0 same:0 same:0 same:0 same:0 same:0 elementptr:0* anyint shape:0>i1 same:1 same:1!;
anyvector same:0 same:0 same:0 same:0 same:0 same:0 same:0;same:0 same:0 same:0 same:0 same:0 same:0 same:0 same:0 ptr:0* anyint shape:0>i1 same:1 same:1!;
shape:0>i1;anyvector any anyint;
shape:0>i1;anyvector any shape:0>i1 anyint;
shape:0>i1;shape:0>i1 anyvector any shape:0>i1 anyint;
anyint;same:0 same:0 same:0 anyint;
anyint;same:0 element:0 anyint;
anyint;element:0 anyint;
element:0;anyint;
anyvector;same:0 anyvector any anyint same:3!;
anyvector;same:0 anyvector anyint anyint same:3!;
anyvector;same:0 anyvector anyint shape:0>i1 anyint same:3!;
anyvector;same:0 integers:0 anyint;
anyvector;same:0 same:0 integers:0 anyint;
anyvector;same:0 same:0 integers:0 shape:0>i1 anyint same:1!;
anyvector;same:0 anyint same:1;
anyvector;same:0 same:0 anyint same:1;
anyvector;same:0 same:0 anyint shape:0>i1 same:1 same:1!;
anyvector;same:0 shape:0>i16 anyint;
anyvector;same:0 same:0 shape:0>i16 anyint;
anyvector;same:0 same:0 shape:0>i16 shape:0>i1 anyint same:1!;
;anyvector ptr:0>same:0* anyint;
;anyvector anyptr* anyint;
;anyvector ptr:0>same:0* shape:0>i1 anyint;
;anyvector anyptr* shape:0>i1 anyint;
anyint;same:0! same:0!;
anyvector;same:0 anyvector shape:1>i1 anyint same:2!;
anyvector;same:0 same:0 anyint same:1 same:1!;
anyvector;same:0 same:0 anyint shape:0>i1 same:1;
;anyvector ptr:0>same:0* anyint anyint;
;anyvector anyptr* anyint anyint;
;anyvector ptr:0>same:0* anyvector shape:0>i1 anyint;
;anyvector anyptr* anyvector shape:0>i1 anyint;
;anyvector same:0 elementptr:0* anyvector anyint;
;anyvector same:0 ptr:0* anyvector anyint;
;any anyptr* anyvector anyint same:3!;
;anyvector same:0 elementptr:0* anyvector shape:0>i1 anyint;
;anyvector same:0 ptr:0* anyvector shape:0>i1 anyint;
;any anyptr* anyvector anyvector anyint same:4!;
;anyvector same:0 same:0 elementptr:0* anyvector anyint;
;anyvector same:0 same:0 ptr:0* anyvector anyint;
;anyvector same:0 same:0 elementptr:0* anyvector shape:0>i1 anyint;
;anyvector same:0 same:0 ptr:0* anyvector shape:0>i1 anyint;
;anyvector same:0 same:0 same:0 elementptr:0* anyvector anyint;
;anyvector same:0 same:0 same:0 ptr:0* anyvector anyint;
;anyvector same:0 same:0 same:0 elementptr:0* anyvector shape:0>i1 anyint;
;anyvector same:0 same:0 same:0 ptr:0* anyvector shape:0>i1 anyint;
;anyvector same:0 same:0 same:0 same:0 elementptr:0* anyvector anyint;
;anyvector same:0 same:0 same:0 same:0 ptr:0* anyvector anyint;
;anyvector same:0 same:0 same:0 same:0 elementptr:0* anyvector shape:0>i1 anyint;
;anyvector same:0 same:0 same:0 same:0 ptr:0* anyvector shape:0>i1 anyint;
;anyvector same:0 same:0 same:0 same:0 same:0 elementptr:0* anyvector anyint;
;anyvector same:0 same:0 same:0 same:0 same:0 ptr:0* anyvector anyint;
;anyvector same:0 same:0 same:0 same:0 same:0 elementptr:0* anyvector shape:0>i1 anyint;
;anyvector same:0 same:0 same:0 same:0 same:0 ptr:0* anyvector shape:0>i1 anyint;
;anyvector same:0 same:0 same:0 same:0 same:0 same:0 elementptr:0* anyvector anyint;
;anyvector same:0 same:0 same:0 same:0 same:0 same:0 ptr:0* anyvector anyint;
;anyvector same:0 same:0 same:0 same:0 same:0 same:0 elementptr:0* anyvector shape:0>i1 anyint;
;anyvector same:0 same:0 same:0 same:0 same:0 same:0 ptr:0* anyvector shape:0>i1 anyint;
;anyvector same:0 same:0 same:0 same:0 same:0 same:0 same:0 elementptr:0* anyvector anyint;
;anyvector same:0 same:0 same:0 same:0 same:0 same:0 same:0 ptr:0* anyvector anyint;
;anyvector same:0 same:0 same:0 same:0 same:0 same:0 same:0 elementptr:0* anyvector shape:0>i1 anyint;
;anyvector same:0 same:0 same:0 same:0 same:0 same:0 same:0 ptr:0* anyvector shape:0>i1 anyint;
;anyvector ptr:0>same:0* anyint same:1;
;anyvector anyptr* anyint same:2;
;anyvector ptr:0>same:0* anyint shape:0>i1 same:1;
;anyvector anyptr* anyint shape:0>i1 same:2;
;anyvector same:0 elementptr:0* anyint;
;anyvector same:0 ptr:0* anyint;
;any anyptr* anyint same:2!;
;anyvector same:0 elementptr:0* shape:0>i1 anyint;
;anyvector same:0 ptr:0* shape:0>i1 anyint;
;anyvector same:0 same:0 elementptr:0* anyint;
;anyvector same:0 same:0 ptr:0* anyint;
;anyvector same:0 same:0 elementptr:0* shape:0>i1 anyint;
;anyvector same:0 same:0 ptr:0* shape:0>i1 anyint;
;anyvector same:0 same:0 same:0 elementptr:0* anyint;
;anyvector same:0 same:0 same:0 ptr:0* anyint;
;anyvector same:0 same:0 same:0 elementptr:0* shape:0>i1 anyint;
;anyvector same:0 same:0 same:0 ptr:0* shape:0>i1 anyint;
;anyvector same:0 same:0 same:0 same:0 elementptr:0* anyint;
;anyvector same:0 same:0 same:0 same:0 ptr:0* anyint;
;anyvector same:0 same:0 same:0 same:0 elementptr:0* shape:0>i1 anyint;
;anyvector same:0 same:0 same:0 same:0 ptr:0* shape:0>i1 anyint;
;anyvector same:0 same:0 same:0 same:0 same:0 elementptr:0* anyint;
;anyvector same:0 same:0 same:0 same:0 same:0 ptr:0* anyint;
;anyvector same:0 same:0 same:0 same:0 same:0 elementptr:0* shape:0>i1 anyint;
;anyvector same:0 same:0 same:0 same:0 same:0 ptr:0* shape:0>i1 anyint;
;anyvector same:0 same:0 same:0 same:0 same:0 same:0 elementptr:0* anyint;
;anyvector same:0 same:0 same:0 same:0 same:0 same:0 ptr:0* anyint;
;anyvector same:0 same:0 same:0 same:0 same:0 same:0 elementptr:0* shape:0>i1 anyint;
;anyvector same:0 same:0 same:0 same:0 same:0 same:0 ptr:0* shape:0>i1 anyint;
;anyvector same:0 same:0 same:0 same:0 same:0 same:0 same:0 elementptr:0* anyint;
;anyvector same:0 same:0 same:0 same:0 same:0 same:0 same:0 ptr:0* anyint;
;anyvector same:0 same:0 same:0 same:0 same:0 same:0 same:0 elementptr:0* shape:0>i1 anyint;
;anyvector same:0 same:0 same:0 same:0 same:0 same:0 same:0 ptr:0* shape:0>i1 anyint;
;anyvector same:0 elementptr:0* anyint same:1;
;anyvector same:0 ptr:0* anyint same:1;
;any anyptr* anyint same:2 same:2!;
;anyvector same:0 elementptr:0* anyint shape:0>i1 same:1;
;anyvector same:0 ptr:0* anyint shape:0>i1 same:1;
;any anyptr* anyint anyvector same:2 same:2!;
;anyvector same:0 same:0 elementptr:0* anyint same:1;
;anyvector same:0 same:0 ptr:0* anyint same:1;
;anyvector same:0 same:0 elementptr:0* anyint shape:0>i1 same:1;
;anyvector same:0 same:0 ptr:0* anyint shape:0>i1 same:1;
;anyvector same:0 same:0 same:0 elementptr:0* anyint same:1;
;anyvector same:0 same:0 same:0 ptr:0* anyint same:1;
;anyvector same:0 same:0 same:0 elementptr:0* anyint shape:0>i1 same:1;
;anyvector same:0 same:0 same:0 ptr:0* anyint shape:0>i1 same:1;
;anyvector same:0 same:0 same:0 same:0 elementptr:0* anyint same:1;
;anyvector same:0 same:0 same:0 same:0 ptr:0* anyint same:1;
;anyvector same:0 same:0 same:0 same:0 elementptr:0* anyint shape:0>i1 same:1;
;anyvector same:0 same:0 same:0 same:0 ptr:0* anyint shape:0>i1 same:1;
;anyvector same:0 same:0 same:0 same:0 same:0 elementptr:0* anyint same:1;
;anyvector same:0 same:0 same:0 same:0 same:0 ptr:0* anyint same:1;
;anyvector same:0 same:0 same:0 same:0 same:0 elementptr:0* anyint shape:0>i1 same:1;
;anyvector same:0 same:0 same:0 same:0 same:0 ptr:0* anyint shape:0>i1 same:1;
;anyvector same:0 same:0 same:0 same:0 same:0 same:0 elementptr:0* anyint same:1;
;anyvector same:0 same:0 same:0 same:0 same:0 same:0 ptr:0* anyint same:1;
;anyvector same:0 same:0 same:0 same:0 same:0 same:0 elementptr:0* anyint shape:0>i1 same:1;
;anyvector same:0 same:0 same:0 same:0 same:0 same:0 ptr:0* anyint shape:0>i1 same:1;
;anyvector same:0 same:0 same:0 same:0 same:0 same:0 same:0 elementptr:0* anyint same:1;
;anyvector same:0 same:0 same:0 same:0 same:0 same:0 same:0 ptr:0* anyint same:1;
;anyvector same:0 same:0 same:0 same:0 same:0 same:0 same:0 elementptr:0* anyint shape:0>i1 same:1;
;anyvector same:0 same:0 same:0 same:0 same:0 same:0 same:0 ptr:0* anyint shape:0>i1 same:1;

0 riscv.aes32dsi 0,0,0,1
d mi
b esi
d mi
9 64ds 2
d m
b es
d m
b im 3
b ks1i 4
d 2 2
6 bcompress 5,5,-
7 decompress
7 fp
7 rev8 6,6,6,6,7
6 clmul 5,5,5,5,8

0 riscv.clmulh 5,5,5,5,8
b r
7 rc32.b 6,6,-
c d
c h
c w
b c.b
d d
d h
d w
7 v.alu.addN -,-,-,-,9
g RN
g n -,-,-,9,-
g rn
g uN -,-,-,-,9
h RN

0 riscv.cv.alu.addun -,-,-,9,-
h rn
d clip -,-,-,a
h u
d subN -,-,-,-,9
g RN
g n -,-,-,9,-
g rn
g uN -,-,-,-,9
h RN
h n -,-,-,9,-
h rn
9 bitmanip.bclr -,-,-,a
j itrev -,-,-,b
j set -,-,-,a
i clb -,-,-,c

0 riscv.cv.bitmanip.extract -,-,-,a
p u
i insert -,-,-,9
9 elw.elw -,-,-,-,d
9 mac.mac -,-,-,9
g hhsN -,-,-,e
j RN
i uN
j RN
g sN
h RN
g uN
h RN
e su -,-,-,9
e ulhhsN -,-,-,1
j RN

0 riscv.cv.mac.mulhhuN -,-,-,1
j RN
g sN
h RN
g uN
h RN
6 fsl f,f,-
8 r
6 gorc 5,5,-
7 rev
6 masked.atomicrmw.add -,-,-,-,g
q .i32 h,h,h,h,-
s 64 i,i,i,i,-
n max -,-,-,-,j
q .i32 k,k,k,k,-
s 64 l,l,l,l,-

0 riscv.masked.atomicrmw.min -,-,-,-,j
q .i32 k,k,k,k,-
s 64 l,l,l,l,-
n nand -,-,-,-,g
r .i32 h,h,h,h,-
t 64 i,i,i,i,-
n sub -,-,-,-,g
q .i32 h,h,h,h,-
s 64 i,i,i,i,-
n umax -,-,-,-,g
r .i32 h,h,h,h,-
t 64 i,i,i,i,-
p in -,-,-,-,g
r .i32 h,h,h,h,-
t 64 i,i,i,i,-
n xchg -,-,-,-,g

0 riscv.masked.atomicrmw.xchg.i32 h,h,h,h,-
t 64 i,i,i,i,-
d cmpxchg -,-,-,-,j
k .i32 k,k,k,k,-
m 64 l,l,l,l,-
d strided.load m,m,m,m,-
l store n,n,n,n,-
7 ips.ehb -,-,-,-,o
b ihb
b pause
7 opr -,-,-,p,q
a r -,-,-,r,s
6 nds.ffb -,-,-,-,8
c mism
c zmism
b lmism

0 riscv.nds.vd4dots -,-,-,-,t
h .mask -,-,-,-,u
h u -,-,-,-,t
i .mask -,-,-,-,u
g u -,-,-,-,t
h .mask -,-,-,-,u
b fncvt.bf16.s -,-,-,-,v
c pmadb -,-,-,-,w
h .mask -,-,-,-,x
g t -,-,-,-,w
h .mask -,-,-,-,x
c wcvt.s.bf16 -,-,-,-,y
b ln -,-,-,-,z
d .mask -,-,-,-,10
d u -,-,-,-,z
e .mask -,-,-,-,10

0 riscv.orc.b 6,6,6,6,7
6 pause -,-,-,-,o
6 seg2.load -,11,11,11,-
f .mask -,-,-,-,12
b store -,-,-,13,-
g .mask -,-,-,-,14
9 3.load -,15,15,15,-
f .mask -,-,-,-,16
b store -,-,-,17,-
g .mask -,-,-,-,18
9 4.load -,19,19,19,-
f .mask -,-,-,-,1a
b store -,-,-,1b,-
g .mask -,-,-,-,1c
9 5.load -,1d,1d,1d,-
f .mask -,-,-,-,1e

0 riscv.seg5.store -,-,-,1f,-
g .mask -,-,-,-,1g
9 6.load -,1h,1h,1h,-
f .mask -,-,-,-,1i
b store -,-,-,1j,-
g .mask -,-,-,-,1k
9 7.load -,1l,1l,1l,-
f .mask -,-,-,-,1m
b store -,-,-,1n,-
g .mask -,-,-,-,1o
9 8.load -,1p,1p,1p,-
f .mask -,-,-,-,1q
b store -,-,-,1r,-
g .mask -,-,-,-,1s
7 f.mm.e4m3.e4m3 -,-,-,-,1t
i 5m2

0 riscv.sf.mm.e5m2.e4m3 -,-,-,-,1t
i 5m2
c f.f
c s.s -,-,-,-,1u
e u
c u.s
e u
9 vc.fv.se -,-,-,1v
e v.se -,-,-,1w
e w.se
c i.se -,-,-,1x
d v.se -,-,-,1y
e v.se -,-,-,1z
e w.se
c v.fv -,-,-,20
g .se

0 riscv.sf.vc.v.fvv -,-,-,21
h .se
g w
h .se
e i -,-,-,22
f .se
f v -,-,-,23
g .se
g v -,-,-,24
h .se
g w
h .se
e vv -,-,-,20
g .se
g v -,-,-,21
h .se

0 riscv.sf.vc.v.vvw -,-,-,21
h .se
e x -,-,-,25
f .se
f v -,-,-,20
g .se
g v -,-,-,21
h .se
g w
h .se
d v.se -,-,-,1v
e v.se -,-,-,1w
e w.se
c x.se -,-,-,26
d v.se -,-,-,1v
e v.se -,-,-,1w

0 riscv.sf.vc.xvw.se -,-,-,1w
a fexp -,-,-,-,27
e .mask -,-,-,-,28
e a -,-,-,-,27
f .mask -,-,-,-,28
b nrclip.x.f.qf -,-,-,29
o .mask -,-,-,2a
j u.f.qf -,-,-,29
p .mask -,-,-,2a
b wmacc.4x4x4 -,-,-,2b
a lte16 -,-,-,-,2c
d 32
d 64
d 8
a qmacc.2x8x2 -,-,-,2b
g 4x8x4

0 riscv.sf.vqmaccsu.2x8x2 -,-,-,2b
i 4x8x4
f u.2x8x2
h 4x8x4
g s.2x8x2
i 4x8x4
a settk -,-,-,-,2d
e m
e nt
b te16 -,-,-,-,2c
d 32
d 64
d 8
a tdiscard -,-,-,-,o
b mv.t.v -,-,-,-,2e
e v.t -,-,-,-,2f

0 riscv.sf.vtzero.t -,-,-,-,2g
7 ha256sig0 7,7,7,c
f 1
d um0
f 1
9 512sig0 3
g h a
g l
f 1 3
g h a
g l
d um0 3
g r a
f 1 3
g r a
8 fl 5,5,-

0 riscv.sm3p0 7,7,7,c
a 1
8 4ed 2h,2i,2i,1
9 ks
7 seg2.load.mask -,-,-,-,2j
c store.mask -,-,-,-,2k
a 3.load.mask -,-,-,-,2l
c store.mask -,-,-,-,2m
a 4.load.mask -,-,-,-,2n
c store.mask -,-,-,-,2o
a 5.load.mask -,-,-,-,2p
c store.mask -,-,-,-,2q
a 6.load.mask -,-,-,-,2r
c store.mask -,-,-,-,2s
a 7.load.mask -,-,-,-,2t
c store.mask -,-,-,-,2u

0 riscv.sseg8.load.mask -,-,-,-,2v
c store.mask -,-,-,-,2w
6 th.vmaqa -,-,t
e .mask -,-,2x
e su -,-,t
g .mask -,-,2x
e u -,-,t
f .mask -,-,2x
f s -,-,t
g .mask -,-,2x
7 uple.extract -,-,-,-,2y
c insert -,-,-,-,2z
6 unshfl 5,5,-
8 zip 6,6,6,6,7
6 vaadd 30,31,31,w
b .mask 32,32,32,x

0 riscv.vaaddu 30,31,31,w
c .mask 32,32,32,x
8 dc 33,34
9 d 30,31
a .mask 32
8 esdf.vs -,-,-,35
e v -,-,-,36
b m.vs -,-,-,35
e v -,-,-,36
a ef.vs -,-,-,35
e v -,-,-,36
b m.vs -,-,-,35
e v -,-,-,36
a kf1 -,-,-,37
c 2 -,-,-,38
a z.vs -,-,-,35

0 riscv.vand 30,31
a .mask 32
a n -,-,-,31
b .mask -,-,-,32
8 sub 30,31,31,w
b .mask 32,32,32,x
b u 30,31,31,w
c .mask 32,32,32,x
7 brev -,-,-,27
b .mask -,-,-,28
b 8 -,-,-,27
c .mask -,-,-,28
7 clmul -,-,-,31
c .mask -,-,-,32
c h -,-,-,31
d .mask -,-,-,32

0 riscv.vclz -,-,-,27
a .mask -,-,-,28
8 ompress 39
8 pop 3a
b .mask 3b
b v -,-,-,27
c .mask -,-,-,28
8 tz -,-,-,27
a .mask -,-,-,28
7 div 30,31
a .mask 32
a u 30,31
b .mask 32
7 fadd 30,31,31,w
b .mask 32,32,32,x
8 class 3c,3d

0 riscv.vfclass.mask 3e,3f
9 vt.f.x.v 3g,y,y,v
h .mask 3h,3h,3h,3i
f u.v 3g,y,y,v
i .mask 3h,3h,3h,3i
c rtz.x.f.v 3g,y
l .mask 3h
h u.f.v 3g,y
m .mask 3h
c x.f.v 3g,y,y,v
h .mask 3h,3h,3h,3i
d u.f.v 3g,y,y,v
i .mask 3h,3h,3h,3i
8 div 30,31,31,w
b .mask 32,32,32,x
8 irst 3a

0 riscv.vfirst.mask 3b
8 macc 3j,3k,3k,3l
c .mask 3m,3n,3n,3o
a dd 3j,3k,3k,3l
c .mask 3m,3n,3n,3o
a x 30,31
b .mask 32
9 erge 33,34
9 in 30,31
b .mask 32
9 sac 3j,3k,3k,3l
c .mask 3m,3n,3n,3o
a ub 3j,3k,3k,3l
c .mask 3m,3n,3n,3o
9 ul 30,31,31,w
b .mask 32,32,32,x

0 riscv.vfmv.f.s 3p
b s.f 3q
b v.f 3r,3q
8 ncvt.f.f.q -,-,-,-,v
i .alt
m .mask -,-,-,-,3i
j mask
h w 3g,y,y,v
i .alt -,-,-,-,v
m .mask -,-,-,-,3i
j mask 3h,3h,3h,3i
f x.w 3g,y,y,v
i .mask 3h,3h,3h,3i
g u.w 3g,y,y,v
j .mask 3h,3h,3h,3i
d rod.f.f.w 3g,y

0 riscv.vfncvt.rod.f.f.w.mask 3h
e tz.x.f.w 3g,y
m .mask 3h
i u.f.w 3g,y
n .mask 3h
d sat.f.f.q -,-,-,-,v
m .alt
q .mask -,-,-,-,3i
n mask
l w -,-,-,-,v
m .alt
q .mask -,-,-,-,3i
n mask
d x.f.w 3g,y,y,v
i .mask 3h,3h,3h,3i
e u.f.w 3g,y,y,v

0 riscv.vfncvt.xu.f.w.mask 3h,3h,3h,3i
c bf16.f.f.w -,-,-,v
m .mask -,-,-,3i
9 macc 3j,3k,3k,3l
d .mask 3m,3n,3n,3o
b dd 3j,3k,3k,3l
d .mask 3m,3n,3n,3o
a sac 3j,3k,3k,3l
d .mask 3m,3n,3n,3o
b ub 3j,3k,3k,3l
d .mask 3m,3n,3n,3o
8 rdiv 30,31,31,w
c .mask 32,32,32,x
9 ec7 3s,27,27,3t
c .mask 28,28,28,3u
a dmax 3v

0 riscv.vfredmax.mask 3w
c in 3v
e .mask 3w
b osum 3v,3v,3v,3x
f .mask 3w,3w,3w,3y
b usum 3v,3v,3v,3x
f .mask 3w,3w,3w,3y
9 sqrt7 3s,27
e .mask 28
a ub 30,31,31,w
c .mask 32,32,32,x
8 sgnj 30,31
c .mask 32
c n 30,31
d .mask 32
c x 30,31

0 riscv.vfsgnjx.mask 32
9 lide1down 30,31
i .mask 32
e up 30,31
g .mask 32
9 qrt 3s,27,27,3t
c .mask 28,28,28,3u
9 ub 30,31,31,w
b .mask 32,32,32,x
8 wadd 3z,40,40,41
c .mask 42,42,42,43
d w 30,31,31,w
e .mask 32,32,32,x
9 cvt.f.f.v 3g,y
i .alt -,-,-,-,y
m .mask -,-,-,-,3h

0 riscv.vfwcvt.f.f.v.mask 3h
f x.v 3g,y
i .mask 3h
g u.v 3g,y
j .mask 3h
d rtz.x.f.v 3g,y
m .mask 3h
i u.f.v 3g,y
n .mask 3h
d x.f.v 3g,y,y,v
i .mask 3h,3h,3h,3i
e u.f.v 3g,y,y,v
j .mask 3h,3h,3h,3i
c bf16.f.f.v -,-,-,y
m .mask -,-,-,3h
9 macc 44,t,t,45

0 riscv.vfwmacc.mask 46,u,u,47
d bf16 -,-,-,45
h .mask -,-,-,47
a sac 44,t,t,45
d .mask 46,u,u,47
a ul 3z,40,40,41
c .mask 42,42,42,43
9 nmacc 44,t,t,45
e .mask 46,u,u,47
b sac 44,t,t,45
e .mask 46,u,u,47
9 redosum 3v,3v,3v,3x
g .mask 3w,3w,3w,3y
c usum 3v,3v,3v,3x
g .mask 3w,3w,3w,3y
9 sub 3z,40,40,41

0 riscv.vfwsub.mask 42,42,42,43
d w 30,31,31,w
e .mask 32,32,32,x
7 ghsh -,-,-,48
8 mul.vv -,-,-,36
7 id 49,3s
9 .mask 4a,4b
8 ota 4c,4a
b .mask 4d,4e
7 le 4f,4f,4f,4f,z
9 .mask 4g,4g,4g,4g,10
9 ff 4h,4h,4h,4h,4i
b .mask 4j,4j,4j,4j,4k
8 m 4l,4l,4l,4l,4m
8 oxei 4n,4n,4n,4n,4o
c .mask 4p,4p,4p,4p,4q

0 riscv.vloxseg2 4r,4s,4s,4t,4u
e .mask 4v,4v,4v,4w,4x
d 3 4y,4z,4z,50,4u
e .mask 51,51,51,52,4x
d 4 53,54,54,55,4u
e .mask 56,56,56,57,4x
d 5 58,59,59,5a,4u
e .mask 5b,5b,5b,5c,4x
d 6 5d,5e,5e,5f,4u
e .mask 5g,5g,5g,5h,4x
d 7 5i,5j,5j,5k,4u
e .mask 5l,5l,5l,5m,4x
d 8 5n,5o,5o,5p,4u
e .mask 5q,5q,5q,5r,4x
8 se 5s,5s,5s,5s,5t
a .mask 5u,5u,5u,5u,5v

0 riscv.vlseg2 5w,5x,5x,5y,5z
c .mask 60,60,60,61,62
c ff 63,64,64,65,66
e .mask 67,67,67,68,69
b 3 6a,6b,6b,6c,5z
c .mask 6d,6d,6d,6e,62
c ff 6f,6g,6g,6h,66
e .mask 6i,6i,6i,6j,69
b 4 6k,6l,6l,6m,5z
c .mask 6n,6n,6n,6o,62
c ff 6p,6q,6q,6r,66
e .mask 6s,6s,6s,6t,69
b 5 6u,6v,6v,6w,5z
c .mask 6x,6x,6x,6y,62
c ff 6z,70,70,71,66
e .mask 72,72,72,73,69

0 riscv.vlseg6 74,75,75,76,5z
c .mask 77,77,77,78,62
c ff 79,7a,7a,7b,66
e .mask 7c,7c,7c,7d,69
b 7 7e,7f,7f,7g,5z
c .mask 7h,7h,7h,7i,62
c ff 7j,7k,7k,7l,66
e .mask 7m,7m,7m,7n,69
b 8 7o,7p,7p,7q,5z
c .mask 7r,7r,7r,7s,62
c ff 7t,7u,7u,7v,66
e .mask 7w,7w,7w,7x,69
9 seg2 7y,7z,7z,80,81
d .mask 82,82,82,83,84
c 3 85,86,86,87,81
d .mask 88,88,88,89,84

0 riscv.vlsseg4 8a,8b,8b,8c,81
d .mask 8d,8d,8d,8e,84
c 5 8f,8g,8g,8h,81
d .mask 8i,8i,8i,8j,84
c 6 8k,8l,8l,8m,81
d .mask 8n,8n,8n,8o,84
c 7 8p,8q,8q,8r,81
d .mask 8s,8s,8s,8t,84
c 8 8u,8v,8v,8w,81
d .mask 8x,8x,8x,8y,84
8 uxei 4n,4n,4n,4n,4o
c .mask 4p,4p,4p,4p,4q
a seg2 4r,4s,4s,4t,4u
e .mask 4v,4v,4v,4w,4x
d 3 4y,4z,4z,50,4u
e .mask 51,51,51,52,4x

0 riscv.vluxseg4 53,54,54,55,4u
e .mask 56,56,56,57,4x
d 5 58,59,59,5a,4u
e .mask 5b,5b,5b,5c,4x
d 6 5d,5e,5e,5f,4u
e .mask 5g,5g,5g,5h,4x
d 7 5i,5j,5j,5k,4u
e .mask 5l,5l,5l,5m,4x
d 8 5n,5o,5o,5p,4u
e .mask 5q,5q,5q,5r,4x
7 macc 3j,3k
b .mask 3m,3n
9 dc 8z
b .carry.in 90
a d 3j,3k
b .mask 3m,3n

0 riscv.vmand 27
b n
9 x 30,31
a .mask 32
a u 30,31
b .mask 32
8 clr 49
8 erge 33,34
8 feq 8z
b .mask 91
9 ge 8z
b .mask 91
a t 8z
b .mask 91
9 le 8z
b .mask 91

0 riscv.vmflt 8z
b .mask 91
9 ne 8z
b .mask 91
8 in 30,31
a .mask 32
a u 30,31
b .mask 32
8 nand 27
9 or
8 or
a n
8 sbc 8z
b .borrow.in 90
a f 3s
b .mask 92

0 riscv.vmseq 8z
b .mask 91
a t 49
9 ge 8z
b .mask 91
b u 8z
c .mask 91
a t 8z
b .mask 91
b u 8z
c .mask 91
9 if 3s
b .mask 92
9 le 8z
b .mask 91
b u 8z

0 riscv.vmsleu.mask 91
a t 8z
b .mask 91
b u 8z
c .mask 91
9 ne 8z
b .mask 91
9 of 3s
b .mask 92
8 ul 30,31
a .mask 32
a h 30,31
b .mask 32
b su 30,31
d .mask 32
b u 30,31

0 riscv.vmulhu.mask 32
8 v.s.x 93
a v.v 3s,27
c x 94,93
a x.s 95
8 xnor 27
9 or
7 nclip 3z,40,40,41
c .mask 42,42,42,43
c u 3z,40,40,41
d .mask 42,42,42,43
8 msac 3j,3k
c .mask 3m,3n
a ub 3j,3k
c .mask 3m,3n
8 sra 3z,40

0 riscv.vnsra.mask 42
a l 3z,40
b .mask 42
7 or 30,31
9 .mask 32
7 qdot -,-,-,-,96
b .mask -,-,-,-,42
b su -,-,-,-,96
d .mask -,-,-,-,42
b u -,-,-,-,96
c .mask -,-,-,-,42
c s -,-,-,-,97
d .mask -,-,-,-,98
7 redand 3v
d .mask 3w
a max 3v

0 riscv.vredmax.mask 3w
d u 3v
e .mask 3w
b in 3v
d .mask 3w
d u 3v
e .mask 3w
a or 3v
c .mask 3w
a sum 3v
d .mask 3w
a xor 3v
d .mask 3w
9 m 30,31
a .mask 32
a u 30,31

0 riscv.vremu.mask 32
9 v8 -,-,-,27
b .mask -,-,-,28
8 gather.vv 99,9a
h .mask 9b
g x 9c,9d
h .mask 9e
e ei16.vv 9f,9g
l .mask 9h
8 ol -,-,-,31
a .mask -,-,-,32
9 r -,-,-,31
a .mask -,-,-,32
8 sub 30,31
b .mask 32
7 sadd 30,31

0 riscv.vsadd.mask 32
b u 30,31
c .mask 32
8 bc 33,34
8 e 9i,9i,9i,9i,9j
9 .mask 9k,9k,9k,9k,9l
9 tvli 2d
d .opt 2d,2d,2d,-
d max 9m
g .opt 9m,9m,9m,-
9 xt 3g,y
b .mask 9n
8 ha2ch -,-,-,48
c l
b ms
8 lide1down 30,31

0 riscv.vslide1down.mask 32
d up 30,31
f .mask 32
c down 9d,9o
g .mask 9p,9e
c up 9d,9o
e .mask 9p,9e
9 l 30,31
a .mask 32
8 m 9i,9i,9i,9i,9j
9 3c -,-,-,38
a me -,-,-,31
9 4k -,-,-,37
a r.vs -,-,-,35
d v -,-,-,36
9 ul 30,31,31,w

0 riscv.vsmul.mask 32,32,32,x
8 oxei 9q,9q,9q,9q,9r
c .mask 9s,9s,9s,9s,9t
a seg2 9u,9u,9u,9v,9w
e .mask 9x,9x,9x,9y,9z
d 3 a0,a0,a0,a1,9w
e .mask a2,a2,a2,a3,9z
d 4 a4,a4,a4,a5,9w
e .mask a6,a6,a6,a7,9z
d 5 a8,a8,a8,a9,9w
e .mask aa,aa,aa,ab,9z
d 6 ac,ac,ac,ad,9w
e .mask ae,ae,ae,af,9z
d 7 ag,ag,ag,ah,9w
e .mask ai,ai,ai,aj,9z
d 8 ak,ak,ak,al,9w

0 riscv.vsoxseg8.mask am,am,am,an,9z
8 ra 30,31
a .mask 32
9 l 30,31
a .mask 32
8 se ao,ao,ao,ao,ap
a .mask aq,aq,aq,aq,ar
a g2 as,as,as,at,au
c .mask av,av,av,aw,9w
b 3 ax,ax,ax,ay,au
c .mask az,az,az,b0,9w
b 4 b1,b1,b1,b2,au
c .mask b3,b3,b3,b4,9w
b 5 b5,b5,b5,b6,au
c .mask b7,b7,b7,b8,9w
b 6 b9,b9,b9,ba,au

0 riscv.vsseg6.mask bb,bb,bb,bc,9w
b 7 bd,bd,bd,be,au
c .mask bf,bf,bf,bg,9w
b 8 bh,bh,bh,bi,au
c .mask bj,bj,bj,bk,9w
9 ra 30,31,31,w
b .mask 32,32,32,x
a l 30,31,31,w
b .mask 32,32,32,x
9 seg2 bl,bl,bl,bm,bn
d .mask bo,bo,bo,bp,bq
c 3 br,br,br,bs,bn
d .mask bt,bt,bt,bu,bq
c 4 bv,bv,bv,bw,bn
d .mask bx,bx,bx,by,bq
c 5 bz,bz,bz,c0,bn

0 riscv.vssseg5.mask c1,c1,c1,c2,bq
c 6 c3,c3,c3,c4,bn
d .mask c5,c5,c5,c6,bq
c 7 c7,c7,c7,c8,bn
d .mask c9,c9,c9,ca,bq
c 8 cb,cb,cb,cc,bn
d .mask cd,cd,cd,ce,bq
9 ub 30,31
b .mask 32
b u 30,31
c .mask 32
8 ub 30,31
a .mask 32
9 xei 9q,9q,9q,9q,9r
c .mask 9s,9s,9s,9s,9t
a seg2 9u,9u,9u,9v,9w

0 riscv.vsuxseg2.mask 9x,9x,9x,9y,9z
d 3 a0,a0,a0,a1,9w
e .mask a2,a2,a2,a3,9z
d 4 a4,a4,a4,a5,9w
e .mask a6,a6,a6,a7,9z
d 5 a8,a8,a8,a9,9w
e .mask aa,aa,aa,ab,9z
d 6 ac,ac,ac,ad,9w
e .mask ae,ae,ae,af,9z
d 7 ag,ag,ag,ah,9w
e .mask ai,ai,ai,aj,9z
d 8 ak,ak,ak,al,9w
e .mask am,am,am,an,9z
7 wadd 3z,40
b .mask 42
c w 30,31

0 riscv.vwadd.w.mask 32
b u 3z,40
c .mask 42
d w 30,31
e .mask 32
8 macc 44,t
c .mask 46,u
c su 44,t
e .mask 46,u
c u 44,t
d .mask 46,u
d s 44,t
e .mask 46,u
9 ul 3z,40
b .mask 42
b su 3z,40

0 riscv.vwmulsu.mask 42
b u 3z,40
c .mask 42
8 redsum 3v
e .mask 3w
e u 3v
f .mask 3w
8 sll -,-,-,40
b .mask -,-,-,42
9 ub 3z,40
b .mask 42
c w 30,31
d .mask 32
b u 3z,40
c .mask 42
d w 30,31

0 riscv.vwsubu.w.mask 32
7 xor 30,31
a .mask 32
7 zext 3g,y
b .mask 9n
6 xperm.b 5,5,-
c h
c n
c w
b 4 5,5,5,5,8
b 8
6 zip 6,6,6,6,7` as string;
