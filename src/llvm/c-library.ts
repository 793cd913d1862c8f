/** What a function of the C library, or the intrinsic that stands for it, does. Numbers are positions of arguments. */
export interface LibraryFunction {
  /** Pointers to strings that it reads up to a NUL, and neither changes nor keeps. */
  readonly strings?: readonly number[];
  /** A pointer that it reads through. */
  readonly source?: number;
  /** A pointer that it writes through. */
  readonly destination?: number;
  /** How many bytes of `source` and `destination` it touches. */
  readonly length?: number;
  /** It looks for the end of the string in `destination`, and writes there. */
  readonly appends?: boolean;
  /** The source and the destination must not overlap. */
  readonly disjoint?: boolean;
  /** Its last string is a format for its variadic arguments. */
  readonly format?: "printf" | "scanf";
  /** It reads from or writes to a stream, whose state it changes. */
  readonly stream?: boolean;
  /** It returns a new object whose size is the product of these arguments. */
  readonly allocates?: readonly number[];
  readonly noReturn?: boolean;
}

const move: LibraryFunction = { destination: 0, source: 1, length: 2 };

const groups: readonly (readonly [names: string, LibraryFunction])[] = [
  ["memcpy llvm.memcpy", { ...move, disjoint: true }],
  ["memmove llvm.memmove", move],
  ["memset llvm.memset strncpy", { destination: 0, length: 2 }],
  ["llvm.va_start", { destination: 0 }],
  ["llvm.va_copy", { destination: 0, source: 1 }],
  ["llvm.stackrestore", { source: 0 }],
  ["strcpy stpcpy", { destination: 0, strings: [1] }],
  ["strcat", { destination: 0, strings: [1], appends: true }],
  ["strlen strdup strchr strrchr atoi atol atoll atof getenv remove", { strings: [0] }],
  ["strtol strtoll strtoul strtoull strtod strtof", { strings: [0] }],
  ["strcmp strcasecmp strcoll strstr strspn strcspn strpbrk fopen popen rename", { strings: [0, 1] }],
  ["puts fputs vprintf", { strings: [0], stream: true }],
  ["vfprintf", { strings: [1], stream: true }],
  ["vsprintf", { destination: 0, strings: [1] }],
  ["vsnprintf", { strings: [2] }],
  ["putchar putc fputc fwrite fread getchar getc fgetc", { stream: true }],
  ["fgets gets", { destination: 0, stream: true }],
  ["printf", { strings: [0], format: "printf", stream: true }],
  ["fprintf dprintf __printf_chk", { strings: [1], format: "printf", stream: true }],
  ["__fprintf_chk", { strings: [2], format: "printf", stream: true }],
  ["sprintf asprintf", { destination: 0, strings: [1], format: "printf" }],
  ["snprintf", { strings: [2], format: "printf" }],
  ["scanf __isoc99_scanf __isoc23_scanf", { strings: [0], format: "scanf", stream: true }],
  ["fscanf __isoc99_fscanf __isoc23_fscanf", { strings: [1], format: "scanf", stream: true }],
  ["sscanf __isoc99_sscanf __isoc23_sscanf", { strings: [0, 1], format: "scanf" }],
  ["malloc", { allocates: [0] }],
  ["calloc", { allocates: [0, 1] }],
  ["exit _exit _Exit quick_exit abort longjmp _longjmp siglongjmp pthread_exit __assert_fail", { noReturn: true }],
  ["__cxa_throw __cxa_rethrow _Unwind_Resume llvm.trap llvm.ubsantrap llvm.eh.sjlj.longjmp", { noReturn: true }],
];

const functions = new Map(groups.flatMap(([names, facts]) => names.split(" ").map((name) => [name, facts] as const)));

/** The `.inline` variant, and the types that an overloaded name ends in. */
const overloadSuffix = /(\.inline)?(\.p\d\w*)*(\.i\d+)?$/;

export function findLibraryFunction(name: string): LibraryFunction | undefined {
  return functions.get(name.startsWith("llvm.") ? name.replace(overloadSuffix, "") : name);
}

const nameSet = (names: string): ReadonlySet<string> => new Set(names.split(/\s+/));

/** Functions from which control may come back a second time. */
export const returningTwice = nameSet(`setjmp _setjmp sigsetjmp __sigsetjmp _setjmpex _setjmp3 __intrinsic_setjmp
  __intrinsic_setjmpex vfork getcontext savectx`);

/**
 * Functions whose job is to start or continue unwinding. The C++ library's `std::__throw_*` are left out: code that is
 * built without exceptions calls them as `nounwind`, and means the program to end.
 */
export const throwing =
  nameSet(`__cxa_throw __cxa_rethrow __cxa_bad_cast __cxa_bad_typeid __cxa_throw_bad_array_new_length
  _CxxThrowException objc_exception_throw objc_exception_rethrow _Unwind_RaiseException _Unwind_Resume
  _Unwind_Resume_or_Rethrow _Unwind_ForcedUnwind`);

/** Functions that look only at the low byte of their `int`. */
export const takingOneByte = nameSet(
  "putchar putc fputc memset memchr memrchr memccpy strchr strrchr exit _exit _Exit quick_exit",
);

/** Library names that a language's own runtime may well use for something else. */
export const everydayNames =
  nameSet(`read write open close link unlink pipe dup access stat truncate select poll wait kill
  pause alarm sleep fork socket bind listen accept connect shutdown send recv getline getopt random remove rename rewind
  signal raise system basename dirname backtrace mkdir rmdir chdir getcwd`);
