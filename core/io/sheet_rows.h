// The rows of one worksheet's XML. Only workbook.cpp needs this.
#pragma once

#include <memory>
#include <string>

#include <pugixml.hpp>

#include "core/io/number_format.h"
#include "core/io/raw_table.h"

namespace roundhouse {

/// What a workbook's sheets share.
struct SheetContext {
  std::vector<std::string> strings;
  std::vector<NumberFormat> styles;
  bool from1904 = false;
};

/// In one part. Its tree takes about 70 bytes for each.
inline constexpr std::ptrdiff_t kMostXmlTags = 40'000'000;
inline constexpr unsigned kXmlOptions = pugi::parse_default | pugi::parse_ws_pcdata_single;

/// Whatever its namespace prefix.
pugi::xml_node childNamed(pugi::xml_node parent, std::string_view name);
/// The text of a string item and its runs, without phonetic guides.
std::string richText(pugi::xml_node item);
/// With any bytes that are not UTF-8 replaced.
std::string validText(std::string text);

std::unique_ptr<RowSource> sheetRows(std::string xml, std::shared_ptr<const SheetContext> context, Place place);

}  // namespace roundhouse
