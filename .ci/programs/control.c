// Variadic calls, stack arrays, atomics, computed jumps and branch hints.
#include <errno.h>
#include <stdarg.h>
#include <stdatomic.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static atomic_int calls;

struct Record {
  char name[24];
  long weight;
  unsigned kind : 3;
};

__attribute__((noinline)) long total(int count, ...) {
  va_list first, second;
  va_start(first, count);
  va_copy(second, first);
  long sum = 0;
  while (count--) sum += va_arg(first, int) * va_arg(second, int);
  va_end(second);
  va_end(first);
  return sum + atomic_fetch_add(&calls, 1);
}

__attribute__((noinline)) struct Record named(const char *name, long weight) {
  struct Record record = {.weight = weight, .kind = weight};
  strncpy(record.name, name, sizeof record.name - 1);
  return record;
}

__attribute__((noinline)) int run(const char *code) {
  static void *steps[] = {&&stop, &&add, &&twice};
  int value = 0;
  goto *steps[*code++ - '0'];
add:
  value += 3;
  goto *steps[*code++ - '0'];
twice:
  value *= 2;
  goto *steps[*code++ - '0'];
stop:
  return value;
}

int main(void) {
  for (int length = 4; length < 7; length++) {
    char text[length + 1];
    memset(text, 'a' + length, length);
    text[length] = 0;
    struct Record record = named(text, total(3, length, 2, -5));
    if (__builtin_expect(record.weight > 60, 0)) puts("heavy");
    printf("%s %ld %u\n", record.name, record.weight, record.kind);
  }
  errno = 0;
  strtol("99999999999999999999", NULL, 10);
  printf("%d %d\n", errno == ERANGE, run("121120"));
}
