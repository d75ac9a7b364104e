#pragma once

#include <chrono>
#include <cstdint>
#include <filesystem>
#include <stop_token>

// What the standard library lacks for keeping files safe.

namespace roundhouse {

/// Where a path leads, even if nothing is there yet.
std::filesystem::path throughLinks(const std::filesystem::path& path);

/// Waits until a file or a folder is on the disk. Returns false, with errno set, if the disk reports a fault.
bool syncToDisk(const std::filesystem::path& path);

/// Gives a file another's group, and its owner if that is allowed. Returns whether they now have the same group.
bool copyOwnership(const std::filesystem::path& from, const std::filesystem::path& to);

/// Keeps other Roundhouse programs from changing a file, for as long as it lives. It is a small file beside that one,
/// which the system unlocks if the program dies. In a folder that takes no new file nothing is locked, since nothing
/// can be saved there either.
class WriteLock {
 public:
  /// Waits for whoever has the lock. Throws BadInput if that takes longer than `patience` or the file system cannot
  /// lock, and Cancelled.
  WriteLock(const std::filesystem::path& file, std::chrono::seconds patience, const std::stop_token& stop = {});
  WriteLock(const WriteLock&) = delete;
  WriteLock& operator=(const WriteLock&) = delete;
  ~WriteLock();

 private:
  /// False if another has it.
  bool tryToLock();

  std::filesystem::path path_;
  std::intptr_t handle_ = -1;
};

}  // namespace roundhouse
