#include "core/io/workbook.h"

#include <algorithm>
#include <map>

#include <pugixml.hpp>

#include "core/io/sheet_rows.h"
#include "core/io/zip_archive.h"

namespace roundhouse {
namespace {

bool isDateFormat(int id, std::string_view code) {
  if (code.empty())
    return (id >= 14 && id <= 17) || id == 22 || (id >= 27 && id <= 31) || (id >= 34 && id <= 36) ||
           (id >= 50 && id <= 58);
  for (std::size_t i = 0; i < code.size(); ++i) {
    if (code[i] == '"' || code[i] == '[') {
      i = std::min(code.find(code[i] == '"' ? '"' : ']', i + 1), code.size());
    } else if (code[i] == '\\' || code[i] == '_' || code[i] == '*') {
      ++i;
    } else if (std::string_view("dDyY").find(code[i]) != std::string_view::npos) {
      return true;
    }
  }
  return false;
}

}  // namespace

struct Workbook::Archive {
  Place place;
  std::unique_ptr<ZipArchive> zip;
  std::size_t unpacked = 0;
  std::vector<std::pair<std::string, std::string>> sheets;  // Name and path.
  std::map<std::string, std::string> partsByType;
  std::shared_ptr<SheetContext> context;
  bool from1904 = false;

  [[noreturn]] void damaged() const {
    throw BadInput(error("damaged_workbook", place,
                         say("it is not a whole .xlsx workbook; open it in a spreadsheet and save it again")));
  }

  /// Empty if there is no such part.
  std::string read(const std::string& path) {
    std::optional<std::string> text;
    try {
      text = zip->read(path, kLargestUnpackedWorkbook - unpacked);
    } catch (const ZipArchive::Damaged&) {
      damaged();
    }
    if (!text) {
      throw BadInput(error(
          "limit", place, say("unpacked, it is larger than the limit of %1 MB", kLargestUnpackedWorkbook / 1'000'000)));
    }
    unpacked += text->size();
    return std::move(*text);
  }

  pugi::xml_node parse(const std::string& path, pugi::xml_document& document) {
    const std::string text = read(path);
    if (std::ranges::count(text, '<') > 30'000'000 ||
        (!text.empty() && !document.load_buffer(text.data(), text.size(), kXmlOptions)))
      damaged();
    return document.document_element();
  }

  /// The targets of a part's relationships, by id. They are noted by type too.
  std::map<std::string, std::string> relationsOf(const std::string& part) {
    const std::string folder = part.substr(0, part.rfind('/') + 1);
    pugi::xml_document document;
    std::map<std::string, std::string> targets;
    for (const pugi::xml_node relation : parse(folder + "_rels/" + part.substr(folder.size()) + ".rels", document)) {
      const std::string target = relation.attribute("Target").value();
      const std::string type = relation.attribute("Type").value();
      partsByType[type.substr(type.rfind('/') + 1)] = targets[relation.attribute("Id").value()] =
          target.starts_with('/') ? target.substr(1) : folder + target;
    }
    return targets;
  }

  void readSheetList() {
    relationsOf("");
    const std::string main = partsByType["officeDocument"];
    if (main.empty() && read("mimetype").find("opendocument") != std::string::npos) {
      throw BadInput(error("unsupported", place, say("it is an OpenDocument file; save it as .xlsx or CSV")));
    }
    std::map<std::string, std::string> targets = relationsOf(main);
    pugi::xml_document document;
    const pugi::xml_node book = parse(main, document);
    from1904 = childNamed(book, "workbookPr").attribute("date1904").as_bool();
    for (const bool hidden : {false, true}) {
      for (const pugi::xml_node sheet : childNamed(book, "sheets")) {
        if (std::string_view(sheet.attribute("state").value()).ends_with("idden") != hidden) continue;
        for (const pugi::xml_attribute attribute : sheet.attributes()) {
          if (std::string_view(attribute.name()).ends_with(":id"))
            sheets.emplace_back(validText(sheet.attribute("name").value()), targets[attribute.value()]);
        }
      }
    }
    if (sheets.empty()) damaged();
  }

  void readContext() {
    context = std::make_shared<SheetContext>(SheetContext{.from1904 = from1904});
    pugi::xml_document document;
    for (const pugi::xml_node item : parse(partsByType["sharedStrings"], document)) {
      if (item.type() == pugi::node_element) context->strings.push_back(richText(item));
    }
    document.reset();
    const pugi::xml_node styles = parse(partsByType["styles"], document);
    std::map<int, std::string> codes;
    for (const pugi::xml_node format : childNamed(styles, "numFmts"))
      codes[format.attribute("numFmtId").as_int()] = format.attribute("formatCode").value();
    for (const pugi::xml_node style : childNamed(styles, "cellXfs")) {
      const int id = style.attribute("numFmtId").as_int();
      const std::string& code = codes[id];
      const bool padded = code.find_first_not_of('0') == std::string::npos && code.size() < 40;
      context->styles.push_back(
          {isDateFormat(id, code), id == 9 || id == 10 || code.ends_with("0%"), padded ? code.size() : 0});
    }
  }
};

Workbook::Workbook(std::string bytes, Place place) : archive_(new Archive{std::move(place)}) {
  try {
    archive_->zip = std::make_unique<ZipArchive>(std::move(bytes));
  } catch (const ZipArchive::Damaged&) {
    archive_->damaged();
  }
  archive_->readSheetList();
}

Workbook::~Workbook() = default;

std::vector<std::string> Workbook::sheetNames() const {
  std::vector<std::string> names;
  names.reserve(archive_->sheets.size());
  for (const auto& sheet : archive_->sheets) names.push_back(sheet.first);
  return names;
}

std::unique_ptr<RowSource> Workbook::rows(std::size_t sheet) {
  if (!archive_->context) archive_->readContext();
  std::string xml = archive_->read(archive_->sheets[sheet].second);
  if (xml.empty()) archive_->damaged();
  return sheetRows(std::move(xml), archive_->context, archive_->place);
}

}  // namespace roundhouse
