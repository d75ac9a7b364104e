#include "core/io/sheet_rows.h"

#include <algorithm>
#include <charconv>
#include <cmath>
#include <deque>
#include <utility>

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
      : xml_(std::move(xml)), context_(std::move(context)), place_(std::move(place)) {
    if (std::ranges::count(xml_, '<') > kMostXmlTags)
      throw BadInput(error("limit", place_, say("the sheet has too many cells; save it as CSV")));
    if (!document_.load_buffer_inplace(xml_.data(), xml_.size(), kXmlOptions | pugi::parse_embed_pcdata))
      throw BadInput(
          error("damaged_workbook", place_, say("the sheet is damaged; open it in a spreadsheet and save it again")));
    std::vector<std::string_view> merged;
    for (const pugi::xml_node range : childNamed(document_.document_element(), "mergeCells"))
      merged.emplace_back(range.attribute("ref").value());
    merged_ = MergedCells(merged);
    next_ = firstRow();
  }

  bool next(RawRow& row) override {
    while (next_ && !isNamed(next_, "row")) next_ = next_.next_sibling();
    if (!next_) return false;
    const pugi::xml_node element = std::exchange(next_, next_.next_sibling());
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
    next_ = firstRow();
    rows_ = 0;
    merged_.rewind();
  }
  double progress() const override {
    return next_ ? std::max(0.0, static_cast<double>(next_.offset_debug()) / static_cast<double>(xml_.size())) : 1;
  }

 private:
  pugi::xml_node firstRow() const { return childNamed(document_.document_element(), "sheetData").first_child(); }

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
    if (*value.get() == 0)
      return childNamed(cell, "f") && type != "str" ? keep(std::string("=") + childNamed(cell, "f").text().get())
                                                    : RawCell{};
    if (type == "s") {
      if (value.as_uint() >= context_->strings.size()) damaged();
      return {context_->strings[value.as_uint()]};
    }
    if (type == "e") return keep(value.get(), RawCell::Type::Error);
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

  int rows_ = 0;
  pugi::xml_document document_;
  pugi::xml_node next_;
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
