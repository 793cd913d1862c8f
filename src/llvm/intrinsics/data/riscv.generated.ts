// Made by `npm run intrinsics` from LLVM's definitions of its intrinsics (Apache-2.0 WITH LLVM-exception). Do not edit.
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
i32;ptr:0;readonly
i32;i32 i32 i32 i32!;speculatable readnone
any;same:0 same:0 same:0;speculatable readnone
anyint;anyptr* same:0 same:0 same:0!;
i32;anyptr* i32 i32 i32!;
i64;anyptr* i64 i64 i64!;
anyint;anyptr* same:0 same:0 same:0 same:0!;
i32;anyptr* i32 i32 i32 i32!;
i64;anyptr* i64 i64 i64 i64!;
anyvector;same:0 anyptr* anyint shape:0>i1;readonly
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
anyvector;same:0 anyptr* anyint;readonly
anyvector;same:0 anyptr* shape:0>i1 anyint same:2!;readonly
anyvector;same:0 same:0;speculatable readnone
anyint;same:0 anyvector same:1;speculatable readnone
anyint;anyvector same:1;speculatable readnone
anyvector;same:0 same:0 same:0;speculatable readnone
anyint;anyvector same:0;speculatable readnone
anyvector;same:0;speculatable readnone
anyvector same:0;anyptr* anyint;readonly
anyvector same:0;anyptr* shape:0>i1 anyint;readonly
;anyvector same:0 anyptr* anyint;
;anyvector same:0 anyptr* shape:0>i1 anyint;
anyvector same:0 same:0;anyptr* anyint;readonly
anyvector same:0 same:0;anyptr* shape:0>i1 anyint;readonly
;anyvector same:0 same:0 anyptr* anyint;
;anyvector same:0 same:0 anyptr* shape:0>i1 anyint;
anyvector same:0 same:0 same:0;anyptr* anyint;readonly
anyvector same:0 same:0 same:0;anyptr* shape:0>i1 anyint;readonly
;anyvector same:0 same:0 same:0 anyptr* anyint;
;anyvector same:0 same:0 same:0 anyptr* shape:0>i1 anyint;
anyvector same:0 same:0 same:0 same:0;anyptr* anyint;readonly
anyvector same:0 same:0 same:0 same:0;anyptr* shape:0>i1 anyint;readonly
;anyvector same:0 same:0 same:0 same:0 anyptr* anyint;
;anyvector same:0 same:0 same:0 same:0 anyptr* shape:0>i1 anyint;
anyvector same:0 same:0 same:0 same:0 same:0;anyptr* anyint;readonly
anyvector same:0 same:0 same:0 same:0 same:0;anyptr* shape:0>i1 anyint;readonly
;anyvector same:0 same:0 same:0 same:0 same:0 anyptr* anyint;
;anyvector same:0 same:0 same:0 same:0 same:0 anyptr* shape:0>i1 anyint;
anyvector same:0 same:0 same:0 same:0 same:0 same:0;anyptr* anyint;readonly
anyvector same:0 same:0 same:0 same:0 same:0 same:0;anyptr* shape:0>i1 anyint;readonly
;anyvector same:0 same:0 same:0 same:0 same:0 same:0 anyptr* anyint;
;anyvector same:0 same:0 same:0 same:0 same:0 same:0 anyptr* shape:0>i1 anyint;
anyvector same:0 same:0 same:0 same:0 same:0 same:0 same:0;anyptr* anyint;readonly
anyvector same:0 same:0 same:0 same:0 same:0 same:0 same:0;anyptr* shape:0>i1 anyint;readonly
;anyvector same:0 same:0 same:0 same:0 same:0 same:0 same:0 anyptr* anyint;
;anyvector same:0 same:0 same:0 same:0 same:0 same:0 same:0 anyptr* shape:0>i1 anyint;
;anyint! anyvector same:1 same:0 same:0 same:0 same:0!;
;anyint! anyvector anyvector same:0 same:0 same:0 same:0!;
;anyint! same:0! anyvector any anyint;
;anyint! anyvector same:1 any anyint;
;anyint! anyvector anyvector any anyint;
;anyint! same:0! same:0! any! same:0! same:0! anyint;
;anyint! same:0! same:0! any! anyint;
;anyint! same:0! anyvector any! anyint;
;anyint! anyvector same:1 any! anyint;
;anyint! anyvector anyvector any! anyint;
anyvector;anyint! same:0 any anyint;readnone
anyvector;anyint! anyvector any anyint;readnone
anyvector;anyint! same:0 any anyint;
anyvector;anyint! anyvector any anyint;
anyvector;anyint! same:0 same:0 any anyint;readnone
anyvector;anyint! anyvector anyvector any anyint;readnone
anyvector;anyint! same:0 same:0 any anyint;
anyvector;anyint! anyvector anyvector any anyint;
anyvector;anyint! same:0 anyvector any anyint;readnone
anyvector;anyint! same:0 anyvector any anyint;
anyvector;anyint! same:1! any! anyint;readnone
anyvector;anyint! same:1! any! anyint;
anyvector;anyint! same:0 any! anyint;readnone
anyvector;anyint! anyvector any! anyint;readnone
anyvector;anyint! same:0 any! anyint;
anyvector;anyint! anyvector any! anyint;
anyvector;anyint! same:0 same:0 any! anyint;readnone
anyvector;anyint! anyvector anyvector any! anyint;readnone
anyvector;anyint! same:0 same:0 any! anyint;
anyvector;anyint! anyvector anyvector any! anyint;
anyvector;anyint! same:0 anyvector any! anyint;readnone
anyvector;anyint! same:0 anyvector any! anyint;
anyvector;anyint! same:1! any anyint;readnone
anyvector;anyint! same:1! any anyint;
;anyint! same:0! same:0! any same:0! same:0! anyint;
;anyint! same:0! same:0! any anyint;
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
anyvector same:0;anyptr* anyint shape:0>i1 anyint;readonly
;anyvector same:0 anyptr* anyint shape:0>i1 anyint;
anyvector same:0 same:0;anyptr* anyint shape:0>i1 anyint;readonly
;anyvector same:0 same:0 anyptr* anyint shape:0>i1 anyint;
anyvector same:0 same:0 same:0;anyptr* anyint shape:0>i1 anyint;readonly
;anyvector same:0 same:0 same:0 anyptr* anyint shape:0>i1 anyint;
anyvector same:0 same:0 same:0 same:0;anyptr* anyint shape:0>i1 anyint;readonly
;anyvector same:0 same:0 same:0 same:0 anyptr* anyint shape:0>i1 anyint;
anyvector same:0 same:0 same:0 same:0 same:0;anyptr* anyint shape:0>i1 anyint;readonly
;anyvector same:0 same:0 same:0 same:0 same:0 anyptr* anyint shape:0>i1 anyint;
anyvector same:0 same:0 same:0 same:0 same:0 same:0;anyptr* anyint shape:0>i1 anyint;readonly
;anyvector same:0 same:0 same:0 same:0 same:0 same:0 anyptr* anyint shape:0>i1 anyint;
anyvector same:0 same:0 same:0 same:0 same:0 same:0 same:0;anyptr* anyint shape:0>i1 anyint;readonly
;anyvector same:0 same:0 same:0 same:0 same:0 same:0 same:0 anyptr* anyint shape:0>i1 anyint;
anyvector;same:0 any anyvector shape:2>i1 anyint same:3!;readnone
anyvector;any i32!;speculatable readnone
any;same:0 anyvector i32!;speculatable readnone
anyvector;same:0 any anyint;
anyvector;same:0 same:0 any anyint;
anyvector;same:0 same:0 any shape:0>i1 anyint same:2!;
anyvector;same:0 same:0 same:0 anyint;readnone
anyvector;same:0 same:0 same:0 shape:0>i1 anyint same:1!;readnone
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
anyvector;same:0 same:0 any anyint same:2!;readnone
anyvector;same:0 same:0 anyint anyint same:2!;readnone
anyvector;same:0 same:0 anyint shape:0>i1 anyint same:2!;readnone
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
anyvector;anyint;readnone
anyvector;same:0 shape:0>i1 anyint;readnone
anyvector;same:0 shape:0>i1 anyint same:1!;readnone
anyvector;shape:0>i1 anyint;readnone
anyvector;same:0 shape:0>i1 shape:0>i1 anyint;readnone
anyvector;same:0 shape:0>i1 shape:0>i1 anyint same:1!;readnone
anyvector;same:0 ptr:0>same:0* anyint;readonly
anyvector;same:0 ptr:0>same:0* shape:0>i1 anyint same:1!;readonly
anyvector anyint;same:0 ptr:0>same:0* same:1;
anyvector anyint;same:0 anyptr* same:1;
anyvector anyint;same:0 ptr:0>same:0* shape:0>i1 same:1 same:1!;
anyvector anyint;same:0 anyptr* shape:0>i1 same:1 same:1!;
anyvector;ptr:0>same:0* anyint;readonly
anyvector;anyptr* anyint;readonly
anyvector;same:0 ptr:0>same:0* anyvector anyint;readonly
anyvector;same:0 anyptr* anyvector anyint;readonly
anyvector;same:0 ptr:0>same:0* anyvector shape:0>i1 anyint same:2!;readonly
anyvector;same:0 anyptr* anyvector shape:0>i1 anyint same:3!;readonly
anyvector same:0;elementptr:0* anyvector anyint;readonly
anyvector same:0;same:0 same:0 elementptr:0* anyvector anyint;readonly
anyvector same:0;same:0 same:0 ptr:0* anyvector anyint;readonly
any;same:0 ptr:0* anyvector anyint same:2!;readonly
any;same:0 anyptr* anyvector anyint same:3!;readonly
anyvector same:0;same:0 same:0 elementptr:0* anyvector shape:0>i1 anyint same:2!;readonly
anyvector same:0;same:0 same:0 ptr:0* anyvector shape:0>i1 anyint same:2!;readonly
any;same:0 ptr:0* anyvector anyvector anyint same:3! same:3!;readonly
any;same:0 anyptr* anyvector anyvector anyint same:4! same:4!;readonly
anyvector same:0 same:0;elementptr:0* anyvector anyint;readonly
anyvector same:0 same:0;same:0 same:0 same:0 elementptr:0* anyvector anyint;readonly
anyvector same:0 same:0;same:0 same:0 same:0 ptr:0* anyvector anyint;readonly
anyvector same:0 same:0;same:0 same:0 same:0 elementptr:0* anyvector shape:0>i1 anyint same:2!;readonly
anyvector same:0 same:0;same:0 same:0 same:0 ptr:0* anyvector shape:0>i1 anyint same:2!;readonly
anyvector same:0 same:0 same:0;elementptr:0* anyvector anyint;readonly
anyvector same:0 same:0 same:0;same:0 same:0 same:0 same:0 elementptr:0* anyvector anyint;readonly
anyvector same:0 same:0 same:0;same:0 same:0 same:0 same:0 ptr:0* anyvector anyint;readonly
anyvector same:0 same:0 same:0;same:0 same:0 same:0 same:0 elementptr:0* anyvector shape:0>i1 anyint same:2!;readonly
anyvector same:0 same:0 same:0;same:0 same:0 same:0 same:0 ptr:0* anyvector shape:0>i1 anyint same:2!;readonly
anyvector same:0 same:0 same:0 same:0;elementptr:0* anyvector anyint;readonly
anyvector same:0 same:0 same:0 same:0;same:0 same:0 same:0 same:0 same:0 elementptr:0* anyvector anyint;readonly
anyvector same:0 same:0 same:0 same:0;same:0 same:0 same:0 same:0 same:0 ptr:0* anyvector anyint;readonly
anyvector same:0 same:0 same:0 same:0;same:0 same:0 same:0 same:0 same:0 elementptr:0* anyvector shape:0>i1 anyint same:2!;readonly
anyvector same:0 same:0 same:0 same:0;same:0 same:0 same:0 same:0 same:0 ptr:0* anyvector shape:0>i1 anyint same:2!;readonly
anyvector same:0 same:0 same:0 same:0 same:0;elementptr:0* anyvector anyint;readonly
anyvector same:0 same:0 same:0 same:0 same:0;same:0 same:0 same:0 same:0 same:0 same:0 elementptr:0* anyvector anyint;readonly
anyvector same:0 same:0 same:0 same:0 same:0;same:0 same:0 same:0 same:0 same:0 same:0 ptr:0* anyvector anyint;readonly
anyvector same:0 same:0 same:0 same:0 same:0;same:0 same:0 same:0 same:0 same:0 same:0 elementptr:0* anyvector shape:0>i1 anyint same:2!;readonly
anyvector same:0 same:0 same:0 same:0 same:0;same:0 same:0 same:0 same:0 same:0 same:0 ptr:0* anyvector shape:0>i1 anyint same:2!;readonly
anyvector same:0 same:0 same:0 same:0 same:0 same:0;elementptr:0* anyvector anyint;readonly
anyvector same:0 same:0 same:0 same:0 same:0 same:0;same:0 same:0 same:0 same:0 same:0 same:0 same:0 elementptr:0* anyvector anyint;readonly
anyvector same:0 same:0 same:0 same:0 same:0 same:0;same:0 same:0 same:0 same:0 same:0 same:0 same:0 ptr:0* anyvector anyint;readonly
anyvector same:0 same:0 same:0 same:0 same:0 same:0;same:0 same:0 same:0 same:0 same:0 same:0 same:0 elementptr:0* anyvector shape:0>i1 anyint same:2!;readonly
anyvector same:0 same:0 same:0 same:0 same:0 same:0;same:0 same:0 same:0 same:0 same:0 same:0 same:0 ptr:0* anyvector shape:0>i1 anyint same:2!;readonly
anyvector same:0 same:0 same:0 same:0 same:0 same:0 same:0;elementptr:0* anyvector anyint;readonly
anyvector same:0 same:0 same:0 same:0 same:0 same:0 same:0;same:0 same:0 same:0 same:0 same:0 same:0 same:0 same:0 elementptr:0* anyvector anyint;readonly
anyvector same:0 same:0 same:0 same:0 same:0 same:0 same:0;same:0 same:0 same:0 same:0 same:0 same:0 same:0 same:0 ptr:0* anyvector anyint;readonly
anyvector same:0 same:0 same:0 same:0 same:0 same:0 same:0;same:0 same:0 same:0 same:0 same:0 same:0 same:0 same:0 elementptr:0* anyvector shape:0>i1 anyint same:2!;readonly
anyvector same:0 same:0 same:0 same:0 same:0 same:0 same:0;same:0 same:0 same:0 same:0 same:0 same:0 same:0 same:0 ptr:0* anyvector shape:0>i1 anyint same:2!;readonly
anyvector;same:0 ptr:0>same:0* anyint same:1;readonly
anyvector;same:0 anyptr* anyint same:2;readonly
anyvector;same:0 ptr:0>same:0* anyint shape:0>i1 same:1 same:1!;readonly
anyvector;same:0 anyptr* anyint shape:0>i1 same:2 same:2!;readonly
anyvector same:0;elementptr:0* anyint;readonly
anyvector same:0;same:0 same:0 elementptr:0* anyint;readonly
anyvector same:0;same:0 same:0 ptr:0* anyint;readonly
any;same:0 ptr:0* anyint same:1!;readonly
any;same:0 anyptr* anyint same:2!;readonly
anyvector same:0;same:0 same:0 elementptr:0* shape:0>i1 anyint same:1!;readonly
anyvector same:0;same:0 same:0 ptr:0* shape:0>i1 anyint same:1!;readonly
any;same:0 ptr:0* anyvector anyint same:2! same:2!;readonly
any;same:0 anyptr* anyvector anyint same:3! same:3!;readonly
anyvector same:0 anyint;elementptr:0* same:1;
anyvector same:0 anyint;same:0 same:0 elementptr:0* same:1;
anyvector same:0 anyint;same:0 same:0 ptr:0* same:1;
any anyint;same:0 ptr:0* same:1 same:1!;
any anyint;same:0 anyptr* same:1 same:1!;
anyvector same:0 anyint;same:0 same:0 elementptr:0* shape:0>i1 same:1 same:1!;
anyvector same:0 anyint;same:0 same:0 ptr:0* shape:0>i1 same:1 same:1!;
any anyint;same:0 ptr:0* anyvector same:1 same:1! same:1!;
any anyint;same:0 anyptr* anyvector same:1 same:1! same:1!;
anyvector same:0 same:0;elementptr:0* anyint;readonly
anyvector same:0 same:0;same:0 same:0 same:0 elementptr:0* anyint;readonly
anyvector same:0 same:0;same:0 same:0 same:0 ptr:0* anyint;readonly
anyvector same:0 same:0;same:0 same:0 same:0 elementptr:0* shape:0>i1 anyint same:1!;readonly
anyvector same:0 same:0;same:0 same:0 same:0 ptr:0* shape:0>i1 anyint same:1!;readonly
anyvector same:0 same:0 anyint;elementptr:0* same:1;
anyvector same:0 same:0 anyint;same:0 same:0 same:0 elementptr:0* same:1;
anyvector same:0 same:0 anyint;same:0 same:0 same:0 ptr:0* same:1;
anyvector same:0 same:0 anyint;same:0 same:0 same:0 elementptr:0* shape:0>i1 same:1 same:1!;
anyvector same:0 same:0 anyint;same:0 same:0 same:0 ptr:0* shape:0>i1 same:1 same:1!;
anyvector same:0 same:0 same:0;elementptr:0* anyint;readonly
anyvector same:0 same:0 same:0;same:0 same:0 same:0 same:0 elementptr:0* anyint;readonly
anyvector same:0 same:0 same:0;same:0 same:0 same:0 same:0 ptr:0* anyint;readonly
anyvector same:0 same:0 same:0;same:0 same:0 same:0 same:0 elementptr:0* shape:0>i1 anyint same:1!;readonly
anyvector same:0 same:0 same:0;same:0 same:0 same:0 same:0 ptr:0* shape:0>i1 anyint same:1!;readonly
anyvector same:0 same:0 same:0 anyint;elementptr:0* same:1;
anyvector same:0 same:0 same:0 anyint;same:0 same:0 same:0 same:0 elementptr:0* same:1;
anyvector same:0 same:0 same:0 anyint;same:0 same:0 same:0 same:0 ptr:0* same:1;
anyvector same:0 same:0 same:0 anyint;same:0 same:0 same:0 same:0 elementptr:0* shape:0>i1 same:1 same:1!;
anyvector same:0 same:0 same:0 anyint;same:0 same:0 same:0 same:0 ptr:0* shape:0>i1 same:1 same:1!;
anyvector same:0 same:0 same:0 same:0;elementptr:0* anyint;readonly
anyvector same:0 same:0 same:0 same:0;same:0 same:0 same:0 same:0 same:0 elementptr:0* anyint;readonly
anyvector same:0 same:0 same:0 same:0;same:0 same:0 same:0 same:0 same:0 ptr:0* anyint;readonly
anyvector same:0 same:0 same:0 same:0;same:0 same:0 same:0 same:0 same:0 elementptr:0* shape:0>i1 anyint same:1!;readonly
anyvector same:0 same:0 same:0 same:0;same:0 same:0 same:0 same:0 same:0 ptr:0* shape:0>i1 anyint same:1!;readonly
anyvector same:0 same:0 same:0 same:0 anyint;elementptr:0* same:1;
anyvector same:0 same:0 same:0 same:0 anyint;same:0 same:0 same:0 same:0 same:0 elementptr:0* same:1;
anyvector same:0 same:0 same:0 same:0 anyint;same:0 same:0 same:0 same:0 same:0 ptr:0* same:1;
anyvector same:0 same:0 same:0 same:0 anyint;same:0 same:0 same:0 same:0 same:0 elementptr:0* shape:0>i1 same:1 same:1!;
anyvector same:0 same:0 same:0 same:0 anyint;same:0 same:0 same:0 same:0 same:0 ptr:0* shape:0>i1 same:1 same:1!;
anyvector same:0 same:0 same:0 same:0 same:0;elementptr:0* anyint;readonly
anyvector same:0 same:0 same:0 same:0 same:0;same:0 same:0 same:0 same:0 same:0 same:0 elementptr:0* anyint;readonly
anyvector same:0 same:0 same:0 same:0 same:0;same:0 same:0 same:0 same:0 same:0 same:0 ptr:0* anyint;readonly
anyvector same:0 same:0 same:0 same:0 same:0;same:0 same:0 same:0 same:0 same:0 same:0 elementptr:0* shape:0>i1 anyint same:1!;readonly
anyvector same:0 same:0 same:0 same:0 same:0;same:0 same:0 same:0 same:0 same:0 same:0 ptr:0* shape:0>i1 anyint same:1!;readonly
anyvector same:0 same:0 same:0 same:0 same:0 anyint;elementptr:0* same:1;
anyvector same:0 same:0 same:0 same:0 same:0 anyint;same:0 same:0 same:0 same:0 same:0 same:0 elementptr:0* same:1;
anyvector same:0 same:0 same:0 same:0 same:0 anyint;same:0 same:0 same:0 same:0 same:0 same:0 ptr:0* same:1;
anyvector same:0 same:0 same:0 same:0 same:0 anyint;same:0 same:0 same:0 same:0 same:0 same:0 elementptr:0* shape:0>i1 same:1 same:1!;
anyvector same:0 same:0 same:0 same:0 same:0 anyint;same:0 same:0 same:0 same:0 same:0 same:0 ptr:0* shape:0>i1 same:1 same:1!;
anyvector same:0 same:0 same:0 same:0 same:0 same:0;elementptr:0* anyint;readonly
anyvector same:0 same:0 same:0 same:0 same:0 same:0;same:0 same:0 same:0 same:0 same:0 same:0 same:0 elementptr:0* anyint;readonly
anyvector same:0 same:0 same:0 same:0 same:0 same:0;same:0 same:0 same:0 same:0 same:0 same:0 same:0 ptr:0* anyint;readonly
anyvector same:0 same:0 same:0 same:0 same:0 same:0;same:0 same:0 same:0 same:0 same:0 same:0 same:0 elementptr:0* shape:0>i1 anyint same:1!;readonly
anyvector same:0 same:0 same:0 same:0 same:0 same:0;same:0 same:0 same:0 same:0 same:0 same:0 same:0 ptr:0* shape:0>i1 anyint same:1!;readonly
anyvector same:0 same:0 same:0 same:0 same:0 same:0 anyint;elementptr:0* same:1;
anyvector same:0 same:0 same:0 same:0 same:0 same:0 anyint;same:0 same:0 same:0 same:0 same:0 same:0 same:0 elementptr:0* same:1;
anyvector same:0 same:0 same:0 same:0 same:0 same:0 anyint;same:0 same:0 same:0 same:0 same:0 same:0 same:0 ptr:0* same:1;
anyvector same:0 same:0 same:0 same:0 same:0 same:0 anyint;same:0 same:0 same:0 same:0 same:0 same:0 same:0 elementptr:0* shape:0>i1 same:1 same:1!;
anyvector same:0 same:0 same:0 same:0 same:0 same:0 anyint;same:0 same:0 same:0 same:0 same:0 same:0 same:0 ptr:0* shape:0>i1 same:1 same:1!;
anyvector same:0 same:0 same:0 same:0 same:0 same:0 same:0;elementptr:0* anyint;readonly
anyvector same:0 same:0 same:0 same:0 same:0 same:0 same:0;same:0 same:0 same:0 same:0 same:0 same:0 same:0 same:0 elementptr:0* anyint;readonly
anyvector same:0 same:0 same:0 same:0 same:0 same:0 same:0;same:0 same:0 same:0 same:0 same:0 same:0 same:0 same:0 ptr:0* anyint;readonly
anyvector same:0 same:0 same:0 same:0 same:0 same:0 same:0;same:0 same:0 same:0 same:0 same:0 same:0 same:0 same:0 elementptr:0* shape:0>i1 anyint same:1!;readonly
anyvector same:0 same:0 same:0 same:0 same:0 same:0 same:0;same:0 same:0 same:0 same:0 same:0 same:0 same:0 same:0 ptr:0* shape:0>i1 anyint same:1!;readonly
anyvector same:0 same:0 same:0 same:0 same:0 same:0 same:0 anyint;elementptr:0* same:1;
anyvector same:0 same:0 same:0 same:0 same:0 same:0 same:0 anyint;same:0 same:0 same:0 same:0 same:0 same:0 same:0 same:0 elementptr:0* same:1;
anyvector same:0 same:0 same:0 same:0 same:0 same:0 same:0 anyint;same:0 same:0 same:0 same:0 same:0 same:0 same:0 same:0 ptr:0* same:1;
anyvector same:0 same:0 same:0 same:0 same:0 same:0 same:0 anyint;same:0 same:0 same:0 same:0 same:0 same:0 same:0 same:0 elementptr:0* shape:0>i1 same:1 same:1!;
anyvector same:0 same:0 same:0 same:0 same:0 same:0 same:0 anyint;same:0 same:0 same:0 same:0 same:0 same:0 same:0 same:0 ptr:0* shape:0>i1 same:1 same:1!;
anyvector same:0;elementptr:0* anyint same:1;readonly
anyvector same:0;same:0 same:0 elementptr:0* anyint same:1;readonly
anyvector same:0;same:0 same:0 ptr:0* anyint same:1;readonly
any;same:0 ptr:0* anyint same:1 same:1!;readonly
any;same:0 anyptr* anyint same:2 same:2!;readonly
anyvector same:0;same:0 same:0 elementptr:0* anyint shape:0>i1 same:1 same:1!;readonly
anyvector same:0;same:0 same:0 ptr:0* anyint shape:0>i1 same:1 same:1!;readonly
any;same:0 ptr:0* anyint anyvector same:1 same:1! same:1!;readonly
any;same:0 anyptr* anyint anyvector same:2 same:2! same:2!;readonly
anyvector same:0 same:0;elementptr:0* anyint same:1;readonly
anyvector same:0 same:0;same:0 same:0 same:0 elementptr:0* anyint same:1;readonly
anyvector same:0 same:0;same:0 same:0 same:0 ptr:0* anyint same:1;readonly
anyvector same:0 same:0;same:0 same:0 same:0 elementptr:0* anyint shape:0>i1 same:1 same:1!;readonly
anyvector same:0 same:0;same:0 same:0 same:0 ptr:0* anyint shape:0>i1 same:1 same:1!;readonly
anyvector same:0 same:0 same:0;elementptr:0* anyint same:1;readonly
anyvector same:0 same:0 same:0;same:0 same:0 same:0 same:0 elementptr:0* anyint same:1;readonly
anyvector same:0 same:0 same:0;same:0 same:0 same:0 same:0 ptr:0* anyint same:1;readonly
anyvector same:0 same:0 same:0;same:0 same:0 same:0 same:0 elementptr:0* anyint shape:0>i1 same:1 same:1!;readonly
anyvector same:0 same:0 same:0;same:0 same:0 same:0 same:0 ptr:0* anyint shape:0>i1 same:1 same:1!;readonly
anyvector same:0 same:0 same:0 same:0;elementptr:0* anyint same:1;readonly
anyvector same:0 same:0 same:0 same:0;same:0 same:0 same:0 same:0 same:0 elementptr:0* anyint same:1;readonly
anyvector same:0 same:0 same:0 same:0;same:0 same:0 same:0 same:0 same:0 ptr:0* anyint same:1;readonly
anyvector same:0 same:0 same:0 same:0;same:0 same:0 same:0 same:0 same:0 elementptr:0* anyint shape:0>i1 same:1 same:1!;readonly
anyvector same:0 same:0 same:0 same:0;same:0 same:0 same:0 same:0 same:0 ptr:0* anyint shape:0>i1 same:1 same:1!;readonly
anyvector same:0 same:0 same:0 same:0 same:0;elementptr:0* anyint same:1;readonly
anyvector same:0 same:0 same:0 same:0 same:0;same:0 same:0 same:0 same:0 same:0 same:0 elementptr:0* anyint same:1;readonly
anyvector same:0 same:0 same:0 same:0 same:0;same:0 same:0 same:0 same:0 same:0 same:0 ptr:0* anyint same:1;readonly
anyvector same:0 same:0 same:0 same:0 same:0;same:0 same:0 same:0 same:0 same:0 same:0 elementptr:0* anyint shape:0>i1 same:1 same:1!;readonly
anyvector same:0 same:0 same:0 same:0 same:0;same:0 same:0 same:0 same:0 same:0 same:0 ptr:0* anyint shape:0>i1 same:1 same:1!;readonly
anyvector same:0 same:0 same:0 same:0 same:0 same:0;elementptr:0* anyint same:1;readonly
anyvector same:0 same:0 same:0 same:0 same:0 same:0;same:0 same:0 same:0 same:0 same:0 same:0 same:0 elementptr:0* anyint same:1;readonly
anyvector same:0 same:0 same:0 same:0 same:0 same:0;same:0 same:0 same:0 same:0 same:0 same:0 same:0 ptr:0* anyint same:1;readonly
anyvector same:0 same:0 same:0 same:0 same:0 same:0;same:0 same:0 same:0 same:0 same:0 same:0 same:0 elementptr:0* anyint shape:0>i1 same:1 same:1!;readonly
anyvector same:0 same:0 same:0 same:0 same:0 same:0;same:0 same:0 same:0 same:0 same:0 same:0 same:0 ptr:0* anyint shape:0>i1 same:1 same:1!;readonly
anyvector same:0 same:0 same:0 same:0 same:0 same:0 same:0;elementptr:0* anyint same:1;readonly
anyvector same:0 same:0 same:0 same:0 same:0 same:0 same:0;same:0 same:0 same:0 same:0 same:0 same:0 same:0 same:0 elementptr:0* anyint same:1;readonly
anyvector same:0 same:0 same:0 same:0 same:0 same:0 same:0;same:0 same:0 same:0 same:0 same:0 same:0 same:0 same:0 ptr:0* anyint same:1;readonly
anyvector same:0 same:0 same:0 same:0 same:0 same:0 same:0;same:0 same:0 same:0 same:0 same:0 same:0 same:0 same:0 elementptr:0* anyint shape:0>i1 same:1 same:1!;readonly
anyvector same:0 same:0 same:0 same:0 same:0 same:0 same:0;same:0 same:0 same:0 same:0 same:0 same:0 same:0 same:0 ptr:0* anyint shape:0>i1 same:1 same:1!;readonly
shape:0>i1;anyvector any anyint;readnone
shape:0>i1;anyvector any shape:0>i1 anyint;readnone
shape:0>i1;shape:0>i1 anyvector any shape:0>i1 anyint;readnone
anyint;same:0 same:0 same:0 anyint;readnone
anyint;same:0 element:0 anyint;readnone
anyint;element:0 anyint;readnone
element:0;anyint;readnone
anyvector;anyvector any anyint;
anyvector;same:0 anyvector any anyint;
anyvector;same:0 anyvector any anyint! same:3;
anyvector;same:0 anyvector any shape:0>i1 anyint same:3!;
anyvector;same:0 anyvector any shape:0>i1 anyint! same:3 same:3!;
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
;any ptr:0* anyvector anyint same:2!;
;any anyptr* anyvector anyint same:3!;
;anyvector same:0 elementptr:0* anyvector shape:0>i1 anyint;
;anyvector same:0 ptr:0* anyvector shape:0>i1 anyint;
;any ptr:0* anyvector anyvector anyint same:3!;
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
;any ptr:0* anyint same:1!;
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
anyvector;same:0 same:0 any anyint! same:2;
anyvector;same:0 same:0 any shape:0>i1 anyint! same:2 same:2!;
;anyvector same:0 elementptr:0* anyint same:1;
;anyvector same:0 ptr:0* anyint same:1;
;any ptr:0* anyint same:1 same:1!;
;any anyptr* anyint same:2 same:2!;
;anyvector same:0 elementptr:0* anyint shape:0>i1 same:1;
;anyvector same:0 ptr:0* anyint shape:0>i1 same:1;
;any ptr:0* anyint anyvector same:1 same:1!;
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
anyvector;same:0 anyvector same:1 anyint;readnone
anyvector;same:0 anyvector same:1 shape:1>i1 anyint same:2!;readnone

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
7 rev8 6,6,6,6,6,6,6,6,7
6 clmul 5,5,5,5,5,5,5,5,8,-

