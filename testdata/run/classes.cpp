// What clang++ makes of classes, and of the parts of the standard library that live in headers.
#include <algorithm>
#include <array>
#include <cstdio>
#include <functional>
#include <memory>
#include <optional>
#include <string_view>
#include <variant>
#include <vector>

struct Shape {
  virtual ~Shape() { std::puts("shape ends"); }
  virtual double area() const = 0;
};

struct Named {
  virtual const char *name() const { return "nameless"; }
};

struct Square final : Named, Shape {
  explicit Square(double side) : side(side) {}
  double area() const override { return side * side; }
  const char *name() const override { return "square"; }
  double side;
};

struct Announcer {
  Announcer() { std::puts("made"); }
  ~Announcer() { std::puts("unmade"); }
} announcer;

static int next() {
  static std::vector<int> seen{7};
  seen.push_back(seen.back() * 5 % 23);
  return seen.back();
}

int main() {
  std::vector<std::unique_ptr<Shape>> shapes;
  for (int side = 1; side < 4; side++) shapes.push_back(std::make_unique<Square>(side));
  double (Shape::*measure)() const = &Shape::area;
  for (const auto &shape : shapes) std::printf("%.1f\n", (*shape.*measure)());

  std::vector<int> numbers(40);
  std::generate(numbers.begin(), numbers.end(), next);
  std::sort(numbers.begin(), numbers.end(), std::greater<>());
  std::function<int(int)> at = [numbers](int index) { return numbers[index]; };
  std::optional<int> maybe;
  if (at(0) > 3) maybe = at(20);
  std::variant<int, double> either = 2.5;
  auto shared = std::make_shared<std::array<int, 3>>();
  auto other = shared;
  int *many = new int[4]{1, 2};
  std::printf("%d %.1f %ld %d %zu\n", maybe.value_or(0), std::get<double>(either), shared.use_count(), many[3], std::string_view("a needle").find("needle"));
  delete[] many;
}
