#include "tests/support/workbooks.h"

#include <xlsxwriter.h>

#include "tests/support/samples.h"

namespace roundhouse::test {

std::string workbookOf(const std::vector<std::pair<std::string, SheetCells>>& sheets) {
  const Scratch scratch;
  lxw_workbook* book = workbook_new((scratch / "book.xlsx").c_str());
  for (const auto& [name, rows] : sheets) {
    lxw_worksheet* sheet = workbook_add_worksheet(book, name.c_str());
    if (name.starts_with('(')) worksheet_hide(sheet);
    for (std::size_t r = 0; r < rows.size(); ++r) {
      for (std::size_t c = 0; c < rows[r].size(); ++c) {
        if (const auto* text = std::get_if<std::string>(&rows[r][c])) {
          worksheet_write_string(sheet, r, c, text->c_str(), nullptr);
        } else if (const auto* merged = std::get_if<Spanning>(&rows[r][c])) {
          worksheet_merge_range(sheet, r, c, r + merged->down, c + merged->across, merged->text.c_str(),
                                workbook_add_format(book));
        } else if (const auto* formatted = std::get_if<Formatted>(&rows[r][c])) {
          lxw_format* format = workbook_add_format(book);
          format_set_num_format(format, formatted->format.c_str());
          worksheet_write_number(sheet, r, c, formatted->number, format);
        } else {
          worksheet_write_number(sheet, r, c, std::get<double>(rows[r][c]), nullptr);
        }
      }
    }
  }
  workbook_close(book);
  return scratch.read("book.xlsx");
}

}  // namespace roundhouse::test
