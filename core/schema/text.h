#pragma once

#include <string>
#include <string_view>
#include <vector>

// Text as people write it, made fit to compare.

namespace roundhouse {

bool isUtf8(std::string_view bytes);
/// Takes the first character off UTF-8; U+FFFD for a byte that begins none.
char32_t takeCharacter(std::string_view& text);
void appendCharacter(std::string& text, char32_t character);

/// Without white space at either end, no-break and zero-width spaces included.
std::string_view trimmed(std::string_view text);
/// With full-width forms, typographic minus signs and apostrophes, and odd spaces turned into their ASCII likes.
std::string narrowed(std::string_view text);

std::string lowered(std::string_view text);
/// In lower case, without spaces and punctuation, with umlauts spelt out.
std::string folded(std::string_view text);

struct Word {
  std::string folded;
  std::string_view text;   ///< As it is written.
  bool afterStop = false;  ///< A comma, a colon or the like stands before it.
};
/// The runs of letters and digits. Chinese has no spaces, so each of its characters is a word.
std::vector<Word> wordsOf(std::string_view text);
bool isIdeograph(char32_t character);

/// A short name for a text, which is the same on every platform.
std::string digestOf(std::string_view text);

/// The position of a folded word in a list separated by spaces; -1 if it is not there.
int positionAmong(std::string_view word, std::string_view list);
inline bool isAmong(std::string_view word, std::string_view list) {
  return positionAmong(word, list) >= 0;
}
/// Whether the text, as a whole or in one of its words, is in the list. Chinese entries may stand anywhere in it.
bool hasWordAmong(std::string_view text, std::string_view list);

}  // namespace roundhouse
