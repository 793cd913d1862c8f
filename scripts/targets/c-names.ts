// The functions whose prototypes go into the table. Left out are those that pass a struct, such as `div`, and those whose
// parameters differ from system to system, such as `qsort_r` and `strerror_r`.

const words = (text: string): string[] => text.trim().split(/\s+/);

export const standardHeaders =
  words(`ctype.h errno.h fcntl.h fenv.h inttypes.h locale.h malloc.h math.h setjmp.h signal.h
  stdio.h stdlib.h string.h strings.h time.h unistd.h wchar.h wctype.h assert.h dirent.h sys/stat.h sys/time.h unwind.h
  dlfcn.h pthread.h sched.h semaphore.h poll.h netdb.h termios.h ucontext.h execinfo.h spawn.h libgen.h arpa/inet.h
  sys/ioctl.h sys/mman.h sys/random.h sys/resource.h sys/select.h sys/socket.h sys/uio.h sys/wait.h`);

const math =
  words(`acos acosh asin asinh atan atan2 atanh cbrt ceil copysign cos cosh erf erfc exp exp2 exp10 expm1 fabs fdim
  floor fma fmax fmin fmod frexp hypot ilogb ldexp lgamma llrint llround log log10 log1p log2 logb lrint lround modf nan
  nearbyint nextafter pow remainder remquo rint round scalbn sin sincos sinh sqrt tan tanh tgamma trunc`);

export const cFunctions = [
  ...math.flatMap((name) => [name, `${name}f`, `${name}l`]),
  ...words(`fegetround fesetround feclearexcept fetestexcept feraiseexcept
    isalnum isalpha isblank iscntrl isdigit isgraph islower isprint ispunct isspace isupper isxdigit tolower toupper
    iswalpha iswdigit iswspace towlower towupper setlocale localeconv
    printf fprintf sprintf snprintf dprintf asprintf vprintf vfprintf vsprintf vsnprintf vasprintf scanf fscanf sscanf
    vscanf vfscanf vsscanf wprintf fwprintf swprintf puts fputs putchar putc fputc getchar getc fgetc fgets ungetc getline
    getdelim fopen fdopen freopen fmemopen fclose fflush fread fwrite fseek ftell fseeko ftello rewind fgetpos fsetpos
    feof ferror clearerr fileno perror remove rename setbuf setvbuf tmpfile popen pclose
    malloc calloc realloc reallocarray free aligned_alloc posix_memalign memalign abort exit _exit _Exit quick_exit atexit
    getenv setenv unsetenv putenv system abs labs llabs atoi atol atoll atof strtol strtoll strtoul strtoull strtod strtof
    strtold strtoimax strtoumax rand srand rand_r random srandom drand48 lrand48 srand48 qsort bsearch realpath mkstemp mkdtemp
    mblen mbtowc wctomb mbstowcs wcstombs mbrtowc wcrtomb wcslen wcscmp wcscpy wcsncpy wmemcpy wmemset putwchar getwchar
    memcpy memmove memset memcmp memchr memrchr memmem memccpy mempcpy bcmp bcopy bzero strlen strnlen strcpy strncpy stpcpy
    stpncpy strcat strncat strcmp strncmp strcasecmp strncasecmp strcoll strxfrm strchr strrchr strstr strspn strcspn
    strpbrk strtok strtok_r strsep strdup strndup strerror strsignal ffs basename dirname
    time clock difftime mktime gmtime localtime gmtime_r localtime_r asctime ctime strftime strptime nanosleep clock_gettime
    clock_getres gettimeofday sleep usleep alarm pause
    setjmp _setjmp __sigsetjmp longjmp _longjmp siglongjmp getcontext setcontext swapcontext makecontext
    signal raise kill sigaction sigaltstack sigemptyset sigfillset sigaddset sigprocmask
    open openat creat close read write pread pwrite readv writev lseek fcntl ioctl dup dup2 pipe fsync ftruncate truncate
    access unlink link symlink readlink stat fstat lstat chmod fchmod mkdir rmdir chdir getcwd umask isatty opendir readdir
    closedir tcgetattr tcsetattr poll select mmap munmap mprotect madvise msync getpagesize sysconf getrandom getentropy
    fork vfork execl execlp execv execve execvp posix_spawn posix_spawnp wait waitpid getpid getppid getuid geteuid getgid
    getopt getrlimit setrlimit getrusage gethostname backtrace backtrace_symbols dlopen dlsym dlclose dlerror
    socket socketpair bind listen accept connect shutdown send recv sendto recvfrom sendmsg recvmsg setsockopt getsockopt
    getsockname getpeername getaddrinfo freeaddrinfo gethostbyname htons htonl ntohs ntohl inet_addr inet_pton inet_ntop
    pthread_create pthread_join pthread_detach pthread_exit pthread_self pthread_once pthread_attr_init
    pthread_attr_destroy pthread_attr_setstacksize pthread_mutex_init pthread_mutex_destroy pthread_mutex_lock
    pthread_mutex_trylock pthread_mutex_unlock pthread_cond_init pthread_cond_destroy pthread_cond_wait
    pthread_cond_timedwait pthread_cond_signal pthread_cond_broadcast pthread_rwlock_init pthread_rwlock_rdlock
    pthread_rwlock_wrlock pthread_rwlock_unlock pthread_key_create pthread_getspecific pthread_setspecific sched_yield
    sem_init sem_destroy sem_wait sem_post __errno_location __assert_fail
    _Unwind_RaiseException _Unwind_Resume _Unwind_Resume_or_Rethrow _Unwind_ForcedUnwind _Unwind_DeleteException
    _Unwind_Backtrace _Unwind_GetGR _Unwind_SetGR _Unwind_GetIP _Unwind_GetIPInfo _Unwind_SetIP _Unwind_GetCFA
    _Unwind_GetLanguageSpecificData _Unwind_GetRegionStart`),
];

export const cxxFunctions =
  words(`__cxa_allocate_exception __cxa_free_exception __cxa_throw __cxa_rethrow __cxa_begin_catch
  __cxa_end_catch __cxa_get_exception_ptr __cxa_atexit __cxa_guard_acquire __cxa_guard_release __cxa_guard_abort
  __cxa_pure_virtual __cxa_bad_cast __cxa_bad_typeid __cxa_demangle __dynamic_cast`);

/** The position of a parameter that is an `int` with Apple or musl, whose headers are not asked, and a `long` with glibc. */
export const parametersOfAnyWidth: Readonly<Record<string, number>> = { poll: 1, ioctl: 1 };
