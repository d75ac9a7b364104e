#include "core/io/workbook.h"

#include <algorithm>
#include <map>
#include <ranges>

#include <pugixml.hpp>

#include "core/io/encoding.h"
#include "core/io/sheet_rows.h"
#include "core/io/zip_archive.h"

namespace roundhouse {
namespace {

constexpr std::size_t kLongestFormat = 255;

/// A relationship's target as a path in the archive.
std::string pathOfTarget(const std::string& folder, std::string target) {
  std::ranges::replace(target, '\\', '/');
  for (std::size_t at = 0; (at = target.find("%20", at)) != std::string::npos;) target.replace(at, 3, " ");
  std::string path = target.starts_with('/') ? std::string() : folder;
  for (const auto piece : std::views::split(target, '/')) {
    const std::string_view step(piece.begin(), piece.end());
    if (step == "..") {
      path.resize(path.size() < 2 ? 0 : path.rfind('/', path.size() - 2) + 1);
    } else if (!step.empty() && step != ".") {
      path.append(step).push_back('/');
    }
  }
  return path.substr(0, path.size() - 1);
}

}  // namespace

struct Workbook::Archive {
  Place place;
  std::unique_ptr<ZipArchive> zip;
  std::size_t unpacked = 0;
  std::vector<Sheet> sheets;
  std::vector<std::string> paths;  // Of each sheet.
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
    if (std::ranges::count(text, '<') > kMostXmlTags ||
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
      const std::string type = relation.attribute("Type").value();
      partsByType[type.substr(type.rfind('/') + 1)] = targets[relation.attribute("Id").value()] =
          pathOfTarget(folder, relation.attribute("Target").value());
    }
    return targets;
  }

  void readSheetList() {
    relationsOf("");
    const bool named = partsByType.contains("officeDocument");
    const std::string main = named ? partsByType["officeDocument"] : "xl/workbook.xml";
    if (main.ends_with(".bin"))
      throw BadInput(error("unsupported", place, say("it is a binary workbook; save it as .xlsx or CSV")));
    if (!named && read("mimetype").find("opendocument") != std::string::npos) {
      throw BadInput(error("unsupported", place, say("it is an OpenDocument file; save it as .xlsx or CSV")));
    }
    std::map<std::string, std::string> targets = relationsOf(main);
    pugi::xml_document document;
    const pugi::xml_node book = parse(main, document);
    from1904 = childNamed(book, "workbookPr").attribute("date1904").as_bool();
    pugi::xml_node inFront = childNamed(book, "sheets").first_child();
    for (int tab = childNamed(childNamed(book, "bookViews"), "workbookView").attribute("activeTab").as_int();
         tab > 0 && inFront; --tab)
      inFront = inFront.next_sibling();
    for (const bool hidden : {false, true}) {
      for (const pugi::xml_node sheet : childNamed(book, "sheets")) {
        if (std::string_view(sheet.attribute("state").value()).ends_with("idden") != hidden) continue;
        for (const pugi::xml_attribute attribute : sheet.attributes()) {
          // A module of macros is listed as a sheet, but has no part.
          if (!std::string_view(attribute.name()).ends_with(":id") || targets[attribute.value()].empty()) continue;
          sheets.push_back({validText(sheet.attribute("name").value()), hidden, sheet == inFront});
          paths.push_back(targets[attribute.value()]);
        }
      }
    }
    if (sheets.empty()) damaged();
  }

  void readContext() {
    context = std::make_shared<SheetContext>(SheetContext{.from1904 = from1904});
    partsByType.try_emplace("sharedStrings", "xl/sharedStrings.xml");
    partsByType.try_emplace("styles", "xl/styles.xml");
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
      context->styles.push_back(NumberFormat::of(id, validText(codes[id].substr(0, kLongestFormat))));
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

const std::vector<Workbook::Sheet>& Workbook::sheets() const {
  return archive_->sheets;
}

std::unique_ptr<RowSource> Workbook::rows(std::size_t sheet) {
  if (!archive_->context) archive_->readContext();
  std::string xml = archive_->read(archive_->paths[sheet]);
  if (xml.empty()) archive_->damaged();

  return sheetRows(std::move(xml), archive_->context, archive_->place);
}

}  // namespace roundhouse
