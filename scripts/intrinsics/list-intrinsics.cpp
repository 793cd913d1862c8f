// Prints every intrinsic of a libLLVM that comes without headers, as one line with tabs between these fields: the name,
// whether it belongs to a target, the type descriptors, and the attributes of the function, the result and each parameter.
// The declarations give only as much of LLVM 23's interface as the calls need.
#include <cstdio>
#include <string>
#include <vector>

namespace llvm {
class LLVMContext;
class FunctionType;

template <class Item> struct SmallVectorImpl {
  Item *items;
  unsigned size, capacity;
};

struct AttributeList {
  void *shared;
  std::string getAsString(unsigned place, bool inGroup) const;
};

namespace Intrinsic {
struct IITDescriptor {
  unsigned kind, number;
  bool scalable;
};

/** Returned through memory, and not read here. */
struct Summary {
  void *words[4];
};

Summary getIntrinsicInfoTableEntries(unsigned id, SmallVectorImpl<IITDescriptor> &descriptors);
AttributeList getAttributes(LLVMContext &context, unsigned id, FunctionType *type);
bool isTargetIntrinsic(unsigned id);
} // namespace Intrinsic
} // namespace llvm

extern "C" {
llvm::LLVMContext *LLVMContextCreate();
void *LLVMInt64TypeInContext(llvm::LLVMContext *context);
llvm::FunctionType *LLVMFunctionType(void *result, void **parameters, unsigned count, int variadic);
const char *LLVMIntrinsicGetName(unsigned id, size_t *length);
unsigned LLVMLookupIntrinsicID(const char *name, size_t length);
}

int main() {
  using namespace llvm;
  const unsigned mostParameters = 200, functionPlace = ~0u;
  LLVMContext *context = LLVMContextCreate();
  // The type only gives `range` attributes their width, so one serves for all.
  std::vector<void *> integers(mostParameters, LLVMInt64TypeInContext(context));
  FunctionType *type = LLVMFunctionType(integers[0], integers.data(), mostParameters, false);
  std::vector<Intrinsic::IITDescriptor> storage(10 * mostParameters);

  // Nothing exports the number of intrinsics. They are sorted by target and name, and this one is the last.
  const std::string last = "llvm.xcore.zext";
  for (unsigned id = 1; id <= LLVMLookupIntrinsicID(last.data(), last.size()); id++) {
    size_t length;
    const char *name = LLVMIntrinsicGetName(id, &length);
    printf("%.*s\t%d\t", int(length), name, Intrinsic::isTargetIntrinsic(id));
    SmallVectorImpl<Intrinsic::IITDescriptor> descriptors{storage.data(), 0, unsigned(storage.size())};
    Intrinsic::getIntrinsicInfoTableEntries(id, descriptors);
    for (unsigned at = 0; at < descriptors.size; at++)
      printf("%s%u,%u,%d", at ? " " : "", storage[at].kind, storage[at].number, storage[at].scalable);
    AttributeList attributes = Intrinsic::getAttributes(*context, id, type);
    printf("\t%s", attributes.getAsString(functionPlace, false).c_str());
    for (unsigned place = 0; place < descriptors.size; place++)
      printf("\t%s", attributes.getAsString(place, false).c_str());
    puts("");
  }
}
