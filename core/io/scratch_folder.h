#pragma once

#include <filesystem>

namespace roundhouse {

/// A new folder among the temporary files that only this user can read. It is removed with this object.
class ScratchFolder {
 public:
  /// Throws BadInput.
  ScratchFolder();
  ~ScratchFolder();
  ScratchFolder(const ScratchFolder&) = delete;
  ScratchFolder& operator=(const ScratchFolder&) = delete;

  const std::filesystem::path& path() const { return path_; }

 private:
  std::filesystem::path path_;
};

}  // namespace roundhouse
