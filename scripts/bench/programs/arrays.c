enum { limit = 1000000, side = 120 };

static char composite[limit];
static int left[side][side], right[side][side], product[side][side];

static int countPrimes(void) {
  int count = 0;
  for (int number = 2; number < limit; number++) {
    if (composite[number]) continue;
    count++;
    for (int multiple = 2 * number; multiple < limit; multiple += number) composite[multiple] = 1;
  }
  return count;
}

static int multiply(void) {
  for (int row = 0; row < side; row++)
    for (int column = 0; column < side; column++) left[row][column] = right[column][row] = column;
  for (int row = 0; row < side; row++)
    for (int column = 0; column < side; column++)
      for (int at = 0; at < side; at++) product[row][column] += left[row][at] * right[at][column];
  return product[3][5];
}

int main(void) { return countPrimes() != 78498 || multiply() != 568820; }
