#include "core/io/workbook_output.h"

#include <set>

#include "core/io/date_text.h"
#include "core/io/encoding.h"
#include "core/io/zip_archive.h"
#include "core/schema/problem.h"
#include "core/schema/value.h"

namespace roundhouse {
namespace {

constexpr std::size_t kMostSheetRows = 1'048'575;
constexpr std::size_t kLongestCell = 32'767;
constexpr std::size_t kLongestSheetName = 31;

const std::string kXmlStart = "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n";
const std::string kSchemas = "http://schemas.openxmlformats.org/";
const std::string kMain = " xmlns=\"" + kSchemas + "spreadsheetml/2006/main\"";
const std::string kRelationships = kSchemas + "officeDocument/2006/relationships";

/// In the order of `stylesPart`.
enum class CellStyle : std::uint8_t { Plain, Heading, Date, Month, Percent, Money, Whole };

std::string stylesPart() {
  std::string formats;
  for (const auto& [number, font] : {std::pair(0, 0), {0, 1}, {14, 0}, {165, 0}, {164, 0}, {4, 0}, {3, 0}}) {
    formats += "<xf numFmtId=\"" + std::to_string(number) + "\" fontId=\"" + std::to_string(font) +
               R"(" fillId="0" borderId="0" xfId="0" applyNumberFormat="1" applyFont="1"/>)";
  }
  return kXmlStart + "<styleSheet" + kMain +
         R"(><numFmts count="2"><numFmt numFmtId="164" formatCode="0.00##%"/>)"
         R"(<numFmt numFmtId="165" formatCode="mmm\ yyyy"/></numFmts><fonts count="2">)"
         R"(<font><sz val="11"/><name val="Calibri"/></font><font><b/><sz val="11"/><name val="Calibri"/></font></fonts>)"
         R"(<fills count="2"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/>)"
         R"(</fill></fills><borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>)"
         R"(<cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>)"
         R"(<cellXfs count="7">)" +
         formats +
         R"(</cellXfs><cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>)";
}

CellStyle styleOf(Quantity number) {
  if (isDate(number.unit)) return number.unit == Unit::Date ? CellStyle::Date : CellStyle::Month;
  if (shownInPercent(number.unit)) return CellStyle::Percent;
  if (number.value == std::round(number.value) && number.unit != Unit::Exact) return CellStyle::Whole;
  return number.unit == Unit::Money ? CellStyle::Money : CellStyle::Plain;
}

/// At most this many UTF-16 units of the text, escaped for XML, without the characters that XML cannot hold.
std::string xmlText(std::string_view text, std::size_t most) {
  std::string escaped;
  for (std::size_t units = 0; !text.empty();) {
    const std::string_view before = text;
    const char32_t c = takeCharacter(text);
    units += c > 0xFFFF ? 2 : 1;
    if (units > most) break;
    // Excel reads _x0041_ as A, unless the first underscore is itself written so.
    const bool escapeLike = before.starts_with("_x") && before.size() > 6 && before[6] == '_';
    if (c == '<' || c == '>' || c == '&' || c == '"' || c == '\r') {
      escaped += "&#" + std::to_string(static_cast<int>(c)) + ";";
    } else if (escapeLike) {
      escaped += "_x005F_";
    } else if ((c >= ' ' || c == '\t' || c == '\n') && c != 0xFFFE && c != 0xFFFF) {
      escaped += before.substr(0, before.size() - text.size());
    }
  }
  return escaped;
}

std::string cellName(std::size_t column, std::size_t row) {
  std::string letters;
  for (++column; column > 0; column = (column - 1) / 26)
    letters.insert(0, 1, static_cast<char>('A' + (column - 1) % 26));
  return letters + std::to_string(row + 1);
}

std::string sheetPart(const Table& table, const Wording& wording) {
  std::string rows;
  std::vector<std::size_t> widths(table.columns.size(), 8);
  for (std::size_t r = 0; r <= table.rows.size(); ++r) {
    rows.append("<row r=\"").append(std::to_string(r + 1)).append("\">");
    for (std::size_t c = 0; c < table.columns.size(); ++c) {
      const Column& column = table.columns[c];
      const auto number = r > 0 ? quantityOf(table.rows[r - 1][c], column.unit) : std::nullopt;
      const std::string text =
          r > 0 ? cellText(table.rows[r - 1][c], column.unit, wording) : wording.heading(column.label, column.unit);
      if (text.empty()) continue;
      widths[c] = std::max(widths[c], text.size());
      const bool numeric = number && std::isfinite(number->value);
      const CellStyle style = numeric ? styleOf(*number) : r == 0 ? CellStyle::Heading : CellStyle::Plain;
      rows.append("<c r=\"").append(cellName(c, r)).append("\" s=\"").append(std::to_string(static_cast<int>(style)));
      if (numeric) {
        rows.append("\"><v>")
            .append(exactDigits(number->value + (isDate(number->unit) ? kSerialOfEpoch : 0)))
            .append("</v></c>");
      } else {
        rows.append(R"(" t="inlineStr"><is><t xml:space="preserve">)")
            .append(xmlText(text, kLongestCell))
            .append("</t></is></c>");
      }
    }
    rows += "</row>";
  }
  std::string columns;
  for (std::size_t c = 0; c < widths.size(); ++c) {
    columns += "<col min=\"" + std::to_string(c + 1) + "\" max=\"" + std::to_string(c + 1) + "\" width=\"" +
               std::to_string(std::min<std::size_t>(widths[c] + 3, 70)) + R"(" customWidth="1"/>)";
  }
  return kXmlStart + "<worksheet" + kMain +
         R"(><sheetViews><sheetView workbookViewId="0"><pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" )"
         R"(state="frozen"/></sheetView></sheetViews><cols>)" +
         columns + "</cols><sheetData>" + rows + "</sheetData></worksheet>";
}