0 riscv.clmulh 5,5,5,5,5,5,5,5,8
b r
7 rc32.b 6,6,-
c d
c h
c w
b c.b
d d
d h
d w
7 v.alu.addN -,-,-,-,-,-,9
g RN
g n -,-,-,-,-,9,-
g rn
g uN -,-,-,-,-,-,9
h RN

0 riscv.cv.alu.addun -,-,-,-,-,9,-
h rn
d clip -,-,-,-,-,a
h u
d subN -,-,-,-,-,-,9
g RN
g n -,-,-,-,-,9,-
g rn
g uN -,-,-,-,-,-,9
h RN
h n -,-,-,-,-,9,-
h rn
9 bitmanip.bclr -,-,-,-,a
j itrev -,-,-,-,b
j set -,-,-,-,a
i clb -,-,-,-,c

0 riscv.cv.bitmanip.extract -,-,-,-,a
p u
i insert -,-,-,-,9
9 elw.elw -,-,-,-,-,-,-,-,d,e
9 mac.mac -,-,-,-,-,9
g hhsN -,-,-,-,-,f
j RN
i uN
j RN
g sN
h RN
g uN
h RN
e su -,-,-,-,-,9
e ulhhsN -,-,-,-,-,1
j RN

0 riscv.cv.mac.mulhhuN -,-,-,-,-,1
j RN
g sN
h RN
g uN
h RN
6 fsl g,g,-
8 r
6 gorc 5,5,-
7 rev
6 masked.atomicrmw.add -,-,-,-,-,-,-,-,h
q .i32 i,i,i,i,i,i,i,i,-
s 64 j,j,j,j,j,j,j,j,-
n max -,-,-,-,-,-,-,-,k
q .i32 l,l,l,l,l,l,l,l,-
s 64 m,m,m,m,m,m,m,m,-

