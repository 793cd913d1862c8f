// Made by `npm run intrinsics` from LLVM's Intrinsics.td (Apache-2.0 WITH LLVM-exception). Do not edit.
export default `i32;i32 i32 i8!;speculatable readnone
i32;i32 i32 i32!;speculatable readnone
i64;i64 i64;speculatable readnone
i64;i64;speculatable readnone
i64;i64 i32!;speculatable readnone
any;same:0 same:0;speculatable readnone
any;same:0;speculatable readnone
anyint;same:0;speculatable readnone
anyint;same:0 same:0;speculatable readnone
i32;i32 i32 i32;speculatable readnone
i32;i32 i32;speculatable readnone
i32;i32 i32! i32!;speculatable readnone
i32;i32;speculatable readnone
i32;ptr:0;
i32;i32 i32 i32 i32!;speculatable readnone
any;same:0 same:0 same:0;speculatable readnone
anyint;anyptr* same:0 same:0 same:0!;
i32;anyptr* i32 i32 i32!;
i64;anyptr* i64 i64 i64!;
anyint;anyptr* same:0 same:0 same:0 same:0!;
i32;anyptr* i32 i32 i32 i32!;
i64;anyptr* i64 i64 i64 i64!;
anyvector;same:0 anyptr* anyint shape:0>i1;
;anyvector anyptr* anyint shape:0>i1;
;;
any;same:0 same:0!;speculatable readnone
anyint;same:0 same:0!;speculatable readnone
any;same:0 same:0 same:0!;speculatable readnone
anyint;same:0 same:0 same:0!;speculatable readnone
anyvector;same:0 any anyvector anyint same:3!;readnone
anyvector;same:0 any anyvector shape:0>i1 anyint same:3!;readnone
anyvector;same:0 anyvector anyint! same:2;readnone
anyvector;same:0 same:0 any anyint! same:2;readnone
anyvector;same:0 same:0 any shape:0>i1 anyint! same:2 same:2!;readnone
anyvector;same:0 anyvector anyint;readnone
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
anyvector;anyint! anyvector any anyint;readnone
anyvector;anyint! anyvector any anyint;
anyvector;anyint! anyvector anyvector any anyint;readnone
anyvector;anyint! anyvector anyvector any anyint;
anyvector;anyint! same:1! any! anyint;readnone
anyvector;anyint! same:1! any! anyint;
anyvector;anyint! anyvector any! anyint;readnone
anyvector;anyint! anyvector any! anyint;
anyvector;anyint! anyvector anyvector any! anyint;readnone
anyvector;anyint! anyvector anyvector any! anyint;
anyvector;anyint! same:1! any anyint;readnone
anyvector;anyint! same:1! any anyint;
;anyint! same:0! same:0! any same:0! same:0! anyint;
anyvector;same:0 same:0 anyint;readnone
anyvector;same:0 same:0 shape:0>i1 anyint same:1!;readnone
anyvector;same:0 anyfloat element:1 anyint! same:2;readnone
anyvector;same:0 anyfloat element:1 shape:0>i1 anyint! same:2 same:2!;readnone
anyvector;same:0 anyvector anyvector anyint same:3!;readnone
;anyint ptr:0* same:0;
anyint;same:0 same:0! same:0!;readnone
;same:1 anyvector anyint;
anyvector;anyint same:1;
;anyint! same:0 same:0 same:0! same:0!;
anyint;same:0+ same:0 i8!;speculatable readnone
anyint;same:0 same:0 i8!;speculatable readnone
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
anyvector;same:0 any anyvector shape:2>i1 anyint same:3!;readnone
anyvector;any i32!;speculatable readnone
any;same:0 anyvector i32!;speculatable readnone
anyvector;same:0 any anyint;
anyvector;same:0 same:0 any anyint;
anyvector;same:0 same:0 any shape:0>i1 anyint same:2!;
anyvector;same:0 any shape:0>i1 anyint;readnone
anyvector;same:0 same:0 any shape:0>i1 anyint;readnone
anyvector;same:0 any anyint;readnone
anyvector;same:0 same:0 any anyint;readnone
anyvector;same:0 same:0 any shape:0>i1 anyint same:2!;readnone
anyvector;same:0 anyvector anyint same:2!;readnone
anyvector;same:0 same:0 anyint same:1!;readnone
anyvector;same:0 same:0 any! anyint;readnone
anyvector;same:0 same:0 any! anyint same:2!;readnone
anyvector;same:0 same:0 shape:0>i1 anyint;readnone
same:1;anyvector anyint;readnone
same:1;anyvector same:0 anyint;readnone
integers:0;anyvector anyint;readnone
integers:0;integers:0 anyvector anyint;readnone
integers:0;integers:0 anyvector shape:0>i1 anyint;readnone
integers:0;integers:0 anyvector shape:0>i1 anyint same:1!;readnone
anyvector;anyvector anyint;readnone
anyvector;same:0 anyvector shape:0>i1 anyint same:2!;readnone
anyvector;same:0 anyvector shape:0>i1 anyint! same:2 same:2!;readnone
anyvector;same:0 any same:0 anyint;readnone
anyvector;same:0 any same:0 anyint same:2!;readnone
anyvector;same:0 any same:0 anyint! same:2 same:2!;readnone
anyvector;same:0 any same:0 shape:0>i1 anyint;readnone
anyvector;same:0 any same:0 shape:0>i1 anyint same:2!;readnone
anyvector;same:0 any same:0 shape:0>i1 anyint! same:2 same:2!;readnone
element:0;anyfloat;readnone
anyfloat;same:0 element:0 anyint;readnone
anyfloat;element:0 anyint;readnone
anyvector;same:0 anyint;readnone
anyvector;same:0 same:0 anyint! same:1;readnone
anyvector;same:0 same:0 shape:0>i1 anyint! same:1 same:1!;readnone
anyvector;same:0 anyvector same:0 anyint;readnone
anyvector;same:0 anyvector same:0 shape:1>i1 anyint;readnone
anyvector;same:0 anyvector same:0 anyint! same:2;readnone
anyvector;same:0 anyvector same:0 shape:1>i1 anyint! same:2;readnone
anyvector;anyvector any anyint;readnone
anyvector;same:0 anyvector any anyint;readnone
anyvector;same:0 anyvector any anyint! same:3;readnone
anyvector;same:0 anyvector any shape:0>i1 anyint same:3!;readnone
anyvector;same:0 anyvector any shape:0>i1 anyint! same:3 same:3!;readnone
anyvector;same:0 any anyvector anyint;readnone
anyvector;same:0 any anyvector anyint! same:3 same:3!;readnone
anyvector;same:0 any anyvector shape:0>i1 anyint;readnone
anyvector;same:0 any anyvector shape:0>i1 anyint! same:3 same:3!;readnone
anyvector;same:0 same:0 any anyint same:2!;readnone
anyvector;anyint;readnone
anyvector;same:0 shape:0>i1 anyint;readnone
anyvector;same:0 shape:0>i1 anyint same:1!;readnone
anyvector;shape:0>i1 anyint;readnone
anyvector;same:0 shape:0>i1 shape:0>i1 anyint;readnone
anyvector;same:0 shape:0>i1 shape:0>i1 anyint same:1!;readnone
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
shape:0>i1;anyvector any anyint;readnone
shape:0>i1;anyvector any shape:0>i1 anyint;readnone
shape:0>i1;shape:0>i1 anyvector any shape:0>i1 anyint;readnone
anyint;same:0 same:0 same:0 anyint;readnone
anyint;same:0 element:0 anyint;readnone
anyint;element:0 anyint;readnone
element:0;anyint;readnone
anyvector;anyvector any anyint;
anyvector;same:0 anyvector any anyint;
anyvector;same:0 anyvector any shape:0>i1 anyint same:3!;
anyvector;same:0 anyvector any anyint same:3!;readnone
anyvector;same:0 anyvector anyint anyint same:3!;readnone
anyvector;same:0 anyvector anyint shape:0>i1 anyint same:3!;readnone
anyvector;same:0 integers:0 anyint;readnone
anyvector;same:0 same:0 integers:0 anyint;readnone
anyvector;same:0 same:0 integers:0 shape:0>i1 anyint same:1!;readnone
anyvector;same:0 anyint same:1;readnone
anyvector;same:0 same:0 anyint same:1;readnone
anyvector;same:0 same:0 anyint shape:0>i1 same:1 same:1!;readnone
anyvector;same:0 shape:0>i16 anyint;readnone
anyvector;same:0 same:0 shape:0>i16 anyint;readnone
anyvector;same:0 same:0 shape:0>i16 shape:0>i1 anyint same:1!;readnone
;anyvector ptr:0>same:0* anyint;
;anyvector anyptr* anyint;
;anyvector ptr:0>same:0* shape:0>i1 anyint;
;anyvector anyptr* shape:0>i1 anyint;
anyint;same:0 same:0! same:0!;
anyint;same:0! same:0!;
anyint;same:0! same:0!;readnone
anyvector;same:0 anyvector shape:1>i1 anyint same:2!;readnone
anyvector;same:0 same:0 anyint same:1 same:1!;readnone
anyvector;same:0 same:0 anyint shape:0>i1 same:1;readnone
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
g .se -,-,-,21

0 riscv.sf.vc.v.fvv -,-,-,22
h .se -,-,-,23
g w -,-,-,22
h .se -,-,-,23
e i -,-,-,24
f .se -,-,-,25
f v -,-,-,26
g .se -,-,-,27
g v -,-,-,28
h .se -,-,-,29
g w -,-,-,28
h .se -,-,-,29
e vv -,-,-,20
g .se -,-,-,21
g v -,-,-,22
h .se -,-,-,23

0 riscv.sf.vc.v.vvw -,-,-,22
h .se -,-,-,23
e x -,-,-,2a
f .se -,-,-,2b
f v -,-,-,20
g .se -,-,-,21
g v -,-,-,22
h .se -,-,-,23
g w -,-,-,22
h .se -,-,-,23
d v.se -,-,-,1v
e v.se -,-,-,1w
e w.se
c x.se -,-,-,2c
d v.se -,-,-,1v
e v.se -,-,-,1w

0 riscv.sf.vc.xvw.se -,-,-,1w
a fexp -,-,-,-,2d
e .mask -,-,-,-,2e
e a -,-,-,-,2d
f .mask -,-,-,-,2e
b nrclip.x.f.qf -,-,-,2f
o .mask -,-,-,2g
j u.f.qf -,-,-,2f
p .mask -,-,-,2g
b wmacc.4x4x4 -,-,-,2h
a lte16 -,-,-,-,2i
d 32
d 64
d 8
a qmacc.2x8x2 -,-,-,2h
g 4x8x4

0 riscv.sf.vqmaccsu.2x8x2 -,-,-,2h
i 4x8x4
f u.2x8x2
h 4x8x4
g s.2x8x2
i 4x8x4
a settk -,-,-,-,2j
e m
e nt
b te16 -,-,-,-,2i
d 32
d 64
d 8
a tdiscard -,-,-,-,o
b mv.t.v -,-,-,-,2k
e v.t -,-,-,-,2l

0 riscv.sf.vtzero.t -,-,-,-,2m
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
8 4ed 2n,2o,2o,1
9 ks
7 seg2.load.mask -,-,-,-,2p
c store.mask -,-,-,-,2q
a 3.load.mask -,-,-,-,2r
c store.mask -,-,-,-,2s
a 4.load.mask -,-,-,-,2t
c store.mask -,-,-,-,2u
a 5.load.mask -,-,-,-,2v
c store.mask -,-,-,-,2w
a 6.load.mask -,-,-,-,2x
c store.mask -,-,-,-,2y
a 7.load.mask -,-,-,-,2z
c store.mask -,-,-,-,30

0 riscv.sseg8.load.mask -,-,-,-,31
c store.mask -,-,-,-,32
6 th.vmaqa -,-,t
e .mask -,-,33
e su -,-,t
g .mask -,-,33
e u -,-,t
f .mask -,-,33
f s -,-,t
g .mask -,-,33
7 uple.extract -,-,-,-,34
c insert -,-,-,-,35
6 unshfl 5,5,-
8 zip 6,6,6,6,7
6 vaadd 36,37,37,w
b .mask 38,38,38,x

0 riscv.vaaddu 36,37,37,w
c .mask 38,38,38,x
8 dc 39,3a
9 d 3b,3c
a .mask 3d
8 esdf.vs -,-,-,3e
e v -,-,-,3f
b m.vs -,-,-,3e
e v -,-,-,3f
a ef.vs -,-,-,3e
e v -,-,-,3f
b m.vs -,-,-,3e
e v -,-,-,3f
a kf1 -,-,-,3g
c 2 -,-,-,3h
a z.vs -,-,-,3e

0 riscv.vand 3b,3c
a .mask 3d
a n -,-,-,3c
b .mask -,-,-,3d
8 sub 36,37,37,w
b .mask 38,38,38,x
b u 36,37,37,w
c .mask 38,38,38,x
7 brev -,-,-,2d
b .mask -,-,-,2e
b 8 -,-,-,2d
c .mask -,-,-,2e
7 clmul -,-,-,3c
c .mask -,-,-,3d
c h -,-,-,3c
d .mask -,-,-,3d

0 riscv.vclz -,-,-,2d
a .mask -,-,-,2e
8 ompress 3i
8 pop 3j
b .mask 3k
b v -,-,-,2d
c .mask -,-,-,2e
8 tz -,-,-,2d
a .mask -,-,-,2e
7 div 3b,3c
a .mask 3d
a u 3b,3c
b .mask 3d
7 fadd 3b,3c,3c,w
b .mask 3d,3d,3d,x
8 class 3l,3m

0 riscv.vfclass.mask 3n,3o
9 vt.f.x.v 3p,y,y,v
h .mask 3q,3q,3q,3r
f u.v 3p,y,y,v
i .mask 3q,3q,3q,3r
c rtz.x.f.v 3p,y
l .mask 3q
h u.f.v 3p,y
m .mask 3q
c x.f.v 3p,y,y,v
h .mask 3q,3q,3q,3r
d u.f.v 3p,y,y,v
i .mask 3q,3q,3q,3r
8 div 3b,3c,3c,w
b .mask 3d,3d,3d,x
8 irst 3j

0 riscv.vfirst.mask 3k
8 macc 3s,3t,3t,3u
c .mask 3v,3w,3w,3x
a dd 3s,3t,3t,3u
c .mask 3v,3w,3w,3x
a x 3b,3c
b .mask 3d
9 erge 39,3a
9 in 3b,3c
b .mask 3d
9 sac 3s,3t,3t,3u
c .mask 3v,3w,3w,3x
a ub 3s,3t,3t,3u
c .mask 3v,3w,3w,3x
9 ul 3b,3c,3c,w
b .mask 3d,3d,3d,x

0 riscv.vfmv.f.s 3y
b s.f 3z
b v.f 40,3z
8 ncvt.f.f.q -,-,-,-,v
i .alt
m .mask -,-,-,-,3r
j mask
h w 3p,y,y,v
i .alt -,-,-,-,v
m .mask -,-,-,-,3r
j mask 3q,3q,3q,3r
f x.w 3p,y,y,v
i .mask 3q,3q,3q,3r
g u.w 3p,y,y,v
j .mask 3q,3q,3q,3r
d rod.f.f.w 3p,y

0 riscv.vfncvt.rod.f.f.w.mask 3q
e tz.x.f.w 3p,y
m .mask 3q
i u.f.w 3p,y
n .mask 3q
d sat.f.f.q -,-,-,-,v
m .alt
q .mask -,-,-,-,3r
n mask
l w -,-,-,-,v
m .alt
q .mask -,-,-,-,3r
n mask
d x.f.w 3p,y,y,v
i .mask 3q,3q,3q,3r
e u.f.w 3p,y,y,v

0 riscv.vfncvt.xu.f.w.mask 3q,3q,3q,3r
c bf16.f.f.w -,-,-,v
m .mask -,-,-,3r
9 macc 3s,3t,3t,3u
d .mask 3v,3w,3w,3x
b dd 3s,3t,3t,3u
d .mask 3v,3w,3w,3x
a sac 3s,3t,3t,3u
d .mask 3v,3w,3w,3x
b ub 3s,3t,3t,3u
d .mask 3v,3w,3w,3x
8 rdiv 3b,3c,3c,w
c .mask 3d,3d,3d,x
9 ec7 41,2d,2d,42
c .mask 2e,2e,2e,43
a dmax 44

0 riscv.vfredmax.mask 45
c in 44
e .mask 45
b osum 44,44,44,46
f .mask 45,45,45,47
b usum 44,44,44,46
f .mask 45,45,45,47
9 sqrt7 41,2d
e .mask 2e
a ub 3b,3c,3c,w
c .mask 3d,3d,3d,x
8 sgnj 3b,3c
c .mask 3d
c n 3b,3c
d .mask 3d
c x 3b,3c

0 riscv.vfsgnjx.mask 3d
9 lide1down 3b,3c
i .mask 3d
e up 3b,3c
g .mask 3d
9 qrt 41,2d,2d,42
c .mask 2e,2e,2e,43
9 ub 3b,3c,3c,w
b .mask 3d,3d,3d,x
8 wadd 48,49,49,4a
c .mask 4b,4b,4b,4c
d w 3b,3c,3c,w
e .mask 3d,3d,3d,x
9 cvt.f.f.v 3p,y
i .alt -,-,-,-,y
m .mask -,-,-,-,3q

0 riscv.vfwcvt.f.f.v.mask 3q
f x.v 3p,y
i .mask 3q
g u.v 3p,y
j .mask 3q
d rtz.x.f.v 3p,y
m .mask 3q
i u.f.v 3p,y
n .mask 3q
d x.f.v 3p,y,y,v
i .mask 3q,3q,3q,3r
e u.f.v 3p,y,y,v
j .mask 3q,3q,3q,3r
c bf16.f.f.v -,-,-,y
m .mask -,-,-,3q
9 macc 4d,t,t,4e

0 riscv.vfwmacc.mask 4f,u,u,4g
d bf16 -,-,-,4e
h .mask -,-,-,4g
a sac 4d,t,t,4e
d .mask 4f,u,u,4g
a ul 48,49,49,4a
c .mask 4b,4b,4b,4c
9 nmacc 4d,t,t,4e
e .mask 4f,u,u,4g
b sac 4d,t,t,4e
e .mask 4f,u,u,4g
9 redosum 44,44,44,46
g .mask 45,45,45,47
c usum 44,44,44,46
g .mask 45,45,45,47
9 sub 48,49,49,4a

0 riscv.vfwsub.mask 4b,4b,4b,4c
d w 3b,3c,3c,w
e .mask 3d,3d,3d,x
7 ghsh -,-,-,4h
8 mul.vv -,-,-,3f
7 id 4i,41
9 .mask 4j,4k
8 ota 4l,4j
b .mask 4m,4n
7 le 4o,4o,4o,4o,z
9 .mask 4p,4p,4p,4p,10
9 ff 4q,4q,4q,4q,4r
b .mask 4s,4s,4s,4s,4t
8 m 4u,4u,4u,4u,4v
8 oxei 4w,4w,4w,4w,4x
c .mask 4y,4y,4y,4y,4z

0 riscv.vloxseg2 50,51,51,52,53
e .mask 54,54,54,55,56
d 3 57,58,58,59,53
e .mask 5a,5a,5a,5b,56
d 4 5c,5d,5d,5e,53
e .mask 5f,5f,5f,5g,56
d 5 5h,5i,5i,5j,53
e .mask 5k,5k,5k,5l,56
d 6 5m,5n,5n,5o,53
e .mask 5p,5p,5p,5q,56
d 7 5r,5s,5s,5t,53
e .mask 5u,5u,5u,5v,56
d 8 5w,5x,5x,5y,53
e .mask 5z,5z,5z,60,56
8 se 61,61,61,61,62
a .mask 63,63,63,63,64

0 riscv.vlseg2 65,66,66,67,68
c .mask 69,69,69,6a,6b
c ff 6c,6d,6d,6e,6f
e .mask 6g,6g,6g,6h,6i
b 3 6j,6k,6k,6l,68
c .mask 6m,6m,6m,6n,6b
c ff 6o,6p,6p,6q,6f
e .mask 6r,6r,6r,6s,6i
b 4 6t,6u,6u,6v,68
c .mask 6w,6w,6w,6x,6b
c ff 6y,6z,6z,70,6f
e .mask 71,71,71,72,6i
b 5 73,74,74,75,68
c .mask 76,76,76,77,6b
c ff 78,79,79,7a,6f
e .mask 7b,7b,7b,7c,6i

0 riscv.vlseg6 7d,7e,7e,7f,68
c .mask 7g,7g,7g,7h,6b
c ff 7i,7j,7j,7k,6f
e .mask 7l,7l,7l,7m,6i
b 7 7n,7o,7o,7p,68
c .mask 7q,7q,7q,7r,6b
c ff 7s,7t,7t,7u,6f
e .mask 7v,7v,7v,7w,6i
b 8 7x,7y,7y,7z,68
c .mask 80,80,80,81,6b
c ff 82,83,83,84,6f
e .mask 85,85,85,86,6i
9 seg2 87,88,88,89,8a
d .mask 8b,8b,8b,8c,8d
c 3 8e,8f,8f,8g,8a
d .mask 8h,8h,8h,8i,8d

0 riscv.vlsseg4 8j,8k,8k,8l,8a
d .mask 8m,8m,8m,8n,8d
c 5 8o,8p,8p,8q,8a
d .mask 8r,8r,8r,8s,8d
c 6 8t,8u,8u,8v,8a
d .mask 8w,8w,8w,8x,8d
c 7 8y,8z,8z,90,8a
d .mask 91,91,91,92,8d
c 8 93,94,94,95,8a
d .mask 96,96,96,97,8d
8 uxei 4w,4w,4w,4w,4x
c .mask 4y,4y,4y,4y,4z
a seg2 50,51,51,52,53
e .mask 54,54,54,55,56
d 3 57,58,58,59,53
e .mask 5a,5a,5a,5b,56

0 riscv.vluxseg4 5c,5d,5d,5e,53
e .mask 5f,5f,5f,5g,56
d 5 5h,5i,5i,5j,53
e .mask 5k,5k,5k,5l,56
d 6 5m,5n,5n,5o,53
e .mask 5p,5p,5p,5q,56
d 7 5r,5s,5s,5t,53
e .mask 5u,5u,5u,5v,56
d 8 5w,5x,5x,5y,53
e .mask 5z,5z,5z,60,56
7 macc 3s,3t
b .mask 3v,3w
9 dc 98
b .carry.in 99
a d 3s,3t
b .mask 3v,3w

0 riscv.vmand 2d
b n
9 x 3b,3c
a .mask 3d
a u 3b,3c
b .mask 3d
8 clr 4i
8 erge 39,3a
8 feq 98
b .mask 9a
9 ge 98
b .mask 9a
a t 98
b .mask 9a
9 le 98
b .mask 9a

0 riscv.vmflt 98
b .mask 9a
9 ne 98
b .mask 9a
8 in 3b,3c
a .mask 3d
a u 3b,3c
b .mask 3d
8 nand 2d
9 or
8 or
a n
8 sbc 98
b .borrow.in 99
a f 41
b .mask 9b

0 riscv.vmseq 98
b .mask 9a
a t 4i
9 ge 98
b .mask 9a
b u 98
c .mask 9a
a t 98
b .mask 9a
b u 98
c .mask 9a
9 if 41
b .mask 9b
9 le 98
b .mask 9a
b u 98

0 riscv.vmsleu.mask 9a
a t 98
b .mask 9a
b u 98
c .mask 9a
9 ne 98
b .mask 9a
9 of 41
b .mask 9b
8 ul 3b,3c
a .mask 3d
a h 3b,3c
b .mask 3d
b su 3b,3c
d .mask 3d
b u 3b,3c

0 riscv.vmulhu.mask 3d
8 v.s.x 9c
a v.v 41,2d
c x 9d,9c
a x.s 9e
8 xnor 2d
9 or
7 nclip 9f,9g,9g,4a
c .mask 9h,9h,9h,4c
c u 9f,9g,9g,4a
d .mask 9h,9h,9h,4c
8 msac 3s,3t
c .mask 3v,3w
a ub 3s,3t
c .mask 3v,3w
8 sra 48,49

0 riscv.vnsra.mask 4b
a l 48,49
b .mask 4b
7 or 3b,3c
9 .mask 3d
7 qdot -,-,-,-,9i
b .mask -,-,-,-,4b
b su -,-,-,-,9i
d .mask -,-,-,-,4b
b u -,-,-,-,9i
c .mask -,-,-,-,4b
c s -,-,-,-,9j
d .mask -,-,-,-,9k
7 redand 44
d .mask 45
a max 44

0 riscv.vredmax.mask 45
d u 44
e .mask 45
b in 44
d .mask 45
d u 44
e .mask 45
a or 44
c .mask 45
a sum 44
d .mask 45
a xor 44
d .mask 45
9 m 3b,3c
a .mask 3d
a u 3b,3c

0 riscv.vremu.mask 3d
9 v8 -,-,-,2d
b .mask -,-,-,2e
8 gather.vv 9l,9m
h .mask 9n
g x 9o,9p
h .mask 9q
e ei16.vv 9r,9s
l .mask 9t
8 ol -,-,-,3c
a .mask -,-,-,3d
9 r -,-,-,3c
a .mask -,-,-,3d
8 sub 3b,3c
b .mask 3d
7 sadd 36,37,37,3c

0 riscv.vsadd.mask 38,38,38,3d
b u 36,37,37,3c
c .mask 38,38,38,3d
8 bc 39,3a
8 e 9u,9u,9u,9u,9v
9 .mask 9w,9w,9w,9w,9x
9 tvli 9y,9y,9y,2j
d .opt 2j,2j,2j,-
d max 9z,9z,9z,a0
g .opt a0,a0,a0,-
9 xt 3p,y
b .mask a1
8 ha2ch -,-,-,4h
c l
b ms
8 lide1down 3b,3c

0 riscv.vslide1down.mask 3d
d up 3b,3c
f .mask 3d
c down 9p,a2
g .mask a3,9q
c up 9p,a2
e .mask a3,9q
9 l 3b,3c
a .mask 3d
8 m 9u,9u,9u,9u,9v
9 3c -,-,-,3h
a me -,-,-,3c
9 4k -,-,-,3g
a r.vs -,-,-,3e
d v -,-,-,3f
9 ul 36,37,37,w

0 riscv.vsmul.mask 38,38,38,x
8 oxei a4,a4,a4,a4,a5
c .mask a6,a6,a6,a6,a7
a seg2 a8,a8,a8,a9,aa
e .mask ab,ab,ab,ac,ad
d 3 ae,ae,ae,af,aa
e .mask ag,ag,ag,ah,ad
d 4 ai,ai,ai,aj,aa
e .mask ak,ak,ak,al,ad
d 5 am,am,am,an,aa
e .mask ao,ao,ao,ap,ad
d 6 aq,aq,aq,ar,aa
e .mask as,as,as,at,ad
d 7 au,au,au,av,aa
e .mask aw,aw,aw,ax,ad
d 8 ay,ay,ay,az,aa

0 riscv.vsoxseg8.mask b0,b0,b0,b1,ad
8 ra 3b,3c
a .mask 3d
9 l 3b,3c
a .mask 3d
8 se b2,b2,b2,b2,b3
a .mask b4,b4,b4,b4,b5
a g2 b6,b6,b6,b7,b8
c .mask b9,b9,b9,ba,aa
b 3 bb,bb,bb,bc,b8
c .mask bd,bd,bd,be,aa
b 4 bf,bf,bf,bg,b8
c .mask bh,bh,bh,bi,aa
b 5 bj,bj,bj,bk,b8
c .mask bl,bl,bl,bm,aa
b 6 bn,bn,bn,bo,b8

0 riscv.vsseg6.mask bp,bp,bp,bq,aa
b 7 br,br,br,bs,b8
c .mask bt,bt,bt,bu,aa
b 8 bv,bv,bv,bw,b8
c .mask bx,bx,bx,by,aa
9 ra 36,37,37,w
b .mask 38,38,38,x
a l 36,37,37,w
b .mask 38,38,38,x
9 seg2 bz,bz,bz,c0,c1
d .mask c2,c2,c2,c3,c4
c 3 c5,c5,c5,c6,c1
d .mask c7,c7,c7,c8,c4
c 4 c9,c9,c9,ca,c1
d .mask cb,cb,cb,cc,c4
c 5 cd,cd,cd,ce,c1

0 riscv.vssseg5.mask cf,cf,cf,cg,c4
c 6 ch,ch,ch,ci,c1
d .mask cj,cj,cj,ck,c4
c 7 cl,cl,cl,cm,c1
d .mask cn,cn,cn,co,c4
c 8 cp,cp,cp,cq,c1
d .mask cr,cr,cr,cs,c4
9 ub 36,37,37,3c
b .mask 38,38,38,3d
b u 36,37,37,3c
c .mask 38,38,38,3d
8 ub 3b,3c
a .mask 3d
9 xei a4,a4,a4,a4,a5
c .mask a6,a6,a6,a6,a7
a seg2 a8,a8,a8,a9,aa

0 riscv.vsuxseg2.mask ab,ab,ab,ac,ad
d 3 ae,ae,ae,af,aa
e .mask ag,ag,ag,ah,ad
d 4 ai,ai,ai,aj,aa
e .mask ak,ak,ak,al,ad
d 5 am,am,am,an,aa
e .mask ao,ao,ao,ap,ad
d 6 aq,aq,aq,ar,aa
e .mask as,as,as,at,ad
d 7 au,au,au,av,aa
e .mask aw,aw,aw,ax,ad
d 8 ay,ay,ay,az,aa
e .mask b0,b0,b0,b1,ad
7 wadd 48,49
b .mask 4b
c w 3b,3c

0 riscv.vwadd.w.mask 3d
b u 48,49
c .mask 4b
d w 3b,3c
e .mask 3d
8 macc 4d,t
c .mask 4f,u
c su 4d,t
e .mask 4f,u
c u 4d,t
d .mask 4f,u
d s 4d,t
e .mask 4f,u
9 ul 48,49
b .mask 4b
b su 48,49

0 riscv.vwmulsu.mask 4b
b u 48,49
c .mask 4b
8 redsum 44
e .mask 45
e u 44
f .mask 45
8 sll -,-,-,49
b .mask -,-,-,4b
9 ub 48,49
b .mask 4b
c w 3b,3c
d .mask 3d
b u 48,49
c .mask 4b
d w 3b,3c

0 riscv.vwsubu.w.mask 3d
7 xor 3b,3c
a .mask 3d
7 zext 3p,y
b .mask a1
6 xperm.b 5,5,-
c h
c n
c w
b 4 5,5,5,5,8
b 8
6 zip 6,6,6,6,7` as string;
