#pragma once

#include <string>
#include <string_view>

#include "core/schema/problem.h"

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
/// Takes the first character off valid UTF-8.
char32_t takeCharacter(std::string_view& text);
void appendCharacter(std::string& text, char32_t character);

}  // namespace roundhouse
