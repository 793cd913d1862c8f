// What clang makes of plain C: each part prints something that depends on it.
#include <math.h>
#include <setjmp.h>
#include <stdarg.h>
#include <stdatomic.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

struct Padded { char tag; int value; };
struct Large { long numbers[6]; };
struct Point { float x, y; };
struct Flags { unsigned low : 3; int middle : 9; unsigned high : 1; };
struct __attribute__((packed)) Packed { char tag; int *pointer; };
typedef int Four __attribute__((vector_size(16)));

#define KEPT __attribute__((noinline))

static volatile int one = 1;
static jmp_buf escape;
static _Thread_local int perThread = 4;

__attribute__((constructor)) static void before(void) { puts("before"); }
__attribute__((destructor)) static void after(void) { puts("after"); }
static void atEnd(void) { puts("at exit"); }

KEPT struct Padded pad(int value) { struct Padded made; made.tag = 'p'; made.value = value; return made; }
KEPT struct Large doubled(struct Large large) { for (int at = 0; at < 6; at++) large.numbers[at] *= 2; return large; }
KEPT struct Point turned(struct Point point) { return (struct Point){-point.y, point.x}; }

KEPT double mixed(const char *kinds, ...) {
  va_list list, copy;
  va_start(list, kinds);
  va_copy(copy, list);
  double sum = va_arg(copy, int);
  for (; *kinds; kinds++) {
    if (*kinds == 'i') sum += va_arg(list, int);
    if (*kinds == 'd') sum += va_arg(list, double);
    if (*kinds == 's') sum += strlen(va_arg(list, char *));
    if (*kinds == 'L') sum += va_arg(list, struct Large).numbers[5];
    if (*kinds == 'e') sum += va_arg(list, long double);
  }
  va_end(copy);
  va_end(list);
  return sum;
}

KEPT void say(const char *format, ...) {
  va_list list;
  va_start(list, format);
  vprintf(format, list);
  va_end(list);
}

static int ascending(const void *left, const void *right) { return *(const int *)left - *(const int *)right; }
static int escaping(const void *left, const void *right) { longjmp(escape, 7); }

KEPT int interpret(const char *program) {
  static void *const labels[] = {&&increment, &&twice, &&end};
  int value = 1;
  goto *labels[*program++ - '0'];
increment: value++; goto *labels[*program++ - '0'];
twice: value *= 2; goto *labels[*program++ - '0'];
end: return value;
}

KEPT const char *nameOf(int number) {
  switch (number) { case 0: return "zero"; case 1: return "one"; case 2: return "two"; case 3: return "three"; }
  return "many";
}

KEPT long loops(int count) {
  long total = 0;
  for (int round = 1; round < 4; round++) {
    int values[count + round];
    float halves[count];
    for (int at = 0; at < count + round; at++) values[at] = at * at - round;
    for (int at = 0; at < count; at++) halves[at] = values[at] / 2.0f;
    int greatest = 0;
    for (int at = 0; at < count; at++) greatest = values[at] > greatest ? values[at] : greatest;
    for (int at = 0; at < count; at++) total += abs(values[at]) + (long)halves[at];
    total += greatest;
  }
  return total;
}

int main(int argc, char **argv) {
  atexit(atEnd);
  __asm__ volatile("" ::: "memory");
  struct Large large = {{1, 2, 3, 4, 5, 6}};
  struct Padded padded = pad(one);
  printf("%c %d %ld %ld %g\n", padded.tag, padded.value, doubled(large).numbers[5], large.numbers[5], turned((struct Point){1, 2}).x);
  printf("%.2f\n", mixed("idsLieiiiiiid", 1, 2.5, "four", large, 1, 0.25L, 1, 2, 3, 4, 5, 6, 0.5));
  say("%s %d %.1f\n", "list", argc, 1.5);

  struct Flags flags;
  flags.middle = -100 * one;
  flags.low = 5;
  printf("%d %d\n", flags.middle, flags.low);

  int numbers[] = {5, 3, 9, 1};
  qsort(numbers, 4, sizeof *numbers, ascending);
  if (setjmp(escape) == 0) qsort(numbers, 4, sizeof *numbers, escaping);
  struct Packed packed = {'k', numbers + 1};
  uintptr_t tagged = (uintptr_t)numbers | one;
  printf("%d %d %d\n", *packed.pointer, ((int *)(tagged & ~(uintptr_t)1))[3], interpret("01012"));

  atomic_int counter = one;
  int expected = 3;
  atomic_fetch_add(&counter, 2);
  printf("%d", atomic_compare_exchange_strong(&counter, &expected, 10));
  printf(" %d %d %s %ld\n", atomic_load(&counter), perThread += one, nameOf(one + 1), loops(37 * one));

  unsigned __int128 wide = (unsigned __int128)(UINT64_MAX - one) * 12345;
  int sum;
  printf("%llu %d %d %x\n", (unsigned long long)(wide >> 60), __builtin_add_overflow(INT32_MAX, one, &sum), __builtin_popcount(77 * one), __builtin_bswap32(one));
  Four four = (Four){1, 2, 3, 4} * one;
  four = __builtin_shufflevector(four, four > 2, 3, 7, 0, 4) << 2;
  _Float16 small = (_Float16)0.1 * one;
  double zero = one - 1;
  printf("%d %d %.6f %.6f %.6f %f %d\n", four[0], four[1], (double)small, sqrt(2.0 * one) + floor(-1.5 * one), pow(1.5, one + 2) + sin(one), zero / zero, isinf(1 / zero));
  return 3;
}
