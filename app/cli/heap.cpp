#include "app/cli/heap.h"

#include <cstdint>
#include <cstdlib>

#ifdef __GLIBC__
#include <malloc.h>
#include <sys/mman.h>
#endif

namespace roundhouse::cli {

void prepareHeap() {
#ifdef __GLIBC__
  constexpr std::size_t kHugePage = std::size_t{2} << 20U;
  mallopt(M_TOP_PAD, 8 * kHugePage);         // NOLINT(concurrency-mt-unsafe)
  mallopt(M_MMAP_THRESHOLD, 4 * kHugePage);  // NOLINT(concurrency-mt-unsafe)
  // Only whole huge pages can be had, so the stretch before the first is kept, untouched, and the rest given back.
  static void* skipped = std::malloc(3 * kHugePage);
  if (!skipped) return;
  const std::size_t gap = kHugePage - reinterpret_cast<std::uintptr_t>(skipped) % kHugePage;
  madvise(static_cast<char*>(skipped) + gap, 2 * kHugePage, MADV_HUGEPAGE);
  if (void* kept = std::realloc(skipped, gap)) skipped = kept;
#endif
}

}  // namespace roundhouse::cli
