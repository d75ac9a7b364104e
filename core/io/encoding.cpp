#include "core/io/encoding.h"

#include <algorithm>
#include <array>
#include <cerrno>
#include <memory>

#include <iconv.h>
#include <uchardet/uchardet.h>

namespace roundhouse {
namespace {

constexpr std::string_view kByteOrderMark = "\xEF\xBB\xBF";

/// Empty if it cannot be told.
std::string detectedEncoding(std::string_view bytes) {
  const std::unique_ptr<uchardet, void (*)(uchardet_t)> detector(uchardet_new(), uchardet_delete);
  uchardet_handle_data(detector.get(), bytes.data(), bytes.size());
  uchardet_data_end(detector.get());
  return uchardet_get_charset(detector.get());
}

std::string toUtf8(std::string& bytes, const std::string& encoding, Place place) {
  iconv_t opened = iconv_open("UTF-8", encoding.c_str());
  if (reinterpret_cast<std::intptr_t>(opened) == -1)
    throw BadInput(error("encoding", place, say("there is no encoding called \"%1\"", encoding)));
  const std::unique_ptr<std::remove_pointer_t<iconv_t>, int (*)(iconv_t)> converter(opened, iconv_close);
  std::string text;
  std::array<char, 1U << 14U> buffer{};
  char* in = bytes.data();
  std::size_t left = bytes.size();
  for (bool flushed = false; !flushed;) {
    char* out = buffer.data();
    std::size_t room = buffer.size();
    flushed = left == 0;
    const bool failed =
        iconv(converter.get(), flushed ? nullptr : &in, &left, &out, &room) == SIZE_MAX && errno != E2BIG;
    text.append(buffer.data(), out);
    if (!failed) continue;
    place.row = static_cast<int>(std::ranges::count(text, '\n')) + 1;
    throw BadInput(error("encoding", place, say("this is not valid %1 text", encoding)));
  }
  return text;
}

}  // namespace

DecodedText decodeText(std::string bytes, const std::string& encoding, const Place& place) {
  const bool isPlain = (encoding.empty() || encoding == "UTF-8") && isUtf8(bytes);
  DecodedText result{.encoding = isPlain ? "UTF-8" : encoding.empty() ? detectedEncoding(bytes) : encoding};
  if (result.encoding.empty())
    throw BadInput(error("encoding", place,
                         say("it is not UTF-8, and its encoding cannot be told; choose one, or save it as UTF-8")));
  result.guessed = encoding.empty() && !result.encoding.starts_with("UTF-");
  result.text = isPlain ? std::move(bytes) : toUtf8(bytes, result.encoding, place);
  while (result.text.starts_with(kByteOrderMark)) result.text.erase(0, kByteOrderMark.size());
  while (result.text.ends_with('\x1A') || result.text.ends_with('\0')) result.text.pop_back();
  if (result.text.find('\0') != std::string::npos)
    throw BadInput(error("encoding", place, say("it is not a text file")));
  return result;
}

}  // namespace roundhouse
