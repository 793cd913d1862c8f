// Vector types, the functions of libm in each precision, wide integers and bit counting.
#include <math.h>
#include <stdio.h>

typedef int Ints __attribute__((ext_vector_type(8)));
typedef float Floats __attribute__((ext_vector_type(4)));
volatile int seed = 37;

template <typename Number> __attribute__((noinline)) void curves(Number x) {
  Number whole, fraction = modf(x * 9, &whole);
  Number results[] = {tan(x),  asin(x),     acos(x),          atan(x), sinh(x),  cosh(x),
                      tanh(x), atan2(x, x), ldexp(x, -seed + 34), sin(x) * cos(x), fraction, whole};
  for (Number result : results) printf("%.5Lf ", (long double)result);
  puts("");
}

__attribute__((noinline)) unsigned long mix(unsigned long a, unsigned long b) {
  unsigned __int128 product = (unsigned __int128)a * b;
  return __builtin_rotateleft64(product >> 64, b) ^ __builtin_bswap64(product) ^ __builtin_popcountl(a);
}

int main() {
  curves(seed / 50.f), curves(seed / -64.), curves(seed / 40.L);

  Ints ints = {1, -2, 3, -4, 5, -6, 7, -8};
  for (int round = 0; round < seed; round++) {
    ints = __builtin_shufflevector(ints, ints * 3 + round, 9, 0, 11, 2, 13, 4, 15, 6) & 0xffff;
    ints = ints > 30000 ? __builtin_elementwise_abs(ints - 50000) : __builtin_elementwise_add_sat(ints, (Ints)7);
  }
  printf("%d %d %d\n", __builtin_reduce_add(ints), __builtin_reduce_max(ints), __builtin_reduce_xor(ints));

  Floats floats = __builtin_convertvector(ints.lo, Floats) / 8;
  floats = __builtin_elementwise_max(__builtin_elementwise_sqrt(floats), __builtin_elementwise_floor(floats.wzyx / 64));
  printf("%g %g %g %g %lx\n", floats.x, floats.y, floats.z, floats.w, mix(-seed, 0x9e3779b97f4a7c15));
}
