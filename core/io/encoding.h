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

/// Decodes a text file. With no `encoding`, uchardet names that of whatever is not UTF-8.
/// Throws BadInput for bytes that are no text in the encoding.
DecodedText decodeText(std::string bytes, const std::string& encoding, const Place& place);

}  // namespace roundhouse
