#include <stdlib.h>

struct Cell {
  struct Cell *next;
  int value;
};

static int depthOf(int remaining) { return remaining == 0 ? 0 : 1 + depthOf(remaining - 1); }

int main(void) {
  struct Cell *list = NULL;
  for (int value = 0; value < 1000000; value++) {
    struct Cell *cell = malloc(sizeof *cell);
    *cell = (struct Cell){list, value};
    list = cell;
  }
  return list->value != 999999 || depthOf(100000) != 100000;
}
