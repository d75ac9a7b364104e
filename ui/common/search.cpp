#include "ui/common/search.h"

#include <QRegularExpression>
#include <algorithm>

namespace roundhouse::ui {

Search::Search(const QString& typed)
    : terms_(typed.trimmed().split(QRegularExpression(R"(\s*[,;，；]\s*)"), Qt::SkipEmptyParts)) {}

bool Search::finds(const QString& text) const {
  return isEmpty() || names_.contains(text) ||
         std::ranges::any_of(terms_, [&](const QString& term) { return text.contains(term, Qt::CaseInsensitive); });
}

}  // namespace roundhouse::ui
