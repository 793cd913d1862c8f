// string.h on pairs of short strings, ctype.h on every byte, and sorting, division and random numbers.
#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static const char *texts[] = {"", "a", "A", "ab", "abc", "b,a,,c", " ,", "abcabd", "abd", "\xff"};

static long place(const void *found, const char *text) { return found ? (const char *)found - text : -1; }
static int sign(int order) { return (order > 0) - (order < 0); }
static int by_tens(const void *left, const void *right) { return *(const int *)left / 10 - *(const int *)right / 10; }
static void farewell(void) { puts("at exit"); }

static void on_pair(const char *one, const char *other) {
  char room[32], *rest;
  printf("%d %d %d %d ", sign(strcmp(one, other)), sign(strncmp(one, other, 2)), sign(strcasecmp(one, other)), sign(memcmp(one, other, 1)));
  printf("%zu %zu %ld %ld ", strspn(one, other), strcspn(one, other), place(strstr(one, other), one), place(strpbrk(one, other), one));
  printf("%ld %ld %ld ", place(strchr(one, *other), one), place(strrchr(one, *other), one), place(memchr(one, *other, strlen(one)), one));
  printf("%s ", strncat(strcat(strcpy(room, one), other), other, 2));
  printf("%.3s %ld ", strncpy(room, one, 3), place(stpcpy(room + 3, other), room));
  for (char *token = strtok(strcpy(room, one), other); token; token = strtok(NULL, other)) printf("<%s>", token);
  for (char *token = strtok_r(strcpy(room, one), other, &rest); token; token = strtok_r(NULL, other, &rest)) printf("(%s)", token);
  for (rest = strcpy(room, one); rest;) printf("[%s]", strsep(&rest, other));
  puts(rest = strndup(one, strnlen(other, 2)));
  free(rest);
}

int main(void) {
  atexit(farewell);
  for (int pair = 0; pair < 100; pair++) on_pair(texts[pair / 10], texts[pair % 10]);
  int (*const tests[])(int) = {isalnum, isalpha, isblank, iscntrl, isdigit, isgraph, islower, isprint, ispunct, isspace, isupper, isxdigit, tolower, toupper};
  for (int code = -1; code < 256; code++) {
    for (int test = 0; test < 14; test++) printf("%d ", tests[test](code));
    printf("%d %d %d\n", isalpha(code), isspace(code), toupper(code));
  }
  for (int number = -1; number <= 34; number++) puts(strerror(number));

  int numbers[50], key = 55;
  srand(7);
  for (int index = 0; index < 50; index++) numbers[index] = rand() % 100;
  qsort(numbers, 50, sizeof *numbers, by_tens);
  for (int index = 0; index < 50; index++) printf("%d ", numbers[index]);
  printf("%ld\n", place(bsearch(&key, numbers, 50, sizeof key, by_tens), (char *)numbers));
  unsigned seed = 3;
  printf("%ld %d %a ", random(), rand_r(&seed), drand48());
  srand48(-5), srand(4000000000u);
  printf("%ld %ld %d\n", lrand48(), mrand48(), rand());
  printf("%d %d %ld %ld %d %ld\n", div(-7, 2).quot, div(-7, 2).rem, ldiv(7, -2).quot, ldiv(7, -2).rem, abs(-3), labs(-4));
}
