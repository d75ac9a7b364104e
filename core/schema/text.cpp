#include "core/schema/text.h"

#include <algorithm>
#include <array>
#include <ranges>
#include <utility>

#include <utf8proc.h>

namespace roundhouse {
namespace {

char32_t takeNarrow(std::string_view& text) {
  if (const auto first = static_cast<unsigned char>(text.front()); first < 0x80) {
    text.remove_prefix(1);
    return first;
  }
  const char32_t c = takeCharacter(text);
  if (c > 0xFF00 && c < 0xFF5F) return c - 0xFEE0;
  if (c == 0x2212 || c == 0x2013) return '-';
  if (c == 0x2019) return '\'';
  return c == 0xA0 || c == 0x202F || c == 0x2009 || c == 0x3000 ? ' ' : c;
}

char32_t lower(char32_t c) {
  if (c >= 'a' && c <= 'z') return c;
  return static_cast<char32_t>(utf8proc_tolower(static_cast<utf8proc_int32_t>(c)));
}

/// The length of the first character; negative if the bytes begin with none.
utf8proc_ssize_t decodeFirst(std::string_view bytes, utf8proc_int32_t& code) {
  return utf8proc_iterate(reinterpret_cast<const utf8proc_uint8_t*>(bytes.data()), std::ssize(bytes), &code);
}

void appendFolded(std::string& text, char32_t c) {
  c = lower(c);
  if (c < 0x80) {
    text.push_back(static_cast<char>(c));
  } else if (c == 0xE4 || c == 0xF6 || c == 0xFC) {
    text += c == 0xE4 ? "ae" : c == 0xF6 ? "oe" : "ue";
  } else if (c == 0xDF || c == 0x308) {
    text += c == 0xDF ? "ss" : "e";
  } else {
    appendCharacter(text, c);
  }
}

bool isLetterOrDigit(char32_t c) {
  if (c < 0x80) return (c >= '0' && c <= '9') || ((c | 0x20U) >= 'a' && (c | 0x20U) <= 'z');
  const utf8proc_category_t category = utf8proc_category(static_cast<utf8proc_int32_t>(c));
  return category >= UTF8PROC_CATEGORY_LU && category <= UTF8PROC_CATEGORY_NL;
}

}  // namespace

bool isUtf8(std::string_view bytes) {
  const auto isHigh = [](unsigned char byte) { return byte >= 0x80; };
  for (const char* at = bytes.begin(); (at = std::find_if(at, bytes.end(), isHigh)) != bytes.end();) {
    utf8proc_int32_t code = 0;
    const utf8proc_ssize_t length = decodeFirst({at, bytes.end()}, code);
    if (length < 0) return false;
    at += length;
  }
  return true;
}

char32_t takeCharacter(std::string_view& text) {
  utf8proc_int32_t code = 0;
  const utf8proc_ssize_t length = decodeFirst(text, code);
  text.remove_prefix(std::max<utf8proc_ssize_t>(length, 1));
  return length < 0 ? U'\uFFFD' : static_cast<char32_t>(code);
}

void appendCharacter(std::string& text, char32_t character) {
  std::array<utf8proc_uint8_t, 4> bytes{};
  text.append(bytes.begin(),
              bytes.begin() + utf8proc_encode_char(static_cast<utf8proc_int32_t>(character), bytes.data()));
}

std::string_view trimmed(std::string_view text) {
  const auto isInk = [](char c) { return c > ' ' && c <= '~'; };
  if (text.empty() || (isInk(text.front()) && isInk(text.back()))) return text;
  static constexpr std::array<std::string_view, 12> kSpaces{" ",      "\t",     "\r",     "\n",     "\u00A0", "\u202F",
                                                            "\u3000", "\u200B", "\uFEFF", "\u2009", "\u200E", "\u2060"};
  for (std::size_t size = 0; size != text.size();) {
    size = text.size();
    for (const std::string_view space : kSpaces) {
      if (text.starts_with(space)) text.remove_prefix(space.size());
      if (text.ends_with(space)) text.remove_suffix(space.size());
    }
  }
  return text;
}

std::string narrowed(std::string_view text) {
  std::string result;
  while (!text.empty()) appendCharacter(result, takeNarrow(text));
  return result;
}

std::string lowered(std::string_view text) {
  std::string result;
  while (!text.empty()) appendCharacter(result, lower(takeCharacter(text)));
  return result;
}

std::string folded(std::string_view text) {
  static constexpr std::u32string_view kDropped = U"_-.,:#*?'\"()[]{}/【】\u200B\uFEFF";
  std::string result;
  while (!text.empty()) {
    const char32_t c = takeNarrow(text);
    if (isLetterOrDigit(c) || (c > ' ' && kDropped.find(c) == std::u32string_view::npos)) appendFolded(result, c);
  }
  return result;
}

bool isIdeograph(char32_t character) {
  return character >= 0x3040 && character < 0xA000;
}

std::vector<Word> wordsOf(std::string_view text) {
  static constexpr std::u32string_view kStops = U",;:.!?()[]+&|\n、。";
  constexpr std::size_t kUsualWords = 8;
  std::vector<Word> words;
  words.reserve(kUsualWords);
  bool within = false;
  bool stopped = false;
  while (!text.empty()) {
    const char* first = text.data();
    const char32_t c = takeNarrow(text);
    if (!isLetterOrDigit(c)) {
      // The marks within 10,000 or 2.5 part nothing.
      const auto isDigit = [](char byte) { return byte >= '0' && byte <= '9'; };
      if (within && (c == ',' || c == '.') && !text.empty() && isDigit(text.front()) &&
          isDigit(words.back().text.back()))
        continue;
      within = false;
      stopped = stopped || kStops.find(c) != std::u32string_view::npos;
      continue;
    }
    if (!within || isIdeograph(c)) words.push_back({{}, {first, first}, std::exchange(stopped, false)});
    appendFolded(words.back().folded, c);
    words.back().text = {words.back().text.begin(), text.begin()};
    within = !isIdeograph(c);
  }
  return words;
}

std::string digestOf(std::string_view text) {
  // FNV-1a.
  std::uint64_t hash = 0xCBF29CE484222325U;
  for (const char c : text) hash = (hash ^ static_cast<unsigned char>(c)) * 0x100000001B3U;
  return std::to_string(hash);
}

int positionAmong(std::string_view word, std::string_view list) {
  for (int position = 0; !list.empty(); ++position) {
    const std::size_t end = std::min(list.find(' '), list.size());
    if (list.substr(0, end) == word) return position;
    list.remove_prefix(std::min(end + 1, list.size()));
  }
  return -1;
}

bool hasWordAmong(std::string_view text, std::string_view list) {
  const std::string whole = folded(text);
  if (whole.empty()) return false;
  if (isAmong(whole, list) ||
      std::ranges::any_of(wordsOf(text), [&](const Word& word) { return isAmong(word.folded, list); }))
    return true;
  if (std::ranges::all_of(whole, [](unsigned char byte) { return byte < 0x80; })) return false;
  return std::ranges::any_of(std::views::split(list, ' '), [&](const auto& piece) {
    const std::string_view entry(piece.begin(), piece.end());
    std::string_view rest = entry;
    return !entry.empty() && isIdeograph(takeCharacter(rest)) && whole.find(entry) != std::string::npos;
  });
}

}  // namespace roundhouse
