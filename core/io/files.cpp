#include "core/io/files.h"

#include <cerrno>
#include <fstream>
#include <random>

namespace roundhouse {
namespace {

namespace fs = std::filesystem;

std::string lastError() {
  return std::generic_category().message(errno != 0 ? errno : EIO);
}

/// The cause of a failure; empty if there was none.
std::string writeAll(const fs::path& path, std::string_view bytes) {
  errno = 0;
  std::ofstream file(path, std::ios::binary | std::ios::trunc);
  file.write(bytes.data(), static_cast<std::streamsize>(bytes.size()));
  if (file.is_open()) file.close();
  return file ? std::string() : lastError();
}

std::string replaceFile(fs::path path, std::string_view bytes) {
  std::error_code fault;
  const fs::file_status old = fs::status(path, fault);
  // Pipes and devices cannot be renamed over.
  if (fs::exists(old) && !fs::is_regular_file(old)) return writeAll(path, bytes);
  if (fs::exists(old)) {
    errno = 0;
    if (!std::ofstream(path, std::ios::app)) return lastError();
    if (fs::path target = fs::canonical(path, fault); !fault) path = std::move(target);
  }
  const fs::path draft = path.parent_path() / (".roundhouse-" + std::to_string(std::random_device()()));
  std::string cause = writeAll(draft, bytes);
  if (cause.empty()) {
    if (fs::exists(old)) fs::permissions(draft, old.permissions(), fault);
    fs::rename(draft, path, fault);
    if (fault) cause = fault.message();
  }
  if (!cause.empty()) fs::remove(draft, fault);
  return cause;
}

}  // namespace

std::string nameOf(const fs::path& path) {
  const std::u8string name = path.u8string();
  return {name.begin(), name.end()};
}

std::string readFile(const fs::path& path, std::size_t mostBytes) {
  const auto refuse = [&](std::string_view code, Message why) {
    throw BadInput(error(code, placeOfFile(nameOf(path)), std::move(why)));
  };
  const auto tooLarge = [&] { refuse("limit", say("it is larger than the limit of %1 MB", mostBytes / 1'000'000)); };
  std::error_code fault;
  if (fs::is_directory(path, fault)) refuse("unreadable", say("it is a folder, not a file"));
  const std::uintmax_t size = fs::file_size(path, fault);
  if (!fault && size > mostBytes) tooLarge();
  errno = 0;
  std::ifstream file(path, std::ios::binary);
  if (!file) refuse("unreadable", say("it cannot be read: %1", lastError()));
  std::string bytes;
  for (std::size_t chunk = fault ? 1U << 16U : size + 1; file; chunk = bytes.size() / 2 + 1) {
    const std::size_t had = bytes.size();
    bytes.resize(had + chunk);
    file.read(&bytes[had], static_cast<std::streamsize>(chunk));
    bytes.resize(had + file.gcount());
    if (bytes.size() > mostBytes) tooLarge();
  }
  if (file.bad()) refuse("unreadable", say("it cannot be read: %1", lastError()));
  return bytes;
}

void writeFile(const fs::path& path, std::string_view bytes) {
  if (const std::string cause = replaceFile(path, bytes); !cause.empty()) {
    throw BadInput(error("unwritable", placeOfFile(nameOf(path)), say("it cannot be written: %1", cause)));
  }
}

}  // namespace roundhouse
