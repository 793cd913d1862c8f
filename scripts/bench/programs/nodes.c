#include <stdlib.h>

struct Node {
  struct Node *left, *right;
};

static struct Node *grow(int depth) {
  struct Node *node = malloc(sizeof *node);
  node->left = depth > 0 ? grow(depth - 1) : NULL;
  node->right = depth > 0 ? grow(depth - 1) : NULL;
  return node;
}

static int fell(struct Node *node) {
  if (!node) return 0;
  int count = 1 + fell(node->left) + fell(node->right);
  free(node);
  return count;
}

int main(void) {
  int count = 0;
  for (int round = 0; round < 100; round++) count += fell(grow(12));
  return count != 819100;
}
