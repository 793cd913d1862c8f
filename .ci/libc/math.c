// math.h at its special values. Exact functions are printed to the last bit, and the others to 12 digits.
#include <errno.h>
#include <math.h>
#include <stdio.h>

#define EACH(index, list) for (unsigned index = 0; index < sizeof list / sizeof *list; index++)
#define SHOW(format, call) do { errno = 0; double result = call; int error = errno; printf(#call " " format " %d\n", result, error); } while (0)

static const double values[] = {0, -0.0, 0.5, -0.5, 1, -1, 1.5, 2.5, -2.5, 3, 0.1, 8, 20.25, 1000, -1000, 1e-300, 1e300, INFINITY, -INFINITY, NAN};

int main(void) {
  EACH(first, values) {
    double x = values[first], whole;
    int exponent;
    printf("x = %g\n", x);
#define NEAR(name) SHOW("%.12g", name(x)); SHOW("%.5g", name##f(x))
    NEAR(acos); NEAR(acosh); NEAR(asin); NEAR(asinh); NEAR(atan); NEAR(atanh); NEAR(cbrt); NEAR(cos); NEAR(cosh); NEAR(erf); NEAR(erfc);
    NEAR(exp); NEAR(exp2); NEAR(expm1); NEAR(lgamma); NEAR(log); NEAR(log10); NEAR(log1p); NEAR(log2); NEAR(sin); NEAR(sinh); NEAR(tan);
    NEAR(tanh); NEAR(tgamma);
#define EXACT(name) SHOW("%a", name(x)); SHOW("%a", name##f(x))
    EXACT(ceil); EXACT(fabs); EXACT(floor); EXACT(logb); EXACT(rint); EXACT(round); EXACT(sqrt); EXACT(trunc); EXACT(lround); EXACT(llrint);
    SHOW("%a", ldexp(x, -70)); SHOW("%a", frexp(x, &exponent)); SHOW("%a", modf(x, &whole));
    printf("%d %a %d\n", exponent, whole, ilogb(x));
    EACH(second, values) {
      double y = values[second];
      printf("y = %g\n", y);
      SHOW("%.12g", pow(x, y)); SHOW("%.12g", atan2(x, y)); SHOW("%.12g", hypot(x, y)); SHOW("%.5g", powf(x, y));
      SHOW("%a", fmod(x, y)); SHOW("%a", remainder(x, y)); SHOW("%a", copysign(x, y)); SHOW("%a", fdim(x, y));
      if (x != y) { SHOW("%a", fmax(x, y)); SHOW("%a", fmin(x, y)); }
      if (x != 0) SHOW("%a", nextafter(x, y));
    }
  }
  for (int power = 0; power < 23; power++) printf("%a %a\n", pow(10, power), pow(3, power));
}
