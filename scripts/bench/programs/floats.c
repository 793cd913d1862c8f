static int escapes(double real, double imaginary) {
  double x = 0, y = 0;
  for (int turn = 0; turn < 100; turn++) {
    double next = x * x - y * y + real;
    y = 2 * x * y + imaginary;
    x = next;
    if (x * x + y * y > 4) return 1;
  }
  return 0;
}

int main(void) {
  int outside = 0;
  for (int row = 0; row < 256; row++)
    for (int column = 0; column < 256; column++) outside += escapes(column / 85.0 - 2, row / 85.0 - 1.5);
  return outside < 50000 || outside > 60000;
}
