#pragma once

#include <QSet>
#include <QStringList>

namespace roundhouse::ui {

/// What was typed into a search field: one piece of text, or several with commas between them.
class Search {
 public:
  Search() = default;
  explicit Search(const QString& typed);

  /// It is to find these names too, as a whole.
  void alsoFind(const QString& name) { names_.insert(name); }

  bool isEmpty() const { return terms_.isEmpty(); }
  /// Whether the text has any of the pieces in it, in any case. An empty search finds everything.
  bool finds(const QString& text) const;
  bool operator==(const Search&) const = default;

 private:
  QStringList terms_;
  QSet<QString> names_;
};

}  // namespace roundhouse::ui
