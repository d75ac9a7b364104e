#include "core/io/table_text.h"

#include <algorithm>
#include <cmath>

#include "core/io/encoding.h"
#include "core/schema/value.h"

namespace roundhouse {
namespace {

/// In a terminal's columns, where East Asian characters take two.
std::size_t widthOf(std::string_view text) {
  std::size_t width = 0;
  while (!text.empty()) {
    const char32_t c = takeCharacter(text);
    const bool wide =
        (c >= 0x2E80 && c < 0xD7A4) || (c >= 0xF900 && c < 0xFB00) || (c >= 0xFF00 && c < 0xFF61) || c >= 0x1F300;
    width += wide ? 2 : c >= 0x300 && c < 0x370 ? 0 : 1;
  }
  return width;
}

std::string aligned(std::vector<std::vector<std::string>> lines, const std::vector<bool>& toRight, bool ruled) {
  std::vector<std::size_t> widths(toRight.size());
  for (auto& line : lines) {
    for (std::size_t c = 0; c < line.size(); ++c) {
      std::ranges::replace_if(line[c], [](unsigned char byte) { return byte < ' '; }, ' ');
      widths[c] = std::max(widths[c], widthOf(line[c]));
    }
  }
  if (ruled) {
    auto& rule = *lines.emplace(lines.begin() + 1);
    for (const std::size_t width : widths) rule.emplace_back(width, '-');
  }
  std::string text;
  for (const auto& line : lines) {
    for (std::size_t c = 0; c < line.size(); ++c) {
      const std::string padding(widths[c] - widthOf(line[c]), ' ');
      text.append(toRight[c] ? padding + line[c] : line[c] + padding).append("  ");
    }
    text.erase(text.find_last_not_of(' ') + 1);
    text += '\n';
  }
  return text;
}

}  // namespace

std::string alignedText(const Table& table, const Wording& wording) {
  std::vector<std::vector<std::string>> lines(1);
  std::vector<bool> toRight;
  for (std::size_t c = 0; c < table.columns.size(); ++c) {
    lines[0].push_back(wording.heading(table.columns[c].label, table.columns[c].unit));
    toRight.push_back(table.isNumeric(c));
  }
  for (const auto& row : table.rows) {
    auto& line = lines.emplace_back();
    for (std::size_t c = 0; c < row.size(); ++c) line.push_back(cellText(row[c], table.columns[c].unit, wording));
  }
  return aligned(std::move(lines), toRight, true);
}

std::string alignedText(const std::vector<Figure>& figures, const Wording& wording) {
  std::vector<std::vector<std::string>> lines;
  lines.reserve(figures.size());
  for (const Figure& figure : figures) lines.push_back({wording.text(figure.label), wording.text(figure.quantity)});
  return aligned(std::move(lines), {false, false}, false);
}

std::string titledText(const Table& table, const Wording& wording) {
  return "\n" + wording.text(table.title) + (table.rows.empty() ? ": none\n" : "\n" + alignedText(table, wording));
}

std::string spreadsheetField(std::string text, char separator) {
  if (!text.empty() && std::string_view("=+-@\t\r").find(text.front()) != std::string_view::npos)
    text.insert(text.begin(), '\'');
  if (text.find_first_of(std::string{separator, ';', '"', '\r', '\n'}) == std::string::npos) return text;
  std::string field = "\"";
  for (const char c : text) field.append(c == '"' ? 2 : 1, c);
  return field + '"';
}

std::string csvText(const Table& table, const Wording& wording) {
  std::string text;
  for (std::size_t c = 0; c < table.columns.size(); ++c)
    text.append(c > 0 ? "," : "").append(spreadsheetField(table.columns[c].key, ','));
  text += "\r\n";
  for (const auto& row : table.rows) {
    for (std::size_t c = 0; c < row.size(); ++c) {
      if (c > 0) text += ',';
      if (const auto number = quantityOf(row[c], table.columns[c].unit)) {
        text += isDate(number->unit)        ? Wording().figure(*number)
                : std::isnan(number->value) ? ""
                                            : exactDigits(number->value);
      } else if (const auto* term = std::get_if<Term>(&row[c])) {
        text += spreadsheetField(term->key, ',');
      } else {
        text += spreadsheetField(cellText(row[c], table.columns[c].unit, wording), ',');
      }
    }
    text += "\r\n";
  }
  return std::ranges::any_of(text, [](unsigned char byte) { return byte >= 0x80; }) ? "\xEF\xBB\xBF" + text : text;
}

}  // namespace roundhouse
