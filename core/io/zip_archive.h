#pragma once

#include <optional>
#include <string>

namespace roundhouse {

/// A zip file held in memory.
class ZipArchive {
 public:
  struct Damaged {};

  /// Throws Damaged, as does read().
  explicit ZipArchive(std::string bytes);
  ~ZipArchive();
  ZipArchive(const ZipArchive&) = delete;
  ZipArchive& operator=(const ZipArchive&) = delete;

  /// A member, found whatever its case; empty if there is none, and nothing if it is larger than `most`.
  std::optional<std::string> read(const std::string& path, std::size_t most);

  struct Stream {
    std::string bytes;
    std::size_t position = 0;
  };

 private:
  Stream stream_;
  void* zip_ = nullptr;
};

}  // namespace roundhouse
