#pragma once

#include <QChart>
#include <memory>

#include "core/schema/chart.h"
#include "ui/common/theme.h"
#include "ui/common/words.h"

namespace roundhouse::ui {

/// A Chart with categories, as stacked bars in Qt Charts.
std::unique_ptr<QChart> makeBarChart(const Chart& chart, const Words& words, const Theme& theme, const QFont& font);

}  // namespace roundhouse::ui
