#include "core/io/platform_files.h"

#include <cerrno>
#include <thread>

#include "core/io/files.h"

#ifdef _WIN32
#include <windows.h>
#else
#include <fcntl.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>
#endif

namespace roundhouse {

#ifdef _WIN32

/// MinGW's `absolute` takes \\server\share for a folder on the current drive.
std::filesystem::path throughLinks(const std::filesystem::path& path) {
  std::wstring full(GetFullPathNameW(path.c_str(), 0, nullptr, nullptr), L'\0');
  full.resize(GetFullPathNameW(path.c_str(), static_cast<DWORD>(full.size()), full.data(), nullptr));
  return full.empty() ? path : std::filesystem::path(full);
}

bool syncToDisk(const std::filesystem::path& path) {
  const HANDLE file =
      CreateFileW(path.c_str(), GENERIC_WRITE, FILE_SHARE_READ | FILE_SHARE_WRITE, nullptr, OPEN_EXISTING, 0, nullptr);
  if (file == INVALID_HANDLE_VALUE) return true;
  const bool synced = FlushFileBuffers(file);
  CloseHandle(file);
  return synced;
}

/// A new file takes its folder's rights.
bool copyOwnership(const std::filesystem::path& /*from*/, const std::filesystem::path& /*to*/) {
  return true;
}

bool WriteLock::tryToLock() {
  const auto create = [](const std::wstring& name) {
    return CreateFileW(name.c_str(), GENERIC_WRITE, 0, nullptr, OPEN_ALWAYS, FILE_FLAG_DELETE_ON_CLOSE, nullptr);
  };
  handle_ = reinterpret_cast<std::intptr_t>(create(path_.native()));
  if (handle_ != -1) return true;
  if (GetLastError() == ERROR_SHARING_VIOLATION) return false;
  // A lock file whose deletion is pending is refused just as a closed folder is, so another name has to tell which.
  const HANDLE probe = create(path_.native() + std::to_wstring(GetCurrentThreadId()));
  if (probe != INVALID_HANDLE_VALUE) CloseHandle(probe);
  return probe == INVALID_HANDLE_VALUE;
}

WriteLock::~WriteLock() {
  if (handle_ != -1) CloseHandle(reinterpret_cast<HANDLE>(handle_));
}

#else

std::filesystem::path throughLinks(const std::filesystem::path& path) {
  namespace fs = std::filesystem;
  constexpr int kMostLinks = 40;
  std::error_code fault;
  fs::path target = fs::absolute(path, fault);
  for (int links = 0; links < kMostLinks && fs::is_symlink(target, fault); ++links)
    target = target.parent_path() / fs::read_symlink(target, fault);
  const fs::path plain = fs::weakly_canonical(target, fault);
  return fault ? target : plain;
}

bool syncToDisk(const std::filesystem::path& path) {
  const int file = open(path.c_str(), O_RDONLY | O_CLOEXEC);
  if (file < 0) return true;
  // Some file systems cannot sync at all.
  const int fault = fsync(file) == 0 || errno == EINVAL || errno == ENOTSUP ? 0 : errno;
  close(file);
  errno = fault;
  return fault == 0;
}

bool copyOwnership(const std::filesystem::path& from, const std::filesystem::path& to) {
  struct stat old{};
  struct stat fresh{};
  if (stat(from.c_str(), &old) != 0 || stat(to.c_str(), &fresh) != 0) return true;
  if (old.st_uid != fresh.st_uid && chown(to.c_str(), old.st_uid, old.st_gid) == 0) return true;
  return old.st_gid == fresh.st_gid || chown(to.c_str(), fresh.st_uid, old.st_gid) == 0;
}

bool WriteLock::tryToLock() {
  // NFS locks only a file that is open for writing, so every user must be able to write what a killed program has left.
  constexpr mode_t kForAll = S_IRUSR | S_IWUSR | S_IRGRP | S_IWGRP | S_IROTH | S_IWOTH;
  const auto refuse = [this](int cause) {
    throw BadInput(error("locked", placeOfFile(nameOf(path_)),
                         say("it cannot be locked: %1", std::generic_category().message(cause))));
  };
  int file = open(path_.c_str(), O_RDWR | O_CREAT | O_EXCL | O_CLOEXEC, kForAll);
  if (file < 0 && errno != EEXIST) return true;
  if (file >= 0) fchmod(file, kForAll);
  if (file < 0) file = open(path_.c_str(), O_RDWR | O_CLOEXEC | O_NOFOLLOW);
  if (file < 0 && errno == EACCES) file = open(path_.c_str(), O_RDONLY | O_CLOEXEC | O_NOFOLLOW);
  if (file < 0 && errno == ENOENT) return false;
  if (file < 0) refuse(errno);
  const bool isTaken = flock(file, LOCK_EX | LOCK_NB) != 0;
  if (const int cause = errno; isTaken && cause != EWOULDBLOCK && cause != EINTR) {
    close(file);
    refuse(cause);
  }
  struct stat held{};
  struct stat named{};
  // The last owner removes the file, so the one that was opened may be gone.
  if (isTaken || fstat(file, &held) != 0 || stat(path_.c_str(), &named) != 0 || held.st_ino != named.st_ino) {
    close(file);
    return false;
  }
  handle_ = file;
  return true;
}

WriteLock::~WriteLock() {
  if (handle_ < 0) return;
  unlink(path_.c_str());
  close(static_cast<int>(handle_));
}

#endif

WriteLock::WriteLock(const std::filesystem::path& file, std::chrono::seconds patience, const std::stop_token& stop) {
  std::error_code fault;
  if (file.empty() || (std::filesystem::exists(file, fault) && !std::filesystem::is_regular_file(file, fault))) return;
  const std::filesystem::path target = throughLinks(file);
  path_ = target.parent_path() / std::filesystem::path(".").concat(target.filename().native()).concat(".lock");
  const auto deadline = std::chrono::steady_clock::now() + patience;
  while (!tryToLock()) {
    if (stop.stop_requested()) throw Cancelled();
    if (std::chrono::steady_clock::now() >= deadline)
      throw BadInput(error("locked", placeOfFile(nameOf(file)),
                           say("another Roundhouse is changing it; try again when that has finished")));
    std::this_thread::sleep_for(std::chrono::milliseconds(20));
  }
}

}  // namespace roundhouse