0 riscv.masked.atomicrmw.min -,-,-,-,-,-,-,-,k
q .i32 l,l,l,l,l,l,l,l,-
s 64 m,m,m,m,m,m,m,m,-
n nand -,-,-,-,-,-,-,-,h
r .i32 i,i,i,i,i,i,i,i,-
t 64 j,j,j,j,j,j,j,j,-
n sub -,-,-,-,-,-,-,-,h
q .i32 i,i,i,i,i,i,i,i,-
s 64 j,j,j,j,j,j,j,j,-
n umax -,-,-,-,-,-,-,-,h
r .i32 i,i,i,i,i,i,i,i,-
t 64 j,j,j,j,j,j,j,j,-
p in -,-,-,-,-,-,-,-,h
r .i32 i,i,i,i,i,i,i,i,-
t 64 j,j,j,j,j,j,j,j,-
n xchg -,-,-,-,-,-,-,-,h

0 riscv.masked.atomicrmw.xchg.i32 i,i,i,i,i,i,i,i,-
t 64 j,j,j,j,j,j,j,j,-
d cmpxchg -,-,-,-,-,-,-,-,k
k .i32 l,l,l,l,l,l,l,l,-
m 64 m,m,m,m,m,m,m,m,-
d strided.load n,n,n,n,n,n,-
l store o,o,o,o,o,o,-
7 ips.ehb -,-,-,-,-,-,-,-,p
b ihb
b pause
7 opr -,-,-,-,-,q,q,q,r
a r -,-,-,-,-,s,s,s,t
6 nds.ffb -,-,-,-,-,-,-,-,8
c mism
c zmism
b lmism

