// Virtual calls, exceptions, static members, returned objects and `<=>`.
#include <compare>
#include <cstdio>
#include <memory>
#include <vector>

struct Shape {
  static int alive;
  Shape() { alive++; }
  virtual ~Shape() { alive--; }
  virtual long area() const = 0;
};
int Shape::alive;

struct Named {
  virtual const char *name() const { return "shape"; }
};

struct Square : Shape, Named {
  long side;
  explicit Square(long side) : side(side) {
    if (side % 4 == 0) throw side;
  }
  long area() const override { return side * side; }
  const char *name() const override { return "square"; }
};

struct Size {
  long width, height, depth;
  auto operator<=>(const Size &) const = default;
};

[[gnu::noinline]] Size grown(Size size, long by) { return {size.width, size.height + by, size.depth}; }

[[gnu::noinline]] std::strong_ordering order(const Size &left, const Size &right) { return left <=> right; }

int main() {
  using std::printf;
  std::vector<std::unique_ptr<Shape>> shapes;
  for (long side = 1; side < 10; side++) {
    try {
      shapes.push_back(std::make_unique<Square>(side));
    } catch (int) {
      printf("not thrown\n");
    } catch (long refused) {
      printf("refused %ld\n", refused);
    }
  }
  for (auto &shape : shapes) printf("%s %ld\n", dynamic_cast<Named &>(*shape).name(), shape->area());
  for (long by = -1; by < 2; by++) {
    Size size{1, 2, 3};
    auto found = order(size, grown(size, by));
    printf("%d %d\n", found < 0, found > 0);
  }
  shapes.resize(2);
  printf("%d\n", Shape::alive);
}
