#include "ui/fleet/scope_dialog.h"

#include <QDialog>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QPushButton>

#include "core/report/depot/timetable.h"
#include "ui/common/date_field.h"
#include "ui/common/widgets.h"
#include "ui/common/words.h"

namespace roundhouse::ui {

std::optional<Scope> askForScope(const Result& timetable, const std::vector<std::string>& shown, QWidget* parent) {
  const int first = timetable.depot->start;
  const int last = first + timetable.depot->study.days - 1;
  QDialog dialog(parent);
  dialog.setWindowTitle(tx("Which visits?"));
  auto* from = new DateField("scopeFrom", tx("From"));
  auto* to = new DateField("scopeTo", tx("To"));
  from->setDay(first);
  to->setDay(last);
  auto* period = new Dropdown("scopePeriod", tx("Period"));
  period->offer({{"0", tx("The whole plan")},
                 {"7", tx("One week")},
                 {"28", tx("Four weeks")},
                 {"91", tx("A quarter")},
                 {"365", tx("A year")}},
                "0");
  auto* units = new Dropdown("scopeUnits", tx("Units"));
  Dropdown::Options choices{{"all", tx("All units")}};
  if (!shown.empty()) choices.emplace_back("shown", tx("Those in view (%1)", shown.size()));
  units->offer(choices, choices.back().first);
  auto* count = new Note({}, &Theme::faint);
  auto* form = new QFormLayout(&dialog);
  form->addRow(tx("Period"), period);
  form->addRow(tx("From"), from);
  form->addRow(tx("To"), to);
  form->addRow(tx("Units"), units);
  form->addRow(new Note(tx("To choose units, search or filter the timetable first."), &Theme::faint));
  form->addRow(count);
  QDialogButtonBox* buttons = dialogButtons(dialog, tx("Continue"));
  form->addRow(buttons);
  const auto scope = [&] {
    Scope chosen{.units = units->currentKey() == "shown" ? shown : std::vector<std::string>()};
    if (const int day = parseDate(from->text()); day > first) chosen.from = day;
    if (const int day = parseDate(to->text()); day < last) chosen.to = day;
    std::erase_if(chosen.units, [&](const std::string& id) { return !findById(timetable.project->fleet, id); });
    return chosen;
  };
  const auto recount = [&] {
    buttons->button(QDialogButtonBox::Ok)->setEnabled(from->day() && from->day() <= to->day());
    try {
      count->setText(tx("Visits: %1", arrivalsIn(timetable, scope()).size()));
    } catch (const BadInput& bad) {
      count->setText(Words()(bad.problems()));
    }
  };
  QObject::connect(period, &QComboBox::activated, &dialog, [&] {
    const int days = std::stoi(period->currentKey());
    const int begin = days > 0 ? std::clamp(dayNumberOf(QDate::currentDate()), first, last) : first;
    from->setDay(begin);
    to->setDay(days > 0 ? std::min(last, begin + days - 1) : last);
  });
  for (DateField* editor : {from, to}) QObject::connect(editor, &QLineEdit::textChanged, &dialog, recount);
  QObject::connect(units, &QComboBox::activated, &dialog, recount);
  recount();
  return dialog.exec() == QDialog::Accepted ? std::optional(scope()) : std::nullopt;
}

}  // namespace roundhouse::ui