0 riscv.nds.vd4dots -,-,-,-,-,-,-,u
h .mask -,-,-,-,-,-,-,v
h u -,-,-,-,-,-,-,u
i .mask -,-,-,-,-,-,-,v
g u -,-,-,-,-,-,-,u
h .mask -,-,-,-,-,-,-,v
b fncvt.bf16.s -,-,-,-,-,-,-,w
c pmadb -,-,-,-,-,-,-,x
h .mask -,-,-,-,-,-,-,y
g t -,-,-,-,-,-,-,x
h .mask -,-,-,-,-,-,-,y
c wcvt.s.bf16 -,-,-,-,-,-,-,z
b ln -,-,-,-,-,-,-,10
d .mask -,-,-,-,-,-,-,11
d u -,-,-,-,-,-,-,10
e .mask -,-,-,-,-,-,-,11

0 riscv.orc.b 6,6,6,6,6,6,6,6,7
6 paadd -,-,-,-,-,-,-,-,-,12
b u
9 s
8 bd
a sumau -,-,-,-,-,-,-,-,-,13
d u -,-,-,-,-,-,-,-,-,14
a u -,-,-,-,-,-,-,-,-,12
8 s
9 a
9 ub
b u
8 use -,-,-,-,-,-,-,p
7 merge -,-,-,-,-,-,-,-,-,15
7 redsum -,-,-,-,-,-,-,-,-,16
d u

