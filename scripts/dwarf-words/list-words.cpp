// Prints each word of debug info that a libLLVM knows, as `name=value`. It needs none of LLVM's headers.
#include <cstdio>
#include <dlfcn.h>

struct Text {
  const char *start;
  size_t length;
};

using Speller = Text (*)(unsigned);

static Speller find(const char *symbol) { return reinterpret_cast<Speller>(dlsym(RTLD_DEFAULT, symbol)); }

static void print(Speller spell, unsigned value) {
  // An older release lacks some families.
  Text word = spell ? spell(value) : Text{};
  if (word.length > 0) printf("%.*s=%u\n", int(word.length), word.start, value);
}

/** The functions that spell a number of each family. */
static const char *const families[] = {
    "_ZN4llvm5dwarf9TagStringEj",
    "_ZN4llvm5dwarf23AttributeEncodingStringEj",
    "_ZN4llvm5dwarf14LanguageStringEj",
    "_ZN4llvm5dwarf24SourceLanguageNameStringENS0_18SourceLanguageNameE",
    "_ZN4llvm5dwarf21LanguageDialectStringEj",
    "_ZN4llvm5dwarf16ConventionStringEj",
    "_ZN4llvm5dwarf16VirtualityStringEj",
    "_ZN4llvm5dwarf14EnumKindStringEj",
    "_ZN4llvm5dwarf13MacinfoStringEj",
    "_ZN4llvm5dwarf23OperationEncodingStringEj",
};

static const char *const flagFamilies[] = {
    "_ZN4llvm6DINode13getFlagStringENS0_7DIFlagsE",
    "_ZN4llvm12DISubprogram13getFlagStringENS0_9DISPFlagsE",
};

extern "C" void *LLVMContextCreate();

int main() {
  // Without a call, the linker would leave the library out.
  LLVMContextCreate();
  for (const char *symbol : families) {
    Speller spell = find(symbol);
    for (unsigned value = 0; value <= 0xffff; value++) print(spell, value);
  }
  // A flag has one bit or two.
  for (const char *symbol : flagFamilies)
    for (unsigned high = 0; high < 32; high++)
      for (unsigned low = 0; low <= high; low++) print(find(symbol), 1u << high | 1u << low);
}
