// Loops that vectorize, masked accesses, three-way comparisons, and the intrinsics behind math.h.
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

enum { size = 1000 };
static int values[size], copies[size];
volatile double angle = 0.625;

static int compare(const void *left, const void *right) {
  int a = *(const int *)left, b = *(const int *)right;
  return (a > b) - (a < b);
}

__attribute__((noinline)) int order(unsigned a, unsigned b) { return a < b ? -1 : a > b; }

__attribute__((noinline)) void scale_odd(int *restrict to, const int *restrict from, const int *restrict keys, int n) {
  for (int i = 0; i < n; i++)
    if (keys[i] & 1) to[i] = from[i] * 3 + 7;
}

__attribute__((noinline)) void split(double number) {
  double whole, fraction = modf(number, &whole);
  printf("%g %g\n", whole, fraction);
}

int main(void) {
  unsigned seed = 1;
  for (int i = 0; i < size; i++) values[i] = (int)((seed = seed * 1103515245 + 12345) >> 16) - 30000;
  qsort(values, size, sizeof *values, compare);
  scale_odd(copies, values, values, size);
  long sum = 0;
  for (int i = 0; i < size; i++) sum += (long)copies[i] * (i | 1);
  printf("%d %d %ld\n", values[0], values[size - 1], sum);
  printf("%d %d %d\n", order(seed, -1), order(seed, seed), order(-1, seed));

  double x = angle;
  printf("%.6f %.6f %.6f %.6f\n", sin(x), cos(x), tan(x), atan2(x, 2));
  printf("%.4f %.6f %.6f\n", acosf(x), tanh(x), __builtin_ldexp(x, values[0] & 7));
  split(x - 3), split(x * -INFINITY), split(x * -8), split(x * 100);
}
