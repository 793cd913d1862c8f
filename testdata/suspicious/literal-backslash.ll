@line = constant [5 x i8] c"hi\n\00" ; warning[literal-backslash]: no escape `\n`
@right = constant [4 x i8] c"hi\0A\00"
@path = constant [7 x i8] c"C:\\new\00"
@spelt = constant [3 x i8] c"\5Cn\00"