0 riscv.psa -,-,-,-,-,-,-,-,-,12
9 bs -,-,-,-,-,-,-,-,-,17
9 s -,-,-,-,-,-,-,-,-,12
8 sa
6 seg2.load -,18,18,18,18,18,18,-
f .mask -,-,-,-,-,-,-,19
b store -,-,-,1a,1a,1a,1a,-
g .mask -,-,-,-,-,-,-,1b
9 3.load -,1c,1c,1c,1c,1c,1c,-
f .mask -,-,-,-,-,-,-,1d
b store -,-,-,1e,1e,1e,1e,-
g .mask -,-,-,-,-,-,-,1f
9 4.load -,1g,1g,1g,1g,1g,1g,-
f .mask -,-,-,-,-,-,-,1h
b store -,-,-,1i,1i,1i,1i,-
g .mask -,-,-,-,-,-,-,1j

0 riscv.seg5.load -,1k,1k,1k,1k,1k,1k,-
f .mask -,-,-,-,-,-,-,1l
b store -,-,-,1m,1m,1m,1m,-
g .mask -,-,-,-,-,-,-,1n
9 6.load -,1o,1o,1o,1o,1o,1o,-
f .mask -,-,-,-,-,-,-,1p
b store -,-,-,1q,1q,1q,1q,-
g .mask -,-,-,-,-,-,-,1r
9 7.load -,1s,1s,1s,1s,1s,1s,-
f .mask -,-,-,-,-,-,-,1t
b store -,-,-,1u,1u,1u,1u,-
g .mask -,-,-,-,-,-,-,1v
9 8.load -,1w,1w,1w,1w,1w,1w,-
f .mask -,-,-,-,-,-,-,1x
b store -,-,-,1y,1y,1y,1y,-
g .mask -,-,-,-,-,-,-,1z

0 riscv.sf.mm.e4m3.e4m3 -,-,-,-,-,-,-,-,20
i 5m2
d 5m2.e4m3
i 5m2
c f.f
c s.s -,-,-,-,-,-,-,-,21
e u
c u.s
e u
9 vc.fv.se -,-,-,22
e v.se -,-,-,23,24
e w.se -,-,-,24
c i.se -,-,-,-,-,25
g .e16m1 -,-,-,26,26,-
l 2
l 4

0 riscv.sf.vc.i.se.e16m8 -,-,-,26,26,-
l f2
m 4
i 32m1
l 2
l 4
l 8
l f2
i 64m1
l 2
l 4
l 8
i 8m1
k 2
k 4
k 8

0 riscv.sf.vc.i.se.e8mf2 -,-,-,26,26,-
l 4
l 8
d v.se -,-,-,27
e v.se -,-,-,28,29
e w.se -,-,-,29
c v.fv -,-,-,2a,2b
g .se -,-,-,2c,2d
g v -,-,-,2e,2f
h .se -,-,-,2g,2h
g w -,-,-,2i,2f
h .se -,-,-,2j,2h
e i -,-,-,2k
f .se -,-,-,2l
f v -,-,-,2m,2n
g .se -,-,-,2o,2p

0 riscv.sf.vc.v.ivv -,-,-,2q,2r
h .se -,-,-,2s,2t
g w -,-,-,2u,2r
h .se -,-,-,2v,2t
e vv -,-,-,2a,2b
g .se -,-,-,2c,2d
g v -,-,-,2e,2f
h .se -,-,-,2g,2h
g w -,-,-,2i,2f
h .se -,-,-,2j,2h
e x -,-,-,2w
f .se -,-,-,2x
f v -,-,-,2a,2b
g .se -,-,-,2c,2d
g v -,-,-,2e,2f
h .se -,-,-,2g,2h

0 riscv.sf.vc.v.xvw -,-,-,2i,2f
h .se -,-,-,2j,2h
d v.se -,-,-,22
e v.se -,-,-,23,24
e w.se -,-,-,24
c x.se -,-,-,-,-,2y
g .e16m1 -,-,-,2z,2z,-
l 2
l 4
l 8
l f2
m 4
i 32m1
l 2
l 4
l 8

0 riscv.sf.vc.x.se.e32mf2 -,-,-,2z,2z,-
i 64m1
l 2
l 4
l 8
i 8m1
k 2
k 4
k 8
k f2
l 4
l 8
d v.se -,-,-,22
e v.se -,-,-,23,24
e w.se -,-,-,24
a fexp -,-,-,-,-,-,-,-,30

0 riscv.sf.vfexp.mask -,-,-,-,-,-,-,-,31
e a -,-,-,-,-,-,-,-,30
f .mask -,-,-,-,-,-,-,-,31
b nrclip.x.f.qf -,-,-,-,32
o .mask -,-,-,-,33
j u.f.qf -,-,-,-,32
p .mask -,-,-,-,33
b wmacc.4x4x4 -,-,-,-,34
a lte16 -,-,-,-,-,-,-,-,35
d 32
d 64
d 8
a qmacc.2x8x2 -,-,-,-,34
g 4x8x4
f su.2x8x2
i 4x8x4

0 riscv.sf.vqmaccu.2x8x2 -,-,-,-,34
h 4x8x4
g s.2x8x2
i 4x8x4
a settk -,-,-,-,-,-,-,-,36
e m
e nt
b te16 -,-,-,-,-,-,-,-,35
d 32
d 64
d 8
a tdiscard -,-,-,-,-,-,-,-,p
b mv.t.v -,-,-,-,-,-,-,-,37
e v.t -,-,-,-,-,-,-,-,38
b zero.t -,-,-,-,-,-,-,-,39
7 ha256sig0 7,7,7,c

