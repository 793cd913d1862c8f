// Made by `npm run targets -- c-prototypes`. Do not edit.
// a letter for the result and each parameter, the systems that agree, names ...
export default `d unix drand48
dd all acos acosh asin asinh atan atanh cbrt ceil cos cosh erf erfc exp exp2 expm1 fabs floor lgamma log log10 log1p log2 logb nearbyint rint round sin sinh sqrt tan tanh tgamma trunc
dd unix exp10
ddd all atan2 copysign fdim fmax fmin fmod hypot nextafter pow remainder
dddd all fma
dddp all remquo
ddi all ldexp scalbn
ddp all frexp modf
doo all difftime
dp all nan atof
dpp all strtod
ee unix acosl acoshl asinl asinhl atanl atanhl cbrtl ceill cosl coshl erfl erfcl expl exp2l exp10l expm1l fabsl floorl lgammal logl log10l log1pl log2l logbl nearbyintl rintl roundl sinl sinhl sqrtl tanl tanhl tgammal truncl
eee unix atan2l copysignl fdiml fmaxl fminl fmodl hypotl nextafterl powl remainderl
eeee unix fmal
eeep unix remquol
eei unix ldexpl scalbnl
eep unix frexpl modfl
ep unix nanl
epp unix strtold
ff all acosf acoshf asinf asinhf atanf atanhf cbrtf ceilf cosf coshf erff erfcf expf exp2f expm1f fabsf floorf lgammaf logf log10f log1pf log2f logbf nearbyintf rintf roundf sinf sinhf sqrtf tanf tanhf tgammaf truncf
ff unix exp10f
fff all atan2f copysignf fdimf fmaxf fminf fmodf hypotf nextafterf powf remainderf
ffff all fmaf
fffp all remquof
ffi all ldexpf scalbnf
ffp all frexpf modff
fp all nanf
fpp all strtof
hh unix htons ntohs
i all fegetround getchar rand getwchar getpid sched_yield
i unix pause getpagesize fork vfork getppid getuid geteuid getgid
id all ilogb
ie unix ilogbl
if all ilogbf
ii all fesetround feclearexcept fetestexcept feraiseexcept isalnum isalpha isblank iscntrl isdigit isgraph islower isprint ispunct isspace isupper isxdigit tolower toupper iswalpha iswdigit iswspace towlower towupper putchar abs putwchar sleep usleep raise close dup umask isatty
ii unix ffs alarm fsync htonl ntohl
iii all dup2
iii unix kill fchmod listen shutdown
iii. unix fcntl
iiii unix socket
iiiip unix socketpair
iiiipi unix setsockopt
iiiipp unix getsockopt
iiip unix tcsetattr
iin. unix ioctl
iio all ftruncate
iip all putc fputc ungetc fstat pthread_setspecific
iip unix tcgetattr getrlimit setrlimit getrusage
iip. unix dprintf
iipi unix waitpid bind connect
iipi. unix openat
iipp all getopt
iipp unix sigaction sigprocmask accept getsockname getpeername inet_pton
iipppp unix select
inp all clock_gettime clock_getres
ip all puts getc fgetc fclose fflush feof ferror fileno remove pclose atexit putenv system atoi mkstemp unlink rmdir chdir closedir pthread_attr_init pthread_attr_destroy pthread_mutex_destroy pthread_mutex_lock pthread_mutex_trylock pthread_mutex_unlock pthread_cond_destroy pthread_cond_signal pthread_cond_broadcast pthread_rwlock_rdlock pthread_rwlock_wrlock pthread_rwlock_unlock sem_destroy sem_wait sem_post _Unwind_RaiseException _Unwind_Resume_or_Rethrow
ip unix unsetenv rand_r setjmp _setjmp getcontext setcontext sigemptyset sigfillset pipe wait dlclose inet_addr __cxa_guard_acquire
ip. all printf scanf __isoc99_scanf wprintf
ipi all wctomb creat access chmod
ipi unix __sigsetjmp sigaddset mkdir backtrace
ipi. all open
ipii all sem_init
ipli all fseek
ipni unix poll
ipo all truncate
ipoi all fseeko
ipp all vprintf vscanf __isoc99_vscanf fputs fgetpos fsetpos rename wcscmp strcmp strcasecmp strcoll nanosleep gettimeofday stat execv execvp pthread_once pthread_mutex_init pthread_cond_init pthread_cond_wait pthread_rwlock_init pthread_key_create _Unwind_Backtrace
ipp unix swapcontext sigaltstack link symlink lstat
ipp. all fprintf sprintf asprintf fscanf __isoc99_fscanf sscanf __isoc99_sscanf fwprintf execl execlp
ippi unix setenv
ippiz all setvbuf
ippp all vfprintf vsprintf vasprintf vfscanf __isoc99_vfscanf vsscanf __isoc99_vsscanf execve pthread_cond_timedwait _Unwind_ForcedUnwind
ippp unix __cxa_atexit
ipppp all pthread_create
ipppp unix getaddrinfo
ipppppp unix posix_spawn posix_spawnp
ippz all mbtowc memcmp strncmp strncasecmp
ippz unix bcmp
ipz all mblen pthread_attr_setstacksize
ipz unix munmap getentropy gethostname
ipzi unix mprotect madvise msync
ipzp. all snprintf swprintf
ipzpp all vsnprintf
ipzz unix posix_memalign
iz all pthread_detach
izp all pthread_join
ld all lrint lround
lf all lrintf lroundf
lipl all read write
ll all labs
lp all ftell atol
lppi all strtol strtoul
o all clock
oioi all lseek
op all ftello time mktime
p all localeconv tmpfile
p unix dlerror __errno_location
pi all strerror pthread_getspecific
pi unix strsignal
pip all setlocale fdopen signal
pippi unix inet_ntop
pp all getenv strdup basename __xpg_basename dirname gmtime localtime asctime ctime opendir readdir _Unwind_GetLanguageSpecificData
pp unix mkdtemp gethostbyname __cxa_begin_catch __cxa_get_exception_ptr
ppi all strchr strrchr
ppi unix backtrace_symbols dlopen
ppip all fgets
ppiz all wmemset memset memchr
ppiz unix memrchr
ppl all getcwd
ppp all fopen popen wcscpy strcpy strcat strstr strpbrk strtok
ppp unix realpath stpcpy strsep gmtime_r localtime_r dlsym
pppiz all memccpy
pppp all freopen strtok_r
pppp unix strptime
ppppp unix __cxa_demangle
ppppz unix __dynamic_cast
pppz all wcsncpy wmemcpy memcpy memmove mempcpy strncpy strncat
pppz unix stpncpy
pppzzp all bsearch
ppz all realloc
ppz unix strndup
ppziiio unix mmap
ppzp unix fmemopen
ppzpz unix memmem
ppzz unix reallocarray
pz all malloc
pz unix __cxa_allocate_exception
pzz all calloc
pzz unix aligned_alloc memalign
qd all llrint llround
qe unix llrintl llroundl
qf all llrintf llroundf
qp all atoll
qppi all strtoll strtoull strtoimax strtoumax
qq all llabs
v all abort
v unix __cxa_rethrow __cxa_end_catch __cxa_pure_virtual __cxa_bad_cast __cxa_bad_typeid
vdpp all sincos
vepp unix sincosl
vfpp all sincosf
vi all exit _exit _Exit srand
vi unix quick_exit srandom
vp all rewind clearerr perror free pthread_exit _Unwind_Resume _Unwind_DeleteException
vp unix freeaddrinfo __cxa_free_exception __cxa_guard_release __cxa_guard_abort
vpi all longjmp
vpi unix _longjmp siglongjmp
vpiz all _Unwind_SetGR
vpp all setbuf
vppi. unix makecontext
vppip unix __assert_fail
vppp unix __cxa_throw
vppz unix bcopy
vpz all _Unwind_SetIP
vpz unix bzero
vpzzp all qsort
vz unix srand48
z all pthread_self
z unix random lrand48
ze unix lrintl lroundl
zi unix sysconf
zipi unix readv writev sendmsg recvmsg
zipzi unix send recv
zipzipi unix sendto
zipzipp unix recvfrom
zipzo unix pread pwrite
zp all wcslen strlen _Unwind_GetIP _Unwind_GetCFA _Unwind_GetRegionStart
zpi all _Unwind_GetGR
zpip all wcrtomb
zpp all strspn strcspn _Unwind_GetIPInfo
zppip unix getdelim
zppp unix getline
zppz all mbstowcs wcstombs strxfrm
zppz unix readlink
zppzp all mbrtowc
zpz all strnlen
zpzi unix getrandom
zpzpp all strftime
zpzzp all fread fwrite` as string;
