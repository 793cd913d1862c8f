// Every conversion of printf, under random flags, widths and precisions.
#include <errno.h>
#include <float.h>
#include <math.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define PICK(list) list[rand() % (sizeof list / sizeof *list)]

static const char *directive(const char *ending) {
  static char text[40];
  char *at = text;
  *at++ = '%';
  for (const char *flag = "-+ #0"; *flag; flag++)
    if (rand() % 4 == 0) *at++ = *flag;
  if (rand() % 2) at += sprintf(at, "%d", 1 + rand() % 24);
  if (rand() % 2) at += sprintf(at, ".%d", rand() % 22);
  strcpy(at, ending);
  printf("\n%s ", text);
  return text;
}

static void forward(const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  vfprintf(stdout, format, arguments);
  va_end(arguments);
}

int main(void) {
  const char *ints[] = {"d", "i", "u", "o", "x", "X", "hd", "hhu", "hhd"}, *longs[] = {"ld", "llu", "zx", "jo", "td"};
  const char *doubles[] = {"f", "F", "e", "E", "g", "G", "a", "A", "lf"}, *wide[] = {"Lf", "Le", "Lg", "La"};
  const char *strings[] = {"", "a", "two words", "\xe9t\xe9"};
  const double special[] = {0, -0.0, 0.5, 1.5, 2.5, 0.125, 1e-5, 999999.5, 1e21, 0.1, DBL_MAX, DBL_MIN, 5e-324, INFINITY, -INFINITY, NAN};
  for (int round = 0; round < 400; round++) {
    long number = (rand() % 2 ? -1 : 1) * ((((long)rand() << 31) + rand()) >> rand() % 63);
    double real = rand() % 2 ? PICK(special) : ldexp(number, rand() % 100 - 70);
    printf(" %d", printf(directive(PICK(ints)), (int)number));
    printf(directive(PICK(longs)), number);
    printf(directive(PICK(doubles)), real);
    printf(directive(PICK(wide)), isnan(real) ? 0 : (long double)real / 3);
    printf(directive("s|"), PICK(strings));
    printf(directive("c|"), 'a' + round % 26);
    printf(directive("p|"), (void *)(round % 3 ? number : 0));
  }
  int count;
  char small[5], *made;
  errno = ERANGE;
  printf("\n%*d|%-*d|%*.*f|%.*s|%%|%m%n\n", 5, 1, 4, 2, -9, 2, 3.14159, -1, "all", &count);
  printf("%2$s %1$*3$d\n", count, "second", 6);
  printf("%d %d ", snprintf(small, sizeof small, "%d", 1234567), snprintf(NULL, 0, "%s", "length"));
  puts(small);
  forward("%s %d %f %ld %Lg %c %d %d %d %f\n", "list", 1, 2.0, 3L, 4.0L, '5', 6, 7, 8, 9.0);
  asprintf(&made, "%05.1f", 2.25);
  fputs(made, stdout);
  free(made);
}
