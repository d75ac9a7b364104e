#include "ui/common/date_field.h"

#include <QCalendarWidget>
#include <QMenu>
#include <QWidgetAction>

#include "core/io/date_text.h"
#include "core/schema/date.h"
#include "ui/common/theme.h"
#include "ui/common/words.h"

namespace roundhouse::ui {

int parseDate(const QString& text) {
  const QDate local = QLocale().toDate(text.trimmed(), editableDateFormat());
  if (const std::optional<int> day = dayNumber(local.year(), local.month(), local.day())) return *day;
  const QDate plain = QLocale::c().toDate(withPlainDigits(text).trimmed(), withPlainDigits(editableDateFormat()));
  if (const std::optional<int> day = dayNumber(plain.year(), plain.month(), plain.day())) return *day;
  const DateReading reading = readDate(withPlainDigits(text).trimmed().toStdString());
  const bool monthFirst = reading.monthFirst && (!reading.dayFirst || editableDateFormat().startsWith('M'));
  if (reading.isDate()) return static_cast<int>(monthFirst ? *reading.monthFirst : *reading.dayFirst);
  throw BadInput(error("bad_date", {},
                       say("\"%1\" is not a date such as %2", text.trimmed().toStdString(),
                           editableDate(dayNumberOf({2027, 1, 24})).toStdString())));
}

QString editableDate(int day) {
  return QLocale().toString(dateOf(day), editableDateFormat());
}

DateField::DateField(const QString& name, const QString& label) {
  setObjectName(name);
  setAccessibleName(label);
  QAction* pick = addAction(icon("calendar"), TrailingPosition);
  pick->setText(tx("Choose"));
  connect(pick, &QAction::triggered, this, [this] {
    QMenu menu(this);
    auto* calendar = new QCalendarWidget;
    if (const std::optional<int> shown = day()) calendar->setSelectedDate(dateOf(*shown));
    auto* holder = new QWidgetAction(&menu);
    holder->setDefaultWidget(calendar);
    menu.addAction(holder);
    for (const auto signal : {&QCalendarWidget::clicked, &QCalendarWidget::activated}) {
      connect(calendar, signal, this, [&](QDate date) {
        setDay(dayNumberOf(date));
        menu.close();
      });
    }
    menu.exec(mapToGlobal(rect().bottomLeft()));
  });
}

std::optional<int> DateField::day() const {
  try {
    return parseDate(text());
  } catch (const BadInput&) {
    return std::nullopt;
  }
}

void DateField::setDay(int day) {
  setText(editableDate(day));
}

}  // namespace roundhouse::ui