0 riscv.sha256sig1 7,7,7,c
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
7 m3p0 7,7,7,c
a 1

0 riscv.sm4ed 3a,3b,3b,1
9 ks
7 seg2.load.mask -,-,-,-,-,-,-,-,3c
c store.mask -,-,-,-,-,-,-,-,3d
a 3.load.mask -,-,-,-,-,-,-,-,3e
c store.mask -,-,-,-,-,-,-,-,3f
a 4.load.mask -,-,-,-,-,-,-,-,3g
c store.mask -,-,-,-,-,-,-,-,3h
a 5.load.mask -,-,-,-,-,-,-,-,3i
c store.mask -,-,-,-,-,-,-,-,3j
a 6.load.mask -,-,-,-,-,-,-,-,3k
c store.mask -,-,-,-,-,-,-,-,3l
a 7.load.mask -,-,-,-,-,-,-,-,3m
c store.mask -,-,-,-,-,-,-,-,3n
a 8.load.mask -,-,-,-,-,-,-,-,3o
c store.mask -,-,-,-,-,-,-,-,3p

0 riscv.th.vmaqa -,-,u
e .mask -,-,3q
e su -,-,u
g .mask -,-,3q
e u -,-,u
f .mask -,-,3q
f s -,-,u
g .mask -,-,3q
7 uple.extract -,-,-,-,-,-,3r
c insert -,-,-,-,-,-,3s
6 unshfl 5,5,-
8 zip 6,6,6,6,6,6,6,6,7
6 vaadd 3t,3u,3u,x
b .mask 3v,3v,3v,y
b u 3t,3u,3u,x
c .mask 3v,3v,3v,y

0 riscv.vabd -,-,-,-,-,-,-,-,-,3w
a .mask -,-,-,-,-,-,-,-,-,3x
a u -,-,-,-,-,-,-,-,-,3w
b .mask -,-,-,-,-,-,-,-,-,3x
9 s -,-,-,-,-,-,-,-,-,30
a .mask -,-,-,-,-,-,-,-,-,31
8 dc 3y,3z
9 d 40,41
a .mask 42
8 esdf.vs -,-,-,-,43
e v -,-,-,-,44
b m.vs -,-,-,-,43
e v -,-,-,-,44
a ef.vs -,-,-,-,43
e v -,-,-,-,44
b m.vs -,-,-,-,43

0 riscv.vaesem.vv -,-,-,-,44
a kf1 -,-,-,-,45
c 2 -,-,-,-,46
a z.vs -,-,-,-,43
8 nd 40,41
a .mask 42
a n -,-,-,-,41
b .mask -,-,-,-,42
8 sub 3t,3u,3u,x
b .mask 3v,3v,3v,y
b u 3t,3u,3u,x
c .mask 3v,3v,3v,y
7 brev -,-,-,-,30
b .mask -,-,-,-,31
b 8 -,-,-,-,30
c .mask -,-,-,-,31

0 riscv.vclmul -,-,-,-,41
c .mask -,-,-,-,42
c h -,-,-,-,41
d .mask -,-,-,-,42
9 z -,-,-,-,30
a .mask -,-,-,-,31
8 ompress 47
8 pop 48
b .mask 49
b v -,-,-,-,30
c .mask -,-,-,-,31
8 tz -,-,-,-,30
a .mask -,-,-,-,31
7 div 40,41
a .mask 42
a u 40,41

0 riscv.vdivu.mask 42
8 ot4a -,-,-,-,-,-,-,-,-,4a
c .mask -,-,-,-,-,-,-,-,-,42
c su -,-,-,-,-,-,-,-,-,4a
e .mask -,-,-,-,-,-,-,-,-,42
c u -,-,-,-,-,-,-,-,-,4a
d .mask -,-,-,-,-,-,-,-,-,42
d s -,-,-,-,-,-,-,-,-,4b
e .mask -,-,-,-,-,-,-,-,-,4c
7 fadd 40,41,41,x
b .mask 42,42,42,y
8 class 4d,4e
d .mask 4f,4g
9 vt.f.x.v 4h,z,z,w
h .mask 4i,4i,4i,4j
f u.v 4h,z,z,w

0 riscv.vfcvt.f.xu.v.mask 4i,4i,4i,4j
c rtz.x.f.v 4h,z
l .mask 4i
h u.f.v 4h,z
m .mask 4i
c x.f.v 4h,z,z,w
h .mask 4i,4i,4i,4j
d u.f.v 4h,z,z,w
i .mask 4i,4i,4i,4j
8 div 40,41,41,x
b .mask 42,42,42,y
8 irst 48
c .mask 49
8 macc 4k,4l,4l,4m
c .mask 4n,4o,4o,4p
a dd 4k,4l,4l,4m

0 riscv.vfmadd.mask 4n,4o,4o,4p
a x 40,41
b .mask 42
9 erge 3y,3z
9 in 40,41
b .mask 42
9 sac 4k,4l,4l,4m
c .mask 4n,4o,4o,4p
a ub 4k,4l,4l,4m
c .mask 4n,4o,4o,4p
9 ul 40,41,41,x
b .mask 42,42,42,y
9 v.f.s 4q
b s.f 4r
b v.f 4s,4r
8 ncvt.f.f.q -,-,-,-,-,-,-,-,w

0 riscv.vfncvt.f.f.q.alt -,-,-,-,-,-,-,-,w
m .mask -,-,-,-,-,-,-,-,4j
j mask
h w 4h,z,z,w
i .alt -,-,-,-,-,-,-,-,w
m .mask -,-,-,-,-,-,-,-,4j
j mask 4i,4i,4i,4j
f x.w 4h,z,z,w
i .mask 4i,4i,4i,4j
g u.w 4h,z,z,w
j .mask 4i,4i,4i,4j
d rod.f.f.w 4h,z
m .mask 4i
e tz.x.f.w 4h,z
m .mask 4i
i u.f.w 4h,z

0 riscv.vfncvt.rtz.xu.f.w.mask 4i
d sat.f.f.q -,-,-,-,-,-,-,-,w
m .alt
q .mask -,-,-,-,-,-,-,-,4j
n mask
l w -,-,-,-,-,-,-,-,w
m .alt
q .mask -,-,-,-,-,-,-,-,4j
n mask
d x.f.w 4h,z,z,w
i .mask 4i,4i,4i,4j
e u.f.w 4h,z,z,w
j .mask 4i,4i,4i,4j
c bf16.f.f.w -,-,-,-,w
m .mask -,-,-,-,4j
9 macc 4k,4l,4l,4m

0 riscv.vfnmacc.mask 4n,4o,4o,4p
b dd 4k,4l,4l,4m
d .mask 4n,4o,4o,4p
a sac 4k,4l,4l,4m
d .mask 4n,4o,4o,4p
b ub 4k,4l,4l,4m
d .mask 4n,4o,4o,4p
8 rdiv 40,41,41,x
c .mask 42,42,42,y
9 ec7 4t,30,30,4u
c .mask 31,31,31,4v
a dmax 4w
e .mask 4x
c in 4w
e .mask 4x
b osum 4w,4w,4w,4y

0 riscv.vfredosum.mask 4x,4x,4x,4z
b usum 4w,4w,4w,4y
f .mask 4x,4x,4x,4z
9 sqrt7 4t,30
e .mask 31
a ub 40,41,41,x
c .mask 42,42,42,y
8 sgnj 40,41
c .mask 42
c n 40,41
d .mask 42
c x 40,41
d .mask 42
9 lide1down 40,41
i .mask 42
e up 40,41

0 riscv.vfslide1up.mask 42
9 qrt 4t,30,30,4u
c .mask 31,31,31,4v
9 ub 40,41,41,x
b .mask 42,42,42,y
8 wadd 50,51,51,52
c .mask 53,53,53,54
d w 40,41,41,x
e .mask 42,42,42,y
9 cvt.f.f.v 4h,z
i .alt -,-,-,-,-,-,-,-,z
m .mask -,-,-,-,-,-,-,-,4i
j mask 4i
f x.v 4h,z
i .mask 4i
g u.v 4h,z

0 riscv.vfwcvt.f.xu.v.mask 4i
d rtz.x.f.v 4h,z
m .mask 4i
i u.f.v 4h,z
n .mask 4i
d x.f.v 4h,z,z,w
i .mask 4i,4i,4i,4j
e u.f.v 4h,z,z,w
j .mask 4i,4i,4i,4j
c bf16.f.f.v -,-,-,-,z
m .mask -,-,-,-,4i
9 macc 55,u,u,56
d .mask 57,v,v,58
d bf16 -,-,-,-,56
h .mask -,-,-,-,58
a sac 55,u,u,56

