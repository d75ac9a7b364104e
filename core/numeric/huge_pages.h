#pragma once

#include <cstddef>
#include <vector>

namespace roundhouse {

void* allocateHuge(std::size_t bytes);
void releaseHuge(void* memory, std::size_t bytes);

/// For large tables that are read at random, whose time otherwise goes on page faults and address translation.
template <class T>
struct HugePages {
  using value_type = T;

  HugePages() = default;
  template <class Other>
  explicit HugePages(const HugePages<Other>& /*other*/) {}

  T* allocate(std::size_t count) { return static_cast<T*>(allocateHuge(count * sizeof(T))); }
  void deallocate(T* memory, std::size_t count) { releaseHuge(memory, count * sizeof(T)); }
  bool operator==(const HugePages&) const = default;
};

template <class T>
using HugeVector = std::vector<T, HugePages<T>>;

}  // namespace roundhouse
