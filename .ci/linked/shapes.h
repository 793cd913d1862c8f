// A program of several files with what C++ shares between them: vtables, templates, inline and thread-local variables.
#include <map>
#include <memory>
#include <stdexcept>
#include <string>

struct Box {
  double corners[4];
};

struct Shape {
  virtual ~Shape();
  virtual Box bounds() const = 0;
  virtual std::string name(bool capital) const { return capital ? "Shape" : "shape"; }
};

struct Unknown : std::runtime_error {
  explicit Unknown(const std::string &name);
  ~Unknown() override;
};

extern const int kinds;
extern const char *const names[];
extern thread_local std::string lastName;
extern std::map<std::string, int> made;
inline int total = 0;

std::unique_ptr<Shape> make(const std::string &name, short size);
double area(Box box);
