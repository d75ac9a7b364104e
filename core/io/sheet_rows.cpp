#include "core/io/sheet_rows.h"

#include <algorithm>
#include <charconv>
#include <cmath>
#include <deque>

#include "core/io/encoding.h"
#include "core/io/merged_cells.h"
#include "core/io/number_text.h"
#include "core/schema/value.h"

namespace roundhouse {
namespace {

bool isNamed(pugi::xml_node node, std::string_view name) {
  const std::string_view full = node.name();
  return full.substr(full.find(':') + 1) == name;
}

/// Any character may be written as its UTF-16 code, as in _x000D_.
std::string unescaped(std::string_view escaped) {
  constexpr std::size_t kLength = 7;
  const auto codeAt = [&](std::size_t i) {
    unsigned code = 0;
    const bool coded = i + kLength <= escaped.size() && escaped.substr(i, 2) == "_x" && escaped[i + 6] == '_' &&
                       std::from_chars(&escaped[i + 2], &escaped[i + 6], code, 16).ptr == &escaped[i + 6];
    return coded ? code : 0;
  };
  const auto isHalf = [](unsigned code, unsigned first) { return code >= first && code < first + 0x400; };
  std::string text;
  for (std::size_t i = 0; i < escaped.size();) {
    const unsigned code = codeAt(i);
    if (isHalf(code, 0xD800) && isHalf(codeAt(i + kLength), 0xDC00)) {
      appendCharacter(text, 0x10000 + ((code - 0xD800) << 10U) + codeAt(i + kLength) - 0xDC00);
      i += 2 * kLength;
    } else if (code > 0 && !isHalf(code, 0xD800) && !isHalf(code, 0xDC00)) {
      appendCharacter(text, code);
      i += kLength;
    } else {
      text += escaped[i++];
    }
  }
  return text;
}

/// Parses one row at a time, so that a large sheet never becomes a large tree.
/// A strict workbook has a duration as "01:30:00.000" or "PT36H"; nothing for a date.
std::optional<double> hoursOfDuration(std::string_view text) {
  const bool isClock = text.size() > 2 && text[2] == ':';
  if (!isClock && !text.starts_with('P')) return std::nullopt;
  double hours = 0;
  for (double each = 1; !text.empty(); each /= 60) {
    text.remove_prefix(std::min(text.find_first_of("0123456789"), text.size()));
    double count = 0;
    text.remove_prefix(std::from_chars(text.data(), text.data() + text.size(), count).ptr - text.data());
    hours += count * (isClock                 ? each
                      : text.starts_with('D') ? 24
                      : text.starts_with('H') ? 1
                      : text.starts_with('M') ? 1 / 60.0
                                              : 1 / 3600.0);
  }
  return hours;
}

class SheetRows : public RowSource {
 public:
  SheetRows(std::string xml, std::shared_ptr<const SheetContext> context, Place place)
      : xml_(std::move(xml)),
        context_(std::move(context)),
        place_(std::move(place)),
        start_(std::min(xml_.find("sheetData"), xml_.size())),
        position_(start_) {
    const std::size_t open = xml_.rfind('<', start_) + 1;
    const std::string prefix = start_ < xml_.size() ? xml_.substr(open, start_ - open) : "";
    opening_ = "<" + prefix + "row";
    closing_ = "</" + prefix + "row>";
    end_ = std::min(xml_.rfind("</" + prefix + "sheetData"), xml_.size());
    if (start_ < xml_.size() && end_ == xml_.size() && xml_.find(opening_ + " ", start_) != std::string::npos)
      damaged();
    merged_ = MergedCells(std::string_view(xml_).substr(end_));
  }

  bool next(RawRow& row) override {
    const std::size_t first = xml_.find(opening_, position_);
    if (first >= end_ || end_ == xml_.size()) return false;
    std::size_t last = xml_.find('>', first);
    if (last != std::string::npos && xml_[last - 1] != '/') last = xml_.find(closing_, last);
    if (last == std::string::npos || last - first > 20'000'000) damaged();
    position_ = xml_.find('>', last) + 1;
    if (!document_.load_buffer(&xml_[first], position_ - first, kXmlOptions, pugi::encoding_utf8)) damaged();
    const pugi::xml_node element = document_.document_element();
    row.number = rows_ =
        std::clamp(element.attribute("r").as_int(rows_ + 1), rows_ + 1, std::max(rows_, kMostTableRows) + 1);
    row.hidden = element.attribute("hidden").as_bool();
    row.cells.clear();
    texts_.clear();
    std::size_t column = 0;
    for (const pugi::xml_node cell : element) {
      if (!isNamed(cell, "c")) continue;
      const std::size_t stated = addressOf(cell.attribute("r").value()).column;
      column = stated > 0 ? stated : column + 1;
      if (const RawCell value = valueOf(cell); !value.text.empty()) {
        row.cells.resize(std::max(row.cells.size(), std::min(column, kMostTableColumns + 1)));
        row.cells[std::min(column, row.cells.size()) - 1] = value;
      }
    }
    merged_.fill(row);
    checkLimits(row, place_);
    return true;
  }

