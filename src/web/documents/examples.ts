import { newProgram, type Program } from "./program.js";

export interface Example {
  readonly title: string;
  readonly program: Program;
  /** The tab that shows what the example is about. */
  readonly tab: "findings" | "run" | "graph";
}

const skippedDefinition = String.raw`; Paste your own IR here, or open or drop a .ll file.
; This program has one mistake. The findings follow as you type.

define i32 @absolute(i32 %n) {
entry:
  %negative = icmp slt i32 %n, 0
  br i1 %negative, label %flip, label %done

flip:
  %flipped = sub i32 0, %n
  br label %done

done:
  ; This would choose the right value to return:
  ; %result = phi i32 [ %n, %entry ], [ %flipped, %flip ]
  ret i32 %flipped
}

@format = private constant [4 x i8] c"%d\0A\00"

declare i32 @printf(ptr, ...)

define i32 @main() {
  %value = call i32 @absolute(i32 -42)
  call i32 (ptr, ...) @printf(ptr @format, i32 %value)
  ret i32 0
}
`;

const fixable = String.raw`; Three slips that compilers often make.
; "Fix all" mends them, and Undo takes that back.

@greeting = private constant [12 x i8] c"Hello, world\00"

declare i32 @puts(ptr)

define i32 @main() {
entry:
  br label %loop

loop:
  %0 = call i32 @puts(ptr @greeting)
  %i = phi i32 [ 0, %entry ], [ %next, %loop ]
  %next = add i32 %i, 1
  %0 = icmp slt i32 %next, 3
  br i1 %0, label %loop, label %done

done:
  ret i32 0
}
`;

const freed = String.raw`; LLVM accepts this program, but it reads a cell of a list
; after it has freed that cell.

%Cell = type { i32, ptr }

declare void @free(ptr)

define void @free_list(ptr %list) {
entry:
  br label %test

test:
  %cell = phi ptr [ %list, %entry ], [ %next, %release ]
  %empty = icmp eq ptr %cell, null
  br i1 %empty, label %done, label %release

release:
  %link = getelementptr %Cell, ptr %cell, i32 0, i32 1
  call void @free(ptr %cell)
  %next = load ptr, ptr %link
  br label %test

done:
  ret void
}
`;

const overrun = String.raw`; Reads scores from 0 to 100, and counts them in ten buckets.
; One score has no bucket, which shows only in a run. Press Run.

@buckets = global [10 x i32] zeroinitializer
@number = private constant [3 x i8] c"%d\00"
@line = private constant [12 x i8] c"counted %d\0A\00"

declare i32 @scanf(ptr, ...)
declare i32 @printf(ptr, ...)

define void @count(i32 %score) {
  %tens = sdiv i32 %score, 10
  %bucket = getelementptr [10 x i32], ptr @buckets, i32 0, i32 %tens
  %old = load i32, ptr %bucket
  %new = add i32 %old, 1
  store i32 %new, ptr %bucket
  ret void
}

define i32 @main() {
entry:
  %slot = alloca i32
  br label %read

read:
  %items = call i32 (ptr, ...) @scanf(ptr @number, ptr %slot)
  %got_one = icmp eq i32 %items, 1
  br i1 %got_one, label %use, label %done

use:
  %score = load i32, ptr %slot
  call void @count(i32 %score)
  call i32 (ptr, ...) @printf(ptr @line, i32 %score)
  br label %read

done:
  ret i32 0
}
`;

const oldSyntax = String.raw`; From a tutorial for LLVM 3.
; "Fix all" rewrites it for the version that is chosen above.

@message = private constant [6 x i8] c"hello\00"
@status = global i32 0

declare i32 @puts(i8*)

define i32 @main() {
  %text = getelementptr [6 x i8]* @message, i32 0, i32 0
  call i32 @puts(i8* %text)
  %code = load i32* @status
  ret i32 %code
}
`;

const collatz = String.raw`; A correct program: it counts the Collatz steps from 27 to 1.
; The graph shows the function that the cursor is in.

define i32 @steps(i64 %start) {
entry:
  br label %test

test:
  %n = phi i64 [ %start, %entry ], [ %following, %count ]
  %steps = phi i32 [ 0, %entry ], [ %more, %count ]
  %arrived = icmp eq i64 %n, 1
  br i1 %arrived, label %done, label %choose

choose:
  %is_odd = trunc i64 %n to i1
  br i1 %is_odd, label %odd, label %even

odd:
  %tripled = mul i64 %n, 3
  %grown = add i64 %tripled, 1
  br label %count

even:
  %halved = udiv i64 %n, 2
  br label %count

count:
  %following = phi i64 [ %grown, %odd ], [ %halved, %even ]
  %more = add i32 %steps, 1
  br label %test

done:
  ret i32 %steps
}

@format = private constant [10 x i8] c"%d steps\0A\00"

declare i32 @printf(ptr, ...)

define i32 @main() {
  %steps = call i32 @steps(i64 27)
  call i32 (ptr, ...) @printf(ptr @format, i32 %steps)
  ret i32 0
}
`;

/** The first is what a new visitor sees. */
export const examples: readonly Example[] = [
  { title: "A value that one path skips", program: newProgram("absolute", skippedDefinition), tab: "findings" },
  { title: "Slips that irsem can fix", program: newProgram("greeting", fixable), tab: "findings" },
  { title: "A use after free", program: newProgram("free-list", freed), tab: "findings" },
  { title: "A fault at run time", program: { ...newProgram("scores", overrun), stdin: "72 45 100 88\n" }, tab: "run" },
  { title: "IR from an old tutorial", program: newProgram("llvm-3", oldSyntax), tab: "findings" },
  { title: "A loop and its graph", program: newProgram("collatz", collatz), tab: "graph" },
];
