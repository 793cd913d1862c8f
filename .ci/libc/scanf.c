// Formats of scanf and the readers of stdlib.h on awkward input, then the functions that read a stream.
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static const char *inputs[] = {"", "  ", "0", "-7 x", "+", "-x", "0x1F", "0X", "017", "089", "12345678901", "99999999999999999999",
  "-99999999999999999999", "1.5e3", "1e", "1e+", ".", ".5.", "-0.0", "inf", "infinity", "-INFx", "nan", "0x1.8p1", "0x.8", "1e999",
  "1e-320", "1e-999", "word next", "a,b", "\t\n42", "%5", "zz", "0.1000000000000000055511151231257827"};
static const char *formats[] = {"%d%n", "%i%n", "%u%n", "%x%n", "%o%n", "%2d%n", "%hhd%n", "%ld%n", "%lu%n", "%f%n", "%lf%n", "%3lf%n",
  "%s%n", "%2s%n", "%c%n", " %c%n", "%[a-z]%n", "%[^, ]%n", "%*s %s%n", "%%%d%n", "a,%c%n"};

int main(void) {
  for (unsigned input = 0; input < sizeof inputs / sizeof *inputs; input++) {
    const char *text = inputs[input];
    for (unsigned format = 0; format < sizeof formats / sizeof *formats; format++) {
      unsigned long room[8] = {0};
      int taken = -1, result = sscanf(text, formats[format], room, &taken);
      printf("'%s' %s: %d %d %lx\n", text, formats[format], result, taken, room[0]);
    }
    char *end;
    for (int base = 0; base <= 36; base += base < 16 ? 2 : 20) {
      errno = 0;
      long value = strtol(text, &end, base);
      printf("'%s' base %d: %ld %td %d", text, base, value, end - text, errno);
      printf(" %lu\n", strtoul(text, NULL, base));
    }
    errno = 0;
    double real = strtod(text, &end);
    printf("'%s': %a %td %d", text, real, end - text, errno);
    printf(" %a %La %d %ld\n", strtof(text, NULL), strtold(text, NULL), atoi(text), atol(text));
  }
  int first, second;
  char line[8], *grown = NULL;
  size_t size = 0;
  printf("%d ", scanf("%d %d", &first, &second));
  printf("%d %d %d\n", first, second, getchar());
  ungetc('>', stdin);
  for (int round = 0; round < 2; round++) printf("[%s]", fgets(line, sizeof line, stdin));
  printf("%zd ", getline(&grown, &size, stdin));
  printf("%zu %s", size, grown);
  printf("%zu %d ", fread(line, 3, 2, stdin), feof(stdin));
  while (getc(stdin) != EOF) first++;
  printf("%d %d %d\n", first, feof(stdin), scanf("%d", &first));
  free(grown);
}
