/**
 * What a function of the C library, or the intrinsic that stands for it, does. Numbers are positions of arguments.
 * A row is complete: the function keeps no pointer, and touches no other memory of the program than the row names, but for `errno`.
 */
export interface LibraryFunction {
  /** Pointers to strings that it reads up to a NUL. */
  readonly strings?: readonly number[];
  /** Other pointers that it reads through. */
  readonly sources?: readonly number[];
  /** A pointer that it writes through. */
  readonly destination?: number;
  /** What `destination` gets: the bytes of the first source, argument 1 in every byte, or the first string. Else data of its own. */
  readonly writes?: "copy" | "fill" | "string" | "pointer" | "va_list";
  /** The number of bytes of `sources` and `destination` that it touches is the product of these. */
  readonly length?: readonly number[];
  /** `length` is only a limit: it may stop sooner, as at a NUL or at the end of the input. */
  readonly mayStopEarly?: boolean;
  /** `destination` may be null, and is then left alone. */
  readonly acceptsNull?: boolean;
  /** It looks for the end of the string in `destination`, and writes there. */
  readonly appends?: boolean;
  /** The source and the destination must not overlap. */
  readonly disjoint?: boolean;
  /** Its last string is a format for its variadic arguments. */
  readonly format?: "printf" | "scanf";
  /** It reads from or writes to a stream, whose state it changes. */
  readonly stream?: boolean;
  /** The `FILE *` that names that stream. */
  readonly file?: number;
  /** It returns a new object on the heap, whose size is the product of these. With none, that is a copy of its string. */
  readonly allocates?: readonly number[];
  /** The new object is filled with zeros. */
  readonly clears?: boolean;
  /** It ends the life of the heap object in its first argument. A `resize` does so only if it succeeds. */
  readonly frees?: "free" | "resize";
  /** Its result is its first argument, null or a pointer into that, or the length of that string. */
  readonly returns?: "first" | "inside" | "length";
  readonly noReturn?: boolean;
}

const move: LibraryFunction = { destination: 0, sources: [1], writes: "copy", length: [2], returns: "first" };
const copyString: LibraryFunction = { destination: 0, strings: [1], writes: "string", returns: "first" };
const limited: LibraryFunction = { destination: 0, length: [1], mayStopEarly: true };
const jumps = "longjmp _longjmp siglongjmp __longjmp_chk llvm.eh.sjlj.longjmp";

