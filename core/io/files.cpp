#include "core/io/files.h"

#include <cerrno>
#include <fstream>

#include "core/io/platform_files.h"
#include "core/schema/text.h"

namespace roundhouse {
namespace {

namespace fs = std::filesystem;

std::string lastError() {
  return std::generic_category().message(errno != 0 ? errno : EIO);
}

/// The cause of a failure; empty if there was none. A regular file is on the disk when this returns.
std::string writeAll(const fs::path& path, std::string_view bytes) {
  errno = 0;
  std::ofstream file(path, std::ios::binary | std::ios::trunc);
  file.write(bytes.data(), static_cast<std::streamsize>(bytes.size()));
  if (file.is_open()) file.close();
  std::error_code fault;
  return file && (!fs::is_regular_file(path, fault) || syncToDisk(path)) ? std::string() : lastError();
}

std::string replaceFile(const fs::path& named, std::string_view bytes) {
  std::error_code fault;
  const fs::file_status old = fs::status(named, fault);
  // Pipes and devices cannot be renamed over.
  if (fs::exists(old) && !fs::is_regular_file(old)) return writeAll(named, bytes);
  const fs::path path = throughLinks(named);
  errno = 0;
  if (fs::exists(old) && !std::ofstream(path, std::ios::app)) return lastError();
  // Every save of a file has the same draft, so that the next clears away what a killed one has left.
  const fs::path draft = path.parent_path() / (".roundhouse-" + digestOf(nameOf(path.filename())));
  const WriteLock lock(draft, std::chrono::minutes(1));
  fs::remove(draft, fault);
  // The draft is no more open to others than the file is, even while it is written.
  std::string cause = writeAll(draft, {});
  fs::perms rights = old.permissions();
  if (cause.empty() && fs::exists(old)) {
    if (!copyOwnership(path, draft)) rights &= ~fs::perms::group_all;
    fs::permissions(draft, rights | fs::perms::owner_write, fault);
  }
  if (cause.empty()) cause = writeAll(draft, bytes);
  if (cause.empty()) {
    if (fs::exists(old)) fs::permissions(draft, rights, fault);
    fs::rename(draft, path, fault);
    if (fault) cause = fault.message();
    syncToDisk(path.parent_path());
  }
  fs::remove(draft, fault);
  return cause;
}

}  // namespace

std::string nameOf(const fs::path& path) {
  const std::u8string name = path.u8string();
  return {name.begin(), name.end()};
}

void refuseToOverwrite(const fs::path& output, const std::vector<fs::path>& inputs) {
  std::error_code fault;
  if (output.empty() || (fs::exists(output, fault) && !fs::is_regular_file(output, fault))) return;
  for (const fs::path& input : inputs) {
    if (!input.empty() && (fs::equivalent(output, input, fault) || throughLinks(output) == throughLinks(input)))
      throw BadInput(
          error("unwritable", placeOfFile(nameOf(output)),
                say("this file is one of the inputs or another output, and would be lost; choose another name")));
  }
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