0 riscv.vfwmsac.mask 57,v,v,58
a ul 50,51,51,52
c .mask 53,53,53,54
9 nmacc 55,u,u,56
e .mask 57,v,v,58
b sac 55,u,u,56
e .mask 57,v,v,58
9 redosum 4w,4w,4w,4y
g .mask 4x,4x,4x,4z
c usum 4w,4w,4w,4y
g .mask 4x,4x,4x,4z
9 sub 50,51,51,52
c .mask 53,53,53,54
d w 40,41,41,x
e .mask 42,42,42,y
7 ghsh -,-,-,-,4a

0 riscv.vgmul.vv -,-,-,-,44
7 id 59,4t
9 .mask 5a,5b
8 ota 5c,5a
b .mask 5d,5e
7 le 5f,5f,5f,5f,5f,5f,5f,10
9 .mask 5g,5g,5g,5g,5g,5g,5g,11
9 ff 5h,5h,5h,5h,5h,5h,5h,5i
b .mask 5j,5j,5j,5j,5j,5j,5j,5k
8 m 5l,5l,5l,5l,5l,5l,5l,5m
8 oxei 5n,5n,5n,5n,5n,5n,5n,5o
c .mask 5p,5p,5p,5p,5p,5p,5p,5q
a seg2 5r,5s,5s,5t,5t,5t,5u,5v
e .mask 5w,5w,5w,5x,5x,5x,5y,5z
d 3 60,61,61,62,62,62,5u,5v
e .mask 63,63,63,64,64,64,5y,5z

0 riscv.vloxseg4 65,66,66,67,67,67,5u,5v
e .mask 68,68,68,69,69,69,5y,5z
d 5 6a,6b,6b,6c,6c,6c,5u,5v
e .mask 6d,6d,6d,6e,6e,6e,5y,5z
d 6 6f,6g,6g,6h,6h,6h,5u,5v
e .mask 6i,6i,6i,6j,6j,6j,5y,5z
d 7 6k,6l,6l,6m,6m,6m,5u,5v
e .mask 6n,6n,6n,6o,6o,6o,5y,5z
d 8 6p,6q,6q,6r,6r,6r,5u,5v
e .mask 6s,6s,6s,6t,6t,6t,5y,5z
8 se 6u,6u,6u,6u,6u,6u,6u,6v
a .mask 6w,6w,6w,6w,6w,6w,6w,6x
a g2 6y,6z,6z,70,70,70,71,72
c .mask 73,73,73,74,74,74,75,76
c ff 77,78,78,79,79,79,7a,7b
e .mask 7c,7c,7c,7d,7d,7d,7e,7f

0 riscv.vlseg3 7g,7h,7h,7i,7i,7i,71,72
c .mask 7j,7j,7j,7k,7k,7k,75,76
c ff 7l,7m,7m,7n,7n,7n,7a,7b
e .mask 7o,7o,7o,7p,7p,7p,7e,7f
b 4 7q,7r,7r,7s,7s,7s,71,72
c .mask 7t,7t,7t,7u,7u,7u,75,76
c ff 7v,7w,7w,7x,7x,7x,7a,7b
e .mask 7y,7y,7y,7z,7z,7z,7e,7f
b 5 80,81,81,82,82,82,71,72
c .mask 83,83,83,84,84,84,75,76
c ff 85,86,86,87,87,87,7a,7b
e .mask 88,88,88,89,89,89,7e,7f
b 6 8a,8b,8b,8c,8c,8c,71,72
c .mask 8d,8d,8d,8e,8e,8e,75,76
c ff 8f,8g,8g,8h,8h,8h,7a,7b
e .mask 8i,8i,8i,8j,8j,8j,7e,7f

0 riscv.vlseg7 8k,8l,8l,8m,8m,8m,71,72
c .mask 8n,8n,8n,8o,8o,8o,75,76
c ff 8p,8q,8q,8r,8r,8r,7a,7b
e .mask 8s,8s,8s,8t,8t,8t,7e,7f
b 8 8u,8v,8v,8w,8w,8w,71,72
c .mask 8x,8x,8x,8y,8y,8y,75,76
c ff 8z,90,90,91,91,91,7a,7b
e .mask 92,92,92,93,93,93,7e,7f
9 seg2 94,95,95,96,96,96,97,98
d .mask 99,99,99,9a,9a,9a,9b,9c
c 3 9d,9e,9e,9f,9f,9f,97,98
d .mask 9g,9g,9g,9h,9h,9h,9b,9c
c 4 9i,9j,9j,9k,9k,9k,97,98
d .mask 9l,9l,9l,9m,9m,9m,9b,9c
c 5 9n,9o,9o,9p,9p,9p,97,98
d .mask 9q,9q,9q,9r,9r,9r,9b,9c

0 riscv.vlsseg6 9s,9t,9t,9u,9u,9u,97,98
d .mask 9v,9v,9v,9w,9w,9w,9b,9c
c 7 9x,9y,9y,9z,9z,9z,97,98
d .mask a0,a0,a0,a1,a1,a1,9b,9c
c 8 a2,a3,a3,a4,a4,a4,97,98
d .mask a5,a5,a5,a6,a6,a6,9b,9c
8 uxei 5n,5n,5n,5n,5n,5n,5n,5o
c .mask 5p,5p,5p,5p,5p,5p,5p,5q
a seg2 5r,5s,5s,5t,5t,5t,5u,5v
e .mask 5w,5w,5w,5x,5x,5x,5y,5z
d 3 60,61,61,62,62,62,5u,5v
e .mask 63,63,63,64,64,64,5y,5z
d 4 65,66,66,67,67,67,5u,5v
e .mask 68,68,68,69,69,69,5y,5z
d 5 6a,6b,6b,6c,6c,6c,5u,5v
e .mask 6d,6d,6d,6e,6e,6e,5y,5z

0 riscv.vluxseg6 6f,6g,6g,6h,6h,6h,5u,5v
e .mask 6i,6i,6i,6j,6j,6j,5y,5z
d 7 6k,6l,6l,6m,6m,6m,5u,5v
e .mask 6n,6n,6n,6o,6o,6o,5y,5z
d 8 6p,6q,6q,6r,6r,6r,5u,5v
e .mask 6s,6s,6s,6t,6t,6t,5y,5z
7 macc 4k,4l
b .mask 4n,4o
9 dc a7
b .carry.in a8
a d 4k,4l
b .mask 4n,4o
9 nd 30
b n
9 x 40,41
a .mask 42

0 riscv.vmaxu 40,41
b .mask 42
8 clr 59
8 erge 3y,3z
8 feq a7
b .mask a9
9 ge a7
b .mask a9
a t a7
b .mask a9
9 le a7
b .mask a9
a t a7
b .mask a9
9 ne a7
b .mask a9

0 riscv.vmin 40,41
a .mask 42
a u 40,41
b .mask 42
8 nand 30
9 or
8 or
a n
8 sbc a7
b .borrow.in a8
a f 4t
b .mask aa
9 eq a7
b .mask a9
a t 59
9 ge a7

0 riscv.vmsge.mask a9
b u a7
c .mask a9
a t a7
b .mask a9
b u a7
c .mask a9
9 if 4t
b .mask aa
9 le a7
b .mask a9
b u a7
c .mask a9
a t a7
b .mask a9
b u a7

0 riscv.vmsltu.mask a9
9 ne a7
b .mask a9
9 of 4t
b .mask aa
8 ul 40,41
a .mask 42
a h 40,41
b .mask 42
b su 40,41
d .mask 42
b u 40,41
c .mask 42
8 v.s.x ab
a v.v 4t,30
c x ac,ab

0 riscv.vmv.x.s ad
8 xnor 30
9 or
7 nclip ae,af,af,ag,ag,52
c .mask ah,ah,ah,ai,ai,54
c u ae,af,af,ag,ag,52
d .mask ah,ah,ah,ai,ai,54
8 msac 4k,4l
c .mask 4n,4o
a ub 4k,4l
c .mask 4n,4o
8 sra 50,51
b .mask 53
a l 50,51
b .mask 53
7 or 40,41

0 riscv.vor.mask 42
7 paire -,-,-,-,-,-,-,-,-,3w
c .mask -,-,-,-,-,-,-,-,-,3x
b o -,-,-,-,-,-,-,-,-,3w
c .mask -,-,-,-,-,-,-,-,-,3x
7 qdot -,-,-,-,-,-,-,-,aj,-
b .mask -,-,-,-,-,-,-,-,53,-
b su -,-,-,-,-,-,-,-,aj,-
d .mask -,-,-,-,-,-,-,-,53,-
b u -,-,-,-,-,-,-,-,aj,-
c .mask -,-,-,-,-,-,-,-,53,-
c s -,-,-,-,-,-,-,-,ak,-
d .mask -,-,-,-,-,-,-,-,al,-
7 redand 4w
d .mask 4x
a max 4w

