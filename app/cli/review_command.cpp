#include <iostream>

#include "app/cli/command.h"
#include "core/io/files.h"
#include "core/io/json.h"
#include "core/io/result_output.h"
#include "core/io/workbook_output.h"
#include "core/report/review/review.h"

namespace roundhouse::cli {

int lookBack(const ReviewOptions& options, Context& context) {
  refuseToOverwrite(pathOf(options.xlsx), {pathOf(options.file)});
  const Findings review = reviewOf(context.load(options.file), options.scope);
  if (!options.xlsx.empty()) writeFile(pathOf(options.xlsx), workbookBytes(review.tables, context.wording));
  if (!context.json) {
    std::cout << findingsText(review, context.wording);
    return kDone;
  }
  Value value = findingsValue(review, context.wording);
  Record tasks;
  for (const Value& row : value["tables"]["tasks"].list()) tasks.emplace_back(row["task"].text(), row);
  value.set("units", Value(value["tables"]["units"]));
  value.set("tasks", std::move(tasks));
  value.set("warnings", List());
  std::cout << writeJson(value);
  return kDone;
}

}  // namespace roundhouse::cli
