// Floats of every width, atomics and inline assembly. Floats are printed by their bits.
#include <float.h>
#include <math.h>
#include <stdatomic.h>
#include <stdio.h>
#include <string.h>

__asm__("# a first line\n# and a second");

typedef float quad __attribute__((vector_size(16)));
struct pair {
  float re, im;
};

float singles[] = {0.1f, 1.1f, -0.0f, FLT_MAX, FLT_MIN, FLT_TRUE_MIN, 16777216.0f, INFINITY, -INFINITY, NAN, __builtin_nansf("0x1234")};
double doubles[] = {0.1, 1.0 / 3, DBL_MAX, DBL_TRUE_MIN, -INFINITY, __builtin_nan("0x42"), 123456789.125};
long double longs[] = {0.1L, 1.5L, -LDBL_MAX, LDBL_TRUE_MIN, INFINITY, NAN};
_Float16 halves[] = {0.1f16, 65504.0f16, -2.0f16, (_Float16)INFINITY};
__float128 quads[] = {0.1Q, 1.0Q, -3.5e100Q};
volatile int three = 3;

static _Atomic int counter;
static _Atomic float total = 0.3f;
static _Atomic(int *) last;

static void show(const void *value, size_t size) {
  const unsigned char *bytes = value;
  while (size > 0) printf("%02x", bytes[--size]);
  putchar('\n');
}

#define SHOW_ALL(array, size) \
  for (size_t i = 0; i < sizeof array / sizeof *array; i++) show(&array[i], size)

__attribute__((noinline)) quad blend(quad a, quad b) { return a * (quad){0.1f, 0.2f, 0.3f, 0.4f} + b * 0.7f; }

__attribute__((noinline)) struct pair swap(struct pair p) {
  struct pair copy;
  memcpy(&copy, &p, sizeof p);
  return (struct pair){copy.im * 2.2f, copy.re};
}

static int doubled(int value) {
  __asm__ volatile("" : "+r"(value) : : "memory");
  __asm__ goto("" : : : : never);
  return value * 2;
never:
  return -1;
}

int main(void) {
  SHOW_ALL(singles, 4);
  SHOW_ALL(doubles, 8);
  SHOW_ALL(longs, 10);
  SHOW_ALL(halves, 2);
  SHOW_ALL(quads, 16);

  float x = three * 0.1f + (unsigned)three;
  quad mixed = blend((quad){x, 1, 2, 3}, (quad){4, 5, 6, x});
  show(&mixed, sizeof mixed);
  struct pair swapped = swap((struct pair){x, 1e-3f});
  printf("%a %a %La %a\n", swapped.re, swapped.im, three * 0.7L, fmaxf(x, 2.6f) + sqrt(three + 0.2));

  int expected = 6, slot = 1;
  atomic_fetch_add(&counter, doubled(three));
  int exchanged = atomic_compare_exchange_strong(&counter, &expected, 9);
  atomic_fetch_xor_explicit(&counter, 5, memory_order_relaxed);
  atomic_thread_fence(memory_order_acq_rel);
  total += 0.1f;
  total *= 1.7f;
  atomic_exchange(&last, &slot);
  printf("%d %d %a %d\n", exchanged, atomic_load(&counter), (float)total, *atomic_load(&last));
}