0 riscv.vredmax.mask 4x
d u 4w
e .mask 4x
b in 4w
d .mask 4x
d u 4w
e .mask 4x
a or 4w
c .mask 4x
a sum 4w
d .mask 4x
a xor 4w
d .mask 4x
9 m 40,41
a .mask 42
a u 40,41

0 riscv.vremu.mask 42
9 v8 -,-,-,-,30
b .mask -,-,-,-,31
8 gather.vv am,an
h .mask ao
g x ap,aq
h .mask ar
e ei16.vv as,at
l .mask au
8 ol -,-,-,-,41
a .mask -,-,-,-,42
9 r -,-,-,-,41
a .mask -,-,-,-,42
8 sub 40,41
b .mask 42
7 sadd 3t,3u,3u,3u,3u,41

0 riscv.vsadd.mask 3v,3v,3v,3v,3v,42
b u 3t,3u,3u,3u,3u,41
c .mask 3v,3v,3v,3v,3v,42
8 bc 3y,3z
8 e av,av,av,av,av,av,av,aw
9 .mask ax,ax,ax,ax,ax,ax,ax,ay
9 tvli az,az,az,36
d .opt 36,36,36,-
d max b0,b0,b0,b1
g .opt b1,b1,b1,-
9 xt 4h,z
b .mask b2
8 ha2ch -,-,-,-,4a
c l
b ms
8 lide1down 40,41

0 riscv.vslide1down.mask 42
d up 40,41
f .mask 42
c down aq,b3
g .mask b4,ar
c up aq,b3
e .mask b4,ar
9 l 40,41
a .mask 42
8 m av,av,av,av,av,av,av,aw
9 3c -,-,-,-,46
a me -,-,-,-,41
9 4k -,-,-,-,45
a r.vs -,-,-,-,43
d v -,-,-,-,44
9 ul 3t,3u,3u,x

0 riscv.vsmul.mask 3v,3v,3v,y
8 oxei b5,b5,b5,b5,b5,b5,b5,b6
c .mask b7,b7,b7,b7,b7,b7,b7,b8
a seg2 b9,b9,b9,ba,ba,ba,bb,bc
e .mask bd,bd,bd,be,be,be,bf,bg
d 3 bh,bh,bh,bi,bi,bi,bb,bc
e .mask bj,bj,bj,bk,bk,bk,bf,bg
d 4 bl,bl,bl,bm,bm,bm,bb,bc
e .mask bn,bn,bn,bo,bo,bo,bf,bg
d 5 bp,bp,bp,bq,bq,bq,bb,bc
e .mask br,br,br,bs,bs,bs,bf,bg
d 6 bt,bt,bt,bu,bu,bu,bb,bc
e .mask bv,bv,bv,bw,bw,bw,bf,bg
d 7 bx,bx,bx,by,by,by,bb,bc
e .mask bz,bz,bz,c0,c0,c0,bf,bg
d 8 c1,c1,c1,c2,c2,c2,bb,bc

0 riscv.vsoxseg8.mask c3,c3,c3,c4,c4,c4,bf,bg
8 ra 40,41
a .mask 42
9 l 40,41
a .mask 42
8 se c5,c5,c5,c5,c5,c5,c5,c6
a .mask c7,c7,c7,c7,c7,c7,c7,c8
a g2 c9,c9,c9,ca,ca,ca,cb,cc
c .mask cd,cd,cd,ce,ce,ce,bb,bc
b 3 cf,cf,cf,cg,cg,cg,cb,cc
c .mask ch,ch,ch,ci,ci,ci,bb,bc
b 4 cj,cj,cj,ck,ck,ck,cb,cc
c .mask cl,cl,cl,cm,cm,cm,bb,bc
b 5 cn,cn,cn,co,co,co,cb,cc
c .mask cp,cp,cp,cq,cq,cq,bb,bc
b 6 cr,cr,cr,cs,cs,cs,cb,cc

0 riscv.vsseg6.mask ct,ct,ct,cu,cu,cu,bb,bc
b 7 cv,cv,cv,cw,cw,cw,cb,cc
c .mask cx,cx,cx,cy,cy,cy,bb,bc
b 8 cz,cz,cz,d0,d0,d0,cb,cc
c .mask d1,d1,d1,d2,d2,d2,bb,bc
9 ra 3t,3u,3u,d3,d3,x
b .mask 3v,3v,3v,d4,d4,y
a l 3t,3u,3u,d3,d3,x
b .mask 3v,3v,3v,d4,d4,y
9 seg2 d5,d5,d5,d6,d6,d6,d7,d8
d .mask d9,d9,d9,da,da,da,db,dc
c 3 dd,dd,dd,de,de,de,d7,d8
d .mask df,df,df,dg,dg,dg,db,dc
c 4 dh,dh,dh,di,di,di,d7,d8
d .mask dj,dj,dj,dk,dk,dk,db,dc
c 5 dl,dl,dl,dm,dm,dm,d7,d8

0 riscv.vssseg5.mask dn,dn,dn,do,do,do,db,dc
c 6 dp,dp,dp,dq,dq,dq,d7,d8
d .mask dr,dr,dr,ds,ds,ds,db,dc
c 7 dt,dt,dt,du,du,du,d7,d8
d .mask dv,dv,dv,dw,dw,dw,db,dc
c 8 dx,dx,dx,dy,dy,dy,d7,d8
d .mask dz,dz,dz,e0,e0,e0,db,dc
9 ub 3t,3u,3u,3u,3u,41
b .mask 3v,3v,3v,3v,3v,42
b u 3t,3u,3u,3u,3u,41
c .mask 3v,3v,3v,3v,3v,42
8 ub 40,41
a .mask 42
9 xei b5,b5,b5,b5,b5,b5,b5,b6
c .mask b7,b7,b7,b7,b7,b7,b7,b8
a seg2 b9,b9,b9,ba,ba,ba,bb,bc

0 riscv.vsuxseg2.mask bd,bd,bd,be,be,be,bf,bg
d 3 bh,bh,bh,bi,bi,bi,bb,bc
e .mask bj,bj,bj,bk,bk,bk,bf,bg
d 4 bl,bl,bl,bm,bm,bm,bb,bc
e .mask bn,bn,bn,bo,bo,bo,bf,bg
d 5 bp,bp,bp,bq,bq,bq,bb,bc
e .mask br,br,br,bs,bs,bs,bf,bg
d 6 bt,bt,bt,bu,bu,bu,bb,bc
e .mask bv,bv,bv,bw,bw,bw,bf,bg
d 7 bx,bx,bx,by,by,by,bb,bc
e .mask bz,bz,bz,c0,c0,c0,bf,bg
d 8 c1,c1,c1,c2,c2,c2,bb,bc
e .mask c3,c3,c3,c4,c4,c4,bf,bg
7 unzipe -,-,-,-,-,-,-,-,-,z
d .mask -,-,-,-,-,-,-,-,-,4i
c o -,-,-,-,-,-,-,-,-,z

0 riscv.vunzipo.mask -,-,-,-,-,-,-,-,-,4i
7 wabda -,-,-,-,-,-,-,-,-,u
c .mask -,-,-,-,-,-,-,-,-,v
c u -,-,-,-,-,-,-,-,-,u
d .mask -,-,-,-,-,-,-,-,-,v
9 dd 50,51
b .mask 53
c w 40,41
d .mask 42
b u 50,51
c .mask 53
d w 40,41
e .mask 42
8 macc 55,u
c .mask 57,v
c su 55,u

0 riscv.vwmaccsu.mask 57,v
c u 55,u
d .mask 57,v
d s 55,u
e .mask 57,v
9 ul 50,51
b .mask 53
b su 50,51
d .mask 53
b u 50,51
c .mask 53
8 redsum 4w
e .mask 4x
e u 4w
f .mask 4x
8 sll -,-,-,-,51

0 riscv.vwsll.mask -,-,-,-,53
9 ub 50,51
b .mask 53
c w 40,41
d .mask 42
b u 50,51
c .mask 53
d w 40,41
e .mask 42
7 xor 40,41
a .mask 42
7 zext 4h,z
b .mask b2
8 ip -,-,-,-,-,-,-,-,-,e1
a .mask -,-,-,-,-,-,-,-,-,e2
6 xperm.b 5,5,-

0 riscv.xperm.h 5,5,-
c n
c w
b 4 5,5,5,5,5,5,5,5,8
b 8
6 zip 6,6,6,6,6,6,6,6,7` as string;
