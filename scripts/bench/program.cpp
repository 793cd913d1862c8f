// Instantiates much of the standard library, so that a short source gives megabytes of varied IR.
#include <algorithm>
#include <future>
#include <iostream>
#include <map>
#include <random>
#include <regex>
#include <sstream>
#include <unordered_map>

static std::vector<double> jitter(std::size_t amount) {
  std::mt19937 engine(amount);
  std::normal_distribution<> spread(0, 2);
  std::vector<double> offsets(amount);
  std::generate(offsets.begin(), offsets.end(), [&] { return spread(engine); });
  std::stable_sort(offsets.begin(), offsets.end());
  return offsets;
}

int main(int, char **arguments) {
  const std::regex needle(arguments[1]);
  std::map<std::string, std::vector<int>> linesByHit;
  std::unordered_map<std::string, double> weights;
  std::string line;
  for (int number = 1; std::getline(std::cin, line); number++) {
    if (std::smatch hit; std::regex_search(line, hit, needle)) linesByHit[hit.str()].push_back(number);
    if (std::regex_match(std::wstring(line.begin(), line.end()), std::wregex(L"#.*"))) weights[line] += jitter(number)[0];
  }
  std::cout << std::async([&] { return std::regex_replace(line, needle, "[$&]"); }).get() << weights.size();
}
