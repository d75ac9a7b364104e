// QCustomPlot's header needs two of Qt's keyword macros, which the rest of the project is built without.
#pragma once

#define signals Q_SIGNALS
// NOLINTNEXTLINE(bugprone-macro-parentheses)
#define foreach(variable, container) for (variable : container)
#include <qcustomplot.h>
#undef foreach
#undef signals