  void rewind() override {
    position_ = start_;
    rows_ = 0;
    merged_.rewind();
  }
  double progress() const override { return static_cast<double>(position_) / static_cast<double>(xml_.size()); }

 private:
  [[noreturn]] void damaged() const {
    throw BadInput(error("damaged_workbook", place_, say("the sheet is damaged after row %1", asExact(rows_))));
  }

  RawCell keep(std::string text, RawCell::Type type = RawCell::Type::Text) {
    return {texts_.emplace_back(validText(std::move(text))), type};
  }

  RawCell valueOf(pugi::xml_node cell) {
    const std::string_view type = cell.attribute("t").value();
    const pugi::xml_text value = childNamed(cell, "v").text();
    if (type == "inlineStr") return keep(richText(childNamed(cell, "is")));
    // A formula that no spreadsheet has worked out yet must not pass for an empty cell.
    if (value.empty())
      return childNamed(cell, "f") && type != "str" ? keep(std::string("=") + childNamed(cell, "f").text().get())
                                                    : RawCell{};
    if (type == "s") {
      if (value.as_uint() >= context_->strings.size()) damaged();
      return {context_->strings[value.as_uint()]};
    }
    if (type == "b") return {value.as_bool() ? "TRUE" : "FALSE"};
    const std::optional<double> number =
        type.empty() || type == "n" ? readPlainNumber(trimmed(value.get())) : std::nullopt;
    if (const std::optional<double> hours = type == "d" ? hoursOfDuration(value.get()) : std::nullopt)
      return keep(exactDigits(*hours) + " h");
    if (!number) return keep(unescaped(value.get()));
    const std::size_t style = cell.attribute("s").as_uint();
    return style < context_->styles.size() ? formatted(*number, context_->styles[style])
                                           : keep(exactDigits(*number), RawCell::Type::Number);
  }

  RawCell formatted(double number, const NumberFormat& format) {
    constexpr double kDaysTo1904 = 1462;
    constexpr double kSecondsInHour = 3600;
    using enum NumberFormat::Kind;
    if (format.kind == Date)
      return keep(exactDigits(number + (context_->from1904 ? kDaysTo1904 : 0)), RawCell::Type::Date);
    if (format.kind == Percent) return keep(exactDigits(number), RawCell::Type::Share);
    if (format.kind == Duration)
      return {keep(exactDigits(std::round(number * 24 * kSecondsInHour) / kSecondsInHour)).text, RawCell::Type::Number,
              "h"};
    return {keep(exactDigits(number)).text, RawCell::Type::Number, format.unit, keep(format.shown(number)).text};
  }

  std::string xml_;
  std::shared_ptr<const SheetContext> context_;
  Place place_;
  std::size_t start_, position_, end_ = 0;
  std::string opening_, closing_;
  int rows_ = 0;
  pugi::xml_document document_;
  std::deque<std::string> texts_;
  MergedCells merged_;
};

}  // namespace

pugi::xml_node childNamed(pugi::xml_node parent, std::string_view name) {
  return parent.find_child([&](pugi::xml_node child) { return isNamed(child, name); });
}

std::string validText(std::string text) {
  if (!isUtf8(text)) std::ranges::replace_if(text, [](unsigned char byte) { return byte >= 0x80; }, '?');
  return text;
}

std::string richText(pugi::xml_node item) {
  std::string escaped;
  for (const pugi::xml_node part : item) {
    if (isNamed(part, "t") || isNamed(part, "r"))
      escaped += (isNamed(part, "t") ? part : childNamed(part, "t")).text().get();
  }
  return validText(unescaped(escaped));
}

std::unique_ptr<RowSource> sheetRows(std::string xml, std::shared_ptr<const SheetContext> context, Place place) {
  return std::make_unique<SheetRows>(std::move(xml), std::move(context), std::move(place));
}

}  // namespace roundhouse
