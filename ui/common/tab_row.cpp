#include "ui/common/tab_row.h"

#include "ui/common/words.h"

namespace roundhouse::ui {

TabRow::TabRow(const QString& name) {
  setObjectName(name);
  setAccessibleName(tx("What to show"));
  setDocumentMode(true);
  setExpanding(false);
  connect(this, &QTabBar::currentChanged, this, [this](int tab) {
    // Showing may offer other entries, so it runs on a copy.
    if (const std::function<void()> show = tab < 0 ? nullptr : entries_[tab].show) show();
  });
}

void TabRow::offer(std::vector<Entry> entries, const QString& current) {
  const QSignalBlocker quiet(this);
  entries_ = std::move(entries);
  while (count() > std::ssize(entries_)) removeTab(count() - 1);
  for (int tab = 0; tab < std::ssize(entries_); ++tab) {
    const QString title = noMnemonic(entries_[tab].title);
    if (tab == count()) addTab(title);
    if (tabText(tab) != title) setTabText(tab, title);
    if (entries_[tab].key == current) setCurrentIndex(tab);
  }
}

}  // namespace roundhouse::ui
