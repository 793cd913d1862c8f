#include "shapes.h"

struct Point : Shape {
  Box bounds() const override { return {}; }
};

int main(int count, char **) {
  try {
    auto shape = count > 2 ? std::make_unique<Point>() : make(names[count], count);
    return area(shape->bounds()) + kinds + total + made[lastName] + shape->name(true).size();
  } catch (const Unknown &) {
    return 1;
  }
}