const groups: readonly (readonly [names: string, LibraryFunction])[] = [
  ["memcpy llvm.memcpy", { ...move, disjoint: true }],
  ["memmove llvm.memmove", move],
  ["memset llvm.memset", { destination: 0, writes: "fill", length: [2], returns: "first" }],
  ["memcmp bcmp", { sources: [0, 1], length: [2] }],
  ["memchr", { sources: [0], length: [2], mayStopEarly: true, returns: "inside" }],
  ["llvm.va_start", { destination: 0, writes: "va_list" }],
  ["llvm.va_copy", { destination: 0, sources: [1], writes: "va_list" }],
  ["llvm.va_end", {}],
  ["strcpy", copyString],
  ["stpcpy", { ...copyString, returns: "inside" }],
  ["strcat", { ...copyString, appends: true }],
  ["strncpy", { destination: 0, length: [2], returns: "first" }],
  ["strncat", { destination: 0, appends: true, returns: "first" }],
  ["strncmp strncasecmp", { sources: [0, 1], length: [2], mayStopEarly: true }],
  ["strlen", { strings: [0], returns: "length" }],
  ["strdup", { strings: [0], allocates: [] }],
  ["strchr strrchr", { strings: [0], returns: "inside" }],
  ["strstr strpbrk", { strings: [0, 1], returns: "inside" }],
  ["atoi atol atoll atof getenv remove", { strings: [0] }],
  [
    "strtol strtoll strtoul strtoull strtod strtof",
    { strings: [0], destination: 1, writes: "pointer", acceptsNull: true },
  ],
  ["strcmp strcasecmp strcoll strspn strcspn fopen popen rename", { strings: [0, 1] }],
  ["abs labs llabs rand srand toupper tolower isalpha isdigit isalnum isspace isupper islower clock", {}],
  ["sqrt pow exp log log2 log10 sin cos tan atan atan2 fabs floor ceil round trunc fmod", {}],
  ["sqrtf powf expf logf sinf cosf tanf fabsf floorf ceilf roundf fmodf", {}],
  ["puts vprintf", { strings: [0], stream: true }],
  ["fputs", { strings: [0], stream: true, file: 1 }],
  ["vfprintf", { strings: [1], stream: true, file: 0 }],
  ["vsprintf", { destination: 0, strings: [1] }],
  ["vsnprintf", { ...limited, strings: [2], acceptsNull: true }],
  ["putchar getchar", { stream: true }],
  ["putc fputc ungetc", { stream: true, file: 1 }],
  ["getc fgetc fflush fclose", { stream: true, file: 0 }],
  ["fwrite", { sources: [0], length: [1, 2], stream: true, file: 3 }],
  ["fread", { ...limited, length: [1, 2], stream: true, file: 3 }],
  ["write", { sources: [1], length: [2], stream: true }],
  ["read", { destination: 1, length: [2], mayStopEarly: true, stream: true }],
  ["fgets", { ...limited, stream: true, file: 2, returns: "inside" }],
  ["gets", { destination: 0, stream: true, returns: "inside" }],
  ["printf", { strings: [0], format: "printf", stream: true }],
  ["fprintf", { strings: [1], format: "printf", stream: true, file: 0 }],
  ["dprintf __printf_chk", { strings: [1], format: "printf", stream: true }],
  ["__fprintf_chk", { strings: [2], format: "printf", stream: true, file: 0 }],
  ["sprintf", { destination: 0, strings: [1], format: "printf" }],
  ["asprintf", { destination: 0, writes: "pointer", strings: [1], format: "printf" }],
  ["snprintf", { ...limited, strings: [2], format: "printf", acceptsNull: true }],
  ["scanf __isoc99_scanf __isoc23_scanf", { strings: [0], format: "scanf", stream: true }],
  ["fscanf __isoc99_fscanf __isoc23_fscanf", { strings: [1], format: "scanf", stream: true, file: 0 }],
  ["sscanf __isoc99_sscanf __isoc23_sscanf", { strings: [0, 1], format: "scanf" }],
  ["malloc _Znwm _Znam _Znwj _Znaj", { allocates: [0] }],
  ["aligned_alloc", { allocates: [1] }],
  ["calloc", { allocates: [0, 1], clears: true }],
  ["realloc", { allocates: [1], frees: "resize" }],
  ["reallocarray", { allocates: [1, 2], frees: "resize" }],
  ["free _ZdlPv _ZdaPv", { frees: "free" }],
  ["exit _exit _Exit quick_exit abort pthread_exit __assert_fail", { noReturn: true }],
  ["__cxa_throw __cxa_rethrow _Unwind_Resume llvm.trap llvm.ubsantrap", { noReturn: true }],
  [jumps, { noReturn: true }],
];

const functions = new Map(groups.flatMap(([names, facts]) => names.split(" ").map((name) => [name, facts] as const)));

/** The `.inline` variant, and the types that an overloaded name ends in. */
const overloadSuffix = /(\.inline)?(\.p\d\w*)*(\.i\d+)?$/;

/** The size and the alignment that C++'s `operator delete` may take. */
const deleteSuffix = /(?<=^_Zd[la]Pv)[jmy]?(St11align_val_t)?$/;

export function findLibraryFunction(name: string): LibraryFunction | undefined {
  return functions.get(name.replace(name.startsWith("llvm.") ? overloadSuffix : deleteSuffix, ""));
}

const nameSet = (names: string): ReadonlySet<string> => new Set(names.split(/\s+/));

/** Functions from which control may come back a second time. */
export const returningTwice = nameSet(`setjmp _setjmp sigsetjmp __sigsetjmp _setjmpex _setjmp3 __intrinsic_setjmp
  __intrinsic_setjmpex vfork getcontext savectx`);

/** Functions that make one of those come back again. */
export const jumpingBack = nameSet(jumps);

/** What a module names to get at `errno`: a function that gives its address, or the variable itself. */
export const errnoLocators = nameSet("__errno_location __error _errno __errno ___errno errno");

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
