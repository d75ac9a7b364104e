#pragma once

#include <string>
#include <string_view>

#include "core/schema/problem.h"
#include "core/schema/text.h"

namespace roundhouse {

struct DecodedText {
  std::string text;      ///< UTF-8, without a byte-order mark.
  std::string encoding;  ///< As iconv names it.
  bool guessed = false;  ///< A legacy encoding, of which nothing in a file says which it is.
};

/// Decodes a text file. With no `encoding`: a byte-order mark decides, then UTF-16's zero bytes, then valid UTF-8, and
/// only then is a legacy encoding guessed. Throws BadInput for bytes that are no text in the encoding.
DecodedText decodeText(std::string bytes, const std::string& encoding, const Place& place);

bool isUtf8(std::string_view bytes);

}  // namespace roundhouse
