#pragma once

#include <QString>

class QMenu;
class QWidget;

namespace roundhouse::ui {

/// Entries that copy the chart and save it, as it is in view and at twice the resolution.
void addPictureActions(QMenu& menu, QWidget& chart, const QString& title);

}  // namespace roundhouse::ui
