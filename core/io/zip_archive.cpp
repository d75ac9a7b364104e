#include "core/io/zip_archive.h"

#include <algorithm>
#include <array>

#include <minizip/unzip.h>

namespace roundhouse {
namespace {

ZipArchive::Stream& streamAt(voidpf address) {
  return *static_cast<ZipArchive::Stream*>(address);
}

zlib_filefunc64_def accessTo(ZipArchive::Stream& stream) {
  zlib_filefunc64_def access{};
  access.opaque = &stream;
  access.zopen64_file = [](voidpf opaque, const void*, int) { return opaque; };
  access.zread_file = [](voidpf, voidpf address, void* buffer, uLong size) -> uLong {
    ZipArchive::Stream& from = streamAt(address);
    const std::size_t count = from.bytes.copy(static_cast<char*>(buffer), size, from.position);
    from.position += count;
    return count;
  };
  access.ztell64_file = [](voidpf, voidpf address) -> ZPOS64_T { return streamAt(address).position; };
  access.zseek64_file = [](voidpf, voidpf address, ZPOS64_T offset, int origin) -> long {
    ZipArchive::Stream& from = streamAt(address);
    if (origin != ZLIB_FILEFUNC_SEEK_SET)
      offset += origin == ZLIB_FILEFUNC_SEEK_CUR ? from.position : from.bytes.size();
    if (offset > from.bytes.size()) return -1;
    from.position = offset;
    return 0;
  };
  access.zclose_file = access.zerror_file = [](voidpf, voidpf) { return 0; };
  return access;
}

}  // namespace

ZipArchive::ZipArchive(std::string bytes) : stream_{std::move(bytes)} {
  zlib_filefunc64_def access = accessTo(stream_);
  zip_ = unzOpen2_64("", &access);
  if (!zip_) throw Damaged();
}

ZipArchive::~ZipArchive() {
  unzClose(zip_);
}

std::optional<std::string> ZipArchive::read(const std::string& path, std::size_t most) {
  constexpr int kAnyCase = 2;
  // Some programs write Windows' own separators, or a slash in front.
  std::string backward = path;
  std::ranges::replace(backward, '/', '\\');
  if (std::ranges::none_of(std::array{path, backward, "/" + path}, [&](const std::string& name) {
        return unzLocateFile(zip_, name.c_str(), kAnyCase) == UNZ_OK;
      }))
    return "";
  unz_file_info64 info{};
  if (unzGetCurrentFileInfo64(zip_, &info, nullptr, 0, nullptr, 0, nullptr, 0) != UNZ_OK) throw Damaged();
  if (info.uncompressed_size > most) return std::nullopt;
  if (unzOpenCurrentFile(zip_) != UNZ_OK) throw Damaged();
  // The stated size is not trusted.
  std::string text;
  std::array<char, 1U << 14U> buffer{};
  for (int count = 0; (count = unzReadCurrentFile(zip_, buffer.data(), buffer.size())) != 0;) {
    if (count < 0 || text.size() + count > info.uncompressed_size) throw Damaged();
    text.append(buffer.data(), count);
  }
  // Closing checks the checksum.
  if (unzCloseCurrentFile(zip_) != UNZ_OK || text.size() != info.uncompressed_size) throw Damaged();
  return text;
}

}  // namespace roundhouse
