int main(void) {
  unsigned long long state = 88172645463325252ull, sum = 0;
  for (int turn = 0; turn < 1000000; turn++) {
    state ^= state << 13;
    state ^= state >> 7;
    state ^= state << 17;
    sum += state * 2685821657736338717ull;
  }
  return sum == 0;
}
