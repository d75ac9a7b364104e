#include "core/numeric/huge_pages.h"

#include <new>

#ifdef __linux__
#include <sys/mman.h>
#endif

namespace roundhouse {
namespace {

constexpr std::size_t kHugePage = std::size_t{2} << 20U;

std::align_val_t alignmentFor(std::size_t bytes) {
  return std::align_val_t{bytes < kHugePage ? alignof(std::max_align_t) : kHugePage};
}

}  // namespace

void* allocateHuge(std::size_t bytes) {
  void* memory = ::operator new(bytes, alignmentFor(bytes));
#ifdef __linux__
  if (bytes >= kHugePage) madvise(memory, bytes, MADV_HUGEPAGE);
#endif
  return memory;
}

void releaseHuge(void* memory, std::size_t bytes) {
  ::operator delete(memory, alignmentFor(bytes));
}

}  // namespace roundhouse