/// Short, unique, and without the characters that Excel keeps for references.
std::string sheetName(std::string title, std::size_t number, std::set<std::string>& taken) {
  std::ranges::replace_if(
      title, [](char c) { return std::string_view("[]:*?/\\'").find(c) != std::string_view::npos; }, ' ');
  std::string name = xmlText(title, kLongestSheetName);
  if (name.empty() || !taken.insert(name).second)
    name = xmlText(title, kLongestSheetName - 4) + " " + std::to_string(number);
  return name;
}

std::string relationship(const std::string& id, const std::string& type, const std::string& target) {
  return "<Relationship Id=\"" + id + "\" Type=\"" + kRelationships + "/" + type + "\" Target=\"" + target + "\"/>";
}

std::string relationshipsPart(const std::string& entries) {
  return kXmlStart + "<Relationships xmlns=\"" + kSchemas + "package/2006/relationships\">" + entries +
         "</Relationships>";
}

std::string contentType(const std::string& part, const std::string& type) {
  return "<Override PartName=\"/xl/" + part +
         "\" ContentType=\"application/vnd.openxmlformats-officedocument.spreadsheetml." + type + "+xml\"/>";
}

}  // namespace

std::string workbookBytes(const std::vector<Table>& tables, const Wording& wording) {
  std::vector<std::pair<std::string, std::string>> parts(1);
  std::string types = contentType("workbook.xml", "sheet.main") + contentType("styles.xml", "styles");
  std::string links = relationship("styles", "styles", "styles.xml");
  std::string sheets;
  std::set<std::string> names;
  for (const Table& table : tables) {
    if (table.rows.size() > kMostSheetRows)
      throw BadInput(
          error("limit", {}, say("A sheet holds %1 rows, and this table has %2", kMostSheetRows, table.rows.size())));
    const std::string number = std::to_string(parts.size());
    const std::string path = "worksheets/sheet" + number + ".xml";
    types += contentType(path, "worksheet");
    links += relationship("rId" + number, "worksheet", path);
    sheets.append("<sheet name=\"")
        .append(sheetName(wording.text(table.title), parts.size(), names))
        .append("\" sheetId=\"")
        .append(number)
        .append("\" r:id=\"rId")
        .append(number)
        .append("\"/>");
    parts.emplace_back("xl/" + path, sheetPart(table, wording));
  }
  parts[0] = {
      "[Content_Types].xml",
      kXmlStart + "<Types xmlns=\"" + kSchemas +
          R"(package/2006/content-types">)"
          R"(<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>)"
          R"(<Default Extension="xml" ContentType="application/xml"/>)" +
          types + "</Types>"};
  parts.emplace(parts.begin() + 1, "_rels/.rels",
                relationshipsPart(relationship("rId1", "officeDocument", "xl/workbook.xml")));
  parts.emplace_back("xl/workbook.xml", kXmlStart + "<workbook" + kMain + " xmlns:r=\"" + kRelationships +
                                            "\"><bookViews><workbookView/></bookViews><sheets>" + sheets +
                                            "</sheets></workbook>");
  parts.emplace_back("xl/_rels/workbook.xml.rels", relationshipsPart(links));
  parts.emplace_back("xl/styles.xml", stylesPart());
  return zipped(parts);
}

}  // namespace roundhouse
