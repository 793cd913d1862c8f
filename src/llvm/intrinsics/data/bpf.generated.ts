// Made by `npm run intrinsics` from LLVM's definitions of its intrinsics (Apache-2.0 WITH LLVM-exception). Do not edit.
export default `i64;i32 i64;readnone
i1;i32 anyint anyint;readnone
any;ptr:0* i1! i8! i8! i8! i1! ...;
;any ptr:0* i1! i8! i8! i8! i1! ...;
i64;ptr:0>i8 i64;readonly
any;i32 any;readnone
i64;i32 ptr:0>i8 i64;readnone
i32;anyptr i64!;readnone
i32;i32 i64;readnone
i64;i64 i64;

0 bpf.btf.type.id 0
4 compare 1
4 getelementptr.and.load -,-,-,-,2
m store -,-,-,-,3
4 load.byte 4
9 half
9 word
4 passthrough 5
5 reserve.enum.value 6
d field.info 7
d type.info 8
5 seudo 9` as string;
