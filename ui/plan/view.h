#pragma once

#include <QString>
#include <functional>

class QWidget;

namespace roundhouse::ui {

/// One way to look at a result, which gets a tab of its own.
struct View {
  QString key;
  QString title;
  QWidget* widget = nullptr;
  bool editable = false;             ///< The plan can be changed in it.
  bool ownFigures = false;           ///< It has no need of the result's headline.
  std::function<void(double)> zoom;  ///< See `zoomButtons`; empty if it does not zoom.
  QString group;                     ///< The title of the tab that it shares with its neighbours, if it does.
};

}  // namespace roundhouse::ui
