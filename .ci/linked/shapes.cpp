#include "shapes.h"

namespace {
struct Square : Shape {
  double side;
  explicit Square(double side) : side(side) {}
  Box bounds() const override { return {{0, 0, side, side}}; }
};
}

Shape::~Shape() = default;
Unknown::Unknown(const std::string &name) : runtime_error(name) {}
Unknown::~Unknown() = default;

std::map<std::string, int> made{{"square", 0}};
const int kinds = made.size();
const char *const names[] = {"square", "circle"};
thread_local std::string lastName;

std::unique_ptr<Shape> make(const std::string &name, short size) {
  if (!made.count(name)) throw Unknown(name);
  made[lastName = name]++;
  total++;
  return std::make_unique<Square>(size);
}

double area(Box box) { return box.corners[2] * box.corners[3]; }
